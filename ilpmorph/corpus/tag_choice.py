"""Which columns or attributes make the tag, judged on a file's first words."""

import re
from collections.abc import Sequence
from functools import cache

from ilpmorph.corpus.entries import Entry
from ilpmorph.corpus.evidence import looks_like_tag, share
from ilpmorph.corpus.headings import role_of
from ilpmorph.corpus.wide import CELL
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.msd_tables import fitting_tables
from ilpmorph.tags.parts_of_speech import table_row

Names = tuple[str, ...]
# A treebank's second tagset tells up to 0.4% of its forms apart through slips and variants alone.
_MIN_SHARE_TOLD_APART = 0.01
_FEW_WORDS = 12
_FEATURES = re.compile(r"[^=|;]+=[^|;]+([|;][^=|;]+=[^|;]+)*")


def choose_fields(sample: Sequence[Entry]) -> Names:
    """The fields that are meant as a tag, and any other that tells forms of a lemma apart."""
    names = list(dict.fromkeys(name for entry in sample for name in entry.fields))
    values = {name: [v for entry in sample if (v := entry.value(name))] for name in names}
    chosen = _msd_field(sample, values) or _meant_as_tag(sample, values)
    for name in names:
        if name not in chosen and _is_category(name, values[name]):
            is_only_hope = not chosen and _may_be_tags(values[name])
            if is_only_hope or _tells_forms_apart(sample, chosen, name):
                chosen += (name,)
    return chosen


def tag_of(entry: Entry, names: Names) -> str:
    """`NOUN|Case=Gen`, or `N|case=gen|number=sg` from a column for each attribute."""
    if len(names) == 1:
        return entry.value(names[0])
    return "|".join(filter(None, (_feature(entry, name, name == names[0]) for name in names)))


def _feature(entry: Entry, name: str, is_first: bool) -> str:
    """Without their names, yes and no in two columns would be the same as no and yes."""
    value, role = entry.value(name), _role(name)
    is_bare = not value or "=" in value or role in ("tag", "pos")
    return value if is_bare or is_first and role != "attribute" else f"{name}={value}"


@cache
def _role(name: str) -> str:
    """A table's second `tag` column is called `tag 4`."""
    return role_of(name.rstrip("0123456789"))


def _msd_field(sample: Sequence[Entry], values: dict[str, list[str]]) -> Names:
    """A field of MSDs is a whole tag. `Noun` has their shape, but says less than the features."""
    features = tuple(name for name in values if _has_features(values[name]))
    for name in values:
        tags = set(values[name])
        is_tag = _role(name) in ("tag", "xpos") or name == "function"
        if not is_tag or share(map(is_msd, values[name])) <= 0.5 or max(map(len, tags)) <= 2:
            continue
        described = {tag_of(entry, features) for entry in sample}
        if fitting_tables([*filter(is_msd, tags)]) and 2 * len(tags) > len(described):
            return (name,)
    return ()


def _has_features(values: list[str]) -> bool:
    return share(map(_FEATURES.fullmatch, set(values))) > 0.5


def _meant_as_tag(sample: Sequence[Entry], values: dict[str, list[str]]) -> Names:
    def having(role: str) -> Names:
        return tuple(name for name in values if _role(name) == role and values[name])

    pos, xpos = having("pos")[:1], having("xpos")[:1]
    tags = having("tag")[:1] + tuple(x for x in having("tag")[1:] if x.startswith("tag "))
    features = tuple(x for x in values if x not in tags and _has_features(values[x]))[:1]
    attributes = tuple(name for name in values if _role(name) == "attribute")
    if CELL in tags:
        attributes = tuple(name for name in attributes if not _is_inherent(sample, name))
    if tags and share(table_row(tag) != "other" for tag in set(values[tags[0]])) > 0.5:
        # It names the part of speech, but may say no more than that.
        is_bare = all(tag.isalpha() for tag in values[tags[0]])
        return tags + (features + attributes) * is_bare
    if tags or features or attributes:
        return (pos or xpos) + tags + features + attributes
    is_coarser = xpos and pos and len(set(values[xpos[0]])) < len(set(values[pos[0]]))
    return pos if is_coarser else xpos or pos


def _is_inherent(sample: Sequence[Entry], name: str) -> bool:
    """A noun's gender is the same in all its cells, and so names none of them."""
    lemmas = len({entry.lemma for entry in sample})
    return len({(entry.lemma, entry.value(name)) for entry in sample}) == lemmas < len(sample)


def _may_be_tags(values: list[str]) -> bool:
    return len(set(values)) <= len(values) / 2 or share(map(looks_like_tag, set(values))) > 0.5


def _is_category(name: str, values: list[str]) -> bool:
    """A row number or a gloss tells any two forms apart, and is no part of a tag."""
    distinct = set(values)
    if not values or _role(name) == "-":
        return False
    if _role(name) or _has_features(values) or len(distinct) <= len(values) / 2:
        return True
    return len(values) <= _FEW_WORDS and not any(x.isdecimal() or " " in x for x in distinct)


def _tells_forms_apart(sample: Sequence[Entry], chosen: Names, name: str) -> bool:
    cases = {(e.lemma, tag_of(e, chosen), e.form.lower(), e.value(name)) for e in sample}
    forms = len({case[:3] for case in cases})
    clashes = forms - len({case[:2] for case in cases})
    left = len(cases) - len({(lemma, tag, value) for lemma, tag, _, value in cases})
    # A column of the user's own counts also if it explains the few clashes that there are.
    explains_all = not _role(name) and clashes > 0 == left
    return explains_all or clashes - left >= max(_MIN_SHARE_TOLD_APART * forms, 1)
