%!  ilp_candidate(+Plan, +Way, +Class, +Form, -Guess)
%   A lemma that the rules, run backwards, suggest for a form. The affixes come off whatever their
%   conditions, but the lemma gets the beginning and ending of a class that has them. Guess is
%   guess(Cost, Backwards, Kind, Novelty), where Cost leaves out the bigrams of the form. Kind is
%   `near` if the lemma may be the answer though the rules give it another form, and else `sure`.
ilp_candidate(Plan, _, Class, Form, guess(Cost, Backwards, sure, familiar)) :-
    term_hash(Form, Hash), ilp_listed_form(Hash, Plan, Form, Lemma),
    ilp_onto(Form, [], Whole), ilp_front_cost([], Whole, Saved),
    ilp_onto(Lemma, [], Backwards), ilp_priced(Backwards, Class, Saved, Cost, _).
ilp_candidate(Plan, Way, Class, Form, guess(Cost, Lemma, Kind, Novelty)) :-
    Way = way(_, _, Changes, Index, _, _),
    ilp_onto(Form, [], Whole),
    ilp_bare(Way, Form, Whole, Changed, Following, Edges, Around),
    ilp_tail(Index, Class, Following, Edges, Changed, Number, Clues),
    (   ilp_respelled(Around, Number, Changed, Whole, Class, guess(Cost, Lemma, Kind, Novelty))
    ;   Clues \== [], ilp_has_clue(Clues, Changed), arg(1, Around, Attaching),
        findall(Base-Found, ilp_further(Plan, Changes, Changed, Following, Edges, Attaching, Base, Found), All),
        sort(All, Bases), Bases \== [], ilp_front_cost([], Whole, Saved),
        member(Base-Kind, Bases),
        ilp_attached(Around, Base, Lemma), ilp_priced(Lemma, Class, Saved, Cost, Novelty)
    ).

% Where a lemma is just its base, the index has priced its end, and few other letters are looked at.
ilp_respelled(around(none, _, Copy, Forwards), Number, Changed, Form, _, guess(Cost, Lemma, Kind, Novelty)) :-
    var(Copy), var(Forwards), ilp_spelling([]), !,
    ( Changed = [_,_|Kept] -> true ; Kept = [] ), ilp_front_cost(Kept, Form, Usual),
    ilp_respelling(Number, Changed, Lemma, Kind, Front, End),
    ( Front == Kept -> Saved = Usual ; ilp_front_cost(Front, Form, Saved) ),
    ilp_whole_cost(Front, End, Own, Novelty), Cost is Own + Saved.
ilp_respelled(Around, Number, Changed, Form, Class, guess(Cost, Lemma, Kind, Novelty)) :-
    ilp_front_cost([], Form, Saved),
    ilp_respelling(Number, Changed, Base, Kind, _, _),
    ilp_attached(Around, Base, Lemma), ilp_priced(Lemma, Class, Saved, Cost, Novelty).

ilp_priced(Backwards, Class, Saved, Cost, Novelty) :-
    ilp_odds_root(Class, Root), ilp_end(Backwards, Root, End),
    ilp_whole_cost([], End, Own, Novelty), Cost is Own + Saved.

% In a grammar without classes, a near miss must meet the conditions of its changes.
ilp_follows_the_rules(Plan, Form, Backwards) :-
    \+ ilp_word_class(_),
    ilp_way(Plan, Way), arg(3, Way, Changes), ilp_onto(Form, [], Whole),
    ilp_bare(Way, Form, Whole, Changed, Following, Edges, Around), arg(1, Around, Attaching),
    ilp_further(Plan, Changes, Changed, Following, Edges, Attaching, Base, _),
    ilp_attached(Around, Base, Backwards), !.

