"""gRPC to a private server, on the caller's own thread.

grpcio passes each message of a stream through three other threads, which takes several times as
long as a step, and it cannot be relied on in a forked child. A plain socket has neither fault.
"""

import contextlib
import socket
import struct
from collections import deque
from urllib.parse import unquote

from h2 import events
from h2.config import H2Configuration
from h2.connection import H2Connection
from h2.exceptions import H2Error
from h2.settings import SettingCodes

from hitstop._content import Content
from hitstop._errors import RequestError, ServerError, error_for
from hitstop._link import PLAY, POLL_SECONDS
from hitstop._server import pool

_STREAM = 1
# Before each message: whether it is compressed, and its length.
_PREFIX = struct.Struct(">?I")
_WINDOW_BYTES = 1 << 30
_FRAME_BYTES = 1 << 20


class PrivateLink:
    def __init__(self, content: Content, timeout: float | None) -> None:
        self._server = pool().acquire(content, timeout)
        try:
            host, _, port = self._server.address.rpartition(":")
            self._socket = socket.create_connection((host.strip("[]"), int(port)), timeout)
        except OSError as error:
            pool().release(self._server)
            raise self._lost(error) from error
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self._socket.settimeout(POLL_SECONDS)
        self._http = _start_call(self._server.address, self._server.token)
        self._scratch = memoryview(bytearray(_FRAME_BYTES // 4))
        self._unframed = bytearray()
        self._unsent = bytearray()
        self._partial = bytearray()
        self._messages = deque[bytes]()
        self._ending: RequestError | ServerError | None = None

    def send(self, message: bytes) -> None:
        self._unframed += _PREFIX.pack(False, len(message)) + message

    def poll(self) -> bytes | None:
        if not self._messages and self._ending is None:
            try:
                self._write()
                self._read()
            except TimeoutError:
                pass
            except (OSError, H2Error) as error:
                self._ending = self._lost(error)
        if self._messages:
            return self._messages.popleft()
        if self._ending is not None:
            raise self._ending
        return None

    def close(self) -> None:
        # Closing alone would leave the connection open for as long as a forked child lives.
        with contextlib.suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)
        self._socket.close()
        pool().release(self._server)

    def _write(self) -> None:
        http = self._http
        while self._unframed and (window := http.local_flow_control_window(_STREAM)) > 0:
            size = min(window, http.max_outbound_frame_size)
            http.send_data(_STREAM, bytes(self._unframed[:size]))
            del self._unframed[:size]
        self._unsent += http.data_to_send()
        while self._unsent:
            del self._unsent[: self._socket.send(self._unsent)]

    def _read(self) -> None:
        size = self._socket.recv_into(self._scratch)
        if not size:
            raise ConnectionResetError("it closed the connection")
        for event in self._http.receive_data(bytes(self._scratch[:size])):
            if isinstance(event, events.DataReceived):
                self._http.acknowledge_received_data(event.flow_controlled_length, _STREAM)
                self._gather(event.data)
            elif self._ending is None:
                self._ending = _ending_of(event)

    def _gather(self, data: bytes) -> None:
        partial = self._partial
        partial += data
        while len(partial) >= _PREFIX.size:
            end = _PREFIX.size + _PREFIX.unpack_from(partial)[1]
            if len(partial) < end:
                return
            self._messages.append(bytes(memoryview(partial)[_PREFIX.size : end]))
            del partial[:end]

    def _lost(self, cause: Exception) -> ServerError:
        return ServerError(self._server.obituary() or f"Hitstop's server is lost: {cause}")


def _start_call(address: str, token: str) -> H2Connection:
    http = H2Connection(H2Configuration(header_encoding="utf-8"))
    http.initiate_connection()
    http.update_settings(
        {SettingCodes.INITIAL_WINDOW_SIZE: _WINDOW_BYTES, SettingCodes.MAX_FRAME_SIZE: _FRAME_BYTES}
    )
    # A large frame may come in the same read as the server's consent to it.
    http.max_inbound_frame_size = _FRAME_BYTES
    http.increment_flow_control_window(_WINDOW_BYTES)
    headers = {
        ":method": "POST",
        ":scheme": "http",
        ":authority": address,
        ":path": PLAY,
        "content-type": "application/grpc",
        "te": "trailers",
        "authorization": f"Bearer {token}",
    }
    http.send_headers(_STREAM, list(headers.items()))
    return http


def _ending_of(event: events.Event) -> RequestError | ServerError | None:
    if isinstance(event, events.ResponseReceived | events.TrailersReceived):
        headers = {str(name): str(value) for name, value in event.headers}
        if "grpc-status" in headers:
            return error_for(int(headers["grpc-status"]), unquote(headers.get("grpc-message", "")))
    elif isinstance(event, events.StreamEnded | events.StreamReset | events.ConnectionTerminated):
        return ServerError("Hitstop's server ended the session")
    return None
