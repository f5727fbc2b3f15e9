package dev.hitstop.io.files.picture;

import static dev.hitstop.io.files.picture.Bouts.ANVIL;
import static dev.hitstop.io.files.picture.Bouts.EMBER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PainterTest {
  private static final int SIZE = 84;
  private static final Format GRAY = Format.gray(SIZE, SIZE);
  private static final Painter FIRST = Painter.forAgent(GRAY, 1);
  private static final Painter SECOND = Painter.forAgent(GRAY, 2);

  // At this size the timer has rows 0 and 1, life 2 to 5, and power 6 and 7.
  private static final int TIMER_ROW = 0;
  private static final int LIFE_ROW = 3;
  private static final int POWER_ROW = 6;
  private static final int FIRST_STAGE_ROW = 8;

  @Test
  void eachSideSeesItselfOnTheLeftInTheSameShade() {
    Match match = Bouts.standing(Entrant.of(EMBER), Entrant.of(ANVIL));

    for (Painter painter : List.of(FIRST, SECOND)) {
      byte[] picture = painter.paint(match);
      assertThat(columnsOnStage(picture, Shade.OWN_BODY)).isNotEmpty().allMatch(x -> x < SIZE / 2);
      assertThat(columnsOnStage(picture, Shade.FOE_BODY)).isNotEmpty().allMatch(x -> x > SIZE / 2);
    }
  }

  @Test
  void swappingTheSidesAndMirroringThePlacesChangesNothingForTheAgent() {
    Entrant me = Entrant.of(EMBER).withLife(400).withPower(1000);
    Match asFirst = Bouts.standing(me.at(-90, 1), Entrant.of(ANVIL).at(20, -1));
    Match asSecond = Bouts.standing(Entrant.of(ANVIL).at(-20, 1), me.at(90, -1));

    assertThat(SECOND.paint(asSecond)).isEqualTo(FIRST.paint(asFirst));
  }

  @Test
  void theBarsShowLifePowerAndTime() {
    Match match = Bouts.standing(Entrant.of(EMBER), Entrant.of(ANVIL));
    match.player(1).life = match.player(1).lifeMax / 2;
    match.player(2).life = 1;
    match.world().second.power = match.world().second.powerMax;
    IntStream.range(0, 33 * 60).forEach(tick -> match.tick());

    byte[] picture = FIRST.paint(match);

    assertThat(columns(picture, LIFE_ROW, Shade.OWN_BODY)).hasSize(21).startsWith(0);
    assertThat(columns(picture, LIFE_ROW, Shade.FOE_BODY)).containsExactly(SIZE - 1);
    assertThat(columns(picture, POWER_ROW, Shade.OWN_ATTACK)).isEmpty();
    assertThat(columns(picture, POWER_ROW, Shade.FOE_ATTACK)).hasSize(41).endsWith(SIZE - 1);
    assertThat(columns(picture, TIMER_ROW, Shade.TIMER)).hasSizeBetween(56, 57);
  }

  @Test
  void anAttackBoxShowsForAsLongAsItIsOut() {
    Match match = Bouts.standing(Entrant.of(EMBER), Entrant.of(ANVIL));
    match.setKeys(1, Keys.X);
    int ticksOut = 0;

    for (int tick = 0; tick < 30; tick++) {
      match.tick();
      boolean out = match.player(1).body.pose.attackBoxes().length > 0;
      assertThat(columnsOnStage(FIRST.paint(match), Shade.OWN_ATTACK).isEmpty()).isEqualTo(!out);
      assertThat(columnsOnStage(SECOND.paint(match), Shade.FOE_ATTACK).isEmpty()).isEqualTo(!out);
      ticksOut += out ? 1 : 0;
    }

    assertThat(ticksOut).isPositive();
  }

  @Test
  void aProjectileShowsAheadOfItsOwner() {
    Match match = Bouts.standing(Entrant.of(EMBER).at(-120, 1), Entrant.of(ANVIL).at(120, -1));
    for (int keys : new int[] {Keys.DOWN, Keys.DOWN | Keys.RIGHT, Keys.RIGHT, Keys.X, Keys.NONE}) {
      match.setKeys(1, keys);
      IntStream.range(0, 3).forEach(tick -> match.tick());
    }
    IntStream.range(0, 25).forEach(tick -> match.tick());

    byte[] picture = FIRST.paint(match);

    assertThat(match.player(1).family.projectiles.get(0).isArmed()).isTrue();
    int front = columnsOnStage(picture, Shade.OWN_BODY).stream().reduce(0, Math::max);
    assertThat(columnsOnStage(picture, Shade.OWN_ATTACK)).isNotEmpty().allMatch(x -> x > front);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e300, -500, 500, 1e300})
  void aPlayerOutOfSightLeavesAMark(double far) {
    Match match = Bouts.standing(Entrant.of(EMBER), Entrant.of(ANVIL));
    match.player(2).x = far;
    match.player(2).y = far;

    assertThat(columnsOnStage(FIRST.paint(match), Shade.FOE_GHOST)).isNotEmpty();
    assertThat(Painter.forPeople(GRAY).paint(match)).hasSize(SIZE * SIZE);
  }

  @Property(seed = "1", tries = 25)
  void aPainterOverwritesAllOfItsBytesAndNoOthers(
      @ForAll @IntRange(min = 32, max = 1280) int width,
      @ForAll @IntRange(min = 24, max = 960) int height,
      @ForAll boolean gray,
      @ForAll boolean forPeople) {
    var format = new Format(width, height, gray ? 1 : 3);
    Painter painter = forPeople ? Painter.forPeople(format) : Painter.forAgent(format, 2);
    Bout bout = Bouts.betweenBots();
    IntStream.range(0, width).forEach(tick -> bout.tick());
    var actual = new byte[format.size() + 10];
    Arrays.fill(actual, (byte) 77);
    byte[] expected = actual.clone();
    System.arraycopy(painter.paint(bout.match()), 0, expected, 5, format.size());

    painter.paint(bout.match(), actual, 5);

    assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
  }

  @Test
  void paintingLeavesTheMatchAsItWas() {
    Bout watched = Bouts.betweenBots();
    Bout unseen = Bouts.betweenBots();
    Painter scene = Painter.forPeople(Format.rgb(32, 24));

    while (!watched.match().isOver()) {
      scene.paint(watched.match());
      SECOND.paint(watched.match());
      watched.tick();
      unseen.tick();
    }

    assertThat(watched.match().result()).isEqualTo(unseen.match().result());
  }

  @Test
  void anAgentsPictureAllocatesNothing() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Bout bout = Bouts.betweenBots();
    byte[] picture = FIRST.paint(bout.match());
    int paintsThatAllocated = 0;

    for (int tick = 0; tick < 1000; tick++) {
      bout.tick();
      long before = threads.getCurrentThreadAllocatedBytes();
      FIRST.paint(bout.match(), picture, 0);
      paintsThatAllocated += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
    }

    // The JVM itself allocates now and then, as it loads and compiles.
    assertThat(paintsThatAllocated).isLessThan(10);
  }

  @Test
  void aBadSizeSideOrArrayIsRefused() {
    Match match = Bouts.betweenBots().match();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Format.rgb(31, 24))
        .withMessage("a picture must be from 32x24 to 1280x960 pixels, not 31x24");
    assertThatIllegalArgumentException().isThrownBy(() -> Format.gray(1280, 961));
    assertThatIllegalArgumentException().isThrownBy(() -> Painter.forAgent(GRAY, 3));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> FIRST.paint(match, new byte[GRAY.size()], 1));
  }

  private static List<Integer> columnsOnStage(byte[] picture, Shade shade) {
    return IntStream.range(FIRST_STAGE_ROW, SIZE)
        .boxed()
        .flatMap(row -> columns(picture, row, shade).stream())
        .toList();
  }

  private static List<Integer> columns(byte[] picture, int row, Shade shade) {
    return IntStream.range(0, SIZE)
        .filter(column -> picture[row * SIZE + column] == shade.gray)
        .boxed()
        .toList();
  }
}
