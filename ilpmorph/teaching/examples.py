"""The examples that a model was learned from and taught, read back out of it."""

import logging
from collections.abc import Iterable, Iterator

from ilpmorph.corpus.stream import keep_notes
from ilpmorph.corpus.triple import Triple
from ilpmorph.corpus.workbook import CELL_BREAK
from ilpmorph.model import Model, internals
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.known import KnownWords
from ilpmorph.model.learned import Authorship
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import IRREGULAR, Irregular
from ilpmorph.support.errors import error_at
from ilpmorph.teaching.lessons import recorded

log = logging.getLogger("ilpmorph")
GAP = "—"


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
    listed = listed_forms(loaded, text)
    if text.clauses("class_variant"):
        listed = _whole_tables(loaded, list({lemma: None for lemma, _ in cells})) | listed
    if edits := Authorship(text).by_hand():
        problem = "was edited by hand, so a form may be your edit's and not the corpus's"
        log.warning("%s:%d: %s", loaded.name, edits[0].line, problem)
    answers = dict(zip(cells, forms, strict=True))
    for (lemma, concept), form in answers.items():
        own = listed.get((lemma, concept), [])
        for variant in own if form in own else filter(None, [form]):
            yield Triple(variant, lemma, known.tags[concept])
    gaps = ((x, concept) for (x, concept), own in listed.items() if concept and not own)
    yield from (Triple(GAP, lemma, known.tags[concept]) for lemma, concept in gaps)


def _whole_tables(model: LoadedModel, lemmas: list[str]) -> dict[tuple[str, str | None], list[str]]:
    """All the forms of each lemma and concept."""
    forms: dict[tuple[str, str | None], list[str]] = {}
    for lemma, table in zip(lemmas, model.tables(lemmas), strict=True):
        for cell in table:
            forms.setdefault((lemma, model.outline.concept_of(cell.tag)), []).append(cell.answer)
    return forms


def examples_in(corpus: Iterable[Triple]) -> list[Triple]:
    """A corpus as examples to teach: with the variants of a cell as one, and its gaps."""
    notes, cells, others = keep_notes(corpus), dict[tuple[str, str], list[str]](), []
    for triple in list(corpus):
        if (triple.lemma, triple.tag) in notes.variants:
            cells.setdefault((triple.lemma, triple.tag), []).append(triple.form)
        else:
            others.append(triple)
    others += (Triple(CELL_BREAK.join(forms), *cell) for cell, forms in cells.items())
    others += (Triple(GAP, *cell) for cell in notes.gaps)
    return others


def examples_text(model: Model) -> str:
    """The examples as a table that `induce` reads."""
    rows = (f"{x.lemma}\t{x.tag}\t{x.form}\n" for x in examples(model))
    return "".join(["lemma\ttag\tform\n", *rows])


def listed_forms(model: LoadedModel, text: ModelText) -> dict[tuple[str, str | None], list[str]]:
    """The forms that a grammar lists, by their lemma and concept. A gap has none."""
    word, concept_of = model.outline.spelling.word, model.outline.concept_of
    facts = map(fact_in, reversed(text.clauses(IRREGULAR) if model.outline.has_grammar else []))
    listed = (fact for fact in facts if isinstance(fact, Irregular))
    return {(word(x.lemma), concept_of(x.tag)): list(map(word, x.forms)) for x in listed}
