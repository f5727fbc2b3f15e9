"""The libraries' own checks. A warning from one of them fails too."""

import pytest
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import parallel_api_test, parallel_seed_test
from pettingzoo.utils import parallel_to_aec

import hitstop

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

KINDS = [
    {},
    {"actions": "keys", "episode": "match"},
    {"actions": "commands", "key_mode": "queued"},
    {"pixels": (84, 84), "gray": True},
]


@pytest.mark.parametrize("options", KINDS, ids=str)
def test_gymnasium(make, options):
    check_env(make(render_mode="rgb_array", **options))


@pytest.mark.parametrize("options", KINDS, ids=str)
def test_pettingzoo(closing, options):
    parallel_api_test(closing(hitstop.parallel_env(round_seconds=5, **options)))
    parallel_seed_test(lambda: hitstop.parallel_env(round_seconds=5, **options))


def test_pettingzoo_can_take_turns(closing):
    env = closing(parallel_to_aec(hitstop.parallel_env(step_limit=3)))
    env.reset(seed=1)
    turns = []
    for agent in env.agent_iter():
        turns.append(agent)
        env.step(None if env.last()[3] else 0)

    assert turns == ["p1", "p2"] * 4
