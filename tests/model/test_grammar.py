"""A model that holds a grammar: as a module, under edits, and through each command."""

import json
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FROZEN, cli, pairs, run, swipl
from toy_grammar import CORPUS, edited, toy_model

from ilpmorph import IlpmorphError, Triple, evaluate, induce, load, teach
from ilpmorph.engine.swipl import Program, request
from ilpmorph.model import internals
from ilpmorph.rules.grammar import Grammar, Rule
from ilpmorph.rules.library import library
from ilpmorph.rules.terms import Literal
from ilpmorph.tags.plain import plain_features

PLURAL = "grammar_rule(suffix(1), ['PL'], [], add([s]))."


@pytest.fixture(scope="module")
def toy_file(toy, tmp_path_factory):
    path = tmp_path_factory.mktemp("toy") / "toy.pl"
    toy.save(path)
    return path


def both_ways(model, lemma, form, tag="N;PL"):
    return (model.synthesize(lemma, tag), model.analyze(form, tag)) == (form, lemma)


def test_plain_swipl_has_the_entry_points(toy_file):
    goal = "syn_n_pl([c,a,l,f], F), ana_v_pst([w,e,n,t], L), print(F/L)"
    assert swipl(toy_file, goal) == "[c,a,l,v,e,s]/[g,o]"


def test_use_module_leaves_the_users_own_predicates_alone(toy_file, write):
    script = write(f"split(mine, a, b).\n:- use_module('{toy_file}').\nharmony(x, y, z).\n", "a.pl")
    goal = "synthesize(wolf, 'N;PL', F), findall(X, split(X, _, _), Xs), print(F/Xs)"
    assert swipl(script, goal) == "wolves/[mine]"


@pytest.mark.parametrize("kind", ["another grammar", "taught"])
def test_two_models_share_one_swipl(toy, toy_file, write, kind):
    suffix = Rule(Literal("suffix", 1), ("PL",), (), Literal("add", ("z",)))
    is_taught = kind == "taught"
    other = (
        teach(toy, pairs("cat:catz", "N;PL")).model if is_taught else toy_model(Grammar([suffix]))
    )
    script = (
        f":- use_module('{toy_file}', [synthesize/3 as first]).\n"
        f":- use_module('{write(other.text, 'other.pl')}', [synthesize/3 as second]).\n"
    )
    goal = "first(cat, 'N;PL', A), second(cat, 'N;PL', B), first(cat, 'N;PL', C), print(A/B/C)"
    assert swipl(write(script, "both.pl"), goal) == "cats/catz/cats"


def test_gnu_prolog_runs_a_grammar_with_entities_both_ways(write):
    path = write(toy_model(entities=True).text, "model.pl")
    goals = [
        "syn_n_pl([c,a,f,eacute], X)",
        "syn_n_gen_pl([c,a,l,f], X)",
        "syn_n_pl([o,x], X)",
        "syn_v_pst([g,o], X)",
        "ana_n_pl([w,o,l,v,e,s], X)",
        "ana_n_pl([d,o,g,s], X)",
        "ana_n_pl([e,l,v,e,s], X)",
        "ana_v_pst([b,u,r,n,t], X)",
    ]
    ask = f"forall(member(G, [{','.join(goals)}]), (once(G), write(X), nl))"
    printed = run(["gprolog", "--init-goal", f"consult('{path}'), {ask}, halt"]).stdout
    answers = swipl(path, ask)
    assert answers.startswith("[c,a,f,eacute,s]\n") and answers.count("\n") == len(goals)
    assert printed.endswith(answers)
    assert "warning" not in printed


