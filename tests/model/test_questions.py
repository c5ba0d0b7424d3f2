"""A question is cleaned as the training data was, and what the model cannot know is named."""

import os
import pickle
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FROZEN, cli, pairs, run, swipl

from ilpmorph import IlpmorphError, Model, Triple, evaluate, induce, load, teach
from ilpmorph.engine.swipl import Program, request
from ilpmorph.rules.library import library
from ilpmorph.tags.tagset import Tagset

NOUNS = [
    *pairs("žaba:žabe lipa:lipe koža:kože ovca:ovce", "Ncfsg"),
    *pairs("otrok:otroci pes:psi volk:volki grad:gradi", "Ncmpn"),
    *pairs("Lipa:Lipe Ana:Ane", "Npfsg"),
]
VERBS = [
    *pairs("cantar:canto mirar:miro tomar:tomo", "V;PRS;1;SG"),
    *pairs("cantar:cantamos mirar:miramos tomar:tomamos", "V;PRS;1;PL"),
    *pairs("cantar:canta mirar:mira tomar:toma", "V;PRS;3;SG"),
]


def saved(triples, folder, **options):
    path = folder / "model.pl"
    induce(triples, **options).save(path)
    return path


def filtered(path, goal, text):
    return run(["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", path], text, LC_ALL="C")


@pytest.fixture(scope="module")
def nouns(tmp_path_factory):
    return saved(NOUNS, tmp_path_factory.mktemp("nouns"))


@pytest.fixture(scope="module")
def verbs(tmp_path_factory):
    return saved(VERBS, tmp_path_factory.mktemp("verbs"))


def assert_answers(path, goal, rows):
    """In the API and in plain SWI-Prolog alike."""
    expected = [row[2] for row in rows]
    assert getattr(load(path), f"{goal}_many")(row[:2] for row in rows) == expected
    printed = swipl(path, goal, "".join(f"{word}\t{tag}\n" for word, tag, _ in rows))
    assert [line.split("\t")[2] for line in printed.split("\n")[:-1]] == expected


@pytest.mark.parametrize("entities", [False, True])
def test_capitals_and_invisible_characters_are_cleaned(tmp_path, entities):
    path = saved(NOUNS, tmp_path, entities=entities)
    forms = [
        ("ŽABE", "Ncfsg", "žaba"),
        ("Psi", "Ncmpn", "pes"),
        ("Lipe", "Ncfsg", "lipa"),
        ("LIPE", "Npfsg", "Lipa"),
        ("Žabe", "Npfsg", "Žaba"),
        ("Rože", "Ncfsg", "roža"),
        ("ža\xadbe\u200b", "Ncfsg", "žaba"),
        ("z\u030cabe\u200d", "ncfsg", "žaba"),
    ]
    assert_answers(path, "analyze", forms)
    lemmas = [("PES", "NCMPN", "psi"), ("Lipa", "Npfsg", "Lipe"), ("Nova", "Ncfsg", "Nove")]
    assert_answers(path, "synthesize", lemmas)


def test_capitals_with_a_digit_are_an_acronym(tmp_path):
    path = saved([*NOUNS, *pairs("Lipa:Lipa Ana:Ana", "Npfsn")], tmp_path)
    assert_answers(path, "analyze", [("CYP1A1", "Npfsn", "CYP1A1"), ("CYPRA", "Npfsn", "Cypra")])


def test_a_word_without_a_tag_is_cleaned_too(nouns):
    assert load(nouns).readings("PSI", top=1)[0].lemma == "pes"
    assert "psi" in [cell.form for cell in load(nouns).table("PES")]


def test_explain_follows_the_cleaned_word(nouns):
    assert load(nouns).explain("ŽABE", "Ncfsg", "ana").steps[-1].output == "žabe"


def test_a_taught_word_keeps_its_capitals(nouns):
    taught = teach(load(nouns), [Triple("Žabe", "ŽABA", "Ncfsg")]).model
    assert taught.analyze_many([("Žabe", "Ncfsg"), ("žabe", "Ncfsg")]) == ["ŽABA", "žaba"]


def test_capitals_stay_where_many_words_have_them(tmp_path):
    path = saved(pairs("cat:cats dog:dogs hen:hens Dane:Danes", "N;PL"), tmp_path)
    assert_answers(path, "analyze", [("Finns", "N;PL", "Finn"), ("Cats", "N;PL", "cat")])


