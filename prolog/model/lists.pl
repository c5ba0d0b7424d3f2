%!  ilp_find_route(+Text, +Direction, -Route)
%   A tag is answered by its concept's list, or else perhaps by a guess.
ilp_find_route(Text, Direction, Route) :-
    ilp_read_tag(Text, Tag),
    (   ilp_concept_of(Tag, Concept), ilp_list(Direction, Concept, List)
    ->  Route = list(List)
    ;   current_predicate(ilp_guess_route/3), ilp_may_guess(Tag),
        ilp_guess_route(Tag, Direction, Guess)
    ->  Route = Guess
    ;   Route = none
    ).

ilp_follow(list(List), Letters, Answer) :- ilp_apply(List, Letters, Answer).
ilp_follow(guess(Guess), Letters, Answer) :- ilp_guess(Guess, Letters, Answer).

%!  ilp_reading(+Form, -Tag, -Lemma)
%   The readings with the tags that are usual for the form, and then the others.
ilp_reading(Form, Tag, Lemma) :-
    ilp_letters(Form, Letters),
    ilp_usual_tags(Letters, Usual),
    (   ilp_ranked(Letters, Usual, 3, Readings)
    ;   ilp_other_tags(Form, Usual, Others),
        ilp_ranked(Letters, Others, 2, Readings)
    ),
    member(_-(Tag-Answer), Readings),
    ilp_word(Answer, Word),
    Lemma = Word.

ilp_ranked(Letters, Tags, WorstRank, Readings) :-
    Letters \== [],
    findall(Rank-(Tag-Lemma),
            ( member(Tag, Tags),
              ilp_route(Tag, ana, list(List)),
              ilp_apply(List, Letters, Lemma),
              ilp_rank(Letters, Tag, List, Lemma, Rank),
              Rank =< WorstRank ),
            Found),
    keysort(Found, Readings).

% 1: a known lemma that inflects back to the form. 2: any lemma that does. 3: the rest.
ilp_rank(Form, Tag, _, Lemma, 3) :-
    ilp_route(Tag, syn, list(List)),
    \+ ( ilp_apply(List, Lemma, Back), Back == Form ), !.
ilp_rank(_, _, List, Lemma, 1) :-
    atom_concat(ana_, Concept, List),
    ilp_concept(Concept, Class, _, _),
    known_lemma(Lemma, Class), !.
ilp_rank(_, _, _, _, 2).
