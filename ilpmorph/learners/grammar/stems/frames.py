"""What a lemma has besides its stem: the -ar of Spanish `hablar`, the ki- of Swahili `kitabu`.

A stem ends where the forms of its lemma go many ways, as `habl` does in `hablo`, `hablas` and
`hablé`. Where they go just one other way and then branch, as in `rēx`, `rēgis` and `rēgem`, it is
the stem that has changed.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from ilpmorph.learners.grammar.cuts import Pair, cuts_of
from ilpmorph.words.alignment import common_start, shared_end

_MOST_FORMS, _MOST_FORMS_OF_A_LEMMA = 3000, 30
_LONGEST, _LONGEST_OF_ONE_LEMMA = 5, 2
_MANY_WAYS = 3
_LEAST_SHARE_OF_ALL, _LEAST_SHARE_OF_BEARERS = 0.02, 0.4

Tables = Mapping[str, Mapping[int, str]]
"""By lemma and cell."""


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
        return self.own[base] if base in self.own else self.usual_of(base)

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
    shown = {base: _shown_by(base, fronts[base], backs[base]) for base in backs}
    tables: dict[str, dict[int, str]] = defaultdict(dict)
    for base, form, cell, _ in pairs:
        tables[base][cell] = form
    shown = _with_seconds(_with_theme_vowels(shown, backs, vowels), tables)
    frames = Frames(_accepted(shown, vowels))
    own = {base: Frame(frames.of(base).beginning) for base in _oblique(frames, tables)}
    return frames._replace(own=own | dict.fromkeys(_invariable(tables), Frame()))


def _invariable(tables: Tables) -> Iterator[str]:
    """Swahili `meza` has no prefix m-, and Russian `метро` no ending."""
    cells = len({cell for forms in tables.values() for cell in forms})
    well_shown = (x for x in tables if 1 < len(tables[x]) >= min(cells, 2 * _MANY_WAYS))
    return (base for base in well_shown if set(tables[base].values()) == {base})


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


def _shown_by(base: str, fronts: list[_Edge], backs: list[_Edge]) -> set[Frame]:
    """The frames that a lemma's own forms speak for."""
    lengths = range(min(len(base), _LONGEST + 1))
    beginnings = [base[:n] for n in lengths if not n or _is_boundary(n, fronts)]
    endings = [base[len(base) - n :] for n in lengths if not n or _is_boundary(n, backs)]
    return {frame for parts in product(beginnings, endings) if (frame := Frame(*parts)).fits(base)}


def _with_theme_vowels(
    shown: dict[str, set[Frame]], backs: Mapping[str, list[_Edge]], vowels: Collection[str]
) -> dict[str, set[Frame]]:
    """Where an ending mostly follows a vowel, that belongs to it if some form lacks it, as `diem`
    lacks the `ē` of `diēs`. The `e` of Turkish `beklemek` does not, because of `gelmek`."""
    after_vowel = Counter[str]()
    for base, frames in shown.items():
        for frame in frames:
            after_vowel[frame.ending] += 1 if frame.stem_of(base)[-1] in vowels else -1
    for base, frames in shown.items():
        lost = max(lost for lost, _ in backs[base])
        for frame in [x for x in frames if x.ending and len(x.ending) == lost - 1]:
            longer = frame._replace(ending=base[-lost:])
            if longer.fits(base) and base[-lost] in vowels and after_vowel[frame.ending] >= 0:
                frames.add(longer)
    return shown


def _is_boundary(length: int, edges: list[_Edge]) -> bool:
    """In a table of two cells there is only one other way, and it does not branch."""
    others = [gained for lost, gained in edges if lost == length]
    is_only_other = len(set(others)) == 1 and 2 * len(others) >= len(edges)
    return is_only_other or 1 + len({gained[:1] for gained in others}) >= _MANY_WAYS


