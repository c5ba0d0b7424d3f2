"""Libraries that only some commands need."""

import shlex
import sys
from importlib.util import find_spec

from ilpmorph.support.errors import IlpmorphError


def require(module: str, requirement: str, problem: str) -> None:
    """Stop if `module` is missing, with a command that works from any folder and any shell's PATH.

    It names the library itself, as ilpmorph and its extras are in no package index.
    """
    if not find_spec(module):
        command = shlex.join([sys.executable, "-m", "pip", "install", requirement])
        raise IlpmorphError(f"{problem}; install it with: {command}")
