"""Train agents on real M.U.G.E.N characters.

Importing this registers "hitstop/Fight-v0" with Gymnasium. What is public is listed here, and in
`hitstop.sb3`.
"""

from typing import Unpack

import gymnasium
from gymnasium.vector import AutoresetMode

from hitstop._env import FightEnv
from hitstop._errors import RequestError, ServerError
from hitstop._options import Expression, Options
from hitstop._parallel_env import ParallelFightEnv, ParallelFightVectorEnv
from hitstop._session import Snapshot
from hitstop._vector_env import FightVectorEnv

__all__ = [
    "Expression",
    "FightEnv",
    "FightVectorEnv",
    "Options",
    "ParallelFightEnv",
    "ParallelFightVectorEnv",
    "RequestError",
    "ServerError",
    "Snapshot",
    "parallel_env",
    "parallel_vector_env",
]

gymnasium.register(
    "hitstop/Fight-v0", entry_point="hitstop:FightEnv", vector_entry_point="hitstop:FightVectorEnv"
)


def parallel_env(**options: Unpack[Options]) -> ParallelFightEnv:
    """Both sides of a match, for PettingZoo."""
    return ParallelFightEnv(**options)


def parallel_vector_env(
    num_envs: int = 1,
    *,
    autoreset_mode: AutoresetMode | str = AutoresetMode.NEXT_STEP,
    **options: Unpack[Options],
) -> ParallelFightVectorEnv:
    """Both sides of many matches, for self-play."""
    return ParallelFightVectorEnv(num_envs, autoreset_mode=autoreset_mode, **options)
