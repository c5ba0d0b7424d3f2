"""The accuracy tables of docs/results.md.

python benchmarks/accuracy.py [paper] [text] [pairs] [low] [medium] [high]     by default all
"""

import random
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from statistics import mean

from baseline import baseline_accuracy
from common import data_folder, print_header, print_row, timed

import ilpmorph
from ilpmorph.support.workers import available_cores
from ilpmorph.tags.tagset import DEFAULT_IGNORE, PAPER_IGNORE, PAPER_ONLY, Tagset

COLUMNS = ("Suffix baseline", "Default learner", "Unseen lemmas", "--no-lexicon", "Clauses")
TREEBANKS = {"ro": "Romanian", "cs": "Czech", "et": "Estonian", "sl": "Slovene", "hr": "Croatian"}
RANDOM_SPLITS = 10


def read(name, **options):
    return list(ilpmorph.read(data_folder() / name, **options))


def novel(language):
    return [read(f"1984/{language}.ces.gz", parts=parts) for parts in ({1, 2, 3}, {4})]


def past_tense(seed=None):
    """The file has the most frequent verbs first."""
    verbs = read("pairs/en-past.tsv")
    if seed is not None:
        random.Random(seed).shuffle(verbs)
    return verbs[:500], verbs[500:]


def scores(train, test, **options):
    found = ilpmorph.evaluate(ilpmorph.induce(train, **options), test).scores
    return {direction: rows["all"] for direction, rows in found.items()}


def measure(train, test, direction="both", only=()):
    """For each direction, the figures of COLUMNS and the CPU seconds of learning and testing."""
    start = time.process_time()
    default = scores(train, test, direction=direction, only=only)
    seconds = time.process_time() - start
    plain = scores(train, test, direction=direction, only=only, lexicon=False)
    tagset = Tagset.of(DEFAULT_IGNORE, only)
    return [
        (baseline_accuracy(train, test, d, tagset), score.accuracy, score.unseen_accuracy)
        + (plain[d].accuracy, score.clauses, seconds)
        for d, score in default.items()
    ]


def means(rows):
    """A language whose test lemmas were all seen has no figure for unseen ones."""
    return [mean(x for x in column if x is not None) for column in zip(*rows, strict=True)]


def print_directions(title, directions):
    columns = list(zip(*directions, strict=True))
    accuracies = (" / ".join(f"{x:.2f}" for x in column) for column in columns[:4])
    print_row(title, *accuracies, " / ".join(f"{x:.0f}" for x in columns[4]))


def in_parallel(function, items):
    with ProcessPoolExecutor(available_cores(), get_context("spawn")) as pool:
        yield from zip(items, pool.map(function, items), strict=True)


def paper():
    slovene = {"ignore": PAPER_IGNORE, "only": PAPER_ONLY}
    english = {"ignore": ["type", "gender"], "only": ["N??p"]}
    settings = {
        "Slovene": (novel("sl"), {**slovene, "max_examples": 200}),
        "English plurals": (novel("en"), {**english, "max_examples": 200}),
        "English past tense": (past_tense(), {}),
    }
    learners = {"foidl": {"learner": "foidl"}, "default, --no-lexicon": {"lexicon": False}}
    print_header(
        "Data", "Learner", "Concepts", "Synthesis", "Rules", "Analysis", "Rules", "Seconds"
    )
    for title, (split, options) in settings.items():
        for name, learner in learners.items():
            found, seconds = timed(scores, *split, **options, **learner, jobs=available_cores())
            cells = [(s.accuracy, f"{s.clauses}/{s.generalisations}") for s in found.values()]
            print_row(title, name, found["syn"].concepts, *cells[0], *cells[1], seconds)


def measure_text(language):
    if language == "novel":
        return measure(*novel("sl"), only=PAPER_ONLY)
    train = "ro-train.tbl.gz" if language == "ro" else f"{language}-train.conllu.gz"
    files = train, f"{language}-dev.conllu.gz"
    only = ["NOUN*", "PROPN*", "ADJ*"] if language in ("cs", "et") else ["N*", "A*"]
    return measure(*(read(f"treebank/{file}", comma_below=True) for file in files), only=only)


def text():
    print_header("Synthesis / analysis", *COLUMNS)
    reductions = []
    for language, directions in in_parallel(measure_text, ["novel", *TREEBANKS]):
        print_directions(TREEBANKS.get(language, "Slovene '1984'"), directions)
        if language in TREEBANKS:
            reductions += [100 * (ours - base) / (100 - base) for base, ours, *_ in directions]
    fewer = f"{mean(reductions):.0f}% on average, {min(reductions):.0f}% at least"
    print(f"\nFewer errors than the baseline on the treebanks: {fewer}")


def pairs():
    print_header("Synthesis / analysis", *COLUMNS)
    print_directions("English past tense, the 500 most frequent", measure(*past_tense()))
    splits = [measure(*past_tense(seed)) for seed in range(RANDOM_SPLITS)]
    print_directions("The same, 500 at random", map(means, zip(*splits, strict=True)))
    print_directions("Korean", measure(read("korean/kor-train"), read("korean/kor-dev")))


def measure_conll(size, language):
    files = (f"conll2017/{language}-{part}" for part in (f"train-{size}", "dev"))
    return measure(*map(read, files), direction="syn")[0]


def conll(size):
    files = sorted(data_folder().glob(f"conll2017/*-train-{size}"))
    languages = [file.name.removesuffix(f"-train-{size}") for file in files]
    print_header(f"CoNLL 2017 {size}", *COLUMNS, "CPU seconds")
    rows = []
    for language, row in in_parallel(partial(measure_conll, size), languages):
        print_row(language, *row)
        rows.append(row)
    print_row(f"mean of {len(rows)}", *(f"{x:.2f}" for x in means(rows)))


if __name__ == "__main__":
    tables = {"paper": paper, "text": text, "pairs": pairs}
    tables |= {size: partial(conll, size) for size in ("low", "medium", "high")}
    if not tables.keys() >= set(sys.argv[1:]):
        sys.exit(__doc__)
    for name in sys.argv[1:] or tables:
        tables[name]()
