"""The page's list of probable mistakes."""

from dataclasses import replace

from playwright.sync_api import expect
from support import ROOT

from ilpmorph import induce, load, read


def test_doubts_are_accepted_or_dismissed_one_by_one(page, serve):
    typos = {"silvam": "silavm", "ventōs": "ventōss"}
    nouns = read(ROOT / "corpora" / "la-nouns.csv")
    address, path = serve(induce(replace(x, form=typos.get(x.form, x.form)) for x in nouns))
    page.goto(f"{address}/#view=doubts")
    page.locator("li", has_text="silavm").get_by_role("button", name="Accept").click()
    page.locator("li", has_text="ventōss").get_by_role("button", name="Dismiss").click()
    expect(page.locator(".saved")).to_have_count(2)
    asked = [("silva", "acc sg"), ("ventus", "acc pl")]
    assert load(path).synthesize_many(asked) == ["silvam", "ventōss"]
    page.reload()
    expect(page.get_by_role("heading", name="Doubts")).to_be_visible()
    expect(page.locator("main")).not_to_contain_text("ventōss")
