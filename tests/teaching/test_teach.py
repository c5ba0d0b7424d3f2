"""Teaching a model, through the API and the command."""

import os
import pty
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FROZEN, SAMPLE, cli, pairs, run, swipl
from toy_grammar import CORPUS, toy_model

from ilpmorph import IlpmorphError, Model, Triple, evaluate, induce, load, read
from ilpmorph.learners import LEARNERS
from ilpmorph.teaching import teach

NOUNS = "cat:cats dog:dogs pen:pens cup:cups roof:roofs hat:hats city:cities lady:ladies"
words = st.text("abč'", min_size=1, max_size=4)


def taught(model, text, tag="pair"):
    for example in pairs(text, tag):
        model = teach(model, [example]).model
    return model


def forms(model, text, tag="pair"):
    return " ".join(model.synthesize(word, tag) or "-" for word in text.split())


def with_clause(model, predicate, text):
    """The model with `text` typed at the top of a list."""
    heading_end = model.text.index("\n\n", model.text.index(f"%%% {predicate}:")) + 2
    return Model(model.text[:heading_end] + text + model.text[heading_end:])


@pytest.fixture(scope="module")
def nouns():
    return induce(pairs(NOUNS), learner="prism")


@pytest.fixture
def nouns_file(nouns, tmp_path):
    nouns.save(tmp_path / "model.pl")
    return tmp_path / "model.pl"


@pytest.mark.parametrize("learner", LEARNERS)
def test_any_learners_model_learns_and_forgets_nothing(learner, tmp_path):
    training = list(read(SAMPLE, parts={1, 2, 3}))
    new = [
        *read(SAMPLE, parts={4}),
        Triple("ljudje", "človek", "Ncmpn"),
        Triple("šel", "iti", "Vmp"),
    ]
    model = teach(induce(training, learner=learner), new).model
    assert evaluate(model, training + new).errors == []
    model.save(tmp_path / "model.pl")
    assert swipl(tmp_path / "model.pl", "analyze", "šel\tVmp\n") == "šel\tVmp\titi\n"
    assert model.explain("človek", "Ncmpn").steps[0].evidence == "taught: človek → ljudje"


def test_one_correction_is_an_exception_and_two_make_a_rule(nouns):
    once = taught(nouns, "wolf:wolves")
    assert forms(once, "wolf shelf") == "wolves shelfs"
    twice = teach(once, pairs("calf:calves"))
    assert forms(twice.model, "wolf calf shelf roof chief") == "wolves calves shelves roofs chiefs"
    assert twice.rules[:3] == (
        "- syn_pair([w,o,l,f],B) :- !, B = [w,o,l,v,e,s].  % taught: wolf → wolves",
        "+ % -f → -ves after -l (taught: wolf → wolves, calf → calves)",
        "+ syn_pair(A,B) :- split(A,C,[l,f]), !, split(B,C,[l,v,e,s]).",
    )


def test_a_rule_never_changes_a_known_word(nouns):
    assert forms(taught(nouns, "leaf:leaves thief:thieves"), "roof cliff") == "roofs cliffs"


def test_a_wider_rule_replaces_a_taught_one(nouns):
    model = taught(nouns, "box:boxes fox:foxes tax:taxes")
    assert forms(model, "index") == "indexes"
    assert "split(A,C,[o,x])" in taught(nouns, "box:boxes fox:foxes").text
    assert "split(A,C,[o,x])" not in model.text


def test_what_was_right_anyway_stays_right(nouns):
    model = taught(nouns, "gulf:gulfs wolf:wolves calf:calves")
    assert forms(model, "gulf wolf calf") == "gulfs wolves calves"


def test_a_correction_can_be_corrected(nouns):
    model = taught(nouns, "ox:oxes ox:oxen")
    assert forms(model, "ox") == "oxen"
    assert "o,x,e,s" not in model.text
    assert teach(model, pairs("ox:oxen")).model.text == model.text


def test_a_shared_form_keeps_both_readings(nouns):
    model = taught(nouns, "axe:axes axis:axes")
    assert [reading.lemma for reading in model.readings("axes")] == ["axis", "axe"]
    assert forms(model, "axe axis") == "axes axes"
    assert taught(model, "axis:axises").analyze("axes", "pair") == "axe"


