"""The book of a grammar of format 2: a row of decision lists, and a lexicon."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from ilpmorph.book.description import Article, Chapter, Line, grouped
from ilpmorph.book.selection import Selection
from ilpmorph.engine.swipl import has_prolog
from ilpmorph.model.bearing import Bearing
from ilpmorph.model.entries.probe import Pattern, probe_of
from ilpmorph.model.grammar_text import Fact, GrammarText, Stated
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import (
    RULE,
    Entry,
    Irregular,
    IrregularChange,
    Rule,
    Sound,
    kind_of,
    membership,
)
from ilpmorph.rules.grammar_program import GRAMMAR_FORMAT
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Literal, Term

_EXAMPLES = 6
_BLOCKS = (
    "The blocks apply in this order, and in each the first rule that fits decides. "
    "V is a vowel, C a consonant, and ① any letter."
)
_CLASSES = (
    "A lemma's own entry says whether it belongs; failing that the longest listed ending, "
    "and then the first rule that fits."
)

User = tuple[str, str]
"""A lemma and its word class."""


class Blocks:
    """It also describes such rules where they stand among the facts of format 3."""

    def __init__(self, model: LoadedModel, text: ModelText, facts: Sequence[Stated]) -> None:
        self._model, self._text, self._facts = model, text, facts
        self._grammar = GrammarText(text, model.outline)
        self._words = self._grammar.words
        rules = ((clause, fact) for clause, fact in facts if isinstance(fact, Rule))
        self._blocks = grouped(rules, lambda pair: pair[1].block)

    def chapters(self) -> list[Chapter]:
        """In the order in which they apply."""
        kinds = grouped(self._blocks, lambda block: kind_of(block) in ("class", "cells"))
        groups = (x for x in self._blocks if kind_of(x) == "cells")
        unread = [Article(x.text, clauses=[x]) for x, fact in self._facts if fact is None]
        return [
            Chapter("Blocks of rules", _BLOCKS, list(map(self._block, kinds.get(False, ())))),
            Chapter("Cells that several rules share", "", list(map(self._block, groups))),
            Chapter("Sounds", "", list(self._sounds())),
            Chapter("Lexical classes", _CLASSES, list(self._classes())),
            Chapter("Irregular words", "What the rules do not give.", list(self._irregular())),
            Chapter("Written by hand", "", unread),
        ]

    def inflection_classes(self) -> Chapter:
        """Such a grammar states none, so they are read off the tables of the known lemmas."""
        alike = grouped(self._patterns, lambda user: (user[1], self._patterns[user].affixes))
        articles = []
        for users in sorted(alike.values(), key=len, reverse=True):
            article = Article("", kind="classes", details={"parent": None})
            self._set_members(article, users)
            article.title, article.note = (
                article.members[0],
                ", ".join(article.members[1:_EXAMPLES]),
            )
            articles.append(article)
        return Chapter(
            "Inflection classes", "Lemmas with the same affixes in every cell.", articles
        )

    def _block(self, block: Term) -> Article:
        rules, words = self._blocks.get(block, []), self._words
        lines = [
            Line(words.action(x), words.where(x) or "anywhere", self._grammar.evidence(clause)[1])
            for clause, x in rules
        ]
        article = Article(words.title(block), lines=lines, clauses=[clause for clause, _ in rules])
        if kind_of(block) == "stem":
            article.kind = "changes"
            self._add_members(article, [clause for clause, x in rules if x.action != "keep"])
        return article

    def _sounds(self) -> Iterator[Article]:
        sounds = ((clause, fact) for clause, fact in self._facts if isinstance(fact, Sound))
        for symbol, own in grouped(sounds, lambda pair: pair[1].symbol).items():
            lines = [Line(*self._words.sound(sound).split(" ", 1)) for _, sound in own]
            clauses = [clause for clause, _ in own]
            yield Article(
                self._words.letters((symbol,)), lines=lines, clauses=clauses, kind="sounds"
            )

    def _classes(self) -> Iterator[Article]:
        entries = (fact for _, fact in self._facts if isinstance(fact, Entry))
        listed = grouped(((membership(x), e) for e in entries for x in e.classes), lambda x: x[0])
        guessed = (
            x.arguments[0] for x in self._blocks if isinstance(x, Literal) and x.name == "class"
        )
        rules = [pair for own in self._blocks.values() for pair in own]
        for name in dict.fromkeys([*guessed, *(name for name, _ in listed)]):
            article = self._block(Literal("class", name))
            article.title = f"Like {self._words.name(name)}"
            for is_in, opening in ((True, "By name"), (False, "But not")):
                if keys := [self._words.key(x.lemma) for _, x in listed.get((name, is_in), ())]:
                    article.sentences.append(f"{opening}: {', '.join(keys)}")
            asking = [clause for clause, x in rules if Literal("class", name) in x.conditions]
            self._add_members(article, asking)
            yield article

    def _irregular(self) -> Iterator[Article]:
        facts = ((c, x) for c, x in self._facts if isinstance(x, Irregular | IrregularChange))
        for lemma, own in sorted(grouped(facts, lambda x: self._words.key(x[1].lemma)).items()):
            yield Article(
                lemma,
                lines=[self._oddity(fact) for _, fact in own],
                members=[lemma],
                example=next(((lemma, x) for x in self._known.classes_with(lemma)), None),
                clauses=[clause for clause, _ in own],
                kind="irregular",
            )

    def _oddity(self, fact: Irregular | IrregularChange) -> Line:
        if isinstance(fact, Irregular):
            return Line(" or ".join(map(self._words.letters, fact.forms)), f"in {fact.tag}")
        what, inside, where = self._words.change(fact).partition(" in ")
        return Line(what, inside.lstrip() + where)

    def _add_members(self, article: Article, rules: Sequence[ClauseText]) -> None:
        numbers = {n for n, clause in enumerate(self._text.clauses(RULE), 1) if clause in rules}
        users = (user for user, x in self._patterns.items() if not numbers.isdisjoint(x.rules))
        self._set_members(article, users)

    def _set_members(self, article: Article, users: Iterable[User]) -> None:
        ranked = sorted(users, key=lambda user: (-self._known.count_attested(*user), user))
        article.members = list(dict.fromkeys(lemma for lemma, _ in ranked))
        article.example = next(iter(ranked), None)

    @cached_property
    def _known(self) -> KnownWords:
        return KnownWords(self._model, self._text)

    @cached_property
    def _patterns(self) -> dict[User, Pattern]:
        """The rules that each known lemma uses. Only Prolog can tell, and only in format 2."""
        found: dict[User, Pattern] = {}
        known, can_tell = self._known, self._model.format == GRAMMAR_FORMAT and has_prolog()
        for word_class in known.word_classes() if can_tell else ():
            probe, lemmas = probe_of(self._model), known.lemmas_in(word_class)
            cells = known.cells(known.concepts_in(word_class))
            patterns = probe.patterns(list(map(probe.encoded, lemmas)), cells)
            found.update(zip(((x, word_class) for x in lemmas), patterns, strict=True))
        return found


def selected_facts(model: LoadedModel, text: ModelText, selection: Selection) -> list[Stated]:
    """For a lemma, those that make its forms, and the groups of cells that they ask for."""
    facts = list(GrammarText(text, model.outline).facts())
    if not selection.lemma:
        return (
            facts if selection.is_whole else Bearing(facts, model.outline.tagset).on(selection.tags)
        )
    derivations = (model.derivation("syn", selection.lemma, tag) for tag in selection.tags)
    lines = {firing.line for derivation in derivations for firing in derivation.firings}
    asked = {x for clause, fact in facts if clause.line in lines for x in _asked_by(fact)}
    groups = {x for x in asked if kind_of(x) == "cells"}
    return [
        (clause, fact)
        for clause, fact in facts
        if clause.line in lines or (isinstance(fact, Rule) and fact.block in groups)
    ]


def _asked_by(fact: Fact | None) -> Sequence[Term]:
    if isinstance(fact, Rule):
        return fact.conditions
    return fact.features if isinstance(fact, IrregularChange) else ()
