"""The `paradigm` commands: the lemma and table of a word that the lexicon lacks."""

import json
import re
import sys
import time
import unicodedata
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from ilpmorph.cli.common import (
    Encoding,
    ModelPath,
    Output,
    Reader,
    SkipBad,
    note,
    progress_bar,
    reads_corpora,
)
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.cli.stdin import question_batches
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.tags.msd import is_msd
lazy from ilpmorph.paradigms import (
    ParadigmModel,
    Prediction,
    count_words,
    load_paradigms,
    train_paradigms,
)
lazy from ilpmorph.paradigms.report import merits_table

_NAMED = 3

Lexicons = Annotated[list[Path], Argument(metavar="LEXICON...", help="Whole inflection tables.")]


def add_to(root: typer.Typer) -> None:
    """Register the `paradigm` group."""
    app = typer.Typer(help="Predict the lemma and table of unknown words.", no_args_is_help=True)
    for command in train, predict, evaluate, features, export:
        app.command()(command)
    root.add_typer(app, name="paradigm")


@reads_corpora
def train(
    lexicons: Lexicons,
    output: Output,
    reader: Reader,
    frequencies: Annotated[Path | None, Option(help="A frequency list, or any text.")] = None,
    method: Annotated[str, Option(help="rank, or the paper's svm.")] = "rank",
    features: Annotated[
        str | None, Option(help="The SVM's: all, string, corpus, ig, gr, relief, cfs or css.")
    ] = None,
    letters: Annotated[
        list[str] | None,
        Option(metavar="CLASS=A,B", help="The vowels, palatals or velars; by default induced."),
    ] = None,
) -> None:
    """Induce paradigms from a lexicon, and learn to choose among them."""
    prepare_output(output, [*lexicons, *filter(None, [frequencies])])
    start = time.monotonic()
    counts = None
    if frequencies:
        counts = count_words(frequencies, encoding=reader.encoding, skip_bad=reader.skip_bad)
    with progress_bar() as progress:
        model = train_paradigms(
            reader.read(*lexicons),
            counts,
            method=method,
            features=features,
            letters=dict(map(_letter_class, letters or [])),
            progress=progress,
        )
    model.save(output)
    note("; ".join(f"{name}: {' '.join(each) or 'none'}" for name, each in model.letters.items()))
    note(
        f"{output}: {sum(model.paradigms.values()):,} lemmas, {len(model.paradigms):,} paradigms, "
        f"{len(counts or ()):,} counted forms, {time.monotonic() - start:.1f} s"
    )


def _letter_class(text: str) -> tuple[str, list[str]]:
    # Composed first, so that an accent typed after its letter is not taken for a letter.
    name, equals, members = unicodedata.normalize("NFC", text).partition("=")
    parts = re.split(r"[,;\s]+", members.strip())
    letters = list(filter(None, parts) if len(parts) > 1 else parts[0])
    if not equals or "=" in members or not all(map(_starts_with_letter, letters)):
        raise IlpmorphError(f"cannot read the letters {text!r}; write them like velars=k,g,h")
    return name.strip(), letters


def _starts_with_letter(text: str) -> bool:
    return unicodedata.category(text[0])[0] in "LM"  # many scripts write vowels as marks


def predict(
    model: ModelPath,
    words: Annotated[
        list[str] | None, Argument(metavar="[WORD]...", help="By default, one a line on stdin.")
    ] = None,
    top: Annotated[int | None, Option(min=1, help="Give the N best entries.")] = None,
    table: Annotated[bool, Option("--table", help="Give the best entry's whole table.")] = False,
    text: Annotated[
        Path | None, Option(help="Propose entries for this text's unknown words, as a lexicon.")
    ] = None,
    encoding: Encoding = None,
    skip_bad: SkipBad = False,
) -> None:
    """Give each word's lemma, paradigm and score."""
    if text and words:
        raise IlpmorphError("give either words or --text")
    if not text and (encoding or skip_bad):
        raise IlpmorphError("--encoding and --skip-bad apply to --text; words are read as UTF-8")
    if table and not text and (top or 1) > 1:
        raise IlpmorphError("--table gives the best entry alone; leave out --top")
    loaded = load_paradigms(model)
    if text:
        _propose(loaded, count_words(text, encoding=encoding, skip_bad=skip_bad), top)
        return
    asked = ([word for word, _ in batch] for batch in question_batches())
    for batch in [words] if words else asked:
        _answer(loaded, batch, top or 1, table)


def _answer(model: ParadigmModel, words: list[str], top: int, table: bool) -> None:
    ranked = iter(model.predict_many(filter(None, words), top))
    for word in words:
        print("\n".join(_lines(model, next(ranked) if word else [], table)) or f"{word}\t\t\t")
    sys.stdout.flush()
    if known := [f"{w} ({found[0][0]})" for w in words if w and (found := model.look_up(w))]:
        more = f" and {len(known) - _NAMED:,} more" if len(known) > _NAMED else ""
        listed = ", ".join(known[:_NAMED]) + more
        note(f"in the lexicon already, though a homograph may rank higher: {listed}")


def _lines(model: ParadigmModel, ranked: list[Prediction], table: bool) -> Iterator[str]:
    for word, lemma, paradigm, score in ranked:
        if table:
            yield from (f"{word}\t{f}\t{lemma}\t{tag}" for f, tag in model.wfs(lemma, paradigm))
        else:
            yield f"{word}\t{lemma}\t{paradigm}\t{score:.4f}"


def _propose(model: ParadigmModel, counts: dict[str, int], most: int | None) -> None:
    entries = 0
    for word, lemma, paradigm, score in islice(model.propose(counts), most):
        cells = model.wfs(lemma, paradigm)
        if not entries and not all(is_msd(tag) and len(tag) > 1 for _, tag in cells):
            print("form\tlemma\ttag")  # other tags would suggest UniMorph's order of columns
        print(f"# {counts[word]} × {word}: {lemma}, like {paradigm}, {score:.4f}")
        print("\n".join(f"{form}\t{lemma}\t{tag}" for form, tag in cells))
        entries += 1
    note(f"proposed {entries:,} entries; the text has {len(counts):,} distinct words")


@reads_corpora
def evaluate(
    model: ModelPath,
    lexicons: Lexicons,
    reader: Reader,
    subsets: Annotated[
        bool, Option("--subsets", help="Also train and score the paper's eight SVMs.")
    ] = False,
    as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
) -> None:
    """Score a model on the tables of other lemmas."""
    loaded = load_paradigms(model)
    with progress_bar() as progress:
        result = loaded.evaluate(reader.read(*lexicons), subsets=subsets, progress=progress)
    if result.unattested:
        note(f"left out {result.unattested:,} lemmas with no form in the frequency list")
    if result.in_training:
        note(f"the model was trained on {result.in_training:,} of these lemmas, which flatters it")
    print(json.dumps(result.as_json(), indent=2, ensure_ascii=False) if as_json else result)


def features(model: ModelPath) -> None:
    """Weigh the paper's features on the model's lexicon."""
    print(merits_table(load_paradigms(model).feature_analysis()))


def export(model: ModelPath, output: Output) -> None:
    """Write the grammar and the lexicon as a Prolog program."""
    prepare_output(output, [model])
    load_paradigms(model).export(output)