def test_one_direction_alone(nouns):
    model = teach(nouns, pairs("cat:catz"), direction="ana").model
    assert (model.synthesize("cat", "pair"), model.analyze("catz", "pair")) == ("cats", "cat")


def test_a_lesson_survives_a_correction_in_the_list_that_it_relied_on():
    model = induce(
        pairs("cat:cats dog:dogs", "N;PL") + pairs("cat:cats' dog:dogs'", "N;GEN"), learner="prism"
    )
    model = with_clause(
        model, "syn_n_gen", "syn_n_gen(A,B) :- syn_n_pl(A,C), !, split(B,C,['\\'']).\n"
    )
    result = teach(taught(model, "fish:fishs'", "N;GEN"), pairs("fish:fish ox:oxen", "N;PL"))
    assert forms(result.model, "fish ox", "N;GEN") == "fishs' oxen'"
    assert "synthesis: ox + N;GEN → oxen' (was oxs')" in str(result)


def test_a_new_lemma_does_not_take_the_analysis_of_a_known_one():
    model = induce(
        pairs("base:bases cat:cats", "N;PL") + pairs("base:base cat:cat", "N;SG"), learner="prism"
    )
    rule = "ana_n_pl(A,B) :- split(A,C,[e,s]), known_lemma(C,_), !, B = C.\n"
    model = taught(with_clause(model, "ana_n_pl", rule), "bas:bas", "N;SG")
    assert model.analyze("bases", "N;PL") == "base"


def test_a_new_tag_is_learned_from_one_example(nouns):
    model = taught(nouns, "go:went walk:walked", "V;PST")
    assert forms(model, "go talk", "V;PST") == "went talked"
    assert model.analyze("jumped", "PST;V") == "jump"


def test_a_mistyped_tag_is_pointed_out(nouns, caplog):
    teach(nouns, pairs("ox:oxen", "pairs"))
    assert "the tag pairs is new to the model; the nearest is pair" in caplog.text


def test_a_guessed_tag_is_still_guessed_after_an_exception():
    corpus = pairs("ev:evler ip:ipler", "N;PL") + pairs("el:elde dil:dilde", "N;LOC")
    model = taught(induce(corpus, learner="xmas"), "ben:bizde", "N;PL;LOC")
    assert forms(model, "ben şehir", "N;PL;LOC") == "bizde şehirlerde"


@pytest.mark.parametrize("learner", ["default", "prism"])
def test_new_letters_in_an_ascii_model(learner):
    model = induce(pairs(NOUNS + " čaj:čajs"), learner=learner, entities=True)
    model = taught(model, "žaj:žajev kaj:kajev")
    assert model.text.isascii()
    assert forms(model, "žaj kaj čaj") == "žajev kajev čajs"


def test_the_users_edits_and_comments_survive(nouns):
    own = (
        "% Latin, checked against the dictionary\n"
        "syn_pair(A,B) :-\n    append(C, [u,m], A), !,  /* not gum */\n    append(C, [a], B).\n"
    )
    model = with_clause(taught(nouns, "wolf:wolves"), "syn_pair", own)
    edited = Model(model.text.replace("wolf → wolves\n", "wolf → wolves; see p. 12\n"))
    model = taught(edited, "calf:calves gum:gums")
    assert own in model.text
    assert "; see p. 12" in model.text
    assert forms(model, "datum gum shelf") == "data gums shelves"


def test_a_lesson_that_was_overruled_by_hand_is_not_restored(nouns):
    edited = Model(taught(nouns, "ox:oxen").text.replace("B = [o,x,e,n]", "B = [o,x,e,s]"))
    assert forms(taught(edited, "man:men"), "ox") == "oxes"


