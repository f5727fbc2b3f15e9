"""What several tests do."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import numpy as np

PROJECT = Path(__file__).resolve().parents[1]
BUNDLED = PROJECT.parent / "files/src/main/resources/dev/hitstop/io/files/bundled"
KUNG_FU_MAN = PROJECT.parents[2] / "shared/content/elecbyte/chars/kfm/kfm.def"
FIGHT = "hitstop:hitstop/Fight-v0"


def actions(env, count, seed=0):
    env.action_space.seed(seed)
    return [env.action_space.sample() for _ in range(count)]


def play(env, moves):
    """The steps, up to the end of the moves or of the episode."""
    steps = []
    for move in moves:
        steps.append(env.step(move))
        if steps[-1][2] or steps[-1][3]:
            break
    return steps


def episode(env, seed, count=200):
    return [env.reset(seed=seed), *play(env, actions(env, count))]


def checksums(env, moves):
    return [(env.step(move), env.checksum())[1] for move in moves]


def assert_same(actual, expected, place="result"):
    """Types and dtypes count too."""
    assert type(actual) is type(expected), place
    if isinstance(expected, dict):
        assert actual.keys() == expected.keys(), place
        for key in expected:
            assert_same(actual[key], expected[key], f"{place}[{key!r}]")
    elif isinstance(expected, np.ndarray) and expected.dtype != object:
        np.testing.assert_array_equal(actual, expected, err_msg=place, strict=True)
    elif isinstance(expected, list | tuple | np.ndarray):
        assert len(actual) == len(expected), place
        for index, pair in enumerate(zip(actual, expected, strict=True)):
            assert_same(*pair, f"{place}[{index}]")
    else:
        assert actual == expected, place


def copy_of_ember(folder, extra_states=""):
    shutil.copytree(BUNDLED / "ember", folder)
    with (folder / "states/poses.cns").open("a") as file:
        file.write("\n" + textwrap.dedent(extra_states))
    return folder


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


@contextlib.contextmanager
def python(code, *arguments, **options):
    """Runs a script in a process group of its own, which ends with the block."""
    prelude = "import gymnasium, hitstop, os, sys, time\nfrom support import *\n"
    with subprocess.Popen(
        [sys.executable, "-c", prelude + textwrap.dedent(code), *map(str, arguments)],
        cwd=Path(__file__).parent,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        **options,
    ) as process:
        try:
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)


def output_of(code, *arguments):
    with python(code, *arguments) as process:
        output = process.communicate()[0]
        assert process.returncode == 0
        return output.strip()


def server_of(env):
    """The process of an environment's private server."""
    return env.unwrapped._session._stream._link._server.process


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True)
    return state.returncode == 0 and not state.stdout.strip().startswith("Z")


def eventually(condition, seconds=20):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.02)
