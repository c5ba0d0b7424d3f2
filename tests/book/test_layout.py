"""Where a table has each cell, and which letters of a form are its affixes."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph.book import marking
from ilpmorph.book.layout import layout
from ilpmorph.tags.tagset import Tagset


def shape(tags):
    panels = layout(tags[0], tags.split(), Tagset())["panels"]
    return [(x["title"], [row["label"] for row in x["rows"]], x["columns"]) for x in panels]


@pytest.mark.parametrize(
    "tags",
    [
        "Ncfpg Ncfsn Ncfsg Ncfpn",
        "N;GEN;PL N;NOM;SG N;SG;GEN N;NOM;PL",
        "N;GEN(PL) N;NOM(SG) N;GEN(SG) N;NOM(PL)",
        "NOUN|Case=Gen|Number=Plur NOUN|Case=Nom|Number=Sing NOUN|Case=Gen|Number=Sing",
    ],
)
def test_cases_are_rows_and_numbers_columns_in_any_notation(tags):
    assert shape(tags) == [("", ["nominative", "genitive"], ["singular", "plural"])]


def test_each_tense_has_a_panel_and_lone_forms_share_one():
    assert shape("V;NFIN V;PST;3;SG V;PST;1;PL V;PRS;1;SG V;PRS;2;SG V.CVB;PRS") == [
        ("present", ["1st", "2nd"], ["singular"]),
        ("past", ["1st", "3rd"], ["singular", "plural"]),
        ("other forms", ["infinitive", "converb present"], []),
    ]
    assert shape("Vmip1s Vmip3p Vmip2s") == [("", ["1st", "2nd", "3rd"], ["singular", "plural"])]


def test_a_person_with_its_number_is_a_row():
    assert shape("N;PST;1P;SG N;PST;3S;SG N;PST;1S;PL") == [
        ("", ["1sg", "3sg", "1pl"], ["singular", "plural"])
    ]


def test_a_few_special_forms_share_their_row_and_get_a_note():
    tags = ["N;NOM;SG", "N;NOM;PL", "N;ACC;PL", "N;ACC;SG;ANIM", "N;ACC;SG;INAN"]
    found = layout("N", tags, Tagset())
    [panel] = found["panels"]
    assert [row["cells"] for row in panel["rows"]] == [[[0], [1]], [[3, 4], [2]]]
    assert found["notes"] == ["", "", "", "animate", "inanimate"]


FEATURES = ["SG", "PL", "1", "2", "NOM", "GEN", "FEM", "PST", "X", "NOM(1,SG)", "Case=Dat"]


@given(st.sets(st.frozensets(st.sampled_from(FEATURES)), min_size=1))
def test_every_cell_has_one_place(bundles):
    tags = sorted(";".join(["V", *sorted(bundle)]) for bundle in bundles)
    rows = (row for panel in layout("V", tags, Tagset())["panels"] for row in panel["rows"])
    places = [place for row in rows for cell in row["cells"] for place in cell]
    assert sorted(places) == list(range(len(tags)))


def test_a_sound_and_a_particle_keep_the_role_of_their_affix():
    steps = [
        ("suffix1", "ev", "evl{a,e}r"),
        ("prefix1", "evl{a,e}r", "<particle>evl{a,e}r"),
        (marking.SOUND, "<particle>evl{a,e}r", "<particle>evler"),
    ]
    parts = marking.by_steps("ev", steps, "onevler")
    assert parts == [("on", "prefix1"), ("ev", ""), ("ler", "suffix1")]


words = st.text("ab", min_size=1, max_size=6)


@given(
    words, st.lists(st.tuples(st.sampled_from(["prefix1", "change", "sound"]), words, words)), words
)
def test_the_parts_always_spell_the_form(lemma, steps, form):
    for parts in marking.by_steps(lemma, steps, form), marking.by_alignment(lemma, form):
        assert "".join(text for text, _ in parts) == form


def test_a_stem_change_takes_no_letter_from_the_suffix():
    steps = [("suffix1", "make", "makeed"), (marking.CHANGE, "makeed", "maked")]
    assert marking.by_steps("make", steps, "maked") == [("mak", ""), ("ed", "suffix1")]
