"""Learn the grammars of docs/grammars.md anew, by the commands that it shows, and rewrite it."""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs" / "grammars.md"
PRINTOUT = re.compile(
    r"^    ilpmorph (induce .*)\n    ilpmorph (rules .*)\n\n```text\n((?s:.*?))^```", re.MULTILINE
)


def ilpmorph(arguments, folder):
    command = [sys.executable, "-m", "ilpmorph", *map(os.path.expandvars, shlex.split(arguments))]
    return subprocess.run(
        command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout


def renewed(block):
    induce, rules, old = block.groups()
    if "$ILPMORPH_DATA" in induce and not os.environ.get("ILPMORPH_DATA"):
        print(f"Kept as it is, since ILPMORPH_DATA is not set: {induce}")
        return block[0]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "corpora").symlink_to((ROOT / "corpora").resolve())
        ilpmorph(induce, folder)
        return block[0].removesuffix(f"{old}```") + f"{ilpmorph(rules, folder)}```"


if __name__ == "__main__":
    if data := os.environ.get("ILPMORPH_DATA"):
        os.environ["ILPMORPH_DATA"] = str(Path(data).resolve())
    PAGE.write_text(PRINTOUT.sub(renewed, PAGE.read_text("utf-8")), "utf-8")
