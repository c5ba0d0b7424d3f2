"""The files that a batch names: finding them, and their checksums."""

import hashlib
import os
import re
from dataclasses import dataclass
from pathlib import Path

from ilpmorph.experiments.catalogue import cache_folder
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import os_error

_FETCHED = "fetched:"


@dataclass(frozen=True)
class Input:
    """`written` is the path as the batch file has it, which means the same on any machine."""

    written: str
    path: Path
    sha256: str

    @classmethod
    def find(cls, written: str, base: Path) -> Input:
        """The file that a batch in the folder `base` means by `written`."""
        path = _locate(written, base)
        return cls(written, path, checksum(path))


def checksum(path: Path) -> str:
    """The SHA-256 of a file, by which a changed input is noticed."""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise os_error(path, "read", error) from None


def _locate(written: str, base: Path) -> Path:
    if written.startswith(_FETCHED):
        inside = written.removeprefix(_FETCHED)
        path = cache_folder() / inside
        cure = f"run `ilpmorph corpus fetch {inside.partition('/')[0]}` first"
    else:
        path = base / os.path.expanduser(re.sub(r"\$\{(\w+)\}", _variable, written))
        cure = "a relative path starts from the batch file's folder"
    if not os.path.isfile(path):
        raise IlpmorphError(f"there is no file {path}; {cure}")
    return path.absolute()


def _variable(use: re.Match[str]) -> str:
    if not os.environ.get(use[1]):
        raise IlpmorphError(f"the environment variable {use[1]} is not set; set it to a folder")
    return os.path.abspath(os.environ[use[1]])
