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

% A known lemma is looked for first among the few whose stem has one change at most.
ilp_lemma(Wanted, Plan, Class, Form, Lemma) :-
    ilp_way(Plan, Way),
    arg(1, Way, Endings),
    Question = question(Plan, Class, Endings, Form),
    ilp_candidates(one, Plan, Way, Form, Simple),
    (   ilp_known_lemmas(Simple, Question, [Known|More])
    ->  ilp_by_odds([Known|More], Question, Lemma)
    ;   ilp_candidates(several, Plan, Way, Form, Complex),
        (   ilp_known_lemmas(Complex, Question, [Known|More])
        ->  ilp_by_odds([Known|More], Question, Lemma)
        ;   append(Simple, Complex, Candidates),
            ilp_likeliest_two(Candidates, Question, 0-[], 0-[], Fitting, Missing),
            ilp_best_guess(Wanted, Fitting, Missing, Lemma),
            Lemma \== []
        )
    ).

ilp_candidates(Depth, Plan, Way, Form, Lemmas) :-
    findall(Lemma, ilp_candidate(Depth, Plan, Way, Form, Lemma), Found),
    sort(Found, Lemmas).

ilp_known_lemmas([], _, []).
ilp_known_lemmas([Lemma|Lemmas], Question, Known) :-
    Question = question(Plan, Class, _, Form),
    (   ( ilp_uses_lexicon, known_lemma(Lemma, Class) ; ilp_is_irregular(Plan, Lemma) ),
        ilp_fits(Plan, Lemma, Form)
    ->  Known = [Lemma|Others]
    ;   Known = Others
    ),
    ilp_known_lemmas(Lemmas, Question, Others).

ilp_is_irregular(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, _).

ilp_has_gap(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, Forms), !, Forms == [].

ilp_fits(Plan, Lemma, Form) :- ilp_form(Plan, Lemma, Its), Its == Form, !.

ilp_by_odds([Lemma], _, Lemma) :- !.
ilp_by_odds(Lemmas, question(_, Class, Endings, _), Lemma) :-
    findall(Key-Its,
            ( member(Its, Lemmas), ilp_lemma_odds(Its, Class, Endings, -1, Odds), Key is -Odds ),
            Keyed),
    keysort(Keyed, Sorted),
    member(_-Lemma, Sorted).

% Odds-Lemma for the likeliest candidate that inflects to the form, and for the likeliest that does
% not, unless one that fits is likelier. Most are given up after a few letters, and never inflected.
ilp_likeliest_two([], _, Fitting, Missing, Fitting, Missing).
ilp_likeliest_two([Lemma|Lemmas], Question, Fitting0, Missing0, Fitting, Missing) :-
    Question = question(Plan, Class, Endings, Form),
    Fitting0 = Least-_, Missing0 = Other-_,
    ( ilp_uses_lexicon, known_lemma(Lemma, Class) -> ilp_near_miss_odds(_, _, Factor) ; Factor = 1 ),
    Floor is Least / Factor,
    (   ilp_lemma_odds(Lemma, Class, Endings, Floor, ByLetters)
    ->  Odds is ByLetters * Factor,
        (   ilp_fits(Plan, Lemma, Form)
        ->  Fitting1 = Odds-Lemma, Missing1 = Missing0
        ;   Fitting1 = Fitting0,
            ( Odds > Other, \+ ilp_has_gap(Plan, Lemma) -> Missing1 = Odds-Lemma ; Missing1 = Missing0 )
        )
    ;   Fitting1 = Fitting0, Missing1 = Missing0
    ),
    ilp_likeliest_two(Lemmas, Question, Fitting1, Missing1, Fitting, Missing).

ilp_best_guess(fitting, _-Lemma, _, Lemma).
ilp_best_guess(or_near_miss, Odds-Fitting, Its-Missing, Lemma) :-
    ilp_near_miss_odds(Times, Shorter, _),
    (   Its > Times * Odds, length(Fitting, Length), length(Missing, Letters),
        Its > Times * Odds * Shorter ** max(0, min(Length - Letters, 20))
    ->  Lemma = Missing
    ;   Lemma = Fitting
    ).
