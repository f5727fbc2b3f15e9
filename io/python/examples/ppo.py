"""Trains PPO against `bot` for a fixed time, and plays 200 whole matches before and after.

It writes model.zip, curve.json and curve.svg.
"""

import argparse
import json
import time
from pathlib import Path
from typing import Any

import gymnasium
import numpy as np
import torch
from curve import Point, draw
from stable_baselines3 import PPO
from stable_baselines3.common.callbacks import BaseCallback

import hitstop
from hitstop.sb3 import FightVecEnv

# Training starts from small seeds, so no evaluation repeats one of its episodes.
SEED_BEFORE, SEED_AFTER = 1 << 40, 2 << 40


def main() -> None:
    args = arguments()
    torch.set_num_threads(1)
    # A policy that has only seen first rounds plays the later ones worse.
    rules = hitstop.Options(
        p1=args.p1, p2=args.p2, episode="match", actions=args.actions, key_mode=args.key_mode
    )
    progress = Progress(args.minutes * 60, args.threads)
    model = PPO(
        "MlpPolicy",
        FightVecEnv(256, opponent=args.opponent, **rules),
        # On a CPU, large batches and a small network get the most out of each second.
        n_steps=64,
        batch_size=2048,
        n_epochs=3,
        learning_rate=lambda _: 1.5e-3 * progress.share_left(),
        gamma=0.98,
        gae_lambda=0.9,
        ent_coef=0.005,
        policy_kwargs={"net_arch": [128, 128], "activation_fn": torch.nn.ReLU},
        seed=args.seed,
        device="cpu",
    )

    before = matches_won(model, args.matches, SEED_BEFORE, args.opponent, rules)
    print(f"Before: wins {before} of {args.matches} matches against {args.opponent}", flush=True)
    model.learn(args.steps, progress)
    after = matches_won(model, args.matches, SEED_AFTER, args.opponent, rules)
    print(f"After: wins {after} of {args.matches} matches against {args.opponent}")

    args.out.mkdir(parents=True, exist_ok=True)
    model.save(args.out / "model.zip", exclude=["learning_rate", "lr_schedule"])
    result = {"matches": args.matches, "before": before, "after": after, "curve": progress.curve}
    (args.out / "curve.json").write_text(json.dumps({"version": 1, **rules, **result}, indent=1))
    picture = draw(progress.curve, args.opponent, before, after, args.matches)
    (args.out / "curve.svg").write_text(picture, encoding="utf-8")
    print(f"The model and its learning curve are in {args.out}")


def matches_won(model: PPO, matches: int, seed: int, opponent: str, rules: hitstop.Options) -> int:
    """Counts the first match of each slot, so that short matches weigh no more than long ones."""
    env = gymnasium.make_vec("hitstop/Fight-v0", matches, opponent=opponent, **rules)
    observations, _ = env.reset(seed=seed)
    playing = np.ones(matches, bool)
    won = 0
    while playing.any():
        observations, _, terminated, truncated, info = env.step(model.predict(observations)[0])
        won += int(np.sum(playing & (info["outcome"] == 1)))
        playing &= ~(terminated | truncated)
    env.close()
    return won


class Progress(BaseCallback):
    """Notes the share of matches won as training goes, and ends it when the time is up."""

    MATCHES_A_POINT = 100

    def __init__(self, seconds: float, threads: int) -> None:
        super().__init__()
        self.curve: list[Point] = []
        self._seconds = seconds
        self._threads = threads
        self._start = time.monotonic()
        self._ended: list[dict[str, Any]] = []

    def share_left(self) -> float:
        return max(0.0, 1 - (time.monotonic() - self._start) / self._seconds)

    def _on_training_start(self) -> None:
        self._start = time.monotonic()

    def _on_rollout_start(self) -> None:
        # Torch's idle threads spin, on the cores that the server now needs.
        torch.set_num_threads(1)

    def _on_rollout_end(self) -> None:
        torch.set_num_threads(self._threads)

    def _on_step(self) -> bool:
        self._ended += filter(None, self.locals["infos"])
        if len(self._ended) >= self.MATCHES_A_POINT:
            self._note()
        return self.share_left() > 0

    def _on_training_end(self) -> None:
        torch.set_num_threads(1)

    def _note(self) -> None:
        seconds = round(time.monotonic() - self._start, 1)
        won = round(float(np.mean([info["outcome"] == 1 for info in self._ended])), 3)
        self.curve.append(Point(seconds=seconds, steps=self.num_timesteps, won=won))
        self._ended.clear()
        print(f"{seconds:5.0f} s {self.num_timesteps:12,} steps {won:5.0%} of matches", flush=True)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--p1", default="ember", help="the learner: a bundled name or a path")
    parser.add_argument("--p2", default="anvil", help="the opponent's fighter")
    parser.add_argument("--opponent", default="bot", help="the opponent's agent")
    parser.add_argument("--actions", choices=["discrete", "keys", "commands"])
    parser.add_argument("--key-mode", choices=["queued", "direct"])
    parser.add_argument("--minutes", type=float, default=3, help="of training (default: 3)")
    parser.add_argument("--steps", type=int, default=10**12, help="stop sooner, after so many")
    parser.add_argument("--matches", type=int, default=200, help="in each evaluation")
    parser.add_argument("--threads", type=int, default=2, help="for Torch, while it learns")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--out", type=Path, default=Path("ppo-run"), help="a folder")
    return parser.parse_args()


if __name__ == "__main__":
    main()
