"""Learners: a task in, decision lists out. Each is a module with `learn(task, workers)`."""

from collections.abc import Callable
from importlib import import_module
from typing import cast

from ilpmorph.learners.task import Task
from ilpmorph.rules.program import Theory
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.workers import Workers

Learner = Callable[[Task, Workers], Theory]

LEARNERS = {"default": "grammar", "foidl": "foidl", "prism": "prism", "xmas": "xmas"}
DEFAULT_LEARNER = "default"


def learner_named(name: str) -> Learner:
    """The `learn` function of a learner, which is imported only now."""
    if name not in LEARNERS:
        raise IlpmorphError(f"unknown learner {name!r}; choose from {', '.join(LEARNERS)}")
    return cast(Learner, import_module(f"ilpmorph.learners.{LEARNERS[name]}").learn)
