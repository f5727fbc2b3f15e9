package dev.hitstop.io.cli;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.expr.syntax.Diagnostic;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Item;
import dev.hitstop.io.files.Stages;
import java.nio.file.Path;
import java.util.List;

/** A character or a stage, and its problems. */
record Checked(Item item, List<Problem> problems) {
  static Checked of(Item item, FighterLoader loader) {
    String path = item.path();
    try {
      return new Checked(
          item, item.isStage() ? Stages.check(Path.of(path)) : loader.check(path).problems());
    } catch (ContentException e) {
      String message = String.valueOf(e.getMessage());
      String reason =
          message.startsWith(path + ": ") ? message.substring(path.length() + 2) : message;
      Kind kind = e.isOverLimit() ? Kind.OVER_LIMIT : Kind.UNREADABLE;
      return new Checked(
          item, List.of(new Problem(Severity.ERROR, kind, new Diagnostic(path, 1, 1, "", reason))));
    }
  }

  List<Problem> of(Severity severity) {
    return problems.stream().filter(problem -> problem.severity() == severity).toList();
  }

  boolean loaded() {
    return of(Severity.ERROR).isEmpty();
  }
}
