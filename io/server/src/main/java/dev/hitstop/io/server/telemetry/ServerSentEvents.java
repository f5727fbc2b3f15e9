package dev.hitstop.io.server.telemetry;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;

/** Events as {@code text/event-stream}. They have no names, so that one listener hears all. */
final class ServerSentEvents implements Wire {
  private static final byte[] DATA = "data: ".getBytes(US_ASCII);
  private static final byte[] END = "\n\n".getBytes(US_ASCII);
  private static final byte[] COMMENT = ":\n\n".getBytes(US_ASCII);

  /** Keeps a quiet stream open through proxies. */
  private static final Duration BETWEEN_COMMENTS = Duration.ofSeconds(15);

  private final HttpServerResponse response;
  private final Mono<Void> head;

  private ServerSentEvents(HttpServerResponse response) {
    this.response = response;
    response.header(HttpHeaderNames.CONTENT_TYPE, "text/event-stream");
    response.header("X-Accel-Buffering", "no");
    head = Mono.defer(() -> response.sendHeaders().then()).cache();
  }

  static Mono<Void> serve(HttpServerResponse response, Feed feed) {
    var wire = new ServerSentEvents(response);
    Mono<Void> comments =
        Mono.delay(BETWEEN_COMMENTS)
            .then(wire.write(() -> response.alloc().buffer().writeBytes(COMMENT)))
            .repeat()
            .then();
    // The feed subscribes first, so a client that has seen the head misses nothing after it.
    return Flux.merge(Mono.firstWithSignal(feed.apply(wire), comments), wire.head).then();
  }

  @Override
  public Mono<Void> send(List<byte[]> events) {
    return write(
        () -> {
          int size = events.stream().mapToInt(json -> DATA.length + json.length + END.length).sum();
          ByteBuf chunk = response.alloc().ioBuffer(size);
          events.forEach(json -> chunk.writeBytes(DATA).writeBytes(json).writeBytes(END));
          return chunk;
        });
  }

  /**
   * A Flux of one chunk at a time. Of a longer one Reactor Netty would take 128 ahead of the
   * socket, and a Mono it would take for the whole response.
   */
  private Mono<Void> write(Callable<ByteBuf> chunk) {
    return head.then(Mono.defer(() -> response.send(Mono.fromCallable(chunk).flux()).then()));
  }
}
