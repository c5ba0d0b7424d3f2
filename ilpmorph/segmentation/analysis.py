"""A word with its morphemes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ilpmorph.segmentation import labels


class Morpheme(NamedTuple):
    """A morpheme in its own spelling, and its label if the data has labels."""

    text: str
    label: str = ""


@dataclass(frozen=True, slots=True)
class Segmentation:
    """A word and its morphemes. `str()` gives `abnormaal @@iteit @@en`."""

    word: str
    morphemes: tuple[Morpheme, ...]

    def __str__(self) -> str:
        return " @@".join(morpheme.text for morpheme in self.morphemes)

    @property
    def brackets(self) -> str:
        """`[abnormaal]A [iteit]N_A* [en]m`."""
        return " ".join(f"[{_escape(text)}]{label}" for text, label in self.morphemes)

    @property
    def word_class(self) -> str:
        """The class of the word's head, such as `N` or `N/V`; empty without labels."""
        return labels.head_class([morpheme.label for morpheme in self.morphemes])


def _escape(text: str) -> str:
    return re.sub(r"[\[\]\\]", r"\\\g<0>", text)


def relabel(analysis: Segmentation, new_labels: Iterable[str]) -> Segmentation:
    """The same morphemes, with a new label for each."""
    texts = (morpheme.text for morpheme in analysis.morphemes)
    return Segmentation(analysis.word, tuple(map(Morpheme, texts, new_labels, strict=False)))


def join_readings(analyses: Iterable[Segmentation]) -> list[Segmentation]:
    """Make one analysis, with labels like `N/V`, of those that differ only in their labels."""
    joined: dict[tuple[str, ...], Segmentation] = {}
    for analysis in analyses:
        key = (analysis.word, *(morpheme.text for morpheme in analysis.morphemes))
        earlier = joined.setdefault(key, analysis)
        if earlier is not analysis:
            pairs = zip(earlier.morphemes, analysis.morphemes, strict=True)
            joined[key] = relabel(analysis, (labels.join([a.label, b.label]) for a, b in pairs))
    return list(joined.values())
