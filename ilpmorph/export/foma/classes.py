"""Which words are in a class: the lexicon says, or the longest listed ending, or else a guess."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ilpmorph.export.foma.notation import NOTHING, Notation, definition, symbol
from ilpmorph.export.foma.tags import TagSets
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.runtime.grammar_rules import GrammarRules

_LEMMA_OF = """

### Classes

# The lemma of a word, and the words whose entry in the lexicon has a mark.
define LemmaOf [Letter* "^Pre":0 [Sound:0]* "^Front":0 Letter* "^Stem":0 Letter* "^Drop":0 Letter*
    "^Suf":0 [Sound:0]* "^End":0 Letter* [[Class Kind] .x. 0] Tag].r;
define Marked(X) [LemmaOf .o. [Lexicon .o. $[X]].u.r].u;
"""


def class_mark(name: Term, is_in: bool = True) -> str:
    """How an entry of the lexicon gives its lemma a class or a change, or keeps it out."""
    if isinstance(name, Literal):
        return f"^Class:{name.arguments[0]}:Listed"
    return f"^{'Like' if is_in else 'Unlike'}:{name}"


def class_definitions(
    tag_sets: TagSets,
    grammar: GrammarRules,
    notation: Notation,
    names: Iterable[Term],
    guesses: dict[Term, str],
) -> str:
    """Each later line of a definition overrules the earlier ones."""
    listed, guessed = [], []
    for name in names:
        said = "".join(_by_ending(tag_sets, grammar, notation, name))
        marked = ((sign, symbol(class_mark(name, sign == "|"))) for sign in "-|")
        said += "".join(f"\n    {sign} Marked({mark})" for sign, mark in marked)
        if any(notation.name("Listed", name) in guess for guess in guesses.values()):
            listed.append(definition(notation.name("Listed", name), f"[{NOTHING}{said}]"))
        if name in guesses:
            guessed.append(definition(notation.name("Like", name), f"[{guesses[name]}{said}]"))
    return _LEMMA_OF + "".join(listed + guessed)


def _by_ending(
    tag_sets: TagSets, grammar: GrammarRules, notation: Notation, name: Term
) -> Iterator[str]:
    """An ending comes after the shorter ones that it overrules."""
    verdicts: defaultdict[str, dict[str, bool]] = defaultdict(dict)
    entries = [its for its in grammar.lexicon.entries if its.is_ending and its.letters]
    for entry in (its for its in entries if name in its.verdicts):
        earlier = [
            x.features for x in entries[: entries.index(entry)] if x.letters == entry.letters
        ]
        for tag, cell in tag_sets.cells.items():
            if entry.features <= cell and not any(its <= cell for its in earlier):
                verdicts[entry.letters][tag] = entry.verdicts[name]
    groups: defaultdict[tuple[int, bool, tuple[str, ...]], list[str]] = defaultdict(list)
    for ending, by_tag in verdicts.items():
        depth = sum(ending[start:] in verdicts for start in range(1, len(ending)))
        for is_in in set(by_tag.values()):
            groups[depth, is_in, tuple(t for t in by_tag if by_tag[t] == is_in)].append(ending)
    for (_, is_in, tags), endings in sorted(groups.items()):
        sign = "|" if is_in else "-"
        yield f"\n    {sign} [For({tag_sets.of(tags)}) & LemmaEnds({notation.one_of(endings)})]"
