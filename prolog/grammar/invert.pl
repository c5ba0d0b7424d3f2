%!  ilp_lemmatise(+Concept, +Form, ?Lemma)
%   The likeliest lemma that has this form, and on backtracking any other known one that has.
ilp_lemmatise(Concept, Form, Lemma) :-
    ilp_concept_plan(Concept, Plan),
    once(ilp_concept(Concept, Class, _, _)),
    ilp_lemma(Plan, Class, Form, Answer),
    Lemma = Answer.

% The rules are run backwards without their conditions, and then forwards on what that gives.
% Only if no lemma comes back to the form is one that does not better than none.
ilp_lemma(Plan, Class, Form, Lemma) :-
    (   ilp_fitting_lemma(Plan, Class, Form, Lemma)
    *-> true
    ;   ilp_candidates(Plan, _, Form, Candidates),
        (   ilp_uses_lexicon, member(X, Candidates), known_lemma(X, Class)
        ->  Lemma = X
        ;   ilp_likeliest_first(Candidates, Class, [Lemma|_])
        )
    ).

% A known lemma is looked for first among the few whose stem has one change at most.
ilp_fitting_lemma(Plan, Class, Form, Lemma) :-
    ilp_candidates(Plan, one, Form, Simple),
    (   ilp_known_lemmas(Simple, Plan, Class, Form, Lemmas)
    ->  member(Lemma, Lemmas)
    ;   ilp_candidates(Plan, several, Form, Complex),
        (   ilp_known_lemmas(Complex, Plan, Class, Form, Lemmas)
        ->  member(Lemma, Lemmas)
        ;   findall(X, ( ( member(X, Simple) ; member(X, Complex) ), ilp_has_form(Plan, X, Form) ), Fitting),
            ilp_likeliest_first(Fitting, Class, [Lemma|_])
        )
    ).

ilp_known_lemmas(Candidates, Plan, Class, Form, Lemmas) :-
    ilp_uses_lexicon,
    findall(X, ( member(X, Candidates), known_lemma(X, Class), ilp_has_form(Plan, X, Form) ), [Y|Ys]),
    ilp_likeliest_first([Y|Ys], Class, Lemmas).

ilp_has_form(Plan, Lemma, Form) :- ilp_form(Plan, Lemma, Its), Its == Form, !.

ilp_candidates(Plan, Depth, Form, Candidates) :-
    ilp_way(Plan, Way),
    findall(Lemma, ilp_candidate(Depth, Plan, Way, Form, Lemma), Found),
    sort(Found, Candidates).

ilp_candidate(one, Plan, _, Form, Lemma) :-
    term_hash(Form, Hash), ilp_listed_form(Hash, Plan, Form, Lemma).
ilp_candidate(Depth, _, Way, Form, Lemma) :- ilp_undone(Depth, Way, Form, Lemma).

%!  ilp_way(+Plan, -Way)
%   What each block of a plan may have done, in the order in which to undo it.
:- dynamic(ilp_way_back/2).
:- dynamic(ilp_listed_form/4).
:- dynamic(ilp_undo/4).
:- dynamic(ilp_undo_first/6).

ilp_way(Plan, Way) :- ilp_way_back(Plan, Known), !, Way = Known.
ilp_way(Plan, Way) :- with_mutex(ilp_grammar, ilp_make_way(Plan, Way)).

ilp_make_way(Plan, Way) :- ilp_way_back(Plan, Known), !, Way = Known.
ilp_make_way(Plan, Way) :-
    ilp_plan_rules(Plan, Blocks),
    ilp_affix_options(prefix, Blocks, Prefixes),
    ilp_affix_options(suffix, Blocks, Suffixes),
    findall(Number,
            ( member(Name, [start, end, early, inside]), memberchk(stem(Name)-Rules, Blocks),
              ilp_assert_undoing(Rules, Blocks, Number) ),
            Changes),
    findall(Ending, ( ilp_option(ending, Blocks, drop(Letters)), reverse(Letters, Ending) ), Endings),
    findall(Particle, ilp_option(particle, Blocks, Particle), Particles),
    forall(( ( ilp_irregular(_, Plan, Lemma, _) ; ilp_entry(_, Lemma, _, _) ),
             ilp_form(Plan, Lemma, Form), term_hash(Form, Hash) ),
           assertz(ilp_listed_form(Hash, Plan, Form, Lemma))),
    Way = way(Prefixes, Suffixes, Changes, [[]|Endings], Particles),
    assertz(ilp_way_back(Plan, Way)).

