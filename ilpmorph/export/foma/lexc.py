"""The lexc file: the known lemmas, what their entries say of them, and the listed forms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ilpmorph.export.foma.classes import class_mark
from ilpmorph.export.foma.lists import ListScript
from ilpmorph.export.foma.notation import Notation, escaped
from ilpmorph.export.foma.tags import ANALYSIS_ONLY
from ilpmorph.rules.morphology import COPY
from ilpmorph.rules.terms import Literal, write
from ilpmorph.runtime.answers import PythonModel
from ilpmorph.runtime.synthesis import Plan

FORM_MARK = "^Form"
_INTRODUCTION = f"""\
! The lexicon of a model, exported by ilpmorph. The script beside it has the rules.
!
! A lemma continues to its tags. ^Class:x:Listed gives it the class x whatever its shape.
! ^Like:x gives it the change or class named x, and ^Unlike:x keeps it out.
! What ends in {FORM_MARK} is a finished form, which the rules leave alone.

"""
Row = tuple[str, str, str, bool]
"""A lemma, a tag, a form, and whether that is the one to generate."""


class Lexc:
    """`moved` counts the forms that are listed because a word of the lemma changes its place,
    `copied` those that hold the lemma twice, and `varied` those that have a class's variant."""

    def __init__(
        self, python: PythonModel, notation: Notation, lists: ListScript, tags: Sequence[str]
    ) -> None:
        self._python, self._notation, self._lists, self._tags = python, notation, lists, tags
        self._routes, self._marks = python.routes, {FORM_MARK: None}
        self._continuations: dict[tuple[str, ...], str] = {}
        self._by_class: defaultdict[str, list[str]] = defaultdict(list)
        for tag in tags:
            cell, features = python.tags.cell(tag), python.tags.features(tag)
            self._by_class[cell.word_class if cell else self._routes.class_with(features)].append(
                tag
            )
        self.moved = self.copied = self.varied = 0

    def text(self, lemmas: Sequence[str]) -> str:
        """`lemmas` are words."""
        alphabet = self._python.alphabet
        classes = {
            letters: self._routes.lemmas.word_classes(alphabet.key(letters))
            for letters in map(alphabet.letters, lemmas)
        }
        lexicons = {
            "Lemmas": [
                f"{self._notation.in_lexc(lemma)} {self._continuation(self._by_class[name], name)}"
                for lemma, names in classes.items()
                for name in filter(self._by_class.get, names)
            ],
            "Classes": list(self._entries()),
            "Irregular": list(map(self._irregular, sorted(set(self._rows(classes))))),
        }
        lexicons = {name: lines for name, lines in lexicons.items() if lines}
        lexicons = {"Root": [*lexicons]} | lexicons
        for tags, name in self._continuations.items():
            lexicons[name] = [f"{escaped('+' + tag)} #" for tag in tags]
        symbols = [*(f"+{tag}" for tag in (*self._tags, ANALYSIS_ONLY)), *self._marks]
        declared = "".join(f"{escaped(symbol)}\n" for symbol in symbols)
        return f"{_INTRODUCTION}Multichar_Symbols\n{declared}" + "".join(
            f"\nLEXICON {name}\n" + "".join(f"{line} ;\n" for line in lines)
            for name, lines in lexicons.items()
        )

    def _continuation(self, tags: Sequence[str], title: str) -> str:
        if tuple(tags) not in self._continuations:
            name = self._notation.name("Tags", title + " " * len(self._continuations))
            self._continuations[tuple(tags)] = name
        return self._continuations[tuple(tags)]

    def _entries(self) -> Iterator[str]:
        """Of a lemma's entries, each tag has the first whose features it has."""
        taken: defaultdict[str, set[str]] = defaultdict(set)
        cells = {tag: self._plan(tag).cell for tag in self._tags if self._routes.has_grammar}
        for lemma, is_ending, features, verdicts, classes in self._routes.grammar.lexicon.entries:
            tags = [t for t, cell in cells.items() if features <= cell and t not in taken[lemma]]
            if tags and not is_ending:
                taken[lemma].update(tags)
                marks = [class_mark(*verdict) for verdict in verdicts.items()]
                marks += [class_mark(Literal("class", name)) for name in classes]
                self._marks |= dict.fromkeys(marks)
                word, title = self._notation.in_lexc(lemma), " ".join(sorted(features))
                yield f"{word}:{word}{escaped(''.join(marks))} {self._continuation(tags, title)}"

    def _plan(self, tag: str) -> Plan:
        return self._routes.plan(self._python.tags.features(tag))

    def _rows(self, classes: dict[str, list[str]]) -> Iterator[Row]:
        own = {
            (its.direction, tag): its.exceptions
            for its in self._lists.lists
            for tag in its.cell.tags
        }
        for word_class, tags in self._by_class.items():
            lemmas = [x for x, names in classes.items() if word_class in names]
            phrases = [x for x in lemmas if " " in x]
            homographs = [x for x in lemmas if self._routes.grammar.without_number(x) != x]
            for tag in tags:
                syn, listed = self._routes.route("syn", tag).answers, own.get(("syn", tag), [])
                if self._routes.has_grammar:
                    plan = self._plan(tag)
                    syn = syn if ("syn", tag) in own else plan.forms
                    moved = [x for x in phrases if _has_moved(x, plan)]
                    self.moved += len(moved)
                    copied = _copied(plan, lemmas)
                    varied = [x for x in lemmas if plan.forms(x)[1:]] if plan.variants else []
                    self.copied, self.varied = self.copied + len(copied), self.varied + len(varied)
                    listed = [*listed, *plan.irregular, *plan.mended_lemmas()]
                    listed += *moved, *copied, *varied, *homographs
                for lemma in listed:
                    forms = list(dict.fromkeys(syn(lemma)))
                    yield from ((lemma, tag, form, form == forms[0]) for form in forms if form)
                    if not forms and self._routes.has_grammar and plan.has_gap(lemma):
                        yield lemma, tag, "", True
                for form in own.get(("ana", tag), ()):
                    for lemma in filter(None, self._routes.route("ana", tag).answers(form)):
                        if next(iter(syn(lemma)), None) != form:
                            yield lemma, tag, form, not self._lists.generates

    def _irregular(self, row: Row) -> str:
        lemma, tag, form, is_generated = row
        tags = f"+{tag}" + f"+{ANALYSIS_ONLY}" * (not is_generated)
        spell = self._notation.in_lexc
        return f"{spell(lemma)}{escaped(tags)}:{spell(form)}{escaped(FORM_MARK)} #"


def _copied(plan: Plan, lemmas: Iterable[str]) -> list[str]:
    """Where an affix repeats the lemma, as in `buku-buku`, all the known forms are listed."""
    actions = (choice.action for choices in plan.blocks.values() for choice in choices)
    return list(lemmas) if any(COPY in write(action) for action in actions) else []


def _has_moved(lemma: str, plan: Plan) -> bool:
    """As from `Rad fahren` to `fährt Rad`."""
    form = plan.form(lemma) or ""
    for choice in plan.blocks.get("particle", ()):
        if choice.action == "first_words":
            return not form.startswith(lemma.rpartition(" ")[0])
        if choice.action == "last_words":
            return not form.endswith(lemma.partition(" ")[2])
    return False
