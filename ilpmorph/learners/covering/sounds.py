"""Letter classes and vowel harmony: the user's where given, and otherwise induced."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ilpmorph.engine.background import Background
from ilpmorph.learners.covering.alphabet import Alphabet
from ilpmorph.learners.covering.harmony import Harmony
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.terms import Literal
from ilpmorph.words.letter_classes import vowels

_PAIRS_FOR_HARMONY = 5000


class Sounds(NamedTuple):
    """`facts` is the Prolog text of what was induced."""

    vowels: frozenset[str]
    harmony: Harmony
    facts: str


def sounds_of(
    words: Collection[str],
    pairs: Sequence[tuple[str, str]],
    alphabet: Alphabet,
    background: Background,
) -> Sounds:
    letters = sorted(set("".join(words)))
    given = background.letter_classes(alphabet.letters("".join(letters)))
    stated = {alphabet.join([x]): kind for x, kind in given if kind in ("vowel", "consonant")}
    induced = vowels(words)
    kinds = {x: "vowel" if x in induced else "consonant" for x in letters if x not in stated}
    found = frozenset(x for x, kind in (kinds | stated).items() if kind == "vowel")
    harmony = Harmony(pairs[:: 1 + len(pairs) // _PAIRS_FOR_HARMONY], found, alphabet)
    ordered = sorted(kinds, key=lambda x: x not in found)
    classes = [Literal("letter_class", *alphabet.letters(x), kinds[x]) for x in ordered]
    facts = "".join(map(fact_text, [*harmony.facts(alphabet), *classes]))
    return Sounds(found, harmony, "% Induced from the training words.\n" + facts)
