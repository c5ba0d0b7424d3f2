"""The files of lexicographers: wiktextract, Paralex, Giella, Apertium and LIFT."""

import csv
import gzip
import io
import json
import re
from xml.sax.saxutils import escape

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from reading import examples, refusal
from support import cli

from ilpmorph import read
from ilpmorph.corpus import read_lemmas


def entry(word, *forms, **others):
    """A line of wiktextract's, from forms like `lipe:genitive singular`."""
    rows = [{"form": x.split(":")[0], "tags": x.split(":")[1].split()} for x in forms]
    return json.dumps({"word": word, "pos": "noun", "forms": rows} | others) + "\n"


def lift_form(text, language="sl"):
    return f'<form lang="{language}"><text>{escape(text)}</text></form>'


def lift_entry(headword, inside="", attributes=""):
    sense = '<sense><grammatical-info value="Noun"/></sense>'
    unit = f"<lexical-unit>{lift_form(headword)}</lexical-unit>"
    return f"<entry {attributes}>{unit}{inside}{sense}</entry>\n"


def lift_variant(text, name="number", value="pl"):
    return f'<variant>{lift_form(text)}<trait name="{name}" value="{value}"/></variant>'


def lift(*entries):
    return f'<?xml version="1.0"?>\n<lift version="0.13">\n{"".join(entries)}</lift>\n'


def as_paralex(words):
    text = io.StringIO()
    rows = [(form, "pl", lemma) for lemma, form in words]
    csv.writer(text).writerows([("orth_form", "cell", "lexeme"), *rows])
    return text.getvalue()


WRITERS = {
    "wiktextract": lambda words: "".join(entry(a, f"{b}:pl") for a, b in words),
    "Paralex": as_paralex,
    "lemma+Tags": lambda words: "".join(f"{a}+N+pl\t{b}\n" for a, b in words),
    "Giella": lambda words: yaml.dump({"Tests": {"all": {f"{a}+N+pl": b for a, b in words}}}),
    "Apertium": lambda words: "".join(f"{b}:{a}<n><pl>\n" for a, b in words),
    "LIFT": lambda words: lift(*(lift_entry(a, lift_variant(b)) for a, b in words)),
}
STEMS = st.lists(st.text("abnoyčßж", min_size=2, max_size=6), min_size=1, max_size=8, unique=True)


@pytest.mark.parametrize("name", WRITERS)
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    STEMS, st.sampled_from(["\n", "\r\n"]), st.sampled_from(["utf-8", "utf-8-sig"]), st.booleans()
)
def test_what_is_written_is_read_back(write, name, stems, line_end, encoding, is_packed):
    words = [(stem, stem + "i") for stem in stems]
    content = re.sub("\r?\n", line_end, WRITERS[name](words)).encode(encoding)
    found = read(write(gzip.compress(content) if is_packed else content))
    assert sorted((x.lemma, x.form) for x in found) == sorted(words)


@pytest.mark.parametrize("name", WRITERS)
def test_each_is_learned_with_no_flags(write, tmp_path, name):
    path = write(WRITERS[name]([(x, x + "i") for x in ("grad", "most", "korak", "jezik")]))
    done = cli("induce", path, "-o", tmp_path / "model.pl", "--jobs", "1")
    assert re.search(f"read as .*{re.escape(name)}", done.stderr), done.stderr
    tag = next(read(path)).tag
    assert cli("synthesize", tmp_path / "model.pl", "oblak", tag).stdout == "oblaki\n"


def test_wiktextract_rows_that_are_no_forms_are_counted(write, caplog):
    rows = (
        "strong:table-tags",
        "de-noun:inflection-template",
        "haben:auxiliary",
        "Hundt:alternative",
    )
    text = entry("Hund", *rows, "Hunde:plural", "-:vocative", "Hunda:error-unrecognized-form")
    text += entry("Hunde", "Hunden:dative", senses=[{"form_of": [{"word": "Hund"}]}])
    text += '{"title": "hund", "redirect": "Hund"}\n'
    assert examples(write(text)) == ["Hund NOUN;plural Hunde"]
    assert "5 rows that are no inflected forms, 2 entries without forms" in caplog.text
    assert "1 empty forms marked as gaps" in caplog.text


