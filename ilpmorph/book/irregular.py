"""The lemmas with stems and forms of their own."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ilpmorph.book.description import Article, Chapter, Line, grouped
from ilpmorph.book.grids import SAME, lines_or_grids
from ilpmorph.book.source import Member, Source, example_of, lemmas_of
from ilpmorph.model.descriptions import in_cells
from ilpmorph.rules.grammar import Irregular, IrregularChange, parted
from ilpmorph.rules.morphology import OwnStem
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.tags.cells import Cell

Oddity = OwnStem | IrregularChange | Irregular


def irregular_chapter(source: Source) -> Chapter:
    """By word class, and then in alphabetical order. A fact about an adjective would hold of a
    participle too, but a known lemma stands only under its own word classes."""
    facts = [fact for _, fact in source.stated if isinstance(fact, Oddity)]
    selected = (fact for fact in facts if source.is_selected(fact.lemma))
    by_name = grouped(selected, lambda fact: source.name_of(fact.lemma))
    articles = []
    for word_class in source.shown:
        members = {x.lemma: x for x in source.members if x.word_class is word_class}
        found = (_article(source, word_class, x, by_name[x], members) for x in sorted(by_name))
        articles += [article for article in found if article.lines or article.grids]
    placed = {article.title for article in articles if article.members}
    articles = [x for x in articles if x.members or x.title not in placed]
    return Chapter("Irregular lemmas", " ".join(_introduction(facts, articles)), articles)


def _introduction(facts: Sequence[Oddity], articles: list[Article]) -> Iterator[str]:
    if any(isinstance(fact, OwnStem) for fact in facts):
        yield "A stem given here takes the usual affixes, and undergoes no change."
    if any(isinstance(fact.lemma, Literal) for fact in facts):
        yield "In a compound, the letters before that lemma stay in front of the stem."
    if any(isinstance(fact, IrregularChange) for fact in facts):
        yield "A change given here is made last, to the whole form."
    yield "A whole form overrules all else, and is not passed on to compounds."
    if any(article.grids for article in articles):
        yield f"{SAME} marks a regular cell."


def _article(
    source: Source,
    word_class: WordClass,
    name: str,
    facts: list[Oddity],
    members: dict[str, Member],
) -> Article:
    stems = [x for x in facts if isinstance(x, OwnStem) and word_class.has(x.features)]
    stems.sort(key=lambda stem: isinstance(stem.lemma, Literal))
    forms = {source.features_of(x.tag): x for x in reversed(facts) if isinstance(x, Irregular)}
    listed = {x: forms[x.features] for x in source.shown[word_class] if x.features in forms}
    changes = [x for x in facts if isinstance(x, IrregularChange)]
    mended = list(_change_lines(source, word_class, changes))
    if not (stems or listed or mended):
        return Article(name)
    endings = {x.lemma for x in stems if isinstance(x.lemma, Literal)}
    own = [members[name]] if name in members else []
    own += [x for key in endings for x in members.values() if source.covers(key, x.lemma)]
    spelled = {cell: map(source.words.letters, x.forms) for cell, x in listed.items()}
    texts = {cell: " or ".join(forms) or "no form" for cell, forms in spelled.items()}
    lines, grids = lines_or_grids(word_class, texts)
    has_choice = len(word_class.classes) > 1 and len(listed) < len(word_class.cells)
    like = source.words.name(own[0].inflection_class) if own and has_choice else name
    return Article(
        name,
        f"like {like}" if like != name else "",
        part=word_class.paradigm.title if len(source.shown) > 1 else "",
        lines=[*_stem_lines(source, word_class, stems), *mended, *lines],
        grids=grids,
        members=lemmas_of(own),
        example=example_of(own),
        clauses=source.clauses([*stems, *changes, *listed.values()]),
        kind="irregular",
    )


def _change_lines(
    source: Source, word_class: WordClass, changes: list[IrregularChange]
) -> Iterator[Line]:
    """Those that `teach` gave the lemma."""
    for what, run in groupby(changes, lambda fact: fact.change):
        cells = {cell for fact in run for cell in word_class.cells_with(*parted(fact.features))}
        if isinstance(what, Literal) and not cells.isdisjoint(source.shown[word_class]):
            yield Line(source.words.alternation(what), in_cells(word_class.cell_words.of(cells)))


def _stem_lines(source: Source, word_class: WordClass, stems: list[OwnStem]) -> Iterator[Line]:
    """A stem is not given the cells that an earlier one has taken for good."""
    taken: set[tuple[Term, Cell]] = set()
    earlier: set[Cell] = set()
    for stem in stems:
        fitting = word_class.cells_with(stem.features, stem.where)
        cells = {cell for cell in fitting if (stem.lemma, cell) not in taken}
        before = source.words.before(stem.where)
        if not cells.isdisjoint(source.shown[word_class]):
            is_anywhere = bool(before) and len(fitting) == len(word_class.cells)
            is_shared = source.name_of(stem.lemma) != source.words.key(stem.lemma)
            places = ["" if is_anywhere else in_cells(word_class.cell_words.of(cells)), before]
            is_overruled = not earlier.isdisjoint(fitting if is_anywhere else cells)
            what = f"{'otherwise ' * is_overruled}stem {source.words.letters(stem.stem)}-"
            yield Line(what, ", ".join(filter(None, places)) + " (also in compounds)" * is_shared)
            earlier |= cells
        taken.update((stem.lemma, cell) for cell in cells if not before)
