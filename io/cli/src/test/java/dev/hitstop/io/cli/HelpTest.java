package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Every command line that the help or the manual shows is one that the program accepts. */
class HelpTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([|>#&)].*)|(\\S+)");
  private static final Pattern SHOWN =
      Pattern.compile("(?m)(?:^ +|^(?:\\$ )?\\./|<\\((?:\\./)?)hitstop (\\w.*)");

  static CommandLine command() {
    return new CommandLine(new Hitstop(InputStream.nullInputStream()))
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  static Set<String> commands() {
    return command().getSubcommands().keySet();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../../README.md"), Path.of("../../CONTRIBUTING.md")),
              docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasExamplesThatParse(String name) {
    String footer =
        String.join(
            "\n", command().getSubcommands().get(name).getCommandSpec().usageMessage().footer());

    assertThat(parseAll(footer)).contains(name);
  }

  @Test
  void theManualShowsEveryCommandInFormsThatParse() throws IOException {
    var shown = new HashSet<String>();
    for (Path page : pages()) {
      shown.addAll(parseAll(Files.readString(page).replace("\\\n", " ")));
    }
    assertThat(shown).containsExactlyInAnyOrderElementsOf(commands());
  }

  @Test
  void everyLinkOfTheManualLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages()) {
      Matcher link =
          Pattern.compile("]\\((?!http)([\\w./-]*)(?:#([\\w-]+))?\\)")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("from %s", page).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(HelpTest::anchor))
              .as("%s, from %s", target, page)
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theCompletionScriptKnowsCommandsAndTheirFlags() {
    assertThat(Run.hitstop("completion").out())
        .contains("complete -F _complete_hitstop", "tournament", "--grpc-port");
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").trim().replace(' ', '-');
  }

  /** Gives the names of the commands. */
  private static List<String> parseAll(String text) {
    var names = new ArrayList<String>();
    for (Matcher line = SHOWN.matcher(text); line.find(); ) {
      String[] words =
          WORD.matcher(line.group(1).replaceAll("\\)$", ""))
              .results()
              .takeWhile(word -> word.group(3) == null)
              .map(
                  word ->
                      word.group(1) != null
                          ? word.group(1)
                          : word.group(2) != null ? word.group(2) : word.group())
              .toArray(String[]::new);
      names.add(command().parseArgs(words).subcommand().commandSpec().name());
    }
    return names;
  }
}
