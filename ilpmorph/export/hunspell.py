"""Tables of forms as a Hunspell dictionary, in the part of the format that PostgreSQL reads too.

Each way from a lemma to a form is an affix rule, stated once. The rules that the same lemmas use
share a flag, so a flag comes to mean something like "the plural of nouns in -a".
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix
from typing import NamedTuple

from ilpmorph.export.forms import Table, warn_of_skipped
from ilpmorph.support.errors import IlpmorphError

_CIRCUMFIX = 1
_MAX_FLAG = 65_000
_MIN_STEM = 3
"""A shorter stretch that a lemma and its form share inside is taken for chance."""
_EXAMPLES = 3


class Swap(NamedTuple):
    """At one edge of a word, `strip` gives way to `add`."""

    strip: str
    add: str

    @property
    def is_writable(self) -> bool:
        """In a rule, `0` is no letters and `/` starts the flags."""
        return "0" not in self and "/" not in self.add


_SAME = Swap("", "")


class Affixes(NamedTuple):
    """From a lemma to a form: `ge-` and `-en` → `-t` make `gesagt` of `sagen`."""

    prefix: Swap
    suffix: Swap


class HunspellFiles(NamedTuple):
    """The texts of the two files."""

    aff: str
    dic: str


def hunspell_files(tables: Iterable[Table]) -> HunspellFiles:
    """A form that no rule can write is listed with its stem, which only Hunspell reads."""
    users: defaultdict[Affixes, list[str]] = defaultdict(list)
    flags: dict[str, list[int]] = {}
    listed, phrases, letters = [], [], Counter[str]()
    for table in tables:
        for form in table.forms:
            if any(map(str.isspace, form + table.lemma)):
                phrases.append(form)
                continue
            flags.setdefault(table.lemma, [])
            letters.update(form)
            if not (way := affixes(table.lemma, form)):
                listed.append(f"{_in_dic(form)}\tst:{table.lemma}\n")
            elif form != table.lemma:
                users[way].append(table.lemma)
    warn_of_skipped(phrases, "forms are left out, as they or their lemma have several words")
    warn_of_skipped([line.split("\t")[0] for line in listed], "forms are listed, for a / or a 0")
    rules = "".join(_classes(users, flags))
    words = [
        f"{_in_dic(x)}{'/' * bool(its)}{','.join(map(str, its))}\n" for x, its in flags.items()
    ]
    dic = f"{len(words) + len(listed)}\n" + "".join(words + listed)
    return HunspellFiles(_settings(letters) + rules, dic)


def affixes(lemma: str, form: str) -> Affixes | None:
    """The rule that keeps the most of the lemma, with a prefix only if that clearly keeps more."""
    shared = len(commonprefix([lemma, form]))
    stems = [(0, 0, size) for size in range(shared, max(shared - 2, -1), -1)]
    for size in range(len(lemma), max(shared + 1, min(_MIN_STEM, len(lemma)) - 1), -1):
        starts = (start for start in range(len(lemma) - size + 1) if lemma[start:][:size] in form)
        if (start := next(starts, None)) is not None:
            stems.insert(0, (start, form.index(lemma[start:][:size]), size))
            break
    for start, its_start, size in stems:
        front = Swap(lemma[:start], form[:its_start])
        back = Swap(lemma[start + size :], form[its_start + size :])
        if front.is_writable and back.is_writable:
            return Affixes(front, back)
    return None


def _classes(users: dict[Affixes, list[str]], flags: dict[str, list[int]]) -> Iterator[str]:
    """The blocks of rules. Each lemma's flags are added to `flags`."""
    paired = sorted({way.prefix for way in users if _SAME not in way})
    pair_flags = {prefix: flag for flag, prefix in enumerate(paired, _CIRCUMFIX + 1)}
    for prefix, flag in pair_flags.items():
        yield f"\n# With a suffix\n{_block('PFX', flag, 'Y', [(prefix, f'/{_CIRCUMFIX}')])}"
    groups: defaultdict[tuple[str, str, tuple[str, ...]], list[Affixes]] = defaultdict(list)
    for way, lemmas in users.items():
        kind, is_paired = "PFX" if way.suffix == _SAME else "SFX", _SAME not in way
        groups[kind, "Y" if is_paired else "N", tuple(lemmas)].append(way)
    if len(groups) + len(paired) > _MAX_FLAG:
        raise IlpmorphError(
            f"Hunspell allows {_MAX_FLAG:,} classes of affixes; give fewer --lemmas"
        )
    commonest = sorted(groups, key=lambda key: (-len(key[2]), key))
    for flag, (kind, combines, its) in enumerate(commonest, _CIRCUMFIX + len(paired) + 1):
        rules = [
            (x.prefix if kind == "PFX" else x.suffix, f"/{_CIRCUMFIX},{pair_flags[x.prefix]}")
            if combines == "Y"
            else (x.prefix if kind == "PFX" else x.suffix, "")
            for x in sorted(groups[kind, combines, its])
        ]
        shown = ", ".join(its[:_EXAMPLES]) + f" and {len(its) - _EXAMPLES} more" * (
            len(its) > _EXAMPLES
        )
        yield f"\n# {shown}\n{_block(kind, flag, combines, rules)}"
        for lemma in its:
            flags[lemma].append(flag)


def _block(kind: str, flag: int, combines: str, rules: list[tuple[Swap, str]]) -> str:
    lines = (f"{kind} {flag} {x.strip or 0} {x.add or 0}{more} .\n" for x, more in rules)
    return f"{kind} {flag} {combines} {len(rules)}\n" + "".join(lines)


def _settings(letters: Counter[str]) -> str:
    commonest = "".join(sorted(letters, key=lambda letter: (-letters[letter], letter)))
    others = "".join(letter for letter in commonest if not letter.isalpha())
    lines = ["SET UTF-8", "FLAG num", "FULLSTRIP", f"CIRCUMFIX {_CIRCUMFIX}", "BREAK 0"]
    lines += [f"{name} {its}" for name, its in (("TRY", commonest), ("WORDCHARS", others)) if its]
    return "# Exported by ilpmorph.\n" + "".join(f"{line}\n" for line in lines)


def _in_dic(word: str) -> str:
    return word.replace("/", "\\/")
