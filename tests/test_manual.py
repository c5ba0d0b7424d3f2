"""The console examples of the README and the tutorial print what those pages say.

A page's `console` blocks run in order in one folder, and a block that opens with "csv NAME" is
saved there first. In the output, `...` stands for any lines, or inside a line for any characters.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from support import ROOT

BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
EXAMPLE = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def matches(shown, printed):
    pattern = "".join(
        r"(?:.*\n)*" if line == "...\n" else ".*".join(map(re.escape, line.split("...")))
        for line in shown.splitlines(keepends=True)
    )
    return re.fullmatch(pattern, printed) is not None


def terminal(command, folder):
    """Run a line as a reader would, with both output streams on one screen."""
    ilpmorph = f'ilpmorph() {{ {shlex.quote(sys.executable)} -m ilpmorph "$@"; }}'
    return subprocess.run(
        ["sh", "-c", f"{ilpmorph}\n{command}"],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=120,
    )


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md"])
def test_console_examples_print_what_the_page_shows(page, tmp_path):
    shutil.copytree(ROOT / "corpora", tmp_path / "corpora")
    text = (ROOT / page).read_text("utf-8")
    commands_run = 0
    for language, name, body in BLOCK.findall(text):
        if language == "csv" and name:
            (tmp_path / name).write_text(body, "utf-8")
        elif language == "console":
            for command, shown in EXAMPLE.findall(body):
                done = terminal(command, tmp_path)
                report = f"$ {command}\n{done.stdout}\n{page} shows:\n{shown}"
                assert done.returncode == 0, report
                assert matches(shown, done.stdout), report
                commands_run += 1
    prompts = re.findall(r"^\s*\$ ", text, re.MULTILINE)
    assert commands_run == len(prompts) > 0, "every `$` line belongs in a console block"


@pytest.mark.parametrize("corpus", ["es-tables.csv", "tr-tables.csv"])
def test_the_manual_has_the_grammars_that_are_learned(corpus, tmp_path):
    done = terminal(
        f"ilpmorph induce {shlex.quote(str(ROOT / 'corpora' / corpus))} -o model.pl", tmp_path
    )
    assert done.returncode == 0, done.stdout
    printed = terminal("ilpmorph rules model.pl", tmp_path).stdout
    page = (ROOT / "docs" / "grammars.md").read_text("utf-8")
    assert f"```text\n{printed}```" in page, "run `python benchmarks/grammars.py`"


@pytest.mark.parametrize(
    ("shown", "printed", "expected"),
    [
        ("a\n...\nd\n", "a\nb\nc\nd\n", True),
        ("done in ... s\n", "done in 0.3 s\n", True),
        ("mize\n", "miza\n", False),
        ("a\n", "a\nwarning\n", False),
        ("", "a\n", False),
        ("...\nb\n...\na\n", "a\nb\n", False),
        ("a ... d\n", "a b\nc d\n", False),
        ("0.3\n", "013\n", False),
    ],
)
def test_only_an_ellipsis_excuses_a_difference(shown, printed, expected):
    assert matches(shown, printed) is expected
