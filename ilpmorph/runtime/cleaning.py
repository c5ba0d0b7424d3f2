"""Reading a question's word as the training data was read (prolog/model/questions.pl)."""

import re
from collections.abc import Callable, Iterable

from ilpmorph.runtime.letters import any_of
from ilpmorph.runtime.program import Program, items, text_of
from ilpmorph.runtime.tags import Tags, kinds_of_tag
from ilpmorph.words.invisible import visible


class Cleaner:
    """A word of none but the `plain` letters needs no cleaning."""

    def __init__(self, program: Program, tags: Tags) -> None:
        self._tags = tags
        self.plain = "".join(text_of(letters) for (letters,) in program.rows("ilp_alphabet"))
        capitals, small = map(text_of, next(program.rows("ilp_capitals"), ("", "")))
        self._to_small = dict(reversed([*zip(map(ord, capitals), small, strict=False)]))
        self._small_letters = frozenset(small)
        self.variants = [(text_of(a), text_of(b)) for a, b in program.rows("ilp_variant")]
        usual = list(program.rows("ilp_usual_case", str, str))[::-1]
        self._usual = {kind: (case, {*map(text_of, items(its))}) for kind, case, its in usual}
        self._cases: dict[str, tuple[str, set[str]]] = {}

    def cleaned(self, typed: str) -> str:
        """Without what is invisible, and with each letter as training wrote it."""
        if not (word := typed if typed.isprintable() else visible(typed)):
            return typed
        word = word.strip(" ")
        for variant, meant in [pair for pair in self.variants if pair[0] in word]:
            word = word.replace(variant, meant)
        return word

    def small(self, word: str) -> str:
        """By the model's own capitals, which need not be Unicode's."""
        return word.translate(self._to_small)

    def keeper(self, with_capital: bool) -> Callable[[str], object]:
        """A quick test that a word needs no cleaning: it has plain letters, and spaces between
        them. `with_capital` allows a first letter that is one."""
        plain, inner, capitals = any_of(self.plain), f"{self.plain} ", [*map(chr, self._to_small)]
        if any({*inner, *capitals}.issuperset(variant) for variant, _ in self.variants):
            return re.compile(f"{plain}++").fullmatch
        name = f"|{any_of(capitals)}{any_of(inner)}*+(?<={any_of(self._small_letters)})"
        return re.compile(f"{plain}{any_of(inner)}*+(?<! ){name * with_capital}").fullmatch

    def capitalised(self, lemmas: Iterable[str]) -> set[str]:
        """The small ones among these lemmas, as they would begin a sentence."""
        capitals: dict[str, list[str]] = {}
        for code, letter in self._to_small.items():
            capitals.setdefault(letter, []).append(chr(code))
        return {first + lemma[1:] for lemma in lemmas for first in capitals.get(lemma[:1], ())}

    def tagged(
        self,
        written: str,
        tag: str,
        direction: str,
        lemma_of: Callable[[str], str | None],
        knows: Callable[[str], bool],
    ) -> str:
        """Capitals may be the word's or the text's. The first spelling with a known lemma wins,
        and failing that the one that is usual for the tag."""
        case, capitalised = self._case_of(tag)
        if capitalised and lemma_of(written) in capitalised:
            return written
        spellings = self._spellings(case, written)
        known = (word for word in spellings if (lemma := lemma_of(word)) and knows(lemma))
        return next(known, None) or self._likeliest(direction, case, written)

    def untagged(self, typed: str, is_known: Callable[[str], bool]) -> str:
        """The same for a word without a tag."""
        written = self.cleaned(typed)
        if self.small(written) == written:
            return written
        known = filter(is_known, self._spellings("mixed", written))
        return next(known, None) or self._likeliest("syn", "small", written)

    def _case_of(self, text: str) -> tuple[str, set[str]]:
        """Whether a tag's words are small, mixed or names, and the few that are not small."""
        if text not in self._cases:
            tag = self._tags.read(text)
            named = self._tags.named.get(tag)
            kinds = kinds_of_tag(named.tags[0] if named and named.tags else tag)
            self._cases[text] = next(filter(None, map(self._usual.get, kinds)), ("name", set()))
        return self._cases[text]

    def _spellings(self, case: str, written: str) -> dict[str, None]:
        small, title = self.small(written), self._title(written)
        orders = {"small": (small, written, title), "mixed": (written, title, small)}
        return dict.fromkeys(orders.get(case, (written, title)))

    def _likeliest(self, direction: str, case: str, written: str) -> str:
        """A form loses a first capital that its tag does not explain, but `iPadu`, `DVD-plaat` and
        `C-täht` keep theirs. A lemma is meant as written, unless all of it is in capitals. Those
        are acronyms if they are short, or have a digit."""
        if not self._small_letters.isdisjoint(written):
            rest = written[1:]
            is_title = rest[:1] in self._small_letters and self.small(rest) == rest
            is_idle = is_title and (direction, case) == ("ana", "small")
            return self.small(written) if is_idle else written
        if re.search("[0-9]", written):
            return written
        if case != "name" and len(written) > (4 if direction == "ana" else 3):
            return self.small(written)
        return self._title(written) if direction == "ana" and len(written) > 4 else written

    def _title(self, word: str) -> str:
        return word[:1] + self.small(word[1:]) if self._small_letters.isdisjoint(word) else word
