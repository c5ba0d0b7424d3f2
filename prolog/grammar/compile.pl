%!  ilp_compile_plan(+Plan, +Features, +Blocks)
%   Assert ilp_derive(Plan, Lemma, Hash, Form, Steps). A lemma loses its particle and its ending,
%   gets its suffixes and prefixes from the inside out, and has its stem replaced or changed. Then
%   sounds are spelled out, the particle is put in, and the lemma's own changes are made. In each block
%   the first rule that applies decides, and Steps has Number-Result for it, with Number 0 if none does.
%
%   Most goals look at the end of a word, so the word holds its base and stem backwards.
ilp_compile_plan(Plan, Features, Blocks) :-
    Word = word(Bare, Classes, Kind, Base, Stem, _),
    Context = context(Word, Blocks, _),
    ilp_rules_of(particle, Blocks, Particles),
    ilp_chain(Particles, Context, ilp_detaching(Bare), part(none, Bare, []),
              Step1, part(Kind, Rest, Particle), Detach),
    ilp_stemming(Context, Step2, Beginning, Drop),
    ilp_slots(suffix, Blocks, Suffixes),
    ilp_suffixes(Suffixes, Word, Blocks, Stem, Suffix, InnerSteps, AddSuffixes),
    ilp_slots(postposed, Blocks, Postposed),
    ilp_suffixes(Postposed, Word, Blocks, Stem, Back, OuterSteps, AddPostposed),
    append(InnerSteps, OuterSteps, SuffixSteps),
    ilp_slots(prefix, Blocks, Prefixes),
    ilp_prefixes(Prefixes, Word, Blocks, Prefix, PrefixSteps, AddPrefixes),
    ilp_changes([inside, early, end, start], context(Word, Blocks, Suffix), Stem, ByRule,
                RuleSteps, Change),
    ilp_marks(Features, Blocks, Marks),
    ilp_replacing(stem_of(Lemma, Hash, Base, Beginning, Marks, Suffix), ByRule-RuleSteps, Change,
                  Changed-ChangeSteps, Replace),
    ilp_finishing(Blocks, Particle-Rest, [Prefix, Joined, Back], Regular, Finish),
    ilp_mending(Marks, Lemma-Hash, Regular, Form, OwnSteps, Mend),
    ilp_looking_up(Features, Lemma-Hash, Base, Classes, Look),
    ilp_conjunction([ilp_without_number(Lemma, Bare, Backwards), Detach,
                     ( Rest == Bare -> Base = Backwards ; ilp_onto(Rest, [], Base) ),
                     Look, Drop, AddSuffixes, AddPostposed, AddPrefixes, Replace,
                     ilp_onto(Changed, Suffix, Joined), Finish, Mend], Body),
    Steps = steps(Step1-Rest, Step2-Stem, SuffixSteps, PrefixSteps, ChangeSteps, OwnSteps),
    assertz((ilp_derive(Plan, Lemma, Hash, Form, Steps) :- Body)).

ilp_onto([], Tail, Tail).
ilp_onto([X|Xs], Tail, Reversed) :- ilp_onto(Xs, [X|Tail], Reversed).

ilp_conjunction([], true).
ilp_conjunction([Goal|Goals], Body) :-
    ilp_conjunction(Goals, Rest),
    ( Goal == true -> Body = Rest ; Rest == true -> Body = Goal ; Body = (Goal, Rest) ).

%!  ilp_chain(+Rules, +Context, :Doing, +Otherwise, -Number, -Result, -Goal)
%   A decision list as one if-then-else. call(Doing, Action, Test, Its) says when an action can be
%   done, and what it gives. Where the choice needs no test, it is made now.
ilp_chain([], _, _, Otherwise, 0, Otherwise, true) :- !.
ilp_chain([rule(Number, [], Action)], _, Doing, _, Number, Result, true) :-
    call(Doing, Action, Test, Result), Test == true, !.
ilp_chain(Rules, Context, Doing, Otherwise, Number, Result, Goal) :-
    ilp_branches(Rules, Context, Doing, Otherwise, Number, Result, Goal).

ilp_branches([], _, _, Otherwise, Number, Result, (Number = 0, Result = Otherwise)).
ilp_branches([rule(Its, Conditions, Action)|Rules], Context, Doing, Otherwise, Number, Result,
             ( If -> Number = Its, Result = Done ; Else )) :-
    (   call(Doing, Action, Test, Done), ilp_conditions(Conditions, Context, Goals)
    ->  ( Test = (_ = _) -> Ordered = [Test|Goals] ; append(Goals, [Test], Ordered) ),  % scan last
        ilp_conjunction(Ordered, If)
    ;   throw(error(domain_error(grammar_rule, Conditions-Action), _))
    ),
    ilp_branches(Rules, Context, Doing, Otherwise, Number, Result, Else).

