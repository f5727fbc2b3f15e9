import json
import pickle
import subprocess
import sys

import pytest
from support import actions, assert_same, checksums, output_of, play

import hitstop


def test_snapshot_and_restore_at_every_tick_keep_all_later_checksums(make):
    env = make(frame_skip=1, reaction_delay=3, actions="commands", p1_x=-20, p2_x=20)
    moves = actions(env, 300)
    env.reset(seed=2)
    unbroken = checksums(env, moves)

    env.reset(seed=2)
    broken = []
    for move, detour in zip(moves, actions(env, 300, seed=1), strict=True):
        snapshot = env.snapshot()
        play(env, [detour] * 3)
        env.restore(snapshot)
        broken += checksums(env, [move])

    assert broken == unbroken
    assert len(set(unbroken)) == 300


def test_a_snapshot_serves_many_times_and_any_slot(make_vec):
    env = make_vec(2)
    env.reset(seed=1)
    *_, last = (env.step(move) for move in actions(env, 20))
    snapshot = env.snapshot(slot=1)

    for _ in range(2):
        env.step([5, 6])
        observations, _ = env.restore(snapshot, slot=0)
        assert_same(observations[0], last[0][1])


def test_a_dropped_snapshot_is_freed_on_the_server(make):
    env = make()
    env.reset()
    dropped = env.snapshot()._handle
    kept = env.snapshot()

    kept._handle = dropped
    with pytest.raises(hitstop.RequestError, match="no snapshot"):
        env.restore(kept)


def test_a_snapshot_stays_with_its_environment(make):
    env, other = make(), make()
    env.reset()
    other.reset()
    other.snapshot()

    with pytest.raises(hitstop.RequestError, match="another environment"):
        other.restore(env.snapshot())
    with pytest.raises(TypeError, match="save"):
        pickle.dumps(env.snapshot())


def test_a_state_saved_in_mid_combo_plays_the_same_in_another_process(make, tmp_path):
    env = make(features=["my_combo + foe_combo"], episode="match")
    env.reset(seed=1)
    assert any(env.step(0)[0][-1] >= 2 for _ in range(2000))
    (tmp_path / "saved").write_bytes(env.save())

    elsewhere = output_of(
        """
        env = hitstop.FightEnv(episode="match")
        env.load(Path(sys.argv[1]).read_bytes())
        print(checksums(env, actions(env, 40)))
        """,
        tmp_path / "saved",
    )

    assert json.loads(elsewhere) == checksums(env, actions(env, 40))


def test_too_many_bytes_are_refused_and_the_episode_goes_on(make):
    env = make()
    env.reset()
    before = env.checksum()

    with pytest.raises(hitstop.RequestError, match="4 MB"):
        env.load(bytes(5 << 20))
    assert env.checksum() == before


def test_restoring_brings_pettingzoos_agents_back(closing):
    env = closing(hitstop.parallel_env(step_limit=1))
    start = env.reset(seed=1)
    snapshot = env.snapshot()
    env.step({"p1": 0, "p2": 0})
    assert env.agents == []

    assert_same(env.restore(snapshot), start)
    assert env.agents == ["p1", "p2"]


def test_the_command_verifies_an_episodes_replay(make, tmp_path):
    env = make(p1_life=50)
    env.reset(seed=1)
    play(env, actions(env, 5000))
    (tmp_path / "episode").write_bytes(env.replay())

    command = [sys.executable, "-m", "hitstop", "replay", "--json", tmp_path / "episode"]
    report = json.loads(subprocess.check_output(command))

    assert report["verified"]
    assert int(report["checksum"], 16) == env.checksum()
