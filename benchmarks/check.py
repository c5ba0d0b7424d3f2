"""How many typos `check` finds, of 20 that are planted in each file of 50 tables."""

import random
from dataclasses import replace
from statistics import mean

from common import data_folder, in_parallel, print_header, print_row, table_parser

import ilpmorph
from ilpmorph.corpus.triple import clean
from ilpmorph.proofreading import proofread

TYPOS, LINES = 20, 40


def mistyped(form, letters, chance):
    """With a letter lost, doubled, replaced or transposed."""
    while True:
        at = chance.randrange(len(form))
        front, letter, back = form[:at], form[at], form[at + 1 :]
        slips = "", letter * 2, chance.choice(letters), None
        new = chance.choice(slips)
        typed = front + back[:1] + letter + back[1:] if new is None else front + new + back
        if typed != form and typed == typed.strip() and typed == clean(typed):
            return typed


def found_in(language):
    triples = list(ilpmorph.read(data_folder() / "tables" / f"{language}-train-medium.gz"))
    chance, planted = random.Random(0), {}
    letters = [letter for triple in triples for letter in triple.form if letter.isalpha()]
    for place in chance.sample([n for n, x in enumerate(triples) if len(x.form) > 1], TYPOS):
        right = triples[place]
        triples[place] = replace(right, form=mistyped(right.form, letters, chance))
        planted[triples[place]] = right.form
    hits = [x for x in proofread(triples)[:LINES] if x.triple in planted]
    return 100 * len(hits) / TYPOS, 100 * sum(x.expected == planted[x.triple] for x in hits) / TYPOS


if __name__ == "__main__":
    paths = sorted(data_folder().glob("tables/*-train-medium.gz"))
    languages = table_parser(__doc__, [x.name.partition("-train")[0] for x in paths]).parse_args()
    print_header("Language", f"In the first {LINES} lines", "With the right form")
    rows = []
    for (language,), row in in_parallel(found_in, [(x,) for x in languages.tables]):
        rows.append(row)
        print_row(language, *row)
    print_row(f"mean of {len(rows)}", *map(mean, zip(*rows, strict=True)))
