"""Text with punctuation and capitals in the real Hunspell: no false alarm, and no typo let by."""

import pytest
from exporting import corpus_model, needs
from hypothesis import given, settings
from hypothesis import strategies as st
from spellers import hunspell_rejects

from ilpmorph.export import export

pytestmark = needs("hunspell")
SIGNS = " ".join(f"{sign}:{sign}" for sign in [*",.!?;()\"'»«-/%", "3,5", "12."])
ODD_WORDS = ["e-pošta", "d.o.o.", "l'eau", "km/h", "3,5-odstoten", "mp3", "C++", "col·legi", "ру́ки"]
RIGHT = ["miza", "mize", "Mize", "HIŠE", "l’eau", "mize-hiše", "1984", "2,5", *ODD_WORDS]
FRAMES = ["{}", "{},", "{}.", "({})", '"{}"?', "»{}«", "‘{}’", "'{}',", "{} -", "{}..."]


def dictionary(pairs, folder):
    export(corpus_model(pairs), "hunspell", folder / "words")
    return folder / "words"


@pytest.fixture(scope="module", params=[SIGNS, ""], ids=["with signs", "words alone"])
def speller(tmp_path_factory, request):
    """A model of running text has punctuation among its words, and one of tables has not."""
    odd = " ".join(f"{word}:{word}" for word in ODD_WORDS)
    return dictionary(f"miza:mize hiša:hiše {request.param} {odd}", tmp_path_factory.mktemp("text"))


def test_no_right_word_is_flagged_whatever_stands_beside_it(speller):
    text = "\n".join(frame.format(word) for word in RIGHT for frame in FRAMES)
    assert hunspell_rejects(speller, f"{text} ...mize - Mize...hiše -- ’ 12.-15.") == []


@settings(max_examples=15)
@given(st.lists(st.tuples(st.sampled_from(FRAMES), st.sampled_from(["mize", "mizze"]))))
def test_just_the_typos_are_flagged(speller, words):
    flagged = hunspell_rejects(speller, " ".join(frame.format(word) for frame, word in words))
    assert [word.strip(".'’") for word in flagged] == [x for _, x in words if x == "mizze"]


def test_a_typo_in_a_part_is_flagged(speller):
    typos = ["e-pošt", "mize-hišše", "l'eua", "pošta", "mp4"]
    assert hunspell_rejects(speller, ", ".join(typos)) == typos


def test_an_apostrophe_at_the_edge_of_a_word(tmp_path):
    base = dictionary("poco:po’ het:’t", tmp_path)
    assert hunspell_rejects(base, "po', po’ 't ’t 'poco' po t") == ["po", "t"]


def test_turkish_capitals(tmp_path):
    base = dictionary("ışık:ışıklar iş:işler", tmp_path)
    assert hunspell_rejects(base, "Işıklar, IŞIKLAR; İşler, İŞLER. Işler İşıklar") == [
        "Işler",
        "İşıklar",
    ]


def test_one_turkish_name_does_not_change_the_capitals(tmp_path):
    words = " ".join(f"i{a}i{b}i:i{a}i{b}is" for a in "bdfkl" for b in "mnpt")
    base = dictionary(f"{words} Aydın:Aydıns", tmp_path)
    assert hunspell_rejects(base, "Ibimis IBIMI, Aydıns") == []


def test_a_sharp_s_in_capitals(tmp_path):
    base = dictionary("Straße:Straßen", tmp_path)
    assert hunspell_rejects(base, "Straßen, STRASSEN, Strassen") == ["Strassen"]


def test_a_soft_hyphen_does_not_cut_a_word(speller):
    assert hunspell_rejects(speller, "mi\xadze, Hi\xadše mi\xadzze") == ["mi\xadzze"]
