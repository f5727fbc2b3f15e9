"""Stable-Baselines3's VecEnv. It needs the extra `sb3`."""

from collections.abc import Sequence
from typing import Any, Unpack

import gymnasium
import numpy as np
from gymnasium.vector import AutoresetMode
from numpy.typing import NDArray

from hitstop._batch import Flags, Info, Observation
from hitstop._errors import RequestError
from hitstop._options import Options, Policy
from hitstop._vector_env import FightVectorEnv

try:
    from stable_baselines3.common.monitor import Monitor
    from stable_baselines3.common.vec_env.base_vec_env import VecEnv, VecEnvIndices
except ModuleNotFoundError as error:
    error.add_note("hitstop.sb3 needs Stable-Baselines3: pip install stable-baselines3")
    raise

__all__ = ["FightVecEnv"]


class FightVecEnv(VecEnv):
    """One side of many matches.

    A slot's info is empty until its episode ends: a dict of values for every step would take longer
    than the step. It then has the last values, and `episode` as from a Monitor.
    """

    def __init__(
        self,
        num_envs: int = 64,
        *,
        opponent: str | Policy = "bot",
        side: int = 1,
        **options: Unpack[Options],
    ) -> None:
        self.env = FightVectorEnv(
            num_envs,
            opponent=opponent,
            side=side,
            autoreset_mode=AutoresetMode.SAME_STEP,
            **options,
        )
        super().__init__(num_envs, self.env.single_observation_space, self.env.single_action_space)
        self.metadata["render_fps"] = self.env.metadata["render_fps"]
        self._returns = np.zeros(num_envs)
        self._lengths = np.zeros(num_envs, np.int64)

    def reset(self) -> Observation:
        observations, info = self.env.reset(seed=self._seeds)
        self.reset_infos = [_row(info, slot) for slot in range(self.num_envs)]
        self._reset_seeds()
        self._reset_options()
        self._returns[:] = self._lengths[:] = 0
        return observations

    def step_async(self, actions: NDArray[Any]) -> None:
        self._actions = actions

    def step_wait(self) -> tuple[Observation, NDArray[np.float32], Flags, list[Info]]:
        observations, rewards, terminated, truncated, info = self.env.step(self._actions)
        self._returns += rewards
        self._lengths += 1
        ended = terminated | truncated
        infos: list[Info] = [{} for _ in range(self.num_envs)]
        for slot in np.flatnonzero(ended).tolist():
            infos[slot] = _row(info["final_info"], slot) | {
                "terminal_observation": info["final_obs"][slot],
                "TimeLimit.truncated": not terminated[slot],
                "episode": {"r": self._returns.item(slot), "l": self._lengths.item(slot)},
            }
            self.reset_infos[slot] = _row(info, slot)
        self._returns[ended] = self._lengths[ended] = 0
        return observations, rewards.astype(np.float32), ended, infos

    def close(self) -> None:
        self.env.close()

    def get_images(self) -> Sequence[NDArray[np.uint8] | None]:
        return self.env.render() or [None] * self.num_envs

    def get_attr(self, attr_name: str, indices: VecEnvIndices = None) -> list[Any]:
        return [getattr(self.env, attr_name) for _ in self._get_indices(indices)]

    def set_attr(self, attr_name: str, value: Any, indices: VecEnvIndices = None) -> None:
        if set(self._get_indices(indices)) != set(range(self.num_envs)):
            raise RequestError("the slots of a batch share their attributes; set it for all")
        setattr(self.env, attr_name, value)

    def env_method(
        self, method_name: str, *args: Any, indices: VecEnvIndices = None, **kwargs: Any
    ) -> list[Any]:
        """Calls a method that takes a slot, such as `save`, for each of the slots."""
        method = getattr(self.env, method_name)
        return [method(*args, slot=slot, **kwargs) for slot in self._get_indices(indices)]

    def env_is_wrapped(
        self,
        wrapper_class: type[gymnasium.Wrapper[Any, Any, Any, Any]],
        indices: VecEnvIndices = None,
    ) -> list[bool]:
        # It reports episodes as a Monitor does, which is what evaluate_policy asks about.
        return [issubclass(Monitor, wrapper_class) for _ in self._get_indices(indices)]


def _row(columns: Info, slot: int) -> Info:
    return {
        name: column.item(slot)
        for name, column in columns.items()
        if f"_{name}" in columns and columns[f"_{name}"][slot] and not name.startswith("final_")
    }
