package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import javax.management.JMException;
import org.junit.jupiter.api.Test;

class QuickCodeTest {
  @Test
  void hotSpotHasTheAdviceOnlyWhileItIsOpen() throws JMException {
    try (var unused = new QuickCode(true)) {
      assertThat(QuickCode.command("compilerDirectivesPrint"))
          .contains("Linker$State", "Exclude:true");
    }

    assertThat(QuickCode.command("compilerDirectivesPrint")).doesNotContain("Linker$State");
  }

  @Test
  void theAdviceNamesTheClassesThatTheLinkerMakes() throws JMException {
    Fighter ember = new FighterLoader().load("ember");

    new Match(MatchSettings.of(ember, ember, Stages.bundled()).withLinking(Linking.ALWAYS), 1)
        .tick();

    assertThat(QuickCode.command("vmClassHierarchy", "-i").lines())
        .anyMatch(line -> line.contains(QuickCode.LINKED_CLASSES));
    // This also keeps the classes from being unloaded before they are listed.
    assertThat(ember.minusOne().program().isLinked()).isTrue();
  }
}
