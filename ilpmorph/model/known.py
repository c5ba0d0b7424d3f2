"""What a model knows of lemmas: their word classes, and which of their cells were attested."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, cached_property

from ilpmorph.model.attested import ATTESTED, AttestedCells, attested_cells
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import LEMMA_FACT
from ilpmorph.rules.spelling import Spelling, entity_character
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.tags.tagset import Features


def lemma_fact(lemma: str, attribute: str, value: str, spelling: Spelling) -> Literal:
    """What a model states of a lemma, such as its gender."""
    stated = map(spelling.in_comment, (attribute, value))
    return Literal(LEMMA_FACT, spelling.letters(lemma), *stated)


class KnownWords:
    """A **word class** is a set of concepts that make one table, like the feminine nouns."""

    def __init__(self, model: LoadedModel, source: ModelText) -> None:
        self._outline, self.spelling, self.text = model.outline, model.outline.spelling, source
        self.class_of = {name: its for name, its, *_ in source.atoms("ilp_concept")}
        self.tags = {name: tags[0] for name, tags in self._outline.concepts.items()}
        """Each concept's most frequent tag."""
        self.features = cache(self._outline.tagset.key)
        self._entities = {name for name, *_ in source.atoms("ilp_entity")}
        self._record = cache(self._read_record)

    def word_classes(self) -> list[str]:
        """In the order of the model, which has the most frequent first."""
        return list(dict.fromkeys(self.class_of.values()))

    def concepts_in(self, word_class: str | None) -> list[str]:
        """The cells of a word class's table."""
        return [name for name in self.tags if self.class_of.get(name) == word_class]

    def cells(self, concepts: list[str]) -> list[Features]:
        """The features of each concept."""
        return [self.features(self.tags[name]) for name in concepts]

    def lemmas_in(self, word_class: str | None) -> list[str]:
        """The known lemmas. Those in phonemes cannot be read back."""
        keys = list(self._keys.get(word_class or "", ()))
        if self.spelling.phonemes:
            return []
        names = "|".join(map(re.escape, sorted(self._entities, key=lambda x: (-len(x), x))))
        if names:
            keys = [re.sub(names, lambda name: entity_character(name[0]), key) for key in keys]
        return [Spelling().word(tuple(key)) for key in keys] if self.spelling.jamo else keys

    def classes_with(self, lemma: str) -> list[str]:
        """The word classes in which the lemma is known."""
        key = self.key(lemma)
        return [name for name, keys in self._keys.items() if key in keys]

    def has_record(self, word_class: str) -> bool:
        """Whether the model says which cells were attested."""
        return self._record(word_class) is not None

    def attested(self, lemma: str, word_class: str) -> list[str]:
        """The concepts in which the corpus had the lemma; without a record, may have had it."""
        if record := self._record(word_class):
            return record.of(self.key(lemma))
        is_known = self.key(lemma) in self._keys.get(word_class, ())
        return self.concepts_in(word_class) if is_known else []

    def count_attested(self, lemma: str, word_class: str) -> int:
        """In how many concepts the record has the lemma."""
        record = self._record(word_class)
        return record.rows.get(self.key(lemma), 0).bit_count() if record else 0

    def usual_tag(self, tag: str) -> str:
        """The most frequent tag of the same concept; a new tag itself."""
        return self.tags.get(self._outline.concept_of(tag) or tag, tag)

    def taught(self, lemma: str) -> list[str]:
        """The concepts in which the lemma was taught a form."""
        tags = self._taught.get(self.spelling.letters(lemma), ())
        return list(filter(None, map(self._outline.concept_of, tags)))

    def taught_lemmas(self) -> list[str]:
        """Those that were taught a form."""
        return self.words(self._taught)

    @cached_property
    def _taught(self) -> dict[Term, list[str]]:
        tags: dict[Term, list[str]] = {}
        for _, arguments in self.text.facts("ilp_taught"):
            match arguments:
                case "syn", str(tag), lemma, _:
                    tags.setdefault(lemma, []).append(tag)
        return tags

    def word_class_of(self, tag: str) -> str:
        """For a new tag, the one that fits best. A word class is named by its part of speech and
        the features that its lemmas never cross."""
        if concept := self._outline.concept_of(tag):
            return self.class_of[concept]
        pos, features = part_of_speech(tag) or "word", self.features(tag)
        named = (name.split(" ") for name in self.word_classes())
        fitting = (x for x in named if x[0] == pos and set(x[1:]) <= set(features))
        return max(map(" ".join, fitting), key=len, default=pos)

    def facts_about(self, lemma: str) -> Mapping[str, str]:
        """What is stated of a lemma, such as its gender."""
        return self._facts.get(self.spelling.letters(lemma), {})

    def lemmas_with_facts(self) -> list[str]:
        """Those of which anything is stated."""
        return self.words(self._facts)

    def words(self, keys: Iterable[Term]) -> list[str]:
        """The lemmas that facts name by these lists of letters."""
        return [self.spelling.word(tuple(map(str, x))) for x in keys if isinstance(x, tuple)]

    @cached_property
    def attributes(self) -> set[str]:
        """All that is stated of any lemma."""
        return {attribute for facts in self._facts.values() for attribute in facts}

    @cached_property
    def _facts(self) -> dict[Term, dict[str, str]]:
        facts: dict[Term, dict[str, str]] = {}
        for _, arguments in self.text.facts(LEMMA_FACT):
            match arguments:
                case lemma, str(attribute), str(value) | int(value):
                    stated = map(self.spelling.from_comment, (attribute, str(value)))
                    facts.setdefault(lemma, {}).setdefault(*stated)
        return facts

    def key(self, lemma: str) -> str:
        """A lemma as the model lists it: its letters, joined."""
        return "".join(self.spelling.letters(lemma)) if self.spelling.options() else lemma

    @cached_property
    def _lists(self) -> list[list[str]]:
        return list(self.text.atoms("ilp_lemmas"))

    @cached_property
    def _keys(self) -> dict[str, dict[str, None]]:
        keys: dict[str, dict[str, None]] = {}
        for word_class, *its in self._lists:
            keys.setdefault(word_class, {}).update(dict.fromkeys(its))
        return keys

    def _read_record(self, word_class: str) -> AttestedCells | None:
        concepts = self.concepts_in(word_class)
        facts = (atoms for atoms in self.text.atoms(ATTESTED) if atoms[1:2] == [word_class])
        lists = [keys for name, *keys in self._lists if name == word_class]
        records = (attested_cells(fact, concepts, keys) for fact in facts for keys in lists)
        return next(filter(None, records), None)
