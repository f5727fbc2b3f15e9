"""What a session needs of a connection."""

from typing import Protocol

PLAY = "/hitstop.v1.Training/Play"
POLL_SECONDS = 0.1


class Link(Protocol):
    """One call of Training.Play, which carries serialized messages both ways."""

    def send(self, message: bytes) -> None:
        """Starts to send. `poll` does what is left."""

    def poll(self) -> bytes | None:
        """Waits about POLL_SECONDS at most for the next message. Raises once the call has ended."""

    def close(self) -> None: ...
