"""What a model knows of lemmas: their word classes, and which of their cells were attested."""

import re
from functools import cache, cached_property

from ilpmorph.model.attested import ATTESTED, AttestedCells, attested_cells
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.spelling import Spelling, entity_character
from ilpmorph.tags.tagset import Features


class KnownWords:
    """A **word class** is a set of concepts that make one table, like the feminine nouns."""

    def __init__(self, model: LoadedModel, source: ModelText) -> None:
        self._outline, self._spelling, self._text = model.outline, model.outline.spelling, source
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
        if self._spelling.phonemes:
            return []
        names = "|".join(map(re.escape, sorted(self._entities, key=lambda x: (-len(x), x))))
        if names:
            keys = [re.sub(names, lambda name: entity_character(name[0]), key) for key in keys]
        return [Spelling().word(tuple(key)) for key in keys] if self._spelling.jamo else keys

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

    def key(self, lemma: str) -> str:
        """A lemma as the model lists it: its letters, joined."""
        return "".join(self._spelling.letters(lemma)) if self._spelling.options() else lemma

    @cached_property
    def _lists(self) -> list[list[str]]:
        return list(self._text.atoms("ilp_lemmas"))

    @cached_property
    def _keys(self) -> dict[str, dict[str, None]]:
        keys: dict[str, dict[str, None]] = {}
        for word_class, *its in self._lists:
            keys.setdefault(word_class, {}).update(dict.fromkeys(its))
        return keys

    def _read_record(self, word_class: str) -> AttestedCells | None:
        concepts = self.concepts_in(word_class)
        facts = (atoms for atoms in self._text.atoms(ATTESTED) if atoms[1:2] == [word_class])
        lists = [keys for name, *keys in self._lists if name == word_class]
        records = (attested_cells(fact, concepts, keys) for fact in facts for keys in lists)
        return next(filter(None, records), None)
