package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeTest {
  private static final String TOKEN = "a-token-of-some-length";

  @TempDir private Path folder;

  private static String[] serve(String... flags) {
    return Stream.concat(Stream.of("serve", "--json", "--exit-with-stdin"), Stream.of(flags))
        .toArray(String[]::new);
  }

  private static String[] onFreePorts(String... flags) {
    return serve(
        Stream.concat(Stream.of("--port=0", "--grpc-port=0"), Stream.of(flags))
            .toArray(String[]::new));
  }

  private static JsonNode addressesOf(OtherProcess server) throws IOException {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> Files.readString(server.out()).endsWith("\n"));
    return new ObjectMapper().readTree(server.out().toFile());
  }

  private static String refusalOf(String... args) {
    Run run = Run.hitstop(args);
    assertThat(run.out()).isEmpty();
    return run.exitCode() + " " + run.err().strip();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aPrivateServerHasNoHttpAndEndsWithItsInput() {
    Run run = Run.hitstop(serve("--no-http", "--grpc-port=0"));

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).matches("\\{\"http\":null,\"grpc\":\"127\\.0\\.0\\.1:[1-9]\\d*\"}\\R");
  }

  @Test
  void aPortThatIsTakenIsNamedWithItsFlag() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();

      assertThat(refusalOf(serve("--port=" + port, "--grpc-port=0")))
          .startsWith("1 Cannot listen on 127.0.0.1:" + port)
          .contains("with --port");
      assertThat(refusalOf(serve("--port=0", "--grpc-port=" + port))).contains("with --grpc-port");
    }
  }

  @Test
  void aMistakeGetsOneMessageBeforeAnythingListens() throws IOException {
    String junk = file("junk.pem", "junk");

    assertThat(refusalOf(onFreePorts("--token-file", junk)))
        .startsWith("2")
        .contains("16 to 512 characters");
    assertThat(refusalOf(onFreePorts("--tls-key", junk))).startsWith("2").contains("go together");
    assertThat(refusalOf(onFreePorts("--tls-cert", junk, "--tls-key", junk)))
        .startsWith("1")
        .contains("in PEM");
    assertThat(refusalOf(onFreePorts("--chars", "nowhere")))
        .isEqualTo("1 nowhere: no such folder of characters");
    assertThat(refusalOf(onFreePorts("--demo", "-1")))
        .startsWith("2")
        .contains("--demo must be from 0");
  }

  @Test
  void bothPortsSpeakTlsAndSigtermEndsEachStreamInGoodOrder() throws Exception {
    SelfSigned identity = SelfSigned.in(folder);
    SSLContext trusting = SSLContext.getInstance("TLS");
    trusting.init(null, identity.trust(), null);
    HttpClient client = HttpClient.newBuilder().sslContext(trusting).build();
    String[] args =
        onFreePorts(
            "--demo=2",
            "--token-file=" + file("token", TOKEN + "\r\n"),
            "--tls-cert=" + file("cert.pem", identity.certificate()),
            "--tls-key=" + file("key.pem", identity.key()));

    try (var server = OtherProcess.start(folder, Hitstop.class, args)) {
      JsonNode addresses = addressesOf(server);
      assertThat(healthOf(addresses.get("grpc").asText(), identity))
          .isEqualTo(HealthCheckResponse.ServingStatus.SERVING);
      var request =
          HttpRequest.newBuilder(
              URI.create(addresses.get("http").asText() + "/api/events?types=match_ended"));
      assertThat(client.send(request.build(), BodyHandlers.discarding()).statusCode())
          .isEqualTo(401);
      request.header("Authorization", "Bearer " + TOKEN);
      Stream<String> stream = client.send(request.build(), BodyHandlers.ofLines()).body();

      // Unlike the process's own destroy, this leaves its input open.
      server.process().toHandle().destroy();

      List<String> events = stream.filter(line -> line.startsWith("data:")).toList();
      assertThat(events).hasSize(2).allMatch(event -> event.contains("\"outcome\":\"stopped\""));
      assertThat(server.await().err()).isEmpty();
    }
  }

  private static HealthCheckResponse.ServingStatus healthOf(String target, SelfSigned identity)
      throws Exception {
    var trusting = TlsChannelCredentials.newBuilder().trustManager(identity.trust()).build();
    ManagedChannel channel = Grpc.newChannelBuilder(target, trusting).build();
    try {
      return HealthGrpc.newBlockingStub(channel)
          .check(HealthCheckRequest.getDefaultInstance())
          .getStatus();
    } finally {
      channel.shutdownNow();
    }
  }
}
