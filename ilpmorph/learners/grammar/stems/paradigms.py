"""The corpus as tables: lexemes in rows, cells in columns, and words as strings."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ilpmorph.learners.grammar.cuts import Cut, Pair
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.stems.alphabet import Alphabet
from ilpmorph.learners.grammar.stems.frames import Frame, Frames, frames_of
from ilpmorph.learners.grammar.stems.harmony import Suffixed
from ilpmorph.learners.grammar.stems.particles import Particle, particles_in
from ilpmorph.learners.task import Task
from ilpmorph.rules.grammar import PARTICLE, SUPERSCRIPTS
from ilpmorph.rules.morphology import COPY
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Concept

Features = tuple[str, ...]
_SHORTEST_COPY = 3


class Lexeme(NamedTuple):
    """A lemma in one word class. `base` is the lemma without its particle, and `stem` is that
    without its frame."""

    lemma: str
    word_class: int
    base: str
    stem: str
    frame: Frame
    particle: str
    has_own_frame: bool


class Cell(NamedTuple):
    """A concept's number, and the kind of particle, which counts as one more feature."""

    concept: int
    particle: str


class Example(NamedTuple):
    """The numbers of a lexeme and a cell, and the form with one letter in place of a particle,
    and one in place of a second copy of the lemma."""

    lexeme: int
    cell: int
    form: str


class Paradigms:
    """`forms` has what the corpus gives for each concept and lemma, the commonest first."""

    def __init__(self, task: Task) -> None:
        words = {word: None for pairs in task.examples.values() for pair in pairs for word in pair}
        self.alphabet = Alphabet(words, task.spelling)
        self.mark, self.copy = self.alphabet.add(PARTICLE), self.alphabet.add(COPY)
        self.concepts = list(task.examples)
        self.features = [plain_features(concept.features) for concept in self.concepts]
        self.forms = [self._column(task, concept) for concept in self.concepts]
        self.numbers = self._homograph_numbers(task)
        named = _word_classes([task.word_classes[x.name] for x in self.concepts], self.features)
        classes = Numbers[Features]()
        self.class_of = [classes[max(filter(x.issuperset, named), key=len)] for x in self.features]
        self.class_features = list(classes)
        self.particles = self._particles()
        self.frames = [Frames() for _ in classes]
        self.cells = Numbers[Cell]()
        self.lexemes: list[Lexeme] = []
        self._numbers: dict[tuple[str, int], int] = {}
        self.attested = self._examples()
        self.known = len(self.lexemes)

    def find_stems(self, examples: Sequence[Example], vowels: Collection[str]) -> None:
        """Give each lexeme the frame that these examples suggest."""
        pairs: list[list[Pair]] = [[] for _ in self.frames]
        for number, cell, form in examples:
            if number < self.known:
                lexeme = self.lexemes[number]
                pairs[lexeme.word_class].append(Pair(lexeme.base, form, cell, lexeme.word_class))
        self.frames = [frames_of(of_word_class, vowels) for of_word_class in pairs]
        self.lexemes = [self._lexeme(lexeme.lemma, lexeme.word_class) for lexeme in self.lexemes]

    def _column(self, task: Task, concept: Concept) -> dict[str, tuple[str, ...]]:
        column: dict[str, tuple[str, ...]] = {}
        for lemma, form in (map(self.alphabet.encode, pair) for pair in task.examples[concept]):
            column[lemma] = (*column.get(lemma, ()), form)
        return column

    def _homograph_numbers(self, task: Task) -> str:
        """The superscripts of `lie¹` and `lie²`. Where forms have them too, they are tones."""
        forms = (example.form for examples in task.examples.values() for example in examples)
        if not all(map(set(SUPERSCRIPTS).isdisjoint, forms)):
            return ""
        return "".join(x for x in map(self.alphabet.encode, SUPERSCRIPTS) if len(x) == 1)

    def bare(self, lemma: str) -> str:
        """Without its homograph number."""
        return lemma.rstrip(self.numbers) or lemma

    def _whole_pairs(self) -> list[Pair]:
        return [
            Pair(lemma, forms[0], concept, self.class_of[concept])
            for concept, column in enumerate(self.forms)
            for lemma, forms in column.items()
        ]

    def _particles(self) -> list[tuple[Features, Particle]]:
        """Those of each part of speech, with that feature."""
        groups: dict[Features, list[Pair]] = {}
        for pair in self._whole_pairs():
            groups.setdefault(self.part_of_speech(pair.word_class), []).append(
                pair._replace(stem=self.bare(pair.stem))
            )
        if len(groups) > 1:
            groups.pop((), None)
        return [(part, found) for part, pairs in groups.items() for found in particles_in(pairs)]

    def part_of_speech(self, word_class: int) -> Features:
        return self.class_features[word_class][:1]

    def _examples(self) -> list[Example]:
        examples = []
        for lemma, form, concept, word_class in self._whole_pairs():
            lexeme = self.number(lemma, word_class)
            if self.lexemes[lexeme].particle:
                particle, _, letters = self.detached(lemma, word_class)
                form = particle.marked(form, letters, self.mark)
            base = self.lexemes[lexeme].base
            if len(base) >= _SHORTEST_COPY and form.count(base) == 2:
                form = self.copy.join(form.rsplit(base, 1))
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
        return simple_features(self.features[cell.concept]) | (
            {f"<{cell.particle}>"} if cell.particle else set()
        )

    def detached(self, lemma: str, word_class: int) -> tuple[Particle, str, str]:
        """The lemma's kind of particle, its base, and the particle's letters."""
        lemma = self.bare(lemma)
        for features, particle in self.particles:
            if set(features) <= set(self.class_features[word_class]) and (
                parts := particle.split(lemma)
            ):
                return particle, *parts
        return Particle(""), lemma, ""

    def _lexeme(self, lemma: str, word_class: int) -> Lexeme:
        particle, base, _ = self.detached(lemma, word_class)
        frame = self.frames[word_class].of(base)
        is_own = frame != self.frames[word_class].usual_of(base)
        return Lexeme(lemma, word_class, base, frame.stem_of(base), frame, particle.name, is_own)

    def pairs(self, examples: Sequence[Example]) -> list[Pair]:
        """For the alignment, the lemmas of each frame have cells of their own."""
        places = Numbers[tuple[int, Frame]]()
        lexemes = (self.lexemes[example.lexeme] for example in examples)
        return [
            Pair(lexeme.stem, form, places[cell, lexeme.frame], lexeme.word_class)
            for lexeme, (_, cell, form) in zip(lexemes, examples, strict=True)
        ]

    def suffixed(self, examples: Sequence[Example], cuts: Sequence[Cut]) -> list[Suffixed]:
        return [
            Suffixed(form.removesuffix(cut.suffix), cut.suffix, cell, self.lexemes[n].frame.ending)
            for (n, cell, form), cut in zip(examples, cuts, strict=True)
        ]


def simple_features(features: frozenset[str]) -> frozenset[str]:
    """Without `FORM+POL`, which would hide how near a tag with just `FORM` is."""
    return frozenset(x for x in features if "+" not in x or not features.issuperset(x.split("+")))


def _word_classes(names: Sequence[str], tags: Sequence[frozenset[str]]) -> list[Features]:
    """A word class is known by its part of speech and inherent features, if its tags have them."""
    shared: dict[str, Features] = {}
    for name, tag in zip(names, tags, strict=True):
        shared[name] = tuple(part for part in shared.get(name, name.split(" ")) if part in tag)
    return list(dict.fromkeys(shared.values()))
