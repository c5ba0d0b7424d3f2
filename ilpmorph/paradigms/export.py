"""The grammar and its lexicon as a Prolog program."""

from collections.abc import Iterator

from ilpmorph.paradigms.evidence import Evidence
from ilpmorph.rules.library import library
from ilpmorph.rules.terms import Literal, write

FORMAT_VERSION = 1
_EXAMPLES = 4


def grammar_program(evidence: Evidence) -> str:
    """The text of a program that needs no other file."""
    header = f"% ilpmorph paradigm grammar, format {FORMAT_VERSION}\n:- encoding(utf8).\n"
    return header + library("paradigms/grammar") + "\n".join(_facts(evidence)) + "\n"


def _facts(evidence: Evidence) -> Iterator[str]:
    lemmas: list[list[str]] = [[] for _ in evidence.grammar.paradigms]
    for entry in evidence.entries:
        lemmas[entry.paradigm].append(evidence.grammar.lemma(entry))
    for paradigm, its_lemmas in zip(evidence.grammar.paradigms, lemmas, strict=True):
        examples = ", ".join(its_lemmas[:: 1 + len(its_lemmas) // _EXAMPLES])
        yield f"\n% Like {paradigm.name} ({len(its_lemmas):,} in the lexicon): {examples}"
        yield _fact("paradigm", paradigm.name, paradigm.pos, *paradigm.lemma)
        yield from (_fact("cell", paradigm.name, tag, *affix) for tag, affix in paradigm.cells)
    yield "\n% The lexicon."
    names = (paradigm.name for paradigm in evidence.grammar.paradigms)
    entries = ((lemma, name) for name, each in zip(names, lemmas, strict=True) for lemma in each)
    yield from (_fact("entry", *entry) for entry in sorted(entries))


def _fact(name: str, *arguments: str) -> str:
    return write(Literal(name, *arguments)) + "."
