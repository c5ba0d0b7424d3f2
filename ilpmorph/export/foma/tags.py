"""The tags of a transducer. It must list them, so it takes the likely ones that training lacked."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import permutations

from ilpmorph.export.foma.notation import symbol
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.routes import NO_ROUTE
from ilpmorph.tags.msd import is_msd

ANALYSIS_ONLY = "AnalysisOnly"
_MAX_NEW_FOR_EACH_SEEN = 2
Parts = tuple[str, ...]


def tag_symbol(tag: str) -> str:
    """`+N;PL` is one symbol, so that a question is a lemma, `+` and the tag as it is written."""
    return symbol(f"+{tag}")


def transducer_tags(python: PythonModel) -> list[str]:
    """The tags of training, and then those that complete most proportions among them: from
    `N;SG`, `N;PL` and `N;GEN;SG` follows `N;GEN;PL`. Only a grammar can answer those."""
    seen = list(dict.fromkeys(python.tags.seen))
    support: defaultdict[str, int] = defaultdict(int)
    for tag in _by_proportion({_parts(tag) for tag in seen}) if python.routes.has_grammar else ():
        support[tag] += 1
    likeliest = sorted(support, key=lambda tag: (-support[tag], tag))
    new = likeliest[: _MAX_NEW_FOR_EACH_SEEN * len(seen)]
    return seen + sorted(tag for tag in new if python.routes.route("syn", tag) is not NO_ROUTE)


def _parts(tag: str) -> Parts:
    """Each with the separator before it. A letter of an MSD comes with its position."""
    if is_msd(tag):
        return tuple(f"{place}\t{letter}" for place, letter in enumerate(tag))
    return tuple(re.split("(?=[;|])", tag))


def _by_proportion(tags: set[Parts]) -> Iterator[str]:
    """A new tag, once for each pair of seen tags that differ as it does from a seen one."""
    fillers: defaultdict[tuple[Parts, Parts], list[str]] = defaultdict(list)
    for tag in tags:
        for place in range(1, len(tag)):
            fillers[tag[:place], tag[place + 1 :]].append(tag[place])
    swaps: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for (before, _), its in fillers.items():
        for old, new in permutations(its, 2):
            swaps[before[0], old].add(new)
    for (before, after), its in fillers.items():
        for new in (new for old in its for new in swaps[before[0], old] if new not in its):
            yield "".join(part.rpartition("\t")[2] for part in (*before, new, *after))
