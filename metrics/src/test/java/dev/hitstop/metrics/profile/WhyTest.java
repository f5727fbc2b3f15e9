package dev.hitstop.metrics.profile;

import static dev.hitstop.metrics.profile.Explanation.Outcome.CUSTOM_STATE;
import static dev.hitstop.metrics.profile.Explanation.Outcome.FIRED;
import static dev.hitstop.metrics.profile.Explanation.Outcome.HIT_PAUSE;
import static dev.hitstop.metrics.profile.Explanation.Outcome.INTERRUPTED;
import static dev.hitstop.metrics.profile.Explanation.Outcome.PAUSED;
import static dev.hitstop.metrics.profile.Explanation.Outcome.PERSISTENT;
import static dev.hitstop.metrics.profile.Explanation.Outcome.STATE_NOT_RUNNING;
import static dev.hitstop.metrics.profile.Explanation.Outcome.TRIGGERS_FALSE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.StateMachine;
import dev.hitstop.engine.script.FighterCompiler;
import dev.hitstop.engine.script.FighterSources;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.Listing;
import dev.hitstop.engine.script.StageReader;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.metrics.profile.Explanation.Account;
import dev.hitstop.metrics.profile.Explanation.Outcome;
import dev.hitstop.metrics.profile.Explanation.Reading;
import dev.hitstop.metrics.profile.Explanation.Ticks;
import dev.hitstop.metrics.profile.Explanation.Visit;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each fighter starts in state 5900, and the controller labelled "asked" is the one explained. */
class WhyTest {
  private static final SourceFile EMPTY = new SourceFile("empty", "");

  /** What happens to the match from outside, before each tick. */
  private Consumer<Match> meddling = match -> {};

  private Rerun rerun;
  private ListedController asked;

  @Test
  void linesAreReadAtTheControllersOwnTurn() {
    fighter(
        """
        [Statedef 5900]
        [State 1] | type = VarSet | trigger1 = 1 | var(0) = 5
        [State 2, asked] | type = VarSet | trigger1 = Var(0) = 5 | var(0) = 6
        [State 3] | type = VarSet | trigger1 = 1 | var(0) = 7
        """);

    assertThat(visit(3).outcome()).isEqualTo(FIRED);
    assertThat(terms(visit(3).lines().get(0))).containsExactly("Var(0) 5");
  }

  @Test
  void anAssignmentCountsOnceAndOnlyWhereTheMatchReachesIt() {
    fighter(
        """
        [Statedef 5900]
        [State 1, asked] | type = Null
        triggerall = Var(0) := Var(0) + 1
        trigger1 = 0 | trigger1 = Var(0) := 100 | trigger1 = Var(0)
        trigger2 = Var(0)
        trigger3 = Var(0) := 200
        """);

    List<Reading> lines = visit(4).lines();

    assertThat(lines)
        .extracting(line -> label(line.value()))
        .containsExactly("4", "0", "100", "100", "4", "200");
    assertThat(lines)
        .extracting(Reading::reached)
        .containsExactly(true, true, false, false, true, false);
  }

  @Test
  void askingChangesNothingInTheMatch() {
    fighter(
        """
        [Statedef 5900]
        [State 1, asked] | type = Null | persistent = 2
        trigger1 = Var(0) := Var(0) + Random
        trigger2 = Enemy, Cond(1, Var(1) := 9, 0)
        """);
    Match watched = rerun.start();
    Match alone = rerun.start();
    var inquest = new Inquest(asked, watched, new IdentityHashMap<>());
    watched.probe(inquest);

    rerun.play(watched, 10);
    rerun.play(alone, 10);

    assertThat(inquest.accounts().get(0).visits()).hasSize(10);
    assertThat(watched.checksum()).isEqualTo(alone.checksum());
  }

  @Test
  void randomShowsTheRollThatTheMatchGot() {
    fighter(
        """
        [Statedef 5900]
        [State 0] | type = PlaySnd | trigger1 = 1 | value = 0, 0
        [State 1, asked] | type = Null | trigger1 = 1 | trigger1 = Var(0) := Random
        """);
    Match match = rerun.start();
    rerun.play(match, 6);

    assertThat(terms(visit(6).lines().get(1))).contains("Random " + match.player(1).ints[0]);
  }

  @Test
  void aGroupAfterAGapIsNeverTried() {
    fighter(
        """
        [Statedef 5900]
        [State 1, asked] | type = VarAdd | trigger1 = Time < 0 | trigger3 = 1 | var(0) = 1
        """);

    assertThat(visit(2).outcome()).isEqualTo(TRIGGERS_FALSE);
    assertThat(visit(2).lines()).extracting(Reading::reached).containsExactly(true, false);
  }

  @Test
  void anEarlierChangeOfStateIsNamedAndTheLinesAreReadAsItsTurnCame() {
    fighter(
        """
        [Statedef 5900]
        [State 1, first] | type = ChangeState | trigger1 = Time = 2 | value = 7
        [State 2, asked] | type = ChangeState | trigger1 = Time = 2 | value = 8
        [Statedef 7]
        """);

    assertThat(outcomes(4))
        .containsExactly(TRIGGERS_FALSE, TRIGGERS_FALSE, INTERRUPTED, STATE_NOT_RUNNING);
    assertThat(visit(3).interrupter().label()).isEqualTo("first");
    assertThat(visit(3).lines()).singleElement().matches(line -> line.holds() && !line.reached());
    assertThat(Why.explain(rerun, asked, 9).runs()).isEqualTo(new Ticks(3, 3, 0));
  }

