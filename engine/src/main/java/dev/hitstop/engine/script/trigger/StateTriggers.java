package dev.hitstop.engine.script.trigger;

import static dev.hitstop.engine.script.trigger.Trigger.integer;
import static dev.hitstop.engine.script.trigger.Trigger.truth;

import dev.hitstop.engine.content.CommandSet;
import dev.hitstop.engine.content.Lettered;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.expr.closure.BoolExpr;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Not;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.expr.syntax.Token;
import java.util.List;

/** The state machine, the keys, life and power. */
final class StateTriggers {
  static final List<Trigger> ALL =
      List.of(
          truth("Alive", a -> a.alive),
          new Trigger("Command", StateTriggers::command),
          truth("Ctrl", a -> a.ctrl),
          integer("Life", a -> a.life),
          integer("LifeMax", a -> a.lifeMax),
          new Trigger("MoveType", use -> use.redirect(moveType(use))),
          new Trigger("P2Life", use -> ofP2(use, (Readers.OfInt) a -> a.life)),
          new Trigger("P2MoveType", use -> ofP2(use, moveType(use))),
          new Trigger("P2StateNo", use -> ofP2(use, (Readers.OfInt) a -> a.stateNo)),
          new Trigger("P2StateType", use -> ofP2(use, stateType(use))),
          integer("Power", a -> a.side().power),
          integer("PowerMax", a -> a.side().powerMax),
          integer("PrevStateNo", a -> a.prevStateNo),
          integer("StateNo", a -> a.stateNo),
          integer("StateTime", a -> a.time),
          new Trigger("StateType", use -> use.redirect(stateType(use))),
          integer("Time", a -> a.time),
          new Trigger("TimeMod", StateTriggers::timeMod));

  private StateTriggers() {}

  private static Expr ofP2(Use use, Expr closure) {
    return use.redirect(Redirections.P2.to(closure));
  }

  private static Expr stateType(Use use) {
    boolean negated = use.negates();
    Expr test = new HasStateType(letter(use, StateType.values(), "S, C, A or L"));
    return negated ? new Not(test) : test;
  }

  private static Expr moveType(Use use) {
    boolean negated = use.negates();
    Expr test = new HasMoveType(letter(use, MoveType.values(), "I, A or H"));
    return negated ? new Not(test) : test;
  }

  private static <T extends Lettered> T letter(Use use, T[] values, String choices) {
    T value =
        use.tokens().at(Token.Kind.NAME) ? Lettered.find(values, use.tokens().peek().text()) : null;
    if (value == null) {
      throw use.tokens().expected(choices);
    }
    use.tokens().next();
    return value;
  }

  private static Expr timeMod(Use use) {
    int divisor = Clauses.number(use, 1);
    if (!use.tokens().at(",")) {
      throw use.tokens().expected("\",\" and the remainder");
    }
    return use.redirect(Clauses.comparison(use, (Readers.OfInt) a -> a.time % divisor));
  }

  private static Expr command(Use use) {
    boolean negated = use.negates();
    Token name = use.tokens().expect(Token.Kind.STRING, "a command's name in quotes");
    if (name.text().equals(CommandSet.RECOVERY)) {
      return use.clause(negated, new WantsToRecover());
    }
    CommandSet commands = use.environment().commands();
    int index = commands.indexOf(name.text());
    if (index < 0 && Triggers.COMMON_COMMANDS.contains(name.text())) {
      return use.clause(negated, Constant.ZERO);
    }
    if (index < 0) {
      throw use.host()
          .fault(
              Kind.UNKNOWN_COMMAND,
              name.start(),
              Spelling.unknown(
                  "command",
                  name.text(),
                  use.environment().problems().candidatesFor(name.text(), commands.names())));
    }
    return use.clause(negated, new CommandIsTrue(index));
  }

  private record HasStateType(StateType wanted) implements BoolExpr {
    @Override
    public boolean test(Scope scope) {
      return ((Actor) scope).stateType == wanted;
    }
  }

  private record HasMoveType(MoveType wanted) implements BoolExpr {
    @Override
    public boolean test(Scope scope) {
      return ((Actor) scope).moveType == wanted;
    }
  }

  /**
   * A name stands for its place among the names of its file. That place is tested in the file of
   * whoever owns the character's state, on the character's own keys.
   */
  private record CommandIsTrue(int index) implements BoolExpr {
    @Override
    public boolean test(Scope scope) {
      Actor actor = (Actor) scope;
      boolean isOwn = actor.inOwnStates() || actor.stateOwner.fighter == actor.fighter;
      return isOwn
          ? actor.controls.isTrue(index)
          : actor.controls.isTrue(actor.stateOwner.fighter.commands(), index, actor.world.tick);
    }
  }

  /** The one command that is always the character's own. */
  private record WantsToRecover() implements BoolExpr {
    @Override
    public boolean test(Scope scope) {
      Actor actor = (Actor) scope;
      int own = actor.fighter.commands().recovery();
      return own >= 0 && actor.controls.isTrue(own);
    }
  }
}
