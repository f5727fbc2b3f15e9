import pickle

import gymnasium
import numpy as np
import pytest
from support import FIGHT, actions, assert_same, checksums, copy_of_ember, episode, play

import hitstop


def test_kung_fu_man_plays_an_episode(make, kung_fu_man):
    env = make(p1=kung_fu_man, p2=str(kung_fu_man.parent))

    *_, (observation, _, terminated, _, info) = episode(env, 1, 5000)

    assert terminated
    assert info["outcome"] != 0
    assert observation in env.observation_space


def test_a_training_and_an_evaluation_environment_each_equal_their_solo_run(make):
    kinds = [({}, 1), ({"episode": "match", "opponent": "ai:8", "frame_skip": 2}, 2)]
    solo = [episode(make(**options), seed, 60) for options, seed in kinds]

    envs = [make(**options) for options, _ in kinds]
    together = [[env.reset(seed=seed)] for env, (_, seed) in zip(envs, kinds, strict=True)]
    for move in actions(envs[0], 60):
        for env, steps in zip(envs, together, strict=True):
            steps.append(env.step(move))

    assert_same(together, solo)


def test_info_under_one_seed_is_identical(make):
    first, second = ([step[-1] for step in episode(make(), 5)] for _ in range(2))

    assert first == second
    assert first[0].keys() >= {"life", "foe_life", "power", "state", "tick", "round", "outcome"}
    assert first[0] != first[-1]


def test_a_step_limit_truncates_alone_and_keeps_the_last_observation(make):
    unlimited = episode(make(), 3, 10)

    *_, (observation, _, terminated, truncated, _) = episode(make(step_limit=10), 3)

    assert (terminated, truncated) == (False, True)
    assert_same(observation, unlimited[10][0])


def test_a_knockout_on_the_last_step_terminates_alone_and_keeps_the_last_observation(make):
    env = make(p1_life=1)
    env.reset(seed=3)
    length = len(play(env, [0] * 2000))
    env = make(p1_life=1, step_limit=length)
    env.reset(seed=3)

    *_, (observation, reward, terminated, truncated, info) = play(env, [0] * 2000)

    assert (terminated, truncated) == (True, False)
    assert (info["life"], info["outcome"]) == (0, -1)
    assert observation[env.feature_names.index("my_life")] == 0
    assert reward < -1


def test_a_reset_in_mid_combo_with_a_helper_and_a_projectile_equals_a_new_match(make, tmp_path):
    busy = copy_of_ember(tmp_path / "busy", CROWD)
    options = {"p1": busy, "features": ["NumHelper", "NumProj", "foe_combo + my_combo"]}
    env = make(**options)
    env.reset(seed=1)
    for _ in range(100):
        helpers, projectiles, combo = env.step(0)[0][-3:]
        if helpers and projectiles and combo >= 2:
            break
    else:
        pytest.fail("the fighter never had all three")
    fresh = make(**options)

    assert_same(env.reset(seed=9), fresh.reset(seed=9))
    assert checksums(env, actions(env, 30)) == checksums(fresh, actions(env, 30))


CROWD = """
    [Statedef -3]
    [State -3]
    type = Helper
    trigger1 = RoundState = 2 && NumHelper = 0
    stateno = 7000
    [State -3]
    type = Projectile
    trigger1 = RoundState = 2 && GameTime % 6 = 0
    projanim = 1050
    attr = S, SP
    damage = 1
    ground.hittime = 30
    ground.velocity = 0
    velocity = 6
    [Statedef 7000]
    anim = 0
    [State 7000]
    type = Null
    trigger1 = 1
"""

LOOP = """
    [Statedef -3]
    [State -3]
    type = ChangeState
    trigger1 = RoundState = 2 && Time > 20
    value = 7000
    [Statedef 7000]
    [State 7000]
    type = ChangeState
    trigger1 = 1
    value = 7000
"""


