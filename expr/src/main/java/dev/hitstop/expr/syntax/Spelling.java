package dev.hitstop.expr.syntax;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** A longer word is cut short in a message, and gets no suggestion. */
  public static final int LONGEST = 60;

  private Spelling() {}

  /** A user's word, cut short if it is long. */
  public static String shortened(String word) {
    return word.length() > LONGEST ? word.substring(0, LONGEST) + "..." : word;
  }

  /** A user's word in quotation marks, fit for a message of one line. */
  public static String quoted(String word) {
    return '"' + shortened(word).replaceAll("\\p{Cc}", "?") + '"';
  }

  /** A message such as {@code unknown trigger "AnimElm"; did you mean "AnimElem"?}. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String message = "unknown " + kind + " " + quoted(name);
    return nearest(name, known).map(n -> message + "; did you mean \"" + n + "\"?").orElse(message);
  }

  /** The known name that is fewest edits away, if it is near enough to be a slip. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST) {
      return Optional.empty();
    }
    String lower = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.min(3, 1 + name.length() / 4) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) < least) {
        int edits = edits(lower, candidate.toLowerCase(Locale.ROOT), least);
        if (edits < least && edits < name.length()) {
          least = edits;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  public static int edits(String a, String b) {
    return edits(a, b, a.length() + b.length());
  }

  /** The edits, or else {@code enough} as soon as it is plain that there are no fewer. */
  public static int edits(String a, String b, int enough) {
    if (Math.abs(a.length() - b.length()) >= enough) {
      return enough;
    }
    int[] older = new int[b.length() + 1];
    int[] last = new int[older.length];
    int[] row = new int[older.length];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = older;
      older = last;
      last = row;
      row = spare;
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, 1 + Math.min(last[j], row[j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least >= enough) {
        return enough;
      }
    }
    return Math.min(row[b.length()], enough);
  }
}
