"""Lemmas that only a superscript number tells apart."""

import pytest
from exporting import needs
from support import FROZEN, pairs
from toy_morphology import CORPUS, FACTS, morphology_model, morphology_of

from ilpmorph import Model, load
from ilpmorph.export import export
from ilpmorph.export.foma.lookup import compile_script, generated

TAG = "V;PRS;1;SG"
ENTRIES = f"""
lexicon_entry([a,p,o,s,t,a,r,'¹'], ['V'], ['o>ue']).
own_stem([s,a,l,i,r,'²'], ['V'], [before([o])], [s,a,l,g]).
irregular_form([s,a,l,i,r,'³'], '{TAG}', [[s,é]]).
"""
FORMS = {
    "apostar¹": "apuesto",
    "apostar²": "aposto",
    "salir": "salo",
    "salir²": "salgo",
    "salir³": "sé",
    "lavarse¹²": "me lavo",
}


@pytest.fixture(scope="module")
def homographs():
    known = pairs("apostar¹:apuesto apostar²:aposto salir²:salgo", TAG)
    return morphology_model(morphology_of(FACTS + ENTRIES), [*CORPUS, *known])


@pytest.mark.parametrize("engine", ["python", "prolog"])
def test_the_number_picks_the_entry_and_is_in_no_form(homographs, engine, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", engine)
    model = Model(homographs.text)
    assert {lemma: model.synthesize(lemma, TAG) for lemma in FORMS} == FORMS
    for lemma in "apostar¹", "apostar²", "salir²", "salir³":
        assert model.analyze(FORMS[lemma], TAG) == lemma
    assert {reading.lemma for reading in model.parse("apostamos")} == {"apostar¹", "apostar²"}
    assert "apuesta" in [cell.form for cell in model.table("apostar¹")]
    assert model.explain("apostar¹", TAG).steps


@needs("foma", "flookup")
def test_the_transducer_lists_their_forms(homographs, tmp_path):
    script, _ = export(homographs, "foma", tmp_path / "model.foma")
    compile_script(script, binary := tmp_path / "model.bin")
    questions = [("apostar¹", TAG), ("apostar²", TAG), ("salir²", TAG)]
    assert generated(binary, questions) == [{"apuesto"}, {"aposto"}, {"salgo"}]


def test_to_an_older_model_the_number_is_a_letter():
    assert load(FROZEN / "model-2.pl").synthesize("km²", "N;PL") == "km²s"