def test_a_correction_goes_into_a_grammars_lexicon(toy):
    result = teach(toy, pairs("man:men", "N;PL"))
    assert all(line.startswith("+ irregular_") for line in result.rules)
    assert forms(result.model, "man pan wolf goose", "N;PL") == "men pans wolves geese"
    assert result.model.analyze("men", "N;PL") == "man"
    assert ("men", "man", "N;PL") in result.model.readings("men", top=1)
    assert ("mans", "man", "N;PL") not in result.model.readings("mans")
    assert ("men", "man", "N;PL") in result.model.table("man")
    assert len(result.model.explain("wolf", "N;PL").steps) == 3
    assert evaluate(result.model, CORPUS).errors == evaluate(toy, CORPUS).errors


def test_two_corrections_to_a_grammar_make_a_rule(toy):
    model = taught(toy, "city:cities duty:duties", "N;PL")
    assert forms(model, "party day", "N;PL") == "parties days"
    assert model.analyze("parties", "N;PL") == "party"


def test_a_rule_never_changes_a_form_that_a_grammar_lists(toy):
    model = taught(toy, "bend:bent lend:lent mand:mant", "V;PST")
    assert model.analyze("sent", "V;PST") == "send"
    assert model.analyze("burnt", "V;PST") == "burn"


def test_a_variant_is_taught_to_a_grammar_for_analysis_alone(toy):
    model = teach(toy, pairs("cat:catz", "N;PL"), direction="ana").model
    assert (model.synthesize("cat", "N;PL"), model.analyze("catz", "N;PL")) == ("cats", "cat")
    assert ("catz", "cat", "N;PL") in model.readings("catz")


def test_a_grammar_still_answers_a_new_tag_after_an_exception(toy, write):
    model = taught(toy, "ox:oxes", "N;GEN;SG")
    assert forms(model, "ox cat", "N;GEN;SG") == "oxes cat'"
    assert model.analyze_many([("oxes", "N;GEN;SG"), ("dog'", "N;GEN;SG")]) == ["ox", "dog"]
    assert model.explain("cat", "N;GEN;SG").steps[0].clause.startswith("grammar_rule(suffix(2)")
    goal = "syn_n_gen_sg([o,x], F), print(F)"
    assert swipl(write(model.text, "model.pl"), goal) == "[o,x,e,s]"


def test_a_last_resort_for_a_new_tag_comes_after_the_grammar(toy):
    tag = "N;GEN;PL;SG"  # the grammar adds -s' for it, and cannot read `cat'`
    model = teach(toy, pairs("cat:cat'", tag), direction="ana").model
    assert model.analyze_many([("dog'", tag), ("dogs'", tag)]) == ["dog", "dog"]


def test_a_grammar_learns_a_new_part_of_speech(toy):
    model = taught(toy, "tall:taller", "ADJ;CMPR")
    assert forms(model, "small", "ADJ;CMPR") == "smaller"
    assert ("taller", "tall", "ADJ;CMPR") in model.readings("taller")


def test_one_example_teaches_a_grammar_a_new_feature(toy):
    assert forms(taught(toy, "cat:catu", "N;DU"), "dog", "N;DU") == "dogu"


def test_a_new_lemma_does_not_take_an_analysis_from_a_grammar(toy):
    assert taught(toy, "bak:bak", "V;NFIN").analyze("baked", "V;PST") == "bake"
    assert taught(toy, "walke:walke", "V;NFIN").analyze("walked", "V;PST") == "walk"


def test_a_taught_grammar_with_entities_runs_in_gnu_prolog(write):
    model = taught(taught(toy_model(entities=True), "žaj:žajev", "N;PL"), "ox:oxes", "N;GEN;SG")
    ask = "syn_n_pl([zcaron,a,j], A), syn_n_pl([o,x], B), syn_n_gen_sg([o,x], C), write(A/B/C)"
    goal = f"consult('{write(model.text, 'model.pl')}'), {ask}, halt"
    printed = run(["gprolog", "--init-goal", goal]).stdout
    assert printed.endswith("[zcaron,a,j,e,v]/[o,x,e,n]/[o,x,e,s]")


def test_a_grammar_of_phonemes_is_taught_in_phonemes():
    corpus = [Triple(f"{stem} IH D", stem, "pair") for stem in ("W EY T", "N IY D", "S T AA R T")]
    model = teach(induce(corpus, phonemes=True), [Triple("W EH N T", "G OW", "pair")]).model
    assert model.synthesize_many([("G OW", "pair"), ("EY D", "pair")]) == ["W EH N T", "EY D IH D"]
    assert model.analyze("W EH N T", "pair") == "G OW"


