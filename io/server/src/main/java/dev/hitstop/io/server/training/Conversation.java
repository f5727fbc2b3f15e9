package dev.hitstop.io.server.training;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.wire.Open;
import dev.hitstop.io.server.wire.Refusal;
import dev.hitstop.io.server.wire.Request;
import dev.hitstop.io.server.wire.Response;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One stream, from its first request to the end of its session. It takes the next request only when
 * the last is answered and the answer is on its way, so a client that never reads piles up nothing.
 *
 * <p>gRPC calls it on a network thread that other streams share. Only a step that is known to be
 * brief is played there, which halves the time of a round trip; all else goes to a worker.
 */
final class Conversation implements StreamObserver<Request> {
  private static final long BRIEF_NANOS = 1_000_000;

  /** A status travels in a header, and clients refuse long ones. */
  private static final int LONGEST_STATUS = 1500;

  private final ServerCallStreamObserver<Response> client;
  private final Function<Open, Session> opener;
  private final Executor workers;
  private final Runnable whenOver;

  private @Nullable Session session;
  private boolean stepsAreBrief;

  // Guarded by this.
  private boolean answering;
  private @Nullable Thread worker;
  private boolean wantsRequest = true;
  private @Nullable Status ending;

  Conversation(
      ServerCallStreamObserver<Response> client,
      Function<Open, Session> opener,
      Executor workers,
      Runnable whenOver) {
    this.client = client;
    this.opener = opener;
    this.workers = workers;
    this.whenOver = whenOver;
    client.disableAutoRequest();
    client.setOnReadyHandler(this::askForMore);
    // Without a handler, answering a client that has gone would throw.
    client.setOnCancelHandler(() -> {});
    StreamEnd.listen(this::streamEnded);
    askForMore();
  }

  @Override
  public void onNext(Request request) {
    synchronized (this) {
      if (ending != null) {
        return;
      }
      answering = true;
    }
    if (stepsAreBrief && request.hasStep()) {
      serve(request);
    } else {
      workers.execute(() -> serveAsWorker(request));
    }
  }

  @Override
  public void onError(Throwable gone) {
    // It comes after streamEnded.
  }

  @Override
  public void onCompleted() {
    end(Status.OK);
  }

  private synchronized void streamEnded(Status reason) {
    if (reason.getCode() == Status.Code.RESOURCE_EXHAUSTED && ending == null && !answering) {
      // A request is too large. gRPC is about to reset the stream, which a client would see as a
      // bare CANCELLED. A status that is sent now gets there first, though grpcio overlooks it.
      client.onError(reason.asException());
    }
    end(Status.CANCELLED);
  }

  /**
   * Ends the session, after any request that is being answered. Only the first call counts, but a
   * failure cuts short the answer that an orderly end waits for.
   */
  synchronized void end(Status status) {
    if (ending != null && (!ending.isOk() || !answering)) {
      return;
    }
    ending = status;
    if (!answering) {
      workers.execute(() -> wrapUp(status));
    } else {
      interruptIfFailed();
    }
  }

  private synchronized void interruptIfFailed() {
    if (worker != null && ending != null && !ending.isOk()) {
      worker.interrupt();
    }
  }

  private void serveAsWorker(Request request) {
    synchronized (this) {
      worker = Thread.currentThread();
      interruptIfFailed();
    }
    serve(request);
  }

  private void serve(Request request) {
    long start = System.nanoTime();
    try {
      Response response = answer(request);
      if (session != null && request.hasStep()) {
        stepsAreBrief = session.stepsInline() && System.nanoTime() - start < BRIEF_NANOS;
      }
      client.onNext(response);
    } catch (InterruptedException ended) {
      // Whoever interrupted it has said why.
    } catch (RuntimeException | Error failure) {
      end(Refused.statusOf(failure));
    }
    answered();
  }

  private Response answer(Request request) throws InterruptedException {
    if (session == null) {
      if (!request.hasOpen()) {
        throw Refused.untimely("the first request of a stream must be open");
      }
      session = opener.apply(request.getOpen());
      return Response.newBuilder().setOpened(session.describe()).build();
    }
    try {
      return session.answer(request);
    } catch (Refused | ContentException refused) {
      Refusal.Builder refusal =
          Refusal.newBuilder()
              .setCode(Refused.statusOf(refused).getCode().value())
              .setMessage(String.valueOf(refused.getMessage()));
      return Response.newBuilder().setRefusal(refusal).build();
    }
  }

  private void answered() {
    synchronized (this) {
      answering = false;
      worker = null;
      Status status = ending;
      if (status != null) {
        workers.execute(() -> wrapUp(status));
        return;
      }
      wantsRequest = true;
    }
    askForMore();
  }

  private void askForMore() {
    synchronized (this) {
      if (!wantsRequest || !client.isReady()) {
        return;
      }
      wantsRequest = false;
    }
    client.request(1);
  }

  /** The matches are freed first, so that a client that is told of the end can have them again. */
  private void wrapUp(Status status) {
    try {
      if (session != null) {
        session.close();
      }
    } finally {
      whenOver.run();
    }
    String reason = Objects.requireNonNullElse(status.getDescription(), "");
    if (status.isOk()) {
      client.onCompleted();
    } else if (status.getCode() != Status.Code.CANCELLED) {
      client.onError(
          status
              .withDescription(reason.substring(0, Math.min(reason.length(), LONGEST_STATUS)))
              .asException());
    }
  }
}
