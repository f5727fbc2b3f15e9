"""What can go wrong, beyond an argument of the wrong type."""

# gRPC's INVALID_ARGUMENT, NOT_FOUND, RESOURCE_EXHAUSTED, FAILED_PRECONDITION and OUT_OF_RANGE.
_BAD_REQUEST = frozenset({3, 5, 8, 9, 11})


class RequestError(ValueError):
    """What was asked for cannot be done. An environment that raises this is unharmed."""


class ServerError(RuntimeError):
    """The server cannot be started or reached, or is lost. Its episodes are lost with it."""


def error_for(status: int, message: str) -> RequestError | ServerError:
    """The error for the gRPC status with which a stream ended."""
    if status in _BAD_REQUEST:
        return RequestError(message)
    return ServerError(message or f"the server ended the session, with gRPC status {status}")
