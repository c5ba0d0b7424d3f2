"""Looking words up: analysis against synthesis, `parse` against pymorphy3, and the grammar's
lemmas against the chooser's.

Times are processor seconds. No word is asked twice, and no form was in training.
Needs the extra `benchmarks`.
"""

import random
import subprocess
import tempfile
import time
from functools import cache
from operator import attrgetter
from pathlib import Path
from statistics import mean

from common import data_folder, print_header, print_row, print_with_models, read
from rivals import TREEBANKS, cpu_timed

import ilpmorph
from ilpmorph.model import internals, lemmatizer_of
from ilpmorph.tags.tagset import PAPER_ONLY

TITLES = {"novel": "Slovene '1984'", "czech": "Czech `medium`", "russian": "Russian `medium`"}
MOST_WORDS = 40_000
PIECES = 5
TIMED_FILTER = (
    "open('{file}', read, In), set_stream(In, alias(user_input)), Start is cputime, {goal}, "
    "Seconds is cputime - Start, writeln(user_error, Seconds)"
)


@cache
def training(name):
    if name == "novel":
        return read("1984/sl.ces.gz", parts={1, 2, 3})
    return read(f"conll2017/{name}-train-medium")


@cache
def model_file(name, folder):
    """A model that is in the folder already is not learned again."""
    if not (path := folder / f"{name}.pl").exists():
        ilpmorph.induce(training(name), only=PAPER_ONLY if name == "novel" else ()).save(path)
    return path


@cache
def new_words(name, folder):
    """Real words, shuffled: those of the Slovene lexicon, or of the `high` training set."""
    outline = internals(ilpmorph.load(model_file(name, folder))).outline
    tags = {tag for tags in outline.concepts.values() for tag in tags}
    seen = {triple.form for triple in training(name)}
    source = "lexicon/wfl-sl.tbl.gz" if name == "novel" else f"conll2017/{name}-train-high"
    triples = [t for t in read(source) if t.tag in tags and t.form not in seen]
    random.Random(0).shuffle(triples)
    return list({triple.form: triple for triple in triples}.values())[:MOST_WORDS]


def microseconds(ask, questions):
    """A word of the first half, which pays for the index, and of the second. That is timed in
    pieces, and the quickest counts, since other work on the machine only ever adds."""

    def timed(some):
        start = time.process_time()
        ask(some)
        return 1e6 * (time.process_time() - start) / len(some)

    half = len(questions) // 2
    return timed(questions[:half]), min(timed(questions[half + n :: PIECES]) for n in range(PIECES))


def swipl_microseconds(path, goal, questions):
    """The same two figures for the filter, which reads one file after another."""
    half = len(questions) // 2
    parts = [questions[:half], *(questions[half + n :: PIECES] for n in range(PIECES))]
    with tempfile.TemporaryDirectory() as folder:
        goals = []
        for number, part in enumerate(parts):
            file = Path(folder, str(number))
            file.write_text("".join(f"{word}\t{tag}\n" for word, tag in part), "utf-8")
            goals += "-g", TIMED_FILTER.format(file=file, goal=goal)
        swipl = ["swipl", "-q", "-f", "none", *goals, "-t", "halt", path]
        seconds = subprocess.run(swipl, capture_output=True, check=True).stderr.split()
    first, *later = (1e6 * float(x) / len(part) for x, part in zip(seconds, parts, strict=True))
    return first, min(later)


def questions(words):
    return list({(t.lemma, t.tag): None for t in words}), [(t.form, t.tag) for t in words]


def tagged(folder):
    columns = "Words", "Synthesis, µs", "Analysis, µs", "Ratio", "Ratio in the first half"
    print_header("With a tag", "In", *columns)
    for name in "novel", "czech":
        path, (syn, ana) = model_file(name, folder), questions(new_words(name, folder))
        model = ilpmorph.load(path)
        times = {
            "Python": (
                microseconds(model.synthesize_many, syn),
                microseconds(model.analyze_many, ana),
            ),
            "`swipl`": (
                swipl_microseconds(path, "synthesize", syn),
                swipl_microseconds(path, "analyze", ana),
            ),
        }
        for engine, (there, back) in times.items():
            ratios = back[1] / there[1], back[0] / there[0]
            print_row(TITLES[name], engine, len(ana), there[1], back[1], *ratios)


def parse(folder):
    import pymorphy3

    print_header("Without a tag", "Words", "µs", "In the first half", "Times synthesis")
    for name, title in TITLES.items():
        model, words = ilpmorph.load(model_file(name, folder)), new_words(name, folder)
        forms = [triple.form for triple in words]
        first, later = microseconds(model.parse_many, forms)
        synthesis = microseconds(model.synthesize_many, questions(words)[0])[1]
        print_row(title, len(forms), later, first, later / synthesis)
    peer = pymorphy3.MorphAnalyzer()
    first, later = microseconds(lambda some: list(map(peer.parse, some)), forms)
    print_row("pymorphy3, the same Russian words", len(forms), later, first, None)


def first_reading(folder):
    print_header("First reading", "Right", "`parse`", "`readings`")
    for name, title in TITLES.items():
        model, words = ilpmorph.load(model_file(name, folder)), new_words(name, folder)[:2000]
        answers = (
            model.parse_many(t.form for t in words),
            [model.readings(t.form, top=1) for t in words],
        )
        for what, names in {"lemma": ["lemma"], "lemma and tag": ["lemma", "tag"]}.items():
            part = attrgetter(*names)
            pairs = (zip(found, words, strict=True) for found in answers)
            right = ([bool(x) and part(x[0]) == part(t) for x, t in some] for some in pairs)
            print_row(title, what, *(100 * mean(marks) for marks in right))


def readings(folder):
    print_header("All readings, in `swipl`", "Words", "ms", "In the first half")
    for name in "novel", "czech":
        asked = [(triple.form, "") for triple in new_words(name, folder)[:2000]]
        first, later = swipl_microseconds(model_file(name, folder), "analyze", asked)
        print_row(TITLES[name], len(asked), later / 1000, first / 1000)


def candidates(folder):
    """Why the chooser keeps its own rewrites: how often a new word's lemma is a candidate."""
    print_header("Candidates", "The chooser's, %", "The grammar's, %", "The grammar's, µs")
    for title, name in TREEBANKS.items():
        if not (path := folder / f"{name}.pl").exists():
            ilpmorph.induce(ilpmorph.read(data_folder() / f"ud/{name}-train.conllu.gz")).save(path)
        model = ilpmorph.load(path)
        lexicon = lemmatizer_of(model).chooser.lexicon
        small = lexicon.vocabulary.small
        pairs = {(small(t.form), small(t.lemma)) for t in read(f"ud/{name}-dev.conllu.gz")}
        forms, lemmas = zip(*sorted(x for x in pairs if x[0] not in lexicon.forms), strict=True)
        own = [set(map(small, x.word.lemmas)) for x in lemmatizer_of(model).weighed(zip(forms))]
        model.parse("warm-up")
        parses, seconds = cpu_timed(model.parse_many, forms)
        ruled = [
            {form, *(small(x.lemma) for x in p)} for form, p in zip(forms, parses, strict=True)
        ]
        shares = (
            100 * mean(map(set.__contains__, found, lemmas, strict=True)) for found in (own, ruled)
        )
        print_row(title, *shares, round(1e6 * seconds / len(forms)))


if __name__ == "__main__":
    print_with_models(__doc__, tagged, parse, first_reading, readings, candidates)
