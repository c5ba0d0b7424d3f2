import pytest
from hypothesis import given
from hypothesis import strategies as st

from ilpmorph import IlpmorphError
from ilpmorph.tags.msd import expand
from ilpmorph.tags.tagset import PAPER, PAPER_IGNORE, Tagset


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


def test_a_repeated_feature_counts():
    first, second = Tagset().concepts(["V;PRF;NOM(2,PL)", "V;PRF;PRF;NOM(PL,2)"])
    assert (first.features, second.features) == (
        ("NOM(2,PL)", "PRF", "V"),
        ("NOM(2,PL)", "PRF", "PRF#2", "V"),
    )


@pytest.mark.parametrize(
    ("language", "tag", "attribute", "value"),
    [
        ("bg", "Ncms-f", "definiteness", "full-art"),
        ("cs", "Afpmsn--yc", "formation", "compound"),
        ("en", "Ncnp", "number", "plural"),
        ("et", "A-p-s1", "case", "partitive"),
        ("fa", "Nc-s-y", "definiteness", "yes"),
        ("hr", "Agpmsayn", "animacy", "no"),
        ("mk", "Ncfsnd", "definiteness", "distal"),
        ("pl", "N-myypg", "number", "plural"),
        ("ro", "Ncfsryy", "clitic", "yes"),
        ("ru", "Ncmsgy", "animacy", "yes"),
        ("sk", "Ncmpn--y", "animacy", "yes"),
        ("sl", "Agpmsny", "definiteness", "yes"),
        ("sq", "Agfpby", "case", "ablative"),
        ("uk", "Ap-msafyep", "voice", "passive"),
    ],
)
def test_each_language_has_its_own_positions(language, tag, attribute, value):
    assert expand(tag, Tagset.of((), (), language).tables)[attribute] == value


@pytest.mark.parametrize(
    ("tags", "concepts"),
    [
        ("Ncfsrn Ncfsry Npfsry", ["n0fsrn", "n0fsry"]),
        ("Ncmpn--y Ncmpn--n Afcmsn", ["n0mpn__n", "n0mpn__y"]),
        ("Ncmsay Ncmsan Agpmsny Agpmsnn", ["a0pmsn", "n0msa"]),
        ("Ncnp Ncmp Ncns Afp Vmis", ["n00p"]),
        ("Nc-s1 Np-s1 A-p-sg", ["a0p_sg", "n0_s1"]),
        ("N-mnnsn N-mnnpn N-mynpn", ["n0m0npn", "n0m0nsn"]),
    ],
    ids=["ro", "cs", "sl", "en", "et", "pl"],
)
def test_the_papers_setting_follows_the_language(tags, concepts):
    tagset = Tagset(PAPER, PAPER).fitted(tags.split())
    assert [concept.name for concept in tagset.concepts(tags.split())] == concepts


def test_a_position_that_languages_disagree_on_gets_no_name(caplog):
    tags = ["Ncmsgn", "Ncmsgy"]
    concepts = Tagset(("definiteness",)).fitted(tags).concepts(tags)
    assert [concept.description[-3:] for concept in concepts] == ["5=n", "5=y"]
    assert "may be animacy or definiteness" in caplog.text


def test_words_shaped_like_msds_lose_no_letter():
    tags = ["Abl", "All", "Nom", "Num"]
    assert len(Tagset().fitted(tags).concepts(tags)) == 4


def test_a_language_without_a_table_is_refused():
    with pytest.raises(IlpmorphError, match="choose from bg, cs"):
        Tagset.of((), (), "klingon")
