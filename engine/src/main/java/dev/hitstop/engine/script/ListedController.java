package dev.hitstop.engine.script;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.script.controller.Expressions;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.TriggerGroups;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.HashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A controller in a {@link Listing}. */
public final class ListedController {
  private final ListedState state;
  private final Section section;
  private final int index;
  private final @Nullable Step step;

  /**
   * @param index its place in its state, from 0
   */
  ListedController(ListedState state, Section section, int index, @Nullable Step step) {
    this.state = state;
    this.section = section;
    this.index = index;
    this.step = step;
  }

  public ListedState state() {
    return state;
  }

  /** Null if it was left out: it can never fire, or changes only what is seen and heard. */
  public @Nullable Step step() {
    return step;
  }

  public String file() {
    return state.file();
  }

  /** Of its header. */
  public int line() {
    return section.header().number();
  }

  public int lastLine() {
    List<Line> lines = section.lines();
    return lines.isEmpty() ? line() : lines.get(lines.size() - 1).number();
  }

  /** Its header and the lines under it, without comments. */
  public List<Line> text() {
    return Stream.concat(Stream.of(section.header()), section.lines().stream()).toList();
  }

  public String type() {
    return step != null ? step.type() : section.text("type", "");
  }

  /** What its author calls it: the header's words after the comma. */
  public String label() {
    String header = section.header().code();
    String title = header.substring(0, header.lastIndexOf(']'));
    return title.contains(",") ? title.substring(title.indexOf(',') + 1).strip() : "";
  }

  public boolean ignoresHitPause() {
    return section.ignoresHitPause();
  }

  public int persistent() {
    return Persistence.of(section);
  }

  /** How many visits, from the coming one on, persistent still makes that character pass it by. */
  public int visitsToSitOut(Actor actor) {
    return step == null ? 0 : Persistence.visitsToSitOut(step, actor);
  }

  /** Compiles its trigger lines one by one, under their {@link TriggerGroups numbers}. */
  public SortedMap<Integer, List<TracedTrigger>> triggers() {
    Fighter fighter = state.fighter();
    MugenDialect dialect = fighter.origin().dialect();
    var environment =
        new Environment(dialect, fighter.identity(), fighter.commands(), new Problems(false));
    var expressions =
        new Expressions(environment, new HashMap<>(), StateCompiler.site(state.number(), index));
    var groups = new TreeMap<Integer, List<TracedTrigger>>();
    TriggerGroups.of(section)
        .forEach(
            (number, lines) ->
                groups.put(
                    number,
                    IntStream.range(0, lines.size())
                        .mapToObj(i -> new TracedTrigger(lines.get(i), i, expressions, dialect))
                        .toList()));
    return groups;
  }
}
