"""Telling the user what a learner is about to learn from."""

import logging
from collections import Counter

from ilpmorph.corpus.triple import Triple
from ilpmorph.learners.training import TrainingSet
from ilpmorph.tags.msd_tables import LANGUAGES

log = logging.getLogger("ilpmorph")
# True variants stay below this in treebanks and lexicons; a lost feature is far above it.
_MAX_SHARE_AMBIGUOUS = 0.15


def report(training: TrainingSet, variants: set[tuple[str, str]]) -> None:
    """Log the counts and an example, and warn if the tags fail to tell forms apart."""
    triples = [triple for own in training.triples.values() for triple in own]
    example = next(filter(_is_typical, triples), triples[0])
    tables = training.tagset.tables or ()
    log.info(
        "%s examples of %s lemmas and %s tags%s, such as %s + %s → %s",
        *(f"{len(x):,}" for x in (triples, {t.lemma for t in triples}, {t.tag for t in triples})),
        f" (MSD positions of {tables[0]})" if len(tables) == 1 and tables[0] in LANGUAGES else "",
        *(example.lemma, example.tag, example.form),
    )
    _warn_of_lost_features(training, variants)


def _is_typical(triple: Triple) -> bool:
    """A word that changes, but visibly stays itself, shows best which column is which."""
    form, lemma = triple.form.lower(), triple.lemma.lower()
    return form != lemma and len(lemma) > 3 and lemma[:3] in form


def _warn_of_lost_features(training: TrainingSet, variants: set[tuple[str, str]]) -> None:
    """`variants` has the lemma and tag of each cell in which several forms were typed."""
    examples = training.examples()
    outputs = Counter((concept, e.lemma) for concept, own in examples.items() for e in own)
    for concept, lemma in outputs:
        if (lemma, concept.tags[0]) in variants:
            outputs[concept, lemma] = 1
    ambiguous = sum(count > 1 for count in outputs.values())
    if ambiguous > _MAX_SHARE_AMBIGUOUS * len(outputs):
        (concept, lemma), _ = outputs.most_common(1)[0]
        forms = [example.form for example in examples[concept] if example.lemma == lemma]
        log.warning(
            "%.0f%% of the inputs have several outputs, as %s + %s → %s. Unless those are "
            "variants, the tags lack a feature: see --tag-from, --columns and --ignore",
            *(100 * ambiguous / len(outputs), lemma, concept.tags[0], ", ".join(forms[:4])),
        )