% Each stem that a form may hold; Whole is the form backwards. A suffix that copies the lemma binds
% Copy, and a prefix Forwards.
ilp_bare(way(Prefixes, Suffixes, _, _, All, Particles), Form, Whole, Changed, Following, Edges,
         around(Attaching, Particle, Copy, Forwards)) :-
    ilp_without_affixes(Prefixes, Form, Unprefixed, [], _, Front-Forwards, All, Some),
    ( Unprefixed == Form -> Backwards = Whole ; ilp_onto(Unprefixed, [], Backwards) ),
    ilp_without_affixes(Suffixes, Backwards, Changed, [], Following, Back-Copy, Some, Edges),
    ilp_particle_from(Front, Back, Particles, Attaching, Particle).

%!  ilp_way(+Plan, -Way)
%   What each block of a plan may have done, in the order in which to undo it.
:- dynamic(ilp_way_back/2).
:- dynamic(ilp_listed_form/4).
:- dynamic(ilp_listed_ending/2).
:- dynamic(ilp_strip/8).
:- dynamic(ilp_affix/3).
:- dynamic(ilp_undo/5).
:- dynamic(ilp_undo_stem/5).
:- dynamic(ilp_allows/5).
:- dynamic(ilp_unquestioned/1).
:- dynamic(ilp_ending_costs/4).
:- dynamic(ilp_homographs/1).

ilp_way(Plan, Way) :- ilp_way_back(Plan, Known), !, Way = Known.
ilp_way(Plan, Way) :- with_mutex(ilp_grammar, ilp_make_way(Plan, Way)).

ilp_make_way(Plan, Way) :- ilp_way_back(Plan, Known), !, Way = Known.
ilp_make_way(Plan, Way) :-
    ilp_plan_rules(Plan, Blocks),
    once(ilp_known_plan(_, Features, Plan)),
    ilp_cell(Features, Cell, _),
    findall(Class-Edges, ilp_edges(Blocks, Class, Edges), Classes),
    ilp_affix_options([prefix], Blocks, Classes, Prefixes),
    ilp_affix_options([postposed, suffix], Blocks, Classes, Suffixes),
    ilp_for_any_class(Blocks, Loose),
    findall(Number,
            ( member(Name, [start, end, early, inside]), memberchk(stem(Name)-Rules, Loose),
              ilp_assert_undoing(Rules, Cell-Loose, Number) ),
            Changes),
    ilp_assert_stems(Plan, Cell, Blocks),
    ilp_edges_among(Classes, All),
    findall(Particle, ilp_option(particle, Blocks, Particle), Particles),
    ilp_marks(Cell, Blocks, Marks),
    forall(( ilp_is_listed(Plan, Marks, Lemma), ilp_form(Plan, Lemma, Form), term_hash(Form, Hash) ),
           ( assertz(ilp_listed_form(Hash, Plan, Form, Lemma)),
             ilp_last_three(Form, Ending), term_hash(Ending, Key), assertz(ilp_listed_ending(Key, Plan)) )),
    ilp_assert_ending_costs(Plan, Features),
    ilp_tail_index(Plan, Loose, Index),
    Way = way(Prefixes, Suffixes, Changes, Index, All, Particles),
    assertz(ilp_way_back(Plan, Way)).

% Under a last letter, the cost of each letter before it, and that of any other.
ilp_assert_ending_costs(Plan, Features) :-
    findall(Last-(Before-Cost),
            ( once(( ilp_ending_odds(Concept, Odds), ilp_concept(Concept, _, _, Features) )),
              member(ends(Letters, Percent), Odds), Percent > 0,
              reverse(Letters, [Last|Before]), ilp_cost(Percent / 100, Cost) ),
            Found),
    ilp_gathered(Found, Groups),
    forall(( member(Last-Costs, Groups), ( memberchk([]-Other, Costs) -> true ; Other = 0 ) ),
           assertz(ilp_ending_costs(Plan, Last, Costs, Other))).

ilp_last_three(Letters, Ending) :-
    ilp_onto(Letters, [], Backwards), ( Backwards = [X,Y,Z|_] -> Ending = [X,Y,Z] ; Ending = Backwards ).

