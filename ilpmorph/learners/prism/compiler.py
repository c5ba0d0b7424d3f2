"""From a file of instructions to a model."""

from collections.abc import Iterable
from dataclasses import replace

from ilpmorph.learners.prism.clauses import lists_of
from ilpmorph.learners.prism.notation import Notation
from ilpmorph.rules.library import library
from ilpmorph.rules.program import OPTIONAL_FACTS, Theory, fact_text, program_text
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal
from ilpmorph.support.errors import error_at
from ilpmorph.support.files import PathLike
from ilpmorph.tags.msd import is_msd
from ilpmorph.tags.msd_tables import fitting_tables
from ilpmorph.tags.parts_of_speech import part_of_speech
from ilpmorph.tags.tagset import Concept, Tagset

_NOTHING_SEEN = (
    f"{OPTIONAL_FACTS}:- dynamic(ilp_lemmas/2).\n"
    "ilp_alphabet('').\nilp_capitals('','').\n"
    "ilp_only([]).\nilp_capitalised([]).\n"
)


def compiled(path: PathLike) -> str:
    """The text of a model that does what the instructions say, and knows no lemma."""
    notation = Notation.read(path)
    tags = list(dict.fromkeys(tag for section in notation.sections for tag in section.tags))
    spelling = notation.spelling()
    tagset = replace(Tagset.of(notation.ignore, ()), tables=fitting_tables([*filter(is_msd, tags)]))
    concepts = sorted(tagset.concepts(tags), key=lambda concept: tags.index(concept.tags[0]))
    lists = {}
    for section in notation.sections:
        for concept in (c for c in concepts if set(c.tags) & set(section.tags)):
            predicate = f"{section.direction}_{concept.name}"
            if predicate in lists:
                raise error_at(path, section.line, f"a second section for {predicate}; merge them")
            rules = section.rule_set(spelling)
            lists[predicate] = lists_of(rules, predicate, concept.description, {})
    theory = Theory([rules for group in lists.values() for rules in group], library("prism"))
    tables = _tables(concepts, tagset, spelling)
    return program_text(theory, spelling, "Compiled from prism instructions.", "", tables)


def _tables(concepts: Iterable[Concept], tagset: Tagset, spelling: Spelling) -> str:
    facts = [
        Literal("ilp_spelling", spelling.options()[::-1]),
        Literal("ilp_ignored", tagset.ignore),
        Literal("ilp_ignored_positions", tuple(tagset.ignored_positions())),
        Literal("ilp_msd_tables", tagset.tables or ()),
        *(
            Literal("ilp_concept", c.name, part_of_speech(c.tags[0]) or "word", c.tags, c.features)
            for c in concepts
        ),
    ]
    return _NOTHING_SEEN + "".join(map(fact_text, facts))
