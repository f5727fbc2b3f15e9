package dev.hitstop.io.files.picture;

import dev.hitstop.engine.fight.Chance;
import dev.hitstop.engine.fight.World;

/** A town at dusk. Its colours are flat, so a GIF's frames differ little as the camera moves. */
final class Backdrop {
  private static final int[] SKY = {0xFF171A3A, 0xFF37295C, 0xFF7A3B6E, 0xFFD0676A};
  private static final int STRIPES = 18;
  private static final double HORIZON = Screen.FLOOR - 22;

  private static final int MOON = 0xFFFFE3B8;
  private static final int FAR_TOWN = 0xFF5A3466;
  private static final int NEAR_TOWN = 0xFF352650;
  private static final int GROUND = 0xFF2A2540;
  private static final int SEAM = 0xFF3A3457;
  private static final int POST = 0xFF1B1830;

  private static final double SEAM_SPACING = 64;

  private Backdrop() {}

  static void draw(Canvas canvas, World world) {
    canvas.band(canvas.top(), Screen.HEIGHT, SKY[0]);
    for (int stripe = 1; stripe < STRIPES; stripe++) {
      double place = stripe * (SKY.length - 1.0) / STRIPES;
      int colour = Canvas.mix(SKY[(int) place], SKY[(int) place + 1], place % 1);
      double end = stripe == STRIPES - 1 ? Screen.HEIGHT : HORIZON * (stripe + 1) / STRIPES;
      canvas.band(HORIZON * stripe / STRIPES, end, colour);
    }
    canvas.disc(264, 58, 12, MOON);
    town(canvas, world, 0.25, 26, 58, FAR_TOWN);
    town(canvas, world, 0.5, 38, 34, NEAR_TOWN);
    ground(canvas, world);
  }

  /**
   * @param nearness the share of the camera's movement that shows
   */
  private static void town(
      Canvas canvas, World world, double nearness, int width, int tallest, int colour) {
    double shift = world.camera.x * nearness;
    double base = HORIZON - world.camera.y * nearness;
    long first = (long) Math.floor((canvas.left() + shift) / width);
    for (int i = 0; i <= (canvas.right() - canvas.left()) / width + 1; i++) {
      double x = (first + i) * (double) width - shift;
      int height = 8 + Math.floorMod(Chance.mix((first + i) * 31 + width), tallest);
      canvas.rectangle(x, base - height, x + width, Screen.HEIGHT, colour);
    }
  }

  private static void ground(Canvas canvas, World world) {
    double far = Screen.down(world, HORIZON - Screen.FLOOR);
    double floor = Screen.down(world, 0);
    double near = floor + Screen.HEIGHT - Screen.FLOOR;
    canvas.band(far, Screen.HEIGHT, GROUND);
    canvas.band(far, far + 1.5, SEAM);
    double first = Screen.across(world, 0) % SEAM_SPACING;
    int reach = (int) ((Screen.MIDDLE - canvas.left()) / SEAM_SPACING) + 4;
    for (int i = -reach; i <= 2 * reach; i++) {
      double x = first + i * SEAM_SPACING - Screen.MIDDLE;
      canvas.line(Screen.MIDDLE + x * 0.8, far + 1, Screen.MIDDLE + x * 1.25, near, 0.5, SEAM);
    }
    post(canvas, Screen.leftEnd(world) - 14, floor);
    post(canvas, Screen.rightEnd(world) + 14, floor);
  }

  /** Marks an end of the stage. */
  private static void post(Canvas canvas, double x, double floor) {
    canvas.rounded(x - 4, floor - 70, x + 4, floor + 2, 2, POST);
    canvas.disc(x, floor - 73, 4, MOON);
  }
}
