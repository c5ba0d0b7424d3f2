"""The output folder: its lock, and the finished jobs that let a batch resume."""

import fcntl
import gzip
import json
import logging
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from ilpmorph.experiments.outcome import FORMAT_VERSION, Outcome
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import os_error, replacing

log = logging.getLogger("ilpmorph")
MADE_BY = "ilpmorph experiment"
_FINISHED = "finished"
_LOCK = "ilpmorph.lock"
_OUTPUTS = (
    "runs", "manifest.json", "results.csv", "errors.csv", "runs.csv",
    "report.html", "table1.md", "table1.tex",
)  # fmt: skip


@dataclass(frozen=True)
class Folder:
    """An output folder. A finished job is kept under its run's key."""

    path: Path

    def has(self, key: str) -> bool:
        """Whether the job is finished. One whose file is damaged is not."""
        try:
            gzip.decompress(self._entry(key).read_bytes() or b"empty")
        except FileNotFoundError:
            return False
        except EOFError, zlib.error, gzip.BadGzipFile:
            log.warning("%s: is damaged, so its job is run again", self._entry(key))
            return False
        return True

    def keep(self, key: str, packed: bytes) -> None:
        """Store a packed outcome, whole or not at all."""
        with replacing(self._entry(key)) as draft:
            draft.write_bytes(packed)

    def outcome(self, key: str) -> Outcome:
        """Read a finished job back."""
        try:
            return Outcome.unpack(self._entry(key).read_bytes())
        except IlpmorphError as problem:
            raise error_at(self._entry(key), None, str(problem)) from None
        except ValueError, LookupError, TypeError, AttributeError:
            raise error_at(self._entry(key), None, "is not a finished job; delete it") from None

    def _entry(self, key: str) -> Path:
        return self.path / _FINISHED / f"{key}.json.gz"


@contextmanager
def claim(path: Path) -> Iterator[Folder]:
    """The folder, for this process alone. The system drops the lock however the process ends."""
    _check_ours(path)
    try:
        (path / _FINISHED).mkdir(parents=True, exist_ok=True)
        lock = (path / _FINISHED / _LOCK).open("a")
    except OSError as error:
        raise os_error(path, "write", error) from None
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            cure = "wait for it, or choose another folder"
            raise error_at(path, None, f"another experiment is writing here; {cure}") from None
        _remove_drafts(path)
        yield Folder(path)


def _check_ours(path: Path) -> None:
    if path.exists() and not path.is_dir():
        raise error_at(path, None, "is a file; name a folder to write")
    found = _format_of(path / "manifest.json")
    if found > FORMAT_VERSION:
        raise error_at(path, None, f"results of format {found} need a newer ilpmorph")
    if not found and not (path / _FINISHED / _LOCK).exists():
        for name in _OUTPUTS:
            if os.path.lexists(path / name):
                cure = "choose another folder"
                raise error_at(path / name, None, f"was not made by an experiment; {cure}")


def _format_of(manifest: Path) -> int:
    """0 unless the file is an experiment's manifest."""
    try:
        fields = json.loads(manifest.read_bytes())
        return int(fields["format"]) if fields["made_by"] == MADE_BY else 0
    except OSError, ValueError, LookupError, TypeError:
        return 0


def _remove_drafts(path: Path) -> None:
    """Clear the half-written files that `kill -9` leaves behind."""
    patterns = [f"{_FINISHED}/.*.json.gz.*.tmp", "runs/**/.*.pl.*.tmp"]
    for pattern in patterns + [f".{name}.*.tmp" for name in _OUTPUTS]:
        for draft in path.glob(pattern):
            draft.unlink()
