"""Variants that a whole class has are stated once, and reach new lemmas everywhere."""

import pytest
from support import cli, grammar_of, swipl, wide

from ilpmorph import Triple, induce, load, read
from ilpmorph.teaching.examples import examples

TAG = "V;SBJV;PST"
STEMS = ["habl", "cant", "mir", "tom", "pas", "com", "beb", "tem", "vend"]


def row(stem):
    """Only verbs in -ar have two forms here, and `pasar` is an exception."""
    if STEMS.index(stem) > 4:
        return f"{stem}er {stem}o {stem}es {stem}en {stem}iera"
    return f"{stem}ar {stem}o {stem}as {stem}an {stem}ara" + f"/{stem}ase" * (stem != "pas")


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("variants")
    heading = f"lemma V;PRS;1;SG V;PRS;2;SG V;PRS;3;PL {TAG}"
    (folder / "verbs.csv").write_text(wide("\n".join([heading, *map(row, STEMS)])), "utf-8")
    induce(read(folder / "verbs.csv")).save(folder / "model.pl")
    return folder / "model.pl"


def forms(table):
    return [reading.form for reading in table if reading.tag == TAG]


def test_only_the_exception_is_listed(path):
    grammar = grammar_of(load(path))
    assert [(x.old, x.new) for x in grammar.variants] == [(("r", "a"), ("s", "e"))]
    assert ["".join(x.lemma) for x in grammar.irregulars] == ["pasar"]
    assert "-ara or -ase" in cli("rules", path).stdout


@pytest.mark.parametrize(
    ("lemma", "expected"),
    [("bailar", ["bailara", "bailase"]), ("pasar", ["pasara"]), ("barrer", ["barriera"])],
)
def test_a_table_has_the_variants_of_its_class(path, lemma, expected):
    model = load(path)
    assert forms(model.table(lemma)) == expected
    assert forms(model.table(lemma, given={"V;PRS;1;SG": lemma[:-2] + "o"})) == expected


@pytest.mark.parametrize("lemma", ["cantar", "bailar"])
def test_a_variant_is_analysed(path, lemma):
    model, form = load(path), lemma[:-1] + "se"
    assert model.analyze(form, TAG) == lemma
    assert model.parse(form)[0] == (form, lemma, TAG) == model.readings(form)[0]
    assert swipl(path, "analyze", f"{form}\n").startswith(f"{form}\t{TAG}\t{lemma}\n")


def test_the_examples_have_both_forms(path):
    assert {Triple(x, "mirar", TAG) for x in ("mirara", "mirase")} < set(examples(load(path)))
