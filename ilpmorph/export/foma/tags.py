"""The tags of a transducer. It must list them, so it takes the likely ones that training lacked."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice, permutations

from ilpmorph.export.foma.notation import Notation, any_of, definition, symbol
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.routes import NO_ROUTE
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.tags.msd import is_msd

ANALYSIS_ONLY = "AnalysisOnly"
_MAX_NEW_FOR_EACH_SEEN = 2
Parts = tuple[str, ...]


def tag_symbol(tag: str) -> str:
    """`+N;PL` is one symbol, so that a question is a lemma, `+` and the tag as it is written."""
    return symbol(f"+{tag}")


class TagSets:
    """The sets of tags that a script names. `cells` has each tag's features."""

    def __init__(self, python: PythonModel, notation: Notation, tags: Iterable[str]) -> None:
        self._python, features = python, python.tags.features
        self.cells = {tag: python.routes.grammar.tables.cell(features(tag))[0] for tag in tags}
        self._notation = notation
        self._sets: dict[str, list[str]] = {}
        self._numbers: dict[tuple[str, ...], int] = {}

    def named(self, kind: str, thing: object, tags: Iterable[str]) -> str:
        """Define a set of tags, and give its name."""
        name = self._notation.name(kind, str(thing))
        self._sets.setdefault(name, list(tags))
        return name

    def of(self, tags: Sequence[str]) -> str:
        """The name of a set that has no better one."""
        number = self._numbers.setdefault(tuple(tags), len(self._numbers) + 1)
        return self.named("Tags", f"Set {number}", tags)

    @cached_property
    def plans(self) -> dict[str, Plan]:
        """What the grammar does for each tag."""
        return {
            tag: self._python.routes.plan(self._python.tags.features(tag)) for tag in self.cells
        }

    def definitions(self) -> Iterator[str]:
        """Of the sets that have been named so far."""
        for name, tags in self._sets.items():
            yield definition(name, any_of(map(tag_symbol, tags)))


def transducer_tags(python: PythonModel) -> list[str]:
    """The tags of training, and then those that complete most proportions among them: from
    `N;SG`, `N;PL` and `N;GEN;SG` follows `N;GEN;PL`. Only a grammar can answer those."""
    seen = list(dict.fromkeys(python.tags.seen))
    likely = _likely({_parts(tag) for tag in seen}) if python.routes.has_grammar else iter(())
    new = islice(likely, _MAX_NEW_FOR_EACH_SEEN * len(seen))
    return seen + sorted(tag for tag in new if python.routes.route("syn", tag) is not NO_ROUTE)


def _parts(tag: str) -> Parts:
    """Each with the separator before it. A letter of an MSD comes with its position."""
    if is_msd(tag):
        return tuple(f"{place}\t{letter}" for place, letter in enumerate(tag))
    return tuple(re.split("(?=[;|])", tag))


def _likely(seen: set[Parts]) -> Iterator[str]:
    """New tags, the nearest to the seen ones first. A word class with few tags shows few swaps of
    its own, so it borrows those of the others, for the parts that it has."""
    swaps, parts = _swaps(seen), {(tag[0], part) for tag in seen for part in tag}
    tags, latest = set(seen), seen
    while latest:
        support = Counter(
            (*tag[:place], new, *tag[place + 1 :])
            for tag in latest
            for place in range(1, len(tag))
            for new in swaps[tag[place]]
            if (tag[0], new) in parts and new not in tag
        )
        tags |= (latest := support.keys() - tags)
        for tag in sorted(latest, key=lambda tag: (-support[tag], tag)):
            yield "".join(part.rpartition("\t")[2] for part in tag)


def _swaps(tags: set[Parts]) -> defaultdict[str, set[str]]:
    """For each part, those that take its place in some tag that is otherwise the same."""
    fillers: defaultdict[tuple[Parts, Parts], list[str]] = defaultdict(list)
    for tag in tags:
        for place in range(1, len(tag)):
            fillers[tag[:place], tag[place + 1 :]].append(tag[place])
    swaps: defaultdict[str, set[str]] = defaultdict(set)
    for old, new in (pair for its in fillers.values() for pair in permutations(its, 2)):
        swaps[old].add(new)
    return swaps
