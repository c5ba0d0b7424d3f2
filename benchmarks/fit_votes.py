"""Fit the factors that weigh the ballots on a guessed form, and write them into the package.

    python benchmarks/fit_votes.py

It maximises the likelihood of the right forms in the development sets of ten unlike languages.
The ballots depend a little on the factors, so a second run may move them again.
"""

from pathlib import Path

import numpy as np
from common import data_folder, in_parallel

import ilpmorph
from ilpmorph.learners.grammar import prepared
from ilpmorph.learners.grammar.guesses import table_of
from ilpmorph.learners.grammar.guesses.completion import ballots, factors
from ilpmorph.learners.grammar.guesses.completion.cells import Question
from ilpmorph.learners.induction import task_of
from ilpmorph.learners.training import TrainingSet
from ilpmorph.support.workers import Workers
from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.tags.plain import plain_features
from ilpmorph.tags.tagset import Tagset

LANGUAGES = ["spanish", "turkish", "finnish", "german", "arabic", "polish", "navajo", "irish"]
SETS = [
    *((f"sigmorphon2023/{x}.trn.gz", f"sigmorphon2023/{x}.dev.gz") for x in ("heb", "fra")),
    *((f"conll2017/{x}-train-high", f"conll2017/{x}-dev") for x in ("navajo", "finnish", "german")),
    *(
        (f"conll2017/{x}-train-{size}", f"conll2017/{x}-dev")
        for size in ("medium", "low")
        for x in LANGUAGES
    ),
]
STEPS, RATE = 1000, 0.2


def elections(*files):
    """For each test case, the right form and each ballot's voter, measures and odds."""
    train, test = (list(ilpmorph.read(data_folder() / file)) for file in files)
    paradigms, sounds = prepared(task_of(TrainingSet.of(train, Tagset())))
    concepts = {tag: n for n, concept in enumerate(paradigms.concepts) for tag in concept.tags}
    classes = {part_of_speech(tag): paradigms.class_of[n] for tag, n in concepts.items()}
    for tag in sorted({t.tag for t in test if part_of_speech(t.tag) in classes} - concepts.keys()):
        features = plain_features(Tagset().key(tag))
        concepts[tag] = paradigms.add_concept(features, classes[part_of_speech(tag)])
    right = {}
    for triple in (triple for triple in test if triple.tag in concepts):
        concept = concepts[triple.tag]
        lexeme = paradigms.number(triple.lemma, paradigms.class_of[concept])
        if not paradigms.lexemes[lexeme].particle:
            right[Question(triple.lemma, paradigms.cell(lexeme, concept))] = triple.form
    table = table_of(paradigms, sounds, paradigms.attested)
    return list(zip(right.values(), ballots(table, list(right), Workers()), strict=True))


def fitted(cases):
    """Gradient ascent on the logarithm of the right answer's chance, with Adagrad's steps.

    Each case also has the answer "none", which is the right one if no voter gave the form.
    """
    sizes = [len(its) for its in factors.FACTORS.values()]
    starts = dict(zip(factors.FACTORS, np.cumsum(sizes) - sizes, strict=True))
    measures, votes, answers = [], [], []
    for number, (form, its) in enumerate(cases):
        places = {}
        for voter, own, odds in its:
            for answer, share in odds.items():
                place = places.setdefault(answer, len(answers) + len(places))
                votes.append((len(measures), place, share))
            measures.append(np.zeros(sum(sizes)))
            measures[-1][starts[voter] : starts[voter] + len(own)] = own
        answers += [(number, answer == form, False) for answer in places]
        answers.append((number, form not in places, True))
    measures, (case, is_right, is_none) = np.array(measures), np.array(answers).T
    ballot, answer, share = (np.array(column) for column in zip(*votes, strict=True))
    found, squares = np.concatenate(list(factors.FACTORS.values())), 1e-3
    for _ in range(STEPS):
        weights = np.exp(measures @ found)
        scores = np.bincount(answer, weights[ballot] * share, len(case))
        odds = np.exp(np.minimum(scores + is_none * found[starts["none"]], 200))
        errors = is_right - odds / np.bincount(case, odds)[case]
        slope = (weights * np.bincount(ballot, errors[answer] * share, len(weights))) @ measures
        slope[starts["none"]] = errors @ is_none
        slope = slope / len(cases) - 1e-4 * found
        squares += slope**2
        found += RATE * slope / np.sqrt(squares)
    pieces = np.split(found.round(2), np.cumsum(sizes)[:-1])
    return {voter: tuple(its.tolist()) for voter, its in zip(starts, pieces, strict=True)}


if __name__ == "__main__":
    found = fitted([case for _, its in in_parallel(elections, SETS) for case in its])
    lines = "".join(f'    "{voter}": {its},\n' for voter, its in found.items())
    Path(factors.__file__).write_text(f'"""{factors.__doc__}"""\n\nFACTORS = {{\n{lines}}}\n')
    print(lines, end="")
