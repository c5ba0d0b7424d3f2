%!  ilp_tags_by_ending(+Word, +Letters, +Usual, -Others)
%   The tags, but for the Usual ones, under which a form may have a reading. One index serves all
%   tags: from a form's last three letters to the concepts whose suffixes can end so. It grows as it
%   is asked, from the rules as they stand.
:- dynamic(ilp_known_ending/3).

ilp_tags_by_ending(Word, Letters, Usual, Others) :-
    ilp_last_three(Letters, Ending), ilp_concepts_ending(Ending, Concepts),
    findall(Other,
            ( member(Tags, Concepts), ilp_tags_for(Word, Tags, Fitting), member(Other, Fitting),
              \+ memberchk(Other, Usual) ),
            Others).

ilp_concepts_ending(Ending, Concepts) :-
    term_hash(Ending, Hash),
    (   ilp_known_ending(Hash, Ending, Concepts)
    ->  true
    ;   findall(Tags, ( ilp_concept(_, _, Tags, _), Tags = [Tag|_], once(ilp_may_end(Tag, Ending)) ),
                Concepts),
        assertz(ilp_known_ending(Hash, Ending, Concepts))
    ).

% A list, as after an edit of an entry point, may answer any form.
ilp_may_end(Tag, Ending) :-
    ilp_route(Tag, ana, Route),
    (   Route = lemma(Plan, _)
    ->  ilp_way(Plan, way(_, Suffixes, _, _, Edges, _)),
        (   ilp_suffixes_end(Suffixes, Ending, Edges)
        ;   term_hash(Ending, Hash), ilp_listed_ending(Hash, Plan)
        ;   ilp_class_variant(Plan, _, _, _)
        )
    ;   Route \== none
    ).

ilp_suffixes_end([], _, _).
ilp_suffixes_end([Slot|Slots], Letters, Edges) :-
    ilp_affix(Slot, Affix, Own), ilp_affix_ends(Affix, Letters, Rest),
    ilp_common(Own, Edges, Left), Left = [_|_],
    ( Rest == [] -> true ; ilp_suffixes_end(Slots, Rest, Left) ).

% A particle or a copy of the lemma may be any letters.
ilp_affix_ends([], Rest, Rest) :- !.
ilp_affix_ends([X|Xs], Letters, Rest) :-
    (   Letters = [Y|Ys], X \== '<particle>', X \== '<lemma>'
    ->  ( X == Y -> true ; harmony(X, Y, _) -> true ), ilp_affix_ends(Xs, Ys, Rest)
    ;   Rest = []
    ).
