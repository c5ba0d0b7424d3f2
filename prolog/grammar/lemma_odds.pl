%!  ilp_lemma_odds(+Lemma, +Class, +Endings, +Least, -Odds)
%   How likely these letters are as a new lemma of a word class, if likelier than Least. The known
%   lemmas predict each letter from those after it, with Witten-Bell smoothing toward the one letter
%   after it. The counts are made on first use, so they follow edits to the lemmas.
%   Endings says how far a concept's lemmas differ from the rest.
:- dynamic(ilp_ending_root/2).
:- dynamic(ilp_ending_node/4).
:- dynamic(ilp_letter_odds/3).

ilp_lemma_odds(Lemma, Class, Endings, Least, Odds) :-
    (   ilp_ending_root(Class, Root)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_count_endings(Class)), ilp_ending_root(Class, Root)
    ),
    ilp_onto(Lemma, [''], Letters),
    (   Letters = [Last,Before|_],
        ( memberchk(ends([Before,Last], Percent), Endings) ; memberchk(ends([Last], Percent), Endings) )
    ->  Start is Percent / 100
    ;   Start = 1.0
    ),
    (   ilp_spelling([])
    ->  Backwards = Letters
    ;   atomic_list_concat(Lemma, Word), atom_chars(Word, Characters), ilp_onto(Characters, [''], Backwards)
    ),
    ilp_letters_odds(Backwards, '', Root, Least, Start, Odds).

% The odds of a very long word stop short of 0.
ilp_letters_odds([], _, _, _, Odds, Odds).
ilp_letters_odds([X|Xs], After, node(Number, Reserve), Least, Odds0, Odds) :-
    (   ilp_letter_odds(After, X, Plain) -> true
    ;   ilp_letter_odds(After, unseen, Plain) -> true
    ;   Plain = 0.01
    ),
    (   Number > 0, ilp_ending_node(Number, X, Share, Node)
    ->  Odds1 is Odds0 * (Share + Reserve * Plain)
    ;   Odds1 is Odds0 * Reserve * Plain + 1.0e-300, Node = node(0, 1.0)
    ),
    Odds1 > Least,
    ilp_letters_odds(Xs, X, Node, Least, Odds1, Odds).

ilp_count_endings(Class) :- ilp_ending_root(Class, _), !.
ilp_count_endings(Class) :-
    ( ilp_ending_root(_, _) -> true ; retractall(ilp_letter_odds(_, _, _)), ilp_count_letters ),
    findall(Backwards, ilp_lemma_backwards(Class, Backwards), Lemmas),
    ilp_count_node(Lemmas, 7, Root),
    assertz(ilp_ending_root(Class, Root)).

ilp_lemma_backwards(Class, Backwards) :-
    ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas),
    atom_chars(Lemma, Letters),
    ilp_onto(Letters, [''], Backwards).

ilp_count_node(Words, Depth, node(Number, Reserve)) :-
    Depth > 0,
    findall(X-Rest, member([X|Rest], Words), Pairs),
    Pairs \== [], !,
    ilp_tallied(Pairs, Groups, Total, Reserve),
    ilp_new_number(Number),
    Deeper is Depth - 1,
    forall(member(X-Rests, Groups),
           ( length(Rests, Count), Share is Count / Total,
             ilp_count_node(Rests, Deeper, Node),
             assertz(ilp_ending_node(Number, X, Share, Node)) )).
ilp_count_node(_, _, node(0, 1.0)).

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
