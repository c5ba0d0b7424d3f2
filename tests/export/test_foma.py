"""The transducer, compiled by the real foma and HFST."""

import subprocess

import pytest
import random_grammars
from exporting import HOSTILE, KINDS, model_of, needs, prolog_answers, questions_for, words
from hypothesis import given, settings
from hypothesis import strategies as st
from support import cli, pairs, run
from toy_grammar import CORPUS, edited, toy_model
from toy_morphology import morphology_model

from ilpmorph import IlpmorphError, Triple, induce
from ilpmorph.export import export, foma_differences
from ilpmorph.export.foma.lookup import compile_script, generated, looked_up
from ilpmorph.rules.grammar_program import DECLARATIONS

pytestmark = needs("foma", "flookup")


def compiled(model, folder):
    script, _ = export(model, "foma", folder / "model.foma")
    compile_script(script, folder / "model.bin")
    return folder / "model.bin"


def assert_prologs_forms(model, binary, questions):
    """And each form has its lemma and tag among its readings."""
    forms = dict(zip(questions, prolog_answers(model, "syn", questions), strict=True))
    found = dict(zip(questions, generated(binary, questions), strict=True))
    assert found == {question: {form} - {None} for question, form in forms.items()}
    some = [(form, "+".join(question)) for question, form in forms.items() if form][::7]
    readings = zip(some, looked_up(binary, [form for form, _ in some]), strict=True)
    assert [case for case, its in readings if case[1] not in its] == []


@settings(max_examples=12)
@given(facts=random_grammars.facts)
def test_any_grammar(tmp_path_factory, facts):
    model = random_grammars.model_with(facts)
    questions = [(word, tag) for word in random_grammars.WORDS for tag in random_grammars.TAGS]
    assert_prologs_forms(model, compiled(model, tmp_path_factory.mktemp("foma")), questions)


@settings(max_examples=12)
@given(facts=random_grammars.class_facts)
def test_any_classes(tmp_path_factory, facts):
    """No transducer copies a new lemma, and only a grammar with particles fills their place."""
    facts = facts.replace("'<lemma>'", "a") + "lemma_particle(['N'],separable([e,e])).\n"
    model = random_grammars.model_with(facts)
    questions = [(word, tag) for word in random_grammars.WORDS for tag in random_grammars.TAGS]
    assert_prologs_forms(model, compiled(model, tmp_path_factory.mktemp("foma")), questions)


def test_a_copied_lemma_is_listed_if_it_is_known(tmp_path, caplog):
    binary = compiled(morphology_model(), tmp_path)
    questions = [
        ("buku", "N;PL"),
        ("kiwi", "N;PL"),
        ("kikombe", "N;PL"),
        ("mantener", "V;PST;1;SG"),
    ]
    assert generated(binary, questions) == [{"buku-buku"}, set(), {"vikombe"}, {"mantuve"}]
    assert "no transducer can copy a lemma, so 3 forms are listed" in caplog.text


@pytest.mark.parametrize("kind", KINDS)
def test_any_word(kind, tmp_path):
    model = model_of(kind)
    binary, known = compiled(model, tmp_path), questions_for(model)
    assert_prologs_forms(model, binary, [x for x in known if not x[0].isupper()])
    tags = sorted({tag for _, tag in known})

    @settings(max_examples=5)
    @given(st.lists(words.map(str.lower), min_size=10, max_size=20))
    def check(some):
        asked = [*some, *map(str.lower, HOSTILE), "datum", "cow", "volar"]
        assert_prologs_forms(model, binary, [(word, tag) for word in asked for tag in tags])

    check()


def test_a_combining_mark_is_a_letter_of_its_own(tmp_path):
    binary = compiled(model := model_of("marked"), tmp_path)
    assert generated(binary, [("вода\u0301", "N;PL")]) == [{"водs"}]
    new = [f"{stem}{x}\u0301" for stem in ("до\u0301м", "м") for x in "аоз"]
    assert_prologs_forms(model, binary, [(x, tag) for x in new for tag in ("N;SG", "N;PL")])
    printed = run(["flookup", "-i", "-x", binary], "за\u0301мок+N;PL\n").stdout
    assert printed.split() == ["за\u0301моки\u0301"]


def test_a_model_without_marks_has_no_clusters(toy, tmp_path):
    script, _ = export(toy, "foma", tmp_path / "model.foma")
    assert "é" in toy.text and "Cluster" not in script.read_text("utf-8")


def test_a_variant_is_read_but_not_generated(toy, tmp_path):
    binary = compiled(toy, tmp_path)
    assert generated(binary, [("burn", "V;PST")]) == [{"burned"}]
    assert "burn+V;PST+AnalysisOnly" in looked_up(binary, ["burnt"])[0]


