"""The page, served and saved, in headless Chromium."""

from browsing import cell, correct, forms, look_up
from playwright.sync_api import expect
from support import FROZEN, cli, pairs
from toy_grammar import edited, toy_model
from toy_morphology import morphology_model
from toy_verbs import table

from ilpmorph import load
from ilpmorph.rules.grammar import Grammar, Rule
from ilpmorph.rules.terms import Literal


def check_reading(page):
    """What a served and a saved page have in common."""
    look_up(page, "cuentan", "contar")
    expect(page.locator(".readings")).to_contain_text("present 3rd plural")
    present = page.locator(".panel", has_text="present")
    assert present.locator("thead th").all_text_contents() == ["singular", "plural"]
    assert forms(present, "tbody tr:first-child .cell") == ["cuento", "contamos"]
    assert forms(page, "button.attested") == ["cuenta"]
    assert cell(page, "V;PRS;3;PL").locator(".change, .suffix").all_text_contents() == ["ue", "an"]
    cell(page, "V;PRS;1;SG").click()
    assert forms(page, ".stage") == ["contar", "cont", "conto", "cuento"]
    expect(page.locator("aside")).to_contain_text("grammar_rule(stem(inside)")

    page.get_by_role("link", name="Grammar").click()
    expect(page.locator(".article").first).to_contain_text("8 lemmas")
    page.get_by_role("searchbox", name="Search the grammar").fill("qu")
    expect(page.locator(".article summary b")).to_have_text(["Changes at the stem's end"])
    expect(page.locator("button.matching")).to_contain_text(["toqué"])
    page.locator(".members").get_by_role("link", name="tocar").click()
    expect(page.locator("h2")).to_have_text("tocar")


def test_tables_readings_derivations_and_the_book(page, serve, verbs):
    page.goto(serve(verbs)[0])
    check_reading(page)


def test_a_derivation_leads_to_its_class_and_its_group_of_cells(page, serve, verbs):
    by_ending = edited(verbs, "lexicon_entry([c,o,n,t,a,r]", "lexicon_entry(ending([n,t,a,r])")
    page.goto(f"{serve(by_ending)[0]}/#word=cuento")
    page.locator(".steps").get_by_role("link", name="like contar").click()
    expect(page.locator(".article")).to_contain_text("By name: -ntar")
    page.go_back()
    page.locator(".steps").get_by_role("link", name="cells 1").click()
    expect(page.locator("h2")).to_have_text("Cells that several rules share")


def test_a_grammar_of_classes_is_shown_as_rules_prints_it(page, serve):
    page.goto(f"{serve(morphology_model())[0]}/#word=cuento")
    expect(page.locator(".stage > .word")).to_have_text(["contar", "cont", "conto", "cuento"])
    assert cell(page, "V;PRS;1;SG").locator(".change, .suffix").all_text_contents() == ["ue", "o"]
    page.locator(".steps").get_by_role("link", name="like hablar").first.click()
    present = page.locator(".grid tr", has_text="present")
    expect(present.locator("td")).to_have_text(["-o", "-a?", "-amos"])
    page.get_by_role("searchbox", name="Search the grammar").fill("c -> qu")
    expect(page.locator(".article")).to_contain_text("when the suffix begins with e or é")
    expect(page.locator("button.matching")).to_contain_text(["toqué"])
    look_up(page, "vitabu", "kitabu")
    assert cell(page, "N;PL").locator(".prefix").all_text_contents() == ["vi"]


def test_a_saved_page_needs_no_server(page, verbs, tmp_path):
    verbs.save(tmp_path / "verbs.pl")
    cli("serve", tmp_path / "verbs.pl", "-o", tmp_path / "verbs.html").check_returncode()
    page.goto((tmp_path / "verbs.html").as_uri())
    check_reading(page)
    assert page.get_by_text("Correct this form").count() == 0


