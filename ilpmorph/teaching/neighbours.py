"""The answers that a lesson must leave as they are, though it does not name them."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.lessons import Lesson, answers_to

_LONGEST_ENDING = 3


def attested_forms(
    model: LoadedModel, source: ModelText, inventory: Inventory, new: Iterable[Lesson]
) -> list[Lesson]:
    """The attested forms of the lessons' lemmas, and their analyses where lists call each other.
    In such a model `sueña` might otherwise lead to `sueñaste`."""
    if "syn" not in model.outline.directions:
        return []
    forms = _answered(
        model,
        (
            Lesson("syn", inventory.tags[concept], lemma, "")
            for lemma in dict.fromkeys(lesson.lemma for lesson in new)
            for word_class in inventory.classes_with(lemma)
            for concept in inventory.attested(lemma, word_class)
        ),
    )
    is_linked = not source.called.isdisjoint(source.lists())
    return forms + _right_analyses(model, forms) if is_linked else forms


def at_risk(
    model: LoadedModel,
    taught: LoadedModel,
    source: ModelText,
    inventory: Inventory,
    new: Iterable[Lesson],
) -> list[Lesson]:
    """The right analyses of the known lemmas that begin like a taught one. Once `bas` is known, a
    rule that drops -es where that gives a known lemma would take `bases` from `base`. A grammar
    can take only a form that both lemmas have."""
    has_grammar = model.outline.has_grammar
    if not (has_grammar or "known_lemma" in source.called) or len(model.outline.directions) < 2:
        return []
    lemmas: dict[str, dict[str, None]] = {}
    for lesson in new:
        word_class = inventory.class_of.get(inventory.concept_of(lesson.tag) or "")
        if word_class and (has_grammar or word_class not in inventory.classes_with(lesson.lemma)):
            lemmas.setdefault(word_class, {})[lesson.lemma] = None
    forms = []
    for word_class, its in lemmas.items():
        table = inventory.concepts_in(word_class)
        cells = (
            Lesson("syn", inventory.tags[concept], neighbour, "")
            for neighbour in _neighbours(its, sorted(inventory.lemmas_in(word_class)))
            for concept in (inventory.attested(neighbour, word_class) if has_grammar else table)
        )
        found = _answered(model, cells)
        forms += _shared_with(its, found, taught) if has_grammar else found
    return _right_analyses(model, forms)


def _shared_with(lemmas: Iterable[str], forms: list[Lesson], model: LoadedModel) -> list[Lesson]:
    tags = {form.tag for form in forms}
    own = _answered(model, (Lesson("syn", tag, lemma, "") for lemma in lemmas for tag in tags))
    owners: dict[tuple[str, str], set[str]] = {}
    for form in own:
        owners.setdefault((form.tag, form.answer), set()).add(form.word)
    return [form for form in forms if owners.get((form.tag, form.answer), set()) - {form.word}]


def _answered(model: LoadedModel, questions: Iterable[Lesson]) -> list[Lesson]:
    return [q._replace(answer=said) for q, said in answers_to(model, questions).items() if said]


def _right_analyses(model: LoadedModel, forms: Iterable[Lesson]) -> list[Lesson]:
    analyses = (Lesson("ana", form.tag, form.answer, form.word) for form in forms)
    return [lesson for lesson, said in answers_to(model, analyses).items() if said == lesson.answer]


def _neighbours(lemmas: Iterable[str], known: list[str]) -> Iterator[str]:
    for start in {lemma[: max(len(lemma) - _LONGEST_ENDING, 2)]: None for lemma in lemmas}:
        yield from _starting_with(start, known)


def _starting_with(start: str, known: list[str]) -> Iterator[str]:
    from_there = islice(known, bisect_left(known, start), None)
    return takewhile(lambda word: word.startswith(start), from_there)