@pytest.mark.parametrize(
    ("old", "new", "lemma", "form"),
    [
        (PLURAL, PLURAL.replace("[s]", "[i,m]"), "cat", "catim"),
        (PLURAL, PLURAL.replace("[]", "[after([h])]").replace("[s]", "[e,s]") + f"\n{PLURAL}",
         "dish", "dishes"),
        ("lexicon_entry([o,x]", "lexicon_entry([v,a,x]", "vax", "vaxen"),
        ("['N'], [ox]).", "['N'], [ox]).\nlexicon_entry([l,e,a,f], [], [wolf]).", "leaf", "leaves"),
        ("[[g,e,e,s,e]]", "[[g,a,n,d,e,r]]", "goose", "gander"),
        ("[[g,e,e,s,e]]).", "[[g,e,e,s,e]]).\nirregular_form([m,a,n], 'PL;N', [[m,e,n]]).",
         "man", "men"),
    ],
)  # fmt: skip
def test_an_edit_takes_effect_in_both_directions(toy, old, new, lemma, form):
    model = edited(toy, old, new)
    assert both_ways(model, lemma, form) and toy.synthesize(lemma, "N;PL") != form
    assert (form, lemma, "N;PL") in model.readings(form)
    assert (form, lemma, "N;PL") not in toy.readings(form)


def test_an_edit_to_a_shared_rule_reaches_every_tag(toy):
    model = edited(toy, PLURAL, PLURAL.replace("[s]", "[z]"))
    assert both_ways(model, "cat", "catz'", "N;GEN;PL")


SHARED_CELLS = """\
grammar_rule(suffix(2), [], [cells(1)], add([x])).
grammar_rule(cells(1), ['GEN'], [], no).
grammar_rule(cells(1), ['PL'], [], yes).
grammar_rule(cells(1), ['V','NFIN'], [no_other_features], yes).
grammar_rule(suffix(2)"""


def test_a_group_of_cells_is_a_decision_list_over_features(toy, write):
    model = edited(toy, "grammar_rule(suffix(2)", SHARED_CELLS)
    forms = {"N;PL": "catsx", "N;GEN;PL": "cats'", "N;SG": "cat", "V;NFIN": "catx"}
    assert {tag: model.synthesize("cat", tag) for tag in forms} == forms
    assert model.analyze("dogsx", "N;PL") == "dog"
    file = write(model.text, "groups.pl")
    group = "Cells 1 not among them GEN among them PL among them V NFIN, no other features"
    assert group in " ".join(cli("rules", file).stdout.split())
    shown = {tag: cli("rules", file, "--tag", tag).stdout.split() for tag in forms}
    assert [tag for tag in forms if "-x" in shown[tag]] == ["N;PL", "V;NFIN"]


def test_a_near_miss_wins_only_over_a_lemma_that_is_no_likely_word(toy):
    """The rules take `bake` to `baked`, and only `bakee` to `bakeed`."""
    assert toy.analyze("bakeed", "V;PST") == "bake"
    told = toy.explain("bakeed", "V;PST", "ana")
    assert told.steps[-1].output == "baked" and "the form that the rules give it" in str(told)
    assert "bake" not in [reading.lemma for reading in toy.readings("bakeed")]
    assert toy.analyze("wolfs", "N;PL") == "wolf"
    assert toy.analyze("gulves", "N;PL") == "gulf"


def test_format_2_still_loads():
    file = FROZEN / "model-2.pl"
    model = load(file)
    assert model.synthesize("elf", "N;GEN;PL") == "elves'"
    assert model.analyze("geese", "N;PL") == "goose"
    assert both_ways(model, "tealeaf", "tealeaves") and both_ways(model, "mouse", "mices")
    assert model.readings("oxen", top=1)[0].lemma == "ox"
    assert model.explain("cat", "N;PL", "syn").steps[0].description.startswith("-s: PL")
    assert evaluate(model, CORPUS).scores["syn"]["all"].rules == 7
    assert teach(model, pairs("man:men", "N;PL")).model.synthesize("man", "N;PL") == "men"
    assert "-en" in cli("rules", file).stdout
    assert swipl(file, "analyze", "wolves\tN;PL\n") == "wolves\tN;PL\twolf\n"


