package dev.hitstop.io.files.tournament;

import org.jspecify.annotations.Nullable;

/**
 * How a game ended.
 *
 * @param winner side 1 or 2; 0 for a draw or a failure
 * @param failure why the match was stopped, or null if it was not
 * @param replay of a failed match, from the tournament's folder
 */
public record Outcome(
    Game game, int winner, int ticks, @Nullable String failure, @Nullable String replay) {}
