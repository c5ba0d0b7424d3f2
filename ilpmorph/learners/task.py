"""What every learner is given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ilpmorph.engine.background import Background
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters
from ilpmorph.tags.tagset import Concept

Cases = dict[Letters, tuple[Letters, ...]]
"""Each input with its right answers, the most frequent first."""


class Example(NamedTuple):
    """A lemma and its form in one concept: `miza`, `mize`."""

    lemma: str
    form: str


@dataclass(frozen=True)
class Task:
    """The distinct examples of each concept, most frequent first, and how to learn from them.

    `directions` holds `syn`, `ana` or both. `word_classes` is keyed by concept name.
    `lexicon` lets rules depend on which lemmas are known, and `settings` are the learner's own.
    """

    examples: Mapping[Concept, Sequence[Example]]
    directions: tuple[str, ...]
    spelling: Spelling
    background: Background
    word_classes: Mapping[str, str]
    lexicon: bool = True
    settings: Mapping[str, int] = field(default_factory=dict)

    def cases(self, concept: Concept, direction: str) -> Cases:
        """A concept's examples, spelled out: lemma to forms for `syn`, the reverse for `ana`."""
        cases: Cases = {}
        for example in self.examples[concept]:
            word, answer = map(self.spelling.letters, example[:: 1 if direction == "syn" else -1])
            cases[word] = (*cases.get(word, ()), answer)
        return cases
