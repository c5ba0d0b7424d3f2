"""What holds of the exported program, whichever learner wrote it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLE, cli, pairs, run, swipl

from ilpmorph import Triple, evaluate, induce, read
from ilpmorph.learners import LEARNERS

ODD_WORDS = ["O'Brien", "a).halt.", "7up", "Жук", 'q"\\', "%s", "A", "[]", "a b", "😀", "/*", "|"]
words = st.text("abcč'A7\\.", min_size=1, max_size=5)


@pytest.mark.parametrize("learner", LEARNERS)
def test_plain_swipl_gives_the_answers_that_evaluate_counted(learner, tmp_path):
    model = induce(read(SAMPLE, parts={1, 2, 3}), learner=learner)
    model.save(tmp_path / "model.pl")
    cases = evaluate(model, read(SAMPLE)).cases
    assert {case.correct for case in cases if case.seen} == {True}
    for direction, goal in ("syn", "synthesize"), ("ana", "analyze"):
        own = [case for case in cases if case.direction == direction]
        printed = swipl(tmp_path / "model.pl", goal, "".join(f"{c.input}\t{c.tag}\n" for c in own))
        assert printed.splitlines() == [f"{c.input}\t{c.tag}\t{c.answer or ''}" for c in own]


@pytest.mark.parametrize("learner", LEARNERS)
@pytest.mark.parametrize("entities", [False, True])
def test_odd_words_stay_data(learner, entities, tmp_path):
    forms = ODD_WORDS[1:] + ODD_WORDS[:1]
    corpus = [Triple(form, lemma, "it's. %") for lemma, form in zip(ODD_WORDS, forms, strict=True)]
    induce(corpus, learner=learner, entities=entities).save(tmp_path / "model.pl")
    printed = swipl(
        tmp_path / "model.pl", "synthesize", "".join(f"{w}\tit's. %\n" for w in ODD_WORDS)
    )
    assert [line.split("\t")[2] for line in printed.splitlines()] == forms


@pytest.mark.parametrize("learner", LEARNERS)
@settings(max_examples=15)
@given(table=st.dictionaries(words, words, min_size=1, max_size=12))
def test_every_unambiguous_training_example_is_reproduced(learner, table):
    model = induce([Triple(form, lemma, "pair") for lemma, form in table.items()], learner=learner)
    assert model.synthesize_many((lemma, "pair") for lemma in table) == list(table.values())
    forms = list(table.values())
    for lemma, form in table.items():
        assert forms.count(form) > 1 or model.analyze(form, "pair") == lemma


@pytest.mark.parametrize("learner", LEARNERS)
def test_a_bound_wrong_answer_is_refused(learner, tmp_path):
    corpus = pairs("riba:ribe žaba:žabe lipa:lipe gora:gore ruka:ruce muka:muce")
    induce(corpus, learner=learner).save(tmp_path / "model.pl")
    goal = "forall((member(F, [[r,u,k,e],[r,u,c,e]]), syn_pair([r,u,k,a], F)), print(F))"
    assert swipl(tmp_path / "model.pl", goal) == "[r,u,c,e]"


@pytest.mark.parametrize("learner", LEARNERS)
def test_same_bytes_whatever_the_workers_and_the_hash_seed(learner, tmp_path):
    for n in "12":
        options = ["--learner", learner, "--jobs", n]
        cli("induce", SAMPLE, "-o", tmp_path / n, *options, PYTHONHASHSEED=n).check_returncode()
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


def test_the_documented_queries(model_file):
    goal = (
        "syn_n0fsg([m,i,z,a], L), synthesize(miza, 'Ncfsg', F), "
        "findall(T, analyze(mize, T, miza), [A,B|_]), msort([A,B], Tags), print(L/F/Tags)"
    )
    assert swipl(model_file, goal) == "[m,i,z,e]/mize/['Ncfpn','Ncfsg']"


def test_entities_give_an_ascii_model():
    model = induce(read(SAMPLE), entities=True)
    assert model.text.isascii()
    assert model.synthesize("članek", "Ncmpn") == "članki"


def test_gnu_prolog_loads_a_model_with_entities(tmp_path):
    induce(read(SAMPLE), entities=True).save(tmp_path / "model.pl")
    goal = f"consult('{tmp_path}/model.pl'), syn_n0mpn([ccaron,l,a,n,e,k], F), write(F), nl, halt"
    printed = run(["gprolog", "--init-goal", goal]).stdout
    assert printed.endswith("[ccaron,l,a,n,k,i]\n")
    assert "warning" not in printed


def test_phonemes_are_letters():
    corpus = [Triple(f"{stem} IH D", stem, "pair") for stem in ("W EY T", "N IY D", "S T AA R T")]
    model = induce(corpus, phonemes=True)
    assert "'IH','D']" in model.text
    assert model.analyze("HH IY T IH D", "pair") == "HH IY T"


def test_hangul_stays_whole_among_phonemes():
    model = induce(
        [Triple(f"{stem} 요", stem, "pair") for stem in ("가", "자", "사")], phonemes=True
    )
    assert model.synthesize("타", "pair") == "타 요"
