"""Gymnasium's vector environment, and the rules for a batch that the other batched forms share."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias, Unpack

import numpy as np
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from hitstop._batch import Batch, Flags, Info, Observation
from hitstop._errors import RequestError
from hitstop._moments import Moments
from hitstop._options import Options, Policy, count
from hitstop._seat import Seat
from hitstop._session import RENDER_MODES, Session

Seeds: TypeAlias = int | Sequence[int | None] | None


class FightVectorEnv(VectorEnv[Observation, Any, NDArray[Any]], Moments[tuple[Observation, Info]]):
    """One side of many matches. `gymnasium.make_vec("hitstop/Fight-v0", num_envs)` makes one."""

    metadata = {"render_modes": RENDER_MODES}  # noqa: RUF012

    def __init__(
        self,
        num_envs: int = 1,
        *,
        opponent: str | Policy = "bot",
        side: int = 1,
        autoreset_mode: AutoresetMode | str = AutoresetMode.NEXT_STEP,
        max_episode_steps: int | None = None,
        **options: Unpack[Options],
    ) -> None:
        # gymnasium.make acts on this keyword itself, but make_vec leaves it to the environment.
        # To Gymnasium, -1 is no limit.
        if max_episode_steps not in (None, -1):
            limit = count("max_episode_steps", max_episode_steps, least=1)
            options["step_limit"] = min(limit, options.get("step_limit") or limit)
        mode = autoreset_mode_of(autoreset_mode)
        self._seat = Seat(options, (num_envs,), side, opponent, mode)
        self._session = self._seat.session
        self.num_envs = self._session.matches
        self.single_observation_space = self._session.layout.space()
        self.single_action_space = self._seat.actions.space()
        self.observation_space = batch_space(self.single_observation_space, self.num_envs)
        self.action_space = batch_space(self.single_action_space, self.num_envs)
        self.feature_names = self._session.layout.feature_names
        self.action_names = self._seat.actions.names
        self.render_mode = self._session.render_mode
        fps = self._session.steps_a_second
        self.metadata = self.metadata | {"render_fps": fps, "autoreset_mode": mode}

    def reset(
        self, *, seed: Seeds = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, Info]:
        batch, slots = reset_batch(self._session, seed, options)
        self.closed = False
        super().reset(seed=seed if isinstance(seed, int) else None)
        return batch.starts(self._seat.player, slots)

    def step(
        self, actions: ArrayLike
    ) -> tuple[Observation, NDArray[np.float64], Flags, Flags, Info]:
        return self._seat.step(actions).steps(self._seat.player)

    def render(self) -> tuple[NDArray[np.uint8], ...] | None:
        return tuple(map(self._session.render, range(self.num_envs))) if self.render_mode else None

    def close_extras(self, **kwargs: Any) -> None:
        # Some versions of Gymnasium also close an environment whose constructor failed.
        if hasattr(self, "_session"):
            self._session.close()

    def _start(self, batch: Batch) -> tuple[Observation, Info]:
        return batch.starts(self._seat.player, None)


def autoreset_mode_of(mode: AutoresetMode | str) -> AutoresetMode:
    try:
        return AutoresetMode(mode)
    except ValueError:
        known = " or ".join(repr(each.value) for each in AutoresetMode)
        raise RequestError(f"autoreset_mode must be {known}, not {mode!r}") from None


def reset_batch(
    session: Session, seed: Seeds, options: Mapping[str, Any] | None
) -> tuple[Batch, Flags | None]:
    """Resets as SyncVectorEnv does. Also gives the slots that were reset, unless all were."""
    size = session.matches
    if seed is None:
        seeds: Sequence[int | None] = [None] * size
    elif isinstance(seed, Sequence | np.ndarray):
        seeds = seed
    else:
        first = count("seed", seed, most=2**64 - size)
        seeds = range(first, first + size)
    if len(seeds) != size:
        raise RequestError(f"seed must be one number or a list of {size}, not of {len(seeds)}")

    if options is None or "reset_mask" not in options:
        return session.reset(dict(enumerate(seeds))), None
    mask = np.asarray(options["reset_mask"])
    if mask.shape != (size,) or mask.dtype != np.bool_:
        raise RequestError(f"reset_mask must be {size} booleans, not {mask.dtype} {mask.shape}")
    return session.reset({slot: seeds[slot] for slot in np.flatnonzero(mask).tolist()}), mask
