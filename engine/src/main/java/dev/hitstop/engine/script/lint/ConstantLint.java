package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.expr.syntax.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Checks the [Data], [Size], [Velocity] and [Movement] sections. */
final class ConstantLint {
  private static final List<String> TITLES = List.of("Data", "Size", "Velocity", "Movement");

  /** Keys that M.U.G.E.N has or once had, and that no match depends on. */
  private static final Set<String> UNSIMULATED =
      Set.of("volume", "volumescale", "z.width", "attack.width", "attack.z.width");

  private ConstantLint() {}

  static void check(SourceFile file, List<Section> sections, Problems problems) {
    var missing = new ArrayList<String>();
    for (String title : TITLES) {
      Section section = Section.first(sections, title.toLowerCase(Locale.ROOT), file);
      if (section.settings().isEmpty()) {
        missing.add("[" + title + "]");
      }
      check(section, problems);
    }
    if (missing.size() == TITLES.size()) {
      problems.warn(
          Kind.EMPTY_FILE,
          file.start()
              .at(0, "this file has no constants, so the character can neither walk nor jump"));
    } else if (!missing.isEmpty()) {
      problems.warn(
          Kind.MISSING_SECTION,
          file.start()
              .at(
                  0,
                  "this file has no " + String.join(" or ", missing) + ", so defaults are used"));
    }
  }

  private static void check(Section section, Problems problems) {
    var keys = new TreeSet<String>();
    for (Stat stat : Stat.values()) {
      if (stat.section().equals(section.title().trim())) {
        keys.add(stat.key());
        // A spark may have the prefix S.
        if (stat != Stat.SPARK_NO && stat != Stat.GUARD_SPARK_NO) {
          NumberLint.check(section.get(stat.key()), stat.part(), problems);
        }
      }
    }
    List<String> absent = keys.stream().filter(key -> section.get(key) == null).toList();
    for (Setting setting : section.settings()) {
      if (!keys.contains(setting.key()) && !UNSIMULATED.contains(setting.key())) {
        Collection<String> meant = problems.candidatesFor(setting.key(), absent);
        problems.add(
            Spelling.nearest(setting.key(), meant).isPresent() ? Severity.WARNING : Severity.HABIT,
            Kind.UNKNOWN_CONSTANT,
            setting.line().at(0, Spelling.unknown("constant", setting.key(), meant)));
      }
    }
  }
}
