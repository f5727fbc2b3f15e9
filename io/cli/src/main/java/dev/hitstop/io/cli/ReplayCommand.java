package dev.hitstop.io.cli;

import picocli.CommandLine.Command;

@Command(name = "replay", hidden = true)
final class ReplayCommand {}
