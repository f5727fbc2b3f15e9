"""Keeping and returning to a moment of an episode, which every kind of environment offers."""

from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from hitstop._batch import Batch
from hitstop._session import Session, Snapshot

Start = TypeVar("Start")


class Moments(ABC, Generic[Start]):
    """`slot` picks one match of a batch. `restore` and `load` give what `reset` gives."""

    _session: Session

    def snapshot(self, slot: int = 0) -> Snapshot:
        """Keeps this moment, for `restore` to return to any number of times, in any slot."""
        return self._session.snapshot(slot)

    def restore(self, snapshot: Snapshot, slot: int = 0) -> Start:
        return self._start(self._session.restore(slot, snapshot))

    def save(self, slot: int = 0) -> bytes:
        """This moment, for `load` in any environment with the same fighters and rules."""
        return self._session.save(slot)

    def load(self, data: bytes, slot: int = 0) -> Start:
        return self._start(self._session.load(slot, data))

    def replay(self, slot: int = 0) -> bytes:
        """The episode so far, as a file for `hitstop replay`."""
        return self._session.replay(slot)

    def checksum(self, slot: int = 0) -> int:
        """Covers the whole state of the match."""
        return self._session.checksum(slot)

    @abstractmethod
    def _start(self, batch: Batch) -> Start: ...