def test_a_model_of_format_1_is_taught_and_explained():
    model = taught(load(FROZEN / "model-1.pl"), "mati:matere", "Ncfsg")
    assert forms(model, "mati koza", "Ncfsg") == "matere koze"
    assert model.explain("matere", "Ncfsg", "ana").steps[0].evidence == "taught: matere → mati"


def test_the_frozen_taught_model_keeps_its_lessons():
    model = taught(load(FROZEN / "taught-1.pl"), "wolf:wolves calf:calves")
    assert forms(model, "ox gulf wolf") == "oxen gulfs wolves"


@pytest.mark.parametrize("learner", LEARNERS)
@settings(max_examples=6)
@given(
    table=st.dictionaries(words, st.sampled_from(["a", "ba"]), min_size=1, max_size=8),
    lessons=st.lists(st.tuples(words, st.sampled_from(["", "a", "č"])), min_size=1, max_size=5),
)
def test_after_any_lessons_each_word_has_its_latest_form(learner, table, lessons):
    model = induce([Triple(w + end, w, "pair") for w, end in table.items()], learner=learner)
    for word, ending in lessons:
        model = teach(model, [Triple(word + ending, word, "pair")]).model
    latest = table | dict(lessons)
    assert model.synthesize_many((w, "pair") for w in latest) == [w + latest[w] for w in latest]


def test_arguments_files_and_standard_input(nouns_file, write):
    done = cli("teach", nouns_file, "goose", "geese")
    assert done.stdout.splitlines()[0] == "synthesis: goose + pair → geese (was gooses)"
    cli("teach", nouns_file, "--from", write("ox\toxen\nman\tmen\n")).check_returncode()
    cli("teach", nouns_file, stdin='# a note\nfoot pair "feet"\nsea cow\tpair\tsea kine\n')
    assert forms(load(nouns_file), "goose ox man foot") == "geese oxen men feet"
    assert load(nouns_file).synthesize("sea cow", "pair") == "sea kine"


def test_the_prompt_goes_on_after_a_mistake(nouns_file):
    keyboard, terminal = pty.openpty()
    os.write(keyboard, b"ox\nox pair\nox pair oxen\n\x04")
    command = [sys.executable, "-m", "ilpmorph", "teach", nouns_file]
    done = subprocess.run(
        command, stdin=terminal, capture_output=True, encoding="utf-8", timeout=60
    )
    os.close(keyboard), os.close(terminal)
    assert (done.returncode, "expected LEMMA TAG FORM" in done.stderr) == (0, True)
    assert "teach> oxs\n" in done.stdout
    assert forms(load(nouns_file), "ox") == "oxen"


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        ([], "ox pair oxen\nman\n", "standard input:2: expected LEMMA TAG FORM"),
        (["ox", "oxen", "N;PL"], "", "the tag goes between the lemma and the form: ox N;PL oxen"),
        ([], "", "nothing to teach"),
    ],
)
def test_a_failure_leaves_the_file_whole(nouns, nouns_file, arguments, stdin, message):
    done = cli("teach", nouns_file, *arguments, stdin=stdin)
    assert (done.returncode, message in done.stderr) == (1, True)
    assert nouns_file.read_text("utf-8") == nouns.text
    assert list(nouns_file.parent.iterdir()) == [nouns_file]


def test_windows_line_ends_are_kept_and_the_output_may_go_elsewhere(nouns, write, tmp_path):
    original = nouns.text.replace("\n", "\r\n").encode()
    path = write(original, "model.pl")
    cli("teach", path, "ox", "oxen", "-o", tmp_path / "new.pl").check_returncode()
    new = (tmp_path / "new.pl").read_bytes()
    assert path.read_bytes() == original
    assert b"oxen" in new and new.count(b"\n") == new.count(b"\r\n")


def test_pairs_without_a_tag_are_refused_by_a_tagged_model(model):
    with pytest.raises(IlpmorphError, match="has no tag; this model needs one"):
        teach(model, pairs("ox:oxen"))
