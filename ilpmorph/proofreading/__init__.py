"""Finding the entries of a lexicon that are probably mistakes."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from math import log

from ilpmorph.corpus.stream import TripleStream, keep_notes, stream_of
from ilpmorph.corpus.triple import Triple
from ilpmorph.learners.induction import induce
from ilpmorph.model import internals
from ilpmorph.model.entries.peers import known_words
from ilpmorph.proofreading.forms import suspect_forms
from ilpmorph.proofreading.spelling import mistyped_features, mixed_scripts
from ilpmorph.proofreading.suspect import Suspect
from ilpmorph.support.workers import Progress

_FREQUENT = 3.0
"""In log odds. A slip is seldom made twice, while irregular forms are the commonest of a text."""


def proofread(
    corpus: Iterable[Triple], jobs: int = 1, progress: Progress | None = None
) -> list[Suspect]:
    """The likeliest first, each under its tag in the corpus and with its file and line."""
    corpus = corpus if isinstance(corpus, TripleStream) else stream_of(corpus)
    notes, (places, counts) = keep_notes(corpus), corpus.keep_places()
    model = induce(corpus, direction="syn", jobs=jobs, progress=progress)
    usual = cache(known_words(internals(model)).usual_tag)
    written = {(x.lemma, usual(x.tag), x.form): x.tag for x in reversed(places)}
    of_forms = [
        replace(suspect, tag=tag)
        for suspect in suspect_forms(model, notes.variants)
        if (tag := written.get((suspect.lemma, suspect.tag, suspect.form)))
    ]
    found = [*mixed_scripts(places, of_forms), *mistyped_features(places), *of_forms]
    distinct = {suspect.triple: suspect for suspect in reversed(found)}
    ranked = sorted(
        distinct.values(),
        key=lambda x: (_FREQUENT * log(max(counts[x.triple], 1)) - x.suspicion, x.lemma, x.tag),
    )
    return [replace(suspect, place=places[suspect.triple]) for suspect in ranked]
