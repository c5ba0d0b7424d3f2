%!  ilp_lemma_odds(+Lemma, +Class, -Odds)
%   How likely these letters are as a new lemma of a word class. The known lemmas predict each letter
%   from those after it, with Witten-Bell smoothing toward the one letter after it. The counts are
%   made on first use, so they follow edits to the lemmas.
:- dynamic(ilp_ending_root/2).
:- dynamic(ilp_ending_node/4).
:- dynamic(ilp_letter_odds/3).

ilp_lemma_odds(Lemma, Class, Odds) :-
    ilp_odds_root(Class, Root), ilp_onto(Lemma, [], Backwards), ilp_backwards_odds(Backwards, Root, Odds).

ilp_odds_root(Class, Root) :-
    (   ilp_ending_root(Class, Root)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_count_endings(Class)), ilp_ending_root(Class, Root)
    ).

% The odds of a very long word stop short of 0.
ilp_backwards_odds(Letters, Root, Odds) :-
    ilp_characters(Letters, Characters),
    ilp_trie_odds(Characters, '', Root, 1.0, Product),
    Odds is Product + 1.0e-300.

ilp_characters(Letters, Characters) :-
    (   ilp_spelling([])
    ->  Characters = Letters
    ;   ilp_onto(Letters, [], Forwards), atomic_list_concat(Forwards, Word),
        atom_chars(Word, Written), ilp_onto(Written, [], Characters)
    ).

% '' stands before a word.
ilp_trie_odds(Letters, After, node(Number, Reserve), Odds0, Odds) :-
    ( Letters = [X|Xs] -> true ; X = '' ),
    (   ilp_ending_node(Number, X, Factor, Node)
    ->  Odds1 is Odds0 * Factor,
        ( X == '' -> Odds = Odds1 ; ilp_trie_odds(Xs, X, Node, Odds1, Odds) )
    ;   ilp_plain_odds(After, X, Plain), Odds1 is Odds0 * (Reserve * Plain),
        ( X == '' -> Odds = Odds1 ; ilp_letters_odds(Xs, X, Odds1, Odds) )
    ).

% For a word that has left the known lemmas behind.
ilp_letters_odds([], After, Odds0, Odds) :- ilp_plain_odds(After, '', Plain), Odds is Odds0 * Plain.
ilp_letters_odds([X|Xs], After, Odds0, Odds) :-
    ( ilp_letter_odds(After, X, Plain) -> true ; ilp_plain_odds(After, unseen, Plain) ),
    Odds1 is Odds0 * Plain,
    ilp_letters_odds(Xs, X, Odds1, Odds).

ilp_plain_odds(After, X, Plain) :-
    (   ilp_letter_odds(After, X, Plain) -> true
    ;   ilp_letter_odds(After, unseen, Plain) -> true
    ;   Plain = 0.01
    ).

% A known lemma ends so, as far as endings are counted.
ilp_is_known_ending(Backwards, Class) :-
    ilp_odds_root(Class, Root), ilp_characters(Backwards, Characters), ilp_has_ending(Characters, 7, Root).

ilp_has_ending(Letters, Depth, node(Number, _)) :-
    (   Letters = [X|Xs], Depth > 0
    ->  ilp_ending_node(Number, X, _, Node), !, Deeper is Depth - 1, ilp_has_ending(Xs, Deeper, Node)
    ;   true
    ).

ilp_count_endings(Class) :- ilp_ending_root(Class, _), !.
ilp_count_endings(Class) :-
    ( ilp_ending_root(_, _) -> true ; retractall(ilp_letter_odds(_, _, _)), ilp_count_letters ),
    findall(Backwards, ilp_lemma_backwards(Class, Backwards), Lemmas),
    ilp_count_node(Lemmas, '', 7, Root),
    assertz(ilp_ending_root(Class, Root)).

ilp_lemma_backwards(Class, Backwards) :-
    ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas),
    atom_chars(Lemma, Letters),
    ilp_onto(Letters, [''], Backwards).

ilp_count_node(Words, After, Depth, node(Number, Reserve)) :-
    Depth > 0,
    findall(X-Rest, member([X|Rest], Words), Pairs),
    Pairs \== [], !,
    ilp_tallied(Pairs, Groups, Total, Reserve),
    ilp_new_number(Number),
    Deeper is Depth - 1,
    forall(member(X-Rests, Groups),
           ( length(Rests, Count), ilp_plain_odds(After, X, Plain),
             Odds is Count / Total + Reserve * Plain,
             ilp_count_node(Rests, X, Deeper, Node),
             assertz(ilp_ending_node(Number, X, Odds, Node)) )).
ilp_count_node(_, _, _, node(0, 1.0)).

% The reserve is shared among some thirty letters. Last letters are not counted: how the other
% word classes end says nothing of this one.
ilp_count_letters :-
    findall(After-X, ( ilp_lemma_backwards(_, Word), append(_, [After,X|_], Word) ), Pairs),
    ilp_tallied(Pairs, Groups, _, _),
    forall(( member(After-Letters, Groups),
             findall(X-X, member(X, Letters), Its), ilp_tallied(Its, Kinds, Total, Reserve),
             member(X-Same, [unseen-[]|Kinds]), length(Same, Count),
             Odds is Count / Total + 0.03 * Reserve ),
           assertz(ilp_letter_odds(After, X, Odds))).

% Each kind of key adds to the Total as if it were seen twice more; that much is in Reserve.
ilp_tallied(Pairs, Groups, Total, Reserve) :-
    keysort(Pairs, Sorted),
    ilp_runs(Sorted, Groups),
    length(Pairs, Size), length(Groups, Kinds),
    Total is Size + 2.0 * Kinds,
    Reserve is 2.0 * Kinds / Total.
