"""Who a rule is for, in words: `lemmas ending in -ar with a stem of 2 syllables`."""

from collections.abc import Iterable
from typing import NamedTuple

from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.morphology_words import MorphologyWords
from ilpmorph.rules.terms import Literal, Term, Var, substitute, write
from ilpmorph.support.phrases import either

Letters = tuple[Term, ...]
_OF_THE_LEMMA = ("in_class", "particle", "lemma", "lemma_ends")
_ENDING_IN = "ending in "
_SHAPES = {"ends_like": "ending in", "begins_like": "beginning with", "stem_like": "made of"}


class Who(NamedTuple):
    """The lemmas or stems with one of the `endings`, if there are any, and of which the other
    `conditions` hold. Where a class takes nothing off, `is_whole`: the stem is the lemma."""

    subject: str
    endings: tuple[Letters, ...]
    conditions: tuple[Term, ...]
    is_whole: bool = False
    beginning: Letters = ()

    def joined(self, other: Who) -> Who | None:
        """Both as one, if they differ only in their endings."""
        if self.endings and other.endings and self._replace(endings=other.endings) == other:
            return self._replace(endings=tuple(dict.fromkeys(self.endings + other.endings)))
        return None

    def includes(self, other: Who) -> bool:
        """Whether the other is one of those that were joined to make this."""
        return self in (other, self.joined(other))

    def may_overlap(self, other: Who) -> bool:
        """False if their endings or beginnings keep them apart."""
        return _may_agree(self.backwards, other.backwards) and _may_agree(
            [self.beginning], [other.beginning]
        )

    def is_within(self, other: Who) -> bool:
        """Whether the ending and beginning of each of these lemmas is also the other's."""
        return _starts(self.beginning, other.beginning) and all(
            any(_starts(x, y) for y in other.backwards) for x in self.backwards
        )

    @property
    def backwards(self) -> list[Letters]:
        """The endings, last letter first."""
        return [letters[::-1] for letters in self.endings or [()]]


def _starts(letters: Letters, start: Letters) -> bool:
    return letters[: len(start)] == start


def _may_agree(some: list[Letters], others: list[Letters]) -> bool:
    return any(_starts(x, y) or _starts(y, x) for x in some for y in others)


def who_in_class(conditions: Iterable[Term], beginning: Letters, ending: Letters) -> Who:
    """What a class rule asks of the stem's edges is said of the lemma's: -nt and -ar are -ntar."""
    endings, others, is_whole = [ending], [], not (beginning or ending)
    for condition in conditions:
        match condition:
            case Literal("stem_begins", (tuple(letters),)):
                beginning += letters
            case Literal("lemma_ends", (tuple(letters),)) if _extends(letters, endings):
                endings = [letters]
            case _ if endings == [ending] and (own := _stem_endings(condition)):
                endings = [x + ending for x in own]
            case _:
                others.append(condition)
    return Who("lemmas", tuple(filter(None, endings)), tuple(others), is_whole, beginning)


def who_changes(conditions: tuple[Term, ...]) -> Who:
    """The lemmas or stems that a change rule is about."""
    for condition in conditions:
        others = tuple(x for x in conditions if x != condition)
        match condition:
            case Literal("lemma_ends", (tuple(letters),)):
                return Who("lemmas", (letters,), others)
            case _ if endings := _stem_endings(condition):
                return Who("stems", endings, others)
    return Who("stems", (), conditions)


def joined(whos: Iterable[Who]) -> list[Who]:
    """Alternatives, with those that differ only in their endings as one."""
    found: list[Who] = []
    for who in whos:
        for place, other in enumerate(found):
            if both := other.joined(who):
                found[place] = both
                break
        else:
            found.append(who)
    return found


def _extends(letters: Letters, endings: list[Letters]) -> bool:
    return len(endings) == 1 and letters[::-1][: len(endings[0])] == endings[0][::-1]


def _stem_endings(condition: Term) -> tuple[Letters, ...]:
    match condition:
        case Literal("stem_ends", (tuple(letters),)):
            return (letters,)
        case Literal("last_letter", (tuple(letters),)):
            return tuple((letter,) for letter in letters)
    return ()


