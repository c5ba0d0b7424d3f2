"""The fact with which a model says what its copy of the runtime means."""

import hashlib
from collections.abc import Collection, Iterable

MEANING = 1
"""Raise this if a change to prolog/model/ or prolog/grammar/ alters the answers that stored facts
give. Quicker code, a new kind of fact, or a better guess at an unknown word's lemma, leaves it as
it is."""
STAMP = "ilp_runtime"


def stamped(runtime: str) -> str:
    """The runtime under its stamp."""
    code = code_lines(runtime.split("\n")).values()
    comment = (
        "% The version of its meaning, its lines of code, and their digest, which shows an edit."
    )
    return f"{comment}\n{STAMP}({MEANING}, {len(code)}, '{digest(code)}').\n\n{runtime}"


def code_lines(lines: Iterable[str]) -> dict[int, str]:
    """Those that are more than a comment, by their place, without comment or indentation."""
    bare = (f" {line}".partition(" %")[0].strip() for line in lines)
    return {place: code for place, code in enumerate(bare) if code}


def digest(code: Collection[str]) -> str:
    """Of some `code_lines`."""
    return hashlib.sha256("\n".join(code).encode()).hexdigest()[:12]
