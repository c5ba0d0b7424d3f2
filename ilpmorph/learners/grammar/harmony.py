"""Sound rules: letters of suffixes that take turns according to a letter before them.

Such a set is written as one letter, so Turkish -dan, -den, -tan and -ten are the one suffix
-{d,t}{a,e}n. ilp_harmonise/2 in prolog/grammar/derive.pl spells it out again.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, product
from math import sqrt
from typing import NamedTuple

_MIN_USES = 3
_MIN_LIKENESS = 0.4
_MIN_LIKENESS_OF_CONSONANTS = 0.15
_MIN_LIKENESS_IN_A_SET = 0.2
_MIN_TRIGGERS = 4
_MIN_COPIES = 8
_MIN_SHARE_IN_TURNS = 0.7
_MAX_ERRORS_LEFT = 0.3


class Suffixed(NamedTuple):
    stem: str
    suffix: str
    cell: int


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
    """A letter of a suffix, the word before it, and its neighbours within the suffix. Consonants
    are more varied, so one must instead share its place and cell with another to be like it."""

    before: str
    letter: str
    neighbours: tuple[object, ...] = ()
    stem: str = ""
    place: tuple[int, ...] = ()


def alternations_in(examples: Sequence[Suffixed], vowels: Collection[str]) -> list[Alternation]:
    """Letters that stand between the same neighbours, and that something before them predicts."""
    uses = _uses(examples, vowels)
    common = sorted(letter for letter, its in uses.items() if len(its) >= _MIN_USES)
    pairs = [(a, b) for a, b in combinations(common, 2) if (a in vowels) == (b in vowels)]
    likeness = {(a, b): _likeness(uses[a], uses[b]) for a, b in pairs}

    @cache
    def fitted(letters: frozenset[str]) -> Alternation | None:
        return _fitted([use for letter in sorted(letters) for use in uses[letter]], vowels)

    sets: list[frozenset[str]] = []
    for pair in sorted(pairs, key=likeness.__getitem__, reverse=True):
        if likeness[pair] < (_MIN_LIKENESS if pair[0] in vowels else _MIN_LIKENESS_OF_CONSONANTS):
            continue
        touched = [its for its in sets if not its.isdisjoint(pair)]
        joined = frozenset(pair).union(*touched)
        is_alike = all(
            likeness[two] >= _MIN_LIKENESS_IN_A_SET for two in combinations(sorted(joined), 2)
        )
        if is_alike and fitted(joined):
            sets = [its for its in sets if its not in touched] + [joined]
        elif not frozenset().union(*touched).issuperset(pair) and fitted(frozenset(pair)):
            sets.append(frozenset(pair))
    return [alternation for alternation in map(fitted, sets) if alternation]


def copied_vowel(
    examples: Sequence[Suffixed], vowels: Collection[str], others: Sequence[Alternation]
) -> list[Alternation]:
    """A vowel that repeats the one before it, as in `taloon`, `kalaan` and `kouluun`, if the words
    of some cell have one at the same distance from their end, and no other alternation says it."""
    letters = sorted(vowel for vowel in vowels if vowel.islower())
    copy = Alternation({vowel: vowel for vowel in letters}, min(letters, default=""))
    places: dict[tuple[int, int], list[_Use]] = defaultdict(list)
    for stem, suffix, cell in examples:
        word = stem + suffix
        for distance in range(1, min(len(suffix) + 2, len(word))):
            places[cell, distance].append(_Use(word[:-distance], word[-distance]))
    for uses in (uses for uses in places.values() if len(uses) >= _MIN_COPIES):
        copied = {use.letter for use in uses if copy.letter_after(use.before) == use.letter}
        errors = _errors(copy, uses)
        is_new = all(errors < _errors(other, uses) for other in others)
        if len(copied) >= _MIN_TRIGGERS and errors <= _MAX_ERRORS_LEFT * len(uses) and is_new:
            return [copy]
    return []


def _uses(examples: Sequence[Suffixed], vowels: Collection[str]) -> dict[str, list[_Use]]:
    uses: dict[str, list[_Use]] = defaultdict(list)
    for stem, suffix, cell in examples:
        for n, letter in enumerate(suffix):
            sides = suffix[:n][-1:], suffix[n + 1 : n + 2]
            place = cell, n, len(suffix)
            neighbours = sides if letter in vowels else place
            uses[letter].append(_Use(stem + suffix[:n], letter, neighbours, stem, place))
    return uses


def _likeness(first: list[_Use], second: list[_Use]) -> float:
    """How far two letters' neighbours overlap, from 0 to 1 (Bhattacharyya's coefficient)."""
    one, other = (Counter(use.neighbours for use in uses) for uses in (first, second))
    return sum(sqrt(n * other[pair]) for pair, n in one.items()) / sqrt(len(first) * len(second))


def _fitted(uses: list[_Use], vowels: Collection[str]) -> Alternation | None:
    """A vowel goes by the vowel before it, and a consonant by the letter before it. In full tables
    each stem comes many times, so the rule must also hold with each counted once."""
    is_vowel = uses[0].letter in vowels
    best = _alternation(uses, vowels if is_vowel else None)
    if len(best.after) < _MIN_TRIGGERS or set(best.letters) != {use.letter for use in uses}:
        return None
    distinct = list({(use.stem, use.letter): use for use in uses}.values())
    if len(uses) <= 3 * len(distinct):
        return best if _is_telling(best, uses, len(best.after) / (4 if is_vowel else 2)) else None
    usual, _ = Counter(use.letter for use in distinct).most_common(1)[0]
    triggers = sum(letter != usual for letter in best.after.values())
    is_telling = _is_telling(best, uses, triggers / 2) and _is_telling(best, distinct, triggers / 3)
    return best if is_telling and (not is_vowel or _take_turns(uses)) else None


def _take_turns(uses: list[_Use]) -> bool:
    """Whether the letters stand in the same places, unlike Latin `ē` and `ō`."""
    letters = Counter(place for place, _ in {(use.place, use.letter) for use in uses})
    return sum(letters[use.place] > 1 for use in uses) >= _MIN_SHARE_IN_TURNS * len(uses)


def _is_telling(alternation: Alternation, uses: list[_Use], cost: float) -> bool:
    """Whether it mends most errors of always taking the commonest letter, and its own cost."""
    by_chance = len(uses) - max(Counter(use.letter for use in uses).values())
    return _errors(alternation, uses) + cost <= _MAX_ERRORS_LEFT * by_chance


def _errors(alternation: Alternation, uses: Iterable[_Use]) -> int:
    return sum(alternation.letter_after(use.before) != use.letter for use in uses)


def _alternation(uses: list[_Use], triggers: Collection[str] | None) -> Alternation:
    following: dict[str, Counter[str]] = defaultdict(Counter)
    for before, letter, *_ in uses:
        last = next((x for x in reversed(before) if triggers is None or x in triggers), "")
        following[last][letter] += 1
    usual = {x: counts.most_common(1)[0] for x, counts in following.items() if x}
    after = {x: letter for x, (letter, _) in usual.items()}
    best = _completed(after, uses)
    for trigger in sorted(after) if triggers else ():
        if usual[trigger][1] < following[trigger].total():
            fewer = _completed({x: y for x, y in best.after.items() if x != trigger}, uses)
            best = min(best, fewer, key=lambda alternation: _errors(alternation, uses))
    return best


def _completed(after: dict[str, str], uses: list[_Use]) -> Alternation:
    untriggered = [use for use in uses if after.keys().isdisjoint(use.before)]
    return Alternation(after, Counter(u.letter for u in untriggered or uses).most_common(1)[0][0])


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
        for its in choices
        for _, contexts, options in its
        for vote in product(contexts, options)
    )
    found = []
    for example, its in zip(examples, choices, strict=True):
        written = list(example.suffix)
        for place, contexts, options in its:
            written[place] = max(options, key=lambda x: [votes[c, x] for c in contexts])
        found.append("".join(written))
    return found


def _choices(
    example: Suffixed, sounds: Mapping[str, Alternation], alike: dict[int, str]
) -> Iterator[tuple[int, tuple[object, ...], list[str]]]:
    """Each place with a letter of some set: its contexts, the narrowest first, and what could be
    written there. `alike` makes the letters of a set alike."""
    stem, suffix, cell = example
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
