package dev.hitstop.io.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} with the number that the build wrote into the jar. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    return new String[] {"hitstop " + number()};
  }

  static String number() throws IOException {
    try (InputStream number = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
      return new String(number.readAllBytes(), UTF_8).strip();
    }
  }
}
