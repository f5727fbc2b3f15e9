/**
 * The one stored form of a match: settings, seed and keys. Start reading at {@link
 * dev.hitstop.io.files.replay.Replay}; {@code docs/replays.md} defines the file.
 */
package dev.hitstop.io.files.replay;
