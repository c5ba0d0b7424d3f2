"""The lemmas of running text: by what was taught, by the chooser, or by the rules alone."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import repeat
from typing import NamedTuple

from ilpmorph.corpus.sentences import Tag
from ilpmorph.corpus.triple import clean
from ilpmorph.model.by_rules import lemmas_by_rules
from ilpmorph.model.dictionary import Dictionary
from ilpmorph.model.edits import Edits
from ilpmorph.model.loaded import LoadedModel
from ilpmorph.model.taught import Taught
from ilpmorph.rules.program import CHOOSER
lazy from ilpmorph.chooser.choosing import Chooser, Weighed
lazy from ilpmorph.chooser.splitter import Splitter
lazy from ilpmorph.chooser.storage import stored_in

_REMEMBERED = 50_000
_TRUST_IN_RULES = 5
"""Given a whole tag, the rules' lemma wins unless the chooser finds another this much likelier,
or prefers other capitals, of which the rules know little."""
_BATCH_WORDS = 4000
_UNREADABLE = "\ufffd"


class Given(NamedTuple):
    """A word's tag, by its columns, and `spelled` as the model's rules would have it."""

    tag: Tag = Tag()
    spelled: str = ""


UNTAGGED = Given()


class Lemmatised(NamedTuple):
    """`tag` is empty unless it was asked for. `score` is the chooser's probability of the lemma."""

    lemma: str
    is_known: bool
    tag: Tag = Tag()
    score: float | None = None


