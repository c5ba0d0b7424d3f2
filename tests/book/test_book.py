"""What `rules`, its JSON and `explain` say of a grammar of classes and changes."""

import json
import random
from dataclasses import replace

import pytest
from support import FROZEN, cli, pairs
from toy_grammar import edited
from toy_morphology import CORPUS, MORPHOLOGY, morphology_model, morphology_of

from ilpmorph import Triple, induce
from ilpmorph.book import as_data, book
from ilpmorph.book.printing import WIDTH, printed
from ilpmorph.learners.table_order import table_order
from ilpmorph.model import internals

NOUNS = """
inflection_class(korak, ['N'], none, [], []).
class_cell(korak, ['N','NOM'], [], []).
class_cell(korak, ['N','INS'], [], [o,m]).
class_cell(korak, ['N','GEN'], [], [a]).
inflection_class(mesec, ['N'], korak, [], []).
class_cell(mesec, ['N','INS'], [], [e,m]).
"""
ROWS = [
    triple
    for lemma in ("korak", "mesec")
    for tag in ("N;INS", "N;NOM", "N;GEN")
    for triple in pairs(f"{lemma}:{lemma}", tag)
]


@pytest.fixture(scope="module")
def toy():
    return morphology_model()


def prose(model, **selection):
    """The printout without its layout."""
    return " ".join(printed(book(internals(model), **selection)).split())


def nouns(facts):
    return morphology_model(morphology_of(NOUNS + facts), ROWS)


@pytest.mark.parametrize(
    "said",
    [
        "Like hablar: lemmas ending in -ar For example tocar, contar, montar, lavarse and dar.",
        "1st 3rd 1st singular singular plural present -o -a? -amos past -é",
        "Affixes marked ? are inferred: the corpus has no lemma of that class in that cell.",
        "those of comer, except: -ir in the infinitive -imos in the present 1st plural",
        "Like kitabu: lemmas beginning with ki-, with a stem of 2 syllables",
        "Like buku: all other lemmas Also kimono.",
        "plural ∅ …-‹lemma›",
        "me ‹form› in the 1st singular",
        "-yA for lemmas like ulu, else -A in the dative singular",
        "The c at the end of the stem becomes qu in verbs, when the suffix begins with e or é: "
        "tocar → toqué.",
        "in stems ending in -ont, of lemmas like hablar also in volver, with its compounds not in "
        "montar",
        "A goes by the nearest of these before it: a after a, o or u; e after e or i",
        "tener: stem tuv- in the past 1st singular (also in compounds); otherwise stem "
        "teng- when the suffix begins with a or o (also in compounds); tiene in the present 3rd",
    ],
)
def test_each_kind_of_fact_is_put_in_words(toy, said):
    assert said in prose(toy)


def test_no_notation_of_the_model_is_printed(toy):
    text = printed(book(internals(toy)))
    assert not set("{}[]<>_") & set(text) and "stressed" not in text and "PRS" not in text
    assert max(map(len, text.splitlines())) <= WIDTH


def test_json_has_the_members_of_classes_and_changes(toy, write):
    data = json.loads(cli("rules", write(toy.text, "model.pl"), "--json").stdout)
    classes = {x["name"]: (x["parent"], sorted(x["members"])) for x in data["classes"]}
    assert data["format"] == 1
    assert classes["comer"] == (None, ["comer", "oler", "volver"])
    assert classes["tener"] == ("comer", ["tener"])
    changes = {x["name"]: sorted(x["members"]) for x in data["changes"]}
    assert changes == {"o>ue": ["contar", "volver"], "c>qu": ["tocar"]}
    assert [x["name"] for x in data["irregular"]] == ["dar", "oler", "tener"]
    lines = toy.text.split("\n")
    assert all(lines[x["line"] - 1] == x["clause"] for y in data["classes"] for x in y["prolog"])


