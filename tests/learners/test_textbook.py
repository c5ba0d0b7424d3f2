"""Whole tables as a linguist types them: the grammar must be the textbook's, not only its answers.

The tables here and in tables/ are model-labelled, and were not checked against a printed grammar.
"""

from dataclasses import replace
from functools import cache
from pathlib import Path

from support import ROOT, grammar_of

from ilpmorph import Triple, induce, read

TABLES = Path(__file__).parent / "tables"
SPANISH, TURKISH = (ROOT / "corpora" / f"{name}-tables.csv" for name in ("es", "tr"))


@cache
def learned(path):
    return induce(read(path))


def frames(model):
    """Each class's beginning and ending, with a hyphen for the stem."""
    classes = grammar_of(model).classes
    return sorted(f"{''.join(x.beginning)}-{''.join(x.ending)}" for x in classes)


def changes(model):
    return {change.name: change for change in grammar_of(model).changes}


def wrong_lemmas(model, corpus):
    assert corpus
    return {x.lemma for x in corpus if model.synthesize(x.lemma, x.tag) != x.form}


def rows(tags, text):
    """The first form of each row is its lemma."""
    tables = [row.split() for row in text.split(",")]
    return [
        Triple(form, row[0], tag) for row in tables for form, tag in zip(row, tags, strict=True)
    ]


def test_spanish_has_three_conjugations_and_each_change_once():
    model = learned(SPANISH)
    assert set(frames(model)) == {"-ar", "-er", "-ir"}
    assert set(changes(model)) >= {"o>ue", "e>ie", "c>qu", "g>gu", "z>c"}
    assert len({change.what for change in changes(model).values()}) == len(changes(model)) <= 6
    assert changes(model)["o>ue"].where == changes(model)["e>ie"].where


def test_a_subclass_states_only_where_it_differs():
    grammar = grammar_of(learned(SPANISH))
    (third,) = (x for x in grammar.classes if x.ending == ("i", "r"))
    own = {"".join(x.suffix) for x in grammar.cells if x.inflection_class == third.name}
    assert {x.name: x.ending for x in grammar.classes}[third.parent] == ("e", "r")
    assert own == {"imos", "ís"}


def test_what_named_verbs_do_reaches_only_their_compounds():
    lemmas = ["toser", "correr", "votar", "pesar", "medir", "conmover", "comprobar"]
    forms = learned(SPANISH).synthesize_many((x, "V;IND;PRS;3;SG") for x in lemmas)
    assert forms == ["tose", "corre", "vota", "pesa", "mede", "conmueve", "comprueba"]


def test_a_typo_is_listed_and_removes_no_rule():
    typos = {"saqué": "sacé", "amamos": "ammaos", "bebió": "bebio", "mueves": "moves"}
    model = induce([replace(x, form=typos.get(x.form, x.form)) for x in read(SPANISH)])
    assert set(changes(model)) == set(changes(learned(SPANISH)))
    assert set(frames(model)) == set(frames(learned(SPANISH)))
    assert model.synthesize("marcar", "V;IND;PST;PFV;1;SG") == "marqué"


def test_turkish_has_slots_and_harmony_in_place_of_a_table():
    grammar = grammar_of(learned(TURKISH))
    assert not grammar.cells and len(grammar.slots) <= 25
    assert {sound.symbol for sound in grammar.sounds} >= {"{a,e}", "{i,u,ü,ı}", "{d,t}"}
    assert set(changes(learned(TURKISH))) >= {"p>b", "k>ğ"}
    assert learned(TURKISH).synthesize("gözlük", "N;PL;PSS1P;ABL") == "gözlüklerimizden"


def test_italian_keeps_c_and_g_hard_in_every_verb():
    model = learned(TABLES / "italian.csv")
    assert set(frames(model)) == {"-are", "-ere", "-ire"}
    assert set(changes(model)) == {"0>h", "0>isc"}
    assert wrong_lemmas(model, list(read(TABLES / "italian-new.csv"))) <= {"spedire"}


def test_russian_has_its_declensions_and_a_fleeting_vowel():
    model = learned(TABLES / "russian.csv")
    assert frames(model) == ["-", "-", "-а", "-а", "-о", "-ь"]  # a subclass each for stems in к
    assert set(changes(model)) == {"ок>к"}
    # No masculine noun of the corpus ends in г.
    assert wrong_lemmas(model, list(read(TABLES / "russian-new.csv"))) == {"флаг"}


def wrong_new_lemmas(language):
    new = list(read(TABLES / f"{language}-new.csv"))
    return wrong_lemmas(learned(TABLES / f"{language}.csv"), new)


def test_portuguese_spelling_goes_by_conjugation_and_its_vowel_changes_by_lemma():
    model = learned(TABLES / "portuguese.csv")
    assert frames(model) == ["-ar", "-er", "-ir"]  # and none for ser and ter
    assert set(changes(model)) == {"c>qu", "g>gu", "ç>c", "c>ç", "g>j", "e>i", "o>u"}
    assert wrong_new_lemmas("portuguese") == {"repetir"}
    assert model.synthesize("cortar", "V;IND;PRS;1;SG") == "corto"


def test_three_polish_velar_stems_make_a_rule_and_no_harmony():
    assert not grammar_of(learned(TABLES / "polish.csv")).sounds
    assert not wrong_new_lemmas("polish")


