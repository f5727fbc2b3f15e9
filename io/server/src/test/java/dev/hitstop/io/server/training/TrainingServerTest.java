package dev.hitstop.io.server.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.wire.DescribeRequest;
import dev.hitstop.io.server.wire.Load;
import dev.hitstop.io.server.wire.Request;
import dev.hitstop.io.server.wire.Response;
import dev.hitstop.io.server.wire.Restore;
import dev.hitstop.io.server.wire.Slot;
import dev.hitstop.io.server.wire.TrainingGrpc;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class TrainingServerTest {
  private final AtomicInteger sessions = new AtomicInteger();
  private final List<ManagedChannel> channels = new ArrayList<>();
  private TrainingServer server;

  private void start(Access access) throws IOException {
    var quotas =
        new Quotas(
            new Quota("sessions", 3),
            new Quota("matches", 100),
            new Quota("snapshots", 1),
            new Quota("MB", 8));
    var host =
        new TrainingServer.Host() {
          @Override
          public Runnable opened(Arena arena) {
            sessions.incrementAndGet();
            return sessions::decrementAndGet;
          }
        };
    server =
        TrainingServer.start(access, 0, new TrainingService(Client.BUNDLED, "1.2.3", quotas, host));
  }

  private ManagedChannel connect() throws IOException {
    if (server == null) {
      start(Access.loopback());
    }
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port());
    channels.add(NettyChannelBuilder.forAddress(address).usePlaintext().build());
    return channels.get(channels.size() - 1);
  }

  @AfterEach
  void stop() {
    channels.forEach(ManagedChannel::shutdownNow);
    server.close();
  }

  private static BlockingClientCall<Request, Response> open(Channel channel, String rules)
      throws Exception {
    var call = TrainingGrpc.newBlockingV2Stub(channel).play();
    assertThat(send(call, Request.newBuilder().setOpen(Client.open(rules)).build()).hasOpened())
        .isTrue();
    return call;
  }

  private static Response send(BlockingClientCall<Request, Response> call, Request request)
      throws Exception {
    call.write(request);
    return call.read();
  }

  private static void assertStatus(Status.Code code, String words, ThrowingCallable action) {
    assertThatThrownBy(action)
        .isInstanceOfSatisfying(
            StatusException.class, e -> assertThat(e.getStatus().getCode()).isEqualTo(code))
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          matches: 0                                  | INVALID_ARGUMENT   | matches must be from 1 to 8192, not 0
          matches: 101                                | RESOURCE_EXHAUSTED | at most 100 matches
          frame_skip: 4294967295                      | INVALID_ARGUMENT   | not 4294967295
          p2 {fighters: 'nobody'}                     | NOT_FOUND          | no fighter "nobody"
          stage: 'nowhere.def'                        | NOT_FOUND          | no stage "nowhere.def"
          p2 {agent: 'robot'}                         | INVALID_ARGUMENT   | p2.agent: unknown agent
          p1 {agent: 'bot'}                           | INVALID_ARGUMENT   | must be "client"
          p1 {x: nan}                                 | INVALID_ARGUMENT   | p1.x must be on the stage
          p1 {x: -200} p2 {x: 200}                    | INVALID_ARGUMENT   | one screen
          rate: -1                                    | INVALID_ARGUMENT   | rate must be
          episode: 9                                  | INVALID_ARGUMENT   | episode has a value
          reward {text: 'my_lief'}                    | INVALID_ARGUMENT   | reward:1:1: unknown trigger "my_lief"; did you mean "my_life"?
          reward {text: 'var(1) := 2'}                | INVALID_ARGUMENT   | reward:1:8: ":=" would change
          features {text: 'command = "zzz"'}          | INVALID_ARGUMENT   | features[0]:1:
          end_when {text: '1' dialect: 'lisp'}        | INVALID_ARGUMENT   | end_when: unknown dialect
          reward {text: 'my_pos' dialect: 'tombstone'}| INVALID_ARGUMENT   | expected a number
          pixels {width: 1 height: 1}                 | INVALID_ARGUMENT   | 32
          matches: 99 pixels {width: 1280 height: 960}| INVALID_ARGUMENT   | MB of one batch
          actions: ACTIONS_COMMANDS p1 {fighters: ['ember', 'anvil']} | INVALID_ARGUMENT | draws from several
          """)
  void aBadOpenEndsItsStreamWithAPreciseStatus(String rules, Status.Code code, String words)
      throws Exception {
    Channel channel = connect();

    assertStatus(code, words, () -> open(channel, rules));
    assertThat(sessions).hasValue(0);
  }

  @Test
  void aBadRequestIsRefusedAndTheSessionGoesOn() throws Exception {
    var call = open(connect(), "");
    var codes = new ArrayList<Status.Code>();
    Request snapshot = Request.newBuilder().setSnapshot(Slot.getDefaultInstance()).build();
    for (Request request :
        List.of(
            Client.stepRequest(0),
            Client.resetRequest(1, 2),
            Client.resetRequest(1),
            Client.stepRequest(63),
            Client.stepRequest(0, 0),
            Request.newBuilder().setRestore(Restore.newBuilder().setHandle(5)).build(),
            snapshot,
            snapshot,
            Request.getDefaultInstance(),
            Client.stepRequest(62))) {
      codes.add(Status.fromCodeValue(send(call, request).getRefusal().getCode()).getCode());
    }
    assertThat(codes)
        .hasToString(
            "[FAILED_PRECONDITION, OUT_OF_RANGE, OK, INVALID_ARGUMENT, INVALID_ARGUMENT, NOT_FOUND, OK, RESOURCE_EXHAUSTED, UNIMPLEMENTED, OK]");
  }

  @Test
  void requestsSentAheadAreAnsweredInOrderBeforeTheStreamEnds() throws Exception {
    var call = open(connect(), "");
    call.write(Client.resetRequest(1));
    for (int step = 0; step < 200; step++) {
      call.write(Client.stepRequest(step % 63));
    }
    call.halfClose();

    try (var twin = new Client("").reset(1)) {
      assertThat(call.read().getBatch()).isEqualTo(twin.batch);
      for (int step = 0; step < 200; step++) {
        assertThat(call.read().getBatch()).isEqualTo(twin.step(step % 63));
      }
    }
    assertThat(call.read()).isNull();
    assertThat(sessions).hasValue(0);
  }

  @Test
  void aClientThatVanishesInAStepFreesItsMatches() throws Exception {
    ManagedChannel vanishing = connect();
    var call = open(vanishing, "matches: 100 rate: 1 frame_skip: 600");
    send(call, Client.resetRequest(new long[100]));
    call.write(Client.stepRequest(new int[100]));
    Channel other = connect();
    assertStatus(Status.Code.RESOURCE_EXHAUSTED, "has 100 already", () -> open(other, ""));

    vanishing.shutdownNow();

    await().ignoreExceptions().untilAsserted(() -> open(other, "matches: 100"));
    assertThat(sessions).hasValue(1);
  }

  @Test
  void tooManySessionsAndTooLargeAMessageHarmNoOtherSession() throws Exception {
    Channel channel = connect();
    var innocent = open(channel, "");
    var greedy = open(channel, "");
    var greedyAtOnce = TrainingGrpc.newBlockingV2Stub(channel).play();
    Request huge =
        Request.newBuilder()
            .setLoad(Load.newBuilder().setData(ByteString.copyFrom(new byte[5 << 20])))
            .build();

    assertStatus(Status.Code.RESOURCE_EXHAUSTED, "at most 3 sessions", () -> open(channel, ""));
    assertStatus(Status.Code.RESOURCE_EXHAUSTED, "exceeds maximum size", () -> send(greedy, huge));
    assertStatus(
        Status.Code.RESOURCE_EXHAUSTED, "exceeds maximum size", () -> send(greedyAtOnce, huge));
    assertThat(send(innocent, Client.resetRequest(1)).hasBatch()).isTrue();
    await().until(() -> sessions.get() == 1);
  }

  @Test
  void bytesThatAreNoRequestEndTheirSessionAndFreeItsMatches() throws Exception {
    var play = TrainingGrpc.getPlayMethod();
    var call =
        ClientCalls.blockingBidiStreamingCall(
            connect(),
            play.toBuilder(new RawBytes(), play.getResponseMarshaller()).build(),
            CallOptions.DEFAULT);
    call.write(Request.newBuilder().setOpen(Client.open("")).build().toByteString());
    assertThat(call.read().hasOpened()).isTrue();

    call.write(ByteString.copyFromUtf8("no protobuf"));

    assertThatThrownBy(call::read).isInstanceOf(StatusException.class);
    await().until(() -> sessions.get() == 0);
  }

  private static final class RawBytes implements MethodDescriptor.Marshaller<ByteString> {
    @Override
    public InputStream stream(ByteString bytes) {
      return bytes.newInput();
    }

    @Override
    public ByteString parse(InputStream stream) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aServerThatStopsTellsItsClients() throws Exception {
    var call = open(connect(), "");

    server.close();

    assertStatus(Status.Code.UNAVAILABLE, "the server is stopping", call::read);
    assertThat(sessions).hasValue(0);
  }

  @Test
  void aTokenGuardsAllButTheHealthCheck() throws Exception {
    start(new Access(InetAddress.getLoopbackAddress(), "sixteen-letters!", null));
    Channel stranger = connect();

    assertStatus(Status.Code.UNAUTHENTICATED, "token", () -> open(stranger, ""));
    assertStatus(
        Status.Code.UNAUTHENTICATED,
        "token",
        () -> open(bearing("sixteen-letters?", stranger), ""));
    assertStatus(Status.Code.UNAUTHENTICATED, "token", () -> services(stranger));
    assertThat(
            HealthGrpc.newBlockingStub(stranger)
                .check(HealthCheckRequest.getDefaultInstance())
                .getStatus())
        .isEqualTo(ServingStatus.SERVING);
    Channel friend = bearing("sixteen-letters!", stranger);
    assertThat(services(friend)).contains("hitstop.v1.Training", "grpc.health.v1.Health");
    assertThat(
            TrainingGrpc.newBlockingStub(friend)
                .describe(DescribeRequest.getDefaultInstance())
                .getFightersList())
        .containsExactly("ember", "anvil");
  }

  private static Channel bearing(String token, Channel channel) {
    var headers = new Metadata();
    headers.put(TokenCheck.AUTHORIZATION, "Bearer " + token);
    return ClientInterceptors.intercept(
        channel, MetadataUtils.newAttachHeadersInterceptor(headers));
  }

  private static List<String> services(Channel channel) throws Exception {
    var call = ServerReflectionGrpc.newBlockingV2Stub(channel).serverReflectionInfo();
    call.write(ServerReflectionRequest.newBuilder().setListServices("").build());
    return call.read().getListServicesResponse().getServiceList().stream()
        .map(ServiceResponse::getName)
        .toList();
  }
}