def test_the_affixes_of_a_class_are_those_that_the_model_gives(toy):
    [vivir] = (x for x in as_data(book(internals(toy)))["classes"] if x["name"] == "vivir")
    stated = {tag: f"{x['prefix']}zup{x['suffix']}" for tag, x in vivir["affixes"].items()}
    assert len(stated) == 6 and stated == {tag: toy.synthesize("zupir", tag) for tag in stated}


@pytest.mark.parametrize(("name", "kind"), [("model-1.pl", "other"), ("model-2.pl", "classes")])
def test_older_formats_are_printed_and_given_as_json(name, kind):
    assert cli("rules", FROZEN / name).stdout.count("\n") >= 20
    assert json.loads(cli("rules", FROZEN / name, "--json").stdout)[kind]


def test_a_table_keeps_the_order_of_a_file_of_tables_and_else_the_usual_one():
    grammar = morphology_of(NOUNS + "class_rule(korak, []).")
    assert "instrumental -om nominative ∅ genitive -a" in prose(morphology_model(grammar, ROWS))
    scattered = [ROWS[n] for n in (0, 4, 2, 3, 1, 5)]
    assert "nominative ∅ genitive -a instrumental" in prose(morphology_model(grammar, scattered))


def test_tables_with_gaps_have_an_order_and_a_shuffled_list_has_none():
    tags = [f"N;C{n}" for n in (5, 2, 7, 1, 9, 3)]
    rows = [
        x for n in range(30) for tag in tags for x in pairs(f"w{n}:w", tag) if tag != tags[n % 6]
    ]
    assert table_order(rows) == tags
    assert table_order(random.Random(0).sample(rows, len(rows))) == []


def test_rules_that_compete_are_listed_in_their_order():
    model = nouns(
        "class_rule(korak, [syllables(1)]).\nclass_rule(mesec, [last_letter([c,j])]).\n"
        "class_rule(korak, [])."
    )
    listed = "like korak lemmas of 1 syllable like mesec lemmas ending in -c or -j like korak all"
    assert listed in prose(model)


@pytest.mark.parametrize(
    ("what", "said"),
    [
        ("end([e,X],[X])", "e → ∅ The e just before the last letter of the stem drops"),
        ("end([X],[X,X])", "doubling The last letter of the stem is doubled"),
        ("end([],[j])", "∅ → -j The stem gains j at its end"),
        ("start([X],[X,h])", "An extra h comes after the first letter of the stem"),
        ("end([X,Y],[Y,X])", "The XY at the end of the stem becomes YX (X or Y is any letter)"),
        ("first([o],[])", "The first o in the stem drops"),
    ],
)
def test_each_shape_of_change_is_a_sentence(what, said):
    facts = f"class_rule(korak, []).\nstem_change(x, [], {what}, []).\nchange_rule(x, [], [], yes)."
    assert said in prose(nouns(facts))


def test_who_has_a_change_is_told_from_the_rule_to_its_exceptions():
    rules = ("stem_ends([r,a,k])], yes", "stem_ends([k])], no", "syllables(2)], yes")
    facts = "".join(f"change_rule(x, [], [{rule}).\n" for rule in rules)
    said = prose(nouns(f"class_rule(korak, []).\nstem_change(x, [], end([],[j]), []).\n{facts}"))
    assert (
        "in stems of 2 syllables but not in stems ending in -k but in stems ending in -rak" in said
    )


def test_the_book_is_narrowed_to_a_word_class_a_tag_or_a_lemma(toy):
    assert "kitabu" in (said := prose(toy, word_class="nouns")) and "hablar" not in said
    assert "-é" in (said := prose(toy, tag="V;PST;1;SG")) and "tuv-" in said
    assert "-amos" not in said and "o → ue" not in said
    said = prose(toy, lemma="devolver")
    assert "Like comer" in said and "o → ue" in said and "devuelvo devuelve devolvemos" in said
    assert "Like hablar" not in said and "qu " not in said and "tuv-" not in said
    assert "-lAr" in prose(toy, tag="ADJ;DAT;PL")


