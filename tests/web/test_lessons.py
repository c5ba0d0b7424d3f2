"""Lessons on the page: nothing that was typed is lost, and each effect is shown in words."""

import pytest
from browsing import cell, correct, drawn, forms, open_view
from playwright.sync_api import expect
from support import cli
from toy_verbs import table

from ilpmorph import load


@pytest.fixture
def asked(page, serve, verbs):
    """Questions about one lemma. Gives the model's file."""
    address, path = serve(verbs)
    page.goto(f"{address}/#view=questions")
    page.locator("#lemmas").fill("soñar")
    page.get_by_role("button", name="Next questions").click()
    expect(page.locator(".questions label a")).to_have_text(["soñar"] * 7)
    expect(page.locator("#answer-0")).to_be_focused()
    return path


def row(page, tag):
    return page.locator(".questions ol > li", has=page.locator(f'[title="{tag}"]'))


def field(page, tag):
    return row(page, tag).locator("input")


def answer(page, tag, form):
    field(page, tag).fill(form)
    page.keyboard.press("Enter")


def edit_by_hand(path):
    path.write_text(path.read_text("utf-8").replace("add([a,m,o,s])", "add([e,m,o,s])"), "utf-8")


def test_an_answer_need_not_wait_for_the_one_before(page, asked):
    held = []
    page.route("**/api/lesson", lambda route: held.append(route), times=1)
    answer(page, "V;PRS;3;SG", "sueña")
    answer(page, "V;PST;1;SG", "soñuve")
    field(page, "V;PRS;1;PL").fill("half typ")
    held[0].continue_()
    expect(page.locator(".saved")).to_have_count(2)
    assert {"sueña", "soñuve"} <= set(table(load(asked), "soñar").split())
    expect(field(page, "V;PRS;1;PL")).to_have_value("half typ")
    expect(field(page, "V;PRS;1;PL")).to_be_focused()


def test_an_answer_shows_what_it_changed_and_can_be_undone(page, asked, verbs):
    field(page, "V;PST;1;SG").fill("half typ")
    answer(page, "V;PRS;3;SG", "sueña")
    answered = row(page, "V;PRS;3;SG")
    expect(answered).to_contain_text("soño → sueño present 1st singular")
    expect(field(page, "V;PRS;1;SG")).to_have_value("sueño")
    expect(page.locator("#undo")).to_contain_text("present 3rd singular")
    for undo in answered.get_by_role("button", name="Undo"), page.locator("#undo"):
        undo.click()
        expect(answered).to_contain_text("Taken back")
        expect(field(page, "V;PRS;1;SG")).to_have_value("soño")
        assert asked.read_text("utf-8") == verbs.text
        typed = field(page, "V;PRS;3;SG"), field(page, "V;PST;1;SG"), page.locator("#lemmas")
        assert [x.input_value() for x in typed] == ["sueña", "half typ", "soñar"]
        answered.get_by_role("button", name="Save").click()
        expect(field(page, "V;PRS;1;SG")).to_have_value("sueño")


def test_a_refused_answer_stays_and_its_error_goes(page, asked, verbs):
    answer(page, "V;PST;1;SG", "\u200b")
    expect(page.get_by_role("alert")).to_contain_text("only invisible characters")
    assert asked.read_text("utf-8") == verbs.text
    edit_by_hand(asked)
    answer(page, "V;PRS;3;SG", "sueña")
    expect(row(page, "V;PRS;3;SG")).to_contain_text("nothing was saved")
    expect(field(page, "V;PRS;1;PL")).to_have_value("soñemos")
    expect(page.locator("#lemmas")).to_have_value("soñar")
    field(page, "V;PRS;3;SG").press("Enter")
    expect(page.locator(".saved")).to_have_count(1)
    expect(page.get_by_role("alert")).to_have_count(0)
    assert load(asked).synthesize("soñar", "V;PRS;3;SG") == "sueña"


def test_drafts_outlast_other_questions_another_view_and_reloading(page, asked):
    field(page, "V;PST;1;SG").fill("half typ")
    page.locator("#lemmas").fill("tomar")
    page.locator("#word").fill("cuen")
    open_view(page, "Words")
    expect(page.locator("#word")).to_have_value("cuen")
    open_view(page, "Questions")
    page.reload()
    expect(page.locator("#lemmas")).to_have_value("tomar")
    expect(page.locator(".questions label a")).to_have_text(["soñar", *["tomar"] * 7])
    expect(page.locator("#answer-0")).to_have_value("half typ")
    page.locator(".questions label a").first.click()
    expect(page.locator(".panel input")).to_have_value("half typ")
    page.keyboard.press("Escape")
    page.reload()
    drawn(page)
    assert "soñé" in forms(page) and page.locator(".panel input").count() == 0


def test_accept_in_a_stale_tab_keeps_what_was_typed(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#lemma=soñar")
    page.get_by_label("inflects like").fill("cont")
    correct(page, "V;PRS;3;SG", "sueña")
    expect(page.locator(".changes")).to_contain_text("soña → sueña present 3rd singular")
    assert ";" not in page.locator(".changes").inner_text()
    edit_by_hand(path)
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("nothing was saved")
    expect(page.get_by_label("inflects like")).to_have_value("cont")
    expect(page.locator(".panel input")).to_have_value("sueña")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Accept").click()
    expect(cell(page, "V;PRS;3;SG")).to_contain_text("sueña, taught")
    expect(cell(page, "V;PRS;3;SG")).to_be_focused()
    expect(page.locator("#undo")).to_have_text("Undo soñar + present 3rd singular → sueña")


def test_a_preview_can_be_narrowed_to_its_own_form(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#lemma=soñar")
    correct(page, "V;PRS;3;SG", "sueña")
    assert len(forms(page, "button.changed")) > 1
    page.get_by_role("button", name="This form only").click()
    expect(page.locator("button.changed > .word")).to_have_text(["sueña"])
    page.get_by_role("button", name="Accept").click()
    expect(page.get_by_role("status")).to_have_text("Saved. 1 form changed.")
    assert table(load(path), "soñar").startswith("soño soñas sueña soñamos soñan")


def test_an_answer_can_be_narrowed_to_its_own_form(page, asked):
    answer(page, "V;PRS;3;SG", "sueña")
    expect(field(page, "V;PRS;1;SG")).to_have_value("sueño")
    page.get_by_role("button", name="This form only").click()
    expect(field(page, "V;PRS;1;SG")).to_have_value("soño")
    expect(page.locator(".saved")).to_have_text("Saved.")
    assert table(load(asked), "soñar").startswith("soño soñas sueña soñamos soñan")


def test_variants_and_a_gap_are_previewed_saved_and_printed(page, serve, verbs):
    address, path = serve(verbs)
    page.goto(f"{address}/#lemma=tomar")
    for tag, typed, shown in [
        ("V;PST;3;SG", "tomó/tomió", ["tomó", "tomió"]),
        ("V;PST;1;SG", "-", ["–"]),
    ]:
        correct(page, tag, typed)
        assert forms(page, "button.changed") == shown
        page.keyboard.press("Enter")
        expect(cell(page, tag)).to_contain_text("taught")
        assert cell(page, tag).locator("> .word").all_text_contents() == shown
    printed = cli("table", path, "tomar", "--to", "csv").stdout
    assert "past 1st,—\n" in printed and 'past 3rd,"tomó, tomió"\n' in printed
