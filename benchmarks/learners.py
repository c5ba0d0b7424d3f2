"""The four learners side by side, or those named as arguments: the tables of docs/results.md."""

import random
import re
import sys
import time
from statistics import mean

from baseline import baseline_accuracy
from common import data_folder, print_header, print_row

import ilpmorph
from ilpmorph import Triple
from ilpmorph.learners import LEARNERS

SPLITS = 5
PAIRS = {
    "English past tense": ("en-past", 500),
    "French feminines": ("fr-masc-fem", 500),
    "German action nouns": ("de-verb-action", 800),
}


def random_splits(path, size):
    pairs = list(ilpmorph.read(path))
    for seed in range(SPLITS):
        shuffled = random.Random(seed).sample(pairs, len(pairs))
        yield shuffled[:size], shuffled[size:]


def data_sets(data):
    for title, (name, size) in PAIRS.items():
        yield f"{title}, {size}", list(random_splits(data / "pairs" / f"{name}.tsv", size))
    for language in "polish", "arabic":
        files = (data / "conll2017" / f"{language}-{part}" for part in ("train-medium", "dev"))
        yield f"{language.title()}, 1,000", [tuple(list(ilpmorph.read(file)) for file in files)]
    train, dev = (list(ilpmorph.read(data / "korean" / f"kor-{part}")) for part in ("train", "dev"))
    tags = {triple.tag for triple in train}
    yield "Korean, 7,000", [(train, dev)]
    yield "Korean, tags seen in training", [(train, [t for t in dev if t.tag in tags])]


def accuracies(model, test):
    scores = ilpmorph.evaluate(model, test).scores
    return scores["syn"]["all"].accuracy, scores["ana"]["all"].accuracy


def both_directions(results):
    return " / ".join(f"{mean(column):.1f}" for column in zip(*results, strict=True))


def print_accuracy(data, learners):
    print_header("Data, training examples", "Suffix baseline", *learners)
    models = {}
    for title, splits in data_sets(data):
        cells = [[[baseline_accuracy(*split, d) for d in ("syn", "ana")] for split in splits]]
        for learner in learners:
            cells.append([])
            for train, test in splits:
                if models.get(learner, (None,))[0] is not train:
                    models[learner] = train, ilpmorph.induce(train, learner=learner)
                cells[-1].append(accuracies(models[learner][1], test))
        print_row(title, *map(both_directions, cells))


def print_speed(data, learners):
    """One concept is the hard case: a lexicon's many concepts are each small."""
    lexicon = ilpmorph.read(data / "lexicon" / "wfl-sl.tbl.gz")
    genitives = sorted({(t.form, t.lemma) for t in lexicon if re.match("N..sg|Afpmsg", t.tag)})
    pairs = [Triple(*pair, "pair") for pair in random.Random(0).sample(genitives, 10_000)]
    print_header("10,000 Slovene genitives", "CPU seconds", "Size, synthesis / analysis")
    for learner in learners:
        start = time.process_time()
        model = ilpmorph.induce(pairs, learner=learner)
        seconds = time.process_time() - start
        sizes = (
            rows["all"].clauses for rows in ilpmorph.evaluate(model, pairs[:1]).scores.values()
        )
        print_row(learner, seconds, " / ".join(map(str, sizes)))


if __name__ == "__main__":
    for print_table in print_accuracy, print_speed:
        print_table(data_folder(), sys.argv[1:] or LEARNERS)
