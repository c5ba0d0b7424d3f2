"""Scoring a model on tagged words."""

from collections import Counter
from collections.abc import Iterable

from ilpmorph.corpus.triple import Triple, triples_in
from ilpmorph.evaluation.scores import Case, Evaluation, Score
from ilpmorph.model import Model, internals
from ilpmorph.model.outline import Outline
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.parts_of_speech import ROWS, table_row
from ilpmorph.tags.tagset import Features


def evaluate(model: Model, corpus: Iterable[Triple]) -> Evaluation:
    """Score each distinct (input, output, concept): the first answer must be the right one.

    A tag that the model has no rules for counts against it, unless `only` left it out.
    """
    outline = internals(model).outline
    tests, left_out = _distinct(corpus, outline)
    if not tests:
        raise IlpmorphError("the corpus has no word with a tag that the model was induced for")
    lemmas = list({test.lemma for test in tests})
    seen = dict(zip(lemmas, internals(model).known(lemmas), strict=True))
    concepts = {t: outline.concept_of(t) or outline.tagset.name(t) for t in {t.tag for t in tests}}
    cases = []
    for direction in outline.directions:
        pairs = [(t.lemma, t.form) if direction == "syn" else (t.form, t.lemma) for t in tests]
        questions = [(word, test.tag) for (word, _), test in zip(pairs, tests, strict=True)]
        cases += [
            Case(direction, concepts[t.tag], t.tag, *pair, answer, t.count, seen[t.lemma])
            for t, pair, answer in zip(
                tests, pairs, internals(model).answers(direction, questions), strict=True
            )
        ]
    scores = {direction: _scores(direction, cases, outline) for direction in outline.directions}
    return Evaluation(scores, tuple(cases), left_out)


def _distinct(corpus: Iterable[Triple], outline: Outline) -> tuple[list[Triple], int]:
    """One triple for each lemma, form and concept, and the number of tokens left out."""
    counts: Counter[tuple[str, str, str]] = Counter()
    for t in triples_in(corpus):
        counts[t.tag, outline.respelled(t.lemma), outline.respelled(t.form)] += t.count
    tags = {tag for tag, _, _ in counts}
    keys = {tag: outline.tagset.key(tag) for tag in tags if outline.tagset.selects(tag)}
    merged: dict[tuple[Features, str, str], Triple] = {}
    for (tag, lemma, form), count in sorted(counts.items()):
        if tag in keys:
            first = merged.get((keys[tag], lemma, form), Triple(form, lemma, tag, 0))
            merged[keys[tag], lemma, form] = Triple(form, lemma, first.tag, first.count + count)
    return list(merged.values()), counts.total() - sum(test.count for test in merged.values())


def _scores(direction: str, cases: list[Case], outline: Outline) -> dict[str, Score]:
    first_tags = (tags[0] for tags in outline.concepts.values())
    row_of = {tag: table_row(tag) for tag in {*first_tags, *(case.tag for case in cases)}}
    scores = {}
    for row in (*ROWS, "all"):
        own = [c for c in cases if c.direction == direction and row in ("all", row_of[c.tag])]
        names = {
            name
            for name, tags in outline.concepts.items()
            if row in ("all", row_of[tags[0]]) and f"{direction}_{name}" in outline.lists
        }
        if row == "all" or own or names:
            size = outline.size(direction, None if row == "all" else names)
            scores[row] = Score.of(own, len(names), size)
    return scores
