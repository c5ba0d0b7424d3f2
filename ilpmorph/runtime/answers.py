"""The questions that a model answers (prolog/model/queries.pl)."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache, partial
from itertools import islice

from ilpmorph.runtime.cleaning import Cleaner
from ilpmorph.runtime.lists import Decisions
from ilpmorph.runtime.parsing import Parse, Parser
from ilpmorph.runtime.program import Program
from ilpmorph.runtime.readings import Readings, Untagged
from ilpmorph.runtime.routes import Routes
from ilpmorph.words.shapes import ADDRESS, before_its_ending, shape_of

_REMEMBERED = 50_000
_SPELLINGS = 4
"""A word with capitals is analysed in several spellings, and one of them is asked for again."""


class PythonModel:
    """A model that Python runs. A `direction` is `syn`, from lemma to form, or `ana`, back."""

    def __init__(self, program: Program) -> None:
        self.program, self.routes = program, Routes(program)
        self.alphabet, self.tags = self.routes.alphabet, self.routes.tags
        self.cleaner = Cleaner(program, self.tags)
        self.synthesize, self.analyze = self._answerer("syn"), self._answerer("ana")
        self._analysis = lru_cache(_SPELLINGS)(partial(self.as_written, "ana"))
        self._lemma = lru_cache(_REMEMBERED)(self._best_lemma)

    def _answerer(self, direction: str) -> Callable[[str, str], str | None]:
        """Most words need neither cleaning nor respelling, and go straight to the rules."""
        lemmas = self.routes.lemmas.all if direction == "syn" else ()
        stays, doubtful = self.cleaner.keeper(bool(lemmas)), self.cleaner.capitalised(lemmas)
        key = self.alphabet.key
        by_tag: dict[str, Callable[[str], str | None]] = {}

        def respelled(word: str, tag: str) -> str | None:
            meant = self._read(direction, word, tag)
            if direction == "ana":
                return self._analysis(meant, tag)
            return self.as_written(direction, meant, tag)

        def answer(word: str, tag: str) -> str | None:
            """The first answer for a word and its tag, or None if no rule applies."""
            if not stays(word) or word in doubtful:
                return respelled(word, tag)
            try:
                first = by_tag[tag]
            except KeyError:
                first = by_tag[tag] = self.routes.route(direction, tag).first
            if not (letters := first(word)):
                return None
            return letters if letters.isprintable() else key(letters)

        return answer if self.alphabet.is_plain else respelled

    def as_written(self, direction: str, word: str, tag: str) -> str | None:
        """The first answer for a word that is not to be cleaned."""
        letters = self.alphabet.letters(word)
        answer = self.routes.route(direction, tag).first(letters) if letters else None
        return self.alphabet.word(answer) if answer else None

    def _read(self, direction: str, typed: str, tag: str) -> str:
        if not typed.lstrip(self.cleaner.plain):
            return typed
        written = self.cleaner.cleaned(typed)
        if self.cleaner.small(written) == written:
            return written
        rules = self.routes.route(direction, tag).by
        if isinstance(rules, Decisions) and self.alphabet.letters(written) in rules.exceptions:
            return written

        def lemma_of(word: str) -> str | None:
            return word if direction == "syn" else self._analysis(word, tag)

        return self.cleaner.tagged(written, tag, direction, lemma_of, self.knows)

    def knows(self, lemma: str) -> bool:
        """Whether training had this lemma, or it was taught."""
        return self.alphabet.key(self.alphabet.letters(lemma)) in self.routes.lemmas.all

    def table(self, typed: str) -> Iterator[Untagged]:
        """Every form of a lemma. An unknown lemma's word class is guessed."""
        lemma = self.cleaner.untagged(typed, self.knows)
        letters, is_known = self.alphabet.letters(lemma), self.knows(typed)
        for word_class in self.routes.lemmas.word_classes(self.alphabet.key(letters)):
            for cell in self.tags.cells:
                if cell.word_class == word_class and f"syn_{cell.name}" in self.program:
                    for tag in self._readings.tags_for(lemma, cell.tags)[:1]:
                        forms = self.routes.route("syn", tag).answers(letters) if letters else ()
                        yield from (
                            Untagged(tag, self.alphabet.word(x), None, is_known) for x in forms
                        )

    def readings(self, form: str) -> Iterator[Untagged]:
        """Each tag and lemma that a form may have, best first."""
        return self._readings.of(self.cleaner.untagged(form, self._has_known_reading))

    def parse(self, typed: str, guessing: bool = True) -> list[Parse]:
        """A grammar's few best readings. Without `guessing`, just those of a known word."""
        parse, small = self._parser.parse, self.cleaner.small
        if not typed.lstrip(self.cleaner.plain):
            return parse(typed, guessing)
        word = self.cleaner.untagged(typed, lambda spelling: bool(parse(spelling, False)))
        found = parse(word, guessing)
        if guessing and small(word) != word and not (found and found[0].is_known):
            found = [x for x in parse(small(word)) if x.is_known] or found
        return [x._replace(form=typed) if x.form == word else x for x in found]

    @cached_property
    def _parser(self) -> Parser:
        return Parser(self.routes, self._readings, self.cleaner.plain)

    def lemmatize(self, words: Iterable[str]) -> list[str]:
        """The lemma that each word was taught, or else that of its best reading. A word that has
        none, or no letter, is its own."""
        if isinstance(words, str):
            raise TypeError("lemmatize takes a list of words, not a text")
        return list(map(self._lemma, words))

    def _best_lemma(self, word: str) -> str:
        """Capitals may be the word's or the text's. A spelling with a known lemma wins."""
        small = self.cleaner.small(word).lower()
        if taught := self.taught.get(word) or self.taught.get(small):
            return taught
        is_usual = word.isalpha() if word.isupper() else word.istitle()
        spellings = dict.fromkeys([small, word] if is_usual else [word, small])
        lemmas = list(map(self._lemma_as_spelled, spellings))
        return next(filter(self.knows, lemmas), lemmas[0])

    def _lemma_as_spelled(self, word: str) -> str:
        """An address stays whole, and an acronym loses only what follows its hyphen."""
        if not any(map(str.isalpha, word)) or shape_of(word) == ADDRESS:
            return word
        if self.routes.has_grammar:
            found = [(x.lemma, x.is_known) for x in self.parse(word)]
        else:
            found = [(x.answer, x.is_known) for x in islice(self.readings(word), 1)]
        lemma, is_known = found[0] if found else (word, False)
        if is_known:
            return lemma
        return before_its_ending(word) or (lemma if len(word) > 1 and word[-1].isalpha() else word)

    @cached_property
    def taught(self) -> dict[str, str]:
        """The lemma of each form that a lesson gave, and of its lemma's other forms."""
        lessons: dict[str, str] = {}
        for direction, _, *pair in self.program.rows("ilp_taught", str, str, tuple, tuple):
            asked, told = (self.alphabet.word(self.alphabet.string(its)) for its in pair)
            lessons |= {told: asked} if direction == "syn" else {asked: told}
        return {x.answer: its for its in lessons.values() for x in self.table(its)} | lessons

    def _has_known_reading(self, form: str) -> bool:
        best = next(self._readings.of(form), None)
        return best is not None and self.knows(best.answer)

    @cached_property
    def _readings(self) -> Readings:
        return Readings(self.routes)
