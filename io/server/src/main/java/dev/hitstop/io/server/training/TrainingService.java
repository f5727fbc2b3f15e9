package dev.hitstop.io.server.training;

import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.DescribeRequest;
import dev.hitstop.io.server.wire.Description;
import dev.hitstop.io.server.wire.Request;
import dev.hitstop.io.server.wire.Response;
import dev.hitstop.io.server.wire.TrainingGrpc;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The service's two calls. */
final class TrainingService extends TrainingGrpc.TrainingImplBase {
  private final Library library;
  private final String version;
  private final Quotas quotas;
  private final TrainingServer.Host host;
  private final Map<Object, Conversation> conversations = new ConcurrentHashMap<>();
  private final Quota listings = new Quota("calls of Describe at once", 8);

  /** The quotas bound their number. */
  private final Executor workers =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "hitstop-session");
            thread.setDaemon(true);
            return thread;
          });

  TrainingService(Library library, String version, Quotas quotas, TrainingServer.Host host) {
    this.library = library;
    this.version = version;
    this.quotas = quotas;
    this.host = host;
  }

  @Override
  public StreamObserver<Request> play(StreamObserver<Response> responses) {
    if (!take(quotas.sessions(), responses)) {
      return new Deaf();
    }
    var conversation =
        new Conversation(
            (ServerCallStreamObserver<Response>) responses,
            open -> new Session(open, library, quotas, host),
            workers,
            () -> {
              conversations.remove(responses);
              quotas.sessions().giveBack(1);
            });
    conversations.put(responses, conversation);
    return conversation;
  }

  @Override
  public void describe(DescribeRequest request, StreamObserver<Description> responses) {
    if (take(listings, responses)) {
      workers.execute(() -> list(responses));
    }
  }

  private void list(StreamObserver<Description> responses) {
    try {
      responses.onNext(
          Description.newBuilder()
              .setVersion(version)
              .addAllFighters(library.fighterNames())
              .addAllStages(library.stageNames())
              .build());
      responses.onCompleted();
    } catch (RuntimeException failure) {
      responses.onError(Refused.statusOf(failure).asException());
    } finally {
      listings.giveBack(1);
    }
  }

  void endAll() {
    Status status = Status.UNAVAILABLE.withDescription("the server is stopping");
    conversations.values().forEach(conversation -> conversation.end(status));
  }

  private static boolean take(Quota quota, StreamObserver<?> responses) {
    try {
      quota.take(1);
      return true;
    } catch (Refused full) {
      responses.onError(Refused.statusOf(full).asException());
      return false;
    }
  }

  /** Hears out a stream that has been refused. */
  private static final class Deaf implements StreamObserver<Request> {
    @Override
    public void onNext(Request request) {}

    @Override
    public void onError(Throwable thrown) {}

    @Override
    public void onCompleted() {}
  }
}