def test_rules_of_format_2_and_richer_prolog_are_not_left_out(toy):
    added = (
        "grammar_rule(suffix(1), ['PL'], [stem_ends([n,t])], add([x])).\n"
        "irregular_change([d,a,r], ['PST'], end([é],[i])).\n"
        "class_rule(comer, []) :- fail.\n"
    )
    said = prose(edited(toy, "class_rule(hablar", f"{added}class_rule(hablar"))
    assert (
        "-x PL, stem in -nt" in said
        and "dar: like hablar; -é → -i in the past 1st singular" in said
    )
    assert "Written by hand =============== class_rule(comer, []) :- fail." in said


def test_a_circle_of_parents_is_printed(toy):
    first, *others = MORPHOLOGY.classes
    classes = [first._replace(parent="hablar"), others[0]._replace(parent="vivir"), *others[1:]]
    said = prose(morphology_model(replace(MORPHOLOGY, classes=classes), CORPUS))
    assert said.count("Like ") == len(classes) and "-amos" in said and "-emos" in said


def test_explain_uses_the_words_of_the_book(toy):
    steps = toy.explain("tocar", "V;PST;1;SG").steps
    assert [step.description for step in steps] == [
        "lemmas ending in -ar go like hablar; the stem is the lemma without -ar",
        "the class like hablar has -é in the past 1st singular",
        "lemmas like hablar have the change -c → -qu",
        "the c at the end of the stem becomes qu in verbs, when the suffix begins with e or é",
    ]
    assert [x.output for x in toy.explain("iri", "ADJ;DAT;SG").steps] == ["iri", "iriyA", "iriye"]


def test_plain_headings_make_one_table():
    endings = {"nom sg": "a us", "nom pl": "ae i", "gen sg": "ae i", "gen pl": "arum orum"}
    rows = [
        Triple(stem + both.split()[kind], stem + ("a", "us")[kind], tag)
        for kind, stems in enumerate(["ros vi port mens", "serv hort mur camp"])
        for stem in stems.split()
        for tag, both in endings.items()
    ]
    model = induce(rows)
    assert prose(model).count("singular plural nominative") == 2
    assert "nominative -us -i genitive -i -orum" in prose(model)
    assert {cell.form for cell in model.table("lupus")} == {"lupus", "lupi", "luporum"}


def test_a_class_rule_that_can_never_apply_is_not_stated():
    rules = "class_rule(korak, [stem_ends([c])]).\nclass_rule(mesec, [stem_ends([e,c])]).\n"
    said = prose(nouns(rules))
    assert "Like korak: lemmas ending in -c" in said and "-ec" not in said


def test_two_endings_that_must_both_hold_are_said_together():
    tests = "last_letter([c,k]), syllables(2), ends_like([vowel,consonant])"
    said = prose(nouns(f"class_rule(mesec, [{tests}]).\nclass_rule(korak, []).\n"))
    assert "lemmas ending both in -c or -k and in vowel + consonant, of 2 syllables" in said


def test_an_own_stem_is_given_its_cells_though_the_others_are_listed():
    facts = (
        "own_stem([k,o,r,a,k], ['N','GEN'], [], [s,t,o,p]).\n"
        "irregular_form([k,o,r,a,k], 'N;NOM', [[h,o,d]]).\n"
        "irregular_form([k,o,r,a,k], 'N;INS', [[p,e,š]]).\n"
    )
    assert "stem stop- in the genitive" in prose(nouns(facts))


def test_an_irregular_lemma_stands_only_under_its_own_word_class():
    participles = "inflection_class(bran, ['N','PTCP'], none, [], []).\n"
    participles += "class_cell(bran, ['N','PTCP','GEN'], [], [e,g,a]).\n"
    stem = "own_stem([k,o,r,a,k], ['N','GEN'], [], [s,t,o,p]).\n"
    rows = ROWS + pairs("branega:bran", "N;PTCP;GEN")
    said = prose(morphology_model(morphology_of(NOUNS + participles + stem), rows))
    assert said.count("stem stop-") == 1
