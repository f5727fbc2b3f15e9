package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterDialectTest {
  @TempDir private Path folder;

  // The documents make a power of a negative integer a float, and spread bottom.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mugen-b1  | -2 ** 2 / 8          | false
          mugen2002 | -2 ** 2 / 8          | true
          mugen-b1  | !(Parent, Time)      | true
          mugen2002 | !(Parent, Time)      | false
          mugen     | IfElse(1, 1, Time/0) | true
          mugen2002 | IfElse(1, 1, Time/0) | false
          """)
  void aCharacterPlaysByTheRulesOfTheChosenDialect(String dialect, String trigger, boolean fires)
      throws IOException {
    String fighter =
        TinyFighter.write(folder, "Tiny", "type = ChangeAnim\nvalue = 4242\ntrigger1 = " + trigger);

    Run run = Run.hitstop("fight", fighter, "--dialect", dialect, "--max-ticks", "5");

    assertThat(run.out()).startsWith("Tiny");
    assertThat(run.err().contains("changed to action 4242")).as(run.err()).isEqualTo(fires);
  }
}
