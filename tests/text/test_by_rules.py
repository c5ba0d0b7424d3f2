import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import cli

from ilpmorph.model import internals
from ilpmorph.model.by_rules import lemmas_by_rules


def lemmas_of(model, words):
    return [lemma for lemma, _ in lemmas_by_rules(internals(model), words)]


@pytest.mark.parametrize(
    ("form", "tag", "is_name", "lemma"),
    [
        ("Mize", "Ncfsg", False, "miza"),
        ("MIZE", "Ncfsg", False, "miza"),
        ("Marije", "Npfsg", True, "Marija"),
        ("MARIJE", "Npfsg", True, "Marija"),
        ("e-knjige", "Ncfsg", False, "e-knjiga"),
        ("øre", "Ncfsg", False, "øra"),
        ("golobu", "", False, "golob"),
        ("1984", "Ncfsg", False, "1984"),
        ("...", "Z", False, "..."),
        ("e", "Ncfsg", False, "e"),
        ("👍", "Ncfsg", False, "👍"),
        ("In", "Cc", False, "in"),
    ],
)
def test_words_of_every_shape(model, form, tag, is_name, lemma):
    assert lemmas_of(model, [(form, tag, is_name)]) == [lemma]


@given(st.text(min_size=1), st.sampled_from(["Ncfsg", "Afpmsg", "", "NOUN"]), st.booleans())
def test_a_lemma_is_never_empty(model, form, tag, is_name):
    assert lemmas_of(model, [(form, tag, is_name)])[0]


def test_only_the_lemma_column_changes(model_file):
    template = (
        "# text = Mize!\n1-2\tMize!\t_\t_\t_\t_\t_\t_\t_\t_\n"
        "1\tMize\t{}\tNOUN\tNcfsg\tCase=Gen\t0\troot\t_\tSpaceAfter=No\n"
        "2\t!\t{}\tPUNCT\tZ\t_\t1\tpunct\t_\t_\n\n"
    )
    done = cli("lemmatize", model_file, "-", stdin=template.format("_", "old"))
    assert done.stdout == template.format("miza", "!")


@pytest.mark.parametrize(
    ("form", "tag", "lemma"),
    [
        ("BMW-ja", "Npmsg", "BMW"),
        ("B12", "Ncmsn", "B12"),
        ("www.example.org/mize", "", "www.example.org/mize"),
        ("info@example.si", "", "info@example.si"),
    ],
)
def test_acronyms_and_addresses_stay_whole(model, form, tag, lemma):
    assert model.lemmatize([form], [tag]) == [lemma]


def test_tags_of_another_scheme_are_no_worse_than_none(toy):
    tags = [None, "VERB|Tense=Past|VerbForm=Fin", "VERB", "whatever"]
    assert toy.lemmatize(["walked"] * 4, tags) == ["walk"] * 4


def test_a_part_of_speech_that_the_model_lacks_leaves_the_word_alone(toy):
    assert toy.lemmatize(["besides", "besides"], ["ADP", "NOUN"]) == ["besides", "beside"]


def test_a_model_without_sentences_takes_plain_text(toy, write):
    done = cli(
        "lemmatize", write(toy.text, "toy.pl"), "-", "--lemmas-only", stdin="Wolves walked.\n"
    )
    assert done.stdout == "wolf walk .\n"
