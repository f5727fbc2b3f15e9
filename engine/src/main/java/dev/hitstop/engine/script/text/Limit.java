package dev.hitstop.engine.script.text;

import java.util.Locale;

/** How much a character's texts may hold. docs/limits.md sets each beside what real ones need. */
public enum Limit {
  LINES(400_000, "lines of code for a character"),
  LINE_LENGTH(10_000, "characters for a line"),
  TERMS(1_500_000, "terms for a character"),
  STATE_FILES(100, "state files for a character"),
  STATES(10_000, "states for a character"),
  CONTROLLERS(50_000, "controllers for a character"),
  COMMANDS(5_000, "commands for a character"),
  COMMAND_ELEMENTS(200, "elements for a command"),
  ACTIONS(20_000, "actions for a character"),
  BOXES(250, "boxes for a list");

  private final int most;
  private final String what;

  Limit(int most, String what) {
    this.most = most;
    this.what = what;
  }

  public int most() {
    return most;
  }

  /** Whether so many are within the limit. If not, that is an error at the line. */
  public boolean allows(int count, Line line, Problems problems) {
    if (count > most) {
      problems.error(Kind.OVER_LIMIT, line.at(0, "more than the limit of " + this));
    }
    return count <= most;
  }

  /** Such as "10,000 states for a character". */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%,d %s", most, what);
  }
}
