"""The affixes, changes and sounds of a `Morphology` as a textbook writes them."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, takewhile

from ilpmorph.rules.grammar import PARTICLE, Sound, kind_of
from ilpmorph.rules.morphology import COPY, Morphology, ParticleCell
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Letters, Literal, Term, Var, variables, write
from ilpmorph.support.phrases import either

NO_AFFIX, STEM = "∅", "…"
_MARKS = {PARTICLE: "‹particle›", COPY: "‹lemma›"}
_ANY_LETTERS = "XYZWUT"
_OTHERWISE = "otherwise"
_PARTICLES = {
    "separable": "a separable particle",
    "first_words": "words before the last",
    "last_words": "words after the first",
}


class MorphologyWords:
    """A letter that harmony spells is written as a capital, as in Turkish `-lAr`."""

    def __init__(
        self, grammar: Morphology, spelling: Spelling, letter_classes: Mapping[str, Sequence[str]]
    ) -> None:
        self._spelling = spelling
        self.sounds: dict[str, list[Sound]] = {}
        for sound in grammar.sounds:
            self.sounds.setdefault(sound.symbol, []).append(sound)
        kinds = [letter_classes.get(kind, ()) for kind in ("vowel", "consonant")]
        self._alphabet = set(chain(*kinds)) - self.sounds.keys() if all(kinds) else set()
        affixes = [x.letters for x in grammar.slots] + [x.prefix + x.suffix for x in grammar.cells]
        self._shown = {letter: letter for affix in affixes for letter in affix} | _MARKS
        for symbol, sounds in self.sounds.items():
            capitals = ["V"] * _is_copy(sounds) + sorted(x.letter.upper() for x in sounds)
            free = (x for x in capitals if x.isupper() and x not in self._shown.values())
            self._shown[symbol] = next((x for x in free if len(x) == 1), symbol)

    def name(self, name: Term) -> str:
        """A class is named after a lemma, in ASCII if the model is."""
        return self._spelling.from_comment(str(name))

    def letters(self, letters: Sequence[Term]) -> str:
        """A word or a part of one."""
        return self.name(
            self._spelling.word(tuple(self._shown.get(x, x) for x in map(str, letters)))
        )

    def key(self, key: Term) -> str:
        """The lemma of an entry, or `lemmas in -tener`."""
        match key:
            case Literal("ending", (tuple(letters),)):
                return f"lemmas in -{self.letters(letters)}"
        return self.letters(key) if isinstance(key, tuple) else write(key)

    def unfinished(self, word: str) -> str:
        """A word from the middle of a derivation, which may still have marks and symbols."""
        for mark in (*_MARKS, *self.sounds):
            word = word.replace(mark, self._shown[mark])
        return word

    def choice(self, letters: Term) -> str:
        """`e or é` for a set of letters, and `a vowel` for a class of them."""
        if not isinstance(letters, tuple):
            return f"{'an' if str(letters)[:1] in 'aeiou' else 'a'} {letters}"
        return either(self.letters((x,)) if x != " " else "a space" for x in letters)

    def affixes(self, prefix: Sequence[Term], suffix: Sequence[Term]) -> str:
        """`-o`, `ki-` or `ge…t`. The stem is also shown where a hyphen would be unclear."""
        front, back = self.letters(prefix), self.letters(suffix)
        if (front and back) or {" ", "-", COPY, PARTICLE} & {*prefix, *suffix}:
            return f"{front}{STEM}{back}"
        return f"{front}-" if front else f"-{back}" if back else NO_AFFIX

    def alternation(self, what: Literal) -> str:
        """`o → ue`, or at the end `-c → -qu`."""
        match what.arguments:
            case (tuple(old), tuple(new)) if len(old) == 1 and new == old * 2 and variables(old):
                return "doubling"
            case (tuple(old), tuple(new)):
                kept, old, new = _inner(old, new, what.name == "end")
                shape = "{}" if kept else {"end": "-{}", "start": "{}-"}.get(what.name, "{}")
                return " → ".join(shape.format(x) if x else NO_AFFIX for x in self._sides(old, new))
        return write(what)

    def _sides(self, old: tuple[Term, ...], new: tuple[Term, ...]) -> list[str]:
        names: dict[Term, str] = dict(
            zip(dict.fromkeys(variables(old)), _ANY_LETTERS, strict=False)
        )
        return [self.letters([names.get(x, x) for x in side]) for side in (old, new)]

    def change(self, what: Literal) -> str:
        """`the last o of the stem becomes ue`."""
        match what:
            case Literal("end" | "start", (tuple(old), tuple(new))) if variables(what):
                return self._pattern(old, new, what.name == "end")
            case Literal("end" | "start" as edge, ((), tuple(new))):
                return f"the stem gains {self.letters(new)} at its {edge}"
            case Literal(place, (tuple(old), tuple(new))):
                letters = self.letters(old)
                subject = f"the {place} {letters} in the stem"
                subject = (
                    f"the {letters} at the {place} of the stem"
                    if place in ("end", "start")
                    else subject
                )
                return f"{subject} becomes {self.letters(new)}" if new else f"{subject} drops"
        return write(what)

    def _pattern(self, old: tuple[Term, ...], new: tuple[Term, ...], is_at_end: bool) -> str:
        """A change with variables, each of which stands for any one letter."""
        outer, side = ("last", "before") if is_at_end else ("first", "after")
        if len(old) == 1 and new == old * 2:
            return f"the {outer} letter of the stem is doubled"
        kept, lost, gained = _inner(old, new, is_at_end)
        if not kept:
            return self._spelled_pattern(old, new, "end" if is_at_end else "start")
        place = f"{side} the {outer} {'letter' if kept == 1 else f'{kept} letters'} of the stem"
        if not lost:
            return f"an extra {self.letters(gained)} comes {place}"
        outcome = f"becomes {self.letters(gained)}" if gained else "drops"
        return f"the {self.letters(lost)} just {place} {outcome}"

    def _spelled_pattern(self, old: tuple[Term, ...], new: tuple[Term, ...], edge: str) -> str:
        before, after = self._sides(old, new)
        key = f"{either(_ANY_LETTERS[: len(set(variables(old)))])} is any letter"
        return f"the {before} at the {edge} of the stem becomes {after or NO_AFFIX} ({key})"

    def before(self, where: Iterable[Term]) -> str:
        """What a change or a stem asks of the suffix; empty if nothing."""
        asked = (x.arguments[0] for x in where if isinstance(x, Literal) and x.name == "before")
        return " and ".join(
            "when there is no suffix"
            if x == "end"
            else f"when the suffix begins with {self.choice(x)}"
            for x in asked
        )

    def sound(self, symbol: str) -> str:
        """How a capital is spelled out, as a sentence."""
        sounds, shown = self.sounds[symbol], self.letters((symbol,))
        triggers = {x.letter: tuple(y for y in x.triggers if y != _OTHERWISE) for x in sounds}
        listed = {x for own in triggers.values() for x in own}
        default = [self.letters((x.letter,)) for x in sounds if _OTHERWISE in x.triggers]
        if _is_copy(sounds):
            said = f"{shown} repeats the nearest {self.choice(tuple(triggers))} before it"
        elif self._alphabet and listed >= self._alphabet:
            usual = max(triggers, key=lambda letter: len(triggers[letter]))
            cases = self._cases({x: y for x, y in triggers.items() if x != usual}, "right after")
            return f"{shown} is {cases}, and elsewhere {self.letters((usual,))}"
        else:
            said = (
                f"{shown} goes by the nearest of these before it: {self._cases(triggers, 'after')}"
            )
        return f"{said}; after none of them {default[0]}" if default else said

    def _cases(self, triggers: Mapping[str, Letters], after: str) -> str:
        spelled = ((self.letters((x,)), y) for x, y in triggers.items() if y)
        return "; ".join(f"{letter} {after} {self.choice(own)}" for letter, own in spelled)

    def particle(self, kind: Term) -> str:
        """`-se`, `auf-`, or a kind of particle that has no letters of its own."""
        match kind:
            case Literal("clitic", (tuple(letters),)):
                return self.affixes((), letters)
            case Literal("separable", (tuple(letters),)):
                return self.affixes(letters, ())
        return _PARTICLES.get(kind_of(kind), write(kind))

    def around(self, cell: ParticleCell) -> str:
        """What a particle makes of a form: `me ‹form›`."""
        front, middle, back = map(self.letters, (cell.front, cell.middle, cell.back))
        return f"{front}{middle}‹form›{back}"


def _inner(
    old: tuple[Term, ...], new: tuple[Term, ...], is_at_end: bool
) -> tuple[int, tuple[Term, ...], tuple[Term, ...]]:
    """How many letters at the edge stay whatever they are, and what changes beside them. No
    letters stay if that is not all there is to the pattern."""
    step = -1 if is_at_end else 1
    pairs = zip(old[::step], new[::step], strict=False)
    kept = len(list(takewhile(lambda x: x[0] == x[1] and isinstance(x[0], Var), pairs)))
    lost, gained = (x[::step][kept:][::step] for x in (old, new))
    if variables((lost, gained)) or len(set(variables(old))) < kept:
        return 0, old, new
    return kept, lost, gained


def _is_copy(sounds: Sequence[Sound]) -> bool:
    return len(sounds) > 2 and all({*x.triggers} - {_OTHERWISE} == {x.letter} for x in sounds)
