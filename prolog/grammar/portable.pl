% What the entry points need of SWI-Prolog and of its part of the runtime.
with_mutex(_, Goal) :- call(Goal), !.

atomic_list_concat([], '').
atomic_list_concat([X|Xs], Atom) :- atomic_list_concat(Xs, Rest), atom_concat(X, Rest, Atom).

known_lemma(Letters, Class) :-
    atomic_list_concat(Letters, Lemma), ilp_lemmas(Class, Lemmas), memberchk(Lemma, Lemmas).
