package dev.hitstop.io.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code hitstop} command. Each subcommand is a class of its own. */
@Command(
    name = "hitstop",
    description = "Runs M.U.G.E.N characters without a window, deterministically.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      Fight.class,
      ReplayCommand.class,
      Tournament.class,
      Serve.class,
      Load.class,
      Check.class,
      Profile.class,
      Trace.class,
      Bench.class,
      Eval.class,
      Completion.class
    })
public final class Hitstop implements Runnable {
  private final InputStream in;

  @Spec private CommandSpec spec;

  Hitstop(InputStream in) {
    this.in = in;
  }

  public static void main(String[] args) {
    System.exit(run(args, System.in, System.out, System.err));
  }

  /** Runs one command line on the given streams, writing UTF-8, and returns its exit code. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return execute(new CommandLine(new Hitstop(in)), args, out, err);
  }

  static int execute(CommandLine command, String[] args, OutputStream out, OutputStream err) {
    command
        .setOut(utf8(out))
        .setErr(utf8(err))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> Errors.badUsage(mistake))
        .setExecutionExceptionHandler((failure, failed, unused) -> Errors.failed(failure, failed));
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      return Errors.outOfMemory(command);
    } finally {
      command.getOut().flush();
      command.getErr().flush();
    }
  }

  /** Standard input, which a subcommand reaches through {@code @ParentCommand}. */
  InputStream in() {
    return in;
  }

  @Override
  public void run() {
    spec.commandLine().usage(spec.commandLine().getOut());
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }
}
