"""Steps a second from Python, with random actions, beside SyncVectorEnv of CartPole-v1.

Each environment is warmed up, and then they take turns, so that a noisy machine slows all alike.
The time includes resets. Actions are drawn beforehand.
"""

import argparse
import itertools
import statistics
import time
from collections.abc import Callable
from typing import Any

import gymnasium
import numpy as np

import hitstop

Stepper = Callable[[], int]
"""Steps once, and says how many of the environments played a step."""


def batched(env: gymnasium.vector.VectorEnv[Any, Any, Any]) -> Stepper:
    env.action_space.seed(0)
    actions = itertools.cycle([env.action_space.sample() for _ in range(997)])
    env.reset(seed=0)

    def step() -> int:
        _, _, terminated, truncated, _ = env.step(next(actions))
        # An environment that ends spends its next step on a reset, which is not counted.
        return env.num_envs - int(np.count_nonzero(terminated | truncated))

    return step


def single(env: gymnasium.Env[Any, Any]) -> Stepper:
    env.action_space.seed(0)
    actions = itertools.cycle([env.action_space.sample() for _ in range(997)])
    env.reset(seed=0)

    def step() -> int:
        _, _, terminated, truncated, _ = env.step(next(actions))
        if terminated or truncated:
            env.reset()
        return 1

    return step


def steps_a_second(step: Stepper, seconds: float) -> float:
    start = time.perf_counter()
    steps = 0
    while (elapsed := time.perf_counter() - start) < seconds:
        steps += step()
    return steps / elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--p1", default="ember", help="a bundled name or a path")
    parser.add_argument("--p2", default="anvil")
    parser.add_argument("--address", help="of a server, in place of a private one")
    parser.add_argument("--envs", type=int, default=512)
    parser.add_argument("--warm-up", type=float, default=30, help="seconds for each")
    parser.add_argument("--seconds", type=float, default=2, help="of each turn")
    parser.add_argument("--turns", type=int, default=5)
    args = parser.parse_args()

    rules: dict[str, Any] = {
        "opponent": "bot",
        **hitstop.Options(p1=args.p1, p2=args.p2, frame_skip=4, address=args.address),
    }
    steppers = {
        f"Hitstop x {args.envs}": batched(
            gymnasium.make_vec("hitstop/Fight-v0", args.envs, **rules)
        ),
        f"CartPole x {args.envs}": batched(gymnasium.make_vec("CartPole-v1", args.envs, "sync")),
        "Hitstop x 1": single(gymnasium.make("hitstop/Fight-v0", **rules)),
    }
    for step in steppers.values():
        steps_a_second(step, args.warm_up)
    rates: dict[str, list[float]] = {name: [] for name in steppers}
    for _ in range(args.turns):
        for name, step in steppers.items():
            rates[name].append(steps_a_second(step, args.seconds))

    print(f"{'steps a second':16}{'median':>10}{'least':>10}{'most':>10}")
    for name, turns in rates.items():
        print(f"{name:16}{statistics.median(turns):10,.0f}{min(turns):10,.0f}{max(turns):10,.0f}")


if __name__ == "__main__":
    main()
