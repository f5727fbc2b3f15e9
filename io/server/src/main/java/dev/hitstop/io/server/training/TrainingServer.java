package dev.hitstop.io.server.training;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.ArenaMonitor;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.TrainingGrpc;
import io.grpc.Server;
import io.grpc.ServerInterceptors;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves training over gRPC, with the standard services of health and reflection. */
public final class TrainingServer implements AutoCloseable {
  private static final int LARGEST_REQUEST = 4 << 20;
  private static final int SECONDS_TO_STOP = 2;
  private static final int SECONDS_BETWEEN_PINGS = 30;

  private final Server server;
  private final TrainingService service;
  private final HealthStatusManager health;

  /** What the sessions' arenas are part of. Many threads call it, and the monitors, at once. */
  public interface Host {
    /** For a server on its own. */
    Host NONE = new Host() {};

    /** For a new session's arena. */
    default ArenaMonitor[] monitors() {
      return new ArenaMonitor[0];
    }

    /** Is told of a new session, and gives what to run when that ends. */
    default Runnable opened(Arena arena) {
      return () -> {};
    }
  }

  private TrainingServer(Server server, TrainingService service, HealthStatusManager health) {
    this.server = server;
    this.service = service;
    this.health = health;
  }

  /**
   * @param port 0 for any that is free
   * @throws IOException if it cannot listen there
   * @throws ContentException if the files for TLS are unusable
   */
  public static TrainingServer start(
      Access access, int port, Library library, String version, Host host) throws IOException {
    return start(
        access,
        port,
        new TrainingService(
            library, version, Quotas.forHeap(Runtime.getRuntime().maxMemory()), host));
  }

  static TrainingServer start(Access access, int port, TrainingService service) throws IOException {
    var health = new HealthStatusManager();
    var check = new TokenCheck(access);
    NettyServerBuilder builder =
        NettyServerBuilder.forAddress(new InetSocketAddress(access.host(), port))
            .directExecutor()
            .maxInboundMessageSize(LARGEST_REQUEST)
            .keepAliveTime(secondsBetweenPings(access), TimeUnit.SECONDS)
            .addStreamTracerFactory(StreamEnd.FACTORY)
            .addService(ServerInterceptors.intercept(service, check))
            .addService(ServerInterceptors.intercept(ProtoReflectionServiceV1.newInstance(), check))
            .addService(health.getHealthService());
    secure(builder, access.tls());
    health.setStatus(TrainingGrpc.SERVICE_NAME, ServingStatus.SERVING);
    return new TrainingServer(builder.build().start(), service, health);
  }

  /**
   * A machine can vanish without closing its connection. A local process cannot, and one that is
   * idle or suspended answers no ping; gRPC's default would drop its session after two hours.
   */
  private static long secondsBetweenPings(Access access) {
    return access.host().isLoopbackAddress() ? Long.MAX_VALUE : SECONDS_BETWEEN_PINGS;
  }

  private static void secure(NettyServerBuilder builder, Access.@Nullable Tls tls) {
    if (tls != null) {
      try {
        builder.useTransportSecurity(tls.certificate().toFile(), tls.key().toFile());
      } catch (RuntimeException e) {
        throw new ContentException(
            tls.certificate()
                + " and "
                + tls.key()
                + ": not a certificate and its key in PEM: "
                + e.getMessage(),
            e);
      }
    }
  }

  public int port() {
    return server.getPort();
  }

  /** Tells each client that the server is stopping, and frees its matches. */
  @Override
  public synchronized void close() {
    if (server.isShutdown()) {
      return;
    }

    health.enterTerminalState();
    server.shutdown();
    service.endAll();
    try {
      server.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
    }
  }
}
