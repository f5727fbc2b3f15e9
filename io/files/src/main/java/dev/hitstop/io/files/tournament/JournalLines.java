package dev.hitstop.io.files.tournament;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a journal: its terms on the first line, and an outcome on each other. Reading throws
 * {@link IllegalArgumentException} with what is wrong.
 */
final class JournalLines {
  static final String FORMAT = "hitstop-tournament";
  static final int VERSION = 1;

  private JournalLines() {}

  static JsonNode of(Terms terms) {
    Rules rules = terms.rules();
    ObjectNode line =
        object()
            .put("format", FORMAT)
            .put("version", VERSION)
            .put("games", rules.games())
            .put("seed", rules.seed())
            .put("agent", rules.agent())
            .put("rounds", rules.roundsToWin())
            .put("round_ticks", rules.roundTime())
            .put("max_ticks", rules.maxTicks())
            .put("stage", rules.stage())
            .put("stage_digest", HexFormat.of().toHexDigits(rules.stageDigest()));
    line.putArray("fighters").addAll(terms.contestants().stream().map(JournalLines::of).toList());
    ArrayNode absentees = line.putArray("left_out");
    for (Absentee absentee : terms.absentees()) {
      absentees.addObject().put("path", absentee.path()).put("reason", absentee.reason());
    }
    return line;
  }

  private static JsonNode of(Contestant contestant) {
    Origin origin = contestant.origin();
    ObjectNode node =
        object()
            .put("fighter", contestant.label())
            .put("name", contestant.name())
            .put("path", origin.place())
            .put("content", origin.content())
            .put("built_in_common", origin.builtInCommon())
            .put("dialect", origin.dialect().id());
    ArrayNode files = node.putArray("files");
    for (Origin.Text text : origin.texts()) {
      files
          .addObject()
          .put("name", text.name())
          .put("digest", HexFormat.of().toHexDigits(text.digest()))
          .put("built_in", text.builtIn());
    }
    return node;
  }

  static JsonNode of(Outcome outcome) {
    Game game = outcome.game();
    return object()
        .put("p1", game.first())
        .put("p2", game.second())
        .put("game", game.number())
        .put("seed", game.seed())
        .put("winner", outcome.winner())
        .put("ticks", outcome.ticks())
        .put("failure", outcome.failure())
        .put("replay", outcome.replay());
  }

  static Terms terms(JsonNode line) {
    if (!line.path("format").asText().equals(FORMAT)) {
      throw new IllegalArgumentException("not the results of a Hitstop tournament");
    }
    int version = number(line, "version", 1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw new IllegalArgumentException(
          "results of format " + version + ", which needs a later release of Hitstop");
    }
    return new Terms(
        new Rules(
            number(line, "games", 1, Terms.MAX_MATCHES),
            wide(line, "seed"),
            text(line, "agent"),
            number(line, "rounds", 1, Integer.MAX_VALUE),
            number(line, "round_ticks", -1, Integer.MAX_VALUE),
            number(line, "max_ticks", 1, Integer.MAX_VALUE),
            text(line, "stage"),
            digest(line, "stage_digest")),
        list(line, "fighters", JournalLines::contestant),
        list(line, "left_out", node -> new Absentee(text(node, "path"), text(node, "reason"))));
  }

  private static Contestant contestant(JsonNode node) {
    String dialect = text(node, "dialect");
    return new Contestant(
        text(node, "name"),
        text(node, "fighter"),
        new Origin(
            text(node, "path"),
            text(node, "content"),
            flag(node, "built_in_common"),
            Stream.of(MugenDialect.values())
                .filter(known -> known.id().equals(dialect))
                .findFirst()
                .orElseThrow(() -> bad("dialect")),
            list(node, "files", JournalLines::file)));
  }

  private static Origin.Text file(JsonNode node) {
    return new Origin.Text(text(node, "name"), digest(node, "digest"), flag(node, "built_in"));
  }

  static Outcome outcome(JsonNode line, Terms terms) {
    int last = terms.contestants().size() - 1;
    var game =
        new Game(
            number(line, "p1", 0, last),
            number(line, "p2", 0, last),
            number(line, "game", 1, terms.rules().games()),
            wide(line, "seed"));
    if (game.first() == game.second()) {
      throw bad("p2");
    }
    return new Outcome(
        game,
        number(line, "winner", 0, 2),
        number(line, "ticks", 0, Integer.MAX_VALUE),
        textOrNull(line, "failure"),
        textOrNull(line, "replay"));
  }

  private static int number(JsonNode node, String key, int least, int most) {
    return field(
            node, key, value -> value.isInt() && value.asInt() >= least && value.asInt() <= most)
        .asInt();
  }

  private static long wide(JsonNode node, String key) {
    return field(node, key, value -> value.isInt() || value.isLong()).asLong();
  }

  private static long digest(JsonNode node, String key) {
    return HexFormat.fromHexDigitsToLong(
        field(node, key, value -> value.asText().matches("\\p{XDigit}{16}")).asText());
  }

  private static boolean flag(JsonNode node, String key) {
    return field(node, key, JsonNode::isBoolean).asBoolean();
  }

  private static String text(JsonNode node, String key) {
    return field(node, key, JsonNode::isTextual).asText();
  }

  private static @Nullable String textOrNull(JsonNode node, String key) {
    return node.path(key).isNull() ? null : text(node, key);
  }

  private static <T> List<T> list(JsonNode node, String key, Function<JsonNode, T> item) {
    return field(node, key, JsonNode::isArray).valueStream().map(item).toList();
  }

  private static JsonNode field(JsonNode node, String key, Predicate<JsonNode> isGood) {
    if (!isGood.test(node.path(key))) {
      throw bad(key);
    }
    return node.path(key);
  }

  private static IllegalArgumentException bad(String key) {
    return new IllegalArgumentException("\"" + key + "\" is missing or wrong");
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
