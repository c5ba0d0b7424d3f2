%!  ilp_lemmatise(+Concept, +Form, ?Lemma)
%   The likeliest lemma of this form, and on backtracking any other known one that has it.
ilp_lemmatise(Concept, Form, Lemma) :-
    ilp_concept_plan(Concept, Plan),
    once(ilp_concept(Concept, Class, _, _)),
    ilp_lemma(Plan, Class, Form, Answer),
    Lemma = Answer.

% A near miss is a lemma that the rules, run backwards, suggest, though they would give it another
% form. It wins only where what does inflect to the form is no likely word: the rules may take
% `hoten` to `hotno`, but the lemma of `hoteno` is not `hoteen`. It must be Times as likely, and
% more so for each letter that it is Shorter. Being Known makes it likelier.
%   ilp_near_miss_odds(Times, Shorter, Known), as benchmarks/fit_near_misses.py finds them
ilp_near_miss_odds(30, 4, 150).

ilp_lemma(Plan, Class, Form, Lemma) :- ilp_lemma(or_near_miss, Plan, Class, Form, Lemma).

%!  ilp_fitting_lemma(+Plan, +Class, +Form, -Lemma)
%   The same with no near misses.
ilp_fitting_lemma(Plan, Class, Form, Lemma) :- ilp_lemma(fitting, Plan, Class, Form, Lemma).

ilp_lemma(Wanted, Plan, Class, Form, Lemma) :-
    ilp_way(Plan, Way),
    findall(Found-Kind, ilp_candidate(Plan, Way, Class, Form, Found, Kind), All),
    sort(All, Sorted),
    ilp_sifted(Sorted, Plan, Class, Form, Known, Others),
    (   Known = [_|_]
    ->  ilp_by_odds(Known, Plan, Class, Ranked), member(_-guess(Lemma, _, _), Ranked)
    ;   ilp_by_odds(Others, Plan, Class, Ranked),
        ilp_likeliest_two(Ranked, Plan, Form, 0-[], Fitting, Missing),
        ilp_best_guess(Wanted, Fitting, Missing, Lemma),
        Lemma \== []
    ).

% The known lemmas that have the form, and the others, each once, as guess(Lemma, Kind, Factor).
ilp_sifted([], _, _, _, [], []).
ilp_sifted([Lemma-Kind|Pairs], Plan, Class, Form, Known, Others) :-
    ( Pairs = [Lemma-_|Later] -> true ; Later = Pairs ),
    (   Lemma == []
    ->  Known = Known1, Others = Others1
    ;   \+ ( ilp_uses_lexicon, known_lemma(Lemma, Class) ),
        \+ ( ( Kind == sure ; Later \== Pairs ), ilp_is_irregular(Plan, Lemma) )
    ->  Known = Known1, Others = [guess(Lemma, Kind, 1)|Others1]
    ;   ilp_fits(Plan, Lemma, Form)
    ->  Known = [guess(Lemma, Kind, 1)|Known1], Others = Others1
    ;   ( ilp_uses_lexicon, known_lemma(Lemma, Class) -> ilp_near_miss_odds(_, _, Factor) ; Factor = 1 ),
        Known = Known1, Others = [guess(Lemma, Kind, Factor)|Others1]
    ),
    ilp_sifted(Later, Plan, Class, Form, Known1, Others1).

ilp_is_irregular(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, _).

ilp_has_gap(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, Forms), !, Forms == [].

ilp_fits(Plan, Lemma, Form) :- ilp_form(Plan, Lemma, Its), Its == Form, !.

% The likeliest first, each after minus its odds. A lemma that has no rival needs none.
ilp_by_odds([Guess], _, _, [-1.0-Guess]) :- !.
ilp_by_odds(Guesses, Plan, Class, Ranked) :-
    ilp_odds_root(Class, Root), ilp_with_odds(Guesses, Plan, Root, Keyed), keysort(Keyed, Ranked).

ilp_with_odds([], _, _, []).
ilp_with_odds([Guess|Guesses], Plan, Root, [Key-Guess|Keyed]) :-
    Guess = guess(Lemma, _, Factor),
    ilp_onto(Lemma, [], Backwards), Backwards = [Last|Rest],
    (   Rest = [Before|_], ilp_ending_share(Plan, Last, [Before], Share) -> true
    ;   ilp_ending_share(Plan, Last, [], Share) -> true
    ;   Share = 1.0
    ),
    ilp_backwards_odds(Backwards, Root, Odds),
    Key is -(Share * Odds) * Factor,
    ilp_with_odds(Guesses, Plan, Root, Keyed).

% Odds-Lemma for the likeliest candidate that inflects to the form, and for the likeliest near miss
% before it.
ilp_likeliest_two([], _, _, Missing, 0-[], Missing).
ilp_likeliest_two([Key-guess(Lemma, Kind, _)|Ranked], Plan, Form, Missing0, Fitting, Missing) :-
    Odds is -Key,
    (   ilp_fits(Plan, Lemma, Form)
    ->  Fitting = Odds-Lemma, Missing = Missing0
    ;   (   Missing0 = _-[], \+ ilp_has_gap(Plan, Lemma),
            ( Kind == near ; ilp_follows_the_rules(Plan, Form, Lemma) )
        ->  Missing1 = Odds-Lemma
        ;   Missing1 = Missing0
        ),
        ilp_likeliest_two(Ranked, Plan, Form, Missing1, Fitting, Missing)
    ).

ilp_best_guess(fitting, _-Lemma, _, Lemma).
ilp_best_guess(or_near_miss, Odds-Fitting, Its-Missing, Lemma) :-
    ilp_near_miss_odds(Times, Shorter, _),
    (   Its > Times * Odds, length(Fitting, Length), length(Missing, Letters),
        Its > Times * Odds * Shorter ** max(0, min(Length - Letters, 20))
    ->  Lemma = Missing
    ;   Lemma = Fitting
    ).
