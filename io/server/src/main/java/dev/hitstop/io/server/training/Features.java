package dev.hitstop.io.server.training;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Attr;
import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.HitFlags;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Animator;
import dev.hitstop.engine.fight.Camera;
import dev.hitstop.engine.fight.Round;
import dev.hitstop.engine.fight.States;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The vector of an observation. One walk over the match both names the features and gives their
 * values, so the two cannot drift apart.
 *
 * <p>All is seen as if the player faced right: ahead and up are positive.
 */
final class Features {
  /** Takes the features in their order, and keeps each within its bounds. */
  interface Sink {
    /** Says whose the following features are. */
    void group(String prefix);

    /** From 0 to 1. */
    void share(String name, double value);

    /** From -1 to 1. */
    void signed(String name, double value);

    default void flag(String name, boolean value) {
      share(name, value ? 1 : 0);
    }
  }

  // The lengths, speeds and times that count as 1.
  private static final double SCREEN = 2 * Camera.HALF_WIDTH;
  private static final double REACH = 160;
  private static final double SPEED = 16;
  private static final double TICKS = 30;

  private static final List<String> KEY_NAMES = new Actions.Raw().names();

  private final Sink sink;
  private final Actor me;

  private Features(Sink sink, Actor me) {
    this.sink = sink;
    this.me = me;
  }

  static void walk(Episode episode, int side, Sink sink) {
    Actor me = episode.match.player(side);
    Actor foe = episode.match.player(3 - side);
    var features = new Features(sink, me);
    features.situation(foe, episode.tape(side));
    features.keys(episode.tape(side));
    features.player("my_", me, foe);
    features.player("foe_", foe, me);
    Shot.Nearest mine = Shot.nearest(me, foe.x);
    Shot.Nearest theirs = Shot.nearest(foe, me.x);
    features.shot("my_shot_", mine.first());
    features.shot("foe_shot_", theirs.first());
    features.shot("foe_shot2_", theirs.second());
  }

  private void situation(Actor foe, Tape tape) {
    Round round = me.world.round;
    int roundTime = me.world.settings.roundTime();
    sink.group("");
    sink.flag("live", round.isLive());
    sink.share("timer", roundTime < 0 ? 1 : (double) round.timer() / roundTime);
    sink.signed("foe_ahead", (foe.x - me.x) * me.facing / SCREEN);
    sink.signed("foe_above", (me.y - foe.y) / REACH);
    sink.share("gap", (Math.abs(foe.x - me.x) - me.body.front() - foe.body.front()) / REACH);
    sink.flag("facing_right", me.facing > 0);
    sink.flag("busy", tape.isBusy());
  }

  private void keys(Tape tape) {
    sink.group("key_");
    for (int bit = 0; bit < KEY_NAMES.size(); bit++) {
      sink.flag(KEY_NAMES.get(bit), (tape.last() & 1 << bit) != 0);
    }
  }

  private void player(String prefix, Actor it, Actor other) {
    sink.group(prefix);
    health(it);
    motion(it, other);
    stance(it);
    attack(it);
    Element pose = it.animator.element;
    box(Bounds.HURT, pose.hurtBoxes(), it.facing);
    box(Bounds.ATTACK, pose.attackBoxes(), it.facing);
  }

  private void health(Actor it) {
    sink.share("life", (double) it.life / it.lifeMax);
    sink.share("power", (double) it.side().power / it.side().powerMax);
    sink.share("wins", (double) it.side().wins() / it.world.settings.roundsToWin());
  }

  private void motion(Actor it, Actor other) {
    Stage stage = it.world.stage;
    double wall =
        it.facing > 0
            ? Math.max(stage.leftBound(), stage.camera().left() - Camera.HALF_WIDTH)
            : Math.min(stage.rightBound(), stage.camera().right() + Camera.HALF_WIDTH);
    sink.share("room_behind", (it.x - wall) * it.facing / SCREEN);
    sink.signed("height", -it.y / REACH);
    sink.signed("vx", it.vx * it.facing * me.facing / SPEED);
    sink.signed("vy", -it.vy / SPEED);
    sink.flag("turned_away", (other.x - it.x) * it.facing < 0);
  }