class Lemmatizer:
    """A word that cannot be one, being too long or holding control characters, is its own lemma."""

    def __init__(self, model: LoadedModel) -> None:
        self._model = model
        self._alone: dict[str, str] = {}
        self.grammar_tag = lru_cache(_REMEMBERED)(self._grammar_tag)

    def __reduce__(self) -> tuple[type, tuple[LoadedModel]]:
        """Another process counts its own tables."""
        return Lemmatizer, (self._model,)

    @cached_property
    def chooser(self) -> Chooser | None:
        if f"\n{CHOOSER} " not in self._model.text:
            return None

        return Chooser(stored_in(self._model.text, self._model.name))

    @cached_property
    def splitter(self) -> Splitter:
        """It keeps whole the words that were taught."""
        splitter = self.chooser.splitter if self.chooser else Splitter()
        return splitter.protecting(x for x in self.taught_words() if not x.isalnum())

    def taught_words(self) -> list[str]:
        """The forms and lemmas of all lessons."""
        word, rows = self._model.outline.spelling.word, self._model.program.rows("ilp_taught")
        return [word(tuple(map(str, x))) for row in rows for x in row[2:] if isinstance(x, tuple)]

    @cached_property
    def edits(self) -> Edits:
        if not self.chooser:
            return Edits(self._model, [], ())
        return Edits(self._model, self.chooser.checksums, self.chooser.lexicon.forms)

    @cached_property
    def taught(self) -> Taught:
        return Taught(self._model, self.chooser.lexicon.forms if self.chooser else ())

    def alone(self, forms: Sequence[str]) -> list[str]:
        """The lemma of each untagged word by itself. Text repeats itself, so it is remembered."""
        found = self._alone if len(self._alone) < _REMEMBERED else {}
        new = [form for form in dict.fromkeys(forms) if form not in found]
        if self.chooser:
            guess = self.chooser.guesser.lemma
            found.update((x, guess(its) if (its := _clean(x)) else x) for x in new)
            for form in new if self._is_mended else ():
                if reading := self._overruling(_clean(form), "", found[form]):
                    found[form] = reading[0]
        else:
            found.update(zip(new, (its.lemma for its in self._by_rules(new, ())), strict=True))
        self._alone = found
        return list(map(found.__getitem__, forms))

    @cached_property
    def _is_mended(self) -> bool:
        return bool(self.taught or self.edits)

    def _overruling(self, form: str, tag: str, chosen: str) -> tuple[str, str] | None:
        """The lemma and tag by a lesson, or else by an edit of the grammar."""
        taught = self.taught.reading(form, tag) if self.taught else None
        return taught or (self.edits.reading(form, tag, chosen) if self.edits else None)

    def lemmatised(
        self,
        sentences: Sequence[Sequence[str]],
        given: Sequence[Given] = (),
        context: bool = True,
        with_tags: bool = False,
        dictionary: Dictionary | None = None,
    ) -> list[Lemmatised]:
        """For each word of the sentences in turn. `given` has a tag for each, if any has one."""
        if not dictionary:
            return self._by_the_model(sentences, given, context, with_tags)
        found = self._by_the_model(sentences, given, context, with_tags or dictionary.needs_tags)
        forms = (form for sentence in sentences for form in sentence)
        for place, (form, chosen) in enumerate(zip(forms, found, strict=True)):
            tag = given[place].tag if given and any(given[place].tag) else chosen.tag
            if lemma := dictionary.lemma(_clean(form), str(tag), self._model.outline.dotless):
                found[place] = Lemmatised(lemma, True, chosen.tag, 1.0)
        return found

    def _by_the_model(
        self,
        sentences: Sequence[Sequence[str]],
        given: Sequence[Given],
        context: bool,
        with_tags: bool,
    ) -> list[Lemmatised]:
        forms = [form for sentence in sentences for form in sentence]
        if not (self.chooser and forms):
            return self._by_rules(forms, given)
        if not (context or with_tags or any(map(any, (its.tag for its in given)))):
            return [Lemmatised(x, self._is_known(x)) for x in self.alone(forms)]
        weighed = self.weighed(sentences if context else [[form] for form in forms], given)
        ruled = self._ruled(forms, given) if given else repeat(None)
        tags = given or repeat(UNTAGGED)
        return list(map(self._best, forms, tags, weighed, ruled, repeat(with_tags)))

    def _grammar_tag(self, tag: str) -> str:
        """A treebank has two tags for a word. Given the chooser's, this is the one of the rules."""
        if self._model.outline.has_tag(tag) or not self.chooser:
            return tag
        same = (x.xpos for x in self.chooser.lexicon.vocabulary.tags if str(x) == tag)
        return next(filter(self._model.outline.has_tag, filter(None, same)), tag)

    def weighed(
        self, sentences: Iterable[Sequence[str]], given: Sequence[Given] = ()
    ) -> Iterator[Weighed]:
        """Each word's candidates, from a model that has a chooser."""
        assert self.chooser
        start = 0
        for some in _batches([_clean(x) or _UNREADABLE for x in its] for its in sentences if its):
            tags = given[start : (start := start + sum(map(len, some)))]
            yield from self.chooser.weighed(some, [its.tag for its in tags])

    def _ruled(self, forms: Sequence[str], given: Sequence[Given]) -> list[str | None]:
        """The rules' lemma for each word whose whole tag they know."""
        known = set(filter(self._model.outline.has_tag, {its.spelled for its in given} - {""}))
        words = [_question(*its) for its in zip(forms, given, strict=True)]
        asked = [word for word in words if word[1] in known]
        lemmas = dict(zip(asked, lemmas_by_rules(self._model, asked), strict=True))
        return [lemmas[word][0] if word in lemmas else None for word in words]

    def _best(
        self, form: str, given: Given, weighed: Weighed, ruled: str | None, with_tags: bool
    ) -> Lemmatised:
        assert self.chooser
        word, odds, parts = weighed
        if word.small == _UNREADABLE:
            return Lemmatised(form, False)
        best = odds.index(max(odds))
        lemma, end, score = word.lemmas[best], word.ends[best], odds[best]
        if ruled and ruled != lemma:
            its = odds[word.lemmas.index(ruled)] if ruled in word.lemmas else 0
            is_trusted = its * _TRUST_IN_RULES > score and ruled.lower() != lemma.lower()
            if is_trusted or not self.chooser.weighs_tags:
                lemma, score = ruled, its
        taught = self._overruling(_clean(form), given.spelled, lemma) if self._is_mended else None
        if taught and taught[0] != lemma:
            return Lemmatised(taught[0], True, Tag.read(taught[1]), 1.0)
        tag = self.chooser.tagging.tag(word.small, lemma, end, parts) if with_tags else UNTAGGED.tag
        return Lemmatised(lemma, bool(taught) or self._is_known(lemma), tag, score)

    def _is_known(self, lemma: str) -> bool:
        assert self.chooser
        lexicon = self.chooser.lexicon
        return lexicon.vocabulary.small(lemma) in lexicon.known or lemma in self.taught.lemmas

    def _by_rules(self, forms: Sequence[str], given: Sequence[Given]) -> list[Lemmatised]:
        tags = given or [UNTAGGED] * len(forms)
        words = list(map(_question, forms, tags, strict=False))
        found = lemmas_by_rules(self._model, words)
        for place, (form, spelled, _) in enumerate(words) if self.taught else ():
            if not self._model.outline.has_tag(spelled):
                found[place] = self.taught.reading(_clean(form), spelled) or found[place]
        lemmas = list({lemma for lemma, _ in found if _clean(lemma)})
        known = dict(zip(lemmas, self._model.known(lemmas), strict=True))
        return [Lemmatised(lemma, known.get(lemma, False), Tag.read(tag)) for lemma, tag in found]


def _question(form: str, given: Given) -> tuple[str, str, bool]:
    return form, given.spelled, given.tag.upos == "PROPN"


def _batches(sentences: Iterable[list[str]]) -> Iterator[list[list[str]]]:
    """The networks' input for a whole book would fill the memory."""
    batch, size = [], 0
    for sentence in sentences:
        batch.append(sentence)
        if (size := size + len(sentence)) >= _BATCH_WORDS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


@lru_cache(_REMEMBERED)
def _clean(form: str) -> str:
    """Empty for what cannot be a word."""
    try:
        return clean(form)
    except ValueError:
        return ""
