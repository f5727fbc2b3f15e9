"""PPO on Ray's RLlib. Each runner steps a batch of matches on a private server of its own.

With --address it joins a cluster, on every node of which Hitstop must be installed.
"""

import argparse
from collections import Counter
from typing import Any

import gymnasium
import ray
from ray.rllib.algorithms.ppo import PPOConfig
from ray.tune.registry import register_env


def make_batch(config: dict[str, Any]) -> gymnasium.vector.VectorEnv[Any, Any, Any]:
    # The prefix has a runner's process import the package.
    return gymnasium.make_vec("hitstop:hitstop/Fight-v0", **config)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--address", default="local", help="of a Ray cluster's head")
    parser.add_argument("--runners", type=int, default=2)
    parser.add_argument("--iterations", type=int, default=20)
    parser.add_argument("--batch", type=int, default=8192, help="steps in an iteration")
    args = parser.parse_args()

    ray.init(address=args.address)
    register_env("fight", make_batch)
    config = (
        PPOConfig()
        .environment("fight", env_config={"p1": "ember", "p2": "anvil", "opponent": "bot"})
        .env_runners(
            num_env_runners=args.runners,
            num_envs_per_env_runner=32,
            gym_env_vectorize_mode="vector_entry_point",
        )
        .training(
            train_batch_size_per_learner=args.batch, minibatch_size=512, num_epochs=3, lr=1e-3
        )
    )
    algorithm = config.build_algo()
    assert algorithm.env_runner_group is not None

    nodes = algorithm.env_runner_group.foreach_env_runner(
        lambda _: ray.get_runtime_context().get_node_id(), local_env_runner=False
    )
    for node, runners in Counter(nodes).items():
        print(f"Node {node[:8]} has {runners} of the runners")
    for iteration in range(1, args.iterations + 1):
        sampled = algorithm.train()["env_runners"]
        steps, mean = sampled["num_env_steps_sampled_lifetime"], sampled.get("episode_return_mean")
        outcome = "no episode has ended" if mean is None else f"mean return {mean:.2f}"
        print(f"Iteration {iteration}: {steps:.0f} steps, {outcome}", flush=True)
    algorithm.stop()
    ray.shutdown()


if __name__ == "__main__":
    main()
