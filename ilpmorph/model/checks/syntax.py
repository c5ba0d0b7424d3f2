"""The cure for a clause that Prolog cannot read, or reads otherwise than it was meant."""

import re

_QUOTED = re.compile(r"""'(?:\\x[0-9a-fA-F]+\\|\\.|[^'\\])*'|"(?:\\.|[^"\\])*\"""")
_BROKEN = {
    r"^(#|//|--)": "start a comment with %",
    "[‘’“”„]": "write straight quotes, like 'N;PL'",
    "['\"]": "close the quote",
    r"^[A-Z]\w*\(": "start the clause with a small letter",
    r"^\w+ +\(": "remove the space before the bracket",
    r"^[^:]*\) *: ": "write :- after the head",
    r"\) [a-z]\w*\(|\)$|^[^:]*\), [a-z]\w*\(": "end the clause with a full stop",
    r", *[\]),]|[\[(] *,": "remove the comma that nothing follows",
    r"[\w\])] +[\w\[!]": "put a comma between the items",
}
_UNQUOTED = re.compile(r"(?<=[(\[, ])\w+([;>.-]\w+)+(?=[)\], ])")
_OPERATOR = re.compile(r";|\\\+")


def syntax_cure(clause: str) -> str:
    """For a clause that Prolog has refused."""
    bare = _QUOTED.sub("q", clause)
    is_balanced = all(bare.count(left) == bare.count(right) for left, right in ("()", "[]"))
    cures = [cure for pattern, cure in _BROKEN.items() if re.search(pattern, bare)]
    if not is_balanced and not re.search("^(#|//|--)|['\"]", bare):
        return "close each bracket that is opened"
    return cures[0] if cures else "check its commas, brackets and quotes"


def operator_slip(fact: str) -> str:
    """Prolog reads `o>ue` and `N;PL` as terms, which match nothing. Empty if there is none."""
    bare = _QUOTED.sub("''", fact)
    if re.search(r"\blemma\(", bare):
        return ""  # its goals may be any Prolog
    if name := _UNQUOTED.search(bare):
        return f"{name[0]} is no name; write it in quotes: '{name[0]}'"
    if operator := _OPERATOR.search(bare):
        return f"{operator[0]} has no meaning in a fact; use commas, and a fact for each case"
    return ""
