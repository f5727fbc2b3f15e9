package dev.hitstop.io.files.limits;

import dev.hitstop.engine.script.text.Limit;
import java.util.function.UnaryOperator;

/** Characters that pass one limit each, and the words by which their refusal names it. */
public enum TooLarge {
  FILE("16 MB for a file", d -> d.add("a.cns", " ".repeat(17 << 20))),
  DEF("2 MB for a DEF", d -> d.add("a.def", " ".repeat(2 << 20))),
  ALL_TEXTS(
      "texts pass the limit of 16 MB",
      d -> d.add("a.cns", " ".repeat(9 << 20)).add("a.air", " ".repeat(9 << 20))),
  SPARE_DEFS(
      "DEFs to choose from pass the limit of 8 MB",
      d -> d.addFiles(9, i -> i + ".def", " ".repeat(1 << 20))),
  ZIP_ENTRIES("20000 entries", d -> d.addFiles(20_000, i -> i + ".txt", "")),
  ZIP_FOLDERS("20000 entries", d -> d.addFiles(1000, i -> i + "/a".repeat(30), "")),
  ZIP_INDEX("4 MB for a zip's list", d -> d.addFiles(5000, i -> i + "a".repeat(900), "")),
  ZIP_NAME("1000 characters for a name", d -> d.add("a".repeat(1001), "")),
  PATH("32 folders for a path", d -> d.add("a.def", "st1 = " + "a/".repeat(33))),
  STATE_FILES(Limit.STATE_FILES, d -> d.add("a.def", 100, i -> "st" + i + " = a.cns\n")),
  LINES(Limit.LINES, d -> d.add("a.cns", "[a]\n" + "a=\n".repeat(5_000_000))),
  LINES_OF_SEVERAL_FILES(
      Limit.LINES, d -> d.add("a.cns", "a\n".repeat(200_000)).add("a.air", "a\n".repeat(200_000))),
  LINE_LENGTH(Limit.LINE_LENGTH, d -> d.add("a.cns", "\"\u0081\"".repeat(5_000_000))),
  LINE_OF_A_DEF(Limit.LINE_LENGTH, d -> d.add("a.def", "a".repeat(10_001))),
  TERMS(Limit.TERMS, d -> d.add("a.cns", "[a]\n" + ("a=" + "-".repeat(1000) + "\n").repeat(1500))),
  STATES(Limit.STATES, d -> d.add("a.cns", 10_001, i -> "[Statedef " + i + "]\n")),
  CONTROLLERS(
      Limit.CONTROLLERS, d -> d.add("a.cns", "[Statedef 0]\n" + "[State 0]\n".repeat(50_001))),
  COMMANDS(Limit.COMMANDS, d -> d.add("a.cmd", "[Command]\n".repeat(5001))),
  COMMAND_ELEMENTS(
      Limit.COMMAND_ELEMENTS,
      d -> d.add("a.cmd", "[Command]\nname = \"a\"\ncommand = " + "a,".repeat(201))),
  ACTIONS(Limit.ACTIONS, d -> d.add("a.air", 20_001, i -> "[Begin Action " + i + "]\n")),
  BOXES(
      Limit.BOXES,
      d -> d.add("a.air", "[Begin Action 0]\nClsn1: 251\n" + "Clsn1 = 0\n".repeat(251))),
  OPERATORS("1000 operators", d -> d.add("a.cns", "[Statedef 0]\nctrl = id" + "+id".repeat(1001))),
  NESTING("200 levels", d -> d.add("a.cns", "[Statedef 0]\nctrl = " + "(".repeat(9000)));

  final String words;
  private final UnaryOperator<Download> excess;

  TooLarge(Limit limit, UnaryOperator<Download> excess) {
    this(limit.toString(), excess);
  }

  TooLarge(String words, UnaryOperator<Download> excess) {
    this.words = words;
    this.excess = excess;
  }

  Download download() {
    return excess.apply(new Download());
  }
}