ilp_option(Block, Blocks, Action) :- memberchk(Block-Rules, Blocks), member(rule(_,_,Action), Rules).

% The lemmas that the lexicon speaks of, which the rules would miss.
ilp_is_listed(Plan, Marks, Lemma) :-
    findall(Listed,
            (   ilp_irregular(_, Plan, Listed, _)
            ;   (   ilp_entry(_, Listed, Asked, _)
                ;   ilp_own_stem(_, Listed, stem(_, Asked, _, _))
                ;   ilp_own_changes(_, Listed, Changes), member(Asked-_, Changes)
                ),
                ilp_all_in(Asked, Marks)
            ;   ilp_known_homograph(Listed)
            ),
            Found),
    sort(Found, Lemmas), member(Lemma, Lemmas).

ilp_known_homograph(Lemma) :-
    (   ilp_homographs(Lemmas)
    ->  true
    ;   findall(Letters,
                ( ilp_spelling([]), ilp_lemmas(_, Keys), member(Key, Keys),
                  sub_atom(Key, _, 1, 0, Last), ilp_superscript(Last), atom_chars(Key, Letters) ),
                Lemmas),
        assertz(ilp_homographs(Lemmas))
    ),
    member(Lemma, Lemmas).

% What a lemma of a class may have before and after its stem, each backwards.
ilp_edges(Blocks, Class, edges(Front, Back)) :-
    (   memberchk(inflection-Rules, Blocks)
    ->  member(rule(_, _, Action), Rules),
        (   Action = listed(WordClass), ilp_class(Class, WordClass, _, Beginning, Ending)
        ;   Action = class(Class, Beginning, Ending)
        )
    ;   Class = none, Beginning = [], ( Ending = [] ; ilp_option(ending, Blocks, drop(Ending)) )
    ),
    reverse(Beginning, Front), reverse(Ending, Back).

ilp_edges_among(Pairs, Distinct) :- findall(Edges, member(_-Edges, Pairs), All), sort(All, Distinct).

% For each slot from the outermost, a number under which ilp_strip/8 takes off its affixes.
ilp_affix_options(Kinds, Blocks, Classes, Numbers) :-
    ilp_edges_among(Classes, All),
    findall(Number,
            ( member(Kind, Kinds), ilp_slots(Kind, Blocks, Slots), reverse(Slots, Inwards),
              member(Rules, Inwards), ilp_new_number(Number),
              findall(Letters-Class, ilp_affix_option(Rules, Classes, Letters, Class), Found),
              ilp_gathered(Found, Affixes),
              forall(( member(Letters-Having, Affixes), ilp_edges_among(Having, Own) ),
                     ilp_assert_strip(Kind, Letters, Own, All, Number)) ),
            Numbers).

% A class may have the affix of each of its rules, up to the first that asks for nothing else.
ilp_affix_option([], Classes, [], Class) :- member(Class, Classes).
ilp_affix_option([rule(_, Conditions, add(Affix))|Rules], Classes, Letters, Class) :-
    (   select(in_class(Names), Conditions, Others)
    ->  findall(Name-Edges, ( member(Name-Edges, Classes), memberchk(Name, Names) ), Having),
        findall(Name-Edges, ( member(Name-Edges, Classes), \+ memberchk(Name, Names) ), Lacking)
    ;   Others = Conditions, Having = Classes, Lacking = []
    ),
    (   Letters = Affix, member(Class, Having)
    ;   ( Others == [] -> Left = Lacking ; Left = Classes ),
        ilp_affix_option(Rules, Left, Letters, Class)
    ).

