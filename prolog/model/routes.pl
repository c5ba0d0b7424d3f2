%!  ilp_route(+Tag, +Direction, -Route)
%   How a tag is answered in a direction (syn or ana): by list(Name), by none, or in another way
%   that ilp_follow/3 knows.
:- dynamic(ilp_known_route/3).
:- retractall(ilp_known_route(_,_,_)).

ilp_route(Tag, Direction, Route) :-
    (   ilp_known_route(Tag, Direction, Known)
    ->  Route = Known
    ;   ilp_find_route(Tag, Direction, Route),
        assertz(ilp_known_route(Tag, Direction, Route))
    ).

ilp_list(Direction, Concept, List) :-
    atomic_list_concat([Direction, '_', Concept], List),
    current_predicate(List/2).

%!  ilp_answer_as_written(+Direction, +Word, +Tag, -Answer)
%   The first answer for a word that is not to be cleaned.
ilp_answer_as_written(Direction, Word, Tag, Answer) :-
    ilp_route(Tag, Direction, Route),
    ilp_letters(Word, Letters),
    Letters \== [],
    ilp_follow(Route, Letters, Result), !,
    ilp_word(Result, Answer).

%!  ilp_is_exception(+Direction, +Word, +Tag)
%   A clause names this very word, as one that was taught or written by hand may.
ilp_is_exception(Direction, Word, Tag) :-
    ilp_route(Tag, Direction, list(List)),
    with_mutex(ilp_index, ilp_index(List)),
    ilp_root(List, Root, _),
    ilp_letters(Word, Letters),
    term_hash(Letters, Hash),
    ilp_listed(Hash, Root), !.
