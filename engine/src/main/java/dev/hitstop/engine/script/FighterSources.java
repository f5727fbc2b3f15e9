package dev.hitstop.engine.script;

import dev.hitstop.engine.script.text.SourceFile;
import java.util.List;
import java.util.stream.Stream;

/**
 * The texts that make a fighter.
 *
 * @param states in order of precedence: of two states with one number, the first counts
 * @param effects the animations that all fighters share
 */
public record FighterSources(
    SourceFile definition,
    SourceFile constants,
    SourceFile commands,
    List<SourceFile> states,
    SourceFile animations,
    SourceFile effects) {
  /** What stands in for texts that are over a limit. */
  public static FighterSources none() {
    var none = new SourceFile("", "");
    return new FighterSources(none, none, none, List.of(), none, none);
  }

  List<SourceFile> all() {
    return Stream.concat(
            Stream.of(definition, effects, constants, commands, animations), states.stream())
        .toList();
  }
}