% An affix has its outer end first. The letter that comes off last is kept, for the stem changes
% that ask what they stand before. Of the edges that the lemma may have, only Own are left.
ilp_assert_strip(Kind, Letters, Own, All, Number) :-
    ( Kind == prefix -> Affix = Letters ; reverse(Letters, Affix) ),
    ( Kind == suffix, Letters = [Inner|_] -> Next = [Inner] ; Next = Outer ),
    (   member(X, Affix), ( X == '<particle>' ; X == '<lemma>' ; harmony(X, _, _) )
    ->  Strip = ilp_without(Affix, Word, Rest, Parts)
    ;   append(Affix, Rest, Word), Strip = true
    ),
    ( Own == All -> Left = Edges, Narrow = true ; Narrow = ilp_common(Own, Edges, Left), Left = [_|_] ),
    ilp_conjunction([Strip, Narrow], Body),
    assertz(ilp_affix(Number, Affix, Own)),
    assertz((ilp_strip(Number, Word, Rest, Outer, Next, Parts, Edges, Left) :- Body)).

% A lemma's class is not known while its changes are undone, so any class may undergo them.
ilp_for_any_class(Blocks, Loose) :-
    findall(Block-rule(Number, Others, Action),
            ( member(Block-Rules, Blocks), member(rule(Number, Conditions, Action), Rules),
              \+ ( Action == no, memberchk(in_class(_), Conditions) ),
              findall(Other, ( member(Other, Conditions), Other \= in_class(_) ), Others) ),
            Found),
    ilp_grouped(Found, Loose).

% ilp_undo_stem/5 finds the own stem of an ending, and gives the letters before it and that ending.
ilp_assert_stems(Plan, Cell, Blocks) :-
    ilp_marks(Cell, Blocks, Marks),
    forall(( ilp_ending_stem(_, Ending, stem(_, Asked, Before, Part)), ilp_all_in(Asked, Marks),
             Ending \== [], append(Part, Rest, Stem) ),
           assertz((ilp_undo_stem(Plan, Stem, Next, Rest, Ending) :- ilp_begins_with(Before, Next)))).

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
         \+ ( ilp_ending_entry(_, _, Classes), ilp_entry_says(Classes, Name, yes) ) ).

ilp_assert_undoing(Ground, Rules, Features-Blocks, Number) :-
    findall(Its-Conditions,
            ( member(rule(_, Conditions, Its), Rules), \+ \+ ( numbervars(Its, 0, _), Its == Ground ) ),
            [Change-First|Others]),
    ilp_undoing(Change, Changed, Goal, Before),
    Context = context(word(_, Classes, Kind, Base, Stem, _), Blocks, Following),
    ilp_one_rule_holds([Change-First|Others], Context, Test, Near),
    ilp_new_number(Undone),
    (   ilp_word_class(_), memberchk(Change, [start(_, _), first(_, _)])
    ->  assertz(ilp_unquestioned(Undone))
    ;   true
    ),
    assertz((ilp_undo(Number, Changed, Following, Before, Undone) :- ( Near -> true ), Goal)),
    (   member(_-Asked, [Change-First|Others]), memberchk(class(_), Asked)
    ->  Look = ilp_ending_classes(Base, 0, Features, [], Classes)
    ;   Look = true
    ),
    assertz((ilp_allows(Undone, Stem, Base, Kind, Following) :- Look, ( Test -> true ))).

ilp_one_rule_holds([], _, fail, fail).
ilp_one_rule_holds([_-Conditions|Rules], Context, ( Test ; Tests ), ( Near ; Nears )) :-
    ilp_undoing_tests(Conditions, Context, Goals), ilp_conjunction(Goals, Test),
    findall(before(Set), member(before(Set), Conditions), Beside),
    ilp_conditions(Beside, Context, Its), ilp_conjunction(Its, Near),
    ilp_one_rule_holds(Rules, Context, Tests, Nears).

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

