"""The keywords that every environment takes, and their checking."""

import difflib
import math
import numbers
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hitstop._errors import RequestError

Name: TypeAlias = str | os.PathLike[str]
Policy: TypeAlias = Callable[[NDArray[Any]], ArrayLike]

_LARGEST_COUNT = 2**31 - 1


@dataclass(frozen=True)
class Expression:
    """An expression in a dialect of its own. A plain string is in that of the keyword `dialect`."""

    text: str
    dialect: str


class Options(TypedDict, total=False):
    """Leaving a keyword out, or giving None, takes its default. docs/python.md describes them."""

    p1: Name | Sequence[Name] | None
    p2: Name | Sequence[Name] | None
    stage: Name | None
    content: Name | None
    fighter_dialect: str | None
    p1_life: int | None
    p2_life: int | None
    p1_power: int | None
    p2_power: int | None
    p1_x: float | None
    p2_x: float | None

    episode: Literal["round", "match"] | None
    frame_skip: int | None
    reaction_delay: int | None
    step_limit: int | None
    round_seconds: int | None
    play_intros: bool | None
    rate: float | None

    actions: Literal["discrete", "keys", "commands"] | None
    key_mode: Literal["queued", "direct"] | None
    pixels: tuple[int, int] | None
    gray: bool | None
    features: Sequence[str | Expression] | None
    reward: str | Expression | None
    end_when: str | Expression | None
    dialect: str | None

    render_mode: Literal["rgb_array"] | None
    render_size: tuple[int, int] | None

    address: str | None
    token: str | None
    tls: bool | Name | None
    timeout: float | None


class Keywords:
    """Reads options as a caller gave them. Each method gives None for one that is absent."""

    def __init__(self, options: Mapping[str, object]) -> None:
        for key in options:
            if key not in Options.__annotations__:
                near = difflib.get_close_matches(key, Options.__annotations__, n=1)
                hint = f"; did you mean {near[0]!r}?" if near else ""
                raise TypeError(f"this environment takes no keyword {key!r}{hint}")
        self._given = {key: value for key, value in options.items() if value is not None}

    def count(self, key: str, least: int = 0) -> int | None:
        return count(key, self._given[key], least) if key in self._given else None

    def number(self, key: str, least: float = -math.inf) -> float | None:
        value = self._given.get(key)
        if value is None:
            return None
        if not isinstance(value, numbers.Real) or isinstance(value, bool) or math.isnan(value):
            raise _wrong_type(key, "a number", value)
        if float(value) < least:
            raise RequestError(f"{key} must be at least {least:g}, not {value}")
        return float(value)

    def flag(self, key: str) -> bool:
        value = self._given.get(key, False)
        if not isinstance(value, bool | np.bool_):
            raise _wrong_type(key, "True or False", value)
        return bool(value)

    def text(self, key: str) -> str | None:
        value = self._given.get(key)
        if value is not None and not isinstance(value, str):
            raise _wrong_type(key, "a string", value)
        return value

    def choice(self, key: str, choices: Sequence[str]) -> str | None:
        value = self.text(key)
        if value is not None and value not in choices:
            raise RequestError(f"{key} must be {' or '.join(map(repr, choices))}, not {value!r}")
        return value

    def size(self, key: str) -> tuple[int, int] | None:
        match self._given.get(key):
            case None:
                return None
            case [width, height]:
                return count(f"{key}[0]", width, 1), count(f"{key}[1]", height, 1)
            case other:
                raise _wrong_type(key, "(width, height)", other)

    def name(self, key: str) -> Name | None:
        return _name(key, self._given[key]) if key in self._given else None

    def names(self, key: str) -> list[Name]:
        names = [_name(key, each) for each in self._each(key)]
        if key in self._given and not names:
            raise RequestError(f"{key} is an empty list")
        return names

    def flag_or_file(self, key: str) -> bool | Path:
        value = self._given.get(key, False)
        if isinstance(value, bool):
            return value
        path = Path(_name(key, value)).expanduser()
        if not path.is_file():
            raise RequestError(f"{key}: there is no file {str(path)!r}")
        return path

    def expression(self, key: str) -> Expression | None:
        return self._expression(key, self._given[key]) if key in self._given else None

    def expressions(self, key: str) -> list[Expression]:
        return [self._expression(key, each) for each in self._each(key)]

    def refuse(self, key: str, reason: str) -> None:
        if self._given.get(key):
            raise RequestError(f"{key} {reason}")

    def _each(self, key: str) -> Sequence[object]:
        value = self._given.get(key, [])
        if isinstance(value, Sequence) and not isinstance(value, str | bytes):
            return value
        return [value]

    def _expression(self, key: str, value: object) -> Expression:
        if isinstance(value, str):
            return Expression(value, self.text("dialect") or "")
        if not isinstance(value, Expression):
            raise _wrong_type(key, "the text of an expression", value)
        return value


def count(what: str, value: object, least: int = 0, most: int = _LARGEST_COUNT) -> int:
    if not isinstance(value, int | np.integer) or isinstance(value, bool):
        raise _wrong_type(what, "a whole number", value)
    if not least <= int(value) <= most:
        bound = f"at least {least}" if value < least else f"at most {most}"
        raise RequestError(f"{what} must be {bound}, not {value}")
    return int(value)


def _name(key: str, value: object) -> Name:
    if not isinstance(value, str | os.PathLike):
        raise _wrong_type(key, "a name or a path", value)
    return value


def _wrong_type(what: str, expected: str, value: object) -> TypeError:
    return TypeError(f"{what} must be {expected}, not {value!r}")
