"""`parse`, `inflect` and their like, and words typed without their marks."""

import pickle
import unicodedata
from importlib.metadata import version

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FROZEN, cli, pairs
from toy_grammar import CORPUS as ENGLISH
from toy_grammar import toy_model
from toy_morphology import morphology_model

import ilpmorph
from ilpmorph import IlpmorphError, Model, Triple, induce, load, teach
from ilpmorph.words.marks import without_marks


@pytest.fixture(scope="module")
def verbs():
    return morphology_model()


@pytest.fixture(params=["python", "prolog"])
def either(verbs, request, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", request.param)
    return Model(verbs.text)


def with_endings(stems, endings):
    """The first ending is the lemma's."""
    tagged = list(zip(endings, ["N;NOM;SG", "N;ACC;SG", "N;DAT;SG"], strict=True))
    return induce(
        Triple(x + end, x + endings[0], tag) for x in stems.split() for end, tag in tagged
    )


@pytest.fixture(scope="module")
def russian():
    return with_endings("рыб стен звёздочк ёлк вод лип мет мёт", "ауе")


def test_a_known_word_has_only_its_known_readings(either):
    assert either.parse("cuento") == [("cuento", "contar", "V;PRS;1;SG")]
    assert either.parse("Tengo") == [("Tengo", "tener", "V;PRS;1;SG")]
    assert all(reading.known for reading in either.parse("contamos"))


def test_a_new_word_has_a_few_guesses(either):
    readings = either.parse("cantamos")
    assert readings[0] == ("cantamos", "cantar", "V;PRS;1;PL")
    assert len(readings) <= 3 and not any(reading.known for reading in readings)
    assert [x.score for x in readings] == sorted((x.score for x in readings), reverse=True)


def test_parse_many_keeps_the_order(verbs):
    words = ["come", " ", "doy", "come"]
    assert verbs.parse_many(words) == list(map(verbs.parse, words))
    assert [[x.lemma for x in found] for found in verbs.parse_many(iter(words))][1:3] == [
        [],
        ["dar"],
    ]
    for bad in "come", [1], None:
        with pytest.raises(IlpmorphError):
            verbs.parse_many(bad)


@pytest.mark.parametrize(
    ("name", "form", "lemma"), [("model-1.pl", "mize", "miza"), ("model-2.pl", "wolves", "wolf")]
)
def test_stored_models_parse(name, form, lemma):
    assert load(FROZEN / name).parse(form)[0].lemma == lemma


def test_parse_follows_a_clause_above_the_grammar(toy):
    clause = "ana_n_pl([k,i,n,e],B) :- !, B = [c,a,t].\nana_n_pl(A,B) :- ilp"
    model = Model(toy.text.replace("ana_n_pl(A,B) :- ilp", clause))
    assert model.parse("kine") == [("kine", "cat", "N;PL")]


def test_features_have_names(verbs, model):
    [reading] = verbs.parse("cuento")
    expected = {"pos": "verb", "tense": "present", "person": "1st", "number": "singular"}
    assert reading.features == expected
    assert pickle.loads(pickle.dumps(reading)).features == expected
    assert model.parse("potoku")[0].features["gender"] == "masculine"
    assert {cell.features["case"] for cell in model.table("miza")} >= {"genitive", "accusative"}


@pytest.mark.parametrize(
    ("word", "features", "form"),
    [
        ("cuento", "PL", "contamos"),
        ("contamos", "singular", "cuento"),
        ("tengo", "PST", "tuve"),
        ("tengo", {"person": "3rd"}, "tiene"),
        ("tengo", ["3", "SG"], "tiene"),
        ("tengo", "V;NFIN", "tener"),
        ("cantamos", "3rd singular", "canta"),
        ("vitabu", "SG", "kitabu"),
        ("vitabu", "past", None),
        ("", "PL", None),
    ],
)
def test_inflect_goes_from_any_form_to_another(either, word, features, form):
    assert either.inflect(word, features) == form


def test_inflect_starts_from_a_lemma_that_has_no_cell():
    assert induce(pairs("cat:cats dog:dogs hen:hens", "N;PL")).inflect("dog", "plural") == "dogs"


def test_inflect_refuses_an_unknown_feature(verbs):
    with pytest.raises(IlpmorphError, match="no feature plurall; did you mean plural"):
        verbs.inflect("cuento", "plurall")
    with pytest.raises(IlpmorphError, match="features must be"):
        verbs.inflect("cuento", 3)


def test_a_model_says_what_it_has(either):
    assert all(word in either for word in ["tener", "tuve", "Cuento"])
    assert not any(word in either for word in ["cantamos", "toque", "", 3])
    assert either.lemmas[:3] == ["ak", "buku", "comer"]
    assert "V;PST;1;SG" in either.tags


def test_the_version_is_the_packages():
    assert ilpmorph.__version__ == version("ilpmorph")


def test_stress_marks_and_yo(russian):
    assert russian.parse("ры\u0301бу") == [("рыбу", "рыба", "N;ACC;SG")]
    assert russian.parse("стене\u0301") == [("стене", "стена", "N;DAT;SG")]
    assert russian.parse("Елку") == [("ёлку", "ёлка", "N;ACC;SG")]


def test_analysis_with_a_tag_finds_the_known_word_too(russian):
    asked = [("ры\u0301бу", "N;ACC;SG"), ("стене\u0301", "N;DAT;SG"), ("елку", "N;ACC;SG")]
    assert russian.analyze_many(asked) == ["рыба", "стена", "ёлка"]
    assert not russian.parse("елку", "N;ACC;SG")[0].near_miss


def test_an_exact_match_wins(russian):
    assert russian.analyze("мету", "N;ACC;SG") == "мета"
    assert [x.lemma for x in russian.parse("мету") + russian.parse("мёту")] == ["мета", "мёта"]


def test_the_commands_find_the_known_word(russian, write):
    file = write(russian.text)
    lines = cli("analyze", file, "--top", "1", stdin="ры\u0301бу\nелке\n").stdout.splitlines()
    assert [line.split("\t")[2] for line in lines] == ["рыба", "ёлка"]
    done = cli("synthesize", file, "елка")
    assert "ёлку" in done.stdout and "taken for the known ёлка" in done.stderr


def test_vowel_signs_and_accents_in_the_ending_too(verbs):
    arabic = with_endings("كِتَاب قَلَم بَيْت وَلَد", ["ٌ", "ًا", "ٍ"])
    assert arabic.parse("كتابا") == [("كِتَابًا", "كِتَابٌ", "N;ACC;SG")]
    assert {reading.lemma for reading in arabic.parse("قلم")} == {"قَلَمٌ"}
    assert verbs.parse("vivi") == [("viví", "vivir", "V;PST;1;SG")]


@given(st.text())
def test_marks_come_off_once_and_however_they_are_composed(word):
    bare = without_marks(word)
    assert without_marks(bare) == bare
    assert not any(map(unicodedata.combining, bare))


def test_which_marks_come_off():
    assert without_marks("człowiek ışık שָׁלוֹם किताब 한국") == "czlowiek isik שלום किताब 한국"


@pytest.mark.parametrize("engine", ["python", "prolog"])
def test_inner_capitals_stay(engine, monkeypatch):
    monkeypatch.setenv("ILPMORPH_ENGINE", engine)
    model = toy_model(corpus=ENGLISH)
    forms = ["iPads", "DVD-players", "T-shirts", "Tablets", "TABLETS"]
    lemmas = ["iPad", "DVD-player", "T-shirt", "tablet", "tablet"]
    assert model.analyze_many((form, "N;PL") for form in forms) == lemmas
    assert model.analyze("NATO", "N;SG") == "NATO"


def test_a_near_miss_is_marked(verbs, write):
    [miss], [fit] = verbs.parse("muento", "V;PRS;1;SG"), verbs.parse("cuento", "V;PRS;1;SG")
    assert (miss.lemma, miss.near_miss, fit.near_miss) == ("montar", True, False)
    file = write(verbs.text)
    assert "a near miss" in cli("analyze", file, "muento", "V;PRS;1;SG").stderr
    lines = cli("analyze", file, "--mark-misses", stdin="muento\tV;PRS;1;SG\ncuento\tV;PRS;1;SG\n")
    assert [x.split("\t")[-1] for x in lines.stdout.splitlines()] == ["near miss", "known"]


def test_a_variant_is_no_near_miss(toy):
    assert not toy.parse("burnt", "V;PST")[0].near_miss


def test_a_part_of_a_tag_gets_a_warning(caplog):
    morphology_model().synthesize("hablar", "V;PRS")
    assert "V;PRS is only part of a tag: 3 cells have those features, such as V;PRS" in caplog.text


def test_words_of_two_letters_are_no_pairs(verbs):
    with pytest.raises(IlpmorphError, match="pair of texts"):
        verbs.analyze_many(["je", "na"])


def test_a_lesson_is_parsed(verbs):
    taught = teach(verbs, [Triple("quepo", "caber", "V;PRS;1;SG")]).model
    assert taught.parse("quepo") == [("quepo", "caber", "V;PRS;1;SG")]


def test_a_noun_is_found_without_its_capital(write):
    german = with_endings("Bluff Hund Tisch Kopf", ["", "s", "e"])
    assert german.parse("bluffs") == [("Bluffs", "Bluff", "N;ACC;SG")]
    assert german.analyze("bluffs", "N;ACC;SG") == "Bluff"
    done = cli("synthesize", write(german.text), "bluff")
    assert "Bluffs" in done.stdout and "taken for the known Bluff" in done.stderr


def test_elsewhere_a_capital_makes_another_word():
    slovene = with_endings("hiš člank miz Vesn", "aoi")
    assert slovene.parse("hiso") == [("hišo", "hiša", "N;ACC;SG")]
    assert slovene.parse("vesno")[0] == ("vesno", "vesna", "N;ACC;SG")


def test_what_has_no_letter_gets_no_guess(either):
    assert either.parse_many(["123", "..."]) == [[], []]
