"""The examples of each part of speech, made ready for the search."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.cuts import cuts_of
from ilpmorph.learners.grammar.cuts.particle_cells import ParticleRules, particle_rules
from ilpmorph.learners.grammar.cuts.segmentations import Affixes, Form
from ilpmorph.learners.grammar.stems.harmony import abstracted
from ilpmorph.learners.grammar.stems.paradigms import Example, Features, Lexeme, Paradigms
from ilpmorph.learners.grammar.stems.sounds import Sounds
from ilpmorph.learners.grammar.who import Candidates
from ilpmorph.learners.grammar.who.conditions import (
    Condition,
    Conditions,
    front_of,
    shape_of,
    shared,
)
from ilpmorph.support.numerics import Array

_SHORTEST_HEAD = 5
_FEW_ODD_FRONTS = 0.015


class PartOfSpeech(NamedTuple):
    """The first `known` lexemes are the corpus's. `cells` has the features of each cell, and
    `word_classes` the number of its word class. The `forms` are without their particles."""

    features: Features
    lexemes: Sequence[Lexeme]
    known: int
    candidates: Candidates
    cells: Sequence[frozenset[str]]
    word_classes: Sequence[int]
    forms: Sequence[Form]
    particles: Mapping[str, ParticleRules]


class Corpus(NamedTuple):
    """`sample` has the attested examples that are aligned, and `guessed` the weight of each guess.
    `own_conditions` has those of the user's predicates, for each lexeme."""

    paradigms: Paradigms
    sounds: Sounds
    sample: Sequence[Example]
    guessed: Mapping[Example, float]
    own_conditions: Sequence[Sequence[Condition]]
    uses_lexicon: bool


def parts_of_speech(corpus: Corpus) -> Iterator[PartOfSpeech]:
    """A made-up lemma counts only if a real one has its frame."""
    paradigms = corpus.paradigms
    kinds = {(lexeme.word_class, lexeme.frame) for lexeme in paradigms.lexemes[: paradigms.known]}
    guessed = [x for x in corpus.guessed if _kind_of(paradigms.lexemes[x.lexeme]) in kinds]
    cuts = _first_cuts(corpus, [*corpus.sample, *guessed])
    groups: dict[Features, list[Example]] = {}
    for example in *paradigms.attested, *guessed:
        word_class = paradigms.lexemes[example.lexeme].word_class
        groups.setdefault(paradigms.part_of_speech(word_class), []).append(example)
    return (_part(corpus, features, examples, cuts) for features, examples in groups.items())


def _kind_of(lexeme: Lexeme) -> tuple[int, object]:
    return lexeme.word_class, lexeme.frame


def _first_cuts(corpus: Corpus, examples: Sequence[Example]) -> dict[Example, tuple[str, str]]:
    cuts = cuts_of(corpus.paradigms.pairs(examples))
    suffixes = abstracted(corpus.paradigms.suffixed(examples, cuts), corpus.sounds.alternations)
    return {
        example: (cut.prefix, suffix)
        for example, cut, suffix in zip(examples, cuts, suffixes, strict=True)
        if cut.runs
    }


def _part(
    corpus: Corpus,
    features: Features,
    examples: Sequence[Example],
    cuts: Mapping[Example, tuple[str, str]],
) -> PartOfSpeech:
    paradigms = corpus.paradigms
    lexemes = {old: new for new, old in enumerate(sorted({x.lexeme for x in examples}))}
    concept_of = [cell.concept for cell in paradigms.cells]
    concepts = sorted({concept_of[example.cell] for example in examples})
    cell_of = {concept: cell for cell, concept in enumerate(concepts)}
    known = sum(number < paradigms.known for number in lexemes)
    unit = costs.weight_of_a_form(known, is_sparse=examples[-1] in corpus.guessed)
    by_particle: dict[str, list[Form]] = {"": []}
    for example in examples:
        cell, weight = cell_of[concept_of[example.cell]], corpus.guessed.get(example)
        cut = Affixes(cell, *cuts[example]) if example in cuts else None
        form = Form(
            lexemes[example.lexeme], cell, example.form, (weight or 1) * unit, weight is None, cut
        )
        by_particle.setdefault(paradigms.lexemes[example.lexeme].particle, []).append(form)
    cells = [paradigms.features[concept] for concept in concepts]
    forms, particles = _without_particles(by_particle, cells, paradigms.mark)
    own = [paradigms.lexemes[number] for number in lexemes]
    return PartOfSpeech(
        features,
        own,
        known,
        _candidates(corpus, list(lexemes), known, _varies_in_front(forms, own)),
        cells,
        [paradigms.class_of[concept] for concept in concepts],
        forms,
        particles,
    )


def _without_particles(
    by_particle: dict[str, list[Form]], cells: Sequence[frozenset[str]], mark: str
) -> tuple[list[Form], dict[str, ParticleRules]]:
    """A form in which the particle is not where the rules put it has no say, and will be listed."""
    plain = by_particle.pop("")
    rules = {kind: particle_rules(own, plain, cells, mark) for kind, own in by_particle.items()}
    for kind, forms in by_particle.items():
        additions = rules[kind].by_cell()
        bare = (additions[form.cell].taken_from(form) for form in forms)
        plain += [form for form in bare if form and mark not in form.word]
    return plain, rules


def _varies_in_front(forms: Sequence[Form], lexemes: Sequence[Lexeme]) -> bool:
    """Whether the forms of one cell have different things before their stem's first letter."""
    fronts: dict[int, Counter[str]] = defaultdict(Counter)
    for form in (form for form in forms if form.is_attested):
        fronts[form.cell][form.word.partition(lexemes[form.lexeme].stem[0])[0]] += 1
    odd = sum(x.total() - max(x.values()) for x in fronts.values())
    return odd > _FEW_ODD_FRONTS * sum(x.total() for x in fronts.values())


def _candidates(corpus: Corpus, lexemes: Sequence[int], known: int, by_front: bool) -> Candidates:
    """Where only endings vary, a rule on how a stem begins would hold by chance."""
    vowels, classes = corpus.sounds.vowels, corpus.sounds.classes
    shapes = []
    for number in lexemes:
        lexeme = corpus.paradigms.lexemes[number]
        front = front_of(lexeme.stem, vowels, classes) if by_front else ()
        shapes.append([*shape_of(lexeme, vowels, classes), *front, *corpus.own_conditions[number]])
    can_be_listed = np.arange(len(lexemes)) < known * corpus.uses_lexicon
    bases = [corpus.paradigms.lexemes[n].base for n in lexemes]
    are_heard = _are_no_compounds(bases) | (known < len(lexemes))
    return Candidates(
        Conditions.of(shared(shapes, known)), can_be_listed, costs.dearness(known), are_heard
    )


def _are_no_compounds(bases: Sequence[str]) -> Array:
    """With no made-up lemmas to test a rule on, `stand` speaks for its compounds too."""
    known = set(bases)
    return np.array(
        [known.isdisjoint(x[-n:] for n in range(_SHORTEST_HEAD, len(x))) for x in bases]
    )
