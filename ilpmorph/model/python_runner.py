"""The batches of `engine.runner.Runner`, answered by Python as by prolog/models.pl."""

from collections.abc import Iterator, Sequence
from itertools import islice, starmap

from ilpmorph.engine.runner import TagReading
from ilpmorph.rules.grammar import CHANGE, ENTRY, IRREGULAR, RULE, SOUND, kind_of
from ilpmorph.rules.terms import variables
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.makeup import Makeup
from ilpmorph.runtime.parsing import Parse
from ilpmorph.runtime.program import items
from ilpmorph.runtime.readings import Untagged
from ilpmorph.runtime.routes import GRAMMAR_CALLS

# What each kind of fact counts as, and which of its arguments has its features.
_COUNTED = {
    **dict.fromkeys([RULE, "inflection_class", "class_cell", "slot_affix"], ("rule", 1)),
    **dict.fromkeys(["class_variant", "stem_change", "change_rule", "particle_cell"], ("rule", 1)),
    **dict.fromkeys(["cell_set", SOUND], ("rule", None)),
    "lemma_particle": ("rule", 0),
    **dict.fromkeys([ENTRY, "own_stem", CHANGE], ("entry", 1)),
}


class PythonRunner:
    """Any method may raise `Unsupported`, and then Prolog is to be asked."""

    def __init__(self, model: PythonModel) -> None:
        self._model = model

    def answers(
        self, direction: str, questions: Sequence[tuple[str, str]], as_written: bool = False
    ) -> list[str]:
        """The first answer for each word and tag; empty where there is none."""
        if as_written:
            return [self._model.as_written(direction, *question) or "" for question in questions]
        ask = self._model.synthesize if direction == "syn" else self._model.analyze
        return [answer or "" for answer in starmap(ask, questions)]

    def makeups(self, questions: Sequence[tuple[str, str]]) -> list[Makeup]:
        """What the grammar makes of each lemma under its tag."""
        model, tags = self._model, self._model.tags
        asked = {tag for _, tag in questions}
        plans = {tag: model.routes.plan(tags.features(tags.read(tag))) for tag in asked}
        return [plans[tag].makeup(model.alphabet.letters(lemma)) for lemma, tag in questions]

    def readings(self, query: str, words: Sequence[str], limit: int | None) -> list[list[Untagged]]:
        """For each word, the tags and answers of `synthesize` or `analyze` without a tag."""
        ask = self._model.table if query == "synthesize" else self._model.readings
        return [list(islice(ask(word), limit)) for word in words]

    def parses(self, words: Sequence[str], guessing: bool) -> list[list[Parse]]:
        """For each word, a grammar's few best readings."""
        return [self._model.parse(word, guessing) for word in words]

    def known(self, lemmas: Sequence[str]) -> list[bool]:
        """Whether each lemma is in the model's lexicon."""
        return list(map(self._model.knows, lemmas))

    def tags(self, tags: Sequence[str]) -> list[TagReading]:
        """How the model reads each tag."""
        read = map(self._model.tags.read, tags)
        return [TagReading(tag, self._model.tags.problems(tag)) for tag in read]

    def settings(self) -> list[list[str]]:
        """The rows that an `Outline` is built from."""
        program, cleaner = self._model.program, self._model.cleaner
        names = ("spelling", "ignored", "only", "capitalised", "msd_tables")
        return [
            *([name, *program.names(f"ilp_{name}")] for name in names if f"ilp_{name}" in program),
            ["small_i", cleaner.small("I")],
            *(["variant", *pair] for pair in cleaner.variants),
            *(self._grammar_rows() if self._model.routes.has_grammar else ()),
            *(["concept", cell.name, *cell.tags] for cell in self._model.tags.cells),
            *map(self._list_row, program.lists()),
        ]

    def _grammar_rows(self) -> Iterator[list[str]]:
        program = self._model.program
        yield ["grammar"]
        for predicate, (kind, place) in _COUNTED.items():
            for row in program.rows(predicate):
                marks = () if place is None else items(row[place])
                yield [kind, *(mark for mark in marks if isinstance(mark, str))]
        word_classes = {row[0]: row[1] for row in [*program.rows("inflection_class")][::-1]}
        named = (name for name, _ in program.rows("class_rule") if name in word_classes)
        yield from (["rule", *word_classes[name]] for name in named)
        yield from (["irregular", tag] for _, tag, _ in program.rows(IRREGULAR))

    def _list_row(self, name: str) -> list[str]:
        """A clause that only hands the word to the grammar decides nothing."""
        calls = {*GRAMMAR_CALLS, "ilp_guess"} if self._model.routes.has_grammar else set()
        clauses = self._model.program.statements[name]
        inputs = [c.arguments[0] for c in clauses if calls.isdisjoint(map(kind_of, c.body))]
        return ["list", name, str(len(inputs)), str(sum(bool(variables(x)) for x in inputs))]
