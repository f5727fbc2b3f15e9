package dev.hitstop.engine.script;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * A fighter's states as written, beside what they were compiled to. A fighter keeps no text, so
 * this is made only for those who ask.
 *
 * @param states with those that do not count
 * @param controllers of those states, with those that were compiled to nothing
 */
public record Listing(
    Fighter fighter, List<ListedState> states, List<ListedController> controllers) {
  /**
   * @param files the state files that the fighter was compiled from, in that order
   */
  public static Listing of(Fighter fighter, List<SourceFile> files) {
    var states = new ArrayList<ListedState>();
    var controllers = new ArrayList<ListedController>();
    var counting = new HashMap<Integer, ListedState>();
    var seen = new HashSet<String>();
    for (SourceFile file : files) {
      if (!seen.add(file.name())) {
        continue;
      }
      for (List<Section> run : Section.runs(Section.of(file, new Problems(false)))) {
        Section first = run.get(0);
        if (first.isStatedef()) {
          var state = new ListedState(fighter, first, counting.get(first.stateNumber()));
          counting.putIfAbsent(state.number(), state);
          states.add(state);
          controllers.addAll(controllersOf(state, run.subList(1, run.size())));
        }
      }
    }
    return new Listing(fighter, List.copyOf(states), List.copyOf(controllers));
  }

  /** The names of the files that have states. */
  public List<String> files() {
    return states.stream().map(ListedState::file).distinct().toList();
  }

  /** The controller that has that line, from its header to its last setting. */
  public Optional<ListedController> at(String file, int line) {
    return controllers.stream()
        .filter(c -> c.file().equals(file) && c.line() <= line && line <= c.lastLine())
        .findFirst();
  }

  private static List<ListedController> controllersOf(ListedState state, List<Section> sections) {
    var steps = new HashMap<Integer, Step>();
    state.compiled().program().steps().forEach(step -> steps.put(step.line(), step));
    var controllers = new ArrayList<ListedController>();
    for (Section section : sections) {
      Step step = steps.get(section.header().number());
      controllers.add(new ListedController(state, section, controllers.size(), step));
    }
    return controllers;
  }
}
