"""Models of other releases, and machines without SWI-Prolog."""

import re

import pytest
from exporting import cli_without_prolog, prolog_answers, python_export, questions_for
from support import FROZEN
from toy_grammar import edited

from ilpmorph import Model, Triple, load, teach
from ilpmorph.model import internals
from ilpmorph.rules.library import library
from ilpmorph.rules.runtime_stamp import MEANING, STAMP

STORED = [
    "model-1.pl",
    "taught-1.pl",
    "model-2.pl",
    "taught-undo-1.pl",
    "model-3.pl",
    "taught-3.pl",
    "entries-3.pl",
]


def test_a_runtime_is_ours_whatever_its_comments(toy):
    rules, heading, runtime = toy.text.partition("%%% Runtime")
    reworded = re.sub(r"(?m)(^| )% (?!End of).*", r"\1% Other words.\n", runtime)
    model = Model(rules + heading + reworded.replace("\n    ", "\n\t"))
    assert internals(model).python
    assert model.synthesize("wolf", "N;PL") == "wolves"


def test_a_runtime_with_other_code_answers_for_itself(toy):
    model = edited(toy, "ilp_near_miss_odds(30, 4, 150).", "ilp_near_miss_odds(0, 1, 1).")
    assert internals(model).python is None
    assert model.analyze("wolves", "N;PL") == "wolf"


@pytest.mark.parametrize("name", ["model-2.pl", "chooser-1.pl", "spacy-1/model.pl"])
def test_a_stored_runtime_with_our_meaning_is_run_by_python(name):
    model = load(FROZEN / name)
    assert library("grammar/compile") not in model.text
    assert internals(model).python


def test_a_runtime_with_another_meaning_answers_for_itself(toy):
    model = edited(toy, f"{STAMP}({MEANING},", f"{STAMP}({MEANING + 1},")
    assert internals(model).python is None
    assert model.synthesize("wolf", "N;PL") == "wolves"


def test_a_stored_grammar_is_taught_and_explained():
    taught = teach(load(FROZEN / "model-2.pl"), [Triple("rooves", "roof", "N;PL")]).model
    assert internals(taught).python
    assert taught.synthesize("roof", "N;GEN;PL") == "rooves'"
    assert "class(wolf)" in taught.explain("elf", "N;PL").steps[0].clause


def test_without_prolog_our_runtime_stands_in_for_another(toy, write, tmp_path):
    text = toy.text.replace("harmonise", "spell_out").replace("ilp_onto", "reversed_onto")
    done = cli_without_prolog(tmp_path, "synthesize", write(text), "wolf", "N;PL")
    assert done.stdout == "wolves\n"
    assert "without SWI-Prolog, this release's runtime answers for it" in done.stderr


@pytest.mark.parametrize("name", STORED)
def test_a_stored_model_is_exported_with_its_own_answers(name, tmp_path):
    model = load(FROZEN / name)
    module, syn = python_export(model, tmp_path), questions_for(model, ["koza", "elf"])
    forms = prolog_answers(model, "syn", syn)
    assert [module["synthesize"](*question) for question in syn] == forms
    ana = [(form, tag) for form, (_, tag) in zip(forms, syn, strict=True) if form]
    assert [module["analyze"](*x) for x in ana] == prolog_answers(model, "ana", ana)


def test_the_first_release_needs_no_prolog(tmp_path):
    done = cli_without_prolog(tmp_path, "analyze", FROZEN / "model-1.pl", "koze", "Ncfsg")
    assert done.stdout == "koza\n"


def test_text_is_lemmatised_without_prolog(toy, write, tmp_path):
    arguments = "lemmatize", write(toy.text), "-", "--lemmas-only"
    done = cli_without_prolog(tmp_path, *arguments, stdin="Wolves went.\n")
    assert (done.stdout, done.stderr) == ("wolf go .\n", "")


def test_a_clause_that_needs_prolog_is_named(toy, write, tmp_path):
    clause = "syn_n_pl(A,B) :- reverse(A,B).\n"
    text = edited(toy, "syn_n_pl(A,B) :- ilp", clause + "syn_n_pl(A,B) :- ilp").text
    line = text.splitlines(keepends=True).index(clause) + 1
    for arguments in ("synthesize", "cat", "N;PL"), ("export", "--to=python", "-o", tmp_path / "x"):
        done = cli_without_prolog(tmp_path, arguments[0], write(text), *arguments[1:])
        assert done.returncode and "SWI-Prolog" in done.stderr
        assert f":{line}: " in done.stderr and "it calls reverse/2" in done.stderr
