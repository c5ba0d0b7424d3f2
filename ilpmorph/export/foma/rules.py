"""A grammar's conditions and actions in the terms that frame.foma defines."""

from collections.abc import Sequence
from itertools import product

from ilpmorph.export.foma.inflection import class_symbol
from ilpmorph.export.foma.notation import NOTHING, Notation, any_of, symbol
from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.terms import Literal, Term, Var, write
from ilpmorph.runtime.program import Unsupported

_LIKE = {"ends_like": "StemEnds", "begins_like": "StemBegins", "stem_like": "StemIs"}
_ENDS = {"lemma_ends": "LemmaEnds", "stem_ends": "StemEnds", "stem_begins": "StemBegins"}
_BESIDE = {"suffix": "SuffixAfter", "prefix": "PrefixBefore", "stem": "ChangeBefore"}
_AFFIXING = {"suffix": "Suffix", "postposed": "Suffix", "prefix": "Prefix", "ending": "Drop"}
_MAX_COPIES = 5000


def kind_symbol(kind: Term) -> str:
    """The mark of a kind of particle."""
    return symbol(f"^{write(kind)}")


class RuleNotation:
    """`letters` are those that a change may copy. The classes that rules name are collected."""

    def __init__(self, notation: Notation, letters: str) -> None:
        self._notation, self._letters = notation, letters
        self.letter_classes: dict[str, None] = {}
        self.classes: dict[Term, None] = {}

    def condition(self, condition: Term, block: Term) -> str:
        """The words that meet a condition."""
        match condition:
            case Literal("class", (name,)):
                self.classes[name] = None
                return self._notation.name("Listed" if kind_of(block) == "class" else "Like", name)
            case Literal("in_class", (tuple(names),)):
                return f"InClass({any_of(map(class_symbol, names))})"
            case Literal("particle", (kind,)):
                return f"Particle({kind_symbol(kind)})"
            case Literal(name, (letters,)) if name in _ENDS:
                return f"{_ENDS[name]}({self._string(letters)})"
            case Literal(name, (tuple(kinds),)) if name in _LIKE:
                return f"{_LIKE[name]}({' '.join(map(self._letter, kinds)) or 0})"
            case Literal("last_letter", (letters,)):
                return f"StemEnds({self._letter(letters)})"
            case Literal("first_letter", (letters,)):
                return f"StemBegins({self._letter(letters)})"
            case Literal("last_vowel", (letters,)):
                vowel = self._letter("vowel")
                return f"StemEnds([{self._letter(letters)} & {vowel}] [Letter - {vowel}]*)"
            case Literal("syllables", (int(count),)):
                vowel = self._letter("vowel")
                runs = f"{vowel}+ [[Letter - {vowel}]+ {vowel}+] " if count else ""
                runs = runs.replace("+] ", f"+]^{count - 1} ") if count > 1 else runs.split("[")[0]
                return f"StemIs([Letter - {vowel}]* {runs}[Letter - {vowel}]*)"
            case Literal("after" | "before", ("end",)) if kind_of(block) != "stem":
                return "Word" if kind_of(block) == "class" else NOTHING
            case Literal("after" | "before", (letters,)):
                beside = '"^End"' if letters == "end" else self._letter(letters)
                return (
                    f"{_BESIDE[kind_of(block)]}({beside})" if kind_of(block) in _BESIDE else NOTHING
                )
        raise Unsupported(f"it has the condition {write(condition)}")

    def action(self, action: Term, block: Term) -> str:
        """What a rule does to any word that it fits."""
        match action:
            case "keep":
                return "Word"
            case Literal("add" | "drop", (letters,)):
                return f"{_AFFIXING[kind_of(block)]}({self._string(letters)})"
            case Literal("first" | "last" as where, (old, new)):
                return f"{where.title()}({self._string(old)}, {self._string(new)})"
            case Literal("start" | "end" as where, (tuple(old), tuple(new))):
                return f"At{where.title()}({self._change(old, new) or 0})"
        raise Unsupported(f"it has the action {write(action)}")

    def _change(self, old: Sequence[Term], new: Sequence[Term]) -> str:
        """A transducer has no memory. A letter that is copied or moved is spelled out as each
        letter of the alphabet in turn."""
        copied = [x for x in dict.fromkeys(old) if max(old.count(x), new.count(x)) > 1]
        copied = [x for x in copied if isinstance(x, Var) and x.name != "_"]
        kept = [x for x in new if isinstance(x, Var) and x not in copied]
        places = [old.index(x) for x in kept]
        copied += [x for n, x in enumerate(kept) if places[n] < max(places[: n + 1])]
        if len(self._letters) ** len(copied) > _MAX_COPIES:
            raise Unsupported("it copies more letters than a transducer can remember")
        spellings = product(self._notation.alphabet.names(self._letters), repeat=len(copied))
        bindings = (dict[Term, Term](zip(copied, its, strict=True)) for its in spellings)
        return any_of(
            self._aligned([its.get(x, x) for x in old], [its.get(x, x) for x in new])
            for its in bindings
        )

    def _aligned(self, old: list[Term], new: list[Term]) -> str:
        """The variables that are left stay as they are, and the letters between them change."""
        kept = next((x for x in new if isinstance(x, Var)), None)
        if kept is None:
            before = (self._string((x,)) if isinstance(x, str) else "Sound" for x in old)
            lost = f"[{' '.join(before)}]" if Var in map(type, old) else self._string(tuple(old))
            return f"[{lost} .x. {self._string(tuple(new))}]" if old or new else ""
        first, second = old.index(kept), new.index(kept)
        front = self._aligned(old[:first], new[:second])
        return f"{front} Sound {self._aligned(old[first + 1 :], new[second + 1 :])}".strip()

    def _string(self, letters: Term) -> str:
        return self._notation.string(self._notation.alphabet.string(letters))

    def _letter(self, kind: Term) -> str:
        if isinstance(kind, str):
            self.letter_classes[kind] = None
            return self._notation.name("Any", kind)
        return self._notation.one_of(self._notation.alphabet.string(kind))
