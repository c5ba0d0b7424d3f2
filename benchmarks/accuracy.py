"""The accuracy tables of docs/results.md. Size counts a model's rules and entries."""

import time
from functools import partial
from statistics import mean

from baseline import baseline_accuracy
from common import data_folder, in_parallel, print_header, print_row, read, table_parser, timed

import ilpmorph
from ilpmorph.support.workers import available_cores
from ilpmorph.tags.tagset import DEFAULT_IGNORE, PAPER_IGNORE, PAPER_ONLY, Tagset

TREEBANKS = {"ro": "Romanian", "cs": "Czech", "et": "Estonian", "sl": "Slovene", "hr": "Croatian"}
# Each shared task's title, and the paths of its training and test files, with * for the language.
TASKS = {
    size: (f"CoNLL 2017 {size}", f"conll2017/*-train-{size}", "conll2017/*-dev")
    for size in ("low", "medium", "high")
} | {
    "2020": ("SIGMORPHON 2020", "sigmorphon2020/*.trn", "sigmorphon2020/*.dev"),
    "2023": ("SIGMORPHON 2023", "sigmorphon2023/*.trn.gz", "sigmorphon2023/*.dev.gz"),
}


def novel(language):
    return [read(f"1984/{language}.ces.gz", parts=parts) for parts in ({1, 2, 3}, {4})]


def past_tense():
    """The file has the most frequent verbs first."""
    verbs = read("pairs/en-past.tsv")
    return verbs[:500], verbs[500:]


def scores(train, test, **options):
    found = ilpmorph.evaluate(ilpmorph.induce(train, **options), test).scores
    return {direction: rows["all"] for direction, rows in found.items()}


def columns(no_lexicon):
    return ["Suffix baseline", "Default learner", "Unseen lemmas", *["--no-lexicon"] * no_lexicon]


def measure(train, test, no_lexicon, direction="both", only=()):
    """Each direction's accuracies for `columns`, the size, and CPU seconds to learn and test."""
    learned = partial(scores, train, test, direction=direction, only=only)
    start = time.process_time()
    default = learned()
    seconds = time.process_time() - start
    others = [learned(lexicon=False)] if no_lexicon else []
    tagset = Tagset.of(DEFAULT_IGNORE, only)
    accuracies = [
        [baseline_accuracy(train, test, d, tagset), score.accuracy, score.unseen_accuracy]
        + [other[d].accuracy for other in others]
        for d, score in default.items()
    ]
    return accuracies, default["syn"].clauses, seconds


def mean_text(figures):
    """A language whose test lemmas were all seen has no figure for unseen ones."""
    known = [x for x in figures if x is not None]
    return f"{mean(known):.2f}" if known else "-"


def print_directions(title, measured):
    """One grammar serves both directions, so it has one size."""
    accuracies, size, _ = measured
    cells = (" / ".join(mean_text([x]) for x in its) for its in zip(*accuracies, strict=True))
    print_row(title, *cells, size)


def paper(_no_lexicon):
    """FOIDL sees spelling alone, so here the default learner never has its lexicon."""
    slovene = {"ignore": PAPER_IGNORE, "only": PAPER_ONLY}
    english = {"ignore": ["type", "gender"], "only": ["N??p"]}
    settings = {
        "Slovene": (novel("sl"), {**slovene, "max_examples": 200}),
        "English plurals": (novel("en"), {**english, "max_examples": 200}),
        "English past tense": (past_tense(), {}),
    }
    learners = {"foidl": {"learner": "foidl"}, "default, --no-lexicon": {"lexicon": False}}
    size = "Size/rules"
    print_header("Data", "Learner", "Concepts", "Synthesis", size, "Analysis", size, "Seconds")
    for title, (split, options) in settings.items():
        for name, learner in learners.items():
            found, seconds = timed(scores, *split, **options, **learner, jobs=available_cores())
            cells = [(s.accuracy, f"{s.clauses}/{s.rules}") for s in found.values()]
            print_row(title, name, found["syn"].concepts, *cells[0], *cells[1], seconds)


def treebank(language):
    """Training and test words, and the patterns of the tags of nouns and adjectives."""
    train = "ro-train.tbl.gz" if language == "ro" else f"{language}-train.conllu.gz"
    files = train, f"{language}-dev.conllu.gz"
    only = ["NOUN*", "PROPN*", "ADJ*"] if language in ("cs", "et") else ["N*", "A*"]
    return *(read(f"treebank/{file}", comma_below=True) for file in files), only


def measure_text(language, no_lexicon):
    *split, only = (*novel("sl"), PAPER_ONLY) if language == "novel" else treebank(language)
    return measure(*split, no_lexicon, only=only)


def text(no_lexicon):
    print_header("Synthesis / analysis", *columns(no_lexicon), "Size")
    jobs = [(language, no_lexicon) for language in ("novel", *TREEBANKS)]
    reductions = []
    for (language, _), measured in in_parallel(measure_text, jobs):
        print_directions(TREEBANKS.get(language, "Slovene '1984'"), measured)
        if language in TREEBANKS:
            reductions += [100 * (ours - base) / (100 - base) for base, ours, *_ in measured[0]]
    fewer = f"{mean(reductions):.0f}% on average, {min(reductions):.0f}% at least"
    print(f"\nFewer errors than the baseline on the treebanks: {fewer}")


def pairs(no_lexicon):
    print_header("Synthesis / analysis", *columns(no_lexicon), "Size")
    title = "English past tense, the 500 most frequent"
    print_directions(title, measure(*past_tense(), no_lexicon))
    korean = read("korean/kor-train"), read("korean/kor-dev")
    print_directions("Korean", measure(*korean, no_lexicon))


def measure_task(language, files, no_lexicon):
    split = (read(file.replace("*", language)) for file in files)
    (accuracies,), size, seconds = measure(*split, no_lexicon, direction="syn")
    return *accuracies, size, seconds


def shared_task(title, files, no_lexicon):
    ending = files[0].partition("*")[2]
    languages = sorted(path.name.removesuffix(ending) for path in data_folder().glob(files[0]))
    print_header(title, *columns(no_lexicon), "Size", "CPU seconds")
    jobs, rows = [(language, files, no_lexicon) for language in languages], []
    for (language, *_), row in in_parallel(measure_task, jobs):
        print_row(language, *row)
        rows.append(row)
    print_row(f"mean of {len(rows)}", *map(mean_text, zip(*rows, strict=True)))
    print(f"\nSize in all: {sum(size for *_, size, _ in rows):,}")


if __name__ == "__main__":
    tables = {"paper": paper, "text": text, "pairs": pairs}
    tables |= {name: partial(shared_task, title, files) for name, (title, *files) in TASKS.items()}
    parser = table_parser(__doc__, tables)
    also = "also learn each model without the lexicon, which doubles the time"
    parser.add_argument("--no-lexicon", action="store_true", help=also)
    arguments = parser.parse_args()
    for name in arguments.tables:
        tables[name](arguments.no_lexicon)
