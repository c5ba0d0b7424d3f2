"""What `undo` needs, kept in the model as one comment line for each of the latest lessons.

A line is `% undo 1: `, which names the format, and compressed JSON: the lesson's title, the
questions that it was about, its hunks, and the module's former declaration. A hunk is found again
by its content, so edits elsewhere in the file do not disturb it.
"""

import json
import re
import zlib
from base64 import b64decode, b64encode
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from ilpmorph.rules.grammar_program import renamed
from ilpmorph.rules.program import END
from ilpmorph.support.errors import error_at
from ilpmorph.words.alignment import shared_end, shared_start

_MARK = "% undo 1: "
_TITLE = "% What `teach --undo` needs to take back the latest lessons. These lines may be deleted."
_MODULE = re.compile(r"^:- module\(\w+,", re.MULTILINE)
_KEPT = 20


class _Hunk(NamedTuple):
    """At `place`, `size` lines took the place of the lines `removed`. The rest are checksums of
    those new lines, of the line above them and of the line below."""

    place: int
    size: int
    removed: list[str]
    added: int
    above: int
    below: int


class Subject(NamedTuple):
    """What a lesson was about: in words, and as the direction, tag and word of some questions."""

    title: str
    questions: Sequence[Sequence[str]]


def journalled(before: str, after: str, subject: Subject) -> str:
    """The text `after` a lesson, with the way back to the text `before` it."""
    (old, entries), (new, _) = _parted(before), _parted(after)
    if not (hunks := _hunks(old, new)):
        return before
    entry = [*subject, hunks, *_MODULE.findall(before)[:1]]
    packed = zlib.compress(json.dumps(entry, ensure_ascii=False).encode())
    return renamed(_joined(new, [*entries, _MARK + b64encode(packed).decode()][-_KEPT:]))


def latest_subject(text: str) -> Subject | None:
    """That of the lesson which `undone` would take back."""
    entries = [line for line in text.split("\n") if line.startswith(_MARK)]
    try:
        return _unpacked(entries[-1])[0] if entries else None
    except ValueError:
        return None


def undone(text: str, name: str) -> str:
    """The text without its latest lesson. `name` stands for the model in errors."""
    lines, entries = _parted(text)
    if not entries:
        raise error_at(name, None, "has no lesson to undo")
    try:
        (title, _), hunks, module = _unpacked(entries[-1])
    except ValueError:
        raise error_at(name, None, f"its last `{_MARK.strip()}` line is damaged") from None
    for hunk in reversed(hunks):
        if (place := _place_of(hunk, lines)) is None:
            problem = f"cannot undo {title}: its lines were edited since; remove them by hand"
            raise error_at(name, None, problem)
        lines[place : place + hunk.size] = hunk.removed
    restored = _joined(lines, entries[:-1])
    return _MODULE.sub(lambda _: module, restored, 1) if module else renamed(restored)


def changed_lines(before: str, after: str) -> list[str]:
    """The lines removed (`-`) and added (`+`), apart from the journal's."""
    old, new = _parted(before)[0], _parted(after)[0]
    return [
        f"{sign} {line}"
        for hunk in _hunks(old, new)
        for sign, lines in (("-", hunk.removed), ("+", new[hunk.place : hunk.place + hunk.size]))
        for line in lines
    ]


def _parted(text: str) -> tuple[list[str], list[str]]:
    """A model's own lines, and the journal's. A module's name follows from the rest of the text,
    so it is the same for every text here."""
    lines = text.removesuffix("\n").split("\n")
    own = (line for line in lines if line != _TITLE and not line.startswith(_MARK))
    unnamed = [renamed(line) if line.startswith(":- module(") else line for line in own]
    return unnamed, [line for line in lines if line.startswith(_MARK)]


def _joined(lines: list[str], entries: list[str]) -> str:
    end = len(lines) - (lines[-1] == END)
    journal = [_TITLE, *entries] if entries else []
    return "\n".join([*lines[:end], *journal, *lines[end:], ""])


def _hunks(old: list[str], new: list[str]) -> list[_Hunk]:
    start = shared_start(old, new)
    end = shared_end(old[start:], new[start:])
    matcher = SequenceMatcher(None, old[start : len(old) - end], new[start : len(new) - end])
    return [
        _Hunk(start + k, n - k, old[start + i : start + j], *_checksums(new, start + k, n - k))
        for kind, i, j, k, n in matcher.get_opcodes()
        if kind != "equal"
    ]


def _checksums(lines: Sequence[str], place: int, size: int) -> list[int]:
    end = place + size
    parts = lines[place:end], lines[max(place - 1, 0) : place], lines[end : end + 1]
    return [zlib.crc32("\n".join(part).encode()) for part in parts]


def _place_of(hunk: _Hunk, lines: list[str]) -> int | None:
    """Where the added lines are, with as many of their neighbours as are left, and then nearest
    to where they were. Lines that were only removed need one neighbour."""
    found = []
    for place in sorted(range(len(lines) + 1), key=lambda place: abs(place - hunk.place)):
        added, above, below = _checksums(lines, place, hunk.size)
        neighbours = (above == hunk.above) + (below == hunk.below)
        if added == hunk.added and neighbours == 2:
            return place
        if added == hunk.added and (hunk.size or neighbours):
            found.append((neighbours, place))
    return max(found, key=lambda its: its[0])[1] if found else None


def _unpacked(entry: str) -> tuple[Subject, list[_Hunk], str]:
    try:
        text = zlib.decompress(b64decode(entry.removeprefix(_MARK)))
        title, questions, hunks, *module = json.loads(text)
        return Subject(title, questions), [_Hunk(*hunk) for hunk in hunks], "".join(module)
    except (TypeError, zlib.error) as error:
        raise ValueError(error) from None