def test_a_cell_is_corrected_with_the_keyboard_and_the_correction_undone(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#lemma=soñar")
    cell(page, "V;PRS;1;SG").focus()
    for key in "ArrowDown", "ArrowDown", "Enter", "Enter":
        page.keyboard.press(key)
    page.keyboard.insert_text("sueña")
    page.keyboard.press("Enter")
    expect(page.locator("#effect")).to_have_text("4 forms would change.")
    assert forms(page, "button.changed") == ["sueño", "sueñas", "sueña", "sueñan"]
    assert page.locator("button.changed .change").all_text_contents() == ["ue"] * 4
    assert path.read_text("utf-8") == verbs.text

    page.keyboard.press("Escape")
    assert "soña" in forms(page)
    correct(page, "V;PRS;3;SG", "sueña")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_have_text("Saved. 4 forms changed.")
    assert forms(page, "button.taught") == ["sueña"]
    assert table(load(path), "soñar").startswith("sueño sueñas sueña soñamos sueñan")

    page.get_by_role("button", name="Undo soñar").click()
    expect(page.get_by_role("status")).to_contain_text("Took back")
    assert "soña" in forms(page) and path.read_text("utf-8") == verbs.text


def test_a_new_lemma_is_made_to_inflect_like_another(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#word=volar")
    expect(page.locator(".badge")).to_have_text("not in the lexicon")
    page.get_by_label("inflects like").fill("contar")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Accept").click()
    expect(page.get_by_role("status")).to_have_text("Saved. 4 forms changed.")
    assert load(path).synthesize("volar", "V;PRS;3;PL") == "vuelan"


def test_an_edit_made_meanwhile_is_shown_and_not_overwritten(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#lemma=soñar")
    correct(page, "V;PRS;3;SG", "sueña")
    by_hand = verbs.text.replace("add([a,m,o,s])", "add([e,m,o,s])")
    path.write_text(by_hand, "utf-8")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("nothing was saved")
    assert "soñemos" in forms(page) and path.read_text("utf-8") == by_hand


def test_questions_are_answered(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#view=questions")
    first = page.locator(".questions li").first
    lemma, tag = first.locator("a").inner_text(), first.locator("[title]").get_attribute("title")
    first.locator("input").fill("nuevo")
    page.keyboard.press("Enter")
    expect(page.locator("#answer-1")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#answer-2")).to_be_focused()
    expect(page.locator(".saved")).to_have_count(2)
    assert load(path).synthesize(lemma, tag) == "nuevo"
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the examples").click()
    assert f"{lemma}\t{tag}\tnuevo\n" in download.value.path().read_text("utf-8")


def test_words_stay_text(page, serve):
    word = "<img src=x>'),halt,('"
    model = toy_model(corpus=pairs(f"a:a {word.replace(' ', '/')}:</script>", "N;SG"))
    address, path = serve(model)
    page.goto(address)
    look_up(page, word)
    correct(page, "N;SG", "<b>{{7*7}}</b>")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("Saved.")
    expect(page.locator("button.taught > .word")).to_have_text("<b>{{7*7}}</b>")
    assert load(path).synthesize(word, "N;SG") == "<b>{{7*7}}</b>"
    page.get_by_role("link", name="Grammar").click()
    expect(page.locator(".members").first).to_contain_text("<img/src=x>")
    assert page.locator("main img, main script").count() == 0


def test_a_right_to_left_script_on_a_narrow_screen(page, serve):
    endings = {"N;NOM;SG": "ُ", "N;NOM;DU": "َانِ", "N;NOM;PL": "ُونَ", "N;GEN;PL": "ِينَ"}
    rules = [
        Rule(Literal("suffix", 1), tuple(tag.split(";")), (), Literal("add", tuple(ending)))
        for tag, ending in endings.items()
    ]
    corpus = [x for tag, ending in endings.items() for x in pairs(f"مُعَلِّم:مُعَلِّم{ending}", tag)]
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(serve(toy_model(Grammar(rules), corpus))[0])
    plural = cell(page, "N;NOM;PL")
    plural.click()
    stem, suffix = (plural.locator(f".word > .{x}").bounding_box() for x in ("stem", "suffix"))
    assert suffix["x"] < stem["x"]
    expect(page.locator(".result")).to_be_in_viewport()
    for view in "Words", "Grammar", "Questions":
        page.get_by_role("link", name=view).click()
        expect(page.locator("nav [aria-current]")).to_have_text(view)
        expect(page.locator("main")).to_have_attribute("aria-busy", "false")
        assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_a_model_of_lists_has_tables_and_a_book_too(page, serve):
    page.goto(f"{serve(load(FROZEN / 'model-1.pl'))[0]}/#word=koza")
    cell(page, "Ncfsg").click()
    expect(page.locator("aside")).to_contain_text("syn_n0fsg(A,B)")
    assert page.locator(".result .suffix").inner_text() == "e"
    page.get_by_role("link", name="Grammar").click()
    expect(page.locator("h2")).to_have_text("Decision lists")
