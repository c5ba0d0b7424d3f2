"""What a grammar's lexicon can say: of an ending, and of one lemma's own changes."""

import pytest
from support import cli, run, swipl
from toy_grammar import CORPUS, WITH_EVERY_FACT, edited, toy_model

from ilpmorph import evaluate


@pytest.fixture(scope="module")
def model():
    return toy_model(WITH_EVERY_FACT)


@pytest.mark.parametrize(
    ("lemma", "tag", "form"),
    [
        ("leaf", "N;PL", "leaves"),
        ("tealeaf", "N;PL", "tealeaves"),
        ("mapleleaf", "N;PL", "mapleleafs"),
        ("mouse", "N;PL", "mices"),
        ("mouse", "N;GEN;PL", "mices'"),
        ("mouse", "N;SG", "mouse"),
        ("dormouse", "N;PL", "dormouses"),
    ],
)
def test_entries_hold_in_both_directions(model, lemma, tag, form):
    assert (model.synthesize(lemma, tag), model.analyze(form, tag)) == (form, lemma)


def test_the_longest_ending_decides(model):
    entry = "lexicon_entry(ending([l,e,a,f])"
    longer = f"lexicon_entry(ending([y,l,e,a,f]), [], [not(wolf)]).\n{entry}"
    changed = edited(model, entry, longer)
    assert changed.synthesize_many([("flyleaf", "N;PL"), ("figleaf", "N;PL")]) == [
        "flyleafs",
        "figleaves",
    ]


def test_explain_names_a_lemmas_own_change(model):
    last = model.explain("mouse", "N;PL").steps[-1]
    assert last.output == "mices" and last.clause.startswith("irregular_change([m,o,u,s,e]")


def test_the_book_shows_them_and_evaluate_counts_them(model, write):
    printed = cli("rules", write(model.text, "model.pl")).stdout
    assert "By name: -leaf" in printed and "mouse: mous- → mic- in PL" in printed
    assert evaluate(model, CORPUS).scores["syn"]["all"].entries == 5 + 3


def test_gnu_prolog_reads_them_too(write):
    path = write(toy_model(WITH_EVERY_FACT, entities=True).text, "model.pl")
    ask = "syn_n_pl([m,o,u,s,e], X), ana_n_pl([a,l,e,a,v,e,s], Y), write(X/Y), nl"
    printed = run(["gprolog", "--init-goal", f"consult('{path}'), {ask}, halt"]).stdout
    assert swipl(path, ask) == "[m,i,c,e,s]/[a,l,e,a,f]\n"
    assert printed.endswith("[m,i,c,e,s]/[a,l,e,a,f]\n")


@pytest.mark.parametrize(
    ("condition", "fitting", "other"),
    [
        ("stem_like([consonant,[o],consonant])", "dog", "frog"),
        ("ends_like([[o],consonant])", "frog", "cat"),
        ("begins_like([consonant,[r]])", "frog", "dog"),
    ],
)
def test_a_pattern_may_mix_letters_and_classes(condition, fitting, other):
    plural = "grammar_rule(suffix(1), ['PL'], [], add([s]))."
    classes = "".join(f"letter_class({x}, consonant).\n" for x in "cdfgrt")
    rule = plural.replace("[]", f"[{condition}]").replace("[s]", "[z]")
    model = edited(toy_model(background=classes), plural, f"{rule}\n{plural}")
    assert model.synthesize_many([(fitting, "N;PL"), (other, "N;PL")]) == [
        f"{fitting}z",
        f"{other}s",
    ]
