"""What a grammar's lexicon says of lemmas (prolog/grammar/entries.pl)."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ilpmorph.rules.grammar import CHANGE, ENTRY, IRREGULAR, membership
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.actions import changing
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, atoms, blaming, items
from ilpmorph.runtime.source import Compiler
from ilpmorph.runtime.tags import Tags

Verdicts = dict[Term, bool]
"""For each class that an entry names, whether the lemma is in it."""
EndingTrie = dict[str, Any]
"""From a letter to the next node, last letter first. Under "" are the verdicts that hold there."""


class Listing(NamedTuple):
    """A lexicon_entry/3. Its letters are a lemma, or the ending of many."""

    letters: str
    is_ending: bool
    features: frozenset[str]
    verdicts: Verdicts


class Lexicon:
    """The entries, irregular changes and irregular forms, by their letters."""

    def __init__(self, program: Program, alphabet: Alphabet, tags: Tags, compiler: Compiler):
        self.entries: list[Listing] = []
        self.changes: dict[str, list[tuple[frozenset[Term], Callable[[str], str]]]] = {}
        self.irregular: dict[tuple[str, ...], dict[str, list[str]]] = {}
        for (key, features, classes), _, source in program.facts(ENTRY):
            with blaming(source.line):
                is_ending = isinstance(key, Literal) and (key.name, key.arity) == ("ending", 1)
                letters = alphabet.string(key.arguments[0] if is_ending else key)  # type: ignore[union-attr]
                verdicts = dict(map(membership, items(classes)[::-1]))
                asked = frozenset(atoms(features))
                self.entries.append(Listing(letters, is_ending, asked, verdicts))
        for (lemma, marks, change), _, source in program.facts(CHANGE):
            with blaming(source.line):
                mend = _late(compiler, *changing(change, "form", alphabet))
                its = self.changes.setdefault(alphabet.string(lemma), [])
                its.append((frozenset(items(marks)), mend))
        for (lemma, tag, forms), _, source in program.facts(IRREGULAR):
            with blaming(source.line):
                cell = self.irregular.setdefault(tags.features(*atoms((tag,))), {})
                cell.setdefault(alphabet.string(lemma), [*map(alphabet.string, items(forms))])
        self.lemmas = {*self.changes, *(x for x, is_ending, _, _ in self.entries if not is_ending)}
        said = (its.items() for _, is_ending, _, its in self.entries if is_ending)
        self.classes_of_endings = {Literal("class", x) for its in said for x, is_in in its if is_in}
        self._asked = {features for _, _, features, _ in self.entries}
        self._tables: dict[frozenset[frozenset[str]], tuple[dict[str, Verdicts], EndingTrie]] = {}

    def verdicts(self, cell: frozenset[str]) -> tuple[dict[str, Verdicts], EndingTrie]:
        """For a cell with these plain features, the lemmas' own entries and those for endings."""
        key = frozenset(asked for asked in self._asked if asked <= cell)
        if key not in self._tables:
            fitting = [entry for entry in reversed(self.entries) if entry.features in key]
            own = {lemma: its for lemma, is_ending, _, its in fitting if not is_ending}
            endings = {letters: its for letters, is_ending, _, its in fitting if is_ending}
            self._tables[key] = own, _ending_trie(endings)
        return self._tables[key]


def _late(compiler: Compiler, test: str, changed: str) -> Callable[[str], str]:
    """A change that leaves nothing is not made. Few are ever needed, so each is compiled then."""
    body = [f"return {test or True} and {changed} or form"]
    return lambda form: compiler.function("form", body)(form)


def _ending_trie(endings: dict[str, Verdicts]) -> EndingTrie:
    root: EndingTrie = {"": {}}
    for ending in sorted(filter(None, endings), key=len):
        node = root
        for letter in reversed(ending):
            node = node.setdefault(letter, {"": node[""]})
        node[""] = node[""] | endings[ending]
    return root
