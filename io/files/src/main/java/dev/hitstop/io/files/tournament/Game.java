package dev.hitstop.io.files.tournament;

/**
 * One match of a tournament.
 *
 * @param first with {@code second}, the contestants on sides 1 and 2, counted from 0
 * @param number among the games of this pair, counted from 1
 */
public record Game(int first, int second, int number, long seed) {}
