"""How each tag is answered (prolog/grammar/routes.pl and prolog/model/lists.pl)."""

from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import NamedTuple

from ilpmorph.rules.grammar import ENDING_ODDS
from ilpmorph.rules.terms import Literal, Term, Var
from ilpmorph.runtime.clauses import Answers
from ilpmorph.runtime.grammar_rules import GrammarRules
from ilpmorph.runtime.lemmas import Lemmas
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.lists import Decisions
from ilpmorph.runtime.odds import Bigrams, LemmaOdds, cost_of
from ilpmorph.runtime.program import Program, Unsupported, atoms
from ilpmorph.runtime.ranking import Analyser
from ilpmorph.runtime.source import Compiler
from ilpmorph.runtime.suggesting import Suggester
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.runtime.tags import Cell, Tags
from ilpmorph.tags.plain import plain_features

GRAMMAR_CALLS = {"ilp_inflect": "syn", "ilp_lemmatise": "ana"}


class Route(NamedTuple):
    """From letters to the first answer and to all, by a list or else by a part of the grammar."""

    first: Callable[[str], str | None]
    answers: Callable[[str], Iterable[str]]
    by: Decisions | Plan | Analyser | None = None


NO_ROUTE = Route(lambda _: None, lambda _: ())


class Routes:
    """Everything is made on first use. A `direction` is `syn` or `ana`."""

    def __init__(self, program: Program) -> None:
        self.program, self.compiler = program, Compiler()
        self.alphabet, self.tags, self.lemmas = Alphabet(program), Tags(program), Lemmas(program)
        self.has_grammar = "ilp_inflect" in program.built_in
        self.uses_lexicon = bool(program.facts("ilp_uses_lexicon"))
        self._bigrams, self.odds = Bigrams(self.lemmas), cache(self._odds)
        self.grammar = GrammarRules(program, self.alphabet, self.tags, self.compiler)
        self.plan = cache(partial(Plan, self.grammar))
        self.by_list, self.by_grammar = cache(self._by_list), cache(self._by_grammar)
        self.route, self._homographs = cache(self._route), cache(self._with_a_number)

    def _route(self, direction: str, text: str) -> Route:
        """The grammar answers a tag from its features, whether or not training had it. A concept
        whose entry point was edited or taught is answered through that list."""
        tag = self.tags.read(text)
        if (cell := self.tags.cell(tag)) and f"{direction}_{cell.name}" in self.program:
            if self.is_entry_point(direction, cell):
                return self.by_grammar(direction, cell.features, cell.word_class)
            return self.by_list(f"{direction}_{cell.name}")
        if not self.tags.may_guess(tag):
            return NO_ROUTE
        if "ilp_analogy" in self.program.built_in:
            raise Unsupported("it guesses a tag that it never saw from the lists of other tags")
        is_asked = any(f"{direction}_{name}" in self.program for name in self.tags.named)
        if not (self.has_grammar and is_asked and self.tags.knows_a_feature(tag)):
            return NO_ROUTE
        features = self.tags.features(tag)
        return self.by_grammar(direction, features, self.class_with(features))

    def class_with(self, features: tuple[str, ...]) -> str:
        """A word class is named by its features, and the one that shares most of them fits best."""
        plain = plain_features(features)
        return max(
            self.lemmas.listed, key=lambda x: sum(f in plain for f in x.split(" ")), default=""
        )

    def is_entry_point(self, direction: str, cell: Cell) -> bool:
        """Whether the concept's list does nothing but call the grammar."""
        match self.program.statements.get(f"{direction}_{cell.name}"):
            case [((Var() as word, Var() as answer), (Literal(call, arguments),), _)]:
                is_plain = arguments == (cell.name, word, answer) and word != answer
                return self.has_grammar and is_plain and GRAMMAR_CALLS.get(call) == direction
        return False

    def _by_list(self, name: str) -> Route:
        decisions = Decisions(self.program.statements[name], self)
        return Route(decisions.first, decisions.answers, decisions)

    def _by_grammar(self, direction: str, features: tuple[str, ...], word_class: str) -> Route:
        plan = self.plan(features)
        if direction == "syn":
            return Route(plan.form, plan.forms, plan)
        known = self.lemmas.of_class(word_class) if self.uses_lexicon else frozenset()
        odds = self.odds(word_class)
        suggester = Suggester(plan, word_class, odds, self._homographs(word_class))
        analyser = Analyser(suggester, known, odds, self._by_ending(features))
        return Route(analyser.first, analyser.lemmas, analyser)

    def _odds(self, word_class: str) -> LemmaOdds:
        return LemmaOdds(self.lemmas.listed.get(word_class, []), self._bigrams)

    def _with_a_number(self, word_class: str) -> list[str]:
        lemmas = self.lemmas.of_class(word_class) if self.alphabet.is_plain else ()
        return [lemma for lemma in lemmas if self.grammar.without_number(lemma) != lemma]

    def _by_ending(self, features: tuple[str, ...]) -> dict[str, int]:
        names = {cell.name for cell in self.tags.cells if cell.features == features}
        rows = (its for name, its in self.program.rows(ENDING_ODDS, str, tuple) if name in names)
        costs: dict[str, int] = {}
        for its in next(rows, ()):
            match its:
                case Literal("ends", (letters, int(percent))) if percent > 0:
                    costs.setdefault(self.alphabet.string(letters), cost_of(percent / 100))
        return costs

    def callee(self, goal: Literal, guesses: dict[Term, Term]) -> Answers | None:
        """What a clause calls if `goal` is another list or the grammar."""
        match goal:
            case Literal(call, (str(name), _, _)) if call in GRAMMAR_CALLS and self.has_grammar:
                if not (cell := self.tags.named.get(name)):
                    return NO_ROUTE.answers
                return self.by_grammar(GRAMMAR_CALLS[call], cell.features, cell.word_class).answers
            case Literal("ilp_guess", (guess, _, _)):
                match guesses.get(guess):
                    case Literal("grammar", ("syn" | "ana" as direction, features, str(kind))):
                        return self.by_grammar(direction, atoms(features), kind).answers
            case Literal(name, (_, _)) if name in self.program.lists():
                return lambda word: self.by_list(name).answers(word)
        return None

    def lexical_test(self, goal: Literal) -> Callable[[str], bool] | None:
        """The test that `goal` is, if it looks a word up."""
        match goal:
            case Literal("known_lemma", (_, str() | Var("_") as kind)):
                keys = self.lemmas.of_class(kind) if isinstance(kind, str) else self.lemmas.all
                return lambda word: self.alphabet.key(word) in keys
            case Literal("has_feature", (_, str(feature))) if goal.name in self.program.built_in:
                stems = {stem for stem, its in self.program.rows("stem_feature") if its == feature}
                return lambda word: self.alphabet.word(word) in stems
        return None
