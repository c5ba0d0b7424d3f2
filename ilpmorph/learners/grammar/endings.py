"""What a lemma has besides its stem: the -ar of Spanish `hablar`, the ki- of Swahili `kitabu`.

A stem ends where the forms of its lemma go many ways, as `habl` does in `hablo`, `hablas` and
`hablé`. Where they go just one other way and then branch, as in `rēx`, `rēgis` and `rēgem`, it is
the stem that has changed.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import product
from os.path import commonprefix
from typing import NamedTuple

from ilpmorph.learners.grammar.cuts import Pair, cuts_of

_MOST_FORMS, _MOST_FORMS_OF_A_LEMMA = 3000, 30
_LONGEST, _LONGEST_OF_ONE_LEMMA = 5, 2
_MANY_WAYS = 3
_LEAST_SHARE_OF_ALL, _LEAST_SHARE_OF_BEARERS = 0.02, 0.4


class Frame(NamedTuple):
    """The letters of a lemma before and after its stem."""

    beginning: str = ""
    ending: str = ""

    def fits(self, base: str) -> bool:
        is_long = len(base) > len(self.beginning) + len(self.ending)
        return is_long and base.startswith(self.beginning) and base.endswith(self.ending)

    def stem_of(self, base: str) -> str:
        return base[len(self.beginning) : len(base) - len(self.ending)]


class Frames(NamedTuple):
    """The `usual` frames of a word class, the longest first, and the lemmas that have another."""

    usual: Sequence[Frame] = ()
    own: Mapping[str, Frame] = {}

    def of(self, base: str) -> Frame:
        return self.own.get(base) or self.usual_of(base)

    def usual_of(self, base: str) -> Frame:
        return next((frame for frame in self.usual if frame.fits(base)), Frame())


class _Edge(NamedTuple):
    """How many letters a form loses at one end of its lemma, and what it has there, outwards."""

    lost: int
    gained: str


def frames_of(pairs: Sequence[Pair], vowels: Collection[str]) -> Frames:
    """`pairs` have the whole lemmas of one word class."""
    sample = _sample(pairs)
    fronts, backs = _edges(sample)
    shown = {base: _shown_by(base, fronts[base], backs[base], vowels) for base in backs}
    tables: dict[str, set[str]] = defaultdict(set)
    for base, form, *_ in pairs:
        tables[base].add(form)
    frames = Frames(_accepted(_with_seconds(shown, tables), vowels))
    changing = (base for base in tables if _only_changes(base, frames.of(base), tables[base]))
    return frames._replace(own={base: Frame(frames.of(base).beginning) for base in changing})


def _sample(pairs: Sequence[Pair]) -> list[Pair]:
    """Some of the lemmas, each with its forms."""
    tables: dict[str, list[Pair]] = defaultdict(list)
    for pair in pairs:
        tables[pair.stem].append(pair)
    thinned = [forms[:: 1 + len(forms) // _MOST_FORMS_OF_A_LEMMA] for forms in tables.values()]
    step = 1 + sum(map(len, thinned)) // _MOST_FORMS
    return [pair for forms in thinned[::step] for pair in forms]


def _edges(pairs: Sequence[Pair]) -> tuple[dict[str, list[_Edge]], dict[str, list[_Edge]]]:
    fronts, backs = defaultdict(list), defaultdict(list)
    for (base, form, *_), cut in zip(pairs, cuts_of(pairs), strict=True):
        if cut.runs:
            (i, j, _), (k, m, length) = cut.runs[0], cut.runs[-1]
            fronts[base].append(_Edge(i, form[:j][::-1]))
            backs[base].append(_Edge(len(base) - k - length, form[m + length :]))
    return fronts, backs


def _shown_by(
    base: str, fronts: list[_Edge], backs: list[_Edge], vowels: Collection[str]
) -> set[Frame]:
    """The frames that a lemma's own forms speak for. A vowel before the ending belongs to it if
    some form lacks that, as `diem` lacks the `ē` of `diēs`."""
    lengths = range(min(len(base), _LONGEST + 1))
    beginnings = [base[:n] for n in lengths if not n or _is_boundary(n, fronts)]
    endings = [base[len(base) - n :] for n in lengths if not n or _is_boundary(n, backs)]
    most_lost = max(lost for lost, _ in backs)
    if (
        1 < most_lost < len(base)
        and base[-most_lost] in vowels
        and base[1 - most_lost :] in endings
    ):
        endings.append(base[-most_lost:])
    return {frame for parts in product(beginnings, endings) if (frame := Frame(*parts)).fits(base)}


def _is_boundary(length: int, edges: list[_Edge]) -> bool:
    """In a table of two cells there is only one other way, and it does not branch."""
    others = [gained for lost, gained in edges if lost == length]
    is_only_other = len(set(others)) == 1 and 2 * len(others) >= len(edges)
    return is_only_other or 1 + len({gained[:1] for gained in others}) >= _MANY_WAYS


def _with_seconds(
    shown: dict[str, set[Frame]], tables: Mapping[str, set[str]]
) -> dict[str, set[Frame]]:
    """`mti`, `miti` might insert an `i`, but seconds the prefix that `mtu`, `watu` shows."""
    votes = Counter(frame for frames in shown.values() for frame in frames)
    for base, frames in shown.items():
        kept = len(commonprefix([word[::-1] for word in (base, *tables[base])]))
        if kept and any(
            votes[Frame(base[:n])] > 1 for n in (len(base) - kept, len(base) - kept - 1) if n > 0
        ):
            frames.add(Frame(base[:-kept]))
    return shown


def _only_changes(base: str, frame: Frame, forms: set[str]) -> bool:
    """The -us of `corpus`, `corporis` is part of its stem, unlike that of `servus`."""
    others = list(forms - {base})
    shared = commonprefix(others)
    is_longer = len(shared) > len(base) - len(frame.ending) and not base.startswith(shared)
    return bool(frame.ending) and len(others) > _MANY_WAYS and is_longer


def _accepted(shown: Mapping[str, set[Frame]], vowels: Collection[str]) -> list[Frame]:
    """The frames that most lemmas with those letters speak for. One lemma is enough only for a
    short frame, and where no other would serve it."""
    votes = Counter(frame for frames in shown.values() for frame in frames if any(frame))
    least, left, found = _LEAST_SHARE_OF_ALL * len(shown), set(shown), []
    for frame in _longest_first(frame for frame, count in votes.items() if count >= least):
        bearers = [base for base in left if frame.fits(base)]
        voters = [base for base in bearers if frame in shown[base]]
        others = shown[voters[0]] - {_without_vowel(frame, vowels)} if len(voters) == 1 else ()
        is_served = any(votes[other] > 1 for other in others if any(other))
        is_odd = len(voters) == 1 and (is_served or len("".join(frame)) > _LONGEST_OF_ONE_LEMMA)
        if len(voters) >= max(least, _LEAST_SHARE_OF_BEARERS * len(bearers)) and not is_odd:
            found.append(frame)
            left.difference_update(bearers)
    return _longest_first({_with_shared_vowel(frame, shown, vowels) for frame in found})


def _without_vowel(frame: Frame, vowels: Collection[str]) -> Frame:
    return frame._replace(ending=frame.ending[1:]) if frame.ending[:1] in vowels else frame


def _with_shared_vowel(
    frame: Frame, shown: Mapping[str, set[Frame]], vowels: Collection[str]
) -> Frame:
    """If every k- that turns into v- stands before i, the prefixes are ki- and vi-."""
    stems = [frame.stem_of(base) for base in shown if frame in shown[base]]
    firsts = {stem[0] for stem in stems}
    if frame.beginning and len(stems) >= _MANY_WAYS and len(firsts) == 1 and firsts <= set(vowels):
        return frame._replace(beginning=frame.beginning + stems[0][0])
    return frame


def _longest_first(frames: Iterable[Frame]) -> list[Frame]:
    return sorted(frames, key=lambda frame: (-len("".join(frame)), frame))
