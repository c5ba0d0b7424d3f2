"""Fact files: `syn_n0mpn([č,l,a,n,e,k],[č,l,a,n,k,i]).` They are parsed, never executed.

What the facts cannot say is kept in comments, which any Prolog ignores: the format version,
the tags behind a concept's name, and how often each example was seen.
"""

import re
from collections.abc import Iterator, Mapping, Sequence

from ilpmorph.corpus.source import Source
from ilpmorph.corpus.triple import Triple, clean
from ilpmorph.rules.reader import ClauseText, clause_texts, parse_term
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, Term, write
from ilpmorph.tags.msd import tag_of_name

FORMAT_VERSION = 1
FACT_LINE = re.compile(r"^\s*'?(syn|ana)_\w+'?\(\s*\[", re.MULTILINE)
_HEADER = re.compile(r"% ilpmorph facts, format (\d+)(.*)")
_TAG = re.compile(r"^% tag: (.+)$", re.MULTILINE)
_COUNT = re.compile(r"^% count: (\d+)$", re.MULTILINE)


def fact_lines(concepts: Mapping[str, Sequence[Triple]], spelling: Spelling) -> Iterator[str]:
    """A fact file for the distinct triples of each concept, which come most frequent first."""
    yield " ".join([f"% ilpmorph facts, format {FORMAT_VERSION}", *spelling.options()])
    if not spelling.entities:
        yield ":- encoding(utf8)."
    for name, triples in concepts.items():
        for direction in ("syn", "ana"):
            yield from _concept_lines(f"{direction}_{name}", triples, spelling)


def _concept_lines(predicate: str, triples: Sequence[Triple], spelling: Spelling) -> Iterator[str]:
    tag, count = "", 1
    yield ""
    for triple in sorted(triples, key=lambda triple: triple.tag):
        if triple.tag != tag:
            tag, count = triple.tag, 1
            yield f"% tag: {spelling.in_comment(tag)}"
        if triple.count != count:
            count = triple.count
            yield f"% count: {count}"
        words = [spelling.letters(triple.lemma), spelling.letters(triple.form)]
        yield (
            write(Literal(predicate, *(words if predicate.startswith("syn") else words[::-1])))
            + "."
        )


def read_facts(source: Source) -> Iterator[Triple]:
    """The examples that `syn_` and `ana_` facts state. Any other clause is a bad line."""
    spelling = _spelling(source)
    tag_of: dict[str, str] = {}
    count = 1
    # A pair is usually stated once in each direction, and counts once.
    unmatched: set[tuple[str, str, str, str]] = set()
    for clause in clause_texts(source.lines()):
        if re.match(r":-\s*(encoding|discontiguous|dynamic)\b", clause.text):
            continue
        try:
            direction, concept, lemma, form = _fact(clause, spelling)
        except ValueError as problem:
            source.bad(clause.line, problem)
            continue
        if named := _TAG.search(clause.comment):
            tag_of[concept], count = spelling.from_comment(named[1]), 1
        if counted := _COUNT.search(clause.comment):
            count = int(counted[1])
        tag = tag_of.get(concept) or tag_of_name(concept)
        twin = ("ana" if direction == "syn" else "syn", tag, lemma, form)
        if twin in unmatched:
            unmatched.remove(twin)
        else:
            unmatched.add((direction, tag, lemma, form))
            yield Triple(form, lemma, tag, count)


def _spelling(source: Source) -> Spelling:
    header = _HEADER.search(source.head)
    if header and int(header[1]) > FORMAT_VERSION:
        raise source.error(1, f"facts of format {header[1]} need a newer ilpmorph")
    if header:
        return Spelling(entities="entities" in header[2], phonemes="phonemes" in header[2])
    return Spelling(entities=True)


def _fact(clause: ClauseText, spelling: Spelling) -> tuple[str, str, str, str]:
    """The direction, concept, lemma and form that a fact states."""
    term = parse_term(clause.text)
    if not (isinstance(term, Literal) and re.match("(syn|ana)_.", term.name) and term.arity == 2):
        raise ValueError("expected a fact such as syn_n0fsg([m,i,z,a],[m,i,z,e]).")
    direction, _, concept = term.name.partition("_")
    first, second = (_word(argument, spelling) for argument in term.arguments)
    lemma, form = (first, second) if direction == "syn" else (second, first)
    return direction, concept, lemma, form


def _word(letters: Term, spelling: Spelling) -> str:
    if not isinstance(letters, tuple) or not all(isinstance(x, str | int) for x in letters):
        raise ValueError("each argument must be a list of letters; quote capitals, as in ['A',n,a]")
    return clean(spelling.word(tuple(map(str, letters))))
