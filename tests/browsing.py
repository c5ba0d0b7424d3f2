"""What a user does on the page."""

from playwright.sync_api import expect


def look_up(page, word, lemma=None):
    page.get_by_role("searchbox", name="A lemma or a form").fill(word)
    page.keyboard.press("Enter")
    expect(page.locator("h2")).to_have_text(lemma or word)


def cell(page, tag):
    return page.locator(f'button.cell[title="{tag}"]')


def forms(page, selector="button.cell"):
    return page.locator(f"{selector} > .word").all_text_contents()


def correct(page, tag, form):
    cell(page, tag).focus()
    page.keyboard.press("F2")
    page.keyboard.insert_text(form)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Accept")).to_be_focused()


def drawn(page):
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")


def open_view(page, name):
    """Playwright's own click would scroll the page, though the tabs are always in view."""
    page.get_by_role("navigation").get_by_role("link", name=name).dispatch_event("click")
    expect(page.locator("nav [aria-current]")).to_have_text(name)
    drawn(page)