ilp_option(Block, Blocks, Action) :- memberchk(Block-Rules, Blocks), member(rule(_,_,Action), Rules).

% For each slot from the outermost, its affixes, each with its outer end first.
ilp_affix_options(Kind, Blocks, Options) :-
    ilp_slots(Kind, Blocks, Slots),
    reverse(Slots, Inwards),
    findall(Affixes,
            ( member(Rules, Inwards),
              findall(Affix, ilp_affix_option(Kind, Rules, Affix), Found), sort(Found, Affixes) ),
            Options).

ilp_affix_option(_, Rules, []) :- last(Rules, Rule), \+ ilp_always_applies(Rule).
ilp_affix_option(Kind, Rules, Affix) :-
    member(rule(_, _, add(Letters)), Rules),
    ( Kind == suffix -> reverse(Letters, Affix) ; Affix = Letters ).

% The stem is held backwards. ilp_undo_first/6 undoes the change that gives the stem as it first
% was, and so can test the conditions of its rules. ilp_undo/4 undoes a later one, and can test
% only what it stands before.
ilp_assert_undoing(Rules, Blocks, Number) :-
    ilp_new_number(Number),
    findall(Change, ( member(rule(_, _, Change), Rules), numbervars(Change, 0, _) ), Found),
    sort(Found, Changes),
    forall(member(Change, Changes), ilp_assert_undoing(Change, Rules, Blocks, Number)).

ilp_assert_undoing(Ground, Rules, Blocks, Number) :-
    findall(Its-Conditions,
            ( member(rule(_, Conditions, Its), Rules), \+ \+ ( numbervars(Its, 0, _), Its == Ground ) ),
            [Change-First|Others]),
    ilp_undoing(Change, Changed, Goal, Stem), !,
    Context = context(word(_, [], Kind, Base, Stem), Blocks, Following),
    ilp_any_rule([Change-First|Others], Context, Test, Near),
    assertz((ilp_undo(Number, Changed, Following, Stem) :- ( Near -> true ), Goal)),
    assertz((ilp_undo_first(Number, Changed, Following, Kind, Ending, Stem) :-
                 Goal, ( Ending == [] -> Base = Stem ; append(Ending, Stem, Base) ), ( Test -> true ))).
ilp_assert_undoing(_, _, _, _).

ilp_any_rule([], _, fail, fail).
ilp_any_rule([_-Conditions|Rules], Context, ( Test ; Tests ), ( Near ; Nears )) :-
    ilp_undoing_tests(Conditions, Context, Goals), ilp_conjunction(Goals, Test),
    findall(before(Set), member(before(Set), Conditions), Beside),
    ilp_conditions(Beside, Context, Its), ilp_conjunction(Its, Near),
    ilp_any_rule(Rules, Context, Tests, Nears).

% The user's predicates need the whole lemma, which is not yet known.
ilp_undoing_tests(_, _, []) :- ilp_asks_the_user, !.
ilp_undoing_tests(Conditions, Context, Tests) :- ilp_conditions(Conditions, Context, Tests).

ilp_undoing(end(Old, New), Changed, true, Stem) :-
    ilp_onto(Old, Rest, Stem), ilp_onto(New, Rest, Changed).
ilp_undoing(start(Old, New), Changed, Goal, Stem) :- ilp_changing(Changed, start(New, Old), Goal, Stem).
ilp_undoing(last(Old, New), Changed, ilp_replace_near(Changed, From, To, Stem), Stem) :-
    reverse(New, From), reverse(Old, To).
