"""`analyze --gloss`."""

import re
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import FROZEN, cli, pairs
from toy_morphology import CORPUS, morphology_model, morphology_of
from toy_verbs import verbs_model

from ilpmorph import induce, load, read
from ilpmorph.book.glossing import Glosser
from ilpmorph.model import internals
from ilpmorph.tags.categories import values_of
from ilpmorph.tags.leipzig import label
from ilpmorph.tags.tagset import Tagset

FACTS = """
inflection_class(ev, ['N'], none, [], []).
class_rule(ev, []).
slot_affix(suffix(1), ['N','PL'], [], [l,e,r]).
slot_affix(suffix(2), ['N'], [cells(bare)], []).
slot_affix(suffix(2), ['N'], [], [i]).
slot_affix(suffix(3), ['N','PSS1S'], [], [m]).
slot_affix(suffix(3), ['N','PSS3S','LOC'], [], []).
slot_affix(suffix(4), ['N','LOC'], [], [d,e]).
cell_set(bare, [['N']], [['PSS1S'],['PSS3S']]).
inflection_class(sehen, ['V'], none, [], [e,n]).
class_rule(sehen, []).
class_cell(sehen, ['V','IMP'], [], [' ','<particle>']).
class_cell(sehen, ['V','PST'], [], []).
class_cell(sehen, ['V.PTCP'], ['<particle>',g,e], [e,n]).
lemma_particle(['V'], separable([a,n])).
stem_change('e>a', ['V','PST'], last([e],[a]), []).
change_rule('e>a', ['V'], [], yes).
"""
NOUN_TAGS = [
    f"N;{case};{number}{owner}"
    for case in ("NOM", "LOC")
    for number in ("SG", "PL")
    for owner in ("", ";PSS1S", ";PSS3S")
]


@cache
def model_named(name):
    if name == "slots":
        corpus = [x for tag in NOUN_TAGS for x in pairs("ev:ev", tag)]
        corpus += [x for tag in ("V;IMP", "V;PST", "V.PTCP") for x in pairs("sehen:seh", tag)]
        return morphology_model(morphology_of(FACTS), corpus)
    if name == "classes":
        return morphology_model(corpus=[*CORPUS, *pairs("hablar:hable", "V;IMP;NEG")])
    return verbs_model() if name == "blocks" else load(FROZEN / "model-1.pl")


@cache
def glosser(name):
    return Glosser(internals(model_named(name)))


@pytest.mark.parametrize(
    ("name", "lemma", "tag", "morphemes", "gloss"),
    [
        ("classes", "contar", "V;PRS;1;SG", "cuent-o", "contar-PRS.1SG"),
        ("classes", "tocar", "V;PST;1;SG", "toqu-é", "tocar-PST.1SG"),
        ("classes", "tener", "V;PST;1;SG", "tuv-e", "tener-PST.1SG"),
        ("classes", "dar", "V;PRS;1;SG", "doy", "dar.PRS.1SG"),
        ("classes", "lavarse", "V;PRS;1;SG", "me lav-o", "PTCL.1SG lavarse-PRS.1SG"),
        ("classes", "lavarse", "V;IMP;NEG", "no se lav-e", "NEG.IMP PTCL lavarse-NEG.IMP"),
        ("classes", "kitabu", "N;PL", "vi-tabu", "PL-kitabu"),
        ("classes", "buku", "N;PL", "buku~buku", "buku~PL"),
        ("classes", "buku", "N;SG", "buku", "buku[SG]"),
        ("classes", "ince", "ADJ;DAT;PL", "ince-ler-e", "ince-PL-DAT"),
        ("slots", "ev", "N;LOC;PL;PSS1S", "ev-ler-im-de", "ev-PL-1SG.POSS-LOC"),
        ("slots", "ev", "N;NOM;PL;PSS3S", "ev-ler-i", "ev-PL-3SG.POSS[NOM]"),
        ("slots", "sehen", "V;PST", "sah", "sehen\\PST"),
        ("slots", "sehen", "V.PTCP", "ge-seh-en", "PTCP-sehen-PTCP"),
        ("slots", "ansehen", "V.PTCP", "an-ge-seh-en", "ansehen-PTCP-ansehen-PTCP"),
        ("slots", "ansehen", "V;IMP", "seh an", "ansehen ansehen[IMP]"),
        ("blocks", "contar", "V;PRS;3;PL", "cuent-an", "contar-PRS.3PL"),
        ("lists", "koza", "Ncfsg", "koz-e", "koza-GEN.SG"),
    ],
)
def test_each_morpheme_gets_its_features(name, lemma, tag, morphemes, gloss):
    form = model_named(name).synthesize(lemma, tag)
    assert glosser(name).gloss(form, lemma, tag) == (morphemes, gloss)