% The slow and thorough way, for the few stems that the index of tails cannot settle. In a grammar
% with classes a change at the front, if it is the only one, is undone whoever undergoes it.
ilp_further(_, Changes, Changed, Following, Edges, Way, Base, Kind) :-
    ilp_unchanged(Changes, Changed, Following, Stem, Undone),
    Undone \== [], Stem \== [],
    member(edges(Beginning, Ending), Edges),
    ( Beginning == [] -> Rest = Stem ; append(Stem, Beginning, Rest) ),
    append(Ending, Rest, Base),
    (   Undone = [Change], ilp_unquestioned(Change)
    ->  Kind = near
    ;   ilp_all_allow(Undone, Stem, Base, Way, Following), Kind = sure
    ).
ilp_further(Plan, _, Changed, Following, Edges, _, Base, near) :-
    ilp_undo_stem(Plan, Changed, Following, Kept, Listed),
    member(edges(Beginning, Ending), Edges),
    ( Kept == [] -> append(_, Rest, Beginning) ; append(Kept, Beginning, Rest) ),
    append(Listed, Rest, Base), append(Ending, _, Base).

ilp_all_allow([], _, _, _, _).
ilp_all_allow([Undone|Others], Stem, Base, Kind, Following) :-
    ilp_allows(Undone, Stem, Base, Kind, Following),
    ilp_all_allow(Others, Stem, Base, Kind, Following).

ilp_particle_from(Front, Back, [], Kind, _) :- !, var(Front), var(Back), Kind = none.
ilp_particle_from(Front, Back, Particles, Kind, Particle) :-
    (   var(Front), var(Back)
    ->  ( Kind = none ; member(clitic(Particle), Particles), Kind = clitic(Particle) )
    ;   ( nonvar(Back) -> reverse(Back, Particle) ; true ),
        ( nonvar(Front) -> Particle = Front ; true ),
        (   memberchk(separable(Particle), Particles), Kind = separable
        ;   member(Kind, [first_words, last_words]), memberchk(Kind, Particles)
        )
    ).

ilp_without_affixes([], Word, Word, Next, Next, _, Edges, Edges).
ilp_without_affixes([Slot|Slots], Word, Rest, Next0, Next, Parts, Edges0, Edges) :-
    ilp_strip(Slot, Word, Shorter, Next0, Next1, Parts, Edges0, Edges1),
    ilp_without_affixes(Slots, Shorter, Rest, Next1, Next, Parts, Edges1, Edges).

ilp_without([], Word, Word, _).
ilp_without([X|Xs], [Y|Ys], Rest, Particle-Copy) :-
    (   X == Y
    ->  Shorter = Ys
    ;   X == '<particle>'
    ->  append(Letters, Shorter, Ys), Particle = [Y|Letters]
    ;   X == '<lemma>'
    ->  append(Letters, Shorter, Ys), Copy = [Y|Letters]
    ;   harmony(X, Y, _)
    ->  Shorter = Ys
    ),
    ilp_without(Xs, Shorter, Rest, Particle-Copy).

ilp_unchanged([], Stem, _, Stem, []).
ilp_unchanged([Number|Numbers], Changed, Following, Stem, Undone) :-
    (   Before = Changed, Undone = Others
    ;   ilp_undo(Number, Changed, Following, Before, Change), Undone = [Change|Others]
    ),
    ilp_unchanged(Numbers, Before, Following, Stem, Others).

% From a base to its lemma, both backwards.
ilp_attached(around(Attaching, Particle, Base, Letters), Base, Backwards) :-
    ilp_onto(Base, [], Letters), ilp_attached(Attaching, Particle, Letters, Lemma),
    ilp_onto(Lemma, [], Backwards).

ilp_attached(none, _, Lemma, Lemma).
ilp_attached(clitic(_), Particle, Base, Lemma) :- append(Base, Particle, Lemma).
ilp_attached(separable, Particle, Base, Lemma) :- append(Particle, Base, Lemma).
ilp_attached(first_words, Particle, Base, Lemma) :- append(Particle, [' '|Base], Lemma).
ilp_attached(last_words, Particle, Base, Lemma) :- append(Base, [' '|Particle], Lemma).
