package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.snapshot.Part;
import org.jspecify.annotations.Nullable;

/** What a player has and a helper has not: keys, helpers and projectiles. */
public final class Family implements Part {
  /** The keys for the coming tick, as {@link Keys}. */
  public int keys;

  boolean inputClosed;

  public int roundsExisted;

  /** How many helpers it has made in this match. */
  int helpersMade;

  /** Its living helpers, of any depth, in the order of their slots, each with its helper id. */
  final Roster helpers = new Roster();

  private long helperIds;

  public final Projectiles projectiles = new Projectiles();

  /** The first helper with that id. An id that is not positive matches any. */
  public @Nullable Actor helper(int id) {
    if (id <= 0) {
      return helpers.size() == 0 ? null : helpers.get(0);
    }
    return IdFilter.mayHave(helperIds, id) ? helpers.tagged(id) : null;
  }

  public int countHelpers(int id) {
    if (id <= 0) {
      return helpers.size();
    }
    int count = 0;
    for (int i = IdFilter.mayHave(helperIds, id) ? helpers.size() - 1 : -1; i >= 0; i--) {
      count += helpers.tag(i) == id ? 1 : 0;
    }
    return count;
  }

  /** To be called when a helper comes or goes. */
  void indexHelpers() {
    helperIds = 0;
    for (int i = 0; i < helpers.size(); i++) {
      helperIds |= IdFilter.bit(helpers.tag(i));
    }
  }
}
