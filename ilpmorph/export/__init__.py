"""Taking a model to where there is no Prolog: Python, foma, Hunspell, or a list of forms."""

import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ilpmorph.corpus.source import log
from ilpmorph.corpus.triple import Triple, clean
from ilpmorph.export.foma import foma_files
from ilpmorph.export.foma.lookup import compile_script, generated
from ilpmorph.export.forms import COLUMNS, form_rows, tables, warn_of_skipped
from ilpmorph.export.hunspell import hunspell_files
from ilpmorph.export.portable import portable
from ilpmorph.export.python import python_module
from ilpmorph.export.stemmer_rules import SYNTAXES, override_lines
from ilpmorph.model import Model, internals, lemmatizer_of
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.program import CHOOSER
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import write_together
from ilpmorph.support.spreadsheet import is_spreadsheet, write_spreadsheet
from ilpmorph.words.capitals import is_dotless

TARGETS = ("python", "foma", "hunspell", "lexicon")
FORMATS = (*COLUMNS, *SYNTAXES, "lucene")
_LUCENE_IS_ELASTICSEARCH = (
    "--format lucene is another name for --format elasticsearch. "
    "Lucene itself and Solr need --format solr"
)
_MAX_CHECKED_FORMS = 300_000
_WITHOUT_CHOOSER = (
    "its lemmas in context are not exported. Its chooser, which picks a lemma by the words around "
    "it, is left out; `ilpmorph lemmatize` and the spaCy component use that"
)


class Difference(NamedTuple):
    """A question that a transducer answers otherwise than the model."""

    lemma: str
    tag: str
    expected: str | None
    found: list[str]


def output_paths(target: str, path: Path) -> list[Path]:
    """The files that an export to `path` writes."""
    if target not in TARGETS:
        raise IlpmorphError(f"unknown target {target!r}; choose from {', '.join(TARGETS)}")
    if not path.name or path.is_dir() and target != "hunspell":
        raise error_at(path, None, "is a folder; name a file to write")
    if target == "hunspell":
        name = path.stem if path.suffix in (".aff", ".dic") else path.name
        return [path.with_name(f"{name}.aff"), path.with_name(f"{name}.dic")]
    if target == "foma" and (path.suffix == ".lexc" or any(map(str.isspace, path.name))):
        raise error_at(path, None, "name the script like model.foma, with no space")
    return [path, path.with_suffix(".lexc")] if target == "foma" else [path]


def export(
    model: Model,
    target: str,
    path: Path,
    lemmas: Iterable[str] | None = None,
    list_format: str = "lexicon",
) -> list[Path]:
    """Write the files, all or none, and give their paths. `lemmas` replace the known ones."""
    loaded, paths = internals(model), output_paths(target, path)
    if list_format not in FORMATS:
        raise IlpmorphError(f"unknown format {list_format!r}; choose from {', '.join(FORMATS)}")
    words = known_lemmas(loaded) if lemmas is None else _cleaned(lemmas)
    if f"\n{CHOOSER} " in loaded.text:
        log.warning("%s: %s", loaded.name, _WITHOUT_CHOOSER)
    if target == "lexicon":
        _write_list(loaded, words, list_format, path)
    else:
        texts = _texts(model, words, target, paths)
        write_together({file: [text] for file, text in zip(paths, texts, strict=True)})
    return paths


def _texts(model: Model, lemmas: list[str], target: str, paths: list[Path]) -> Sequence[str]:
    loaded = internals(model)
    if target == "python":
        return [python_module(portable(loaded, lemmas, "Python"), lemmatizer_of(model))]
    if target == "foma":
        return foma_files(loaded, lemmas, paths[0].name, paths[1].name)
    return hunspell_files(tables(loaded, lemmas), _is_dotless(loaded))


def _write_list(model: LoadedModel, lemmas: list[str], list_format: str, path: Path) -> None:
    if list_format == "lucene":
        log.warning(_LUCENE_IS_ELASTICSEARCH)
        list_format = "elasticsearch"
    if syntax := SYNTAXES.get(list_format):
        write_together({path: override_lines(model, lemmas, syntax, _is_dotless(model))})
        return
    rows = form_rows(model, lemmas, COLUMNS[list_format])
    if is_spreadsheet(path):
        write_spreadsheet(path, COLUMNS[list_format], rows)
    else:
        write_together({path: ("\t".join(row) + "\n" for row in rows)})


def _is_dotless(model: LoadedModel) -> bool:
    """A model's own setting is on even if one foreign name has the letter."""
    return model.outline.dotless and is_dotless("".join(known_lemmas(model)))


def known_lemmas(model: LoadedModel) -> list[str]:
    """The lemmas of training and of lessons, in order."""
    return model.lemmas()


def _cleaned(lemmas: Iterable[str]) -> list[str]:
    words, unfit = set(), []
    for lemma in lemmas:
        try:
            words.add(clean(lemma))
        except ValueError:
            unfit.append(lemma[:40])
    warn_of_skipped(sorted(unfit), "lemmas are left out, as they are no words")
    if not words:
        raise IlpmorphError("the list of lemmas is empty")
    return sorted(words)


def has_foma() -> bool:
    """Whether an exported script can be compiled and checked here."""
    return bool(shutil.which("foma") and shutil.which("flookup"))


def foma_differences(
    model: Model, script: Path, lemmas: Iterable[str] | None, cases: Iterable[Triple] = ()
) -> tuple[int, list[Difference]]:
    """Compile the script, and ask it and the model for the forms of the `cases` and the lemmas.
    Gives the number of questions too. Of very many lemmas, an even sample is asked."""
    loaded = internals(model)
    words = known_lemmas(loaded) if lemmas is None else sorted(lemmas)
    step = 1 + len(words) * len(loaded.outline.concepts) // (3 * _MAX_CHECKED_FORMS)
    cells = ((x.lemma, tag) for x in tables(loaded, words[::step]) for tag, _ in x.cells)
    questions = list(dict.fromkeys([*((case.lemma, case.tag) for case in cases), *cells]))
    with TemporaryDirectory() as folder:
        compile_script(script, binary := Path(folder, "model.bin"))
        found = generated(binary, questions, loaded.outline.spelling.jamo)
    answers = zip(questions, loaded.answers_as_written("syn", questions), found, strict=True)
    return len(questions), [
        Difference(*question, form, sorted(forms))
        for question, form, forms in answers
        if forms != {form} - {None}
    ]
