package dev.hitstop.io.files.picture;

import static dev.hitstop.io.files.picture.Screen.HEIGHT;
import static dev.hitstop.io.files.picture.Screen.MIDDLE;
import static dev.hitstop.io.files.picture.Screen.WIDTH;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.Projectiles;
import dev.hitstop.engine.fight.Side;
import dev.hitstop.engine.fight.World;
import java.util.Arrays;
import java.util.Objects;

/**
 * A match as an agent sees it: boxes in flat shades, stretched to fill the picture. It is mirrored
 * while the agent faces left, so forward is always to the right.
 */
final class Schematic implements Painter {
  private static final double BAR_LENGTH = 155;
  private static final double MARK = 8;

  private final Format format;
  private final int side;
  private final double scaleX;
  private final double scaleY;

  /** The height of the timer and of a power bar, in pixels. A life bar has twice that. */
  private final int band;

  Schematic(Format format, int side) {
    if (side != 1 && side != 2) {
      throw new IllegalArgumentException("the side must be 1 or 2, not " + side);
    }
    this.format = format;
    this.side = side;
    this.scaleX = format.width() / WIDTH;
    this.scaleY = format.height() / HEIGHT;
    this.band = Math.max(1, format.height() / 40);
  }

  @Override
  public Format format() {
    return format;
  }

  // The array and offset go from call to call, since an object to hold them would be allocated.
  @Override
  public void paint(Match match, byte[] into, int offset) {
    Objects.checkFromIndexSize(offset, format.size(), into.length);
    World world = match.world();
    Side own = side == 1 ? world.first : world.second;
    Side foe = side == 1 ? world.second : world.first;
    int mirror = own.players.get(0).facing;

    Arrays.fill(into, offset, offset + format.size(), (byte) 0);
    stage(into, offset, world, mirror);
    bodies(into, offset, world, foe, mirror, Shade.FOE_BODY, Shade.FOE_GHOST);
    bodies(into, offset, world, own, mirror, Shade.OWN_BODY, Shade.OWN_GHOST);
    attacks(into, offset, world, own, mirror, Shade.OWN_ATTACK);
    attacks(into, offset, world, foe, mirror, Shade.FOE_ATTACK);

    fill(into, offset, 0, 0, format.width(), 4 * band, Shade.FIXTURE);
    bars(into, offset, own, true, Shade.OWN_BODY, Shade.OWN_ATTACK);
    bars(into, offset, foe, false, Shade.FOE_BODY, Shade.FOE_ATTACK);
    int timer = world.round.timer();
    double time = timer < 0 ? 1 : Screen.share(timer, world.settings.roundTime());
    fill(into, offset, 0, 0, (int) Math.ceil(time * format.width()), band, Shade.TIMER);
  }

  private void stage(byte[] into, int offset, World world, int mirror) {
    double left = mirror > 0 ? Screen.leftEnd(world) : WIDTH - Screen.rightEnd(world);
    double right = mirror > 0 ? Screen.rightEnd(world) : WIDTH - Screen.leftEnd(world);
    int floor = row(Screen.down(world, 0));
    fill(into, offset, 0, floor, format.width(), format.height(), Shade.FIXTURE);
    fill(into, offset, 0, 0, column(left), floor, Shade.FIXTURE);
    fill(into, offset, column(right), 0, format.width(), floor, Shade.FIXTURE);
  }

  private void bodies(
      byte[] into, int offset, World world, Side team, int mirror, Shade solid, Shade ghost) {
    for (int i = 0; i < world.characters.size(); i++) {
      Actor actor = world.characters.get(i);
      if (actor.side() != team) {
        continue;
      }
      double x = mirrored(Screen.x(actor), mirror);
      double y = Screen.y(actor);
      int facing = actor.facing * mirror;
      Box[] boxes = actor.body.pose.hurtBoxes();
      boxes(into, offset, boxes, x, y, facing, solid);
      if (!actor.isHelper()) {
        if (boxes.length == 0) {
          double top = y - actor.length(Stat.HEIGHT);
          double back = x - facing * actor.body.back();
          rectangle(into, offset, back, top, x + facing * actor.body.front(), y, ghost);
        }
        mark(into, offset, x, y, facing, ghost);
      }
    }
  }

