package dev.hitstop.engine.script.text;

import org.jspecify.annotations.Nullable;

/** Counts what a character's files hold as they are read, so that reading stops at a limit. */
public final class Census {
  private final Problems problems;
  private final int[] counts = new int[Limit.values().length];

  public Census(Problems problems) {
    this.problems = problems;
  }

  boolean admits(Line line) {
    return !problems.isOverLimit()
        && Limit.LINE_LENGTH.allows(line.indent() + line.code().length(), line, problems)
        && add(Limit.LINES, 1, line);
  }

  boolean admits(Section section) {
    Limit limit = limitOn(section);
    return limit == null || add(limit, 1, section.header());
  }

  /** An action's boxes are plain numbers, which cost no more than their line. */
  boolean admits(Section section, Setting setting) {
    return section.isAction() || add(Limit.TERMS, setting.terms(), setting.line());
  }

  private static @Nullable Limit limitOn(Section section) {
    if (section.isController()) {
      return Limit.CONTROLLERS;
    }
    if (section.isStatedef()) {
      return Limit.STATES;
    }
    if (section.isAction()) {
      return Limit.ACTIONS;
    }
    return section.isCommand() ? Limit.COMMANDS : null;
  }

  private boolean add(Limit limit, int amount, Line line) {
    counts[limit.ordinal()] += amount;
    return limit.allows(counts[limit.ordinal()], line, problems);
  }
}
