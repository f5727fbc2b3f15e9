package dev.hitstop.io.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * While it is open, HotSpot leaves linked states to its quick compiler. The optimising one spends
 * seconds on each fighter, whose code meanwhile runs slowly to be profiled; that pays only over
 * hundreds of matches. On a JVM that takes no such advice, this does nothing.
 */
final class QuickCode implements AutoCloseable {
  static final String LINKED_CLASSES = "dev.hitstop.engine.program.Linker$State";

  private final boolean advised;

  QuickCode(boolean wanted) {
    advised = wanted && advise();
  }

  private static boolean advise() {
    String directive =
        "[{match: \"" + LINKED_CLASSES.replace('.', '/') + "*.*\", c2: {Exclude: true}}]";
    try {
      // HotSpot reads directives only from a file.
      Path file = Files.createTempFile("hitstop", ".json");
      try {
        Files.writeString(file, directive);
        return command("compilerDirectivesAdd", '"' + file.toString() + '"').contains("added");
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException notHere) {
      return false;
    }
  }

  /** Runs one of {@code jcmd}'s commands on this JVM, and gives what it prints. */
  static String command(String name, String... arguments) throws JMException {
    boolean plain = arguments.length == 0;
    return String.valueOf(
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                name,
                plain ? null : new Object[] {arguments},
                plain ? null : new String[] {String[].class.getName()}));
  }

  @Override
  public void close() {
    try {
      if (advised) {
        command("compilerDirectivesRemove");
      }
    } catch (JMException e) {
      throw new IllegalStateException(e);
    }
  }
}
