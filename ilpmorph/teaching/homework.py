"""What a user's examples say: forms, variants, gaps, facts about lemmas, and lemmas of words."""

from collections.abc import Iterable
from typing import NamedTuple

from ilpmorph.corpus.triple import PAIR_TAG, Triple, clean, triples_in
from ilpmorph.model.entries.completion import forms_in
from ilpmorph.model.entries.peers import known_words
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.teaching.lessons import Lesson, is_of_a_word


class Homework(NamedTuple):
    """A gap is a lesson with an empty answer. `variants` has all the forms of each lesson in
    synthesis, and `facts` are by lemma. `words` give a word its lemma in running text."""

    lessons: list[Lesson]
    variants: dict[Lesson, tuple[str, ...]]
    facts: dict[str, dict[str, str]]
    words: list[Lesson]
    is_anew: bool = False


def homework_of(model: LoadedModel, examples: Iterable[Triple], direction: str) -> Homework:
    """An example's tag may also be an attribute such as `gender`, or a bare part of speech."""
    if direction not in ("syn", "ana", "both"):
        raise IlpmorphError(f"unknown direction {direction!r}; choose from syn, ana, both")
    directions = model.outline.directions if direction == "both" else [direction]
    model.require(next(iter(directions), "syn"))
    work = Homework([], {}, {}, [])
    for example in triples_in(examples):
        lemma, tag = as_written(model, example.lemma, "lemma"), _cleaned(example.tag, "tag")
        if tag.lower() in known_words(model).attributes:
            work.facts.setdefault(lemma, {})[tag.lower()] = _cleaned(example.form, "value")
        elif is_of_a_word(tag, model):
            work.words.append(Lesson("ana", tag, as_written(model, example.form, "form"), lemma))
        else:
            _add_cell(work, model, Triple(example.form, lemma, tag), directions)
    return work


def _add_cell(work: Homework, model: LoadedModel, cell: Triple, directions: list[str]) -> None:
    try:
        typed = forms_in(cell.form, cell.lemma)
    except IlpmorphError as problem:
        raise IlpmorphError(f"cannot teach an example: {problem}") from None
    forms = tuple(as_written(model, form, "form") for form in typed)
    lemma, tag = cell.lemma, model.read_tags([cell.tag])[cell.tag].tag
    if tag == PAIR_TAG and not model.outline.concept_of(tag):
        known = next(iter(model.outline.concepts.values()))[0]
        raise IlpmorphError(f"{lemma} → {cell.form} has no tag; this model needs one, like {known}")
    if not forms and not (model.outline.has_grammar and "syn" in directions):
        raise error_at(model.name, None, "only a grammar's synthesis can be taught a gap")
    if "syn" in directions:
        work.lessons.append(lesson := Lesson("syn", tag, lemma, forms[0] if forms else ""))
        work.variants[lesson] = forms
    if "ana" in directions:
        work.lessons.extend(Lesson("ana", tag, form, lemma) for form in forms)


def _cleaned(text: str, role: str) -> str:
    try:
        return clean(text, role)
    except ValueError as problem:
        raise IlpmorphError(f"cannot teach an example: {problem}") from None


def as_written(model: LoadedModel, word: str, role: str) -> str:
    """A word is compared as the model writes it: phonemes with one space between them."""
    spelling = model.outline.spelling
    return spelling.word(spelling.letters(model.outline.respelled(_cleaned(word, role))))
