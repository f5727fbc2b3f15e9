package dev.hitstop.io.files.fuzz;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.script.FighterCompiler;
import dev.hitstop.engine.script.FighterSources;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.List;

/** A fighter's files. Its CNS has both constants and states. */
record Texts(String def, String cns, String cmd, String air, String common) {
  /** As small as a fighter can be that still moves, hits and reads a command. */
  static final Texts TINY =
      new Texts(
          "[Info]\nname = Tiny\nmugenversion = 1.1\n",
          "",
          "[Command]\nname = \"a\"\ncommand = a\n",
          """
          [Begin Action 0]
          Clsn1: 1
          Clsn1[0] = 0, -80, 300, 0
          Clsn2: 1
          Clsn2[0] = -15, -90, 15, 0
          0, 0, 0, 0, 3
          """,
          """
          [Statedef 0]
          movetype = A
          [State 0]
          type = HitDef
          trigger1 = AnimElem = 1
          attr = S, NA
          [Statedef 5900]
          [State 5900]
          type = ChangeState
          trigger1 = 1
          value = 0
          """);

  Texts withCns(String text) {
    return new Texts(def, text, cmd, air, common);
  }

  Texts withCmd(String text) {
    return new Texts(def, cns, text, air, common);
  }

  Texts withAir(String text) {
    return new Texts(def, cns, cmd, text, common);
  }

  Fighter compile(MugenDialect dialect, Problems problems) {
    var constants = new SourceFile("a.cns", cns);
    var commands = new SourceFile("a.cmd", cmd);
    return FighterCompiler.compile(
        new FighterSources(
            new SourceFile("a.def", def),
            constants,
            commands,
            List.of(constants, commands, new SourceFile("common1.cns", common)),
            new SourceFile("a.air", air),
            new SourceFile("fightfx.air", "")),
        dialect,
        problems);
  }
}
