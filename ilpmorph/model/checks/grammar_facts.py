"""Checking the facts of a grammar, of format 2 or 3, argument by argument."""

from collections.abc import Callable, Collection
from functools import partial

from ilpmorph.model.checks.vocabulary import Slip, Vocabulary, among, hint, listed
from ilpmorph.rules.grammar import WHOLE_TAG, kind_of
from ilpmorph.rules.morphology import NO_PARENT
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.runtime.blocks import STEM_BLOCKS
from ilpmorph.runtime.program import Program, Statement

SIGNATURES = {
    "inflection_class": "Name, Features, Parent, Beginning, Ending",
    "class_cell": "Class, Features, Prefix, Suffix",
    "class_variant": "Class, Features, Old, New",
    "class_rule": "Class, Conditions",
    "slot_affix": "Slot, Features, Conditions, Letters",
    "stem_change": "Name, Features, What, Where",
    "change_rule": "Change, Features, Conditions, YesOrNo",
    "cell_set": "Name, Included, Excepted",
    "harmony": "Name, Letter, Triggers",
    "lemma_particle": "Features, Particle",
    "particle_cell": "Kind, Features, Front, Middle, Back",
    "lexicon_entry": "LemmaOrEnding, Features, ClassAndChanges",
    "own_stem": "LemmaOrEnding, Features, Where, Stem",
    "irregular_form": "Lemma, Tag, Forms",
    "grammar_rule": "Block, Features, Conditions, Action",
    "irregular_change": "Lemma, Marks, Edit",
}
"""The name of each argument says how it is checked."""
_WORDS = ("Beginning", "Ending", "Prefix", "Suffix", "Front", "Middle", "Back", "Letters", "Stem")
_WHERE = {"cells": "CellSet", "before": "Neighbour"}
_CONDITIONS = _WHERE | {
    **dict.fromkeys(["lemma_ends", "stem_ends", "stem_begins"], "Letters"),
    **dict.fromkeys(["ends_like", "begins_like", "stem_like"], "Shape"),
    "first_letter": "Neighbour",
    "last_letter": "Neighbour",
    "last_vowel": "Letters",
    "after": "Neighbour",
    "syllables": "Number",
    "particle": "Kind",
    "in_class": "Classes",
    "class": "Change",
    "lemma": "Variable, Goals",
    WHOLE_TAG: "",
}
_CHANGES = {
    **dict.fromkeys(["end", "start"], "Pattern, Pattern"),
    **dict.fromkeys(["last", "first"], "Letters, Letters"),
}
_PHRASES = dict.fromkeys(["first_words", "last_words"], "")
_PARTICLES = {"separable": "Letters", "clitic": "Letters", **_PHRASES}
_KINDS = {"none": "", "separable": "", "clitic": "Letters", **_PHRASES}
_SLOTS = dict.fromkeys(["suffix", "prefix"], "Number")
_BLOCKS = {
    "particle": "",
    "ending": "",
    **_SLOTS,
    "stem": "Place",
    "class": "Name",
    "cells": "Name",
}
_VERDICTS = {"yes": "", "no": ""}
_ACTIONS = {
    "particle": _PARTICLES,
    "ending": {"drop": "Letters"},
    "stem": {**_CHANGES, "keep": ""},
    **dict.fromkeys(_SLOTS, {"add": "Letters"}),
    **dict.fromkeys(["class", "cells"], _VERDICTS),
}

Check = Callable[[Term], object]


