"""Which forms `teach --ask` asks for."""

import pytest
from support import FROZEN, cli, pairs
from toy_verbs import CORPUS, SUFFIXES, verbs_model

from ilpmorph import load
from ilpmorph.teaching import teach
from ilpmorph.teaching.questions import questions
from ilpmorph.teaching.typed import candidates_in

FIRST = "V;PRS;1;SG"


@pytest.fixture(scope="module")
def verbs():
    return verbs_model()


def test_each_open_cell_is_asked_once_and_no_settled_one(verbs):
    model = teach(verbs, pairs("soñar:sueño", FIRST)).model
    settled = {(x.lemma, x.tag) for x in CORPUS} | {("soñar", FIRST)}
    cells = {(x.lemma, tag) for x in CORPUS for tag in SUFFIXES}
    asked = questions(model, 1000)
    assert sorted(question[:2] for question in asked) == sorted(cells - settled)
    assert ("soñar", "V;PRS;3;PL", "sueñan") in asked


def test_each_kind_of_lemma_that_no_answer_covers_is_asked_before_any_twice(verbs):
    lemmas = ["cantar", "saltar", "montar", "comer", "temer", "lamer", "vivir", "servir", "hervir"]
    asked = questions(verbs, 2, [(lemma, FIRST) for lemma in lemmas])
    assert {question.lemma[-2:] for question in asked} == {"er", "ir"}


def test_a_tag_without_answers_comes_first(verbs):
    [asked] = questions(verbs, 1, [("tocar", "V;PRS;3;SG"), ("tocar", "V;PST;3;PL")])
    assert asked.tag == "V;PST;3;PL"


def test_a_model_that_records_no_cells_can_ask_too():
    assert [x.lemma for x in questions(load(FROZEN / "model-1.pl"), 2, [("koza", "")])] == [
        "koza"
    ] * 2


@pytest.mark.parametrize(
    "text",
    [
        "volar\tV;PRS\nsea cow\n",
        'My verbs\n\nTag,Gloss,Lemma\nV;PRS,"fly, soar",volar\n,,sea cow\n',
        'lemma;tag\nvolar;"V;PRS"\n;\nsea cow;\n',
    ],
)
def test_the_lemmas_to_ask_about_are_a_list_or_a_table(text, write):
    found = candidates_in(write(text, "among.csv"), None, skip_bad=False)
    assert list(found) == [("volar", "V;PRS"), ("sea cow", "")]


def test_the_list_of_questions_is_corrected_and_taught(verbs, write):
    path = write(verbs.text, "model.pl")
    among = write(f"Lemma\tTag\r\n# To do\r\n\r\nvolar\t{FIRST}\r\nhablar\r\n", "among.tsv")
    sheet = cli("teach", path, "--ask", "5", "--among", among).stdout
    assert sheet == f"volar\t{FIRST}\tvolo\n"
    cli("teach", path, stdin=sheet.replace("volo", "vuelo")).check_returncode()
    assert load(path).synthesize("volar", "V;PRS;3;PL") == "vuelan"
    assert "nothing is left to ask" in cli("teach", path, "--ask", "5", "--among", among).stderr
