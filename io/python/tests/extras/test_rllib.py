import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

# A network of loopback alone, and processes that all end with the first.
NAMESPACES = ["--net", "--pid", "--mount-proc", "--kill-child"]
WITH_LOOPBACK = ["sh", "-c", 'ip link set lo up && exec "$@"', "sh"]
RAY_SETTINGS = {
    "RAY_USAGE_STATS_ENABLED": "0",
    # On any system, this keeps the nodes on loopback.
    "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0",
    # For a busy machine.
    "RAY_raylet_start_wait_time_s": "180",
    "RAY_agent_register_timeout_ms": "180000",
}


@pytest.fixture
def isolated():
    as_root = [] if os.geteuid() == 0 else ["--map-root-user"]
    command = ["unshare", *as_root, *NAMESPACES, *WITH_LOOPBACK]
    try:
        subprocess.run([*command, "true"], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        pytest.skip(f"no network namespace can be made: {error}")
    return command


@pytest.mark.timeout(600)
def test_rllib_trains_with_a_runner_and_its_server_on_each_of_two_nodes(isolated):
    # Ray's sockets need a shorter path than pytest's folders have.
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        # Without this file in its home, Ray asks the clouds' metadata services where it runs,
        # even with usage statistics off.
        Path(folder, "ray_bootstrap_config.yaml").write_text("max_workers: 0\n")
        command = [*isolated, sys.executable, Path(__file__).with_name("two_nodes.py")]
        settings = os.environ | RAY_SETTINGS | {"RAY_TMPDIR": folder, "HOME": folder}
        output = subprocess.check_output(command, env=settings, text=True)

    assert len(set(re.findall(r"Node (\w+) has 1 of the runners", output))) == 2
    assert "2 servers of 2 owners" in output
    assert re.findall(r"Iteration \d: (\d+) steps", output) == ["1024", "2048", "3072"]
