"""Variants that a whole class has, like Spanish `hablara/hablase`, stated once for the class."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from ilpmorph.learners.training import TrainingSet
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import Irregular
from ilpmorph.rules.morphology import ClassVariant, Morphology
from ilpmorph.rules.terms import Letters
from ilpmorph.tags.tagset import Concept
from ilpmorph.words.alignment import shared_start

_FEWEST_LEMMAS = 2

Endings = tuple[tuple[Letters, Letters], ...]
"""For each variant of a form, the ending that it replaces, and its own."""


def with_class_variants(
    grammar: Morphology,
    typed: Collection[tuple[str, str]],
    training: TrainingSet,
    model_of: Callable[[Morphology], LoadedModel],
) -> Morphology:
    """`typed` has the lemma and tag of each cell that was written with variants. Two lines for one
    cell may be a mistake or a homonym, and so stay listed."""
    keys = {training.tagset.key(tag) for _, tag in typed}
    concepts = [x for x in training.triples if training.tagset.key(x.tags[0]) in keys]
    if not concepts:
        return grammar
    by_rules, variants = model_of(replace(grammar, irregulars=())), list[ClassVariant]()
    listed = {(x.lemma, x.tag): x.forms for x in grammar.irregulars}
    for concept in concepts:
        lemmas = list(dict.fromkeys(triple.lemma for triple in training.triples[concept]))
        for name, forms in _regular_forms(by_rules, concept, lemmas).items():
            cells = {(lemma, concept.tags[0]): form for lemma, form in forms.items()}
            for old, new in _stated_once(cells, listed):
                variants.append(ClassVariant(name, concept.features, old, new))
    irregulars = [Irregular(*cell, forms) for cell, forms in sorted(listed.items())]
    return replace(grammar, variants=variants, irregulars=irregulars)


def _regular_forms(
    model: LoadedModel, concept: Concept, lemmas: list[str]
) -> dict[str, dict[Letters, Letters]]:
    """By inflection class and lemma."""
    questions, letters = [(x, concept.tags[0]) for x in lemmas], model.outline.spelling.letters
    forms, makeups = model.answers_as_written("syn", questions), model.makeups(questions)
    found: dict[str, dict[Letters, Letters]] = {}
    for lemma, form, makeup in zip(lemmas, forms, makeups, strict=True):
        found.setdefault(makeup.inflection_class, {})[letters(lemma)] = letters(form or "")
    return found


def _stated_once[Cell](
    regular: Mapping[Cell, Letters], listed: dict[Cell, tuple[Letters, ...]]
) -> Endings:
    """The variants that most of one class's lemmas have in a cell. Those lemmas are no longer
    `listed`, and the ones that lack the variants now are."""
    attested = {cell: listed.get(cell, (form,)) for cell, form in regular.items()}
    own = {cell: _endings(forms) for cell, forms in attested.items() if forms[0] == regular[cell]}
    for endings, count in Counter(own.values()).most_common(1):
        if endings and count >= _FEWEST_LEMMAS and 2 * count > len(own):
            listed.update((cell, attested[cell]) for cell in own)
            for cell in (cell for cell in own if own[cell] == endings):
                del listed[cell]
            return endings
    return ()


def _endings(forms: tuple[Letters, ...]) -> Endings:
    """None can be stated if a variant has nothing of the first form, as `best` beside `goodest`."""
    first, *others = forms
    shared = [shared_start(first, other) for other in others]
    endings = ((first[n:], other[n:]) for n, other in zip(shared, others, strict=True))
    return tuple(endings) if all(shared) else ()
