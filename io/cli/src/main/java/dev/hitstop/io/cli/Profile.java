package dev.hitstop.io.cli;

import picocli.CommandLine.Command;

@Command(name = "profile", hidden = true)
final class Profile {}
