package dev.hitstop.io.files.fuzz;

import static java.util.stream.Collectors.joining;

import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.script.controller.ControllerType;
import dev.hitstop.engine.script.trigger.Triggers;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes fighters and stages that load, and make no sense. */
final class Generator {
  private static final Pattern HOLE = Pattern.compile("#");
  private static final String COMMON_STATES = Seeds.text("data/common1.cns");

  /** Of states and of actions alike. */
  private static final List<String> NUMBERS = words("200 201 202 203 204");

  private static final List<String> COMMON_NUMBERS =
      words("0 20 52 120 180 5000 5050 5110 5150 5900");
  private static final List<String> SMALL = words("0 0 1 1 1 2 3 5 10 40 -1 -1 -2 -8 0.5 -2.5");
  private static final List<String> EXTREME =
      words(
          "2147483647 -2147483647 2147483646 1073741824 65536 -100 1000 3e38 -3e38 1e-40 1e99 -1e99");
  private static final List<String> UNDEFINED = words("(1/0) (1e99-1e99) (-2147483647-1) ln(0)");
  private static final List<String> OPERATIONS =
      words(
          "(#+#) (#-#) (#*#) (#/#) (#%#) (#**#) (#&&#) (#||#) (#<#) (#=[#,#]) (!#) (-#) var(#) fvar(1)"
              + " (var(1):=#) (fvar(1):=#) cond(#,#,#) floor(#)");

  /** Drawn more often than the rest, since most other controllers act on what these make. */
  private static final List<String> MAKERS = words("HitDef HitDef Helper Projectile");

  private final Random random;

  /** One value in so many is extreme. */
  private final int calm;

  Generator(Random random) {
    this.random = random;
    this.calm = any(List.of(3, 10, 50));
  }

  Texts fighter() {
    String def =
        "[Info]\nname = a\nmugenversion = "
            + any(words("1.0 1.1 2002"))
            + "\nlocalcoord = "
            + (isWild() ? plainNumber() : any(words("320 640")));
    var cns = new StringBuilder(constants());
    cns.append("[Statedef -2]\n").append(some(4, this::controller)).append(escape());
    NUMBERS.forEach(number -> cns.append(state(number)));
    cns.append(state(any(COMMON_NUMBERS)));
    String air =
        Stream.concat(NUMBERS.stream(), COMMON_NUMBERS.stream())
            .map(this::action)
            .collect(joining());
    return new Texts(def, cns.toString(), Texts.TINY.cmd(), air, COMMON_STATES);
  }

  /** The bundled stage, with some of its numbers changed. */
  String stage() {
    return Pattern.compile("= -?[\\d.]+")
        .matcher(Seeds.text("data/stage.def"))
        .replaceAll(value -> isWild() ? "= " + plainNumber() : value.group());
  }

  String controller(ControllerType type) {
    String parameters;
    do {
      parameters = parameters(type);
    } while (!Vocabulary.compiles(type, parameters));
    // Or most matches would end at once, in a loop.
    String brake = type.name().endsWith("State") && !isWild() ? "triggerall = Time > 3\n" : "";
    return "[State 1]\ntype = "
        + type.name()
        + "\n"
        + brake
        + parameters
        + some(1, () -> "triggerall = " + expression(2) + "\n")
        + "trigger1 = "
        + any(List.of("1", "Time = 1", "Random < 200", "NumTarget", expression(3)))
        + "\n"
        + (oneIn(5) ? "persistent = " + plainNumber() + "\n" : "")
        + (oneIn(3) ? "ignorehitpause = 1\n" : "");
  }

  private String controller() {
    return controller(oneIn(4) ? ControllerType.named(any(MAKERS)) : any(Vocabulary.CONTROLLERS));
  }

  private String parameters(ControllerType type) {
    var forms = Vocabulary.parametersOf(type);
    var lines = new StringBuilder();
    forms.forEach(
        (key, choices) -> {
          if (key.equals("attr") && !oneIn(8)) {
            lines.append("attr = SCA, NA\n");
          } else if (key.matches(".*(stateno|anim)")
              || (key.equals("value") && type.name().matches(".*(State|Anim2?)"))) {
            lines.append(oneIn(3) ? "" : key + " = " + stateOrAction() + "\n");
          } else if (oneIn(forms.size() > 20 ? 6 : 2)) {
            lines.append(key).append(" = ").append(fill(any(choices), 2)).append('\n');
          }
        });
    return lines.toString();
  }

  private String state(String number) {
    return "[Statedef "
        + number
        + "]\ntype = "
        + any(words("S C A L U"))
        + "\nmovetype = "
        + any(words("A A A I H U"))
        + "\nphysics = "
        + any(words("S C A N U"))
        + "\nanim = "
        + stateOrAction()
        + "\n"
        + some(
            3,
            () ->
                any(words("ctrl velset juggle poweradd facep2 hitdefpersist"))
                    + " = "
                    + expression(1)
                    + "\n")
        + some(10, this::controller);
  }

  /** Keeps a fighter going from state to state, wherever it has got to. */
  private String escape() {
    return "[State 1]\ntype = SelfState\ntrigger1 = Random < 40 && RoundState = 2\nvalue = 200 + Random % 5\n";
  }

  private String constants() {
    var text = new StringBuilder();
    for (String section : words("data size velocity movement")) {
      text.append('[').append(section).append("]\n");
      for (Stat stat : Stat.values()) {
        if (stat.section().equals(section) && isWild()) {
          text.append(stat.key() + " = " + plainNumber() + ", " + plainNumber() + "\n");
        }
      }
    }
    return text.toString();
  }

  private String action(String number) {
    return "[Begin Action "
        + number
        + "]\n"
        + boxes(1)
        + boxes(2)
        + some(4, () -> (oneIn(5) ? "Loopstart\n" : "") + "0, 0, 0, 0, " + plainNumber() + "\n");
  }

  private String boxes(int kind) {
    String corners =
        isWild()
            ? plainNumber() + ", " + plainNumber() + ", " + plainNumber() + ", " + plainNumber()
            : "-20, -90, " + 220 / kind / kind + ", 0";
    return "Clsn" + kind + "Default: 1\nClsn" + kind + "[0] = " + corners + "\n";
  }

  private String stateOrAction() {
    return isWild() ? expression(1) : any(oneIn(5) ? COMMON_NUMBERS : NUMBERS);
  }

  private String expression(int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return oneIn(4 * calm) ? any(UNDEFINED) : plainNumber();
    }
    return fill(
        oneIn(3) ? any(OPERATIONS) : "(" + redirection() + any(any(Vocabulary.TRIGGERS)) + ")",
        depth - 1);
  }

  private String redirection() {
    if (!oneIn(3)) {
      return "";
    }
    String name = any(Triggers.redirections());
    boolean numbered = name.equals("PlayerID") || (!name.matches("Root|Parent") && oneIn(2));
    return name + (numbered ? "(" + any(List.of("#", "ID + #")) + "), " : ", ");
  }

  private String fill(String form, int depth) {
    return HOLE.matcher(form).replaceAll(hole -> Matcher.quoteReplacement(expression(depth)));
  }

  private String plainNumber() {
    return any(isWild() ? EXTREME : SMALL);
  }

  private String some(int most, Supplier<String> part) {
    return Stream.generate(part).limit(random.nextInt(most + 1)).collect(joining());
  }

  private boolean isWild() {
    return oneIn(calm);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String words) {
    return List.of(words.split(" "));
  }
}
