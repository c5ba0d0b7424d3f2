"""Fit `ilp_near_miss_odds` of prolog/grammar/lemmatise.pl to analysis on the treebanks."""

import re
from itertools import product
from statistics import mean

from accuracy import TREEBANKS, treebank
from common import data_folder, in_parallel, print_header, print_row

import ilpmorph

FACT = re.compile(r"^ilp_near_miss_odds\(.*\)\.$", re.MULTILINE)
NEVER = "1.0e100", 1, 1
CHOICES = [*product((30, 100, 300), (1, 4), (1, 150)), NEVER]


def accuracies(language):
    train, test, only = treebank(language)
    text = ilpmorph.induce(train, direction="ana", only=only).text
    facts = (f"ilp_near_miss_odds({', '.join(map(str, its))})." for its in CHOICES)
    models = (ilpmorph.Model(FACT.sub(fact, text)) for fact in facts)
    return [ilpmorph.evaluate(model, test).scores["ana"]["all"].accuracy for model in models]


if __name__ == "__main__":
    data_folder()
    columns = [found for _, found in in_parallel(accuracies, [(its,) for its in TREEBANKS])]
    print_header("Times", "Shorter", "Known", *TREEBANKS.values(), "Mean")
    for choice, *row in zip(CHOICES, *columns, strict=True):
        print_row(*choice, *(f"{x:.2f}" for x in (*row, mean(row))))
