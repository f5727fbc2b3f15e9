package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the sections of state files that are never read. */
final class LayoutLint {
  private final Problems problems;
  private final Map<Integer, List<Section>> states = new HashMap<>();

  LayoutLint(Problems problems) {
    this.problems = problems;
  }

  /**
   * @param isCommon whether these are the common states, which are there to be overridden
   */
  void check(List<Section> sections, boolean isCommon) {
    for (List<Section> run : Section.runs(sections)) {
      if (run.get(0).isStatedef()) {
        checkRepeat(run, isCommon);
      } else {
        checkStray(run);
      }
    }
  }

  private void checkRepeat(List<Section> state, boolean isCommon) {
    Section statedef = state.get(0);
    List<Section> first = states.putIfAbsent(statedef.stateNumber(), state);
    if (first == null) {
      return;
    }
    Line earlier = first.get(0).header();
    boolean sameFile = earlier.file() == statedef.header().file();
    if (sameFile || !isCommon) {
      boolean isOverridden = !sameFile && Required.isCommon(statedef.stateNumber());
      String place =
          sameFile
              ? "on line " + earlier.number()
              : "at " + earlier.file().name() + ":" + earlier.number();
      String message =
          "state %s is already defined %s, so this one is ignored"
              .formatted(statedef.stateNumber(), place);
      problems.add(
          isOverridden || haveSameCode(first, state) ? Severity.HABIT : Severity.WARNING,
          Kind.DUPLICATE_STATE,
          statedef.header().at(0, message));
    }
  }

  /** Takes no longer than the repeat is long, however large the first is. */
  private static boolean haveSameCode(List<Section> first, List<Section> repeat) {
    return first.size() == repeat.size()
        && IntStream.range(0, first.size())
            .allMatch(i -> haveSameCode(first.get(i), repeat.get(i)));
  }

  private static boolean haveSameCode(Section first, Section repeat) {
    return first.lines().size() == repeat.lines().size() && code(first).equals(code(repeat));
  }

  private static List<String> code(Section section) {
    return section.lines().stream().map(Line::code).toList();
  }

  /** A section that is no Statedef, and the controllers after it. */
  private void checkStray(List<Section> run) {
    Section first = run.get(0);
    String title = first.title().trim();
    if (first.isController()) {
      warn(first, "no Statedef comes before this controller", run.size() - 1);
    } else if (title.startsWith("statedef")) {
      warn(first, "a state's header must read [Statedef n]", run.size() - 1);
    } else if (first.get("trigger1") != null) {
      warn(first, "a controller's header must begin with \"[State \"", run.size() - 1);
    } else if (run.size() > 1) {
      warn(
          run.get(1),
          "the header on line " + first.header().number() + " has ended the state",
          run.size() - 2);
    }
  }

  private void warn(Section section, String reason, int followers) {
    String lost =
        followers == 0
            ? "this section is"
            : followers == 1
                ? "this section and the next are"
                : "this section and the next " + followers + " are";
    problems.warn(
        Kind.IGNORED_SECTION, section.header().at(0, reason + ", so " + lost + " ignored"));
  }
}