def test_hungarian_has_a_harmony_of_three_vowels_beside_those_of_two():
    sounds = {sound.symbol for sound in grammar_of(learned(TABLES / "hungarian.csv")).sounds}
    assert sounds == {"{a,e}", "{á,é}", "{ó,ő}", "{e,o,ö}"}
    # The one has no linking vowel in the accusative, and the other a low one.
    assert wrong_new_lemmas("hungarian") == {"tanár", "hal"}


def test_an_indonesian_prefix_goes_by_the_first_letter():
    assert not grammar_of(learned(TABLES / "indonesian.csv")).entries
    assert not wrong_new_lemmas("indonesian")


def test_latin_verbs_in_io_are_a_class_and_no_change():
    model = learned(TABLES / "latin.csv")
    assert frames(model) == ["-ere", "-ere", "-āre", "-ēre", "-īre"]
    assert not changes(model) and not grammar_of(model).sounds
    assert wrong_new_lemmas("latin") == {"rapere", "iacere"}


def test_a_vowel_that_all_stems_of_a_class_end_in_is_part_of_its_ending():
    tags = ["V;NFIN", "V;PRS;3;SG", "V;PRS;1;PL", "V;PST;3;SG", "V;PST;1;PL", "V;FUT;1;SG"]
    endings = (
        "{0}er {0}e {0}ons {0}ait {0}ions {0}erai",
        "{0}ir {0}it {0}issons {0}issait {0}issions {0}irai",
    )
    first = [endings[0].format(x) for x in ("parl", "chant", "donn", "aim", "port")]
    second = [endings[1].format(x) for x in ("fin", "chois", "grand", "rempl")]
    model = induce(rows(tags, ",".join(first + second)))
    assert frames(model) == ["-er", "-ir"] and not changes(model)


FINNISH_TAGS = ["N;NOM;SG", "N;GEN;SG", "N;IN+ESS;SG", "N;AT+ESS;SG", "N;IN+ALL;SG", "N;NOM;PL"]


def finnish(text):
    """Each lemma has its weak stem after a colon."""
    tables = []
    for strong, _, weak in (word.partition(":") for word in text.split()):
        stem, a = weak or strong, "a" if set(strong) & set("aou") else "ä"
        forms = (
            strong,
            stem + "n",
            f"{stem}ss{a}",
            f"{stem}ll{a}",
            strong + strong[-1] + "n",
            stem + "t",
        )
        tables.append(" ".join(forms))
    return rows(FINNISH_TAGS, ",".join(tables))


def test_finnish_has_one_class_a_copied_vowel_and_gradation_in_one_set_of_cells():
    plain = "sauna juna kello pallo savu melu seinä ryhmä pesä pöly hölmö väri bussi nalle "
    graded = (
        "hattu:hatu kettu:ketu nukke:nuke mökki:möki kuppi:kupi keppi:kepi rata:rada näytö:näydö"
    )
    model = induce(finnish(plain + graded + " hinta:hinna"))
    assert frames(model) == ["-"]
    assert set(changes(model)) == {"tt>t", "kk>k", "pp>p", "t>d", "nt>nn"}
    assert len({change.where for change in changes(model).values()}) == 1
    assert not wrong_lemmas(model, finnish("takki:taki pata:pada kunto:kunno kylmä suru"))


def test_classes_go_by_prefix():
    nouns = """mvulana wavulana, msichana wasichana, mkufunzi wakufunzi, mlinzi walinzi, mto mito,
        mkate mikate, mguu miguu, kijiko vijiko, kilima vilima, kidole vidole, kioo vioo,
        gazeti magazeti, swali maswali, sanduku masanduku, saa saa, simu simu, ndoto ndoto"""
    model = induce(rows(["N;SG", "N;PL"], nouns))
    assert frames(model) == ["-", "-", "ki-", "m-", "m-"]
    assert not grammar_of(model).irregulars
    assert model.synthesize("kiazi", "N;PL") == "viazi"


def test_a_whole_word_is_reduplicated():
    nouns = ["kucing", "pohon", "kota", "guru", "jalan", "pulau"]
    model = induce(rows(["N;SG", "N;PL"], ",".join(f"{x} {x}-{x}" for x in nouns)))
    assert len(grammar_of(model).cells) == 2 and not grammar_of(model).irregulars
    assert model.synthesize("sekolah", "N;PL") == "sekolah-sekolah"
    assert model.analyze("sekolah-sekolah", "N;PL") == "sekolah"


def test_an_oblique_stem_is_the_lemmas_own():
    tags = ["N;NOM;SG", "N;GEN;SG", "N;DAT;SG", "N;ABL;SG", "N;NOM;PL", "N;DAT;PL"]
    first = [f"{x}a {x}ae {x}ae {x}ā {x}ae {x}īs" for x in ("aqu", "terr", "silv", "lūn")]
    stems = {"sōl": "sōl", "amor": "amōr", "pāx": "pāc", "nox": "noct", "pēs": "ped", "fūr": "fūr"}
    third = [f"{lemma} {x}is {x}ī {x}e {x}ēs {x}ibus" for lemma, x in stems.items()]
    model = induce(rows(tags, ",".join(first + third)))
    assert frames(model) == ["-", "-a"]
    assert {"".join(x.stem) for x in grammar_of(model).stems} >= {"pāc", "noct", "ped"}
    assert model.synthesize("vigil", "N;DAT;PL") == "vigilibus"
