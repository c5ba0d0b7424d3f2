"""The attested forms that neither the grammar nor their lemma's other forms bear out.

A rule needs two lemmas, so a slip ends up in its lemma's entry. Each form that needs an entry is
put to the vote without itself. A true irregular has the support of its kin: `tuvo` of `tuve`.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from math import log

from ilpmorph.model import Model, internals
from ilpmorph.model.entries.analogy import Analogies
from ilpmorph.model.entries.factors import FACTORS
from ilpmorph.model.entries.memberships import Forms
from ilpmorph.model.entries.peers import Peers, known_words, peers_of
from ilpmorph.model.entries.probe import Cut, Supposed
from ilpmorph.model.entries.stated import INFERRED, Stated
from ilpmorph.model.grammar_text import GrammarText
from ilpmorph.proofreading.lemmas import wrong_lemma
from ilpmorph.proofreading.suspect import Suspect, slip
from ilpmorph.support.voting import chances
from ilpmorph.words.runs import runs_of

# In log odds. A form is more suspect if one slip explains it, and if no other lemma has its letters
# in a row. It is less so in a lemma with many odd forms, and if its oddity recurs in other lemmas.
_SLIP, _SWAP, _NEW_RUN, _ODD_LEMMA, _RECURRENT = 4.0, 6.0, 1.0, 0.8, 1.0
_LEAST_CHANCE = 0.01


def suspect_forms(model: Model, variants: Collection[tuple[str, str]] = ()) -> list[Suspect]:
    """The likeliest first. A taught form is no suspect, nor is a cell with typed `variants`."""
    loaded, known = internals(model), known_words(internals(model))
    grammar, found = GrammarText(known.text, loaded.outline).morphology, []
    keys = (fact.lemma for fact in (*grammar.entries, *grammar.stems, *grammar.irregulars))
    letters = (key if isinstance(key, tuple) else key.arguments[0] for key in keys)
    typed = {(lemma, known.usual_tag(tag)) for lemma, tag in variants}
    for lemma in known.words(dict.fromkeys(letters)):
        for word_class in known.classes_with(lemma):
            suspects = _of_lemma(peers_of(loaded, word_class), lemma)
            found += (x for x in suspects if (lemma, x.tag) not in typed)
    return sorted(_compared(found, model), key=lambda suspect: -suspect.suspicion)


def _of_lemma(peers: Peers, lemma: str) -> list[Suspect]:
    stated, known = Stated(peers, lemma), peers.known
    forms = {tag: own for tag, own in stated.settled(without={INFERRED}).items() if own}
    entry = stated.entry(without=())
    bare = Supposed(entry.lemma)
    cuts, plain = (peers.table(x, list(forms)) for x in (entry, bare))
    odd = [tag for tag in forms if forms[tag] != (plain[tag].form,)]
    if suspect := wrong_lemma(peers, lemma, forms, odd):
        return [suspect]
    taught = {known.tags[concept] for concept in known.taught(lemma)}
    explained = [tag for tag in odd if forms[tag] == (cuts[tag].form,)]
    listed = [tag for tag in forms if forms[tag] != (cuts[tag].form,)]
    asked = [(tag, entry) for tag in listed] + [(x, bare) for x in explained if not explained[1:]]
    suspects = [
        replace(suspect, suspicion=suspect.suspicion - _ODD_LEMMA * log(len(asked)))
        for tag, own in asked
        if tag not in taught
        for suspect in _judged(peers, own, cuts if own is entry else plain, forms, tag)
    ]
    return [_if_swapped(suspect, suspects) for suspect in suspects]


def _judged(
    peers: Peers, entry: Supposed, cuts: dict[str, Cut], forms: Forms, tag: str
) -> Iterator[Suspect]:
    word, others = peers.probe.word, {x: own for x, own in forms.items() if x != tag}
    odds = chances(FACTORS, Analogies(peers, entry, cuts, others, {}).ballots(tag))
    for form in forms[tag]:
        rivals = {x: odds.get(x, 0) for x in (*odds, *forms[tag]) if x != form}
        worths = {
            x: log(chance + _LEAST_CHANCE) + _SLIP * bool(slip(x, form))
            for x, chance in rivals.items()
        }
        if not worths or odds.get(form, 0) > max(rivals.values()):
            continue
        best = max(worths, key=worths.__getitem__)
        reason = slip(word(best), word(form)) or "the lemma's other forms suggest another"
        if len(forms[tag]) > 1:
            reason = f"clashes with {word(next(x for x in forms[tag] if x != form))}; {reason}"
        suspicion = worths[best] - log(odds.get(form, 0) + _LEAST_CHANCE)
        yield Suspect(word(entry.lemma), tag, word(form), word(best), reason, suspicion)


def _if_swapped(suspect: Suspect, others: list[Suspect]) -> Suspect:
    for other in others:
        if (other.form, other.expected) == (suspect.expected, suspect.form):
            return replace(suspect, reason=f"swapped with {other.tag}", suspicion=_SWAP + _SLIP)
    return suspect


def _compared(suspects: list[Suspect], model: Model) -> Iterator[Suspect]:
    """With one another, and with the letters of the known lemmas."""
    known = known_words(internals(model))
    lemmas = (lemma for name in known.word_classes() for lemma in known.lemmas_in(name))
    usual = {run for word in (*lemmas, *(x.expected for x in suspects)) for run in runs_of(word, 3)}
    kinds = Counter((x.tag, x.reason) for x in suspects)
    lemmas_with = Counter(
        run for run, _ in {(r, x.lemma) for x in suspects for r in runs_of(x.form, 3)}
    )
    for suspect in suspects:
        new = sum(lemmas_with[run] == 1 for run in runs_of(suspect.form, 3) - usual)
        recurrent = log(kinds[suspect.tag, suspect.reason]) * bool(suspect.expected)
        suspicion = suspect.suspicion + _NEW_RUN * min(new, 2) - _RECURRENT * recurrent
        yield replace(suspect, suspicion=suspicion)
