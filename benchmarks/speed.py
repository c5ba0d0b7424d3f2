"""The speed and memory tables of docs/results.md. Needs the extra `benchmarks`.

python benchmarks/speed.py [learning] [running] [memory]     by default all
"""

import gzip
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import groupby
from pathlib import Path
from zlib import crc32

import psutil
from common import data_folder, print_header, print_row, timed

import ilpmorph
from ilpmorph.model import internals
from ilpmorph.support.workers import available_cores
from ilpmorph.tags.tagset import PAPER_ONLY, Tagset

NOVEL = "1984/sl.ces.gz"
LEXICON = "lexicon/wfl-sl.tbl.gz"
ROUNDS = 3


def command(*arguments):
    """The seconds that an ilpmorph command takes, and the peak megabytes of all its processes."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [sys.executable, "-m", "ilpmorph", *arguments], stderr=subprocess.DEVNULL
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
    novel = data / NOVEL, "--parts", "1-3"
    corpora = {
        "Slovene '1984', nouns and positive adjectives": (*novel, "--only", ",".join(PAPER_ONLY)),
        "Slovene '1984', all words": novel,
        "A tenth of the Slovene lexicon's lemmas": (folder / "tenth.tbl",),
        "The whole lexicon": (data / LEXICON,),
    }
    print_header("`induce`, both directions", "Examples", "Seconds", "Peak MB")
    for title, arguments in corpora.items():
        cost = command("induce", *arguments, "-o", folder / "model.pl")
        heading = (folder / "model.pl").read_text("utf-8").partition(" examples")[0]
        print_row(title, heading.rpartition(" ")[2], *cost)


def filter_seconds(model, goal, text):
    swipl = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", model]
    options = {"input": text.encode(), "stdout": subprocess.DEVNULL, "check": True}
    return min(timed(subprocess.run, swipl, **options)[1] for _ in range(ROUNDS))


def running(data, folder):
    train = list(ilpmorph.read(data / NOVEL, parts={1, 2, 3}))
    in_plain_swipl(train, data, folder)
    beside_lemmagen(train, data)


def in_plain_swipl(train, data, folder):
    tags = set(filter(Tagset(only=PAPER_ONLY).selects, {triple.tag for triple in train}))
    entries = [triple for triple in ilpmorph.read(data / LEXICON) if triple.tag in tags]
    questions = {
        "synthesize": list({f"{t.lemma}\t{t.tag}\n": None for t in entries}),
        "analyze": list({f"{t.form}\t{t.tag}\n": None for t in entries}),
    }
    learners = {"default": {}, "default, `--no-lexicon`": {"lexicon": False}}
    learners["prism: affixes alone"] = {"learner": "prism"}
    print_header("Plain `swipl`", "First answer, s", "Synthesis, words/s", "Analysis, words/s")
    for title, options in learners.items():
        model = folder / "model.pl"
        ilpmorph.induce(train, only=PAPER_ONLY, jobs=available_cores(), **options).save(model)
        first = filter_seconds(model, "analyze", "golobu\tNcmsd\n")
        rates = (
            len(lines) / (filter_seconds(model, goal, "".join(lines)) - first)
            for goal, lines in questions.items()
        )
        print_row(title, f"{first:.2f}", *(f"{rate:,.0f}" for rate in rates))


def beside_lemmagen(train, data):
    """Each token of the novel with its first reading. A round starts with nothing remembered."""
    from lemmagen3 import Lemmatizer

    readings = groupby(ilpmorph.read(data / NOVEL), key=lambda triple: triple.form)
    tokens = [(form, next(its).tag) for form, its in readings]
    model = ilpmorph.induce(train, direction="ana", jobs=available_cores())
    model.analyze_many(("xx", tag) for tag in {tag for _, tag in tokens})  # builds the index
    lemmatize = Lemmatizer("sl").lemmatize
    ours, theirs = [], []
    for _ in range(ROUNDS):
        internals(model).forget_answers()
        ours.append(timed(model.analyze_many, tokens)[1])
        theirs.append(timed(lambda: [lemmatize(form) for form, _ in tokens])[1])
    print_header(f"{len(tokens):,} tokens", "Words/s", "Share of lemmagen3's speed")
    for title, seconds in ("lemmagen3", min(theirs)), ("`Model.analyze_many`", min(ours)):
        print_row(title, f"{len(tokens) / seconds:,.0f}", f"{min(theirs) / seconds:.2f}")


def memory(data, folder):
    model, text = folder / "model.pl", folder / "text.conllu"
    command("induce", data / "treebank/sl-train.conllu.gz", "--direction", "ana", "-o", model)
    treebank = gzip.decompress((data / "treebank/sl-train.conllu.gz").read_bytes())
    print_header("`lemmatize`, lines", "Seconds", "Peak MB")
    for copies in 1, 10:
        text.write_bytes(treebank * copies)
        lines = copies * treebank.count(b"\n")
        print_row(f"{lines:,}", *command("lemmatize", model, text, "-o", folder / "out.conllu"))


if __name__ == "__main__":
    tables = {"learning": learning, "running": running, "memory": memory}
    if not tables.keys() >= set(sys.argv[1:]):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or tables:
            tables[name](data_folder(), Path(scratch))
