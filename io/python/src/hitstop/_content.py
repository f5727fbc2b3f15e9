"""The files on this machine that a private server must be able to read."""

import itertools
import os
from dataclasses import dataclass, field
from pathlib import Path

from hitstop._errors import RequestError

BUNDLED_FIGHTERS = ("ember", "anvil")
_MOST_FILES_SEEN = 2000
# Others may be a trainer's logs, which change all the time.
_SUFFIXES_DATED = (".def", ".cns", ".cmd", ".air", ".st", ".sff", ".act")


@dataclass
class Content:
    """Gathers the paths that one environment names."""

    shared_folder: Path | None = None
    """What `--content` names."""

    dates: dict[Path, int] = field(default_factory=dict)
    """When each path last changed. A server that read it before then would play the old files."""

    def add_fighter(self, name: str | os.PathLike[str], keyword: str) -> str:
        if name in BUNDLED_FIGHTERS:
            return str(name)
        bundled = " and ".join(BUNDLED_FIGHTERS)
        return self.add(name, keyword, f", and no such bundled fighter; those are {bundled}")

    def add(self, name: str | os.PathLike[str], keyword: str, hint: str = "") -> str:
        """Gives the name by which the server will know the file."""
        path = Path(name).expanduser().resolve()
        if name == "" or not path.exists():
            raise RequestError(f"{keyword}: there is no file or folder {os.fspath(name)!r}{hint}")
        self.dates[path] = _last_change(path)
        return str(path)

    def folders(self) -> list[Path]:
        """For `--chars`. A fighter reaches its M.U.G.E.N folder's data without being told."""
        return sorted({path if path.is_dir() else path.parent for path in self.dates})

    def covers(self, other: "Content") -> bool:
        is_same_search = self.shared_folder == other.shared_folder
        return is_same_search and self.dates.items() >= other.dates.items()


def _last_change(path: Path) -> int:
    if path.suffix.lower() == ".zip":
        return path.stat().st_mtime_ns
    folder = path if path.is_dir() else path.parent
    files = (Path(inner, name) for inner, _, names in os.walk(folder) for name in names)
    seen = itertools.islice(files, _MOST_FILES_SEEN)
    dated = (file for file in seen if file.suffix.lower() in _SUFFIXES_DATED and file.exists())
    return max((file.stat().st_mtime_ns for file in dated), default=0)
