"""One SWI-Prolog for the process, behind one lock, spoken to in strings (see prolog/bridge.pl)."""

import atexit
import ctypes
import itertools
import json
import os
import re
import sys
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from ilpmorph.rules.terms import Term, quote
from ilpmorph.support.errors import IlpmorphError
from ilpmorph.support.files import shipped

_LOCK = threading.RLock()
_MODULE_NUMBERS = itertools.count(1)
_abandoned_modules: list[str] = []
_ENCODING_DIRECTIVE = re.compile(r"^:- *encoding\(utf8\)\.", re.MULTILINE)
_TOOLS = ("bridge", "background", "foidl", "learning", "models")
_INSTALL = (
    "SWI-Prolog was not found. Install it with `sudo apt-get install swi-prolog-core-packages` "
    "or `brew install swi-prolog`, and make sure that `swipl` is on the PATH"
)


class PrologError(IlpmorphError):
    """Prolog refused a request or raised an exception."""


class NoPrologError(IlpmorphError):
    """SWI-Prolog is not installed."""


def has_prolog() -> bool:
    """Whether SWI-Prolog is there to be asked. This starts it."""
    try:
        with _LOCK:
            _start()
    except NoPrologError:
        return False
    return True


def request(goal: str, text: str = "") -> str:
    """What `goal` prints when called with `text` as its last argument."""
    with _LOCK:
        while _abandoned_modules:
            _call(f"ilp_bridge:unload_program({_abandoned_modules.pop()})", "")
        reply = _call(goal, text)
    if reply.startswith("-"):
        raise PrologError(reply[1:])
    return reply[1:]


def rows(reply: str) -> list[list[str]]:
    """The tab-separated fields of each line of a reply."""
    return [line.split("\t") for line in reply.split("\n")[:-1]]


def constant(printed: str) -> Term:
    """The term that print_constant/1 printed."""

    def freeze(value: Any) -> Any:
        return tuple(map(freeze, value)) if isinstance(value, list) else value

    term: Term = freeze(json.loads(printed))
    return term


@contextmanager
def exclusive() -> Iterator[None]:
    """Keep other threads out, for a series of requests that share state in Prolog."""
    with _LOCK:
        yield


class Program:
    """Prolog text loaded into a module of its own, and unloaded when no longer used.

    Raises PrologError, as `line: message`, if the text does not load cleanly.
    """

    def __init__(self, text: str) -> None:
        self.module = f"ilp_program_{next(_MODULE_NUMBERS)}"
        weakref.finalize(self, _abandoned_modules.append, self.module)
        # The text is already decoded.
        request(f"ilp_bridge:load_program({self.module})", _ENCODING_DIRECTIVE.sub("", text))


def _call(goal: str, text: str) -> str:
    core, predicate = _start()
    is_guest_thread = core.PL_thread_self() == -1
    if is_guest_thread:
        core.PL_thread_attach_engine(None)
    frame = core.PL_open_foreign_frame()
    try:
        arguments = core.PL_new_term_refs(3)
        for offset, value in enumerate((goal, text)):
            data = value.encode()
            core.PL_put_chars(arguments + offset, core.PL_STRING | core.REP_UTF8, len(data), data)
        reply = ctypes.c_char_p()
        flags = core.CVT_STRING | core.REP_UTF8 | core.BUF_DISCARDABLE
        if not (
            core.PL_call_predicate(None, core.PL_Q_NODEBUG, predicate, arguments)
            and core.PL_get_chars(arguments + 2, ctypes.byref(reply), flags)
        ):
            raise PrologError("SWI-Prolog gave no reply; it may be out of memory")
        return (reply.value or b"").decode()
    finally:
        core.PL_discard_foreign_frame(frame)
        if is_guest_thread:
            core._lib.PL_thread_destroy_engine()  # noqa: SLF001  (pyswip does not wrap it)


@cache
def _start() -> tuple[Any, Any]:
    _check_home()
    exit_function = sys.exit
    try:
        with _without_init_file(), _without_arguments():
            from pyswip import Prolog, core
    except Exception as error:  # pyswip raises its own class, which cannot be imported either
        raise NoPrologError(f"{_INSTALL} ({error})") from None
    # pyswip's exit hooks turn sys.exit("text") into a traceback, and crash off the first thread.
    sys.exit = exit_function
    atexit.unregister(core.cleanupProlog)
    for tool in _TOOLS:
        list(Prolog.query(f"use_module({quote(str(shipped('prolog') / tool))}, [])"))
    return core, core.PL_predicate(b"request", 3, b"ilp_bridge")


def _check_home() -> None:
    """SWI-Prolog aborts the whole process if it is sent to a home that lacks its boot file."""
    home = os.environ.get("SWI_HOME_DIR")
    if home and not any(Path(home).glob("boot*.prc")):
        raise IlpmorphError(
            f"SWI_HOME_DIR is {home}, which does not hold SWI-Prolog; unset the variable, or set "
            "it to the folder that `swipl --home` prints"
        )


@contextmanager
def _without_arguments() -> Iterator[None]:
    """pyswip encodes our command line as it starts, and fails on bytes that are not UTF-8."""
    saved, sys.argv = sys.argv, ["ilpmorph"]
    try:
        yield
    finally:
        sys.argv = saved


@contextmanager
def _without_init_file() -> Iterator[None]:
    """A user's init.pl can change flags, and so the meaning of clauses."""
    saved = {name: os.environ.get(name) for name in ("HOME", "XDG_CONFIG_HOME")}
    os.environ.update(dict.fromkeys(saved, str(shipped("prolog"))))
    try:
        yield
    finally:
        for name, value in saved.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
