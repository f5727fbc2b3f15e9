package dev.hitstop.expr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.hitstop.expr.syntax.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text gives a located error, or one value whether it is folded or not. */
class DialectFuzzTest {
  @MethodSource("mugenExamples")
  @FuzzTest
  void mugenB1(byte[] text) {
    evaluate(Dialect.MUGEN_B1, text);
  }

  @MethodSource("mugenExamples")
  @FuzzTest
  void mugen(byte[] text) {
    evaluate(Dialect.MUGEN, text);
  }

  @MethodSource("mugenExamples")
  @FuzzTest
  void mugen2002(byte[] text) {
    evaluate(Dialect.MUGEN2002, text);
  }

  @MethodSource("tombstoneExamples")
  @FuzzTest
  void tombstone(byte[] text) {
    evaluate(Dialect.TOMBSTONE, text);
  }

  @MethodSource("mindcodeExamples")
  @FuzzTest
  void mindcode(byte[] text) {
    evaluate(Dialect.MINDCODE, text);
  }

  @MethodSource("mindcodeExamples")
  @FuzzTest
  void mindcode7(byte[] text) {
    evaluate(Dialect.MINDCODE7, text);
  }

  private static void evaluate(Dialect dialect, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    Names names = Grammars.names(dialect).literal("life", "700").literal("half", "0.5");
    try {
      Expression folded = dialect.compile(text, names);
      folded.warnings().forEach(warning -> requireLocated(warning, text));
      assertFalse(folded.tree().isEmpty());
      assertEquals(folded.evaluate().toString(), Examples.outcome(dialect, text, names, false));
    } catch (ExpressionException e) {
      requireLocated(e.diagnostic(), text);
    }
  }

  private static void requireLocated(Diagnostic fault, String text) {
    String line = text.split("\n", -1)[fault.line() - 1];
    assertTrue(fault.column() >= 1 && fault.column() <= line.length() + 1, fault::render);
    assertTrue(fault.message().length() < 400, fault::message);
  }

  static Stream<byte[]> mugenExamples() throws IOException {
    return examplesIn("MugenTest");
  }

  static Stream<byte[]> tombstoneExamples() throws IOException {
    return examplesIn("TombstoneTest");
  }

  static Stream<byte[]> mindcodeExamples() throws IOException {
    return examplesIn("MindcodeTest");
  }

  /** The texts of a test's {@link Examples}, which between them use the whole grammar. */
  private static Stream<byte[]> examplesIn(String test) throws IOException {
    return Files.readAllLines(Path.of("src/test/java/dev/hitstop/expr", test + ".java")).stream()
        .filter(line -> line.contains(" => "))
        .map(line -> line.substring(0, line.lastIndexOf(" => ")).strip().getBytes(UTF_8));
  }
}
