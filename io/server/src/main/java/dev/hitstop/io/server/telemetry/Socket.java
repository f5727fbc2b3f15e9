package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.content.Keys;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.WebsocketServerSpec;
import reactor.netty.http.websocket.WebsocketInbound;
import reactor.netty.http.websocket.WebsocketOutbound;

/** A WebSocket: events go out, one to a message, and a person's keys come in. */
final class Socket implements Wire {
  static final int MAX_MESSAGE_BYTES = 1024;

  /** The protocol leaves 123 bytes for the reason of a close. */
  private static final int LONGEST_REASON = 120;

  /** Reactor Netty would answer pings without a limit, and queue the answers for a deaf client. */
  private static final WebsocketServerSpec SPEC =
      WebsocketServerSpec.builder()
          .maxFramePayloadLength(MAX_MESSAGE_BYTES)
          .handlePing(true)
          .build();

  private final WebsocketOutbound out;
  private final Set<Person> played = ConcurrentHashMap.newKeySet();

  private Socket(WebsocketOutbound out) {
    this.out = out;
  }

  /** Refuses a broken handshake, after which Netty could no longer answer. */
  static boolean isAskedFor(HttpServerRequest request) {
    HttpHeaders headers = request.requestHeaders();
    if (!headers.containsValue(HttpHeaderNames.UPGRADE, HttpHeaderValues.WEBSOCKET, true)) {
      return false;
    } else if (!headers.contains(HttpHeaderNames.UPGRADE, HttpHeaderValues.WEBSOCKET, true)
        || !headers.containsValue(HttpHeaderNames.CONNECTION, HttpHeaderValues.UPGRADE, true)
        || !headers.contains(HttpHeaderNames.SEC_WEBSOCKET_KEY)
        || !headers.contains(HttpHeaderNames.SEC_WEBSOCKET_VERSION, "13", false)) {
      throw new Refusal(400, "this is not the handshake of a WebSocket of version 13");
    }
    return true;
  }

  static Mono<Void> serve(
      HttpServerResponse response, Feed feed, Gamepads gamepads, RateLimit rate) {
    return response.sendWebsocket(
        (in, out) -> {
          var socket = new Socket(out);
          int done = WebSocketCloseStatus.NORMAL_CLOSURE.code();
          return Mono.firstWithSignal(
                  feed.apply(socket)
                      .then(Mono.defer(() -> out.sendClose(done, null)))
                      .onErrorResume(Refusal.class, socket::close),
                  socket.listen(in, gamepads, rate))
              .doFinally(unused -> socket.played.forEach(person -> person.hold(Keys.NONE)));
        },
        SPEC);
  }

  @Override
  public Mono<Void> send(List<byte[]> events) {
    return out.sendObject(
            Flux.fromIterable(events)
                .map(json -> new TextWebSocketFrame(Unpooled.wrappedBuffer(json))))
        .then();
  }

  private Mono<Void> listen(WebsocketInbound in, Gamepads gamepads, RateLimit rate) {
    return in.aggregateFrames(MAX_MESSAGE_BYTES)
        .receiveFrames()
        // With no prefetch, each frame is read before Reactor Netty releases it.
        .concatMap(frame -> answer(frame, gamepads, rate), 0)
        .then();
  }

  private Mono<Void> answer(WebSocketFrame frame, Gamepads gamepads, RateLimit rate) {
    byte[] message = ByteBufUtil.getBytes(frame.content());
    try {
      rate.take();
      if (frame instanceof PingWebSocketFrame) {
        return out.sendObject(new PongWebSocketFrame(Unpooled.wrappedBuffer(message))).then();
      } else if (!(frame instanceof PongWebSocketFrame)) {
        played.add(gamepads.press(message));
      }
      return Mono.empty();
    } catch (Refusal refusal) {
      return close(refusal);
    }
  }

  /** On an error, Reactor Netty would close without the reason. */
  private Mono<Void> close(Refusal refusal) {
    String reason = String.valueOf(refusal.getMessage()).replaceAll("[^ -~]", "?");
    return out.sendClose(
        WebSocketCloseStatus.POLICY_VIOLATION.code(),
        reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
  }
}
