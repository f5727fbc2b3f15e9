package dev.hitstop.io.server.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;

/** A WebSocket that keeps all that it hears. */
final class Ear implements WebSocket.Listener {
  final List<JsonNode> events = new CopyOnWriteArrayList<>();

  final CompletableFuture<String> pong = new CompletableFuture<>();

  /** The code and the reason. */
  final CompletableFuture<String> closed = new CompletableFuture<>();

  final WebSocket socket;

  private final StringBuilder message = new StringBuilder();

  Ear(Venue venue, String path) {
    int before = venue.subscribers();
    socket = Venue.CLIENT.newWebSocketBuilder().buildAsync(venue.uri("ws", path), this).join();
    Venue.eventually(() -> venue.subscribers() > before);
  }

  void say(String text) {
    socket.sendText(text.replace('\'', '"'), true).join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      events.add(Venue.json(message.toString()));
      message.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onPong(WebSocket from, ByteBuffer echo) {
    pong.complete(UTF_8.decode(echo).toString());
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closed.complete((code + " " + reason).strip());
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable problem) {
    closed.completeExceptionally(problem);
  }
}
