package dev.hitstop.io.files;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A user's file is missing or unusable. The message names the place and the cause. */
public final class ContentException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int ERRORS_SHOWN = 20;

  private final boolean overLimit;

  public ContentException(String message) {
    this(message, null, false);
  }

  public ContentException(String message, Throwable cause) {
    this(message, cause, false);
  }

  /** A message has strangers' names in it, so it loses whatever a terminal would obey. */
  private ContentException(String message, @Nullable Throwable cause, boolean overLimit) {
    super(message.lines().map(Problem::harmless).collect(Collectors.joining("\n")), cause);
    this.overLimit = overLimit;
  }

  static ContentException overLimit(String message) {
    return new ContentException(message, null, true);
  }

  /** Whether the file was refused for its size alone. */
  public boolean isOverLimit() {
    return overLimit;
  }

  /** Shows the errors among the problems of a load. */
  static ContentException of(String name, List<Problem> problems) {
    List<Problem> errors =
        problems.stream()
            .filter(problem -> problem.severity() == Problem.Severity.ERROR)
            // The limit comes first, so that it is never among those left out.
            .sorted(Comparator.comparing(problem -> problem.kind() != Kind.OVER_LIMIT))
            .toList();
    String shown =
        errors.stream().limit(ERRORS_SHOWN).map(Problem::render).collect(Collectors.joining("\n"));
    return new ContentException(
        errors.size() <= ERRORS_SHOWN
            ? shown
            : shown
                + "\n"
                + name
                + " has "
                + (errors.size() - ERRORS_SHOWN)
                + " more errors; 'hitstop check' lists them all",
        null,
        errors.stream().anyMatch(problem -> problem.kind() == Kind.OVER_LIMIT));
  }
}
