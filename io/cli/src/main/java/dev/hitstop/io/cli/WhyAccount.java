package dev.hitstop.io.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.ListedState;
import dev.hitstop.engine.script.TracedTrigger.Term;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.metrics.profile.Explanation;
import dev.hitstop.metrics.profile.Explanation.Account;
import dev.hitstop.metrics.profile.Explanation.Change;
import dev.hitstop.metrics.profile.Explanation.Moment;
import dev.hitstop.metrics.profile.Explanation.Reading;
import dev.hitstop.metrics.profile.Explanation.Ticks;
import dev.hitstop.metrics.profile.Explanation.Visit;
import java.util.List;
import java.util.function.Consumer;

/** Tells in words what became of a controller on a tick. */
final class WhyAccount {
  /** A loop of states can have thousands of visits and changes. */
  private static final int MOST_TOLD = 8;

  private final Explanation why;
  private final ListedController controller;
  private final StringBuilder text = new StringBuilder();

  private WhyAccount(Explanation why) {
    this.why = why;
    this.controller = why.controller();
  }

  static String of(Explanation why) {
    return new WhyAccount(why).tell();
  }

  private String tell() {
    ListedState state = controller.state();
    line("%s, in state %d of %s", name(controller), state.number(), state.fighter().name());
    ListedState other = state.hiddenBy();
    if (other != null) {
      line(
          "It never runs: the Statedef at %s:%d has the same number, and counts in its place.",
          other.file(), other.line());
      return text.toString();
    }
    why.accounts().forEach(this::account);
    line("");
    if (why.accounts().isEmpty()) {
      line("%s is not on the stage on tick %d.", state.fighter().name(), why.tick());
    } else if (why.accounts().stream().anyMatch(WhyAccount::hasUnreachedLine)) {
      line("A line in brackets was not reached, and shows what it would have given.");
    }
    if (state.number() >= 0) {
      line("In the whole match its state runs %s.", occasions(why.runs()));
    }
    if (controller.step() == null) {
      line("Hitstop leaves this controller out: it can never fire, or does not affect the fight.");
    } else {
      line("In the whole match it fires %s.", occasions(why.firings()));
    }
    return text.toString();
  }

  private void account(Account account) {
    String player = account.name() + " (player " + account.player() + ")";
    String who = account.helper() == null ? player : "helper " + account.helper() + " of " + player;
    some(
        account.visits(),
        "visit",
        visit -> {
          line("");
          line("Tick %d, %s: %s.", why.tick(), who, verdict(visit, account));
          if (visit.moment() != null) {
            moment(visit.moment());
          }
          visit.lines().forEach(this::reading);
        });
    some(account.changes(), "change", this::change);
  }

  private String verdict(Visit visit, Account account) {
    return switch (visit.outcome()) {
      case FIRED -> "it fired";
      case TRIGGERS_FALSE -> "it did not fire, as its triggers are false";
      case PERSISTENT ->
          controller.persistent() <= 0
              ? "it was passed over: it has fired since the state began, and has persistent = 0"
              : "it was passed over: with persistent = %s it sits out %s after it fires"
                  .formatted(
                      controller.persistent(), Words.count(controller.persistent() - 1, "tick"));
      case HIT_PAUSE -> "it was passed over: this is a hit pause, and it has no ignorehitpause";
      case INTERRUPTED ->
          "it was not reached: " + name(requireNonNull(visit.interrupter())) + " fired first";
      case PAUSED -> "no state ran, as a Pause or SuperPause held the character";
      case CUSTOM_STATE -> "its state did not run, as the character was in another's state";
      case STATE_NOT_RUNNING ->
          "its state did not run; the character "
              + (account.changes().isEmpty() ? "was" : "ended the tick")
              + " in state "
              + account.stateAtEnd();
    };
  }

  private void moment(Moment at) {
    line(
        "  StateNo %d, Time %d, Anim %d (element %d), StateType %c, MoveType %c, Ctrl %d",
        at.state(),
        at.time(),
        at.anim(),
        at.element(),
        at.stateType().letter(),
        at.moveType().letter(),
        at.ctrl() ? 1 : 0);
    line(
        "  Keys: %s. Commands: %s.",
        at.keys().isEmpty() ? "none" : at.keys(),
        at.commands().isEmpty() ? "none" : String.join(", ", at.commands()));
  }

  private void reading(Reading reading) {
    String value = Constant.ofValue(reading.value()).label();
    String truth = String.valueOf(reading.holds());
    line(
        "%7d  %-7s  %s%s",
        reading.line().number(),
        reading.reached() ? truth : "(" + truth + ")",
        reading.line().code().replace('\t', ' '),
        value.equals("0") || value.equals("1") ? "" : "  [" + value + "]");
    String written = reading.line().code().split("=", 2)[1].strip();
    String terms =
        reading.terms().stream()
            .filter(term -> !term.text().equals(written))
            .map(WhyAccount::term)
            .collect(joining(";  "));
    if (!terms.isEmpty()) {
      line("%20s%s", "", terms.replace('\t', ' '));
    }
  }

  private static String term(Term term) {
    return term.text() + " is " + Constant.ofValue(term.value()).label();
  }

  private void change(Change change) {
    line(
        "  State %d to %d, by %s.",
        change.from(), change.to(), change.cause() == null ? "the engine" : name(change.cause()));
  }

  private <T> void some(List<T> items, String noun, Consumer<T> tell) {
    items.stream().limit(MOST_TOLD).forEach(tell);
    if (items.size() > MOST_TOLD) {
      line("  And %s, which --json lists.", Words.count(items.size() - MOST_TOLD, "more " + noun));
    }
  }

  private static boolean hasUnreachedLine(Account account) {
    return account.visits().stream()
        .flatMap(visit -> visit.lines().stream())
        .anyMatch(line -> !line.reached());
  }

  private static String occasions(Ticks ticks) {
    return (ticks.count() == 0 ? "on no tick" : "on " + Words.count(ticks.count(), "tick"))
        + (ticks.before() == 0 ? "" : "; before this, last on " + ticks.before())
        + (ticks.after() == 0 ? "" : "; next on " + ticks.after());
  }

  private static String name(ListedController named) {
    String label = named.label().isEmpty() ? "" : " \"" + named.label() + '"';
    return named.type() + label + " at " + named.file() + ":" + named.line();
  }

  private void line(String template, Object... values) {
    text.append(Words.plain(Words.format(template, values))).append('\n');
  }
}
