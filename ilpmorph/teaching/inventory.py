"""Adding to what a model knows of lemmas, tags and letters."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache

from ilpmorph.model.known import KnownWords, lemma_fact
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import LEMMA_FACT
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.spelling import entity_name
from ilpmorph.rules.terms import A, B, Literal, write
from ilpmorph.tags.tagset import Concept
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.lessons import LIKE_RECORD
from ilpmorph.teaching.list_editor import GUESS

_GRAMMAR_CALLS = {"syn": "ilp_inflect", "ana": "ilp_lemmatise"}


class Inventory(KnownWords):
    """Additions become facts in `source`."""

    def __init__(self, model: LoadedModel, source: EditableText) -> None:
        super().__init__(model, source)
        self._model, self._source = model, source
        self._new_concepts: dict[tuple[str, ...], Concept] = {}
        self._new_to_grammar: set[str] = set()
        self._known_concept = cache(self._outline.concept_of)

    def concept_of(self, tag: str) -> str | None:
        """As in Prolog, a concept's name stands for its tags."""
        new = self._new_concepts.get(self.features(tag))
        named = tag if tag in self._outline.concepts else None
        return new.name if new else self._known_concept(tag) or named

    def identity_of(self, tag: str) -> object:
        """Equal for the tags of one concept, whether or not the model has it yet."""
        return self.concept_of(tag) or self.features(tag)

    def table_of(self, concept: str) -> list[str]:
        """A tag for each cell of the table that the concept is in."""
        return [self.tags[name] for name in self.concepts_in(self.class_of.get(concept))]

    def follows_grammar(self, concept: str) -> bool:
        """False for a concept that has only a list, as one with a feature new to the grammar."""
        call, clauses = f"{_GRAMMAR_CALLS['syn']}(", self._source.clauses(f"syn_{concept}")
        return concept in self._new_to_grammar or any(call in clause.text for clause in clauses)

    def add_cell(self, tag: str) -> None:
        """Give a new tag a concept that the grammar answers."""
        name = self.add_concept(tag).name
        self._new_to_grammar.add(name)
        for direction in self._outline.directions:
            head, call = f"{direction}_{name}", Literal(_GRAMMAR_CALLS[direction], name, A, B)
            line = f"{write(Literal(head, A, B))} :- {write(call)}.\n"
            self._source.insert(self._source.after_lists(), line)

    def add_concept(self, tag: str) -> Concept:
        """Give a new tag a concept, with a free name and the word class that fits best."""
        tagset = replace(self._outline.tagset, only=())
        concept = tagset.concepts([tag])[0]
        while concept.name in self.class_of or self._source.clauses(f"syn_{concept.name}"):
            concept = replace(concept, name=f"{concept.name}_new")
        self.class_of[concept.name] = word_class = self.word_class_of(tag)
        self.tags[concept.name] = concept.tags[0]
        self._new_concepts[tagset.key(tag)] = concept
        fact = Literal("ilp_concept", concept.name, word_class, concept.tags, concept.features)
        self._add(fact_text(fact), "ilp_concept")
        return concept

    def keep_guess(self, direction: str, concept: Concept) -> bool:
        """Record how the model guesses a new tag, which it can no longer work out once the tag
        has a list. False if it has no guess."""
        if guess := self._model.guess(direction, concept.tags[0]):
            self._add(
                f"{GUESS}({direction}_{concept.name},{guess}).\n", GUESS, "ilp_ignored_positions"
            )
        return bool(guess)

    def add_lemmas(self, lemmas: Iterable[tuple[str, str]]) -> None:
        """Each lemma comes with a concept that it was taught in."""
        new: dict[str, set[str]] = {}
        for lemma, concept in lemmas:
            key, word_class = self.key(lemma), self.class_of.get(concept)
            if word_class and key not in self._keys.get(word_class, ()):
                new.setdefault(word_class, set()).add(key)
        for word_class, keys in new.items():
            fact = Literal("ilp_lemmas", word_class, tuple(sorted(keys)))
            self._add(fact_text(fact), "ilp_lemmas", "ilp_capitalised")

    def add_facts(self, facts: Mapping[str, Mapping[str, str]]) -> Iterator[str]:
        """They are by lemma and attribute, and go above any that they overrule. Gives a line for
        each that is new."""
        for lemma, stated in facts.items():
            for attribute, value in stated.items() - self.facts_about(lemma).items():
                fact = lemma_fact(lemma, attribute, value, self.spelling)
                self._source.insert(self._source.clauses(LEMMA_FACT)[0].line, fact_text(fact))
                yield f"+ {lemma} has the {attribute} {value}"

    def add_likeness(self, lemma: str, exemplar: str) -> None:
        """Record a lesson with `--like`, so that it can be taught to the next grammar too."""
        fact = Literal(LIKE_RECORD, *map(self.spelling.letters, (lemma, exemplar)))
        if fact.arguments not in (arguments for _, arguments in self._source.facts(LIKE_RECORD)):
            self._add(fact_text(fact), LIKE_RECORD, "ilp_capitalised")

    def add_entities(self, words: Iterable[str]) -> None:
        """In a model that names its letters in ASCII, declare those that are new to it."""
        unnamed = replace(self.spelling, entities=False)
        for letter in sorted({letter for word in words for letter in unnamed.letters(word)}):
            name = entity_name(letter)
            if self.spelling.entities and name != letter and name not in self._entities:
                fact = Literal("ilp_entity", name, ord(letter))
                self._add(fact_text(fact), "ilp_entity", "ilp_only")

    def _add(self, fact: str, *after: str) -> None:
        self._source.insert(self._source.after(*after), fact)