  @Test
  void aChangeFromAnotherStateIsNamedToo() {
    fighter(
        """
        [Statedef -1]
        [State 1, cancel] | type = ChangeState | trigger1 = GameTime = 1 | value = 7
        [Statedef 5900]
        [State 2, asked] | type = VarAdd | trigger1 = 1 | var(0) = 1
        [Statedef 7]
        """);

    Account account = Why.explain(rerun, asked, 2).accounts().get(0);

    assertThat(account.visits().get(0).outcome()).isEqualTo(STATE_NOT_RUNNING);
    assertThat(account.changes())
        .singleElement()
        .matches(c -> c.from() == 5900 && c.to() == 7 && c.cause().label().equals("cancel"));
  }

  @Test
  void persistentSitsOutVisits() {
    fighter(
        """
        [Statedef 5900]
        [State 1, asked] | type = VarAdd | trigger1 = 1 | var(0) = 1 | persistent = 3
        """);

    assertThat(outcomes(4)).containsExactly(FIRED, PERSISTENT, PERSISTENT, FIRED);
    assertThat(Why.explain(rerun, asked, 2).firings()).isEqualTo(new Ticks(7, 1, 4));
  }

  @Test
  void aHitPauseStopsAllButThoseThatIgnoreIt() {
    meddling = match -> match.player(1).hitPause = match.ticks() == 1 ? 1 : 0;
    String code = "[Statedef 5900] | [State 1, asked] | type = VarAdd | trigger1 = 1 | var(0) = 1";

    fighter(code);
    assertThat(outcomes(3)).containsExactly(FIRED, HIT_PAUSE, FIRED);

    fighter(code + " | ignorehitpause = 1");
    assertThat(outcomes(3)).containsOnly(FIRED);
  }

  @Test
  void aPauseStopsEveryState() {
    fighter(
        """
        [Statedef -2]
        [State 1] | type = Pause | trigger1 = GameTime = 0 | time = 2
        [State 2, asked] | type = VarAdd | trigger1 = 1 | var(0) = 1
        """);

    assertThat(outcomes(4)).containsExactly(FIRED, PAUSED, PAUSED, FIRED);
  }

  @Test
  void commandsAreNotReadInAnotherPlayersState() {
    meddling = match -> StateMachine.change(match.player(1), match.player(2), 5900);
    fighter("[Statedef -1] | [State 1, asked] | type = VarAdd | trigger1 = 1 | var(0) = 1");

    assertThat(visit(2).outcome()).isEqualTo(CUSTOM_STATE);
  }

  @Test
  void eachHelperThatRunsItHasAnAccount() {
    fighter(
        """
        [Statedef 5900]
        [State 1] | type = Helper | trigger1 = Time < 2 && TeamSide = 1 | id = 40 + Time | stateno = 7
        [Statedef 7]
        [State 2, asked] | type = VarAdd | trigger1 = IsHelper(41) | var(0) = 1
        """);

    assertThat(Why.explain(rerun, asked, 5).accounts())
        .extracting(a -> a.player() + " " + a.helper() + " " + a.visits().get(0).outcome())
        .containsExactly(
            "1 null STATE_NOT_RUNNING",
            "2 null STATE_NOT_RUNNING",
            "1 40 TRIGGERS_FALSE",
            "1 41 FIRED");
  }

  @Test
  void aControllerThatWasLeftOutStillHasItsTurn() {
    fighter(
        """
        [Statedef 5900]
        [State 1] | type = VarAdd | trigger1 = 1 | var(0) = 1
        [State 2, asked] | type = PlaySnd | trigger1 = Var(0) = 2 | value = 0, 0
        """);

    assertThat(asked.step()).isNull();
    assertThat(outcomes(3)).containsExactly(TRIGGERS_FALSE, FIRED, TRIGGERS_FALSE);
  }

  @Test
  void aSecondStatedefOfOneNumberNeverRuns() {
    fighter(
        """
        [Statedef 5900]
        [State 1] | type = VarAdd | trigger1 = 1 | var(0) = 1
        [Statedef 5900]
        [State 2, asked] | type = VarAdd | trigger1 = 1 | var(0) = 1
        """);

    assertThat(asked.state().hiddenBy().line()).isOne();
    assertThat(Why.explain(rerun, asked, 1).runs().count()).isZero();
  }

  /** A bar stands for the end of a line. */
  private void fighter(String code) {
    var problems = new Problems(false);
    var file = new SourceFile("test.cns", code.replace(" | ", "\n"));
    Fighter fighter =
        FighterCompiler.compile(
            new FighterSources(EMPTY, EMPTY, EMPTY, List.of(file), EMPTY, EMPTY),
            MugenDialect.MUGEN_B1,
            problems);
    assertThat(problems.hasErrors()).as("%s", problems.all()).isFalse();
    var listing = Listing.of(fighter, List.of(file));
    var settings = MatchSettings.of(fighter, fighter, StageReader.read(EMPTY, problems));
    rerun = Rerun.of(settings, 5, 20, meddling, List.of(listing));
    asked =
        listing.controllers().stream()
            .filter(c -> c.label().equals("asked"))
            .findAny()
            .orElseThrow();
  }

  private Visit visit(int tick) {
    return Why.explain(rerun, asked, tick).accounts().get(0).visits().get(0);
  }

  private List<Outcome> outcomes(int ticks) {
    return IntStream.rangeClosed(1, ticks).mapToObj(tick -> visit(tick).outcome()).toList();
  }

  private static List<String> terms(Reading line) {
    return line.terms().stream().map(term -> term.text() + " " + label(term.value())).toList();
  }

  private static String label(long value) {
    return Constant.ofValue(value).label();
  }
}
