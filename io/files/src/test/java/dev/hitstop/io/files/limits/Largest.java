package dev.hitstop.io.files.limits;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Characters that are just within the limits, each as costly as can be in one way. */
public enum Largest {
  /** A key and a value on every line, in text that takes two bytes a character. */
  LINES(
      d ->
          controller(d)
              .add("a.cns", ";\u0082\u00a0\n")
              .add("a.cns", 399_000, i -> wide(i, 19) + "=" + wide(i, 20) + "\n")),
  HEADERS(d -> d.add("a.cns", 399_000, i -> "[" + wide(i, 38) + "]\n")),
  CONTROLLERS(
      d ->
          inState(
              d,
              49_900,
              i ->
                  "[State 0]\ntype = Projectile\ntrigger1 = Time = "
                      + i
                      + "\nattr = S, NA\ndamage = id, "
                      + i
                      + "\nfall.yvelocity = -id\nprojid = "
                      + i
                      + "\nvelocity = id, id\n")),
  STATES(
      d ->
          d.add(
              "a.cns",
              9_990,
              i ->
                  "[Statedef " + i + "]\n" + "[State 0]\ntype = HitDef\ntrigger1 = 1\n".repeat(5))),
  /** The most closures, and the deepest. */
  OPERATORS(
      d ->
          inState(
              d, 740, i -> "[State 0]\ntype = Turn\ntrigger1 = " + i + "+id".repeat(999) + "\n")),
  PREFIXES(
      d ->
          inState(
              d,
              7_500,
              i -> "[State 0]\ntype = Turn\ntrigger1 = " + "-~".repeat(95) + "(id+" + i + ")\n")),
  TRIGGER_LINES(d -> controller(d).add("a.cns", 370_000, i -> "triggerall = id != " + i + "\n")),
  /** Each failed test rules out all the controllers after it. */
  REPEATED_TESTS(
      d ->
          inState(
              d,
              49_900,
              i ->
                  "[State 0]\ntype = Turn\n"
                      + "trigger1 = id != 1\n".repeat(4)
                      + "trigger1 = Time < 0\n")),
  REPEATED_STATES(
      d -> controller(d).add("a.cns", "a = 1\n".repeat(380_000) + "[Statedef -2]\n".repeat(9_000))),
  MISSPELT_TRIGGERS(
      d -> controller(d).add("a.cns", 399_000, i -> "trigger1 = animelm" + i % 10 + "\n")),
  MISSPELT_PARAMETERS(
      d ->
          inState(d, 1, i -> "[State 0]\ntype = Projectile\ntrigger1 = 0*id\n")
              .add("a.cns", 399_000, i -> "guard.velocit" + i % 100 + " = 1\n")),
  MISSPELT_CONSTANTS(
      d ->
          controller(d)
              .add("a.cns", 370_000, i -> "trigger1 = const(velocity.jump.fwd." + i % 100 + ")\n")),
  MISSPELT_STATS(
      d ->
          d.add("a.cns", "[Movement]\n")
              .add("a.cns", 399_000, i -> "air.gethit.airrecover.threshol" + i % 100 + " = 1\n")),
  MISSPELT_COMMANDS(
      d ->
          controller(d)
              .add("a.cmd", 5000, i -> "[Command]\nname = \"" + wide(i, 60) + "\"\ncommand = a\n")
              .add("a.cns", 150_000, i -> "trigger1 = command = \"" + wide(5000 + i, 60) + "\"\n")),
  SLIPS_ON_LONG_LINES(
      d -> controller(d).add("a.cns", 1490, i -> "trigger1 = id" + "        1".repeat(999) + "\n")),
  LONG_NUMBERS(
      d ->
          inState(
              d,
              800,
              i ->
                  "[State 0]\ntype = Turn\npersistent = "
                      + "1".repeat(9900)
                      + "x\ntrigger1 = id = ["
                      + "1".repeat(4900)
                      + ","
                      + "1".repeat(4900)
                      + ")\n")),
  COMMANDS(
      d ->
          d.add(
              "a.cmd",
              3700,
              i ->
                  "[Command]\nname = \""
                      + i
                      + "\"\ntime = 999999\ncommand = ~"
                      + i % 1000
                      + "D,"
                      + "F,".repeat(195)
                      + "abcx".charAt(i / 1000)
                      + "\n")),
  CHARGES(
      d ->
          d.add(
              "a.cmd",
              2400,
              i ->
                  "[Command]\nname = \""
                      + i
                      + "\"\ntime = 999999\ncommand = "
                      + ("~" + (1000 - i % 900) + "a,").repeat(199)
                      + "b\n")),
  ELEMENTS(
      d -> d.add("a.air", "[Begin Action 0]\n" + "0,0,0,0,0\n".repeat(399_000) + "0,0,0,0,1\n")),
  QUOTES(
      d ->
          d.add(
              "a.cns",
              399_000,
              i -> "\"\u0082\u00a0" + i + "\"" + "\"\u0082\u00a0\"".repeat(7) + "\n")),
  FOREIGN_COMMENT(d -> d.add("a.cns", ";" + "\u0088 ".repeat(8_000_000))),
  MISSING_FOREIGN_FILES(
      d ->
          d.addFiles(19_900, i -> "\u8868" + i, "")
              .add("a.def", 90, i -> "st" + (10 + i) + " = \u0095\\x" + i + "\n"));

  private final UnaryOperator<Download> growth;

  Largest(UnaryOperator<Download> growth) {
    this.growth = growth;
  }

  Download download() {
    return growth.apply(new Download());
  }

  private static Download controller(Download download) {
    return inState(download, 1, i -> "[State 0]\ntype = Turn\ntrigger1 = 1\n");
  }

  private static Download inState(Download download, int count, IntFunction<String> controller) {
    return download.add("a.cns", "[Statedef -2]\n").add("a.cns", count, controller);
  }

  private static String wide(int number, int width) {
    String digits = Integer.toString(number);
    return "a".repeat(width - digits.length()) + digits;
  }
}
