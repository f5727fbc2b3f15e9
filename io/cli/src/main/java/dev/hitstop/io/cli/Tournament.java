package dev.hitstop.io.cli;

import picocli.CommandLine.Command;

@Command(name = "tournament", hidden = true)
final class Tournament {}
