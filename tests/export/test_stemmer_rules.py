"""The override files, read by the real Lucene."""

import pytest
from exporting import corpus_model, model_of, prolog_cells
from spellers import has_lucene, lucene_terms

from ilpmorph.export import export

needs_lucene = pytest.mark.skipif(not has_lucene(), reason="Lucene or a JDK is not installed")


def rules_of(model, folder, list_format="solr"):
    [path] = export(model, "lexicon", folder / f"{list_format}.txt", None, list_format)
    arrow = "\t" if list_format == "solr" else " => "
    rows = [line.split(arrow) for line in path.read_text("utf-8").splitlines()]
    assert len(dict(rows)) == len(rows)
    return path, dict(rows)


def test_elasticsearch_gets_solrs_rules_but_for_its_own_marks(tmp_path, caplog):
    model = model_of("hostile")
    _, rules = rules_of(model, tmp_path, "elasticsearch")
    assert {("wolves", "wolf"), ("5%s", "5%")} < rules.items()
    left_out = {form for form, _, _ in prolog_cells(model)} - rules.keys()
    assert all(form[0] == "#" or {",", "\\"} & set(form) for form in left_out)
    assert f"{len(left_out)} forms are left out for a comma" in caplog.text
    assert rules.items() < rules_of(model, tmp_path)[1].items()


def test_the_format_lucene_stays_elasticsearchs_and_says_so(toy, tmp_path, caplog):
    assert rules_of(toy, tmp_path, "lucene")[1] == rules_of(toy, tmp_path, "elasticsearch")[1]
    assert caplog.text.count("Lucene itself and Solr need --format solr") == 1


@needs_lucene
def test_lucene_gives_each_form_one_of_its_lemmas(tmp_path):
    path, _ = rules_of(model := model_of("hostile"), tmp_path)
    cells = {(form, lemma) for form, lemma, _ in prolog_cells(model) if form[0] != "#"}
    forms = sorted({form for form, _ in cells})
    found = zip(forms, lucene_terms(path, forms, "keyword"), strict=True)
    assert {(form, lemma) for form, [lemma] in found} <= cells


@needs_lucene
def test_running_text_after_a_lowercase_filter(tmp_path, caplog):
    pairs = "Haus:Häuser Rede:Reden red:reden ΟΔΟΣ:ΟΔΟΙ Café:Cafés o'k:o'ks E-Mail:E-Mails"
    path, rules = rules_of(corpus_model(f"{pairs} abgehen:geht_ab %:%"), tmp_path)
    text = ["„Häuser“, HÄUSER (cafés): Haus!", "Sie reden; ΟΔΟΙ, ΟΔΟΣ. Häusern o'ks"]
    assert lucene_terms(path, text, "standard", "lowercase") == [
        ["haus", "haus", "café", "haus"],
        ["sie", "red", "οδοσ", "οδοσ", "häusern", "o'k"],
    ]
    forms = sorted(form for form in rules if form != "e-mails" and form != "e-mail")
    terms = lucene_terms(path, forms, "standard")
    missed = [form for form, found in zip(forms, terms, strict=True) if found != [rules[form]]]
    assert missed == ["%", "E-Mail", "E-Mails", "geht ab"]
    assert "4 forms will not match after the standard tokenizer" in caplog.text


@needs_lucene
@pytest.mark.parametrize(
    ("lowercase", "iraq"), [("turkishLowercase", "ırak"), ("lowercase", "irak")]
)
def test_turkish_capitals_with_either_filter(tmp_path, lowercase, iraq):
    path, _ = rules_of(corpus_model("Irak:Iraklar İzmir:İzmirler kız:kızlar"), tmp_path)
    terms = lucene_terms(path, ["Iraklar, Irak; İzmirler."], "standard", lowercase)
    assert terms == [[iraq, iraq, "izmir"]]