def test_wiktextract_lemmas_get_the_marks_that_their_forms_have(write):
    assert examples(write(entry("lex", "lēx:canonical", "lēgis:genitive"))) == [
        "lēx NOUN;genitive lēgis"
    ]


def test_wiktextract_romanisations_are_no_forms(write):
    assert examples(write(entry("たべる", "たべた:past", "tabeta:past"))) == [
        "たべる NOUN;past たべた"
    ]


def test_wiktextract_raw_tags_tell_cells_apart(write):
    rows = [
        {"form": x, "tags": ["present"], "raw_tags": [y]} for x, y in [("vais", "je"), ("va", "il")]
    ]
    assert examples(write(entry("aller", pos="verb", forms=rows))) == [
        "aller VERB;present;je vais",
        "aller VERB;present;il va",
    ]


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ('{"word": "lipa", "pos"\n', "not one JSON object"),
        ("[1, 2]\n", "expected an object"),
        (entry("lipa", forms=[{"form": "lipe", "tags": "plural"}]), "expected an object"),
        (entry("lípa", "lípy:plural", lang_code="cs"), "an entry in cs follows sl"),
    ],
)
def test_a_bad_line_of_wiktextract_is_named_or_skipped(write, line, problem):
    path = write(entry("koža", "kože:plural", lang_code="sl") + line)
    assert f"input:2: {problem}" in refusal(path)
    assert examples(path, skip_bad=True) == ["koža NOUN;plural kože"]


def test_wiktextract_is_streamed(write):
    path = write(entry("koža", *["kože:plural"] * 100) * 300 + "cut short")
    assert next(read(path)).form == "kože"
    assert "input:301" in refusal(path)


def test_paralex_prefers_spelling_and_knows_gaps(write, caplog):
    text = "form_id,phon_form,cell,lexeme,orth_form\n1,l i p e,gen.sg,lipa_2,lipe\n"
    assert examples(write(text + "2,#DEF#,gen.pl,lipa_2,#DEF#\n")) == ["lipa gen;sg lipe"]
    assert "1 empty forms marked as gaps" in caplog.text


@pytest.mark.parametrize("header", ["lexeme,cell,phon_form", "lexeme,cell,phon_form,orth_form"])
def test_paralex_sounds_get_a_lemma_in_sounds(write, caplog, header):
    path = write(f"{header}\nchat,pl,ʃ a z\nchat,sg,ʃ a\n")
    assert examples(path) == ["ʃ a pl ʃ a z", "ʃ a sg ʃ a"]
    assert "--phonemes" in caplog.text


def test_paralex_keys_are_no_lemmas(write, caplog):
    path = write("lexeme,cell,orth_form\nx17,gen.sg,lipe\nx17,nom.sg,lipa\n")
    assert examples(path) == ["lipa gen;sg lipe", "lipa nom;sg lipa"]
    assert "nom;sg gives the lemmas" in caplog.text


@pytest.mark.parametrize(
    "line",
    [
        "{lemma}+N+Sg+Gen\t{form}",
        "{form}\t{lemma}+N+Sg+Gen\t0,000000\n",
        "{lemma}+N+Sg+Gen:{form}",
        "{lemma}+N+Sg+Gen  {form}",
        "7,{form},{lemma}+N+Sg+Gen,a gloss",
        "{lemma}\t{lemma}+N+Sg+Gen\t{form}",
        "{lemma}+Hom2+N+Sem/Plant+Sg+Gen\t{lemma}>n",
    ],
)
def test_tags_are_taken_out_of_the_lemma(write, line):
    text = "".join(line.format(lemma=x, form=x + "n") + "\n" for x in ("puu", "suo"))
    assert examples(write(text)) == ["puu N;Sg;Gen puun", "suo N;Sg;Gen suon"]


def test_analyses_that_give_no_example_are_counted(write, caplog):
    text = "analysis\tform\npuu+N+Pl\tpuut\nxq+?\txq\npuu+N+Pl+Err/Orth\tput\nsuo+N+Pl\t\n"
    assert examples(write(text)) == ["puu N;Pl puut"]
    assert "1 unknown words and analyses of several words, 1 marked typos" in caplog.text
    assert "1 analyses without a form" in caplog.text


