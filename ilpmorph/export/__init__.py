"""Taking a model to where there is no Prolog: Python, foma, Hunspell, or a list of forms."""

import shutil
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ilpmorph.corpus.source import log
from ilpmorph.corpus.triple import Triple, clean
from ilpmorph.export.foma import foma_files
from ilpmorph.export.foma.lookup import compile_script, generated
from ilpmorph.export.forms import FORMATS, lexicon_lines, tables, warn_of_skipped
from ilpmorph.export.hunspell import hunspell_files
from ilpmorph.export.portable import portable
from ilpmorph.export.python import python_module
from ilpmorph.model import Model, internals
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.own_clauses import own_clauses
from ilpmorph.rules.program import CHOOSER
from ilpmorph.runtime.lemmas import Lemmas
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Unsupported
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import atomic_writer

TARGETS = ("python", "foma", "hunspell", "lexicon")
_MAX_CHECKED_FORMS = 300_000
_WITHOUT_CHOOSER = (
    "only its rules are exported. Its chooser, which picks a lemma by the words around it, is "
    "left out; `ilpmorph lemmatize` and the spaCy component use that"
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
    contents: Sequence[Iterable[str]]
    if target == "python":
        contents = [[python_module(portable(loaded, words, "Python"))]]
    elif target == "foma":
        contents = [[text] for text in foma_files(loaded, words, paths[0].name, paths[1].name)]
    elif target == "hunspell":
        contents = [[text] for text in hunspell_files(tables(loaded, words))]
    else:
        contents = [lexicon_lines(loaded, words, list_format)]
    with ExitStack() as drafts:
        for its_path, lines in zip(paths, contents, strict=True):
            drafts.enter_context(atomic_writer(its_path)).writelines(lines)
    return paths


def known_lemmas(model: LoadedModel) -> list[str]:
    """The lemmas of training and of lessons, in order."""
    program = own_clauses(model.text).program
    try:
        alphabet, keys = Alphabet(program), Lemmas(program).all
    except Unsupported as problem:
        raise error_at(model.name, problem.line, f"cannot list the lemmas, as {problem}") from None
    return sorted(alphabet.word(alphabet.from_key(key)) for key in keys)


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
    cells = ((x, tag) for x, its in tables(loaded, words[::step]) for tag, _ in its)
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
