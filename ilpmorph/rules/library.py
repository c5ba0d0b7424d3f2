"""The Prolog files that are copied into models."""

import re
from functools import cache

from ilpmorph.support.files import shipped


@cache
def library(*names: str) -> str:
    """The text of the named files under prolog/."""
    return "\n".join((shipped("prolog") / f"{name}.pl").read_text("utf-8") for name in names)


def predicates_in(text: str) -> set[str]:
    """The names of the predicates that a Prolog text defines."""
    return set(re.findall(r"^([a-z]\w*)\(", text, re.MULTILINE))
