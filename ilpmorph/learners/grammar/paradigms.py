"""The corpus as tables: lexemes in rows, cells in columns, and words as strings."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from ilpmorph.learners.grammar.alphabet import Alphabet
from ilpmorph.learners.grammar.endings import endings_of
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.particles import Particle, particles_in
from ilpmorph.learners.grammar.stems import Pair
from ilpmorph.learners.task import Task
from ilpmorph.rules.grammar import PARTICLE
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Concept

Features = tuple[str, ...]
Found = TypeVar("Found")


class Lexeme(NamedTuple):
    """A lemma in one word class. `base` is the lemma without its particle, and `stem` is that
    without its ending."""

    lemma: str
    word_class: int
    base: str
    stem: str
    particle: str

    @property
    def ending(self) -> str:
        return self.base[len(self.stem) :]


class Cell(NamedTuple):
    """A concept's number, and the kind of particle, which counts as one more feature."""

    concept: int
    particle: str


class Example(NamedTuple):
    """The numbers of a lexeme and a cell, and the form with one letter in place of a particle."""

    lexeme: int
    cell: int
    form: str


class Paradigms:
    """`forms` has what the corpus gives for each concept and lemma, the commonest first."""

    def __init__(self, task: Task) -> None:
        words = {word: None for pairs in task.examples.values() for pair in pairs for word in pair}
        self.alphabet = Alphabet(words, task.spelling)
        self.mark = self.alphabet.add(PARTICLE)
        self.concepts = list(task.examples)
        self.features = [plain_features(concept.features) for concept in self.concepts]
        self.forms = [self._column(task, concept) for concept in self.concepts]
        names = Numbers[str]()
        self.class_of = [names[task.word_classes[concept.name]] for concept in self.concepts]
        self.class_features = [self._shared(name, number) for name, number in names.items()]
        self.particles = self._by_part_of_speech(particles_in, self._whole_pairs())
        self.endings: list[tuple[Features, str]] = []
        self.cells = Numbers[Cell]()
        self.lexemes: list[Lexeme] = []
        self._numbers: dict[tuple[str, int], int] = {}
        self.attested = self._examples()
        self.endings = self._by_part_of_speech(endings_of, self.pairs(self.attested))
        self.lexemes = [self._lexeme(lexeme.lemma, lexeme.word_class) for lexeme in self.lexemes]
        self.known = len(self.lexemes)

    def _column(self, task: Task, concept: Concept) -> dict[str, tuple[str, ...]]:
        column: dict[str, tuple[str, ...]] = {}
        for lemma, form in (map(self.alphabet.encode, pair) for pair in task.examples[concept]):
            column[lemma] = (*column.get(lemma, ()), form)
        return column

    def _shared(self, name: str, word_class: int) -> Features:
        """A word class is named by its part of speech and features, if its tags have any."""
        its = [f for f, own in zip(self.features, self.class_of, strict=True) if own == word_class]
        return tuple(part for part in name.split(" ") if all(part in features for features in its))

    def _whole_pairs(self) -> list[Pair]:
        return [
            Pair(lemma, forms[0], concept, self.class_of[concept])
            for concept, column in enumerate(self.forms)
            for lemma, forms in column.items()
        ]

    def _by_part_of_speech(
        self, learn: Callable[[Sequence[Pair]], list[Found]], pairs: Sequence[Pair]
    ) -> list[tuple[Features, Found]]:
        """What `learn` finds in each part of speech, with that feature. Tags with none are last."""
        groups: dict[Features, list[Pair]] = {}
        for pair in pairs:
            groups.setdefault(self.class_features[pair.word_class][:1], []).append(pair)
        if len(groups) > 1:
            groups.pop((), None)
        return [(features, found) for features, its in groups.items() for found in learn(its)]

    def _examples(self) -> list[Example]:
        examples = []
        for lemma, form, concept, word_class in self._whole_pairs():
            lexeme = self.number(lemma, word_class)
            if self.lexemes[lexeme].particle:
                particle, _, letters = self.detached(lemma, word_class)
                form = particle.marked(form, letters, self.mark)
            examples.append(Example(lexeme, self.cell(lexeme, concept), form))
        return examples

    def number(self, lemma: str, word_class: int) -> int:
        """A lemma that the corpus lacks becomes a lexeme too, after the `known` ones."""
        if (lemma, word_class) not in self._numbers:
            self._numbers[lemma, word_class] = len(self.lexemes)
            self.lexemes.append(self._lexeme(lemma, word_class))
        return self._numbers[lemma, word_class]

    def add_concept(self, features: frozenset[str], word_class: int) -> int:
        """A tag that the corpus lacks comes after the `concepts`, with no forms."""
        self.features.append(features)
        self.class_of.append(word_class)
        return len(self.features) - 1

    def cell(self, lexeme: int, concept: int) -> int:
        return self.cells[Cell(concept, self.lexemes[lexeme].particle)]

    def features_of(self, cell: Cell) -> frozenset[str]:
        return self.features[cell.concept] | ({f"<{cell.particle}>"} if cell.particle else set())

    def detached(self, lemma: str, word_class: int) -> tuple[Particle, str, str]:
        """The lemma's kind of particle, its base, and the particle's letters."""
        for features, particle in self.particles:
            if set(features) <= set(self.class_features[word_class]) and (
                parts := particle.split(lemma)
            ):
                return particle, *parts
        return Particle(""), lemma, ""

    def ending(self, base: str, word_class: int) -> str:
        own = set(self.class_features[word_class])
        fitting = (e for f, e in self.endings if base[1:].endswith(e) and set(f) <= own)
        return next(fitting, "")

    def _lexeme(self, lemma: str, word_class: int) -> Lexeme:
        particle, base, _ = self.detached(lemma, word_class)
        stem = base.removesuffix(self.ending(base, word_class))
        return Lexeme(lemma, word_class, base, stem, particle.name)

    def pairs(self, examples: Sequence[Example]) -> list[Pair]:
        """For the alignment, the lemmas of each ending have cells of their own."""
        places = Numbers[tuple[int, str]]()
        lexemes = (self.lexemes[example.lexeme] for example in examples)
        return [
            Pair(its.stem, form, places[cell, its.ending], its.word_class)
            for its, (_, cell, form) in zip(lexemes, examples, strict=True)
        ]
