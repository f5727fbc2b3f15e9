package dev.hitstop.io.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hitstop.io.files.Shared;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final String DRIFT = "type = PosAdd\ntrigger1 = GameTime = 123\nx = 1";

  @TempDir Path folder;

  @Test
  void itPrintsWhatTheFightDidAndThatItVerified() throws IOException {
    JsonNode fight = json(record("--seed", "9", "--p2", "ai:3", "--dialect", "mugen", "--json"));

    Run replay = replay("--json");

    var printed = (ObjectNode) json(replay);
    assertThat(replay.exitCode()).isZero();
    assertThat(printed.get("verified").asBoolean()).isTrue();
    assertThat(
            printed
                .without(List.of("verified", "finished", "first_bad_tick", "changes"))
                .toString())
        .isEqualTo(fight.toString());
    assertThat(replay().out()).contains("Ember (bot)  vs  Anvil (ai:3)", "Round 2", "Verified");
  }

  @Test
  void communityCharactersVerifyInAnotherProcessAndFolderUnlessAByteIsChanged() throws Exception {
    Path content = Path.of("").toAbsolutePath().relativize(Shared.path("content").toAbsolutePath());
    Run fight =
        record(
            content.resolve("community/levi").toString(),
            content.resolve("community/pingu").toString(),
            "--content=" + content,
            "--p1=ai",
            "--p2=ai",
            "--time=20",
            "--json");

    Run whole = OtherProcess.run(folder, Hitstop.class, "replay", "match.replay", "--json");
    byte[] bytes = Files.readAllBytes(file());
    bytes[bytes.length / 2] ^= 1;
    Files.write(file(), bytes);
    Run altered = replay();

    assertThat(whole.exitCode()).as(whole.err()).isZero();
    assertThat(json(whole).get("checksum")).isEqualTo(json(fight).get("checksum"));
    assertThat(altered.exitCode()).isEqualTo(1);
    assertThat(altered.err()).contains("match.replay", "damaged").hasLineCount(1);
  }

  @Test
  void aChangedCharacterIsNamedWithItsFileAndTheFirstTickThatDiffers() throws IOException {
    record(tiny("a", DRIFT), "anvil", "--time=1");
    tiny("a", DRIFT.replace("x = 1", "x = 2"));

    Run replay = replay("--json");

    assertThat(replay.exitCode()).isEqualTo(1);
    assertThat(json(replay).get("verified").asBoolean()).isFalse();
    // GameTime is 0 on the first tick.
    assertThat(json(replay).get("first_bad_tick").asInt()).isEqualTo(124);
    assertThat(replay.err()).contains("Tiny (", "has changed: tiny.cns", "on tick 124");
  }

  @Test
  void aChangeThatTheMatchDoesNotShowStillFailsButLineEndsAreNoChange() throws IOException {
    record(tiny("a", DRIFT), "anvil", "--time=1");
    Path code = folder.resolve("a/tiny.cns");

    Files.writeString(code, Files.readString(code).replace("\n", "\r\n"));
    Run resaved = replay();
    Files.writeString(code, "[Statedef 9999]\n", APPEND);
    Run changed = replay();

    assertThat(resaved.exitCode()).isZero();
    assertThat(changed.exitCode()).isEqualTo(1);
    assertThat(changed.out()).contains("a fighter has changed, though the match is the same");
  }

  @Test
  void aFighterThatHasMovedIsFoundUnderCharsAndAnUnchangedCopyIsPreferred() throws IOException {
    record(tiny("old/chars/tiny", DRIFT), "anvil", "--time=1");
    Path moved = Files.move(folder.resolve("old/chars"), folder.resolve("new"));

    Run lost = replay();
    tiny("other/tiny", DRIFT + "0");
    Run found = replay("--chars", folder.resolve("other").toString(), "--chars", moved.toString());
    Files.move(moved.resolve("tiny"), folder.resolve("tiny"));
    Run beside = replay();

    assertThat(lost.exitCode()).isEqualTo(1);
    assertThat(lost.err()).contains("tiny.def", "--chars").hasLineCount(1);
    assertThat(found.exitCode()).as(found.err()).isZero();
    assertThat(beside.exitCode()).as(beside.err()).isZero();
  }

  @Test
  void aFighterIsFoundUnderCharsThoughItsFolderHasAnotherName() throws IOException {
    record(Path.of(tiny("mine", DRIFT)).getParent().toString(), "anvil", "--time=1");
    Path chars = Files.createDirectories(folder.resolve("mugen/chars"));
    Files.move(folder.resolve("mine"), chars.resolve("Tiny v2"));

    Run found = replay("--chars", folder.resolve("mugen").toString());

    assertThat(found.exitCode()).as(found.err()).isZero();
  }

  @Test
  void commonStatesThatAreLeftBehindAreAskedFor() throws IOException {
    Path data = Files.createDirectories(folder.resolve("mugen/data"));
    Files.writeString(data.resolve("common1.cns"), "[Statedef 0]\n");
    record(tiny("a", DRIFT), "anvil", "--max-ticks=9", "--content=" + data.getParent());
    Path moved = Files.move(data.getParent(), folder.resolve("elsewhere"));

    assertThat(replay().err()).contains("Tiny had another common1.cns", "--content");
    assertThat(replay("--content=" + moved).exitCode()).isZero();
  }

  @Test
  void aMatchThatIsStuckInALoopLeavesAReplayThatFailsAlike() throws IOException {
    String loop =
        """
        type = ChangeState
        trigger1 = GameTime = 50
        value = 77
        [Statedef 77]
        [State 77]
        type = ChangeState
        trigger1 = 1
        value = 77
        """;
    Run fight = record(tiny("a", loop));

    Run replay = replay();

    assertThat(fight.exitCode()).isEqualTo(1);
    assertThat(replay.exitCode()).isZero();
    assertThat(replay.out()).contains("stuck in a loop", "Verified: the same for 51 ticks");
  }

  @Test
  void anInterruptedFightLeavesAReplayOfWhatWasPlayed() throws Exception {
    try (var fight =
        OtherProcess.start(folder, Hitstop.class, "fight", "--rate=60", "--record=match.replay")) {
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> Files.readString(fight.out()).contains("Round 1"));
      fight.process().destroy();
      assertThat(fight.await().out()).doesNotContain("draw");
    }

    JsonNode replay = json(replay("--json"));

    assertThat(replay.get("verified").asBoolean()).isTrue();
    assertThat(replay.get("finished").asBoolean()).isFalse();
  }

  @Test
  void itWritesAGifOfTheTicksAskedFor() throws IOException {
    record("--time=1");
    Path gif = folder.resolve("match.gif");

    Run run = replay("--gif", gif.toString(), "--from=200", "--to=210", "--size=160x120");

    BufferedImage first = ImageIO.read(gif.toFile());
    assertThat(run.out()).contains("Verified");
    assertThat(List.of(first.getWidth(), first.getHeight())).containsExactly(160, 120);
    assertThat(replay("--gif", gif.toString(), "--from=999999").exitCode()).isEqualTo(2);
    assertThat(replay("--gif", file().toString()).err()).contains("overwrite the replay");
    assertThat(replay("--from=2").err()).contains("need --gif");
  }

  @Test
  void aBadPlaceForAReplayIsRefusedBeforeTheMatch() {
    Run run = Run.hitstop("fight", "--record", folder.resolve("no/such.replay").toString());

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(replay().err()).contains("no such file");
  }

  @Test
  void aReplayCannotTakeThePlaceOfTheEvents() {
    assertThat(record("--events", file().toString()).exitCode()).isEqualTo(2);
  }

  private String tiny(String place, String controller) throws IOException {
    return TinyFighter.write(folder.resolve(place), "Tiny", controller);
  }

  private Path file() {
    return folder.resolve("match.replay");
  }

  private Run record(String... args) {
    return hitstop(List.of("fight", "--record", file().toString()), args);
  }

  private Run replay(String... args) {
    return hitstop(List.of("replay", file().toString()), args);
  }

  private static Run hitstop(List<String> start, String... args) {
    return Run.hitstop(Stream.concat(start.stream(), Stream.of(args)).toArray(String[]::new));
  }

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }
}
