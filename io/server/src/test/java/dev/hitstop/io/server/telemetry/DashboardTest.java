package dev.hitstop.io.server.telemetry;

import static dev.hitstop.io.server.telemetry.Venue.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hitstop.engine.arena.Arena;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the dashboard's queries, and the manual's tables of meters, to a real scrape. */
class DashboardTest {
  private static final Pattern METER = Pattern.compile("\\b(?:hitstop|jvm|process)_\\w+");
  private static final Pattern LABEL = Pattern.compile("by \\((\\w+)\\)|\\b(\\w+=\"\\w+\")");
  private static final Pattern METERS_ROW =
      Pattern.compile("(?m)^\\| (`.*`) \\| (counter|gauge|timer)s? \\|");
  private static final String TYPE = "# TYPE hitstop_";
  private static final Map<String, String> SUFFIXES =
      Map.of("counter", "_total counter", "gauge", " gauge", "timer", "_seconds timer");

  private static JsonNode dashboard;
  private static List<String> scrape;

  @BeforeAll
  static void playUntilACostIsSampled() throws InterruptedException {
    try (var venue = new Venue()) {
      Arena session = venue.session();
      session.join(Venue.bout(1), result -> Venue.bout(2));
      session.step(20_000);
      dashboard = json(venue.get("/grafana.json"));
      scrape = venue.get("/metrics").body().lines().toList();
    }
  }

  private static Stream<String> metersIn(String query) {
    return METER.matcher(query).results().map(MatchResult::group);
  }

  private static Stream<String> seriesOf(String meter) {
    return scrape.stream()
        .filter(line -> line.startsWith(meter + " ") || line.startsWith(meter + "{"));
  }

  @Test
  void eachQueryNamesMetersAndLabelsThatExist() {
    List<String> queries = dashboard.findValuesAsText("expr");

    assertThat(queries).hasSizeGreaterThanOrEqualTo(dashboard.get("panels").size());
    for (String query : queries) {
      List<String> labels =
          LABEL
              .matcher(query)
              .results()
              .map(label -> label.group(1) == null ? label.group(2) : label.group(1) + "=")
              .toList();
      assertThat(metersIn(query))
          .isNotEmpty()
          .allSatisfy(
              meter ->
                  assertThat(seriesOf(meter))
                      .as(query)
                      .anyMatch(series -> labels.stream().allMatch(series::contains)));
    }
  }

  @Test
  void theListOfServersComesFromAMeterThatIsAlwaysThere() {
    assertThat(metersIn(dashboard.get("templating").toString()).flatMap(DashboardTest::seriesOf))
        .hasSize(1);
  }

  @Test
  void theManualListsEachMeterWithItsKind() throws IOException {
    var listed = new TreeSet<String>();
    for (String page : List.of("arena.md", "telemetry.md")) {
      Matcher row = METERS_ROW.matcher(Files.readString(Path.of("../../docs", page)));
      while (row.find()) {
        for (String name : row.group(1).replace("`", "").replace('.', '_').split(", ", -1)) {
          listed.add(name + SUFFIXES.get(row.group(2)));
        }
      }
    }

    assertThat(scrape)
        .filteredOn(line -> line.startsWith(TYPE) && !line.endsWith("_max gauge"))
        .map(line -> line.substring(TYPE.length()).replaceFirst("(histogram|summary)$", "timer"))
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void noGaugeIsTakenForACounter() {
    for (String query : dashboard.findValuesAsText("expr")) {
      assertThat(metersIn(query))
          .allMatch(
              meter ->
                  scrape.contains("# TYPE " + meter + " gauge") != query.contains("rate(" + meter),
              query);
    }
  }
}
