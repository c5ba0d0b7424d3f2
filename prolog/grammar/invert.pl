%!  ilp_candidate(+Depth, +Plan, +Way, +Form, -Lemma)
%   A lemma that the rules, run backwards, suggest for a form. The affixes come off whatever their
%   conditions. Depth is `one` for a stem with one change at most, and else `several`.
ilp_candidate(one, Plan, _, Form, Lemma) :-
    term_hash(Form, Hash), ilp_listed_form(Hash, Plan, Form, Lemma).
ilp_candidate(Depth, _, Way, Form, Lemma) :- ilp_undone(Depth, Way, Form, Lemma).

%!  ilp_way(+Plan, -Way)
%   What each block of a plan may have done, in the order in which to undo it.
:- dynamic(ilp_way_back/2).
:- dynamic(ilp_listed_form/4).
:- dynamic(ilp_strip/6).
:- dynamic(ilp_undo/5).
:- dynamic(ilp_allows/5).

ilp_way(Plan, Way) :- ilp_way_back(Plan, Known), !, Way = Known.
ilp_way(Plan, Way) :- with_mutex(ilp_grammar, ilp_make_way(Plan, Way)).

ilp_make_way(Plan, Way) :- ilp_way_back(Plan, Known), !, Way = Known.
ilp_make_way(Plan, Way) :-
    ilp_plan_rules(Plan, Blocks),
    once(ilp_known_plan(_, Features, Plan)),
    ilp_plain_features(Features, Plain),
    ilp_affix_options(prefix, Blocks, Prefixes),
    ilp_affix_options(suffix, Blocks, Suffixes),
    findall(Number,
            ( member(Name, [start, end, early, inside]), memberchk(stem(Name)-Rules, Blocks),
              ilp_assert_undoing(Rules, Plain-Blocks, Number) ),
            Changes),
    findall(Ending, ( ilp_option(ending, Blocks, drop(Letters)), reverse(Letters, Ending) ), Endings),
    findall(Particle, ilp_option(particle, Blocks, Particle), Particles),
    forall(( ( ilp_irregular(_, Plan, Lemma, _) ; ilp_entry(_, Lemma, _, _) ; ilp_own_changes(_, Lemma, _) ),
             ilp_form(Plan, Lemma, Form), term_hash(Form, Hash) ),
           assertz(ilp_listed_form(Hash, Plan, Form, Lemma))),
    ( ilp_ending_odds(Concept, Odds), ilp_concept(Concept, _, _, Features) -> true ; Odds = [] ),
    Way = way(Odds, Prefixes, Suffixes, Changes, [[]|Endings], Particles),
    assertz(ilp_way_back(Plan, Way)).

ilp_option(Block, Blocks, Action) :- memberchk(Block-Rules, Blocks), member(rule(_,_,Action), Rules).

% For each slot from the outermost, a number under which ilp_strip/6 takes off its affixes.
ilp_affix_options(Kind, Blocks, Numbers) :-
    ilp_slots(Kind, Blocks, Slots),
    reverse(Slots, Inwards),
    findall(Number,
            ( member(Rules, Inwards), ilp_new_number(Number),
              findall(Affix, ilp_affix_option(Kind, Rules, Affix), Found), sort(Found, Affixes),
              forall(member(Affix, Affixes), ilp_assert_strip(Affix, Number)) ),
            Numbers).

% An affix has its outer end first. The letter that comes off last is kept, for the stem changes
% that ask what they stand before.
ilp_assert_strip(Affix, Number) :-
    ( last(Affix, Inner) -> Next = [Inner] ; Next = Outer ),
    (   member(X, Affix), ( X == '<particle>' ; harmony(X, _, _) )
    ->  Body = ilp_without(Affix, Word, Rest, Particle)
    ;   append(Affix, Rest, Word), Body = true
    ),
    assertz((ilp_strip(Number, Word, Rest, Outer, Next, Particle) :- Body)).

ilp_affix_option(_, Rules, []) :- last(Rules, Rule), \+ ilp_always_applies(Rule).
ilp_affix_option(Kind, Rules, Affix) :-
    member(rule(_, _, add(Letters)), Rules),
    ( Kind == suffix -> reverse(Letters, Affix) ; Affix = Letters ).

% The stem is held backwards. ilp_undo/5 undoes a change, and tests what it stands before. Its other
% conditions are about the stem as it first was, so ilp_allows/5 tests them when all are undone.
% The forms of the lemmas in the lexicon are listed, so a change for them alone is left out.
ilp_assert_undoing(Rules, Features-Blocks, Number) :-
    ilp_new_number(Number),
    findall(Rule, ( member(Rule, Rules), ilp_is_productive(Rule, Blocks) ), Productive),
    findall(Change, ( member(rule(_, _, Change), Productive), numbervars(Change, 0, _) ), Found),
    sort(Found, Changes),
    forall(member(Change, Changes), ilp_assert_undoing(Change, Productive, Features-Blocks, Number)).

