"""A model as a lexc lexicon and a foma script, which compile to one transducer for both ways."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.corpus.source import log
from ilpmorph.export.foma.diacritics import clusters, clusters_definition
from ilpmorph.export.foma.grammar import GrammarScript
from ilpmorph.export.foma.lexc import FORM_MARK, Lexc
from ilpmorph.export.foma.lists import ListScript, list_objections, own_lists
from ilpmorph.export.foma.notation import Notation, any_of, definition
from ilpmorph.export.foma.tags import ANALYSIS_ONLY, tag_symbol, transducer_tags
from ilpmorph.export.portable import portable
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.program import Unsupported
from ilpmorph.support.errors import error_at

_INTRODUCTION = """\
# A model exported by ilpmorph. In this folder:
#
#     foma -l {script} -e "save stack model.bin" -s
#     echo 'LEMMA+TAG' | flookup -i model.bin
#     echo 'FORM' | flookup model.bin
#
# A reading that ends in +{analysis_only} is accepted but not generated.

read lexc {lexc}
define Lexicon;

"""
_WORDS = f"""
# Any word may be a lemma. To do without guesses, put Known for Guessed in the next definition.
define Guessed [Letter+ Tag];
define Known [Lexicon.u & Guessed];
define Words Guessed;
define Irregular [Lexicon .o. [Letter+ "{FORM_MARK}":0]];
# A gap is listed with an empty form.
define Regular [Words - [Lexicon .o. [Letter* "{FORM_MARK}"]].u];
"""


class FomaFiles(NamedTuple):
    """The texts of the two files."""

    script: str
    lexc: str


def foma_files(model: LoadedModel, lemmas: Sequence[str], script: str, lexc: str) -> FomaFiles:
    """`script` and `lexc` are the names that the files will have."""
    if model.outline.spelling.phonemes:
        raise error_at(model.name, None, "cannot go into foma, as its letters are phonemes")
    if model.outline.spelling.jamo:
        log.warning("%s: the transducer reads and writes Hangul decomposed (NFD)", model.name)
    python = portable(model, lemmas, "foma", _objections)
    notation, tags = Notation(python.alphabet), transducer_tags(python)
    lists, grammar = ListScript(python, notation), _grammar(python, notation, tags)
    lexicon = Lexc(python, notation, lists, tags)
    lexicon_text = lexicon.text(lemmas)
    if lexicon.moved:
        moved = f"no transducer can move a lemma's words, so {lexicon.moved:,} forms are listed"
        log.warning("%s: %s; other lemmas of several words may get no form", model.name, moved)
    if lexicon.copied:
        copied = f"no transducer can copy a lemma, so {lexicon.copied:,} forms are listed"
        log.warning("%s: %s; other lemmas may get no form there", model.name, copied)
    if lexicon.varied:
        varied = f"a class's variants are listed in {lexicon.varied:,} cells of known lemmas"
        log.warning("%s: %s; other lemmas get only their first form there", model.name, varied)
    others = ["Tag", tag_symbol(ANALYSIS_ONLY), "Flag", *["Symbol", "Mark"] * bool(grammar)]
    by_grammar = " | [[Regular - Overruled] .o. Grammar]" * bool(grammar)
    parts = [
        _INTRODUCTION.format(script=script, lexc=lexc, analysis_only=ANALYSIS_ONLY),
        definition("Tag", any_of(map(tag_symbol, tags))),
        grammar.symbols() if grammar else "",
        lists.symbols(),
        definition("Letter", f'[? - {any_of(others)} - "{FORM_MARK}"]'),
        _WORDS,
        f"\n\n{grammar.text()}" if grammar else "",
        lists.text(),
    ]
    text, whole = "".join(parts), f"Irregular | Lists{by_grammar}"
    if joined := clusters(model, lemmas, python.cleaner.plain, text + lexicon_text):
        text, whole = text + clusters_definition(joined), f"Apart .o. [{whole}] .o. Apart.i"
    return FomaFiles(f"{text}\nregex {whole};\n", lexicon_text)


def _grammar(python: PythonModel, notation: Notation, tags: list[str]) -> GrammarScript | None:
    lists = (its for its in own_lists(python) if its.direction == "syn" and not its.calls_grammar)
    answered_otherwise = {tag for its in lists for tag in its.cell.tags}
    tags = [tag for tag in tags if tag not in answered_otherwise]
    return GrammarScript(python, notation, tags) if python.routes.has_grammar else None


def _objections(python: PythonModel) -> Iterator[Unsupported]:
    yield from list_objections(python)
    if grammar := _grammar(python, Notation(python.alphabet), transducer_tags(python)):
        yield from grammar.objections()
