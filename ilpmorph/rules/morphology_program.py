"""Writing the facts of a `Morphology`, in the order in which a person would look for them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ilpmorph.rules.morphology import (
    NO_PARENT,
    PREDICATES,
    ChangeRule,
    ClassCell,
    ClassVariant,
    InflectionClass,
    Morphology,
    MorphologyFact,
)
from ilpmorph.rules.program import heading, spaced_fact
from ilpmorph.rules.spelling import Spelling
from ilpmorph.rules.terms import Literal

MORPHOLOGY_LEGEND = """\
%
% A lemma has one class, which leaves its stem and gives it affixes. Then the stem may change.
% Words are lists of letters, and Features are those that a tag must have. Of the facts of one kind,
% the first that applies decides. Analysis runs them backwards. Edits take effect on loading.
%
%   inflection_class(Class, WordClass, Parent, LemmaBeginning, LemmaEnding)
%   class_cell(Class, Features, Prefix, Suffix)          a cell that is not stated is the parent's
%   class_variant(Class, Features, Old, New)             a further form, with another ending
%   class_rule(Class, Conditions)                        who is in the class
%   slot_affix(Slot, Features, Conditions, Letters)      affixes in a row, in place of a table
%   stem_change(Change, Features, What, Where)
%   change_rule(Change, Features, Conditions, YesOrNo)   who undergoes the change
%   cell_set(Name, Included, Excepted)
%   harmony(Symbol, Letter, Triggers)
%   lemma_particle(Features, Kind)
%   particle_cell(Kind, Features, Front, Middle, Back)
%   lexicon_entry(Lemma, Features, ClassAndChanges)      ending(Letters) is all lemmas that end so
%   own_stem(Lemma, Features, Where, Stem)
%   irregular_form(Lemma, Tag, Forms)
"""
_NAMES = {kind: name for name, kind in PREDICATES.values()}


def morphology_sections(grammar: Morphology, spelling: Spelling) -> Iterator[str]:
    """Facts of one kind keep their order wherever that decides anything."""
    yield from _class_sections(grammar, spelling)
    sections = {
        "Slots: affixes in a row, from the stem outwards": _facts(grammar.slots),
        "Stem changes: what changes and where, then who undergoes it": _changes(grammar),
        "Sets of cells": _facts(grammar.cell_sets),
        "Sounds: a letter in braces is spelled by the letters before it": _facts(grammar.sounds),
        "Particles: parts of a lemma that are set aside, and where they go": _facts(
            [*grammar.particles, *grammar.particle_cells]
        ),
        "Lexicon: classes and changes that a lemma's shape does not tell": _facts(grammar.entries),
        "Lexicon: stems of a lemma's own": _facts(grammar.stems),
        "Lexicon: forms that the rules do not give": _facts(grammar.irregulars),
    }
    yield from (heading(title) + text for title, text in sections.items() if text)


def _class_sections(grammar: Morphology, spelling: Spelling) -> Iterator[str]:
    """A word class's rules are one decision list, so they follow its last table together."""
    tables: defaultdict[str, list[ClassCell | ClassVariant]] = defaultdict(list)
    stated: list[ClassCell | ClassVariant] = [*grammar.cells, *grammar.variants]
    for cell in stated:
        tables[cell.inflection_class].append(cell)
    for word_class in dict.fromkeys(x.word_class for x in grammar.classes):
        classes = {x.name: x for x in grammar.classes if x.word_class == word_class}
        yield heading(spelling.in_comment(f"Classes of {' '.join(word_class) or 'any word'}"))
        for name, fact in classes.items():
            yield f"% {spelling.in_comment(_title(fact))}\n{_facts([fact, *tables[name]])}\n"
        yield "% Who is in which class: the first rule that fits the lemma decides.\n"
        yield _facts(rule for rule in grammar.class_rules if rule.inflection_class in classes)


def _title(fact: InflectionClass) -> str:
    differs = "" if fact.parent == NO_PARENT else f", where it differs from {fact.parent}"
    return f"Like {fact.name}{differs}"


def _changes(grammar: Morphology) -> str:
    rules: defaultdict[str, list[ChangeRule]] = defaultdict(list)
    for rule in grammar.change_rules:
        rules[rule.change].append(rule)
    return "\n".join(_facts([change, *rules.pop(change.name, ())]) for change in grammar.changes)


def _facts(facts: Iterable[MorphologyFact]) -> str:
    return "".join(spaced_fact(Literal(_NAMES[type(fact)], *fact)) for fact in facts)