class GrammarCheck:
    """A fact may name only the classes, changes and sets of cells that others define."""

    def __init__(self, program: Program, vocabulary: Vocabulary) -> None:
        self._program, self._vocabulary = program, vocabulary
        self._letter_classes = {"end", *(row[1] for row in program.rows("letter_class"))}
        self._classes = classes = self._named("inflection_class")
        self._changes = self._named("stem_change") | self._in_rules("class")
        places = [block.arguments[0] for block in STEM_BLOCKS]
        self._checks: dict[str, Check] = {
            **dict.fromkeys([*_WORDS, "Lemma", "Old", "New"], vocabulary.letters),
            **dict.fromkeys(["Included", "Excepted"], self._each("Features", "[['PRS','SG']]")),
            "Features": vocabulary.features,
            "Tag": vocabulary.tag,
            "Letter": lambda letter: vocabulary.letters((letter,)),
            "Pattern": partial(vocabulary.letters, has_variables=True),
            "Triggers": self._triggers,
            "Forms": self._each("Letters", "[[o,x,e,n]]"),
            "Class": _one_of(classes, "class"),
            "Classes": self._each("Class", "[hablar]"),
            "Parent": _one_of({NO_PARENT, *classes}, "class"),
            "Change": _one_of(self._changes, "change"),
            "CellSet": _one_of(self._named("cell_set") | self._in_rules("cells"), "set of cells"),
            "Place": _one_of(places, "place for a change"),
            "Neighbour": self._letter_set,
            "Shape": self._each("Neighbour", "[vowel,consonant]"),
            "Number": _number,
            "Condition": self._shaped(_CONDITIONS, "condition"),
            "Conditions": self._each("Condition", "[stem_ends([l,f])]"),
            "Context": self._shaped(_WHERE, "context"),
            "Where": self._each("Context", "[before(vowel)]"),
            "What": self._shaped(_CHANGES, "kind of change"),
            "Edit": self._shaped(_ACTIONS["stem"], "kind of change"),
            "YesOrNo": self._shaped(_VERDICTS, "verdict"),
            "Slot": self._shaped(_SLOTS, "slot"),
            "Block": self._shaped(_BLOCKS, "block"),
            "Particle": self._shaped(_PARTICLES, "particle"),
            "Kind": self._shaped(_KINDS, "kind of particle"),
            "LemmaOrEnding": self._key,
            "ClassAndChanges": self._entry,
            "Marks": self._marks,
        }

    def check(self, name: str, fact: Statement) -> None:
        """Raises `Slip`."""
        self._arguments(SIGNATURES[name], fact.arguments)
        if name == "grammar_rule":
            block, *_, action = fact.arguments
            self._shaped(_ACTIONS[kind_of(block)], f"action of {kind_of(block)}")(action)

    def _arguments(self, signature: str, arguments: tuple[Term, ...]) -> None:
        for kind, argument in zip(signature.split(", "), arguments, strict=False):
            if kind in self._checks:
                self._checks[kind](argument)

    def _named(self, predicate: str) -> set[Term]:
        return {row[0] for row in self._program.rows(predicate)}

    def _in_rules(self, kind: str) -> set[Term]:
        """Format 2 defines a name by its block, and a class also by asking for it."""
        terms = list(self._named("grammar_rule"))
        for _, _, conditions, _ in self._program.rows("grammar_rule") if kind == "class" else ():
            terms += conditions if isinstance(conditions, tuple) else ()
        return {
            x
            for term in terms
            if isinstance(term, Literal) and term.name == kind
            for x in term.arguments
        }

    def _each(self, kind: str, example: str) -> Check:
        return lambda term: [self._checks[kind](item) for item in listed(term, example)]

    def _shaped(self, shapes: dict[str, str], kind: str) -> Check:
        """A term must be one of these, with its arguments."""
        written = {name: f"{name}({x})" if x else name for name, x in shapes.items()}

        def check(term: Term) -> None:
            name, arguments = kind_of(term), term.arguments if isinstance(term, Literal) else ()
            if name not in shapes:
                cure = hint(name, shapes) or f"; choose from {', '.join(written.values())}"
                raise Slip(f"{write(term)} is no {kind}{cure}")
            if len(arguments) != len(shapes[name].split()):
                raise Slip(f"{write(term)} has the wrong arguments; write {written[name]}")
            self._arguments(shapes[name], arguments)

        return check

    def _letter_set(self, term: Term) -> None:
        if isinstance(term, tuple):
            self._vocabulary.letters(term)
        elif term not in ("vowel", "consonant") and not self._program.unread:
            among(term, self._letter_classes, "class of letters")

    def _triggers(self, term: Term) -> None:
        self._vocabulary.letters(tuple(x for x in listed(term, "[e,i]") if x != "otherwise"))

    def _key(self, term: Term) -> None:
        if isinstance(term, Literal):
            self._shaped({"ending": "Letters"}, "lemma or ending")(term)
        else:
            self._vocabulary.letters(term)

    def _entry(self, term: Term) -> None:
        for item in listed(term, "[class(hablar),'o>ue']"):
            if isinstance(item, Literal):
                self._shaped({"class": "Class", "not": "Change"}, "part of an entry")(item)
            elif item in self._classes and item not in self._changes:
                raise Slip(f"an entry names a class as class({write(item)})")
            else:
                among(item, self._changes, "change" if self._classes else "class")

    def _marks(self, term: Term) -> None:
        for mark in listed(term, "['N','PL']"):
            if isinstance(mark, Literal):
                self._shaped({"cells": "CellSet"}, "feature")(mark)
            else:
                self._vocabulary.features((mark,))


def _one_of(known: Collection[Term], kind: str) -> Check:
    return partial(among, known=known, kind=kind)


def _number(term: Term) -> None:
    if not isinstance(term, int):
        raise Slip(f"{write(term)} is no number; write it without quotes, like 2")
