"""A small grammar of format 3, written by hand, that uses every kind of fact."""

from support import pairs
from toy_grammar import toy_model

from ilpmorph.rules.morphology import PREDICATES, Morphology
from ilpmorph.rules.parser import parse_term

FACTS = """
inflection_class(hablar, ['V'], none, [], [a,r]).
class_cell(hablar, ['V','NFIN'], [], [a,r]).
class_cell(hablar, ['V','PRS','1','SG'], [], [o]).
class_cell(hablar, ['V','PRS','3','SG'], [], [a]).
class_cell(hablar, ['V','PRS','1','PL'], [], [a,m,o,s]).
class_cell(hablar, ['V','PST','1','SG'], [], [é]).
class_cell(hablar, ['V','IMP','NEG'], [n,o,' '], [e]).
inflection_class(comer, ['V'], none, [], [e,r]).
class_cell(comer, ['V','NFIN'], [], [e,r]).
class_cell(comer, ['V','PRS','1','SG'], [], [o]).
class_cell(comer, ['V','PRS','3','SG'], [], [e]).
class_cell(comer, ['V','PRS','1','PL'], [], [e,m,o,s]).
class_cell(comer, ['V','PST','1','SG'], [], [í]).
class_cell(comer, ['V','IMP','NEG'], [n,o,' '], [a]).
inflection_class(vivir, ['V'], comer, [], [i,r]).
class_cell(vivir, ['V','NFIN'], [], [i,r]).
class_cell(vivir, ['V','PRS','1','PL'], [], [i,m,o,s]).
inflection_class(tener, ['V'], comer, [], [e,r]).
class_cell(tener, ['V','PST','1','SG'], [], [e]).
class_rule(hablar, []).
class_rule(comer, []).
class_rule(vivir, []).
inflection_class(kitabu, ['N'], none, [k,i], []).
class_cell(kitabu, ['N','SG'], [k,i], []).
class_cell(kitabu, ['N','PL'], [v,i], []).
inflection_class(buku, ['N'], none, [], []).
class_cell(buku, ['N','SG'], [], []).
class_cell(buku, ['N','PL'], [], ['-','<lemma>']).
class_rule(kitabu, [syllables(2)]).
class_rule(buku, []).
inflection_class(ak, ['ADJ'], none, [], []).
inflection_class(ulu, ['ADJ'], none, [], []).
class_rule(ulu, [last_letter(vowel)]).
class_rule(ak, []).
slot_affix(suffix(1), ['ADJ','PL'], [], [l,'{a,e}',r]).
slot_affix(suffix(2), ['ADJ','DAT','SG'], [in_class([ulu])], [y,'{a,e}']).
slot_affix(suffix(2), ['ADJ','DAT'], [], ['{a,e}']).
stem_change('o>ue', ['V'], last([o],[u,e]), [cells(stressed)]).
change_rule('o>ue', ['V'], [stem_ends([o,n,t]),in_class([hablar])], yes).
stem_change('c>qu', ['V'], end([c],[q,u]), [before([e,é])]).
change_rule('c>qu', [], [in_class([hablar])], yes).
cell_set(stressed, [['PRS'],['IMP']], [['PL']]).
harmony('{a,e}', a, [a,o,u,otherwise]).
harmony('{a,e}', e, [e,i]).
lemma_particle(['V'], clitic([s,e])).
particle_cell(clitic([s,e]), ['V','NFIN'], [], [], [s,e]).
particle_cell(clitic([s,e]), ['V','1','SG'], [m,e,' '], [], []).
particle_cell(clitic([s,e]), ['V','1','PL'], [n,o,s,' '], [], []).
particle_cell(clitic([s,e]), ['V'], [], [s,e,' '], []).
lexicon_entry(ending([v,o,l,v,e,r]), ['V'], ['o>ue']).
lexicon_entry(ending([t,e,n,e,r]), ['V'], [class(tener)]).
lexicon_entry([m,o,n,t,a,r], ['V'], [not('o>ue')]).
lexicon_entry([k,i,m,o,n,o], ['N'], [class(buku)]).
own_stem(ending([t,e,n,e,r]), ['V','PST'], [], [t,u,v]).
own_stem(ending([t,e,n,e,r]), ['V'], [before([a,o])], [t,e,n,g]).
own_stem([o,l,e,r], ['V'], [cells(stressed)], [h,u,e,l]).
irregular_form([d,a,r], 'V;PRS;1;SG', [[d,o,y]]).
irregular_form([t,e,n,e,r], 'V;PRS;3;SG', [[t,i,e,n,e]]).
"""
LETTER_CLASSES = "".join(f"letter_class({letter}, vowel).\n" for letter in "aeiou")
CORPUS = [
    *pairs("hablar:hablar comer:comer vivir:vivir lavarse:lavarse tocar:tocar", "V;NFIN"),
    *pairs("hablar:hablo contar:cuento montar:monto tener:tengo dar:doy", "V;PRS;1;SG"),
    *pairs("comer:come volver:vuelve oler:huele tener:tiene", "V;PRS;3;SG"),
    *pairs("contar:contamos comer:comemos vivir:vivimos", "V;PRS;1;PL"),
    *pairs("tocar:toqué vivir:viví tener:tuve", "V;PST;1;SG"),
    *pairs("kitabu:kitabu buku:buku", "N;SG"),
    *pairs("kitabu:vitabu buku:buku-buku kimono:kimono-kimono", "N;PL"),
    *pairs("ak:aka ulu:uluya", "ADJ;DAT;SG"),
    *pairs("ak:aklar ince:inceler", "ADJ;NOM;PL"),
]


def morphology_of(text):
    """From one fact a line."""
    facts = [parse_term(line) for line in text.splitlines() if line]
    return Morphology(
        **{
            part: tuple(kind(*fact.arguments) for fact in facts if fact.name == name)
            for part, (name, kind) in PREDICATES.items()
        }
    )


MORPHOLOGY = morphology_of(FACTS)


def morphology_model(grammar=MORPHOLOGY, corpus=CORPUS, entities=False):
    if entities:
        grammar = morphology_of(FACTS.replace("é", "eacute").replace("í", "iacute"))
    return toy_model(grammar, corpus, entities, LETTER_CLASSES)
