"""Spelling out letters like `{a,e}` (harmonise/2 in prolog/letters.pl)."""

from ilpmorph.rules.grammar import SOUND
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, atoms, blaming, text_of


class Harmony:
    """`code` is an expression for a word whose only symbols are in its `suffix`."""

    def __init__(self, program: Program, alphabet: Alphabet) -> None:
        self.by_trigger: dict[str, dict[str, str]] = {}
        """For each symbol, its spelling after each trigger, and under "" after none."""
        self.spellings: dict[str, set[str]] = {}
        for (symbol, letter, triggers), _, source in program.facts(SOUND):
            with blaming(source.line):
                code, spelled = map(alphabet.code, atoms((symbol, letter)))
                self.spellings.setdefault(code, set()).add(spelled)
                for trigger in atoms(triggers):
                    key = "" if trigger == "otherwise" else alphabet.code(trigger)
                    self.by_trigger.setdefault(code, {}).setdefault(key, spelled)
        self._triggers = list(dict.fromkeys(frozenset(its) for its in self.by_trigger.values()))
        self.suffixes: dict[tuple[str, ...], str] = {}
        """Each suffix as spelled after the nearest trigger of each kind."""
        letters = {
            x for (its,) in program.rows("ilp_alphabet") for x in alphabet.letters(text_of(its))
        }
        others = ("".join(sorted({" ", *letters} - its)) for its in self._triggers)
        nearest = "".join(f"(prefix + changed).rstrip({its!r})[-1:], " for its in others)
        known = f"harmony.suffixes.get(key := ({nearest}suffix))"
        self.code = f"(prefix + changed + ({known} or harmony.suffix(prefix + changed, key)))"

    def suffix(self, before: str, key: tuple[str, ...]) -> str:
        """Spell the suffix that ends the key. A letter from outside the alphabet may have hidden
        a trigger, and then the key says too little for the spelling to be kept."""
        spelled = self.spelled(before, key[-1])[len(before) :]
        if all(x in its or not x for x, its in zip(key, self._triggers, strict=False)):
            self.suffixes[key] = spelled
        return spelled

    def spelled(self, before: str, letters: str) -> str:
        """`before`, which has no symbols, and then `letters` spelled out."""
        by_trigger = self.by_trigger
        for letter in letters:
            if letter in by_trigger:
                spellings = by_trigger[letter]
                for trigger in reversed(before):
                    if trigger in spellings:
                        letter = spellings[trigger]
                        break
                else:
                    letter = spellings.get("", letter)
            before += letter
        return before
