"""What a grammar's lexicon states of one lemma, and which of that `teach` wrote."""

from collections.abc import Collection, Sequence

from ilpmorph.model.entries.peers import Peers
from ilpmorph.model.entries.probe import Supposed
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.rules.grammar import (
    CHANGE,
    ENTRY,
    IRREGULAR,
    Entry,
    Irregular,
    IrregularChange,
    is_class,
    membership,
    parted,
)
from ilpmorph.rules.grammar_words import Words
from ilpmorph.rules.morphology import OwnStem
from ilpmorph.rules.terms import Literal, Term, write

TAUGHT, INFERRED, BY_ANALOGY = "taught", "taught by inference", "taught by analogy"
"""The origins of a fact: a lesson, what its other cells suggest, and `--like`."""
ALONE = "taught alone"
OF_LESSONS = TAUGHT, INFERRED
PREDICATE_OF = {Entry: ENTRY, OwnStem: "own_stem", IrregularChange: CHANGE, Irregular: IRREGULAR}

type LexicalFact = Entry | OwnStem | IrregularChange | Irregular


class Stated:
    """The facts about a lemma in the word class of some `peers`, each with its clause.

    A fact that `teach` writes is restated in its comment, so one that was edited since no longer
    counts as taught.
    """

    def __init__(self, peers: Peers, lemma: str) -> None:
        self._peers, self._text, self._spelling = peers, peers.known.text, peers.known.spelling
        self.lemma, self._words = lemma, Words(self._spelling)
        lines = peers.probe.fact_lines(peers.probe.encoded(lemma))
        facts = ((fact_in(clause), clause) for clause in map(self._text.clause_at, lines))
        self.clauses = {
            fact: clause
            for fact, clause in facts
            if isinstance(fact, Entry | OwnStem | IrregularChange | Irregular)
            and self._is_of_word_class(fact)
        }

    def of_kind[Fact](self, kind: type[Fact], without: Collection[str] = ()) -> list[Fact]:
        """In the order of the text, and without those of some origins."""
        return [x for x in self.clauses if isinstance(x, kind) and self.origin(x) not in without]

    def written_by[Fact](self, kind: type[Fact], origins: Collection[str]) -> list[Fact]:
        """Those of these origins."""
        return [x for x in self.clauses if isinstance(x, kind) and self.origin(x) in origins]

    def origin(self, fact: LexicalFact) -> str | None:
        """None for a fact that is not as `teach` wrote it."""
        line = self._text.line(self.clauses[fact].line)
        origins = (*OF_LESSONS, BY_ANALOGY, ALONE) if "% taught" in line else ()
        return next((origin for origin in origins if line == self.line(fact, origin)), None)

    def entry(self, without: Collection[str]) -> Supposed:
        """The lemma as the lexicon has it, but for the stems and changes of some origins."""
        classes = next((entry.classes for entry in self.of_kind(Entry)), ())
        changes, stems = self.of_kind(IrregularChange, without), self.of_kind(OwnStem, without)
        lemma = self._peers.probe.encoded(self.lemma)
        return Supposed(lemma, classes, tuple(changes), tuple(stems))

    def settled(self, without: Collection[str]) -> dict[str, tuple[str, ...]]:
        """By tag, the forms that are attested, taught or listed, as the model has them now."""
        peers, known = self._peers, self._peers.known
        concepts = [*known.attested(self.lemma, peers.word_class), *known.taught(self.lemma)]
        tags = [known.tags[x] for x in concepts if known.class_of[x] == peers.word_class]
        forms = peers.forms(self.lemma, tags)
        for fact in reversed(self.of_kind(Irregular, without)):
            words = map(self._spelling.word, fact.forms)
            forms[known.usual_tag(fact.tag)] = tuple(map(peers.probe.encoded, words))
        return forms

    def line(self, fact: LexicalFact, origin: str) -> str:
        """The fact as `teach` writes it."""
        comment = self._spelling.in_comment(f"{origin}: {self._meaning(fact)}")
        return f"{PREDICATE_OF[type(fact)]}({', '.join(map(write, fact))}).  % {comment}"

    def _is_of_word_class(self, fact: LexicalFact) -> bool:
        if isinstance(fact, Irregular):
            return self._peers.known.word_class_of(fact.tag) == self._peers.word_class
        cells = map(self._peers.features, self._peers.tags)
        return any(cell.issuperset(parted(fact.features)[0]) for cell in cells)

    def _meaning(self, fact: LexicalFact) -> str:
        words, lemma = self._words, self._words.key(fact.lemma)
        match fact:
            case Irregular():
                return f"{lemma} → {' or '.join(map(words.letters, fact.forms)) or 'no form'}"
            case Entry():
                return f"{lemma} {self._membership(fact.classes)}"
            case OwnStem():
                return f"{lemma} has the stem {words.letters(fact.stem)}-"
        return words.change(fact)

    def _membership(self, listed: Sequence[Term]) -> str:
        """In format 2 a change is named for a lemma, as a class is."""
        if not self._text.clauses("inflection_class"):
            return f"is {self._words.classes(listed)}"
        return ", ".join(
            f"is like {self._words.name(name.arguments[0])}"
            if isinstance(name, Literal) and is_class(name)
            else f"{'has' if has else 'has no'} {self._words.name(name)}"
            for name, has in map(membership, listed)
        )
