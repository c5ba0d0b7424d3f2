"""A few forms give the whole table, and lessons converge."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import FROZEN, ROOT, cli, grammar_of, pairs, swipl, wide
from toy_morphology import morphology_model

from ilpmorph import IlpmorphError, Triple, induce, load, read
from ilpmorph.model import internals
from ilpmorph.teaching import teach, teach_like
from ilpmorph.teaching.questions import questions

CASES = ("nom", "gen", "dat", "acc", "abl")
ENGLISH = wide("""
    lemma V;PST V.PTCP;PST V;PRS;3;SG
    walk walked walked walks
    help helped helped helps
    pull pulled pulled pulls
    fill filled filled fills
    dwell dwelled/dwelt dwelled/dwelt dwells
    hang hung hung hangs
    hang hanged hanged hangs
    wind1 wound wound winds
    wind2 winded winded winds
    quoth — quothed -
""")


@pytest.fixture(scope="module")
def latin():
    return induce(read(ROOT / "corpora" / "la-nouns.csv"))


@pytest.fixture(scope="module")
def spanish():
    return induce(read(ROOT / "corpora" / "es-tables.csv"))


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    path = tmp_path_factory.mktemp("english") / "verbs.csv"
    path.write_text(ENGLISH, "utf-8")
    return induce(read(path))


def forms(table):
    return {reading.tag: reading.form for reading in table}


@pytest.mark.parametrize(
    ("lemma", "known", "accusatives"),
    [
        ("grex", {"gen sg": "gregis", "gender": "m"}, "gregem gregēs"),
        ("pectus", {"gen sg": "pectoris", "gender": "n"}, "pectus pectora"),
        ("murus", {"gen sg": "murī", "gender": "m"}, "murum murōs"),
        ("guttur", {"gen sg": "gutturis", "gender": "n"}, "guttur guttura"),
        ("vultur", {"gen sg": "vulturis", "Gender": "m"}, "vulturem vulturēs"),
    ],
)
def test_a_dictionarys_entry_gives_the_table(latin, lemma, known, accusatives):
    text, table = latin.text, forms(latin.table(lemma, given=known))
    assert [table["nom sg"], table["acc sg"], table["acc pl"]] == [lemma, *accusatives.split()]
    assert len(table) == 9 and latin.text == text


def test_a_given_form_is_certain_and_an_odd_one_makes_the_others_guesses(latin):
    scores = {x.tag: x.score for x in latin.table("grex", given={"gen sg": "gregis"})}
    assert scores["gen sg"] == 1 and 0 < scores["acc pl"] < 0.95


@pytest.mark.parametrize(
    ("known", "message"),
    [({"genre": "m"}, "what it knows of lemmas is gender"), ({"gen sg": 3}, "must be text")],
)
def test_what_cannot_be_given_is_refused(latin, known, message):
    with pytest.raises(IlpmorphError, match=message):
        latin.table("grex", given=known)


def test_only_a_grammar_completes_a_table():
    with pytest.raises(IlpmorphError, match="only a grammar"):
        load(FROZEN / "model-1.pl").table("koza", given={"Ncfsg": "koze"})


def test_a_lesson_states_a_stem_and_not_a_patch_for_each_cell(latin):
    result = teach(latin, pairs("grex:gregis", "gen sg"))
    assert forms(result.model.table("grex")) == forms(latin.table("grex", {"gen sg": "gregis"}))
    stems = [x.stem for x in grammar_of(result.model).stems if x.lemma == tuple("grex")]
    assert stems == [tuple("greg")]
    assert not any("irregular_" in line for line in result.rules)


def test_a_fact_about_a_lemma_can_be_taught(latin):
    model = teach(
        latin, [Triple("gutturis", "guttur", "gen sg"), Triple("m", "guttur", "gender")]
    ).model
    assert model.synthesize("guttur", "acc pl") == "gutturēs"
    model = teach(model, [Triple("n", "guttur", "gender")]).model
    assert model.synthesize("guttur", "acc pl") == "guttura"


def test_the_citation_form_stays(latin):
    model = teach(latin, pairs("Agrippa:Agrippinis", "gen sg")).model
    assert model.synthesize("Agrippa", "nom sg") == "Agrippa"


@settings(max_examples=8)
@given(st.permutations(range(9)))
def test_lessons_converge_in_any_order(latin, order):
    tags = [f"{case} {number}" for number in ("sg", "pl") for case in CASES][:9]
    right = ["flōs", "flōris", "flōrī", "flōrem", "flōre", "flōrēs", "flōrum", "flōribus", "flōrēs"]
    model, lessons = latin, 0
    while wrong := [n for n in order if model.synthesize("flōs", tags[n]) != right[n]]:
        model = teach(model, [Triple(right[wrong[0]], "flōs", tags[wrong[0]])]).model
        lessons += 1
    assert lessons <= 3


def test_a_corrected_verb_serves_as_an_exemplar(spanish):
    tags = [reading.tag for reading in spanish.table("hablar")]
    model = teach(spanish, pairs("tener:tuviste", "V;IND;PST;PFV;2;SG")).model
    model = teach(model, pairs("tener:tengo", "V;IND;PRS;1;SG")).model
    model = teach_like(model, "sostener", "tener").model
    wanted = ["sos" + form for form in model.synthesize_many(("tener", tag) for tag in tags)]
    assert {"sostengo", "sostuviste"} < set(wanted)
    assert model.synthesize_many(("sostener", tag) for tag in tags) == wanted


def test_like_names_the_cells_that_it_cannot_copy(spanish, caplog):
    teach_like(spanish, "barrer", "poner")
    assert "V;IND;PST;PFV;1;SG" in caplog.text.partition("barrer could not be made like poner")[2]


@pytest.mark.parametrize("noun", ["kitabu", "kikapu"])
def test_a_noun_is_not_made_like_a_verb(noun):
    with pytest.raises(IlpmorphError, match=f"{noun} is N and hablar is V"):
        teach_like(morphology_model(), noun, "hablar")


def test_only_these_forms_change_if_that_is_asked(latin):
    result = teach(latin, pairs("grex:gregis", "gen sg"), only_these_forms=True)
    assert [x.after for x in result.answers if x.direction == "syn"] == ["gregis"]


def test_the_next_question_is_about_what_is_still_in_doubt(latin):
    model = teach(latin, pairs("guttur:gutturis", "gen sg")).model
    [question] = questions(model, 1)
    assert question.lemma == "guttur" and question.tag in ("acc sg", "nom pl", "acc pl")


def test_a_dash_is_a_gap_unless_it_is_read_as_unknown(english, write):
    assert forms(english.table("quoth")) == {"V.PTCP;PST": "quothed"}
    assert all(x.lemma != "quoth" for x in english.readings("quoths"))
    assert "quoth: no form in" in cli("rules", write(english.text, "model.pl")).stdout
    unknown = induce(read(write(ENGLISH, "verbs.csv"), gaps=False))
    assert unknown.synthesize("quoth", "V;PRS;3;SG") == "quoths"


def test_a_gap_is_taught_and_does_not_spread(english, write):
    result = teach(english, pairs("beware:—", "V;PST"))
    assert set(forms(result.model.table("beware"))) == {"V.PTCP;PST", "V;PRS;3;SG"}
    assert swipl(write(result.model.text), "synthesize", "beware\tV;PST\n") == "beware\tV;PST\t\n"
    assert teach(result.model, pairs("beware:bewared", "V;PST")).model.synthesize("beware", "V;PST")


@pytest.mark.parametrize("typed", ["spelled/spelt", "spelled, spelt"])
def test_variants_are_taught_as_two_forms_and_outlive_later_lessons(english, typed):
    model = teach(english, [Triple(typed, "spell", "V;PST")]).model
    model = teach(model, pairs("spell:spellz", "V;PRS;3;SG")).model
    assert [x.form for x in model.table("spell") if x.tag == "V;PST"] == ["spelled", "spelt"]
    assert model.analyze("spelt", "V;PST") == "spell"


def test_a_files_variants_and_gaps_are_taught(english, write):
    path = write(english.text, "model.pl")
    sheet = write(wide("lemma V;PST V;PRS;3;SG\nsmell smelled/smelt —"), "more.csv")
    cli("teach", path, "--from", sheet).check_returncode()
    assert [x.form for x in load(path).table("smell")][-2:] == ["smelled", "smelt"]


def test_homographs_are_separate_lexemes(english):
    asked = [(lemma, "V;PST") for lemma in ("hang¹", "hang²", "wind¹", "wind²")]
    assert english.synthesize_many(asked) == ["hung", "hanged", "wound", "winded"]
    listed = {"".join(fact.lemma) for fact in grammar_of(english).irregulars}
    assert listed.isdisjoint({"hang²", "wind²"})


def test_superscripts_that_forms_have_too_are_tones(write):
    model = induce(pairs("ka¹:nika¹ tu²:nitu² so¹:niso¹ mi³:nimi³", "V;PST"))
    assert model.synthesize("lu²", "V;PST") == "nilu²"
    assert swipl(write(model.text), "synthesize", "lu²\tV;PST\n") == "lu²\tV;PST\tnilu²\n"


def test_the_users_classes_name_the_grammars(write):
    rows = (
        "mtu 1/2 watu, mke 1/2 wake, mpishi 1/2 wapishi, mti 3/4 miti, mto 3/4 mito, mji 3/4 miji"
    )
    lines = (f"{x} {name} {x} {plural}" for x, name, plural in map(str.split, rows.split(",")))
    model = induce(read(write(wide("\n".join(["lemma class N;SG N;PL", *lines])), "nouns.csv")))
    assert {x.name for x in grammar_of(model).classes} == {"1/2", "3/4"}
    plurals = (forms(model.table("mlima", {"class": name}))["N;PL"] for name in ("1/2", "3/4"))
    assert list(plurals) == ["walima", "milima"]


@pytest.mark.parametrize("tag", ["NOUN", "_"])
def test_a_word_is_taught_its_lemma_without_a_new_tag(tag):
    model = load(FROZEN / "chooser-1.pl")
    taught = teach(model, [Triple("zuzux", "zaz", tag)]).model
    assert taught.lemmatize(["zuzux"]) == ["zaz"]
    assert internals(taught).outline.concepts == internals(model).outline.concepts
