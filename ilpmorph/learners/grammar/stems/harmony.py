"""Sound rules: letters of suffixes that take turns according to a letter before them.

Such a set is written as one letter, so Turkish -dan, -den, -tan and -ten are the one suffix
-{d,t}{a,e}n. ilp_harmonise/2 in prolog/grammar/derive.pl spells it out again.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from math import log2
from typing import NamedTuple

from ilpmorph.learners.grammar import costs

_LEAST_TRIGGERS = 4
_LEAST_COPIES, _MOST_MISCOPIED = 8, 0.3
_WELL_SHOWN = 6
_MOST_ERRORS_LEFT, _MOST_ERRORS_OF_CONSONANTS = 0.4, 0.15
_STRAY = 0.1
"""A letter with less than this share of a place is a slip, and takes no turns there."""


class Suffixed(NamedTuple):
    """A form cut before its suffix, and the ending of its lemma."""

    stem: str
    suffix: str
    cell: int
    ending: str


class Alternation(NamedTuple):
    """`after` gives the letter that each trigger calls for, and the nearest trigger decides.
    Other letters are transparent, and with no trigger at all the letter is `otherwise`."""

    after: dict[str, str]
    otherwise: str

    @property
    def letters(self) -> str:
        return "".join(sorted({*self.after.values(), self.otherwise}))

    def letter_after(self, before: Sequence[str]) -> str:
        for letter in reversed(before):
            if letter in self.after:
                return self.after[letter]
        return self.otherwise


class _Use(NamedTuple):
    """A letter of a suffix, and the letters `before` it that might trigger it: all the vowels for a
    vowel, and just one for a consonant. Letters in the same `place` may be taking turns."""

    before: str
    letter: str
    stem: str = ""
    place: tuple[object, ...] = ()
    ending: str = ""
    cell: int = 0


class _Fit(NamedTuple):
    """The bits that an alternation saves beyond its cost, and the uses that it accounts for."""

    profit: float
    error_rate: float
    alternation: Alternation
    uses: list[_Use]


_NO_FIT = _Fit(0, 0, Alternation({}, ""), [])


def alternations_in(examples: Sequence[Suffixed], vowels: Collection[str]) -> list[Alternation]:
    """The best pair of letters is taken, with any further vowels that fit. The next is sought among
    the uses that are left."""
    uses, found = _uses(examples, vowels), list[Alternation]()
    least = costs.ALTERNATION_A_STEM * len({example.stem for example in examples})
    pairs = [x for x in combinations(sorted(uses), 2) if (x[0] in vowels) == (x[1] in vowels)]
    while True:
        fits = {pair: _fitted(pair, uses, found, pair[0] in vowels) for pair in pairs}
        fit = max(fits.values(), key=lambda fit: fit.profit, default=_NO_FIT)
        if fit.profit <= least:
            return found
        others = [x for x in sorted(uses) if x in vowels and fit.alternation.otherwise in vowels]
        for letter in others * 2:
            wider = _fitted({*fit.alternation.letters, letter}, uses, found, are_vowels=True)
            if wider.profit > fit.profit and wider.error_rate < fit.error_rate + _STRAY / 2:
                fit = wider
        found.append(fit.alternation)
        for use in fit.uses:
            del uses[use.letter][use]
        pairs = [pair for pair in pairs if fits[pair].profit > least or pair[0] in others]


def copied_vowel(
    examples: Sequence[Suffixed], vowels: Collection[str], others: Sequence[Alternation]
) -> list[Alternation]:
    """A vowel that repeats the one before it, as in `taloon`, `kalaan` and `kouluun`, if the words
    of some cell have one at the same distance from their end, and no other alternation says it."""
    letters = sorted(vowel for vowel in vowels if vowel.islower())
    copy = Alternation({vowel: vowel for vowel in letters}, min(letters, default=""))
    places: dict[tuple[int, int], Counter[_Use]] = defaultdict(Counter)
    for stem, suffix, cell, _ in examples:
        word = stem + suffix
        for distance in range(1, min(len(suffix) + 2, len(word))):
            places[cell, distance][_Use(word[:-distance], word[-distance])] += 1
    for uses in (uses for uses in places.values() if len(uses) >= _LEAST_COPIES):
        copied = {use.letter for use in uses if copy.letter_after(use.before) == use.letter}
        errors = _errors(copy, uses)
        is_new = all(2 * errors + _LEAST_TRIGGERS < _errors(other, uses) for other in others)
        if len(copied) >= _LEAST_TRIGGERS and errors <= _MOST_MISCOPIED * len(uses) and is_new:
            return [copy]
    return []


def _uses(examples: Sequence[Suffixed], vowels: Collection[str]) -> dict[str, dict[_Use, None]]:
    """By letter. A vowel's place is between its neighbours in the suffix. Consonants are more
    varied, so two take turns only in the same cell."""
    uses: dict[str, dict[_Use, None]] = defaultdict(dict)
    has_tables = len(examples) > _WELL_SHOWN / 2 * len({example.stem for example in examples})
    for stem, suffix, cell, ending in examples:
        for n, letter in enumerate(suffix):
            before = stem + suffix[:n]
            place: tuple[object, ...] = suffix[:n][-1:], suffix[n + 1 : n + 2]
            if letter in vowels:
                before = "".join([x for x in before if x in vowels])
            else:
                before, place = before[-1:], (cell, n, len(suffix))
            uses[letter][_Use(before, letter, stem, place, ending * has_tables, cell)] = None
    return uses


def _fitted(
    letters: Collection[str],
    uses: Mapping[str, Iterable[_Use]],
    known: Sequence[Alternation],
    are_vowels: bool,
) -> _Fit:
    """It must mend most errors of always taking the commonest letter of each place, and save more
    bits than its triggers cost. A stem counts once, however many forms it has."""
    places = _contested(letters, uses, known)
    of_stem = Counter(use.stem for place in places for use in place)
    weights = {use: 1 / of_stem[use.stem] for place in places for use in place}
    totals = [_totals((use.letter, weights[use]) for use in place).values() for place in places]
    by_chance = len(of_stem) - sum(map(max, totals))
    if (bits := sum(map(_bits, totals)) - costs.ALTERNATION) <= 0:
        return _NO_FIT
    alternation = _alternation(weights, by_chance)
    errors = _errors(alternation, weights)
    most = (_MOST_ERRORS_LEFT if are_vowels else _MOST_ERRORS_OF_CONSONANTS) * by_chance
    if errors > most or not _is_general(alternation, letters, are_vowels):
        return _NO_FIT
    bits -= _bits([errors, len(of_stem) - errors]) + len(alternation.after)
    return _Fit(bits, errors / len(of_stem), alternation, list(weights))


def _is_general(alternation: Alternation, letters: Collection[str], are_vowels: bool) -> bool:
    """Each letter answers to a class of triggers, since what just one does is a change to the stem.
    A vowel, whose triggers may be transparent, may also answer to itself alone."""
    after, triggers = alternation.after, Counter(alternation.after.values())
    are_shown = (triggers[x] > 1 or (are_vowels and after.get(x) == x) for x in letters)
    return len(after) >= _LEAST_TRIGGERS and all(are_shown)


def _bits(weights: Collection[float]) -> float:
    """What it takes to say of each stem which of some outcomes it has."""
    return sum(weight * log2(sum(weights) / weight) for weight in weights if weight > 0)


def _contested(
    letters: Collection[str], uses: Mapping[str, Iterable[_Use]], known: Sequence[Alternation]
) -> list[list[_Use]]:
    """Lemmas with other endings have other classes, so Spanish -emos and -imos are no evidence. But
    Turkish -mak and -mek are one ending: most of their forms differ in just that way."""
    own = [use for letter in sorted(letters) for use in uses[letter]]
    blanked = "".join(alternation.letters for alternation in known)
    places = _mixed_places(own, blanked + "".join(letters))
    is_mostly = 2 * sum(map(len, places)) >= len(own) or not any(use.ending for use in own)
    return places if is_mostly else _mixed_places(own, blanked)


def _mixed_places(uses: Iterable[_Use], blanked: str) -> list[list[_Use]]:
    """The uses in each place that has several letters, but for the cells that keep to one. Endings
    count as one if they differ only in the `blanked` letters."""
    alike = str.maketrans(dict.fromkeys(blanked, " "))
    places: dict[tuple[object, ...], dict[int, list[_Use]]] = defaultdict(lambda: defaultdict(list))
    for use in uses:
        places[use.place, use.ending.translate(alike)][use.cell].append(use)
    open_places = (
        [use for x in cells.values() if len(x) < _WELL_SHOWN or _are_mixed(x) for use in x]
        for cells in places.values()
    )
    return [place for place in open_places if place and _are_mixed(place)]


def _are_mixed(uses: Sequence[_Use]) -> bool:
    return max(Counter(use.letter for use in uses).values()) <= (1 - _STRAY) * len(uses)


def _totals(weighted: Iterable[tuple[str, float]]) -> dict[str, float]:
    totals: dict[str, float] = defaultdict(float)
    for letter, weight in weighted:
        totals[letter] += weight
    return totals


def _usual(weighted: Iterable[tuple[str, float]]) -> str:
    """The letter with the most weight."""
    totals = _totals(weighted)
    return max(totals, key=totals.__getitem__)


def _errors(alternation: Alternation, uses: Mapping[_Use, float]) -> float:
    return sum(n for use, n in uses.items() if alternation.letter_after(use.before) != use.letter)


def _alternation(uses: Mapping[_Use, float], by_chance: float) -> Alternation:
    """A trigger is transparent, like Finnish `i`, if those before it tell more."""
    following: dict[str, list[tuple[str, float]]] = defaultdict(list)
    for use, weight in uses.items():
        following[use.before[-1:]].append((use.letter, weight))
    after = {trigger: _usual(letters) for trigger, letters in following.items() if trigger}
    best = _completed(after, uses)
    if _errors(best, uses) > 2 * _MOST_ERRORS_LEFT * by_chance:
        return best
    for trigger in sorted(x for x in after if len(dict(following[x])) > 1):
        fewer = _completed({x: y for x, y in best.after.items() if x != trigger}, uses)
        best = min(best, fewer, key=lambda alternation: round(_errors(alternation, uses), 6))
    return best


def _completed(after: dict[str, str], uses: Mapping[_Use, float]) -> Alternation:
    untriggered = [use for use in uses if after.keys().isdisjoint(use.before)]
    return Alternation(after, _usual((use.letter, uses[use]) for use in untriggered or uses))


def blanks(sounds: Mapping[str, Alternation]) -> dict[int, str]:
    """For `str.translate`, to make the symbol and the letters of each set alike."""
    kinds = {x: x for alternation in sounds.values() for x in alternation.letters}
    for symbol, alternation in [*sounds.items()] * 2:
        least = min(kinds[x] for x in alternation.letters)
        kinds |= dict.fromkeys(alternation.letters + symbol, least)
    return str.maketrans(kinds)


def abstracted(examples: Sequence[Suffixed], sounds: Mapping[str, Alternation]) -> list[str]:
    """Each suffix, with a set's symbol wherever that fits as many like suffixes as the letter."""
    if not sounds:
        return [example.suffix for example in examples]
    alike = blanks(sounds)
    choices = [list(_choices(example, sounds, alike)) for example in examples]
    votes = Counter(
        vote
        for places in choices
        for _, contexts, options in places
        for vote in product(contexts, options)
    )
    found = []
    for example, places in zip(examples, choices, strict=True):
        written = list(example.suffix)
        for place, contexts, options in places:
            written[place] = max(options, key=lambda x: [votes[c, x] for c in contexts])
        found.append("".join(written))
    return found


def _choices(
    example: Suffixed, sounds: Mapping[str, Alternation], alike: dict[int, str]
) -> Iterator[tuple[int, tuple[object, ...], list[str]]]:
    """Each place with a letter of some set: its contexts, the narrowest first, and what could be
    written there. `alike` makes the letters of a set alike."""
    stem, suffix, cell, _ = example
    outline = suffix.translate(alike)
    for place, letter in enumerate(suffix):
        if ord(letter) in alike:
            before = stem + suffix[:place]
            symbols = [x for x, sound in sounds.items() if sound.letter_after(before) == letter]
            near = outline[max(place - 1, 0) : place + 2], place == 0
            contexts = (cell, outline, place), (outline, place), near, outline[place]
            yield place, contexts, [*symbols, letter]


def spelled_out(word: str, sounds: Mapping[str, Alternation]) -> str:
    """The word with a letter for each symbol."""
    if not any(symbol in word for symbol in sounds):
        return word
    letters: list[str] = []
    for x in word:
        letters.append(sounds[x].letter_after(letters) if x in sounds else x)
    return "".join(letters)
