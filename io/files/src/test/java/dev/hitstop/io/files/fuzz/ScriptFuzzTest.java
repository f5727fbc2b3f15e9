package dev.hitstop.io.files.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.script.StageReader;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.io.files.TextDecoder;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes, as one of a fighter's texts or as a stage, pass a {@link Trial}. */
class ScriptFuzzTest {
  @MethodSource("states")
  @FuzzTest
  void cns(byte[] file) {
    MugenDialect dialect = MugenDialect.values()[file.length % MugenDialect.values().length];
    Trial.of(Texts.TINY.withCns(TextDecoder.decodeAlone(file)), dialect);
  }

  @MethodSource("commands")
  @FuzzTest
  void cmd(byte[] file) {
    Trial.of(Texts.TINY.withCmd(TextDecoder.decodeAlone(file)), MugenDialect.MUGEN_B1);
  }

  @MethodSource("actions")
  @FuzzTest
  void air(byte[] file) {
    Trial.of(Texts.TINY.withAir(TextDecoder.decodeAlone(file)), MugenDialect.MUGEN_B1);
  }

  @MethodSource("stages")
  @FuzzTest
  void stageDef(byte[] file) {
    var problems = new Problems(true);
    Stage stage =
        StageReader.read(new SourceFile("a.def", TextDecoder.decodeAlone(file)), problems);
    Trial.requireLocated(problems.all());
    if (!problems.hasErrors()) {
      Trial.play(Texts.TINY.compile(MugenDialect.MUGEN_B1, new Problems(false)), stage);
    }
  }

  /** The generated ones bring in the controllers and triggers that no bundled fighter uses. */
  static Stream<byte[]> states() {
    var generator = new Generator(new Random(1));
    return Stream.concat(
        Seeds.pieces(
            "Statedef", "ember/ember.cns", "ember/states/specials.cns", "anvil/states/throws.cns"),
        Vocabulary.CONTROLLERS.stream()
            .map(type -> ("[Statedef 200]\n" + generator.controller(type)).getBytes(UTF_8)));
  }

  static Stream<byte[]> commands() {
    return Seeds.pieces("(Command|Statedef)", "ember/ember.cmd", "anvil/anvil.cmd");
  }

  static Stream<byte[]> actions() {
    return Seeds.pieces("Begin Action", "ember/ember.air", "data/fightfx.air");
  }

  static Stream<byte[]> stages() {
    return Seeds.whole("data/stage.def");
  }
}
