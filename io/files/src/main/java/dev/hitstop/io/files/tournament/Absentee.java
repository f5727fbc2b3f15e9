package dev.hitstop.io.files.tournament;

/**
 * A character that could not take part.
 *
 * @param reason one line, which names the place
 */
public record Absentee(String path, String reason) {}
