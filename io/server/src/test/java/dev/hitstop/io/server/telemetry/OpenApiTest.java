package dev.hitstop.io.server.telemetry;

import static dev.hitstop.io.server.telemetry.Venue.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Figure;
import dev.hitstop.engine.event.Narrator;
import dev.hitstop.engine.fight.Warning;
import dev.hitstop.expr.Dialect;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reactor.netty.http.server.HttpServerRoutes;

/** Holds the OpenAPI file and the server to each other. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OpenApiTest {
  private static final Map<String, JsonSchema> SCHEMAS = new HashMap<>();

  @AutoClose private static final Venue VENUE = new Venue();

  private static JsonNode description;
  private static List<JsonNode> events;

  @BeforeAll
  static void readTheDescriptionAndPlayAMatch() throws IOException {
    description = new YAMLMapper().readTree(VENUE.get("/openapi.yaml").body());
    events = oneOfEachShape();
  }

  /** Those of a real match, and by hand what it may lack. */
  private static List<JsonNode> oneOfEachShape() {
    Bout bout = Venue.bout(1);
    var narrator = new Narrator();
    var all = new ArrayList<Event>();
    bout.match().observe(narrator);
    while (!bout.match().isOver()) {
      narrator.begin(1, bout.match());
      bout.tick();
      all.addAll(narrator.end());
      all.add(Event.Frame.of(1, bout.match()));
    }
    all.add(frameWithAHelperAndItsSprite());
    all.add(new Event.Warned(1, 2, 1, 0, 200, Warning.MISSING_STATE, 7));
    all.add(new Event.Gap(1, 2, Long.MAX_VALUE));
    all.add(new Event.MatchEnded(1, 2, Event.MatchEnded.Outcome.FINISHED, bout.match().result()));
    var shapes = new HashSet<Set<String>>();
    return all.stream()
        .map(event -> json(new String(EventJson.of(event), UTF_8)))
        .filter(event -> shapes.add(shapeOf(event)))
        .toList();
  }

  private static Event frameWithAHelperAndItsSprite() {
    var sprite = new Element.Sprite(200, 1, 3, -2, true, false);
    var figure = new Figure(1, 0, 10.5, 0, 0, 0, 1, 200, sprite, 0.5f, 0.5f, List.of(), List.of());
    var helper =
        new Figure.Actor(
            figure, 1, 200, 4, StateType.STANDING, MoveType.IDLE, true, 0, 9, 9, 0, 9, 0);
    return new Event.Frame(1, 2, 1, 2, -1, 0, 0, 0, 0, List.of(), List.of(helper), List.of());
  }

  /** The path and the kind of each value in it. */
  private static Set<String> shapeOf(JsonNode event) {
    var shape = new TreeSet<String>();
    addShape(event.get("type").asText(), event, shape);
    return shape;
  }

  private static void addShape(String path, JsonNode node, Set<String> shape) {
    if (node.isObject()) {
      node.properties()
          .forEach(field -> addShape(path + "." + field.getKey(), field.getValue(), shape));
    } else if (node.isArray()) {
      node.forEach(element -> addShape(path + "[]", element, shape));
    } else {
      shape.add(node.isNull() ? path : path + ": " + node.getNodeType());
    }
  }

  /** Stricter than the file, which lets fields be added: the server may send none undescribed. */
  private static void assertFits(JsonNode value, JsonNode schema) {
    JsonSchema compiled =
        SCHEMAS.computeIfAbsent(
            schema.toString(),
            unused -> {
              ObjectNode root = schema.deepCopy();
              root.set("components", description.get("components").deepCopy());
              root.findValues("items").forEach(OpenApiTest::close);
              root.findValues("sprite").forEach(OpenApiTest::close);
              close(root);
              return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(root);
            });
    assertThat(compiled.validate(value)).as("%s", value).isEmpty();
  }

  private static void close(JsonNode schema) {
    ((ObjectNode) schema).put("unevaluatedProperties", false);
  }

  private static JsonNode follow(JsonNode node) {
    return node.has("$ref") ? description.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static JsonNode schemaNamed(String name) {
    return json("{\"$ref\": \"#/components/schemas/" + name + "\"}");
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static void assertAnswers(int status, String operation, String path, String body) {
    String[] parts = operation.split(" ", -1);
    HttpResponse<String> response = VENUE.send(parts[0].toUpperCase(Locale.ROOT), path, body);

    JsonNode described =
        description.get("paths").get(parts[1]).get(parts[0]).at("/responses/" + status);
    assertThat(response.statusCode()).as(operation).isEqualTo(status);
    assertThat(described.isMissingNode()).as(operation + " " + status).isFalse();
    JsonNode content = follow(described).path("content");
    String type = response.headers().firstValue("Content-Type").orElse("").replaceAll(";.*", "");
    assertThat(content.isEmpty() ? type.isEmpty() : content.has(type))
        .as(operation + " " + type)
        .isTrue();
    if (type.equals(Http.JSON) && !path.endsWith(".json")) {
      assertFits(json(response), content.get(type).get("schema"));
    }
  }

  @Test
  void itHasEachRouteAndNoOther() {
    var served = new ArrayList<String>();
    HttpServerRoutes routes = HttpServerRoutes.newRoutes();
    new MatchRoutes(null, null, null, null, null).addTo(routes);
    new StatusRoutes(null, null, null, null).addTo(routes);
    routes.removeIf(
        route ->
            served.add(route.getMethod().name().toLowerCase(Locale.ROOT) + " " + route.getPath()));

    Stream<String> described =
        description
            .get("paths")
            .propertyStream()
            .flatMap(
                path ->
                    path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey() + " " + path.getKey()))
            .filter(operation -> !operation.startsWith("parameters"));

    assertThat(described).containsExactlyInAnyOrderElementsOf(served);
  }

  @Test
  void theAnswersAreAsDescribed() {
    String match = VENUE.start("{'p1_agent': 'person'}");
    String trained = "/api/matches/" + VENUE.session().join(Venue.bout(1)).matchId();

    assertAnswers(201, "post /api/matches", "/api/matches", "");
    assertAnswers(400, "post /api/matches", "/api/matches", "?");
    assertAnswers(404, "post /api/matches", "/api/matches", "{\"stage\": \"none\"}");
    assertAnswers(200, "get /api/matches/{id}", match, "");
    assertAnswers(204, "put /api/matches/{id}/keys", match + "/keys", "{\"keys\": \"\"}");
    assertAnswers(409, "put /api/matches/{id}/keys", trained + "/keys", "{\"keys\": \"\"}");
    assertAnswers(400, "get /api/matches/{id}/events", match + "/events?filter=(", "");
    assertAnswers(404, "get /api/events", "/api/events?session=7", "");
    assertAnswers(409, "delete /api/matches/{id}", trained, "");
    for (String path :
        List.of(
            "/api/matches",
            "/api/library",
            "/health",
            "/metrics",
            "/openapi.yaml",
            "/grafana.json")) {
      assertAnswers(200, "get " + path, path, "");
    }
    assertAnswers(204, "delete /api/matches/{id}", match, "");
    assertAnswers(404, "get /api/matches/{id}", match, "");
  }

  @Test
  void theStreamsParametersAreAsDescribed() {
    Map.of("/api/events", Selection.OF_ALL, "/api/matches/{id}/events", Selection.OF_ONE_MATCH)
        .forEach(
            (path, names) ->
                assertThat(description.get("paths").get(path).at("/get/parameters"))
                    .map(parameter -> follow(parameter).get("name").asText())
                    .isEqualTo(names));
    assertThat(texts(description.at("/components/parameters/dialect/schema/enum")))
        .isEqualTo(Stream.of(Dialect.values()).map(Dialect::id).toList());
  }

  @Test
  void everyKindOfEventIsDescribedWithAllItsFields() {
    assertThat(EventType.ALL)
        .<Class<?>>map(type -> type.kind)
        .containsExactlyInAnyOrder(Event.class.getPermittedSubclasses());
    assertThat(events)
        .map(event -> event.get("type").asText())
        .hasSameElementsAs(texts(description.at("/components/schemas/EventType/enum")));

    assertThat(events).anyMatch(event -> event.path("projectiles").size() > 0);
    events.forEach(event -> assertFits(event, schemaNamed("Event")));
  }

  @Test
  void aFileOfVersionOneIsStillValidAndEachOfItsFieldsIsStillWritten() throws IOException {
    List<JsonNode> sample;
    try (var in = OpenApiTest.class.getResourceAsStream("events-v1.jsonl")) {
      sample = new String(in.readAllBytes(), UTF_8).lines().map(Venue::json).toList();
    }

    sample.forEach(event -> assertFits(event, schemaNamed("Event")));
    assertThat(events.stream().flatMap(event -> shapeOf(event).stream()))
        .containsAll(sample.stream().flatMap(event -> shapeOf(event).stream()).toList());
  }

  @Test
  void aLengthIsAlwaysJsonThatAnyReaderTakes() {
    Stream<String> written =
        Stream.of(70.0, -0.0, 0.1 + 0.2, 1e-9, 3e20, Double.NaN, Double.NEGATIVE_INFINITY)
            .map(length -> new String(Json.of(json -> Json.writeLength(json, length)), UTF_8));

    assertThat(written).containsExactly("70", "0", "0.3", "0", "3.0E20", "null", "null");
  }
}
