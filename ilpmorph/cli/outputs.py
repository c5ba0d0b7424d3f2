"""A command may overwrite its output, but what a user may have made is copied first."""

import filecmp
import shutil
from functools import partial
from itertools import count
from pathlib import Path

from ilpmorph.cli.common import note
from ilpmorph.rules.grammar_program import renamed
from ilpmorph.rules.program import HEADER
from ilpmorph.support.files import before_replacing, check_writable, replacing

_SIGNATURE, _HEAD_BYTES = b"ilpmorph", 200


def prepare_output(path: Path, inputs: list[Path]) -> None:
    """Refuse a hopeless output now, and have a copy saved if it comes to be replaced."""
    check_writable(path, inputs)
    before_replacing[path.resolve()] = partial(_save_a_copy, path)


def _save_a_copy(path: Path, draft: Path) -> None:
    if not filecmp.cmp(path, draft, shallow=False) and (reason := _worth_keeping(path)):
        note(f"{path} {reason}; saved a copy as {_copied(path)}")


def _worth_keeping(path: Path) -> str:
    """A grammar's module is named after its text, so an edit shows. One of lists does not."""
    with path.open("rb") as stream:
        head = stream.read(_HEAD_BYTES)
    if HEADER.encode() not in head:
        return "" if not head or _SIGNATURE in head else "is no model"
    text = path.read_text("utf-8-sig", "replace")
    if "\nilp_taught" in text:
        return "has lessons"
    if ":- module(" not in text:
        return "may have been edited"
    return "" if renamed(text) == text else "was edited"


def _copied(path: Path) -> Path:
    """To `model.pl.bak`, `model.pl.bak2` and so on. No copy replaces another, or repeats it."""
    for number in count(1):
        copy = path.with_name(f"{path.name}.bak{number if number > 1 else ''}")
        if not copy.exists():
            with replacing(copy) as draft:
                shutil.copy(path, draft)
        if copy.is_file() and filecmp.cmp(path, copy, shallow=False):
            break
    return copy
