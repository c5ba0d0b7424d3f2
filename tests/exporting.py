"""What the tests of the Python runtime and of the exports share."""

import runpy
import shutil
from functools import cache

import pytest
from hypothesis import strategies as st
from support import SAMPLE, cli, pairs
from toy_grammar import CORPUS, WITH_EVERY_FACT, edited, toy_model
from toy_morphology import morphology_model
from toy_verbs import verbs_model

from ilpmorph import Triple, induce, read, teach
from ilpmorph.export import export, known_lemmas
from ilpmorph.model import internals
from ilpmorph.rules.grammar_program import DECLARATIONS
from ilpmorph.teaching import teach_like

HOSTILE = ["o'k", 'sa"id', "a b", "5%", "%d", "0", "b0", "a/b", "#x", "c#", "x\\y", "{a}", "a:b;"]
HOSTILE += ["!", "END", "a+b", "?*", "[x|y]", "^S", "'''", "a,b", "<z>", "@y"]
words = st.text("aeiokrstčéM '\"%0/#\\", min_size=1, max_size=8).map(str.strip).filter(bool)
_PLURALS = "cat:cats dog:dogs box:boxes fox:foxes city:cities lady:ladies boy:boys man:men"


def needs(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"{' and '.join(missing)} is not installed")


def _nouns(**options):
    return induce(read(SAMPLE, parts={1, 2, 3}), only=["Nc*"], chooser=False, **options)


def _hostile():
    corpus = [Triple(f"{word}s", word, "N;PL") for word in HOSTILE]
    model = toy_model(corpus=[*CORPUS, *corpus])
    return teach(model, [Triple(f"{word}%0/#", word, "N;GEN;PL") for word in HOSTILE[::3]]).model


def _edited():
    model = edited(toy_model(WITH_EVERY_FACT), "add([e,d])", "add(['0',d])")
    clauses = (
        "syn_n_pl([c,o,w],B) :- !, B = [k,i,n,e].\n"
        "syn_n_pl(A,B) :- split(A,C,[u,m]), !, split(B,C,[a]).\n"
        "ana_n_pl([k,i,n,e],B) :- !, B = [c,o,w].\n"
    ).splitlines(keepends=True)
    model = edited(model, "syn_n_pl(A,B) :- ilp", "".join(clauses[:2]) + "syn_n_pl(A,B) :- ilp")
    return edited(model, "ana_n_pl(A,B) :- ilp", clauses[2] + "ana_n_pl(A,B) :- ilp")


def _taught():
    model = teach_like(verbs_model(), "volar", "contar").model
    lessons = [Triple("estoy", "estar", "V;PRS;1;SG"), Triple("hablando", "hablar", "V;GER")]
    return teach(model, lessons).model


def _classes():
    """Format 3, taught, and without the copy of a lemma that no transducer can make."""
    model = edited(morphology_model(entities=True), "['-','<lemma>']", "[z,i]")
    return teach(model, pairs("soñar:sueña pedir:pide", "V;PRS;3;SG")).model


def _marked():
    """Rules that add, drop and ask about combining marks, which have no composed letter here."""
    words = ["вода\u0301", "за\u0301мок", "ą\u0301", "x\u0323\u0304", "किताब", "كِتَاب"]
    corpus = [Triple(word, word, tag) for word in words for tag in ("N;SG", "V;NFIN")]
    rules = (
        "grammar_rule(stem(end), ['PL'], [], end([а,'\u0301'], [])).\n"
        "grammar_rule(stem(end), ['PL'], [], end(['\u0304'], [])).\n"
        "grammar_rule(suffix(1), ['PL'], [stem_ends([к])], add([и,'\u0301'])).\n"
        "grammar_rule(suffix(1), ['PST'], [last_letter([t])], add(['\u0301'])).\n"
    )
    model = edited(toy_model(corpus=[*CORPUS, *corpus]), DECLARATIONS, DECLARATIONS + rules)
    clause = "syn_n_sg(A,B) :- split(A,C,['\u0301']), !, B = C.\n"
    return edited(model, "syn_n_sg(A,B) :- ilp", clause + "syn_n_sg(A,B) :- ilp")


_MAKERS = {
    "learned": _nouns,
    "entities": lambda: verbs_model(entities=True),
    "classes": _classes,
    "edited": _edited,
    "taught": _taught,
    "hostile": _hostile,
    "marked": _marked,
    "foidl": lambda: _nouns(learner="foidl", max_examples=12),
    "prism": lambda: induce(pairs(_PLURALS), learner="prism"),
    "xmas": lambda: induce(pairs(_PLURALS), learner="xmas"),
}
KINDS = list(_MAKERS)


@cache
def model_of(kind):
    return _MAKERS[kind]()


def corpus_model(text):
    """A model of just the words of `Haus:Häuser abgehen:geht_ab`, which it lists."""
    items = [item.replace("_", " ").split(":") for item in text.split()]
    corpus = [
        Triple(x, lemma, tag)
        for lemma, form in items
        for x, tag in [(lemma, "N;SG"), (form, "N;PL")]
    ]
    return induce(corpus, learner="prism")


def prolog(model):
    """SWI-Prolog itself. A `Model` would let Python answer."""
    return internals(model).prolog


def prolog_answers(model, direction, questions):
    return [answer or None for answer in prolog(model).answers(direction, questions)]


def questions_for(model, lemmas=()):
    """Some known lemmas and these others, each with every tag."""
    loaded = internals(model)
    known = known_lemmas(loaded)
    tags = [tag for its in loaded.outline.concepts.values() for tag in its]
    return [(x, tag) for x in (*known[:: 1 + len(known) // 40], *lemmas) for tag in tags]


def prolog_cells(model, lemmas=None):
    """Each form, lemma and tag of the tables."""
    lemmas = lemmas or known_lemmas(internals(model))
    tables = zip(lemmas, prolog(model).readings("synthesize", lemmas, None), strict=True)
    return {(cell.answer, lemma, cell.tag) for lemma, table in tables for cell in table}


def python_export(model, folder):
    """The names that the exported module defines."""
    [path] = export(model, "python", folder / "exported.py")
    return runpy.run_path(str(path))


def without_prolog(folder):
    """The variables for a process in which pyswip fails as it does without SWI-Prolog."""
    (folder / "pyswip.py").write_text("raise RuntimeError('SWI-Prolog is hidden')")
    return {"PYTHONPATH": f"{folder}:{SAMPLE.parent.parent}"}


def cli_without_prolog(folder, *arguments, stdin=""):
    return cli(*arguments, stdin=stdin, **without_prolog(folder))