ilp_undoing(first(Old, New), Changed,
            ( ilp_onto(Changed, [], Its), ilp_replace_near(Its, New, Old, Was), ilp_onto(Was, [], Stem) ),
            Stem).

% Any occurrence of Old that no occurrence of New comes before.
ilp_replace_near(Word, [], New, Changed) :- !, ilp_insert_near(Word, New, Changed).
ilp_replace_near([X|Xs], [First|Old], New, Changed) :-
    (   X == First, append(Old, Back, Xs), append(New, Back, Changed)
    ;   New \== [X], Changed = [X|Rest], ilp_replace_near(Xs, [First|Old], New, Rest)
    ).

ilp_insert_near(Word, New, Changed) :- append(New, Word, Changed).
ilp_insert_near([X|Xs], New, [X|Changed]) :- New \== [X], ilp_insert_near(Xs, New, Changed).

ilp_undone(Depth, way(Prefixes, Suffixes, Changes, Endings, Particles), Form, Lemma) :-
    ilp_without_affixes(Prefixes, Form, Unprefixed, [], _, Front),
    ilp_onto(Unprefixed, [], Backwards),
    ilp_without_affixes(Suffixes, Backwards, Changed, [], Following, Back),
    ilp_particle_from(Front, Back, Particles, Kind, Particle),
    member(Ending, Endings),
    ilp_unchanged(Depth, Changes, Changed, Following, Kind, Ending, Stem),
    Stem \== [],
    ilp_onto(Ending, [], Tail),
    ilp_onto(Stem, Tail, Base),
    ilp_attached(Kind, Particle, Base, Lemma).

ilp_particle_from(Front, Back, Particles, Kind, Particle) :-
    (   var(Front), var(Back)
    ->  ( Kind = none ; member(clitic(Particle), Particles), Kind = clitic(Particle) )
    ;   ( var(Front) -> reverse(Back, Particle) ; Particle = Front ),
        (   memberchk(separable(Particle), Particles), Kind = separable
        ;   member(Kind, [first_words, last_words]), memberchk(Kind, Particles)
        )
    ).

ilp_without_affixes([], Word, Word, Next, Next, _).
ilp_without_affixes([Affixes|Slots], Word, Rest, Next0, Next, Particle) :-
    member(Affix, Affixes),
    ilp_without(Affix, Word, Shorter, Next0, Next1, Particle),
    ilp_without_affixes(Slots, Shorter, Rest, Next1, Next, Particle).

% The letter that came off last is kept, for the stem changes that ask what they stand before.
ilp_without([], Word, Word, Next, Next, _).
ilp_without([X|Xs], [Y|Ys], Rest, _, Next, Particle) :-
    (   X == Y
    ->  Shorter = Ys
    ;   X == '<particle>'
    ->  append(Letters, Shorter, Ys), Particle = [Y|Letters]
    ;   harmony(X, Y, _)
    ->  Shorter = Ys
    ),
    ilp_without(Xs, Shorter, Rest, [X], Next, Particle).

ilp_unchanged(one, _, Stem, _, _, _, Stem).
ilp_unchanged(one, Numbers, Changed, Following, Kind, Ending, Stem) :-
    member(Number, Numbers),
    ilp_undo_first(Number, Changed, Following, Kind, Ending, Stem).
ilp_unchanged(several, Numbers, Changed, Following, Kind, Ending, Stem) :-
    append(_, [Number,Next|Later], Numbers),
    ilp_undo(Number, Changed, Following, Before),
    ilp_unchanged(_, [Next|Later], Before, Following, Kind, Ending, Stem),
    Stem \== Before.

ilp_attached(none, _, Lemma, Lemma).
ilp_attached(clitic(_), Particle, Base, Lemma) :- append(Base, Particle, Lemma).
ilp_attached(separable, Particle, Base, Lemma) :- append(Particle, Base, Lemma).
ilp_attached(first_words, Particle, Base, Lemma) :- append(Particle, [' '|Base], Lemma).
ilp_attached(last_words, Particle, Base, Lemma) :- append(Base, [' '|Particle], Lemma).
