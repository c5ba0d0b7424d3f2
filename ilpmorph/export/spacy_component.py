"""A spaCy component. spaCy finds it through the entry point, so nothing needs to import it."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, Self

from spacy.language import Language
from spacy.scorer import Scorer
from spacy.tokens import Doc, Token
from spacy.training import Example
from spacy.util import load_config

from ilpmorph.corpus.sentences import Tag
from ilpmorph.corpus.source import log, read_text
from ilpmorph.model import Model, internals, lemmatizer_of, load
from ilpmorph.model.lemmas import UNTAGGED, Given
from ilpmorph.support.errors import IlpmorphError, error_at
from ilpmorph.support.files import PathLike, write_text
from ilpmorph.tags.msd import is_msd

_FORMAT = 1
_MODEL_FILE, _FORMAT_FILE = "model.pl", "format.json"

ErrorHandler = Callable[[str, Any, list[Doc], Exception], Any]


class SpacyLemmatizer:
    """Sets `token.lemma_`, going by whichever of `pos_`, `tag_` and `morph` the tokens have."""

    def __init__(
        self, name: str, path: str | None, context: bool, overwrite: bool, on_error: ErrorHandler
    ) -> None:
        self.name, self._context, self._overwrite = name, context, overwrite
        self._setting, self._on_error = path, on_error
        self._path = Path(path).absolute() if path else None
        self._given: dict[Tag, Given] = {Tag(): UNTAGGED}

    @cached_property
    def _model(self) -> Model:
        """Read on first use: a saved pipeline still names a file that may be long gone, and gets
        its own copy from `from_disk`. spaCy takes an attribute `model` for a neural network."""
        if not self._path:
            cure = 'add it with config={"model": "model.pl"}'
            raise IlpmorphError(f"the component {self.name} has no model; {cure}")
        return load(self._path)

    def __call__(self, doc: Doc) -> Doc:
        self._annotate([doc])
        return doc

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        """Many short texts are quicker together."""
        docs = iter(docs)
        while batch := list(islice(docs, batch_size)):
            yield from self._annotated(batch)

    def set_error_handler(self, error_handler: ErrorHandler) -> None:
        """What `nlp.set_error_handler` calls."""
        self._on_error = error_handler

    def get_error_handler(self) -> ErrorHandler:
        """spaCy asks for it before it calls the component on one text."""
        return self._on_error

    def _annotated(self, batch: list[Doc]) -> list[Doc]:
        """A batch that fails is tried text by text, so the handler gets only those at fault."""
        try:
            self._annotate(batch)
            return batch
        except Exception as error:
            if len(batch) == 1:
                self._on_error(self.name, self, batch, error)
                return []
        return [done for doc in batch for done in self._annotated([doc])]

    def _annotate(self, batch: list[Doc]) -> None:
        lemmas = self._lemmas([sentence for doc in batch for sentence in self._sentences(doc)])
        for token in (token for doc in batch for token in doc):
            lemma = token.text if token.is_space else next(lemmas)
            if self._overwrite or not token.lemma:
                token.lemma_ = lemma

    def _sentences(self, doc: Doc) -> Iterator[list[Token]]:
        """The pipeline's own, if it finds any. White space is no word's neighbour."""
        if doc.has_annotation("SENT_START"):
            yield from ([token for token in span if not token.is_space] for span in doc.sents)
            return
        words, start = [token for token in doc if not token.is_space], 0
        for forms in lemmatizer_of(self._model).splitter.grouped([word.text for word in words]):
            yield words[start : (start := start + len(forms))]

    def _lemmas(self, sentences: Sequence[list[Token]]) -> Iterator[str]:
        forms = [[token.text for token in sentence] for sentence in sentences]
        given = [self._tag_of(token) for sentence in sentences for token in sentence]
        found = lemmatizer_of(self._model).lemmatised(forms, given, self._context)
        return (word.lemma for word in found)

    def _tag_of(self, token: Token) -> Given:
        tag = Tag(token.pos_, token.tag_, str(token.morph))
        if tag not in self._given:
            self._given[tag] = Given(tag, self._spelled(tag))
        return self._given[tag]

    def _spelled(self, tag: Tag) -> str:
        """The fullest spelling that the rules know, or else the one that is in their scheme."""
        outline = internals(self._model).outline
        spellings = filter(None, ("|".join(filter(None, tag)), str(tag), tag.xpos, tag.upos))
        has_msds = all(is_msd(tags[0]) for tags in outline.concepts.values())
        usual = tag.xpos if has_msds and is_msd(tag.xpos) else str(tag)
        return next(filter(outline.has_tag, spellings), usual)

    def score(self, examples: Iterable[Example], **_: Any) -> dict[str, Any]:
        """`lemma_acc`, for `nlp.evaluate`."""
        return Scorer.score_token_attr(examples, "lemma")

    def to_disk(self, path: PathLike, *, exclude: Iterable[str] = ()) -> None:
        """The folder gets the whole model, so the pipeline can be moved."""
        Path(path).mkdir(exist_ok=True)
        self._model.save(Path(path, _MODEL_FILE))
        write_text(Path(path, _FORMAT_FILE), json.dumps({"format": _FORMAT}) + "\n")

    def from_disk(self, path: PathLike, *, exclude: Iterable[str] = ()) -> Self:
        """Read what `to_disk` wrote, unless the caller's config names another model."""
        _check_format(Path(path, _FORMAT_FILE))
        if self._path and self._setting != _saved_setting(Path(path), self._setting):
            return self._with(load(self._path))
        saved = Path(path, _MODEL_FILE)
        if self._path and _has_changed(self._path, saved):
            log.warning(
                "%s has changed since the pipeline was saved; using its copy, %s", self._path, saved
            )
        return self._with(load(saved))

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """The model's text, which names its own format."""
        return self._model.text.encode()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        """Read what `to_bytes` gave."""
        return self._with(Model(data.decode(errors="replace"), f"the model of {self.name}"))

    def _with(self, model: Model) -> Self:
        self._model, self._given = model, {Tag(): UNTAGGED}
        return self


def _saved_setting(folder: Path, default: str | None) -> str | None:
    """The `model` of the pipeline that a component's folder is in. spaCy does not tell a component
    which settings the caller gave, so they are known only by differing from the saved ones."""
    config = folder.parent / "config.cfg"
    components = load_config(config, interpolate=True)["components"] if config.is_file() else {}
    setting: str | None = components.get(folder.name, {}).get("model", default)
    return setting


def _has_changed(original: Path, copy: Path) -> bool:
    try:
        return original.read_bytes() != copy.read_bytes()
    except OSError:
        return False  # a pipeline needs its original no more


def _check_format(path: Path) -> None:
    try:
        version = json.loads(read_text(path))["format"]
        is_newer = version > _FORMAT
    except ValueError, LookupError, TypeError:
        raise error_at(path, 1, f'expected {{"format": {_FORMAT}}}') from None
    if is_newer:
        raise error_at(path, 1, f"a component of format {version} needs a newer ilpmorph")


@Language.factory(
    "ilpmorph",
    assigns=["token.lemma"],
    default_config={"model": None, "context": True, "overwrite": True},
    default_score_weights={"lemma_acc": 1.0},
)
def make_lemmatizer(
    nlp: Language, name: str, model: str | None, context: bool, overwrite: bool
) -> SpacyLemmatizer:
    """`model` is the path of a model. Without `overwrite`, a lemma that a token has is kept."""
    return SpacyLemmatizer(name, model, context, overwrite, nlp.default_error_handler)
