package dev.hitstop.engine.script.controller;

import dev.hitstop.engine.content.Attr;
import dev.hitstop.engine.content.Lettered;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.engine.script.trigger.Triggers;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.syntax.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one controller or Statedef. A fault is reported, and something harmless stands
 * in, so that loading goes on and finds the other faults too.
 */
public final class Params {
  private static final Pattern LEADING_WORD = Pattern.compile("[A-Za-z][\\w.]*");

  private final Section section;
  private final Environment environment;
  private final Expressions expressions;
  private final boolean inNegativeState;
  private final List<Expr> sideEffects = new ArrayList<>();

  // What a linter needs to know. They stay empty unless the load is thorough.
  private final boolean thorough;
  private final Set<String> known = new HashSet<>();
  private final Set<String> cosmetic = new HashSet<>();
  private final List<Mention> mentions = new ArrayList<>();

  public Params(
      Section section, Environment environment, Expressions expressions, boolean inNegativeState) {
    this.section = section;
    this.environment = environment;
    this.expressions = expressions;
    this.inNegativeState = inNegativeState;
    this.thorough = environment.problems().isThorough();
  }

  /** The keys that were asked for. */
  public Set<String> known() {
    return known;
  }

  /** Those of the known keys that only draw or sound. */
  public Set<String> cosmeticKeys() {
    return cosmetic;
  }

  public List<Mention> mentions() {
    return mentions;
  }

  Environment environment() {
    return environment;
  }

  boolean inNegativeState() {
    return inNegativeState;
  }

  List<Setting> settings() {
    return section.settings();
  }

  /** The setting as written, or null. It may be blank. */
  public @Nullable Setting raw(String key) {
    if (thorough) {
      known.add(key);
    }
    return section.get(key);
  }

  boolean has(String key) {
    return given(key) != null;
  }

  Expr required(String key) {
    Expr value = arg(key).expr();
    if (value == null) {
      missing(key);
    }
    return value == null ? Constant.ZERO : value;
  }

  Expr or(String key, int omitted) {
    Expr value = arg(key).expr();
    return value == null ? Constant.of(omitted) : value;
  }

  Arg arg(String key) {
    return args(key, 1)[0];
  }

  Pair pair(String key) {
    return pair(key, 2);
  }

  /** The first two of a parameter that may have more, such as an unused depth. */
  Pair pair(String key, int most) {
    Arg[] values = args(key, most);
    return new Pair(values[0], values[1]);
  }

  Arg[] args(String key, int count) {
    return args(given(key), count);
  }

  Arg[] args(@Nullable Setting setting, int count) {
    var args = new Arg[count];
    Arrays.fill(args, Arg.OMITTED);
    if (setting != null && !setting.value().isBlank()) {
      List<Arg> values = expressions.list(setting, count, Severity.ERROR);
      for (int i = 0; i < values.size() && i < count; i++) {
        args[i] = values.get(i);
      }
    }
    return args;
  }

  /** The one value of a setting, whatever its key. */
  Expr value(Setting setting) {
    ignore(setting.key());
    return Objects.requireNonNull(expressions.list(setting, 1, Severity.ERROR).get(0).expr());
  }

  /** The number of one of the fighter's own states. */
  Arg state(String key) {
    Arg number = arg(key);
    mention(Mention.Of.STATE, key, number);
    return number;
  }

  AnimationRef animation(String key) {
    Setting setting = given(key);
    if (setting == null) {
      return new AnimationRef(Arg.OMITTED, false);
    }
    Setting bare = withoutPrefix(setting);
    boolean common = bare != setting && Character.toLowerCase(setting.value().charAt(0)) == 'f';
    Arg number = args(bare, 1)[0];
    if (!common) {
      mention(Mention.Of.ACTION, key, number);
    }
    return new AnimationRef(number, common);
  }

  private void mention(Mention.Of of, String key, Arg number) {
    if (thorough && number.expr() instanceof Constant fixed && fixed.asInt() >= 0) {
      mentions.add(new Mention(of, Objects.requireNonNull(section.get(key)), fixed.asInt()));
    }
  }

