"""A production as a clause, and back."""

from collections.abc import Mapping

from ilpmorph.learners.swap import Swap
from ilpmorph.learners.xmas.productions import ANY, EDGE, Change, Production, Slot, Window
from ilpmorph.rules.affixes import added, removed
from ilpmorph.rules.clause import Clause
from ilpmorph.rules.terms import A, B, Letters, Literal, Term, Var

Groups = Mapping[str, Slot]

_SPECIAL: Groups = {"any": ANY, "edge": EDGE}
_LEMMA = Var("Lemma")


def clause_of(
    production: Production, direction: str, groups: Groups, word_class: str = ""
) -> Clause:
    """`production` reads in `direction`. With a `word_class`, the lemma must be a known one."""
    front, inner, back = production.change
    body = Var("Body") if back.old else A
    stem = Var("Stem") if front.old else body
    guard = removed(A, body, back.old, "suffix") + removed(body, stem, front.old, "prefix")
    left, right = _terms(production.left[::-1], groups), _terms(production.right, groups)
    if production.change.is_infix:
        guard += (Literal("change_inside", stem, left, *inner, right, stem := Var("Changed")),)
    else:
        guard += (Literal("stem_ends", stem, left),) * bool(left)
        guard += (Literal("stem_begins", stem, right),) * bool(right)
    lemma = A if direction == "syn" else _LEMMA if front.new or back.new else stem
    checks = tuple(Literal("has_feature", lemma, feature) for feature in production.features)
    checks += (Literal("known_lemma", lemma, word_class),) * bool(word_class)
    if checks and lemma == _LEMMA:
        built = _built(lemma, front.new, stem, back.new)
        return Clause(guard + built + checks, (Literal("=", B, lemma),))
    return Clause(guard + checks, _built(B, front.new, stem, back.new))


def _built(word: Var, prefix: Letters, stem: Var, suffix: Letters) -> tuple[Literal, ...]:
    if prefix and suffix:
        start = Var("Start")
        return added(start, stem, prefix, "prefix"), added(word, start, suffix, "suffix")
    return (added(word, stem, prefix or suffix, "prefix" if prefix else "suffix"),)


def _terms(window: Window, groups: Groups) -> tuple[Term, ...]:
    names = {slot: name for name, slot in {**groups, **_SPECIAL}.items()}
    return tuple(names.get(slot, tuple(sorted(slot))) for slot in window)


def production_of(clause: Clause, direction: str, groups: Groups) -> Production | None:
    """The production that a clause applies, read in `direction`; None if it is not one."""
    reading = _Reading(groups)
    try:
        for literal in clause.guard + clause.output:
            reading.add(literal)
    except KeyError, ValueError:
        return None
    production = reading.production()
    expected = clause_of(production, direction, groups, reading.word_class)
    return production if expected.text("p") == clause.text("p") else None


class _Reading:
    """Collects the parts of a production from the literals of its clause."""

    def __init__(self, groups: Groups) -> None:
        self._groups = {**groups, **_SPECIAL}
        self._bound: set[Term] = {A}
        self._letters: dict[str, Letters] = {}
        self._windows: dict[str, Window] = {"left": (), "right": ()}
        self._features: list[str] = []
        self.word_class = ""

    def add(self, literal: Literal) -> None:
        match literal:
            case Literal("split", (whole, first, second)):
                edge, affix = ("front", first) if isinstance(first, tuple) else ("back", second)
                age = "old" if whole in self._bound else "new"
                self._letters[f"{edge} {age}"] = _letters(affix)
            case Literal("change_inside", (_, tuple(left), old, new, tuple(right), _)):
                self._letters |= {"inner old": _letters(old), "inner new": _letters(new)}
                self._windows = {"left": self._window(left[::-1]), "right": self._window(right)}
            case Literal("stem_ends", (_, tuple(left))):
                self._windows["left"] = self._window(left[::-1])
            case Literal("stem_begins", (_, tuple(right))):
                self._windows["right"] = self._window(right)
            case Literal("has_feature", (_, str(feature))):
                self._features.append(feature)
            case Literal("known_lemma", (_, str(word_class))):
                self.word_class = word_class
        self._bound.update(literal.arguments)

    def _window(self, terms: tuple[Term, ...]) -> Window:
        return tuple(
            self._groups[term] if isinstance(term, str) else frozenset(_letters(term))
            for term in terms
        )

    def production(self) -> Production:
        swaps = (
            Swap(self._letters.get(f"{part} old", ()), self._letters.get(f"{part} new", ()))
            for part in Change._fields
        )
        left, right = self._windows["left"], self._windows["right"]
        return Production(Change(*swaps), left, right, tuple(self._features))


def _letters(term: Term) -> Letters:
    if not isinstance(term, tuple):
        raise ValueError("not a list of letters")
    return tuple(map(str, term))