ilp_detaching(Lemma, Particle, ilp_detach(Particle, Lemma, Part), Part).

% A particle with letters of its own leaves at least three.
ilp_detach(separable(Letters), Lemma, part(separable, [X,Y,Z|Rest], Letters)) :-
    append(Letters, [X,Y,Z|Rest], Lemma).
ilp_detach(clitic(Letters), Lemma, part(clitic(Letters), [X,Y,Z|Rest], Letters)) :-
    append([X,Y,Z|Rest], Letters, Lemma), !.
ilp_detach(last_words, Lemma, part(last_words, Rest, Words)) :-
    append(Rest, [' '|Words], Lemma), !, Rest \== [], Words \== [].
ilp_detach(first_words, Lemma, part(first_words, Rest, Words)) :-
    append(Words, [' '|Rest], Lemma), \+ memberchk(' ', Rest), !, Rest \== [], Words \== [].

% The stem is what the lemma's class leaves, and Step is then Class-Number. In a grammar without
% classes it is what the block `ending` leaves.
ilp_stemming(context(Word, Blocks, _), Class-Number, Beginning, Goal) :-
    memberchk(inflection-Rules, Blocks), !,
    arg(6, Word, Class),
    ilp_choosing(Rules, Word, Blocks, Number, Beginning, Goal).
ilp_stemming(Context, Number, [], Goal) :-
    Context = context(word(_, _, _, Base, Stem, none), Blocks, _),
    ilp_rules_of(ending, Blocks, Endings),
    ilp_chain(Endings, Context, ilp_dropping(Base), Base, Number, Stem, Goal).

ilp_dropping(Base, drop(Ending), Base = Pattern, [X|Xs]) :- ilp_onto(Ending, [X|Xs], Pattern).

% Each rule's conditions are about the stem that its own class would leave.
ilp_choosing([], _, _, _, _, fail).
ilp_choosing([rule(Own, Conditions, Action)|Rules], Word, Blocks, Number, Beginning,
             ( If -> Number = Own, Stem = Left, Class = Name, Beginning = Front ; Else )) :-
    Word = word(Lemma, Classes, Kind, Base, Stem, Class),
    (   Action = listed(WordClass)
    ->  If = ( Classes \== [], ilp_listed_class(Classes, WordClass, Base, Name, Front, Left) )
    ;   Action = class(Name, Front, Ending), ilp_between(Front, Ending, Base, Left, Fits),
        ilp_conditions(Conditions, context(word(Lemma, Classes, Kind, Base, Left, Name), Blocks, []), Goals)
    ->  ilp_conjunction([Fits|Goals], If)
    ;   throw(error(domain_error(class_rule, Conditions-Action), _))
    ),
    ilp_choosing(Rules, Word, Blocks, Number, Beginning, Else).

ilp_between([], Ending, Base, Stem, Goal) :- !, ilp_dropping(Base, drop(Ending), Goal, Stem).
ilp_between(Beginning, Ending, Base, Stem,
            ( Base = Pattern, ilp_onto(Rest, [], Forwards), ilp_onto([X|Xs], [], Stem) )) :-
    ilp_onto(Ending, Rest, Pattern), append(Beginning, [X|Xs], Forwards).

ilp_listed_class(Classes, WordClass, Base, Class, Beginning, Stem) :-
    member(class(Class), Classes), ilp_class(Class, WordClass, _, Beginning, Ending),
    ilp_between(Beginning, Ending, Base, Stem, Fits), call(Fits).

% Before is the word so far, backwards, or at least its last letter.
ilp_suffixes([], _, _, _, [], [], true).
ilp_suffixes([Rules|Slots], Word, Blocks, Before, Suffix, [Number-Own|Steps], Goal) :-
    ilp_chain(Rules, context(Word, Blocks, Before), ilp_adding(Before, Tail), affix([], Tail, Before),
              Number, Affix, Choose),
    ( var(Affix) -> Take = (Affix = affix(Own, Suffix, Next)) ; Affix = affix(Own, Suffix, Next), Take = true ),
    ilp_suffixes(Slots, Word, Blocks, Next, Tail, Steps, Later),
    ilp_conjunction([Choose, Take, Later], Goal).

ilp_adding(Before, Tail, add(Letters), true, affix(Letters, Suffix, Next)) :-
    append(Letters, Tail, Suffix),
    ( last(Letters, Last) -> Next = [Last] ; Next = Before ).

ilp_prefixes([], _, _, [], [], true) :- !.
ilp_prefixes(Slots, Word, Blocks, Prefix, Steps, (ilp_onto(Stem, [], Forwards), Goal)) :-
    arg(5, Word, Stem),
    ilp_prefixes(Slots, Word, Blocks, Forwards, [], Prefix, Steps, Goal).

