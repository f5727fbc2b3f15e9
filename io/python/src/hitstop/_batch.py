"""A response's packed arrays, in the forms that the environments return."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from hitstop import _wire as wire

Observation: TypeAlias = NDArray[Any]
Info: TypeAlias = dict[str, Any]
Flags: TypeAlias = NDArray[np.bool_]

FLOAT = np.dtype("<f4")
INT = np.dtype("<i4")


class Layout:
    """What the rows of one session hold."""

    def __init__(self, opened: wire.Opened) -> None:
        self.players = len(opened.players)
        self.shape = tuple(opened.shape)
        self.feature_names = tuple(feature.name for feature in opened.features)
        self.info_names = tuple(opened.info)
        self.dtype: np.dtype[Any] = FLOAT if opened.features else np.dtype(np.uint8)
        self._low = np.array([feature.low for feature in opened.features], np.float32)
        self._high = np.array([feature.high for feature in opened.features], np.float32)

    def space(self) -> spaces.Box:
        if self.feature_names:
            return spaces.Box(self._low, self._high)
        return spaces.Box(0, 255, self.shape, np.uint8)


class Batch:
    """The arrays are read-only views, by slot and then by player. The methods give copies."""

    def __init__(self, message: wire.Batch, layout: Layout) -> None:
        self._message = message
        self._layout = layout
        self.observations = self._observations(message.observations)
        self.info = self._info(message.info)

    @property
    def rewards(self) -> NDArray[np.float32]:
        return np.frombuffer(self._message.rewards, FLOAT).reshape(-1, self._layout.players)

    @property
    def terminated(self) -> Flags:
        return np.frombuffer(self._message.terminated, np.bool_)

    @property
    def truncated(self) -> Flags:
        return np.frombuffer(self._message.truncated, np.bool_)

    def start(self, slot: int, player: int) -> tuple[Observation, Info]:
        """As Env.reset gives it."""
        info = dict(zip(self._layout.info_names, self.info[slot, player].tolist(), strict=True))
        return self.observations[slot, player].copy(), info

    def step(self, player: int) -> tuple[Observation, float, bool, bool, Info]:
        """As Env.step gives it, in a session of one match."""
        message = self._message
        observation, info = self.start(0, player)
        terminated, truncated = message.terminated != b"\0", message.truncated != b"\0"
        if (terminated or truncated) and message.failures:
            info["failure"] = message.failures[0]
        return observation, self.rewards.item(0, player), terminated, truncated, info

    def starts(self, player: int, slots: Flags | None) -> tuple[Observation, Info]:
        """As VectorEnv.reset gives it, when it resets those slots or else all."""
        rows = self.info[:, player]
        info = self._columns(rows if slots is None else rows[slots], slots)
        return self.observations[:, player].copy(), info

    def steps(self, player: int) -> tuple[Observation, NDArray[np.float64], Flags, Flags, Info]:
        """As VectorEnv.step gives it."""
        observations, info = self.starts(player, None)
        terminated, truncated = self.terminated.copy(), self.truncated.copy()
        last_info = info
        if self._message.final_info:
            ended = terminated | truncated
            last_info = self._columns(self._info(self._message.final_info)[:, player], ended)
            last = np.full(len(ended), None, object)
            for slot, observation in self._final_observations(player):
                last[slot] = observation
            info.update(final_obs=last, _final_obs=ended.copy())
            info.update(final_info=last_info, _final_info=ended)
        if self._message.failures:
            reasons = [self._message.failures.get(slot) for slot in range(len(truncated))]
            last_info["failure"] = np.array(reasons, object)
            last_info["_failure"] = np.array([reason is not None for reason in reasons])
        return observations, self.rewards[:, player].astype(np.float64), terminated, truncated, info

    def _final_observations(self, player: int) -> Sequence[tuple[int, Observation]]:
        slots = np.flatnonzero(self.terminated | self.truncated).tolist()
        rows = self._observations(self._message.final_observations)[:, player].copy()
        return list(zip(slots, rows, strict=True))

    def _columns(self, rows: NDArray[np.int32], slots: Flags | None) -> Info:
        """Gymnasium's form: an array for each name, and a mask under that name with a leading _."""
        names = self._layout.info_names
        if slots is None:
            columns = np.array(rows.T, np.int64, order="C")
            masks = np.ones(columns.shape, np.bool_)
        else:
            columns = np.zeros((len(names), len(slots)), np.int64)
            columns[:, slots] = rows.T
            masks = np.tile(slots, (len(names), 1))
        info: Info = dict(zip(names, columns, strict=True))
        info.update(zip((f"_{name}" for name in names), masks, strict=True))
        return info

    def _observations(self, data: bytes) -> Observation:
        layout = self._layout
        return np.frombuffer(data, layout.dtype).reshape(-1, layout.players, *layout.shape)

    def _info(self, data: bytes) -> NDArray[np.int32]:
        layout = self._layout
        return np.frombuffer(data, INT).reshape(-1, layout.players, len(layout.info_names))
