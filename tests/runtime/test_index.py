"""The index of endings loses no lemma, and keeps the work for a word small."""

import pytest
import random_grammars
from hypothesis import given, settings
from hypothesis import strategies as st
from support import swipl
from toy_grammar import edited
from toy_morphology import morphology_model

from ilpmorph import Model
from ilpmorph.model import internals
from ilpmorph.runtime.synthesis import Plan
from ilpmorph.runtime.undoing import Undoing

TAG = "V;PRS;3;SG"
NEW_FORMS = ["descarrila", "contramanda", "entremete", "recompone", "desencuaderna"]


def without_particles(facts):
    """Such a grammar may lose a particle, and then no search finds the lemma."""
    lines = (x for x in facts.splitlines(keepends=True) if "particle" not in x or "none" in x)
    return "".join(lines).replace("'<particle>'", "a")


@pytest.mark.parametrize("grammars", ["facts", "class_facts"])
@settings(max_examples=30)
@given(st.data())
def test_every_form_of_a_known_lemma_leads_back_to_it(grammars, data):
    facts = data.draw(getattr(random_grammars, grammars))
    model = random_grammars.model_with(without_particles(facts))
    routes = internals(model).python.routes
    for lemma in random_grammars.LEMMAS:
        for tag in random_grammars.SEEN_TAGS:
            form = model.synthesize(lemma, tag)
            if form and form == form.strip() and "{" not in form:
                assert lemma in routes.route("ana", tag).answers(form)
                assert (form, lemma, tag) in model.parse(form)


@settings(max_examples=30)
@given(random_grammars.facts | random_grammars.class_facts)
def test_every_parse_inflects_back(facts):
    model = random_grammars.model_with(facts)
    routes = internals(model).python.routes
    for readings in model.parse_many(random_grammars.WORDS):
        assert not readings or sum(reading.score for reading in readings) <= 1 + 1e-9
        for form, lemma, tag in readings:
            assert form in routes.route("syn", tag).answers(lemma)


@pytest.mark.parametrize("engine", ["python", "prolog"])
def test_an_edit_reaches_the_index(engine, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", engine)
    model = edited(morphology_model(), "end([c],[q,u])", "end([c],[k])")
    assert model.analyze("toké", "V;PST;1;SG") == "tocar"
    assert model.parse("toké") == [("toké", "tocar", "V;PST;1;SG")]


@pytest.mark.parametrize("engine", ["python", "prolog"])
def test_a_near_miss_is_not_made_deep_inside_a_word(engine, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", engine)
    model = morphology_model()
    for form in "cuentabiliza", "vuelvolanta":
        assert model.analyze(form, TAG) == f"{form}r"


def test_python_tries_few_lemmas_for_a_word(monkeypatch):
    model, inflected, forms = morphology_model(), [], Plan.forms
    model.parse_many(["habla"])
    model.analyze("habla", TAG)
    analyser = internals(model).python.routes.route("ana", TAG).by
    assert max(len(analyser.suggester.suggested(form)) for form in NEW_FORMS) <= 8
    monkeypatch.setattr(Plan, "forms", lambda *asked: inflected.append(1) or forms(*asked))
    monkeypatch.setattr(Undoing, "bases", lambda *_: pytest.fail("the whole stem was searched"))
    model.analyze_many([(form, TAG) for form in NEW_FORMS[:3]])
    assert len(inflected) <= 2 * 3
    model.parse_many(NEW_FORMS[:3])
    assert len(inflected) <= 10 * 3


def test_prolog_tries_only_the_tags_that_a_form_can_end_like(write):
    """`tuve` is a listed form, which no suffix of its cell would find."""
    model = morphology_model()
    file, tags = write(model.text), {}
    for form in "cantamos", "tuve":
        ask = f"atom_chars({form}, L), M:ilp_tags_by_ending({form}, L, [], Tags)"
        goal = f"predicate_property(analyze, imported_from(M)), {ask}, maplist(writeln, Tags)"
        tags[form] = swipl(file, goal).split()
        assert {reading.tag for reading in model.readings(form)} <= set(tags[form])
    assert "V;PRS;1;PL" in tags["cantamos"] and "V;PRS;1;PL" not in tags["tuve"]
    assert "V;PST;1;SG" in tags["tuve"] and "V;PST;1;SG" not in tags["cantamos"]


def test_a_near_miss_need_not_end_like_a_known_lemma():
    assert morphology_model().analyze("encueja", TAG) == "encojar"


def test_prolog_needs_few_inferences_for_a_word(model: Model, model_file):
    """The first round makes the tables, and the second, on other words, is counted."""

    def inferences(query, ending):
        words = [[f"{start}{stem}{ending}" for stem in ("lin", "rav", "nic")] for start in "pd"]
        ask = "forall(member(W, {}), " + query + "(W, 'Ncfsg', _))"
        count = "statistics(inferences, {})"
        first, second = (ask.format(f"[{','.join(some)}]") for some in words)
        goal = f"{first}, {count.format('A')}, {second}, {count.format('B')}, N is B - A, print(N)"
        return int(swipl(model_file, goal)) / 3

    synthesis, analysis = inferences("synthesize", "a"), inferences("analyze", "e")
    assert synthesis < 120
    assert analysis < 5 * synthesis
