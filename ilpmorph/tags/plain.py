"""The features that a rule of a grammar can ask for."""

from collections.abc import Iterable, Iterator


def plain_features(features: Iterable[str]) -> frozenset[str]:
    """`NOM(PL;PSS(1))` gives NOM, NOM(PL), NOM(PSS) and PSS(1), and for any case (PL) and (PSS).
    `IN+ABL` also gives IN and ABL, and `V.PTCP` also V.

    ilp_plain_features/2 in prolog/grammar/features.pl does the same inside a model.
    """
    return frozenset(name for feature in features for name in _names(feature))


def _names(feature: str) -> Iterator[str]:
    outer: list[str] = []
    name = ""
    for character in [*feature, None]:
        if character and character != "(" and not (outer and character in "),;"):
            name += character
            continue
        if name and outer:
            yield f"{outer[-1]}({name})"
        if name and len(outer) == 1:
            yield f"({name})"
        if not outer:
            yield from filter(None, (name, name.partition(".")[0], *name.split("+")))
        if character == "(":
            outer.append(name)
        elif character == ")":
            outer.pop()
        name = ""
