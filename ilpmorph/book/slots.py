"""Affixes that stand in a row, and what a lemma's particle adds to its forms."""

from collections.abc import Iterable, Iterator, Sequence

from ilpmorph.book.description import Article, Line, grouped
from ilpmorph.book.source import Source
from ilpmorph.model.descriptions import about_the_lemma, in_cells
from ilpmorph.rules.grammar import WHOLE_TAG, kind_of
from ilpmorph.rules.morphology import Particle, SlotAffix
from ilpmorph.rules.terms import Letters, Literal, Term
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.support.phrases import either
from ilpmorph.tags.cells import Cell
from ilpmorph.tags.plain import plain_features

_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")
_CELLS_TRIED = 20


def slot_articles(source: Source, word_class: WordClass) -> Iterator[Article]:
    """Each slot from the stem outwards. Its affixes are given by cell, so that no line of the
    article overrules another."""
    own = (x for x in source.grammar.slots if word_class.has(x.features))
    slots = grouped(sorted(own, key=_place), lambda affix: affix.slot)
    used = (x for x in slots.values() if any(affix.letters for affix in x))
    for side, on_side in grouped(used, lambda affixes: affixes[0].slot.name).items():
        for place, affixes in enumerate(on_side):
            ordinal = _ORDINALS[place] if place < len(_ORDINALS) else "next"
            article = Article(
                (f"{ordinal} {side}" if on_side[1:] else side).capitalize(),
                "next to the stem" if on_side[1:] and not place else "",
                lines=list(_lines(source, word_class, affixes)),
                clauses=source.clauses(affixes),
                kind="slots",
            )
            if article.lines:
                yield article


def _place(affix: SlotAffix) -> tuple[str, list[int]]:
    return affix.slot.name, [x for x in affix.slot.arguments if isinstance(x, int)]


def _lines(source: Source, word_class: WordClass, affixes: Sequence[SlotAffix]) -> Iterator[Line]:
    found = {
        x: _by_class(list(_reached(affixes, x, word_class)), word_class) for x in word_class.cells
    }
    filled = (cell for cell, own in found.items() if any(affix.letters for affix in own))
    words = source.descriptions.slot_affix
    for said, cells in grouped(filled, lambda x: ", else ".join(map(words, found[x]))).items():
        if shown := [cell for cell in source.shown[word_class] if cell in cells]:
            example = _example(source, word_class, shown, found[cells[0]][0])
            yield Line(said, in_cells(word_class.cell_words.of(cells)), example)


def _by_class(affixes: list[SlotAffix], word_class: WordClass) -> list[SlotAffix]:
    """If only the class decides: `∅ for one class, else -y` becomes `-y for the other classes`."""
    if not affixes or any(kind_of(x) != "in_class" for y in affixes for x in y.conditions):
        return affixes
    taken = {name: _taken(affixes, name) for name in word_class.classes}
    groups = sorted(
        grouped(taken, taken.__getitem__).items(), key=lambda x: (len(x[1]), -len(x[0]))
    )
    stated = [
        affixes[0]._replace(conditions=(Literal("in_class", tuple(names)),), letters=letters)
        for letters, names in groups
        if letters
    ]
    if len(stated) == len(groups):
        stated[-1] = stated[-1]._replace(conditions=())
    return stated


def _taken(affixes: Iterable[SlotAffix], inflection_class: str) -> Letters:
    return next((x.letters for x in affixes if _admits(x, inflection_class)), ())


def _admits(affix: SlotAffix, inflection_class: str) -> bool:
    for condition in affix.conditions:
        match condition:
            case Literal("in_class", (tuple(names),)) if inflection_class not in names:
                return False
    return True


def _reached(
    affixes: Iterable[SlotAffix], cell: Cell, word_class: WordClass
) -> Iterator[SlotAffix]:
    """Those for the cell, up to the first that asks nothing of the lemma."""
    for affix in (x for x in affixes if word_class.is_among(cell, x.features, x.conditions)):
        asked = about_the_lemma(affix.conditions)
        if WHOLE_TAG not in affix.conditions or cell.features <= plain_features(affix.features):
            yield affix._replace(conditions=asked)
            if not asked:
                return


def _example(source: Source, word_class: WordClass, cells: list[Cell], affix: SlotAffix) -> str:
    """The simplest of the cells, for the best known lemma that takes the affix."""
    members = (x for x in source.members if x.word_class is word_class)
    member = next((x for x in members if _admits(affix, x.inflection_class)), None)
    has_particle = any(kind_of(x) == "particle" for x in affix.conditions)
    if not member or has_particle or "syn" not in source.model.outline.directions:
        return ""
    simplest = sorted(cells, key=lambda cell: len(cell.features))[:_CELLS_TRIED]
    return min((source.form(member, cell) for cell in simplest), key=len)


def particle_articles(source: Source, word_class: WordClass) -> Iterator[Article]:
    """Each kind of particle, with what it makes of each cell."""
    own = (x for x in source.grammar.particles if word_class.has(x.features))
    for kind, particles in grouped(own, _kind).items():
        stated = [x for x in source.grammar.particle_cells if x.kind == kind]
        said = {
            cell: source.words.around(first)
            for cell in word_class.cells
            for first in [x for x in stated if cell.features.issuperset(x.features)][:1]
        }
        lines = [
            Line(text, in_cells(word_class.cell_words.of(cells)))
            for text, cells in grouped(said, said.__getitem__).items()
            if set(cells) & set(source.shown[word_class])
        ]
        yield Article(
            f"Lemmas with {either(source.words.particle(x.kind) for x in particles)}",
            sentences=["Set this ‹particle› aside, and make the ‹form› of what is left."],
            lines=lines,
            clauses=source.clauses([*particles, *stated]),
            kind="particles",
        )


def _kind(particle: Particle) -> Term:
    return "separable" if kind_of(particle.kind) == "separable" else particle.kind