ilp_prefixes([], _, _, _, Prefix, Prefix, [], true).
ilp_prefixes([Rules|Slots], Word, Blocks, After, Inner, Prefix, [Number-Own|Steps], Goal) :-
    ilp_chain(Rules, context(Word, Blocks, After), ilp_adding_before(After, Inner),
              affix([], Inner, After), Number, Affix, Choose),
    ( var(Affix) -> Take = (Affix = affix(Own, Outer, Next)) ; Affix = affix(Own, Outer, Next), Take = true ),
    ilp_prefixes(Slots, Word, Blocks, Next, Outer, Prefix, Steps, Later),
    ilp_conjunction([Choose, Take, Later], Goal).

ilp_adding_before(After, Inner, add(Letters), true, affix(Letters, Prefix, Next)) :-
    append(Letters, Inner, Prefix),
    ( Letters = [First|_] -> Next = [First] ; Next = After ).

ilp_changes([], _, Stem, Stem, [], true).
ilp_changes([Name|Names], Context, Stem, Changed, [Number-Result|Steps], Goal) :-
    arg(2, Context, Blocks),
    ilp_rules_of(stem(Name), Blocks, Rules),
    ilp_chain(Rules, Context, ilp_changing(Stem), Stem, Number, Result, Choose),
    ilp_changes(Names, Context, Result, Changed, Steps, Later),
    ilp_conjunction([Choose, Later], Goal).

%!  ilp_changing(+Backwards, +Change, -Test, -Changed)
%   At either edge of the stem a change may have variables, which stand for any one letter.
ilp_changing(Stem, keep, true, Stem).
ilp_changing(Stem, end(Old, New), Stem = Pattern, Changed) :-
    ilp_onto(Old, Rest, Pattern), ilp_onto(New, Rest, Changed).
ilp_changing(Stem, start(Old, New), ( ilp_onto(Stem, [], Pattern), ilp_onto(Its, [], Changed) ), Changed) :-
    append(Old, Rest, Pattern), append(New, Rest, Its).
ilp_changing(Stem, last(Old, New), ilp_replace_next(Stem, From, To, Changed), Changed) :-
    reverse(Old, From), reverse(New, To).
ilp_changing(Stem, first(Old, New), replace_last(Stem, From, To, Changed), Changed) :-
    reverse(Old, From), reverse(New, To).

ilp_replace_next([X|Xs], [First|Old], New, Changed) :-
    (   X == First, append(Old, Back, Xs)
    ->  append(New, Back, Changed)
    ;   Changed = [X|Rest], ilp_replace_next(Xs, [First|Old], New, Rest)
    ).

ilp_finishing(Blocks, Particle-Base, [Prefix, Word, Back], Form, Goal) :-
    ( Back == [] -> Inner = Word, Follow = true ; Follow = append(Word, Back, Inner) ),
    ( Prefix == [] -> Whole = Inner, Join = true ; Join = append(Prefix, Inner, Whole) ),
    ( harmony(_, _, _) -> Spell = harmonise(Whole, Spelled) ; Spelled = Whole, Spell = true ),
    (   member(_-Rules, Blocks), member(rule(_, _, add(Letters)), Rules), memberchk('<lemma>', Letters)
    ->  Copy = ilp_put(Spelled, '<lemma>', Base, Copied)
    ;   Copied = Spelled, Copy = true
    ),
    (   ilp_rule_under(_, _, particle-_)
    ->  Put = ilp_put(Copied, '<particle>', Particle, Form)
    ;   Put = (Form = Copied)
    ),
    ilp_conjunction([Follow, Join, Spell, Copy, Put], Goal).

ilp_put([], _, _, []).
ilp_put([X|Xs], Mark, Letters, Form) :-
    ( X == Mark -> append(Letters, Rest, Form) ; Form = [X|Rest] ),
    ilp_put(Xs, Mark, Letters, Rest).

%!  ilp_conditions(+Conditions, +Context, -Goals)
%   The context has the word, the blocks, and the letters beside the rule's place, nearest first.
ilp_conditions([], _, []).
ilp_conditions([Condition|Conditions], Context, [Goal|Goals]) :-
    Context = context(Word, Blocks, Beside),
    once(ilp_condition(Condition, Word, Blocks, Beside, Goal)),
    ilp_conditions(Conditions, Context, Goals).

ilp_condition(class(Name), Word, Blocks, _, Goal) :- ilp_class_goal(Name, Word, Blocks, Goal).
ilp_condition(in_class(Names), word(_,_,_,_,_,Class), _, _, Goal) :-
    ( Names = [Name] -> Goal = (Class == Name) ; is_list(Names), Goal = memberchk(Class, Names) ).
