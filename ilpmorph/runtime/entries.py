"""What a grammar's lexicon says of lemmas (prolog/grammar/entries.pl)."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ilpmorph.rules.grammar import CHANGE, ENTRY, IRREGULAR, is_class, membership
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.actions import changing
from ilpmorph.runtime.by_ending import ByEnding
from ilpmorph.runtime.letters import Alphabet
from ilpmorph.runtime.program import Program, atoms, blaming, items
from ilpmorph.runtime.source import Compiler
from ilpmorph.runtime.tags import Tags

Verdicts = dict[Term, bool]
"""For each change, or class of format 2, that an entry names, whether the lemma has it."""
EndingTrie = dict[str, Any]
"""From a letter to the next node, last letter first. Under "" are the verdicts that hold there."""


class Listing(NamedTuple):
    """A lexicon_entry/3. Its letters are a lemma, or the ending of many. `inflections` are the
    inflection classes that it names."""

    letters: str
    is_ending: bool
    features: frozenset[str]
    verdicts: Verdicts
    inflections: tuple[Term, ...]


class Entries(NamedTuple):
    """Those for one cell: the lemmas' own, and those for endings, with their verdicts in a trie.
    `classes` has the inflection classes of the endings that name any."""

    own: dict[str, Listing]
    endings: EndingTrie
    classes: ByEnding[tuple[Term, ...]]


class Lexicon:
    """The entries, irregular changes and irregular forms, by their letters."""

    def __init__(self, program: Program, alphabet: Alphabet, tags: Tags, compiler: Compiler):
        self.entries: list[Listing] = []
        self.changes: dict[str, list[tuple[frozenset[Term], Callable[[str], str]]]] = {}
        self.irregular: dict[tuple[str, ...], dict[str, list[str]]] = {}
        for (key, features, classes), _, source in program.facts(ENTRY):
            with blaming(source.line):
                asked = frozenset(atoms(features))
                self.entries.append(Listing(*key_of(key, alphabet), asked, *_said(items(classes))))
        for (lemma, marks, change), _, source in program.facts(CHANGE):
            with blaming(source.line):
                mend = _late(compiler, *changing(change, "form", alphabet))
                its = self.changes.setdefault(alphabet.string(lemma), [])
                its.append((frozenset(items(marks)), mend))
        for (lemma, tag, forms), _, source in program.facts(IRREGULAR):
            with blaming(source.line):
                cell = self.irregular.setdefault(tags.features(*atoms((tag,))), {})
                cell.setdefault(alphabet.string(lemma), [*map(alphabet.string, items(forms))])
        said = (entry.verdicts.items() for entry in self.entries if entry.is_ending)
        self.classes_of_endings = {Literal("class", x) for its in said for x, is_in in its if is_in}
        self._asked = {entry.features for entry in self.entries}
        self._tables: dict[frozenset[frozenset[str]], Entries] = {}

    def entries_for(self, cell: frozenset[str]) -> Entries:
        """Of a lemma's or an ending's entries, the first counts that has these plain features."""
        key = frozenset(asked for asked in self._asked if asked <= cell)
        if key not in self._tables:
            fitting = [entry for entry in reversed(self.entries) if entry.features in key]
            own = {entry.letters: entry for entry in fitting if not entry.is_ending}
            endings = {x.letters: x for x in fitting if x.is_ending and x.letters}
            classes = ByEnding(
                (x.letters, x.inflections) for x in endings.values() if x.inflections
            )
            self._tables[key] = Entries(own, _ending_trie(endings), classes)
        return self._tables[key]


def key_of(key: Term, alphabet: Alphabet) -> tuple[str, bool]:
    """The letters of a lemma, or of `ending(Letters)`, and whether it is the latter."""
    match key:
        case Literal("ending", (letters,)):
            return alphabet.string(letters), True
    return alphabet.string(key), False


def _said(listed: tuple[Term, ...]) -> tuple[Verdicts, tuple[Term, ...]]:
    classes = [x for x in listed if isinstance(x, Literal) and is_class(x)]
    verdicts = dict(membership(x) for x in reversed(listed) if x not in classes)
    return verdicts, tuple(name for x in classes for name in x.arguments)


def _late(compiler: Compiler, test: str, changed: str) -> Callable[[str], str]:
    """A change that leaves nothing is not made. Few are ever needed, so each is compiled then."""
    body = [f"return {test or True} and {changed} or form"]
    return lambda form: compiler.function("form", body)(form)


def _ending_trie(endings: dict[str, Listing]) -> EndingTrie:
    root: EndingTrie = {"": {}}
    for ending in sorted(endings, key=len):
        node = root
        for letter in reversed(ending):
            node = node.setdefault(letter, {"": node[""]})
        node[""] = node[""] | endings[ending].verdicts
    return root
