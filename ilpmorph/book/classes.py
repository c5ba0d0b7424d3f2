"""The inflection classes of a word class: who is in each, and its table."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ilpmorph.book.description import Article, Chapter, Line, grouped
from ilpmorph.book.grids import SAME, grids, lines_or_grids
from ilpmorph.book.slots import particle_articles, slot_articles
from ilpmorph.book.source import Member, Source, example_of, lemmas_of
from ilpmorph.rules.morphology import ClassCell, ClassVariant, InflectionClass
from ilpmorph.rules.morphology_words import NO_AFFIX
from ilpmorph.rules.terms import Letters, Literal
from ilpmorph.rules.who_words import Who, joined
from ilpmorph.rules.word_classes import WordClass
from ilpmorph.support.phrases import all_of, capitalised, sentence
from ilpmorph.tags.cells import Cell
from ilpmorph.tags.plain import plain_features

_SLOTS = (
    "A form has at most one affix of each kind below, and none where no line names its cell. "
    "For the stem changes, all its suffixes count as one."
)
_GUESSED = "?"
_GUESSES = (
    f"Affixes marked {_GUESSED} are inferred: the corpus has no lemma of that class in that cell."
)
_EXAMPLES = 5
# A subclass that differs from its parent in more than this share of the cells gets a whole table.
_MOST_DIFFERENT = 0.5


def word_class_chapter(source: Source, word_class: WordClass) -> Chapter:
    """Its classes, and then any slots and particles."""
    slots = list(slot_articles(source, word_class))
    classes = _Classes(source, word_class).articles()
    articles = [*classes, *slots, *particle_articles(source, word_class)]
    introduction = _SLOTS * (len(slots) > 1) or _GUESSES * any(map(_has_guesses, articles))
    return Chapter(capitalised(word_class.paradigm.title), introduction, articles)


def _has_guesses(article: Article) -> bool:
    cells = (text for grid in article.grids for row in grid.rows for text in row)
    return any(text.endswith(_GUESSED) for text in (*cells, *(x.what for x in article.lines)))


class _Classes:
    def __init__(self, source: Source, word_class: WordClass) -> None:
        self._source, self._word_class, self._words = source, word_class, source.words
        self._rules = [
            x for x in source.grammar.class_rules if x.inflection_class in word_class.classes
        ]
        self._whos = _reachable(
            [(x.inflection_class, source.descriptions.who_in_class(x)) for x in self._rules]
        )
        own = (x for x in source.members if x.word_class is word_class)
        self._members = grouped(own, lambda member: member.inflection_class)
        self._ordered = _parents_first(word_class)
        self._needs_list = not _is_order_free(self._whos)

    def articles(self) -> Iterator[Article]:
        if self._needs_list:
            yield self._which_class()
        for fact in self._ordered:
            if not self._source.selection.lemma or fact.name in self._members:
                yield self._article(fact, self._members.get(fact.name, []))

    def _which_class(self) -> Article:
        lines = [
            Line(f"like {self._words.name(name)}", self._who_is_in(name, [who for _, who in run]))
            for name, run in groupby(self._whos, lambda pair: pair[0])
        ]
        note = "the first line that fits decides, unless a class names the lemma"
        return Article("Which class", note, lines=lines, clauses=self._source.clauses(self._rules))

    def _who_is_in(self, name: str, whos: Sequence[Who]) -> str:
        """`other lemmas in -er`, if another class has taken some of them."""
        said = []
        for who in joined(whos):
            rules = enumerate(self._whos)
            places = [n for n, (own, x) in rules if own == name and who.includes(x)]
            earlier = (x for other, x in self._whos[: max(places, default=0)] if other != name)
            is_rest = not who.conditions and any(x.is_within(who) for x in earlier)
            said.append(self._source.who.of(who, is_rest))
        return "; ".join(said)

    def _article(self, fact: InflectionClass, members: list[Member]) -> Article:
        source, name = self._source, self._words.name(fact.name)
        whos = [who for own, who in self._whos if own == fact.name]
        entries = source.entries_with(Literal("class", fact.name))
        members = sorted(members, key=lambda member: member.lemma != name)
        stated: list[ClassCell | ClassVariant] = [*source.grammar.cells, *source.grammar.variants]
        cells = [x for x in stated if x.inflection_class == fact.name]
        rules = [x for x in self._rules if x.inflection_class == fact.name]
        parent = self._word_class.classes.get(fact.parent)
        article = Article(
            f"Class {name}" if members and not source.is_a_lemma(name) else f"Like {name}",
            "" if self._needs_list else self._who_is_in(fact.name, whos),
            members=lemmas_of(members),
            example=example_of(members),
            clauses=source.clauses([fact, *cells, *rules, *entries]),
            kind="classes",
            details={
                "name": name,
                "parent": parent and self._words.name(parent.name),
                "word_class": self._word_class.paradigm.title,
                "lemma_affixes": self._words.affixes(fact.beginning, fact.ending),
                "affixes": self._affixes_by_tag(fact),
            },
        )
        named = {name, *(source.name_of(entry.lemma) for entry in entries)}
        if others := [x for x in article.members if x not in named and not source.selection.lemma]:
            article.sentences.append(f"For example {_some(others)}.")
        if entries:
            article.sentences.append(f"{'Also' if whos else 'Only'} {source.named(entries)}.")
        article.sentences.append(sentence(source.descriptions.stem(fact)))
        article.sentences += self._other_variants(fact)
        if self._word_class.has_tables:
            is_above = parent in self._ordered[: self._ordered.index(fact)]
            self._add_table(
                article, fact, parent if is_above and not source.selection.lemma else None
            )
        return article

    def _add_table(
        self, article: Article, fact: InflectionClass, parent: InflectionClass | None
    ) -> None:
        own = self._table(fact)
        inherited = self._table(parent) if parent else {}
        guessed = self._source.unattested(self._members.get(fact.name, []))
        marked = {cell: x + _GUESSED * (cell in guessed) for cell, x in own.items()}
        differing = {cell: marked[cell] for cell, x in own.items() if inherited.get(cell) != x}
        if not parent or len(differing) > _MOST_DIFFERENT * len(own):
            article.grids = grids(self._word_class.paradigm, marked)
            return
        article.lines, article.grids = lines_or_grids(self._word_class, differing)
        but = ", except:" if differing else "."
        if article.grids:
            but = f", except for these ({SAME} is the same):"
        article.sentences.append(f"The affixes are those of {self._words.name(parent.name)}{but}")

    def _table(self, fact: InflectionClass) -> dict[Cell, str]:
        table = dict.fromkeys(self._source.shown[self._word_class], NO_AFFIX)
        for cell in table:
            if stated := self._word_class.affixes(fact, cell):
                others = (_in_suffix(x, stated.suffix) for x in self._variants(fact, cell))
                suffixes = [stated.suffix, *(x for x in others if x is not None)]
                table[cell] = " or ".join(self._words.affixes(stated.prefix, x) for x in suffixes)
        return table

    def _variants(self, fact: InflectionClass, cell: Cell) -> list[ClassVariant]:
        own = (x for x in self._source.grammar.variants if x.inflection_class == fact.name)
        return [x for x in own if plain_features(x.features) == cell.features]

    def _other_variants(self, fact: InflectionClass) -> Iterator[str]:
        """Those that a table cannot show, as they reach into the stem or a row of slots."""
        for cell in self._source.shown[self._word_class] if self._source.grammar.variants else ():
            stated = self._word_class.affixes(fact, cell)
            for x in self._variants(fact, cell):
                if not stated or _in_suffix(x, stated.suffix) is None:
                    old, new = (self._words.affixes((), letters) for letters in (x.old, x.new))
                    yield f"In the {cell.name}, a form may also end in {new} in place of {old}."

    def _affixes_by_tag(self, fact: InflectionClass) -> dict[str, dict[str, str]]:
        return {
            cell.tag: {
                "prefix": self._words.letters(x.prefix),
                "suffix": self._words.letters(x.suffix),
            }
            for cell in self._source.shown[self._word_class]
            if (x := self._word_class.affixes(fact, cell))
        }


def _in_suffix(variant: ClassVariant, suffix: Letters) -> Letters | None:
    """What the variant makes of a suffix, if it reaches no further."""
    kept = len(suffix) - len(variant.old)
    return suffix[:kept] + variant.new if kept >= 0 and suffix[kept:] == variant.old else None


def _some(lemmas: list[str]) -> str:
    more = len(lemmas) - _EXAMPLES
    return all_of([*lemmas[:_EXAMPLES], f"{more:,} more"] if more > 1 else lemmas)


def _parents_first(word_class: WordClass) -> list[InflectionClass]:
    """Each class is followed by its subclasses."""
    ordered: dict[str, InflectionClass] = {}
    children = grouped(word_class.classes.values(), lambda fact: fact.parent)

    def visit(fact: InflectionClass) -> None:
        if fact.name not in ordered:
            ordered[fact.name] = fact
            for child in children.get(fact.name, ()):
                visit(child)

    for fact in sorted(word_class.classes.values(), key=lambda x: x.parent in word_class.classes):
        visit(fact)
    return list(ordered.values())


def _reachable(whos: Sequence[tuple[str, Who]]) -> list[tuple[str, Who]]:
    """Without the rules whose lemmas an earlier one has all taken."""
    return [
        (name, who)
        for place, (name, who) in enumerate(whos)
        if not any(not earlier.conditions and who.is_within(earlier) for _, earlier in whos[:place])
    ]


def _is_order_free(whos: Sequence[tuple[str, Who]]) -> bool:
    """Whether each class can say who is in it by itself: its rules compete with another class's
    only as `the other lemmas in -er` do."""
    return all(
        not later.conditions and earlier.is_within(later)
        for place, (name, later) in enumerate(whos)
        for other, earlier in whos[:place]
        if other != name and earlier.may_overlap(later)
    )
