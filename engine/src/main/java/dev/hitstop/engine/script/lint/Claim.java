package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.text.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A simple test that must hold for a trigger line to be true, such as {@code time > 3}.
 *
 * @param subject what is tested, in lower case and without blanks
 * @param low with {@code high}, the closed range that it is tested against
 * @param inside whether it must lie in that range, or outside
 */
record Claim(Setting line, String subject, double low, double high, boolean inside) {
  private static final String NUMBER = "(-?(?:\\d++\\.?\\d*+|\\.\\d+))";
  private static final String NAME = "[a-z][a-z0-9]*(?:\\([\\w.]+\\))?";
  private static final String SUBJECT = "((?:" + NAME + ",)?" + NAME + ")";
  private static final Pattern TRUTH = Pattern.compile("(!?)" + SUBJECT);
  private static final Pattern COMPARISON = Pattern.compile(SUBJECT + "(!?=|[<>]=?)" + NUMBER);
  private static final Pattern INTERVAL =
      Pattern.compile(SUBJECT + "(!?)=\\[" + NUMBER + "," + NUMBER + "]");
  private static final Pattern LETTER =
      Pattern.compile("((?:" + NAME + ",)?(?:p2)?(?:state|move)type)(!?)=([a-z])");

  /** These change between two readings, or give their operator another meaning. */
  private static final Pattern UNSTEADY =
      Pattern.compile("random|timemod|proj(hit|guarded|contact)(?!time)");

  /** The claims of a line. Whatever is not simple is left out, so there may be none. */
  static List<Claim> of(Setting line) {
    var claims = new ArrayList<Claim>();
    for (String test : conjuncts(line.value().replaceAll("\\s", "").toLowerCase(Locale.ROOT))) {
      Claim claim =
          UNSTEADY.matcher(test).find() ? null : parse(line, test.replace("statetime", "time"));
      if (claim != null) {
        claims.add(claim);
      }
    }
    return claims;
  }

  /** Whether no value can satisfy both. */
  boolean contradicts(Claim other) {
    if (!subject.equals(other.subject)) {
      return false;
    }
    if (inside && other.inside) {
      return high < other.low || other.high < low;
    }
    return inside
        ? other.low <= low && high <= other.high
        : other.inside && other.contradicts(this);
  }

  /** The parts that {@code &&} joins outside all brackets; none if an "or" stands among them. */
  private static List<String> conjuncts(String text) {
    var parts = new ArrayList<String>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth == 0 && (text.startsWith("||", i) || text.startsWith("^^", i))) {
        return List.of();
      }
      if (depth == 0 && i >= start && text.startsWith("&&", i)) {
        parts.add(text.substring(start, i));
        start = i + 2;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  private static @Nullable Claim parse(Setting line, String written) {
    String test =
        written.startsWith("(") && written.endsWith(")")
            ? written.substring(1, written.length() - 1)
            : written;
    Matcher match = COMPARISON.matcher(test);
    if (match.matches()) {
      // AnimElem reads every operator as "=".
      String operator = match.group(1).endsWith("animelem") ? "=" : match.group(2);
      return comparison(line, match.group(1), operator, Double.parseDouble(match.group(3)));
    }
    if (match.usePattern(INTERVAL).matches()) {
      return new Claim(
          line,
          match.group(1),
          Double.parseDouble(match.group(3)),
          Double.parseDouble(match.group(4)),
          match.group(2).isEmpty());
    }
    if (match.usePattern(LETTER).matches()) {
      return comparison(line, match.group(1), match.group(2) + "=", match.group(3).charAt(0));
    }
    if (match.usePattern(TRUTH).matches()) {
      return new Claim(line, match.group(2), 0, 0, !match.group(1).isEmpty());
    }
    return null;
  }

  private static Claim comparison(Setting line, String subject, String operator, double value) {
    double most = Double.POSITIVE_INFINITY;
    return switch (operator) {
      case "<" -> new Claim(line, subject, -most, Math.nextDown(value), true);
      case "<=" -> new Claim(line, subject, -most, value, true);
      case ">" -> new Claim(line, subject, Math.nextUp(value), most, true);
      case ">=" -> new Claim(line, subject, value, most, true);
      default -> new Claim(line, subject, value, value, operator.equals("="));
    };
  }
}
