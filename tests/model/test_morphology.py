"""What the facts of format 3 mean, in both engines."""

import re

import pytest
from exporting import python_export
from support import FROZEN, ROOT, pairs, run, swipl
from toy_grammar import edited
from toy_morphology import CORPUS, MORPHOLOGY, morphology_model, morphology_of

from ilpmorph import load
from ilpmorph.model import internals
from ilpmorph.model.grammar_text import GrammarText
from ilpmorph.model.text import ModelText
from ilpmorph.teaching import teach, undo

NEW_WORDS = {
    "a table": ("cantar", "V;PRS;1;PL", "cantamos"),
    "a subclass's own cell": ("partir", "V;PRS;1;PL", "partimos"),
    "a change in a set of cells": ("afrontar", "V;PRS;3;SG", "afruenta"),
    "an excepted cell": ("afrontar", "V;PRS;1;PL", "afrontamos"),
    "a change before a letter": ("sacar", "V;PST;1;SG", "saqué"),
    "a compound's change": ("devolver", "V;PRS;3;SG", "devuelve"),
    "a compound's class and stem": ("mantener", "V;PST;1;SG", "mantuve"),
    "a stem before a letter": ("mantener", "V;IMP;NEG", "no mantenga"),
    "a particle in front": ("lavarse", "V;PRS;1;SG", "me lavo"),
    "a particle in the middle": ("lavarse", "V;IMP;NEG", "no se lave"),
    "a class by prefix": ("kikombe", "N;PL", "vikombe"),
    "a copy": ("kiwi", "N;PL", "kiwi-kiwi"),
    "slots and harmony": ("derin", "ADJ;DAT;PL", "derinlere"),
    "a slot for one class": ("iri", "ADJ;DAT;SG", "iriye"),
    "the nearest cell": ("comer", "V;PST;1;PL", "comemos"),
}


