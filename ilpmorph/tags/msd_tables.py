"""Which attribute each position of a noun's or adjective's MSD holds, language by language.

The positions are those of the MULTEXT-East specifications, version 6. Slovene and Serbo-Croatian
also have the places that animacy had up to version 3, which no later attribute took.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from ilpmorph.support.errors import IlpmorphError

_MIN_FIT = 0.8  # real corpora have a few tags that the specification lacks


@dataclass(frozen=True)
class Table:
    """A position is `attribute:letters`, or `-` if unused. `never` matches tags it rules out."""

    noun: str
    adjective: str
    never: str = ""

    @cached_property
    def positions(self) -> dict[str, list[tuple[str, str]]]:
        """For `N` and `A`, each position's attribute and letters."""
        rows = {"N": self.noun, "A": self.adjective}
        return {pos: [x.partition(":")[::2] for x in row.split()] for pos, row in rows.items()}

    def attribute_at(self, pos: str, position: int) -> str | None:
        """Positions count from 1, after the part of speech."""
        row = self.positions.get(pos, [])
        return row[position - 1][0].strip("-") or None if position <= len(row) else None

    def fits(self, msd: str) -> bool:
        """Whether each letter of a noun's or adjective's tag is one that its position takes."""
        row, letters = self.positions[msd[0]], msd[1:].rstrip("-0")
        if len(letters) > len(row) and self is not TABLES[COMMON]:
            return False
        allowed = all(x in "-0" + values for x, (_, values) in zip(letters, row, strict=False))
        return allowed and not re.fullmatch(self.never, msd)


COMMON = "common"
_NOUN = "type:cp gender:mfn"
_ADJECTIVE = "type:fgsop degree:pcse gender:mfn"
_SLAVIC = "case:ngdavli"
_ESTONIAN = "number:sp case:ng1x2et3b49w5k7"
_ANY_CASE = "case:abcdefghijklmnopqrstuvwxyz123456789"
_ANIMATE_OUTSIDE_ACCUSATIVE = r"N...[^a](--)?[ny]|A....[^a].-?[ny]"
_NO_FIFTH = r"N...[a-z]"

TABLES = {
    "bg": Table(
        f"{_NOUN} number:spt case:nv definiteness:nysf",
        "type: - gender:mfn number:sp - definiteness:nysf",
    ),
    "cs": Table(
        f"{_NOUN} number:spd {_SLAVIC} - - animacy:ny",
        f"type:fs degree:pcs gender:mfn number:spd {_SLAVIC} - - animacy:ny formation:nc",
    ),
    "en": Table(f"{_NOUN} number:sp", "type:f degree:pcs"),
    "et": Table(f"type:cp - {_ESTONIAN}", f"type: degree:pcs - {_ESTONIAN}"),
    "fa": Table(
        "type:cp - number:sp case:gv definiteness:ny",
        "type:f degree:pcs - - case:g definiteness:ny",
    ),
    "hbs": Table(
        f"{_NOUN} number:sp {_SLAVIC} animacy:ny - animacy:ny",
        f"{_ADJECTIVE} number:sp {_SLAVIC} definiteness:ny animacy:ny animacy:ny",
        _ANIMATE_OUTSIDE_ACCUSATIVE,
    ),
    "mk": Table(
        f"{_NOUN} number:spt case:nvo definiteness:nypd",
        f"{_ADJECTIVE} number:sp - definiteness:nypd",
        _NO_FIFTH,
    ),
    "pl": Table(
        f"type:cpg gender:mfn animacy:ny human:ny number:sp {_SLAVIC} aspect:pe negation:ny",
        f"{_ADJECTIVE} animacy:ny human:ny number:sp {_SLAVIC} definiteness:sf aspect:pe voice:ap"
        " negation:ny",
    ),
    "ro": Table(
        f"{_NOUN} number:sp case:vro definiteness:ny clitic:ny",
        "type:f degree:pcs gender:mfn number:sp case:vro definiteness:ny clitic:ny",
    ),
    "ru": Table(
        f"type:cp gender:mfnc number:sp {_SLAVIC} animacy:ny case2:pl",
        f"{_ADJECTIVE} number:sp {_SLAVIC} definiteness:sf",
    ),
    "sk": Table(
        f"{_NOUN} number:sp {_SLAVIC} - - animacy:ny",
        f"type:fs degree:pcs gender:mfn number:sp {_SLAVIC} - - animacy:ny",
    ),
    "sl": Table(
        f"{_NOUN} number:spd case:ngdali animacy:ny - animacy:ny",
        f"{_ADJECTIVE} number:spd case:ngdali definiteness:ny - animacy:ny",
        _ANIMATE_OUTSIDE_ACCUSATIVE,
    ),
    "sq": Table(
        f"{_NOUN} number:sp case:ngdab definiteness:ny",
        "type:gr gender:mf number:sp case:ngdab definiteness:ny articulation:au",
        _NO_FIFTH,
    ),
    "uk": Table(
        f"type:cp gender:mfnc number:sp {_SLAVIC} animacy:ny",
        f"type:fop degree:pcs gender:mfnc number:sp {_SLAVIC} definiteness:sf animacy:ny"
        " aspect:peb voice:ap tense:ps",
    ),
    # For a language with no table: the first positions, which nearly all share.
    COMMON: Table(
        f"type:cp gender:mfnc number:spdt {_ANY_CASE}", f"{_ADJECTIVE} number:spd {_ANY_CASE}"
    ),
}
LANGUAGES = tuple(name for name in TABLES if name != COMMON)
_SYNONYMS = dict.fromkeys(("bs", "cnr", "hr", "sh", "sr"), "hbs")


def table_name(language: str) -> str:
    """`sr-Latn` has the table `hbs`. Empty if the language has none."""
    code = re.split("[-_]", language.lower())[0]
    return _SYNONYMS.get(code, code if code in LANGUAGES else "")


def require_table(language: str) -> str:
    """The table of a language that the user named."""
    if not (name := table_name(language)):
        choices = ", ".join(LANGUAGES)
        raise IlpmorphError(f"no MSD table for the language {language!r}; choose from {choices}")
    return name


def fitting_tables(msds: Collection[str], declared: str = "") -> tuple[str, ...]:
    """The tables that explain most tags, or just that of the `declared` language if it will do.

    None fits tags that merely look like MSDs, as `Abl` and `All` do.
    """
    nominal = [msd for msd in msds if msd[0] in "NA" and len(msd) > 1]
    fit = {name: sum(map(table.fits, nominal)) for name, table in TABLES.items()}
    good = {name: count for name, count in fit.items() if count >= _MIN_FIT * len(nominal)}
    if table_name(declared) in good:
        return (table_name(declared),)
    best = max((good.get(name, 0) for name in LANGUAGES), default=0)
    return tuple(x for x in LANGUAGES if good.get(x) == best > 0) or (COMMON,) * (COMMON in good)
