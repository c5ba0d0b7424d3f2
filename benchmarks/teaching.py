"""What lessons mend and break, what chosen questions are worth, and how long a lesson takes."""

import hashlib
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path
from statistics import mean, median

from common import data_folder, print_header, print_row, table_parser

import ilpmorph
from ilpmorph.model import internals
from ilpmorph.tags.tagset import PAPER_ONLY
from ilpmorph.teaching.questions import questions
from ilpmorph.web.desk import Desk

TAUGHT = "arabic czech finnish french german hungarian polish russian spanish turkish"
ASKED = "catalan estonian hebrew latin slovak"
FIRST_WORDS, CHOSEN, RANDOM = 20, 200, 300
TIMED_LESSONS = 20


def read(language, part):
    return list(ilpmorph.read(data_folder() / "conll2017" / f"{language}-{part}"))


def forms(model, triples):
    return model.synthesize_many((triple.lemma, triple.tag) for triple in triples)


def mistakes(model, triples):
    return [x for x, form in zip(triples, forms(model, triples), strict=True) if form != x.form]


def held_out(train, others):
    """By lemma and tag, the triples whose cell is not in `train`."""
    seen, tables = {(triple.lemma, triple.tag) for triple in train}, defaultdict(dict)
    for triple in others:
        if (triple.lemma, triple.tag) not in seen:
            tables[triple.lemma].setdefault(triple.tag, triple)
    return tables


def effects(model, train, dev, high):
    """Each wrong dev form is taught to the model as it was learned."""
    tables, counts, trained = held_out(train, dev + high), Counter(), forms(model, train)
    for lesson in mistakes(model, dev):
        taught = ilpmorph.teach(model, [lesson]).model
        assert forms(taught, [lesson]) == [internals(model).outline.respelled(lesson.form)]
        counts["lessons"] += 1
        counts["changed"] += sum(
            old != new and (x.lemma, x.tag) != (lesson.lemma, lesson.tag)
            for x, old, new in zip(train, trained, forms(taught, train), strict=True)
        )
        others = [x for tag, x in tables[lesson.lemma].items() if tag != lesson.tag]
        before, after = (set(mistakes(its, others)) for its in (model, taught))
        counts.update(wrong=len(before), mended=len(before - after), broken=len(after - before))
        counts["mended in dev"] += len((before - after).intersection(dev))
        counts["broken in dev"] += len((after - before).intersection(dev))
    return counts


def lessons(options):
    columns = ["lessons", "changed", "wrong", "mended", "broken", "mended in dev", "broken in dev"]
    first = "CoNLL medium", "Lessons", "Training forms changed", "Other forms wrong"
    print_header(*first, *map(str.capitalize, columns[3:]))
    total = Counter()
    for language in options.languages or TAUGHT.split():
        train, dev, high = (read(language, x) for x in ("train-medium", "dev", "train-high"))
        counts = effects(learned(train, options.models), train, dev, high)
        total.update(counts)
        print_row(language, *(counts[name] for name in columns))
    print_row("all", *(total[name] for name in columns))


def learned(examples, folder, **options):
    """A model in `folder` is known by its examples, so empty it when the learner changes."""
    if not folder:
        return ilpmorph.induce(examples, **options)
    name = hashlib.sha256(repr(examples).encode()).hexdigest()[:16]
    if not (path := folder / f"{name}.pl").exists():
        ilpmorph.induce(examples, **options).save(path)
    return ilpmorph.load(path)


def interviewed(first, informant, folder):
    asked = questions(learned(first, folder), CHOSEN, list(informant))
    return first + [informant[question.lemma, question.tag] for question in asked]


def asking(options):
    """The informant knows the 10,000 forms of `high`, and can be asked for any of their cells."""
    print_header("Dev accuracy", f"{CHOSEN} random", f"{RANDOM} random", f"{CHOSEN} chosen")
    rows = []
    for language in options.languages or ASKED.split():
        high, dev, runs = read(language, "train-high"), read(language, "dev"), []
        informant = {(triple.lemma, triple.tag): triple for triple in high}
        for seed in range(options.seeds):
            drawn = random.Random(seed).sample(list(informant.values()), FIRST_WORDS + RANDOM)
            chosen = interviewed(drawn[:FIRST_WORDS], informant, options.models)
            sets = drawn[: FIRST_WORDS + CHOSEN], drawn, chosen
            models = (learned(examples, options.models) for examples in sets)
            runs.append([100 - 100 * len(mistakes(model, dev)) / len(dev) for model in models])
        rows.append([mean(column) for column in zip(*runs, strict=True)])
        print_row(language, *rows[-1])
    print_row("mean", *(mean(column) for column in zip(*rows, strict=True)))


def speed(options):
    """Wrong forms of the Appendix are taught one after another."""
    novel = data_folder() / "1984" / "sl.ces.gz"
    train = list(ilpmorph.read(novel, parts={1, 2, 3}))
    model = learned(train, options.models, only=PAPER_ONLY)
    test = [x for x in ilpmorph.read(novel, parts={4}) if x.tag[0] == "N" or x.tag[0:3:2] == "Ap"]
    wrong = list({x.lemma: x for x in mistakes(model, test)}.values())[:TIMED_LESSONS]
    print_header("CPU seconds for a lesson, '1984'", "Median", "Most")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.pl")
        for name, way in ("On the page", on_the_page), ("As a command", as_commands):
            model.save(path)
            seconds = list(way(path, wrong))
            print_row(name, f"{median(seconds):.2f}", f"{max(seconds):.2f}")


def cpu_seconds(function, *arguments, **options):
    """Those of this process and of the commands that it runs."""
    start = sum(os.times()[:4])
    function(*arguments, **options)
    return sum(os.times()[:4]) - start


def on_the_page(path, wrong):
    """What the server does from a correction to the answer that shows its effect. The user has
    looked the lemma up before, and accepts the lesson afterwards."""
    desk = Desk(path)
    for lesson in wrong:
        desk.view().table(lesson.lemma)
        tried = desk.version, lesson, partial(ilpmorph.teach, examples=[lesson])
        yield cpu_seconds(desk.lesson, *tried, save=False)
        desk.lesson(*tried, save=True)


def as_commands(path, wrong):
    for x in wrong:
        command = [sys.executable, "-m", "ilpmorph", "teach", path, x.lemma, x.tag, x.form]
        yield cpu_seconds(subprocess.run, command, check=True, capture_output=True)


TABLES = {"lessons": lessons, "questions": asking, "speed": speed}

if __name__ == "__main__":
    parser = table_parser(__doc__, TABLES)
    parser.add_argument("--languages", nargs="+", help="those of CoNLL 2017 to use instead")
    parser.add_argument("--seeds", type=int, default=2, help="interviews for each language")
    parser.add_argument("--models", type=Path, help="a folder that keeps the learned models")
    arguments = parser.parse_args()
    for table in arguments.tables:
        TABLES[table](arguments)
