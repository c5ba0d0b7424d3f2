"""What each lemma means, if the corpus says: `ilp_gloss([m,i,z,a],'N',table).`"""

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress

from ilpmorph.corpus.triple import Triple
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model.text import ModelText
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal
from ilpmorph.runtime.program import Unsupported, atoms, text_of
from ilpmorph.tags.parts_of_speech import part_of_speech

GLOSS = "ilp_gloss"
_TITLE = "\n% Lemma, part of speech, and its meaning for `analyze --gloss`.\n"
_REMARK = re.compile(r"\(.*?\)|\[.*?\]")
_BEFORE_ANOTHER_SENSE = re.compile("[,;/]")
_BOUNDARY = re.compile(r"[-.:=\\~]")


def glosses_text(glosses: Mapping[Triple, str], training: TrainingSet, spelling: Spelling) -> str:
    """A column may gloss each form (`tables`), so the lemma's own row counts first, and then the
    commonest gloss."""
    if not glosses:
        return ""
    lemmas = {triple.lemma for triples in training.triples.values() for triple in triples}
    votes: dict[tuple[str, str], Counter[str]] = {}
    for triple, gloss in glosses.items():
        if triple.lemma in lemmas and (meaning := _meaning(gloss)):
            weight = len(glosses) if triple.form == triple.lemma else 1
            votes.setdefault((triple.lemma, part_of_speech(triple.tag)), Counter())[meaning] += (
                weight
            )
    facts = (_fact(*key, votes[key].most_common(1)[0][0], spelling) for key in sorted(votes))
    return _TITLE * bool(votes) + "".join(map(fact_text, facts))


def stated_glosses(text: ModelText, spelling: Spelling) -> dict[tuple[str, str], str]:
    """By lemma and part of speech. A fact that an edit has given another shape is passed over."""
    glosses = {}
    for _, arguments in text.facts(GLOSS):
        with suppress(Unsupported, ValueError):
            lemma, part, meaning = arguments
            glosses[spelling.word(atoms(lemma)), text_of(part)] = text_of(meaning)
    return glosses


def _meaning(gloss: str) -> str:
    """The first sense, without remarks or grammatical labels: `table-GEN.SG` is `table`."""
    sense = _BEFORE_ANOTHER_SENSE.split(_REMARK.sub("", gloss))[0]
    words = _BOUNDARY.split(sense)
    lexical = [word for word in words if not word.isupper()] or words
    return " ".join(" ".join(lexical).split())


def _fact(lemma: str, part: str, meaning: str, spelling: Spelling) -> Literal:
    """A model in ASCII has lists of codes for other texts."""
    texts = (
        tuple(map(ord, x)) if spelling.entities and not x.isascii() else x for x in (part, meaning)
    )
    return Literal(GLOSS, spelling.letters(lemma), *texts)
