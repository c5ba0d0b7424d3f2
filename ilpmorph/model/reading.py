"""What a model says of a word."""

from collections.abc import Mapping
from typing import NamedTuple


class _Triple(NamedTuple):
    form: str
    lemma: str
    tag: str


class Reading(_Triple):
    """A form with its lemma and tag: `mize`, `miza`, `Ncfsg`. It is a tuple of those three.

    In an answer, `known` says whether training had the lemma. Among the readings that a grammar
    gives a form, `score` is this one's share, from 0 to 1. `features` has the tag's by name, as in
    `features["case"]`. The lemma of a `near_miss` inflects to another form than this. A word of a
    text is at `text[start:end]`.
    """

    known: bool | None = None
    score: float | None = None
    features: Mapping[str, str] = frozendict()
    near_miss = False
    start: int | None = None
    end: int | None = None
