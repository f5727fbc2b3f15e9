package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.engine.script.trigger.Triggers;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Checks the parts of a compiled fighter against each other, and against what every match needs.
 */
public final class Linter {
  private final Fighter fighter;
  private final Problems problems;

  public Linter(Fighter fighter, Problems problems) {
    this.fighter = fighter;
    this.problems = problems;
  }

  /**
   * @param isStateFile whether the DEF also names the file as one of states
   */
  public void constants(SourceFile file, List<Section> sections, boolean isStateFile) {
    ConstantLint.check(file, sections, problems);
    if (!isStateFile) {
      String message = "the states in this file are not loaded, as no st key of the DEF names it";
      sections.stream()
          .filter(
              section -> section.isStatedef() && !fighter.states().contains(section.stateNumber()))
          .findFirst()
          .ifPresent(section -> problems.warn(Kind.UNREAD_FILE, section.header().at(0, message)));
    }
  }

  public void animations(SourceFile file) {
    if (fighter.animations().values().isEmpty()) {
      problems.warn(Kind.EMPTY_FILE, file.start().at(0, "this file has no [Begin Action] section"));
    } else {
      require(
          Kind.MISSING_ACTION, file, "action", Required.ACTIONS, fighter.animations()::contains);
    }
  }

  public void commands(SourceFile file) {
    for (String name : Triggers.COMMON_COMMANDS) {
      if (fighter.commands().indexOf(name) < 0) {
        problems.warn(
            Kind.MISSING_COMMAND,
            file.start()
                .at(0, "the command \"" + name + "\" is missing; the common states need it"));
      }
    }
  }

  /** The sections of each state file, in order of precedence, with the common states last. */
  public void stateFiles(List<List<Section>> files) {
    var layout = new LayoutLint(problems);
    for (int i = 0; i < files.size(); i++) {
      layout.check(files.get(i), i == files.size() - 1);
    }
  }

  public void states(SourceFile definition, List<StateText> states) {
    require(Kind.MISSING_STATE, definition, "state", Required.STATES, fighter.states()::contains);
    var vocabulary = new HashSet<String>();
    states.forEach(state -> state.controllers().forEach(block -> vocabulary.addAll(block.known())));
    var references = new ReferenceLint(fighter, states, problems);
    for (StateText state : states) {
      references.check(state);
      TriggerLint.checkOrder(state, problems);
      for (Block block : state.liveBlocks()) {
        ParameterLint.check(block, vocabulary, problems);
        VariableLint.check(block, problems);
        TriggerLint.checkGroups(block, problems);
      }
    }
  }

  private void require(
      Kind kind, SourceFile file, String noun, List<Integer> numbers, IntPredicate exists) {
    List<String> missing =
        numbers.stream().filter(n -> !exists.test(n)).map(String::valueOf).toList();
    if (!missing.isEmpty()) {
      String listed = String.join(", ", missing);
      String subject = noun + (missing.size() == 1 ? " " + listed + " is" : "s " + listed + " are");
      problems.warn(kind, file.start().at(0, "the required " + subject + " missing"));
    }
  }
}
