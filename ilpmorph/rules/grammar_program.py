"""Writing a model whose rules are a grammar: a Prolog module, in format 2 or 3."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ilpmorph.rules.grammar import (
    CHANGE,
    ENDING_ODDS,
    ENTRY,
    IRREGULAR,
    RULE,
    SOUND,
    Grammar,
    Rule,
    kind_of,
)
from ilpmorph.rules.grammar_words import Words
from ilpmorph.rules.library import library
from ilpmorph.rules.morphology import PREDICATES, Morphology
from ilpmorph.rules.morphology_program import MORPHOLOGY_LEGEND, morphology_sections
from ilpmorph.rules.program import (
    FORMAT_VERSION,
    RUNTIME,
    USAGE,
    framed,
    heading,
    spaced_fact,
    swi_only,
)
from ilpmorph.rules.runtime_stamp import stamped
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import A, B, Literal, Term, write

GRAMMAR_FORMAT = 2
SYNTHESIS = (
    "split",
    "letters",
    "grammar/features",
    "grammar/morphology",
    "grammar/derive",
    "grammar/compile",
    "grammar/entries",
    "grammar/variants",
)
_ANALYSIS = "grammar/invert", "grammar/tails", "grammar/lemmatise", "grammar/lemma_odds"
GRAMMAR_FACTS = (
    *(f"{name}/{len(kind._fields)}" for name, kind in PREDICATES.values()),
    f"{RULE}/4",
    f"{CHANGE}/3",
)
DECLARATIONS = f":- dynamic({ENDING_ODDS}/2).\n" + "".join(
    f":- dynamic({name}).  :- discontiguous({name}).\n" for name in GRAMMAR_FACTS
)
_MODULE = re.compile(r"^:- module\(ilpmorph_\w+,", re.MULTILINE)
_EXPORTS = "[synthesize/0, synthesize/3, analyze/0, analyze/3, analyze/5]"
_LEGEND = """\
%
% grammar_rule(Block, Features, Conditions, Action): a form is made by the blocks in turn. In each,
% the first rule decides whose features the tag has, whose conditions hold and whose action fits.
% Analysis runs the same rules backwards. Edits take effect on loading.
"""


def grammar_text(
    grammar: Grammar | Morphology,
    concepts: Sequence[tuple[str, str]],
    spelling: Spelling,
    title: str,
    background: str,
    tables: str,
) -> str:
    """`concepts` are the direction and name of each entry point, and `tables` the facts that the
    runtime reads."""
    body = "".join(
        [
            *rule_sections(grammar, spelling),
            heading("One entry point for each concept. A clause above it overrules the grammar"),
            *(_entry_point(direction, name) for direction, name in concepts),
            heading("Background"),
            background,
            heading("Tags and lemmas seen in training"),
            tables,
            f"ilp_uses_lexicon{'' if grammar.uses_lexicon else ' :- fail'}.\n",
            heading("Runtime"),
            stamped(_runtime(spelling)),
        ]
    )
    module = swi_only(f":- module(ilpmorph_unnamed, {_EXPORTS}).\n", spelling).lstrip("\n")
    is_blocks = isinstance(grammar, Grammar)
    version, legend = (
        (GRAMMAR_FORMAT, _LEGEND) if is_blocks else (FORMAT_VERSION, MORPHOLOGY_LEGEND)
    )
    return renamed(framed(version, title, legend + USAGE, module + DECLARATIONS + body, spelling))


def _runtime(spelling: Spelling) -> str:
    questions = (
        *(f"model/{name}" for name in RUNTIME),
        "grammar/routes",
        "grammar/readings",
        "grammar/endings",
    )
    return (
        swi_only(":- set_prolog_flag(optimise, true).  % for the rest of this file\n", spelling)
        + library(*SYNTHESIS, *_ANALYSIS)
        + swi_only(library(*questions), spelling, library("grammar/portable"))
    )


def renamed(text: str) -> str:
    """A module is named after its text, so that any two models can be loaded side by side."""
    digest = hashlib.sha256(_MODULE.sub("", text, 1).encode()).hexdigest()[:12]
    return _MODULE.sub(f":- module(ilpmorph_{digest},", text, 1)


def rule_sections(grammar: Grammar | Morphology, spelling: Spelling) -> Iterator[str]:
    """The grammar's facts, under headings and comments."""
    if isinstance(grammar, Morphology):
        return morphology_sections(grammar, spelling)
    return _block_sections(grammar, spelling)


def _block_sections(grammar: Grammar, spelling: Spelling) -> Iterator[str]:
    words = Words(spelling)
    for block, rules in groupby(grammar.rules, key=lambda rule: rule.block):
        yield heading(spelling.in_comment(words.title(block)))
        for rule in rules:
            comment = words.rule(rule)
            if kind_of(block) != "cells":
                comment += f" ({_evidence(rule, words)})"
            yield f"% {spelling.in_comment(comment)}\n{spaced_fact(rule.fact)}"
    sections: dict[str, tuple[str, Sequence[tuple[Term, ...]]]] = {
        "Sounds: a letter in braces is spelled by the letters before it": (SOUND, grammar.sounds),
        "Lexicon: the classes of lemmas whose shape would mislead": (ENTRY, grammar.entries),
        "Lexicon: changes that one lemma's forms undergo": (CHANGE, grammar.changes),
        "Lexicon: forms that the rules do not give": (IRREGULAR, grammar.irregulars),
    }
    for title, (name, facts) in sections.items():
        if facts:
            yield heading(title) + "".join(spaced_fact(Literal(name, *fact)) for fact in facts)


def _evidence(rule: Rule, words: Words) -> str:
    if not rule.support:
        return "by analogy"
    is_about_lemmas = kind_of(rule.block) in ("particle", "ending", "class")
    shown = (
        words.letters(lemma) + ("" if is_about_lemmas else f" → {words.letters(form)}")
        for lemma, form in rule.examples
    )
    unit = "lemma" if is_about_lemmas else "word"
    return f"{rule.support} {unit}{'s' * (rule.support != 1)}: {', '.join(shown)}"


def _entry_point(direction: str, name: str) -> str:
    goal = Literal("ilp_inflect" if direction == "syn" else "ilp_lemmatise", name, A, B)
    return f"{write(Literal(f'{direction}_{name}', A, B))} :- {write(goal)}.\n"
