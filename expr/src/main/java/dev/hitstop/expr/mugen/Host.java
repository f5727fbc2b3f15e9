package dev.hitstop.expr.mugen;

import dev.hitstop.expr.closure.Expr;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the names that the language itself does not define. Each method is called with the name
 * in lower case and already taken, and reads whatever arguments follow it from the parser.
 */
public interface Host {
  /** A host without names, for pure arithmetic. */
  Host NONE = new Host() {};

  /** The trigger of that name as seen on {@code subject}, or null if there is none. */
  default @Nullable Expr trigger(String name, Redirection subject, MugenParser parser) {
    return null;
  }

  /** The redirection of that name, or null if there is none. The comma is left to the parser. */
  default @Nullable Redirection redirection(String name, MugenParser parser) {
    return null;
  }

  /** All names, to suggest one in place of a misspelt one. */
  default Collection<String> names() {
    return List.of();
  }

  /**
   * What to use for a trigger, variable or function that stands between two offsets, with its
   * redirection and arguments. A host that shows their values can wrap it.
   */
  default Expr term(int start, int end, Expr term) {
    return term;
  }

  /** Told of each slip that the parser tolerates. */
  default void warn(int offset, String message) {}
}
