"""The commands that put a model to work: synthesize, analyze, lemmatize and explain."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ilpmorph.cli.common import Encoding, ModelPath, SkipBad, as_utf8, note
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.cli.stdin import question_batches
from ilpmorph.corpus import read_lemmas
from ilpmorph.model import Model, Reading, internals, lemmatizer_of, load
from ilpmorph.model.choices import explain_choice
from ilpmorph.model.dictionary import Dictionary
from ilpmorph.model.loaded import Question, clean_or_empty
from ilpmorph.model.marks import Marks
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import atomic_writer
lazy from ilpmorph.book.glossing import Glosser
lazy from ilpmorph.text import stretches
lazy from ilpmorph.text.arriving import open_text
lazy from ilpmorph.text.options import Options

Tag = Annotated[str | None, Argument(help="A tag, as the corpus writes it.")]
Tagged = Callable[[list[Question]], list[str | None]]
Untagged = Callable[[str], list[tuple[str, str]]]


def synthesize(
    model: ModelPath, lemma: Annotated[str | None, Argument()] = None, tag: Tag = None
) -> None:
    """Inflect a lemma; without a tag, print its whole table.

    Without a lemma, read lines of lemma and tag from standard input.
    """
    rules = load(model)
    marks = Marks(internals(rules))

    def table(word: str) -> list[tuple[str, str]]:
        if (known := marks.known_lemma(word := clean_or_empty(word))) != word:
            note(f"{word} is taken for the known {known}")
        return [(cell.tag, cell.form) for cell in rules.table(known)]

    _answer(rules, lemma, tag, rules.synthesize_many, table)


def analyze(
    model: ModelPath,
    form: Annotated[str | None, Argument()] = None,
    tag: Tag = None,
    lemmas: Annotated[
        Path | None, Option(help="Allow only these lemmas: one a line, or any corpus.")
    ] = None,
    constraint: Annotated[
        str | None, Option(help="A Prolog goal over Form, Tag, Lemma and Letters.")
    ] = None,
    top: Annotated[int | None, Option(min=1, help="Print at most N readings.")] = None,
    scores: Annotated[
        bool, Option("--scores", help="Add each reading's score, and known or guessed.")
    ] = False,
    mark_misses: Annotated[
        bool,
        Option("--mark-misses", help="After a tagged form's lemma: known, guessed or near miss."),
    ] = False,
    gloss: Annotated[
        bool, Option("--gloss", help="Add the morphemes and their glosses: miz-e, table-GEN.SG.")
    ] = False,
) -> None:
    """Find a form's lemma; without a tag, print its readings, best first.

    Without a form, read lines of form and tag from standard input. The options narrow the
    readings of forms that come without a tag.
    """
    rules = load(model)
    allowed = read_lemmas(lemmas) if lemmas else None

    def readings(word: str) -> list[tuple[str, str]]:
        ask = partial(rules.readings, lemmas=allowed, constraint=constraint, top=top)
        found = ask(word)
        if not any(reading.known for reading in found) and (known := _known_form(rules, word)):
            found = ask(known) or found
        return [(r.tag, r.lemma + (_scored(r) if scores else "")) for r in found]

    def marked(questions: list[Question]) -> list[str | None]:
        return [_with_its_mark(rules.parse(*question), mark_misses) for question in questions]

    answers: tuple[Tagged, Untagged] = (
        marked if mark_misses or form else rules.analyze_many,
        readings,
    )
    _answer(rules, form, tag, *(_with_glosses(rules, *answers) if gloss else answers))


def _with_glosses(model: Model, tagged: Tagged, untagged: Untagged) -> tuple[Tagged, Untagged]:
    """Each answer, which begins with its lemma, gets two more fields."""
    glosser = Glosser(internals(model))

    def glossed(form: str, tag: str, answer: str) -> str:
        return "\t".join([answer, *glosser.gloss(form, answer.partition("\t")[0], tag)])

    return (
        lambda asked: [x and glossed(*q, x) for q, x in zip(asked, tagged(asked), strict=True)],
        lambda form: [(tag, glossed(form, tag, answer)) for tag, answer in untagged(form)],
    )


def _known_form(model: Model, word: str) -> str | None:
    """The one that differs from the word only in its marks."""
    forms = (reading.form for reading in model.parse(word) if reading.known)
    return next((form for form in forms if form.lower() != clean_or_empty(word).lower()), None)


def _with_its_mark(readings: list[Reading], has_field: bool) -> str | None:
    for reading in readings:
        if reading.near_miss and not has_field:
            note(f"a near miss: the rules give {reading.lemma} another form than {reading.form}")
        return reading.lemma + f"\t{_source(reading)}" * has_field
    return None


def _source(reading: Reading) -> str:
    return "near miss" if reading.near_miss else "known" if reading.known else "guessed"


def _scored(reading: Reading) -> str:
    score = "" if reading.score is None else f"{reading.score:.3f}"
    return f"\t{score}\t{_source(reading)}"


def _answer(
    model: Model, word: str | None, tag: str | None, tagged: Tagged, untagged: Untagged
) -> None:
    if word is None:
        for batch in question_batches(internals(model)):
            _print_answers(batch, tagged, untagged)
    elif tag is None:
        _print_answers([(as_utf8(word), "")], tagged, untagged)
    elif answer := tagged([(as_utf8(word), as_utf8(tag))])[0]:
        print(answer)
    else:
        raise IlpmorphError(f"no rule for the tag {tag} applies to {word}")


def _print_answers(questions: list[Question], tagged: Tagged, untagged: Untagged) -> None:
    answers = iter(tagged([question for question in questions if question[1]]))
    lines = []
    for word, tag in questions:
        if tag:
            lines.append(f"{word}\t{tag}\t{next(answers) or ''}\n")
        elif word:
            lines += [f"{word}\t{t}\t{answer}\n" for t, answer in untagged(word) or [("", "")]]
        else:
            lines.append("\n")
    print(end="".join(lines), flush=True)


def lemmatize(
    model: ModelPath,
    file: Annotated[str, Argument(help="CoNLL-U or plain text, or - for standard input.")],
    output: Annotated[Path | None, Option("--output", "-o", help="The file to write.")] = None,
    no_context: Annotated[
        bool, Option("--no-context", help="Take each word alone, which is much faster.")
    ] = False,
    lemmas_only: Annotated[
        bool, Option("--lemmas-only", help="Print just the lemmas, line for line.")
    ] = False,
    fill_tags: Annotated[bool, Option("--fill-tags", help="Fill in UPOS and FEATS too.")] = False,
    mark_guessed: Annotated[
        bool, Option("--mark-guessed", help="Mark each lemma that training lacked.")
    ] = False,
    offsets: Annotated[
        bool, Option("--offsets", help="Give each token's place in plain text: TokenRange=0:5.")
    ] = False,
    dictionary: Annotated[
        Path | None, Option(help="Your own lemmas: lines of word, lemma and part of speech.")
    ] = None,
    jobs: Annotated[int, Option(min=1, help="Worker processes.")] = 1,
    encoding: Encoding = None,
    skip_bad: SkipBad = False,
) -> None:
    """Find the lemma of each word of a text, and print CoNLL-U."""
    if offsets and (lemmas_only or skip_bad):
        raise IlpmorphError("--offsets goes with neither --lemmas-only nor --skip-bad")
    if output:
        prepare_output(output, [model])
    rules = load(model)
    options = Options(
        not no_context, lemmas_only, fill_tags, mark_guessed, Dictionary.of(dictionary), offsets
    )
    with open_text(file, encoding, skip_bad) as (source, is_waiting):
        _write(stretches.lemmatize(rules, source, options, jobs, is_waiting), output)


def _write(stretches: Iterable[str], output: Path | None) -> None:
    if output is None:
        for stretch in stretches:
            print(end=stretch, flush=True)
        return
    with atomic_writer(output) as stream:
        stream.writelines(stretches)


def explain(
    model: ModelPath,
    word: str,
    tag: Tag = None,
    direction: Annotated[str | None, Option(help="syn or ana; by default each that fits.")] = None,
    sentence: Annotated[
        str | None, Option("--in", help="A sentence with the word, in place of its tag.")
    ] = None,
) -> None:
    """Show the rules behind an answer step by step, in Prolog and in plain words.

    Without a tag, show the lemmas that the word may have, and why one wins.
    """
    if tag is not None and sentence is not None:
        raise IlpmorphError("give either a tag or --in")
    rules, word = load(model), as_utf8(word)
    if tag is None:
        print(explain_choice(lemmatizer_of(rules), word, as_utf8(sentence or "") or word))
    else:
        _explain_rules(rules, word, as_utf8(tag), direction)


def _explain_rules(rules: Model, word: str, tag: str, direction: str | None) -> None:
    titles = {"syn": "Synthesis", "ana": "Analysis"}
    directions = [direction] if direction else _fitting_directions(rules, word, tag)
    explanations = {each: rules.explain(word, tag, each) for each in directions}
    print("\n\n".join(f"{titles[each]}: {why}" for each, why in explanations.items()))
    reading = internals(rules).read_tags([tag])[tag]
    is_explained = reading.problems or internals(rules).outline.concept_of(reading.tag)
    if not is_explained and not any(e.answer for e in explanations.values()):
        note(f"the model has no rules for the tag {tag}")


def _fitting_directions(model: Model, word: str, tag: str) -> list[str]:
    """WORD may be a lemma or a form. Where the model knows which, it is taken as that."""
    directions = internals(model).outline.directions
    if len(directions) == 1:
        return directions
    word, lemma = clean_or_empty(word), model.analyze(word, tag) or ""
    is_lemma, is_form = internals(model).known([word, lemma])
    if is_lemma and model.synthesize(lemma, tag) != word:
        is_form = False  # a last resort left it unchanged
    if not (is_lemma or is_form):  # the one that ends more like the known lemmas
        as_lemma, as_form = internals(model).likeness([word, lemma])
        is_lemma = as_lemma >= as_form
        is_form = as_form >= as_lemma and model.synthesize(lemma, tag) == word
    return [d for d, fits in (("syn", is_lemma), ("ana", is_form)) if fits] or directions
