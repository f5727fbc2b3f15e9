package dev.hitstop.io.files.fuzz;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.fight.Flag;
import dev.hitstop.engine.script.controller.ControllerType;
import dev.hitstop.engine.script.controller.Expressions;
import dev.hitstop.engine.script.controller.Params;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.engine.script.trigger.Trigger;
import dev.hitstop.engine.script.trigger.Triggers;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * How each entry of the engine's tables can be written, found by trying forms on its compiler. So a
 * new controller, parameter or trigger is generated without a change here. In a form, each {@code
 * #} stands for an expression.
 */
final class Vocabulary {
  private static final Fighter TINY =
      Texts.TINY.compile(MugenDialect.MUGEN_B1, new Problems(false));

  private static final List<String> AFTER_A_TRIGGER =
      Stream.concat(
              split(
                  "|(#)| x| y| = 1| = 2, >= 0| = 1, = [#, #]| = A| != H| = \"a\"| = simul| = SCA, NA"
                      + "|(info.name) = \"a\"|(xvel)|(fall.yvel)|(hittime)|(damage)|(yaccel)"),
              Stream.of(Stat.values()).map(stat -> "(" + stat.path() + ")"))
          .toList();

  private static final List<String> WORDS =
      Stream.concat(
              split(
                  "S|C|A|L|N|I|H|M|MAFDP|M-|A+|B|E|F|S, NA|A, SP|C, HT|SCA, AA, AP, AT|Low|Trip|Hard|Up|DiagUp"
                      + "|p2|front|back|left|right|player|#, Miss|#, Dodge|#, #, Head|#, #, Mid"),
              Stream.of(Flag.values()).map(flag -> flag.name().replace("_", "")))
          .toList();

  static final List<ControllerType> CONTROLLERS =
      ControllerType.all().stream().filter(ControllerType::simulated).toList();

  /** The forms of each trigger. */
  static final List<List<String>> TRIGGERS =
      Triggers.byTopic().values().stream().flatMap(List::stream).map(Vocabulary::formsOf).toList();

  private static final Map<ControllerType, SortedMap<String, List<String>>> PARAMETERS =
      new HashMap<>();

  private Vocabulary() {}

  /** The forms of each parameter that changes the match. */
  static SortedMap<String, List<String>> parametersOf(ControllerType type) {
    return PARAMETERS.computeIfAbsent(type, Vocabulary::findParameters);
  }

  static boolean compiles(ControllerType type, String lines) {
    var problems = new Problems(false);
    compile(type, lines, problems);
    return !problems.hasErrors();
  }

  private static SortedMap<String, List<String>> findParameters(ControllerType type) {
    var parameters = new TreeMap<String, List<String>>();
    // Some keys are looked for only beside another.
    for (String beside : List.of("", "v = 1", "value = 1")) {
      Params params = compile(type, beside, new Problems(true));
      params.known().stream()
          .filter(key -> !params.cosmeticKeys().contains(key))
          .forEach(key -> parameters.computeIfAbsent(key, unused -> formsOf(type, key)));
    }
    parameters.values().removeIf(List::isEmpty);
    return parameters;
  }

  private static List<String> formsOf(ControllerType type, String key) {
    return Stream.concat(split("#|#, #|#, #, #"), WORDS.stream())
        .filter(form -> accepts(type, key + " = " + form))
        .toList();
  }

  private static List<String> formsOf(Trigger trigger) {
    List<String> forms =
        AFTER_A_TRIGGER.stream()
            .map(rest -> trigger.name() + rest)
            .filter(form -> accepts(ControllerType.named("CtrlSet"), "value = " + form))
            .toList();
    if (forms.isEmpty()) {
      throw new AssertionError("no form here suits the trigger " + trigger.name());
    }
    return forms;
  }

  private static boolean accepts(ControllerType type, String line) {
    var problems = new Problems(false);
    compile(type, line.replace('#', '1'), problems);
    return problems.all().stream().allMatch(problem -> problem.diagnostic().line() == 1);
  }

  private static Params compile(ControllerType type, String lines, Problems problems) {
    Section section = Section.of(new SourceFile("", "[State 1]\n" + lines), problems).get(0);
    var environment =
        new Environment(MugenDialect.MUGEN_B1, TINY.identity(), TINY.commands(), problems);
    var params =
        new Params(section, environment, new Expressions(environment, new HashMap<>(), 0), false);
    type.compile(params);
    return params;
  }

  private static Stream<String> split(String forms) {
    return Stream.of(forms.split("\\|"));
  }
}
