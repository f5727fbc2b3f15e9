package dev.hitstop.engine.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An arena's subscribers at one moment. Reports go to the audience that they were made for, so a
 * newcomer never gets part of what it asked for.
 */
public final class Audience {
  public static final Audience NOBODY = new Audience(List.of(), List.of(), Map.of());

  private final List<Mailbox> mailboxes;
  private final List<Channel> ofAll;
  private final Map<Long, List<Channel>> byMatch;
  private final @Nullable Interest inAll;
  private final Map<Long, Interest> interests = new HashMap<>();

  Audience(List<Mailbox> mailboxes, List<Channel> ofAll, Map<Long, List<Channel>> byMatch) {
    this.mailboxes = mailboxes;
    this.ofAll = ofAll;
    this.byMatch = byMatch;
    boolean everyFrame = mailboxes.stream().anyMatch(mailbox -> mailbox.wantsFrames);
    inAll = mailboxes.isEmpty() && ofAll.isEmpty() ? null : new Interest(ofAll, everyFrame);
    byMatch.forEach(
        (matchId, own) -> {
          var channels = new ArrayList<>(own);
          channels.addAll(ofAll);
          interests.put(matchId, new Interest(channels, everyFrame));
        });
  }

  /** Null if nobody watches that match. */
  public @Nullable Interest interestIn(long matchId) {
    return interests.isEmpty() ? inAll : interests.getOrDefault(matchId, inAll);
  }

  /** As {@link #interestIn}, but null unless somebody watches that match alone. */
  public @Nullable Interest ownInterestIn(long matchId) {
    return interests.get(matchId);
  }

  /** Whether some watch all matches, and none of them has room. A {@link Tally} then does. */
  public boolean isFull() {
    for (int i = 0; i < ofAll.size(); i++) {
      if (ofAll.get(i).hasRoom()) {
        return false;
      }
    }
    return !ofAll.isEmpty() && mailboxes.isEmpty();
  }

  /** Tells those who watch all matches, and says how many events that cost them in all. */
  public int miss(Tally.Missed missed) {
    int lost = 0;
    for (Channel channel : ofAll) {
      lost += channel.miss(missed);
    }
    return lost;
  }

  /** Gives the reports to those who want them, and says how many events that cost them in all. */
  public int publish(List<Report> reports) {
    int lost = 0;
    for (Mailbox mailbox : mailboxes) {
      lost += mailbox.post(reports);
    }
    for (Channel channel : ofAll) {
      lost += channel.post(reports);
    }
    return byMatch.isEmpty() ? lost : lost + publishByMatch(reports);
  }

  /** The reports of one match lie in runs, so each run takes one look-up. */
  private int publishByMatch(List<Report> reports) {
    int lost = 0;
    for (int start = 0, end = 0; start < reports.size(); start = end) {
      long matchId = reports.get(start).event().matchId();
      while (end < reports.size() && reports.get(end).event().matchId() == matchId) {
        end++;
      }
      for (Channel channel : channelsOf(matchId)) {
        lost += channel.post(reports.subList(start, end));
      }
    }
    return lost;
  }

  List<Channel> channelsOf(long matchId) {
    return byMatch.getOrDefault(matchId, List.of());
  }

  boolean isEmpty() {
    return inAll == null && byMatch.isEmpty();
  }
}
