package dev.hitstop.io.server.training;

import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Tells a call that its stream has ended, and why. A call's own callbacks do neither: none gives
 * the reason for a cancellation, and bytes that are no protobuf end a stream without one.
 */
final class StreamEnd extends ServerStreamTracer {
  static final Factory FACTORY =
      new Factory() {
        @Override
        public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
          return new StreamEnd();
        }
      };

  private static final Context.Key<StreamEnd> KEY = Context.key("hitstop-stream-end");

  private volatile Consumer<Status> listener = status -> {};

  private StreamEnd() {}

  /** For the call that this thread is starting. The listener runs on the network's thread. */
  static void listen(Consumer<Status> listener) {
    Objects.requireNonNull(KEY.get()).listener = listener;
  }

  @Override
  public Context filterContext(Context context) {
    return context.withValue(KEY, this);
  }

  @Override
  public void streamClosed(Status status) {
    listener.accept(status);
  }
}
