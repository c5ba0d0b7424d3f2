%!  known_lemma(+Letters, ?Class)
%   The training data had this lemma, in this word class.
:- dynamic([ilp_known/2, ilp_lexicon_ready/0]).
:- retractall(ilp_known(_,_)), retractall(ilp_lexicon_ready).

known_lemma(Letters, Class) :-
    ( ilp_lexicon_ready -> true ; with_mutex(ilp_lexicon, ilp_fill_lexicon) ),
    atomic_list_concat(Letters, Lemma),
    ilp_known(Lemma, Class).

ilp_fill_lexicon :- ilp_lexicon_ready, !.
ilp_fill_lexicon :-
    retractall(ilp_known(_,_)),
    forall(( ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas) ), assertz(ilp_known(Lemma, Class))),
    assertz(ilp_lexicon_ready).

%!  ilp_word_classes(+Letters, -Classes)
%   The classes of a known lemma; else the commonest among the lemmas that end most like it.
ilp_word_classes(Letters, Classes) :-
    setof(Class, known_lemma(Letters, Class), Classes), !.
ilp_word_classes(Letters, [Class]) :-
    atomic_list_concat(Letters, Word),
    findall(Known-Class, ilp_known(Known, Class), Lemmas),
    ilp_most_alike(Word, 1, Lemmas, Alike),
    pairs_values(Alike, Classes),
    ilp_commonest(Classes, Class).

ilp_most_alike(Word, Length, Lemmas, Alike) :-
    sub_atom(Word, _, Length, 0, Ending),
    findall(Lemma-Class, ( member(Lemma-Class, Lemmas), atom_concat(_, Ending, Lemma) ), Closer),
    Closer \== [], !,
    Longer is Length + 1,
    ilp_most_alike(Word, Longer, Closer, Alike).
ilp_most_alike(_, _, Lemmas, Lemmas).

ilp_commonest(Items, Commonest) :-
    msort(Items, Sorted),
    clumped(Sorted, Counted),
    sort(2, @>=, Counted, [Commonest-_|_]).

ilp_is_capitalised(Tag) :- ilp_capitalised(Tags), memberchk(Tag, Tags).
