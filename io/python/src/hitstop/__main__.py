"""The `hitstop` command."""

import os
import subprocess
import sys
from typing import NoReturn

from hitstop import _java
from hitstop._errors import ServerError


def main() -> NoReturn:
    try:
        command = [*_java.command(), *sys.argv[1:]]
    except ServerError as error:
        sys.exit(f"hitstop: {error}")
    # Windows cannot replace a process.
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    os.execve(command[0], command, _java.environment())


if __name__ == "__main__":
    main()
