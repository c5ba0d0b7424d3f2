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
ilp_lemma(Plan, Class, Form, Lemma) :- ilp_lemma(0.004, Plan, Class, Form, Lemma).

%!  ilp_fitting_lemma(+Plan, +Class, +Form, -Lemma)
%   The same with no near misses.
ilp_fitting_lemma(Plan, Class, Form, Lemma) :- ilp_lemma(0, Plan, Class, Form, Lemma).

% A known lemma is looked for first among the few whose stem has one change at most.
ilp_lemma(NearMiss, Plan, Class, Form, Lemma) :-
    ilp_way(Plan, Way),
    ilp_candidates(one, Plan, Way, Class, Form, Simple),
    (   ilp_known_lemmas(Simple, Way, Class, Lemmas)
    ->  member(Lemma, Lemmas)
    ;   ilp_candidates(several, Plan, Way, Class, Form, Complex),
        (   ilp_known_lemmas(Complex, Way, Class, Lemmas)
        ->  member(Lemma, Lemmas)
        ;   append(Simple, Complex, Candidates),
            ilp_ranked(Candidates, NearMiss, Way, Class, [Lemma|_])
        )
    ).

% Each is lemma(Letters, Source, Fit): known or guessed, and fits or misses.
ilp_candidates(Depth, Plan, Way, Class, Form, Candidates) :-
    findall(Lemma, ilp_candidate(Depth, Plan, Way, Form, Lemma), Found),
    sort(Found, Lemmas),
    ilp_judged(Lemmas, Plan, Class, Form, Candidates).

ilp_judged([], _, _, _, []).
ilp_judged([Lemma|Lemmas], Plan, Class, Form, [lemma(Lemma, Source, Fit)|Candidates]) :-
    ( ilp_uses_lexicon, known_lemma(Lemma, Class) -> Source = known ; Source = guessed ),
    ( ilp_form(Plan, Lemma, Its), Its == Form -> Fit = fits ; Fit = misses ),
    ilp_judged(Lemmas, Plan, Class, Form, Candidates).

ilp_known_lemmas(Candidates, Way, Class, Lemmas) :-
    memberchk(lemma(_, known, fits), Candidates),
    findall(lemma(X, known, fits), member(lemma(X, known, fits), Candidates), Known),
    ilp_ranked(Known, 0, Way, Class, Lemmas).

% A lemma is as likely as its letters, far more so if known, and less if few with its last letter
% have this tag.
ilp_ranked([lemma(Lemma, _, fits)], _, _, _, [Lemma]) :- !.
ilp_ranked(Candidates, NearMiss, Way, Class, Ranked) :-
    arg(1, Way, Rare),
    findall(Key-Lemma,
            ( member(lemma(Lemma, Source, Fit), Candidates),
              ( Fit == fits -> ByFit = 1 ; NearMiss > 0, ByFit = NearMiss ),
              ( Source == known -> BySource = 150 ; BySource = 1 ),
              ( Rare \== [], last(Lemma, X), memberchk(X-Percent, Rare) -> true ; Percent = 100 ),
              ilp_lemma_odds(Lemma, Class, Odds),
              Key is -(Odds * ByFit * BySource * Percent) ),
            Keyed),
    keysort(Keyed, Sorted),
    findall(Lemma, member(_-Lemma, Sorted), Ranked).
