package dev.hitstop.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts that would exhaust the stack or the heap get a located error. */
class LimitsTest {
  private final Names names = new Names().literal("x", "1");

  /** These are the chains that take the most stack for each operator. */
  @ParameterizedTest
  @CsvSource({
    "MUGEN_B1, =(x), 1",
    "MUGEN, **x, 1",
    "TOMBSTONE, !=\"\", true",
    "MINDCODE, !in(x), 1"
  })
  void theLargestExpressionsRunOnASmallStack(Dialect dialect, String link, String value)
      throws Exception {
    String text = "(".repeat(190) + "x" + link.repeat(1000) + ")".repeat(190);
    var task = new FutureTask<>(() -> dialect.compile(text, names).evaluate());

    new Thread(null, task, "small stack", 640 * 1024).start();

    assertThat(task.get()).hasToString(value);
  }

  @ParameterizedTest
  @EnumSource
  void nestingOperatorsAndLengthAreBounded(Dialect dialect) {
    assertRefused(dialect, "(".repeat(50_000), "levels deep");
    assertRefused(dialect, "-(".repeat(40_000), "levels deep");
    assertRefused(dialect, "x+".repeat(40_000) + "x", "operators");
    assertRefused(dialect, " ".repeat(100_000) + "1", "characters");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-", "!", "~ ", "x=", "x?1:", "x?", "if ", "begin ", "case ", "x in(", "abs(", "1_", "1e",
        "x.", "x", "'", "\"", "\\", "/*", "var(0):=", "cond(1,1,", "1=(", "1=[", "x;", ".", "9"
      })
  void anyLongRepetitionEndsWithAValueOrAShortMessage(String piece) {
    for (Dialect dialect : Dialect.values()) {
      for (String start : List.of("", "\"", "'")) {
        String text = start + piece.repeat(30_000 / piece.length()) + "1";
        assertThat(Examples.outcome(dialect, text, names, true)).hasSizeLessThan(200);
      }
    }
  }

  @Test
  void chainsOfBranchesAreBounded() {
    assertRefused(Dialect.MINDCODE, "if x then 1;" + " elsif x then 1;".repeat(5000), "deep");
    assertRefused(Dialect.MINDCODE, "case x" + " when 1 then 1;".repeat(5000), "deep");
  }

  @Test
  void arraysAreBounded() {
    assertRefused(Dialect.MINDCODE, "var a[1e18]", "at most 65536");
    assertRefused(Dialect.MINDCODE, "var a[60000], b[60000]", "at most 65536");
  }

  @Test
  void joinedStringsAreBounded() {
    var doubling = new StringBuilder("const s0 = \"ab\";");
    for (int i = 0; i < 60; i++) {
      doubling.append("const s%d = s%d + s%2$d;".formatted(i + 1, i));
    }

    assertRefused(Dialect.MINDCODE, doubling.toString(), "joined string");
    assertRefused(
        Dialect.TOMBSTONE, "x" + "+\"01234567890123456789\"".repeat(600), "joined string");
  }

  @ParameterizedTest
  @ValueSource(strings = {"const S = \"#\"; x in (", "const S = @#; x in (", "var S = 1, #[] = ("})
  void aLongWordIsNotCopiedForEachUse(String start) {
    String text = start.replace("#", "w".repeat(50_000)) + "S,".repeat(1000) + "S)";

    assertThat(Dialect.MINDCODE.compile(text, names).tree()).hasSizeLessThan(200_000);
  }

  @Test
  void theDrawingOfADeepAndWideTreeIsCutShort() {
    String text = "(x in (" + "1,".repeat(45_000) + "1))" + "+x".repeat(990);

    assertThat(Dialect.MINDCODE.compile(text, names).tree())
        .hasSizeLessThan(1_100_000)
        .endsWith("(the rest is not shown)\n");
  }

  @Test
  void onlyTheFirstWarningsAreKept() {
    assertThat(Dialect.MUGEN_B1.compile("1 ".repeat(1000)).warnings()).hasSize(20);
  }

  private void assertRefused(Dialect dialect, String text, String reason) {
    assertThatThrownBy(() -> dialect.compile(text, names).evaluate())
        .isInstanceOf(ExpressionException.class)
        .hasMessageContaining(reason);
  }
}
