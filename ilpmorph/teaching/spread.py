"""Which other cells of a lemma have the mistake that a lesson corrects.

If `soña` should be `sueña`, then `soñan` should be `sueñan`, but `soñamos` is right. The same
correction fits all three, so each cell is judged by clues from the corpus.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.teaching.entry_search import Forms, Table
from ilpmorph.teaching.peers import Peers
from ilpmorph.teaching.probe import Cut
from ilpmorph.words.alignment import shared_end, shared_start
from ilpmorph.words.changes import Change


class Clues(NamedTuple):
    """Each is from 0 to 1, and is about one cell beside the lesson's."""

    always: float
    shared_features: float
    same_next_letters: float
    same_form: float
    is_in_stem: float
    has_plain_stem: float
    stems_agree: float
    """In how many of the lemmas that change their stem the two cells have the same."""
    shown_before_such_suffix: float
    """The corpus shows this very change in other lemmas, before a suffix like this cell's."""
    shown_here: float
    stems_change_here: float
    withheld_here: float
    """A lemma that shows the change elsewhere is attested without it here."""
    new_ending: float
    """No attested form in this cell ends as the corrected one would."""
    confirmed: float
    """The correction gives a form of this lemma that had to be listed."""
    contradicted: float
    """It would spoil a settled form of this lemma whose suffix begins alike."""


# Log odds that the correction mends a form rather than breaks it: `benchmarks/teaching.py weights`.
WEIGHTS = Clues(-2.2, 3.1, 1.8, -1.1, -1.4, 0.5, 2.6, 0.9, -0.5, 0.6, -1.1, -1.0, 1.6, -1.9)
_LEAST_LOG_ODDS = 0.85
"""Seven to three, since a right form that is broken is worse than a wrong one that is left."""
_ENOUGH_EXAMPLES = 3


def spread(corrections: Sequence[Correction]) -> Forms:
    """The forms that the other cells should probably have."""
    likeliest = sorted(
        (sum(clue * weight for clue, weight in zip(clues, WEIGHTS, strict=True)), place, form)
        for correction in corrections
        for place, form, clues in correction.proposals()
    )
    return {place: form for odds, place, form in likeliest if odds >= _LEAST_LOG_ODDS}


class Correction:
    """Of the lemma whose table is `cuts`, the cell at `place` should be `form`. The `settled`
    forms are attested or taught."""

    def __init__(
        self, peers: Peers, table: Table, cuts: Sequence[Cut], place: int, form: str, settled: Forms
    ) -> None:
        self._peers, self._table, self._cuts, self._settled = peers, table, cuts, settled
        self._place, self._form, self._cut = place, form, cuts[place]
        self._start, self._old, self._new = _difference(self._cut.form, form)
        self._stem = self._cut.stem_in(form)
        self._shown, self._withheld, self._others_changed = self._survey()

    def is_doubtful(self, place: int) -> bool:
        """Whether the corpus shows the change often, but never before a suffix like this cell's.
        A class that was learned from a few forms may claim more cells than it should."""
        is_supported = any(self._alike(place, other) for other in (self._place, *self._shown))
        return len(self._shown) >= _ENOUGH_EXAMPLES and not is_supported

    def proposals(self) -> Iterator[tuple[int, str, Clues]]:
        """Each open cell that the correction fits, with the form that it would get."""
        fitting = {p: form for p, cut in enumerate(self._cuts) if (form := self._applied(cut))}
        others = {p: fitting[p] for p in self._settled if p in fitting and p != self._place}
        spoiled = {self._cuts[p].back[:1] for p, its in others.items() if its != self._settled[p]}
        is_confirmed = any(its == self._settled[p] for p, its in others.items())
        for place, form in fitting.items():
            if place not in self._settled and not self.is_doubtful(place):
                is_contradicted = self._cuts[place].back[:1] in spoiled
                yield place, form, self._clues(place, form, is_confirmed, is_contradicted)

    def _clues(self, place: int, form: str, is_confirmed: bool, is_contradicted: bool) -> Clues:
        cut, own = self._cuts[place], self._cut
        marks, lesson_marks = self._table.marks[place], self._table.marks[self._place]
        end = self._start + len(self._old)
        following = own.form[end:] + "\n", cut.form[end + len(cut.front) - len(own.front) :] + "\n"
        stems = self._peers.alternating(self._place) if self._stem else []
        ending = form[min(max(len(cut.form) - len(cut.back), 0), shared_start(form, cut.form)) :]
        column = (its.cut.answer for its in self._peers.attestations if its.place == place)
        return Clues(
            always=1,
            shared_features=len(marks & lesson_marks) / len(marks | lesson_marks),
            same_next_letters=min(shared_start(*following), 2) / 2,
            same_form=cut.form == own.form,
            is_in_stem=bool(self._stem),
            has_plain_stem=cut.stem == cut.base,
            stems_agree=(sum(its[place] == its[self._place] for its in stems) + 1)
            / (len(stems) + 2),
            shown_before_such_suffix=any(self._alike(place, other) for other in self._shown),
            shown_here=place in self._shown,
            stems_change_here=place in self._others_changed or place in self._shown,
            withheld_here=place in self._withheld,
            new_ending=not any(its.endswith(ending) for its in column),
            confirmed=is_confirmed,
            contradicted=is_contradicted,
        )

    def _applied(self, cut: Cut) -> str | None:
        """The correction fits a form that is the same up to it, or has the suffix that it is in."""
        own, start = self._cut, self._start
        skipped = len(own.front) if start >= len(own.front) else 0
        front = cut.front if start >= len(own.front) else ""
        before = front + own.form[skipped:start]
        if cut.form.startswith(before + self._old) and (
            front == cut.front or own.front == cut.front
        ):
            return before + self._new + cut.form[len(before + self._old) :]
        tail = own.form[start:]
        if own.back and own.back == cut.back and len(tail) <= len(own.back):
            return cut.form.removesuffix(tail) + self._form[start:]
        return None

    def _survey(self) -> tuple[list[int], set[int], set[int]]:
        """The cells of the attested forms that show this change of the stem, of those that lack
        it though their lemma has it, and of those with another change in the same part."""
        if not self._stem or self._stem == self._cut.base:
            return [], set(), set()
        change = _change_of(self._cut.base, self._stem)
        showing, plain, others = [], [], set()
        for its in self._peers.attestations:
            base, back, form = its.cut.base, its.cut.back, its.cut.answer
            if (
                base + back not in form
                and (changed := change.apply(base))
                and changed + back in form
            ):
                showing.append(its)
                continue
            plain.append(its)
            if base not in form and (base[:-1] in form) == (change.where == "end"):
                others.add(its.place)
        lemmas = {its.lemma for its in showing}
        return [x.place for x in showing], {x.place for x in plain if x.lemma in lemmas}, others

    def _alike(self, place: int, other: int) -> bool:
        """Stems change with the sound that follows, and with the stress of a long suffix."""
        one, two = self._cuts[place].back, self._cuts[other].back
        return one[:1] == two[:1] and abs(len(one) - len(two)) <= 1


def _difference(given: str, wanted: str) -> tuple[int, str, str]:
    start = shared_start(given, wanted)
    end = shared_end(given[start:], wanted[start:])
    return start, given[start : len(given) - end], wanted[start : len(wanted) - end]


def _change_of(base: str, stem: str) -> Change:
    """A letter that is only put in is placed by the one before it."""
    start, old, new = _difference(base, stem)
    if start + len(old) == len(base):
        return Change("end", old, new)
    before = "" if old else base[max(start - 1, 0) : start]
    return Change("last" if before + old else "start", before + old, before + new)
