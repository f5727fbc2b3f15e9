package dev.hitstop.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.program.Step;
import dev.hitstop.io.files.trace.Scenario;
import dev.hitstop.io.files.trace.ScenarioReader;
import dev.hitstop.io.files.trace.TraceWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No trace can tell Hitstop's common states and effects from M.U.G.E.N's own. */
class BuiltInCommonStatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "traces/basic",
        "traces/kfm",
        "traces/probe",
        "traces/measure",
        "traces/community",
        "peer/kfm"
      })
  void giveTheSameTracesAsElecbytes(String group) throws IOException {
    Path content = Shared.path("");
    FighterLoader loader = new FighterLoader().withContent(content);
    var elecbytes = new ScenarioReader(loader, content);
    var builtIn = new ScenarioReader(loader.withBuiltInCommon(), content);
    List<Path> scenarios = ScenarioReader.find(Shared.path(group));

    assertThat(scenarios).isNotEmpty();
    for (Path scenario : scenarios) {
      String[] expected = rows(elecbytes.read(scenario));
      String[] actual = rows(builtIn.read(scenario));
      int row = Arrays.mismatch(actual, expected);
      if (row >= 0) {
        fail("%s:%n%s%nshould be%n%s", scenario, rowOf(actual, row), rowOf(expected, row));
      }
    }
  }

  /** Otherwise the test above would compare a file with itself. */
  @Test
  void areUsedInsideAMugenFolderOnlyWhenAskedFor() {
    Path character = Shared.path("content/elecbyte/chars/kfm");
    FighterLoader loader = new FighterLoader().withContent(Shared.path(""));

    assertThat(fileOfWalking(loader.load(character))).contains("elecbyte");
    assertThat(fileOfWalking(loader.withBuiltInCommon().load(character)))
        .isEqualTo("bundled/data/common1.cns");
  }

  private static String fileOfWalking(Fighter fighter) {
    Step first = fighter.state(20).program().steps().get(0);
    return first.file();
  }

  private static String[] rows(Scenario scenario) throws IOException {
    var trace = new StringBuilder();
    TraceWriter.write(scenario, scenario.start(), trace);
    return trace.toString().lines().toArray(String[]::new);
  }

  private static String rowOf(String[] trace, int row) {
    return row < trace.length ? trace[row] : "the end";
  }
}
