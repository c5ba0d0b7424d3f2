"""What the name of a column or attribute says about its content."""

import re

from ilpmorph.corpus.evidence import looks_like_tag

_ROLES = {
    "form": "form word wordform orth token inflected inflectedform inflection output target"
    " surface surfaceform orthform",
    "lemma": "lemma base baseform headword lexeme input source citationform dictionaryform",
    "tag": "tag tags msd ana features feats morph morphology analysis cell",
    "xpos": "xpos xpostag",
    "pos": "pos upos upostag postag partofspeech wordclass",
    "attribute": "case number gender person tense mood aspect voice degree definiteness definite"
    " animacy animate polarity possessor verbform politeness evidentiality",
    "count": "count freq frequency occurrences tokencount wordcount absolutefrequency",
    "part": "part",
    "-": "id formid languageid no nr n index row line rank gloss meaning translation english note"
    " notes comment comments remark remarks example sentence ipa pronunciation date author"
    " annotator page url definition",
}
_ROLE_OF = {name: role for role, names in _ROLES.items() for name in names.split()}
_CELL_NAMES = (
    "singular plural dual sg pl du sing plur masculine feminine neuter masc fem neut nominative"
    " genitive dative accusative vocative locative instrumental ablative partitive nom gen dat acc"
    " voc loc ins abl infinitive inf present past future preterite imperfect perfect participle"
    " gerund imperative subjunctive pres prs pst fut positive comparative superlative diminutive"
    " noun verb adjective adverb stem root tense simple form person"
)
_CELL_WORDS = frozenset(_CELL_NAMES.split())
GLOSS_NAMES = ("gloss", "meaning", "english", "translation")


def role_of(name: str) -> str:
    """`Word form` is `form`, and `Gloss` is `-`, of no use. Empty for an unknown name."""
    return _ROLE_OF.get(plain_name(name), "")


def plain_name(name: str) -> str:
    """`Word form` and `word_form` are both `wordform`."""
    return re.sub(r"[\W_]", "", name.lower())


def is_cell_name(name: str) -> bool:
    """Whether a heading is a tag, or grammatical terms: `N;PL`, `gen sg` or `plural;dative`."""
    return looks_like_tag(name) or all(map(names_a_cell, name.split(";")))


def names_a_cell(name: str) -> bool:
    """Whether a heading is made of grammatical terms, like `plural`, `Past tense` or `1sg`."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"\d(st|nd|rd)", "", name.lower()))
    return bool(words) and _CELL_WORDS.issuperset(words) and not role_of(name)
