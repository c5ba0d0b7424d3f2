"""One round of edits to a model's lists, for the lessons that it gets wrong."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property

from ilpmorph.learners.prism.patterns import changes_of
from ilpmorph.model.grammar_text import fact_in
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.rules.grammar import IRREGULAR, Irregular
from ilpmorph.rules.reader import ClauseText
from ilpmorph.rules.terms import Letters
from ilpmorph.teaching.clauses import listed_answers, parsed
from ilpmorph.teaching.edits import EditableText
from ilpmorph.teaching.generalise import Answers, last_resorts, overriding_rules
from ilpmorph.teaching.inventory import Inventory
from ilpmorph.teaching.lessons import Lesson
from ilpmorph.teaching.list_editor import ListEditor


class Revision:
    """`answers` has every lesson that is to hold, oldest first, with what the model says now.
    Those `in_lexicon` are seen to by a grammar's lexicon, and here can only give rise to a rule."""

    def __init__(
        self,
        model: LoadedModel,
        source: EditableText,
        inventory: Inventory,
        answers: Mapping[Lesson, str | None],
        in_lexicon: Collection[Lesson] = (),
    ) -> None:
        self._model, self._source, self._answers = model, source, answers
        self._spelling = model.outline.spelling
        self.inventory, self._in_lexicon = inventory, in_lexicon
        self._editors: dict[str, ListEditor] = {}
        self._descriptions: dict[str, str] = {}

    def forget_others(self, records: Mapping[Lesson, ClauseText]) -> None:
        """Remove the record and the exception of each lesson that is no longer to hold."""
        for lesson, record in records.items():
            if lesson in self._answers:
                continue
            if self._source.line(record.line) == record.text:  # no comment beside it
                self._source.delete(record.line, record.line)
            if concept := self.inventory.concept_of(lesson.tag):
                words = map(self._spelling.letters, (lesson.word, lesson.answer))
                self._editor(f"{lesson.direction}_{concept}").withdraw(*words)

    def mend(self, generalise: bool) -> None:
        """Edit each list that gets a lesson wrong; unless `generalise`, only with exceptions."""
        for lesson, answer in self._answers.items():
            if answer != lesson.answer and not self.inventory.concept_of(lesson.tag):
                self._add_concept(lesson.tag)
        by_list: dict[tuple[str, str], list[Lesson]] = {}
        for lesson in self._answers:
            if concept := self.inventory.concept_of(lesson.tag):
                by_list.setdefault((lesson.direction, concept), []).append(lesson)
        for (direction, concept), lessons in by_list.items():
            predicate = f"{direction}_{concept}"
            wrong = [lesson for lesson in lessons if self._answers[lesson] != lesson.answer]
            may_share = len(lessons) > 1 and self._source.clauses(predicate)
            if any(may_share or lesson not in self._in_lexicon for lesson in wrong):
                self._mend_list(self._editor(predicate), concept, lessons, generalise)

    def commit(self) -> list[str]:
        """Pass the edits to the source, and give them as the lines of a diff."""
        return [
            line
            for predicate, editor in self._editors.items()
            for line in editor.commit(self._descriptions.get(predicate, "taught"))
        ]

    def _editor(self, predicate: str) -> ListEditor:
        if predicate not in self._editors:
            self._editors[predicate] = ListEditor(self._source, predicate, self._spelling)
        return self._editors[predicate]

    def _add_concept(self, tag: str) -> None:
        concept = self.inventory.add_concept(tag)
        for direction in self._model.outline.directions:
            self._descriptions[f"{direction}_{concept.name}"] = concept.description
            if self.inventory.keep_guess(direction, concept):
                self._editor(f"{direction}_{concept.name}").add_guess(self._grammar_covers(tag))

    def _mend_list(
        self, editor: ListEditor, concept: str, lessons: Sequence[Lesson], generalise: bool
    ) -> None:
        wanted = self._spelled((lesson.word, lesson.answer) for lesson in lessons)
        said = self._spelled((lesson.word, self._answers[lesson]) for lesson in lessons)
        wrong = {word: answer for word, answer in wanted.items() if said.get(word) != answer}
        in_lexicon = self._spelled((x.word, x.answer) for x in lessons if x in self._in_lexicon)
        # A grammar has had its say on the known words, so only two lessons make a rule above it.
        least_taught = 2 if in_lexicon else 1
        generalise &= least_taught == 1 or _share_a_change(wrong, wanted)
        is_informed = generalise and not editor.is_all_taught
        known = self._known_answers(concept, lessons[0], editor) if is_informed else {}
        # Another list may count on this one having no answer.
        if generalise and f"{lessons[0].direction}_{concept}" not in self._source.called:
            # A guess that has failed every lesson on its tag is as good as no answer.
            is_guess = editor.is_new and not self._grammar_covers(lessons[0].tag)
            is_disproved = is_guess and len(wrong) == len(wanted)
            unanswered = {w: a for w, a in wrong.items() if is_disproved or w not in said}
            for rule, words in last_resorts(unanswered).items():
                editor.add_last_resort(rule, {word: wrong.pop(word) for word in words})
        if generalise and (known or editor.is_all_taught):
            _add_rules(editor, wrong, wanted, known, least_taught)
        for word, answer in ((w, a) for w, a in wrong.items() if w not in in_lexicon):
            # Two lemmas may share a form; the one that it had stays as a second reading.
            former = said.get(word)
            is_kept = lessons[0].direction == "ana" and self._inflects_to(former, word, lessons[0])
            editor.add_exception(word, [answer, former] if former and is_kept else [answer])

    def _grammar_covers(self, tag: str) -> bool:
        """A grammar answers a new mix of known features as surely as a tag that it has seen."""
        return self._model.outline.has_grammar and not self._model.read_tags([tag])[tag].problems

    def _known_answers(self, concept: str, lesson: Lesson, editor: ListEditor) -> Answers:
        """The model's answers on its known lemmas, or on their forms, stand in for the corpus."""
        model, tag = self._model, lesson.tag
        words = self.inventory.lemmas_in(self.inventory.class_of.get(concept))
        if lesson.direction == "ana":
            can_inflect = "syn" in model.outline.directions
            forms = model.answers("syn", [(w, tag) for w in words]) if can_inflect else []
            words = list(filter(None, forms))
        if not words:
            return {}
        words += sorted(map(self._spelling.word, editor.listed | self._variants(concept, lesson)))
        answers = model.answers(lesson.direction, [(word, tag) for word in words])
        # An empty answer is one that no rule can agree with.
        letters = self._spelling.letters
        return {letters(w): letters(a or "") for w, a in zip(words, answers, strict=True)}

    def _variants(self, concept: str, lesson: Lesson) -> set[Letters]:
        """The forms that synthesis lists, since it gives only the first of several."""
        if lesson.direction == "syn":
            return set()
        clauses = self._source.clauses(f"syn_{concept}")
        several = filter(None, (parsed(text) for text in clauses if "member(" in text.text))
        listed = {form for clause in several for form in listed_answers(clause)}
        return listed | self._irregular_forms.get(concept, set())

    @cached_property
    def _irregular_forms(self) -> dict[str | None, set[Letters]]:
        """By concept. In a model of lists the predicate, if there is one, is the user's own."""
        forms: dict[str | None, set[Letters]] = {}
        clauses = self._source.clauses(IRREGULAR) if self._model.outline.has_grammar else []
        for fact in map(fact_in, clauses):
            if isinstance(fact, Irregular):
                forms.setdefault(self.inventory.concept_of(fact.tag), set()).update(fact.forms)
        return forms

    def _inflects_to(self, lemma: Letters | None, form: Letters, lesson: Lesson) -> bool:
        """Whether `lemma` is a known one that has this form, and not merely a wrong guess."""
        if not lemma or "syn" not in self._model.outline.directions:
            return False
        word = self._spelling.word(lemma)
        has_form = self._model.answers("syn", [(word, lesson.tag)]) == [self._spelling.word(form)]
        return has_form and self._model.known([word])[0]

    def _spelled(self, pairs: Iterable[tuple[str, str | None]]) -> dict[Letters, Letters]:
        letters = self._spelling.letters
        return {letters(word): letters(answer) for word, answer in pairs if answer}


def _share_a_change(wrong: Answers, wanted: Answers) -> bool:
    changes = changes_of(wanted)
    counts = Counter(changes.values())
    return any(counts[changes[word]] > 1 for word in wrong if word in changes)


def _add_rules(
    editor: ListEditor,
    wrong: dict[Letters, Letters],
    wanted: Answers,
    known: Answers,
    least_taught: int,
) -> None:
    """The words that the rules mend are taken out of `wrong`."""
    settled = {**known, **wanted}
    for rule, words in overriding_rules(wrong, settled, editor.shielded).items():
        if sum(word in wanted for word in words) < least_taught:
            continue
        taught_first = sorted(words, key=lambda word: word not in wanted)
        editor.add_rule(rule, {word: settled[word] for word in taught_first})
        for word in words:
            if word not in editor.shielded or (word in wrong and editor.drop_exception(word)):
                wrong.pop(word, None)
