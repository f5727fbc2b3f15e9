package dev.hitstop.io.files.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.agent.Motion;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkLimitTest {
  private static final int TICKS = 150;

  @TempDir Path temp;

  @Test
  void helpersThatAllLoopThroughAHugeStateEndTheMatchAtOnce() throws IOException {
    Match match = play(loopers(56, 2500, 100_000), Linking.NEVER);

    assertThat(match.ticks()).isZero();
    assertThat(match.result().failure())
        .contains("Giant (player 1, helper 7)", "limit on work in state 1000");
  }

  @Test
  void tooMuchWorkOnEveryTickEndsItLaterOnTheSameTickLinkedOrNot() throws IOException {
    Fighter fighter = loopers(1, 50, 100_000);

    Match unlinked = play(fighter, Linking.NEVER);

    // Each tick costs a little over 10,000,000, of which 4,000,000 are paid off.
    assertThat(unlinked.ticks()).isBetween(35, 41);
    assertThat(play(fighter, Linking.ALWAYS).result()).isEqualTo(unlinked.result());
  }

  @Test
  void workWithinTheLimitGoesOnAndOn() throws IOException {
    assertThat(play(loopers(1, 15, 100_000), Linking.NEVER).isOver()).isFalse();
  }

  @Test
  void aSnapshotHoldsTheWorkThatIsCarriedOver() throws IOException {
    var match = new Match(settings(loopers(1, 50, 100_000), Linking.NEVER), 0);
    play(match, 20);
    Snapshot midway = match.snapshot();
    int end = play(match, TICKS).ticks();

    match.restore(midway);

    assertThat(play(match, TICKS).ticks()).isEqualTo(end).isGreaterThan(20);
  }

  @Test
  void changesOfStateAreWorkToo() throws IOException {
    Match match = play(loopers(56, 2500, 0), Linking.NEVER);

    assertThat(match.ticks()).isLessThan(10);
    assertThat(match.result().failure()).contains("limit on work");
  }

  @Test
  void boxesAreWorkToo() throws IOException {
    String boxes =
        "[Begin Action 0]\nClsn2: 250\n" + "Clsn2 = 0,-9,9,0\n".repeat(250) + "0,0,0,0,-1";
    var plain = new Match(settings(load(new Download()), Linking.NEVER), 0);
    var boxed = new Match(settings(load(new Download().add("a.air", boxes)), Linking.NEVER), 0);
    for (Match match : new Match[] {plain, boxed}) {
      play(match, TICKS);
      match.player(2).x = match.player(1).x;
      match.tick();
    }

    assertThat(boxed.world().workDone() - plain.world().workDone()).isEqualTo(250 * 250);
  }

  @Test
  void theDeepestExpressionsLink() throws IOException {
    // Spelt differently, they are two trees, which the linker would compare.
    String controller = "[State 0]\ntype = Turn\ntrigger1 = id" + "+id".repeat(999) + " < 0\n";
    Fighter fighter =
        load(
            new Download()
                .add("a.cns", "[Statedef -2]\n" + controller.replace("< 0", "<0") + controller));

    assertThat(play(fighter, Linking.ALWAYS).checksum())
        .isEqualTo(play(fighter, Linking.NEVER).checksum());
  }

  @Test
  void aCommandOfManyLongChargesHasNoMotion() throws IOException {
    String command =
        "[Command]\nname = \"slow\"\ntime = 99999\ncommand = ~1000a, ~1000b, ~1000c, x";

    assertThat(Motion.of(load(new Download().add("a.cmd", command)).commands().all().get(0)))
        .isEmpty();
  }

  /** Each player has so many helpers, and each of those runs its state so often in every tick. */
  private Fighter loopers(int helpers, int loops, int terms) throws IOException {
    String start =
        "[State 0]\ntype = Helper\ntrigger1 = NumHelper < "
            + helpers
            + "\nid = 7\nstateno = 1000\n";
    String loop =
        """
        [Statedef 1000]
        [State 0]
        type = ChangeState
        trigger1 = (var(0) := var(0) + 1) %% %d
        value = 1000
        [State 0]
        type = Turn
        trigger1 = !id
        """
            .formatted(loops);
    return load(
        new Download()
            .add("a.cns", "[Statedef -2]\n" + start.repeat(helpers) + loop)
            .add("a.cns", ("trigger1 = -id" + "+id".repeat(49) + "\n").repeat(terms / 100)));
  }

  private Fighter load(Download download) throws IOException {
    return new FighterLoader().load(download.saveIn(temp));
  }

  private static Match play(Fighter fighter, Linking linking) {
    return play(new Match(settings(fighter, linking), 0), TICKS);
  }

  private static Match play(Match match, int ticks) {
    for (int i = 0; i < ticks; i++) {
      match.tick();
    }
    return match;
  }

  private static MatchSettings settings(Fighter fighter, Linking linking) {
    return MatchSettings.of(fighter, fighter, Stages.bundled()).withLinking(linking);
  }
}
