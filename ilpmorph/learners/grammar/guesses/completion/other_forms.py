"""What a lemma's other forms show: how each of them ends, and which letters they change."""

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

from ilpmorph.learners.grammar.cuts.alignment import shared_runs
from ilpmorph.words.rewrites import rewrites

_PATTERNS_SEEN = 3
_MIN_USES = 5
_MAX_PATTERNS = 1500
_MAX_FORMS = 12


class Script(NamedTuple):
    """What a form puts before each letter of a lemma and at its end, and which it keeps."""

    inserted: list[str]
    kept: list[bool]

    @classmethod
    def of(cls, lemma: str, form: str) -> Script:
        runs = shared_runs(lemma, form)
        # A lone shared letter in an ending is chance.
        while len(runs) > 1 and runs[-1][2] == 1 and runs[-1][1] > sum(runs[-2][1:]) + 1:
            runs.pop()
        script = cls([""] * (len(lemma) + 1), [False] * len(lemma))
        written = 0
        for start, new_start, length in [*runs, (len(lemma), len(form), 0)]:
            script.inserted[start] = form[written:new_start]
            script.kept[start : start + length] = [True] * length
            written = new_start + length
        return script


class Form:
    """An attested form, and how it differs from its lemma."""

    def __init__(self, lemma: str, form: str, cell: int) -> None:
        self.lemma, self.form, self.cell = lemma, form, cell

    @cached_property
    def script(self) -> Script:
        return Script.of(self.lemma, self.form)

    @cached_property
    def patterns(self) -> tuple[Hashable, Hashable]:
        change = rewrites(self.lemma, self.form)[0]
        return (self.cell, change), change

    @cached_property
    def changes(self) -> dict[int, str]:
        """The first new letter at each place where a change begins; empty for a deletion."""
        inserted, kept = self.script
        changes = {place: text[0] for place, text in enumerate(inserted) if text}
        gaps = (n for n, is_kept in enumerate(kept) if not is_kept and (n == 0 or kept[n - 1]))
        for start in gaps:
            changes[start] = inserted[[*kept, True].index(True, start)][:1]
        return changes


class OtherForms:
    """The attested forms by lemma, with a number for each common pattern of change."""

    def __init__(self, forms: Sequence[Form], features: Sequence[frozenset[str]]) -> None:
        self._features = features
        self._by_lemma: dict[str, list[Form]] = {}
        for known in forms:
            self._by_lemma.setdefault(known.lemma, []).append(known)
        uses = Counter(pattern for known in forms for pattern in known.patterns)
        common = (pattern for pattern, n in uses.most_common(_MAX_PATTERNS) if n >= _MIN_USES)
        self._patterns = {pattern: number for number, pattern in enumerate(common, 2)}
        self.pattern_count = 2 + len(self._patterns)

    def of(self, lemma: str, cell: int) -> list[Form]:
        """The lemma's forms in other cells, the nearest first."""
        own, features = self._features[cell], self._features
        others = [w for w in self._by_lemma.get(lemma, ()) if w.cell != cell]
        return sorted(others, key=lambda known: len(own ^ features[known.cell]))[:_MAX_FORMS]

    def numbers(self, forms: Sequence[Form]) -> list[int]:
        """The first forms' patterns; 0 where there is no form, and 1 for a rare pattern."""
        find = self._patterns.get
        found = [find(w.patterns[0]) or find(w.patterns[1], 1) for w in forms[:_PATTERNS_SEEN]]
        return found + [0] * (_PATTERNS_SEEN - len(found))
