%!  analyze(+Form, ?Tag, ?Lemma, -Score, -Source)
%   Each reading, best first. Score is its share among the readings, from 0 to 1, and Source is
%   known or guessed, as the lemma was in training or not.
analyze(Typed, Tag, Lemma, Score, Source) :-
    ilp_read_untagged(Typed, ilp_has_known_reading, Form),
    ilp_reading(Form, Tag, Lemma, Score, Source).

ilp_reading(Form, Tag, Lemma) :- ilp_reading(Form, Tag, Lemma, _, _).

% The tags that are usual for the form share nine tenths. The others are tried only when asked for.
ilp_reading(Form, Tag, Lemma, Score, Source) :-
    ilp_letters(Form, Letters),
    Letters \== [],
    ilp_usual_tags(Letters, Usual),
    findall(Its-Weight, ( nth1(Rank, Usual, Its), Weight is 1 / Rank ), Weighted),
    ilp_scored(Letters, Weighted, 0.9, First),
    (   Readings = First
    ;   ilp_tags_by_ending(Form, Letters, Usual, Others),
        findall(Its-1, member(Its, Others), Even),
        (   First = [Best|Later]
        ->  last([Best|Later], reading(Least, _, _, _)), ilp_scored(Letters, Even, 0.1, Rare),
            maplist(ilp_no_higher_than(Least), Rare, Readings)
        ;   ilp_scored(Letters, Even, 1, Readings)
        )
    ),
    member(reading(Score, Tag, Answer, Source), Readings),
    ilp_word(Answer, Word),
    Lemma = Word.

ilp_no_higher_than(Limit, reading(Score0, Tag, Lemma, Source),
                   reading(Score, Tag, Lemma, Source)) :-
    Score is min(Score0, Limit).

ilp_scored(Form, Tags, Share, Readings) :-
    findall(reading(Odds, Tag, Lemma, Source),
            ( member(Tag-Weight, Tags), ilp_lemma_under(Tag, Form, Lemma, Source, Its),
              Odds is Weight * Its + 1.0e-300 ),
            Found),
    aggregate_all(sum(Odds), member(reading(Odds, _, _, _), Found), Total),
    findall(reading(Score, Tag, Lemma, Source),
            ( member(reading(Odds, Tag, Lemma, Source), Found), Score is Share * Odds / Total ),
            Scored),
    sort(1, @>=, Scored, Readings).

% A known lemma is as likely as any other that is known, and a new one as its letters make it.
ilp_lemma_under(Tag, Form, Lemma, Source, Odds) :-
    ilp_route(Tag, ana, Route),
    (   Route = lemma(Plan, Class)
    ->  ilp_fitting_lemma(Plan, Class, Form, Lemma)
    ;   ilp_concept_of(Tag, Concept), once(ilp_concept(Concept, Class, _, _)),
        ilp_follow(Route, Form, Lemma),
        ilp_may_inflect_to(Lemma, Tag, Form)
    ),
    ( known_lemma(Lemma, Class) -> Source = known ; Source = guessed ),
    ( Source == known, ilp_uses_lexicon -> Odds = 1 ; ilp_lemma_odds(Lemma, Class, Odds) ).

% A form that was taught for analysis alone is a variant, though synthesis gives another.
ilp_may_inflect_to(Lemma, Tag, Form) :-
    ilp_route(Tag, syn, Route),
    (   Route == none
    ;   ilp_follow(Route, Lemma, Back), Back == Form
    ;   ilp_word(Form, Word), ilp_is_exception(ana, Word, Tag)
    ;   current_predicate(ilp_taught/4), ilp_taught(ana, Its, Form, Lemma),
        ilp_concept_of(Its, Concept), ilp_concept_of(Tag, Concept)
    ), !.