ilp_condition(particle(Kind), word(_,_,Its,_,_,_), _, _, Its == Kind).
ilp_condition(lemma_ends(Letters), word(_,_,_,Base,_,_), _, _, Base = Pattern) :-
    ilp_onto(Letters, _, Pattern).
ilp_condition(stem_ends(Letters), word(_,_,_,_,Stem,_), _, _, Stem = Pattern) :-
    ilp_onto(Letters, _, Pattern).
ilp_condition(stem_begins(Letters), word(_,_,_,_,Stem,_), _, _, ilp_onto(Stem, [], Pattern)) :-
    append(Letters, _, Pattern).
ilp_condition(last_letter(Set), word(_,_,_,_,Stem,_), _, _, Goal) :- ilp_next_is(Set, Stem, Goal).
ilp_condition(first_letter(Set), word(_,_,_,_,Stem,_), _, _, (ilp_onto(Stem, [], Letters), Goal)) :-
    ilp_next_is(Set, Letters, Goal).
ilp_condition(ends_like(Kinds), word(_,_,_,_,Stem,_), _, _, (Stem = Pattern, Goal)) :-
    reverse(Kinds, LastFirst), ilp_like(LastFirst, Pattern, _, Goal).
ilp_condition(stem_like(Kinds), word(_,_,_,_,Stem,_), _, _, (Stem = Pattern, Goal)) :-
    reverse(Kinds, LastFirst), ilp_like(LastFirst, Pattern, [], Goal).
ilp_condition(begins_like(Kinds), word(_,_,_,_,Stem,_), _, _, (ilp_onto(Stem, [], Pattern), Goal)) :-
    ilp_like(Kinds, Pattern, _, Goal).
ilp_condition(last_vowel(Set), word(_,_,_,_,Stem,_), _, _, (ilp_next_vowel(Stem, Its), Goal)) :-
    ilp_one_of(Set, Its, Goal).
ilp_condition(syllables(Count), word(_,_,_,_,Stem,_), _, _, syllable_count(Stem, Count)).
ilp_condition(after(Set), _, _, Beside, Goal) :- ilp_next_is(Set, Beside, Goal).
ilp_condition(before(Set), _, _, Beside, Goal) :- ilp_next_is(Set, Beside, Goal).
ilp_condition(lemma(Its, Goals), word(Lemma,_,_,_,_,_), _, _, \+ \+ (Its = Lemma, Goal)) :-
    ( Goals = [not(Test)] -> Goal = (\+ Test) ; ilp_conjunction(Goals, Goal) ).

% Each kind is a class of letters, or one letter in a list.
ilp_like([], Rest, Rest, true).
ilp_like([Kind|Kinds], [X|Xs], Rest, Goal) :-
    ilp_like(Kinds, Xs, Rest, Others),
    ( Kind = [X] -> Goal = Others ; ilp_conjunction([letter_class(X, Kind), Others], Goal) ).

ilp_next_is(end, Letters, Letters == []) :- !.
ilp_next_is([X|Xs], Letters, (Letters = [Its|_], Goal)) :- !, ilp_one_of([X|Xs], Its, Goal).
ilp_next_is(Class, Letters, (Letters = [Its|_], letter_class(Its, Class))).

ilp_one_of([X], Its, Its == X) :- !.
ilp_one_of([X|Xs], Its, ( Its == X ; Goal )) :- ilp_one_of(Xs, Its, Goal).

ilp_next_vowel([X|Xs], Vowel) :- ( letter_class(X, vowel) -> Vowel = X ; ilp_next_vowel(Xs, Vowel) ).

% The lexicon says whether a lemma is of a class, or else the class's own decision list guesses.
ilp_class_goal(Name, Word, Blocks, Goal) :-
    arg(2, Word, Classes),
    ilp_rules_of(class(Name), Blocks, Rules),
    ilp_guesser(Rules, context(Word, [], []), Guess),
    Goal = ( Classes \== [], ilp_entry_says(Classes, Name, Says) -> Says == yes ; Guess ).

ilp_entry_says([Class|Classes], Name, Says) :-
    ( Class == Name -> Says = yes ; Class == not(Name) -> Says = no ; ilp_entry_says(Classes, Name, Says) ).

ilp_guesser([], _, fail).
ilp_guesser([rule(_, Conditions, Says)|Rules], Context, ( If -> Then ; Else )) :-
    (   memberchk(Says-Then, [yes-true, no-fail]), ilp_conditions(Conditions, Context, Goals)
    ->  ilp_conjunction(Goals, If)
    ;   throw(error(domain_error(grammar_rule, Conditions-Says), _))
    ),
    ilp_guesser(Rules, Context, Else).
