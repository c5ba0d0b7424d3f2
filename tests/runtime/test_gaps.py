"""A cell that a lemma lacks: irregular_form(Lemma, Tag, [])."""

import pytest
from exporting import needs, python_export
from toy_grammar import edited
from toy_morphology import morphology_model

from ilpmorph import Model
from ilpmorph.export import export
from ilpmorph.export.foma.lookup import compile_script, generated, looked_up
from ilpmorph.rules.grammar_program import DECLARATIONS

TAG = "V;PRS;1;SG"


@pytest.fixture(scope="module")
def defective():
    gap = f"irregular_form([h,a,b,l,a,r], '{TAG}', []).\n"
    return edited(morphology_model(), DECLARATIONS, DECLARATIONS + gap)


@pytest.mark.parametrize("engine", ["python", "prolog"])
def test_a_gap_has_no_form_and_no_reading(defective, engine, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", engine)
    model = Model(defective.text)
    assert model.synthesize("hablar", TAG) is None
    assert model.synthesize("hablar", "V;PRS;3;SG") == "habla"
    assert TAG not in [cell.tag for cell in model.table("hablar")]
    assert model.analyze("hablo", TAG) != "hablar"
    assert "hablar" not in [reading.lemma for reading in model.readings("hablo")]
    assert model.explain("hablar", TAG).answer is None


def test_a_gap_is_in_no_export(defective, tmp_path):
    assert python_export(defective, tmp_path)["synthesize"]("hablar", TAG) is None
    [lexicon] = export(defective, "lexicon", tmp_path / "lexicon.tbl")
    forms = lexicon.read_text("utf-8").split()
    assert "habla" in forms and "hablo" not in forms


@needs("foma", "flookup")
def test_the_transducer_has_the_gap(defective, tmp_path):
    script, _ = export(defective, "foma", tmp_path / "model.foma")
    compile_script(script, binary := tmp_path / "model.bin")
    assert generated(binary, [("hablar", TAG), ("comer", TAG)]) == [set(), {"como"}]
    assert f"hablar+{TAG}" not in looked_up(binary, ["hablo"])[0]
