"""Tables of forms as a Hunspell dictionary, in the part of the format that PostgreSQL reads too."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ilpmorph.export.forms import Table, warn_of_skipped
from ilpmorph.export.hunspell.settings import cut_off_parts, settings, word_characters
from ilpmorph.export.hunspell.suffixes import Suffix, SuffixClass, suffix_classes, suffix_for

_EXAMPLES = 3


class HunspellFiles(NamedTuple):
    """The texts of the two files."""

    aff: str
    dic: str


def hunspell_files(tables: Iterable[Table], dotless: bool = False) -> HunspellFiles:
    """In an alphabet that is `dotless`, as the Turkish is, `I` is the capital of `ı`."""
    forms_of = _one_word_forms(tables)
    words = {word for lemma, forms in forms_of.items() for word in (lemma, *forms)}
    users, listed = _rules_and_rest(forms_of)
    classes = suffix_classes(users)
    characters = word_characters(words)
    parts = map(_escaped, cut_off_parts(words, characters))
    entries = [*_lemma_entries(forms_of, classes), *listed, *parts]
    return HunspellFiles(
        settings(words, characters, dotless) + "".join(map(_block, classes)),
        "".join(f"{line}\n" for line in (len(entries), *entries)),
    )


def _one_word_forms(tables: Iterable[Table]) -> dict[str, list[str]]:
    forms_of: dict[str, list[str]] = {}
    phrases = []
    for table in tables:
        for form in table.forms:
            if any(map(str.isspace, form + table.lemma)):
                phrases.append(form)
            else:
                forms_of.setdefault(table.lemma, []).append(form)
    warn_of_skipped(phrases, "forms are left out, as they or their lemma have several words")
    return forms_of


def _rules_and_rest(forms_of: dict[str, list[str]]) -> tuple[dict[Suffix, list[str]], list[str]]:
    """The lemmas of each rule, and an entry for each form that no rule can write.
    Only Hunspell reads the stem of such an entry."""
    users: defaultdict[Suffix, list[str]] = defaultdict(list)
    rest = []
    for lemma, forms in forms_of.items():
        for form in forms:
            if form == lemma:
                continue
            if suffix := suffix_for(lemma, form):
                users[suffix].append(lemma)
            else:
                rest.append((form, lemma))
    warn_of_skipped([form for form, _ in rest], "forms are listed, for a / or a 0")
    return users, [f"{_escaped(form)}\tst:{lemma}" for form, lemma in rest]


def _lemma_entries(lemmas: Iterable[str], classes: list[SuffixClass]) -> list[str]:
    flags: dict[str, list[str]] = {lemma: [] for lemma in lemmas}
    for suffix_class in classes:
        for lemma in suffix_class.lemmas:
            flags[lemma].append(str(suffix_class.flag))
    return [
        f"{_escaped(lemma)}/{','.join(numbers)}" if numbers else _escaped(lemma)
        for lemma, numbers in flags.items()
    ]


def _block(suffix_class: SuffixClass) -> str:
    flag, lemmas, suffixes = suffix_class
    more = f" and {len(lemmas) - _EXAMPLES} more" if len(lemmas) > _EXAMPLES else ""
    heading = f"\n# {', '.join(lemmas[:_EXAMPLES])}{more}\nSFX {flag} N {len(suffixes)}\n"
    return heading + "".join(f"SFX {flag} {strip or 0} {add or 0} .\n" for strip, add in suffixes)


def _escaped(word: str) -> str:
    return word.replace("/", "\\/")