def test_a_dotless_i_has_its_own_capital(tmp_path, write):
    path = saved(pairs("kır:kırlar dal:dallar yol:yollar", "NOUN|Number=Plur"), tmp_path)
    assert_answers(path, "analyze", [("SIRLAR", "NOUN|Number=Plur", "sır")])
    text = write("1\tSIRLAR\t_\tNOUN\t_\tNumber=Plur\t_\t_\t_\t_\n")
    assert cli("lemmatize", path, text).stdout.split("\t")[2] == "sır"


def test_letter_variants_are_read_as_training_wrote_them(tmp_path):
    path = saved(pairs("pilot:piloți poet:poeți bandit:bandiți", "Ncmp-n"), tmp_path)
    assert_answers(path, "analyze", [("agenţi", "Ncmp-n", "agent"), ("şoţi", "Ncmp-n", "șot")])
    assert evaluate(load(path), pairs("agent:agenţi", "Ncmp-n")).errors == []


def test_a_joiner_that_is_spelling_stays(tmp_path):
    path = saved(pairs("نامه:نامه\u200cها خانه:خانه\u200cها", "N;PL"), tmp_path)
    assert_answers(path, "analyze", [("میوه\u200cها", "N;PL", "میوه")])


def test_features_may_be_typed_small_and_in_any_order(verbs):
    rows = [("nadar", "v;prs;1;sg", "nado"), ("nadar", "V;pl;1;Prs", "nadamos")]
    assert_answers(verbs, "synthesize", rows)


def test_an_unknown_feature_is_named_once_with_the_nearest(verbs):
    lines = "nadar\tV;PRS;1;SGG\nnadar\tV;PRS;3;SGG\nnadar\tV;PRS;3;PL\n"
    for done in cli("synthesize", verbs, stdin=lines), filtered(verbs, "synthesize", lines):
        assert done.stderr == "the model never saw the feature SGG; the nearest is SG\n"


def test_a_misplaced_letter_of_an_msd_is_named(nouns, caplog):
    load(nouns).synthesize("lipa", "Ncfgs")
    assert "the g in position 3 of Ncfgs; the nearest tag is Ncfsg" in caplog.text


@pytest.mark.parametrize(("tag", "pos"), [("Vmip1s", "V"), ("Afpfsg", "A"), ("ADJ;GEN", "ADJ")])
def test_no_answer_for_a_part_of_speech_that_the_model_lacks(nouns, caplog, tag, pos):
    assert load(nouns).synthesize("lipa", tag) is None
    assert f"no rules for the part of speech {pos} " in caplog.text
    assert filtered(nouns, "synthesize", f"lipa\t{tag}\n").stdout == f"lipa\t{tag}\t\n"


def test_a_spreadsheets_lines_are_questions(verbs):
    lines = 'nado,V;PRS;1;SG\nnado;V;PRS;1;SG\n"nado"\t"V;PRS;1;SG"\n"nado", "V;PRS;1;SG"\n'
    lines += "nado V;PRS;1;SG\n"
    expected = "nado\tV;PRS;1;SG\tnadar\n" * 5
    assert cli("analyze", verbs, stdin=lines).stdout == swipl(verbs, "analyze", lines) == expected
    assert cli("analyze", verbs, stdin="1,5\n").stdout.startswith("1,5\t")


def test_the_answers_before_a_bad_line_are_printed(nouns):
    done = cli("analyze", nouns, stdin=f"lipe\tNcfsg\n{'x' * 600}\tNcfsg\n")
    assert (done.returncode, done.stdout) == (1, "lipe\tNcfsg\tlipa\n")
    assert "standard input:2: " in done.stderr


def test_explain_takes_a_new_word_for_what_it_ends_like(verbs):
    assert "Analysis" not in cli("explain", verbs, "nadar", "V;PRS;3;SG").stdout
    assert cli("explain", verbs, "nada", "V;PRS;3;SG").stdout.startswith("Analysis")


@pytest.fixture(scope="module")
def tag_runtime():
    return Program("ilp_ignored([]). ilp_ignored_positions([]).\n" + library("model/tags"))


@given(st.lists(st.sampled_from([*"();;,| ", "A", "PL", "1", "Ž"]), min_size=1, max_size=12))
def test_prolog_and_python_find_the_same_features(tag_runtime, pieces):
    tag = "V;" + "".join(pieces)
    goal = f"[T]>>({tag_runtime.module}:ilp_features(T, Fs), forall(member(F, Fs), writeln(F)))"
    assert sorted(request(goal, tag).splitlines()) == list(Tagset(()).key(tag))