def test_explain_gives_each_step_with_its_line_and_support(toy):
    steps = toy.explain("calf", "N;GEN;PL").steps
    assert [step.output for step in steps] == ["calf", "calfs", "calfs'", "calves'"]
    assert [toy.text.split("\n")[step.line - 1] for step in steps] == [s.clause for s in steps]
    assert (steps[1].clause, steps[1].evidence) == (PLURAL, "3 words: cat → cats")
    assert steps[1].description.startswith("-s: PL")


def test_explain_says_so_if_no_rule_is_needed(toy):
    assert str(toy.explain("cat", "N;SG")) == "cat + N;SG → cat\nNo rule changes the word."


def test_readings_have_scores_and_say_whether_the_lemma_is_known(toy):
    first, *others = readings = toy.readings("wolves")
    assert (first.lemma, first.tag, first.known) == ("wolf", "N;PL", True)
    assert others and not any(reading.known for reading in others)
    scores = [reading.score for reading in readings]
    assert scores == sorted(scores, reverse=True)
    assert scores[0] > 0.5 and scores[-1] > 0 and sum(scores) < 1.0001
    assert not toy.readings("dogs", top=1)[0].known


def test_the_command_and_analyze_5_give_the_same_scores(toy, toy_file):
    expected = "".join(
        f"wolves\t{r.tag}\t{r.lemma}\t{r.score:.3f}\t{'known' if r.known else 'guessed'}\n"
        for r in toy.readings("wolves")
    )
    assert cli("analyze", toy_file, "wolves", "--scores").stdout == expected
    row = r"format('wolves\t~w\t~w\t~3f\t~w~n', [T, L, S, K])"
    assert swipl(toy_file, f"forall(analyze(wolves, T, L, S, K), {row})") == expected


def test_a_model_of_lists_has_no_scores():
    printed = cli("analyze", FROZEN / "model-1.pl", "mize", "--scores", "--top", "1").stdout
    assert printed == "mize\tNcfsg\tmiza\t\tknown\n"


@pytest.mark.parametrize(
    ("options", "shown"),
    [
        ([], "-en -s -ed -' -ve geese went gulf"),
        (["--class", "verbs"], "-ed went"),
        (["--class", "N"], "-en -s -' -ve geese gulf"),
        (["--tag", "N;PL"], "-en -s -ve geese gulf"),
        (["--tag", "N;GEN;SG"], "-'"),
        (["--lemma", "cat"], "-s -'"),
        (["--lemma", "goose", "--tag", "N;PL"], "geese"),
    ],
)
def test_the_book_is_narrowed_on_request(toy_file, options, shown):
    words = cli("rules", toy_file, *options).stdout.split()
    parts = ["-en", "-s", "-ed", "-'", "-ve", "geese", "went", "gulf"]
    assert [part for part in parts if part in words] == shown.split()


def test_the_book_refuses_what_it_cannot_narrow_to(toy_file):
    assert "no word class 'adverbs'" in cli("rules", toy_file, "--class", "adverbs").stderr
    assert "need a grammar" in cli("rules", FROZEN / "model-1.pl", "--tag", "Ncfsg").stderr


def test_evaluate_counts_a_shared_rule_once(toy, toy_file, write):
    for scores in evaluate(toy, CORPUS).scores.values():
        sizes = {row: (score.rules, score.entries) for row, score in scores.items()}
        assert sizes == {"nouns": (5, 3), "verbs": (2, 2), "all": (7, 5)}
    arguments = ["evaluate", toy_file, write("cat\tcats\tN;PL\n"), "--format", "unimorph"]
    score = json.loads(cli(*arguments, "--json").stdout)["synthesis"]["all"]
    assert (score["rules"], score["entries"]) == (7, 5)
    assert " 7/5 " in cli(*arguments).stdout


def test_taught_clauses_count_but_the_way_back_to_the_grammar_does_not(toy):
    model = teach(toy, pairs("ox:oxs", "N;GEN;SG") + pairs("well:better", "ADV;CMPR")).model
    assert tuple(internals(model).outline.size("syn")) == (12 + 2, 7)