def test_a_plus_in_a_unimorph_tag_is_no_analysis(write):
    assert examples(write("puu\tpuussa\tN;IN+ESS;SG\n")) == ["puu N;IN+ESS;SG puussa"]


def test_giella_tests_have_variants_and_forms_that_must_fail(write, caplog):
    text = "Config:\n  hfst:\n    Gen: a.hfst\nTests:\n  'Nouns':\n"
    text += "    maa+N+Pl+Gen: [maiden, maitten]\n"
    text += "    maa+N+Pl+Nom: ~maita\n    olla+V+Sg3: on\n"
    expected = ["maa N;Pl;Gen maiden", "maa N;Pl;Gen maitten", "olla V;Sg3 on"]
    assert examples(write(text)) == expected
    assert "1 forms that a test rules out" in caplog.text


@pytest.mark.parametrize(
    ("line", "problem"),
    [("suo: suot", "expected a lemma with its tags"), ("suo+N: a: b", "not well-formed YAML")],
)
def test_a_bad_giella_test_has_its_line(write, line, problem):
    text = f"Tests:\n  Nouns:\n    puu+N+Pl: puut\n    {line}\n"
    assert f"input:4: {problem}" in refusal(write(text))


def test_apertium_directions_and_several_words(write, caplog):
    text = "burnt:>:burn<vblex><past>\nburned:burn<vblex><past>\nran:<:run<vblex><past>\n"
    text += "gave up:give<vblex><past># up\ncan't:can<vaux>+not<adv>\n"
    found = {(x.lemma, x.tag, x.form): x.count for x in read(write(text))}
    assert found == {
        ("burn", "V;past", "burnt"): 1,
        ("burn", "V;past", "burned"): 2,
        ("run", "V;past", "ran"): 1,
        ("give up", "V;past", "gave up"): 1,
    }
    assert "1 patterns and analyses of several words" in caplog.text


def test_a_bad_line_of_apertium_is_named(write):
    assert "input:3: expected a form" in refusal(write("as:a<n><pl>\nbs:b<n><pl>\ncs\n"))


def test_lift_has_forms_in_variants_fields_and_linked_entries(write, caplog):
    link = '<relation type="_component-lexeme" ref="c"><trait name="variant-type" value="Plural"/>'
    text = lift(
        lift_entry("ljudje", link + "</relation>"),
        lift_entry("človek", attributes='id="c"'),
        lift_entry("lipa", lift_variant("lipe") + lift_variant("lip", "morph-type", "stem")),
        lift_entry("koža", f'<field type="Plural">{lift_form("kože")}</field>'),
        lift_entry("žaba", lift_variant("žabe"), 'dateDeleted="2020-01-01"'),
    )
    expected = ["lipa NOUN;pl lipe", "koža NOUN;Plural kože", "človek NOUN;Plural ljudje"]
    assert examples(write(text)) == expected
    assert "1 variants without an inflection" in caplog.text
    assert "1 deleted entries" in caplog.text


@pytest.mark.parametrize("name", ["wiktextract", "Paralex", "lemma+Tags", "Giella", "Apertium"])
@pytest.mark.parametrize("around", ["```text\n{}```\n", "# my nouns\n{}"])
def test_a_comment_or_a_code_fence_is_no_data(write, name, around):
    path = write(around.format(WRITERS[name]([("grad", "gradi"), ("most", "mosti")])))
    assert [x.form for x in read(path)] == ["gradi", "mosti"]


@pytest.mark.parametrize(
    "row",
    [
        "avoir + past participle:perfect",
        "lip-:stem",
        "lippa:obsolete rare",
        "lipa:US",
        "lypa:misspelling plural",
    ],
)
def test_wiktextract_recipes_and_other_spellings_are_no_forms(write, caplog, row):
    assert examples(write(entry("lipa", row, "lipe:plural rare"))) == ["lipa NOUN;plural;rare lipe"]
    assert "1 rows that are no inflected forms" in caplog.text


def test_wiktextract_variants_are_parted_and_pronouns_tell_cells_apart(write):
    rows = [
        {"form": "backte/buk", "tags": ["past"], "pronouns": ["ich"]},
        {"form": "er/sie backt", "tags": ["present"]},
    ]
    assert examples(write(entry("backen", pos="verb", forms=rows))) == [
        "backen VERB;past;ich backte",
        "backen VERB;past;ich buk",
        "backen VERB;present er/sie backt",
    ]


