"""What a model knows of lemmas, tags and letters, and adding to that."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache, cached_property

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.spelling import Spelling, entity_character, entity_name
from ilpmorph.rules.terms import Literal
from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.tags.tagset import Concept
from ilpmorph.teaching.clauses import letters_in
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.list_editor import GUESS


class Inventory:
    """Additions become facts in `source`."""

    def __init__(self, model: LoadedModel, source: EditableText) -> None:
        self._model, self._source = model, source
        self._outline, self._spelling = model.outline, model.outline.spelling
        self._classes = {str(fact[0]): str(fact[1]) for _, fact in source.facts("ilp_concept")}
        self._new_concepts: dict[tuple[str, ...], Concept] = {}
        self._key, self._known_concept = (
            cache(self._outline.tagset.key),
            cache(self._outline.concept_of),
        )
        self._entities = {str(fact[0]) for _, fact in source.facts("ilp_entity")}

    def concept_of(self, tag: str) -> str | None:
        """As in Prolog, a concept's name stands for its tags."""
        new = self._new_concepts.get(self._key(tag))
        named = tag if tag in self._outline.concepts else None
        return new.name if new else self._known_concept(tag) or named

    def identity_of(self, tag: str) -> object:
        """Equal for the tags of one concept, whether or not the model has it yet."""
        return self.concept_of(tag) or self._key(tag)

    def table_of(self, concept: str) -> list[str]:
        """A tag for each cell of the table that the concept is in."""
        word_class = self._classes.get(concept)
        cells = self._outline.concepts.items()
        return [tags[0] for c, tags in cells if self._classes.get(c) == word_class]

    def lemmas_of(self, concept: str) -> list[str]:
        """The known lemmas of the concept's word class. Those in phonemes cannot be read back."""
        keys = list(self._keys.get(self._classes.get(concept, ""), ()))
        if self._spelling.phonemes:
            return []
        names = "|".join(map(re.escape, sorted(self._entities, key=lambda x: (-len(x), x))))
        if names:
            keys = [re.sub(names, lambda name: entity_character(name[0]), key) for key in keys]
        return [Spelling().word(tuple(key)) for key in keys]

    @cached_property
    def _keys(self) -> dict[str, dict[str, None]]:
        """Each word class's lemmas, with their letters joined."""
        keys: dict[str, dict[str, None]] = {}
        for _, fact in self._source.facts("ilp_lemmas"):
            keys.setdefault(str(fact[0]), {}).update(dict.fromkeys(letters_in(fact[-1])))
        return keys

    def add_concept(self, tag: str) -> Concept:
        """Give a new tag a concept, with a free name and the word class that fits best."""
        tagset = replace(self._outline.tagset, only=())
        concept = tagset.concepts([tag])[0]
        while concept.name in self._classes or self._source.clauses(f"syn_{concept.name}"):
            concept = replace(concept, name=f"{concept.name}_new")
        self._classes[concept.name] = word_class = self._class_for(concept)
        self._new_concepts[tagset.key(tag)] = concept
        fact = Literal("ilp_concept", concept.name, word_class, concept.tags, concept.features)
        self._add(fact_text(fact), "ilp_concept")
        return concept

    def _class_for(self, concept: Concept) -> str:
        """A class is named by its part of speech and the features that its lemmas never cross."""
        pos = part_of_speech(concept.tags[0]) or "word"
        fitting = (
            name
            for name in self._classes.values()
            if name.split(" ")[0] == pos and set(name.split(" ")[1:]) <= set(concept.features)
        )
        return max(fitting, key=len, default=pos)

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
            key, word_class = "".join(self._spelling.letters(lemma)), self._classes.get(concept)
            if word_class and key not in self._keys.get(word_class, ()):
                new.setdefault(word_class, set()).add(key)
        for word_class, keys in new.items():
            fact = Literal("ilp_lemmas", word_class, tuple(sorted(keys)))
            self._add(fact_text(fact), "ilp_lemmas", "ilp_capitalised")

    def add_entities(self, words: Iterable[str]) -> None:
        """In a model that names its letters in ASCII, declare those that are new to it."""
        unnamed = replace(self._spelling, entities=False)
        for letter in sorted({letter for word in words for letter in unnamed.letters(word)}):
            name = entity_name(letter)
            if self._spelling.entities and name != letter and name not in self._entities:
                fact = Literal("ilp_entity", name, ord(letter))
                self._add(fact_text(fact), "ilp_entity", "ilp_only")

    def _add(self, fact: str, *after: str) -> None:
        self._source.insert(self._source.after(*after), fact)
