"""What a user's table says beside its forms, put into the grammar: gaps, facts, class names."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ilpmorph.corpus.notes import Notes
from ilpmorph.learners.training import TrainingSet
from ilpmorph.model.entries.peers import known_words
from ilpmorph.model.known import lemma_fact
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.class_names import with_class_names
from ilpmorph.rules.grammar import Irregular
from ilpmorph.rules.morphology import NO_PARENT, Morphology
from ilpmorph.rules.program import fact_text
from ilpmorph.rules.spelling import Spelling

_TITLE = "% What the corpus says of lemmas, such as their gender."


def with_gaps(
    grammar: Morphology, notes: Notes, training: TrainingSet, spelling: Spelling
) -> Morphology:
    """A gap is a cell that lists no form. One that the corpus also fills is none."""
    tags = {training.tagset.key(concept.tags[0]): concept for concept in training.triples}
    lemmas = {concept: {x.lemma for x in triples} for concept, triples in training.triples.items()}
    cells = ((lemma, tags.get(training.tagset.key(tag))) for lemma, tag in notes.gaps)
    gaps = {
        Irregular(spelling.letters(lemma), concept.tags[0], ())
        for lemma, concept in cells
        if concept and lemma not in lemmas[concept]
    }
    return replace(grammar, irregulars=sorted([*grammar.irregulars, *gaps]))


def facts_text(notes: Notes, spelling: Spelling) -> str:
    """The facts about lemmas, as Prolog."""
    stated = ((x, *fact) for x, facts in sorted(notes.facts.items()) for fact in facts.items())
    text = "".join(fact_text(lemma_fact(*fact, spelling)) for fact in stated)
    return text and f"\n{_TITLE}\n{text}"


def with_users_names(grammar: Morphology, model: LoadedModel, notes: Notes) -> Morphology:
    """A class is named as most of its members' is. Where the user's class is several of the
    grammar's, the smaller ones add their typical member: `3`, `3 (corpus)`."""
    members, stated = class_members(model), notes.stated_classes()
    named = (x for x in grammar.classes if x.name in members)
    names: dict[str, str] = {}
    for own in sorted((x.name for x in named), key=lambda name: -len(members[name])):
        former, label = (_commonest(x, members[own]) for x in (notes.class_names, stated))
        wishes = filter(None, [former, label, label and f"{label} ({own})"])
        spelled = map(model.outline.spelling.in_comment, wishes)
        if name := next((x for x in spelled if x not in (*names.values(), NO_PARENT)), None):
            names[own] = name
    taken = {*names.values()}
    clashing = (x.name for x in grammar.classes if x.name in taken and x.name not in names)
    return with_class_names(grammar, names | {name: f"{name} 2" for name in clashing})


def class_members(model: LoadedModel) -> dict[str, list[str]]:
    """The known lemmas of each inflection class."""
    members: dict[str, list[str]] = {}
    for lemma, name in _classified(model):
        members.setdefault(name, []).append(lemma)
    return members


def _classified(model: LoadedModel) -> Iterator[tuple[str, str]]:
    known = known_words(model)
    for word_class in known.word_classes():
        lemmas, tag = known.lemmas_in(word_class), known.tags[known.concepts_in(word_class)[0]]
        makeups = model.makeups([(lemma, tag) for lemma in lemmas])
        yield from zip(lemmas, (makeup.inflection_class for makeup in makeups), strict=True)


def _commonest(labels: Mapping[str, str], lemmas: list[str]) -> str:
    """The label that over half of the labelled ones have, if there is one."""
    counts = Counter(labels[lemma] for lemma in lemmas if lemma in labels)
    return next((label for label, count in counts.items() if 2 * count > counts.total()), "")
