package dev.hitstop.io.cli;

import picocli.CommandLine.Command;

@Command(name = "serve", hidden = true)
final class Serve {}
