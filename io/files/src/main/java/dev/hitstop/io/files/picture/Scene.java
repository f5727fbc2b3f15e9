package dev.hitstop.io.files.picture;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Contact;
import dev.hitstop.engine.fight.Flag;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.Projectiles;
import dev.hitstop.engine.fight.World;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.sprite.Sprite;
import dev.hitstop.io.files.sprite.Sprites;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A match as people watch it. */
final class Scene implements Painter {
  /** Players stand behind helpers, and who attacks is in front. */
  private static final Comparator<Actor> BACK_TO_FRONT =
      Comparator.comparing(Actor::isHelper)
          .thenComparing(actor -> actor.moveType == MoveType.ATTACK);

  /** The rays of a spark, as x and y. */
  private static final int[][] RAYS = {{13, 3}, {5, -9}, {-4, -13}, {9, -6}};

  private final Format format;
  private final Wardrobe wardrobe;

  Scene(Format format, Wardrobe wardrobe) {
    this.format = format;
    this.wardrobe = wardrobe;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public void paint(Match match, byte[] into, int offset) {
    var canvas = new Canvas(format, into, offset);
    World world = match.world();
    List<Actor> cast =
        IntStream.range(0, world.characters.size())
            .mapToObj(world.characters::get)
            .sorted(BACK_TO_FRONT)
            .toList();
    List<Actor> seen = cast.stream().filter(actor -> !actor.has(Flag.INVISIBLE)).toList();

    Backdrop.draw(canvas, world);
    seen.forEach(actor -> shadow(canvas, actor));
    seen.forEach(actor -> character(canvas, actor));
    cast.forEach(actor -> projectiles(canvas, actor));
    cast.forEach(actor -> spark(canvas, actor));
    new Scoreboard(canvas, match).draw();
  }

  private static void shadow(Canvas canvas, Actor actor) {
    if (!actor.isHelper()) {
      double x = Screen.x(actor);
      double y = Screen.down(actor.world, 0);
      double reach = Math.max(4, Math.min(20, 20 + actor.y / 8));
      canvas.line(x - reach, y, x + reach, y, 3, Canvas.withAlpha(Colours.INK, 0.5));
    }
  }

  private void character(Canvas canvas, Actor actor) {
    if (actor.isHelper() && !hasBoxes(actor.animator.animation)) {
      // It is there for show, which needs the scaling and blending that no match keeps.
      return;
    }
    var figure = new Figure(canvas, Screen.x(actor), Screen.y(actor), actor.facing);
    if (dress(figure, actor, actor.body.pose, true)) {
      return;
    }
    int colour = Colours.of(actor.side());
    Box[] body = actor.body.pose.hurtBoxes();
    if (body.length > 0) {
      boolean struck = actor.getHit.shakeTime > 0 && !actor.getHit.guarded;
      figure.body(body, struck ? Canvas.mix(colour, Colours.WHITE, 0.6) : colour);
    } else if (!actor.isHelper()) {
      figure.body(standIn(actor), Canvas.mix(colour, Colours.INK, 0.4));
    }
    if (actor.moveType != MoveType.IDLE) {
      figure.glow(actor.body.pose.attackBoxes(), actor.isHelper() ? colour : Colours.GOLD);
    }
  }

  private static boolean hasBoxes(Animation action) {
    return IntStream.range(0, action.size())
        .mapToObj(action::element)
        .anyMatch(element -> element.hurtBoxes().length + element.attackBoxes().length > 0);
  }

  /**
   * Draws an element from a character's sprites, and says whether that was possible.
   *
   * @param scaled whether the character's own scale applies
   */
  private boolean dress(Figure figure, Actor wearer, Element element, boolean scaled) {
    Sprites sprites = wardrobe.of(wearer);
    Element.Sprite shown = element.sprite();
    Sprite sprite = sprites.find(shown.group(), shown.image()).orElse(null);
    if (sprite == null) {
      // Authors hide a character by naming a sprite that does not exist.
      return !sprites.version().isEmpty();
    }
    try {
      double units = wearer.fighter.units();
      double scaleX = (scaled ? wearer.stat(Stat.X_SCALE) : 1) / units;
      double scaleY = (scaled ? wearer.stat(Stat.Y_SCALE) : 1) / units;
      figure.sprite(sprite, shown, scaleX, scaleY);
      return true;
    } catch (ContentException e) {
      wardrobe.report(wearer.fighter, String.valueOf(e.getMessage()));
      return false;
    } catch (NoClassDefFoundError noImageIo) {
      wardrobe.report(
          wearer.fighter,
          wearer.fighter.origin().place() + ": its PNG sprites need a Java with java.desktop");
      return false;
    }
  }

  /** For a player without boxes: the nearest of its action, or else those that it stands with. */
  private static Box[] standIn(Actor player) {
    Animation stance = player.fighter.animations().get(0);
    Animation action = player.animator.animation;
    int now = player.animator.element.index();
    return IntStream.range(0, action.size())
        .mapToObj(action::element)
        .filter(element -> element.hurtBoxes().length > 0)
        .min(Comparator.comparingInt(element -> Math.abs(element.index() - now)))
        .orElse((stance == null ? Animation.EMPTY : stance).elementAt(0))
        .hurtBoxes();
  }

  private void projectiles(Canvas canvas, Actor owner) {
    Projectiles projectiles = owner.family.projectiles;
    for (int slot = 0; slot < projectiles.size(); slot++) {
      Projectile shot = projectiles.get(slot);
      if (shot.exists()) {
        double x = Screen.across(owner.world, shot.x);
        var figure = new Figure(canvas, x, Screen.down(owner.world, shot.y), shot.facing);
        Element pose = shot.animator.element;
        if (!dress(figure, owner, pose, owner.stat(Stat.PROJ_DO_SCALE) != 0)) {
          figure.glow(pose.attackBoxes(), Colours.of(owner.side()));
        }
      }
    }
  }

  /** At the tip of an attack, for as long as its contact holds the attacker still. */
  private static void spark(Canvas canvas, Actor attacker) {
    Box[] boxes = attacker.body.pose.attackBoxes();
    if (attacker.hitPause == 0 || attacker.attack.contact == Contact.NONE || boxes.length == 0) {
      return;
    }
    double x = Screen.x(attacker) + attacker.facing * (boxes[0].left() + 3 * boxes[0].right()) / 4;
    double y = Screen.y(attacker) + (boxes[0].top() + boxes[0].bottom()) / 2;
    int colour = attacker.attack.contact == Contact.HIT ? Colours.GOLD : Colours.ICE;
    double size = 0.6 + Math.min(attacker.hitPause, 12) / 20.0;
    for (int[] ray : RAYS) {
      double dx = ray[0] * size;
      double dy = ray[1] * size;
      canvas.line(x - dx, y - dy, x + dx, y + dy, 1, colour);
    }
    canvas.disc(x, y, 4 * size, Colours.WHITE);
  }
}
