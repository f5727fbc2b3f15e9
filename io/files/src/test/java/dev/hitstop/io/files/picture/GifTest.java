package dev.hitstop.io.files.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.fight.Match;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

class GifTest {
  private static final Format FORMAT = Format.rgb(64, 48);

  /** What a viewer shows, and for how many hundredths of a second. */
  private record Frame(List<Integer> pixels, int delay) {}

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Bout bout = Bouts.betweenBots();

  @Test
  void itShowsEverySecondTickOfItsRangeAsPainted() throws IOException {
    Painter painter = Painter.forAgent(FORMAT, 1);
    var expected = new ArrayList<List<Integer>>();

    try (var gif = new Gif(out, painter, 301, 900)) {
      for (int tick = 1; tick <= 1000; tick++) {
        bout.tick();
        gif.add(bout.match());
        List<Integer> picture = pixels(painter.paint(bout.match()));
        boolean isNew = expected.isEmpty() || !picture.equals(expected.get(expected.size() - 1));
        if (tick >= 301 && tick <= 900 && tick % 2 == 1 && isNew) {
          expected.add(picture);
        }
      }
    }

    assertThat(expected.size()).isGreaterThan(100);
    assertThat(frames().stream().map(Frame::pixels).toList().equals(expected)).isTrue();
  }

  @Test
  void sixHundredTicksLastTenSecondsInFramesThatBrowsersDoNotSlow() throws IOException {
    film(pattern((tick, at) -> tick), 600);

    List<Integer> delays = frames().stream().map(Frame::delay).toList();

    assertThat(delays).hasSize(300).containsOnly(3, 4);
    assertThat(delays.stream().mapToInt(delay -> delay).sum()).isEqualTo(1000);
  }

  @Test
  void aStillPictureIsOneLongFrame() throws IOException {
    film(pattern((tick, at) -> 7), 120);

    assertThat(frames()).extracting(Frame::delay).containsExactly(200);
  }

  @Test
  void coloursPastThePaletteBecomeNearOnes() throws IOException {
    // Red grows across the picture and green down it, in 3,072 colours.
    Painter painter =
        pattern((tick, at) -> at % 3 == 0 ? at / 3 % 64 * 4 : at % 3 == 1 ? at / 192 * 4 : 9);
    film(painter, 1);

    List<Integer> shown = frames().get(0).pixels();
    List<Integer> painted = pixels(painter.paint(bout.match()));

    assertThat(shown.stream().distinct().count()).isEqualTo(255);
    for (int i = 0; i < shown.size(); i++) {
      assertThat(shown.get(i) >> 16).isCloseTo(painted.get(i) >> 16, within(16));
      assertThat(shown.get(i) >> 8 & 0xFF).isCloseTo(painted.get(i) >> 8 & 0xFF, within(16));
    }
  }

  @Test
  void framesGoOutBeforeTheEnd() throws IOException {
    try (var gif = new Gif(out, pattern((tick, at) -> tick * at))) {
      for (int tick = 0; tick < 3; tick++) {
        bout.tick();
        gif.add(bout.match());
      }

      assertThat(out.size()).isGreaterThan(256);
    }
  }

  @Test
  void aRangeThatIsNeverReachedWritesNothing() throws IOException {
    try (var gif = new Gif(out, Painter.forPeople(FORMAT), 50, 60)) {
      bout.tick();
      gif.add(bout.match());

      assertThat(gif.isEmpty()).isTrue();
    }
    assertThat(out.size()).isZero();
  }

  private void film(Painter painter, int ticks) throws IOException {
    try (var gif = new Gif(out, painter)) {
      for (int tick = 0; tick < ticks; tick++) {
        bout.tick();
        gif.add(bout.match());
      }
    }
  }

  /** Paints each byte by the tick and its place. */
  private static Painter pattern(IntBinaryOperator value) {
    return new Painter() {
      @Override
      public Format format() {
        return FORMAT;
      }

      @Override
      public void paint(Match match, byte[] into, int offset) {
        for (int at = 0; at < FORMAT.size(); at++) {
          into[offset + at] = (byte) value.applyAsInt(match.ticks(), at);
        }
      }
    };
  }

  private static List<Integer> pixels(byte[] rgb) {
    return IntStream.iterate(0, at -> at < rgb.length, at -> at + 3)
        .mapToObj(at -> (rgb[at] & 0xFF) << 16 | (rgb[at + 1] & 0xFF) << 8 | (rgb[at + 2] & 0xFF))
        .toList();
  }

  private List<Frame> frames() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(out.toByteArray())));
    int width = reader.getWidth(0);
    var screen = new int[width * reader.getHeight(0)];
    var frames = new ArrayList<Frame>();
    for (int i = 0; i < reader.getNumImages(true); i++) {
      var tree =
          (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
      int left = number(tree, "ImageDescriptor", "imageLeftPosition");
      int top = number(tree, "ImageDescriptor", "imageTopPosition");
      BufferedImage image = reader.read(i);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          if (image.getRGB(x, y) >>> 24 != 0) {
            screen[(top + y) * width + left + x] = image.getRGB(x, y) & 0xFFFFFF;
          }
        }
      }
      int delay = number(tree, "GraphicControlExtension", "delayTime");
      frames.add(new Frame(Arrays.stream(screen).boxed().toList(), delay));
    }
    return frames;
  }

  private static int number(IIOMetadataNode tree, String node, String attribute) {
    var found = (IIOMetadataNode) tree.getElementsByTagName(node).item(0);
    return Integer.parseInt(found.getAttribute(attribute));
  }
}
