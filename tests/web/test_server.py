"""The server's refusals, its command, and the data that it sends."""

import json
import signal
import subprocess
import sys
from http.client import HTTPConnection

from support import cli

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
        ("lesson", lesson | {"form": "\u200b\u200d"}, 400, "only invisible characters"),
        ("lesson", lesson | {"like": "\u2060"}, 400, "the lemma is empty"),
        ("forms", {"cells": "\ud800\tN;PL"}, 400, "control character"),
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
