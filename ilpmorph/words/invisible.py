"""Characters that are in a text but in none of its words."""

import re

# Soft hyphens, zero-width spaces and marks of direction. Joiners spell something only in the
# scripts from Hebrew on. ilp_visible/3 in prolog/model/questions.pl drops the same.
_INVISIBLE = re.compile("[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_IDLE_JOINER = re.compile("(?<![\u0590-\U0010ffff])[\u200c\u200d]+")


def visible(text: str) -> str:
    """`text` without them."""
    return _IDLE_JOINER.sub("", _INVISIBLE.sub("", text))
