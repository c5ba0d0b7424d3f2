"""Lessons for a grammar: each solves its lemma's entry anew, and changes nothing else."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property

from ilpmorph.model.entries import Solution, solved
from ilpmorph.model.entries.memberships import Forms, reclassed
from ilpmorph.model.entries.peers import Peers, peers_of
from ilpmorph.model.entries.probe import Cut
from ilpmorph.model.entries.stated import (
    ALONE,
    BY_ANALOGY,
    INFERRED,
    OF_LESSONS,
    TAUGHT,
    LexicalFact,
    Stated,
)
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import Entry, Irregular, IrregularChange, Rule, groups_with, parted
from ilpmorph.rules.morphology import CellSet, OwnStem
from ilpmorph.rules.program import FORMAT_VERSION
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.teaching.analogy import forms_like, telling_classes
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.lemma_facts import LemmaFacts
from ilpmorph.teaching.own_stems import Marks, own_stems


class LexiconEditor:
    """Edits go to `source`, and their lines to `diff`. A lemma is edited once in a word class."""

    def __init__(self, model: LoadedModel, source: EditableText, inventory: Inventory) -> None:
        self._model, self._source, self._inventory = model, source, inventory
        self.diff: list[str] = []

    def teach(self, lemma: str, word_class: str, taught: Forms, facts: Mapping[str, str]) -> None:
        """What earlier lessons wrote is worked out anew, so that no patch lies on another."""
        peers = peers_of(self._model, word_class)
        stated, new = Stated(peers, lemma), _encoded(peers, taught)
        given = self._of_grammar(stated.settled(without={INFERRED})) | new
        tags, facts = self._tags(word_class), {**peers.known.facts_about(lemma), **facts}
        solution = solved(peers, stated.entry(without=OF_LESSONS), given, tags, facts)
        origins = {tag: TAUGHT if tag in given else INFERRED for tag in solution.forms}
        self._write(peers, stated, solution, origins, OF_LESSONS)

    def teach_alone(self, lemma: str, word_class: str, taught: Forms) -> None:
        """Each form is listed, and the lemma's other cells stay as they are."""
        peers = peers_of(self._model, word_class)
        stated, forms = Stated(peers, lemma), _encoded(peers, taught)
        old = [x for x in stated.of_kind(Irregular) if peers.known.usual_tag(x.tag) in forms]
        facts = LemmaFacts(self._source, stated)
        facts.replace(old, {_listed(peers, lemma, *cell): ALONE for cell in forms.items()})
        self.diff += facts.diff

    def teach_like(self, lemma: str, word_class: str, exemplar: str) -> tuple[list[str], list[str]]:
        """Gives the tags whose form is attested or taught and unlike the exemplar's, and those in
        which the exemplar does something that cannot be done to the lemma."""
        peers, tags = peers_of(self._model, word_class), self._tags(word_class)
        stated, redone = Stated(peers, lemma), (*OF_LESSONS, BY_ANALOGY)
        model_entry = Stated(peers, exemplar).entry(without=())
        start = reclassed(stated.entry(without=redone), telling_classes(peers, model_entry, tags))
        alike, missed = forms_like(peers, start, model_entry, peers.forms(exemplar, tags))
        settled = self._of_grammar(stated.settled(without={INFERRED, BY_ANALOGY}))
        solution = solved(peers, start, alike | settled, tags, {})
        origins = {tag: TAUGHT if tag in settled else BY_ANALOGY for tag in solution.forms}
        self._write(peers, stated, solution, origins, redone)
        kept = [tag for tag, forms in settled.items() if forms[:1] != alike.get(tag, forms)[:1]]
        return kept, [tag for tag in missed if tag not in settled]

    def _write(
        self,
        peers: Peers,
        stated: Stated,
        solution: Solution,
        origins: Mapping[str, str],
        redone: Collection[str],
    ) -> None:
        """The entry, then stems of the lemma's own, and last each form that those do not give."""
        facts, origin = (
            LemmaFacts(self._source, stated),
            BY_ANALOGY if BY_ANALOGY in redone else TAUGHT,
        )
        entry, old = solution.entry, stated.of_kind(Entry)[:1]
        if entry.classes != (old[0].classes if old else ()):
            features = old[0].features if old else peers.shared_features
            new = Entry(peers.probe.letters(entry.lemma), features, entry.classes)
            facts.replace(old, {new: origin} if entry.classes else {})
        stems = list(self._own_stems(peers, solution))
        facts.replace(stated.written_by(OwnStem, redone), dict.fromkeys(stems, origin))
        facts.replace(stated.written_by(IrregularChange, redone), {})
        cuts = peers.table(entry._replace(stems=(*stems, *entry.stems)), list(solution.forms))
        facts.replace(*_listings(peers, stated, solution.forms, cuts, origins, redone))
        self.diff += facts.diff

    def _own_stems(self, peers: Peers, solution: Solution) -> Iterator[OwnStem]:
        """Format 2 has none."""
        letters, shared, cuts = peers.probe.letters, peers.shared_features, solution.cuts
        wanted = {tag: forms[0] for tag, forms in solution.forms.items() if forms}
        marks = {tag: self._marks(peers, tag, cuts[tag]) for tag in wanted}
        has_stems = self._model.format == FORMAT_VERSION
        for stem, asked in own_stems(cuts, wanted, marks) if has_stems else ():
            features, where = parted(sorted(asked.difference(shared), key=str))
            yield OwnStem(letters(solution.entry.lemma), (*shared, *features), where, letters(stem))

    def _marks(self, peers: Peers, tag: str, cut: Cut) -> Marks:
        features = peers.features(tag)
        first = peers.probe.letters(cut.back[:1])
        kinds = (kind for letter, kind in self._letter_classes if (letter,) == first)
        before = (Literal("before", x) for x in (first or "end", *kinds))
        return frozenset({*features, *groups_with(self._cell_sets, features), *before})

    def _tags(self, word_class: str) -> list[str]:
        known = self._inventory
        return [known.tags[x] for x in known.concepts_in(word_class) if known.follows_grammar(x)]

    def _of_grammar(self, forms: Forms) -> dict[str, tuple[str, ...]]:
        known = self._inventory
        return {x: forms[x] for x in forms if known.follows_grammar(known.concept_of(x) or "")}

    @cached_property
    def _letter_classes(self) -> list[tuple[Term, ...]]:
        return [tuple(arguments) for _, arguments in self._source.facts("letter_class")]

    @cached_property
    def _cell_sets(self) -> list[Rule]:
        sets = (x for x in map(fact_in, self._source.clauses("cell_set")) if isinstance(x, CellSet))
        return [rule for cell_set in sets for rule in cell_set.rules()]


