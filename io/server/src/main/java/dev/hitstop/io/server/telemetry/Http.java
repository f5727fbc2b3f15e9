package dev.hitstop.io.server.telemetry;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** What routes share in reading a request and answering it. */
public final class Http {
  public static final String JSON = "application/json";

  private static final int MOST_PARAMETERS = 64;
  private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(1);

  private Http() {}

  /** The whole body, which may be empty. One that is too large is refused with 413. */
  public static Mono<byte[]> body(HttpServerRequest request, int maxBytes) {
    return request
        .receive()
        .asByteArray()
        .collect(
            ByteArrayOutputStream::new,
            (body, part) -> {
              if (part.length > maxBytes - body.size()) {
                throw new Refusal(413, "this request may have at most " + maxBytes + " bytes");
              }
              body.writeBytes(part);
            })
        .map(ByteArrayOutputStream::toByteArray)
        .timeout(LONGEST_UPLOAD, Mono.error(new Refusal(408, "the body took over a minute")));
  }

  static String path(HttpServerRequest request) {
    try {
      return request.fullPath();
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, "the path is not URL-encoded");
    }
  }

  public static Map<String, List<String>> query(HttpServerRequest request) {
    try {
      // A semicolon parts Mindcode's statements, and not parameters.
      return QueryStringDecoder.builder()
          .semicolonIsNormalChar(true)
          .maxParams(MOST_PARAMETERS)
          .build(request.uri())
          .parameters();
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, "the query is not URL-encoded: " + e.getMessage());
    }
  }

  public static Mono<Void> sendJson(HttpServerResponse response, byte[] json) {
    return send(response, JSON, json);
  }

  /** Makes the answer on a thread that may block. */
  public static Mono<Void> sendLater(
      HttpServerResponse response, String type, Callable<byte[]> body) {
    return Mono.fromCallable(body)
        .subscribeOn(Schedulers.boundedElastic())
        .flatMap(bytes -> send(response, type, bytes));
  }

  public static Mono<Void> send(HttpServerResponse response, String type, byte[] body) {
    return response
        .header(HttpHeaderNames.CONTENT_TYPE, type)
        .sendByteArray(Mono.just(body))
        .then();
  }
}
