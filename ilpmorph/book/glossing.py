"""A form cut into morphemes and glossed by the Leipzig rules: *miz-e*, table-GEN.SG."""

from collections.abc import Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple
from unicodedata import normalize

from ilpmorph.book import marking
from ilpmorph.book.affix_meanings import AffixMeanings
from ilpmorph.book.derivations import Derivations, Derived
from ilpmorph.learners.glosses import stated_glosses
from ilpmorph.model.grammar_text import Fact
from ilpmorph.model.known import KnownWords
from ilpmorph.model.loaded import LoadedModel, clean_or_empty
from ilpmorph.model.text import ModelText
from ilpmorph.rules.grammar import PARTICLE, Irregular, Rule
from ilpmorph.rules.morphology import COPY, ClassCell, OwnStem, Particle, ParticleCell, SlotAffix
from ilpmorph.tags.leipzig import label
from ilpmorph.tags.parts_of_speech import part_of_speech

_PARTICLE = "PTCL"
_SEPARATORS = " -"
_COPY = "~"


class Glossed(NamedTuple):
    """Two lines of an example, with the same spaces and hyphens."""

    morphemes: str
    gloss: str


class _Morph(NamedTuple):
    """`boundary` parts it from the morph before."""

    boundary: str
    letters: str
    role: str


class Glosser:
    """A lemma that the corpus gave no gloss stands for its own meaning."""

    def __init__(self, model: LoadedModel) -> None:
        model.require("syn")
        self._model, self._outline, text = model, model.outline, ModelText(model.text)
        self._known = KnownWords(model, text)
        # A Korean ending may begin inside a syllable.
        spelled = partial(normalize, "NFD") if model.outline.spelling.jamo else str
        self._derivations = Derivations(model, text, spelled)
        self._glosses = stated_glosses(text, model.outline.spelling)
        self._meanings = cache(self._meanings_in)

    def gloss(self, form: str, lemma: str, tag: str) -> Glossed:
        """A form that the rules do not derive, such as a variant, stays whole."""
        form, tag = clean_or_empty(form), self._model.read_tags([tag])[tag].tag
        meaning = self._glosses.get((lemma, part_of_speech(tag)), "")
        concept = self._outline.concept_of(tag)
        tag = self._known.tags[concept] if concept else tag
        meanings = self._meanings(self._tags_beside(tag))
        derived = self._derived(form, lemma, tag)
        roles = _letter_roles(derived)
        affixes = _affixes(derived, roles)
        marked = meanings.of(tag, affixes)
        labels = {role: _affix_label(affixes[role], label(marked[role])) for role in affixes}
        copies = {role for role, fact in affixes.items() if _is_copy(role, fact)}
        morphs = _morphs(
            derived.form, _without_idle(roles, labels), self._outline.spelling.phonemes
        )
        unmarked = label(meanings.values[tag].difference(*marked.values()))
        stems = _stem_glosses(meaning, lemma, sum(x.role == marking.STEM for x in morphs))
        glosses = [labels.get(x.role) or stems.pop(0) for x in morphs]
        glosses[-1] += unmarked and _unmarked(derived, morphs, unmarked)
        return _joined(morphs, glosses, copies)

    def _derived(self, form: str, lemma: str, tag: str) -> Derived:
        made = self._model.answers("syn", [(lemma, tag)])[0] or ""
        if made.casefold() != self._outline.respelled(form).casefold():
            return Derived([(form, marking.CHANGE)], (), [])
        return self._derivations.of(lemma, tag, made)

    def _tags_beside(self, tag: str) -> tuple[str, ...]:
        """Those of its table. A new mix of features joins the tags of its part of speech."""
        known = self._known
        if concept := self._outline.concept_of(tag):
            return tuple(known.tags[x] for x in known.concepts_in(known.class_of[concept]))
        return tag, *(x for x in known.tags.values() if part_of_speech(x) == part_of_speech(tag))

    def _meanings_in(self, tags: Sequence[str]) -> AffixMeanings:
        return AffixMeanings(self._model.descriptions.grammar, tags, self._outline.tagset)


def _letter_roles(derived: Derived) -> list[str]:
    """Changed letters belong to the stem, or to the affix that they are inside. A particle that
    an affix has put back is a part of the lemma, like the stem."""
    form, roles = derived.form, [role for text, role in derived.parts for _ in text]
    for place in (n for n, role in enumerate(roles) if role == marking.CHANGE):
        suffixes = (x for x in reversed(roles[:place]) if x.startswith("suffix"))
        prefixes = (x for x in roles[place:] if x.startswith("prefix"))
        roles[place] = next(suffixes, next(prefixes, marking.STEM))
    if particle := _particle(derived):
        places = (n for n in range(len(form)) if form.startswith(particle, n) and roles[n])
        if (start := next(places, None)) is not None:
            roles[start : start + len(particle)] = [marking.STEM] * len(particle)
    return roles if marking.STEM in roles else [marking.STEM] * len(roles)


