"""Sets of cells in words."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph.tags.cell_words import CellWords
from ilpmorph.tags.cells import Paradigm
from ilpmorph.tags.tagset import Tagset

TAGS = [";".join(x) for x in product("V", ("PRS", "PST"), "123", ("SG", "PL"))]
VERBS = Paradigm([*TAGS, "V;NFIN"], Tagset())
WORDS = CellWords(VERBS)


@pytest.mark.parametrize(
    ("tags", "said"),
    [
        ("PST", "past"),
        ("PRS;1;SG", "present 1st singular"),
        ("PRS;1;SG PRS;2;SG PRS;3", "present except the 1st/2nd plural"),
        (";3;", "3rd person"),
        ("NFIN PST;1", "past 1st person and in the infinitive"),
        ("V", "every cell"),
    ],
)
def test_cells_are_named_in_few_words(tags, said):
    assert WORDS.of(x for x in VERBS.cells if any(y in x.tag for y in tags.split())) == said


@given(st.sets(st.sampled_from(VERBS.cells)), st.sampled_from(VERBS.cells))
def test_sets_that_differ_in_one_cell_differ_in_words(cells, cell):
    assert WORDS.of(cells | {cell}) != WORDS.of(cells - {cell})


def test_msds_are_spelled_out():
    paradigm = Paradigm(["Ncfpg", "Ncfsn"], Tagset.of(["type"], [], "sl"))
    assert paradigm.title == "feminine nouns"
    assert [cell.name for cell in paradigm.cells] == ["nominative singular", "genitive plural"]


def test_the_features_of_one_argument_are_named_together():
    tags = ["V;ARGABS3;ARGABSSG;ARGERGPL;ARGERG1", "V;ARGABS1;ARGABSSG"]
    assert {cell.name for cell in Paradigm(tags, Tagset()).cells} == {
        "absolutive 3rd singular ergative 1st plural",
        "absolutive 1st singular",
    }


def test_a_cell_is_told_from_those_with_further_features():
    paradigm = Paradigm(["N;GEN", "N;GEN;PSS1S", "N;DAT"], Tagset(), is_ordered=True)
    assert [CellWords(paradigm).of([cell]) for cell in paradigm.cells] == [
        "genitive without possessor",
        "genitive with possessor 1sg",
        "dative",
    ]
