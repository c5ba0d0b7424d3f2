"""A lemma that does not go with its forms: `hablra` above `hablo, hablas, habla`."""

from collections import Counter
from collections.abc import Sequence

from ilpmorph.model.entries.memberships import Forms
from ilpmorph.model.entries.peers import LEMMA, Peers
from ilpmorph.model.entries.probe import Supposed
from ilpmorph.proofreading.suspect import Suspect, slip

_FEWEST_FORMS, _MOST_ANALYSED, _NEARLY_ALL = 3, 8, 0.9
_IF_A_SLIP, _OTHERWISE = 10.0, 4.0


def wrong_lemma(peers: Peers, lemma: str, forms: Forms, odd: Sequence[str]) -> Suspect | None:
    """Nearly all the forms are `odd`, and would be regular for another lemma. One that is among
    its own forms, like `rēx` beside `rēgis`, is right."""
    word, encoded = peers.probe.word, peers.probe.encoded
    is_cited = any(encoded(lemma) in own for own in forms.values())
    if is_cited or len(odd) < max(_FEWEST_FORMS, _NEARLY_ALL * len(forms)):
        return None
    for other in _candidates(peers, lemma, forms):
        table = peers.table(Supposed(encoded(other)), list(forms))
        if sum(table[tag].form in forms[tag] for tag in forms) >= _NEARLY_ALL * len(forms):
            reason = f"the lemma should probably be {other}, for all its {len(forms)} forms"
            suspicion = _IF_A_SLIP if slip(other, lemma) else _OTHERWISE
            return Suspect(lemma, odd[0], word(forms[odd[0]][0]), "", reason, suspicion)
    return None


def _candidates(peers: Peers, lemma: str, forms: Forms) -> list[str]:
    """The citation form, and what the forms would be taken for if their lemma were unknown."""
    votes = Counter[str]()
    for tag in list(forms)[:_MOST_ANALYSED]:
        guesser = peers.guesser(tag, LEMMA, peers.probe.encoded(lemma), {})
        votes.update(guesser.guesses(forms[tag][0]))
    cited = [forms[tag][0] for tag in forms if peers.is_citation_cell(tag)]
    found = map(peers.probe.word, [*cited, *(other for other, _ in votes.most_common(2))])
    return [other for other in dict.fromkeys(found) if other != lemma]
