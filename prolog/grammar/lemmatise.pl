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
    findall(Guess, ilp_suggested(Plan, Way, Class, Form, Guess), All),
    sort(All, Sorted),
    ilp_sifted(Sorted, Plan, Class, Form, Known, Others),
    (   Known = [_|_]
    ->  member(Lemma, Known)
    ;   keysort(Others, Ranked), ilp_best_guess(Wanted, Ranked, Plan, Form, Backwards),
        ilp_onto(Backwards, [], Lemma)
    ).

% A cost leaves out the bigrams of the form that was taken apart, so a variant's are put right.
ilp_suggested(Plan, Way, Class, Form, Guess) :-
    ilp_unvaried(Plan, Form, Plain),
    (   Plain == Form
    ->  ilp_suited(Plan, Way, Class, Form, Guess)
    ;   maplist(ilp_bigrams_left_out, [Form, Plain], [Saved, Other]),
        ilp_suited(Plan, Way, Class, Plain, guess(Relative, Lemma, Kind, Novelty)),
        Cost is Relative + Saved - Other,
        Guess = guess(Cost, Lemma, Kind, Novelty)
    ).

ilp_bigrams_left_out(Form, Saved) :- ilp_onto(Form, [], Whole), ilp_front_cost([], Whole, Saved).

% The cell's lemmas may differ from the others of their word class in their last letter or two.
ilp_suited(Plan, Way, Class, Form, guess(Cost, Lemma, Kind, Novelty)) :-
    ilp_candidate(Plan, Way, Class, Form, guess(Usual, Lemma, Kind, Novelty)),
    Lemma = [Last|Rest],
    (   ilp_ending_costs(Plan, Last, Costs, Other)
    ->  ( Rest = [Before|_], memberchk([Before]-Extra, Costs) -> true ; Extra = Other ),
        Cost is Usual + Extra
    ;   Cost = Usual
    ).

% The known lemmas that have the form, and the others as Cost-(Backwards-Kind), each once.
ilp_sifted([], _, _, _, [], []).
ilp_sifted([guess(Cost, Backwards, Kind, Novelty)|Guesses], Plan, Class, Form, Known, Others) :-
    (   Guesses = [guess(Cost, Backwards, _, Too)|Later]
    ->  ( Too == familiar -> Either = Too ; Either = Novelty ),
        ilp_sifted([guess(Cost, Backwards, Kind, Either)|Later], Plan, Class, Form, Known, Others)
    ;   (   Novelty == familiar, ilp_onto(Backwards, [], Lemma),
            ( ilp_uses_lexicon, known_lemma(Lemma, Class) -> Is = known ; ilp_is_irregular(Plan, Lemma) )
        ->  (   ilp_fits(Plan, Lemma, Form)
            ->  Known = [Lemma|Known1], Others = Others1
            ;   ( Is == known -> ilp_near_miss_odds(_, _, Factor) ; Factor = 1 ),
                ilp_cost(Factor, Gain), Lower is Cost + Gain,
                Known = Known1, Others = [Lower-(Backwards-Kind)|Others1]
            )
        ;   Known = Known1, Others = [Cost-(Backwards-Kind)|Others1]
        ),
        ilp_sifted(Guesses, Plan, Class, Form, Known1, Others1)
    ).

ilp_is_irregular(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, _).

ilp_has_gap(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, Forms), !, Forms == [].

ilp_fits(Plan, Lemma, Form) :- ilp_form(Plan, Lemma, Its), Its == Form, !.

% The likeliest lemma that has the form, or a near miss. If that beats all the rest, it need not be
% inflected.
ilp_best_guess(fitting, Ranked, Plan, Form, Best) :- ilp_first_fitting(Ranked, Plan, Form, _-(Best-_)).
ilp_best_guess(or_near_miss, [Cost-(Backwards-Kind)|Ranked], Plan, Form, Best) :-
    ilp_onto(Backwards, [], Lemma),
    (   Kind == near, \+ ilp_has_a_rival(Ranked, Cost, Backwards), \+ ilp_has_gap(Plan, Lemma)
    ->  Best = Backwards
    ;   ilp_fits(Plan, Lemma, Form)
    ->  Best = Backwards
    ;   \+ ilp_has_gap(Plan, Lemma), ( Kind == near ; ilp_follows_the_rules(Plan, Form, Backwards) )
    ->  (   ilp_first_fitting(Ranked, Plan, Form, Rival), ilp_has_a_rival([Rival], Cost, Backwards)
        ->  Rival = _-(Best-_)
        ;   Best = Backwards
        )
    ;   ilp_best_guess(or_near_miss, Ranked, Plan, Form, Best)
    ).

ilp_first_fitting(Ranked, Plan, Form, Cost-(Backwards-Kind)) :-
    member(Cost-(Backwards-Kind), Ranked), ilp_onto(Backwards, [], Lemma), ilp_fits(Plan, Lemma, Form), !.

% One of the others would beat this near miss, if it had the form.
ilp_has_a_rival(Others, Cost, Miss) :-
    Others = [_|_], ilp_near_miss_odds(Times, Shorter, _), Times > 0,
    ilp_cost(Times, Needed), ilp_cost(Shorter, ByLetter), length(Miss, Letters),
    member(Its-(Other-_), Others), length(Other, Length),
    Cost - Its >= Needed + ByLetter * max(0, min(Length - Letters, 20)), !.
