"""The commands that read corpora: convert, induce and evaluate."""

import json
import logging
import re
import time
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Option

import ilpmorph
from ilpmorph.cli.common import (
    Corpora,
    Jobs,
    ModelPath,
    Output,
    Reader,
    note,
    progress_bar,
    reads_corpora,
)
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.corpus.facts import fact_lines
from ilpmorph.learners import DEFAULT_LEARNER, LEARNERS
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model import internals
from ilpmorph.model.outline import DIRECTION_NAMES
from ilpmorph.rules.grammar import ENTRY, IRREGULAR
from ilpmorph.rules.program import CHOOSER
from ilpmorph.rules.spelling import Spelling
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import atomic_writer
from ilpmorph.support.phrases import counted
from ilpmorph.support.workers import available_cores
from ilpmorph.tags.tagset import DEFAULT_IGNORE, PAPER, Tagset
lazy from ilpmorph.teaching.relearning import relearned

Ignore = Annotated[str | None, Option(help="Attributes to ignore, or none; by default type.")]
Only = Annotated[str | None, Option(help="Tags or concepts to learn, like 'N*,A?p*'.")]
Paper = Annotated[
    bool, Option("--paper", help="The tags and attributes that the paper has for the language.")
]
Language = Annotated[
    str | None, Option(help="Whose MSD positions the tags have, like ru; by default recognised.")
]
Entities = Annotated[bool, Option("--entities", help="Write letters in ASCII, like ccaron.")]
Phonemes = Annotated[bool, Option("--phonemes", help="Letters are separated by spaces.")]
MaxExamples = Annotated[int | None, Option(min=1, help="Keep a concept's N most frequent.")]


def _tagset(ignore: str | None, only: str | None, paper: bool, language: str | None) -> Tagset:
    usual = (PAPER, PAPER) if paper else (DEFAULT_IGNORE, ())
    return Tagset.of(usual[0] if ignore is None else ignore, only or usual[1], language)


@reads_corpora
def convert(
    corpora: Corpora,
    output: Output,
    reader: Reader,
    entities: Entities = False,
    phonemes: Phonemes = False,
    max_examples: MaxExamples = None,
    ignore: Ignore = None,
    only: Only = None,
    paper: Paper = False,
    language: Language = None,
) -> None:
    """Write tagged words as syn_ and ana_ Prolog facts."""
    prepare_output(output, corpora)
    tagset = _tagset(ignore, only, paper, language)
    training = TrainingSet.of(reader.read(*corpora), tagset, max_examples)
    concepts = dict(sorted((c.name, triples) for c, triples in training.triples.items()))
    with atomic_writer(output) as stream:
        stream.writelines(
            line + "\n" for line in fact_lines(concepts, Spelling(entities, phonemes))
        )
    note(f"{output}: {sum(map(len, concepts.values())):,} examples of {len(concepts):,} concepts")


@reads_corpora
def induce(
    corpora: Corpora,
    output: Output,
    reader: Reader,
    learner: Annotated[str, Option(help=f"One of {', '.join(LEARNERS)}.")] = DEFAULT_LEARNER,
    direction: Annotated[str, Option(help="syn (lemma to form), ana, or both.")] = "both",
    max_examples: MaxExamples = None,
    background: Annotated[Path | None, Option(help="Your own predicates, with modes.")] = None,
    no_lexicon: Annotated[
        bool, Option("--no-lexicon", help="Let rules see the spelling of a word alone.")
    ] = False,
    no_chooser: Annotated[
        bool, Option("--no-chooser", help="Do not learn from sentences to lemmatise in context.")
    ] = False,
    entities: Entities = False,
    phonemes: Phonemes = False,
    ignore: Ignore = None,
    only: Only = None,
    paper: Paper = False,
    language: Language = None,
    settings: Annotated[
        list[str] | None, Option("--set", metavar="NAME=N", help="A setting of the learner.")
    ] = None,
    jobs: Jobs = None,
    keep: Annotated[
        Path | None,
        Option(metavar="OLD.pl", help="Keep this model's lessons, class names and hand edits."),
    ] = None,
) -> None:
    """Learn rules from tagged words, and write them as a Prolog program."""
    old = keep and ilpmorph.load(keep)
    prepare_output(output, [*corpora, *filter(None, [background])])
    tagset = _tagset(ignore, only, paper, language)
    logging.getLogger("ilpmorph").setLevel(logging.INFO)  # say what was understood
    start = time.monotonic()
    with progress_bar() as progress:
        learn = partial(
            ilpmorph.induce,
            learner=learner,
            direction=direction,
            max_examples=max_examples,
            ignore=tagset.ignore,
            only=tagset.only,
            language=language,
            background=background,
            lexicon=not no_lexicon,
            chooser=not no_chooser,
            entities=entities,
            phonemes=phonemes,
            settings=dict(map(_setting, settings or [])),
            jobs=jobs or available_cores(),
            progress=progress,
        )
        corpus = reader.read(*corpora)
        model = relearned(old, corpus, learn) if old else learn(corpus)
    model.save(output)
    chooser = ", a chooser for running text" * (f"\n{CHOOSER} " in model.text)
    note(f"{output}: {_size(model.text, learner)}{chooser}, {time.monotonic() - start:.1f} s")


def _size(text: str, learner: str) -> str:
    """Counted in the text, since loading a large model takes seconds."""

    def count(*names: str) -> int:
        return sum(text.count(f"\n{name}") for name in names)

    concepts = counted(count("ilp_concept("), "concept")
    if learner != DEFAULT_LEARNER:
        return f"{concepts}, {counted(count('syn_', 'ana_'), 'clause')}"
    classes = counted(count("inflection_class("), "class", "classes")
    changes = counted(count("stem_change("), "change")
    entries = counted(count(f"{ENTRY}(", "own_stem(", f"{IRREGULAR}("), "entry", "entries")
    return f"{concepts}, {classes}, {changes}, {entries}"


def _setting(text: str) -> tuple[str, int]:
    if not (match := re.fullmatch(r"([\w-]+)=(\d{1,9})", text)):
        raise IlpmorphError(f"cannot read the setting {text!r}; write it like min_coverage=3")
    return match[1].replace("-", "_"), int(match[2])


@reads_corpora
def evaluate(
    model: ModelPath,
    corpora: Corpora,
    reader: Reader,
    as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
    errors: Annotated[bool, Option("--errors", help="List the errors too.")] = False,
) -> None:
    """Score a model on tagged words."""
    rules = ilpmorph.load(model)
    result = ilpmorph.evaluate(rules, reader.read(*corpora))
    if not any(map(internals(rules).outline.has_tag, {case.tag for case in result.cases})):
        note(f"the model saw none of these tags, such as {result.cases[0].tag}; see --tag-from")
    if result.left_out:
        note(f"left out {result.left_out:,} words whose tags the model was not induced for")
    if as_json:
        listed = {"errors": [case._asdict() for case in result.errors]} if errors else {}
        print(json.dumps(result.as_json() | listed, indent=2, ensure_ascii=False))
        return
    print(result)
    if errors:
        print("\ndirection\ttag\tinput\texpected\tanswer")
        for c in result.errors:
            print(
                DIRECTION_NAMES[c.direction], c.tag, c.input, c.expected, c.answer or "", sep="\t"
            )
