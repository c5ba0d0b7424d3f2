"""The page finds what is typed, fits the screen, and keeps its place and the focus."""

import re

import pytest
from browsing import cell, drawn, forms, look_up, open_view
from playwright.sync_api import expect
from support import pairs
from toy_grammar import toy_model
from toy_morphology import morphology_model

from ilpmorph.rules.grammar import Grammar, Rule
from ilpmorph.rules.terms import Literal

CUT_OFF = """() => [...document.querySelectorAll('main .word, main th')].filter((text) => {
  const own = text.getBoundingClientRect();
  const box = text.closest('.panel, .grid, main').getBoundingClientRect();
  return own.width && (own.left < box.left || own.right > Math.min(box.right, innerWidth));
}).map((text) => text.textContent)"""


@pytest.fixture(scope="module")
def classes():
    return morphology_model()


def suffixing(lemma, endings):
    rules = [
        Rule(Literal("suffix", 1), tuple(tag.split(";")), (), Literal("add", tuple(ending)))
        for tag, ending in endings.items()
    ]
    corpus = [x for tag in endings for x in pairs(f"{lemma}:{lemma}x", tag)]
    return toy_model(Grammar(rules), corpus)


def nouns(lemma, ending):
    cases, numbers = ("NOM", "GEN", "DAT", "ACC", "LOC", "ABL", "INS", "VOC"), ("SG", "DU", "PL")
    return suffixing(lemma, {f"N;{x};{y}": ending for x in cases for y in numbers})


def scrolled(page):
    return page.evaluate("Math.round(scrollY)")


def test_a_form_of_a_new_word_gets_the_table_of_its_best_reading(page, serve, verbs):
    page.goto(serve(verbs)[0])
    look_up(page, "cantaste", "cantar")
    expect(page.locator("[aria-pressed] > .word")).to_have_text("cantaste")
    assert "cantamos" in forms(page)
    page.get_by_role("link", name="as a lemma").click()
    expect(page.locator("h2")).to_have_text("cantaste")
    look_up(page, "bailar")
    assert "bailamos" in forms(page)


def test_the_grammar_opens_with_its_main_classes_and_its_own_words_are_found(page, serve, classes):
    page.goto(f"{serve(classes)[0]}/#view=book")
    cards = page.locator(".chapter", has=page.get_by_role("heading", name="Verbs")).locator("li b")
    expect(cards).to_have_text(["-ar", "-er", "-ir"])
    cards.last.click()
    expect(page.locator("[data-key='Like vivir']")).to_contain_text("-imos")
    for typed, title in [
        ("o -> ue", "o → ue"),
        ("o→ue", "o → ue"),
        ("O>UE", "o → ue"),
        ("irregular doy", "dar"),
        ("imperative no …a", "Like comer"),
    ]:
        page.locator("#search").fill(typed)
        expect(page.locator(".article summary b")).to_have_text([title])
    expect(page.locator(".grid mark").first).to_contain_text("imperative")
    page.locator("#search").fill("how to read")
    expect(page.locator(".key p")).to_be_visible()


def test_the_cell_and_the_scrolling_are_kept_in_the_address(page, serve):
    page.set_viewport_size({"width": 1100, "height": 300})
    page.goto(serve(nouns("miza", "m"))[0])
    cell(page, "N;ABL;PL").click()
    page.mouse.wheel(0, 40)
    page.wait_for_function("() => scrollY > 40 && location.hash.includes(`scroll=${scrollY}`)")
    link, height = page.url, scrolled(page)
    open_view(page, "Grammar")
    for come_back in page.go_back, page.reload, lambda: page.goto("about:blank") or page.goto(link):
        come_back()
        expect(cell(page, "N;ABL;PL")).to_have_attribute("aria-pressed", "true")
        assert scrolled(page) == height
    expect(cell(page, "N;ABL;PL")).to_be_focused()
    open_view(page, "Grammar")
    open_view(page, "Words")
    expect(cell(page, "N;ABL;PL")).to_have_attribute("aria-pressed", "true")


def test_the_search_and_the_open_articles_are_kept_in_the_address(page, serve, classes):
    page.set_viewport_size({"width": 1100, "height": 400})
    page.goto(f"{serve(classes)[0]}/#view=book")
    page.locator("#search").fill("like")
    page.get_by_label("Show the Prolog").check()
    article = page.locator("[data-key='Like vivir']")
    article.locator("summary").click()
    expect(article.locator(".panels")).to_be_visible()
    member = article.locator(".members a").first
    member.focus()
    page.wait_for_function("() => scrollY > 0 && location.hash.includes(`scroll=${scrollY}`)")
    link, height = page.url, scrolled(page)
    opened = page.locator(".article[open] > summary b").all_text_contents()
    page.keyboard.press("Enter")
    expect(page.locator(".headword h2")).to_have_text("vivir")
    assert scrolled(page) == 0
    expect(page.locator("main")).to_be_focused()
    for come_back in page.go_back, page.reload:
        come_back()
        expect(member).to_be_focused()
        assert scrolled(page) == height
    page.goto("about:blank")
    page.goto(link)
    expect(page.locator("#search")).to_have_value("like")
    expect(page.locator(".article[open] > summary b")).to_have_text(opened)
    expect(article.locator("summary")).to_be_in_viewport()
    expect(article.locator(".prolog").first).to_be_visible()


def test_the_focus_stays_on_the_menu_of_word_classes(page, serve, classes):
    page.goto(f"{serve(classes)[0]}/#lemma=hablar")
    page.get_by_label("Word class").focus()
    page.keyboard.press("ArrowDown")
    expect(page.locator(".badge")).to_be_visible()
    expect(page.get_by_label("Word class")).to_be_focused()


@pytest.mark.parametrize(
    ("lemma", "ending", "width"),
    [("اِسْتَخْدَمَاسْتَخْدَمَ", "تُمَاتُنَّسِسِشِشِ", 1280), ("gerçekleştirme", "lerimizden", 390)],
)
def test_no_letter_is_cut_off(page, serve, lemma, ending, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto(serve(nouns(lemma, ending))[0])
    expect(page.locator("button.cell")).to_have_count(24)
    assert page.evaluate(CUT_OFF) == []
    page.set_viewport_size({"width": 320, "height": 800})
    expect(page.locator(".panel")).to_have_class(re.compile("stacked"))
    assert page.evaluate(CUT_OFF) == []


def test_on_a_phone_a_tap_after_close_shows_the_derivation_again(page, serve):
    page.set_viewport_size({"width": 390, "height": 700})
    page.goto(serve(nouns("gerçekleştirme", "lerimizden"))[0])
    drawn(page)
    for _ in "first", "again":
        cell(page, "N;NOM;PL").click()
        expect(page.locator(".steps li").first).to_be_in_viewport()
        expect(page.locator(".panel input")).to_have_count(0)
        page.get_by_role("button", name="Close").click()
        expect(page.locator(".steps")).not_to_be_in_viewport()
        expect(cell(page, "N;NOM;PL")).to_be_focused()
