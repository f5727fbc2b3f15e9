import re
import shutil

import numpy as np
import pytest
from gymnasium.vector import AutoresetMode
from support import BUNDLED, PROJECT, assert_same, copy_of_ember, edit, episode, server_of

import hitstop
from hitstop import RequestError
from hitstop._opening import open_request
from hitstop._options import Keywords


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"frameskip": 2}, TypeError, "no keyword 'frameskip'; did you mean 'frame_skip'"),
        ({"frame_skip": 0}, RequestError, "frame_skip must be at least 1, not 0"),
        ({"frame_skip": 2.5}, TypeError, "frame_skip must be a whole number"),
        ({"frame_skip": 100_000}, RequestError, "frame_skip"),
        ({"step_limit": 2**40}, RequestError, "step_limit must be at most"),
        ({"episode": "game"}, RequestError, "episode must be 'round' or 'match', not 'game'"),
        ({"play_intros": "no"}, TypeError, "play_intros must be True or False"),
        ({"p1": "embr"}, RequestError, "p1: there is no file or folder 'embr'.*ember and anvil"),
        ({"p2": ["ember", "chars/ryu.zip"]}, RequestError, "p2: .*'chars/ryu.zip'"),
        ({"p1": ""}, RequestError, "p1: there is no file"),
        ({"p1": []}, RequestError, "p1 is an empty list"),
        ({"p1": 3}, TypeError, "p1 must be a name or a path"),
        ({"p1_x": float("nan")}, TypeError, "p1_x must be a number"),
        ({"stage": "nowhere.def"}, RequestError, "stage: .*'nowhere.def'"),
        ({"content": "nowhere"}, RequestError, "content: .*'nowhere'"),
        ({"opponent": "bott"}, RequestError, "bott"),
        ({"opponent": 3}, TypeError, "opponent must be the name of an agent, or a function"),
        ({"opponent": "client"}, RequestError, "parallel_env"),
        ({"side": 0}, RequestError, "side must be at least 1"),
        ({"pixels": 84}, TypeError, r"pixels must be \(width, height\)"),
        ({"gray": True}, RequestError, "gray needs pixels"),
        ({"reward": len}, TypeError, "reward must be the text of an expression"),
        ({"reward": "1 + ワ"}, RequestError, "(?s)reward.*1 \\+ ワ"),
        ({"reward": "1", "dialect": "lisp"}, RequestError, "lisp"),
        ({"token": "secret"}, RequestError, "token needs an address"),
        ({"address": "http://localhost"}, RequestError, "address must be the host:port"),
        ({"render_mode": "ansi"}, RequestError, "render_mode must be 'rgb_array'"),
    ],
    ids=lambda value: str(value) if isinstance(value, dict) else "",
)
def test_a_wrong_argument_is_named(options, error, message):
    with pytest.raises(error, match=message):
        hitstop.FightEnv(**options)


@pytest.mark.parametrize(
    ("kind", "action", "error", "message"),
    [
        ("discrete", 63, RequestError, "from 0 to 62, not 63"),
        ("discrete", -1, RequestError, "not -1"),
        ("discrete", 2**32, RequestError, "not 4294967296"),
        ("discrete", 1.5, TypeError, "whole number"),
        ("discrete", None, TypeError, "whole number"),
        ("discrete", [1, 2], RequestError, r"shape \(\), not \(2,\)"),
        ("keys", 3, RequestError, r"shape \(11,\)"),
        ("keys", [2] * 11, RequestError, "0 or 1, not 2"),
    ],
)
def test_a_wrong_action_changes_nothing(make, kind, action, error, message):
    env = make(actions=kind)
    env.reset()
    before = env.checksum()

    with pytest.raises(error, match=message):
        env.step(action)
    assert env.checksum() == before


def test_a_step_outside_an_episode_asks_for_a_reset(make):
    env = make(step_limit=1)
    with pytest.raises(RequestError, match="reset"):
        env.step(0)
    env.reset()
    env.step(0)
    with pytest.raises(RequestError, match="reset"):
        env.step(0)


