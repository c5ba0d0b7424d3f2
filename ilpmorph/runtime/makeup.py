"""What a grammar makes of one lemma in one cell."""

from typing import NamedTuple


class Makeup(NamedTuple):
    """`stem` is what the class leaves of the lemma, and `changes` name those that then alter it.
    `own_stem` is the one that the lexicon puts in its place, if there is one."""

    inflection_class: str
    stem: str
    changes: tuple[str, ...]
    own_stem: str
