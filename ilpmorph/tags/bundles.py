"""Feature bundles: `N;GEN;SG`, `NOUN|Case=Gen`, and nested ones like `N;NOM(PL;PSS(1,SG))`.

prolog/model/tags.pl reads them alike.
"""

import re
from collections import Counter


def bundle_features(tag: str) -> tuple[str, ...]:
    """The top-level features. Brackets stay whole, sorted inside; a second `PRF` is `PRF#2`."""
    seen: Counter[str] = Counter()
    features = []
    for feature in written_features(tag):
        seen[feature] += 1
        features.append(feature if seen[feature] == 1 else f"{feature}#{seen[feature]}")
    return tuple(features)


def written_features(tag: str) -> tuple[str, ...]:
    """The top-level features in the order written, with any repeats."""
    return tuple(map(_canonical, _parts(tag, ";|")))


def flat_features(tag: str) -> tuple[str, ...]:
    """The features as the runtime of ilpmorph 0.1 sees them: blind to brackets and repeats."""
    return tuple(dict.fromkeys(filter(None, (x.strip(" ") for x in re.split("[;|]", tag)))))


def _parts(text: str, separators: str) -> list[str]:
    parts, depth = [""], 0
    for character in text:
        depth += (character == "(") - (character == ")")
        if character in separators and depth <= 0:
            parts.append("")
        else:
            parts[-1] += character
    return list(filter(None, (part.strip(" ") for part in parts)))


def _canonical(feature: str) -> str:
    name, bracket, rest = feature.partition("(")
    if not bracket or not rest.endswith(")"):
        return feature
    inner = sorted(map(_canonical, _parts(rest[:-1], ";|,")))
    return f"{name}({(';' if '(' in rest else ',').join(inner)})"