def _particle(derived: Derived) -> str:
    if not any(PARTICLE in step.after for step in derived.steps):
        return ""
    for _, lemma, rest, fact in derived.steps:
        if isinstance(fact, Particle) or isinstance(fact, Rule) and fact.block == "particle":
            return lemma.replace(rest, "", 1).strip()
    return ""


def _affixes(derived: Derived, roles: Sequence[str]) -> dict[str, Fact | None]:
    facts = {step.role: step.fact for step in derived.steps if step.before != step.after}
    present = {
        role for letter, role in zip(derived.form, roles, strict=True) if letter not in _SEPARATORS
    }
    return {role: facts.get(role) for role in sorted(present - {marking.STEM})}


def _affix_label(fact: Fact | None, features: str) -> str:
    return ".".join(filter(None, [_PARTICLE * isinstance(fact, ParticleCell), features]))


def _is_copy(role: str, fact: Fact | None) -> bool:
    if isinstance(fact, ClassCell):
        return COPY in (fact.prefix if role.startswith("prefix") else fact.suffix)
    return isinstance(fact, SlotAffix) and COPY in fact.letters


def _without_idle(roles: Sequence[str], labels: Mapping[str, str]) -> list[str]:
    """An affix that marks nothing, like a linking vowel, joins the next one outwards on its side,
    or else the one before it, or else the stem."""
    hosts = {}
    for idle in (role for role, features in labels.items() if not features):
        side = [
            x for x in dict.fromkeys(roles) if x[:3] == idle[:3] and (labels.get(x) or x == idle)
        ]
        side = side[::-1] if idle.startswith("prefix") else side
        place = side.index(idle)
        hosts[idle] = [marking.STEM, *side[:place], *side[place + 1 : place + 2]][-1]
    return [hosts.get(role, role) for role in roles]


def _morphs(form: str, roles: Sequence[str], has_phonemes: bool) -> list[_Morph]:
    """A space or a hyphen in the spelling is a boundary too, but not a space between phonemes."""
    morphs: list[_Morph] = []
    boundary = ""
    for letter, role in zip(form, roles, strict=True):
        if letter in _SEPARATORS and not has_phonemes:
            boundary += letter
        elif morphs and not boundary and (role == morphs[-1].role or letter == " "):
            morphs[-1] = morphs[-1]._replace(letters=morphs[-1].letters + letter)
        else:
            morphs.append(_Morph(boundary or "-" * bool(morphs), letter, role))
            boundary = ""
    if not morphs:
        return [_Morph("", form, marking.STEM)]
    morphs[-1] = morphs[-1]._replace(letters=morphs[-1].letters + boundary)
    return [morph._replace(letters=morph.letters.strip()) for morph in morphs]


def _stem_glosses(meaning: str, lemma: str, count: int) -> list[str]:
    """Each piece of a stem repeats its meaning. Without one, a phrase's words gloss themselves."""
    words = (meaning or lemma).replace("-", " ").split() or [lemma]
    return words if not meaning and len(words) == count else [".".join(words)] * count


def _unmarked(derived: Derived, morphs: Sequence[_Morph], features: str) -> str:
    """The features that no affix marks: `go.PST` for a form or stem of its own, `foot\\PL` for a
    stem change, and else `sheep[PL]`."""
    facts = [step.fact for step in derived.steps if step.before != step.after]
    is_changed = any(role == marking.CHANGE for _, role in derived.parts) or any(
        x.role == marking.CHANGE and x.before != x.after for x in derived.steps
    )
    if is_changed and all(morph.role == marking.STEM for morph in morphs):
        is_listed = not facts or any(isinstance(fact, Irregular | OwnStem) for fact in facts)
        return ("." if is_listed else "\\") + features
    return f"[{features}]"


def _joined(morphs: Sequence[_Morph], glosses: Sequence[str], copies: set[str]) -> Glossed:
    letters = gloss = ""
    for place, morph in enumerate(morphs):
        inner = morphs[place - 1].role
        is_copy = morph.role in copies if morph.role.startswith("suffix") else inner in copies
        boundary = _COPY if is_copy and morph.boundary == "-" else morph.boundary
        letters, gloss = letters + boundary + morph.letters, gloss + boundary + glosses[place]
    return Glossed(normalize("NFC", letters), gloss)
