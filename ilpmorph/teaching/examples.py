"""The examples that a model was learned from and taught, read back out of it."""

from collections.abc import Iterator

from ilpmorph.corpus.triple import Triple
from ilpmorph.model import Model, internals
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import IRREGULAR, Irregular
from ilpmorph.support.errors import error_at
from ilpmorph.teaching.lessons import recorded


def settled_cells(model: LoadedModel, text: ModelText, known: KnownWords) -> list[tuple[str, str]]:
    """The lemma and concept of each cell that is attested or taught, as far as the model says."""
    cells = {
        (lemma, concept): None
        for word_class in filter(known.has_record, known.word_classes())
        for lemma in known.lemmas_in(word_class)
        for concept in known.attested(lemma, word_class)
    }
    for lesson, _ in recorded(text, model.outline.spelling):
        if lesson.direction == "syn" and (concept := model.outline.concept_of(lesson.tag)):
            cells[lesson.word, concept] = None
    return list(cells)


def examples(model: Model) -> Iterator[Triple]:
    """Each attested or taught cell with the forms that it has now, under its commonest tag."""
    loaded, text = internals(model), ModelText(model.text)
    known = KnownWords(loaded, text)
    loaded.require("syn")
    if loaded.outline.spelling.phonemes or not any(map(known.has_record, known.word_classes())):
        raise error_at(loaded.name, None, "does not record its examples; use its corpus")
    cells = settled_cells(loaded, text, known)
    forms = loaded.answers_as_written("syn", [(x, known.tags[concept]) for x, concept in cells])
    variants = _variants(loaded, text)
    for (lemma, concept), form in zip(cells, forms, strict=True):
        for its in variants.get((lemma, concept, form), [form] if form else []):
            yield Triple(its, lemma, known.tags[concept])


def examples_text(model: Model) -> str:
    """The examples as a table that `induce` reads."""
    rows = (f"{x.lemma}\t{x.tag}\t{x.form}\n" for x in examples(model))
    return "".join(["lemma\ttag\tform\n", *rows])


def _variants(model: LoadedModel, text: ModelText) -> dict[tuple[str, object, object], list[str]]:
    """The forms that a grammar lists, by their lemma, concept and first form."""
    word = model.outline.spelling.word
    found: dict[tuple[str, object, object], list[str]] = {}
    for fact in map(fact_in, text.clauses(IRREGULAR) if model.outline.has_grammar else []):
        if isinstance(fact, Irregular) and len(fact.forms) > 1:
            forms = list(map(word, fact.forms))
            found[word(fact.lemma), model.outline.concept_of(fact.tag), forms[0]] = forms
    return found