ilp_is_productive(rule(_, Conditions, Action), Blocks) :-
    Action \== keep,
    \+ ( member(class(Name), Conditions), \+ memberchk(class(Name)-_, Blocks),
         \+ ( ilp_ending_entry(_, _, Classes), memberchk(Name, Classes) ) ).

ilp_assert_undoing(Ground, Rules, Features-Blocks, Number) :-
    findall(Its-Conditions,
            ( member(rule(_, Conditions, Its), Rules), \+ \+ ( numbervars(Its, 0, _), Its == Ground ) ),
            [Change-First|Others]),
    ilp_undoing(Change, Changed, Goal, Before),
    Context = context(word(_, Classes, Kind, Base, Stem), Blocks, Following),
    ilp_any_rule([Change-First|Others], Context, Test, Near),
    ilp_new_number(Undone),
    assertz((ilp_undo(Number, Changed, Following, Before, Undone) :- ( Near -> true ), Goal)),
    (   member(_-Asked, [Change-First|Others]), memberchk(class(_), Asked)
    ->  Look = ilp_ending_classes(Base, 0, Features, [], Classes)
    ;   Look = true
    ),
    assertz((ilp_allows(Undone, Stem, Base, Kind, Following) :- Look, ( Test -> true ))).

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

ilp_undone(Depth, way(_, Prefixes, Suffixes, Changes, Endings, Particles), Form, Lemma) :-
    ilp_without_affixes(Prefixes, Form, Unprefixed, [], _, Front),
    ilp_onto(Unprefixed, [], Backwards),
    ilp_without_affixes(Suffixes, Backwards, Changed, [], Following, Back),
    ilp_unchanged(Depth, Changes, Changed, Following, Stem, Undone),
    Stem \== [],
    ilp_particle_from(Front, Back, Particles, Kind, Particle),
    member(Ending, Endings),
    append(Ending, Stem, Base),
    ilp_all_allow(Undone, Stem, Base, Kind, Following),
    ilp_onto(Base, [], Letters),
    ilp_attached(Kind, Particle, Letters, Lemma).

ilp_all_allow([], _, _, _, _).
ilp_all_allow([Undone|Others], Stem, Base, Kind, Following) :-
    ilp_allows(Undone, Stem, Base, Kind, Following),
    ilp_all_allow(Others, Stem, Base, Kind, Following).

ilp_particle_from(Front, Back, Particles, Kind, Particle) :-
    (   var(Front), var(Back)
    ->  ( Kind = none ; member(clitic(Particle), Particles), Kind = clitic(Particle) )
    ;   ( nonvar(Back) -> reverse(Back, Particle) ; true ),
        ( nonvar(Front) -> Particle = Front ; true ),
        (   memberchk(separable(Particle), Particles), Kind = separable
        ;   member(Kind, [first_words, last_words]), memberchk(Kind, Particles)
        )
    ).

ilp_without_affixes([], Word, Word, Next, Next, _).
ilp_without_affixes([Slot|Slots], Word, Rest, Next0, Next, Particle) :-
    ilp_strip(Slot, Word, Shorter, Next0, Next1, Particle),
    ilp_without_affixes(Slots, Shorter, Rest, Next1, Next, Particle).

ilp_without([], Word, Word, _).
ilp_without([X|Xs], [Y|Ys], Rest, Particle) :-
    (   X == Y
    ->  Shorter = Ys
    ;   X == '<particle>'
    ->  append(Letters, Shorter, Ys), Particle = [Y|Letters]
    ;   harmony(X, Y, _)
    ->  Shorter = Ys
    ),
    ilp_without(Xs, Shorter, Rest, Particle).

ilp_unchanged(one, _, Stem, _, Stem, []).
ilp_unchanged(one, Numbers, Changed, Following, Stem, [Undone]) :-
    member(Number, Numbers),
    ilp_undo(Number, Changed, Following, Stem, Undone).
ilp_unchanged(several, Numbers, Changed, Following, Stem, [Undone,Other|Others]) :-
    append(_, [Number,Next|Later], Numbers),
    ilp_undo(Number, Changed, Following, Before, Undone),
    ilp_unchanged(_, [Next|Later], Before, Following, Stem, [Other|Others]).

ilp_attached(none, _, Lemma, Lemma).
ilp_attached(clitic(_), Particle, Base, Lemma) :- append(Base, Particle, Lemma).
ilp_attached(separable, Particle, Base, Lemma) :- append(Particle, Base, Lemma).
ilp_attached(first_words, Particle, Base, Lemma) :- append(Particle, [' '|Base], Lemma).
ilp_attached(last_words, Particle, Base, Lemma) :- append(Base, [' '|Particle], Lemma).