def _with_seconds(shown: dict[str, set[Frame]], tables: Tables) -> dict[str, set[Frame]]:
    """`mti`, `miti` might insert an `i`, but seconds the prefix that `mtu`, `watu` shows."""
    votes = Counter(frame for frames in shown.values() for frame in frames)
    for base, frames in shown.items():
        kept = min(shared_end(base, form) for form in tables[base].values())
        if kept and any(
            votes[Frame(base[:n])] > 1 for n in (len(base) - kept, len(base) - kept - 1) if n > 0
        ):
            frames.add(Frame(base[:-kept]))
    return shown


def _oblique(frames: Frames, tables: Tables) -> Iterator[str]:
    """The -us of `corpus`, `corporis` is part of its stem, unlike that of `servus`. But `capere`,
    `capiō` keeps its ending, since `audīre` has -iō too."""
    rests = {
        base: [
            (cell, form.removeprefix(frames.of(base).stem_of(base))) for cell, form in forms.items()
        ]
        for base, forms in tables.items()
    }
    odd = {x for x in tables if _has_longer_stem(x, frames.of(x), set(tables[x].values()) - {x})}
    usual = {rest for base in tables.keys() - odd for rest in rests[base]}
    return (x for x in tables if x in odd and 2 * len(usual.intersection(rests[x])) < len(rests[x]))


def _has_longer_stem(base: str, frame: Frame, forms: Collection[str]) -> bool:
    shared = common_start(forms)
    is_longer = len(shared) > len(base) - len(frame.ending) and not base.startswith(shared)
    return bool(frame.ending) and len(forms) > _MANY_WAYS and is_longer


def _accepted(shown: Mapping[str, set[Frame]], vowels: Collection[str]) -> list[Frame]:
    """The frames that most lemmas with those letters speak for."""
    votes = Counter(frame for frames in shown.values() for frame in frames if any(frame))
    least, left, found = _LEAST_SHARE_OF_ALL * len(shown), set(shown), []
    for frame in _longest_first(frame for frame, count in votes.items() if count >= least):
        bearers = [base for base in left if frame.fits(base)]
        voters = [base for base in bearers if frame in shown[base]]
        is_shown = len(voters) >= max(least, _LEAST_SHARE_OF_BEARERS * len(bearers))
        if is_shown and (len(voters) > 1 or _is_needed(frame, shown[voters[0]], votes, vowels)):
            found.append(_widened(frame, voters, set(bearers).difference(voters), vowels))
            left = {base for base in left if not found[-1].fits(base)}
    return _longest_first(set(found))


def _is_needed(
    frame: Frame, own: set[Frame], votes: Counter[Frame], vowels: Collection[str]
) -> bool:
    """One lemma is enough for a short frame, if no other would serve it. Beginnings must be at
    home in the language: `Apfel`, `Äpfel` shows none."""
    shorter = frame._replace(ending=frame.ending[1:]) if frame.ending[:1] in vowels else frame
    common = [other for other in votes if votes[other] > 1]
    is_at_home = not frame.beginning or any(other.beginning for other in common)
    is_short = len("".join(frame)) <= _LONGEST_OF_ONE_LEMMA
    return is_short and is_at_home and (own - {shorter}).isdisjoint(common)


def _widened(
    frame: Frame, voters: Sequence[str], others: Collection[str], vowels: Collection[str]
) -> Frame:
    """A letter that all the stems have is part of the frame: a vowel, as in French `finir` and
    Swahili `kitabu`, or one that the `others` lack, as in Japanese `matsu` beside `hanasu`."""
    stems = [frame.stem_of(base) for base in voters]
    if len(stems) < _MANY_WAYS or min(map(len, stems)) < 2:
        return frame
    first, last = (common_start([stem[place] for stem in stems]) for place in (0, -1))
    if frame.beginning and first in vowels:
        return frame._replace(beginning=frame.beginning + first)
    wider = frame._replace(ending=last + frame.ending)
    is_telling = last in vowels or (len(others) > 1 and not any(map(wider.fits, others)))
    return wider if frame.ending and is_telling else frame


def _longest_first(frames: Iterable[Frame]) -> list[Frame]:
    return sorted(frames, key=lambda frame: (-len("".join(frame)), frame))
