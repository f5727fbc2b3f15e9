import numpy as np
import pytest
from gymnasium.vector import AutoresetMode
from support import actions, assert_same

import hitstop

# Some episodes end by a knockout, and others at the limit.
SHORT = {"p1": ["ember", "anvil"], "p1_life": 60, "p2_life": 60, "step_limit": 30}


@pytest.mark.parametrize("mode", AutoresetMode)
def test_each_autoreset_mode_equals_sync_vector_env(make_vec, mode):
    native = make_vec(4, autoreset_mode=mode, **SHORT)
    sync = make_vec(4, vectorization_mode="sync", vector_kwargs={"autoreset_mode": mode}, **SHORT)
    assert isinstance(native, hitstop.FightVectorEnv)
    assert native.metadata["autoreset_mode"] == mode
    assert (native.observation_space, native.action_space) == (
        sync.observation_space,
        sync.action_space,
    )

    assert_same(native.reset(seed=7), sync.reset(seed=7))
    knockouts = limits = 0
    for move in actions(native, 200):
        step = native.step(move)
        assert_same(step, sync.step(move))
        knockouts += step[2].sum()
        limits += step[3].sum()
        ended = step[2] | step[3]
        if mode == AutoresetMode.DISABLED and ended.any():
            assert_same(*(env.reset(options={"reset_mask": ended}) for env in (native, sync)))

    assert min(knockouts, limits) >= 3


def test_one_seed_repeats_a_batch_yet_slots_and_episodes_differ(make_vec):
    def episodes():
        env = make_vec(4, opponent="random", step_limit=40, autoreset_mode="SameStep")
        env.reset(seed=11)
        return np.array([[env.step([0] * 4)[0] for _ in range(40)] for _ in range(3)])

    first = episodes()

    assert_same(episodes(), first)
    assert len({first[later, :, slot].tobytes() for later in range(3) for slot in range(4)}) == 12


def test_a_batch_without_a_seed_takes_one_by_chance(make_vec):
    first, second = make_vec(1), make_vec(1)
    first.reset()
    second.reset()

    assert first.checksum() != second.checksum()


def test_a_list_of_seeds_goes_slot_by_slot(make_vec):
    env = make_vec(3)

    env.reset(seed=[5, 2**64 - 1, np.int64(5)])

    assert env.checksum(0) == env.checksum(2) != env.checksum(1)


def test_messages_larger_than_a_window_arrive_whole(make_vec, make):
    pixels = {"pixels": (320, 240), "opponent": "random"}
    env, last = make_vec(24, **pixels), make(**pixels)
    env.reset(seed=0)
    last.reset(seed=23)

    for _ in range(5):
        assert_same(env.step([1] * 24)[0][23], last.step(1)[0])
    with pytest.raises(hitstop.RequestError, match="no saved episode"):
        env.load(bytes(3 << 20))


def test_the_batched_form_of_both_sides_equals_pettingzoos(closing):
    batch = closing(hitstop.parallel_vector_env(3, actions="commands"))
    single = closing(hitstop.parallel_env(actions="commands"))
    batch.reset(seed=20)
    single.reset(seed=22)
    assert batch.action_names["p1"] != batch.action_names["p2"]

    for _ in range(100):
        moves = {agent: batch.action_space(agent).sample() for agent in batch.agents}
        observations, rewards, *_, infos = batch.step(moves)
        alone = single.step({agent: move[2] for agent, move in moves.items()})
        for agent in batch.agents:
            assert observations[agent] in batch.observation_space(agent)
            assert_same(observations[agent][2], alone[0][agent])
            assert rewards[agent][2] == alone[1][agent]
            assert infos[agent]["life"][2] == alone[4][agent]["life"]


def policy(observations):
    """Depends on all that it sees."""
    return (np.abs(observations).sum(axis=-1, dtype=np.float64) * 1000).astype(int) % 63


@pytest.mark.parametrize(("side", "me", "foe"), [(1, "p1", "p2"), (2, "p2", "p1")])
def test_a_frozen_policy_plays_either_side(make, make_vec, closing, side, me, foe):
    env, batch = make(opponent=policy, side=side), make_vec(2, opponent=policy, side=side)
    both = closing(hitstop.parallel_env())
    env.reset(seed=1)
    batch.reset(seed=0)
    seen, _ = both.reset(seed=1)

    for move in actions(env, 100):
        step = both.step({me: move, foe: policy(seen[foe])})
        seen = step[0]
        assert_same(env.step(move), tuple(part[me] for part in step))
        assert_same(batch.step([0, move])[0][1], seen[me])


def test_the_learner_can_take_side_two_against_a_built_in_agent(make):
    _, info = make(side=2, p1_life=100, p2_life=200).reset()

    assert (info["life"], info["foe_life"]) == (200, 100)
