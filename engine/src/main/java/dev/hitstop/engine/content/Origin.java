package dev.hitstop.engine.content;

import dev.hitstop.expr.mugen.MugenDialect;
import java.util.List;

/**
 * How a fighter was loaded, and from what: enough to load it again and to tell if it has changed.
 *
 * @param place a bundled fighter's name, or the absolute path of a .def, a folder or a .zip
 * @param content the absolute path of the content folder; empty if there was none
 * @param builtInCommon whether it took neither common states nor effects from a M.U.G.E.N folder
 * @param texts each file that was compiled, once
 */
public record Origin(
    String place, String content, boolean builtInCommon, MugenDialect dialect, List<Text> texts) {
  /** Of a fighter that came from no files. */
  public static final Origin UNKNOWN = new Origin("", "", true, MugenDialect.MUGEN_B1, List.of());

  /**
   * One file.
   *
   * @param name without its folder
   * @param digest of its text, so neither its encoding nor its line ends count
   * @param builtIn whether it comes with Hitstop
   */
  public record Text(String name, long digest, boolean builtIn) {}

  public Origin {
    texts = List.copyOf(texts);
  }

  /** The same files under another name, with no word of this machine's folders. */
  public Origin knownAs(String name) {
    return new Origin(name, "", builtInCommon, dialect, texts);
  }
}
