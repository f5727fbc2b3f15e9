"""Puts the jar and the wire format into the package before it is built."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PROTO = "hitstop/v1/training.proto"


class Hook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        # A source distribution has no Java sources, and comes with what they make.
        if not (root / "PKG-INFO").exists():
            checkout = root.parents[1]
            package = root / "src" / "hitstop"
            describe_wire(checkout / "io/server/src/main/proto", package)
            jar = os.environ.get("HITSTOP_JAR") or build_jar(checkout)
            replace(package / "hitstop.jar", Path(jar))


def describe_wire(protos: Path, package: Path) -> None:
    """Writes descriptors and types but no code, which would demand the newest protobuf runtime."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        protoc = [sys.executable, "-m", "grpc_tools.protoc", f"--proto_path={protos}"]
        outputs = [f"--descriptor_set_out={out / 'wire'}", f"--pyi_out={out}"]
        subprocess.run([*protoc, *outputs, PROTO], check=True)
        replace(package / "_wire.binpb", out / "wire")
        replace(package / "_wire.pyi", out / PROTO.replace(".proto", "_pb2.pyi"))


def build_jar(checkout: Path) -> Path:
    home = os.environ.get("JAVA_HOME")
    maven = shutil.which("mvn")
    javac = shutil.which("javac", path=Path(home, "bin") if home else None)
    if maven is None or javac is None:
        missing = "mvn is not on the PATH" if javac else f"javac is not in {home or 'the PATH'}"
        sys.exit(
            f"Building Hitstop takes Maven and a JDK, 17 or later, and {missing}. Install them "
            "(Debian: apt install default-jdk-headless maven; macOS: brew install maven)."
        )
    command = [maven, "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "package"]
    if subprocess.run(command, cwd=checkout, stdin=subprocess.DEVNULL).returncode:
        sys.exit("Maven could not build Hitstop's jar; see above. The JDK must be 17 or later.")
    return checkout / "io/cli/target/hitstop.jar"


def replace(target: Path, source: Path) -> None:
    """By renaming, which leaves a server that runs from an editable install undisturbed."""
    draft = target.with_name(target.name + ".new")
    shutil.copyfile(source, draft)
    draft.replace(target)
