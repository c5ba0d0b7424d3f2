"""PRISM, and its notation."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FROZEN, SAMPLE, cli, pairs

from ilpmorph import IlpmorphError, Model, Triple, induce, read
from ilpmorph.book.listing import listing
from ilpmorph.learners.prism.compiler import compiled

NOUNS = (
    "assembly:assemblies bath:baths box:boxes boy:boys bus:buses bush:bushes buzz:buzzes "
    "calf:calves copy:copies cry:cries door:doors field:fields house:houses knife:knives "
    "lady:ladies mother:mothers switch:switches university:universities"
)
NEGATIONS = (
    "active:inactive correct:incorrect direct:indirect secure:insecure valid:invalid "
    "legal:illegal logical:illogical regular:irregular rational:irrational "
    "possible:impossible polite:impolite mature:immature moral:immoral"
)
ACTIONS = "bilden:Bildung binden:Bindung leiten:Leitung ändern:Änderung liefern:Lieferung"
letters = st.text("abc'", max_size=2)
stems = st.text("abc'% ", min_size=1, max_size=4).filter(lambda stem: stem == stem.strip())
tables = st.dictionaries(stems, st.tuples(letters, st.integers(0, 2), letters), min_size=1)


def prism(text):
    return induce(pairs(text), learner="prism")


def forms(model, words):
    return " ".join(model.synthesize(word, "pair") for word in words.split())


def affixed(table):
    return [
        Triple(f"{a}{s[: len(s) - n].strip()}{b}" or "x", s, "pair")
        for s, (a, n, b) in table.items()
    ]


def test_the_papers_nouns_give_its_figure_4():
    printed = listing(induce(pairs(NOUNS), learner="prism", direction="syn"))
    assert printed.partition("[syn 'pair']\n")[2].splitlines() == [
        "'' -> '' / # __",
        "'fe' -> 'ves' / __ #",
        "'f' -> 'ves' / __ #",
        "'y' -> 'ies' / ('d'|'l'|'p'|'r'|'t') __ #",
        "'' -> 'es' / ('ch'|'s'|'sh'|'x'|'z') __ #",
        "'' -> 's' / __ #",
    ]


def test_the_papers_new_nouns():
    plurals = forms(prism(NOUNS), "fly table fox toy class thief")
    assert plurals == "flies tables foxes toys classes thieves"


def test_an_exception_is_listed_and_spoils_nothing():
    model = prism(NOUNS + " goose:geese")
    assert "'goose' => 'geese'" in listing(model)
    assert forms(model, "goose good goodness goon rose") == "geese goods goodnesses goons roses"


def test_negation():
    model = prism(NEGATIONS)
    assert forms(model, "perfect mobile literate relevant exact") == (
        "imperfect immobile illiterate irrelevant inexact"
    )
    assert "'' -> 'im' / # __ ('m'|'p')" in listing(model)
    assert model.analyze("impure", "pair") == "pure"


def test_the_two_edges_combine_freely():
    model = prism(ACTIONS)
    assert forms(model, "bessern ächten") == "Besserung Ächtung"
    assert [step.output for step in model.explain("bessern", "pair").steps] == [
        "Besserung",
        "Bessern",
        "besserung",
    ]


@given(tables)
def test_every_consistent_training_set_is_reproduced(table):
    corpus = affixed(table)
    model = induce(corpus, learner="prism", direction="syn")
    assert model.synthesize_many((t.lemma, t.tag) for t in corpus) == [t.form for t in corpus]


@given(tables, st.lists(stems, max_size=10))
def test_the_notation_reads_back_as_the_same_rules(tmp_path_factory, table, words):
    model = induce(affixed(table), learner="prism")
    path = tmp_path_factory.mktemp("rules") / "rules.txt"
    path.write_text(listing(model), "utf-8")
    again = Model(compiled(path))
    questions = [(word, "pair") for word in [*table, *words]]
    assert again.synthesize_many(questions) == model.synthesize_many(questions)
    assert again.analyze_many(questions) == model.analyze_many(questions)


def test_the_command_goes_from_model_to_notation_and_back(tmp_path):
    induce(read(SAMPLE), learner="prism", entities=True).save(tmp_path / "first.pl")
    cli("rules", tmp_path / "first.pl", "-o", tmp_path / "rules.txt").check_returncode()
    cli("rules", tmp_path / "rules.txt", "-o", tmp_path / "second.pl").check_returncode()
    assert cli("rules", tmp_path / "second.pl").stdout == (tmp_path / "rules.txt").read_text(
        "utf-8"
    )
    assert "članki\tNcmpn\tčlanek\n" in cli("analyze", tmp_path / "second.pl", "članki").stdout


def test_the_frozen_notation():
    model = Model(compiled(FROZEN / "prism-1.txt"))
    assert model.synthesize_many((w, "N;PL") for w in ["fly", "ox", "toy"]) == [
        "flies",
        "oxen",
        "toys",
    ]
    assert model.synthesize("polite", "ADJ;NEG") == "impolite"
    assert model.analyze("flies", "N;PL") == "fly"


def test_instructions_as_people_type_them(write):
    model = Model(compiled(write('(1) y → ies / (d | l) _ #  % a note\n(2) ∅ -> "s"/__#\n')))
    assert forms(model, "fly toy") == "flies toys"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("'' -> 's' / __ #\ny -> ies / (d|l __ #\n", "input:2: cannot read this from column 17"),
        ("% PRISM instructions, format 2\n", "input:1: .* need a newer ilpmorph"),
        ("% nothing\n", "holds no instruction"),
        ("'' => 'x'\n", "input:1: the word is empty"),
        (":colour red\n", "input:1: unknown setting"),
        ("[syn pair]\n[syn pair]\n", "input:2: a second section"),
    ],
)
def test_bad_notation_is_refused_with_its_line(write, text, message):
    with pytest.raises(IlpmorphError, match=message):
        compiled(write(text))


def test_a_clause_that_the_notation_cannot_say_is_shown_as_a_comment(caplog):
    own = "syn_pair(A,B) :- length(A,2), !, B = A.\n"
    edited = Model(prism(NOUNS).text.replace("\nsyn_pair(", f"\n{own}syn_pair(", 1))
    assert f": {own}" in listing(edited)
    assert "no form in this notation" in caplog.text
