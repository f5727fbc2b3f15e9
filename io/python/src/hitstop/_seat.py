"""One side of a session, against a built-in agent or a frozen policy."""

from collections.abc import Mapping

from gymnasium.vector import AutoresetMode
from numpy.typing import ArrayLike

from hitstop._batch import Batch
from hitstop._errors import RequestError
from hitstop._opening import CLIENT
from hitstop._options import Policy, count
from hitstop._session import Session


class Seat:
    """`batch` is the shape of a batch of actions: () for a lone environment."""

    def __init__(
        self,
        options: Mapping[str, object],
        batch: tuple[int, ...],
        side: int,
        opponent: str | Policy,
        autoreset: AutoresetMode,
    ) -> None:
        if not isinstance(opponent, str) and not callable(opponent):
            raise TypeError(
                "opponent must be the name of an agent, or a function from observations to "
                f"actions, not {opponent!r}"
            )
        if isinstance(opponent, str) and opponent.lower() == CLIENT:
            raise RequestError("to play both sides, use hitstop.parallel_env()")
        is_first = count("side", side, least=1, most=2) == 1
        foe = opponent if isinstance(opponent, str) else CLIENT
        agents = (CLIENT, foe) if is_first else (foe, CLIENT)
        self._policy = None if isinstance(opponent, str) else opponent
        self._batch = batch
        self.session = Session(options, batch[0] if batch else 1, agents, autoreset)
        self.player = 0 if is_first or self._policy is None else 1
        self.actions = self.session.actions[self.player]

    def step(self, actions: ArrayLike) -> Batch:
        mine = self.actions.encode(actions, self._batch)
        if self._policy is None:
            return self.session.step([mine])
        foe = 1 - self.player
        seen = self.session.latest.observations[:, foe].copy()
        chosen = self._policy(seen if self._batch else seen[0])
        try:
            theirs = self.session.actions[foe].encode(chosen, self._batch)
        except (TypeError, RequestError) as error:
            raise type(error)(f"the opponent's policy: {error}") from None
        return self.session.step([theirs, mine] if self.player else [mine, theirs])
