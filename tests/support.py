"""What several test files need."""

import os
import subprocess
import sys
from pathlib import Path

from ilpmorph import Triple
from ilpmorph.model import internals
from ilpmorph.model.grammar_text import GrammarText
from ilpmorph.model.text import ModelText

ROOT = Path(__file__).parent.parent
SAMPLE = ROOT / "corpora" / "sl-sample.ces"
FROZEN = ROOT / "tests" / "frozen"


def pairs(text, tag="pair"):
    """Triples from `cat:cats dog:dogs`."""
    return [Triple(form, lemma, tag) for lemma, form in (item.split(":") for item in text.split())]


def run(command, stdin="", **variables):
    return subprocess.run(
        list(map(str, command)),
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | variables,
        timeout=120,
    )


def cli(*arguments, stdin="", **variables):
    return run([sys.executable, "-m", "ilpmorph", *arguments], stdin, **variables)


def swipl(model_file, goal, stdin=""):
    """What a goal prints in plain SWI-Prolog under the C locale. Any warning fails the test."""
    done = run(
        ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", model_file], stdin, LC_ALL="C"
    )
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return done.stdout


def grammar_of(model):
    """The facts of a model of format 3."""
    return GrammarText(ModelText(model.text), internals(model).outline).morphology


def wide(text):
    """A wide table from rows with spaces between their cells. `_` is an empty one."""
    rows = (line.split() for line in text.strip().splitlines())
    return "".join(",".join("" if x == "_" else x for x in row) + "\n" for row in rows)
