"""The local server. A request carries only words, which reach Prolog as data."""

import logging
import socket
import threading
import unicodedata
from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException
from werkzeug.serving import BaseWSGIServer, make_server

from ilpmorph.corpus.triple import Triple
from ilpmorph.model import internals
from ilpmorph.model.loaded import clean_or_empty
from ilpmorph.proofreading.forms import suspect_forms
from ilpmorph.rules.program import FORMAT_VERSION
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.teaching import teach, teach_like, undo
from ilpmorph.teaching.examples import examples_text
from ilpmorph.teaching.model_file import ChangedMeanwhile
from ilpmorph.teaching.questions import questions
from ilpmorph.web.desk import Desk
from ilpmorph.web.page import page_html
from ilpmorph.web.view import Data, View

LOOPBACK = "127.0.0.1"
_QUESTIONS, _DOUBTS = 12, 50
_LONGEST_REQUEST = 1_000_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def server_for(path: Path, port: int) -> BaseWSGIServer:
    """A server that is listening on loopback, and answers once `serve_forever` is called."""
    desk = Desk(path)
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        cure = "choose another with --port, or any free one with --port 0"
        raise IlpmorphError(f"cannot listen on port {port}: {error.strerror}; {cure}") from None
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    with listener:
        port = listener.getsockname()[1]
        return make_server(LOOPBACK, port, _app(desk, port), threaded=True, fd=listener.fileno())


def _app(desk: Desk, port: int) -> Flask:
    app, lock = Flask(__name__, static_folder=None), threading.Lock()
    app.config["MAX_CONTENT_LENGTH"] = _LONGEST_REQUEST
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(partial(_refuse_strangers, port))

    @app.get("/")
    def page() -> str:
        return page_html(desk.path.name)

    @app.post("/api/<name>")
    def api(name: str) -> Response:
        if name not in _ACTIONS:
            abort(404)
        if not isinstance(asked := request.get_json(), dict):
            abort(400, "expected a JSON object")
        with lock:
            return jsonify(data=_ACTIONS[name](desk, asked), version=desk.version)

    @app.errorhandler(IlpmorphError)
    def mistake(error: IlpmorphError) -> tuple[Response, int]:
        return jsonify(error=str(error)), 409 if isinstance(error, ChangedMeanwhile) else 400

    @app.errorhandler(HTTPException)
    def refusal(error: HTTPException) -> tuple[Response, int]:
        return jsonify(error=error.description), error.code or 400

    @app.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app


def _refuse_strangers(port: int) -> None:
    """Any site that is open in the browser can send requests here, also under its own name if
    it points that at this machine."""
    host = request.headers.get("Host", "").lower()
    names = (LOOPBACK, "localhost")
    if host not in [f"{name}:{port}" for name in names] + [*names] * (port == 80):
        abort(403, f"open the page as http://{LOOPBACK}:{port}/")
    is_own = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
    is_own &= request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
    if not is_own:
        abort(403, "requests from other sites are refused")


def _text(asked: Data, name: str, default: str | None = None) -> str:
    if not isinstance(value := asked.get(name, default), str):
        abort(400, f"{name} must be text")
    return value


def _word(asked: Data, name: str) -> str:
    """A zero-width space or a lone joiner would be taught as a form that nobody can see."""
    text = _text(asked, name)
    if not any(unicodedata.category(x) != "Cf" and not x.isspace() for x in text):
        hint = "; it has only invisible characters" if text.strip() else ""
        abort(400, f"the {'lemma' if name == 'like' else name} is empty{hint}")
    return text


def _lesson(desk: Desk, asked: Data) -> Data:
    """A form or an exemplar, tried out or saved."""
    lemma, before, tags = _word(asked, "lemma"), desk.view(), []
    if "like" in asked:
        name: object = lemma, (like := _word(asked, "like"))
        change = partial(teach_like, lemma=lemma, exemplar=like)
    else:
        example = Triple(_word(asked, "form"), lemma, _text(asked, "tag"))
        name = example, (is_alone := asked.get("isAlone") is True)
        change = partial(teach, examples=[example], only_these_forms=is_alone)
        tags.append(example.tag)
    result, warnings = desk.lesson(
        _text(asked, "version"), name, change, save=asked.get("save") is True
    )
    tags += [answer.tag for answer in result.answers if answer.direction == "syn"]
    return {
        "forms": before.changes(View(result.model), lemma, tags),
        "rules": result.rules,
        "warnings": list(map(before.in_words, warnings)),
    }


def _undo(desk: Desk, asked: Data) -> None:
    desk.lesson(_text(asked, "version"), "undo", undo, save=True)


def _forms(desk: Desk, asked: Data) -> list[list[str]]:
    """The forms in some cells, each given as a line of a lemma, a tab and a tag."""
    view, cells = desk.view(), (x.partition("\t") for x in _text(asked, "cells").splitlines())
    places = ((lemma, view.place_of(tag)) for lemma, _, tag in cells)
    return [
        view.tables.forms(clean_or_empty(x), at["wordClass"])[at["cell"]] if at else []
        for x, at in places
    ]


def _questions(desk: Desk, asked: Data) -> list[Data]:
    view = desk.view()
    lemmas = [(line, "") for line in _text(asked, "lemmas", "").splitlines() if line.strip()]
    found = questions(view.model, _QUESTIONS, lemmas or None)
    return [question._asdict() | (view.place_of(question.tag) or {}) for question in found]


def _doubts(desk: Desk, _: Data) -> list[Data]:
    """Only a grammar of classes records enough to judge its forms by."""
    view = desk.view()
    suspects = suspect_forms(view.model) if internals(view.model).format == FORMAT_VERSION else []
    return [
        asdict(x) | {"reason": view.in_words(x.reason)} | (view.place_of(x.tag) or {})
        for x in suspects[:_DOUBTS]
    ]


_ACTIONS: dict[str, Callable[[Desk, Data], Any]] = {
    "overview": lambda desk, _: desk.overview(),
    "book": lambda desk, _: desk.book(),
    "word": lambda desk, asked: desk.view().look_up(_text(asked, "word")),
    "table": lambda desk, asked: desk.view().table(
        _text(asked, "lemma"), _text(asked, "wordClass", "")
    ),
    "examples": lambda desk, _: examples_text(desk.view().model),
    "questions": _questions,
    "doubts": _doubts,
    "forms": _forms,
    "lesson": _lesson,
    "undo": _undo,
}
