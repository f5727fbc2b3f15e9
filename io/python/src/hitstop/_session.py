"""A session on the server: one method for each request of the wire."""

import functools
import weakref
from collections import deque
from collections.abc import Mapping, Sequence
from typing import Any, NoReturn

import numpy as np
from gymnasium.vector import AutoresetMode
from numpy.typing import NDArray

from hitstop import _wire as wire
from hitstop._actions import Choices, Keys
from hitstop._batch import INT, Batch, Layout
from hitstop._errors import RequestError
from hitstop._opening import connect, open_request
from hitstop._options import Keywords, count

RENDER_MODES = ["rgb_array"]
_RENDER_SIZE = (320, 240)
_TICKS_A_SECOND = 60
_FRAME_SKIP = 4
_LARGEST_SEED = 2**64 - 1


class Snapshot:
    """A moment of an episode, which the server keeps for as long as this object lives."""

    def __init__(self, handle: int, dropped: deque[int]) -> None:
        self._handle = handle
        self._dropped = dropped
        weakref.finalize(self, dropped.append, handle)

    def __copy__(self) -> "Snapshot":
        return self

    def __deepcopy__(self, memo: object) -> "Snapshot":
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("a snapshot lives in its server; save() gives bytes that can leave it")


class Session:
    """`player` counts the sides that the client plays, from 0."""

    def __init__(
        self,
        options: Mapping[str, object],
        matches: int,
        agents: tuple[str, str],
        autoreset: AutoresetMode,
    ) -> None:
        given = Keywords(options)
        self.matches = count("num_envs", matches, least=1)
        self.render_mode = given.choice("render_mode", RENDER_MODES)
        self._render_size = given.size("render_size") or _RENDER_SIZE
        request, content = open_request(given, self.matches, agents, autoreset)
        self._request = request
        self._connect = functools.partial(connect, given, content)
        opened = self._open()
        kind = Keys if request.actions == wire.Open.ACTIONS_KEYS else Choices
        self.actions: list[Keys | Choices] = [kind(player.actions) for player in opened.players]
        self.layout = Layout(opened)
        self.steps_a_second = _TICKS_A_SECOND / (request.frame_skip or _FRAME_SKIP)
        self._numbers = np.zeros((self.matches, self.layout.players), INT)

    @property
    def latest(self) -> Batch:
        if self._latest is None:
            raise RequestError("call reset() before the first step")
        return self._latest

    def reset(self, seeds: Mapping[int, int | None]) -> Batch:
        """Starts an episode in each of the slots that are keys of `seeds`."""
        starts = [
            wire.Reset.Start(
                slot=slot, seed=None if seed is None else count("seed", seed, most=_LARGEST_SEED)
            )
            for slot, seed in seeds.items()
        ]
        # Gymnasium's own environments can be reset after closing, and some callers count on it.
        if self._is_closed:
            self._open()
        return self._batch(wire.Request(reset=wire.Reset(starts=starts)))

    def step(self, encoded: Sequence[NDArray[Any]]) -> Batch:
        """Takes each player's encoded actions."""
        for player, numbers in enumerate(encoded):
            self._numbers[:, player] = numbers
        request = wire.Request()
        request.step.actions = self._numbers.tobytes()
        return self._batch(request)

    def snapshot(self, slot: int) -> Snapshot:
        while self._dropped_snapshots:
            self._stream.ask(wire.Request(release=self._dropped_snapshots.pop()))
        handle = self._stream.ask(wire.Request(snapshot=self._slot(slot))).handle
        return Snapshot(handle, self._dropped_snapshots)

    def restore(self, slot: int, snapshot: Snapshot) -> Batch:
        if not isinstance(snapshot, Snapshot):
            raise TypeError(f"restore() takes a Snapshot, not {type(snapshot).__name__}")
        if snapshot._dropped is not self._dropped_snapshots:
            raise RequestError(
                "that snapshot is of another environment, or a closed one; use save() and load()"
            )
        restore = wire.Restore(slot=self._slot(slot).slot, handle=snapshot._handle)
        return self._batch(wire.Request(restore=restore))

    def save(self, slot: int) -> bytes:
        return self._stream.ask(wire.Request(save=self._slot(slot))).data

    def load(self, slot: int, data: bytes) -> Batch:
        if not isinstance(data, bytes | bytearray | memoryview):
            raise TypeError(f"load() takes the bytes that save() gave, not {type(data).__name__}")
        load = wire.Load(slot=self._slot(slot).slot, data=bytes(data))
        return self._batch(wire.Request(load=load))

    def replay(self, slot: int) -> bytes:
        return self._stream.ask(wire.Request(replay=self._slot(slot))).data

    def checksum(self, slot: int) -> int:
        return self._stream.ask(wire.Request(checksum=self._slot(slot))).checksum

    def render(self, slot: int) -> NDArray[np.uint8]:
        width, height = self._render_size
        render = wire.Render(slot=slot, width=width, height=height)
        data = self._stream.ask(wire.Request(render=render)).data
        return np.frombuffer(data, np.uint8).reshape(height, width, 3).copy()

    def close(self) -> None:
        self._is_closed = True
        self._stream.close()

    def _open(self) -> wire.Opened:
        self._stream = self._connect()
        self._is_closed = False
        self._latest: Batch | None = None
        self._dropped_snapshots = deque[int]()
        try:
            return self._stream.ask(wire.Request(open=self._request)).opened
        except BaseException:
            self.close()
            raise

    def _batch(self, request: wire.Request) -> Batch:
        self._latest = Batch(self._stream.ask(request).batch, self.layout)
        return self._latest

    def _slot(self, slot: int) -> wire.Slot:
        return wire.Slot(slot=count("slot", slot, most=self.matches - 1))
