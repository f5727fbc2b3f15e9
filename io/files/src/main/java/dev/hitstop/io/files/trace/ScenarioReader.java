package dev.hitstop.io.files.trace;

import static java.nio.file.FileVisitOption.FOLLOW_LINKS;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.RawFile;
import dev.hitstop.io.files.Stages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads scenario folders: {@code scenario.json} and {@code inputs.csv}. It loads a fighter once.
 */
public final class ScenarioReader {
  private static final String SETTINGS = "scenario.json";

  /** What TicksPerSecond gives in the recordings of M.U.G.E.N. */
  private static final int RECORDING_SPEED = 1000;

  private final ObjectMapper json = new ObjectMapper();
  private final Map<Path, Fighter> fighters = new HashMap<>();
  private final FighterLoader loader;
  private final @Nullable Path content;

  /**
   * @param content what the paths in a scenario are relative to; if null, the nearest folder above
   *     the scenario in which its stage exists
   */
  public ScenarioReader(FighterLoader loader, @Nullable Path content) {
    this.loader = loader;
    this.content = content;
  }

  /** The folder if it is a scenario, or else the scenarios up to two levels inside it. */
  public static List<Path> find(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new ContentException(folder + ": no such folder");
    }
    try (Stream<Path> inside = Files.walk(folder, 2, FOLLOW_LINKS)) {
      List<Path> found =
          inside.filter(path -> Files.isRegularFile(path.resolve(SETTINGS))).sorted().toList();
      if (found.isEmpty()) {
        throw new ContentException(folder + ": not a scenario; it has no " + SETTINGS);
      }
      return found;
    } catch (IOException | UncheckedIOException e) {
      throw new ContentException(folder + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * @throws ContentException if the scenario, or anything that it names, is missing or broken
   */
  public Scenario read(Path folder) {
    Path file = folder.resolve(SETTINGS);
    try {
      JsonNode scenario = json.readTree(RawFile.read(file).decodeAlone().text());
      MatchSettings settings = settings(scenario, base(folder, field(scenario, "stage").asText()));
      int[] players =
          field(scenario, "players")
              .valueStream()
              .mapToInt(player -> integer(player, "slot"))
              .toArray();
      var inputs = new Inputs(folder.resolve("inputs.csv"), integer(scenario, "ticks"));
      int[][] keys = IntStream.of(players).mapToObj(inputs::keys).toArray(int[][]::new);
      return new Scenario(name(folder), settings, players, keys, inputs.random());
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new ContentException(file + line + ": " + e.getOriginalMessage(), e);
    } catch (IllegalArgumentException e) {
      throw new ContentException(file + ": " + e.getMessage(), e);
    }
  }

  private Path base(Path folder, String stage) {
    Path base = content;
    for (Path above = folder.toAbsolutePath().normalize();
        base == null && above != null;
        above = above.getParent()) {
      base = Files.exists(above.resolve(stage)) ? above : null;
    }
    if (base == null) {
      throw new IllegalArgumentException(
          "cannot find " + stage + "; name the folder that holds it with --content");
    }
    return base;
  }

  private MatchSettings settings(JsonNode scenario, Path base) {
    Team.Mode mode = teamMode(scenario);
    List<List<Entrant>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    for (JsonNode player : field(scenario, "players")) {
      int slot = integer(player, "slot");
      List<Entrant> side = sides.get(Math.floorMod(slot - 1, 2));
      if ((slot - 1) / 2 != side.size() || slot < 1) {
        throw new IllegalArgumentException(
            "the players' slots must count up from 1, but one is " + slot);
      }
      side.add(entrant(player, base));
    }
    MatchSettings settings =
        MatchSettings.of(
                new Team(mode, sides.get(0)),
                new Team(mode, sides.get(1)),
                Stages.load(base.resolve(field(scenario, "stage").asText())))
            .withRoundTime(integer(scenario, "roundtime"))
            .withRoundsToWin(integer(scenario, "roundstowin"))
            .withGameSpeed(RECORDING_SPEED)
            .withMaxTicks(Integer.MAX_VALUE);
    return scenario.hasNonNull("camerax")
        ? settings.withCameraX(real(scenario, "camerax"))
        : settings;
  }

  private Entrant entrant(JsonNode player, Path base) {
    Fighter fighter =
        fighters.computeIfAbsent(
            base.resolve(field(player, "def").asText()), loader.withContent(base)::load);
    Entrant entrant =
        Entrant.of(fighter)
            .at(real(player, "x"), integer(player, "facing"))
            .withPower(player.hasNonNull("power") ? integer(player, "power") : 0)
            .withAiLevel(player.hasNonNull("ailevel") ? integer(player, "ailevel") : 0);
    return player.hasNonNull("life") ? entrant.withLife(integer(player, "life")) : entrant;
  }

  /** Its group and its own name. */
  private static String name(Path folder) {
    Path whole = folder.toAbsolutePath().normalize();
    int steps = whole.getNameCount();
    return whole.subpath(Math.max(0, steps - 2), steps).toString().replace('\\', '/');
  }

  private static Team.Mode teamMode(JsonNode scenario) {
    String name = scenario.path("teammode").asText("single");
    return Stream.of(Team.Mode.values())
        .filter(mode -> mode.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"teammode\" must be single, simul or turns, not \"" + name + "\""));
  }

  private static double real(JsonNode object, String key) {
    JsonNode value = field(object, key);
    if (!value.isNumber()) {
      throw new IllegalArgumentException("\"" + key + "\" must be a number, not " + value);
    }
    return value.asDouble();
  }

  private static int integer(JsonNode object, String key) {
    JsonNode value = field(object, key);
    if (!value.canConvertToExactIntegral() || !value.canConvertToInt()) {
      throw new IllegalArgumentException("\"" + key + "\" must be a whole number, not " + value);
    }
    return value.asInt();
  }

  private static JsonNode field(JsonNode object, String key) {
    if (!object.hasNonNull(key)) {
      throw new IllegalArgumentException("\"" + key + "\" is missing");
    }
    return object.get(key);
  }
}
