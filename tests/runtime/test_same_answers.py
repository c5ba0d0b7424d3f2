"""Python gives SWI-Prolog's answers."""

import pytest
import random_grammars
from exporting import HOSTILE, KINDS, model_of, prolog, questions_for, words
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import pairs
from toy_grammar import edited

from ilpmorph import Model, induce
from ilpmorph.model import internals
from ilpmorph.model.python_runner import PythonRunner


def python(model):
    assert internals(model).python
    return PythonRunner(internals(model).python)


def assert_same_answers(model, questions):
    """Gives the forms. Each is analysed, and so is each lemma, which may be no form at all."""
    forms = prolog(model).answers("syn", questions)
    assert python(model).answers("syn", questions) == forms
    back = [(form, tag) for form, (_, tag) in zip(forms, questions, strict=True) if form]
    back += questions
    assert python(model).answers("ana", back) == prolog(model).answers("ana", back)
    return [form for form in dict.fromkeys(forms) if form]


def assert_same_readings(model, query, asked):
    ours, theirs = (its(model).readings(query, asked, None) for its in (python, prolog))
    for word, found, expected in zip(asked, ours, theirs, strict=True):
        assert (word, [x._replace(score=None) for x in found]) == (
            word,
            [x._replace(score=None) for x in expected],
        )
        scores = [x.score or 0 for x in expected]
        assert [x.score or 0 for x in found] == pytest.approx(scores, abs=1e-3)


@pytest.mark.parametrize("grammars", ["facts", "class_facts"])
@settings(max_examples=20)
@given(st.data())
def test_any_grammar(grammars, data):
    model = random_grammars.model_with(data.draw(getattr(random_grammars, grammars)))
    questions = [(word, tag) for word in random_grammars.WORDS for tag in random_grammars.TAGS]
    forms = assert_same_answers(model, questions)
    assert python(model).makeups(questions) == prolog(model).makeups(questions)
    assert sorted(python(model).settings()) == sorted(prolog(model).settings())
    assert_same_readings(model, "synthesize", random_grammars.WORDS[:12])
    assert_same_readings(model, "analyze", forms[::10])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("ilpmorph.runtime.synthesis._WORTH_COMPILING", 1)  # code for every tail
        specialised = python(Model(model.text)).answers("syn", questions)
    assert specialised == prolog(model).answers("syn", questions)


@pytest.mark.parametrize("kind", KINDS)
def test_any_word(kind):
    model = model_of(kind)
    forms = assert_same_answers(model, questions_for(model, HOSTILE))
    assert_same_readings(model, "analyze", forms[:: 1 + len(forms) // 20])
    assert sorted(python(model).settings()) == sorted(prolog(model).settings())
    tags = sorted({tag for _, tag in questions_for(model)})

    @settings(max_examples=10)
    @given(st.lists(words, min_size=5, max_size=10))
    @example(["Miza", "MIZE", "CATS", "Cat"])
    def check(some):
        assert_same_answers(model, [(word, tag) for word in some for tag in tags])
        assert_same_readings(model, "synthesize", some)
        assert_same_readings(model, "analyze", some[:2])

    check()


def test_tags_that_training_lacked(toy):
    tags = ["n;pl", "PL;N", "N;GEN;SG", "N;PLL", "ADJ;PL", "Ncfsg", "n_pl", "?"]
    assert python(toy).tags(tags) == prolog(toy).tags(tags)
    assert "wolf'" in assert_same_answers(toy, [("wolf", tag) for tag in tags])


@pytest.mark.parametrize(
    ("text", "options", "lemma", "form"),
    [
        ("먹다:먹고 가다:가고 웃다:웃고 서다:서고", {}, "놀다", "놀고"),
        ("k_a_t:k_a_t_s d_oo_g:d_oo_g_s b_oo:b_oo_s", {"phonemes": True}, "sh oo", "sh oo s"),
    ],
)
def test_letters_that_are_not_characters(text, options, lemma, form):
    corpus = [(t.form.replace("_", " "), t.lemma.replace("_", " "), t.tag) for t in pairs(text)]
    model = induce(corpus, **options)
    assert form in assert_same_answers(model, questions_for(model, [lemma]))


def test_a_variable_makes_prolog_answer(toy, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", "prolog")
    model = Model(toy.text)
    assert model.synthesize("wolf", "N;PL") == "wolves"
    assert internals(model).python is None


def test_prolog_answers_what_python_cannot(toy):
    clause = "syn_n_pl(A,B) :- length(A,2), !, reverse(A,B).\n"
    model = edited(toy, "syn_n_pl(A,B) :- ilp", clause + "syn_n_pl(A,B) :- ilp")
    assert model.synthesize_many([("ab", "N;PL"), ("abc", "N;PL")]) == ["ba", "abcs"]