@needs("hfst-xfst", "hfst-lookup")
@pytest.mark.parametrize("kind", ["hostile", "marked", "taught", "prism"])
def test_hfst_compiles_it_too(kind, tmp_path):
    def hfst(*command, text):
        options = {"capture_output": True, "encoding": "utf-8", "check": True}
        return subprocess.run(command, input=text, cwd=tmp_path, **options).stdout

    model = model_of(kind)
    export(model, "foma", tmp_path / "model.foma")
    hfst("hfst-xfst", "-q", text="source model.foma\nsave stack model.hfst\n")
    questions = questions_for(model, ["zoo"])
    asked = "".join(f"{lemma}+{tag}\n" for lemma, tag in questions)
    rows = [x.split("\t") for x in hfst("hfst-lookup", "-q", "model.hfst", text=asked).split("\n")]
    answers = zip(asked.splitlines(), prolog_answers(model, "syn", questions), strict=True)
    assert {(x[0], x[1]) for x in rows if x[2:] not in ([], ["inf"])} == {
        its for its in answers if its[1]
    }


def test_a_clause_that_copies_is_named_and_tabulated(toy, tmp_path, caplog):
    clause = "syn_n_pl(A,B) :- split(A,_,[t]), !, split(B,A,A).\n"
    model = edited(toy, "syn_n_pl(A,B) :- ilp", clause + "syn_n_pl(A,B) :- ilp")
    line = model.text.splitlines(keepends=True).index(clause) + 1
    assert generated(compiled(model, tmp_path), [("cat", "N;PL")]) == [{"catcat"}]
    assert f":{line}: left out of foma, as it copies" in caplog.text
    _, differences = foma_differences(model, tmp_path / "model.foma", None, pairs("bat:_", "N;PL"))
    assert differences == [("bat", "N;PL", "batbat", ["bats"])]


def test_a_clause_that_drops_any_letters_is_named_and_tabulated(toy, tmp_path, caplog):
    clause = "syn_n_pl(A,B) :- split(A,[c,a],_), !, B = [c,o].\n"
    binary = compiled(edited(toy, "syn_n_pl(A,B) :- i", clause + "syn_n_pl(A,B) :- i"), tmp_path)
    assert "left out of foma, as it drops any number of letters" in caplog.text
    assert {x for x in looked_up(binary, ["co"])[0] if "PL" in x} == {"cat+N;PL", "café+N;PL"}


def test_the_command_reports_what_differs(toy, tmp_path, write):
    clause = "syn_n_pl(A,B) :- length(A,1), !, B = A.\n"
    model = write(edited(toy, "syn_n_pl(A,B) :- ilp", clause + "syn_n_pl(A,B) :- ilp").text, "m.pl")
    cases = write("x\txs\tN;PL\nbat\tbats\tN;PL\n", "cases.tsv")
    done = cli("export", model, "--to", "foma", "-o", tmp_path / "m.foma", "--check-on", cases)
    assert done.returncode == 0
    assert "x + N;PL: xs, not x\n" in done.stderr and "bat +" not in done.stderr


def test_phonemes_are_refused(tmp_path):
    model = induce([("k a t s", "k a t", "N;PL")], phonemes=True)
    with pytest.raises(IlpmorphError, match="its letters are phonemes"):
        export(model, "foma", tmp_path / "model.foma")
    assert not list(tmp_path.iterdir())


def test_words_that_move_are_listed_for_the_known_lemmas(tmp_path, caplog):
    model = toy_model(corpus=[*CORPUS, Triple("walked far out", "far out walk", "V;PST")])
    rules = (
        "grammar_rule(particle, ['V'], [], first_words).\n"
        "grammar_rule(suffix(3), ['PST'], [particle(first_words)], add([' ','<particle>'])).\n"
    )
    binary = compiled(edited(model, DECLARATIONS, DECLARATIONS + rules), tmp_path)
    assert generated(binary, [("far out walk", "V;PST")]) == [{"walked far out"}]
    assert "no transducer can move a lemma's words, so 2 forms are listed" in caplog.text
    assert {x for x in looked_up(binary, ["bake"])[0] if " " in x} == set()


def test_a_word_class_borrows_tags_from_the_others(tmp_path):
    tags = ["N;SG;NOM", "N;PL;NOM", "N;SG;GEN", "ADJ;SG;NOM", "ADJ;PL;GEN"]
    binary = compiled(toy_model(corpus=[Triple("red", "red", tag) for tag in tags]), tmp_path)
    assert generated(binary, [("red", "ADJ;PL;NOM"), ("red", "ADJ;PL;PL")]) == [{"reds"}, set()]


def test_a_classs_variant_is_accepted_for_known_lemmas(tmp_path, caplog):
    variant = "class_variant(hablar, ['V','PST','1','SG'], [é], [a,í]).\n"
    model = edited(morphology_model(), "class_rule(hablar", f"{variant}class_rule(hablar")
    [readings] = looked_up(compiled(model, tmp_path), ["hablaí"])
    assert any(reading.startswith("hablar+V;PST;1;SG") for reading in readings)
    assert "other lemmas get only their first form" in caplog.text