def test_a_match_that_fails_is_truncated_with_the_reason(make, make_vec, tmp_path):
    looper = copy_of_ember(tmp_path / "looper", LOOP)
    env = make(p1=looper, opponent="idle")
    env.reset(seed=1)
    batch = make_vec(8, p1=[looper, "ember"], opponent="idle", autoreset_mode="SameStep")
    is_looper = batch.reset(seed=1)[1]["fighter"] == 0

    steps = play(env, [0] * 100)
    *_, (*_, truncated, infos) = [batch.step([0] * 8) for _ in steps]

    assert steps[-1][2:4] == (False, True)
    assert "7000" in steps[-1][4]["failure"]
    assert 0 < is_looper.sum() < 8
    assert_same(truncated, is_looper)
    assert_same(infos["final_info"]["_failure"], is_looper)
    assert set(infos["final_info"]["failure"]) == {None, steps[-1][4]["failure"]}


DAMAGE = "(foe_life_lost - my_life_lost)"
REWARDS = {
    "mugen": f"{DAMAGE} / 64.0 + IfElse(my_won, 2, 0) - (distance > 90) / 4.0",
    "tombstone": f"{DAMAGE} / 64.0 + 2 * my_won - (distance > 90.0) * 0.25",
    "mindcode": f"{DAMAGE} / 64 + (my_won ? 2 : 0) - (distance > 90) / 4",
}


def test_the_same_reward_in_three_dialects_gives_the_same_numbers(make):
    mugen, tombstone, mindcode = (
        episode(make(reward=text, dialect=dialect, opponent="random", p2_life=200), 4, 5000)
        for dialect, text in REWARDS.items()
    )

    assert_same(tombstone, mugen)
    assert_same(mindcode, mugen)
    rewards = [step[1] for step in mugen[1:]]
    assert mugen[-1][4]["outcome"] == 1
    assert rewards[-1] > 1.5
    assert {0, -0.25} < set(rewards)


def test_an_expression_may_have_a_dialect_of_its_own(make):
    env = make(features=["7 / 2", hitstop.Expression("7 / 2", "mindcode")], end_when="tick > 0")

    assert env.reset()[0][-2:].tolist() == [3, 3.5]
    assert env.step(0)[2]


def test_rendering_gives_a_picture_of_the_size_asked_for(make):
    env = make(render_mode="rgb_array", render_size=(640, 360), frame_skip=2)
    env.reset(seed=1)
    first = env.render()
    play(env, actions(env, 20))

    assert (first.shape, first.dtype) == ((360, 640, 3), np.uint8)
    assert (first != env.render()).any()
    assert env.metadata["render_fps"] == 30


def test_the_keys_of_an_action_are_those_that_it_names(make):
    env = make(actions="keys", opponent="idle")
    env.reset(seed=1)

    observation = env.step([name in ("down", "z") for name in env.action_names])[0]

    held = [name for name, value in zip(env.feature_names, observation, strict=True) if value]
    assert [name for name in held if name.startswith("key_")] == ["key_down", "key_z"]


def test_what_a_step_returns_is_the_callers_own(make):
    env = make()
    first, _ = env.reset(seed=1)
    kept = first.copy()

    env.step(1)[0][:] = 0

    assert_same(first, kept)


def test_a_pickled_environment_is_a_new_one_with_the_same_rules(make, closing):
    env = make(p1="anvil", frame_skip=3, side=2)

    twin = closing(pickle.loads(pickle.dumps(env)))

    assert_same(episode(twin, 1, 20), episode(env, 1, 20))


def test_gymnasiums_own_time_limit_works_alone_and_in_a_batch(closing, make_vec):
    env = closing(gymnasium.make(FIGHT, max_episode_steps=3))
    batch = make_vec(1, max_episode_steps=3)
    env.reset()
    batch.reset()

    assert len(play(env, [0] * 9)) == len(play(batch, [[0]] * 9)) == 3
    assert len(episode(make_vec(1, max_episode_steps=-1), 1, 9)) == 10
