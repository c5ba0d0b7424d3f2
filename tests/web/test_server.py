"""The server's refusals, its command, and the data that it sends."""

import json
import signal
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import cli

from ilpmorph.tags.tagset import Tagset
from ilpmorph.web import marking
from ilpmorph.web.layout import layout

LESSON = {"lemma": "man", "tag": "N;PL", "form": "men", "save": True}


def post(address, name, body, **headers):
    connection = HTTPConnection(address.removeprefix("http://"), timeout=60)
    sent = {"Content-Type": "application/json"}
    sent |= {header.replace("_", "-"): value for header, value in headers.items()}
    connection.request("POST", f"/api/{name}", json.dumps(body), sent)
    response = connection.getresponse()
    return response.status, json.loads(response.read())


def test_only_the_page_itself_may_teach(serve, toy):
    address, path = serve(toy)
    lesson = LESSON | {"version": post(address, "overview", {})[1]["version"]}
    port = address.rpartition(":")[2]
    for status, headers in [
        (403, {"Origin": "http://other.test"}),
        (403, {"Origin": "null"}),
        (403, {"Origin": "http://127.0.0.1:1"}),
        (403, {"Sec_Fetch_Site": "cross-site"}),
        (403, {"Host": f"other.test:{port}"}),
        (403, {"Host": f"other.test:{port}", "Origin": f"http://other.test:{port}"}),
        (415, {"Content_Type": "text/plain"}),
    ]:
        assert post(address, "lesson", lesson, **headers)[0] == status, headers
    assert path.read_text("utf-8") == toy.text
    assert post(address, "lesson", lesson, Origin=address)[0] == 200
    assert "[m,e,n]" in path.read_text("utf-8")


def test_a_bad_request_gets_a_message(serve, toy):
    address, path = serve(toy)
    lesson = LESSON | {"version": post(address, "overview", {})[1]["version"]}
    for name, body, status, message in [
        ("word", [], 400, "expected a JSON object"),
        ("word", {"word": 7}, 400, "word must be text"),
        ("table", {"lemma": "a\tb"}, 400, "control character"),
        ("table", {"lemma": "\ud800"}, 400, "control character"),
        ("lesson", lesson | {"form": " "}, 400, "the form is empty"),
        ("lesson", lesson | {"version": "old"}, 409, "changed by someone else"),
        ("undo", lesson, 400, "has no lesson to undo"),
        ("consult", {}, 404, "not found"),
    ]:
        found, said = post(address, name, body)
        assert (found, message in said["error"]) == (status, True), said
    assert path.read_text("utf-8") == toy.text


def test_the_server_outlives_a_broken_edit(serve, toy):
    address, path = serve(toy)
    path.write_text(toy.text.replace("add([s])).", "add([s])."), "utf-8")
    status, said = post(address, "table", {"lemma": "cat"})
    assert status == 400 and "model.pl:" in said["error"]
    path.write_text(toy.text.replace("add([s])).", "add([z]))."), "utf-8")
    cells = post(address, "table", {"lemma": "cat"})[1]["data"]["cells"]
    assert [["cat", ""], ["z", "suffix1"]] in [cell[0] for cell in cells]


def test_the_command_listens_on_loopback_until_it_is_stopped(toy, write):
    path = write(toy.text, "model.pl")
    command = [sys.executable, "-m", "ilpmorph", "serve", path, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = server.stdout.readline().strip().rstrip("/")
            assert address.startswith("http://127.0.0.1:")
            assert post(address, "word", {"word": "geese"})[1]["data"]["readings"][0]["known"]
            second = cli("serve", path, "--port", address.rpartition(":")[2])
            assert (second.returncode, "choose another with --port" in second.stderr) == (1, True)
        finally:
            server.send_signal(signal.SIGTERM)
    assert server.returncode == 128 + signal.SIGTERM


def shape(tags):
    panels = layout(tags[0], tags.split(), Tagset())["panels"]
    return [(x["title"], [row["label"] for row in x["rows"]], x["columns"]) for x in panels]


@pytest.mark.parametrize(
    "tags",
    [
        "Ncfpg Ncfsn Ncfsg Ncfpn",
        "N;GEN;PL N;NOM;SG N;SG;GEN N;NOM;PL",
        "N;GEN(PL) N;NOM(SG) N;GEN(SG) N;NOM(PL)",
        "NOUN|Case=Gen|Number=Plur NOUN|Case=Nom|Number=Sing NOUN|Case=Gen|Number=Sing",
    ],
)
def test_cases_are_rows_and_numbers_columns_in_any_notation(tags):
    assert shape(tags) == [("", ["nominative", "genitive"], ["singular", "plural"])]


def test_each_tense_has_a_panel_and_lone_forms_share_one():
    assert shape("V;NFIN V;PST;3;SG V;PST;1;PL V;PRS;1;SG V;PRS;2;SG V.CVB;PRS") == [
        ("present", ["1st", "2nd"], ["singular"]),
        ("past", ["1st", "3rd"], ["singular", "plural"]),
        ("other forms", ["infinitive", "converb present"], []),
    ]
    assert shape("Vmip1s Vmip3p Vmip2s") == [("", ["1st", "2nd", "3rd"], ["singular", "plural"])]


def test_a_person_with_its_number_is_a_row():
    assert shape("N;PST;1P;SG N;PST;3S;SG N;PST;1S;PL") == [
        ("", ["1sg", "3sg", "1pl"], ["singular", "plural"])
    ]


def test_a_few_special_forms_share_their_row_and_get_a_note():
    tags = ["N;NOM;SG", "N;NOM;PL", "N;ACC;PL", "N;ACC;SG;ANIM", "N;ACC;SG;INAN"]
    found = layout("N", tags, Tagset())
    [panel] = found["panels"]
    assert [row["cells"] for row in panel["rows"]] == [[[0], [1]], [[3, 4], [2]]]
    assert found["notes"] == ["", "", "", "animate", "inanimate"]


FEATURES = ["SG", "PL", "1", "2", "NOM", "GEN", "FEM", "PST", "X", "NOM(1,SG)", "Case=Dat"]


@given(st.sets(st.frozensets(st.sampled_from(FEATURES)), min_size=1))
def test_every_cell_has_one_place(bundles):
    tags = sorted(";".join(["V", *sorted(bundle)]) for bundle in bundles)
    rows = (row for panel in layout("V", tags, Tagset())["panels"] for row in panel["rows"])
    places = [place for row in rows for cell in row["cells"] for place in cell]
    assert sorted(places) == list(range(len(tags)))


def test_a_sound_and_a_particle_keep_the_role_of_their_affix():
    steps = [
        ("suffix1", "ev", "evl{a,e}r"),
        ("prefix1", "evl{a,e}r", "<particle>evl{a,e}r"),
        (marking.SOUND, "<particle>evl{a,e}r", "<particle>evler"),
    ]
    parts = marking.by_steps("ev", steps, "onevler")
    assert parts == [("on", "prefix1"), ("ev", ""), ("ler", "suffix1")]


words = st.text("ab", min_size=1, max_size=6)


@given(
    words, st.lists(st.tuples(st.sampled_from(["prefix1", "change", "sound"]), words, words)), words
)
def test_the_parts_always_spell_the_form(lemma, steps, form):
    for parts in marking.by_steps(lemma, steps, form), marking.by_alignment(lemma, form):
        assert "".join(text for text, _ in parts) == form
