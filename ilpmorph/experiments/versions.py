"""Which software made a result."""

import hashlib
import platform
from functools import cache
from importlib.metadata import version
from pathlib import Path

from ilpmorph.engine.swipl import request
from ilpmorph.support.files import shipped

_LEARNING_PACKAGES = (
    "support", "words", "tags", "rules", "corpus", "engine", "model", "learners", "evaluation",
)  # fmt: skip
_LEARNING_MODULES = ("experiments/job.py", "experiments/splits.py")


@cache
def code_digest() -> str:
    """A checksum of the code that reads, learns and scores.

    A checkout changes while its version number stays, and old results must not outlive that.
    """
    package = Path(__file__).parent.parent
    patterns = [*_LEARNING_MODULES, *(f"{name}/**/*.py" for name in _LEARNING_PACKAGES)]
    python = sorted(path for pattern in patterns for path in package.glob(pattern))
    prolog = sorted(p for p in shipped("prolog").rglob("*.pl") if p.parent.name != "tests")
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in python + prolog)).hexdigest()


def versions() -> dict[str, str]:
    """The version of each program that can affect a result, by name."""
    number = int(request("[_]>>(current_prolog_flag(version, V), write(V))"))
    return {
        "ilpmorph": version("ilpmorph"),
        "python": platform.python_version(),
        "swi-prolog": f"{number // 10000}.{number // 100 % 100}.{number % 100}",
        "pyswip": version("pyswip"),
        "numpy": version("numpy"),
    }
