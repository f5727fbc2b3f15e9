package dev.hitstop.io.files.sprite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.io.files.CharacterFolder;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.RawFile;
import dev.hitstop.io.files.sprite.Directory.Entry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sprites of one character, in one of its palettes. Immutable. */
public final class Sprites {
  /** Those of a character that has no sprite file. */
  public static final Sprites NONE = new Sprites(Directory.EMPTY, Map.of(), 1);

  private static final int MAX_MEGABYTES = 64;
  private static final int MAX_PALETTE_NUMBER = 12;
  private static final byte[] SIGNATURE = "ElecbyteSpr\0".getBytes(ISO_8859_1);
  private static final int MAJOR_VERSION = 15;

  private final Directory directory;
  private final Map<Integer, Palette> choices;
  private final @Nullable Palette chosen;
  private final Map<Long, Sprite> byNumbers = new LinkedHashMap<>();

  private Sprites(Directory directory, Map<Integer, Palette> choices, int palette) {
    this.directory = directory;
    this.choices = choices;
    this.chosen = choices.getOrDefault(palette, choices.get(1));
    for (Entry entry : directory.entries()) {
      byNumbers.putIfAbsent(
          key(entry.label().group(), entry.label().image()),
          new Sprite(entry.label(), entry.bitmap(), () -> colours(entry.palette())));
    }
  }

  /**
   * Reads the sprite file that a character's DEF names, in palette 1. The folder may then be
   * closed.
   *
   * @return {@link #NONE} if it names none, or one that does not exist
   * @throws ContentException if the file is damaged or over a limit
   */
  public static Sprites of(CharacterFolder folder) {
    SourceFile definition = folder.definition().decodeAlone();
    Section files = Section.first(Section.of(definition, new Problems(false)), "files", definition);
    Optional<RawFile> file = folder.find(files.text("sprite", ""), MAX_MEGABYTES);
    if (file.isEmpty()) {
      return NONE;
    }
    Directory directory = directory(file.get());
    return new Sprites(
        directory,
        directory.version().equals("1") ? paletteFiles(folder, files) : directory.choices(),
        1);
  }

  /**
   * Reads an SFF file by itself.
   *
   * @throws ContentException if it is damaged or over a limit
   */
  public static Sprites read(RawFile file) {
    Directory directory = directory(file);
    return new Sprites(directory, directory.choices(), 1);
  }

  /** The same sprites in another of the character's palettes, or in the first if it lacks that. */
  public Sprites withPalette(int number) {
    return new Sprites(directory, choices, number);
  }

  /** Of two sprites with the same numbers, the first counts. */
  public Optional<Sprite> find(int group, int image) {
    return Optional.ofNullable(byNumbers.get(key(group, image)));
  }

  /** In the order of the file. */
  public List<Sprite> all() {
    return List.copyOf(byNumbers.values());
  }

  /** The SFF version: "1", "2.0" or "2.01". It is empty for {@link #NONE}. */
  public String version() {
    return directory.version();
  }

  private static long key(int group, int image) {
    return (long) group << Integer.SIZE | Integer.toUnsignedLong(image);
  }

  /** Colours are compared, since some editors give every sprite a copy of the one palette. */
  private int[] colours(Palette own) {
    int[] colours = own.colours();
    return chosen != null
            && directory.body().stream().anyMatch(body -> Arrays.equals(body.colours(), colours))
        ? chosen.colours()
        : colours;
  }

  private static Directory directory(RawFile raw) {
    Region file = Region.of(raw);
    if (file.length() < SIGNATURE.length
        || !Arrays.equals(file.copy(0, SIGNATURE.length), SIGNATURE)) {
      throw new ContentException(raw.displayPath() + ": not an SFF file");
    }
    return switch (file.u8(MAJOR_VERSION)) {
      case 1 -> SffV1.read(file);
      case 2 -> SffV2.read(file);
      default -> throw file.damaged("has the unknown SFF version " + file.u8(MAJOR_VERSION));
    };
  }

  /** The .act files of the keys pal1 to pal12. */
  private static Map<Integer, Palette> paletteFiles(CharacterFolder folder, Section files) {
    var palettes = new HashMap<Integer, Palette>();
    for (int number = 1; number <= MAX_PALETTE_NUMBER; number++) {
      try {
        RawFile act = folder.find(files.text("pal" + number, "")).orElse(null);
        if (act != null) {
          var colours = new RawFile(act.displayPath(), Region.of(act).copy(0, Palette.RGB_BYTES));
          palettes.put(number, new Palette(Region.of(colours), Palette.Layout.RGB_REVERSED));
        }
      } catch (ContentException unusable) {
        // As if it were missing: the sprites have colours of their own.
      }
    }
    return palettes;
  }
}
