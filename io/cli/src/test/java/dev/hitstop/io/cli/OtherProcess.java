package dev.hitstop.io.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A main class in a JVM of its own, which prints to files in its working directory. */
record OtherProcess(Process process, Path out, Path err) implements AutoCloseable {
  static OtherProcess start(Path directory, Class<?> main, String... args) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(args));
    Path out = Files.createTempFile(directory, "out", ".txt");
    Path err = Files.createTempFile(directory, "err", ".txt");
    var builder = new ProcessBuilder(command).directory(directory.toFile());
    return new OtherProcess(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  static Run run(Path directory, Class<?> main, String... args) throws Exception {
    try (OtherProcess other = start(directory, main, args)) {
      return other.await();
    }
  }

  Run await() throws IOException, InterruptedException {
    return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
