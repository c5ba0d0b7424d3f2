"""Lessons for a grammar of format 3."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import pairs
from toy_morphology import CORPUS, morphology_model

from ilpmorph import Triple
from ilpmorph.teaching import teach, teach_like, undo

TAGS = ["V;PRS;1;SG", "V;PRS;3;SG", "V;PRS;1;PL", "V;PST;1;SG"]


@pytest.fixture(scope="module")
def model():
    return morphology_model()


def table(model, lemma):
    return " ".join(model.synthesize_many((lemma, tag) for tag in TAGS))


def test_a_lesson_gives_a_lemma_the_change_that_explains_it(model):
    result = teach(model, pairs("soñar:sueña", "V;PRS;3;SG"))
    assert table(result.model, "soñar") == "sueño sueña soñamos soñé"
    assert result.rules == (
        "+ lexicon_entry([s,o,ñ,a,r], ['V'], ['o>ue']).  % taught: soñar has o>ue",
    )
    assert result.model.analyze("sueño", "V;PRS;1;SG") == "soñar"


def test_a_lesson_moves_a_lemma_to_another_class_and_a_later_one_back(model):
    result = teach(model, pairs("kilima:kilima-kilima", "N;PL"))
    assert result.rules == (
        "+ lexicon_entry([k,i,l,i,m,a], ['N'], [class(buku)]).  % taught: kilima is like buku",
    )
    back = teach(result.model, pairs("kilima:vilima", "N;PL")).model
    assert back.synthesize("kilima", "N;PL") == "vilima"
    assert "lexicon_entry([k,i,l,i,m,a]" not in back.text  # its shape tells that class


def test_one_lesson_may_need_a_class_and_a_change(model):
    lessons = [*pairs("poder:pode", "V;PST;1;SG"), *pairs("poder:puede", "V;PRS;3;SG")]
    result = teach(model, lessons)
    assert table(result.model, "poder") == "puedo puede podemos pode"
    assert [line.partition("(")[0] for line in result.rules] == ["+ lexicon_entry"]


def test_a_class_among_slots_is_taught_too(model):
    taught = teach(model, pairs("su:sua", "ADJ;DAT;SG"))
    assert "[class(ak)]" in taught.rules[0]


@pytest.mark.parametrize(
    ("lemma", "exemplar", "forms"),
    [
        ("volcar", "contar", "vuelco vuelca volcamos volqué"),
        ("afrontar", "montar", "afronto afronta afrontamos afronté"),
        ("desoler", "oler", "deshuelo deshuele desolemos desolí"),
        ("mantener", "tener", "mantengo mantiene mantenemos mantuve"),
    ],
)
def test_a_lemma_inflects_like_another(model, lemma, exemplar, forms):
    assert table(teach_like(model, lemma, exemplar).model, lemma) == forms


def test_a_cell_that_no_table_has_is_taught_without_changing_its_neighbour(model):
    taught = teach(model, pairs("comer:comimos", "V;PST;1;PL")).model
    assert taught.synthesize("comer", "V;PST;1;PL") == "comimos"
    assert table(taught, "comer") == table(model, "comer")


@settings(max_examples=10)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["soñar", "contar", "tener", "oler", "lavarse"]),
            st.sampled_from(TAGS),
            st.sampled_from(["sueñ", "cont", "tuv", "ol", "me lav"]),
            st.sampled_from(["o", "e", "í", "amos"]),
        ),
        min_size=1,
        max_size=3,
    )
)
def test_no_lesson_changes_another_settled_form_and_each_can_be_undone(model, lessons):
    settled = {(x.lemma, x.tag): x.form for x in CORPUS}
    for lemma, tag, stem, suffix in lessons:
        settled[lemma, tag] = stem + suffix
        taught = teach(model, [Triple(stem + suffix, lemma, tag)]).model
        assert taught.synthesize_many(settled) == list(settled.values())
        assert taught.text == model.text or undo(taught).model.text == model.text
        model = taught
