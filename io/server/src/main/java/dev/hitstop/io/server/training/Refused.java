package dev.hitstop.io.server.training;

import dev.hitstop.expr.ExpressionException;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.Library;
import io.grpc.Status;

/** A request that cannot be met, with the status that says why. It has changed nothing. */
final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Status.Code code;

  Refused(Status.Code code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  static Refused invalid(String message) {
    return new Refused(Status.Code.INVALID_ARGUMENT, message);
  }

  static Refused untimely(String message) {
    return new Refused(Status.Code.FAILED_PRECONDITION, message);
  }

  /** The value of an unsigned field, if it is in range. */
  static int unlessWithin(String field, int value, int least, int most) {
    if (value < least || value > most) {
      throw invalid(
          field
              + " must be from "
              + least
              + " to "
              + most
              + ", not "
              + Integer.toUnsignedString(value));
    }
    return value;
  }

  /** The status for whatever a request threw. */
  static Status statusOf(Throwable thrown) {
    Status.Code code;
    if (thrown instanceof Refused refused) {
      code = refused.code;
    } else if (thrown instanceof Library.NotFound) {
      code = Status.Code.NOT_FOUND;
    } else if (thrown instanceof ExpressionException) {
      code = Status.Code.INVALID_ARGUMENT;
    } else if (thrown instanceof ContentException) {
      code = Status.Code.FAILED_PRECONDITION;
    } else if (thrown instanceof OutOfMemoryError) {
      return Status.RESOURCE_EXHAUSTED.withDescription("the server's heap is full; raise its -Xmx");
    } else {
      return Status.INTERNAL.withDescription("a fault in Hitstop: " + thrown);
    }
    return code.toStatus().withDescription(thrown.getMessage());
  }
}
