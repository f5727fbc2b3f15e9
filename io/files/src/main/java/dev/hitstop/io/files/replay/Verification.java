package dev.hitstop.io.files.replay;

import java.util.ArrayList;
import java.util.List;

/**
 * How a match that was played again compares with its recording.
 *
 * @param firstBadTick counted from 1; 0 if every tick and the result are the same
 */
public record Verification(int firstBadTick, List<Change> changes) {
  /**
   * Whether the same characters gave the same match. Hitstop's own files are judged as its code is:
   * by whether the match is still the same.
   */
  public boolean verified() {
    return firstBadTick == 0 && changes.stream().allMatch(Change::builtIn);
  }

  /** All that differs, as sentences without their full stops. */
  public List<String> differences() {
    var sentences = new ArrayList<String>(changes.stream().map(Change::describe).toList());
    if (firstBadTick != 0) {
      sentences.add("The match first differs from the recording on tick " + firstBadTick);
    }
    return sentences;
  }
}
