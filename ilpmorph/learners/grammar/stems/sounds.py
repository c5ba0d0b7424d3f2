"""Letter classes and sound rules: the user's where given, and otherwise induced."""

from collections.abc import Collection, Iterator, Sequence

from ilpmorph.engine.background import Background
from ilpmorph.learners.grammar.stems.harmony import (
    Alternation,
    Suffixed,
    alternations_in,
    copied_vowel,
)
from ilpmorph.learners.grammar.stems.paradigms import Paradigms
from ilpmorph.rules.grammar import Sound
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.terms import Literal
from ilpmorph.words.letter_classes import vowels


class Sounds:
    """`classes` has the user's other classes of each letter, and `alternations` are by symbol."""

    def __init__(self, paradigms: Paradigms, background: Background) -> None:
        self._alphabet = alphabet = paradigms.alphabet
        columns = paradigms.forms
        cells = (cell for column in columns for cell in column.items())
        words = {w: None for x, forms in cells for w in (paradigms.bare(x), *forms)}
        letters = sorted(set("".join(words)))
        self.classes: dict[str, list[str]] = {}
        stated = {}
        for name, kind in background.letter_classes(alphabet.letters("".join(letters))):
            if kind in ("vowel", "consonant"):
                stated[alphabet.join([name])] = kind
            elif kind not in self.classes.setdefault(alphabet.join([name]), []):
                self.classes[alphabet.join([name])].append(kind)
        uncapitalised = [word[:1].lower()[:1] + word[1:] for word in words]
        induced = set(vowels(uncapitalised))
        induced |= {x for x in set(letters).difference(*uncapitalised) if x.lower() in induced}
        self._kinds = {
            x: _kind(x in induced)
            for x in [*letters, paradigms.mark, paradigms.copy]
            if x not in stated
        }
        self.vowels = {x for x, kind in (self._kinds | stated).items() if kind == "vowel"}
        self.alternations: dict[str, Alternation] = {}

    def find_alternations(self, examples: Sequence[Suffixed]) -> None:
        found = alternations_in(examples, self.vowels)
        for alternation in found + copied_vowel(examples, self.vowels, found):
            if alternation.otherwise not in self.vowels:  # the very last letter decides
                letters = (x for x in self._kinds if x.isalpha())
                alternation.after.update(
                    dict.fromkeys(letters, alternation.otherwise) | alternation.after
                )
            names = self._alphabet.letters(alternation.letters)
            symbol = self._alphabet.add("{" + ",".join(names) + "}")
            self.alternations[symbol] = alternation
            self._kinds[symbol] = _kind(alternation.otherwise in self.vowels)
            self.vowels |= {symbol} if alternation.otherwise in self.vowels else set()

    def rules(self) -> Iterator[Sound]:
        for symbol, alternation in self.alternations.items():
            for letter in alternation.letters:
                triggers = "".join(
                    sorted(x for x, called in alternation.after.items() if called == letter)
                )
                rest = ("otherwise",) * (letter == alternation.otherwise)
                name, spelled = self._alphabet.letters(symbol + letter)
                yield Sound(name, spelled, self._alphabet.letters(triggers) + rest)

    def facts(self, used: Collection[Sound] | None = None) -> str:
        """The classes that were induced, as Prolog, without the symbols of sounds not `used`."""
        names = {sound.symbol for sound in (self.rules() if used is None else used)}
        unused = {x for x in self.alternations if self._alphabet.letters(x)[0] not in names}
        kept = (letter for letter in self._kinds if letter not in unused)
        ordered = sorted(kept, key=lambda x: x not in self.vowels)
        facts = (
            Literal("letter_class", *self._alphabet.letters(x), self._kinds[x]) for x in ordered
        )
        return "% Induced from the training words.\n" + "".join(map(fact_text, facts))


def _kind(is_vowel: bool) -> str:
    return "vowel" if is_vowel else "consonant"