def test_nested_features_are_one_concept_in_any_order_but_not_in_any_nesting(tmp_path):
    corpus = pairs("ev:evlerim", "N;NOM(PL;PSS(1,SG))") + pairs("ev:evimiz", "N;NOM(SG;PSS(1,PL))")
    rows = [("ev", "N;NOM(PSS(SG,1);PL)", "evlerim"), ("ev", "NOM(PSS(PL,1);SG);N", "evimiz")]
    assert_answers(saved(corpus, tmp_path), "synthesize", rows)


def test_an_old_model_reads_a_repeated_feature_as_it_did():
    text = load(FROZEN / "model-1.pl").text
    old = Model(text.replace("['Ncfsg'],['2=f','3=s','4=g','N']", "['N;GEN'],['GEN','N']"))
    taught = teach(old, [Triple("matere", "mati", "N;GEN;GEN")]).model
    assert taught.synthesize("mati", "N;GEN") == "matere"


@pytest.mark.parametrize("share", [0.05, 0.5, 0.99])
def test_a_model_cut_short_is_called_incomplete(nouns, write, share):
    text = nouns.read_text("utf-8")
    with pytest.raises(IlpmorphError, match="incomplete"):
        load(write(text[: int(len(text) * share)]))


def test_an_old_model_cut_short_is_called_incomplete(write):
    with pytest.raises(IlpmorphError, match="incomplete"):
        load(write(load(FROZEN / "model-1.pl").text.partition("%%% Background")[0]))


def test_an_edit_that_loops_is_stopped_and_named():
    edit = "spin(X) :- spin(X).\nsyn_n0fsg(A,_) :- last(A,x), spin(A).\nsyn_n0fsg("
    model = Model(induce(NOUNS, learner="foidl").text.replace("\nsyn_n0fsg(", f"\n{edit}", 1))
    with pytest.raises(IlpmorphError, match="spin/1, called by syn_n0fsg/2 does not .* on box"):
        model.synthesize("box", "Ncfsg")
    assert model.synthesize("lipa", "Ncfsg") == "lipe"


def test_a_wrong_home_for_prolog_is_named(nouns, tmp_path):
    done = cli("explain", nouns, "lipe", "Ncfsg", SWI_HOME_DIR=str(tmp_path))
    assert done.returncode == 1 and "SWI_HOME_DIR" in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_arguments_that_are_not_utf8(nouns, write):
    odd = os.fsdecode(b"\xe8ipe")
    assert cli("analyze", write(nouns.read_bytes(), odd), "lipe", "Ncfsg").stdout == "lipa\n"
    assert "not UTF-8" in cli("analyze", nouns, odd, "Ncfsg").stderr


def test_a_used_model_can_be_pickled(nouns):
    model = load(nouns)
    model.analyze("lipe", "Ncfsg")
    assert pickle.loads(pickle.dumps(model)).analyze("psi", "Ncmpn") == "pes"


@pytest.mark.parametrize(
    "misuse",
    [
        lambda model: model.analyze(None, "Ncfsg"),
        lambda model: model.synthesize("lipa", ["Ncfsg"]),
        lambda model: model.analyze_many(["lipe"]),
        lambda model: model.table(7),
        lambda model: evaluate(model, [Triple("lipe", None, "Ncfsg")]),
        lambda model: induce("corpus.tsv"),
        lambda model: induce([("lipe", "lipa")]),
    ],
)
def test_misuse_of_the_api_is_our_error(nouns, misuse):
    with pytest.raises(IlpmorphError):
        misuse(load(nouns))


def test_plain_tuples_are_triples():
    assert induce([("cats", "cat", "N;PL")]).synthesize("cat", "N;PL") == "cats"


def test_a_mode_whose_input_nothing_supplies_is_named(write, caplog):
    background = write("\n:- mode(short(+wodr)).\nshort([_]).\n")
    induce(pairs("cat:cats"), learner="foidl", background=background)
    assert ":2: nothing supplies wodr" in caplog.text


def test_a_comment_with_tabs_is_not_taught(nouns, tmp_path):
    lines = "# lipa\tNcfsg\tlipo\nmati\tNcfsg\tmatere\n"
    printed = cli("teach", nouns, "-o", tmp_path / "taught.pl", stdin=lines).stdout
    assert "matere" in printed and "lipo" not in printed


def test_each_part_of_speech_has_its_row():
    corpus = NOUNS + VERBS + pairs("walk:walked", "VBD") + pairs("far:further", "ADV|Degree=Cmp")
    scores = evaluate(induce(corpus, learner="prism"), corpus).scores["syn"]
    assert {row: s.cases for row, s in scores.items()} == {
        "nouns": 10, "verbs": 10, "adverbs": 1, "all": 21
    }  # fmt: skip
