package dev.hitstop.metrics.profile;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.State;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchObserver;
import dev.hitstop.engine.program.Program;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.metrics.profile.Explanation.Account;
import dev.hitstop.metrics.profile.Explanation.Change;
import dev.hitstop.metrics.profile.Explanation.Moment;
import dev.hitstop.metrics.profile.Explanation.Outcome;
import dev.hitstop.metrics.profile.Explanation.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows one controller through one tick of a match, as its probe and its observer. */
final class Inquest implements StepProbe, MatchObserver {
  /** What has been seen of one character. */
  private static final class Notes {
    final List<Visit> visits = new ArrayList<>();
    final List<Change> changes = new ArrayList<>();
    boolean ranForeignState;
  }

  private final ListedController subject;
  private final State state;
  private final Match match;
  private final Map<Step, ListedController> listed;
  private final TriggerReader reader;
  private final IdentityHashMap<Actor, Notes> notes = new IdentityHashMap<>();

  /** The match as it stood before the latest step of the subject's state. */
  private final Match moment;

  /** Whether the subject's state is running, and has yet to come to the subject. */
  private boolean approaching;

  private @Nullable Step running;

  Inquest(ListedController subject, Match match, Map<Step, ListedController> listed) {
    this.subject = subject;
    this.state = subject.state().compiled();
    this.match = match;
    this.listed = listed;
    this.reader = new TriggerReader(subject, match);
    this.moment = match.copy();
  }

  @Override
  public void entered(Program program, Scope scope) {
    Actor actor = (Actor) scope;
    approaching = Why.belongsTo(state, program);
    notesOf(actor).ranForeignState |= !actor.inOwnStates();
  }

  // The subject may have no step, or none in a hit pause, so its turn is found by its line.
  @Override
  public void before(Step step, Scope scope) {
    running = step;
    if (approaching) {
      moment.copyFrom(match);
      if (step.line() >= subject.line()) {
        visit((Actor) scope, null);
      }
    }
  }

  @Override
  public void after(Step step, Scope scope, boolean fired) {
    running = null;
  }

  @Override
  public void left(Scope scope, @Nullable Step interrupter) {
    if (approaching) {
      if (interrupter == null) {
        moment.copyFrom(match);
      }
      visit((Actor) scope, interrupter);
    }
  }

  @Override
  public void stateChanged(Actor actor) {
    notesOf(actor).changes.add(new Change(actor.prevStateNo, actor.stateNo, listed.get(running)));
  }

  /** Once the tick has been played. */
  List<Account> accounts() {
    for (int i = 0; i < match.world().playerCount(); i++) {
      Actor player = match.world().characters.get(i);
      if (player.fighter == subject.state().fighter() && notesOf(player).visits.isEmpty()) {
        notesOf(player).visits.add(new Visit(absence(player), null, null, List.of()));
      }
    }
    return notes.keySet().stream()
        .filter(actor -> !notesOf(actor).visits.isEmpty())
        .sorted(Comparator.comparingInt(Actor::slot))
        .map(this::account)
        .toList();
  }

  private Account account(Actor actor) {
    return new Account(
        actor.fighter.name(),
        actor.playerNo,
        actor.isHelper() ? actor.helperId : null,
        List.copyOf(notesOf(actor).visits),
        List.copyOf(notesOf(actor).changes),
        actor.stateNo);
  }

  private Outcome absence(Actor player) {
    return player.paused
        ? Outcome.PAUSED
        : notesOf(player).ranForeignState ? Outcome.CUSTOM_STATE : Outcome.STATE_NOT_RUNNING;
  }

  private void visit(Actor actor, @Nullable Step interrupter) {
    approaching = false;
    Actor then = TriggerReader.twin(actor, moment);
    Outcome obstacle = null;
    if (interrupter != null) {
      obstacle = Outcome.INTERRUPTED;
    } else if (!then.active && !subject.ignoresHitPause()) {
      obstacle = Outcome.HIT_PAUSE;
    } else if (subject.visitsToSitOut(then) > 0) {
      obstacle = Outcome.PERSISTENT;
    }
    TriggerReader.Result read = reader.read(moment, actor, obstacle == null);
    Outcome outcome =
        obstacle != null ? obstacle : read.holds() ? Outcome.FIRED : Outcome.TRIGGERS_FALSE;
    notesOf(actor)
        .visits
        .add(new Visit(outcome, listed.get(interrupter), momentOf(then), read.lines()));
  }

  private static Moment momentOf(Actor actor) {
    List<String> commands = actor.fighter.commands().names();
    return new Moment(
        actor.stateNo,
        actor.time,
        actor.animator.animation.number(),
        actor.animator.elementNoAt(0),
        actor.stateType,
        actor.moveType,
        actor.ctrl,
        Keys.format(actor.root.family.keys),
        IntStream.range(0, commands.size())
            .filter(actor.controls::isTrue)
            .mapToObj(commands::get)
            .toList());
  }

  private Notes notesOf(Actor actor) {
    return notes.computeIfAbsent(actor, unused -> new Notes());
  }
}
