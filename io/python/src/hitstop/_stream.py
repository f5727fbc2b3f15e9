"""Requests and their responses, kept in step through Ctrl-C, forks and silence."""

import os
import signal
import threading
import time
import weakref
from types import FrameType
from typing import NoReturn

from hitstop import _wire as wire
from hitstop._errors import RequestError, ServerError
from hitstop._link import POLL_SECONDS, Link

# The server ends a stream that sends more, and grpcio does not pass on why.
_LARGEST_REQUEST = 4 << 20
_TORN = "an exception cut a request to the server short; make a new environment"
_FORKED = (
    "this environment belongs to the process that this one was forked from. Make a new one here: "
    "give AsyncVectorEnv functions that call gymnasium.make, not ones that return an existing one."
)


class Stream:
    def __init__(self, link: Link, timeout: float | None) -> None:
        self._link = link
        self._timeout = timeout
        self._process = os.getpid()
        self._lock = threading.Lock()
        self._unanswered = 0
        self._fault: str | None = None
        self._close_link = weakref.finalize(self, _close_in_owner, link, self._process)

    def ask(self, request: wire.Request) -> wire.Response:
        """If Ctrl-C ends the wait, the request still takes effect, and its response is dropped."""
        if os.getpid() != self._process:
            raise ServerError(_FORKED)
        message = request.SerializeToString()
        if len(message) > _LARGEST_REQUEST:
            raise RequestError(f"a request may have 4 MB, and this one has {len(message):,} bytes")
        try:
            with self._lock:
                answer = self._advance(message)
                response = wire.Response.FromString(self._await() if answer is None else answer)
        except RequestError as ending:
            if request.HasField("open"):
                raise
            # Whatever its status, a stream that ends later takes the episodes with it.
            raise ServerError(str(ending)) from None
        if response.HasField("refusal"):
            raise RequestError(response.refusal.message)
        return response

    def close(self) -> None:
        self._fault = "the environment is closed"
        self._close_link()

    def __reduce__(self) -> NoReturn:
        raise TypeError("a running environment cannot be copied or pickled; use save() and load()")

    def _await(self) -> bytes:
        waited = 0.0
        while self._timeout is None or waited < self._timeout:
            start = time.monotonic()
            if (answer := self._advance(None)) is not None:
                return answer
            # The time for which this process was suspended is not the server's fault.
            waited += min(time.monotonic() - start, 2 * POLL_SECONDS)
        self._fault = f"the server did not answer within timeout={self._timeout:g} seconds"
        self._close_link()
        raise ServerError(self._fault)

    def _advance(self, request: bytes | None) -> bytes | None:
        """Sends and polls as one indivisible move. Gives the last request's answer, if it came."""
        if self._fault is not None:
            raise ServerError(self._fault)
        with _CtrlCPostponed():
            try:
                if request is not None:
                    self._link.send(request)
                    self._unanswered += 1
                answer = self._link.poll()
                self._unanswered -= answer is not None
            except BaseException as error:
                self._fault = str(error) if isinstance(error, RequestError | ServerError) else _TORN
                self._close_link()
                raise
        return None if self._unanswered else answer


def _close_in_owner(link: Link, owner: int) -> None:
    """A forked child shares the connection, and must leave it to its parent."""
    if os.getpid() == owner:
        link.close()


class _CtrlCPostponed:
    """Holds Ctrl-C back until the end of a block. Only the main thread ever gets one."""

    def __enter__(self) -> None:
        self._is_pending = False
        is_main = threading.current_thread() is threading.main_thread()
        self._handler = signal.getsignal(signal.SIGINT) if is_main else None
        if callable(self._handler):
            signal.signal(signal.SIGINT, self._note)

    def __exit__(self, *exception: object) -> None:
        if callable(self._handler):
            signal.signal(signal.SIGINT, self._handler)
            if self._is_pending:
                self._handler(signal.SIGINT, None)

    def _note(self, number: int, frame: FrameType | None) -> None:
        self._is_pending = True