  /** A value named by its first letter. */
  <T extends Lettered> @Nullable T letter(String key, T[] values) {
    Setting setting = given(key);
    T value = setting == null ? null : Lettered.find(values, setting.value());
    if (setting != null && value == null) {
      String choices =
          Arrays.stream(values)
              .map(v -> String.valueOf(v.letter()))
              .collect(Collectors.joining(", "));
      error(setting, key + " must be one of " + choices);
    }
    return value;
  }

  /** The index among some words of the first that has the value's first letter. */
  int choice(String key, int omitted, String... words) {
    Setting setting = given(key);
    for (int i = 0; setting != null && i < words.length; i++) {
      if (setting.value().regionMatches(true, 0, words[i], 0, 1)) {
        return i;
      }
    }
    if (setting != null) {
      warn(setting, key + " must be one of " + String.join(", ", words) + "; the default is used");
    }
    return omitted;
  }

  /** An attack attribute such as {@code SC, NA, SP}; 0 if left out. */
  int attr(String key) {
    Setting setting = raw(key);
    if (setting == null) {
      return 0;
    }
    String[] parts = setting.value().split(",", -1);
    int attr = Attr.stances(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      int classes = Attr.classes(parts[i].trim());
      if (classes == 0 && !parts[i].isBlank()) {
        warn(
            setting,
            Spelling.quoted(parts[i].trim()) + " is no class of attack, and ends the list");
        break;
      }
      attr |= classes;
    }
    return attr;
  }

  /**
   * Parameters that only draw or sound. They run only for the assignments in them, so only a linter
   * reads the others, and no fault in one keeps a fighter from loading.
   */
  void cosmetic(List<String> keys) {
    if (thorough) {
      cosmetic.addAll(keys);
    } else if (!mayAssign()) {
      return;
    }
    for (String key : keys) {
      Setting setting = given(key);
      if (setting != null) {
        for (Arg value :
            expressions.list(withoutPrefix(setting), Integer.MAX_VALUE, Severity.WARNING)) {
          if (value.expr() != null && setting.value().contains(":=")) {
            sideEffects.add(value.expr());
          }
        }
      }
    }
  }

  private boolean mayAssign() {
    for (Setting setting : section.settings()) {
      if (setting.value().contains(":=")) {
        return true;
      }
    }
    return false;
  }

  /** Accepts parameters that take no expression and change nothing. */
  public void ignore(String... keys) {
    if (thorough) {
      Collections.addAll(known, keys);
    }
  }

  List<Expr> sideEffects() {
    return sideEffects;
  }

  void missing(String key) {
    Setting blank = section.get(key);
    environment
        .problems()
        .error(
            Kind.MISSING_PARAMETER,
            blank == null
                ? section.header().at(0, "this controller needs the parameter " + key)
                : blank.at(0, key + " needs a value"));
  }

  void error(Setting setting, String message) {
    environment.problems().error(Kind.BAD_VALUE, setting.at(0, message));
  }

  void warn(Setting setting, String message) {
    environment.problems().warn(Kind.BAD_VALUE, setting.at(0, message));
  }

  void warnOfType(String message) {
    environment.problems().warn(Kind.IGNORED_SECTION, section.header().at(0, message));
  }

  void warnOfMissing(String message) {
    environment.problems().warn(Kind.MISSING_PARAMETER, section.header().at(0, message));
  }

  /** The setting, unless it is left out or blank. */
  @Nullable Setting given(String key) {
    Setting setting = raw(key);
    if (setting != null && setting.value().isEmpty()) {
      warn(setting, key + " is blank, and so keeps its default");
      return null;
    }
    return setting;
  }

  /** F or S before an action or a sound says which file has it, unless it begins another word. */
  private static Setting withoutPrefix(Setting setting) {
    String value = setting.value();
    if ("FfSs".indexOf(value.charAt(0)) < 0) {
      return setting;
    }
    Matcher letters = LEADING_WORD.matcher(value).region(1, value.length());
    if (letters.lookingAt()) {
      String rest = letters.group().toLowerCase(Locale.ROOT);
      if (Triggers.isKnown(Character.toLowerCase(value.charAt(0)) + rest)
          || !Triggers.isKnown(rest)) {
        return setting;
      }
    }
    return setting.from(1);
  }
}
