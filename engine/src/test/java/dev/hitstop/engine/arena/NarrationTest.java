package dev.hitstop.engine.arena;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Event.Spawned.Kind;
import dev.hitstop.engine.event.Figure;
import dev.hitstop.engine.event.Narrator;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NarrationTest {
  private static final int FIGHT = 140;

  private final Narrator narrator = new Narrator();

  /** Nobody jabs by luck, and player 1 runs these controllers. */
  private static Match matchWith(String... controllers) {
    var code = new StringBuilder("[Statedef 7]\nanim = 0\n[Statedef -2]\n");
    for (String controller : controllers) {
      code.append("[State 0]\ntriggerall = TeamSide = 1\n")
          .append(controller.replace(";", "\n") + "\n");
    }
    var match = new Match(Sparring.settings(code.toString()), 0);
    match.scriptRandom(999);
    return match;
  }

  private static String shotAt(int... ticks) {
    var text = new StringBuilder("type = Projectile; projid = 4; attr = S, SP; damage = 20");
    for (int i = 0; i < ticks.length; i++) {
      text.append("; trigger" + (i + 1) + " = GameTime = " + ticks[i]);
    }
    return text.toString();
  }

  private <T extends Event> List<T> play(Match match, int ticks, Class<T> type) {
    var events = new ArrayList<Event>();
    match.observe(narrator);
    for (int i = 0; i < ticks; i++) {
      narrator.begin(1, match);
      match.tick();
      events.addAll(narrator.end());
    }
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Test
  void aHelperAndAProjectileAreToldAsTheyAreMade() {
    Match match =
        matchWith("type = Helper; id = 30; stateno = 7; trigger1 = GameTime = 2", shotAt(5));

    assertThat(play(match, 9, Event.Spawned.class))
        .containsExactly(
            new Event.Spawned(1, 3, Kind.HELPER, 1, 1, 30),
            new Event.Spawned(1, 6, Kind.PROJECTILE, 1, 0, 4));
  }

  @Test
  void aComboIsToldOnceItIsOverAndALoneHitIsNone() {
    Match match = matchWith(shotAt(FIGHT, FIGHT + 3, FIGHT + 6, FIGHT + 60));

    List<Event.Combo> combos = play(match, FIGHT + 100, Event.Combo.class);

    assertThat(match.player(2).life).isEqualTo(300 - 4 * 20);
    assertThat(combos).containsExactly(new Event.Combo(1, combos.get(0).tick(), 1, 2, 3, 3 * 20));
    assertThat(combos.get(0).tick()).isBetween(FIGHT + 8, FIGHT + 20);
  }

  @Test
  void aComboThatBeganUnwatchedIsNotToldWithHalfItsDamage() {
    Match match = matchWith(shotAt(FIGHT, FIGHT + 3, FIGHT + 6));
    while (match.player(2).life == 300) {
      match.tick();
    }

    assertThat(play(match, 60, Event.Combo.class)).isEmpty();
  }

  @Test
  void aFrameShowsPlayersHelpersAndProjectiles() {
    Match match =
        matchWith(
            "type = Helper; stateno = 7; pos = 12, -3; trigger1 = GameTime = 2",
            "type = Projectile; projid = 4; velocity = 2, 0; trigger1 = GameTime = 2",
            "type = AssertSpecial; flag = Invisible; trigger1 = 1");
    match.setKeys(2, Keys.UP);
    play(match, 4, Event.class);

    Event.Frame frame = Event.Frame.of(1, match);

    Figure.Actor second = frame.players().get(1);
    assertThat(List.of(second.life(), second.lifeMax(), second.keys()))
        .containsExactly(300, 300, Keys.UP);
    assertThat(List.of(second.figure().x(), second.figure().facing())).isEqualTo(List.of(70.0, -1));
    assertThat(second.figure().hurtBoxes()).containsExactly(new Box(-10, -50, 10, 0));
    assertThat(second.figure().sprite().group()).isZero();
    assertThat(frame.players().get(0).figure().sprite()).isNull();
    assertThat(frame.helpers()).map(helper -> helper.figure().x()).containsExactly(-70.0 + 12);
    assertThat(frame.projectiles()).map(shot -> shot.figure().vx()).containsExactly(2f);
  }

  @Test
  void aFigureNamesItsFighterAmongThoseOfBothTeams() {
    Entrant jabber = Sparring.SETTINGS.team(1).members().get(0);
    var settings =
        MatchSettings.of(
            new Team(Team.Mode.SIMUL, List.of(jabber, jabber)),
            new Team(Team.Mode.TURNS, List.of(jabber.withLife(1), jabber)),
            Sparring.SETTINGS.stage());
    var match = new Match(settings, 1);
    assertThat(fightersIn(match)).containsExactly(0, 2, 1);

    while (match.world().round.number() == 1) {
      match.tick();
    }

    assertThat(fightersIn(match)).containsExactly(0, 3, 1);
  }

  private static List<Integer> fightersIn(Match match) {
    return Event.Frame.of(1, match).players().stream()
        .map(each -> each.figure().fighter())
        .toList();
  }
}
