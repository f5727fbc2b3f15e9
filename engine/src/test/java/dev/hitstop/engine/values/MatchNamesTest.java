package dev.hitstop.engine.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MatchNamesTest {
  @Test
  void theManualHasEveryName() throws IOException {
    String manual = Files.readString(Path.of("../docs/training.md"));

    assertThat(MatchValues.names().asHost().names())
        .hasSizeGreaterThan(80)
        .map(name -> name.replaceAll("^(my|foe|p1|p2)_|\\.[xyz]$", ""))
        .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
  }
}
