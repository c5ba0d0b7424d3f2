"""The analyses that a new lemma may take over, in a model whose rules consult its lexicon."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.lessons import Lesson, answers_to

_LONGEST_ENDING = 3


def at_risk(
    model: LoadedModel, source: ModelText, inventory: Inventory, new: Iterable[Lesson]
) -> list[Lesson]:
    """The right analyses of the known lemmas that begin like a new one. Once `bas` is known, a
    rule that drops -es where that gives a known lemma would take `bases` from `base`."""
    consults_lexicon = model.outline.has_grammar or "known_lemma" in source.called
    if not consults_lexicon or len(model.outline.directions) < 2:
        return []
    taught: dict[str, dict[str, None]] = {}
    for lesson in new:
        if concept := inventory.concept_of(lesson.tag):
            taught.setdefault(concept, {})[lesson.lemma] = None
    cells = (
        Lesson("syn", tag, neighbour, "")
        for concept, lemmas in taught.items()
        for neighbour in _neighbours(lemmas, sorted(inventory.lemmas_of(concept)))
        for tag in inventory.table_of(concept)
    )
    forms = answers_to(model, cells).items()
    analyses = (Lesson("ana", cell.tag, form, cell.word) for cell, form in forms if form)
    return [lesson for lesson, said in answers_to(model, analyses).items() if said == lesson.answer]


def _neighbours(lemmas: Iterable[str], known: list[str]) -> Iterator[str]:
    for lemma in lemmas:
        place = bisect_left(known, lemma)
        if known[place : place + 1] != [lemma]:
            yield from _starting_with(lemma[: max(len(lemma) - _LONGEST_ENDING, 2)], known)


def _starting_with(start: str, known: list[str]) -> Iterator[str]:
    from_there = islice(known, bisect_left(known, start), None)
    return takewhile(lambda word: word.startswith(start), from_there)
