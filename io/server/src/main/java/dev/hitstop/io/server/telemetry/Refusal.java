package dev.hitstop.io.server.telemetry;

import dev.hitstop.expr.ExpressionException;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.Library;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;

/** Thrown by a route, it becomes a status with the reason as JSON. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  /** Whether that is the client's mistake, and no fault of the server. */
  static boolean explains(Throwable problem) {
    return statusOf(problem) != 500;
  }

  static Mono<Void> send(Throwable problem, HttpServerResponse response) {
    byte[] body =
        Json.object(
            json -> {
              json.writeStringField(
                  "error", explains(problem) ? problem.getMessage() : "the server has a fault");
              if (problem instanceof ExpressionException fault) {
                json.writeNumberField("line", fault.diagnostic().line());
                json.writeNumberField("column", fault.diagnostic().column());
              }
            });
    return Http.sendJson(response.status(statusOf(problem)), body);
  }

  private static int statusOf(Throwable problem) {
    if (problem instanceof Refusal refusal) {
      return refusal.status;
    } else if (problem instanceof ExpressionException) {
      return 400;
    } else if (problem instanceof Library.NotFound) {
      return 404;
    }
    return problem instanceof ContentException ? 422 : 500;
  }
}
