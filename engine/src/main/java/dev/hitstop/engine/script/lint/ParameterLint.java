package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.TriggerGroups;
import dev.hitstop.expr.syntax.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines of a controller or Statedef that do nothing. */
final class ParameterLint {
  /** Names that older versions had, or that go round in templates. None is a slip for another. */
  private static final Set<String> LONG_DEAD = Set.of("volume", "pausemove", "supermove");

  private static final int LONGEST_KEY = 40;
  private static final List<String> TRIGGER_KEYS = List.of("triggerall", "trigger1", "trigger");
  private static final Pattern VARIABLE = Pattern.compile("(?i)(sys)?f?var\\s*\\(");

  /** From the first character that is no blank to the last. */
  private static final Pattern VISIBLE = Pattern.compile("(?s)[^\\h\\p{Cc}](?:.*[^\\h\\p{Cc}])?");

  private final Block block;
  private final Section section;
  private final Set<String> vocabulary;
  private final Problems problems;
  private final Map<String, Setting> firsts = new HashMap<>();
  private final Map<String, String> compacted = new HashMap<>();

  private ParameterLint(Block block, Set<String> vocabulary, Problems problems) {
    this.vocabulary = vocabulary;
    this.block = block;
    this.section = block.section();
    this.problems = problems;
    section.settings().forEach(setting -> firsts.putIfAbsent(setting.key(), setting));
  }

  /**
   * @param vocabulary the parameters of other controllers, which are left over from copying
   */
  static void check(Block block, Set<String> vocabulary, Problems problems) {
    var lint = new ParameterLint(block, vocabulary, problems);
    lint.strayLines();
    for (Setting setting : block.section().settings()) {
      if (block.is("Statedef") && TriggerGroups.numberOf(setting.key()) >= 0) {
        lint.report(
            true,
            Kind.IGNORED_TEXT,
            setting.line(),
            "a Statedef has no triggers; is a [State] header missing?");
        break;
      }
      lint.setting(setting);
    }
    if (!block.is("Statedef")) {
      NumberLint.check(block.section().get("persistent"), 0, problems);
      NumberLint.check(block.section().get("ignorehitpause"), 0, problems);
    }
  }

  private void strayLines() {
    for (Line line : section.lines()) {
      if (line.code().indexOf('=') < 0) {
        String word = line.code().split("\\s", 2)[0].toLowerCase(Locale.ROOT);
        boolean looksMeant =
            word.startsWith("trigger")
                || (block.known().contains(word) && word.length() < line.code().length())
                || line.code().endsWith("]");
        report(
            looksMeant,
            Kind.IGNORED_TEXT,
            line,
            "this line is neither a header nor key = value, and is ignored");
      }
    }
  }

  private void setting(Setting setting) {
    String key = setting.key();
    if (TriggerGroups.numberOf(key) >= 0) {
      textBeforeEquals(setting);
    } else if (block.known().contains(key)) {
      textBeforeEquals(setting);
      repeat(setting);
    } else if (key.startsWith("trigger") || Spelling.nearest(key, TRIGGER_KEYS).isPresent()) {
      report(
          true,
          Kind.TRIGGER_KEY,
          setting.line(),
          Spelling.quoted(key)
              + " is neither triggerall nor trigger1, trigger2 and so on, so this line is ignored");
    } else if (!block.is("Null")) {
      unknown(setting);
    }
  }

  /** As in {@code trigger1 != time}, where the "!" is lost. */
  private void textBeforeEquals(Setting setting) {
    String code = setting.line().code();
    int from = Math.min(setting.key().length(), code.indexOf('='));
    String between = code.substring(from, code.indexOf('='));
    Matcher visible = VISIBLE.matcher(between);
    String lost = visible.find() ? visible.group() : "";
    if (!lost.isEmpty() && !VARIABLE.matcher(code).lookingAt()) {
      problems.warn(
          Kind.IGNORED_TEXT,
          setting
              .line()
              .at(
                  from + between.indexOf(lost),
                  Spelling.quoted(lost) + " stands before the line's first \"=\", and is ignored"));
    }
  }

  private void repeat(Setting setting) {
    Setting first = firsts.get(setting.key());
    if (first != null
        && first != setting
        && !compacted
            .computeIfAbsent(setting.key(), key -> compact(first))
            .equals(compact(setting))) {
      report(
          !block.cosmetic().contains(setting.key()),
          Kind.DUPLICATE_PARAMETER,
          setting.line(),
          setting.key()
              + " is given twice with different values; the first counts"
              + hintFor(setting));
    }
  }

  private String hintFor(Setting repeated) {
    String meant =
        block.is("Helper") ? "helpertype" : block.is("StateTypeSet") ? "statetype" : null;
    return meant != null && repeated.key().equals("type")
        ? ". Did you mean \"" + meant + "\"?"
        : "";
  }

  private static String compact(Setting setting) {
    return setting.value().replaceAll("\\s", "").toLowerCase(Locale.ROOT);
  }

  private void unknown(Setting setting) {
    if (block.type().contains("Var") && VARIABLE.matcher(setting.line().code()).lookingAt()) {
      report(
          true,
          Kind.IGNORED_TEXT,
          setting.line(),
          block.type() + " sets one variable only, so this line is ignored");
      return;
    }
    String key = setting.key();
    int mostSlips = key.length() < 6 ? 1 : 2;
    // What is already there cannot be what was meant.
    List<String> near =
        LONG_DEAD.contains(key) || vocabulary.contains(key) || key.length() > LONGEST_KEY
            ? List.of()
            : problems.candidatesFor(key, block.known()).stream()
                .filter(
                    known ->
                        !firsts.containsKey(known)
                            && Spelling.edits(key, known, mostSlips + 1) <= mostSlips)
                .sorted()
                .toList();
    report(
        Spelling.nearest(key, near).isPresent(),
        Kind.UNKNOWN_PARAMETER,
        setting.line(),
        Spelling.unknown(block.type() + " parameter", key, near));
  }

  private void report(boolean matters, Kind kind, Line line, String message) {
    problems.add(matters ? Severity.WARNING : Severity.HABIT, kind, line.at(0, message));
  }
}