def _encoded(peers: Peers, forms: Forms) -> dict[str, tuple[str, ...]]:
    return {tag: tuple(map(peers.probe.encoded, own)) for tag, own in forms.items()}


def _listed(peers: Peers, lemma: str, tag: str, forms: tuple[str, ...]) -> Irregular:
    letters = peers.probe.letters
    return Irregular(letters(peers.probe.encoded(lemma)), tag, tuple(map(letters, forms)))


def _listings(
    peers: Peers,
    stated: Stated,
    table: Forms,
    cuts: Mapping[str, Cut],
    origins: Mapping[str, str],
    redone: Collection[str],
) -> tuple[list[Irregular], dict[LexicalFact, str]]:
    """The listed forms that go, and those that come. Someone else's stay while they are right."""
    listed = {tag: _listed(peers, stated.lemma, tag, forms) for tag, forms in table.items()}
    needed = {tag for tag, forms in table.items() if forms != (cuts[tag].form,)}
    old = []
    for fact in stated.of_kind(Irregular):
        if (tag := peers.known.usual_tag(fact.tag)) not in table:
            continue
        if stated.origin(fact) in redone:
            old.append(fact)
        elif fact.forms == listed[tag].forms:
            needed.discard(tag)
        else:
            old.append(fact)
            needed.add(tag)
    return old, {listed[tag]: origins[tag] for tag in table if tag in needed}
