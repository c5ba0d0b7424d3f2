"""The known lemmas of a word class, as evidence of how a new one goes."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from weakref import WeakKeyDictionary, proxy

from ilpmorph.model.entries.probe import Cut, Supposed, probe_of
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar_program import GRAMMAR_FORMAT
from ilpmorph.rules.morphology import ClassVariant
from ilpmorph.rules.terms import Literal
from ilpmorph.runtime.variants import Variant, varied
from ilpmorph.tags.plain import plain_features
from ilpmorph.words.guesser import Guesser
from ilpmorph.words.runs import longest_run

# Samples, so that a lesson is quick however large the lexicon is.
_MOST_TABLES, _MOST_CLASSIFIED = 120, 2000
_NEARLY_ALL = 0.9
_UNATTESTED, _UNLIKE = 0.3, 0.02
"""The weight of a pair of forms that rests on the grammar alone, and of one with another gender."""

LEMMA = ""
"""In place of a tag, the lemma itself."""


class Peers:
    """Words are encoded by the `probe`. `tags` has one for each cell of the word class."""

    def __init__(self, model: LoadedModel, word_class: str) -> None:
        self.probe, self.word_class = probe_of(model), word_class
        self.known = known = known_words(model)
        self.tags = [known.tags[concept] for concept in known.concepts_in(word_class)]
        self._model: LoadedModel = proxy(model)  # which keeps its peers, and not they it
        self._lemmas = known.lemmas_in(word_class)
        self.features = cache(lambda tag: plain_features(known.features(tag)))
        self._column, self._guesser = cache(self._find_column), cache(self._find_guesser)
        self._changed_stems = cache(self._find_changed_stems)

    def table(self, entry: Supposed, tags: Sequence[str]) -> dict[str, Cut]:
        """What the grammar makes of a lemma with this entry."""
        return dict(zip(tags, self.tables([entry], tags)[0], strict=True))

    def tables(self, entries: Sequence[Supposed], tags: Sequence[str]) -> list[list[Cut]]:
        """The same for many entries."""
        return self.probe.cuts(entries, list(map(self.known.features, tags)))

    def forms(self, lemma: str, tags: Sequence[str]) -> dict[str, tuple[str, ...]]:
        """What the model answers now."""
        answers = self._model.answers_as_written("syn", [(lemma, tag) for tag in tags])
        found = zip(tags, answers, strict=True)
        return {tag: (self.probe.encoded(form),) if form else () for tag, form in found}

    def with_variants(self, entry: Supposed, tag: str, form: str) -> list[str]:
        """The form, and those that the entry's class has beside it."""
        if not (variants := [x for x in self._variants if x.cell == self.features(tag)]):
            return [form]
        own = self.probe.memberships(entry, [self.known.features(tag)])
        return varied(form, (x for x in variants if own.get(Literal("class", x.inflection_class))))

    @cached_property
    def _variants(self) -> list[Variant]:
        word, encoded = self.known.spelling.word, self.probe.encoded
        facts = map(fact_in, self.known.text.clauses("class_variant"))
        return [
            Variant(name, plain_features(features), encoded(word(old)), encoded(word(new)))
            for name, features, old, new in (x for x in facts if isinstance(x, ClassVariant))
        ]

    def guesser(self, source: str, target: str, lemma: str, facts: Mapping[str, str]) -> Guesser:
        """How the forms of one cell turn into those of another, above all in lemmas of which the
        same `facts` hold. No lemma is its own witness."""
        without = lemma if lemma in self._column(LEMMA) else ""
        return self._guesser(source, target, without, tuple(sorted(facts.items())))

    def agreement(self, one: str, other: str) -> float:
        """How often two cells have the same stem, in the lemmas that change it in either."""
        stems, other_stems = self._changed_stems(one), self._changed_stems(other)
        same = sum(stems[lemma] == other_stems[lemma] for lemma in stems.keys() & other_stems)
        return (same + 0.5) / (len(stems.keys() | other_stems) + 1)

    def is_citation_cell(self, tag: str) -> bool:
        """Whether the lemmas are their own forms in this cell, as in the nominative singular."""
        column = self._column(tag)
        return sum(lemma == form for lemma, (form, _) in column.items()) > _NEARLY_ALL * len(column)

    @cached_property
    def shared_features(self) -> tuple[str, ...]:
        """Those that all the cells have, the part of speech first."""
        shared = frozenset.intersection(*map(self.features, self.tags or [self.word_class]))
        name = self.word_class.split(" ")[0]
        return tuple(sorted(shared, key=lambda x: (x != name, not x[0].isalpha(), x)))

    @cached_property
    def classes(self) -> dict[str, str]:
        """The inflection class of each of many lemmas."""
        lemmas = (
            _spread(self._lemmas, _MOST_CLASSIFIED) if self._model.format > GRAMMAR_FORMAT else []
        )
        makeups = self._model.makeups([(lemma, self.tags[0]) for lemma in lemmas])
        return {x: makeup.inflection_class for x, makeup in zip(lemmas, makeups, strict=True)}

    @cached_property
    def sizes(self) -> Counter[str]:
        """How many of those each class has."""
        return Counter(self.classes.values())

    @cached_property
    def _witnesses(self) -> dict[str, set[str]]:
        """Some lemmas with their attested tags. Half are the best attested, which in running text
        are also the least regular."""
        known, word_class = self.known, self.word_class
        ranked = sorted(self._lemmas, key=lambda x: -known.count_attested(x, word_class))
        half = _MOST_TABLES // 2
        lemmas = ranked[:half] + _spread(ranked[half:], half)
        return {x: {known.tags[c] for c in known.attested(x, word_class)} for x in lemmas}

    def _find_column(self, tag: str) -> dict[str, tuple[str, bool]]:
        """For each witness that has a form in the cell, the form and whether it is attested."""
        encoded, lemmas = self.probe.encoded, list(self._witnesses)
        forms = self._model.answers_as_written("syn", [(x, tag) for x in lemmas]) if tag else lemmas
        return {
            encoded(lemma): (encoded(form), not tag or tag in self._witnesses[lemma])
            for lemma, form in zip(lemmas, forms, strict=True)
            if form
        }

    def _find_changed_stems(self, tag: str) -> dict[str, str]:
        """For the witnesses whose form lacks their stem, as many letters from where it would be."""
        changed = {}
        for lemma, (form, _) in self._column(tag).items():
            if (stem := self._stems[lemma]) not in form:
                in_stem, in_form, _ = longest_run(stem, form)
                changed[lemma] = form[max(in_form - in_stem, 0) :][: len(stem)]
        return changed

    @cached_property
    def _stems(self) -> dict[str, str]:
        lemmas = list(map(self.probe.encoded, self._witnesses))
        tables = self.probe.cuts(lemmas, [self.known.features(self.tags[0])])
        return {lemma: cut.base for lemma, (cut,) in zip(lemmas, tables, strict=True)}

    def _find_guesser(
        self, source: str, target: str, without: str, facts: tuple[tuple[str, str], ...]
    ) -> Guesser:
        old, new = self._column(source), self._column(target)
        lemmas = [x for x in new if x in old and x != without]
        weights = [1 if old[x][1] and new[x][1] else _UNATTESTED for x in lemmas]
        for place, lemma in enumerate(lemmas if facts else ()):
            stated = self.known.facts_about(self.probe.word(lemma))
            weights[place] *= _UNLIKE ** sum(stated.get(name, x) != x for name, x in facts)
        return Guesser([(old[x][0], new[x][0]) for x in lemmas], weights)


def _spread(lemmas: list[str], most: int) -> list[str]:
    count = min(most, len(lemmas))
    return [lemmas[n * len(lemmas) // count] for n in range(count)]


_known: WeakKeyDictionary[LoadedModel, KnownWords] = WeakKeyDictionary()
_peers: WeakKeyDictionary[LoadedModel, dict[str, Peers]] = WeakKeyDictionary()


def known_words(model: LoadedModel) -> KnownWords:
    """Those of a model, read once for as long as it lives."""
    if model not in _known:
        _known[model] = KnownWords(model, ModelText(model.text))
    return _known[model]


def peers_of(model: LoadedModel, word_class: str) -> Peers:
    """Those of a word class, kept likewise."""
    by_word_class = _peers.setdefault(model, {})
    if word_class not in by_word_class:
        by_word_class[word_class] = Peers(model, word_class)
    return by_word_class[word_class]
