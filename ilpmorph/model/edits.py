"""What has changed in a grammar since its chooser was trained, so that it reaches running text.

To ask the grammar about every new word would slow a text down severalfold, and while the two
agree it gains a tenth of a point. So the chooser keeps checksums of the facts that it was trained
beside.
"""

from collections.abc import Collection, Iterator
from zlib import crc32

from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import CHANGE, ENTRY, IRREGULAR, RULE, SOUND
from ilpmorph.rules.terms import Term, write
from ilpmorph.runtime.program import CLASS_FACTS, Program
from ilpmorph.tags.parts_of_speech import table_row
from ilpmorph.words.capitals import lower

_OF_LEMMAS = ENTRY, IRREGULAR, CHANGE, "own_stem"
_FACTS = dict.fromkeys([*CLASS_FACTS, RULE, SOUND, *_OF_LEMMAS])

Reading = tuple[str, str]
"""A lemma and a tag."""


def checksums(program: Program) -> list[int]:
    """One for all the rules in their order, and then one for each fact about a single lemma."""
    of_rules, of_lemmas = _checksums(program)
    return [of_rules, *sorted(checksum for _, checksum in of_lemmas)]


def _checksums(program: Program) -> tuple[int, list[tuple[tuple[Term, ...], int]]]:
    """That of the rules, and each other one after the letters of its lemma."""
    facts = list(_facts(program))
    rules = "".join(text for lemma, text in facts if not lemma)
    return crc32(rules.encode()), [(lemma, crc32(text.encode())) for lemma, text in facts if lemma]


def _facts(program: Program) -> Iterator[tuple[tuple[Term, ...], str]]:
    """The letters of each fact's lemma if it has one, and its text without regard to layout."""
    for name in _FACTS:
        for arguments, _, _ in program.facts(name):
            key = arguments[0] if name in _OF_LEMMAS else None
            yield key if isinstance(key, tuple) else (), name + write(arguments)


class Edits:
    """`trained` are the `checksums` at training, which an older chooser lacks. The forms that
    training `attested` keep their lemmas. It is false if nothing has changed."""

    def __init__(self, model: LoadedModel, trained: list[int], attested: Collection[str]) -> None:
        self._model, self._attested = model, attested
        self.forms: dict[str, list[Reading]] = {}
        """Those of the lemmas whose entries have changed."""
        self._has_new_rules = False
        if not (trained and model.outline.has_grammar and len(model.outline.directions) == 2):
            return
        of_rules, of_lemmas = _checksums(model.program)
        self._has_new_rules = of_rules != trained[0]
        old, word = set(trained), model.outline.spelling.word
        lemmas = sorted({word(tuple(map(str, x))) for x, own in of_lemmas if own not in old})
        for lemma, table in zip(lemmas, model.tables(lemmas), strict=True):
            for cell in table:
                self.forms.setdefault(cell.answer, []).append((lemma, cell.tag))

    def __bool__(self) -> bool:
        return self._has_new_rules or bool(self.forms)

    def reading(self, form: str, tag: str, chosen: str) -> Reading | None:
        """The grammar's, if it has a known lemma for a new form and that is not the `chosen` one.
        It must be of any part of speech that `tag` names."""
        small = lower(form, self._model.outline.dotless)
        if not form or small in self._attested:
            return None
        found = self.forms.get(form) or self.forms.get(small, [])
        if not found and self._has_new_rules and any(map(str.isalpha, form)):
            found = [(x.lemma, x.tag) for x in self._model.parses([form], guessing=False)[0]]
        if found and tag and (row := table_row(tag)) != "other":
            found = [reading for reading in found if table_row(reading[1]) in (row, "other")]
        is_news = all(lemma.lower() != chosen.lower() for lemma, _ in found)
        return found[0] if found and is_news else None
