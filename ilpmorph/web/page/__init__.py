"""The one page, with its styles and scripts inside it."""

from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, StrictUndefined

_SELF = "'self'"
_STYLES = ("base.css", "page.css", "tables.css")
_READING = ("dom.js", "place.js", "fitting.js", "tables.js", "words.js", "book.js")
_TEACHING = ("served.js", "drafts.js", "lessons.js", "doubts.js", "questions.js")


def page_html(name: str, saved: str = "") -> str:
    """`saved` is the data of an offline page. Without it the page asks its server."""
    scripts = (*_READING, *(["saved.js"] if saved else _TEACHING), "main.js")
    style, script = ("\n" + "\n".join(map(_text, names)) for names in (_STYLES, scripts))
    policy = (
        f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}; "
        f"img-src data:; connect-src {'data:' if saved else _SELF}; "
        "base-uri 'none'; form-action 'none'"
    )
    template = Environment(autoescape=True, undefined=StrictUndefined).from_string(
        _text("page.html")
    )
    return template.render(name=name, saved=saved, style=style, script=script, policy=policy)


def _text(name: str) -> str:
    return files(__name__).joinpath(name).read_text("utf-8")


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(sha256(text.encode()).digest()).decode()}'"
