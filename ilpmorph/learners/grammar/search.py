"""The search for the grammar of one part of speech: classes and changes, by turns."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar import costs
from ilpmorph.learners.grammar.changes import ChangeSearch, Statement
from ilpmorph.learners.grammar.changes.cell_sets import Cells, Contexts
from ilpmorph.learners.grammar.changes.differences import narrowest_letters
from ilpmorph.learners.grammar.changes.repairs import Repairs
from ilpmorph.learners.grammar.classes import Classes, ClassSearch, Group, joined
from ilpmorph.learners.grammar.cuts.edges import best_of_each
from ilpmorph.learners.grammar.cuts.kinds import Kind, kind_of_corpus
from ilpmorph.learners.grammar.cuts.parts_of_speech import PartOfSpeech
from ilpmorph.learners.grammar.cuts.segmentations import Segmentations, parted
from ilpmorph.learners.grammar.lexicon.own_stems import OwnStem, own_stems
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.learners.grammar.slots import Slots, Use, slots_for
from ilpmorph.learners.grammar.stems.sounds import Sounds
from ilpmorph.learners.grammar.who import Candidates
from ilpmorph.support.numerics import Array


class Findings(NamedTuple):
    """`targets` has the variant that each form needs in its class, or -1. The conditions of the
    `candidates` include the classes. `slots` are by word class."""

    forms: Segmentations
    classes: Classes
    slots: dict[int, Slots]
    targets: Array
    contexts: Contexts
    candidates: Candidates
    changes: list[Statement]
    stems: list[OwnStem]


def search(part: PartOfSpeech, sounds: Sounds) -> Findings:
    """The better the changes are known, the better a class can tell its affixes from a stem."""
    forms = Segmentations(part.forms, [lexeme.stem for lexeme in part.lexemes], sounds.alternations)
    kind = kind_of_corpus(part, forms)
    if kind is Kind.ENDLESS_TAGS:
        forms.weight[~forms.is_attested] *= costs.GUESS_WITHOUT_TABLES
    cells = Cells(part.cells)
    trust = costs.OWN_VARIANT_IN_FULL_TABLES if forms.is_attested.all() else costs.OWN_VARIANT
    credits, final = _first_credits(forms), np.zeros(len(part.lexemes), dtype=int)
    for rounds_left in reversed(range(len(trust) + 1 if kind is Kind.TABLES else 1)):
        classes = _classes(part, forms, kind, credits, final, may_lengthen=not rounds_left)
        final = classes.final
        slots = {} if rounds_left else _slots(part, forms, kind, classes, credits)
        _fill_tables(classes.tables, slots.values(), forms)
        affixes = classes.tables[final[forms.lexeme], forms.cell]
        targets = forms.variants_with(affixes)
        contexts = Contexts(
            cells, forms.cell, list(forms.inventory.pieces), parted(affixes)[1], sounds.vowels
        )
        candidates = part.candidates._replace(
            conditions=part.candidates.conditions.with_classes(final)
        )
        repairs = Repairs(forms, targets, costs.DRAFT if rounds_left else 1)
        changes = ChangeSearch(forms, repairs, contexts, candidates)
        changes.run(is_final=not rounds_left)
        made = changes.stems()
        if rounds_left:
            credits = _credits(forms, classes.tables, targets, made, trust[-rounds_left])
    stems = own_stems(forms, targets, made, contexts, changes.shared_cells())
    listed = [stem for stem in stems if candidates.can_be_listed[stem.variant.lexeme]]
    return Findings(
        forms, classes, slots, targets, contexts, candidates, changes.statements, listed
    )


def _classes(
    part: PartOfSpeech,
    forms: Segmentations,
    kind: Kind,
    credits: Array,
    start: Array,
    may_lengthen: bool,
) -> Classes:
    frames = Numbers[tuple[int, object]]()
    group_of = np.array([frames[lexeme.word_class, lexeme.frame] for lexeme in part.lexemes])
    groups = [
        Group(np.flatnonzero(group_of == n), forms, credits, part.candidates)
        for n in frames.values()
    ]
    searches = []
    for word_class in dict.fromkeys(word_class for word_class, _ in frames):
        own = {number: groups[number] for key, number in frames.items() if key[0] == word_class}
        searches.append(ClassSearch(own, forms, len(part.cells), may_lengthen))
        if kind is Kind.TABLES:
            searches[-1].run(start)
        else:
            searches[-1].run_without_tables(part.known if kind is Kind.CLOSED_LIST else 0)
    return joined(searches, groups, len(part.lexemes))


def _slots(
    part: PartOfSpeech, forms: Segmentations, kind: Kind, classes: Classes, credits: Array
) -> dict[int, Slots]:
    """Each form counts with the affixes of its class, or else with any that leave a likely stem."""
    own = classes.final[forms.lexeme]
    fits = classes.tables[own, forms.cell][forms.form] == forms.inventory.codes[forms.affixes]
    best = np.array(best_of_each(forms.form, credits + costs.NOTICEABLE * fits), dtype=int)
    uses: dict[int, list[Use]] = defaultdict(list)
    for number in best[fits[best] | (credits[best] > costs.ANY_STEM)].tolist():
        form, affixes = forms.form[number], forms.inventory.affixes[forms.affixes[number]]
        use = Use(int(own[form]), affixes, forms.weight[form], forms.is_attested[form])
        uses[part.word_classes[affixes.cell]].append(use)
    found = {n: slots_for(own, part.cells, kind is Kind.TABLES) for n, own in uses.items()}
    return {word_class: slots for word_class, slots in found.items() if slots}


def _fill_tables(tables: Array, of_word_classes: Iterable[Slots], forms: Segmentations) -> None:
    for slots in of_word_classes:
        for place, affixes in slots.affixes().items():
            tables[place] = forms.inventory.code_of(affixes)


def _first_credits(forms: Segmentations) -> Array:
    """How far a class may count on each segmentation, while no change is known."""
    is_unchanged = forms.variant < len(forms.stems)
    credits = np.where(is_unchanged, costs.UNCHANGED_STEM, costs.ANY_STEM)
    return np.asarray(np.where(forms.is_first_cut, 1.0, credits))


def _credits(
    forms: Segmentations, tables: Array, targets: Array, made: Array, of_own_variant: float
) -> Array:
    """The stem that the changes make is best. One that the lemma has in other forms, or that many
    lemmas have, may yet be made."""
    is_counted = targets[forms.form] == forms.variant
    if forms.is_attested.all():  # with no guesses to mislead, any class may vouch for a variant
        in_a_table = (tables[:, forms.inventory.cells] == forms.inventory.codes).any(axis=0)
        is_counted = in_a_table[forms.affixes]
    counted = forms.weight[forms.form] * is_counted
    elsewhere = np.bincount(forms.variant, counted)[forms.variant] - counted
    weights = np.bincount(targets + 1, forms.weight, len(forms.variants) + 1)[1:]
    is_own = (forms.variant < len(forms.stems)) | (elsewhere > costs.NOTICEABLE)
    is_common = _has_common_change(forms, weights)[forms.variant]
    return np.select(
        [forms.variant == made[forms.form], is_own, is_common],
        [1.0, of_own_variant, costs.COMMON_VARIANT * of_own_variant],
        costs.ANY_STEM * of_own_variant,
    )


def _has_common_change(forms: Segmentations, weights: Array) -> Array:
    """For each variant, whether it lacks and has the same letters as those of several lexemes."""
    steps = [narrowest_letters(forms.stems[lexeme], letters) for lexeme, letters in forms.variants]
    uses = Counter(step for step, weight in zip(steps, weights, strict=True) if weight >= 1)
    return np.array([uses[step] > costs.WITNESSES for step in steps])
