package dev.hitstop.io.server.telemetry;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.Access;
import io.netty.channel.ChannelOption;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.util.concurrent.GlobalEventExecutor;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import javax.net.ssl.SSLException;
import reactor.core.publisher.Mono;
import reactor.netty.ChannelBindException;
import reactor.netty.DisposableServer;
import reactor.netty.channel.AbortedException;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.HttpServerRoutes;
import reactor.netty.resources.LoopResources;

/** The port: its limits and its TLS, the guard before every route, and refusals as JSON. */
final class Listener implements AutoCloseable {
  static final int MAX_LINE_BYTES = 8192;
  static final int MAX_HEADER_BYTES = 16_384;

  private static final int MOST_CONNECTIONS = 1024;
  private static final Duration LONGEST_HANG_UP = Duration.ofMillis(500);

  /** Left to itself, the kernel would keep megabytes of stale events for each slow reader. */
  private static final int SOCKET_BUFFER_BYTES = 128 * 1024;

  private final Guard guard;
  private final RateLimit rate;
  private final HttpServerRoutes routes;
  private final LoopResources loops = LoopResources.create("hitstop-http", 1, true);
  private final ChannelGroup connections =
      new DefaultChannelGroup(GlobalEventExecutor.INSTANCE, true);
  private final DisposableServer server;

  Listener(Access access, int port, RateLimit rate, HttpServerRoutes routes, Duration patience)
      throws IOException {
    this.guard = new Guard(access);
    this.rate = rate;
    this.routes = routes;
    HttpServer plain =
        HttpServer.create()
            .bindAddress(() -> new InetSocketAddress(access.host(), port))
            .runOn(loops)
            .doOnChannelInit((observer, channel, peer) -> connections.add(channel))
            .childOption(ChannelOption.SO_SNDBUF, SOCKET_BUFFER_BYTES)
            .maxConnections(MOST_CONNECTIONS)
            // Not requestTimeout, which would go on counting after an upgrade, and cut WebSockets.
            .idleTimeout(patience)
            .httpRequestDecoder(
                limits ->
                    limits.maxInitialLineLength(MAX_LINE_BYTES).maxHeaderSize(MAX_HEADER_BYTES))
            .handle(this::handle);
    try {
      server = secured(plain, access).bindNow();
    } catch (ChannelBindException e) {
      loops.dispose();
      throw new IOException("cannot listen on port " + port, e);
    }
  }

  int port() {
    return server.port();
  }

  @Override
  public void close() {
    server.disposeNow();
    connections.close().awaitUninterruptibly(LONGEST_HANG_UP.toMillis());
    loops.disposeLater(Duration.ZERO, LONGEST_HANG_UP).block();
  }

  private static HttpServer secured(HttpServer plain, Access access) {
    Access.Tls tls = access.tls();
    if (tls == null) {
      return plain;
    }
    try {
      SslContext context =
          SslContextBuilder.forServer(tls.certificate().toFile(), tls.key().toFile()).build();
      return plain.secure(spec -> spec.sslContext(context));
    } catch (SSLException | IllegalArgumentException e) {
      throw new ContentException(
          "%s and %s: not a certificate and its key in PEM: %s"
              .formatted(tls.certificate(), tls.key(), e.getMessage()),
          e);
    }
  }

  private Mono<Void> handle(HttpServerRequest request, HttpServerResponse response) {
    response
        .header(HttpHeaderNames.CACHE_CONTROL, "no-store")
        .header("X-Content-Type-Options", "nosniff");
    return Mono.defer(
            () -> {
              guard.check(request, response);
              // After the guard, so that strangers cannot use up what the token's holders may ask.
              rate.take();
              return guard.isSigningIn(request)
                  ? guard.signIn(request, response)
                  : Mono.from(routes.apply(request, response));
            })
        .onErrorResume(problem -> refuse(problem, response));
  }

  private Mono<Void> refuse(Throwable problem, HttpServerResponse response) {
    boolean clientHasGone = problem instanceof IOException || problem instanceof AbortedException;
    if (!clientHasGone && !Refusal.explains(problem)) {
      Thread.currentThread()
          .getUncaughtExceptionHandler()
          .uncaughtException(Thread.currentThread(), problem);
    }
    return response.hasSentHeaders() ? Mono.error(problem) : Refusal.send(problem, response);
  }
}
