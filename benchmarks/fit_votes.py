"""Fit the factors that weigh the ballots of a vote, and write them into the package.

    python benchmarks/fit_votes.py guesses    the learner's vote on a guessed form
    python benchmarks/fit_votes.py entries    the vote on a cell, given other forms of its lemma

It maximises the likelihood of the right forms in the development sets of some unlike languages.
The ballots depend a little on the factors, so a second run may move them again.
"""

import random
from pathlib import Path

import numpy as np
from common import data_folder, in_parallel, table_parser
from entries import learned, tables_of

import ilpmorph
from ilpmorph.learners.grammar import prepared
from ilpmorph.learners.grammar.guesses import table_of
from ilpmorph.learners.grammar.guesses.completion import Completion, factors
from ilpmorph.learners.grammar.guesses.completion.cells import Question
from ilpmorph.learners.induction import task_of
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model import internals
from ilpmorph.model.entries import analogies_of
from ilpmorph.model.entries import factors as entry_factors
from ilpmorph.model.entries.peers import known_words, peers_of
from ilpmorph.model.entries.probe import Supposed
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
OF_TABLES = (
    "arabic bulgarian czech dutch estonian faroese german hebrew irish italian latin latvian "
    "lithuanian macedonian navajo northern-sami portuguese romanian russian slovene turkish"
)
CELLS_A_TABLE, MOST_LESSONS = 8, 5
STEPS, RATE = 500, 0.2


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
    return list(zip(right.values(), Completion(table, Workers()).ballots(list(right)), strict=True))


def cell_elections(language, models):
    """The same for some cells of each table: given a fifth of its forms, and given lessons."""
    model, chance = internals(learned(language, "medium", models)), random.Random(0)
    known, cases = known_words(model), []
    for lemma, table, given in tables_of(language):
        table = {known.usual_tag(tag): form for tag, form in table.items()}
        peers = peers_of(model, known.word_class_of(next(iter(table))))
        table = {tag: peers.probe.encoded(table[tag]) for tag in peers.tags if tag in table}
        wrong = [x for x, forms in peers.forms(lemma, list(table)).items() if table[x] not in forms]
        lessons = chance.sample(wrong, min(len(wrong), chance.randint(1, MOST_LESSONS)))
        for shown in filter(
            None, ([x for x in map(known.usual_tag, given) if x in table], lessons)
        ):
            open_ = [tag for tag in table if tag not in shown]
            asked = chance.sample(open_, min(len(open_), CELLS_A_TABLE))
            forms = {tag: (table[tag],) for tag in shown}
            voters = analogies_of(peers, Supposed(peers.probe.encoded(lemma)), forms, asked, {})
            cases += [(table[tag], list(voters.ballots(tag))) for tag in asked]
    return cases


def fitted(cases, factors):
    """Gradient ascent on the logarithm of the right answer's chance, with Adagrad's steps.

    Each case also has the answer "none", which is the right one if no voter gave the form.
    """
    sizes = [len(own) for own in factors.values()]
    starts = dict(zip(factors, np.cumsum(sizes) - sizes, strict=True))
    measures, votes, answers = [], [], []
    for number, (form, cast) in enumerate(cases):
        places = {}
        for voter, own, odds in cast:
            for answer, share in odds.items():
                place = places.setdefault(answer, len(answers) + len(places))
                votes.append((len(measures), place, share))
            measures.append(np.zeros(sum(sizes)))
            measures[-1][starts[voter] : starts[voter] + len(own)] = own
        answers += [(number, answer == form, False) for answer in places]
        answers.append((number, form not in places, True))
    measures, (case, is_right, is_none) = np.array(measures), np.array(answers).T
    ballot, answer, share = (np.array(column) for column in zip(*votes, strict=True))
    found, squares = np.concatenate(list(factors.values())), 1e-3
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
    return {voter: tuple(own.tolist()) for voter, own in zip(starts, pieces, strict=True)}


def rewrite(module, function, jobs):
    cases = [case for _, of_job in in_parallel(function, jobs) for case in of_job]
    lines = "".join(
        f'    "{voter}":\n    {x},\n' for voter, x in fitted(cases, module.FACTORS).items()
    )
    Path(module.__file__).write_text(
        f'"""{module.__doc__}"""\n\nFACTORS = {{\n{lines}}}  # fmt: skip\n'
    )
    print(lines, end="")


if __name__ == "__main__":
    parser = table_parser(__doc__, ["guesses", "entries"])
    parser.add_argument("--models", type=Path, help="a folder that keeps the learned models")
    arguments = parser.parse_args()
    if "guesses" in arguments.tables:
        rewrite(factors, elections, SETS)
    if "entries" in arguments.tables:
        jobs = [(language, arguments.models) for language in OF_TABLES.split()]
        rewrite(entry_factors, cell_elections, jobs)
