package dev.hitstop.engine.script;

import static java.util.Objects.requireNonNull;

import dev.hitstop.engine.content.CommandSet;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Identity;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.content.Stats;
import dev.hitstop.engine.script.lint.Linter;
import dev.hitstop.engine.script.text.Census;
import dev.hitstop.engine.script.text.Numbers;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles a fighter from its texts. */
public final class FighterCompiler {
  private static final Pattern VERSION = Pattern.compile("1(?:\\.(\\d+)(\\..*)?)?");

  private FighterCompiler() {}

  /** If {@code problems} then has errors, the fighter must not be played. */
  public static Fighter compile(FighterSources sources, MugenDialect dialect, Problems problems) {
    var census = new Census(problems);
    // An author cannot mend the effects that all fighters share.
    var unheeded = new Problems(false);
    // One file often serves in several roles.
    var parsed = new IdentityHashMap<SourceFile, List<Section>>();
    // All is counted before anything is compiled, so that a refusal comes quickly.
    for (SourceFile file : sources.all()) {
      parsed.computeIfAbsent(
          file, f -> Section.of(f, census, f == sources.effects() ? unheeded : problems));
    }
    Function<SourceFile, List<Section>> sections = file -> requireNonNull(parsed.get(file));
    if (problems.isOverLimit()) {
      return compile(FighterSources.none(), dialect, new Problems(false));
    }

    Identity identity =
        identity(Section.first(sections.apply(sources.definition()), "info", sources.definition()));
    double units = identity.localWidth() / 320.0;
    Stats stats = StatsReader.read(sections.apply(sources.constants()), sources.constants(), units);
    CommandSet commands =
        CommandReader.read(sections.apply(sources.commands()), sources.commands(), problems);
    var states = new StateCompiler(new Environment(dialect, identity, commands, problems));
    sources.states().stream().distinct().forEach(file -> states.add(sections.apply(file)));

    var fighter =
        new Fighter(
            identity,
            stats,
            commands,
            AirReader.read(
                sections.apply(sources.animations()),
                (float) (stats.get(Stat.X_SCALE) / units),
                (float) (stats.get(Stat.Y_SCALE) / units),
                problems),
            AirReader.read(sections.apply(sources.effects()), 1, 1, unheeded),
            states.table());
    if (problems.isThorough()) {
      var linter = new Linter(fighter, problems);
      linter.constants(
          sources.constants(),
          sections.apply(sources.constants()),
          sources.states().contains(sources.constants()));
      linter.animations(sources.animations());
      linter.commands(sources.commands());
      linter.stateFiles(sources.states().stream().distinct().map(sections).toList());
      linter.states(sources.definition(), states.texts());
    }
    return fighter;
  }

  private static Identity identity(Section info) {
    String name = info.text("name", "");
    String displayName = info.text("displayname", "");
    int width = info.integer("localcoord", 320);
    return new Identity(
        name,
        displayName.isBlank() ? name : displayName,
        info.text("author", ""),
        version(info.text("mugenversion", "")),
        width > 0 ? width : 320);
  }

  /** Before 1.0, versions were dates. */
  private static Identity.Version version(String text) {
    Matcher version = VERSION.matcher(text);
    if (!version.matches()) {
      return Identity.Version.BEFORE_1_0;
    }
    return version.group(1) == null || Numbers.leadingInt(version.group(1)) == 0
        ? Identity.Version.V1_0
        : Identity.Version.V1_1;
  }
}
