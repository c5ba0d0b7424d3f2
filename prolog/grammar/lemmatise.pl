%!  ilp_lemmatise(+Concept, +Form, ?Lemma)
%   The likeliest lemma of this form, and on backtracking any other known one that has it.
ilp_lemmatise(Concept, Form, Lemma) :-
    ilp_concept_plan(Concept, Plan),
    once(ilp_concept(Concept, Class, _, _)),
    ilp_lemma(Plan, Class, Form, Answer),
    Lemma = Answer.

% A near miss is a lemma that the rules, run backwards, suggest, though they would give it another
% form. It wins only where what does inflect to the form is no likely word: the rules may take
% `hoten` to `hotno`, but the lemma of `hoteno` is not `hoteen`.
ilp_lemma(Plan, Class, Form, Lemma) :- ilp_lemma(misses, Plan, Class, Form, Lemma).

%!  ilp_fitting_lemma(+Plan, +Class, +Form, -Lemma)
%   The same with no near misses.
ilp_fitting_lemma(Plan, Class, Form, Lemma) :- ilp_lemma(none, Plan, Class, Form, Lemma).

% A known lemma is looked for first among the few whose stem has one change at most.
ilp_lemma(Others, Plan, Class, Form, Lemma) :-
    ilp_way(Plan, Way),
    ilp_candidates(one, Plan, Way, Class, Form, Simple),
    (   ilp_known_lemmas(Simple, Way, Class, Lemmas)
    ->  member(_-Lemma, Lemmas)
    ;   ilp_candidates(several, Plan, Way, Class, Form, Complex),
        (   ilp_known_lemmas(Complex, Way, Class, Lemmas)
        ->  member(_-Lemma, Lemmas)
        ;   append(Simple, Complex, Candidates),
            ilp_ranked(lemma(_, _, fits), Candidates, Way, Class, Fitting),
            ilp_ranked(lemma(_, _, Others), Candidates, Way, Class, Missing),
            ilp_best_guess(Fitting, Missing, Lemma)
        )
    ).

% A near miss must be a hundred times as likely, and more if it is so only by being shorter.
ilp_best_guess([], [_-Lemma|_], Lemma).
ilp_best_guess([Odds-Best|_], Missing, Lemma) :-
    length(Best, Length),
    (   member(Its-Other, Missing), length(Other, Letters),
        Its / Odds > 100 * 4.5 ** max(0, Length - Letters)
    ->  Lemma = Other
    ;   Lemma = Best
    ).

% Each is lemma(Letters, Source, Fit): known or guessed, and fits or misses.
ilp_candidates(Depth, Plan, Way, Class, Form, Candidates) :-
    findall(Lemma, ilp_candidate(Depth, Plan, Way, Form, Lemma), Found),
    sort(Found, Lemmas),
    ilp_judged(Lemmas, Plan, Class, Form, Candidates).

ilp_judged([], _, _, _, []).
ilp_judged([Lemma|Lemmas], Plan, Class, Form, [lemma(Lemma, Source, Fit)|Candidates]) :-
    (   ( ilp_uses_lexicon, known_lemma(Lemma, Class) ; ilp_is_irregular(Plan, Lemma) )
    ->  Source = known
    ;   Source = guessed
    ),
    ( ilp_form(Plan, Lemma, Its), Its == Form -> Fit = fits ; Fit = misses ),
    ilp_judged(Lemmas, Plan, Class, Form, Candidates).

ilp_is_irregular(Plan, Lemma) :- term_hash(Lemma, Hash), ilp_irregular(Hash, Plan, Lemma, _).

ilp_known_lemmas(Candidates, Way, Class, Lemmas) :-
    findall(1-X, member(lemma(X, known, fits), Candidates), [Known|More]),
    (   More == []
    ->  Lemmas = [Known]
    ;   ilp_ranked(lemma(_, known, fits), Candidates, Way, Class, Lemmas)
    ).

% Odds-Lemma for the candidates of one kind, the likeliest first. A lemma is as likely as its
% letters, far more so if known, and less if few with its last letter have this tag.
ilp_ranked(lemma(Lemma, Source, Fit), Candidates, Way, Class, Ranked) :-
    arg(1, Way, Rare),
    findall(Key-(Odds-Lemma),
            ( member(lemma(Lemma, Source, Fit), Candidates),
              ( Source == known -> Factor = 150 ; Factor = 1 ),
              ( Rare \== [], last(Lemma, X), memberchk(X-Percent, Rare) -> true ; Percent = 100 ),
              ilp_lemma_odds(Lemma, Class, ByLetters),
              Odds is ByLetters * Factor * Percent + 1.0e-300, Key is -Odds ),
            Keyed),
    keysort(Keyed, Sorted),
    findall(Its, member(_-Its, Sorted), Ranked).
