package dev.hitstop.io.cli;

import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.files.ContentException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Gives a user's mistake one clear message and an exit code. Only a bug gets a stack trace. */
final class Errors {
  private static final int BAD_CONTENT = 1;
  private static final int MAX_TYPOS = 2;

  private Errors() {}

  static int badUsage(ParameterException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String message =
        mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()
            ? explainUnmatched(unmatched.getUnmatched().get(0), command)
            : mistake.getMessage() + ". " + seeHelp(command);
    mistake.getCommandLine().getErr().println(command.qualifiedName() + ": " + message);
    return ExitCode.USAGE;
  }

  static int failed(Exception failure, CommandLine command) throws Exception {
    if (!(failure instanceof ContentException)) {
      throw failure;
    }
    command.getErr().println(failure.getMessage());
    return BAD_CONTENT;
  }

  static int outOfMemory(CommandLine command) {
    command
        .getErr()
        .println(
            "The heap is too small for this. Give Java a larger -Xmx, as in HITSTOP_JAVA_OPTS=-Xmx2g.");
    return ExitCode.SOFTWARE;
  }

  private static String explainUnmatched(String argument, CommandSpec command) {
    if (argument.startsWith("-")) {
      return unknown("option", argument.split("=")[0], command.optionsMap().keySet(), command);
    }
    if (!command.subcommands().isEmpty()) {
      return unknown("command", argument, command.subcommands().keySet(), command);
    }
    return "Unexpected argument '" + argument + "'. " + seeHelp(command);
  }

  private static String unknown(
      String kind, String typed, Collection<String> known, CommandSpec command) {
    String advice =
        nearest(typed.toLowerCase(Locale.ROOT), known)
            .map(name -> "Did you mean '" + name + "'?")
            .orElse(seeHelp(command));
    return "Unknown " + kind + " '" + typed + "'. " + advice;
  }

  private static String seeHelp(CommandSpec command) {
    return "See '" + command.qualifiedName() + " --help'.";
  }

  /** Picocli's own suggestion for an option looks only at its first two letters. */
  private static Optional<String> nearest(String typed, Collection<String> known) {
    int allowed = Math.min(MAX_TYPOS, typed.length() / 2);
    return known.stream()
        .filter(name -> Spelling.edits(typed, name) <= allowed)
        .min(Comparator.comparingInt(name -> Spelling.edits(typed, name)));
  }
}
