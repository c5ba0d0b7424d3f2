"""The exported module, and what any export does with a clause that it cannot express."""

import json
import sys

import pytest
from exporting import HOSTILE, KINDS, model_of, prolog_answers, python_export, questions_for
from support import FROZEN, pairs, run
from toy_grammar import edited

from ilpmorph import Model, induce, load
from ilpmorph.export import TARGETS, export

ASK = """
import json, sys
sys.path.append(sys.argv[1])
import exported
syn, ana = json.load(sys.stdin)
print(json.dumps([[exported.synthesize(*x) for x in syn], [exported.analyze(*x) for x in ana]]))
"""


@pytest.mark.parametrize("kind", KINDS)
def test_a_bare_interpreter_gives_prologs_answers(kind, tmp_path):
    model = model_of(kind)
    export(model, "python", tmp_path / "exported.py")
    syn = questions_for(model, HOSTILE)
    forms = prolog_answers(model, "syn", syn)
    ana = [(form, tag) for form, (_, tag) in zip(forms, syn, strict=True) if form]
    command = [sys.executable, "-I", "-S", "-W", "error", "-c", ASK, tmp_path]
    done = run(command, json.dumps([syn, ana]), PATH="", LC_ALL="C")
    assert done.stderr == ""
    assert json.loads(done.stdout) == [forms, prolog_answers(model, "ana", ana)]


def test_edits_and_lessons_come_along(tmp_path):
    module = python_export(model_of("edited"), tmp_path)
    assert [module["synthesize"](x, "N;PL") for x in ("cow", "datum")] == ["kine", "data"]
    module = python_export(model_of("taught"), tmp_path)
    assert module["synthesize"]("volar", "V;PRS;3;PL") == "vuelan"
    assert module["lemmatize"](["estoy", "hablando"]) == ["estar", "hablar"]


def test_lemmatize(toy, tmp_path):
    lemmatize = python_export(toy, tmp_path)["lemmatize"]
    words = ["Wolves", "went", "Émus", ",", "", "42", "B12"]
    assert lemmatize(words) == toy.lemmatize(words) == ["wolf", "go", "ému", *words[3:]]
    with pytest.raises(TypeError, match="a list of words"):
        lemmatize("wolves")


def test_an_edit_of_the_module_takes_effect(toy, tmp_path):
    [path] = export(toy, "python", tmp_path / "exported.py")
    code = path.read_text("utf-8").replace("add([e,d])", "add([t])")
    assert (
        run([sys.executable, "-"], code + "print(synthesize('walk', 'V;PST'))").stdout == "walkt\n"
    )


def test_a_users_predicate_is_named_and_tabulated(tmp_path, write, caplog):
    background = write(":- mode(short(+word)).\nshort(W) :- length(W, N), N < 4.\n", "short.pl")
    corpus = pairs("cat:catu dog:dogu pin:pinu ox:oxu scat:scati dogs:dogsi spin:spini oxen:oxeni")
    model = induce(corpus, learner="foidl", background=background)
    line = model.text[: model.text.index(":- short(")].count("\n") + 1
    module = python_export(model, tmp_path)
    assert f":{line}: left out of Python, as it calls short/1" in caplog.text
    assert "answers for the known lemmas are listed instead" in caplog.text
    assert [module["synthesize"](t.lemma, t.tag) for t in corpus] == [t.form for t in corpus]
    assert [module["analyze"](t.form, t.tag) for t in corpus] == [t.lemma for t in corpus]


@pytest.mark.parametrize(
    ("old", "new", "form"),
    [
        ("['PST'], [], add", "['PST'], [lemma(A,[length(A,2)])], add([t])).\nRULE", "walked"),
        ("['PST'], [], add", "['PST'], [lemma(A,[length(A,4)])], add([t])).\nRULE", "walkt"),
        ("['PST'], [], add", "['PST'], [], add([X])) :- X = t ; X = d.\nRULE", "walkt"),
    ],
)
def test_a_rule_in_richer_prolog_is_named_and_tabulated(toy, tmp_path, caplog, old, new, form):
    model = edited(toy, old, new.replace("RULE", f"grammar_rule(suffix(1), {old}"))
    line = model.text[: model.text.index(new[:-4])].count("\n") + 1
    assert python_export(model, tmp_path)["synthesize"]("walk", "V;PST") == form
    assert f":{line}: left out of Python" in caplog.text


@pytest.mark.parametrize("target", TARGETS)
def test_a_chooser_is_not_dropped_in_silence(target, tmp_path, caplog):
    export(load(FROZEN / "chooser-1.pl"), target, tmp_path / "out")
    assert "Its chooser, which picks a lemma by the words around it, is left out" in caplog.text


@pytest.mark.parametrize("target", TARGETS)
def test_a_whole_export_is_quiet_and_repeatable(toy, target, tmp_path, caplog):
    first = [path.read_bytes() for path in export(toy, target, tmp_path / "out")]
    assert [x.read_bytes() for x in export(Model(toy.text), target, tmp_path / "out")] == first
    assert caplog.text == ""
