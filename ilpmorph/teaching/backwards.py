"""Noticing examples whose lemma and form have changed places, as in the output of `analyze`."""

from collections.abc import Sequence

from ilpmorph.corpus.triple import Triple
from ilpmorph.model import Model, internals
from ilpmorph.model.loaded import LoadedModel

_MIN_GUESSED = 3


def first_backwards(model: Model, examples: Sequence[Triple]) -> Triple | None:
    """An example like *cats* + `N;PL` → *cat*, which the model gets right only in reverse.

    One is enough if the model knows its form as a lemma. Of new words, most must be so.
    """
    loaded = internals(model)
    changed = [x for x in examples if x.form != x.lemma]
    forwards = _are_right(loaded, changed)
    wrong = [x for x, is_right in zip(changed, forwards, strict=True) if not is_right]
    backwards = _are_right(loaded, [Triple(x.lemma, x.form, x.tag) for x in wrong])
    suspects = [x for x, is_right in zip(wrong, backwards, strict=True) if is_right]
    for example in suspects:
        if loaded.known([example.form, example.lemma]) == [True, False]:
            return example
    are_most = len(suspects) >= _MIN_GUESSED and 2 * len(suspects) > len(changed)
    return suspects[0] if are_most else None


def _are_right(model: LoadedModel, examples: list[Triple]) -> list[bool]:
    if "syn" in model.outline.directions:
        forms = model.answers("syn", [(x.lemma, x.tag) for x in examples])
        return [form == x.form for form, x in zip(forms, examples, strict=True)]
    lemmas = model.answers("ana", [(x.form, x.tag) for x in examples])
    return [lemma == x.lemma for lemma, x in zip(lemmas, examples, strict=True)]
