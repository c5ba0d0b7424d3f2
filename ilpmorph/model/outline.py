"""What a model says about itself: its spelling, its concepts and the size of its lists."""

from collections import Counter
from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from ilpmorph.rules.spelling import Spelling
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Features, Tagset

DIRECTION_NAMES = {"syn": "synthesis", "ana": "analysis"}


class ListSize(NamedTuple):
    """Clauses, and how many of them are rules rather than exceptions."""

    clauses: int
    generalisations: int


class Outline:
    """Built from the rows that settings/2 in prolog/models.pl prints."""

    def __init__(self, rows: list[list[str]]) -> None:
        single = {row[0]: tuple(row[1:]) for row in rows}
        self.spelling = Spelling(**dict.fromkeys(single["spelling"], True))
        tables = single.get("msd_tables")  # the models of ilpmorph 0.1 name none
        self.tagset = Tagset(single["ignored"], single["only"], tables, flat=tables is None)
        self.dotless = single.get("small_i") == ("ı",)
        self._variants = {ord(r[1]): r[2] for r in rows if r[0] == "variant" and len(r[1]) == 1}
        self.capitalised = frozenset(single["capitalised"])
        self.concepts = {row[1]: tuple(row[2:]) for row in rows if row[0] == "concept"}
        self.lists = {r[1]: ListSize(int(r[2]), int(r[3])) for r in rows if r[0] == "list"}
        self.has_grammar = "grammar" in single
        self._asked = {
            kind: Counter(frozenset(r[1:]) for r in rows if r[0] == kind)
            for kind in ("rule", "entry")
        }
        self._irregular = Counter(row[1] for row in rows if row[0] == "irregular")
        self.directions = [d for d in ("syn", "ana") if any(n.startswith(d) for n in self.lists)]
        self._names: dict[Features, str] = {
            self.tagset.key(tags[0]): name for name, tags in self.concepts.items()
        }

    def size(self, direction: str, concepts: Collection[str] | None = None) -> ListSize:
        """The clauses that can decide an answer for these concepts, or for any.

        A grammar's rules serve both directions. Its entry points decide nothing, and do not count.
        """
        if concepts is None:
            names = [name for name in self.lists if name.startswith(direction)]
        else:
            names = [name for c in concepts if (name := f"{direction}_{c}") in self.lists]
        clauses, rules = (sum(self.lists[n][k] for n in names) for k in (0, 1))
        if not (self.has_grammar and names):
            return ListSize(clauses, rules)
        shared, entries = (self._asking(kind, concepts) for kind in ("rule", "entry"))
        own = (
            n
            for tag, n in self._irregular_by_concept.items()
            if concepts is None or tag in concepts
        )
        return ListSize(clauses + shared + entries + sum(own), rules + shared)

    def _asking(self, kind: str, concepts: Collection[str] | None) -> int:
        """How many rules or entries ask only for features that one of the concepts has."""
        if concepts is None:
            return self._asked[kind].total()
        cells = [plain_features(self.tagset.key(self.concepts[name][0])) for name in concepts]
        return sum(n for asked, n in self._asked[kind].items() if any(map(asked.issubset, cells)))

    @cached_property
    def _irregular_by_concept(self) -> Counter[str | None]:
        return Counter(map(self.concept_of, self._irregular.elements()))

    def respelled(self, word: str) -> str:
        """A word in the model's variants of its letters: `ş` is `ș` if training had only that."""
        return word.translate(self._variants)

    def has_tag(self, text: str) -> bool:
        """Whether `text` is a tag of one of the concepts, or the name of one."""
        return bool(self.concept_of(text)) or text in self.concepts

    def concept_of(self, tag: str) -> str | None:
        """The name of a tag's concept, such as `n0fsg` for `Ncfsg`; None if it was never seen."""
        return self._names.get(self.tagset.key(tag))
