"""Ruling out a rule by a word's last letters. This changes no answer, and saves most of the work:
of the eighty rules for a Slovene adjective, a handful can apply to one in -v."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from ilpmorph.rules.grammar import kind_of
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.blocks import Blocks, Choice
from ilpmorph.runtime.conditions import letters_meant
from ilpmorph.runtime.entries import Listing
from ilpmorph.runtime.letters import Alphabet


class Sieve:
    """`base` and `stem` are the last letters of each, as far as they are known. The word has
    no entry of its own in the lexicon."""

    def __init__(self, alphabet: Alphabet, entries: Iterable[Listing]) -> None:
        self._alphabet = alphabet
        self._needs: dict[Choice, list[tuple[str, Any]]] = {}
        self._tails: dict[Term, set[str]] = {}
        for entry in (entry for entry in entries if entry.is_ending):
            for name in filter(entry.verdicts.get, entry.verdicts):
                self._tails.setdefault(name, set()).add(entry.letters)
        self._may_be_listed = cache(self._is_like_an_entry)

    def may_hold(self, choice: Choice, blocks: Blocks, base: str, stem: str) -> bool:
        """False only if the rule's conditions hold of no such word."""
        if choice not in self._needs:
            self._needs[choice] = list(map(self._need, choice.conditions))
        for subject, need in self._needs[choice]:
            if subject == "class":
                if not self._may_be_in(need, blocks, base, stem):
                    return False
            else:
                for letter, allowed in zip(
                    reversed(base if subject == "base" else stem), need, strict=False
                ):
                    if letter not in allowed:
                        return False
        return True

    def _may_be_in(self, block: Literal, blocks: Blocks, base: str, stem: str) -> bool:
        guesses = (its for its in blocks.get(block, ()) if its.action == "yes")
        is_listed = self._may_be_listed(block.arguments[0], base)
        return is_listed or any(self.may_hold(its, {}, base, stem) for its in guesses)

    def _is_like_an_entry(self, name: Term, base: str) -> bool:
        return any(base.endswith(its) or its.endswith(base) for its in self._tails.get(name, ()))

    def _need(self, condition: Term) -> tuple[str, Any]:
        """What a condition is about, and the letters that it allows in each place from the end."""
        places: Sequence[Term] = ()
        match condition:
            case Literal("class"):
                return "class", condition
            case Literal("lemma_ends" | "stem_ends", (tuple(letters),)):
                places = [(letter,) for letter in letters]
            case Literal("ends_like" | "stem_like", (tuple(kinds),)):
                places = kinds
            case Literal("last_letter", (kind,)) if kind != "end":
                places = [kind]
        subject = "base" if kind_of(condition) == "lemma_ends" else "stem"
        return subject, [letters_meant(kind, self._alphabet) for kind in places[::-1]]
