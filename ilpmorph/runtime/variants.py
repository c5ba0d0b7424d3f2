"""A class's second forms: `hablase` beside `hablara` (prolog/grammar/variants.pl)."""

from collections.abc import Iterable
from typing import NamedTuple

from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, atoms, blaming
from ilpmorph.tags.plain import plain_features


class Variant(NamedTuple):
    """A class_variant/4: a form of this class and cell may end in `new` in place of `old`."""

    inflection_class: str
    cell: frozenset[str]
    old: str
    new: str


def class_variants(program: Program, alphabet: Alphabet) -> list[Variant]:
    """In the order of the file."""
    variants = []
    for (name, features, old, new), _, source in program.facts("class_variant"):
        with blaming(source.line):
            cell = plain_features(atoms(features))
            variants.append(Variant(str(name), cell, alphabet.string(old), alphabet.string(new)))
    return variants


def varied(form: str, variants: Iterable[Variant]) -> list[str]:
    """The form, and then each other one that these variants make of it."""
    return _with_other_endings(form, ((x.old, x.new) for x in variants))


def unvaried(form: str, variants: Iterable[Variant]) -> list[str]:
    """The form, and each one of which it may be a variant."""
    return _with_other_endings(form, ((x.new, x.old) for x in variants))


def _with_other_endings(form: str, endings: Iterable[tuple[str, str]]) -> list[str]:
    others = (form.removesuffix(old) + new for old, new in endings if form[1:].endswith(old))
    return list(dict.fromkeys([form, *others]))
