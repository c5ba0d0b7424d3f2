"""The lexicon: classes and changes that are named for a lemma, and its own stems."""

from collections.abc import Iterator

from ilpmorph.learners.grammar.lexicon.listings import Listing
from ilpmorph.learners.grammar.stems.paradigms import Features
from ilpmorph.learners.grammar.writing.chapter import Chapter
from ilpmorph.rules.grammar import ENDING, Entry
from ilpmorph.rules.morphology import OwnStem
from ilpmorph.rules.terms import Letters, Literal, Term


def entries(chapter: Chapter) -> Iterator[Entry]:
    """Short lemmas come first."""
    for listing in chapter.listings:
        named = listing.inflection_class
        said: list[Term] = [] if named is None else [Literal("class", chapter.classes[named])]
        for number, undergoes in listing.changes.items():
            name = chapter.changes[number]
            said.append(name if undergoes else Literal("not", name))
        if said:
            yield Entry(*_headword(chapter, listing), tuple(said))


def own_stems(chapter: Chapter) -> Iterator[OwnStem]:
    """A set of cells that no change has is named for the stem."""
    for listing in chapter.listings:
        lemma, word_class = _headword(chapter, listing)
        for (_, letters), where in listing.stems:
            place = chapter.where(where, word_class, chapter.names.word(letters) + "-")
            yield OwnStem(lemma, *place, chapter.notation.letters(letters))


def _headword(chapter: Chapter, listing: Listing) -> tuple[Letters | Literal, Features]:
    lexeme, letters = chapter.part.lexemes[listing.lexeme], chapter.notation.letters
    lemma = Literal(ENDING, letters(lexeme.base)) if listing.is_head else letters(lexeme.lemma)
    return lemma, chapter.word_class(lexeme)