@pytest.mark.parametrize("key", ["lipa-N", "lipa.n", "lipa (f)", "lipa:1", "lipa_n_2", "l0017"])
def test_no_part_of_a_paralex_key_is_learned(write, key):
    path = write(f"lexeme,cell,orth_form\n{key},gen.sg,lipe\n{key},nom.sg,lipa\n")
    assert examples(path) == ["lipa gen;sg lipe", "lipa nom;sg lipa"]


def test_a_paralex_cell_is_not_cited_for_having_variants(write):
    rows = "SPELL,pst,spelled\nSPELL,pst,spelt\nSPELL,inf,spell\n"
    assert {x.lemma for x in read(write(f"lexeme,cell,orth_form\n{rows}"))} == {"spell"}


@pytest.mark.parametrize(
    "text",
    [
        "> puun\tpuu+N+Gen\t0.000000\n\n> EU:n\tEU+N+Gen\t0.000000\n\n> ",
        "foma[1]: pairs\npuu+N+Gen\tpuun\nEU+N+Gen\tEU:n\nfoma[1]: \n",
        "! trees\npuu+N+Gen\tpuun\n! acronyms\nEU+N+Gen\tEU:n\n",
        "!!€gt-norm: nouns\n!!€ puun: puu+N+Gen\n!!€ EU:n: EU+N+Gen\n",
        "puu +N +Gen\tpuun\nEU +N +Gen\tEU:n\n",
        "puu+N+Gen:puun\nEU+N+Gen:EU:n\n",
    ],
)
def test_prompts_and_comments_around_analyses_are_no_data(write, text):
    assert examples(write(text)) == ["puu N;Gen puun", "EU N;Gen EU:n"]


def test_a_tag_before_the_lemma_is_no_lemma(write):
    assert examples(write("RED+itwêw+V+Sg\tay-êtwêt\n")) == ["itwêw V;Sg;RED ay-êtwêt"]


def test_lookup_may_give_the_tags_a_column(write):
    text = "puun\tpuu\t+N+Gen\n\nsuot\tsuo\t+N+Pl\n\nxq\txq\t+?\n"
    assert examples(write(text)) == ["puu +N+Gen puun", "suo +N+Pl suot"]


def test_apertium_words_without_tags_are_counted_and_homonym_numbers_dropped(write, caplog):
    text = "lys:lys²<n><sg>\netc:etc\n<:<<sent>\nlyset:lys²<n><def>\nhus:hus<n><sg>\n"
    assert examples(write(text)) == ["lys N;sg lys", "lys N;def lyset", "hus N;sg hus"]
    assert "2 signs and words without tags" in caplog.text


def test_lift_as_fieldworks_projects_shape_it(write, caplog):
    def field(name, text):
        return f'<field type="{name}">{lift_form(text)}</field>'

    link = '<relation type="_component-lexeme" ref="s"><trait name="variant-type" value="Plural"/>'
    sounds = f"<citation>{lift_form('liːpa', 'sl-fonipa')}</citation>"
    text = lift(
        lift_entry("lipa", sounds + field("PluralForm", "lipe") + field("Root", "lip")),
        lift_entry("las", lift_variant("lasje, lasi") + lift_variant("vlas", "usage", "archaic")),
        lift_entry("koža").replace("</sense>", field("Dual", "koži") + "</sense>"),
        lift_entry("človek").replace("<sense>", '<sense id="s">'),
        lift_entry("ljudje", link + "</relation>"),
    )
    assert examples(write(text)) == [
        "lipa NOUN;PluralForm lipe",
        "las NOUN;pl lasje",
        "las NOUN;pl lasi",
        "koža NOUN;Dual koži",
        "človek NOUN;Plural ljudje",
    ]
    assert "1 fields whose name is no inflection" in caplog.text


def test_lift_gives_lemmas_that_have_no_forms(write, caplog):
    text = lift(lift_entry("lipa"), lift_entry("grad", lift_variant("gradi")), lift_entry("-ica"))
    assert read_lemmas(write(text)) == {"lipa", "grad"}
    assert "1 affixes" in caplog.text
