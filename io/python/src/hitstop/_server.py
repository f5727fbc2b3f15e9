"""The private server: a JVM that one process starts, and that its environments share."""

import atexit
import collections
import json
import os
import queue
import secrets
import subprocess
import threading
import weakref

from hitstop import _java
from hitstop._content import Content
from hitstop._errors import ServerError

_LINES_KEPT = 20
_started = weakref.WeakSet["Server"]()


class Server:
    """`hitstop serve` on a free loopback port.

    It ends when its standard input does. Only this process holds that pipe's other end, and the
    system closes it however the process dies.
    """

    def __init__(self, content: Content, timeout: float | None) -> None:
        self.content = content
        self.token = secrets.token_urlsafe(32)
        self.users = 0
        self._output = collections.deque[str](maxlen=_LINES_KEPT)
        self._addresses = queue.SimpleQueue[str | None]()
        self.process = subprocess.Popen(
            [*_java.command("-XX:+ExitOnOutOfMemoryError"), *_arguments(content)],
            # Anyone on the machine can read a process's arguments, but not its environment.
            env=_java.environment() | {"HITSTOP_TOKEN": self.token},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            # A buffer has a lock, which a forked child would find taken by the reader.
            bufsize=0,
            # Ctrl-C goes to a whole group of processes.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        _started.add(self)
        self._reader = threading.Thread(target=self._read, name="hitstop-server", daemon=True)
        try:
            self._reader.start()
            self.address = self._await_address(timeout)
        except BaseException:
            self.stop()
            raise

    def is_running(self) -> bool:
        return self.process.poll() is None

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        self.let_go()

    def let_go(self) -> None:
        assert self.process.stdin is not None
        self.process.stdin.close()

    def obituary(self) -> str | None:
        """How it ended and what it last wrote, unless it is still running."""
        try:
            code = self.process.wait(timeout=2)
        except subprocess.TimeoutExpired:
            return None
        self._reader.join(timeout=2)
        ending = f"was killed by signal {-code}" if code < 0 else f"exited with code {code}"
        return "\n".join([f"Hitstop's server {ending}", *self._output])

    def _await_address(self, timeout: float | None) -> str:
        try:
            address = self._addresses.get(timeout=timeout)
        except queue.Empty:
            raise ServerError(f"Hitstop's server was not ready after {timeout:g} s") from None
        if address is None:
            raise ServerError(self.obituary() or "Hitstop's server closed its output")
        return address

    def _read(self) -> None:
        assert self.process.stdout is not None
        with self.process.stdout as lines:
            for line in lines:
                try:
                    self._addresses.put(json.loads(line)["grpc"])
                except (ValueError, KeyError, TypeError):
                    self._output.append(line.decode(errors="replace").rstrip())
        self._addresses.put(None)


def _arguments(content: Content) -> list[str]:
    arguments = ["serve", "--json", "--no-http", "--grpc-port=0", "--exit-with-stdin"]
    arguments += [f"--chars={folder}" for folder in content.folders()]
    if content.shared_folder is not None:
        arguments.append(f"--content={content.shared_folder}")
    return arguments


class Pool:
    """The servers of one process. The latest outlives its environments, ready for the next."""

    def __init__(self) -> None:
        self.servers: list[Server] = []
        # Reentrant, since the collector may release a server in the middle of anything.
        self._lock = threading.RLock()

    def acquire(self, content: Content, timeout: float | None) -> Server:
        with self._lock:
            fitting = [it for it in self.servers if it.content.covers(content) and it.is_running()]
            server = fitting[-1] if fitting else Server(content, timeout)
            server.users += 1
            if not fitting:
                self.servers = [*self.servers, server]
                self._stop_idle()
            return server

    def release(self, server: Server) -> None:
        with self._lock:
            server.users -= 1
            self._stop_idle()

    def _stop_idle(self) -> None:
        idle = [server for server in self.servers[:-1] if not server.users]
        self.servers = [server for server in self.servers if server not in idle]
        for server in idle:
            server.stop()


# By process id. A forked child starts its own servers, since its parent's end with the parent.
_pools = collections.defaultdict[int, Pool](Pool)


def pool() -> Pool:
    return _pools[os.getpid()]


@atexit.register
def _stop_all() -> None:
    for server in pool().servers:
        server.stop()


def _let_go_in_child() -> None:
    for server in _started:
        server.let_go()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_let_go_in_child)
