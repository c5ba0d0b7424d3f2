"""Why a word of a sentence got its lemma."""

from collections import Counter
from collections.abc import Iterator

from ilpmorph.model.lemmas import Lemmatizer
from ilpmorph.support.errors import IlpmorphError
lazy from ilpmorph.chooser.choosing import Weighed
lazy from ilpmorph.chooser.lexicon import Lexicon

_LEAST_SHOWN = 0.05


def explain_choice(lemmatizer: Lemmatizer, word: str, text: str) -> str:
    """The candidates of each use of `word` in the text, with what speaks for each."""
    if not lemmatizer.chooser:
        raise IlpmorphError("the model was not learned from sentences; give the word's tag instead")
    sentences = lemmatizer.splitter.words(text)
    forms = [form for sentence in sentences for form in sentence]
    if word not in forms:
        raise IlpmorphError(f"{word} is not among the words of the text: {' '.join(forms)}")
    lexicon = lemmatizer.chooser.lexicon
    found = zip(forms, lemmatizer.lemmatised(sentences), lemmatizer.weighed(sentences), strict=True)
    told = []
    for place, (form, chosen, weighed) in enumerate(found):
        if form == word:
            near = [*forms[max(place - 2, 0) : place], f"[{form}]", *forms[place + 1 : place + 3]]
            lines = [f"{' '.join(near)} → {chosen.lemma}"]
            if lemmatizer.taught.reading(form, ""):
                lines.append(
                    "It follows from what was taught, which overrules the candidates below."
                )
            elif lemmatizer.edits and chosen.score == 1 and lemmatizer.edits.reading(form, "", ""):
                lines.append("The grammar was edited, and gives this form to a known lemma.")
            told.append(
                "\n".join([*lines, _parts(lexicon, weighed), *_candidates(lexicon, weighed)])
            )
    return "\n\n".join(told)


def _parts(lexicon: Lexicon, weighed: Weighed) -> str:
    ranked = sorted(
        zip(weighed.parts_of_speech, lexicon.vocabulary.names, strict=False), reverse=True
    )
    shown = (f"{name or 'none'} {odds:.0%}" for odds, name in ranked if odds >= _LEAST_SHOWN)
    return f"Part of speech, by its letters and its neighbours: {', '.join(shown)}"


def _candidates(lexicon: Lexicon, weighed: Weighed) -> Iterator[str]:
    word, width = weighed.word, max(map(len, weighed.word.lemmas))
    for odds, lemma in sorted(zip(weighed.probabilities, word.lemmas, strict=True), reverse=True):
        yield f"  {odds:4.0%}  {lemma:{width}}  {'; '.join(_reasons(lexicon, weighed, lemma))}"


def _reasons(lexicon: Lexicon, weighed: Weighed, lemma: str) -> Iterator[str]:
    word, vocabulary = weighed.word, lexicon.vocabulary
    if tags := lexicon.forms.get(word.small, {}).get(lemma):
        names = sorted({vocabulary.names[vocabulary.parts_of_speech[tag]] for tag in tags})
        yield f"this form had it {sum(tags.values())}×, as {' or '.join(names)}"
        return
    if lemma in dict(lexicon.listed.readings(word.small)):
        yield "the lexicon has this form for it"
        return
    forms = lexicon.spellings.get(vocabulary.small(lemma), Counter())[lemma]
    yield f"known from {forms} other form{'s' * (forms > 1)}" if forms else "a new lemma"
    end = word.ends[word.lemmas.index(lemma)]
    if odds := lexicon.ends.odds(lexicon.ends.longest(word.small)).get(end):
        change = f"-{end[0] or '∅'} → -{end[1] or '∅'}" if any(end) else "the same ending"
        _, ending, count = odds
        where = f" in -{ending}" * bool(ending)
        yield f"{change}, as in {count} word{'s' * (count != 1)}{where}"