class WhoWords:
    """Each condition is a phrase that can follow `lemmas` or `stems`."""

    def __init__(self, words: MorphologyWords) -> None:
        self._words = words

    def of(self, who: Who, is_rest: bool = False) -> str:
        """`stems ending in -c or -č, of lemmas like korak`, or for the rest `other lemmas`."""
        endings = sorted(who.endings, key=lambda letters: letters[::-1])
        ends = [f"ending in {either(f'-{self._words.letters(x)}' for x in endings)}"] * bool(
            endings
        )
        ends += [f"beginning with {self._words.letters(who.beginning)}-"] * bool(who.beginning)
        of_lemma = [self.condition(x) for x in who.conditions if _is_about_the_lemma(x)]
        of_stem = [self.condition(x) for x in who.conditions if not _is_about_the_lemma(x)]
        subject = f"other {who.subject}" if is_rest else who.subject
        if who.subject == "stems" and not (ends or of_stem):
            subject, phrases = ("lemmas" if of_lemma else subject), of_lemma
        elif who.subject == "stems":
            phrases = [*_merged(ends + of_stem), *_opened("of lemmas", of_lemma)]
        elif who.is_whole:
            phrases = _merged(ends + of_lemma + of_stem)
        else:
            phrases = _merged(ends + of_lemma) + _opened("with a stem", _merged(of_stem))
        said = ", ".join(phrases)
        return f"{subject} {said}" if said else f"all {subject}"

    def taking(self, conditions: tuple[Term, ...]) -> str:
        """Who takes an affix: `for lemmas like oda`, `after a vowel`; empty if all do."""
        beside = [x for x in conditions if kind_of(x) in ("after", "before")]
        others = tuple(x for x in conditions if x not in beside)
        said = [f"for {self.of(who_changes(others))}"] if others else []
        return ", ".join([*map(self.condition, beside), *said])

    def condition(self, condition: Term) -> str:
        """`of 2 syllables`."""
        words = self._words
        match condition:
            case Literal("in_class", (tuple(names),)):
                return f"like {either(map(words.name, names))}"
            case Literal("particle", (kind,)):
                return "with no particle" if kind == "none" else f"with {words.particle(kind)}"
            case Literal("lemma_ends", (tuple(letters),)):
                return f"ending in -{words.letters(letters)}"
            case Literal("stem_ends", (tuple(letters),)):
                return f"ending in -{words.letters(letters)}"
            case Literal("stem_begins", (tuple(letters),)):
                return f"beginning with {words.letters(letters)}-"
            case Literal("last_letter", (letters,)):
                return f"ending in {words.choice(letters)}"
            case Literal("first_letter", (letters,)):
                return f"beginning with {words.choice(letters)}"
            case Literal("last_vowel", (letters,)):
                return f"whose last vowel is {words.choice(letters)}"
            case Literal("after" | "before" as side, (letters,)):
                return f"{side} {words.choice(letters)}"
            case Literal("syllables", (0,)):
                return "with no vowel"
            case Literal("syllables", (count,)):
                return f"of {count} syllable{'s' * (count != 1)}"
            case Literal(kind, (tuple(shape),)) if kind in _SHAPES:
                parts = (words.letters(x) if isinstance(x, tuple) else str(x) for x in shape)
                return f"{_SHAPES[kind]} {'a ' * (len(shape) == 1)}{' + '.join(parts)}"
            case Literal("lemma", (Var() as lemma, tuple(goals))):
                return " and ".join(_goal(x, lemma) for x in goals)
        return f"for which {write(condition)} holds"


def _merged(phrases: list[str]) -> list[str]:
    """Two endings that must both hold would read like a choice."""
    endings = [x.removeprefix(_ENDING_IN) for x in phrases if x.startswith(_ENDING_IN)]
    others = [x for x in phrases if not x.startswith(_ENDING_IN)]
    return [f"ending both in {' and in '.join(endings)}", *others] if endings[1:] else phrases


def _opened(opening: str, phrases: list[str]) -> list[str]:
    return [f"{opening} {x}" for x in phrases[:1]] + phrases[1:]


def _is_about_the_lemma(condition: Term) -> bool:
    return isinstance(condition, Literal) and condition.name in _OF_THE_LEMMA


def _goal(goal: Term, lemma: Var) -> str:
    """A test by the user's own predicates."""
    match substitute(goal, {lemma: Var("Lemma")}) if isinstance(goal, Literal) else goal:
        case Literal("not", (test,)):
            return f"for which {write(test)} does not hold"
        case test:
            return f"for which {write(test)} holds"
