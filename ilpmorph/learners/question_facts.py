"""The facts by which prolog/model/questions.pl cleans a word as the training data was cleaned."""

import string
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator

from ilpmorph.corpus.triple import Triple
from ilpmorph.rules.spelling import Spelling, has_hangul
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.tagset import features_of
from ilpmorph.words.capitals import lower

# Each group has ways to type the same letters. If training kept to one, the others stand for it.
_LOOK_ALIKES = (
    ("șțȘȚ", "şţŞŢ"),
    ("'", "’", "ʼ"),
    ("-", "\u2010", "\u2011"),
    (" ", "\xa0", "\u202f"),
    ("\u06cc\u06a9", "\u064a\u0643"),  # yeh and kaf, Persian and Arabic
)
# Making every word of a kind small gets no more than this share of them wrong.
_MAX_SHARE_CAPITALISED = 0.02
_MAX_SHARE_CAPITALS_INSIDE = 0.1


def question_facts(triples: Collection[Triple], spelling: Spelling) -> Iterator[Literal]:
    """The alphabet, its capitals and variants, and which kinds of tag have capitalised words."""

    def text(characters: str) -> Term:
        return tuple(map(ord, characters)) if spelling.entities else characters

    words = {word for triple in triples for word in (triple.lemma, triple.form)}
    counts = Counter("".join(words))
    seen = set(counts)
    capitals = {} if spelling.phonemes or _capitals_are_letters(words) else _capitals(seen)
    plain = (seen | set(capitals.values())) - capitals.keys() - {" "}
    # Prolog searches the alphabet for each letter of each question, so the commonest come first.
    yield Literal("ilp_alphabet", text("".join(sorted(plain, key=lambda x: (-counts[x], x)))))
    yield Literal("ilp_capitals", text("".join(capitals)), text("".join(capitals.values())))
    for typed, meant in _variants(seen, {*seen, *capitals, *capitals.values()}):
        yield Literal("ilp_variant", text(typed), text(meant))
    for kind, case, lemmas in _usual_cases(triples) if capitals else ():
        yield Literal("ilp_usual_case", kind, case, tuple(map(text, lemmas)))


def _capitals_are_letters(words: Collection[str]) -> bool:
    """So they are in a transliteration such as `kitAb`, and in a list typed all in capitals."""
    cased = [word for word in words if word != word.lower()]
    inside = sum(word[0].islower() for word in cased)
    shouted = sum(map(str.isupper, cased))
    return inside > _MAX_SHARE_CAPITALS_INSIDE * len(words) or shouted > len(words) / 2


def _capitals(seen: set[str]) -> dict[str, str]:
    """The model carries its own, since Prolog's depend on the locale."""
    dotless = "ı" in seen
    upper = {letter.upper() for letter in seen | set(string.ascii_letters)} | set("İ" * dotless)
    pairs = ((capital, lower(capital, dotless)) for capital in sorted(upper | seen))
    return {big: small for big, small in pairs if big != small and len(big + small) == 2}


def _variants(seen: set[str], letters: set[str]) -> Iterator[tuple[str, str]]:
    for group in _LOOK_ALIKES:
        used = [way for way in group if not seen.isdisjoint(way)]
        for way in group if len(used) == 1 else ():
            yield from zip(way, used[0], strict=True) if way != used[0] else ()
    # Longest first, so that a letter with two accents is not taken for one with the first.
    apart = ((unicodedata.normalize("NFD", x), x) for x in letters if not has_hangul(x))
    yield from sorted((x for x in apart if x[0] != x[1]), key=lambda x: (-len(x[0]), x))


def _usual_cases(triples: Collection[Triple]) -> Iterator[tuple[str, str, list[str]]]:
    """Each kind of tag (`Nc`, `NOUN`) that is not mostly names; if `small`, with its exceptions."""
    kind_of = {t: t[:2] if is_msd(t) else features_of(t)[0] for t in {t.tag for t in triples}}
    by_kind: dict[str, list[Triple]] = {}
    for triple in triples:
        by_kind.setdefault(kind_of[triple.tag], []).append(triple)
    for kind, own in sorted(by_kind.items()):
        cased = [t.lemma for t in own if (t.lemma + t.form).lower() != t.lemma + t.form]
        if len(cased) <= _MAX_SHARE_CAPITALISED * len(own):
            yield kind, "small", sorted(set(cased))
        elif len(cased) <= len(own) / 2:
            yield kind, "mixed", []
