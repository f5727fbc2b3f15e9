package dev.hitstop.io.server.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hitstop.io.server.Access;
import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GuardTest {
  private static final String TOKEN = "sixteen+letters!";
  private static final String HEALTH = "GET /health HTTP/1.1";

  @AutoClose private static final Venue OPEN = new Venue();

  @AutoClose
  private static final Venue LOCKED =
      new Venue(
          new Access(InetAddress.getLoopbackAddress(), TOKEN, null),
          Venue.LIBRARY,
          Duration.ofMinutes(1));

  @Test
  void withoutATokenOnlyALoopbackNameIsAnswered() throws IOException {
    for (String host : List.of("localhost", "LOCALHOST:9", "127.0.0.1:80", "[::1]:80")) {
      assertThat(OPEN.statusOf(HEALTH, "Host: " + host)).as(host).isEqualTo(200);
    }
    for (String host : List.of("other.test", "localhost.other.test", "127.0.0.1.other.test")) {
      assertThat(OPEN.statusOf(HEALTH, "Host: " + host)).as(host).isEqualTo(403);
    }
    assertThat(LOCKED.statusOf(HEALTH, "Host: other.test", "Authorization: Bearer " + TOKEN))
        .isEqualTo(200);
  }

  @Test
  void anotherSitesPageCanNeitherStartAMatchNorListen() throws IOException {
    for (String origin : List.of("http://other.test", "null", "http://127.0.0.1:1")) {
      assertThat(OPEN.send("POST", "/api/matches", "", "Origin", origin).statusCode())
          .isEqualTo(403);
    }
    assertThat(
            OPEN.get("/api/events", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "image")
                .statusCode())
        .isEqualTo(403);
    assertThat(
            OPEN.statusOf(
                "GET /api/events HTTP/1.1",
                "Host: localhost",
                "Upgrade: websocket",
                "Origin: http://other.test"))
        .isEqualTo(403);
    assertThat(OPEN.get("/api/matches", "Origin", OPEN.uri("http", "").toString()).body())
        .isEqualTo("[]");
    assertThat(
            OPEN.get("/", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document")
                .statusCode())
        .isEqualTo(200);
  }

  @Test
  void everyRouteNeedsTheToken() {
    for (String path :
        List.of("/", "/health", "/metrics", "/api/matches", "/api/events", "/nowhere")) {
      assertThat(LOCKED.get(path).statusCode()).as(path).isEqualTo(401);
    }
    assertThat(LOCKED.get("/health", "Authorization", "Bearer " + TOKEN + "x").statusCode())
        .isEqualTo(401);
    assertThat(LOCKED.get("/health?token=wrong").statusCode()).isEqualTo(401);
    assertThat(LOCKED.get("/health", "Authorization", "Bearer " + TOKEN).statusCode())
        .isEqualTo(200);
    assertThat(LOCKED.get("/health?token=" + TOKEN).statusCode()).isEqualTo(200);
  }

  @Test
  void aBrowserTradesTheTokenForACookieThatDoesNotHoldIt() {
    HttpResponse<String> welcome = LOCKED.get("/?token=" + TOKEN);

    String cookie = welcome.headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(welcome.headers().firstValue("Location")).hasValue("/");
    assertThat(cookie).containsIgnoringCase("HttpOnly").doesNotContain("letters");
    String pair = cookie.substring(0, cookie.indexOf(';'));
    assertThat(LOCKED.get("/api/matches", "Cookie", pair).statusCode()).isEqualTo(200);
    assertThat(LOCKED.get("/api/matches", "Cookie", pair + "0").statusCode()).isEqualTo(401);
    assertThat(
            LOCKED.get("/api/matches", "Cookie", pair, "Origin", "http://127.0.0.1:1").statusCode())
        .isEqualTo(403);
  }

  @Test
  void aMalformedOrOversizedRequestIsRefused() throws IOException {
    String host = "Host: localhost";
    assertThat(OPEN.statusOf("GET /" + "a".repeat(Listener.MAX_LINE_BYTES) + " HTTP/1.1", host))
        .isEqualTo(414);
    assertThat(OPEN.statusOf(HEALTH, host, "X: " + "a".repeat(Listener.MAX_HEADER_BYTES)))
        .isEqualTo(431);
    assertThat(OPEN.statusOf("GET /api/events?filter=%zz HTTP/1.1", host)).isEqualTo(400);
    assertThat(OPEN.statusOf("GET /api/matches/%zz HTTP/1.1", host)).isEqualTo(400);
    assertThat(OPEN.statusOf("GET /api/events HTTP/1.1", host, "Upgrade: websocket"))
        .isEqualTo(400);
    assertThat(OPEN.subscribers()).isZero();
  }

  @Test
  void aBurstOfRequestsIsRefusedUntilTheBucketRefills() {
    var now = new AtomicLong();
    var rate = new RateLimit(now::get);
    now.addAndGet(Duration.ofHours(1).toNanos());
    IntStream.range(0, RateLimit.BURST).forEach(unused -> rate.take());

    assertThatThrownBy(rate::take).hasMessageContaining("1000 requests a second");
    now.addAndGet(1_500_000);
    rate.take();
    assertThatThrownBy(rate::take).isInstanceOf(Refusal.class);
  }
}
