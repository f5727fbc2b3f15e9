import json
import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from stable_baselines3 import PPO
from stable_baselines3.common.env_checker import check_env
from stable_baselines3.common.evaluation import evaluate_policy
from stable_baselines3.common.monitor import Monitor
from stable_baselines3.common.vec_env import DummyVecEnv, VecFrameStack, VecNormalize
from support import PROJECT, assert_same

from hitstop.sb3 import FightVecEnv

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


@pytest.mark.parametrize("options", [{}, {"actions": "keys"}, {"pixels": (84, 84)}], ids=str)
def test_check_env(make, options):
    check_env(make(render_mode="rgb_array", **options), skip_render_check=False)


def test_it_equals_a_dummy_vec_env_of_monitors(make, closing):
    rules = {"p1_life": 60, "p2_life": 60, "step_limit": 30}
    native = closing(FightVecEnv(3, **rules))
    dummy = DummyVecEnv([lambda: Monitor(make(**rules))] * 3)
    native.seed(4)
    dummy.seed(4)
    assert_same(native.reset(), dummy.reset())

    endings = set()
    for move in np.random.default_rng(0).integers(63, size=(200, 3)):
        *mine, infos = native.step(move)
        *theirs, expected = dummy.step(move)
        assert_same(mine, theirs)
        assert native.reset_infos == dummy.reset_infos
        for slot in np.flatnonzero(mine[2]):
            totals = expected[slot].pop("episode")
            del totals["t"]
            assert infos[slot].pop("episode") == pytest.approx(totals, abs=1e-5)
            assert_same(infos[slot], expected[slot])
            endings.add(infos[slot]["TimeLimit.truncated"])

    assert endings == {True, False}


def test_it_works_under_the_usual_wrappers(closing):
    env = VecNormalize(
        VecFrameStack(closing(FightVecEnv(4, step_limit=9, render_mode="rgb_array")), 2)
    )
    model = PPO("MlpPolicy", env, n_steps=16, device="cpu").learn(64)

    _, lengths = evaluate_policy(model, env, 4, return_episode_rewards=True)

    assert lengths == [9] * 4
    assert env.render().shape == (480, 640, 3)
    assert len(set(env.env_method("checksum"))) == 4


def example(name, *arguments):
    command = [sys.executable, PROJECT / "examples" / name, *map(str, arguments)]
    return subprocess.check_output(command, text=True)


@pytest.mark.timeout(900)
def test_the_ppo_example_learns_and_draws_its_curve(tmp_path):
    # With time to spare, the machine's speed has no say in the learning rate.
    length = ["--steps", 500_000, "--minutes", 1e9]
    example("ppo.py", *length, "--matches", 40, "--threads", 1, "--out", tmp_path)

    run = json.loads((tmp_path / "curve.json").read_text())
    assert run["after"] >= run["before"] + 6
    line = ElementTree.parse(tmp_path / "curve.svg").find("{*}polyline")
    assert len(line.get("points").split()) == len(run["curve"]) > 0
    assert PPO.load(tmp_path / "model.zip", device="cpu").num_timesteps >= 500_000


def test_the_self_play_example_runs():
    output = example("self_play.py", "--generations", 2, "--steps", 1, "--rounds", 4)

    assert re.findall(r"Generation (\d) wins \d of 4", output) == ["1", "2"]
