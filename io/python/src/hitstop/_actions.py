"""One side's actions: their space, and their numbers on the wire."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import ArrayLike, NDArray

from hitstop._errors import RequestError


class Choices:
    """An action is the index of one of the names."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = tuple(names)

    def space(self) -> spaces.Space[Any]:
        return spaces.Discrete(len(self.names))

    def encode(self, actions: ArrayLike, batch: tuple[int, ...]) -> NDArray[Any]:
        array = _shaped(actions, batch)
        if array.dtype.kind not in "iu":
            raise TypeError(f"an action must be a whole number, not {array.dtype}")
        least, most = (array.min(), array.max()) if batch else (int(array), int(array))
        if least < 0 or most >= len(self.names):
            stray = least if least < 0 else most
            raise RequestError(f"an action must be from 0 to {len(self.names) - 1}, not {stray}")
        return array


class Keys:
    """An action is a 0 or a 1 for each of the names."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = tuple(names)
        self._bits = 1 << np.arange(len(names))

    def space(self) -> spaces.Space[Any]:
        return spaces.MultiBinary(len(self.names))

    def encode(self, actions: ArrayLike, batch: tuple[int, ...]) -> NDArray[Any]:
        array = _shaped(actions, (*batch, len(self.names)))
        held = array == 1
        if not (held == array).all():
            raise RequestError(f"a key must be 0 or 1, not {array[held != array][0]}")
        return np.asarray(held @ self._bits)


def _shaped(actions: ArrayLike, shape: tuple[int, ...]) -> NDArray[Any]:
    array = np.asarray(actions)
    if array.shape != shape:
        raise RequestError(f"actions must have the shape {shape}, not {array.shape}")
    return array
