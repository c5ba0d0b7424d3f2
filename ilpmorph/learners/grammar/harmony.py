"""Sound rules: letters of suffixes that take turns according to a letter before them.

Such a set is written as one letter, so Turkish -dan, -den, -tan and -ten are the one suffix
-{d,t}{a,e}n. ilp_harmonise/2 in prolog/grammar/derive.pl spells it out again.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from itertools import combinations
from math import sqrt
from operator import itemgetter
from typing import NamedTuple

from ilpmorph.learners.grammar.knobs import K

_MIN_USES = 3
_MIN_LIKENESS = K("hlike", 0.4)
_MIN_TRIGGERS = 4
_MAX_ERRORS_LEFT = K("herr", 0.3)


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
    neighbours: tuple[object, ...]


def alternations_in(examples: Sequence[Suffixed], vowels: Collection[str]) -> list[Alternation]:
    """Letters that stand between the same neighbours, and that something before them predicts."""
    uses: dict[str, list[_Use]] = defaultdict(list)
    for stem, suffix, cell in examples:
        for n, letter in enumerate(suffix):
            sides = suffix[:n][-1:], suffix[n + 1 : n + 2]
            neighbours = sides if letter in vowels else (cell, n, len(suffix))
            uses[letter].append(_Use(stem + suffix[:n], letter, neighbours))
    common = sorted(letter for letter, its in uses.items() if len(its) >= _MIN_USES)
    pairs = [(a, b) for a, b in combinations(common, 2) if (a in vowels) == (b in vowels)]
    likeness = {(a, b): _likeness(uses[a], uses[b]) for a, b in pairs}

    @cache
    def fitted(letters: frozenset[str]) -> Alternation | None:
        return _fitted([use for letter in sorted(letters) for use in uses[letter]], vowels)

    sets: list[frozenset[str]] = []
    for pair in sorted(pairs, key=likeness.__getitem__, reverse=True):
        if likeness[pair] < (_MIN_LIKENESS if pair[0] in vowels else K("hcons", 0.15)):
            continue
        touched = [its for its in sets if not its.isdisjoint(pair)]
        joined = frozenset(pair).union(*touched)
        is_alike = all(likeness[two] >= K("hjoin", 0.2) for two in combinations(sorted(joined), 2))
        if is_alike and fitted(joined):
            sets = [its for its in sets if its not in touched] + [joined]
        elif not frozenset().union(*touched).issuperset(pair) and fitted(frozenset(pair)):
            sets.append(frozenset(pair))
    return [alternation for alternation in map(fitted, sets) if alternation]


def _likeness(first: list[_Use], second: list[_Use]) -> float:
    """How far two letters' neighbours overlap, from 0 to 1 (Bhattacharyya's coefficient)."""
    one, other = (Counter(use.neighbours for use in uses) for uses in (first, second))
    return sum(sqrt(n * other[pair]) for pair, n in one.items()) / sqrt(len(first) * len(second))


def _fitted(uses: list[_Use], vowels: Collection[str]) -> Alternation | None:
    """By the vowel before, or else by the letter before, if that mends most errors of always
    taking the commonest letter. Each trigger counts as half an error."""
    counts = Counter(use.letter for use in uses)
    by_chance = len(uses) - max(counts.values())
    kinds = (vowels, None)[:K('hk', 1)] if uses[0].letter in vowels else (None,)
    tries = [_alternation(uses, triggers) for triggers in kinds]
    errors, best = min(((_errors(a, uses) + len(a.after) / 2, a) for a in tries), key=itemgetter(0))
    is_telling = len(best.after) >= _MIN_TRIGGERS and errors <= _MAX_ERRORS_LEFT * by_chance
    return best if is_telling and len(best.letters) == len(counts) else None


def _errors(alternation: Alternation, uses: Iterable[_Use]) -> int:
    return sum(alternation.letter_after(use.before) != use.letter for use in uses)


def _alternation(uses: list[_Use], triggers: Collection[str] | None) -> Alternation:
    following: dict[str, Counter[str]] = defaultdict(Counter)
    for before, letter, _ in uses:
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


def abstracted(examples: Sequence[Suffixed], sounds: dict[str, Alternation]) -> list[str]:
    """Each suffix, with a set's symbol wherever that fits as many like suffixes as the letter."""
    if not sounds:
        return [example.suffix for example in examples]
    letters = sorted({x for alternation in sounds.values() for x in alternation.letters})
    symbols = {x: [s for s, a in sounds.items() if x in a.letters] for x in letters}
    kinds = {x: x for x in letters}
    for alternation in [*sounds.values()] * 2:
        kinds |= dict.fromkeys(alternation.letters, min(kinds[x] for x in alternation.letters))
    blank = str.maketrans(kinds)
    votes: Counter[tuple[object, str]] = Counter()
    choices = []
    for stem, suffix, cell in examples:
        outline, its = suffix.translate(blank), []
        for place, letter in enumerate(suffix):
            if letter in symbols:
                before = stem + suffix[:place]
                options = [s for s in symbols[letter] if sounds[s].letter_after(before) == letter]
                near = outline[max(place - 1, 0) : place + 2], place == 0
                contexts = (cell, outline, place), (outline, place), near, kinds[letter]
                votes.update((context, x) for context in contexts for x in (*options, letter))
                its.append((place, contexts, (*options, letter)))
        choices.append(its)
    found = []
    for example, its in zip(examples, choices, strict=True):
        written = list(example.suffix)
        for place, contexts, spellings in its:
            if len(spellings) > 1:
                written[place] = max(spellings, key=lambda x: [votes[c, x] for c in contexts[K("hctx",0):]])
        found.append("".join(written))
    return found


def spelled_out(word: str, sounds: dict[str, Alternation]) -> str:
    if not any(symbol in word for symbol in sounds):
        return word
    letters: list[str] = []
    for x in word:
        letters.append(sounds[x].letter_after(letters) if x in sounds else x)
    return "".join(letters)
