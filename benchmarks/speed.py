"""The speed and memory tables of docs/results.md. Needs the extra `benchmarks`."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path
from zlib import crc32

import psutil
from common import data_folder, print_header, print_row, table_parser, timed

import ilpmorph
from ilpmorph.model import internals
from ilpmorph.support.workers import available_cores
from ilpmorph.tags.tagset import PAPER_ONLY, Tagset

NOVEL = "1984/sl.ces.gz"
LEXICON = "lexicon/wfl-sl.tbl.gz"
SWAHILI = "sigmorphon2023/swa.trn.gz", "sigmorphon2023/swa.dev.gz"
NOMINALS = "--parts", "1-3", "--only", ",".join(PAPER_ONLY)
HERE = Path(__file__).resolve().parent.parent
ROUNDS = 3
WORDS_A_TAG = 20


def command(*arguments, checkout=HERE):
    """The seconds that an ilpmorph command takes, and the peak megabytes of all its processes.

    `python -m` prefers the package in its working folder to the one installed.
    """
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [sys.executable, "-m", "ilpmorph", *arguments], cwd=checkout, stderr=subprocess.DEVNULL
    )
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.1)
    if process.returncode:
        sys.exit(f"failed: ilpmorph {' '.join(map(str, arguments))}")
    return time.perf_counter() - start, peak // 2**20


def learning(data, folder):
    entries = ilpmorph.read(data / LEXICON)
    tenth = (t for t in entries if crc32(t.lemma.encode()) % 10 == 0)
    lines = (f"{t.form}\t{t.lemma}\t{t.tag}\n" for t in tenth)
    (folder / "tenth.tbl").write_text("".join(lines), "utf-8")
    corpora = {
        "Slovene '1984', nouns and positive adjectives": (data / NOVEL, *NOMINALS),
        "Slovene '1984', all words": (data / NOVEL, "--parts", "1-3"),
        "A tenth of the Slovene lexicon's lemmas": (folder / "tenth.tbl",),
        "The whole lexicon": (data / LEXICON,),
    }
    print_header("`induce`, both directions", "Examples", "Seconds", "Peak MB")
    for title, arguments in corpora.items():
        cost = command("induce", *arguments, "-o", folder / "model.pl")
        heading = (folder / "model.pl").read_text("utf-8").partition(" examples")[0]
        print_row(title, heading.rpartition(" ")[2], *cost)


def against(data, folder, other):
    """The two checkouts take turns, so that a busy machine slows both."""
    if other is None:
        print("\nSkipped `against`: name another checkout with --checkout.")
        return
    corpora = {
        "Spanish, 1,000": (data / "conll2017/spanish-train-medium",),
        "Spanish, 10,000": (data / "conll2017/spanish-train-high",),
        "Swahili, 10,000": (data / SWAHILI[0], "--columns", "lemma,tag,form"),
        "Slovene '1984', nouns and positive adjectives": (data / NOVEL, *NOMINALS),
        "The whole lexicon": (data / LEXICON,),
    }
    print_header("`induce`, both directions", "Seconds", "Peak MB", "Other s", "Other MB", "Ratio")
    for title, corpus in corpora.items():
        arguments = "induce", *corpus, "-o", folder / "model.pl"
        ours, theirs = (command(*arguments, checkout=checkout) for checkout in (HERE, other))
        print_row(title, *ours, *theirs, f"{ours[0] / theirs[0]:.2f}")


def checkout_at(text):
    if not Path(text, "ilpmorph", "__main__.py").is_file():
        sys.exit(f"{text} is no checkout of ilpmorph")
    return Path(text)


def filter_seconds(model, goal, text):
    swipl = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", model]
    options = {"input": text.encode(), "stdout": subprocess.DEVNULL, "check": True}
    return min(timed(subprocess.run, swipl, **options)[1] for _ in range(ROUNDS))


def seconds_a_line(model, goal, lines):
    """Leaves out loading and the first answer."""
    whole, first = (filter_seconds(model, goal, "".join(its)) for its in (lines, lines[:1]))
    return (whole - first) / (len(lines) - 1)


def running(data, folder):
    train = list(ilpmorph.read(data / NOVEL, parts={1, 2, 3}))
    tags = set(filter(Tagset(only=PAPER_ONLY).selects, {triple.tag for triple in train}))
    entries = [triple for triple in ilpmorph.read(data / LEXICON) if triple.tag in tags]
    questions = {
        "synthesize": list({f"{t.lemma}\t{t.tag}\n": None for t in entries}),
        "analyze": list({f"{t.form}\t{t.tag}\n": None for t in entries[::20]}),
    }
    learners = {"default": {}, "prism: affixes alone": {"learner": "prism"}}
    print_header("Plain `swipl`", "First answer, s", "Synthesis, words/s", "Analysis, words/s")
    for title, options in learners.items():
        model = folder / "model.pl"
        ilpmorph.induce(train, only=PAPER_ONLY, jobs=available_cores(), **options).save(model)
        first = filter_seconds(model, "analyze", "golobu\tNcmsd\n")
        rates = (1 / seconds_a_line(model, goal, lines) for goal, lines in questions.items())
        print_row(title, f"{first:.2f}", *(f"{rate:,.0f}" for rate in rates))


def unseen(data, folder):
    """As many tags of each kind, on the same lemmas. A tag's first word pays for compiling it."""
    train, test = (list(ilpmorph.read(data / name)) for name in SWAHILI)
    model = ilpmorph.induce(train, jobs=available_cores())
    model.save(folder / "model.pl")
    tags = sorted({triple.tag for triple in test})
    known = [tag for tag in tags if internals(model).outline.concept_of(tag)]
    new = [tag for tag in tags if tag not in known]
    lemmas = sorted({triple.lemma for triple in test})
    print_header("Swahili, plain `swipl`", "Words a tag", "Known tag, µs", "Unseen, µs", "Ratio")
    for goal, words in product(("synthesize", "analyze"), (lemmas[:1], lemmas[:WORDS_A_TAG])):
        asked = (
            lines_for(model, goal, words, its[: min(len(known), len(new))]) for its in (known, new)
        )
        usual, other = (1e6 * seconds_a_line(folder / "model.pl", goal, its) for its in asked)
        print_row(goal, len(words), usual, other, f"{other / usual:.2f}")


def lines_for(model, goal, lemmas, tags):
    cells = list(product(lemmas, tags))
    words = model.synthesize_many(cells) if goal == "analyze" else [lemma for lemma, _ in cells]
    return [f"{word}\t{tag}\n" for word, (_, tag) in zip(words, cells, strict=True) if word]


if __name__ == "__main__":
    tables = {table.__name__: table for table in (learning, against, running, unseen)}
    parser = table_parser(__doc__, tables)
    parser.add_argument("--checkout", type=checkout_at, help="the other checkout, for `against`")
    options = parser.parse_args()
    tables["against"] = partial(against, other=options.checkout)
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.tables:
            tables[name](data_folder(), Path(scratch))
