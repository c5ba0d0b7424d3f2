from concurrent.futures import ThreadPoolExecutor

import pytest
from support import FROZEN, SAMPLE, pairs, swipl

import ilpmorph
from ilpmorph import IlpmorphError, Reading, Triple, evaluate, induce, load, read


def test_readings_come_best_first_and_can_be_narrowed(model):
    assert {(r.lemma, r.tag) for r in model.readings("potoku", top=2)} == {
        ("potok", "Ncmsd"),
        ("potok", "Ncmsl"),
    }
    assert model.readings("golobu", top=1)[0].lemma == "golob"
    assert len({reading.lemma for reading in model.readings("golobu")}) > 1
    assert {reading.lemma for reading in model.readings("golobu", lemmas={"golob"})} == {"golob"}
    narrowed = model.readings("golobu", constraint="last(Letters, b), sub_atom(Tag, _, 2, 0, sl)")
    assert narrowed == [Reading("golobu", "golob", "Ncmsl")]


@pytest.mark.parametrize("constraint", ["repeat, fail", "nonsense(Lemma)", "a b"])
def test_a_bad_constraint_is_an_error(model, constraint):
    with pytest.raises(IlpmorphError, match="constraint"):
        model.readings("golobu", constraint=constraint)


@pytest.mark.parametrize(("lemma", "stem"), [("miza", "miz"), ("koza", "koz")])
def test_a_table_keeps_to_the_lemmas_word_class(model, lemma, stem):
    assert [cell.form for cell in model.table(lemma)] == [stem + ending for ending in "eoieoa"]


def test_explain_shows_the_clause_and_its_support():
    model = induce(read(SAMPLE, parts={1, 2, 3}), learner="foidl")
    (step,) = model.explain("koza", "Ncfsg").steps
    assert step.description == "-a → -e after any stem"
    assert step.clause == "syn_n0fsg(A,B) :- split(A,C,[a]), !, split(B,C,[e])."
    assert model.text.split("\n")[step.line - 1] == step.clause
    assert step.evidence.startswith("12 words: ")


def test_scores_by_case_by_token_and_on_unseen_lemmas():
    model = induce(pairs("cat:cats dog:dogs hen:hens", "Ncnp"))
    test = [Triple("cats", "cat", "Ncnp", 7), *pairs("pig:pigs goose:geese goose:geese", "Ncnp")]
    result = evaluate(model, test)
    score = result.scores["syn"]["nouns"]
    assert (score.cases, score.correct, score.token_accuracy, score.unseen_accuracy) == (
        3,
        2,
        80,
        50,
    )
    # A class, its one cell, and the rule that says who is in it.
    assert (score.concepts, score.clauses, score.generalisations) == (1, 3, 3)
    assert [case.input for case in result.errors] == ["goose", "geese"]


def test_a_tag_without_rules_counts_as_an_error():
    model = induce(pairs("cat:cats dog:dogs", "Ncnp"))
    assert evaluate(model, pairs("go:went", "Vmis")).scores["syn"]["all"].accuracy == 0


def test_several_models_in_several_threads():
    def work(ending):
        model = induce(pairs(f"cat:cat{ending} dog:dog{ending} hen:hen{ending}"))
        return {model.synthesize("x" * n, "pair").lstrip("x") for n in range(1, 60)}

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, "abcdef")) == [{ending} for ending in "abcdef"]


def test_empty_words_have_no_answer_and_control_characters_are_refused(model):
    assert model.analyze_many([("", "Ncfsg"), ("mize", ""), ("mize", "Ncfsg")]) == [
        None,
        None,
        "miza",
    ]
    with pytest.raises(IlpmorphError, match="control character"):
        model.analyze("a\tb", "Ncfsg")


def test_a_missing_direction_is_named():
    with pytest.raises(IlpmorphError, match="no analysis rules"):
        induce(read(SAMPLE), direction="syn").analyze("mize", "Ncfsg")


def test_a_broken_model_is_refused_with_its_line(model, write):
    lines = model.text.split("\n")
    with pytest.raises(IlpmorphError, match="input:3: Syntax error"):
        load(write("\n".join([*lines[:2], "syn_x(A :- b.", *lines[2:]])))
    with pytest.raises(IlpmorphError, match="newer ilpmorph"):
        load(write(model.text.replace("model, format ", "model, format 9", 1)))
    with pytest.raises(IlpmorphError, match="not a model"):
        load(SAMPLE)


def test_format_1_still_loads():
    model = load(FROZEN / "model-1.pl")
    assert model.synthesize("koza", "Ncfsg") == "koze"
    assert model.readings("koze", top=1)[0].lemma == "koza"
    assert [cell.form for cell in model.table("miza")] == ["mizo", "mize"]
    assert model.explain("koze", "Ncfsg", "ana").steps[0].description == "-e → -a after any stem"
    assert evaluate(model, pairs("miza:mize", "Ncfsg")).scores["ana"]["all"].accuracy == 100
    assert swipl(FROZEN / "model-1.pl", "analyze", "koze\tNcfsg\n") == "koze\tNcfsg\tkoza\n"


def test_every_public_name_is_there():
    assert all(callable(getattr(ilpmorph, name)) for name in ilpmorph.__all__)
    assert not hasattr(ilpmorph, "missing")