def test_a_closed_environment_says_so_until_it_is_reset(make):
    env = make()
    before = episode(env, 1, 5)
    snapshot = env.snapshot()

    env.close()

    with pytest.raises(hitstop.ServerError, match="closed"):
        env.step(0)
    assert_same(episode(env, 1, 5), before)
    with pytest.raises(RequestError, match="closed"):
        env.restore(snapshot)


def test_a_batch_checks_what_is_its_own(make_vec):
    with pytest.raises(RequestError, match="num_envs must be at least 1"):
        make_vec(0)
    with pytest.raises(RequestError, match="autoreset_mode must be 'NextStep'"):
        make_vec(2, autoreset_mode="next")
    env = make_vec(2, opponent=lambda observations: 0)
    with pytest.raises(RequestError, match="a list of 2, not of 1"):
        env.reset(seed=[1])
    with pytest.raises(RequestError, match="seed must be at least 0"):
        env.reset(seed=-1)
    with pytest.raises(RequestError, match="reset_mask must be 2 booleans"):
        env.reset(options={"reset_mask": np.array([1, 0])})
    env.reset()
    with pytest.raises(RequestError, match="slot must be at most 1"):
        env.save(2)
    with pytest.raises(RequestError, match=r"opponent's policy: .* shape \(2,\)"):
        env.step([0, 0])


def test_every_field_of_open_has_a_keyword():
    options = {
        **{"p1": "ember", "p1_life": 1, "p1_power": 1, "p1_x": 1},
        **{"p2": "ember", "p2_life": 1, "p2_power": 1, "p2_x": 1},
        **{"stage": BUNDLED / "data/stage.def", "episode": "match", "fighter_dialect": "mugen"},
        **{"frame_skip": 1, "reaction_delay": 1, "step_limit": 1, "round_seconds": 0, "rate": 1},
        **{"play_intros": True, "actions": "keys", "key_mode": "queued"},
        **{"pixels": (1, 1), "gray": True},
        **{"features": ["1"], "reward": "1", "end_when": "1", "dialect": "mugen"},
    }

    request, _ = open_request(Keywords(options), 2, ("client", "bot"), AutoresetMode.DISABLED)

    for message in (request, request.p1, request.p2, request.pixels, request.reward):
        assert {field for field, _ in message.ListFields()} == set(message.DESCRIPTOR.fields)


def test_the_manual_names_every_keyword_and_all_that_is_public():
    manual = (PROJECT.parents[1] / "docs/python.md").read_text()
    quoted = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", manual))))

    assert {*hitstop.Options.__annotations__, *hitstop.__all__} - quoted == set()


def test_a_broken_character_is_refused_with_the_place(make, tmp_path):
    broken = copy_of_ember(tmp_path / "broken", "[Statedef 7000]\n[State 7000]\ntype = Jump")

    with pytest.raises(RequestError, match=r"poses\.cns:\d+:\d+"):
        make(p1=broken)


def test_a_fighter_may_be_a_relative_path_a_zip_or_in_any_script(make, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = copy_of_ember(tmp_path / "my chars/リュウ, 2")
    edit(folder / "ember.cns", "life = 9", "life = 19")
    archive = shutil.make_archive("zipped", "zip", folder)

    _, info = make(p1="my chars/リュウ, 2/ember.def", p2=archive).reset()

    assert info["life"] == info["foe_life"] > 1900


def test_a_fighter_that_was_edited_is_read_again(make, tmp_path):
    folder = copy_of_ember(tmp_path / "draft")
    before = make(p1=folder).reset()[1]["life"]

    edit(folder / "ember.cns", "life = 9", "life = 19")

    assert make(p1=folder).reset()[1]["life"] == before + 1000


def test_a_fighter_uses_its_mugen_folders_common_states(make, tmp_path):
    folder = copy_of_ember(tmp_path / "chars/mine")
    shutil.copytree(BUNDLED / "data", tmp_path / "data")
    common = tmp_path / "data/common1.cns"
    standing = "[Statedef 0]\n[State 0]\ntype = VarSet\ntrigger1 = 1\nvar(50) = 77\n"
    common.write_text(standing + common.read_text())

    env = make(p1=folder, features=["var(50)"])
    env.reset()

    assert env.step(0)[0][-1] == 77
    assert [each for each in server_of(env).args if "--chars" in each] == [f"--chars={folder}"]