def test_a_boundary_may_fall_inside_a_hangul_syllable():
    facts = (
        "inflection_class(ga, ['V'], none, [], ['\u1103','\u1161']).\nclass_rule(ga, []).\n"
        "class_cell(ga, ['V','PRS'], [], ['\u11ab','\u1103','\u1161'])."
    )
    model = morphology_model(morphology_of(facts), pairs("가다:간다", "V;PRS"))
    assert Glosser(internals(model)).gloss("간다", "가다", "V;PRS") == ("가-\u11ab다", "가다-PRS")


def test_a_space_between_phonemes_is_no_boundary():
    triples = [(f"{lemma} Z", lemma, "V;PRS") for lemma in ("W EY", "N IY", "S OW")]
    model = induce(triples, phonemes=True)
    assert Glosser(internals(model)).gloss(*triples[0]) == ("W EY-Z", "W.EY-PRS")


def test_a_form_that_the_rules_do_not_give_stays_whole():
    assert glosser("classes").gloss("conto", "contar", "V;PRS;1;SG") == ("conto", "contar.PRS.1SG")


@given(
    st.from_regex(r"(ki)?[acot]{1,3}([ -][acot]{1,2})?(ar|er|arse)?", fullmatch=True),
    st.sampled_from(sorted({triple.tag for triple in CORPUS} | {"V;IMP;NEG"})),
)
def test_the_morphemes_spell_the_form_and_match_their_glosses(lemma, tag):
    form = model_named("classes").synthesize(lemma, tag)
    morphemes, gloss = glosser("classes").gloss(form, lemma, tag)
    assert re.sub("[-~]", "", morphemes) == form.replace("-", "")
    assert re.findall("[-~ ]", morphemes) == re.findall("[-~ ]", gloss)


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        ("3;FEM;SG;PST", "PST.3SG.F"),
        ("Case=Gen|Number=Plur|Poss=Yes", "GEN.PL.POSS_YES"),
        ("ARGERG1;ARGERGPL;ARGABS3;ARGABSSG;PRS", "PRS.3SG.ABS.1PL.ERG"),
        ("IN+ABL;PSS2P", "ELA.2PL.POSS"),
        ("V.CVB;NEG", "CVB.NEG"),
    ],
)
def test_features_have_the_abbreviations_of_the_rules(tag, expected):
    assert label(values_of([tag], Tagset())[0]) == expected


@pytest.mark.parametrize("entities", [False, True])
def test_the_command_adds_two_fields_with_the_corpus_glosses(entities, write):
    corpus = "lemma,gloss,N;NOM;SG,N;GEN;SG\nmiza,table,miza,mize\nžaba,café frog,žaba,žabe\n"
    path = write(induce(read(write(corpus)), entities=entities).text, "model.pl")
    assert (
        cli("analyze", path, "mize", "N;GEN;SG", "--gloss").stdout == "miza\tmiz-e\ttable-GEN.SG\n"
    )
    asked = "žabe\nribe\tN;GEN;SG\nmize\tV;PST\n"
    lines = cli("analyze", path, "--gloss", "--top", "1", "--scores", stdin=asked).stdout.split(
        "\n"
    )
    assert lines[0].endswith("\tknown\tžab-e\tcafé.frog-GEN.SG")
    assert lines[1:] == ["ribe\tN;GEN;SG\triba\trib-e\triba-GEN.SG", "mize\tV;PST\t", ""]