  /** Points forward from under a player's feet, and stays in sight when the player does not. */
  private void mark(byte[] into, int offset, double x, double y, int facing, Shade shade) {
    double from = Math.max(MARK, Math.min(WIDTH - MARK, x));
    double top = Math.max(4 * band / scaleY, Math.min(HEIGHT - MARK, y));
    rectangle(into, offset, from, top, from + facing * 2 * MARK, top + MARK / 2, shade);
  }

  private void attacks(byte[] into, int offset, World world, Side team, int mirror, Shade shade) {
    for (int i = 0; i < world.characters.size(); i++) {
      Actor actor = world.characters.get(i);
      if (actor.side() != team) {
        continue;
      }
      if (actor.moveType != MoveType.IDLE) {
        double x = mirrored(Screen.x(actor), mirror);
        Box[] boxes = actor.body.pose.attackBoxes();
        boxes(into, offset, boxes, x, Screen.y(actor), actor.facing * mirror, shade);
      }
      Projectiles projectiles = actor.family.projectiles;
      for (int slot = 0; slot < projectiles.size(); slot++) {
        Projectile shot = projectiles.get(slot);
        if (shot.isArmed()) {
          Element pose = shot.animator.element;
          double x = mirrored(Screen.across(world, shot.x), mirror);
          double y = Screen.down(world, shot.y);
          boxes(into, offset, pose.attackBoxes(), x, y, shot.facing * mirror, shade);
        }
      }
    }
  }

  /** A side's bars grow from its edge of the picture. Partners each have a share of the length. */
  private void bars(byte[] into, int offset, Side team, boolean own, Shade life, Shade power) {
    int count = team.players.size();
    int full = column(BAR_LENGTH);
    int each = full / count;
    for (int i = 0; i < count; i++) {
      int start = i * each;
      int end = start + (int) Math.ceil(Screen.life(team.players.get(i)) * each);
      bar(into, offset, own, start, end, band, 3 * band, life);
    }
    bar(into, offset, own, 0, (int) (Screen.power(team) * full), 3 * band, 4 * band, power);
  }

  private void bar(
      byte[] into, int offset, boolean own, int start, int end, int top, int bottom, Shade shade) {
    int width = format.width();
    fill(into, offset, own ? start : width - end, top, own ? end : width - start, bottom, shade);
  }

  private void boxes(
      byte[] into, int offset, Box[] boxes, double x, double y, int facing, Shade shade) {
    for (Box box : boxes) {
      double back = x + facing * box.left();
      double front = x + facing * box.right();
      rectangle(into, offset, back, y + box.top(), front, y + box.bottom(), shade);
    }
  }

  /** However thin it is, it gets a pixel. */
  private void rectangle(
      byte[] into, int offset, double x1, double top, double x2, double bottom, Shade shade) {
    int left = column(Math.min(x1, x2));
    int right = Math.max(left + 1, column(Math.max(x1, x2)));
    int first = row(top);
    fill(into, offset, left, first, right, Math.max(first + 1, row(bottom)), shade);
  }

  private static double mirrored(double x, int mirror) {
    return MIDDLE + (x - MIDDLE) * mirror;
  }

  private int column(double x) {
    return (int) Math.round(Math.max(-WIDTH, Math.min(2 * WIDTH, x)) * scaleX);
  }

  private int row(double y) {
    return (int) Math.round(Math.max(-HEIGHT, Math.min(2 * HEIGHT, y)) * scaleY);
  }

  /** In pixels, and clipped to the picture. */
  private void fill(
      byte[] into, int offset, int left, int top, int right, int bottom, Shade shade) {
    int from = Math.max(0, left);
    int length = (Math.min(format.width(), right) - from) * format.channels();
    int first = Math.max(0, top);
    int rows = Math.min(format.height(), bottom) - first;
    if (length <= 0 || rows <= 0) {
      return;
    }
    int stride = format.width() * format.channels();
    int start = offset + first * stride + from * format.channels();
    if (format.isGray()) {
      Arrays.fill(into, start, start + length, shade.gray);
    } else {
      for (int at = start; at < start + length; at += 3) {
        into[at] = shade.red;
        into[at + 1] = shade.green;
        into[at + 2] = shade.blue;
      }
    }
    for (int row = 1; row < rows; row++) {
      System.arraycopy(into, start, into, start + row * stride, length);
    }
  }
}
