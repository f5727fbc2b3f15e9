"""Both sides at once: PettingZoo's parallel environment, and its batched form."""

from collections.abc import Mapping
from typing import Any, TypeAlias, TypeVar, Unpack

import numpy as np
from gymnasium import spaces
from gymnasium.utils import EzPickle
from gymnasium.vector import AutoresetMode
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray
from pettingzoo.utils.env import ParallelEnv

from hitstop._batch import Batch, Flags, Info, Observation
from hitstop._errors import RequestError
from hitstop._moments import Moments
from hitstop._opening import CLIENT
from hitstop._options import Options
from hitstop._session import RENDER_MODES, Session
from hitstop._vector_env import Seeds, autoreset_mode_of, reset_batch

AGENTS = ("p1", "p2")

T = TypeVar("T")
ByAgent: TypeAlias = dict[str, T]
Start: TypeAlias = tuple[ByAgent[Observation], ByAgent[Info]]


class _BothSides(Moments[Start]):
    def __init__(self, options: Options, matches: int, mode: AutoresetMode) -> None:
        self._session = session = Session(options, matches, (CLIENT, CLIENT), mode)
        self.possible_agents = list(AGENTS)
        self.feature_names = session.layout.feature_names
        self.action_names = _by_agent(*(actions.names for actions in session.actions))
        self.render_mode = session.render_mode
        self.metadata: dict[str, Any] = {
            "name": "hitstop_fight_v0",
            "render_modes": RENDER_MODES,
            "render_fps": session.steps_a_second,
        }
        self.observation_spaces: ByAgent[spaces.Space[Any]] = {
            agent: session.layout.space() for agent in AGENTS
        }
        self.action_spaces = _by_agent(*(actions.space() for actions in session.actions))

    def observation_space(self, agent: str) -> spaces.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.Space[Any]:
        return self.action_spaces[agent]

    def close(self) -> None:
        self._session.close()

    def _step(self, actions: Mapping[str, ArrayLike], batch: tuple[int, ...]) -> Batch:
        if not isinstance(actions, Mapping) or actions.keys() != set(AGENTS):
            raise RequestError("actions must be a dict with the keys 'p1' and 'p2'")
        sides = zip(self._session.actions, AGENTS, strict=True)
        return self._session.step([side.encode(actions[agent], batch) for side, agent in sides])


class ParallelFightEnv(_BothSides, ParallelEnv[str, Observation, Any], EzPickle):
    """Both sides of a match, as the agents "p1" and "p2". Each sees it from its own side."""

    def __init__(self, **options: Unpack[Options]) -> None:
        EzPickle.__init__(self, **options)
        _BothSides.__init__(self, options, 1, AutoresetMode.DISABLED)
        self.agents: list[str] = []

    def reset(self, seed: int | None = None, options: dict[str, Any] | None = None) -> Start:
        return self._start(self._session.reset({0: seed}))

    def step(
        self, actions: Mapping[str, ArrayLike]
    ) -> tuple[ByAgent[Observation], ByAgent[float], ByAgent[bool], ByAgent[bool], ByAgent[Info]]:
        if not self.agents:
            raise RequestError("no episode is running; call reset()")
        batch = self._step(actions, ())
        observations, rewards, terminated, truncated, infos = _pair(batch.step(0), batch.step(1))
        if terminated["p1"] or truncated["p1"]:
            self.agents = []
        return observations, rewards, terminated, truncated, infos

    def render(self) -> NDArray[np.uint8] | None:
        return self._session.render(0) if self.render_mode else None

    def _start(self, batch: Batch) -> Start:
        self.agents = list(AGENTS)
        observations, infos = _pair(batch.start(0, 0), batch.start(0, 1))
        return observations, infos


class ParallelFightVectorEnv(_BothSides):
    """Both sides of many matches. Under each agent's name is what a vector environment has."""

    def __init__(
        self,
        num_envs: int = 1,
        *,
        autoreset_mode: AutoresetMode | str = AutoresetMode.NEXT_STEP,
        **options: Unpack[Options],
    ) -> None:
        mode = autoreset_mode_of(autoreset_mode)
        super().__init__(options, num_envs, mode)
        self.num_envs = self._session.matches
        self.agents = list(AGENTS)
        self.metadata["autoreset_mode"] = mode
        self.single_observation_spaces = self.observation_spaces
        self.single_action_spaces = self.action_spaces
        self.observation_spaces = self._batched(self.single_observation_spaces)
        self.action_spaces = self._batched(self.single_action_spaces)

    def reset(self, seed: Seeds = None, options: dict[str, Any] | None = None) -> Start:
        return self._start(*reset_batch(self._session, seed, options))

    def step(
        self, actions: Mapping[str, ArrayLike]
    ) -> tuple[
        ByAgent[Observation],
        ByAgent[NDArray[np.float64]],
        ByAgent[Flags],
        ByAgent[Flags],
        ByAgent[Info],
    ]:
        batch = self._step(actions, (self.num_envs,))
        observations, rewards, terminated, truncated, infos = _pair(batch.steps(0), batch.steps(1))
        return observations, rewards, terminated, truncated, infos

    def render(self) -> tuple[NDArray[np.uint8], ...] | None:
        return tuple(map(self._session.render, range(self.num_envs))) if self.render_mode else None

    def _start(self, batch: Batch, slots: Flags | None = None) -> Start:
        observations, infos = _pair(batch.starts(0, slots), batch.starts(1, slots))
        return observations, infos

    def _batched(self, singles: ByAgent[spaces.Space[Any]]) -> ByAgent[spaces.Space[Any]]:
        return {agent: batch_space(space, self.num_envs) for agent, space in singles.items()}


def _by_agent(*values: T) -> ByAgent[T]:
    return dict(zip(AGENTS, values, strict=True))


def _pair(first: tuple[Any, ...], second: tuple[Any, ...]) -> list[ByAgent[Any]]:
    return [_by_agent(*values) for values in zip(first, second, strict=True)]
