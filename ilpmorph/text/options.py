"""What is asked of `lemmatize`, and how an answer is put into the columns of CoNLL-U."""

from collections.abc import Iterator, MutableMapping, Sequence
from typing import NamedTuple

from ilpmorph.model.dictionary import Dictionary
from ilpmorph.model.lemmas import Given, Lemmatised, Lemmatizer

STRETCH_WORDS = 3000
_GUESSED = "LemmaGuessed=Yes"


class Options(NamedTuple):
    context: bool = True
    lemmas_only: bool = False
    fill_tags: bool = False
    mark_guessed: bool = False
    dictionary: Dictionary = Dictionary()
    offsets: bool = False

    def lemmatised(
        self, lemmatizer: Lemmatizer, sentences: list[list[str]], given: Sequence[Given] = ()
    ) -> Iterator[Lemmatised]:
        """For each word of the sentences in turn."""
        asked = self.context, self.fill_tags, self.dictionary
        return iter(lemmatizer.lemmatised(sentences, given, *asked))

    def fill(self, fields: MutableMapping[str, str], found: Lemmatised) -> None:
        """A tag that the word has is kept, and XPOS is filled only where there is no UPOS."""
        fields["lemma"] = found.lemma
        if self.fill_tags:
            upos, xpos, feats = found.tag
            is_other = fields.get("upos", "_") not in ("_", upos)
            values = {
                "upos": upos,
                "xpos": "" if upos else xpos,
                "feats": "" if is_other else feats,
            }
            fields.update((k, v) for k, v in values.items() if v and fields.get(k) == "_")
        if self.mark_guessed and "misc" in fields:
            kept = [its for its in fields["misc"].split("|") if its not in ("_", "", _GUESSED)]
            fields["misc"] = "|".join(kept + [_GUESSED] * _is_guessed(found)) or "_"

    def shown(self, found: Lemmatised) -> str:
        """A lemma outside CoNLL-U."""
        return found.lemma + "?" * (self.mark_guessed and _is_guessed(found))


def _is_guessed(found: Lemmatised) -> bool:
    return not found.is_known and any(map(str.isalpha, found.lemma))
