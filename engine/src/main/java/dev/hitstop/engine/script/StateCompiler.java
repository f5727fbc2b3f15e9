package dev.hitstop.engine.script;

import dev.hitstop.engine.content.NumberTable;
import dev.hitstop.engine.content.State;
import dev.hitstop.engine.program.Controller;
import dev.hitstop.engine.program.Effectful;
import dev.hitstop.engine.program.Program;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.script.controller.ControllerType;
import dev.hitstop.engine.script.controller.Expressions;
import dev.hitstop.engine.script.controller.Params;
import dev.hitstop.engine.script.controller.Statedef;
import dev.hitstop.engine.script.lint.Block;
import dev.hitstop.engine.script.lint.StateText;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.syntax.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles the Statedefs of a fighter's files. Of two with the same number, the first counts. */
final class StateCompiler {
  private final Environment environment;
  private final Problems problems;
  private final Map<String, Expr> compiled = new HashMap<>();
  private final List<StateText> texts = new ArrayList<>();
  private final Map<Set<String>, Set<String>> keySets = new HashMap<>();
  private final Map<Integer, State> states = new HashMap<>();

  StateCompiler(Environment environment) {
    this.environment = environment;
    this.problems = environment.problems();
  }

  NumberTable<State> table() {
    return new NumberTable<>(states);
  }

  /** What a linter needs of the states that count; nothing unless the load is thorough. */
  List<StateText> texts() {
    return texts;
  }

  /** Adds the states of one file. */
  void add(List<Section> sections) {
    for (List<Section> run : Section.runs(sections)) {
      Section first = run.get(0);
      if (first.isStatedef()) {
        states.computeIfAbsent(
            first.stateNumber(), number -> state(number, first, run.subList(1, run.size())));
      }
    }
  }

  private State state(int number, Section statedef, List<Section> controllers) {
    if (controllers.isEmpty()) {
      problems.warn(
          Kind.EMPTY_STATE,
          statedef.header().at(0, "this state has no controller, which M.U.G.E.N refuses"));
    }
    var params =
        new Params(
            statedef,
            environment,
            new Expressions(environment, compiled, site(number, -1)),
            number < 0);
    Controller entry = Statedef.compile(params);

    var builder = new Builder(number);
    for (int i = 0; i < controllers.size(); i++) {
      builder.add(controllers.get(i), new Expressions(environment, compiled, site(number, i)));
    }
    if (problems.isThorough()) {
      texts.add(
          new StateText(
              number,
              Block.of(statedef, "Statedef", Constant.of(true), params, keySets),
              builder.blocks));
    }
    return new State(
        number,
        entry,
        new Program(builder.steps),
        new Program(builder.inHitPause),
        builder.counters,
        statedef.terms() + controllers.stream().mapToInt(Section::terms).sum());
  }

  static int site(int state, int controller) {
    return state * 7919 + controller;
  }

  private @Nullable ControllerType typeOf(Section section) {
    Setting name = section.get("type");
    if (name == null) {
      problems.error(Kind.MISSING_PARAMETER, section.header().at(0, "this controller has no type"));
      return null;
    }
    ControllerType type = ControllerType.named(name.value());
    if (type == null) {
      type = ControllerType.named(name.part(0));
    }
    if (type == null) {
      problems.error(
          Kind.UNKNOWN_CONTROLLER,
          name.at(
              0,
              Spelling.unknown(
                  "controller",
                  name.value(),
                  ControllerType.all().stream().map(ControllerType::name).toList())));
    }
    return type;
  }

  /** Gathers the steps of one state. */
  private final class Builder {
    private final int number;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> inHitPause = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private int counters;

    Builder(int number) {
      this.number = number;
    }

    void add(Section section, Expressions expressions) {
      Expr condition = TriggerLines.compile(section, expressions, problems);
      boolean triggersAssign = expressions.assigns();
      ControllerType type = typeOf(section);
      if (type == null) {
        return;
      }
      var params = new Params(section, environment, expressions, number < 0);
      Controller controller = type.compile(params);
      if (problems.isThorough()) {
        params.ignore("type", "persistent", "ignorehitpause");
        blocks.add(Block.of(section, type.name(), condition, params, keySets));
      }
      if (condition.equals(Constant.ZERO)
          || (controller == ControllerType.NO_EFFECT && !triggersAssign)) {
        return;
      }
      int persistent = Persistence.of(section);
      if (persistent != 1 && number >= 0) {
        var persistence = new Persistence(counters++, persistent);
        condition = persistence.guard(condition);
        controller = persistence.count(controller);
      } else if (triggersAssign) {
        condition = new Effectful(condition);
      }
      Line header = section.header();
      var step =
          new Step(
              condition, controller, type.name(), number, header.file().name(), header.number());
      steps.add(step);
      if (section.ignoresHitPause()) {
        inHitPause.add(step);
      }
    }
  }
}
