"""Gymnasium's environment."""

from typing import Any, Unpack

import gymnasium
import numpy as np
from gymnasium.utils import EzPickle
from gymnasium.vector import AutoresetMode
from numpy.typing import ArrayLike, NDArray

from hitstop._batch import Batch, Info, Observation
from hitstop._moments import Moments
from hitstop._options import Options, Policy
from hitstop._seat import Seat
from hitstop._session import RENDER_MODES


class FightEnv(gymnasium.Env[Observation, Any], Moments[tuple[Observation, Info]], EzPickle):
    """One side of a match. `gymnasium.make("hitstop/Fight-v0")` makes one."""

    metadata = {"render_modes": RENDER_MODES, "render_fps": 15}  # noqa: RUF012

    def __init__(
        self, *, opponent: str | Policy = "bot", side: int = 1, **options: Unpack[Options]
    ) -> None:
        EzPickle.__init__(self, opponent=opponent, side=side, **options)
        self._seat = Seat(options, (), side, opponent, AutoresetMode.DISABLED)
        self._session = self._seat.session
        self.observation_space = self._session.layout.space()
        self.action_space = self._seat.actions.space()
        self.feature_names = self._session.layout.feature_names
        self.action_names = self._seat.actions.names
        self.render_mode = self._session.render_mode
        self.metadata = self.metadata | {"render_fps": self._session.steps_a_second}

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, Info]:
        batch = self._session.reset({0: seed})
        super().reset(seed=None if seed is None else int(seed))
        return self._start(batch)

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, Info]:
        return self._seat.step(action).step(self._seat.player)

    def render(self) -> NDArray[np.uint8] | None:
        return self._session.render(0) if self.render_mode else None

    def close(self) -> None:
        self._session.close()

    def _start(self, batch: Batch) -> tuple[Observation, Info]:
        return batch.start(0, self._seat.player)
