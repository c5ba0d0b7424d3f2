"""Writing a whole model: decision lists first, then background, tables and runtime."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ilpmorph.rules.clause import Clause, DecisionList
from ilpmorph.rules.describe import describe
from ilpmorph.rules.grammar import Grammar
from ilpmorph.rules.library import library, predicates_in
from ilpmorph.rules.morphology import Morphology
from ilpmorph.rules.runtime_stamp import stamped
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal, write

FORMAT_VERSION = 3
"""The newest format. Only a `Morphology` is written in it."""
_LISTS_FORMAT = 1
HEADER = "% ilpmorph model, format"
CHOOSER = "% ilpmorph chooser, format"
END = "% End of the model."
END_PROMISE = "% A whole model has a last line that says so."
OPTIONAL_FACTS = """\
:- dynamic([ilp_entity/2, ilp_word_tags/2, ilp_ending_tags/2, ilp_variant/2, ilp_usual_case/3]).
"""
RUNTIME = (
    "queries",
    "filter",
    "questions",
    "tags",
    "tag_checks",
    "routes",
    "words",
    "lexicon",
    "index",
)
_WIDTH = 100
_LEGEND = """\
%
% Each predicate is a decision list: the first clause whose conditions hold gives the answer.
% syn_ goes from lemma to form, ana_ from form to lemma. Edits take effect on loading.
"""
USAGE = """\
%
%   swipl model.pl
%   ?- synthesize(Lemma, Tag, Form).     % Lemma given; without Tag, the whole table
%   ?- analyze(Form, Tag, Lemma).        % Form given; without Tag, every reading
%
%   swipl -g analyze -t halt model.pl < words.tsv
"""


@dataclass(frozen=True)
class Theory:
    """What a learner returns. `facts` are background facts that its clauses need, and
    `guesses_tags` lets the model answer a tag that it never saw from the tag's features.
    A learner that writes a `grammar` has no lists."""

    lists: Sequence[DecisionList]
    facts: str = ""
    guesses_tags: bool = False
    grammar: Grammar | Morphology | None = None


def program_text(theory: Theory, spelling: Spelling, title: str, own: str, tables: str) -> str:
    """`own` is the user's background, and `tables` the facts that the runtime reads."""
    runtime = [*RUNTIME, "lists", "guess"] if theory.guesses_tags else [*RUNTIME, "lists"]
    machinery = (
        heading("Tags and lemmas seen in training")
        + tables
        + heading("Runtime")
        + stamped(library(*(f"model/{name}" for name in runtime)))
    )
    body = "".join(
        [
            *(_list_text(rules, spelling) for rules in theory.lists),
            heading("Background"),
            library("split", "letters") if _uses_letters(theory, own) else library("split"),
            theory.facts and "\n" + theory.facts,
            own and "\n" + own,
            swi_only(machinery, spelling),
        ]
    )
    return framed(_LISTS_FORMAT, title, _LEGEND + USAGE, body, spelling)


def framed(version: int, title: str, notes: str, body: str, spelling: Spelling) -> str:
    """A model's text between the lines that name its format and mark its end."""
    encoding = "" if spelling.entities and body.isascii() else ":- encoding(utf8).\n"
    top = f"{HEADER} {version}\n{encoding}% {spelling.in_comment(title)}\n{notes}"
    return f"{top}%\n{END_PROMISE}\n{body}\n{END}\n"


def swi_only(text: str, spelling: Spelling, otherwise: str = "") -> str:
    """A model in ASCII is for other Prologs too, which get its rules without its runtime."""
    if not spelling.entities:
        return text
    others = otherwise and f":- else.\n{otherwise}"
    return f"\n:- if(current_prolog_flag(dialect, swi)).\n{text}{others}:- endif.\n"


def _uses_letters(theory: Theory, own: str) -> bool:
    names = predicates_in(library("letters"))
    clauses = (clause for rules in theory.lists for clause in rules.clauses)
    used = {literal.name for clause in clauses for literal in clause.guard + clause.output}
    return any(name in used or name in own for name in names)


def heading(title: str) -> str:
    """The title of a section of a model."""
    return f"\n\n%%% {title}\n\n"


def _list_text(rules: DecisionList, spelling: Spelling) -> str:
    title = heading(spelling.in_comment(f"{rules.predicate}: {rules.comment}"))
    return title + "".join(clause_text(c, rules.predicate, spelling) for c in rules.clauses)


def clause_text(clause: Clause, predicate: str, spelling: Spelling) -> str:
    """A clause with its comment: above a rule, beside an exception."""
    words = describe(clause, spelling)
    support = (
        f"{clause.support} word{'s' * (clause.support != 1)}" if clause.support else "inferred"
    )
    if clause.is_exception:
        comment = f"{support}: {words.removeprefix('exception: ')}"
        return f"{clause.text(predicate)}  % {spelling.in_comment(comment)}\n"
    pairs = ", ".join(f"{spelling.word(a)} → {spelling.word(b)}" for a, b in clause.examples)
    comment = f"{words} ({support}: {pairs})" if pairs else words
    return f"% {spelling.in_comment(comment)}\n{clause.text(predicate)}\n"


def spaced_fact(fact: Literal) -> str:
    """A fact of a grammar, on one line and with a space between its arguments."""
    return f"{fact.name}({', '.join(map(write, fact.arguments))}).\n"


def fact_text(fact: Literal) -> str:
    """A fact, with its last argument wrapped over lines if that is a long list."""
    text = write(fact) + ".\n"
    *first, last = fact.arguments
    if len(text) <= _WIDTH or not isinstance(last, tuple):
        return text
    opening = ",".join([*map(write, first), "["])
    return f"{fact.name}({opening}\n" + ",\n".join(_wrapped(list(map(write, last)))) + "]).\n"


def _wrapped(items: list[str]) -> Iterator[str]:
    line: list[str] = []
    width = 0
    for item in items:
        if line and width + len(item) > _WIDTH - 6:
            yield "    " + ", ".join(line)
            line, width = [], 0
        line.append(item)
        width += len(item) + 2
    yield "    " + ", ".join(line)
