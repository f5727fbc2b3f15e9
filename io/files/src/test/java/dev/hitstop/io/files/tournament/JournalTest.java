package dev.hitstop.io.files.tournament;

import static dev.hitstop.io.files.tournament.Fields.contestant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.hitstop.io.files.ContentException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
  private static final Terms TERMS = Fields.of(3, 2);

  @TempDir Path folder;

  @Test
  void aJournalThatIsCutAnywhereEndsAsAnUnbrokenOne() throws IOException {
    byte[] whole = finish(TERMS);

    for (int length = 0; length < whole.length; length += 13) {
      Files.write(file(), Arrays.copyOf(whole, length));

      assertThat(finish(TERMS)).as("cut at %d", length).isEqualTo(whole);
    }
  }

  @Test
  void otherTermsAreRefusedByNameAndNothingIsLost() throws IOException {
    byte[] whole = finish(TERMS);
    byte[] torn = Arrays.copyOf(whole, whole.length - 5);
    Files.write(file(), torn);
    Terms other =
        Fields.of(
            List.of(contestant("F0", 0, 0), contestant("F1", 77, 0), contestant("G", 2, 0)), 4);

    assertThatThrownBy(() -> Journal.open(folder, other))
        .isInstanceOf(ContentException.class)
        .hasMessageContainingAll(
            "--games was 2, and is now 4",
            "F1 (/F1) has changed: code.cns",
            "F2 is missing",
            "G is new")
        .hasMessageNotContaining("F0");
    assertThat(file()).hasBinaryContent(torn);
    assertThat(other.id()).isNotEqualTo(TERMS.id());
  }

  @Test
  void anotherReleaseResumesItAndNamesItsOwnChangedFiles() throws IOException {
    finish(Fields.of(List.of(contestant("A", 1, 0), contestant("B", 2, 0)), 2));
    Terms later = Fields.of(List.of(contestant("A", 1, 9), contestant("B", 2, 9)), 2);

    try (Journal journal = Journal.open(folder, later)) {
      assertThat(journal.results().isComplete()).isTrue();
      assertThat(journal.builtInChanges()).containsExactly("common1.cns");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"my notes", "my notes\n", "{\"a\":1}\n", "[]\n"})
  void someoneElsesFileIsLeftAlone(String text) throws IOException {
    Files.writeString(file(), text);

    assertThatThrownBy(() -> Journal.open(folder, TERMS))
        .isInstanceOf(ContentException.class)
        .hasMessageContaining("results.jsonl:1: not");
    assertThat(file()).hasContent(text);
  }

  @Test
  void aWrongLineIsNamed() throws IOException {
    finish(TERMS);
    String whole = Files.readString(file());

    Files.writeString(file(), whole + "{\"p1\":3}\n");
    assertThatThrownBy(() -> Journal.read(folder))
        .hasMessageContainingAll("results.jsonl:8: \"p1\" is missing or wrong", "delete the line");
    Files.writeString(file(), whole.replace("\"version\":1", "\"version\":2"));
    assertThatThrownBy(() -> Journal.read(folder)).hasMessageEndingWith("later release of Hitstop");
  }

  @Test
  void anEditorsLineEndsAndMarkDoNoHarm() throws IOException {
    finish(TERMS);
    Files.writeString(file(), "\uFEFF" + Files.readString(file()).replace("\n", "\r\n\r\n"));

    assertThat(Journal.read(folder).terms()).isEqualTo(TERMS);
    assertThat(Journal.read(folder).isComplete()).isTrue();
  }

  @Test
  void aJournalWithoutLineFeedsIsNotTakenForOneTornLine() throws IOException {
    finish(TERMS);
    String resaved = Files.readString(file()).replace('\n', '\r');
    Files.writeString(file(), resaved);

    assertThatThrownBy(() -> Journal.open(folder, TERMS)).hasMessageContaining("line feed");
    assertThat(Files.readString(file())).isEqualTo(resaved);
  }

  @Test
  void aTournamentThatCouldNotBeReadAgainDoesNotBegin() {
    var absentee = new Absentee("a", "b".repeat(JournalReader.LONGEST_LINE));
    var terms = new Terms(TERMS.rules(), TERMS.contestants(), List.of(absentee));

    assertThatThrownBy(() -> Journal.open(folder, terms)).hasMessageContaining("limit of 16 MB");
  }

  @Test
  void twoRunsCannotShareOne() {
    try (var unused = Journal.open(folder, TERMS)) {
      assertThatThrownBy(() -> Journal.open(folder, TERMS)).hasMessageContaining("another run");
    }
  }

  // The sample was written by the first release, and is never to be written again.
  @Test
  void resultsOfFormat1OpenWhole() throws IOException {
    try (InputStream sample = JournalTest.class.getResourceAsStream("format-1.jsonl")) {
      Files.copy(sample, file());
    }

    Results results = Journal.read(folder);

    assertThat(results.isComplete()).isTrue();
    assertThat(results.terms().id()).isEqualTo("3627132d");
    assertThat(results.terms().absentees())
        .extracting(Absentee::path)
        .containsExactly("chars/broken/broken.def");
    assertThat(results.score().failures()).hasSize(4).allMatch(failure -> failure.replay() != null);
    assertThat(Standing.table(results.terms(), results.score()))
        .extracting(row -> row.contestant().label(), Standing::wins, Standing::failed)
        .containsExactly(tuple("Anvil", 2, 2), tuple("Looper", 0, 4), tuple("Ember", 0, 2));
  }

  private byte[] finish(Terms terms) throws IOException {
    try (Journal journal = Journal.open(folder, terms)) {
      Fields.games(journal.results()).forEach(game -> journal.add(Fields.outcome(game)));
    }
    return Files.readAllBytes(file());
  }

  private Path file() {
    return folder.resolve(Journal.FILE);
  }
}
