"""Telling when analysis gave a lemma that does not inflect back to the form."""

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.words.marks import without_marks


def is_near_miss(model: LoadedModel, form: str, lemma: str, tag: str) -> bool:
    """Capitals do not count, nor the marks that a known word was typed without."""
    if "syn" not in model.outline.directions:
        return False
    spelled = without_marks if model.known([lemma])[0] else str
    wanted = spelled(form.lower())
    if spelled((model.answers_as_written("syn", [(lemma, tag)])[0] or "").lower()) == wanted:
        return False
    concept_of = model.outline.concept_of
    variants = (
        x for x in model.tagged_answers("syn", lemma) if concept_of(x.tag) == concept_of(tag)
    )
    return all(spelled(variant.answer.lower()) != wanted for variant in variants)
