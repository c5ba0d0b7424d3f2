%!  ilp_lemma_odds(+Lemma, +Class, -Odds)
%   How likely these letters are as a new lemma of a word class. The known lemmas predict each letter
%   from those after it, with Witten-Bell smoothing toward the one letter after it. The counts are
%   made on first use, so they follow edits to the lemmas. The odds of a very long word stop short of 0.
:- dynamic(ilp_ending_root/2).
:- dynamic(ilp_ending_node/4).
:- dynamic(ilp_bigram/4).

ilp_lemma_odds(Lemma, Class, Odds) :-
    ilp_odds_root(Class, Root), ilp_onto(Lemma, [], Backwards),
    ilp_end(Backwards, Root, End), ilp_whole_cost([], End, Cost, _),
    Odds is exp(-min(Cost, 700000000) / 1.0e6) + 1.0e-300.

% Odds are held as costs: minus the logarithm, in millionths. Whole numbers add up to the same in any
% order, so a lemma's end can be priced beforehand, and what rival lemmas share can be left out.
ilp_cost(Odds, Cost) :- Cost is truncate(-log(Odds) * 1000000).

ilp_odds_root(Class, Root) :-
    (   ilp_ending_root(Class, Root)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_count_endings(Class)), ilp_ending_root(Class, Root)
    ).

%!  ilp_end(+Backwards, +Root, -End)
%   End is end(Cost, Letter, Node) for a lemma's last letters, where Letter is the first of them.
%   Node is theirs in the trie of known lemmas, or `none` if they have left it.
ilp_end(Backwards, Root, End) :-
    (   ilp_spelling([])
    ->  Characters = Backwards
    ;   ilp_onto(Backwards, [], Forwards), atomic_list_concat(Forwards, Word),
        atom_chars(Word, Written), ilp_onto(Written, [], Characters)
    ),
    ilp_end(Characters, '', Root, 0, End).

ilp_end([], After, Node, Cost, end(Cost, After, Node)).
ilp_end([X|Xs], After, Node, Cost0, End) :-
    ilp_bigram_cost(After, X, Plain),
    (   Node = node(Number, Escape)
    ->  ( ilp_ending_node(Number, X, Extra, Next) -> true ; Extra = Escape, Next = none )
    ;   Extra = 0, Next = Node
    ),
    Cost is Cost0 + Plain + Extra,
    ilp_end(Xs, X, Next, Cost, End).

%!  ilp_whole_cost(+Front, +End, -Cost, -Novelty)
%   The cost of a lemma, but for the bigrams inside its Front, which is backwards too. Novelty is
%   `new` if it ends like no known lemma, and else `familiar`. '' stands before a word.
ilp_whole_cost(Front, end(Cost0, After, Node), Cost, Novelty) :-
    ( Front = [X|_] -> true ; X = '' ),
    ilp_bigram_cost(After, X, Plain), Cost1 is Cost0 + Plain,
    ilp_extra_cost(Node, Front, Cost1, Cost, Novelty).

ilp_extra_cost(none, _, Cost, Cost, new).
ilp_extra_cost(deep, _, Cost, Cost, familiar).
ilp_extra_cost(node(Number, Escape), Letters, Cost0, Cost, Novelty) :-
    ( Letters = [X|Xs] -> true ; X = '' ),
    (   ilp_ending_node(Number, X, Extra, Node)
    ->  Cost1 is Cost0 + Extra, ilp_extra_cost(Node, Xs, Cost1, Cost, Novelty)
    ;   Cost is Cost0 + Escape, Novelty = new
    ).

%!  ilp_front_cost(+Front, +Form, -Cost)
%   What the bigrams inside Front cost beyond those of a Form, which mostly begins with it.
ilp_front_cost(Front, Form, Cost) :- ilp_bigrams_until(Form, Front, 0, Saved), Cost is -Saved.

ilp_bigrams_until(Letters, Front, Cost0, Cost) :-
    (   Letters == Front
    ->  Cost = Cost0
    ;   Letters = [After|Xs]
    ->  ( Xs = [X|_] -> true ; X = '' ),
        ilp_bigram_cost(After, X, Plain), Cost1 is Cost0 + Plain,
        ilp_bigrams_until(Xs, Front, Cost1, Cost)
    ;   ilp_bigrams_until(Front, [], 0, Own), Cost is Cost0 - Own
    ).

ilp_bigram_cost(After, X, Cost) :-
    ( ilp_bigram(After, X, _, Cost) -> true ; ilp_unseen_bigram(After, _, Cost) ).

ilp_bigram_odds(After, X, Odds) :-
    ( ilp_bigram(After, X, Odds, _) -> true ; ilp_unseen_bigram(After, Odds, _) ).

ilp_unseen_bigram(After, Odds, Cost) :-
    ( ilp_bigram(After, unseen, Odds, Cost) -> true ; Odds = 0.01, ilp_cost(Odds, Cost) ).

ilp_count_endings(Class) :- ilp_ending_root(Class, _), !.
ilp_count_endings(Class) :-
    ( ilp_ending_root(_, _) -> true ; retractall(ilp_bigram(_, _, _, _)), ilp_count_letters ),
    findall(Backwards, ilp_lemma_backwards(Class, Backwards), Lemmas),
    ilp_count_node(Lemmas, '', 7, Root),
    assertz(ilp_ending_root(Class, Root)).

ilp_lemma_backwards(Class, Backwards) :-
    ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas),
    atom_chars(Lemma, Letters),
    ilp_onto(Letters, [''], Backwards).

% A letter that the trie has costs Extra beyond its bigram, and any other Escape. Where counting
% stops, the node is `deep`.
ilp_count_node(Words, After, Depth, node(Number, Escape)) :-
    Depth > 0,
    findall(X-Rest, member([X|Rest], Words), Pairs),
    Pairs \== [], !,
    ilp_tallied(Pairs, Groups, Total, Reserve), ilp_cost(Reserve, Escape),
    ilp_new_number(Number),
    Deeper is Depth - 1,
    forall(member(X-Rests, Groups),
           ( length(Rests, Count), ilp_bigram_odds(After, X, Odds), ilp_bigram_cost(After, X, Plain),
             Smoothed is Count / Total + Reserve * Odds, ilp_cost(Smoothed, Cost), Extra is Cost - Plain,
             ilp_count_node(Rests, X, Deeper, Node),
             assertz(ilp_ending_node(Number, X, Extra, Node)) )).
ilp_count_node(_, _, _, deep).

% The reserve is shared among some thirty letters. Last letters are not counted: how the other
% word classes end says nothing of this one.
ilp_count_letters :-
    findall(After-X, ( ilp_lemma_backwards(_, Word), append(_, [After,X|_], Word) ), Pairs),
    ilp_tallied(Pairs, Groups, _, _),
    forall(( member(After-Letters, Groups),
             findall(X-X, member(X, Letters), Its), ilp_tallied(Its, Kinds, Total, Reserve),
             member(X-Same, [unseen-[]|Kinds]), length(Same, Count),
             Odds is Count / Total + 0.03 * Reserve, ilp_cost(Odds, Cost) ),
           assertz(ilp_bigram(After, X, Odds, Cost))).

% Each kind of key adds to the Total as if it were seen twice more; that much is in Reserve.
ilp_tallied(Pairs, Groups, Total, Reserve) :-
    keysort(Pairs, Sorted),
    ilp_runs(Sorted, Groups),
    length(Pairs, Size), length(Groups, Kinds),
    Total is Size + 2.0 * Kinds,
    Reserve is 2.0 * Kinds / Total.
