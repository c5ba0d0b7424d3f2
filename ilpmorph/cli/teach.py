"""The command that corrects a model."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated, NamedTuple

import typer
from typer import Argument, Option

from ilpmorph.cli.common import ModelPath, Reader, as_utf8, note, reads_corpora
from ilpmorph.cli.outputs import prepare_output
from ilpmorph.cli.rules import rules
from ilpmorph.cli.serve import serve
from ilpmorph.corpus.source import open_source
from ilpmorph.corpus.stream import keep_notes
from ilpmorph.corpus.triple import Triple
from ilpmorph.corpus.workbook import CELL_BREAK
from ilpmorph.model import Model, internals, load
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import check_writable, write_text
from ilpmorph.support.spreadsheet import is_spreadsheet, write_spreadsheet
lazy from ilpmorph import teaching
lazy from ilpmorph.model.entries.peers import known_words
lazy from ilpmorph.teaching import Teaching, teach_like, undo
lazy from ilpmorph.teaching.backwards import first_backwards
lazy from ilpmorph.teaching.examples import examples, examples_in
lazy from ilpmorph.teaching.journal import latest_subject
lazy from ilpmorph.teaching.model_file import save_taught
lazy from ilpmorph.teaching.questions import questions
lazy from ilpmorph.teaching.typed import candidates_in, example_of, fields_of, is_tag

_COLUMNS = ("lemma", "tag", "form")
_GREETING = "Type LEMMA TAG FORM to teach, or LEMMA TAG to see the present form. Ctrl-D ends."


def add_to(root: typer.Typer) -> None:
    """Register `teach`, `rules` and `serve`."""
    root.command()(teach)
    root.command()(rules)
    root.command()(serve)


class _Files(NamedTuple):
    model: Path
    target: Path
    dry_run: bool

    def keep(self, pupil: Model, result: Teaching, opening: str = "") -> None:
        if not self.dry_run:
            save_taught(self.model, pupil.text, result.model.text, self.target)
        print(f"{opening}{result}", flush=True)
        if self.dry_run:
            note("a dry run: nothing was saved")


@reads_corpora
def teach(
    model: ModelPath,
    reader: Reader,
    example: Annotated[list[str] | None, Argument(metavar="[LEMMA TAG FORM]")] = None,
    corpora: Annotated[
        list[Path] | None, Option("--from", help="A file of examples, in any corpus format.")
    ] = None,
    like: Annotated[
        str | None, Option(metavar="LEMMA", help="Make the LEMMA given inflect like this one.")
    ] = None,
    undo: Annotated[bool, Option("--undo", help="Take back the latest lesson.")] = False,
    ask: Annotated[
        int | None, Option(min=1, metavar="N", help="List the N forms that would teach the most.")
    ] = None,
    among: Annotated[
        Path | None, Option(help="With --ask: lines of a lemma, and perhaps a tag, to choose from.")
    ] = None,
    examples: Annotated[
        bool, Option("--examples", help="List all that is attested or taught, for induce.")
    ] = False,
    direction: Annotated[str, Option(help="syn (lemma to form), ana, or both.")] = "both",
    dry_run: Annotated[
        bool, Option("--dry-run", help="Show the effect, and save nothing.")
    ] = False,
    output: Annotated[
        Path | None, Option("--output", "-o", help="Write here, and leave MODEL as it is.")
    ] = None,
) -> None:
    """Correct a model or add examples to it, and show what changed.

    No other attested or taught form changes. With no example and no file, read lines of lemma,
    tag and form from a prompt or from standard input. A model of plain pairs needs no tag.
    """
    words = list(map(as_utf8, example or []))
    modes = {"--like": like is not None, "--undo": undo, "--ask": ask, "--examples": examples}
    _check_mode([name for name, is_on in modes.items() if is_on], words, bool(corpora), among)
    if ask or examples:
        return _list(model, ask, among, reader, output)
    files = _Files(model, output or model, dry_run)
    if not dry_run:
        is_in_place = files.target.resolve() == model.resolve()
        (check_writable if is_in_place else prepare_output)(files.target, corpora or [])
    pupil = load(model)
    if undo:
        return _undo(pupil, files)
    if like is not None:
        return _liken(pupil, words[0], as_utf8(like), files)
    if not (words or corpora) and sys.stdin.isatty():
        return _converse(files, direction)
    given = [*_from_files(corpora or [], pupil, reader), *_given(words, pupil)]
    return _teach(pupil, given or _forwards(list(_piped(pupil, reader)), pupil), direction, files)


def _check_mode(modes: list[str], words: list[str], has_files: bool, among: Path | None) -> None:
    if len(modes) + has_files > 1:
        raise IlpmorphError(f"choose one of {', '.join(modes + ['--from'] * has_files)}")
    if modes == ["--like"] and len(words) != 1:
        raise IlpmorphError("--like goes with one lemma: teach MODEL LEMMA --like LEMMA")
    if modes and modes != ["--like"] and words:
        raise IlpmorphError(f"{modes[0]} takes no example")
    if among and modes != ["--ask"]:
        raise IlpmorphError("--among goes with --ask")


def _given(words: list[str], pupil: Model) -> list[Triple]:
    try:
        return _forwards([example_of(words, pupil)], pupil) if words else []
    except ValueError as problem:
        raise IlpmorphError(str(problem)) from None


def _from_files(paths: list[Path], pupil: Model, reader: Reader) -> Iterator[Triple]:
    for path in paths:
        examples = examples_in(corpus := reader.read(path))
        if not reader.columns:
            _forwards([x for x in examples if CELL_BREAK not in x.form], pupil, path)
        yield from examples
        attributes = known_words(internals(pupil)).attributes
        for lemma, facts in keep_notes(corpus).facts.items():
            yield from (Triple(facts[name], lemma, name) for name in facts if name in attributes)


def _forwards(examples: list[Triple], pupil: Model, path: Path | None = None) -> list[Triple]:
    if not (example := first_backwards(pupil, examples)):
        return examples
    problem = f"{example.lemma} is a form of {example.form}, not its lemma"
    if path:
        cure = "name the order of the columns, like --columns form,tag,lemma"
        raise error_at(path, None, f"looks backwards: {problem}; {cure}")
    raise IlpmorphError(f"{problem}; the order is LEMMA TAG FORM")


def _list(
    model: Path, ask: int | None, among: Path | None, reader: Reader, output: Path | None
) -> None:
    if output:
        prepare_output(output, [model, among] if among else [model])
    pupil = load(model)
    if ask:
        pool = list(candidates_in(among, reader.encoding, reader.skip_bad)) if among else None
        rows = [(x.lemma, x.tag, x.guess or "") for x in questions(pupil, ask, pool)]
        if not rows:
            note("nothing is left to ask; name more lemmas with --among FILE")
    else:
        rows = [(x.lemma, x.tag, x.form) for x in examples(pupil)]
    text = "".join("\t".join(row) + "\n" for row in (rows if ask else [_COLUMNS, *rows]))
    if not output:
        sys.stdout.write(text)
    elif is_spreadsheet(output):
        write_spreadsheet(output, _COLUMNS, rows)
    else:
        write_text(output, text)


def _undo(pupil: Model, files: _Files) -> None:
    result, subject = undo(pupil), latest_subject(pupil.text)
    files.keep(pupil, result, f"undo: {subject.title}\n" if subject else "")


def _liken(pupil: Model, lemma: str, exemplar: str, files: _Files) -> None:
    files.keep(pupil, teach_like(pupil, lemma, exemplar))


def _piped(pupil: Model, reader: Reader) -> Iterator[Triple]:
    with open_source("-", reader.encoding, reader.skip_bad) as source:
        for number, line in source.lines():
            try:
                yield from [example_of(fields, pupil)] if (fields := fields_of(line)) else []
            except ValueError as problem:
                source.bad(number, problem)


def _teach(pupil: Model, examples: list[Triple], direction: str, files: _Files) -> None:
    if not examples:
        raise IlpmorphError("nothing to teach; give LEMMA TAG FORM, --from FILE, or lines of input")
    files.keep(pupil, teaching.teach(pupil, examples, direction=direction))


def _converse(files: _Files, direction: str) -> None:
    """Each lesson is saved at once, and the file read afresh, so an editor may be open on it."""
    note(_GREETING)
    for fields in filter(None, map(fields_of, _prompted())):
        try:
            pupil = load(files.model)
            if len(fields) == 2 and is_tag(fields[1], pupil):
                print(pupil.synthesize(*fields) or "no answer")
            else:
                _teach(pupil, _given(fields, pupil), direction, files)
                files = files if files.dry_run else files._replace(model=files.target)
        except (IlpmorphError, ValueError) as problem:
            note(str(problem))


def _prompted() -> Iterable[str]:
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() a history and line editing)
    with suppress(EOFError):
        while True:
            yield as_utf8(input("teach> "))
    print()
