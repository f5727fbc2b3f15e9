"""Installs the package as users do, each time into a new virtual environment."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from support import KUNG_FU_MAN, PROJECT

from hitstop._java import JAR

pytestmark = pytest.mark.timeout(900)

CHECKOUT = PROJECT.parents[1]
FIGHTER = KUNG_FU_MAN if KUNG_FU_MAN.exists() else "ember"
EPISODE = """
import sys, gymnasium, hitstop
env = gymnasium.make("hitstop/Fight-v0", p1=sys.argv[1])
env.reset(seed=1)
while not (step := env.step(env.action_space.sample()))[2]:
    pass
print(hitstop.__file__.startswith(sys.prefix), step[4]["tick"] > 100)
"""


def run(*command, **variables):
    environment = {k: v for k, v in os.environ.items() if k not in ("HITSTOP_JAR", "JAVA_HOME")}
    return subprocess.check_output(command, env=environment | variables, text=True, cwd="/")


def new_environment(folder, *requirements):
    run("uv", "venv", "--quiet", "--python", sys.executable, folder)
    run("uv", "pip", "install", "--quiet", "--python", folder, *requirements)
    return folder / "bin"


def test_a_wheel_from_a_source_distribution_plays_with_no_java_but_the_extra(tmp_path):
    run("uv", "build", "--quiet", PROJECT, "--out-dir", tmp_path, HITSTOP_JAR=str(JAR))
    (wheel,) = tmp_path.glob("*.whl")
    # The oldest protobuf that the package allows shows that nothing ties it to the newest.
    oldest = "protobuf==4.25.8; python_version < '3.14'"
    scripts = new_environment(tmp_path / "venv", f"{wheel}[java]", oldest)

    assert run(scripts / "python", "-c", EPISODE, FIGHTER, PATH="") == "True True\n"
    assert json.loads(run(scripts / "hitstop", "fight", "--json", PATH=""))["ticks"] > 100
    assert list(scripts.parent.glob("lib/*/site-packages/hitstop/py.typed"))


@pytest.mark.skipif(not (CHECKOUT / ".git").exists(), reason="this is no git checkout")
def test_pip_builds_the_jar_when_it_installs_the_last_commit(tmp_path):
    # The dependencies come first, since pip is slow to install them.
    scripts = new_environment(tmp_path / "venv", "pip", "-r", PROJECT / "pyproject.toml")

    run(scripts / "pip", "install", f"git+{CHECKOUT.as_uri()}#subdirectory=io/python")

    assert run(scripts / "python", "-c", EPISODE, FIGHTER) == "True True\n"


@pytest.mark.parametrize(("present", "missing"), [("javac", "mvn"), ("mvn", "javac")])
def test_a_build_says_which_tool_is_missing(tmp_path, present, missing):
    (tmp_path / present).symlink_to(shutil.which(present))
    build = "import hatch_build, pathlib; hatch_build.build_jar(pathlib.Path())"

    result = subprocess.run(
        [sys.executable, "-c", build],
        cwd=PROJECT,
        env={"PATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )

    assert result.returncode == 1
    assert f"{missing} is not" in result.stderr
    assert "apt install" in result.stderr