@pytest.fixture(params=["python", "prolog"])
def model(request, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", request.param)
    return morphology_model()


def test_the_corpus_comes_out_in_both_directions(model):
    assert [model.synthesize(x.lemma, x.tag) for x in CORPUS] == [x.form for x in CORPUS]
    assert [model.analyze(x.form, x.tag) for x in CORPUS] == [x.lemma for x in CORPUS]


def test_new_words_come_out_in_both_directions(model):
    made = {name: (x, tag, model.synthesize(x, tag)) for name, (x, tag, _) in NEW_WORDS.items()}
    assert made == NEW_WORDS
    for _, tag, form in NEW_WORDS.values():
        assert model.synthesize(model.analyze(form, tag), tag) == form


def test_a_lemma_that_fits_no_class_has_the_first_and_loses_nothing(model):
    assert model.synthesize("blog", "V;PRS;1;PL") == "blogamos"


def test_a_suffix_goes_with_the_ending_of_its_class(model):
    assert model.analyze("hablimos", "V;PRS;1;PL") == "hablir"
    assert model.analyze("devuelve", "V;PRS;3;SG") == "devolver"
    assert model.analyze("mantuve", "V;PST;1;SG") == "mantener"


def test_an_edit_to_a_parent_reaches_its_subclass(model):
    changed = edited(model, "'SG'], [], [í]).", "'SG'], [], [i,x]).")
    assert changed.synthesize("vivir", "V;PST;1;SG") == "vivix"
    assert changed.analyze("partix", "V;PST;1;SG") in ("parter", "partir")


def test_a_rule_of_format_2_comes_before_the_table(model):
    rule = "grammar_rule(suffix(1), ['PL'], [stem_ends([n,t])], add([x])).\n"
    changed = edited(model, "class_rule(hablar", f"{rule}class_rule(hablar")
    assert changed.synthesize("cantar", "V;PRS;1;PL") == "cantx"
    assert changed.synthesize("hablar", "V;PRS;1;PL") == "hablamos"


def test_the_text_is_read_back_with_each_line():
    model = morphology_model()
    text = ModelText(model.text)
    grammar = GrammarText(text, internals(model).outline)
    assert model.text.startswith("% ilpmorph model, format 3\n")
    assert grammar.morphology == MORPHOLOGY
    [clause] = (clause for clause, fact in grammar.stated if fact == MORPHOLOGY.stems[-1])
    assert text.line(clause.line).startswith("own_stem([o,l,e,r],")


def test_python_answers_a_model_of_format_3():
    assert internals(morphology_model()).python


def test_a_lemma_has_a_class_a_stem_and_changes(model):
    questions = [("contar", "V;PRS;1;SG"), ("contar", "V;PRS;1;PL"), ("mantener", "V;PST;1;SG")]
    assert internals(model).makeups(questions) == [
        ("hablar", "cont", ("o>ue",), ""),
        ("hablar", "cont", (), ""),
        ("tener", "manten", (), "mantuv"),
    ]


DERIVATIONS = {
    "contar V;PRS;1;SG": "class_rule:cont class_cell:conto change_rule:conto stem_change:cuento",
    "volver V;PRS;3;SG": "class_rule:volv class_cell:volve lexicon_entry:volve stem_change:vuelve",
    "tener V;PST;1;SG": "lexicon_entry:ten class_cell:tene own_stem:tuve",
    "lavarse V;NFIN": "lemma_particle:lavar class_rule:lav class_cell:lavar particle_cell:lavarse",
    "blog V;PRS;1;SG": "inflection_class:blog class_cell:blogo",
    "buku N;PL": "class_rule:buku class_cell:buku-buku",
    "ak ADJ;NOM;PL": "class_rule:ak slot_affix:akl{a,e}r harmony:aklar",
    "dar V;PRS;1;SG": "irregular_form:doy",
}


def test_a_derivation_names_each_fact_that_was_used():
    model = morphology_model()
    text = ModelText(model.text)
    for question, expected in DERIVATIONS.items():
        firings = internals(model).derivation("syn", *question.split()).firings
        steps = (f"{text.line(x.line).partition('(')[0]}:{x.output}" for x in firings)
        assert " ".join(steps) == expected


def test_a_subclass_is_explained_by_the_cell_that_it_inherits():
    model = morphology_model()
    [_, cell] = internals(model).derivation("syn", "vivir", "V;PST;1;SG").firings
    assert ModelText(model.text).line(cell.line).startswith("class_cell(comer,")


def test_the_grammar_in_the_manual_gives_the_forms_beside_it():
    page = (ROOT / "docs/models.md").read_text("utf-8").partition("## A grammar")[2]
    facts = re.search(r"```prolog\n(.*?)```", page, re.DOTALL)[1]
    rows = re.findall(r"^\| (\w+) \| `([A-Z;\d]+)` \| (\w+) \|", page, re.MULTILINE)
    model = morphology_model(morphology_of(facts))
    assert len(rows) > 5
    assert [(lemma, tag, model.synthesize(lemma, tag)) for lemma, tag, _ in rows] == rows


def test_a_change_is_undone_for_a_likely_lemma_that_its_rules_miss(model):
    lemmas = ", ".join(f"{start}ortar" for start in "acdgp")
    likely = edited(
        model, "\nilp_uses_lexicon.", f"\nilp_uses_lexicon.\nilp_lemmas('V', [{lemmas}])."
    )
    assert likely.synthesize("exportar", "V;PRS;3;SG") == "exporta"
    assert likely.analyze("expuerta", "V;PRS;3;SG") == "exportar"


def test_gnu_prolog_runs_it_too(write):
    path = write(morphology_model(entities=True).text, "model.pl")
    ask = (
        "syn_v_prs_1_sg([m,a,n,t,e,n,e,r], X), ana_v_prs_3_sg([d,e,v,u,e,l,v,e], Y), write(X/Y), nl"
    )
    printed = run(["gprolog", "--init-goal", f"consult('{path}'), {ask}, halt"]).stdout
    assert printed.endswith("[m,a,n,t,e,n,g,o]/[d,e,v,o,l,v,e,r]\n")


def test_format_3_still_loads():
    model = load(FROZEN / "model-3.pl")
    assert internals(model).python
    assert {
        name: (x, tag, model.synthesize(x, tag)) for name, (x, tag, _) in NEW_WORDS.items()
    } == NEW_WORDS
    assert model.readings("cuento", top=1)[0].lemma == "contar"
    assert model.explain("contar", "V;PRS;1;SG").steps[-1].clause.startswith("stem_change('o>ue',")
    taught = teach(model, pairs("soñar:sueña", "V;PRS;3;SG")).model
    assert taught.synthesize("soñar", "V;PRS;1;SG") == "sueño"
    assert swipl(FROZEN / "model-3.pl", "analyze", "vitabu\tN;PL\n") == "vitabu\tN;PL\tkitabu\n"


def test_stored_lessons_of_format_3_hold_and_can_be_undone():
    model = load(FROZEN / "taught-3.pl")
    questions = [("soñar", "V;PRS;1;SG"), ("kilima", "N;PL"), ("desoler", "V;PRS;3;SG")]
    assert model.synthesize_many(questions) == ["sueño", "kilima-kilima", "deshuele"]
    original = undo(undo(model).model).model
    assert original.synthesize_many(questions) == ["soño", "vilima", "desole"]


def test_a_users_predicate_chooses_a_class_and_a_change(tmp_path, caplog):
    own = (
        "short([_,_,_,_]).\n"
        "class_rule(kitabu, [lemma(A, [short(A)])]).\n"
        "change_rule('o>ue', ['V'], [lemma(A, [split(A, _, [l,a,r])])], yes).\n"
    )
    model = edited(morphology_model(), "class_rule(kitabu", f"{own}class_rule(kitabu")
    assert model.synthesize_many([("kiwi", "N;PL"), ("volar", "V;PRS;1;SG")]) == ["viwi", "vuelo"]
    assert "short(A)" in model.explain("kiwi", "N;PL").steps[0].clause
    assert internals(model).makeups([("volar", "V;PRS;1;SG")])[0].changes == ("o>ue",)
    taught = teach(model, pairs("volar:volamos", "V;PRS;1;PL")).model
    assert python_export(taught, tmp_path)["synthesize"]("volar", "V;PRS;1;SG") == "vuelo"
    assert "left out of Python, as it has the condition lemma(" in caplog.text
