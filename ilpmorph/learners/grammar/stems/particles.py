"""Particles and clitics: parts of a lemma that stay out of its inflection, or move.

The rest of the lemma inflects like any other, and affix rules say where the particle goes. So
`rief auf` and `kam an` are one rule, and `casarse` is conjugated like `casar`.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ilpmorph.learners.grammar.cuts import Pair

_LEAST_WORDS = 3
_LEAST_BASE = 3
_LONGEST_CLITIC = 4


class Particle(NamedTuple):
    """A `separable` one begins the lemma and a `clitic` ends it. The kinds `first_words` and
    `last_words` have no letters: they are all but one word of a lemma that has several."""

    kind: str
    letters: str = ""

    def split(self, lemma: str) -> tuple[str, str] | None:
        """The rest of the lemma, and the particle."""
        if self.kind == "first_words":
            particle, _, base = lemma.rpartition(" ")
        elif self.kind == "last_words":
            base, _, particle = lemma.partition(" ")
        elif self.kind == "separable":
            base, particle = lemma.removeprefix(self.letters), self.letters
        else:
            base, particle = lemma.removesuffix(self.letters), self.letters
        least = _LEAST_BASE if self.letters else 1
        return (base, particle) if particle and least <= len(base) < len(lemma) else None

    @property
    def name(self) -> str:
        """Particles of one name behave alike."""
        return f"-{self.letters}" if self.kind == "clitic" else self.kind

    def marked(self, form: str, particle: str, mark: str) -> str:
        """The form with one letter in the particle's place. A clitic is left to be an affix."""
        if self.kind == "clitic":
            return form
        if form.endswith(" " + particle):
            return form.removesuffix(particle) + mark
        return form.replace(particle, mark, 1)


def particles_in(pairs: Sequence[Pair]) -> list[Particle]:
    """For the whole lemmas of one word class, in the order in which they are to be tried."""
    return [*_other_words(pairs), *_separable(pairs), *_clitics(pairs)]


def _other_words(pairs: Sequence[Pair]) -> Iterator[Particle]:
    """In a phrase that changes, the words at one end may stay as they are."""
    phrases = [pair[:2] for pair in pairs if " " in pair.stem and pair.stem not in pair.form]
    kept_last = kept_first = moved = 0
    for lemma, form in phrases:
        (first, _, after), (before, _, last) = lemma.partition(" "), lemma.rpartition(" ")
        is_in_place = form.startswith(f"{before} {last[:1]}")
        has_moved = form.endswith(f" {before}") or (f"{before} " in form and not is_in_place)
        kept_last += f" {after}" in form and not form.startswith(f"{first} ")
        kept_first += has_moved or is_in_place
        moved += has_moved
    if kept_last >= max(_LEAST_WORDS, kept_first, len(phrases) / 3):
        yield Particle("last_words")
    elif moved >= max(_LEAST_WORDS, len(phrases) / 10):
        yield Particle("first_words")


def _separable(pairs: Sequence[Pair]) -> list[Particle]:
    """The beginning of a lemma that is the last word of a form."""
    moved = {(letters, pair.stem) for pair in pairs if (letters := _moved_to_the_end(*pair[:2]))}
    found = {letters for letters, _ in moved}
    if len({lemma for _, lemma in moved}) < 2 or len(found) > len({p.stem for p in pairs}) / 2:
        return []
    return [Particle("separable", x) for x in sorted(found, key=lambda x: (-len(x), x))]


def _moved_to_the_end(lemma: str, form: str) -> str:
    """The `auf` of `aufrufen` and `rief auf`, or nothing."""
    first, _, others = form.partition(" ")
    last = others.rpartition(" ")[2]
    base = lemma.removeprefix(last)
    is_base = _LEAST_BASE <= len(base) < len(lemma) and not base.startswith(" ")
    is_inflected = len(first) >= _LEAST_BASE and first[0] in base[:2] and not form.startswith(last)
    return last if is_base and is_inflected else ""


def _clitics(pairs: Sequence[Pair]) -> list[Particle]:
    """An ending that follows the usual endings of lemmas, and that forms keep or put in front."""
    lemmas = {pair.stem for pair in pairs}
    usual = Counter(lemma[-2:] for lemma in lemmas)
    lengths = range(2, _LONGEST_CLITIC + 1)
    bearers = Counter(lemma[-n:] for lemma in lemmas for n in lengths)
    fitting = Counter(
        lemma[-n:]
        for lemma in lemmas
        for n in lengths
        if len(lemma) >= n + _LEAST_BASE and usual[lemma[-n - 2 : -n]] >= 0.03 * len(lemmas)
    )
    changed = [pair for pair in pairs if pair.stem not in pair.form]
    return [
        Particle("clitic", clitic)
        for clitic, count in sorted(fitting.items(), key=lambda item: (-len(item[0]), item[0]))
        if max(2, 0.85 * bearers[clitic]) <= count < len(lemmas) * 0.6
        and _stays_out(clitic, changed)
    ]


def _stays_out(ending: str, changed: Sequence[Pair]) -> bool:
    """That forms keep it means nothing where other lemmas keep their ends too, as with prefixes."""
    own = [pair.form for pair in changed if pair.stem.endswith(ending)]
    others = [pair for pair in changed if not pair.stem.endswith(ending)]
    is_usual = 2 * sum(pair.form.endswith(pair.stem[-2:]) for pair in others) > len(others)
    kept = 0 if is_usual else sum(form.endswith(ending) for form in own)
    apart = sum(ending.strip() in form.split(" ") for form in own)
    return kept + 5 * apart >= max(2, 0.3 * len(own))
