package dev.hitstop.io.server.viewer;

import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.files.sprite.SffFiles;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.telemetry.TelemetryServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A server, fighters and replays for the viewer's tests. */
final class Samples {
  private Samples() {}

  static TelemetryServer serve(Path characters) throws IOException {
    var library = new Library(List.of(characters), new FighterLoader());
    return TelemetryServer.start(Access.loopback(), 0, library, new ViewerRoutes(library)::addTo);
  }

  /** Writes a fighter that has only the common states, and always shows sprite 0,0. */
  static Path fighter(Path folder, String name, byte[] sprites) throws IOException {
    Files.createDirectories(folder);
    var commands = new StringBuilder();
    for (String command : List.of("holdfwd", "holdback", "holdup", "holddown", "recovery")) {
      commands.append("[Command]\nname = \"%s\"\ncommand = s\n".formatted(command));
    }
    Files.writeString(folder.resolve("a.cns"), commands + "[Statedef -1]\n");
    Files.writeString(folder.resolve("a.air"), "[Begin Action 0]\n0,0, 0,-60, -1\n");
    Files.write(folder.resolve("a.sff"), sprites);
    Files.writeString(
        folder.resolve("a.def"),
        """
        [Info]
        name = "%s"
        [Files]
        cmd = a.cns
        cns = a.cns
        anim = a.air
        sprite = a.sff
        """
            .formatted(name));
    return folder;
  }

  /** Its palette n has a red of 10 n, and its sprite 0,0 is a square with a blue of 200. */
  static SffFiles.V2 square(int side) {
    var pixels = new byte[side * side];
    Arrays.fill(pixels, (byte) 200);
    return new SffFiles.V2(0)
        .palette(1, 1, 10, 0)
        .sprite(side, side, SffFiles.RAW, 8, pixels)
        .palette(1, 2, 20, 0);
  }

  /** A recording match between two bots, played for so many ticks or to its end. */
  static Match play(String first, String second, int ticks) {
    var loader = new FighterLoader();
    var match =
        new Match(MatchSettings.of(loader.load(first), loader.load(second), Stages.bundled()), 1);
    match.record(new KeyLog());
    AgentType bot = AgentType.parse("bot");
    List<Agent> agents = List.of(bot.create(match, 1), bot.create(match, 2));
    while (match.ticks() < ticks && !match.isOver()) {
      match.setKeys(1, agents.get(0).keys(match, 1));
      match.setKeys(2, agents.get(1).keys(match, 2));
      match.tick();
    }
    return match;
  }

  static byte[] replay(Match match) {
    return Replay.of(match, "bot", "bot").toBytes();
  }
}