  private void stance(Actor it) {
    boolean reeling = it.moveType == MoveType.HIT;
    sink.flag("crouching", it.stateType == StateType.CROUCHING);
    sink.flag("airborne", it.stateType == StateType.AIRBORNE);
    sink.flag("lying", it.stateType == StateType.LYING);
    sink.flag("ctrl", it.ctrl);
    sink.flag("guarding", it.stateNo >= States.GUARD_START && it.stateNo <= States.AIR_BLOCK + 1);
    sink.flag("reeling", reeling);
    sink.flag("frozen", !it.active);
    sink.share("stun", reeling ? (it.getHit.shakeTime + it.getHit.hitTime) / TICKS : 0);
    sink.share("combo", reeling && !it.getHit.guarded ? it.getHit.hitCount / 10.0 : 0);
    sink.share("state_time", it.time / (2 * TICKS));
    sink.share("anim_left", -it.animator.timeToEnd() / (2 * TICKS));
  }

  private void attack(Actor it) {
    boolean attacking = it.moveType == MoveType.ATTACK;
    Element coming = attacking ? nextToStrike(it.animator) : null;
    int attr = attacking ? it.attack.attr() : 0;
    int guards = attr == 0 ? -1 : it.attack.hit.guardFlags;
    sink.flag("attacking", attacking);
    sink.flag("armed", attacking && it.attack.isLive());
    sink.flag("connected", attacking && it.attack.moveContact() > 0);
    sink.flag("special", (attr & (Attr.SPECIAL | Attr.HYPER)) != 0);
    sink.flag("beats_high_guard", (guards & HitFlags.HIGH) == 0);
    sink.flag("beats_low_guard", (guards & HitFlags.LOW) == 0);
    sink.share("strike_soon", coming == null ? 0 : 1 - (coming.start() - it.animator.time) / TICKS);
    sink.share(
        "strike_reach", coming == null ? 0 : Bounds.of(coming.attackBoxes()).right() / REACH);
  }

  /**
   * The element now showing, or the first within {@link #TICKS} after it, that has an attack box.
   */
  private static @Nullable Element nextToStrike(Animator animator) {
    Animation animation = animator.animation;
    for (int i = Math.max(0, animator.element.index()); i < animation.size(); i++) {
      Element element = animation.element(i);
      if (element.start() - animator.time > TICKS) {
        break;
      } else if (element.attackBoxes().length > 0) {
        return element;
      }
    }
    return null;
  }

  /** The one box around them all, from its owner's axis. */
  private void box(Bounds.Labels labels, Box[] boxes, int facing) {
    Box box = Bounds.of(boxes);
    boolean same = facing == me.facing;
    sink.flag(labels.present(), boxes.length > 0);
    sink.signed(labels.left(), (same ? box.left() : -box.right()) / REACH);
    sink.signed(labels.right(), (same ? box.right() : -box.left()) / REACH);
    sink.signed(labels.bottom(), -box.bottom() / REACH);
    sink.signed(labels.top(), -box.top() / REACH);
  }

  private void shot(String prefix, Shot shot) {
    sink.group(prefix);
    sink.flag("present", shot != Shot.NONE);
    sink.signed("ahead", shot == Shot.NONE ? 0 : (shot.x() - me.x) * me.facing / SCREEN);
    sink.signed("height", -shot.y() / REACH);
    sink.signed("vx", shot.vx() * me.facing / SPEED);
    sink.signed("vy", -shot.vy() / SPEED);
    sink.share("width", shot.width() / REACH);
    sink.share("tallness", shot.height() / REACH);
  }
}
