package dev.hitstop.engine.script.text;

import java.util.Locale;

/** What sort of problem it is. Scripts depend on the ids, which docs/characters.md explains. */
public enum Kind {
  UNREADABLE,
  OVER_LIMIT,
  MISSING_FILE,
  EMPTY_FILE,
  UNREAD_FILE,
  SYNTAX,
  UNKNOWN_CONTROLLER,
  UNKNOWN_TRIGGER,
  UNKNOWN_COMMAND,
  UNKNOWN_CONSTANT,
  UNKNOWN_PARAMETER,
  MISSING_TRIGGER,
  MISSING_PARAMETER,
  MISSING_SECTION,
  MISSING_STATE,
  MISSING_ACTION,
  MISSING_ELEMENT,
  MISSING_COMMAND,
  BAD_VALUE,
  NOT_A_NUMBER,
  VARIABLE_RANGE,
  TRIGGER_GAP,
  TRIGGER_KEY,
  CONTRADICTION,
  UNREACHABLE_CONTROLLER,
  IMPOSSIBLE_COMMAND,
  EMPTY_STATE,
  DUPLICATE_STATE,
  DUPLICATE_ACTION,
  DUPLICATE_PARAMETER,
  IGNORED_SECTION,
  IGNORED_TEXT,
  UNLISTED;

  /** Such as {@code missing-state}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
