package dev.hitstop.engine.script.text;

import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.expr.syntax.Diagnostic;
import dev.hitstop.expr.syntax.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Collects the problems of a load, so that an author can fix them in one pass. */
public final class Problems {
  /** Of each severity. */
  public static final int MOST_LISTED = 5_000;

  /** In pairs of letters: thousands of ordinary searches, and a second at worst. */
  private static final long SPELLING_EFFORT = 200_000_000;

  private final List<Problem> found = new ArrayList<>();
  private final boolean thorough;
  private final int[] counts = new int[Severity.values().length];
  private boolean overLimit;
  private long spellingEffort;

  /**
   * @param thorough whether to look for habits and make the checks that only a linter needs
   */
  public Problems(boolean thorough) {
    this.thorough = thorough;
  }

  public boolean isThorough() {
    return thorough;
  }

  public void error(Kind kind, Diagnostic diagnostic) {
    add(Severity.ERROR, kind, diagnostic);
  }

  public void warn(Kind kind, Diagnostic diagnostic) {
    add(Severity.WARNING, kind, diagnostic);
  }

  public void habit(Kind kind, Diagnostic diagnostic) {
    add(Severity.HABIT, kind, diagnostic);
  }

  public void add(Severity severity, Kind kind, Diagnostic diagnostic) {
    // Past a limit the files are read only in part, and whatever else is found would be an echo.
    if (overLimit || (severity == Severity.HABIT && !thorough)) {
      return;
    }
    overLimit = kind == Kind.OVER_LIMIT;
    int count = ++counts[severity.ordinal()];
    if (count <= MOST_LISTED || overLimit) {
      found.add(new Problem(severity, kind, diagnostic));
    } else if (count == MOST_LISTED + 1) {
      found.add(new Problem(severity, Kind.UNLISTED, inPlaceOf(diagnostic, severity)));
    }
  }

  private static Diagnostic inPlaceOf(Diagnostic first, Severity severity) {
    String message =
        String.format(
            Locale.ROOT,
            "more than the limit of %,d %ss; this one and the rest are not listed",
            MOST_LISTED,
            severity.name().toLowerCase(Locale.ROOT));
    return new Diagnostic(first.file(), first.line(), first.column(), first.source(), message);
  }

  public boolean hasErrors() {
    return counts[Severity.ERROR.ordinal()] > 0;
  }

  public boolean isOverLimit() {
    return overLimit;
  }

  /** The names among which to look for what a slip was meant to be; none after very many slips. */
  public Collection<String> candidatesFor(String slip, Collection<String> known) {
    spellingEffort +=
        (long) known.size() * slip.length() * Math.min(slip.length(), Spelling.LONGEST);
    return spellingEffort <= SPELLING_EFFORT ? known : List.of();
  }

  /** By file and line, without repeats: one file may be read in several roles. */
  public List<Problem> all() {
    return found.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Problem p) -> p.diagnostic().file())
                .thenComparingInt(p -> p.diagnostic().line()))
        .toList();
  }
}
