"""Compiling an exported script with foma, and asking the transducer."""

import subprocess
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from ilpmorph.model.loaded import Question
from ilpmorph.support.errors import error_at

_NO_ANSWER = "+?"


def compile_script(script: Path, binary: Path) -> None:
    """foma goes on after an error and exits with 0, so what it prints is read."""
    commands = "-l", f"./{script.name}", "-e", f"save stack {binary.resolve()}", "-s"
    done = subprocess.run(
        ["foma", *commands],
        cwd=script.parent,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    errors = [
        line for line in done.stdout.splitlines() if "error" in line.partition(":")[0].lower()
    ]
    errors += [line for line in done.stdout.splitlines() if "***" in line]
    if done.returncode or errors or not binary.exists():
        problem = errors[0] if errors else f"it stopped with status {done.returncode}"
        raise error_at(script, None, f"is written, but foma cannot compile it: {problem}")


def generated(
    binary: Path, questions: Sequence[Question], has_jamo: bool = False
) -> list[set[str]]:
    """The forms of each lemma and tag."""
    words = [f"{lemma}+{tag}" for lemma, tag in questions]
    if not has_jamo:
        return looked_up(binary, words, "-i")
    found = looked_up(binary, [unicodedata.normalize("NFD", word) for word in words], "-i")
    return [{unicodedata.normalize("NFC", form) for form in forms} for forms in found]


def looked_up(binary: Path, words: Sequence[str], *options: str) -> list[set[str]]:
    """All that flookup prints for each word. Without options, those are its readings."""
    done = subprocess.run(
        ["flookup", "-x", *options, binary],
        input="".join(f"{word}\n" for word in words),
        capture_output=True,
        encoding="utf-8",
    )
    found = [set(lines.split("\n")) - {_NO_ANSWER} for lines in done.stdout.split("\n\n")[:-1]]
    if len(found) != len(words):
        raise error_at("flookup", None, f"answered {len(found)} of {len(words)} words")
    return found
