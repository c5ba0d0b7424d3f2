"""The attested forms that neither the grammar nor their lemma's other forms bear out.

A rule needs two lemmas, so a slip ends up in its lemma's entry. Each form that needs an entry is
put to the vote without itself. A true irregular has the support of its kin: `tuvo` of `tuve`.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from math import log

from ilpmorph.model import Model, internals
from ilpmorph.model.entries.analogy import Analogies
from ilpmorph.model.entries.factors import FACTORS
from ilpmorph.model.entries.memberships import Forms, reclassed
from ilpmorph.model.entries.peers import Peers, known_words, peers_of
from ilpmorph.model.entries.probe import Cut, Supposed
from ilpmorph.model.entries.stated import INFERRED, LexicalFact, Stated
from ilpmorph.model.grammar_text import GrammarText
from ilpmorph.model.known import KnownWords
from ilpmorph.proofreading.lemmas import wrong_lemma
from ilpmorph.proofreading.suspect import Suspect, slip
from ilpmorph.rules.grammar import Entry, is_class, membership
from ilpmorph.rules.terms import Literal, Term
from ilpmorph.support.voting import chances
from ilpmorph.words.runs import runs_of

# In log odds. A form is more suspect if one slip explains it, and if no other lemma has its letters
# in a row. It is less so in a lemma with many odd forms, if its oddity recurs in other lemmas,
# and if a class or a change would give it, in a table too sparse to speak against that.
_SLIP, _SWAP, _NEW_RUN, _ODD_LEMMA, _RECURRENT, _BY_RULE = 4.0, 10.0, 1.0, 1.5, 1.0, 3.0
_LEAST_CHANCE = 0.01


def suspect_forms(model: Model, variants: Collection[tuple[str, str]] = ()) -> list[Suspect]:
    """The likeliest first. A taught form is no suspect, nor is a cell with typed `variants`."""
    loaded, known = internals(model), known_words(internals(model))
    grammar, found = GrammarText(known.text, loaded.outline).morphology, list[Suspect]()
    listed: dict[Term, list[Term]] = {}
    facts: list[LexicalFact] = [*grammar.entries, *grammar.stems, *grammar.irregulars]
    for fact in facts:
        letters = fact.lemma.arguments[0] if isinstance(fact.lemma, Literal) else fact.lemma
        listed.setdefault(letters, []).extend(fact.classes if isinstance(fact, Entry) else ())
    typed = {(lemma, known.usual_tag(tag)) for lemma, tag in variants}
    for lemma, items in zip(known.words(listed), listed.values(), strict=True):
        for word_class in known.classes_with(lemma):
            suspects = _of_lemma(peers_of(loaded, word_class), lemma, items)
            found += (x for x in suspects if (lemma, x.tag) not in typed)
    return sorted(_compared(found, known), key=lambda suspect: -suspect.suspicion)


def _of_lemma(peers: Peers, lemma: str, items: Sequence[Term]) -> list[Suspect]:
    """`items` are the classes and changes that the lexicon names for it."""
    stated, known = Stated(peers, lemma), peers.known
    forms = {tag: own for tag, own in stated.settled(without={INFERRED}).items() if own}
    entry = stated.entry(without=())
    changes = (membership(item) for item in items if not is_class(item))
    plainer = [Supposed(entry.lemma), *(reclassed(entry, {x: not has}) for x, has in changes)]
    cuts, *tables = (peers.table(x, list(forms)) for x in (entry, *plainer))
    odd = [tag for tag in forms if forms[tag] != (tables[0][tag].form,)]
    if suspect := wrong_lemma(peers, lemma, forms, odd):
        return [suspect]
    asked = {tag: (entry, cuts) for tag in forms if forms[tag] != (cuts[tag].form,)}
    for other, table in zip(plainer, tables, strict=True):
        support = [x for x in forms if forms[x] == (cuts[x].form,) != (table[x].form,)]
        asked |= {tag: (other, table) for tag in support if len(support) == 1}
    taught = {known.tags[concept] for concept in known.taught(lemma)}
    excuses = dict.fromkeys(asked, _ODD_LEMMA * log(len(asked) or 1))
    if 2 * len(forms) < len(peers.tags):
        for tag, cut in peers.table(entry._replace(stems=()), list(asked)).items():
            excuses[tag] += _BY_RULE * (forms[tag] == (cut.form,))
    suspects = [
        replace(suspect, suspicion=suspect.suspicion - excuses[tag])
        for tag in asked
        if tag not in taught
        for suspect in _judged(peers, *asked[tag], forms, tag, {x[tag].form for x in tables[1:]})
    ]
    if 2 * len(odd) > len(forms):  # among the odd forms of a pronoun, two may pass for swapped
        return suspects
    of_a_swap = _SWAP - _ODD_LEMMA * log(max(len(asked) - 1, 1))
    return [_if_swapped(suspect, suspects, of_a_swap) for suspect in suspects]


def _judged(
    peers: Peers, entry: Supposed, cuts: dict[str, Cut], forms: Forms, tag: str, plainer: set[str]
) -> Iterator[Suspect]:
    """`plainer` has what the cell would be without one of the lemma's changes."""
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
        if is_unchanged := form in plainer and best == cuts[tag].form and not slip(best, form):
            reason = "lacks a change that the lemma's other forms have"
        if len(forms[tag]) > 1:
            reason = f"clashes with {word(next(x for x in forms[tag] if x != form))}; {reason}"
        suspicion = worths[best] + _SLIP * is_unchanged - log(odds.get(form, 0) + _LEAST_CHANCE)
        yield Suspect(word(entry.lemma), tag, word(form), word(best), reason, suspicion)


def _if_swapped(suspect: Suspect, others: list[Suspect], suspicion: float) -> Suspect:
    for other in others:
        if (other.form, other.expected) == (suspect.expected, suspect.form):
            return replace(suspect, reason=f"swapped with {other.tag}", suspicion=suspicion)
    return suspect


def _compared(suspects: list[Suspect], known: KnownWords) -> Iterator[Suspect]:
    """With one another, and with the letters of the known lemmas."""
    lemmas = (lemma for name in known.word_classes() for lemma in known.lemmas_in(name))
    usual = {run for word in (*lemmas, *(x.expected for x in suspects)) for run in runs_of(word, 3)}
    kinds = Counter(map(_oddity, suspects))
    lemmas_with = Counter(
        run for run, _ in {(r, x.lemma) for x in suspects for r in runs_of(x.form, 3)}
    )
    for suspect in suspects:
        new = sum(lemmas_with[run] == 1 for run in runs_of(suspect.form, 3) - usual)
        recurrent = log(kinds[_oddity(suspect)]) * bool(suspect.expected)
        suspicion = suspect.suspicion + _NEW_RUN * min(new, 2) - _RECURRENT * recurrent
        yield replace(suspect, suspicion=suspicion)


def _oddity(suspect: Suspect) -> tuple[str, str]:
    """Without the form that it clashes with, which is another in each lemma."""
    return suspect.tag, suspect.reason.rpartition("; ")[2]
