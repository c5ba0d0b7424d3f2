import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph import IlpmorphError
from ilpmorph.tags.msd import expand
from ilpmorph.tags.tagset import PAPER_IGNORE, Tagset


@pytest.mark.parametrize(("tag", "name"), [("Ncmpn", "n0mpn"), ("Nc-sw", "n0_sw")])
def test_the_papers_names(tag, name):
    assert Tagset().name(tag) == name


def test_expansion():
    assert list(expand("Ncmpn").values()) == ["noun", "common", "masculine", "plural", "nominative"]


def test_animacy_is_ignored_in_either_version_of_the_tagset():
    assert {Tagset(PAPER_IGNORE).name(tag) for tag in ("Ncmsa--y", "Ncmsay", "Npmsa")} == {"n0msa"}


def test_the_order_of_features_makes_no_difference():
    assert len(Tagset().concepts(["N;GEN;SG", "N;SG;GEN"])) == 1


def test_an_unknown_attribute_is_refused():
    with pytest.raises(IlpmorphError, match="cannot ignore 'gendre'"):
        Tagset.of("gendre", ()).check(["Ncfsg"])


@given(st.lists(st.text("NnAa-_;.+1č", min_size=1, max_size=4), unique=True))
def test_concepts_never_share_a_name(tags):
    concepts = Tagset().concepts(tags)
    assert len({concept.name for concept in concepts}) == len(concepts)
    assert sorted(tag for concept in concepts for tag in concept.tags) == sorted(tags)