@pytest.fixture(scope="module")
def feature_runtime():
    return Program(library("grammar/features"))


@settings(max_examples=300)
@given(st.lists(st.lists(st.sampled_from([*"((),;.+", "A", "PL", "Ž"]), max_size=9), max_size=2))
def test_prolog_and_python_find_the_same_plain_features(feature_runtime, pieces):
    features = ["".join(its) for its in pieces]
    plain = f"{feature_runtime.module}:ilp_plain_features(Fs, Ps)"
    goal = f"[T]>>(atomic_list_concat(Fs, ' ', T), {plain}, forall(member(P, Ps), writeln(P)))"
    assert set(request(goal, " ".join(features)).splitlines()) == plain_features(features)


SPINNING = "grammar_rule(suffix(1), ['PL'], [lemma(A,[last(A,z),spin(A)])], add([e,s]))."
ENTRY_POINT = "syn_n_pl(A,B) :- ilp_inflect"


@pytest.mark.parametrize(
    ("old", "edit", "culprit"),
    [
        (ENTRY_POINT, "syn_n_pl(A,_) :- last(A,z), spin(A).", "spin/1, called by syn_n_pl/2"),
        (PLURAL, SPINNING, "spin/1"),
    ],
)
def test_an_edit_that_loops_is_stopped_and_named(old, edit, culprit):
    model = edited(toy_model(background="spin(X) :- spin(X).\n"), old, f"{edit}\n{old}")
    with pytest.raises(IlpmorphError, match=f"{culprit} does not terminate on quiz"):
        model.synthesize("quiz", "N;PL")
    assert model.synthesize("cat", "N;PL") == "cats"


def test_a_long_batch_is_no_loop():
    """It takes several times the inferences that a batch may spend without a look at it."""
    slow = "slow(_) :- forall(between(1, 15000, N), integer(N)), fail.\n"
    rule = SPINNING.replace("last(A,z),spin", "slow")
    model = edited(toy_model(background=slow), PLURAL, f"{rule}\n{PLURAL}")
    lemmas = list(map("".join, product("abcdgh", repeat=4)))
    assert model.analyze_many((f"{lemma}s", "N;PL") for lemma in lemmas) == lemmas


def test_a_table_that_takes_long_to_make_is_no_loop(toy):
    lemmas = ", ".join(f"q{'x'.join(letters)}q" for letters in product("abcdghijklmnopr", repeat=4))
    model = edited(toy, "\nilp_uses_lexicon.", f"\nilp_lemmas('N', [{lemmas}]).\nilp_uses_lexicon.")
    assert model.analyze("elves", "N;PL") == "elf"


def test_tables_bear_an_interruption_anywhere(toy_file):
    readings = "findall(T-L-S, analyze(elves, T, L, S, _), Readings), print(Readings)"
    stop = "call_with_inference_limit(analyze(elves, _, _), N, _)"
    warm = f"forall(analyze(elves, _, _), true), consult('{toy_file}')"  # loads the libraries
    interrupted = swipl(toy_file, f"{warm}, forall(between(1, 3000, N), {stop}), {readings}")
    assert interrupted == swipl(toy_file, readings)


@pytest.mark.parametrize("name", ["grammar_rule/4", "lexicon_entry/3", "irregular_form/3"])
def test_a_background_may_use_the_grammars_names_only_with_another_learner(write, name):
    fact = f"{name[:-2]}({', '.join('a' * int(name[-1]))})."
    background = write(f":- mode(short(+word)).\nshort([_]).\n{fact}\n")
    with pytest.raises(IlpmorphError, match=f"input:3: {name} holds the default learner's grammar"):
        induce(pairs("cat:cats"), background=background)
    model = induce(pairs("cat:cats"), learner="foidl", background=background)
    assert teach(model, [Triple("oxen", "ox", "pair")]).model.analyze("oxen", "pair") == "ox"
