"""Lemmatising Slovene: words alone, a lexicon's help, and memory. Needs the extra `benchmarks`."""

import runpy
import tempfile
from functools import cache
from itertools import groupby
from pathlib import Path
from statistics import mean

from common import data_folder, print_header, print_row, table_parser
from rivals import cpu_timed, sentences_of
from speed import LEXICON, NOVEL, ROUNDS, command

import ilpmorph
from ilpmorph.export import export
from ilpmorph.support.workers import available_cores

TRAIN, DEV = "treebank/sl-train.conllu.gz", "treebank/sl-dev.conllu.gz"
WORDS_A_LINE = 15


@cache
def learned(*files):
    corpus = ilpmorph.read(*(data_folder() / file for file in files))
    return ilpmorph.induce(corpus, jobs=available_cores())


@cache
def novel():
    """Each word of '1984' has a triple for each of its readings."""
    return [form for form, _ in groupby(t.form for t in ilpmorph.read(data_folder() / NOVEL))]


def dev_words():
    return [word for sentence in sentences_of(data_folder() / DEV) for word in sentence]


def accuracy(lemmatize):
    words = dev_words()
    lemmas = lemmatize([word["form"] for word in words])
    return 100 * mean(word["lemma"] == lemma for word, lemma in zip(words, lemmas, strict=True))


def ours(context):
    model = ilpmorph.Model(learned(TRAIN).text)
    return lambda words: model.lemmatize(words, context=context)


def exported():
    with tempfile.TemporaryDirectory() as folder:
        [path] = export(learned(TRAIN), "python", Path(folder, "exported.py"))
        return runpy.run_path(str(path))["lemmatize"]


def lemmagen():
    from lemmagen3 import Lemmatizer

    lemmatize = Lemmatizer("sl").lemmatize
    return lambda words: list(map(lemmatize, words))


def simplemma():
    from simplemma import Lemmatizer

    lemmatize = Lemmatizer().lemmatize
    return lambda words: [lemmatize(word, "sl") for word in words]


def rate(make):
    """Each round starts with the model loaded, and no word remembered."""
    seconds = []
    for _ in range(ROUNDS):
        lemmatize = make()
        lemmatize(["ogrevanje"])
        seconds.append(cpu_timed(lemmatize, novel())[1])
    return len(novel()) / min(seconds)


def speed():
    systems = {
        "lemmagen3": lemmagen,
        "simplemma": simplemma,
        "ilpmorph, `context=False`": lambda: ours(False),
        "the exported module": exported,
        "ilpmorph": lambda: ours(True),
    }
    rates = {name: rate(make) for name, make in systems.items()}
    print_header(f"{len(novel()):,} words", "Words/s", "Share of lemmagen3's", "Accuracy")
    for name, make in systems.items():
        share = f"{rates[name] / rates['lemmagen3']:.2f}"
        print_row(name, f"{rates[name]:,.0f}", share, accuracy(make()))


def tags():
    words = dev_words()
    columns = {
        "Nothing": [],
        "UPOS": [w["upos"] for w in words],
        "XPOS": [w["xpos"] for w in words],
    }
    print_header("Given", "Accuracy")
    for name, given in columns.items():
        print_row(name, accuracy(lambda forms, given=given: learned(TRAIN).lemmatize(forms, given)))


def lexicon():
    alone, both = (accuracy(learned(*files).lemmatize) for files in ([TRAIN], [TRAIN, LEXICON]))
    print_header("Treebank", "With the lexicon", "Errors removed, %")
    print_row(alone, both, 100 * (both - alone) / (100 - alone))


def memory():
    """Each copy of the novel spells its words anew, so that no cache is spared."""
    words = (f"{'abcdefghijklmnop'[n]}{x}" if n else x for n in range(16) for x in novel())
    lines = [" ".join(its) + " .\n" for its in zip(*[words] * WORDS_A_LINE, strict=False)]
    print_header("`lemmatize`, words of plain text", "Seconds", "Peak MB")
    with tempfile.TemporaryDirectory() as folder:
        model, text, output = (Path(folder, name) for name in ("model.pl", "text", "output"))
        learned(TRAIN).save(model)
        for size in 100_000, 1_000_000:
            text.write_text("".join(lines[: size // (WORDS_A_LINE + 1)]), "utf-8")
            print_row(f"{size:,}", *command("lemmatize", model, text, "-o", output))


if __name__ == "__main__":
    tables = {table.__name__: table for table in (speed, tags, lexicon, memory)}
    for name in table_parser(__doc__, tables).parse_args().tables:
        tables[name]()
