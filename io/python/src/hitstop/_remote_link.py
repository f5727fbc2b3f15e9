"""gRPC to the server at an address, through grpcio."""

import os
import queue
import re
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import ClassVar

import grpc

from hitstop._errors import RequestError, ServerError, error_for
from hitstop._link import PLAY, POLL_SECONDS

_LOOPBACK = re.compile(r"(localhost|127\.[\d.]+|\[::1]):\d+")
_ADVICE = {
    grpc.StatusCode.UNAUTHENTICATED: "; give the server's token as token=",
    grpc.StatusCode.UNAVAILABLE: "; is `hitstop serve` running with that gRPC port, and with "
    "TLS just if tls= is given?",
}


class RemoteLink:
    _process_of_grpcio: ClassVar[int | None] = None

    def __init__(self, address: str, token: str | None, tls: bool | Path) -> None:
        if RemoteLink._process_of_grpcio not in (None, os.getpid()):
            raise ServerError(
                "grpcio cannot connect in a process that was forked from one that had connected. "
                "Use gymnasium.make_vec's native batch, or spawn the workers: "
                'AsyncVectorEnv(..., context="spawn").'
            )
        RemoteLink._process_of_grpcio = os.getpid()
        self._address = address
        self._channel = _channel(address, tls)
        self._requests = queue.SimpleQueue[bytes | None]()
        self._responses = queue.SimpleQueue[bytes | RequestError | ServerError]()
        play: grpc.StreamStreamMultiCallable[bytes, bytes] = self._channel.stream_stream(PLAY)
        metadata = (("authorization", f"Bearer {token}"),) if token else ()
        self._call = play(self._until_closed(), metadata=metadata)
        threading.Thread(target=self._read, name="hitstop-link", daemon=True).start()

    def send(self, message: bytes) -> None:
        self._requests.put(message)

    def poll(self) -> bytes | None:
        try:
            response = self._responses.get(timeout=POLL_SECONDS)
        except queue.Empty:
            return None
        if isinstance(response, Exception):
            raise response
        return response

    def close(self) -> None:
        self._requests.put(None)

    def _until_closed(self) -> Iterator[bytes]:
        yield from iter(self._requests.get, None)
        # Not in `close`, which the collector may call on a thread that holds one of grpcio's locks.
        self._call.cancel()

    def _read(self) -> None:
        """On a thread of its own, since grpcio's wait has no time limit and cannot be resumed."""
        try:
            for response in self._call:
                self._responses.put(response)
            self._responses.put(ServerError(f"{self._address}: the server ended the session"))
        except grpc.RpcError as error:
            message = f"{self._address}: {error.details()}{_ADVICE.get(error.code(), '')}"
            self._responses.put(error_for(error.code().value[0], message))
        finally:
            self._channel.close()


def _channel(address: str, tls: bool | Path) -> grpc.Channel:
    options = [
        ("grpc.max_receive_message_length", -1),
        ("grpc.enable_http_proxy", int(not _LOOPBACK.fullmatch(address))),
        # Otherwise a new environment inherits the back-off of one that failed to connect.
        ("grpc.use_local_subchannel_pool", 1),
    ]
    if not tls:
        return grpc.insecure_channel(address, options)
    roots = tls.read_bytes() if isinstance(tls, Path) else None
    return grpc.secure_channel(address, grpc.ssl_channel_credentials(roots), options)
