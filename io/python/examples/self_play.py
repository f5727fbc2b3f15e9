"""Self-play: PPO trains against frozen copies of its earlier selves."""

import argparse
import copy
import random
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from stable_baselines3 import PPO
from stable_baselines3.common.policies import BasePolicy

import hitstop
from hitstop.sb3 import FightVecEnv


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fighter", default="ember", help="a bundled name or a path")
    parser.add_argument("--generations", type=int, default=10)
    parser.add_argument("--steps", type=int, default=500_000, help="in each generation")
    parser.add_argument("--rounds", type=int, default=100, help="in each evaluation")
    args = parser.parse_args()
    torch.set_num_threads(1)

    # Each side sees the match as if it faced right, so one policy can play either.
    def rival(observations: NDArray[Any]) -> NDArray[Any]:
        return frozen.predict(observations)[0]

    env = FightVecEnv(128, p1=args.fighter, p2=args.fighter, opponent=rival)
    model = PPO("MlpPolicy", env, 1e-3, n_steps=64, batch_size=1024, n_epochs=3, device="cpu")
    ancestors = [copy.deepcopy(model.policy)]
    for generation in range(1, args.generations + 1):
        frozen = random.choice(ancestors[-3:])
        model.learn(args.steps, reset_num_timesteps=False)
        won = rounds_won(model.policy, ancestors[0], args.fighter, args.rounds)
        print(f"Generation {generation} wins {won} of {args.rounds} rounds against the first")
        ancestors.append(copy.deepcopy(ancestors[0]))
        ancestors[-1].load_state_dict(model.policy.state_dict())


def rounds_won(first: BasePolicy, second: BasePolicy, fighter: str, rounds: int) -> int:
    """Plays both sides of a batch of matches."""
    env = hitstop.parallel_vector_env(rounds, p1=fighter, p2=fighter)
    seen, _ = env.reset()
    playing = np.ones(rounds, bool)
    won = 0
    while playing.any():
        actions = {"p1": first.predict(seen["p1"])[0], "p2": second.predict(seen["p2"])[0]}
        seen, _, terminated, truncated, info = env.step(actions)
        won += int(np.sum(playing & (info["p1"]["outcome"] == 1)))
        playing &= ~(terminated["p1"] | truncated["p1"])
    env.close()
    return won


if __name__ == "__main__":
    main()
