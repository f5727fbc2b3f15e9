package dev.hitstop.io.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.io.files.ContentException;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class HitstopTest {
  @Test
  void helpGoesToStandardOutput() {
    Run run = Run.hitstop("--help");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).startsWith("Usage: hitstop");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void noArgumentsGiveTheHelp() {
    assertThat(Run.hitstop()).isEqualTo(Run.hitstop("--help"));
  }

  @Test
  void theVersionComesFromTheBuild() {
    assertThat(Run.hitstop("--version").out()).matches("hitstop \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void aMisspeltFlagGetsOneLineWithASuggestion() {
    assertBadUsage(
        Run.hitstop("--verison"), "hitstop: Unknown option '--verison'. Did you mean '--version'?");
  }

  @Test
  void aFlagLikeNoOtherPointsToTheHelp() {
    assertBadUsage(Run.hitstop("--波動"), "hitstop: Unknown option '--波動'. See 'hitstop --help'.");
  }

  @Test
  void aMisspeltCommandGetsASuggestion() {
    assertBadUsage(runSample("opne"), "sample: Unknown command 'opne'. Did you mean 'open'?");
  }

  @Test
  void theNearestFlagIsSuggested() {
    assertBadUsage(
        runSample("open", "--sead=1"),
        "sample open: Unknown option '--sead'. Did you mean '--seed'?");
  }

  @Test
  void aWrongValueNamesItsFlag() {
    assertBadUsage(
        runSample("open", "--seed", "x"),
        "sample open: Invalid value for option '--seed': 'x' is not an int. See 'sample open --help'.");
  }

  @Test
  void badContentGetsItsMessageAlone() {
    Run run = runSample("open");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err().lines()).containsExactly("拳.def: no such file");
  }

  @Test
  void aBugKeepsItsStackTrace() {
    Run run = runSample("crash");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("IllegalStateException", "\tat ");
  }

  @Test
  void aHeapThatIsTooSmallGetsAdvice() {
    Run run = runSample("greedy");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("-Xmx").hasLineCount(1);
  }

  private static void assertBadUsage(Run run, String message) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines()).containsExactly(message);
  }

  private static Run runSample(String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exitCode = Hitstop.execute(new CommandLine(new Sample()), args, out, err);
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Command(name = "greedy")
  static final class Greedy implements Runnable {
    @Override
    public void run() {
      throw new OutOfMemoryError();
    }
  }

  @Command(name = "sample", subcommands = Greedy.class)
  static final class Sample {
    @Command
    void open(@Option(names = "--seconds") int seconds, @Option(names = "--seed") int seed) {
      throw new ContentException("拳.def: no such file");
    }

    @Command
    void crash() {
      throw new IllegalStateException();
    }
  }
}
