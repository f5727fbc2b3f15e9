"""Runs the RLlib example on a cluster of two nodes. test_rllib.py runs this in its namespaces."""

import subprocess
import sys
from pathlib import Path

from ray.cluster_utils import Cluster

EXAMPLE = Path(__file__).parents[2] / "examples/rllib.py"

if subprocess.check_output(["ip", "-oneline", "link", "show", "up"]).count(b"\n") != 1:
    sys.exit("this may only run where loopback is the only network")

# With one CPU each, neither node has room for both runners.
node = {"num_cpus": 1, "object_store_memory": 100 << 20, "node_ip_address": "127.0.0.1"}
cluster = Cluster()
cluster.add_node(**node, include_dashboard=False)
cluster.add_node(**node)

options = ["--address", cluster.address, "--iterations", "3", "--batch", "1024"]
with subprocess.Popen(
    [sys.executable, EXAMPLE, *options], stdout=subprocess.PIPE, text=True
) as run:
    for line in run.stdout:
        print(line, end="", flush=True)
        if line.startswith("Iteration 1:"):
            processes = subprocess.check_output(["ps", "-ww", "-eo", "ppid,args"], text=True)
            owners = [each.split()[0] for each in processes.splitlines() if "hitstop.jar" in each]
            print(f"{len(owners)} servers of {len(set(owners))} owners", flush=True)
cluster.shutdown()
sys.exit(run.returncode)
