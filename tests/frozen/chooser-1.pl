% ilpmorph model, format 2
:- encoding(utf8).
% A toy.
%
% grammar_rule(Block, Features, Conditions, Action): a form is made by the blocks in turn. In each,
% the first rule decides whose features the tag has, whose conditions hold and whose action fits.
% Analysis runs the same rules backwards. Edits take effect on loading.
%
%   swipl model.pl
%   ?- synthesize(Lemma, Tag, Form).     % Lemma given; without Tag, the whole table
%   ?- analyze(Form, Tag, Lemma).        % Form given; without Tag, every reading
%
%   swipl -g analyze -t halt model.pl < words.tsv
%
% A whole model has a last line that says so.
:- module(ilpmorph_900364061262, [synthesize/0, synthesize/3, analyze/0, analyze/3, analyze/5]).
:- dynamic(grammar_rule/4).
:- dynamic(harmony/3).
:- dynamic(lexicon_entry/3).
:- dynamic(irregular_change/3).
:- dynamic(irregular_form/3).
:- dynamic(ilp_ending_odds/2).


%%% Suffixes, slot 1

% -en: PL, like ox (3 words: ox → oxen)
grammar_rule(suffix(1), ['PL'], [class(ox)], add([e,n])).
% -s: PL (3 words: cat → cats)
grammar_rule(suffix(1), ['PL'], [], add([s])).
% -ed: PST (3 words: walk → walked)
grammar_rule(suffix(1), ['PST'], [], add([e,d])).


%%% Suffixes, slot 2

% -': GEN (3 words: cat → cats')
grammar_rule(suffix(2), ['GEN'], [], add(['\''])).


%%% Changes at the stem's end

% -f → -ve: PL, like wolf (3 words: wolf → wolves)
grammar_rule(stem(end), ['PL'], [class(wolf)], end([f],[v,e])).
% -e → ∅: PST (3 words: bake → baked)
grammar_rule(stem(end), ['PST'], [], end([e],[])).


%%% Class like wolf

% in the class: N, stem in -lf (3 lemmas: wolf)
grammar_rule(class(wolf), ['N'], [stem_ends([l,f])], yes).


%%% Lexicon: the classes of lemmas whose shape would mislead

lexicon_entry([o,x], ['N'], [ox]).
lexicon_entry([g,u,l,f], ['N'], [not(wolf)]).


%%% Lexicon: forms that the rules do not give

irregular_form([g,o,o,s,e], 'N;PL', [[g,e,e,s,e]]).
irregular_form([g,o], 'V;PST', [[w,e,n,t]]).
irregular_form([b,u,r,n], 'V;PST', [[b,u,r,n,e,d],[b,u,r,n,t]]).


%%% One entry point for each concept. A clause above it overrules the grammar

syn_n_gen_pl(A,B) :- ilp_inflect(n_gen_pl,A,B).
ana_n_gen_pl(A,B) :- ilp_lemmatise(n_gen_pl,A,B).
syn_n_pl(A,B) :- ilp_inflect(n_pl,A,B).
ana_n_pl(A,B) :- ilp_lemmatise(n_pl,A,B).
syn_n_sg(A,B) :- ilp_inflect(n_sg,A,B).
ana_n_sg(A,B) :- ilp_lemmatise(n_sg,A,B).
syn_v_nfin(A,B) :- ilp_inflect(v_nfin,A,B).
ana_v_nfin(A,B) :- ilp_lemmatise(v_nfin,A,B).
syn_v_pst(A,B) :- ilp_inflect(v_pst,A,B).
ana_v_pst(A,B) :- ilp_lemmatise(v_pst,A,B).


%%% Background



%%% Tags and lemmas seen in training

:- dynamic([ilp_entity/2, ilp_word_tags/2, ilp_ending_tags/2, ilp_variant/2, ilp_usual_case/3]).

% How words are spelled, and which attributes and tags count.
ilp_spelling([]).
ilp_ignored([]).
ilp_ignored_positions([]).
ilp_msd_tables([common]).
ilp_only([]).

% How a question's letters and capitals are read.
ilp_alphabet('esabolwcfgntuk\'drvxéhijmpqyz').
ilp_capitals('ABCDEFGHIJKLMNOPQRSTUVWXYZÉ',abcdefghijklmnopqrstuvwxyzé).
ilp_variant('’','\'').
ilp_variant('ʼ','\'').
ilp_variant('É','É').
ilp_variant('é',é).
ilp_usual_case('N',small,[]).
ilp_usual_case('V',small,[]).

% Concept, word class, tags, features.
ilp_concept(n_pl,'N',['N;PL'],['N','PL']).
ilp_concept(n_sg,'N',['N;SG'],['N','SG']).
ilp_concept(v_pst,'V',['V;PST'],['PST','V']).
ilp_concept(v_nfin,'V',['V;NFIN'],['NFIN','V']).
ilp_concept(n_gen_pl,'N',['N;GEN;PL'],['GEN','N','PL']).

% Tags of names.
ilp_capitalised([]).

% Lemmas by word class.
ilp_lemmas('N',[base,café,cat,goose,gulf,ox,wolf]).
ilp_lemmas('V',[bake,burn,go,walk]).

% The cells that the corpus had, which `teach` keeps: a bit for each lemma and concept.
ilp_attested(1,'N',3,ad8db35d,[eJxjZ2ZnZmZmBwAAjwAi]).
ilp_attested(1,'V',2,'58b213e0',[eJxjZmZmBgAAIgAN]).

% The likeliest tags of a form, which rank its readings.
ilp_ending_tags('',['N;PL','N;SG','V;PST','V;NFIN','N;GEN;PL']).
ilp_ending_tags('\'',['N;GEN;PL']).
ilp_ending_tags(d,['V;PST']).
ilp_uses_lexicon.


%%% Runtime

:- set_prolog_flag(optimise, true).  % for the rest of this file
%!  split(?Word, ?Front, ?Back)
%   Word is Front followed by Back, and neither is empty.
split([X,Y|Z], [X], [Y|Z]).
split([X|Y], [X|Z], W) :- split(Y, Z, W).

%!  replace_last(+Word, +Old, +New, -Changed) and replace_first(+Word, +Old, +New, -Changed)
%   Changed is Word with New for the last, or first, occurrence of Old.
replace_last([X|Xs], Old, New, Changed) :-
    (   replace_last(Xs, Old, New, Rest)
    ->  Changed = [X|Rest]
    ;   append(Old, Back, [X|Xs]),
        append(New, Back, Changed)
    ).

replace_first([X|Xs], Old, New, Changed) :-
    (   append(Old, Back, [X|Xs])
    ->  append(New, Back, Changed)
    ;   Changed = [X|Rest],
        replace_first(Xs, Old, New, Rest)
    ).

%!  replace_at(+Word, +Place, +Old, +New, -Changed)
%   Changed has New for Old. Place letters come before Old or, if Place is negative, after it.
replace_at(Word, Place, Old, New, Changed) :-
    (   Place >= 0
    ->  Before = Place
    ;   length(Word, Length), length(Old, Replaced),
        Before is Length - Replaced + Place, Before >= 0
    ),
    length(Front, Before),
    append(Front, Rest, Word),
    append(Old, Back, Rest),
    append(New, Back, NewRest),
    append(Front, NewRest, Changed).

%!  double_last(+Word, -Changed) and undouble_last(+Word, -Changed)
%   From stop to stopp, and back.
double_last(Word, Changed) :- last(Word, X), append(Word, [X], Changed).

undouble_last([X,Y|Rest], [X|Changed]) :-
    (   Rest == []
    ->  X == Y, Changed = []
    ;   undouble_last([Y|Rest], Changed)
    ).

%!  begins_like(+Word, +Classes) and ends_like(+Word, +Classes)
%   The first, or last, letters of Word are of these classes, as letter_class/2 gives them.
begins_like(Word, Classes) :- ilp_of_classes(Classes, Word).

ends_like(Word, Classes) :-
    reverse(Word, Backwards), reverse(Classes, Reversed), ilp_of_classes(Reversed, Backwards).

ilp_of_classes([], _).
ilp_of_classes([Class|Classes], [X|Xs]) :- letter_class(X, Class), ilp_of_classes(Classes, Xs).

%!  last_of(+Word, +Class, +Letters)
%   The last letter of this class in Word, such as its last vowel, is one of Letters.
last_of(Word, Class, Letters) :-
    reverse(Word, Backwards),
    member(X, Backwards), letter_class(X, Class), !,
    memberchk(X, Letters).

%!  last_letter_in(+Word, +Letters)
last_letter_in(Word, Letters) :- last(Word, X), memberchk(X, Letters).

%!  syllable_count(+Word, ?Count)
%   Word has Count runs of vowels.
syllable_count(Word, Count) :- ilp_vowel_runs(Word, 1, 0, Runs), Count = Runs.

ilp_vowel_runs([], _, Runs, Runs).
ilp_vowel_runs([X|Xs], Step, Runs0, Runs) :-
    (   letter_class(X, vowel)
    ->  Runs1 is Runs0 + Step, ilp_vowel_runs(Xs, 0, Runs1, Runs)
    ;   ilp_vowel_runs(Xs, 1, Runs0, Runs)
    ).

%!  harmonise(+Word, -Spelled)
%   Spell out each letter like '{a,e}' by harmony(Letter, Vowel, Triggers): as the Vowel whose
%   Triggers hold the nearest letter before it that is in any, or else hold `otherwise`.
harmonise(Word, Spelled) :- ilp_harmonise(Word, [otherwise], Spelled).

ilp_harmonise([], _, []).
ilp_harmonise([X|Xs], Before, [Y|Ys]) :-
    (   \+ \+ harmony(X, _, _),
        member(Trigger, Before), harmony(X, Vowel, Triggers), memberchk(Trigger, Triggers)
    ->  Y = Vowel
    ;   Y = X
    ),
    ilp_harmonise(Xs, [Y|Before], Ys).

%!  ilp_plain_features(+Features, -Plain)
%   What a rule can ask for. 'NOM(PL;PSS(1))' gives 'NOM', 'NOM(PL)', 'NOM(PSS)' and 'PSS(1)', and
%   for any case '(PL)' and '(PSS)'; 'IN+ABL' also gives 'IN' and 'ABL', and 'V.PTCP' also 'V'.
ilp_plain_features(Features, Plain) :-
    findall(Name,
            ( member(Feature, Features), atom_chars(Feature, Characters),
              ilp_name_within(Characters, [], [], Name) ),
            Names),
    sort(Names, Plain).

ilp_name_within([], Backwards, Outer, Name) :- ilp_plain_name(Backwards, Outer, Name).
ilp_name_within([X|Xs], Backwards, Outer, Name) :-
    (   ( X == '(' ; Outer \== [], memberchk(X, [')', ',', ;]) )
    ->  (   ilp_plain_name(Backwards, Outer, Name)
        ;   ( X == '(' -> Next = [Backwards|Outer] ; X == ')' -> Outer = [_|Next] ; Next = Outer ),
            ilp_name_within(Xs, [], Next, Name)
        )
    ;   ilp_name_within(Xs, [X|Backwards], Outer, Name)
    ).

ilp_plain_name([X|Xs], Outer, Name) :-
    (   Outer = [Parent|_], append([')',X|Xs], ['('|Parent], Backwards)
    ;   Outer = [_], append([')',X|Xs], ['('], Backwards)
    ;   Outer == [], ilp_part_of_name([X|Xs], Backwards)
    ),
    reverse(Backwards, Characters),
    atom_chars(Name, Characters).

ilp_part_of_name(Name, Name).
ilp_part_of_name(Name, [X|Xs]) :- append(_, ['.',X|Xs], Name), \+ memberchk('.', [X|Xs]).
ilp_part_of_name(Name, [X|Xs]) :-
    memberchk(+, Name),
    append(_, [+|Rest], [+|Name]), append([X|Xs], Back, Rest),
    ( Back = [] ; Back = [+|_] ), \+ memberchk(+, [X|Xs]).

%!  ilp_inflect(+Concept, +Lemma, ?Form)
%   The lemma's form by the grammar, or each form that the lexicon lists for it.
ilp_inflect(Concept, Lemma, Form) :-
    ilp_concept_plan(Concept, Plan),
    ilp_form(Plan, Lemma, Answer),
    Form = Answer.

ilp_form(Plan, Lemma, Form) :-
    term_hash(Lemma, Hash),
    (   ilp_irregular(Hash, Plan, Lemma, Forms)
    ->  member(Form, Forms)
    ;   ilp_derive(Plan, Lemma, Hash, Form, _),
        Form \== []
    ).

%!  ilp_plan(+Features, -Plan)
%   Plan numbers the clause of ilp_derive/5 that does what the rules do for these features. It is
%   made from the rules on first use, so it follows edits, and a new tag is like any other.
:- dynamic(ilp_known_plan/3).
:- dynamic(ilp_known_concept/2).
:- dynamic(ilp_derive/5).
:- dynamic(ilp_irregular/4).
:- dynamic(ilp_irregular_under/4).
:- dynamic(ilp_rule_under/3).
:- dynamic(ilp_plan_rules/2).
:- dynamic(ilp_last_number/1).
:- dynamic(ilp_asks_the_user/0).

ilp_concept_plan(Concept, Plan) :- ilp_known_concept(Concept, Known), !, Plan = Known.
ilp_concept_plan(Concept, Plan) :-
    ilp_concept(Concept, _, _, Features), !,
    ilp_plan(Features, Plan),
    assertz(ilp_known_concept(Concept, Plan)).

ilp_plan(Features, Plan) :- with_mutex(ilp_grammar, ilp_find_plan(Features, Plan)).

ilp_find_plan(Features, Plan) :-
    term_hash(Features, Hash),
    (   ilp_known_plan(Hash, Features, Known)
    ->  Plan = Known
    ;   ilp_index_grammar,
        ilp_new_number(Plan),
        ilp_plain_features(Features, Plain),
        ilp_blocks(Plain, Blocks),
        ilp_compile_plan(Plan, Plain, Blocks),
        assertz(ilp_plan_rules(Plan, Blocks)),
        forall(( ilp_irregular_under(Hash, Features, Lemma, Forms), term_hash(Lemma, Key) ),
               assertz(ilp_irregular(Key, Plan, Lemma, Forms))),
        assertz(ilp_known_plan(Hash, Features, Plan))
    ).

% The new number is in place before the old one goes, in case of an interruption.
ilp_new_number(Number) :-
    ilp_last_number(Last), Number is Last + 1,
    asserta(ilp_last_number(Number)), retract(ilp_last_number(Last)), !.

% Rules are numbered in order and filed under their last feature, and irregular forms under their
% features.
ilp_index_grammar :- ilp_last_number(_), !.
ilp_index_grammar :-
    retractall(ilp_rule_under(_, _, _)), retractall(ilp_irregular_under(_, _, _, _)),
    findall(Block-rule(Features, Conditions, Action),
            grammar_rule(Block, Features, Conditions, Action), Rules),
    ilp_file_rules(Rules, 1),
    ilp_index_lexicon,
    findall(Tag, irregular_form(_, Tag, _), Found),
    sort(Found, Tags),
    forall(( member(Tag, Tags), ilp_features_of(Tag, Features), term_hash(Features, Hash),
             irregular_form(Lemma, Tag, Forms) ),
           assertz(ilp_irregular_under(Hash, Features, Lemma, Forms))),
    (   grammar_rule(_, _, Asked, _), memberchk(lemma(_, _), Asked)
    ->  assertz(ilp_asks_the_user)
    ;   true
    ),
    assertz(ilp_last_number(0)).

ilp_features_of(Tag, Features) :- ilp_concept(_, _, Tags, Features), memberchk(Tag, Tags), !.
ilp_features_of(Tag, Features) :- ilp_features(Tag, Features).

ilp_file_rules([], _).
ilp_file_rules([Block-rule(Features, Conditions, Action)|Rules], Number) :-
    last([''|Features], Feature),
    assertz(ilp_rule_under(Feature, Features, Block-rule(Number, Conditions, Action))),
    Next is Number + 1,
    ilp_file_rules(Rules, Next).

% Each block with its rules for these features, up to the first that always applies.
ilp_blocks(Features, Blocks) :-
    findall(Block-rule(Number, Others, Action),
            ( member(Feature, [''|Features]),
              ilp_rule_under(Feature, Asked, Block-rule(Number, Conditions, Action)),
              ilp_all_in(Asked, Features),
              (   select(no_other_features, Conditions, Others)
              ->  ilp_plain_features(Asked, Implied), ilp_all_in(Features, Implied)
              ;   Others = Conditions
              ) ),
            Found),
    msort(Found, Sorted),
    findall(Block-rule(Number, Others, Action),
            ( member(Block-rule(Number, Conditions, Action), Sorted),
              ilp_in_cells(Conditions, Sorted, Others) ),
            Rules),
    ilp_grouped(Rules, Blocks).

% The first of a group's rules says whether the tag is among its cells.
ilp_in_cells([], _, []).
ilp_in_cells([Condition|Conditions], Rules, Others) :-
    (   Condition = cells(_)
    ->  memberchk(Condition-rule(_, _, Says), Rules), Says == yes, Others = Rest
    ;   Others = [Condition|Rest]
    ),
    ilp_in_cells(Conditions, Rules, Rest).

ilp_all_in([], _).
ilp_all_in([X|Xs], List) :- memberchk(X, List), ilp_all_in(Xs, List).

ilp_grouped([], []).
ilp_grouped([Block-Rule|Rules], [Block-Its|Blocks]) :-
    ilp_grouped(Rules, Later),
    ( Later = [Block-More|Blocks] -> true ; More = [], Blocks = Later ),
    ( ilp_always_applies(Rule) -> Its = [Rule] ; Its = [Rule|More] ).

ilp_always_applies(rule(_, [], Action)) :-
    ( Action = add(_) ; memberchk(Action, [keep, yes, no]) ), !.

ilp_rules_of(Block, Blocks, Rules) :- ( memberchk(Block-Its, Blocks) -> Rules = Its ; Rules = [] ).

% The blocks of a kind, such as suffix(1) and suffix(2), in order.
ilp_slots(Kind, Blocks, Slots) :-
    findall(Rules, ( member(Block-Rules, Blocks), functor(Block, Kind, 1) ), Slots).

%!  ilp_compile_plan(+Plan, +Features, +Blocks)
%   Assert ilp_derive(Plan, Lemma, Hash, Form, Steps). A lemma loses its particle and its ending,
%   gets its suffixes and prefixes from the inside out, and has its stem changed. Then sounds are
%   spelled out, the particle is put in, and the lemma's own changes are made. In each block the first
%   rule that applies decides, and Steps has Number-Result for it, with Number 0 if none does.
%
%   Most goals look at the end of a word, so the word holds its base and stem backwards.
ilp_compile_plan(Plan, Features, Blocks) :-
    Word = word(Lemma, Classes, Kind, Base, Stem),
    Context = context(Word, Blocks, _),
    ilp_rules_of(particle, Blocks, Particles),
    ilp_chain(Particles, Context, ilp_detaching(Lemma), part(none, Lemma, []),
              Step1, part(Kind, Rest, Particle), Detach),
    ilp_rules_of(ending, Blocks, Endings),
    ilp_chain(Endings, Context, ilp_dropping(Base), Base, Step2, Stem, Drop),
    ilp_slots(suffix, Blocks, Suffixes),
    ilp_suffixes(Suffixes, Word, Blocks, Stem, Suffix, SuffixSteps, AddSuffixes),
    ilp_slots(prefix, Blocks, Prefixes),
    ilp_prefixes(Prefixes, Word, Blocks, Prefix, PrefixSteps, AddPrefixes),
    ilp_changes([inside, early, end, start], context(Word, Blocks, Suffix), Stem, Changed,
                ChangeSteps, Change),
    ilp_finishing(Particle, Prefix, Joined, Regular, Finish),
    ilp_mending(Features, Blocks, Lemma-Hash, Regular, Form, OwnSteps, Mend),
    ilp_looking_up(Features, Lemma-Hash, Base, Classes, Look),
    ilp_conjunction([Detach, ilp_onto(Rest, [], Base), Look, Drop, AddSuffixes, AddPrefixes, Change,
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

ilp_dropping(Base, drop(Ending), Base = Pattern, [X|Xs]) :- ilp_onto(Ending, [X|Xs], Pattern).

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

ilp_finishing(Particle, Prefix, Word, Form, Goal) :-
    ( Prefix == [] -> Whole = Word, Join = true ; Join = append(Prefix, Word, Whole) ),
    ( harmony(_, _, _) -> Spell = harmonise(Whole, Spelled) ; Spelled = Whole, Spell = true ),
    (   grammar_rule(particle, _, _, _)
    ->  Put = ilp_put_particle(Spelled, Particle, Form)
    ;   Put = (Form = Spelled)
    ),
    ilp_conjunction([Join, Spell, Put], Goal).

ilp_put_particle([], _, []).
ilp_put_particle([X|Xs], Particle, Form) :-
    ( X == '<particle>' -> append(Particle, Rest, Form) ; Form = [X|Rest] ),
    ilp_put_particle(Xs, Particle, Rest).

%!  ilp_conditions(+Conditions, +Context, -Goals)
%   The context has the word, the blocks, and the letters beside the rule's place, nearest first.
ilp_conditions([], _, []).
ilp_conditions([Condition|Conditions], Context, [Goal|Goals]) :-
    Context = context(Word, Blocks, Beside),
    once(ilp_condition(Condition, Word, Blocks, Beside, Goal)),
    ilp_conditions(Conditions, Context, Goals).

ilp_condition(class(Name), Word, Blocks, _, Goal) :- ilp_class_goal(Name, Word, Blocks, Goal).
ilp_condition(particle(Kind), word(_,_,Its,_,_), _, _, Its == Kind).
ilp_condition(lemma_ends(Letters), word(_,_,_,Base,_), _, _, Base = Pattern) :-
    ilp_onto(Letters, _, Pattern).
ilp_condition(stem_ends(Letters), word(_,_,_,_,Stem), _, _, Stem = Pattern) :-
    ilp_onto(Letters, _, Pattern).
ilp_condition(stem_begins(Letters), word(_,_,_,_,Stem), _, _, ilp_onto(Stem, [], Pattern)) :-
    append(Letters, _, Pattern).
ilp_condition(last_letter(Set), word(_,_,_,_,Stem), _, _, Goal) :- ilp_next_is(Set, Stem, Goal).
ilp_condition(ends_like(Kinds), word(_,_,_,_,Stem), _, _, (Stem = Pattern, Goal)) :-
    reverse(Kinds, LastFirst), ilp_like(LastFirst, Pattern, _, Goal).
ilp_condition(stem_like(Kinds), word(_,_,_,_,Stem), _, _, (Stem = Pattern, Goal)) :-
    reverse(Kinds, LastFirst), ilp_like(LastFirst, Pattern, [], Goal).
ilp_condition(begins_like(Kinds), word(_,_,_,_,Stem), _, _, (ilp_onto(Stem, [], Pattern), Goal)) :-
    ilp_like(Kinds, Pattern, _, Goal).
ilp_condition(last_vowel(Set), word(_,_,_,_,Stem), _, _, (ilp_next_vowel(Stem, Its), Goal)) :-
    ilp_one_of(Set, Its, Goal).
ilp_condition(syllables(Count), word(_,_,_,_,Stem), _, _, syllable_count(Stem, Count)).
ilp_condition(after(Set), _, _, Beside, Goal) :- ilp_next_is(Set, Beside, Goal).
ilp_condition(before(Set), _, _, Beside, Goal) :- ilp_next_is(Set, Beside, Goal).
ilp_condition(lemma(Its, Goals), word(Lemma,_,_,_,_), _, _, \+ \+ (Its = Lemma, Goal)) :-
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

%!  ilp_index_lexicon
%   Entries and irregular changes are filed under their lemma, and those for an ending in a trie.
:- dynamic(ilp_entry/4).
:- dynamic(ilp_branch/3).
:- dynamic(ilp_ending_entry/3).
:- dynamic(ilp_own_changes/3).

ilp_index_lexicon :-
    retractall(ilp_entry(_, _, _, _)), retractall(ilp_own_changes(_, _, _)),
    retractall(ilp_branch(_, _, _)), retractall(ilp_ending_entry(_, _, _)),
    findall(Key-Features-Classes, lexicon_entry(Key, Features, Classes), Entries),
    ilp_file_entries(Entries, 1),
    forall(bagof(Features-Change, irregular_change(Lemma, Features, Change), Changes),
           ( term_hash(Lemma, Hash), assertz(ilp_own_changes(Hash, Lemma, Changes)) )).

% Free numbers the next node of the trie, whose root is 0.
ilp_file_entries([], _).
ilp_file_entries([Key-Features-Classes|Entries], Free) :-
    (   Key = ending(Letters)
    ->  reverse(Letters, Backwards), ilp_node(Backwards, 0, Node, Free, Next),
        assertz(ilp_ending_entry(Node, Features, Classes))
    ;   term_hash(Key, Hash), assertz(ilp_entry(Hash, Key, Features, Classes)), Next = Free
    ),
    ilp_file_entries(Entries, Next).

ilp_node([], Node, Node, Free, Free).
ilp_node([X|Xs], From, Node, Free0, Free) :-
    (   ilp_branch(From, X, To)
    ->  Free1 = Free0
    ;   To = Free0, Free1 is Free0 + 1, assertz(ilp_branch(From, X, To))
    ),
    ilp_node(Xs, To, Node, Free1, Free).

%!  ilp_looking_up(+Features, +Lemma-Hash, +Base, -Classes, -Goal)
%   Goal finds what the entries say of a lemma: its own first, then those of its longest endings.
ilp_looking_up(_, _, _, [], true) :- \+ lexicon_entry(_, _, _), !.
ilp_looking_up(Features, Lemma-Hash, Base, Classes, Goal) :-
    Goal = ( ilp_ending_classes(Base, 0, Features, [], Shared),
             (   ilp_entry(Hash, Lemma, Its, Own), ilp_all_in(Its, Features)
             ->  append(Own, Shared, Classes)
             ;   Classes = Shared
             ) ).

ilp_ending_classes(Letters, From, Features, Shorter, Classes) :-
    (   Letters = [X|Xs], ilp_branch(From, X, Node)
    ->  (   ilp_ending_entry(Node, Its, Own), ilp_all_in(Its, Features)
        ->  append(Own, Shorter, Both)
        ;   Both = Shorter
        ),
        ilp_ending_classes(Xs, Node, Features, Both, Classes)
    ;   Classes = Shorter
    ).

%!  ilp_mending(+Features, +Blocks, +Lemma-Hash, +Regular, -Form, -Steps, -Goal)
%   Goal makes a lemma's own changes in turn. They may ask for groups of cells as for features.
ilp_mending(_, _, _, Form, Form, [], true) :- \+ irregular_change(_, _, _), !.
ilp_mending(Features, Blocks, Lemma-Hash, Regular, Form, Steps, Goal) :-
    findall(cells(Name), member(cells(Name)-[rule(_, _, yes)|_], Blocks), Groups),
    append(Features, Groups, Marks),
    Goal = (   ilp_own_changes(Hash, Lemma, Changes)
           ->  ilp_mended(Changes, Marks, Regular, Form, Steps)
           ;   Form = Regular, Steps = []
           ).

ilp_mended([], _, Form, Form, []).
ilp_mended([Asked-Change|Changes], Marks, Before, Form, Steps) :-
    (   ilp_all_in(Asked, Marks), ilp_onto(Before, [], Backwards),
        ilp_changing(Backwards, Change, Test, Changed), call(Test), Changed \== []
    ->  ilp_onto(Changed, [], After), Steps = [own(Asked, Change, Before, After)|Later]
    ;   After = Before, Steps = Later
    ),
    ilp_mended(Changes, Marks, After, Form, Later).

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
        ;   Fitting1 = Fitting0, ( Odds > Other -> Missing1 = Odds-Lemma ; Missing1 = Missing0 )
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

%!  ilp_lemma_odds(+Lemma, +Class, +Endings, +Least, -Odds)
%   How likely these letters are as a new lemma of a word class, if likelier than Least. The known
%   lemmas predict each letter from those after it, with Witten-Bell smoothing toward the one letter
%   after it. The counts are made on first use, so they follow edits to the lemmas.
%   Endings says how far a concept's lemmas differ from the rest.
:- dynamic(ilp_ending_root/2).
:- dynamic(ilp_ending_node/4).
:- dynamic(ilp_letter_odds/3).

ilp_lemma_odds(Lemma, Class, Endings, Least, Odds) :-
    (   ilp_ending_root(Class, Root)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_count_endings(Class)), ilp_ending_root(Class, Root)
    ),
    ilp_onto(Lemma, [''], Letters),
    (   Letters = [Last,Before|_],
        ( memberchk(ends([Before,Last], Percent), Endings) ; memberchk(ends([Last], Percent), Endings) )
    ->  Start is Percent / 100
    ;   Start = 1.0
    ),
    (   ilp_spelling([])
    ->  Backwards = Letters
    ;   atomic_list_concat(Lemma, Word), atom_chars(Word, Characters), ilp_onto(Characters, [''], Backwards)
    ),
    ilp_letters_odds(Backwards, '', Root, Least, Start, Odds).

% The odds of a very long word stop short of 0.
ilp_letters_odds([], _, _, _, Odds, Odds).
ilp_letters_odds([X|Xs], After, node(Number, Reserve), Least, Odds0, Odds) :-
    (   ilp_letter_odds(After, X, Plain) -> true
    ;   ilp_letter_odds(After, unseen, Plain) -> true
    ;   Plain = 0.01
    ),
    (   Number > 0, ilp_ending_node(Number, X, Share, Node)
    ->  Odds1 is Odds0 * (Share + Reserve * Plain)
    ;   Odds1 is Odds0 * Reserve * Plain + 1.0e-300, Node = node(0, 1.0)
    ),
    Odds1 > Least,
    ilp_letters_odds(Xs, X, Node, Least, Odds1, Odds).

ilp_count_endings(Class) :- ilp_ending_root(Class, _), !.
ilp_count_endings(Class) :-
    ( ilp_ending_root(_, _) -> true ; retractall(ilp_letter_odds(_, _, _)), ilp_count_letters ),
    findall(Backwards, ilp_lemma_backwards(Class, Backwards), Lemmas),
    ilp_count_node(Lemmas, 7, Root),
    assertz(ilp_ending_root(Class, Root)).

ilp_lemma_backwards(Class, Backwards) :-
    ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas),
    atom_chars(Lemma, Letters),
    ilp_onto(Letters, [''], Backwards).

ilp_count_node(Words, Depth, node(Number, Reserve)) :-
    Depth > 0,
    findall(X-Rest, member([X|Rest], Words), Pairs),
    Pairs \== [], !,
    ilp_tallied(Pairs, Groups, Total, Reserve),
    ilp_new_number(Number),
    Deeper is Depth - 1,
    forall(member(X-Rests, Groups),
           ( length(Rests, Count), Share is Count / Total,
             ilp_count_node(Rests, Deeper, Node),
             assertz(ilp_ending_node(Number, X, Share, Node)) )).
ilp_count_node(_, _, node(0, 1.0)).

% The reserve is shared among some thirty letters. Last letters are not counted: how the other
% word classes end says nothing of this one.
ilp_count_letters :-
    findall(After-X, ( ilp_lemma_backwards(_, Word), append(_, [After,X|_], Word) ), Pairs),
    ilp_tallied(Pairs, Groups, _, _),
    forall(( member(After-Letters, Groups),
             findall(X-X, member(X, Letters), Its), ilp_tallied(Its, Kinds, Total, Reserve),
             member(X-Same, [unseen-[]|Kinds]), length(Same, Count),
             Odds is Count / Total + 0.03 * Reserve ),
           assertz(ilp_letter_odds(After, X, Odds))).

% Each kind of key adds to the Total as if it were seen twice more; that much is in Reserve.
ilp_tallied(Pairs, Groups, Total, Reserve) :-
    keysort(Pairs, Sorted),
    ilp_by_key(Sorted, Groups),
    length(Pairs, Size), length(Groups, Kinds),
    Total is Size + 2.0 * Kinds,
    Reserve is 2.0 * Kinds / Total.

ilp_by_key([], []).
ilp_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    ilp_same_key(Pairs, Key, Values, Others),
    ilp_by_key(Others, Groups).

ilp_same_key([Key-Value|Pairs], Key, [Value|Values], Others) :- !,
    ilp_same_key(Pairs, Key, Values, Others).
ilp_same_key(Others, _, [], Others).
%!  synthesize(+Lemma, ?Tag, ?Form)
%   One form if Tag is given; else the lemma's whole table on backtracking.
synthesize(Lemma, Tag, Form) :-
    nonvar(Tag), !,
    ilp_warn_of(Tag),
    ilp_answer(syn, Lemma, Tag, Answer),
    Form = Answer.
synthesize(Typed, Tag, Form) :-
    ilp_read_untagged(Typed, ilp_knows, Lemma),
    ilp_letters(Lemma, Letters),
    ilp_word_classes(Letters, Classes),
    member(Class, Classes),
    ilp_concept(Concept, Class, Tags, _),
    ilp_list(syn, Concept, List),
    ilp_tags_for(Lemma, Tags, [Tag|_]),
    ilp_apply(List, Letters, Answer),
    ilp_word(Answer, Word),
    Form = Word.

%!  analyze(+Form, ?Tag, ?Lemma)
%   One lemma if Tag is given; else each reading on backtracking, best first.
analyze(Form, Tag, Lemma) :-
    nonvar(Tag), !,
    ilp_warn_of(Tag),
    ilp_answer(ana, Form, Tag, Answer),
    Lemma = Answer.
analyze(Typed, Tag, Lemma) :-
    ilp_read_untagged(Typed, ilp_has_known_reading, Form),
    ilp_reading(Form, Tag, Lemma).

ilp_has_known_reading(Form) :- once(ilp_reading(Form, _, Lemma)), ilp_knows(Lemma).

% The tags of a concept that suit the word's first letter, such as Np for a capital.
ilp_tags_for(Word, Tags, Fitting) :-
    partition(ilp_is_capitalised, Tags, Names, Common),
    (   sub_atom(Word, 0, 1, _, First), ilp_capital(First)
    ->  append(Names, Common, Fitting)
    ;   Common == []
    ->  Fitting = Names
    ;   Fitting = Common
    ).

% Unlike char_type(_, upper), this does not depend on the locale.
ilp_capital(Letter) :- char_type(Letter, prolog_var_start), Letter \== '_'.

% The tags seen most with this very word, or else with its longest listed ending.
ilp_usual_tags(Letters, Tags) :-
    atomic_list_concat(Letters, Word),
    (   ilp_word_tags(Word, Found)
    ;   sub_atom(Word, _, _, 0, Ending), ilp_ending_tags(Ending, Found)
    ), !,
    Tags = Found.
ilp_usual_tags(_, []).

ilp_other_tags(Form, Usual, Others) :-
    findall(Other,
            ( ilp_concept(_, _, Tags, _), ilp_tags_for(Form, Tags, Fitting),
              member(Other, Fitting), \+ memberchk(Other, Usual) ),
            Others).

%!  synthesize and analyze
%   Filters: swipl -g analyze -t halt model.pl < words.tsv
%   A line holds a word and perhaps, after a tab, comma or semicolon, its tag.
synthesize :- ilp_filter(syn, synthesize).
analyze :- ilp_filter(ana, analyze).

ilp_filter(Direction, Query) :-
    prompt(_, ''),
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    set_stream(user_error, encoding(utf8)),
    (   stream_property(user_input, tty(true))
    ->  true
    ;   set_stream(user_input, record_position(false)),
        set_stream(user_output, buffer(full))
    ),
    repeat,
    read_string(user_input, "\n", "\r", End, Line),
    (   End == -1, Line == ""
    ->  !, flush_output
    ;   split_string(Line, "\t", " ", Parts),
        (   Parts = [Word,Text|_], atom_string(Tag, Text),
            ilp_checked(Tag), \+ string_code(1, Word, 34)
        ->  ( ilp_answer(Direction, Word, Tag, Answer) -> true ; Answer = '' ),  % the usual line
            format("~a\t~a\t~a\n", [Word, Tag, Answer])
        ;   ilp_fields(Parts, Fields),
            ilp_filter_line(Fields, Query)
        ),
        fail
    ).

% A spreadsheet's line is parted only before a tag, since a word may hold a comma or a space.
ilp_fields([Word,Tag|_], Fields) :- !, maplist(ilp_unquoted, [Word,Tag], Fields).
ilp_fields([Line], [Word,Text]) :-
    sub_atom(Line, Before, 1, After, Separator), Before > 0, memberchk(Separator, [',', ;, ' ']),
    sub_string(Line, 0, Before, _, Front), sub_string(Line, _, After, 0, Back),
    maplist(ilp_unquoted, [Front,Back], [Word,Text]),
    ilp_read_tag(Text, Tag),
    ( ilp_concept_of(Tag, _) ; Separator \== ' ', ilp_part_of_speech(Tag, _) ), !.
ilp_fields([Line], [Word]) :- ilp_unquoted(Line, Word).

ilp_unquoted(Field, Bare) :-
    split_string(Field, "", " ", [Trimmed]),
    (   string_codes(Trimmed, [34|Rest]), append([First|Inside], [34], Rest)
    ->  string_codes(Bare, [First|Inside])
    ;   Bare = Trimmed
    ).

ilp_filter_line([Word,Text|_], Query) :-
    Text \== "", !,
    atom_string(Tag, Text),
    ( call(Query, Word, Tag, Answer) -> true ; Answer = '' ),
    format("~a\t~a\t~a\n", [Word, Tag, Answer]).
ilp_filter_line([""|_], _) :- !, nl.
ilp_filter_line([Word|_], Query) :-
    (   call(Query, Word, Tag, Answer)
    *-> format("~a\t~a\t~a\n", [Word, Tag, Answer])
    ;   format("~a\t\t\n", [Word])
    ).

%!  ilp_answer(+Direction, +Word, +Tag, -Answer)
%   The first answer for a word, once it is cleaned as the training data was. This file asks the
%   rules only through ilp_answer_as_written/4, ilp_is_exception/3 and known_lemma/2.
ilp_answer(Direction, Word, Tag, Answer) :-
    ilp_alphabet(Letters),
    (   split_string(Word, "", Letters, [""])
    ->  ilp_answer_as_written(Direction, Word, Tag, Answer)
    ;   ilp_read_word(Direction, Word, Tag, Clean),
        ilp_answer_as_written(Direction, Clean, Tag, Answer)
    ).

%!  ilp_read_word(+Direction, +Typed, +Tag, -Word)
%   Capitals may be the word's or the text's. The first spelling with a known lemma wins, and
%   failing that the one that is usual for the tag.
ilp_read_word(Direction, Typed, Tag, Word) :-
    ilp_clean_letters(Typed, Written),
    ilp_small(Written, Small),
    (   ( Small == Written ; ilp_is_exception(Direction, Written, Tag) )
    ->  Word = Written
    ;   ilp_case_of(Tag, Case, Cased),
        ilp_spellings(Case, Written, Small, Spellings),
        (   ilp_lemma_of(Direction, Written, Tag, Lemma), ilp_among(Lemma, Cased)
        ->  Word = Written
        ;   member(Word, Spellings), ilp_lemma_of(Direction, Word, Tag, Lemma), ilp_knows(Lemma)
        ->  true
        ;   ilp_likeliest(Direction, Case, Written, Small, Word)
        )
    ).

%!  ilp_read_untagged(+Typed, :IsKnown, -Word)
%   The same for a word without a tag. IsKnown tests a spelling.
ilp_read_untagged(Typed, IsKnown, Word) :-
    ilp_clean_letters(Typed, Written),
    ilp_small(Written, Small),
    (   Small == Written
    ->  Word = Written
    ;   ilp_spellings(mixed, Written, Small, Spellings), member(Word, Spellings),
        call(IsKnown, Word)
    ->  true
    ;   ilp_likeliest(syn, small, Written, Small, Word)
    ).

ilp_lemma_of(syn, Lemma, _, Lemma).
ilp_lemma_of(ana, Form, Tag, Lemma) :- ilp_answer_as_written(ana, Form, Tag, Lemma).

ilp_knows(Lemma) :- ilp_letters(Lemma, Letters), known_lemma(Letters, _), !.

% Whether a tag's words are small, mixed or names; Cased are the few lemmas that are not small.
ilp_case_of(Text, Case, Cased) :-
    ilp_tag_case(Text, Known, Lemmas), !,
    Case-Cased = Known-Lemmas.
ilp_case_of(Text, Case, Cased) :-
    ilp_read_tag(Text, Named),
    ( ilp_concept(Named, _, [Tag|_], _) -> true ; Tag = Named ),
    (   ilp_msd(Tag, _, [_|_])
    ->  sub_atom(Tag, 0, 2, _, Start), Kinds = [Start]
    ;   ilp_bundle(Tag, Kinds)
    ),
    ( member(Kind, Kinds), ilp_usual_case(Kind, Case, Cased) -> true ; Case-Cased = name-[] ),
    assertz(ilp_tag_case(Text, Case, Cased)).

ilp_spellings(small, Written, Small, [Small, Written, Title]) :- ilp_title(Written, Title).
ilp_spellings(mixed, Written, Small, [Written, Title, Small]) :- ilp_title(Written, Title).
ilp_spellings(name, Written, _, [Written, Title]) :- ilp_title(Written, Title).

% A form loses the capitals that its tag does not explain. A lemma is taken to be meant as it is
% written, unless all of it is in capitals. Those are acronyms if they are short, or have a digit.
ilp_likeliest(Direction, Case, Written, Small, Word) :-
    atom_length(Written, Length),
    (   \+ ilp_is_shouted(Written)
    ->  ( Direction-Case == ana-small -> Word = Small ; Word = Written )
    ;   atom_codes(Written, Codes), member(Code, Codes), Code >= 0'0, Code =< 0'9
    ->  Word = Written
    ;   Case \== name, Length > 3
    ->  Word = Small
    ;   Direction == ana, Length > 4
    ->  ilp_title(Written, Word)
    ;   Word = Written
    ).

ilp_is_shouted(Word) :-
    atom_codes(Word, Codes), \+ ( member(Code, Codes), ilp_case_pair(_, Code) ).

ilp_title(Word, Title) :-
    (   ilp_is_shouted(Word)
    ->  atom_codes(Word, [First|Rest]),
        maplist(ilp_small_code, Rest, Small),
        atom_codes(Title, [First|Small])
    ;   Title = Word
    ).

ilp_small(Word, Small) :-
    ( ilp_case_pair(_, _) -> true ; ilp_fill_case_pairs ),
    atom_codes(Word, Codes), maplist(ilp_small_code, Codes, Lowered), atom_codes(Small, Lowered).

ilp_small_code(Code, Small) :- ( ilp_case_pair(Code, Found) -> Small = Found ; Small = Code ).

:- dynamic([ilp_case_pair/2, ilp_tag_case/3]).
:- retractall(ilp_case_pair(_,_)), retractall(ilp_tag_case(_,_,_)).

ilp_fill_case_pairs :-
    ilp_capitals(Capitals, Letters),
    maplist(ilp_codes, [Capitals, Letters], [Big, Small]),
    pairs_keys_values(Pairs, Big, Small),
    forall(member(Capital-Letter, Pairs), assertz(ilp_case_pair(Capital, Letter))).

% A model in ASCII has lists of codes where others have atoms.
ilp_codes(Text, Codes) :- ( is_list(Text) -> Codes = Text ; atom_codes(Text, Codes) ).

ilp_among(Word, Texts) :-
    atom_codes(Word, Codes), ( memberchk(Word, Texts) ; memberchk(Codes, Texts) ).

%!  ilp_clean_letters(+Typed, -Word)
%   Without what is invisible, and with each letter as training wrote it.
ilp_clean_letters(Typed, Word) :-
    atom_codes(Typed, Codes),
    ilp_visible(Codes, 0, Visible),
    (   Visible == []
    ->  atom_codes(Word, Codes)
    ;   split_string(Visible, "", " ", [Trimmed]),
        atom_string(Plain, Trimmed),
        findall(Variant-Meant, ilp_variant_in(Plain, Variant, Meant), Found),
        foldl(ilp_replace_variant, Found, Plain, Word)
    ).

ilp_variant_in(Word, Variant, Meant) :-
    ilp_variant(VariantText, MeantText),
    ( atom(VariantText) -> Variant = VariantText ; atom_codes(Variant, VariantText) ),
    once(sub_atom(Word, _, _, _, Variant)),
    ilp_codes(MeantText, Codes), atom_codes(Meant, Codes).

ilp_replace_variant(Variant-Meant, Word0, Word) :-
    atomic_list_concat(Parts, Variant, Word0), atomic_list_concat(Parts, Meant, Word).

% Soft hyphens, zero-width spaces and marks of direction go. Joiners spell something only in the
% scripts from Hebrew on.
ilp_visible([], _, []).
ilp_visible([Code|Codes], Previous, Visible) :-
    (   Code >= 0xAD,
        (   memberchk(Code, [0xAD, 0x61C, 0x200B, 0x200E, 0x200F, 0xFEFF])
        ;   between(0x202A, 0x202E, Code)
        ;   between(0x2060, 0x2069, Code)
        ;   between(0x200C, 0x200D, Code), Previous < 0x590
        )
    ->  ilp_visible(Codes, Previous, Visible)
    ;   Visible = [Code|Rest],
        ilp_visible(Codes, Code, Rest)
    ).

%!  ilp_concept_of(+Tag, -Concept)
%   The concept that has the tag, or its features, or has it for a name.
ilp_concept_of(Tag, Concept) :-
    ilp_index_tags, ilp_tag_of_concept(Tag, _, Concept), !.
ilp_concept_of(Tag, Concept) :-
    ilp_features(Tag, Features), term_hash(Features, Hash),
    ilp_features_of_concept(Hash, Features, Concept), !.
ilp_concept_of(Concept, Concept) :-
    ilp_concept(Concept, _, _, _), !.

% There may be thousands of concepts. Each tag is filed as it is written and in small letters.
:- dynamic([ ilp_tag_of_concept/3, ilp_features_of_concept/3, ilp_tags_ready/0, ilp_read_as/2,
             ilp_known_features/2 ]).
:- retractall(ilp_tags_ready), retractall(ilp_read_as(_,_)), retractall(ilp_known_features(_,_)).

ilp_index_tags :- ( ilp_tags_ready -> true ; with_mutex(ilp_tags, ilp_file_tags) ).

ilp_file_tags :- ilp_tags_ready, !.
ilp_file_tags :-
    retractall(ilp_tag_of_concept(_,_,_)), retractall(ilp_features_of_concept(_,_,_)),
    forall(ilp_concept(Concept, _, Tags, Features),
           ( term_hash(Features, Hash), assertz(ilp_features_of_concept(Hash, Features, Concept)),
             forall(( member(Tag, Tags), downcase_atom(Tag, Small) ),
                    assertz(ilp_tag_of_concept(Tag, Small, Concept))) )),
    assertz(ilp_tags_ready).

ilp_selected(_) :- ilp_only([]), !.
ilp_selected(Tag) :-
    ilp_only(Patterns), member(Pattern, Patterns), wildcard_match(Pattern, Tag), !.

%!  ilp_features(+Tag, -Features)
%   The sorted features that count: 'Nc-sw' has 'N', '3=s' and '4=w' if the type is ignored.
%   In a bundle, brackets stay whole and are sorted inside, and a second 'PRF' is 'PRF#2'.
ilp_features(Tag, Features) :-
    (   ilp_known_features(Tag, Known)
    ->  true
    ;   ilp_find_features(Tag, Known), assertz(ilp_known_features(Tag, Known))
    ),
    Features = Known.

ilp_find_features(Tag, Features) :-
    ilp_msd(Tag, Pos, Letters), !,
    findall(Feature,
            ( nth1(N, Letters, Letter), Letter \== (-), Letter \== '0',
              \+ ilp_ignores_position(Pos, N),
              atomic_list_concat([N, =, Letter], Feature) ),
            Marked),
    sort([Pos|Marked], Features).
ilp_find_features(Tag, Features) :-
    ilp_bundle(Tag, Written),
    findall(Feature,
            ( append(Before, [Name|_], Written),
              include(==(Name), [Name|Before], Same), length(Same, N),
              ( N =:= 1 -> Feature = Name ; atomic_list_concat([Name, N], '#', Feature) ) ),
            All),
    exclude(ilp_ignores_feature, All, Kept),
    ( Kept == [] -> sort(All, Features) ; sort(Kept, Features) ).

% The top-level features of a bundle, in the order written.
ilp_bundle(Tag, Features) :-
    (   ilp_read_as(Tag, Known)
    ->  true
    ;   ilp_bundle(Tag, [;, '|'], Known), assertz(ilp_read_as(Tag, Known))
    ),
    Features = Known.

ilp_bundle(Text, Separators, Features) :-
    atom_chars(Text, Characters),
    ilp_outer_parts(Characters, Separators, 0, Parts),
    findall(Feature,
            ( member(Part, Parts), string_chars(Padded, Part),
              split_string(Padded, "", " ", [Trimmed]), Trimmed \== "",
              ilp_canonical(Trimmed, Feature) ),
            Features).

ilp_outer_parts([], _, _, [[]]).
ilp_outer_parts([X|Xs], Separators, Depth0, Parts) :-
    ( X == '(' -> Depth is Depth0 + 1 ; X == ')' -> Depth is Depth0 - 1 ; Depth = Depth0 ),
    ilp_outer_parts(Xs, Separators, Depth, [Part|Later]),
    (   Depth =< 0, memberchk(X, Separators)
    ->  Parts = [[], Part|Later]
    ;   Parts = [[X|Part]|Later]
    ).

ilp_canonical(Text, Feature) :-
    once(sub_atom(Text, Before, 1, After, '(')),
    sub_atom(Text, _, After, 0, Rest), atom_concat(Inside, ')', Rest), !,
    sub_atom(Text, 0, Before, _, Name),
    ilp_bundle(Inside, [;, '|', ','], Inner),
    maplist(atom_codes, Inner, Codes), msort(Codes, SortedCodes),
    maplist(atom_codes, Sorted, SortedCodes),
    ( sub_atom(Inside, _, _, _, '(') -> Separator = (;) ; Separator = (',') ),
    atomic_list_concat(Sorted, Separator, Joined),
    atomic_list_concat([Name, '(', Joined, ')'], Feature).
ilp_canonical(Text, Feature) :- atom_string(Feature, Text).

ilp_msd(Tag, Pos, Letters) :-
    atom_chars(Tag, [Pos|Letters]),
    Pos @>= 'A', Pos @=< 'Z',
    forall(member(L, Letters), ( L @>= a, L @=< z ; L @>= '0', L @=< '9' ; L == (-) )).

ilp_ignores_position(Pos, N) :-
    ilp_ignored_positions(Positions), memberchk([Pos,N], Positions).

ilp_ignores_feature(Feature) :-
    atomic_list_concat([Attribute|_], =, Feature),
    downcase_atom(Attribute, Lower),
    (   Lower == definite -> Name = definiteness
    ;   Lower == animate -> Name = animacy
    ;   Name = Lower
    ),
    ilp_ignored(Names), memberchk(Name, Names).

%!  ilp_read_tag(+Text, -Tag)
%   The tag that a question means: 'v;prs' is 'V;PRS' to a model that has those features.
ilp_read_tag(Text, Tag) :-
    (   ilp_known_meaning(Text, Known)
    ->  true
    ;   ilp_meant_tag(Text, Known), assertz(ilp_known_meaning(Text, Known))
    ),
    Tag = Known.

ilp_meant_tag(Text, Tag) :-
    atom_codes(Text, Codes),
    ilp_visible(Codes, 0, Visible),
    split_string(Visible, "", " ", [Trimmed]),
    atom_string(Typed, Trimmed),
    (   ilp_concept_of(Typed, _)
    ->  Tag = Typed
    ;   ilp_recased_tag(Typed, Recased)
    ->  Tag = Recased
    ;   Tag = Typed
    ).

ilp_recased_tag(Typed, Tag) :-
    downcase_atom(Typed, Small),
    ilp_tag_of_concept(Tag, Small, _).
ilp_recased_tag(Typed, Tag) :-
    downcase_atom(Typed, Small),
    sub_atom(Small, 0, 1, _, First), atom_concat(First, Rest, Small),
    upcase_atom(First, Pos), atom_concat(Pos, Rest, Tag),
    ilp_part_of_speech(Tag, msd(Pos)), ilp_has_part_of_speech(msd(Pos)).
ilp_recased_tag(Typed, Tag) :-
    ilp_vocabulary(bundle, Known),
    ilp_names_of(Typed, Names), \+ subset(Names, Known),
    foldl(ilp_recase_name(Known), Names, Pieces, Typed, End),
    atomic_list_concat(Pieces, Front), atom_concat(Front, End, Tag).

% Piece is Text up to the end of its next name, which is written as the model has it.
ilp_recase_name(Known, Name, Piece, Text, Rest) :-
    once(sub_atom(Text, Before, _, After, Name)),
    sub_atom(Text, 0, Before, _, Gap), sub_atom(Text, _, After, 0, Rest),
    downcase_atom(Name, Small),
    (   \+ memberchk(Name, Known), member(Meant, Known), downcase_atom(Meant, Small)
    ->  atom_concat(Gap, Meant, Piece)
    ;   atom_concat(Gap, Name, Piece)
    ).

ilp_names_of(Text, Names) :-
    split_string(Text, ";|(),+", " ", Strings),
    findall(Name, ( member(String, Strings), String \== "", atom_string(Name, String) ), Names).

ilp_seen_tag(Tag) :- ilp_concept(_, _, Tags, _), member(Tag, Tags).

%!  ilp_may_guess(+Tag)
%   A tag without rules of its own may be answered from its features.
ilp_may_guess(Tag) :- ilp_selected(Tag), \+ ilp_lacks_part_of_speech(Tag, _).

ilp_lacks_part_of_speech(Tag, Pos) :-
    ilp_part_of_speech(Tag, Pos), \+ ilp_has_part_of_speech(Pos).

ilp_has_part_of_speech(Pos) :- ilp_vocabulary(first_tag(Pos), [_]).

% The N of an MSD is msd('N'), since no rule for 'N;GEN' says anything of 'Ncfsg'.
ilp_part_of_speech(Tag, Pos) :- ilp_msd(Tag, Letter, [_|_]), !, Pos = msd(Letter).
ilp_part_of_speech(Tag, Pos) :-
    ilp_bundle(Tag, Features),
    nth1(N, Features, Feature),
    atomic_list_concat([Root|_], '.', Feature),
    (   memberchk(Root, ['N','NOUN','PROPN','ADJ','V','VERB','AUX','ADV','PRON','PRO','DET','NUM'])
    ;   N =:= 1,
        memberchk(Root, ['ADP','ART','CONJ','CCONJ','SCONJ','PART','INTJ','PUNCT','SYM','X'])
    ), !,
    Pos = Root.

% The names in the model's bundles or in one kind of MSD, or its first tag of a part of speech.
:- dynamic([ilp_known_vocabulary/2, ilp_known_meaning/2, ilp_checked/1, ilp_warned/1]).
:- retractall(ilp_known_vocabulary(_,_)), retractall(ilp_known_meaning(_,_)),
   retractall(ilp_checked(_)), retractall(ilp_warned(_)).

ilp_vocabulary(Kind, Names) :- ilp_known_vocabulary(Kind, Known), !, Names = Known.
ilp_vocabulary(Kind, Names) :-
    findall(Name, ilp_seen_name(Kind, Name), Found),
    sort(Found, Names),
    assertz(ilp_known_vocabulary(Kind, Names)).

% To parse thousands of bundles is slow, so their concepts' features stand for them.
ilp_seen_name(first_tag(Pos), Tag) :-
    once(( ilp_seen_tag(Tag), ilp_part_of_speech(Tag, Its), Its == Pos )).
ilp_seen_name(msd(Pos), Name) :- ilp_seen_tag(Tag), ilp_name_in(msd(Pos), Tag, Name).
ilp_seen_name(bundle, Name) :-
    findall(Its, ( ilp_concept(_, _, [Tag|_], Features), \+ ilp_msd(Tag, _, [_|_]),
                   member(Its, Features) ), Found),
    sort(Found, Distinct),
    member(Feature, Distinct),
    \+ ( atomic_list_concat([Repeated, _], '#', Feature), memberchk(Repeated, Distinct) ),
    ilp_name_of_feature(Feature, Name).

ilp_name_in(msd(Pos), Tag, Feature) :-
    ilp_msd(Tag, Pos, _), ilp_features(Tag, Features), member(Feature, Features).
ilp_name_in(bundle, Tag, Name) :-
    \+ ilp_msd(Tag, _, [_|_]),
    ilp_bundle(Tag, Features),
    member(Feature, Features), ilp_name_of_feature(Feature, Name).

ilp_name_of_feature(Feature, Name) :-
    \+ ilp_ignores_feature(Feature), ilp_names_of(Feature, Names), member(Name, Names).

%!  ilp_tag_problem(+Tag, -Subject, -Message)
%   Each thing that the model cannot know of a tag. A Subject is worth telling of once.
ilp_tag_problem(Tag, _, _) :- ( Tag == '' ; ilp_concept_of(Tag, _) ), !, fail.
ilp_tag_problem(Tag, Pos, Message) :-
    ilp_lacks_part_of_speech(Tag, Lacking), !,
    ( Lacking = msd(Pos) -> true ; Pos = Lacking ),
    once(ilp_seen_tag(Example)),
    format(atom(Message), "the model has no rules for the part of speech ~a of ~a; ~a ~a",
           [Pos, Tag, 'its tags are like', Example]).
ilp_tag_problem(Tag, Subject, Message) :-
    ilp_msd(Tag, Pos, [_|_]), !,
    ilp_unknown_name(msd(Pos), Tag, Feature, _),
    atomic_list_concat([Position, Letter], =, Feature),
    atom_concat(Pos, Feature, Subject),
    findall(Seen, ( ilp_seen_tag(Seen), ilp_msd(Seen, Pos, _) ), Tags),
    ilp_nearest(Tag, Tags, Nearest),
    format(atom(Message), "the model never saw the ~a in position ~a of ~a; the nearest tag is ~a",
           [Letter, Position, Tag, Nearest]).
ilp_tag_problem(Tag, Name, Message) :-
    ilp_unknown_name(bundle, Tag, Name, Known),
    ( Known == [] -> findall(Seen, ilp_seen_tag(Seen), Choices) ; Choices = Known ),
    ilp_nearest(Name, Choices, Nearest),
    format(atom(Message), "the model never saw the feature ~a; the nearest is ~a", [Name, Nearest]).

ilp_unknown_name(Kind, Tag, Name, Known) :-
    ilp_vocabulary(Kind, Known),
    ilp_name_in(Kind, Tag, Name), \+ memberchk(Name, Known).

% Fewest letters that only one of the two has, so that a swap costs nothing; then the same start.
ilp_nearest(Typed, Choices, Nearest) :-
    atom_chars(Typed, Letters),
    findall(Apart-Unshared-Choice,
            ( member(Choice, Choices), atom_chars(Choice, Its),
              foldl(ilp_match_letter, Letters, Its-0, Spare-Missing),
              length(Spare, Extra), Apart is Extra + Missing,
              aggregate_all(min(Rest),
                            ( sub_atom(Typed, 0, _, Rest, Start), atom_concat(Start, _, Choice) ),
                            Unshared) ),
            Scored),
    msort(Scored, [_-Nearest|_]).

ilp_match_letter(Letter, Spare0-Missing0, Spare-Missing) :-
    (   selectchk(Letter, Spare0, Spare)
    ->  Missing = Missing0
    ;   Spare = Spare0, Missing is Missing0 + 1
    ).

%!  ilp_warn_of(+Text)
%   Print each problem of a question's tag on standard error, once.
ilp_warn_of(Text) :- ilp_checked(Text), !.
ilp_warn_of(Text) :-
    assertz(ilp_checked(Text)),
    ilp_read_tag(Text, Tag),
    forall(( ilp_tag_problem(Tag, Subject, Message), \+ ilp_warned(Subject) ),
           ( assertz(ilp_warned(Subject)), format(user_error, "~a~n", [Message]) )).

%!  ilp_route(+Tag, +Direction, -Route)
%   How a tag is answered in a direction (syn or ana): by list(Name), by none, or in another way
%   that ilp_follow/3 knows.
:- dynamic(ilp_known_route/3).
:- retractall(ilp_known_route(_,_,_)).

ilp_route(Tag, Direction, Route) :-
    (   ilp_known_route(Tag, Direction, Known)
    ->  Route = Known
    ;   ilp_find_route(Tag, Direction, Route),
        assertz(ilp_known_route(Tag, Direction, Route))
    ).

ilp_list(Direction, Concept, List) :-
    atomic_list_concat([Direction, '_', Concept], List),
    current_predicate(List/2).

%!  ilp_answer_as_written(+Direction, +Word, +Tag, -Answer)
%   The first answer for a word that is not to be cleaned.
ilp_answer_as_written(Direction, Word, Tag, Answer) :-
    ilp_route(Tag, Direction, Route),
    ilp_letters(Word, Letters),
    Letters \== [],
    ilp_follow(Route, Letters, Result), !,
    ilp_word(Result, Answer).

%!  ilp_is_exception(+Direction, +Word, +Tag)
%   A clause names this very word, as one that was taught or written by hand may.
ilp_is_exception(Direction, Word, Tag) :-
    ilp_route(Tag, Direction, list(List)),
    with_mutex(ilp_index, ilp_index(List)),
    ilp_root(List, Root, _),
    ilp_letters(Word, Letters),
    term_hash(Letters, Hash),
    ilp_listed(Hash, Root), !.

%!  ilp_letters(+Word, -Letters) and ilp_word(+Letters, -Word)
%   Between text and the list of letters that the rules work on.
ilp_letters(Word, Letters) :-
    (   ilp_spelling([])
    ->  atom_chars(Word, Letters)
    ;   ilp_spelling(Steps),
        atom_chars(Word, Characters),
        foldl(ilp_spell, Steps, Characters, Letters)
    ).

ilp_word(Letters, Word) :-
    (   ilp_spelling([])
    ->  atomic_list_concat(Letters, Word)
    ;   ilp_spelling(Steps),
        reverse(Steps, Backwards),
        foldl(ilp_unspell, Backwards, Letters, Characters),
        atomic_list_concat(Characters, Word)
    ).

ilp_spell(jamo, Characters, Letters) :-
    foldl(ilp_jamo, Characters, Letters, []).
ilp_spell(phonemes, Characters, Letters) :-
    atomic_list_concat(Characters, Word),
    atomic_list_concat(Parts, ' ', Word),
    exclude(==(''), Parts, Letters).
ilp_spell(entities, Characters, Letters) :-
    maplist(ilp_entity_name, Characters, Letters).

ilp_unspell(jamo, Letters, Characters) :-
    ilp_syllables(Letters, Characters).
ilp_unspell(phonemes, Letters, [Word]) :-
    atomic_list_concat(Letters, ' ', Word).
ilp_unspell(entities, Letters, Characters) :-
    maplist(ilp_entity_character, Letters, Characters).

ilp_entity_name(Character, Name) :-
    atom_codes(Character, [Code]), ilp_entity(Name, Code), !.
ilp_entity_name(Character, Character).

ilp_entity_character(Name, Character) :-
    ilp_entity(Name, Code), !, char_code(Character, Code).
ilp_entity_character(Character, Character).

% Unicode lays Hangul syllables out as 19 initials x 21 vowels x 28 finals.
ilp_jamo(Syllable, [Initial,Vowel|Rest], Tail) :-
    ilp_offset(Syllable, 0xAC00, 11172, N), !,
    I is 0x1100 + N // 588, char_code(Initial, I),
    V is 0x1161 + N mod 588 // 28, char_code(Vowel, V),
    (   N mod 28 =:= 0
    ->  Rest = Tail
    ;   F is 0x11A7 + N mod 28, char_code(Final, F), Rest = [Final|Tail]
    ).
ilp_jamo(Character, [Character|Tail], Tail).

ilp_syllables([Initial,Vowel|Letters], [Syllable|Characters]) :-
    ilp_offset(Initial, 0x1100, 19, I), ilp_offset(Vowel, 0x1161, 21, V), !,
    (   Letters = [Final|Rest], ilp_offset(Final, 0x11A8, 27, F)
    ->  Code is 0xAC00 + I*588 + V*28 + F + 1
    ;   Code is 0xAC00 + I*588 + V*28, Rest = Letters
    ),
    char_code(Syllable, Code),
    ilp_syllables(Rest, Characters).
ilp_syllables([Letter|Letters], [Letter|Characters]) :- !,
    ilp_syllables(Letters, Characters).
ilp_syllables([], []).

ilp_offset(Character, First, Size, Offset) :-
    atom_codes(Character, [Code]), Offset is Code - First, Offset >= 0, Offset < Size.

%!  known_lemma(+Letters, ?Class)
%   The training data had this lemma, in this word class.
:- dynamic([ilp_known/2, ilp_lexicon_ready/0]).
:- retractall(ilp_known(_,_)), retractall(ilp_lexicon_ready).

known_lemma(Letters, Class) :-
    ( ilp_lexicon_ready -> true ; with_mutex(ilp_lexicon, ilp_fill_lexicon) ),
    atomic_list_concat(Letters, Lemma),
    ilp_known(Lemma, Class).

ilp_fill_lexicon :- ilp_lexicon_ready, !.
ilp_fill_lexicon :-
    retractall(ilp_known(_,_)),
    forall(( ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas) ), assertz(ilp_known(Lemma, Class))),
    assertz(ilp_lexicon_ready).

%!  ilp_word_classes(+Letters, -Classes)
%   The classes of a known lemma; else the commonest among the lemmas that end most like it.
ilp_word_classes(Letters, Classes) :-
    setof(Class, known_lemma(Letters, Class), Classes), !.
ilp_word_classes(Letters, [Class]) :-
    atomic_list_concat(Letters, Word),
    findall(Known-Class, ilp_known(Known, Class), Lemmas),
    ilp_most_alike(Word, 1, Lemmas, Alike),
    pairs_values(Alike, Classes),
    ilp_commonest(Classes, Class).

ilp_most_alike(Word, Length, Lemmas, Alike) :-
    sub_atom(Word, _, Length, 0, Ending),
    findall(Lemma-Class, ( member(Lemma-Class, Lemmas), atom_concat(_, Ending, Lemma) ), Closer),
    Closer \== [], !,
    Longer is Length + 1,
    ilp_most_alike(Word, Longer, Closer, Alike).
ilp_most_alike(_, _, Lemmas, Lemmas).

ilp_commonest(Items, Commonest) :-
    msort(Items, Sorted),
    clumped(Sorted, Counted),
    sort(2, @>=, Counted, [Commonest-_|_]).

ilp_is_capitalised(Tag) :- ilp_capitalised(Tags), memberchk(Tag, Tags).

%!  ilp_apply(+List, +Letters, -Answer)
%   The answers of the decision list List/2, in its own order, without trying every clause.
%   The index is derived from the clauses on first use, so it follows edits. Exceptions at the
%   top are found by hash. The rest hang in a trie of endings, and each node holds a copy of
%   the clauses that can match there, in order and with their cuts.
:- dynamic([ilp_root/3, ilp_listed/2, ilp_exception/4, ilp_edge/4, ilp_rule/4]).

ilp_clear_index :-
    retractall(ilp_root(_,_,_)), retractall(ilp_listed(_,_)), retractall(ilp_exception(_,_,_,_)),
    retractall(ilp_edge(_,_,_,_)), retractall(ilp_rule(_,_,_,_)).
:- ilp_clear_index.

ilp_apply(List, A, B) :-
    (   ilp_root(List, Root, Rules)
    ->  term_hash(A, Hash),
        (   ilp_listed(Hash, Root)
        ->  ilp_exception(Hash, Root, A, B)
        ;   ilp_by_ending(Root, Rules, A, B)
        )
    ;   with_mutex(ilp_index, ilp_index(List)),
        ilp_apply(List, A, B)
    ).

ilp_by_ending(Root, RootRules, A, B) :-
    ilp_reverse(A, [], Backwards),
    ilp_descend(Backwards, Root, RootRules, Rules),
    ilp_rule(Rules, Backwards, A, B).

% The first letter is never part of an ending, since split/3 leaves a stem.
ilp_descend(Letters, Node, Rules0, Rules) :-
    (   Letters = [Letter|Rest], Rest \== [], ilp_edge(Node, Letter, Child, Rules1)
    ->  ilp_descend(Rest, Child, Rules1, Rules)
    ;   Rules = Rules0
    ).

ilp_reverse([], Tail, Tail).
ilp_reverse([X|Xs], Tail, Reversed) :- ilp_reverse(Xs, [X|Tail], Reversed).

ilp_index(List) :- ilp_root(List, _, _), !.
ilp_index(List) :-
    Head =.. [List, A, B],
    findall(rule(A, B, Body), clause(Head, Body), Clauses),
    ilp_leading_exceptions(Clauses, Exceptions, Others),
    findall(Ending-(N-Rule), (nth1(N, Others, Clause), ilp_compile(Clause, Ending, Rule)), Entries),
    ilp_new_id(Root),
    ilp_new_id(NoRules),
    ilp_build(Entries, Root, [], NoRules, Rules),
    maplist(ilp_add_exception(Root), Exceptions, Hashes),
    sort(Hashes, Distinct),
    forall(member(Hash, Distinct),
           ( assertz((ilp_exception(Hash, Root, A, B) :- ilp_by_ending(Root, Rules, A, B))),
             assertz(ilp_listed(Hash, Root)) )),
    assertz(ilp_root(List, Root, Rules)).

ilp_new_id(Id) :- flag(ilp_id, Id, Id + 1).

ilp_leading_exceptions([Clause|Clauses], [Clause|Exceptions], Others) :-
    Clause = rule(Word, _, _), ground(Word), !,
    ilp_leading_exceptions(Clauses, Exceptions, Others).
ilp_leading_exceptions(Others, [], Others).

ilp_add_exception(Root, rule(Word, B, Body), Hash) :-
    term_hash(Word, Hash),
    assertz((ilp_exception(Hash, Root, Word, B) :- Body)).

ilp_build(Entries, Node, Inherited, InheritedRules, Rules) :-
    findall(Entry, member([]-Entry, Entries), Own),
    append(Inherited, Own, All),
    keysort(All, Ordered),
    ilp_reachable(Ordered, Here),
    (   Own == []
    ->  Rules = InheritedRules
    ;   ilp_new_id(Rules),
        forall(member(_-rule(_, Backwards, A, B, Body), Here),
               assertz((ilp_rule(Rules, Backwards, A, B) :- Body)))
    ),
    findall(Letter-(Rest-Entry), member([Letter|Rest]-Entry, Entries), Longer),
    keysort(Longer, Sorted),
    group_pairs_by_key(Sorted, Branches),
    forall(member(Letter-Branch, Branches),
           ( ilp_new_id(Child),
             ilp_build(Branch, Child, Here, Rules, ChildRules),
             assertz(ilp_edge(Node, Letter, Child, ChildRules)) )).

% No clause is tried after one that asks only for its ending and then cuts.
ilp_reachable([], []).
ilp_reachable([Entry|Entries], [Entry|Reachable]) :-
    (   Entry = _-rule(certain, _, _, _, _)
    ->  Reachable = []
    ;   ilp_reachable(Entries, Reachable)
    ).

% A leading split(A,Stem,Ending) becomes a match on the reversed word.
ilp_compile(rule(A, B, (split(Word, Stem, Ending), Rest)), Key,
            rule(Kind, Backwards, A, B, Body)) :-
    Word == A, var(A), var(B), var(Stem), A \== B, Stem \== A,
    ilp_is_affix(Ending), !,
    reverse(Ending, Key),
    append(Key, StemBackwards, Backwards),
    (   ( Rest == ! ; Rest = (Cut, _), Cut == ! )
    ->  Kind = certain
    ;   Kind = conditional
    ),
    ilp_faster(Rest, [A-Backwards, Stem-StemBackwards], Goals),
    (   contains_var(Stem, B-Goals)
    ->  Body = (ilp_reverse(StemBackwards, [], Stem), Goals)
    ;   Body = Goals
    ).
ilp_compile(rule(A, B, Body), [], rule(conditional, Backwards, A, B, Goals)) :-
    ilp_faster(Body, [A-Backwards], Goals).

ilp_is_affix(Letters) :- Letters \== [], is_list(Letters), ground(Letters).

% Goals use the words that are at hand in reverse, and other lists are called through the index.
ilp_faster((First, Second), Reversed, (First1, Second1)) :- !,
    ilp_faster(First, Reversed, First1),
    ilp_faster(Second, Reversed, Second1).
ilp_faster(split(Whole, Front, Ending), Reversed, ilp_reverse(Backwards, Ending, Whole)) :-
    ilp_is_affix(Ending), member(Word-Backwards, Reversed), Word == Front, !.
ilp_faster(ends_like(Whole, Classes), Reversed, ilp_of_classes(LastFirst, Backwards)) :-
    is_list(Classes), current_predicate(ilp_of_classes/2),
    member(Word-Backwards, Reversed), Word == Whole, !,
    reverse(Classes, LastFirst).
ilp_faster(Goal, _, (ground(A), var(B) -> ilp_apply(List, A, B) ; Goal)) :-
    Goal =.. [List, A, B],
    ( sub_atom(List, 0, _, _, syn_) ; sub_atom(List, 0, _, _, ana_) ),
    current_predicate(List/2), !.
ilp_faster(Goal, _, Goal).

%!  ilp_find_route(+Text, +Direction, -Route)
%   The grammar answers a tag from its features, whether or not training had it. A concept whose
%   entry point was edited or taught is answered through that list.
ilp_find_route(Text, Direction, Route) :-
    ilp_read_tag(Text, Tag),
    (   ilp_concept_of(Tag, Concept), ilp_list(Direction, Concept, List)
    ->  (   ilp_is_entry_point(List, Concept)
        ->  ilp_concept(Concept, Class, _, Features),
            ilp_grammar_route(Direction, Features, Class, Route)
        ;   Route = list(List)
        )
    ;   ilp_guess_route(Tag, Direction, guess(grammar(_, Features, Class)))
    ->  ilp_grammar_route(Direction, Features, Class, Route)
    ;   Route = none
    ), !.

ilp_is_entry_point(List, Concept) :-
    Head =.. [List, A, B],
    findall(A-B-Body, clause(Head, Body), [In-Out-Goal]),
    var(In), var(Out), In \== Out,
    ( Goal == ilp_inflect(Concept, In, Out) ; Goal == ilp_lemmatise(Concept, In, Out) ), !.

ilp_grammar_route(syn, Features, _, form(Plan)) :- ilp_plan(Features, Plan).
ilp_grammar_route(ana, Features, Class, lemma(Plan, Class)) :- ilp_plan(Features, Plan).

ilp_follow(form(Plan), Lemma, Form) :- ilp_form(Plan, Lemma, Form).
ilp_follow(lemma(Plan, Class), Form, Lemma) :- ilp_lemma(Plan, Class, Form, Lemma).
ilp_follow(list(List), Letters, Answer) :- ilp_apply(List, Letters, Answer).

%!  ilp_guess_route(+Tag, +Direction, -Route) and ilp_guess(+Guess, +Letters, -Answer)
%   How a tag that training lacked is answered, in a form that `teach` can write down.
ilp_guess_route(Tag, Direction, guess(grammar(Direction, Features, Class))) :-
    once(( ilp_concept(Concept, _, _, _), ilp_list(Direction, Concept, _) )),
    ilp_may_guess(Tag),
    ilp_features(Tag, Features),
    ilp_plain_features(Features, Plain),
    ilp_knows_a_feature(Tag),
    ilp_class_with(Plain, Class).

ilp_guess(grammar(Direction, Features, Class), Letters, Answer) :-
    ilp_grammar_route(Direction, Features, Class, Route),
    ilp_follow(Route, Letters, Answer).

ilp_knows_a_feature(Tag) :- ilp_msd(Tag, _, [_|_]), !.
ilp_knows_a_feature(Tag) :-
    ilp_vocabulary(bundle, Known), ilp_name_in(bundle, Tag, Name), memberchk(Name, Known), !.

% A word class is named by its features, and the one that shares most of them fits best.
ilp_class_with(Features, Class) :-
    aggregate_all(max(Count, Name),
                  ( ilp_lemmas(Name, _), atomic_list_concat(Its, ' ', Name),
                    intersection(Its, Features, Shared), length(Shared, Count) ),
                  max(_, Class)).

% The entry points are exported too. What was made of the rules is made anew on loading.
:- forall(( ilp_concept(Concept, _, _, _), member(Direction, [syn, ana]),
            ilp_list(Direction, Concept, List) ),
          export(List/2)).
:- forall(member(Name/Arity,
                 [ ilp_known_plan/3, ilp_known_concept/2, ilp_derive/5, ilp_irregular/4,
                   ilp_irregular_under/4, ilp_rule_under/3, ilp_plan_rules/2,
                   ilp_last_number/1, ilp_way_back/2, ilp_listed_form/4, ilp_strip/6,
                   ilp_undo/5, ilp_allows/5, ilp_asks_the_user/0,
                   ilp_ending_root/2, ilp_ending_node/4, ilp_letter_odds/3 ]),
          ( functor(Head, Name, Arity), retractall(Head) )).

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
    ;   ilp_other_tags(Form, Usual, Others),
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
    ( Source == known, ilp_uses_lexicon -> Odds = 1 ; ilp_lemma_odds(Lemma, Class, [], 0, Odds) ).

% A form that was taught for analysis alone is a variant, though synthesis gives another.
ilp_may_inflect_to(Lemma, Tag, Form) :-
    ilp_route(Tag, syn, Route),
    (   Route == none
    ;   ilp_follow(Route, Lemma, Back), Back == Form
    ;   ilp_word(Form, Word), ilp_is_exception(ana, Word, Tag)
    ;   current_predicate(ilp_taught/4), ilp_taught(ana, Its, Form, Lemma),
        ilp_concept_of(Its, Concept), ilp_concept_of(Tag, Concept)
    ), !.


%%% Counts and weights for choosing a lemma in context. Only `lemmatize` reads them

% ilpmorph chooser, format 1
%| eJyEvNuyo0iTJfwudcvXI04CYsz+CwQSOoAITkLQ1heAAAFCiFNwaJt3n0Da2VOVyu4/rWrnkhYe
%| BB4e7suBnf/5F6qiIOwfQTP99b///d///S95a//1r7+W//7jX//+11l3zp+PUtDG/58SP99fizL8
%| 20GifPnbJ+icpb8PITrXv326bM3N56MdP/GIMGi7j5mpw7+fSg7w9wvxCPBXzxj/+F/4/2L5dFs+
%| vZr/hQ2T4NHG//Gvv2KU3eJnFH8u4n99jmY/9L84chloEzd92WPmDf76F//DUgspYyc8F/INvsii
%| aj4kBl9kUz0+JAa/k1UXf4ZdwO9k/ww+wy7gN1LJ0uw97Bt8kU31/JAY/E72RfAhF/AbeQpe2Zt8
%| gy+y+UU232QVfi7lDb7IW/D4kBj8TvZd8Hb8G/xGasEzflu+wRf5+qzKG3yRbVZ+SAx+J7PnZ0Jv
%| 8DvZN5/1fIPfyHNQflblDb7I58e3b/A7Gf9EKvOvrul/hd05Kz/TfIPfTar052QL+I2Ey8ZcyDf4
%| Im+fEHiD38nq9WO5gN/JPv245g2+yPITAm/wG2li6k2+wRf5sxxv8DvZ/7Lsvy2tOM3eTniDL/L1
%| 2Qdv8DvZp58t/Qa/kXZ869/DvsHv5K9Lsf9wKXbWfCb0Bt/kL8vm27L6CZ43+J3su49v3+A3MgzC
%| oFmS2xtUf/2L+o2NHz9s/FjmxP2TvuEwf9MY/M2Y/mH7X2z//DbOfp15Af8/9NfEsvBn7AX8yfhv
%| 9Lfxrf9c1QL+YFxiL75pDP5Ad9mPNQZfY1dp/DFewDeLE/mHxeB76KqNP9NewLdx9+PtBXyxffgz
%| 9AK+h+7xdx8ag9+Nb0sNeZe4BXwZvwvf8oP++Zb9+fr1WaI3+IPV62fQBXzTWfGZ0Rt8zQhnrR+2
%| zP4wdvb6LMIbfBlXYfD21Bv8ge1/sd/BccNr/xl5Ad8n/gf9bfz6rP4bfLH9z+q/wTdb/kx6Ad/s
%| 8+e8C/gD2/+MjME32wafWS3gdzYNftzxBt/s7Rd7+xObfvLDG3yzP+H8Bl8sXtYPu4AvR6eLxPih
%| qz/S/S/6DwkgzdrPHn6Dr1NjtfAxXsA3W3xi6w2+2Vf2GXkB32z7WeI3+J5W/+uiFvC78VtkLj/W
%| P9+uyc/X5edS3+BrzCLoqh+6+4Oj/kl/nTJOP3v0Db6N42f8Qz//kP+LuPtc7Rt809mrf7vqDf5A
%| t58t/gZfM8u64IftvvN/UZXxh13AF9uHP+wCvtnbJyzf4Gta7+tdfpA/34L3KpTYQW+rN/h9zDIu
%| PtvzDf7AfubzBl9nLOPnL+M/7O0Sl7C3F9/gm01/bBfwzT4/C/QG3+xPJXuD72nh6/0YL+DLGDvh
%| 8cNW3yfGIrH8Yf8waTypn5GbP43c/kxrAV/sr7Ut/7S2+MvPvn+Db7b4WcMFfF9w38Q/dPOdr554
%| 3ctPU5h+D/1cmrsP23xf8DPuPgnnDb5O/PwlV55/VDNP3Ir90Ol34V++bH6xXw55/hIzzz+KmSdO
%| jz9Dt99R/axen+B6g29jrPKbH7r/Dutn1f6i2z/RuJx8ZraA30/9wvvoPbE3+GbLT0V7g2/2R+u8
%| wTfbxj9s+4fN+MrCT35/gy/j7Mcjb/Bt3Cy3AN4//0sqvbPHq/9RJG/wbdffPiH/Bl8n7X805Rt8
%| s0X/wxbfkYcT7y/b8k+2r+pnWq8/bIhX3/2a1h+kbhMUnwV8gy/jBl/n80M/v6MWf/nL+A+r3wQ/
%| 83qDb7brf2y77yvGW/cTdm/wPS285h/jBXwZZ7cfdgF/YKtf7J+uOCs++eMNfm+Hml+J6w2+jX/p
%| 9zf4OnPf/sxrAb+zbfAjK97gi41vn+3wBt/sj9p5g69p/ZP+Nn7+Yp//NH5fcpuln0brDb7Hrp4f
%| f73B19i/UvkbfBsvrfeHTr+DoO27n6EX8Dvb4Yb/Pa83+GbLz8hv8M2+PiO/wR/Yzyq+wdeku+wn
%| DbzBH+iflXqDP9DNL/oPea2rfuLrDf7A9r/Y7w6hq26/bG9/iM2u+mnV3uDb+PlZ5Tf4Zn8qzBt8
%| sf1PMn6Df7CY/tNNgn+jPhr5pxf/nabed2D/QFYf08efTavfLX+7u/D7WX+jqZ+k/wf6D+f9/dbE
%| /xv5u/n8t/+Z/vvIX63pv/2P7N/J7x7iH+f9pv979vfz/qH/+C8/f+eef5z2m/7v2d9P+4e89Tkt
%| jqu/Hlnbxbflnv1//Os//89/vGXZUDVFi7/6T6zCg+df//s//2rvwWu5sU9RPD4keVRBx9D481+r
%| XhtgT/dQnjxtFIj63DQwyANuprVMMAAfsAIU3386XTqL7+Pz6WbI9NfxeIaLyWHL+vAqCk97gn5a
%| rbravemzyDY2m95Jh+gOqgK9SR1lmn75JD+Ldwk+l+Mpvy3W4rllQ6jxOzzc3eb+OCtDcPqPCXm5
%| w2r1nlXmWJr85+NhtlLwcNA/lXebBu1h+zFJBf9l//nC7e5EQj2w4xklOqyIzynS+y9H4eFmAz3/
%| buILKf/x1WZdWcePr3p9bf+c4vfjj6uNCFV9uMhoxMPpqy2xFqMJdqp4/G8upGFrDkb+PrXJx0Rv
%| VzE5jLCO28r+23IYooiHE0XpbaJTOxGGEhBnRklSdnU+tCMsUoWf/2ny6/iHXEJo+KGZkzkhCu/j
%| F9/9zeR9jaf/N6vfTfpNav0c/+b/dvwm8rdgaUr/y4S+EbFB/PUf/wfHdxQ84v8xXHlyeBlSQ+8c
%| hXzOG9HcUwdjawJrKyrW7iGekHcx3hcjX520Xb2P3/PwWUhfx+NZvE2E02DIr2rliEWxfYmr+JEY
%| 5Im3SHkfe2dxH7t3Q1KkqpABdwHy3uMo47jOo61ck3dj5YfUw2goDw932X6fZTnF6ugmHxPJjLbV
%| Z1Yba2P/N8eHirJsd2MbGKkjPore+ZjIhMj/NyaIgXdje4xTZ3dTnJv4OcX6uSs+jlqSdPDQ/m6i
%| nVj346tNToq/fBU3v3z7+/HPAz4+GqBRqDkejinu4r7SXoYYWBfnz7O6kEps7DPh7myk14TjoNzi
%| WaWwJv92vPgTrh8TxXxShtKs1454p8SNKNMknhVsH84/TX4dz+4Zy9DzARWiKaa79/GL7/5m8v7z
%| t1n9bnLdR8zn+A//t+PpE/NYZvc3k7zHs3qH6xDjfNB9Eu1/RSwP/gW4fwatKE/JuYnlzczslB0J
%| WvV8R8nWMFWm3AwG4a1XCAUPR7O51pc9wl2LI3rQmaRSdswIoKAJhExW4UN6eUqMRA3QR+EB4zlT
%| +MmaZo04XhkGyuYOquSxUxwA687ThYPeNtMgngXBoJ0jzHavu03xPR2DdbW7IzPJ3juR3vegB/Mm
%| CNHlsd6r1LkrA4G8shpEl9nJqcnVWDA3BwU1+43Kk8RzHsDjwmVQ1O6tPO69jBWCm2EtWWy46lAm
%| W5M9CdKYWshNL1JINUk1AbidauTLj9omR1slBYu8XlCQk/eG4rOBANPVuMK2QxZPDwYM+KXSwkKE
%| Vn4OZ1q8pBrI+YsHT6J9sgf5aQlA8nMRHjcuaKj2sZbA+jGQMB4FNkf38XkQjKdgILNnXiGNa+5f
%| EXb3wF4JZDPHWR0zvikF1zt4MN5YJU9exjkWPNKBCKY0w9NUq3rAYIwIVY3bq0xVJCdhG56OKFSX
%| iy1mMrnMBVDLIUbJ3F8barzfaWK4RldorO+Kyjydu0JYTB/Ak9nWMm3UvsRdZiuB2u1wyJk0uZW8
%| l4TFsrK2ddPmaS03tbB6BrpO+K7K02gye8A86QKF84vlx/hhE8S6U3JkPktNnuMLJ4CbQFYQ7U5u
%| PiI3TwU8nLzWHZgU1JlnDoVfAgO7D+78ueEpXfMsgNoHA+PmSjXMLSEKwfepDkZxcbNnsa5JoW9r
%| HtqK1eTvuBv0lvfjkoG+rW5VKtGjWLA79QpVYq3zjMcea6FUNhO6PawNv6Y1cFr7fVKi6/l0mEeI
%| zwdceH4gc16GuzW0vNM8cLlld51G9D0nHwLdC9hrHgwf+lGdvWsY4Kp6taFI89uG2RTOVqAq0obP
%| Y77hudL3TuB5ALelPiViP4SjCw8iOBuBgLzIsmbmfBpPYGqZRmecQODrgnzq4IakAzKpjJ9Jt5lo
%| 4fV6qUhds1JIj0whLvVpeLoP5PRVGVKj4FegvK32PVU+4pzs70oMImIjwGBcefZTE/uCE/aJCLXD
%| pm9I17A5QvEDFwXXbW3TWzycZ7Jgo6AnUqvqIXdkLDnAfZ13EN79Q7P2eboC655z4cXD0c8/E14T
%| mOuwQ6F4VNU5eooE4ORrihx3effDa8hIPHICkXMb5O3p2zzeKS0FN9Ot0dm9Vw05p5oFLqvShBE4
%| P/NBDiVXIHlfx7tHTmUG2qQBro9eXnxnr6aQp8ZkrADIfLwB+6Mccrx2MgSb6hGMfUlUGfLucIDN
%| sxdKVneXJ6/k3QPJtNfR5bqKQ4Zf3ctFF9lnmUbS88ni/MWgXhAveE+/npKYs5raVfxGVGbk7S6v
%| hsraWRHSrJ6QZanbkJv1dgtq9WSiW+I6Nk3h4WK65zhpe4Iprx5D1qsljYgCZwPv9+fdHi+PFV6e
%| nj3jTFJm8iTx54wnj/sZ+k91Z5PW2tIE3hDX8IXT8b/+8hsq5ucKmPQewhOZZQ1lVPeJZ08OzmdQ
%| NPlJ2FM64eSBBcNSt3lacwyF8Fmn1Ulnk8zdI5k5wLObcPFdlR1lnBJtgyaMLcOhgNzRNrnGfgNS
%| G8vYNztOnv3kjuPM9iUUVNeap30zqEAii1e4RzavUsFKYZe4G4Gwh6ZmuyHJ08cekMC+ISt6rEJ6
%| 2Aw0SHKlRPF9VOzJDwcPnA+AhZeCuuDluBc0YLkVC89JqNkUwsPtHwRPjDbX99TQ5JTXxbQwskoI
%| vSR3VSYXbEs4dHqNYj9MwtFeJRPPdXCCdi3hDeehQSTc+0pAgb28kLRWB9QKiqDVuoOiAD15iiyq
%| lod7I4Y3idyF5aA7JxC8zAjeKqmeqbPGE0JTGQd0qbCcm7GzSeCSTrr47moUp5A6G8cS+LuqQEEX
%| DyozZXLMEetGQPD10Gy6eiQuOETTBUJ6jVNgWfCV0LtzDa399dAw17ORLr5TcDJAjnfVcG2gqhQ0
%| xU6Dkcs/c3qz72ph/7RItFP2lYxqchoIbtg7yNGzo8p1bZCB8CTsUDBdpnlaHhI7aCsMK3uE3u04
%| 2iO/ogOwAo8UbXy4C+md9yqBKN93yJrHIqREzZPA5bpZI3/1SEOm2zMSkJ4Z7Pmgw8O5/Gw8xgA4
%| ZvaEYaK5IUXpQikMvDXBkAwVftBWDO5V9pyBbGDL8yQHZQU2RYU35GtzbehquEvg4O+371qB3cav
%| q/xWgn3haPBOj7yM+l2m8cLV4dGVmIuwv+bbCJS+5MJrkb5Uxs1DEfCEyCAr2GcNGRRattTZPUu2
%| /cgSVE7DVvCAchefqGL2vsr0vKULWX7qUEI+9JBGQ5SCfmUipHf1TWU2kuAKU5DLyA3XJE9JyyZL
%| T4A6cmJPCt1RpqL4woLRmF/IZqnMHrNpVYP8fGJR5DYre9oenzWg5pfcM9uDm7PGymEBjOkYeYfX
%| u1aQARgt4nWsLXioBruZ7qZi8e59zyA/2HTNdHTYLVBXNITXVYg3WKadA9BcPALtruU5XNf7VBNe
%| qbG8SQeP8jZX6ZV5mwBzpWasUXKe73AqIAEM0Ijsbn1rGPkIWGG/7x8Q92qHkNvQBxewIjxAD+1G
%| dcyzjbTkO7IodRgwQWyPfomL4E498CiOu5ynPeBYPDuUFlJvMZ6FLWBZ9ODAhNxjoKt9t5q2gHj4
%| W4j1kSUzER5u2xSgIzMAPfLY82QKXYLozE7EddTZqExsJRy4PeMdFkiHEaeJNKqFYboAdOnYkB9X
%| h1khWq0+oLBYZoc1Rrff6SAXBBKWyuiE5O4hO+CVJr7OXjlG7gG0BtDbGYNUxs5smj/jcsMztY9c
%| cqrl6bG6EaC+te4Sd65338/Tc0mhd+k4Id8mUptRITUBT7duyCuNFz9en1wNDPncwJ1gBPZglUEh
%| PGfJhxdSqxsqGJxi2bP9XlORWTsezwz2QxEO50GH9wgN+MLmqQfbG8tDw8EyhYZjXK5DH7FIU/DF
%| 0cdoRQjt3XGgSUsUThtLj/OKhRPsSGhY+aZZC7MvgponTehl4RAyWz0SuZ1I7pBG3k74YtdnC1yz
%| MMOdvoxTaKzNIoF3lAUj0cTD7WymuOGGd99tIQoSrVWnGzqLQpUeTvBylKiQzJ4NbnFvoNWrrZbw
%| nIbYE3icGYiVFKs3dJpaLsFmzWmJO/NSzSrdxU4PuKg/oOvI7lUmLOYSRJ2zxUVwuM4MFgcKIJ+U
%| CoNSdPj1tTqy4PrUTqjPb2a4rm7OYfHdnalS5IpZ2cw3vit5kNc9uirXLqevUlCD/VS3/UvvfZna
%| RXsBsDOVIi0IZpvWz6EDni9GgDF1iuahXFZWEkEwtySsUluX+W61VoDf33fQVRIpH3z1bgnPu6TB
%| I2O09kjc1Egw1xPeD5yayYPMghbEj0eCYLUESipT6rh3wEPQdrA8tklOTtsDC+zBO+K4akeefm7W
%| A7fWXiXyuGfT0ObdNICyWXNQM8mdzCDDzwDD6/7iu1CuzjzW2q0AlDI+w+MLSDZ5aA0JqMHDQjt2
%| l8jU7ViJgPKSE7KM3c2m23XSC2aGfCgyyrHBEufRLr7zEv+FDLxF56ETWBePWjzQbU/tQuqWTQQA
%| BSmgV+Rz8oR3TQqswDNQ0p56lebiR4w/HxsYpZc4pxepLQ0cGG0rgv6cVyopPpteuErFA14eW8bu
%| iUPECQXpmeguqmHOZNtNBURnxhJTSud5OMiDIWBZmOvMicXDEfZYpkcFmKXr9x2TX1TcdOJc6jxC
%| FXrjRcwnl68IYPZXFZpD3qmMr9cleM1ciyIz5ptBgcUBuK361ijBXpPs1mqx9vXPXoBiesbRT8PK
%| AVP1AiiST5HNsPRd4d39S8RNQknO5CwYFngqcgUdwR9DxqpxBcTDqeEzQlc5clRqvbE0YFKmDp3A
%| r+d5478cAQdKgTxa7UMyXp0K4fasBZhw/cSPrB8qACqNi/zXDeKebemtuwHY7q1Cx+2jCMn6ZtVg
%| O5N7ZOj2Qx6epZwBK/ZZFD9cpxm0He5/odcdoI3Wik1WHCSEm9h0yPMdPNyVpy/rNU7cV4JDF1PP
%| 7TESLRfgypmha39+yvSrZQxhv+ZW2JdeytPxfs2CwdkQ0L29nHB9SzWXv52ad60I49C1GUivAoGR
%| AwltKrZrmHZSPOGkqRyyEj4Psdz2B/A0aLZ/UseJnxxCn3i68VYQyVIh0zP/yN5xt7FfeFu3Y9M7
%| bIG76nFboOtQ4lmMJi2C/dBdsfzeuQ0tKkwL1IOS4VaFHRtSi8wUKENxROWBcBrqvqQAYRJAJgko
%| BJsnXg4dZ2X/GORQFVZ3lXJ3dwOsnrYDvcel5WlTrgrelJ0TvK/6U07GiauB8IlYuG+WJuqhUu1N
%| x6rysutgHPRMOIf2ceDugpii1zYyZ6rYrifsdv4ElWB82ZRLCBXgs0sOz+balNegTbdEbDDqklGu
%| a/8QkoggWeJ5z4/I1vOLPQKFqwDERRq7X7NDRi8OFUht8YyaS9A1ZCI+CFC4TAmPzZaX2wQp73xX
%| niIFPtvpLjM2X3uCGaY8NLN7EA5R0RrAM/MQJdmYYmF7ryZwiuARSrejLdOb3Iu5Uw85rA76ae6W
%| PRutC8B6UQJfNRabE112sTCYBEIXRTqpZG33g5Cjww2VD3jnyeFKs6DuqQCZNzHM6bDjNCCpZYRM
%| d7mXaKrM7RDi/GRSBjLcmsmZR2Rmwk6GKUq2l/0SRG0B1Fe0hs60us/kJsg4flXiDivuZKxxlIDl
%| hGxdvfMdNJJDwzOwjQSLwZLRq1Fn02OFheytmRQY6JMRsiQ5FkQvHNbokV+LmZn6kAXNIBxhft+g
%| Jt+kO3rxHRGRZ+hslMYeLndFANuGRvDqISFvY6vQCGHT3qBxICue6RJTIExJvkOogHxmAvMiADos
%| Jjzctm2mpc5uGZy/AO5uHNba5Axu+2mg3x435OfUc6brVCsE9RKckefZFE/CYcZDqiWFWxm9yZle
%| ZQ5gtyUjiCvBcrEy+ci3MTCmykSPfWXLpHcYK6ISlTMyYtzZUX4cucDdwLaPrnTS0LKPNOEgnUkY
%| hOPRHtLUc0Ct8Ut7DC2hLWwKHDQDzNwT4Z6MPKvMVZwz0DxnHcVnWZ/HlQUqoQ5YCjb3KAhJJkKc
%| sNOiGZqgPIYj7vnf2lgMegtez+21oYrylQITSh48wUOpMtXAD8CJExaKWIaFJL2ye4GPOQ8l064I
%| 6XS2OCBw2g0+qHmwqaXO1qIhHGjTgUqonHhyFW9I4XbAytOd1AL7xi4qEG6vFrrlPhNSpDlUQLv2
%| DlKCcyFP6fU88Jl1zWB4X8IYqly+i0WgMfwduUjQZOYwVS1YxfuoZ8uu4ylqwyv8KdpjsbaBZM6c
%| 160nvKzUQ/XaImSyb/EGjL3n+x6UsipFmeeZqAcjya/QTbyNPKNmK4nP2FlAW1/S8vlRpb2ghKIN
%| N8Wg5PTDEE9gu3rxaA+UQKUudnla4q5dqxmyvL3bUId0cMH+oUJ4ngIZbzD+2YOdy13hbe8m8tAy
%| 9wh4RytCzk5aN0N+8T0Q7F4reFulr5xZbjof1UwAxSVHsdCSMnN3Ti64zMoGxrh6hoi6JyW4cjqt
%| k0PmypTsXiSwtvgMBbPOh4MTUxzA0iZCN2u5YZ/LTOpSFaCS0w45J24jj0WtVzwdpTUKLrDLp1LV
%| WXDRib4XhEhQJ+18qcAD+S1yJnSx580VJ6vn1amXpdgbrC73a2mQABXtbWSGO6w6OcmuBWlOTZio
%| u13OJ25TChUXSdA3jGp5JtLXAtGLd+hIRau217J+a5S1AHjkMYGrDjVdF4DuJxXtqP6g0q8X2wqu
%| 25bQ4vN8nu93WwQNLgHQu1xqmax0XgFEvl0jM7p2NsMsj6UjR/CkyIWXMmDsaW+WDui2yogSZx2H
%| 1EpNJBBTqx1M8F88QweSJej+StGLeDfblHSfJEItJ9QzzrJnSZk8MFIF1kmMe65wLarM+ihFxMZ1
%| UvQQD709wXrnCs3zYKOIRUI43bU2E7awNKB48WWVJno/Bo35yN7amK7dhinQYwAbh7Tggw+qhroy
%| F9wIdLmCIE2YNpvsDgSgmGfcTzmPU6ZfyBUoNaJFVn192MwxPRqL7xw3cKGI9ZbM+N7YE8hXZXQu
%| T5uGP3BmIQTRdtejc3rH/avsCkIsyFE/VztZ5Y6ToQCFbS30uiijPC6/UhU8SAAy9477gtuDn+uL
%| UwJgN2sY31yfp2rhcSCyLsd7lmIbfjA3G5EwPJVFx/N6yw/6ep0Kymtk0T4b3vqOridAAJq9F1AU
%| kZSTzyiKhetJmVDUDJNKhVv6JKj53YARUx757tUPEcAi9wi9/VbPqfJ1KYQprJf7d2h/9Z8hhbqE
%| 5ddjrkB9Qz4bBm5rF8yiyEJ3xAWG5EoU8JfVU0Z+FrQzBYLQBaf8TutcsDH5MWr197O51ZlVUfwk
%| GpuxDngDHfnXEd211TZk+tvDA6u5ldBR7p48mdFYnPGlJqJ01BKZySdQ8SRnjSimVCzmVkud5UuQ
%| rPGGap/3phnERG2BS9cq3G54kV+zt9YSTt0gwxepGjm/PxwMEFmuhmtLReLl8TY4R8U7CSXreenJ
%| 5LG3kSV4IMYqcj5JIWvv9wqgOT/AWVqdQpJMxYJo9YOKnkDjcvq1GmlBlxkR6VGVq2Ppz5lAJ/JS
%| tpFxb0WVrmVVA17ssSip9LVKs2zkCYadHZARkCxP3r1rLfQCOcGdbeUqvfermuv2vKxz1CjyU9k8
%| Tks29igXa93dyGE5HRws4gGsHQr31D7kLakpgcIUKwjTI5Y9jrSegAwd3KzaRwE3o9DEDdjO3cFL
%| lW5n6rHc0qprsLs3Jtpij+Ujyv0CrLWrjRTgluHYBVIMkmmecTsc7fjJD3cFrhXChCr1pOC2rjMC
%| kDzPFgrAckvr3jCP5qAAqToitL8TuPob8xa3yMblqDfbE6nS3mMdAFOoHHQBRZlT5/tdAERVxTB+
%| 3NtmVHZ3GteK5NPPahStkjeaI0HaFzzqdUpqhvZeGaBAqYIO+PLV9RVtBuLEeWfoKQ3RTFUTE8LQ
%| 4SZht79WMkmhMlrizvUZArdtL39ee95LAsLI0XD5HQ91Tl64YQqkJesSj0klzbpygdY+G7Sd08M8
%| MI94CxyruqDXLNMNtdz48IJYsCncEF1uOvYP42xx84l1G7JMs7SnuR4n4O8mDV04tAtJWyBSMFk4
%| LuPNFdjj3mdd3HB5GurIpVaIKmekQ0zwes0ix4K4RXFsrEnErOJhXLjczAhSVIFjYyw3kC5UOL4K
%| UALJYV2IleYmXFuS5gLnsH2X7fjBiDm/YmNLYCouRWYrX1Ru5x8P4OmtSv2R39YNdYG3A6AK7oS7
%| nYMbMkZj0uDRzIO+6l5xThW3Nbn4LjipKtz3kWpTZK2ywGyw+vWn6YmXJ+t0IBO8Bq1MO8vkfmPW
%| 6/xlm9APToeGPA4bEZi31kDm47Yo/uU2dO2BTStIaHv36pzZ3/oWPPLqhUP78MhnMnvo4IQrbU9y
%| cjJP+2RN43LTc9Bluvs8bCiVBv0wMfDoL8ndtcmibQhwGacGmptiw9PJanUSQvsMkRNnIs/hXVsB
%| tVgVyBmgGI7XIhSwWKNF6MwXLL/ZR3sC+zu5pE/oWQzOV1jAVPzlkRO4zTu/bPo+PgzAkWIIQ+Gs
%| qpM1axbe/w8RXTkeL4mapC3RvCoS5dNRndl6Jk/vO2Q3QcGJ266byS1ZQdDxydEFi/WGAv0UA3Gn
%| 4TavY2We3eICDfQd06FoVs84Ag64HBHgROO6e6t5ernRq6glMKTiDJUdKdu9f0p1QrKtLdrefDHk
%| zpc7AWI25mBoRp09VmbugnugJdBnuLyhwkuggz1xaZGqLVL7gotctBcEDkUP5K11WeVvoeUQO+Se
%| +qrTJJxCm10K9q6dIR2nTnU0t50CFrmMh0zbkL7ex1K4JNtlZdFrDBSVfj6qSMhpR0QomfOZou/I
%| AVjOElDbHLcypRRlCWTVE9C5OOAtZboDB8KX20HzdcedpZOA/h3GU+PDKBexcE37OSa8nqKhG543
%| PG6+qxOQMI9CQRrCUZrRBDKbnVCC+gtPkeBVgeqKFcW1Sohm4PBwG5Mgbt6pRUZiXGemz4sUiGe3
%| gTd4OKjzbY1nUaizBoP1GalM8zI44Wo5JerDWrHJV7OPAXHSdXSNluSezePDBRbYrAIRqXxYyiTv
%| 9wTYaAcFnfKVF8634XkA27uQokbWsUdMRBJgZeAKJh07HHfl2csEea13775iPdbN7J8brI1nHBRH
%| r0L2vD+POAhuwxnZ1C6b6UJzWPCg0gpd2SPew8wwa6DL9jO0auaOhe9mpS2+25SAgte9o+TsUzqm
%| gjNsFHhtiqdMebpIAP9FCqhcvXa476g3EZCjows9Z78Op3WDd1O6bjWUK9umIZfCyJs1SDOFRX4l
%| GeqQrSpleQ8gQWZsHOb1IKQ6cMcCN+pauOK7DZtwAB0THVpT9ZoZ0ScV3tuJJ3i+Hj733DdIGPjH
%| kEQ4RnDn19k+Fgi7oxJAI3p2/BQ6gwNoqDrQhi7OCqU80EJfDytkq8VrHtjLuQCv17ufRaWsP7D7
%| T50rJJdyj/tZSDaDrs0ukTtoBZ3rXPLMSRU1oD2mC1JoDzUjz784wRRfTxRPNpYX2b30Ft9lj5sH
%| jfxO2bO51wqugs8eGidjUMltShT8K+sTfSjMB14OvtWx6pxrXeDIjMddOVb8ZDIiuK+7jU0vyd0w
%| OabykAe1nBx4KimNLXj0whnqUZY2jNeeJnDYSzXav9q8ofPDhcC+pHvo15eMp1h/j8vVhe5x47+0
%| eDebWoOjBvJ72UHcvqB56oKTAo7cwUR73evVCdfNLdB2kwwDtF/jIMpMj2Bugw2dRFdnandpUmDk
%| 4vs+Sq5ueyx71mEPTq1rQ0uKJ35+OulA9A/9ieNq8+TndTkQBNurCnIMIsOyR4SKwHFBhfyyzpq5
%| bXGziodLvH0BHUagmj6rLU9YuesUJgGsQhpdDxw4XNwDPCsrrLRqvz7wzgPLb1d6ijN5KZuT8ApC
%| CYVB9OKpRd/dB51ndxAnakbC7bBvKy3gjQqh+4PFvtuilgPEAe71RpmFvGemuwS0KXORSwt4tzhW
%| yIExLXwk7ZdnjDe+S+J2y0vNJUFJ4r5yshkPjuBT4gt2hBfI09W51YDNySPyoyhrqBkdRXATWAP5
%| /H2wyU2UeaBXg/fbMnbHa3azs3G/6irL05Spw0KW04ctcXLWDHKDLQ7V8xl4wFslIkpcfcUP7FU+
%| ELnbz0gLnppN9pfqff9uN3MNcv2xtOkYTR44kckW3jZ+zjPlrsTa2Lt36OjOu5zm41UB6ozQ9ekS
%| djnJbwaFGHpxBQ8jVOT1otyjqQcmfeMhjvp7yBTrbQ82p4lC9jjvGlKGBw+k8sqDG3Vah8xu1big
%| OjxtXNoF3KMNTq2AncUMaJcvPZnc4KKGxcaxyFskGWSqUhpnxOBxlByYTKc71r7ifgvuenpFcTJh
%| hX5KvIKXzlKBXEb2G2Yj4ODZz97bd4/n/RiSG/1agWdudNCbOtXmDrdyAt5Bq1B0EE82RaQkISBD
%| q2EZdrU9b6UwAHQYVchz9V6eo/vho1FCssb9qLdtuDSpJbCdJ1W/ySTeg+c1Dl3vJPQQPqdtyLq2
%| VgnH8xSh3Zbs+Z7woChcHk0LRbdRQmZ5xtgNKXE8pjdY1LM4M9NMtELaWbjt40ZGrZpAcME55XCG
%| Fi2sWfZ7mILqSImw3uPVZbw8bMEqjX2dFpZ3eWS85/iQ5qPufEFeS2oyV7VeDXrqZCBpvbvPtHpr
%| WXBX4gJ5lf7k+3S+kKBorA7ZWBrZHCwFCVhyPr9rBZOrMgOrlwFqn1ihUxg2IQl2xUGI4OaoI+pA
%| 8nSEUA86FtZInV9izjk9a7GP8+6ExABMOQ2albvku2GLk7W0u1Lz3ElIF/ZeaaFLsZdnnom9AdzG
%| tdfToyLzfCcRGeiPE4kOl43I804wiMSDik7wZka1zSx3eUyjJw4lM6EDTeTzHHVqLJCnQ4uCZL8N
%| uSofRZBvpDX07Nu+oU7seSuY5fYMm+dji0u4JJ4AJWYKus7LfeNTQ+9mUIApxHXUlouJHy9H1gAJ
%| E2q9gMXFzDyddhLay6TA8EK6Mvkwzga3vgUnFGY8zjxOgtUA3BFLvtPHS/TCwlUZT8RLhQncS03e
%| MK9p8ACV4FiDcsPnTLm6u8S+1WZc0U7JTNsbTRegxePdkJy3KhV7AbHEXYrmNdp2HpLJZ/e0QNlo
%| Dro6iaJyTChyQA2cF6z4Vml4ihsqYuOmKvQOBKVSybkcQKhva+ja6WUel+HgowWh1TA6KVE6vpBO
%| 44SahQXcjGmd0/CcTgLqJB+ZI+Pm1LTBek7Ymld4Sc+pPJ1PzgGMV5yJemHZZLU6+ITBEQZ/cOCr
%| vb2aeT2qPbi9whhuqAgnK2+TVIChuDO8qY4oD6xas7zu4Q1Wpk0VUrsXWfGHw3n5F2VQSpyhTe56
%| QRHqSzDAq8BHIS3dTBZMM2fB2JlFm0lep0CgfXcP43txkbmyvhPE4NU+dsxakrmO8w/rZSlyU0LO
%| VMOm9aNKEjYtlfQg2XYqBXi5EK5mnMDriLUiWcObtV5PUoP8wkY2uSbYUpCPU47kqc3UwViSO0OA
%| /XOK9eF+MULmxD4zoXHzAl5KqOekfhxKYUtFED12zxR34cNAE6omEyg57I7qZPJuD+aYEpFJLReL
%| 9dlj1jzAXsZWfxxW25zlO6EQcj+TYRiN+5BWnkZGkChZQdG+F+pArsAExH0sQfPh2TljprwgsEq6
%| er9DVnK+SgIYlSA6BD60nKPJ09NzxwHW9nvkhpws03nYs4BTVwmMyyLiab7FPZrf7Q8ofN7DEAfM
%| 2C59RUnFPApsAciDdzZaom5jG+lZsuUpjw814XGUK2Q9lJofBbvWATNIIkwqdaXOpt+yQsSyMvIe
%| up5T79JDVEJ1Gzd6vXPPPPPa8wQIuIehZwVcq1RYXC3B9wcNus0+y0mNNlwwSMUAjVDMGpK6YV+G
%| qHGgxi17djPT/UknhOPzhfuEXb1uWjc4EYCDeYV7roRqnhGsK/Do3B0677hzyKChxMcT0hVdn5PN
%| 80dIROBwtpd3eVAs7mqZWZ5RgDBPdARzFiefHWUXQEtoH9nHl9zQ63QY+M32coWRuEjI/fN8Asdp
%| X6PLFbQh6an1e8+qrt/CC4kHZ4R6UgRpcwH6mHCxOl203YHfgPKCzD082oOzMR3CWhUHZIOzyzPm
%| bpTAptvzfR3i3bNOlpU1DKLLPQc9HgatMv7liWsBrrvoNhwylaoJyApPrKXgrrK1hu4KvgcO6boo
%| PqiKTK35JwuuftkjtdIXqT3Px/C8vHuYIHS19J6n1IcuCaNyMqBjZVt1WBnnFGyi0YWbmkxCOqsO
%| CnhidYYc8Vjb5FMMIkE3i+k9u8NuxA2REntg8tcl1iB+w5NEGNXgEGQchG2eN2ThdidBuN1GFAyr
%| DDcBk3giDrtiRDuFujeUJt/JJe6kXZ9CX3xNdmcfdwWxXm9lmO63ScisN90E+tYi+ufAqSHtC4In
%| WL2CFTtBH2XWWw+FsNuqGRS9FMrk8sKcikt1RroBNPGWsekHb6RE28UWdFhCz4fGHQgh3p/20PX7
%| td3H5nYApLnL0JYqsK+92GxB4cs17jPeuwJPNEgU/rBtgL5Wtle1l7VTDBj5lEBxfOXNVKmpCGzj
%| XsKbxF7V4aQUFhFdbAOpdsyFgzzNBxBlgvuus3q0aiZz4nAit1IVtYqpNnN8qSWB269oGCuubA9P
%| yDrAzZAMvXm+85StmBphXlMfFfEs8QxMimqps0HEmqgLb01OkkpzAslRv8EbMlubPKpmIfAnLYBu
%| zYwh82oPPWjU2w56XE/arXu69VicpTm6O/pG5t/3AuYCNIdTDmV/ZckDx6xpvlrXG104d7xMrg6c
%| KxydwxbFJpabE1z7JG+eSBOFx0homPkCHYElHgUK70sTVfBUzQk6IC6rHkW0vVXpJmVT4FztCW1n
%| sLf56aW2wOTiEAXxweEprTpgyUi+FHRp10eb8WDWEml7ad7PZ+X5MpPr1RH3s5UiYZPqEpJXq8R7
%| +HpR0NbVzjK13VUnnjrZIorWZDlPGn90wfEs7iGWyzAkX/75re/sMFsjExeihtztAxK0iCKgBQMG
%| q6oHUYEL6l2UPNiH2p3pqOafVp8gVbie1OFcHSShtMcNNDkFtylLYeyQBNgjeYdp3nchU/ViD7Y+
%| 6yCDMK4hyVWpAtIO92RyeGp5amJ3rbBenRRoWhEh0/BVb0FXMxmWlMut1GKm1zcOa8mQPffUeL/m
%| lC+2GSi64YSSWyM2VFOKErF15B3CGhU0pEOyBNC3ggxbdFnLNH3XCb6R0H7xnSlnc84Al6qFrD8d
%| UBTdcNu3OYgFl2b83D+kqxRSBmha0IQzBU/w5eNEvpIyIs6QirQrMu15Si1u8Z2/1kyUSZeoodxR
%| OhGlGb9wBXul4fzcYd/c5cbRRzcNZWRyBG7kL9EOZoydzpSvjjTIjqcUmsO+VOflkSV0eiHC2R2G
%| ozWpJC6ztCAES2hqRiozhONLwNunAiy5QGuG80RmQK6ADe0NDUNKtmZC6JAXI1d8v7soMzqwPSGm
%| CBNe1mBsyPyquwKWThw0adyDTWl9PgCkrRno48w0T0DxY1DsIvfMEMFZncGadYGYDM/3O2TK4RGS
%| 1snAKhJvFtjupNKe3NCOhBFkLbT1QcvHbdpPoJkuNXK212ymQnbQCPoUDHg7oopnBNF8v+EmCK8S
%| xlRhNdO+FA0g400HbZoMcrI0SJLLONyNnip4CKntWBACW+Om/HAslq78NVjEU92VMHrOfUgts7t4
%| GnDscI82GfdoBqM9cMLdUjc6m+7TmfTDygX37hrBwM5UnrYF/Nko3Hx5Ja0LKwE9dWAemVU/X5Z3
%| yKSZ8kTRAYHW3nWsDHFFEh+9CKx0vYGH4hnmZHomSnA6UQOMex/JlEceCOBBUMDrVRTntSMXCqD3
%| 7/egkJWpxcwwRMiCrV14qEruFC7lm7IGNVl18Ep5eIWlK1aZsaTiBMJebZysKLkEWzOvkF6mZUid
%| 7c37d9i4/mUh5fS8zQyU1yJYR02LXGfFNaS7EnXcr+JTxI+4VynCPdZgnRUiyk/2NDOkGVaAfhQ2
%| zCz+ptLLA4ZdeRCsvbGBd+epyfzLnrDcFgcDeWvmEU7H0YiJK6A28BbvcpvqKJSB1pY9dKXNHU8q
%| 9PoEDOU8wviwPFDF1XzVtpHQuYYC74P/UJmjT24BIdY3FGlj21DbO78F5n100XVD6iHpXj1RiA+X
%| ACbXoG8YX0x1sO2lZSnQxUBTSO9cgRTaB2ngk993IQPu514gvGhEZ/siy/ycAQuQSkIgBTBzSO+P
%| CSc0J79AW+D3Mt23R+X9bDtkddh0JYNFPS7eQBaIBp34FDeXyprf8tNWC9BNt4yGhRPcCn5jZf0w
%| M0U41FvHACDXC+hQl2PILW8axVQrCM8tQnVEEeEYemrEaYTbwj1Y2zJNJYLC3576ERfJMePpIX0U
%| wAh1H8bCnIbtzF8FYCnkGjnccv8u5enjKsbutysNockGKrVlAxxnweyg7aPDQ7Z7qRDOJU7k0UEC
%| OB/iRkbgxM2M4uvhztNBV+jgzHfLW6lY1DNCPurnVhHOWZkj20teTaW0LG6B48iD8a46N1Rbbnqw
%| ToQCWppUzZNu+Y7Q2rYIod6tbVoIsOxZdoWHdj1/eGYheZN7DdzY0w1dbDrnmVx8WOAwWRR00uok
%| 87S5coDCPyJo98ljpqfTLgXTqkEozudH8/79irXq4hZLGCA6DalNn7gxFg7d9tyPwWMXrleFSQoO
%| M11xC3yDMiOXtSEMqw2uFffDRuV29eUgBHbkw+z9u22uTblQG/jyQI3wJYYkPySNKBC51wcotu2h
%| mc9HXgJbPpKhKSRis+alIiDUG5Ej9y4/Q9p44jRA+fkSKMir5LVduU9/EnyNbNCjHcyZftC2KLys
%| S4VFf7qeR5MSD8QkWw70tG2aMxIOU6AdnBVsoqDnkR9x7/fv4hHyaH8TCpyoqWsBTgqzgVv0InIq
%| p/oKJyecPBISqvZMghxnjhNlIXXNGTZ/kGQRvFITwZhDhP1+S+sBOHAlzhP0r/ER+8ozWnAaUYn8
%| l+k33el0pkFp+VdY93rO0wlpaUDUUgfmQ3Dhez6sFOGeDx1y0PKofM/TrH0JgPIin8gQeMumonvA
%| AmujTRA3ua986HuxJnJGdGAJVzVW+JokEiZXkPCopbuZAfOaE8i9vjSgCHf/ot0PbVwK/PHsQJWV
%| KZVhXmrNcwMK0f5ghDwtXylNsARxp88gOdj0Wjlh9dD2Sj+EedMwgNtPi+8oYRgRekl6zobrUAT+
%| izZh7O02DbrNiQbO+eYIN2HeqbRkqCyowHRE3u7JNENnSgcg5TcKGt4J4vKDh2u2EpEdZ6zPoDLm
%| o5BsHKLLthyKFWorr73O4QiH3wawH88bnkkAKEHJixo6RHU+U0YtKgSX5gO83HafZz33l6yBRnv5
%| KM5O62bsHaEHtypnkH+ys5DOrbMAUuERov6myTLLTSInJCv1gQ7hfAtZ4hpa/Easl10BrzMcZ+qx
%| vgXCNkl6GBRtlXc6pHVuTkYfXaAdysx4W7uAd60TDKwI2GQjDixot4cNtKFY2nRk6u97UM++TOFW
%| DjWbVm6FB4qe7JBh5aeZVbfbFKgHa8aSsZ3nYS3lsXDiQr6fFB6FLZ3j5YsHr4cO3cOZWRrQI042
%| D7zeML+xo/yQ41Ln/QeP5TVrUg2Fk6oAwM3xYaHWgcpkpmgQs3FfI7cNE568UsBZyk6B/J301sYk
%| xemBIJjHBl7Odp4P7M7fCs6peqH8vNbm+Xq6pOB4kyxk3EE4M3JGZUASYw9dAuIVMoWE67RlXtm3
%| vvMfc06vMjTxVfHAfUOk32a66cSIiEK9RpK1HnjmLGJHNBbeTcn0xGItDJUTwDUWIjHYVTNDKHO8
%| +K7kOIQ2Gifa9NH3CJDfzStED2U1U5atZoAE6xqpJ3rHU80du59WWoRCP6BlOjhnCiFM7g6GquDK
%| 9NLP8qol7PZ9hy69ccpJuwwJgZp3TxT55FNmLjeNBjAcbFgjPeUZf3+PiYEOA+hdjibWf+O2Fais
%| TKBxW1o8nBIjb1sDdugu8KyVWFWu1mmFfWMm8Hg80yqq+VADepWI0A1iX57os4VlUJoY0BNPU0jF
%| VKIDbkd87qOw+g3HVbE9CBfczSGl60ye9kvQ8rjZ96AlG3Ez08/6BNq01aAePXqZdNS8BVzgHGCE
%| 1TQ/ufIgLHv22qs7uN8wNd+rkDCE1aHhYXQp8PLoyTEAkiusYWE45sxiiWWBOdQVeE1ErOBPhGkB
%| HOhH6NqvjT28NcpwIvhKp2GUkoAnz9GdJjppe0L+5hQ19IM0seofogM0wEOU+cd+44EdwR5R/Ey3
%| Mvmgc4PgbSOGVbI0UY1KkumxElZev4MJsVl+7SBSB7AaJQZBiiOwJvHzjODPaYcbLCfDXfWAQ795
%| 8WOfnfRaJluV5EANX+/7xk5JAvllmbifNYI4R7taQiEpeiwHMgqE8Gq9NJ6M1ZcCshcWa85jFzd0
%| TY+TEK1iArms26nTDO/WWxtfIwc6RKDJ85q1JXDjDB76XjXzk2J3lXCfiBR6p3zf8Fl0ycDLrHSo
%| 4uZ/Jldlo/Fn8xZgdbBvbGbRKGGSgUtV2gh3kliap8nK4+PoidC1uG1n/jK/toL14nnoHm8DP1ZB
%| Sgh6nZ5RRs7PkBFLcSL6OJVR/m4EnippQF4QxAexRw5VejbbzEELVGfzhMnO1uRRfBlboeLoA/Ke
%| 3YkfHqlIgpca4647CLAvLQWnVCsG71oRmd4mJMv7qgINpYnocpgeIXPfIhZwGlmisLhhX8WIKohu
%| dQrhcSNccFZGxQFw43hBcfjahny9x4IED9fHDtDLXKjmsW/iGOzdrsaN+gvw1F4gXODc+OXfc5ha
%| ebArGpe2y+GGPL258lS4Aw4u9UcCHoHzmsmlAVXTEyinQkI+T8GcDzQrAHr4rFC407b2uumkEsTk
%| FOLVZuucDC+eCErV26D0etmrJJrFgUgbl0QXZ3lkKdn0FKRbwms9HsWv7S7kUM/WwElfEDkze2+o
%| VziSxK6NAPQODq4l65WJu3DmLsMEtC12lKGSIC785c4sPIkx7l8v+pgKx7o9w6tTDzZl9yZNXCIZ
%| C9m6nUNmEPxK0A+6Br317qTyiqm2YBMdDqjT5Tsekpj7xXd5XtsoatE5HFWUSoRXiR6sjzFORuCc
%| tsTRjUXk9e7DptLk/7J0Lt2OOV0Y/y7/qUHcVQ0FEbcot4jMEBFEBFEun/4tp99Jr9V9VjuoXc9+
%| flW7tjsPk/SS4XvMSgP79WYZnE6zjn7hqVbnvftEETYwaB8bulNumI0cICM+9CBA6eaMIS2M3gxX
%| 0X5NW50K2U9rZgOGYHxgHzScTXOLtsIs4z84+usOkGws+WcN6opeT/yn8GuGBZcUYFHRcIpsrK6c
%| PLTAy281cmn5mTE/mkhu+VkNXEBWy+gSfScg3M77WgC6muY5ExDadJh01QOfONnIaF01GxjnVo9v
%| xq+Vth54LdWckyfR/b0OgAZ2DH9SGE8rDg2V837637v7UUaA6i97DunlVPXQF9kD8imx3RjMd8QS
%| bgHExVSRUFcqnXgUtz2j8/dIbcvr1s1wBMTgTZQ0EjHb16AIc5WHFqEH2/HbZgMogkvUv3DkmbM9
%| BiHmgV29RJSPLAllDo8s7JNLgSMZq4P07E46nJ4jh8PDbhcJ+b16EMGbTbKC/6x/A/NukwDa7yHA
%| SmX8hq2McAmeNGDRPfoqGVeFdQxLtX1iC76pYRI24ugd6/vHs7kVW8OsqiMNtZvdY+d4GWomL1hd
%| UlXXQ9ox3OxN2I9dKVy64QA97G1bDccBpbRK6JGYq8p4Qt7+nZ898xjdlsMmcdSbYmEurC7O0Vcf
%| BOL6cmD+SgVX1UjS0eeTr9ChRYzsgKtrWnpLMnx/3B9ScKdIwp4rKKKyLpnO2NiEVv3R5n0GTr4O
%| GE0io9IPalqlVEwDdF0FOlvwAC0oYYWEQjpfh5VHRgrTTWlQCP+OWO15oUqppaYQCrpHt/VTKrqw
%| LU75xDnpV6JJpu3g4VYZODpMm0rfR0mUgp90QY/yYwxL8E4pOBXZ5W/dWMxLlR6UagXpdvWxzyxH
%| lZHRyyBoEqboaLknm/O3o0i1r3XC+Ssj5kyjYEwuISxYfSEv5HpB8f5yhU8gILi9TjZvhV8KehP1
%| RvfynBJLSBKMNJvziPL9UA7r37aUwiabYyNxXyqjK3YP2x5f8dGPXhv9d0K1cqizV1/wjQm6bJ0t
%| j6UcZIrY7+h+Y6AYVVAYwhDfrM8oMb0qi3A6syxyDOWtMigFM+RrV0KJvT/sy161Tkrha/Z4FJ2/
%| 2cbcr1MLLOyTEbv5hsoc5VcqBUV6wsX1SEl0BH8BTEPPws15e6lLPRKHf/ZL988bnwvi3yYYTiSY
%| 9Qsqbpxq021belTofTl8HRAKZ+15X6GxYR1r4Y3LmISDKege5hf7RV0ThvlOf2ufj6q44WtscuT9
%| 9pUIAp82se5FeFvbZh7JND9qOAlrXZLO47WBl2FJ9nJIeeAt+GSh/c0cfA3uqkTvC25FrxNy+/XI
%| rh0uo42ZWck9DiouMLWGDG/fdejnOU9kIf4OuJMbB6bEIeJC4B71z39bAYhi8ghPZS+Yy22aST4a
%| /GkBjW+/kkRzZLQNqLrjjMxKWcPf606E+8YUGHnK1xkEBfYi0CKLYCetkAf3DImHm1Pv3VBwtvan
%| jC3Wl0ZGUPviqqle4dqHPw8eWemLUx+/svVMaxqUrs8eebNO2Wsi6z2cXqceGZHcZ8xt9v783YbO
%| PCrOQUwUBRoe1EMzRzE9WBnnTjMLv+9qRucgwhn7OxGsYx/nM1ZNu60ZmbM06AW/D3oYzC1bd0Pm
%| xCU8vF88DpFg11zq3GJo0wpA5gT7cKV1W5GuoZKh8Ly8am5+PUZwVWSINFu+SayrxRMsDnqAYm+X
%| gDzkokcYU/AhS8j/KPsC0LKs8D3gEsvsUcmkwykvJW0bSZKkP73N6TlB5A6IFVaG7RdusqAqcD6v
%| +9kUbBjmUnOLEs5w0ssCZc/iGLLXnnjhoOR+SP7m75oZEQTQlGzi/86HNRxNtALKK2sXJVOIBta1
%| f/LOFaNcnnCl1JXENImtQxgfKGQcpLfNdfFqwU2Oz/sqo1HTTr02EGjKhPSLv9SMbrgi/LFaj9JJ
%| Mm1xN2RvApvj12VxbH6GmihHlwLerGh0Oz6I0gQmAXla8NNJlO+fenW2TCOkaIfozNC2tIgPHIPo
%| s4XoKe+pR95oxJwCmLiHN4oWpZYYtxYcggGMg36DPG2bVsW56DbgjU1HbzeWYEYMhaJq0LU7WOrq
%| GwvBBqXdS4PQvVMbVZjErAM1DWp8tUOsLpQpjSS9UFcU3Qt2oG/NHYjK7KronKsmwb7Xx4GtM9Pu
%| IfslhDMO/F8J7vnKPfBDAFFGv6R8gvnpKWMjeFIbXd+DmDJR37uregtUwXxRFLyc1RWreXy0BcGg
%| Y7D8aA9HDtfWnLlvHZk5ZA66jJLoK9fCr6sKKjMuLxz0ua2uPbRm2HZShQNpP67c+Y4OTcTZyAO3
%| 60Yfh5sFL/NZQXa5PywZ0bd91MD3G1XYhDdHEt9XM4GPpy+iWNCqkHFEf6akOmSR7MbvbGYOJEjo
%| NmpQOZb9QE/j2YCc2Dv/1j5fc80K31MCorS6IeTzTc0OiqhBZlLO2OO5aJtoeSnh7xmesZ5XVi0p
%| QR7xL71iyYSLvU2K0l75qyGzNg0VHjVJ9Ac0M/xGIiFHDu3VJJpvUB875XAhXQSJc2VsgeD4jCf+
%| pWXEjl/XkapSGKL4vn4ldi9c4gsL2N7aEaMaz/aqJuUIvY9koItffDfmapHsH6ubjfxIbrf5dlw8
%| Cl49DfU/9JaW62JMIAmzJ7pOe71xoTLmiaWkeK5W5OMT8SjnaOFhcIlNpBXDS2JPwauBXlIOeD/+
%| JrGlrxmwrpQEp7M4b0uWUR28i3s3xf+m99iXKmdFXQMsp8XYElbLZsVz00HuMRvTak1axihmqVMJ
%| L8f4uqXXbKvLQwDkUahx/s18iRmf4p9H+fDFE3s5dkLWLlgiTNzDRFPzxjU3RkMMvOfVQn4DvjXT
%| f3kXGtEaYN/je3UunTiCA1YjjMRrn3G7gzokPBRQQfQM1JXNCpBwRH3mnIk5BnpGxrYlQQMuH3R/
%| 67y9zmthQZ8MB/YFl/i77GNaUC0RwvFnT9vnWsKYkiXwkH1k4YtOXGQmNLDi2xy7NucOYm2R2SLH
%| Jwd7xourGfhEOoB9PyNZMwg5Zrc0AHHKsH9xlwb2xgexrMGHJ37xMwCOxFgsQ4GMZlec/+SpnuJk
%| LqmDtdd5RgerFrvbGlEfuRQn4fzUbeE1EuDaV8h4SGzO4VtmbFmSOBphcMXRVVjtX+afVojzG3kR
%| liNvjL6eUoj5ckTBhfYzdoWEfV9IX1DuQS7b/lZmfxpE2/OKZeEbEjLsYQ6V+WWj+JAoNsfIyQo1
%| y1dQnmbHTYoDIwXqtT+j+DdNxIAsvAKl6PlBkbRv5Os2PZoMDaVD7yPdsYnOiaY9wVNg+CiZL6XK
%| aMelp279cMVZIv5CdjM0l9J5Y0Hd5U6SpHDadszL9u0PnGrrUE+M3LKQ59YfPuq0OjC5GbeSFfw1
%| 6LjfB77OXwk8Hg8Ccfi0krFuRZJkd6xK8hRXkgiez+tfP6jsoh1x1au0zfE6cuDnwL3wPcRnibXb
%| VofUw6Pw46PaKpMBB0BjegQ4YKy3SstlP0rLj/g/Ne7PIbvXLgpRC7mfeUSheD9JxB5/A9hFy4Dl
%| +H0njv1BU9CKtCd6ZNMybK/bcYLTQfmR4flNe1HTVYGcMF7x9baXpLk2czD7CTL5ZmBvGp1MOoXA
%| AvCxHtDNitVQXNurTsY7K1EulU/yi1h6BYvkGughTgeCNj85BVl2+VuDimX3IjF+MxdQ/pwV/LS5
%| QaLTB8+D1htS5Nxeec1y7qpB60pyulSk6cDIHQwg4M8aysajGvK/I/X37sxbpKCOsVSbW+qrAz3E
%| l8ibuDuZw+x3BLIzuTj0icCJ7t3beZY+EFB3+Y35MTcASYbaXCqgtprZF3q13ALiITVR+JBWMu1r
%| b4VBcDuhaJA7iW0g4YhVXk9YPsEsZCQFlkAv/Q4VA4c2pr1as6Q7QoXQaefZbWNfICYBjrwa33in
%| UhfQDDl8th3Aqbk0NtcYwIBlEOn4Uf3Gja7Uiwd8/kKG55I3KouquYTaZ9rvDptlRPiUU14KvHlN
%| hnNtO0ibbPYxHJ2AwylT1iq7jW4LKbXW0a2S3FoaJDeAGlOe0c/jPjbr15/k7xyjoqQuEw7kv9Qy
%| CsT7qsm477sPmQ3TI4a+DTpcxv3F5l5HMqGSkCfWOyYSPB+HpAKgQDZKsi87/PVa+Lod9An5o/wZ
%| rSF3Pzge9GrOwsG5jLM1y3yCfUvkI5/hH0SlR2LyaTHscJBngUoz3UuntIoq8XXdvTFWWTupcrE8
%| Hy84DlWgrpPyJgw9EcpLixfxMPkJUPCYuSl6vBcCo9ExIRx3zSAijHqWltNPNKAh1n99yEz6pG+0
%| 5Hcd7HyRTLD6sx+GQAu7t3KysH2uXhInRQkFq/M5REdH7iXWKDQH3AZxQHF8q8i7pZd2f9h4ke8T
%| mYJkEA5M3IAw9At07cGUsVc78mBNazGyjPFSs5/O0iFLeAL7JCxUvlOCEiiUECH/ymIyx3e7GChU
%| LNomUl9JP2x98KOkh2zZKHhX6r5ufO8hPrxOyDSvNLHjt6chGYRRcZRc2oHelq8FHgNucV7tl9tC
%| 2nxZJbx8nAeaOAkPrPzMeRgyxEKGd0nOeDkgnuRJ1TJ+6tRxEzzDaGGW5290lJw04zoV9DB7/Kup
%| yG5UkjGn5Z3A9TIrJLWXU8a04rkCSxHf0KmsLZXrsiEF0f3zxQ8rqtVx/qguBO+aR1k3LzVL9fe/
%| dZTz0YtxJaiaJD5e7ghR6h3RG9DLxmTyBEAJPsv0+dqLvfLZTFNC88mQ7NVDxum6lABu+wTYYSW6
%| xjuTfccJrsGxQ9ltW0N20jyZQkvN42LyZnuerGsA3RMiXpkgRDaT9+USuAxvuHhzx60V7ONE9Rw8
%| 4LO603a5ca0LCEfU7xV7mmJL9AlWoviWOIAfUdxktDTZubTY8IN/ztGvubAoG0r+7KWjZihLkhKX
%| IqzX/vG3jtLae+qNxwYeHmcZOZVIXOfr8Foprq67SbwE6iDe/BMN+cclQFH/C21mmv0AnjVXQfdx
%| fdiMq+T6Hnfu8KiRt1K5SuPc0EH95C84egVqJoQDAyAXiB+Syi1hWx/MxAKjLnjkPue3TX+CoYdt
%| fHugTN5ild7d5+VGLGJLX/D0zS42y2NtpuiBzRGa+GygjfbRS9dXYhCOeHgSJxzI4FxbonVZMX9D
%| bhoaBQaPXMeXfPd3VcgabWvBz8emUNI3x5pWjpQLZDy9cSGzVcZ+VPK6KZK7UeRLv2FWCYSAGxIS
%| PNHzxV5CXQug95j23RS3FE84oxueWL5Xeq2QPBTMxl6DJIWP3v0gpTo2NssoDA8fIx3h3PVJOmL1
%| dIajO2godcTHxk2p8udRcjnZ2yBRxcYk5qcHFRxEHE6Jsq2BoeiEqvMI31zMqqzze8fQo4nwX8ZR
%| rRkfVRFI8o+NveVchNsedyo7QpKaCFxOymVgFvZVStWxpFDYf842OymlQ3FBoaLsbs4ZG1SQzDiz
%| b9E9Mt41HVpSBSVP83DJ7HUBz5C1knWEbAg/6CbcapuMnkkAim5KlD4NMZupo7rC+C3KqHnIazhR
%| 3qEDL1Y54ltStxk3Oo8WJvhc/K1BFfSSsR57caS5HR84GuqsZhs65Kn4HAkorIJUZamQ5NVFqCC2
%| 7/VpYA+P1oVnPTPwhWgG4RByt3vcSWqeIusybcNcvKQR3HVZxp2OR5s1rEWnMu32cn9R5Iecf5op
%| 0ON+RKmEjYy7oY4HN6sr0E3sCe/ugXKYW6o/n3KsAP9Qz1W79tSpOhOHHnPVsGyU3IGjeTJwrxzl
%| TRJ4v4FH3rlir3HFkBvW3woZkFwwIabdBdQ0q4sBjB4ErrqWle1FGPEMhHJ8oDhKvtsc5UIOD0ZU
%| YO84ypnIRIwBO/dTuB+7hGpHf5YRLoO2n5/Flq0REC/ehQLPj5uG48IRBsYUrRSS55bwVyMIxlib
%| IlIywjN6FpfeXgIhXiWmTSb8VtuXzcXJy9kVhcdSgu8sHW3cLwlS2L/MAd/7VN5EWRoieIg8RCT1
%| S8CdW14WVV/BGXcmITZGlecEtoX5RVdaa2xmf3fwpsHbmb3jgjeu4bbCuaKC+X1B15IhGay6fVjo
%| ePwFRW4hhcunFGWgZ+IB+2Kb2pJ7+QWQHfMQ29XefkCQ5thKUpDb/ROn78NdYtHg8dQlc+EE8p6W
%| GKBuk8D/ZGKneaJ/jIYRDbNq6bHWf1uJeVTMCr2K+tfjg6GEbUNnm5DH4K4oN2usMkxeF9TxVfj4
%| cRSI4ZiA2cFn0jrELFbj8PveHRZCg0ChSaeuzd6tf1xBIZDj53Hstw1zPg0Pdu+gXO0O6uxYhwiu
%| yVTjeN2Xaqo81SF5Y457yC/HjEH6I4J+KZTuRtgjo/9WZs8zTH/rDSdpeBk4qxxY+DlyVxQdqGBb
%| Vt0yABNPsbtlWNhotSdKgqLwggxlVrJfrI3EMjaQntbfXue+qnRxOLmwM+gYJd0hDtky4h1YlL2N
%| 8+J1DjlliXuoDMERoePqqqL3vlrQVuETy+udWMiZmCMYDumfvwsT5pZt9myk8AVlDd9f7G9jpDFv
%| gSHlV9R/nl3N0JxdwfTonfHte8m31TsIIliToUfqHRxDQT/41D5n7exh4py6aKE0LQ4xumOQo6JR
%| 3jU7ToMIoiMro+wwhCFHFLmn3g7d44ttEEjoLvJECaO8oIc92ja796z8WC5kc57Fzdofsm1a/Bys
%| eu+iwHhnG4d5NYbRqhjY8dJSop8sI0payUe4SbaPxMXHcIbJZSRJ1Nw3BYkKc4/NoeIM6y5qq2vG
%| xVfiQY5KzuFKt11iIVU6BTabOcjLf3O4xkVOvLE3aii+O1Q4eWei0re++4u7wVjFgemb1IPmhRKQ
%| LtClSodibMGF7WkcSVxqL8/0NsHLENDINms2WzxJGEXx+clwiNdXvbTt5Y8r7kIByIQKm40NdTeB
%| z3f1RH7R/9TtprxE6tKlBc6ZnDwou1ffa9WzRgbllDbTHogh2XywlxFMai3txGh9ZegG5YQzN3xv
%| dFO/WgjAarqAKbE0L1OgAV8QMY5vHLQJnLYxdDdwRH2tNBlr0h8angkEuay171fEw/o6CQrMy4OO
%| nwezIkBViYY0hXGHQmjV4fSWMZBof5NxmoNrxnbis4EGdSqRlsPjwDyaZoJj9d5bc00j9b5vTO5H
%| LDGuDRHsz7xuXHM+Ec9ytr/oBu/Jxh1es0E9JTXC0XGr659pUBHgzDXAEX8hTOYl29/edvqeVnxG
%| uW4L395doWWcjihqFW3j3s7YSr2b1NhViWnE4vXeS82zT9CNsr7h0h7uFRRhJOEzJwF12c8ef38K
%| +IjqhA1VTTN6Xr800H5Ogwt9LOrtElutVDKIQQ8y5vWs+ZcJosf9gn4z8YN0eps7SDRHw2a9f6F0
%| tTcwMSVsCDAhbf2cQ8ahQAm5j1xiTdmqYcgPpwAWifVChWypIe3jaAVWnLrIPeNGWrdQ62D6of/i
%| rrX3/iZW1iUg4QXsztfHYLPUj4iVH1119HympirZ/Z0M1+d0cw/HG2f/vFUoYE9SPlYPHzOkL+fP
%| X3+UY1e6OLtOzjY3DYn+h+uccdm7mso/j/wqfj3nMYGSNkL2zakNMbaK///+n/NPKUGvXxn0WU7E
%| 9uwHrbukhzI+vXFI167K+OoqwlAVTVRsbVVziwlo0Bz8C76J0AyFNQhLYvrzJ3pNw0ml1ynO4eLG
%| TxwnO7wfVXaoZBYegsnEydFWMr7KXAvwXPhBSYLbkPg9om8n/qOhez0Y0poP3xQOWVRMok61NW3q
%| cwny39+BCFTMWTIwDkgS8WKfBuS3SWLP1LckqBKNLT7OUZ2x0ulbQvo7FzjUSFr6eXZJUziVFHyf
%| QZON1L34m7MwDkqccxmbzZHCJ/A6333k3VtzEyfp3UHXYCuXvQq5zferMUkFdj84FY6zxHLeloDh
%| d2QJdXflsOwLbtMphoti/5DDxSjk6jMjwsszg5PQ/Yifq8eSmDUmbhFRXBzO1zUvRKYtFJQ4sJGY
%| tyE2cFZqiTDZHigTSYK3eZQqse2x/Dp+wsW7TjE8MihAdtwfJQl2MgWjSO1REihSNo/jnQe2pC/Y
%| ulCGLS6pt8LWb/a1T6Qf3ubAcXzsUiREXTzmtlp3Z6TN4E6PNI4NnVwS9GMCzpce49w88NIiZ4kF
%| Q6lzcXD7lDYXyOFfv89Ec19In7kngUtpASBR31/08Jynzd3OLgUFwQpwwsg4Y/L7a4TH2tov0WyE
%| lsLrBG5yPeGiFp4ZvRdqCoQUDbe94osFFJURc72Bzzl+uvd8sGt2fngxZRbEg3yc6kJQRQ2Jkozg
%| jOJrS7DwJBMlWtSOeOn77u88iYF0rcAtIA8YzuNacwq2iWEIAhvd3laZMf7Tk+HilCIKPE+vpTHJ
%| Hdg+J4yDRGlq9rR6KcXxoP4rq7pT/ramZ4+lrqd6QUY8x3uNBcn2yecXuiUtwJozgEfohnMRiuJL
%| WzPa5SVTNV8/sDkMlbrVoRz81VT4CYWO7PWX0eoj7iAI2gp74iYSp3QglPsxWAfr8Ouooua+Zchc
%| eBdVd7UmDtsjQfYJvhXygJxJ8953cR0KYCVlhkytupPslxx7mILfHR2Vw2gvtDcCMMvcEyXaGdTM
%| FfMjGJzojMbTUNtTBWALvV89oOc/B5WNa3S04KPKafz2pdfGtM/Zg9jVbHwdSo/A6d7DiD/3GfYm
%| RguZz9uZgZ3UN2wn8UgQvDorsGPav1rtvL8Tl1lPbgWzgnki24HHjd+/kClBR3/i3PGRylGtkIOd
%| hQhHUulGl3VGQc0YK3R3OJKYyq/516fC6LMOP0e2Gn7lOegp13vyyGbM+ya6LUFk3sIVstnHzebM
%| 5ECUb1xJXKK3bIsWetFUYGV42vSLsk373bUnFtrG6hCOxZotvKasAYcrteDnsFUbdwkNDYp3HaDQ
%| zrN6ouV7BGl2mbFH+8eNTge3AolRt+TB99STZ4zoSQZIsaWia2002Vx9SwveF7lADznlJY5a5YAC
%| Ej/h38e9hkx8DgKwnEQO6zRHlOShXohZOz12y4MUTiKX9CueJk5JfGG/2SaJ+aadAWvdYTBuJz3b
%| zJDclaW5MQrO/Gtg7UWRqUf6jrE8u59siVyn3A+TeF+ZIYibMDbNiVEDm3p4oLuAzwOnq1tJhYa5
%| Im/tUnWjBaeHHkFfHGlLU3f1ywJwIm4NhcXvEv61Ivx4HpWBfkJqJN7shbM4C3btU0XhRYL2In9N
%| GX6u7HF6qs1xWMrHVlDduWJwLN8J7z4mu4XlxYpxru7rxoHNnjnMAsF7XtHzB9uNW9+SBqUo7LDX
%| T+daCsTUhVVZ59gixiYk+gdL2HMZAXlkfrY58TxAGbH6t+aOtOimjtkvo0DzUzniBkwvW+q2rKh6
%| ZRt8na6NzZ3UkYJ0Ts049cc2Y5hZLqk4nC2Ef+ioCnnJ/82Kz+VEoUChrsTBU34CwjwmIP96Lxtn
%| AzCC8fA0kOfLfcb5V5Lt399exI/5x9r0ZFAe5AnQIE+6vjZuV+PGZKE5OBsKP9uLIHFNVVKflABX
%| xCJv28nULWCqiYq+wv27Ld347WGs2TS2oJMOXF5GE9TsWzktaN+fZWyGllJL8umRR55zeEj0+C5F
%| QAv9w13F8zz8DhKZgK9WMrBc8+Tn4iAWsAScP21rUhN/tyo9mC1zHwr0OKePmvsBeqKkCR3xbTrL
%| GREfaoRo0nJXyp1zKCRxmUPq2Y/Yw+Mkcexl0aXzyrf4c1ayjI2k8K8f1OOofbAxu7+anvJEB9Bh
%| C3xhb7VEXxkqgLrWZWjk/JWIVZWW4HgudGzTx3r4SX0lkzg91ej8TBd73degVFWHRGplnCvyK2R+
%| tKtBzG9XpINvk9Hf7eDCNW7OKLrPD2nbqmqkWqPU8fvzdG3pSSszqCsO4YvxVwdlc2efkanQExr8
%| kWjeZicb6DAN2wzd8vNKmGukC6go/TaxiPy55YkvUsO7lFFkPhSJ66RXT9Fp9teXR++VwaaLnI7h
%| K04LpLcWmU/f8ThSx4+R48foE1mgnY6HXS7r6L5So81erh0N7bPI46iq8qz30b9eC0xNAOjWyEFG
%| 36KwgCeXlpHiSprKwAPhDA4GFXL7Y68y7xPlAWhEBE36TQkFixVdeF/rFZ3PE5S2fRevOSjw+qZi
%| rNbH58COQTqD4QUzknfHo83HDp3CZ9juPTnhmrEetESJOF8Dd3xJ3ID9bgIYiF8D17/9kw6RypC8
%| M4NnIhPJtL5MyJodBkB0rBDfeH8MscaeE6g87cRtUX7IVuxaDbyL9hmfo+ie4cN66uAvgfvZFPRk
%| PpbKard9E8vILVTKb8+mr6OxQsgvmBiKk5mtNF5z8FkOBgo9thuYK3V3IcCnO/bs+jDMhJO9XY0R
%| dR7RNXzP6nYvUhbGc9SgGzF4Ejc1S0DF06+aVl0zQ+7Jmil4WQcb66V+ldj8y8aQ17wfjhbumIn7
%| Rj77psB4OYb4+Tixw8oxaQ+3jg/wjZB7xqkWtsBPsQOUHy9Txm0Zsf6TNgroeNKNGo/Vo4WRVz7R
%| UO0HXmWiSRk7SaxHhuMeOGs4m/GphUT/9wZEUpGthzOxARdHoFzwSsJwVk+uB8+4SLGvqvZGw+Ps
%| gCUI9/U7wvb2eRDNq8VC5siZyK6U/QgGJio70GA/zmxCae6ZxaGajs3wwwCM2h+jJwvEUrLdKb8H
%| tujr1d+a+wyiCefBIx6Yu1EocBxDhB6ToWyMFgcjmVZihZQ5XgfuqaYpaEOV3NhJ12smNrISaqfV
%| QaqnHexlVxQyR6BS2xlKjs0sLXezU6De3+7Ts3ucVUE9LBFkjabFCcffiIPXaBlK13uHm5Ka662m
%| SZAcJICx7e0LbnO46HCh4BzZAc61+6/mgsdGETYPyV3EGb1xP+tbAZNXTvipnWiVfs2ZBsQgtVEm
%| wofNdzCYofjy/raO0u52tWmBd1zpdWlPyFcens2xG6tA14wMdI5ivebcwY2FX0dG9NFcrI3u0ZIC
%| Ph2POLpcFIn1zWOxY8onvlA4C6pZpdt5EeEHnhKkzgnBtk0yyr1Zn4Se97c3sB89AnCmPYC6+u5L
%| wu9l9lA0pxEpjZOEzL4Gdc1l0F5Bjx/bmNeCdiSm/tf4R5cBWbBtbi+MYJKZGOXV6ST9ZC3xoClN
%| /sSEhq+yhogKaMIwQfGyu4BnTWbkl9jry1dBxekZb1snuBYE35jChrKw2/Sg/Bh4x/yLztvpoy5l
%| 3TbwXcUO9t8vP+RYfATwbv99mQRn61eQuMOZouGlb1O3C28/iTGNqwefvzDCmWdf7K1ABE1wKnY4
%| oN2vRK/XZwGvZznG9ZVE0LiM6G9T8JdyIopv9rqxvxxFYiL6Bsot0ZW4dN1IKDP1Mr2/0pkoTXQA
%| 0k2sEixzR8tmmPi+wvNSljjGt+vwV7vYfimQU+8I6/V83pZAemnAZ9gHekJGy5ilWon3vUQqmVCd
%| NQibxI/SNS7O+NQ7xJz1jdhDbvy9983Y//YzAtzQuSK4MjyLxkZYs6W7PPZWjuIZ5/PZyrZ36XaA
%| vl435J0nMaPFTGIBNqIjyl7GoHLC915A7WH/1bnHabwNdLc9e2Abrwrrlzdds5RrNvBGEgGK9FcV
%| 0qaS81Lp6i9XbBCZYIp/J+hSMgd81KQyY3m9+ztPRmgRYt1omZq7fBgW5tUrI6/7hDcm/Akp8J5F
%| hnzjYEm0lJ8ccHs3Lpnj67emHcgUEkDtD9+rz3fgdvlsUQO9byBgpQPaQKPNHOEk+isOP+oW4pdw
%| XiE4paYLu/JpM8RIjtJsyr/d06z1eGeyCISQRTj47XXu54zGfV6ClPNGZL8waw8ey7PwUyohzrqz
%| F86aYrbQbgBA95tJKLv/6SUMX+Idxw8KZGuvqSu8mX8uAEXW4tXM792xML3LB3Sb2NlmhiArpPqw
%| ZijWkzHb7KJN4WbPdxw8omag11mKIAwDFl+FB7GFzPNX/PWpOAYFNrb6V2/HxqNg3JBpbhuJvDVc
%| LiuUpT19whHtJK1huDdz4k8ertmrR7CPbVbow1uPNabG218tz12RYcQS/4aLrQ2XU2Z04BSK6rSi
%| byoxY0izsP5kCTodolnl3vmbh3bOBMhQ3r693TIjAtH31eMU7k05uo3TM7uDod00eIhcexv7T5XA
%| A8I8RtRoZhxNmz24dNQHu/GhyTba6WVIbWLuwvP2CxltdFPpEFz+9V3EaC/RexgUsONJxY9qkkMG
%| UWULj7HzQW+rylTyhqQYpudni4vkq26i+XzFYk6fHfTo93VmE/F/awGbWp4JehwvA3+lngE8Mc6F
%| 5IoftpkpPY6QHr4LupT9pabtb1EBejQ35PSzJvH4NXhQPa0Zzn9xXy+7N37JOXzUs4s7wokDzdeE
%| wW7TEU2leHqEK9xYB5whreD740AT1Y0AgH41uTi1/W/GTT/Zgn5E0eh52xPjMDB2bbiEE0qajPCL
%| 2+ZTnadEla0ax9piDlwLJAcqTVUj5UP0kDvlRKwO1tvAufe4D6u1WQVo1r/VRZw1z2l7J78f+V8C
%| PaO79PE2ThjuGjy2bITcJSUuVF+ihhpkpkMB6Cl7qxHUQXRWOhR9eSObG//R/XFFK234jH+ezUSb
%| 4lB3HEUoU8y3SovM3EDcRVf8qzt3o4tjycPqUGY4a0niEyz3kYJc9gzc33pZ/fsGQ6w48K3bGb5e
%| LobEHk4wgORqPn5f68BebCYkqPPXZ8zsvZpWtciFKUIKUvWzXwt34m+hdCs2lHv7UAg2bSVQhIfT
%| zUbXJVSJrTmEDrwpyorTbyVm26Wr9zX3nndFKiTk3b03Cg65kKDLU71nXDPLK3VJ67/NaKE8X21+
%| HR8ADtb2RLdW0DaGOQUEPvmrg19yN6ijo+2f3vsUFvJPhjUwUriIVD5eNqw95rXmtp/0txYQ3AUG
%| PV8/Yvli4njhQ15KfHtMffaDXVwCK7dOKGNTsBG3IulAv71qbK61E67fg5NIh/vRcod4NUJ6P5ti
%| Sxb8/DYXPa6uo9JYIeAOyquOU+UQqst1PJXwpx8nl2bZIaOJuRPholY/ZL5Z3qZLgSd2vOJNVE5/
%| 8lmzri/qsP4iMC3d3Q7ZWchlEocKt5d7dyT9dIwOf5WYYzvN9JBkzTmmjPM04CikfHVKdbWCw/O8
%| Ix5Rho3khmvPeNCxGowr6/cmr/tTW1AXB9OlaVvbFjfv9gpzHSKty+uMW9JnDy++93Hful5tXFmW
%| 7h53fVhNhP3T97ZGF6ogc5A6o8x9iPbyPPsj/K4R8b4t0xHmel0scIvTI0qbdZRo0xoceE7fAgpl
%| riU0tEvA3MHXMUboRGAupJVSmKHrLnDitf3B+WocIfXSJ3TTHpLKxdXmgc/HalBWOIdsefUtD79F
%| HiD12f0taf0+8bWEz0FP0aP9duGcvWUXGvL6xXeTuag8JUoufElHDqlWDOyRlwwHnl7rGaea+iQe
%| Za/lUZnPvlU+4ZVntl7JPzx4O2xNktzTy+byQSXQV4sDOk2smvHKoRNhjHUaq1c6GBh2nQLIyPqE
%| Y8FFKhsPa7/Hnc98I9wGQ1VzAHsx/P6ShhiIAhAvfPjlkt6/GRwgLRs49SlT1PRuUtxzzX0jqR5T
%| MEorG99mimjqXvExfz0we66JL42j2ox1GRPoXS0LPQP3ldG/FpVQFGoZX9dbY9MvWPagu+QtjoLk
%| bAv3mLxbEpTcRPM7pii15IhbCUS1iRCmr4Rvk/rYwfYqCehcXbNtVauZolrJG5AeCud6HbmbCOgS
%| uii8WI7EP9tmkjyN3bd78f2nmdlGbFEqPe15RUPz0m1BXKECT9bnjJ7n7ywxRilE4CjSJr6eOOLv
%| sqPFw/fvekCOPIcZ2zRlt3tjuOxd9qbLiWDeKYzhe+NHtHubgTGTE0nlVai67IEnysPYmSXxog4I
%| Ms5qtnUuMbLbiS9RHvDCwO5mto5yOMKoxU/KVgfu+xD3BSGVMBkfEEvIacUIl9AeUPZeXhsjxD6A
%| KYNHlPHtY6AFs6apG3EGiMQsuRzI6C9TelQ9xB72rMNij8s1KsEkVTIK+eabsdcyVeBb+4iY8NBF
%| lSKV16Az5Q3yhFupMkMUarBO4n/dquoTvQ0Jb1Wws9wCZ35xJegU2ADasLuhu6/K6n6iZaZ+dLUX
%| oYdqSHfK14C9eCRPdcQx8VSY/6vVZp6chy9hcVSZ3x02IHaAhM/vl06EvG5LaIz+F6Wz52Qc488z
%| JccgQRVfIHUth0sDD9npOzHrUG3brijfFw/GIVvw+amcwrmAHxYWMqXi6Lu3GwwukyzVEf9E1/JR
%| qfPRPALqauQJPp8zYhFH49JKaXY9Tmu1z9kyY54Kl0Klsp5I8axqG7MsGcF1tGbsgCNd/6ZBHOFG
%| iydXkh5hyCWJmcPL+IvRffywIc1x5gqaM/V3rufBgvfAxbkywseCK5won2ljkQ1TqN2PRJwkppTo
%| 82Ap0FqXEY/HZN3onPsWcP5FxJ8G0mNjk1Ml/33j2+YuyOC/3bZy9sBCd6luk6RO28CM17qhKvT6
%| 4OR86YfmLjx6mKjBA0f8XSOYt4QidK+hgZ4tPQ/MXiBsHgJQC56AYyjENT06r5byCi/CoWlt6ho0
%| ikXJ0dTih3C92HS4ThTETH8lRrawB/7OKQ4YnfSNL8zuUURC6H1O8mZqZUgrl4/EMEmXwEekzS6P
%| +5M0VzdPhud1eqPnIRFthm/vEeDVx4orejjZ3BYCBYaZ/bfwcb9pYTg7kz3B0Bga9Ex/TUiv8ejC
%| t6jcccZEBJDir0So+v7pkZJ+v/bywLkLbK1usfy1U2mZJOdv/S6JXfKj9HXNGHiPRBj9ug4XX/ap
%| Mt/YIOJTcS5yhltLkmB5YWFceScUxbO0jbbV5TClPAXntXTapF1R2t6DPv+mcFK8NXUeQgIBYlCe
%| iOdYh5p236ZMJNWqUdpS7419SmICvmHzQQFhyOwNT0tPGWyYktDftyzpeqKUtgEzVkx8p7wmYxrr
%| 4sKgkl84iA+FvaX1jciTshwJQtPdsDXTRGzSmvroeLkPwzaqbgrf8/p3jvE+YqXml2dZUkktXvFj
%| UCgJ92JD0omrSQjHmSGJ9K2k4LtwWFwfUKQybUjumoR5Qu7xp2zDfPGjv3WUSZ1RcCxsWxDCrZCC
%| TaBQMNkktAWz1EHGhB0OE5Crs/r75JC/HkRie4AofW8fvMJIvCNEdKUPuf1MVGjHMPh5B1y8hVc9
%| 449NBt3vSnS/nq2BnbJkBc6b/uHe/BIyR4PQk6TJLzjnKinknrrYwOLytlFF7/tkfLi6qC4opkCN
%| u+WJq9K/CRE/V/EM8uOVjCgepAD45gci1QuKmgmVeIUDngzsU0EsMUVfASr8nvdZgYv4LdfST0so
%| aJiOgD0zuNQCkzcinBnKRrLXfgmLXYQEoCCpsa+7NVHp3HdhDFIJPblQHcZDRuJwV+Nk8pEj9Ju0
%| KR9nBkKjeth1wlvNopNbQU6YJXx1jp+MUZRRhPSTdpBzb3uVvn0bAJ9F2yJPewgZsy/0VnEnbQ8x
%| Qs+lEDIaXqIYlJOJ8QieRAbu5m6/X8GKngklq8sQmxqco8ZCWiK1G1M2V4U4LyJBQfL3KfGNzY0+
%| gbEXkVxxfLcSWwAsw5UTPviKHTgweBlJUNywT9jfZ4dRz68VuDybAA0mbw4SAWIXNAeY/u1XzJ9n
%| xhVnkl7uXlygOJ+jTbgtPxq4U2SiCR5+GedoBeGd6RJg986m2zZ8u4rYHM9DlVIbw6gW8I/JKGx5
%| qHgnS800fk9uPD6kOMaHeVjrloiXx34NZDmCmOEbuCoAHuxy6pzUr+eYrxToS983usOnbAv7+t1x
%| lMVyuzLY0aKmxueSpBMTfl8o5d9a+LIUs4dd+7ujB12U9vcrAWK350tGRrQwN5o3rRncX62Jjrc9
%| 7uqB4fTfBPNVptzPt1BVdvh+C+kzMRgHW3qRGEv5kJAYhf3bb/ar/pmMMoPAua4uDeYpoyXAj+Jy
%| rf7OMcZvtcq48SCQ2RCc71i3HUNiktgfqeFAZoPxzcd61S9SL/n0QcHhehlCxmuaGQ4X4Yoe/M2v
%| 2XsVTHuuOMKUuLcTHdp9MnkpZNnb3WWTOpAY7Wv3sApuFrJgrtX877KT5Nn2ELLdZ7b97t0MT498
%| naQhqbO/+jt8sGBgEhUu6uWTffwvXcDnZK7Iflq3sH9uEUma5tC61JB6IfMNbB0qJzNG1+jykrjf
%| kfg94ox+KD7vDU0ONjcIoALz90UsSJcy4ZxaZIQPLftAOVNLA+0BAvJU6g44XVWNQF94yUEeiGji
%| Kk9SZ0BPunSLyr9PdhWrqYVskrwCKhI+Ncrfdybj8OGcECquWHT8KiLJYGw3AbXwnrhI5IfNyJU1
%| AnJNGRn067dN91T/67uoX0iiCwYkbMsPWzF8Rp8Ra+JdH+hfAiy43A3i3yLAhbS32gE40KaCEqjG
%| A62srw7qXvZBoTtGG7M7qI8QQNbJPu6hva/ZkhjfFvQvcEIku+sSd/LeFRRjh0I5hsRufz/fCrJZ
%| 4uFhEH47qtQBnEUD4Ntpr+U51NusajkwcIZQOjkku5ObS8FtGlZ3FZC+iSLWc2AJ7ze6cuelJqgi
%| UxA1TINu53HvcP1NKXB1uL2cD8WCTn5rfBFcoFIsxu4sTxnXH+4l9Onfgi/cOtjMo1REaFDLDT++
%| 8aLSNtg06Lv6F2XfR7otxozAX89KOZWxR3ueykbO2AL2RMTHu79P9nq73mPoAxyjQPKYYYskP6Hs
%| wtjtdUss5CkMZphJL8JwPPJV7o9n77L0fc53dFMiX6I3xgpg/5VEMmcVk+TVr+tJmWC72CdxuzFD
%| mM8ivNIzTvHFsVkX2R7cHBCQuN1reWICUxHdUoTJya+4KHd1quSvB3mFkKNyIE6e6G++fw7OeyMf
%| P2/kF/KAhmPu19iufd2mtaYiI+we9i8eootdQIk1f3wET2lU4ODlD/Ua90EE+4Mh49HKjxl/Lb8T
%| XEfWwOlD/IacnMQ6dBQ6xyNMMPGS5C9/TKZVLL4MlpmxLFMHoNGTDfv74Qi6f1UiVegJhSPFSDJ2
%| a9MWgvlOoTt9uUi0gTgye0LHRDf5hAZxX6xs1Amkh6eMAt+8SQt7XhM4Pof9c+bpi1jJJdNBWWpH
%| nDzodqNVz3QgvJGs9sT7hJx/Vxq+usMLme4+FOOwHOKoAafHRuEYFILNvHUjh5NNK7irLtIwOcJB
%| hO/4kKFCPZk2xyeaAkH7UZBq96HEJpJHUez9S/3t9WzytNEzfzbgz5HeZMIoasinektev/Fg8I3h
%| lVCcujfJgvZNx/qH4jKa2lpLSr4mj56sm6vLY3WTv29GK98KRz/UZNxr0HI4L5GFe3+kbXpUNY+K
%| SAZGcbHXJhIRKOBIMzM2c5/cNbE5IzSQESL5vlX/vu02krh5fRgTOV6kSiJvcjyM++cHB3ShDNzL
%| K2nq6vfhRDvHweYAIRoIf7qEDFP5Spxldh3E0nfE+bjfXVfT00yEWrwvH3wzPYPw7fVMKNrWHqgP
%| 11MtoEs1weajcyiuKytk5oUwmdvdWGRSjJlx7wTzkHLc/XTvxFE3S5I8SBkkV3RnPJ1kS9r4o1VA
%| 5jHp6Fx7ab1sw4PYHCfcUHQ9LdK0mV9WHDjNQN14p2vyNrm/bzBE+m3BWpp2GdfIugKY41NH6v12
%| HsRjvH+9Dcsy/lkrtTGhK2mQFmsDZRUSbO7rnXIIVTThQNfYjN4Xel9mAOP2csJEK5dtMT9HDcp7
%| M8HjlV0H+ktTHRQKh9jr+UEAKBWTCSjEoLgTPX0zAkS1AVv98EbHdF8kTzNy050HkctG2EwpLeO3
%| 27unVEX84usr6bL5NMgrOAbNCRcvmXgYVD0rAD0coLhKVVV8uceUxC31543RazlJnMytBUVV4R1p
%| ozOHHCP8VqhPqoGJ5JQ1613cFbQV7aJytUZpVWeOhc6ZD/Cbsuaa9onR38N4+J0jZH0eWibG+qcD
%| 8a+Z0cMWu5oFp6NCWT3WcF5hyl5WYhklm+9JHEqRqC5AqAKYh+nXnQuhDdm9YC6ZROi5po3Tylok
%| Jrq4LPxiukZVL18J+0ODh7RPQpeY3kidsC3vX3NK3lM3LVBdR14insZgyctydgn4bMzxwiWwgjmL
%| b7ZzVVkgxC2E8XjCTTdeN87yhAJ+g9MNn8PwbDNTRC4ix/UDRdMohxJk3oQPdWN37ugMiHlYYq1n
%| xXYITzjr4TVkoMNrIPFFgLO4q0KWAZUF3QEd8IMaCehf5bon4//iUGoP9kDf7+5f3ad7a1LkteNH
%| WpjFFAVJjXsUmvzRFhTh4ECB81scPRVrY1SmWqHUvWVUXNFF5YyHolCLMPu4u9kvm9m7Bq05Cw+z
%| 2OAHLfL1QtO5DoOM+eIk6KqB5Q5eStnnE/m5fTnZ7IlKR4jNmuTdNyBBBINrCS1ELYjo919NxfJd
%| Vg96j7uM86v3VjkmEwH4Jizxc4EvSPT/SDqTNkVhIAz/IA6yCcmRTURAwi7c2ERARUHC8usn9Bxn
%| nm4aklTV9yaVKkEeXzALE4LMytC3DMUtIwxK/YQt4ooHbryCEPrZ8Fez0lNbTmSaE26gMU0Yx/Kh
%| DFbmbfvgNdESSq0ptsRBqPfWVP6CfaF4tnRZPUyKepGl/R5iUVzPbPN/7JbRwM8rCc1LJFA2zA79
%| aWKNXstFpLIODF59PC2qE4nM4LxegBs7iBWdz1tmQ7AHF33wiJd+ruLfWU9ZxCLNVj1KvSGwRNC7
%| NhVo3xNKS+uzLf6hq0W+jA7obfmTyKrNwYDTTXki1z1kOe1ktQbjE8Xt7ep2PCYQwNUuVVT44Czo
%| /G23ujEkSF2SB+r8c9cyfkj49faYnnsJ+FLl1OUhUFJz13Hx0C8q87OJOFvvf2OH/N+dANElbwW4
%| dyjDydtUB9E9GcQFvvQ38o58qAoLdH3YlqKC9N7fCwHaXwn8+gAgl70ILae+jb89d+tHDdjtH2SG
%| wRHwEF6nCuf04KiMnPEzlNLDBZst17Sb94wzWD+LBy58c59R45KJonGG2JOGZ8791UchM9aXLIsj
%| w/YsrmBjk+qvPxF7JTznXyXov9C5oSvWepMmCHx8CuQtDwccgaDeuI/ziIHh9fsRyZ7OV28Lg0kE
%| 09+ejDL8bgZaa4ZR9G8Uj4tjOFvDcYkb8cu+dJyzbRN8TUumgGimAQ7g2BAJqW897LDx12/7SWZ1
%| WwKdngGgYgMHPAiGxRk9GpbHNEEt34ZEcCyDADx59aYDikyVY++JD49ldcbhPBMDjK7a3/ns+TWn
%| ONZAH9C/0rUBshcP+erd2TjULy+Kvzsi9q1ByenmGxoQ9iOPbnjlrDnKhRlIGsXhPMmndtxtdlls
%| Kte5GtvKrRXnEsIQKtlOP4ebIrLl6mVwjdjC6ajJz9cmKXzol98KlafHdWDp7EDB9eg/cCL+tXdU
%| mc+tq6D0MitnM9+VuInhaMCbsN5Rss2pyigq68JxFRTk3/T3wJIgJIG0O0JcXGq7JVLK68GNof6f
%| bUtTIrK/x20GRgxC/H2QRcFaKz2Bn2dFOLtsn5wb8KzDT1Tr6Oc6j4A7CMcOFtFIaEc1zwHHJdNf
%| /1maxxaBS+UacHPruzAe9Bi5KiIQIEh9BYkj4fGd9uVAGA6WDSnHZvC5DRuRfj8vCbhGZ/KhPfsa
%| /uLs61FThnm30L1/JwEBPL+hZmOZMNL4TaQH4qwh5hTy4eikbuwW8SaMtc8be51r5hyvvE2IaFbD
%| t78dspPKJwbRb5086DgQ+kxd+NhTYOmSsbn223PYmpsoQZ5KVlS8kT3wsdG/YN6sLa4+n1+wfPA8
%| QQFq/t/5bH5XBlH40RQlpA1CZ2FYAzqZWkkI/IVHMZ9aBOsOREmZmAyMPcSPllF0NoGuyNxQEDlH
%| cRuW21/9O9UsL6i6M9eNpux5ppbaqpGmuRnhhMRm4fE82cgNIWUxqjwVsP7kHkETmkBREBoNxPio
%| oU9pvjd2r+feyBT5sJXChfa8DvPtaQJR6MwCnc9QHkZGrCnKlQ8dilkZq/35doqhdrgmyD0mjspF
%| UNGh4cQ/pEy7RrkPy0MyBFiD2UMpYaz8aKymCRmaMnBiPNSWTv1Igzwd10j+NbTIve6nCt7Gw7hf
%| 4ZCs4+1T+7CPiv2sB0dzfgjoIMgFAuooRupNwyrDd8cGXlnKwjdlFoMNC00D22MUY0Wyp4AjhCvA
%| oDgQRb90vcoJM/W3B9U/v0dcgRdDMM9fATi25BHXX45aVidzDOf6TOS2/dLFDae3L+z9Z4R9VnwP
%| 3FM1HFhchRHfKfzd2L+m9nVMpV5n4br8XEXB5/sKFB2R32M+iMNcl5kP6rP7Qem3D0Rmtj4agIVy
%| w96vd3LOkAJi81Mz4Vu3J7mW+ab73wION/KW9iNIcoZj2R4eQnF1mPkgbNv3cnXBw5S+zodiziLz
%| 3qtpEDsN8DN8P4f1hK48PBX+voWPi4NXB7RuLDH0x4dIXOSSDuyh8HQIdVXD18ftGUzPT1XBFLfH
%| aeWJDTOtTOlQUGQJO45Wb2yRfdx97ATPOSDFGg4tw2i4hrryvCE9S/SB/zy6igol2UHRySDiizlL
%| BXU12wgHj6u9HbnTVYf8L65wGGFpYPeZPZc8+MaVis8PILQszRzJolG4N0oJVAwrbfgCzFKBwaj4
%| flQab4YC0+Nq4LT8Hra5lI0ETpKqI//vgGGxuLK8VOCxHBWUU2Ab6HlUAcxDs0Qnz9YD3ooGEm6u
%| nxqdc3QJCIEhAZxZwcB5dLKIVnaxCXlt3SsuoTx+nzZhTHwJDm71QdlN+w3M8Vau4G7LTxLh4o3Y
%| 7NVi4alZMyR/5Higt1Ev4Ek4FMgwa1ml1fH8d0fA5Z0M+cvkbVyo2jQ0Hx6Lcie7bVxjwR6WhxdA
%| 1iX/WmOoiHtJ+EuInWP2C7bWXChqufd3HNR+Tqh8h/eAjAUKn+h5OCORAfGUgEh6kXUmXRfidTOK
%| CAa8FUi5Wvsm8C9ZISIgjU+/thCZ5bBpMEhcG33+tPE8rOzxrQHeci+ol5JG3FBFZIxRF8xEwtBH
%| faUPKaa+18pDTqGQNft2l5h60ucDIsapWLTwrhUCZ+5fvQDfuoQtczuODhQOAmEwdjNJ6P48iASM
%| ix/xwQ/VWqnWnaHbvcCEqcM1oNcFUWKvhhqKqonb26Wzfz1n6NMYonSS0XDET2YCorMt6DQncsua
%| cybAwyP/OPVklQO96pcQWLZjo1ve9QP7a3ybuk92iKvRbFVuvzynLIV4tCgy/LR2Cnh2kWdIn8wT
%| clDeBozmRgrIxEMxLfnWqWwfFxnwlo5Fd6H5Bsz4WkJ4RE2My2w/dpNFLmpck3pf3BcOyksnLq26
%| 1tB+5jrWLlIjcmgtGsjM1R3fWWS0Y0VLLmy/NY+iC8+2a1RLNfV+8vvWAv62FfH9J1OSgHx70ajY
%| rgvxX9XXACCcOpyGp8O2bmVMQwZfVEeILpLK1qdNgkaKsSPsoYk79ee/PKgmfp2Qri8PlTGSYILv
%| 3K1xeVHfLRdejwa8D6cQla285AxhTJY4fO6GtI8TtmPkNkTDxFKAfHgOCSDv2zKtBtXiLCJb9JyA
%| Bb65wjPlzyh6XX2Lv3C9CdP2nuE7OFriseXBBNFxcrE6UahdgUOsAxaFh1/UDlGNtWnhl4Knaysj
%| +TvKFie/zUoUOU9Fibk27cKh+kXh0gmQtDRvkQZBXoBgFEj0dx0csCq9KOJ5uP3VSk2OVLWx3VbZ
%| AH6CFssP8Mw31uhiuAjERX7MexfQOS+uwBeSBCfD4A5bbxkruKbKCVngwFlrgeRk59lUwxvOyvyU
%| i9U7CuFDuH5w1bJFvimfU0c9XY3ovYE6D+LT0gFsoq+DKhycBnGiaADP185B5ftDidxus9lRAyJa
%| fujWd4QcPWxNsFMckYRyytlmYdUcyF5q4lkWFhAbrdkXcPk3P7FZv2xzcYe++PsGAg7jXZA9LEHc
%| 3jy4vNcLSq9HP2eDX9GBZkYjjgVqLwrL1BMU8+GDioxKcjqcCXfYD1fGfjbyGx2tSAKf+vq/Dtnb
%| e25cqqw05HRxRaX31Cy6YecvJb5wgi/bNRjE8201KdwNJfJertMybhLZ4pp4N4x0Zck5vzr85X2+
%| N2vCTvghIv8TiiY4anuvo2fiDbyPfj2sSnpAY1z1G30uPhMgETPC1+dTtsTEzRvQBbODv91HE+l9
%| ZqdnBw41laC70s0B60GyjpTafOEyejADQ907AIXfdsS3dusCxhuGnoivysFFmCXibM2DBqipdpAK
%| 9hSNRWTyzE+gYUolepabKZIwS2zyWl8joo3pzmKqEihg8943bK7+01oPup3ALzIKhMfDfePuoDXA
%| 13j/nc9GrVe3HGUNBtTnvpn43D8MW2RrPOi29Ibu6W0vDO9pLuAfzwKnrw1Y9Jd/+GB9vzyc8Jxi
%| cfWV+es/O1pqNo0yW7R0xsovKnOXF7oPIgnF60H8QiaWngh3hdKKZXus4bG5Nji3bNCO1KdzqCZ7
%| rCjo7uL/Gr2r2oBHwPY4tl5Oy/Z7RpFJex1SA08bZmVbXAhm1sd+U5wtHh9SF868OuDiU5g5a726
%| Dl432cepu0ttaRBYJWL5uSrfONWFNuAECyrwGekzduTpNWzu9ODBapFFk+Hxas3wWSfQv5YIV1nx
%| DWb+WbKgfF7/uMJA7GDR+rxXB/o+3ClgqYJgX0AUaXW2aifNrl0747zxqfNr9PE1R04urrPnUB1/
%| h0hRhmfL6biLd5v9+XdCjJXfb1tFwAdmKDvhE+6MgQ22LwBaLVm4C1TYznGVm+CrmSP2+UITOXzA
%| ALzC5D3RJ+uq/vWyTFsfruLng+qf0G7sM+554I9DgUO0L10jISrUYooOfYOjSgReI81U28gvB0Qn
%| mHNKOLnAywjXxPzu7xKVaRjjBfoPJrFidKRceFpqA5+G8EKp+kYD2+49UruwwJjoTrLOjICx4Xg5
%| uziQozrgXg+3p9j8r+8xvjwlPV+14EYkoCawyFouebsastlD/ZyQOHpantv4mRkXRtt5wHn4IC7X
%| fssVkFNuwUWSVAM7pM9xjxVasU3YP99/OTMNH4coITpAjTUZLWZ/skDVkZ6hu2N98pV7RxIsnNOM
%| hgbU2/xIfiaE7ctBhm+JLcf8uQAAZVvoUKm2ssoa9csVfaNJUGE5kihUXPSCXxl12CHBfqOBSARG
%| xeYCNujkPtCPE2VCWV320hf7XsCizs0n7uBZWVcUTwMZC7erBMid90Sbz5Ra3KlofMjV2xlLhZ3m
%| axT7CcjfzIL1UOYDeqYUHwKH+8tzv/jQFhc4CQW8Cy8f36iJHdZRkl9AkkQfW/PhFHQXjjjyrxLb
%| OLCF0/DtnEahpu+5xEEsdQHnmPlf/l2vm8Rl3lXCFXyk6RRZwT+HuzNQnaKxd6BKNw9sFIfrwHwj
%| ORF/+UFCbtqvOSf9Wh32YXTF8VcnVP7Hs44OUedvjjB9Eot7UHAvUHu44KL+/VrW/dAUVMhiRK+P
%| 9hZZVn6E1KO8XZEkXdmBdp5Ig5QNLKS2uyB75ARmThT04vaKymFPYF2x6MLuZH5RdtGeGy0FRxMC
%| 8VbjSld8lWtmbhU6qTDQh8rabXVu8wuMvP7XluDe2291VriloFL6LeBr7Ssbr6txDM+H3wvnQqkQ
%| +PxyL0DbAcT2ankiM4xJA+UjXFF+Osvi8Rd6f70/6vE2Iukj6SptNFUG1cUycGnbtLVEidOJatNv
%| +HTw15YJikcMXPGbY0/tnHYrxl4Xm+vo4V+BJ4vbd3lOAQ0NqfdwWxeWtbDSbED24Ug4/TIfdf76
%| pw6ePKhilHnMMEecZ8Mr7wI0qexZXKuv4kJHOfgo+yvT/WrXjoAJbNh9wxu97gE7ilki0OaNx9c3
%| Zw8cfdGJDAK2haLQmYO+84kBVjpvo7ADYGBu248SswL6f2c90F7UhZVng6LiiHCUXs8Ws4GfBtj3
%| /EPDuFeaJ/9Pwdt91FCrPrOAzvRfBdVXJ+D+4H9ENr1+/rhCa1yi38ZG27gAjBV44uCJT/4qi7ya
%| 5l8oWahCjnV4Ec9zrniBMnx36vnVVNkDnivqmY898u/XcDjuFUhELwZGgE6oSJOQkOLhk0DpYqpI
%| uR1PIveWhxcAiydMdCX24nb5iAls6AuPw5I4TR6kmg2D2qhxxuw82+f0gXcVqBUpj+1nkQ+sCPwG
%| GvSbx/r5Kw9iPlo6HLlvgDKgakRQGJoGG2D5OPRoT2QJ8jvwpaG/vc/cctXtSEe/BmppdEcGb9kb
%| d0qwD+8TbnCGYl+kz4+cTNft2uJA5QuLvlyljjIE8YJOlkBbTLpd/s5n1/p4w67lP4PZuCw6FPnm
%| jDPF7Vt2KyWW+izfDJeNqgZHg1V0ypJeKVaKo7yt5Zo2kJ23B6pkfrbo/RITp5mwZYTKoeJtUBlh
%| +BAS/k5f5NACgdH7KWTh8/qjkS5KfIurvYaixB1CfDpdMos76j8WcCdWwwncNYqhEjQ8OmITZB0O
%| 8wwHS6YeQpinEUKh5zGETkBXgXcPvtNqs8PAYM+cRN1NPKQSWdTS00jozXC8vzNG+XzlLVbQ5oYi
%| 4Jg7FGgG6+cMzr5IdAO71UUfhB+LX+Be/s74g66myIhNIcH+KCZYtd+luMQSdv8X6MweWPbbKuA2
%| 3+UFPzMlfLtHciuslzgD1x+ysHyMR5GusuQFGGuO0aO86C1+h1oFw3am0PTqkUrvGR9+KcGg6mT0
%| ctw0YKcqqWCldArqj5fnwBKjHOGRkknUvfPngOWNXwhZmwjdm9EsG1k0vQSGszKilO7/bPYrUGkF
%| 24PrEHr5RCrNKy4AfJGz6HI3ebIoXvcYjO7WoDSBanv8mKkCL6U248pJa5WObOELKdG8/J1XxLWh
%| HnUXjvCqWja6swd1mO9O7VAveCLUzaq+unScolDxjRnI0iWKiQ1avQGldr870DA2lR6Sy5+/m35p
%| iIKVjlXBOsJMjLibgC7bHiTy8d2BDTMqDq7pnQRNOYkBndRvHP3skcicrztSfVXe8H00h5ze632y
%| dAxlTvLQoz3xROufZRYmo3PGfsBXFvfm2S90Tw5G3ngnsua1o0og8jZOxPsWzG/m+YXj/WSQuPxX
%| hGjbZnVeqZChXfSzi6fKVXLKQz1uiUK/sqw661Rfw18X33AcfGKRWxsqBjJ/57GKX4FIj+Ldhg31
%| 16/H2YL9mhRTPyrKKo5kbFJlDpbL/OohezRTolHEOafHyfXh78Ve8N1tHiKvYwKn4SrRqFIyYaOJ
%| H/juY7e+pRkHtx+dM8/uMVGmyGIcV9plY0r2SqZaNhTUijarsq7Kr1CIwh+6+orZ0iuSeaAzkYDj
%| J0cwcL858xh68Pa9AQW0cBjW4+hLVEOjBpmjqKriMcQK7G9PyWG+1NKy2dsjaDLHDfIN+Bw4wXix
%| 0G0vLv60u1wctiXpWRaOJ+U7JcjjApalkAHOHzXD5l1ztyU0iFf+peaGAmpm27l02Ayef7yC793H
%| V4ePQCWgEf5u5DuiFiY50RVMBb21qVCUVURA6KXzBU1gObjkbWjNWHoQOvK4L6pG5iHi4XTT4U9k
%| A5xaFlGp5l6HdreKNO2RlN3PrSAPv1icflKMCin65BzLHGl4uniyMysdzmdMRyHFWP0D+aAUctqa
%| XImohUM5Hbh9O2LviGO/YnCecsa50M5qjVYlKrCCBdpLKxLdNj6aGrx/LIm7w/gQ6ffd9sGGpsRZ
%| Xe+9MeyohJBOShJ+/D3v89OuVah+IUvTR1yWRSjS34TLYJ7EMc7PHGzXlLraUP76F3Q20zpY3SpS
%| wElsK1R491PLrrVKQeoh1H/5KLRwHFhGcxpAiY8AS2loDEJx6zL4GI8pTiTVyIWrtayQg58XTnE1
%| DbSPHwKcmHOKSn8E+XKEjfRXKzU+bQjRYmXhEzRY6DOjjZLhM1jcPDodTB+ajspbE1vMNSgIQk/i
%| G5uBqm/s0X6MQMjMH67Wi5BvO23fkgx8K7vCxROfVT6sHg0MkJWg/PgLAvab5QpMKveJvbUHA5fe
%| hR5u35uwJ2i8W1b7mTPAw1XFN3M/spTVo4qzDLyNbMY2DbeNu/pXR/S9gEX6T62IXc6wg0pI/3Bx
%| +9gic08pX3zE9QdNB7J653ve8/AsKsrfHlRiiuKiRIUBKIJn09LRT3U9vJAO84+ton7UKZWTv98O
%| lO/+hgNObzbWqkcTLotj4NzXOoubSoveMz4e9lUmoTqrRDoH70rU2UFANyZlWvZ0dl1qYfkCe++w
%| aulFIXF6dQMKp6XiWfPlEL7AkeMgco5s23K7guo+OqyNUMYd28nD8SJ0NTzP/h2FnJarTBV9Ckj9
%| FApfvgWfL5IgOxT1mXNULfSlFa6f1YCQOpvIy/d723w7GXjc70D1A7o9cq0VMYMkENR9jhv/91I5
%| n0MvcBUdF5+aics3LBox7GLXwP0y3rf1xlyIlobuX05F8rRTlaZKRocH964iP5x5cT08BwXIsXzF
%| 91d8VhnJSF/w0XNPdBO3JuCOPPHKicyUqDohxRKShP47r2jOxHEHwrltWe8oZ3DhRgs9d3KkuVTW
%| 4AUJM8ovh3u7hlgSKFkvT+hxRXnLdO+TCSW6y9E1fh6GZU9MT3hnr99OgGR8fMWVZpMOfrlNwqdz
%| UQY/L0g1OJ/jGyoGDog/mh0dMIgNxIYd9SItOByJyz8ZYrnapbbUHr9XnoYziaK4fMj7qXxmj0B+
%| hTF20bHPmUSqXJg3XIMSlr1v9KuIJejnFwGH8tQGHCzyCiT1/He/4kaevYmXWewAn/Qn/H6FT+vH
%| U+8RGMYi41v+/Ijz+VB+4bu/n5xPaT8CzvoOM3zUdYSKW1xv9HeGf+dkwSVR8Mthjur2eBk9fJjh
%| AWnUyR7oPCBYVxPrx17ef1RmMYkzatAKcK5s1sBdPXqCZ/fj4yQw+pzbM3pzyafyiifWQt32xpLN
%| usKBIRHKbyUj58RrtELW9BqUWXyTc/a6KBSlirnzqBcc4McHJ2CKkjN6/V08VAJ+8GqNelj3E3aq
%| wgpEiX6yULh6ZCmrPFHshZeu4H5zYxy0fbktrTMkkOhkFxX1QWm5D0viMtaN558giyNpo2/bTQcf
%| w/jgQQhCi3nboSEyU8bhxMyGfH2yhQ/bvltxcobkwzM2JOGnsHqcnoVPS1vUd/x/AqryzuYcPzm7
%| uT4JYpho4zSNrY0FBrWCYDwyOz+V1kjPxRcmHVkkdyPzB4F6xF9q+6oRDl928L/O7J3r4bW6/ZBD
%| XL7F6m8+gYch4VG8tEQb57MRA/XGp3uBcfK+np/1kKY/CN9o803G9rcSayr8Ale/va42DOix92L4
%| kzMNp9Wqt4RXCYz+7C7HgTh9Nk6Q1oKyTVtHT6Wpcma8LiO0q7OIpbEQxbm7CALAsfO391mmOmex
%| 1EzVwngVCVA5AKrbk+MAtK8ei70segRslRxH0bsMMrLuQiTSlk6kFDoc8kkYOhJnebb6q8ujsK8M
%| RbemEIX3mvuiRzc+jk9tOoisMjqQBcpv4me+F9fUuVJEOV3OSJ1kK1iUyWiA8kplnLfWT+T2qfDi
%| ArrRcJ7oLjxaLLoeHJis0oxcweDyxWUPCjRFIcL36XMWj1ROQnni9if0zk+lytl9okD5NCHs/nYj
%| I1R9jSOKYv3eQskJbSqLn30FxUu8YhssesAyPyK/We9RodR68RancST8nMZJwZUF5YHPP0MIo8f4
%| V/+uD+Fl2+6aN1LetNUouPdY/SBv7eC1HhZkZcxFpYWy0IDzZCusK16oLnc+Z8W5kAyUn4m2ZoxU
%| MHd/F71eAQqZ51lkHqMt7UvTxxd+sq3NexUmHN+6ijyjP5EZpjMf4mn2UCKjWsXPwF5BK94c5IbF
%| N2D2rNS7R8PHmyKoctezlltvWIN60+u4B0yhMvF41GDsvmJ8CyglP2ZHxoY+rzhIa0nEo0uqmahe
%| agck23v5ASM4HntDgSWtqfjuUGSdnfRLD/GbOCviMolQtaIbEfKJMOOoyeiWU2xOgGv/pFGoXE4i
%| UYWBTx0S5o9ni+FwDBgWjTpUlNsBEb5BrcAooUJWuMhg0zhOAbt1mgOoOLOw6siHbWrTL4D8e7nh
%| egjPLf0YrL9eljmNcix7J32gV06fgXjBlOPrx1pkLP1DwWhkv/jGgiHYrqrXUb01e/iTWE4wphph
%| svJ7I5wtHQSR3Xd5YtuAq1c4+Dt1z4F+jegLaq02HaH08LBAXanBGhEDzJILKy5qBiqYQv6Eu8HT
%| 1dkszC+4F4aAO3FPM3BbjldfsRg+lBrJ6n7H/afxLjydsxfyM8cRj/QvE6C0XlVkqto9oDV70MBX
%| RTw6HZKhpcuLWgPQqH9cwc7a2WJueJGgMtgJ0W9GsDH8fMqg1dEeTgk7tvRhfAvgyeiZw5Rhogov
%| nkjmfPQRCgyWUdmLhP+yUseu8VE+Edbng9SVqFr+/FAq1h+LAR4eAe5UDVvS3Ri4Jl96wH8cCUWb
%| jEWaDe0QfoKhxNKUn62/OrOcTwyoZAG6Ww/BGidpZsGmmgaK5MTL+TQITPgSRh35a8kFNK77CkRX
%| IUXaUA4DHT9PHcw5YOEkbf/OK9Yg1yiq8EQHx1MY5/TjnDdi3t6ViQ2ftPVBY1vAYCV8rkCDvEXr
%| uxPUEjYir/DqxJ/UkOl51/xfX7zY2PJtDN40DwVDMXCg1pfgl2mTIcJb/MJVPJsWOxHBCZWDZqPM
%| PFf55s5HCjari7AnC/bGP9blrzZ0Oo4qukm60P4US+4pqP2eDqd9jI2/UQ/CXPKYYL/jj9um3ucE
%| phnRLJpkWiIzutiGkuqdUD7zlirsoiJfHGDiU4jjOCfKKA0IqqR8MyCNB724fKPMgPynuqHAZK8B
%| N2qEbiKZyZF3c8d2PXXEZkFefbEs7Eamq4yjzB2RhNIZt8JjarnjVitgpW8I+Q/nO9DOLZrhqZ50
%| fD/ml+2oqIdKNHo/QaUbCuL2s3MNGPy4/Nkse+6CtViJSik2HKALneONe+/1nqK3SZgr85J2utqE
%| DIO4hqgg8djiHooQQyNpexyXJSa0Ob7+EE97Ri98YSziVZHwG8Ha/yTsJD+i6KvMVuA9yIh/S4nc
%| GMtr1kApWBgUcWPY0t/z4wW3uk3Q2fZeObt/bKLpMIxfxEaJrCahull06iOoNXZ1WbIE+kj+vV0u
%| b5RdIlvkhIWbYB72CnJ1+6yyh0HVYHC2BhSfd8kT5swDf31QmAnGqdc996vfvQ/43LBxXDe1uiiu
%| 04saiL4o7YM6YO6WugL5IizYsALHYg/eUIGu0f5qkk+CjoL1pKgOxCo7EtGY3sX5cwkcakrfKiaC
%| OhlWVhBtqOqBi8rH5m2MYlo0lCbg46Lr4oENnvVf7qL8LQLnuCqPbU3HRwzM+4VFWvGVNsZ6PlhY
%| M8sJBe50zddzPOogKn/8BCUbbzTXJD0cnIuylx25qr/9gOFOCRAffR5Z5b3OGWaUG5BYxHj5/hDl
%| M3MTHGDf3BvOOKnbmLN9SsD4nCMki185oJPZ6cHPUaJpe+wJJI7FyTFxTtogQaIGhKe1ZlxGw4Yz
%| iZJqWRQw+UxiQeGKFkJWhVS6M48xsdnngotIO1nc7S5UcJCvfzbr0SeqpYdrp0MG8AhVnBbnjGh0
%| MeW97Q7rQ0E8zcJKDuSXmcCp+/223D3MiVZGxA1o7YUNZvne/nHFJdscAkCZF3DvIPch7XLQ4Tam
%| 2+YHO7kgnXILX2zZVpnT4hYUFUAH13VCpu3zmyTIizT5/fnqB3/KvVInWFLLE2d1GQWcEE06JBOi
%| Y+s2TSrb+TYAJRMgbH3Frt2uFLWK5+0coECWu40GASsBfz1NxGZ3JnOt8eI+R3jlPhBdxPInrkg+
%| vcBByGtEAos6iCF+uKAm6hJlQdlbnFnJRH6nvYMeOddYHMT2F2TH91/twGtQzzkXwYsN+/taouLw
%| tS3GUy8SWGz9h92h+QxsZqV7zaP2js37qqozcx1r0Dghwgl3vYhLJIx/2YF4k4nBMP1PZazbQQFX
%| lQmJUuoKlT4QnKUsf3Fx3mSHfLsmViVWbAJQziqzxRpqMEMR2DzSO/NH6IE8Tq1iof4ZC/aKgiZe
%| FiUSXCCvEGflHvKxS4noV+QlQgF1J3zl4kqHzx9QsXshjp0+UgMRHNXh6zT+nt7CEg8RDiac9OCD
%| 9dPoq+zN3YuZhNEDJwknkRmcg0x8WAcWn42eIRxx+ziAP0MbN+uVDtazzFDw9Yj3q3343CMhpztt
%| HkWcuBeEj8Fl43A6O7CgtwZp8fW1seu+QZRyLI1cRZK3VXqGrtAK/YSlQLcD7kTBP42i3ioNBb/3
%| qjIP7hXDY4GvKCmuV5E7LzER/ZdKJWLrIYvcz/41sEZV67DvBLac2isUdEcznD6PQ2lxu6jAlQTe
%| 9GZP9Ftug02/LjQkTLChvL5mwxLXWIKXd+ZiJTFbIvoXyaXcyRfRvaSDgG7pWaJIiENYa/daC3td
%| sbhWqE4Nc/Q0z9eNDiYiZHlhLzaMf5u1iNVMZI7PCuhMRGC7BNQoAbF43dHtWogBO36Js/Ka+98+
%| SkA93+Ji7NmlYQlPU1tdOJWefJaHoxPHqGwjZaN7/I4JQG0xqgbMB4xRHhtwi8DXOUomAbAlS/h9
%| 3QnZA+NYt2O1t7yJPCJIM1y++FnlvlVBXKq1+M6Wyz91OwiKC0O7GTCiEdzo7dObxN81Gb5s+/bD
%| ro3rdwPZX/7Aag4uFtf82hBw2+eOqkVl2+/Yswacb32O/P54HxgrbCdwfKN+cn4XSmRsb2hA4DsJ
%| KqLdfWqD0HjPELhw4FD8nC7BwuofAfJX/4G88ZO0v/yZhCQIQhWn40FQ6edPbKCX3L8oL52VyFcV
%| ALAomfV3xnj3cb6YoUvD4dFnOL+bmcUckO8S0/YUFHWyoQrh+04Q+B3b6JaBF3kEsm3RxzcbR/y6
%| WGyEmW5fd3NffpDuMOLAnAn4QVUbWmTk5hjQBxAWUL9oF/xZoyVYQoeZYSJTGwoiytgY9m1lkKti
%| 8qdfed+y+0K5tuSv3u881tPtYG2EuiiIt7XC91d1zpfqGE1UCr4KjtnwsC2vb6jBLQlVdFfnT04m
%| ja7hwX2bZGB2yaMFgpZ9aVD288thWvG6zcryJcgbpjlybHUJ2AN1p+G3aFUUGYpJIodjzrDYKBNF
%| szQELDQ9QuBX8HfWE4d91rLJwXpBKFtn8ghMxFXxeBMSlLUT6l2WQEIpAApEB0lD6TdLNoYe+BCa
%| 4drjs8d/2/VZu39lupvUUnBwWn4ta3RuDbPVtQkidyrBOrH6wmEeM3ybkkLlTjHq4MG+NagI7Kld
%| tYjAa8MpFjqfcENAf3fu8QzXusjwW5yogI1OSgbPNAmCpSyw7VocbxUs5uWM5WJ7irgEkQbzrZ1x
%| VdPTxjkdBlCwtB5n2b7h5qhCQFcU7Iv4imOROecTOC86zBIB4ySUSWxxLx7Lo6v0mqAp5RZNH2eB
%| EnpDRa/fbx4YY7J5IEfzH8/ejOwysGzI+LASXyecRwkl0m0eu+SR9BllujBZjNLgBMii4uFknV45
%| E7r9F/DhbSPe+xsG7OUW/a+7qOkScvtcFDfrKYTwe1lDFPugHoQz0BNwgFs/CSdbDrjaqQ3KmZYL
%| KtqH0tLTFb5g5fcS6n/hOf+rf1eUCeS3nkFu/X6IdKmVGTRegoPUIbMGRoXOCAeYBKjX5Dmnz/0t
%| g2pTcNhlys7ahJimYLa83rg878k3R4t9yMSfKQenJVK24gbu9TpP8GqOZ/y9utzGiSdqFAdsvXHu
%| nI4BgYLHDI8yN6GI2QgWnr9VB97nZPfG6GRErcWOh4EHI320kXK/SRYTkS8FxhyzWLYbOeBrdFnh
%| JypGPJ7Nw8DZ5nuE8e+17s12tI2vgftXo/eyuDSqVka1hOOPBEHw9S54ckxZnC31zR9l1iNvudLF
%| wDj5IRGe82VB9gHshVDri069sU6WD69/c2FXUGPOw8ojwIfxvsUnHVEDwz6JcdQKl0EEETABauwI
%| heE7arcbbjLqBc0N3590oB7JZ1fEhS8jcg/x33kFt8ijIIqV5GI/N62B9+/zi0rhY8TvA1O2ZHz2
%| NMB7VUwC5vh2ne+P104TP/yUzseNzQ4sgEau/+m7gF1UixuHwoYaqs7oHrNOwLd5W1D39b3gexIS
%| oFrnXIO3zKvxk50YkU6ErwHkKVsmwsBqzj3469/dlJOGZFwUwSzuSXkTRBOwkDRRrDrgU8CDW3AG
%| 6Fw8mpy7Cx8ewC1nHcrVmmDKwMWBVi790Ehd04De/R0+SZAbzR5lGANrDIomhF7XIEQwwlNZtHXs
%| vtHp4wyGqnr06dwB83XNUFF94pyAvyxAa0sBvv+F7Ze1Ub3SQymvZhS3l7ndmKOdwOc1abEPIB/g
%| 3g4kyBpOjf2fDkW6mZ4JnK28w0Uenwd666SMGrLyL+9TD8LK4rb1WMPtPFFY4U+uRUtaYsKZ5zUc
%| XgxJZeaKQDCbhw/02JDcHs+AVmCQkAVRMNATmdgw9X3sgP6IcFC8WHEW42aFQLo7qDrx72HbCo6C
%| JReaKJm+F/E4f+hayPlric+hTw3s60T03eDrGsocnW/Z3WbdqwKUy5xh1R5MkQbValNa3JJw8pyG
%| gOv40Ibz9wFwdCSQwLzfnAIHPVFx0mXP4aelZwrUZztH8v3val/L1OLMw+m1ljiSGvLIwTqPIEOX
%| G7IKO2jXshK+YOaTGnnQsNrj6F0MkLZKjQvnNqvLffB4URa1vzvvddGfRe5o/FzYJCmD8pX6DRu2
%| rzG0jp2By+cwqtP7StCJ254xmk4NItTdywl4/m40SunlZS0vff6ry5O9kgPO8qUOiJK7mPDy7YjW
%| Te+txS3bo4Gx4xjI4E4XdZV/vAJbuNr4ShXTwBbnpoZm4/oo4XVxYHereAoF0Gc1RikfOjnXcbQJ
%| +pznccjbtrXSxhTDQeN6XA3ZJM6L5xAxhhFGxdB0G1d/9/286Tqh/LqXvbipIt+iDGTDd0bJ6cuJ
%| PysmNvhoPyfsyVQ/LNU48gAfEg03e18VNmfyGITH8kXCzzkL8ItxNZG9GH/7d6G/4oBl35okarp/
%| QuadUDUzbn5HHT1bwhOUX0QG+UpIkeG+oZwMxEYzOKngUXjJyLvEl5YIpO7vbBufVowDaW/hfQXG
%| COUf8HB4W9ac/Y25BuKP42CrEbuBA5vHwvIoqvhycdt8rcrFpgSqMnFimDRZZPuxm+Yen1sq4hhp
%| Ybv5VdKDXpsl1Ml3ZuO4Hibw4a3V1Gr82RLIN3WQ1h4XrFk/TxV86UAGYqQ13Af7DhnhgqQwALid
%| nh3O5coeWOrSZ3CJV4SuD2W11kNMItYvjp+orH8zoaH00wFBvWqo5MCPxN0FsAA/v/XfnvuB0zdG
%| TQknfs6ah6LmRHhV8/wKRizlocIh65yb9EdP5cqW4tOFo60l2dvLRc/xhYsbpqxtkei/XuW9uLbO
%| Ql5EPUo3qRH08Oo64lzVLWNqWQPlJqVwqqZhS35uayhNSfAEOLYV6a7MRvjULwfsf6yjte3ZgYBV
%| qElNbxjXYx0sSSXWoNDbBQdQGlpWf2UrKMqaRV/YvHOakTIbOP1JJSvCMHOmeyguxdYtRgHez7af
%| wQ88RwP+XC/BxkdXRL7yxBoK/b4RqZtqzqZeGopHkfg/LKOfSPMveYQXdl1RMEhcgGMSF+EqeX82
%| K+P6ZbFVE3UA/gCL72/NtCbz5EtwrmKAU61viGZZ7i/QHjgaFbfuqBIlbO5NABwNq5nBWBy+On93
%| 3pPBmtBd6z4Bp7HvGDiIyO0bcy+GTbp9Jai8n9hptGMTzNM3BfCK5BJ7Cl8EDA9fNbCzAiG5z+SB
%| 2/c+mXI8znlYottbozf6nImFYPZLicJZiltu61wN+rTB4BMn5S2df9cEShudohTxz4C70dIK1XL7
%| 4uC4CzK5nTeghrDxPB05g1UGHM4uDnh49Is8Ut6vQn5QI37nlsFqe1o3+nutRoizosRVrljW0WGv
%| BJE/+Z/NXu6l27IEPBzQRfUZZ2j4BPMjehfwnDAilpzfaWBaw5lBkRUpijZuUDcjvDRQddkCRbo/
%| ilOgvf7y74QzvCBklcnA0KVXwCz2FRQfL7Q43/yWKMeMeA472ryAO/oPFgZaZ6Act4lI11dRA8Ld
%| alF+I9bB7BdxhNGBuvIpiGP/ntV5atkQyuJ0Qyd9bVQORM0LhDcY4LQYK3V+vj8TVETCcEjnInGV
%| gKVAxvFTlDP7utMDOikdE/qP6x0lNMbDuslORoRqPDns3cXDJm8iT+T0r8LpRfuJbA1eGYyvdY2c
%| WTpbojFlJlQW5a+uts+z50E0+K8A8CQCbLxfn2Cbj9sLyKyQ7DKoHli095e9l6aFXb0mWjisWQ0Q
%| Mm9xmIXs9sMa+6dRSDxkkfmm79Yx3vQGno7E0cv94ORLEV33+p99iB+F0qgfllp0KiwiA33XXFCX
%| tFQowFvZE7unj2cJe12ecXNgKEcDHrpqyRfonQTKdI69M99cseU88KAhLNQXiomoGJaDyVDQzVYJ
%| exGUW/6hxCsVCxGPPsO+f6e1sz59FVER6/s09pexXY7KloEQhMS/faulpSmnkah8SCzUWpO68f1x
%| TCCxygxFZnQQmVP2CSneSP9qGiUmpQ1rm/Y2HN7hgN2gIti3dl5N8cP7SGgSBpYYRpJ5rFf0Q2nu
%| 6yJf/JoMfl1goI/h4o1+r+JfH1DxWc+oS6Z8YI/eL4Z3MYimJWl1i70iV4LFR9LRQ3hblji0wAB0
%| VgT4d33f1KOjnHzKjn0V+8nesHDfmbVigdKNb4DKqnnlbGmwGdUvwYBy/00Ue/auv+DV99j5vuxZ
%| nBFyV3hqMx+F601r2Vu3+pA/VQdsoj1Fo9+2+pj4sOfGFGcx0aGsd/QAVTyJmd+uGyDEhjYXnDYz
%| x+fL55oLV9/zoXAxO4LENBEYvcIlIAj9XWrju/DlAzaR6xUYJNY7nPJkA9a8PVn4kw4ARXEJh4WB
%| R0LZStNhHf/Ow/L5BQ5UepNzNu2Xt4x/8f/y70rqzmLDv4FgqZMhhpnfOvjOUMuwpR/ahG+am7Cn
%| 7UlK3Kn1qQtrvLG78YK4YuVGgw9r/lBCYWP7uyPA6wZUTSIJq+/SWwtzjUf4YwhVl3NvqfT968Qw
%| vn0XJC/ULd/SnPvC+wLuSNE8c2NO09zDu7M3mGH3omuCOM/VSGyyvBkIgeW0rUpph8BiChbdZkmy
%| NhCpLrzoK0aJkMcWmX5zJeLM9HAuLWBYjOQEYBu1f/7OYJ99yxznbQXPY+cTILqB7VV2pkQERiei
%| RDybKvdZjxMMnl1C9N6DF9ns9gvhu3BEdPuo4cCurib85aMchBydrZoR2dEkwjUgzgvFwu0tMllY
%| zhBH/QOn2+MdLM3RnuB5TjzUHaFOVOr41GHFvSws1UGu0nsBp2pjqYZdT6h0YDKIUP1l4CylD3z3
%| I9zSH3AhYM6GezNs8j2r15dfMcVDRIRtz22L+bTIwCwyjZ2/FI15Y/TnzQHX7rBOTbNvEOE+fQHF
%| D2XU+ZkxMGgcx2MoCzpyRfdmMS5vzOCzlTR+YP8tLq7DfuHn9Nf6HEUFJDNaPR86cTZthIlbJ6xv
%| wy8ZS+GtO4KRTgHNo1QAv9sWOAvbzNsYb2CGr/FcImsOCH5dnvG4j11ojT5u3kqmbt/3i4dH55Lh
%| UBA4a0Vfb4LEw3ROJ38f28xMLQ8PSTPi1PXvwVbbF/LzQc8i5XBxB3HPWvguBXHU/Bv5FXoTOV0t
%| JnXyiBe+JkkX/JAdTFDrNRc1T08ehKn+2BCUuY9i6XhuhY+Q1nC8/RSUyvvBFlGVV6V0ib67HXAq
%| x03Onn50BdNluDrH88loabRuPbi1tIzT6+Wmci54VYDX3Ah/+ocpirzizEIftn/1jSMn1Vt2rS4F
%| nLIvJCoUyC07yGoGUykRUcS/+HbOaSLOIjVjcHkKlZwQ128V4xs/oqAqiKjTmtPrL4fsh5EjHK3P
%| wFlTWoNZWj8/Pr9SGysWkkZt8HzHVmv2Fpf416+4Fqrm8J95tbiPmTSwskjQFoc6Gri/ep++AM9P
%| +4n97tXl3LntKaAx7TRNVHLOmedzpahQf7PIPRdvcd6kfgY6usVYUZg78d18Y8D+TmUoHfdl7AQk
%| 3ls8OPjHBCVD0Qac5DAOvNTvjDBZeBrEtxSEoKvexQQzKVSZLrqtUAL9TLQxLW/b+U5IU5Ozv3xj
%| 17ZeOb2sWgbytrogz6qIcgplIsbSnxATDSOd23nKkA9uKBNwJXejSp+HVYGXQ6aiUqfogHFO+t99
%| sonyOXwzv3JLT2FMPrwyF+KcZFr8tfdKEO0xwNhLG9j+xoZ7AXVRbVQKqaRuhSaH4vfMvjDyrulA
%| /3mUjwl+eL2S6N5HLQ70ZaTMerZxeuhYdf7yQgev4loh72xpFvcoVxcc6muD/FNlDNgMNkI/uL7j
%| 1NhzeY4bCdZWI5BYauH2Ze93QFeDID+uAnTnGVPk6JHA5X0gQbBQvp9hAyPK4FjEDPKSS5YzDzUh
%| sumgB3/7xg+ztejqVdfwQd8RLs/3ozrPcM+xkBgKhZXjqPRbbzqgg0uFQxcdgpUQwhcGixGhvNQA
%| QZ2h/6u7WMsvFkeU3BBhWl0nKPJig++uaajzAAoJPlB5RHH8gwPtMeNLlFcpxF7fyAPThZ8aVrkv
%| o7v/+VrfXQWY5K/YLo1wcEkDdXvxhPWv78zBWcoQZZWUJx6uh2LAalQ987m0HBsKD+aOfUtatzmu
%| LQ1ebmJCtNn+uKhlDP43w2I9lTgK1UewWrJgQIFxPri0bJwzzgM44D23zsTd6kFcQPoiTLbAbb8O
%| GIus428V9VC9vz33QPnYAw0rKQbsTL9xSQ1Jyy3FZwbxQfrH3rstK8gsXaIPxIWchKpLEEQEpDiL
%| d4CAgIqAFIen78Jv9SFiR+yO3t0dvf7e89IZU4RBZeYYWZWZK2EH2dJz4cCOkKbYG4riRErXj0do
%| D/d6RcRZiaeVg7v9r277WyATB2YqiHN+vuRgntg9vrWPoX/mYbCA19GOkFR+JWXf23YFUqU2cejd
%| jJV16DYTD/4+xqFJc8Q6NptdHAiOrxtZyueayPJJdKCxEqkyLOXR5KLb0YAYbUMA+BcxSLbxAJUG
%| xxZVrCUrwhncG6DrdIHLeDvnzq9sTFcG4O5ZiMoxSdY1aKoJHg13QaHbuMrMVxEt3rOMJpTysSq0
%| G0wZ7J4qT/iJcl456UIISCB8tu0Pov29B7nxmcmEOdxd8Olt0SmTtZVFgl+1x970pmvWTeaOegxz
%| bu9v2/Qqadgd4ENAItKcyjWZfGl/HIUPnAKNe35ax2HYGeB0d3mcc2yVfpfraYE7+NrjKJPeCovj
%| 4whvdyJlrvUJrdzjYL7AsWEsFCZ8rixbpaATSiQiER8c7JkzifbcFMAoqU84OxZ1zZLX9ILA797o
%| WDR3f1JCbIFyBAmObg9XoeOPTxMbft5Q/JN4nbnGwmWCyiUYx1UkMYFzGBLtD+eYOPJ+ZusFnfUE
%| ii6zs+lyJ5v09/CKYflwExyzRP+KDXXpYC7mv97QLmcKKW0pwgDbfElxPG8Ha7rgtZ18Ux6IRBtn
%| ZUaTASBKYE8MsgcrG1inAa6Nd0F3c8/WDErZ1+/cp2k90Uctx36wqhjA0UQ9uq0xifZfOVtAzgsx
%| Sru7WovEuGwqtJsM3yjFFCdGMnKwts8KXzOKIwKaXG7leRhkc4415UoiWL2aDjT1k4xS4+D168Ei
%| 0a240DNOJ5P1aXdUK7j4nxlLmsuLzEXuAnjlDRO5x02mlCQ26S8d8q5T4jw33/1ijHYJBkYB2HXs
%| JqXP0Iqgn8kaugef2GdVNiNkzDkTrw0j7NNPtQEinPPhdx5FfM0r9+SmharwQRlF0T2IbPxUAXX7
%| lA2WgHzseVrwO/ji6T3yQTz5bF3fW/LC43WkhJHc9bXkf+vuzVDqCO3sZdJWCiPgHz8I9/HuRvga
%| XzlwjN4K8gz95u+NJ62J2r6QcBZoVr0873sJGv5eQTce2yu3FTE1Pkup9HNCmUvpPfumeRuOOfyM
%| om1/aq6VKU88yY6BU+A2Pc1ynxbmmKyAHN1Kk7tE4gjN/Tjb/XULjPTKZu+9Dal7dsSe23kmMwiP
%| GGjfiUUu4Lbs67MUqDnEGCeDu/Y0MQsaGN/Ittn+1a9MkFqseE277QwZQuFzUDgYLQIEW//itLud
%| FMba1+Sqw9PC/R3PIsOi8wHcvKbA9kL0LdPk8UAc+7jHek5EEhOH5S9/5+Spjm+sshPn8POVwANH
%| NPY8xifrupVsKmPZFEn586DsF5a8ceae7fGVuMFUXKp5AVIjaiiRwND/alOMVYVoQETOzYe0Zr1n
%| G0Pzxffjg4Sfmp7OfAXhzNXosLHwaX5fKihl+hfZ6uds7m9zYoPOvzjY32/nAoiqNntue7c3EQW6
%| 9/U7YXewxEpROEKfM6JmuJC8wbJJ7LEq5LhnD6+RAs3hqiI0+GLPMIOYiHJbbdx4XK7Vw1yIHrRg
%| 0TyO2FAmNWUvrPECyY694PPZFExm50uAWpNLjwqlCNJvzTMsHNPXA/vKkUm/8aL9+kF95sHAeY/e
%| Ky22gAVH8VuNou88FTYL5wiGXyqwqeeBNiduV+iQUooOF8r51ePF340iB+oXjgSvU+Zfc9Mhg0ww
%| xijUX9XKguukirpS+Ng7vEVlISQih13bN+PkMOVKS049wmN0PmAnarHJrSmrwTOFaOz/5h6z6/TR
%| vi0AxoVwlICNyDrcOzZFEQ+Lsno3iYT5S53YH8bMhtnO6OdJLFlonmCJ3BzJ/ZdaDEk4U9bvnHtl
%| XtaUO1D9QeSs63UE7d4R2cUvARx0FKDb/XDq2UFuBXjB7BUnrVea9LweBpEN2xbd6XCpObM2f3G2
%| WQwWyy//YzJxxcVQCf07Tj7fm8mxY9nC+HZUkYOXD3H8oKlEOj0/sHFegnr95B8HnoZDi29HeFz5
%| LeGWghgae5Uh4cRr06mbdhNk/f2D6AwX1dxd2iUA8SSWXF93Q6RPsl5CH8AAO54X1itc6ByweXVD
%| ibxx44PJt3O1gJb/zjg2FD2lj+17gfaBJaq6Re8a3x3CijX9SqSJOh36eXQIh8FnhtCkFJD7JQpv
%| oJb8FyvwPeCplI69hAj15iWjM6XlNcHK6SiVtZ1tiAlx7Ef33VDnox6hZx2y9eTcaB3u6ZOJopPl
%| rNMNkKW9eeOHPRKDITqa/gTfHApYIlh+iRLEjtqU4Cz3I8oYs6mZUHJfsNPj7/iUEWGp8f1mA2lu
%| U/w13FVhtlxAa47QCF8NyiEQ0tWTAGGhpdATx34elPEjxipcQkNGoV+NPW1+oC5AytDR/fSWRUYW
%| ywAa51eK3Wh72K0Ac1UmSp0cB8VqbKfsedJpQp8vIvIa7aow5+9nEhXqvGIreX9FLrFUD/Tqbo9k
%| V9frlX5yFexf8pbVRk561316V6USeFlxgzyaipVpiLsMfuY5w6fsHqY01F8OcK6jgH0r8mvu0fAA
%| XrvXgu9f5GxjEoRfDgqdswmX71YU6WUEB9gnjYjc4vg2p+eNF+A0LSsyl1ZX2GXaRcAWaxHbNf9S
%| 6HUODpDx6RR/6jVbma2ebBo6MBHVjsy70fZTAcglqONLQvZLlUR2f0MqpLPTleiIy3fbrSSy7t7j
%| J1Yfl6hfv/ZdJ/6wXlHube7zmdJdV9qwta8tJjKhEBmVkBHAXlIfXZXqu86Fdy0FIlMCrPk6gZ/Q
%| BcJZIo8IrIN2WZlT0YxELqm/c1AjfCGFc6uYh1bGVcTgOK1nLR+SN4qOCzoYO1uZohY6MIz6Gtkn
%| Jky53lAGqnq2CopZVCvcQh9/mzNY5F00OOT1coMqaQAAZKFcSihlZsscgGwwFlzMy9EXRfy2Ie59
%| IjUcKNXzRSCcRi4yD90Klze5jbnTIhA1FXnoEMuCwp20LxExGQeQLZ2Vnt4DWgCFWDtYehSKyFNT
%| asCL6ZUo4WWL8BbPpsBovN/Y/m4H5gyTuz514kK/Lwv715ZVOMQlvJDjScD685SJ3LpbKVg9pysq
%| mlMssn5CmFTp+fXIaMSFMsrXA/BTX9afzRZMndJ3LLRgHfYeCgj77xn+va/AzAQWLt7Du2a6mmbh
%| 3F9YdIs87M82XBc4gb7GgTq2PTd/0t+cd2Y8MOjIiseaSeCiw3wEAf484tNKv9ILgMLFs7cWcblJ
%| n4PTCHWZVrF6Ntm0PSgVTZiVhvHFpYhG25KVqaiBbMQfnJ8Yrp6uxXgArOE7NquxVr/XOpdo/d7Y
%| Y+3bwJp9S3wOTEBiS+CMq7JiY5CAeX5V2xSiTfWsbFEvhPSXUET9y/dSjhl5ldpT3gfH0bLrp2eW
%| bGMIuS+20xWvI+Z5FoK3PxA6/ohFzJ5UGrZpvIVt/OCvJJpL70baOgcDFPiT2o/p82nAHT7O+GS6
%| R58j7r2BT3ne41DWGBI7BsqDcXVZsdyET5OOmeTXl6dghBLH3J0zJ7waC0iqjujbWXTFie88Hvaf
%| xkU3SW/EcYiNF9SjBCHXPvL9ZAHXokTapXGkzDd/2jQZrQqQW4GFnodRJOrlAHQQnDGPUvJGfYYb
%| VrII2lLGVy6dVqbTpAy4N3FBQcEFZJF5lApv2d7D5nPb22Z6pjBRAupiNLGyd0ORuxGmDK28WFCU
%| S4LyZWsvgOuNGvF9WkuRK5vHVtlAQjntBM+UWYf4AFHFZ//4Oz/oabnXLLDDJwN5EvcwWfryaMGh
%| 6SV7UBuvZ/nbnYLzd6jQoxkdnzcuVw923pNDt6w69Xx2+6d+Fj8oBcvRYzS57DaOUInjFh/O3UNZ
%| 8o9IQ5672Tg4FWefUJxWAqe6OuEoWeWVteyJh/rtecNpKV7WH0fRjxHs31mFL7ywExlOAETPLoQr
%| h55riPO+E1Qo4fKJIngbFc4ZlwBQ1HBDTq4q6VgZs001vbDH7j+qJ2WacYzgUU9fKGc7IeXK50eC
%| e10NsSa2qTLj5EHCyzoVCI3vo8LE9piJ9uSJWLsNs8k9975GIevxO7sYvDWybvD5oYu8kam4kC6J
%| Tx+lry4smkIhfalXZdBsM4aenzgk4jFzPY3rlEMj8nJk+Zj4Q6sUfvuzCuwRvipW69N8KNHw7r7P
%| OCuEiqwFtrXgfL+k5BJqQ5R1IGkUwEKHXaa9ERu/iwn8DGUzsuKXU5bNuUsGC3tNlLD7GQkjh2zm
%| AX1VRBsoC1GGwuza1P65zQaRZXtlLopjUFXgKtjlpkPKpvSsQS1/XZDnbTKFkP7eT2wRr+Suok6K
%| VyYOPixctXM27jUO+uy8nw6QZ+8OUlVV7gVrFgzw3ak5Uh61awrgS/whrH+Xw3JZxyJPryRuSuMk
%| 43GfeVsjLFmnFrvyyBuLiRqaIyLOgltQ4lAv3z1nK4wGYHGVcOysurno5VmAP7poB8hXI01kn+xG
%| Cc2Mx+FiqT4d93EM8p38RV6SeDW9eO4IqWw00PVQPIjn6bQKBjv3im6gqP6ZVb4QA0lKtsFHTu/r
%| +fsNJlB2xCvLoGkUOuuYHEa0GI5Ayjrx2z0PALLMW0AXTZxE9kFkATyItoeM3ZZHGUyad88OiRUg
%| w516lJUpfGsCfN52T5y9vlBZfbZiyV1gk8g8616/4iJioZdqKs7rNVRYzv+8YP+8/M6QXe1LorAJ
%| nerge2RWfMnei8hyMm1A67E+sOQ1hsK6x5wI29W0iKDSX+k63qQcOpE1o7QMCDBf9hNt/i57Gjw6
%| 8KGuiN/SXai0UBtbmJRbzRX3cwXcF3/HvmkUJvPtjwNM0sDGWR5T5ixKHg8M6XBBYaWJ/rL5O6Fx
%| QL8VRTtLMIvEyBgJ3qHe4PtiP8R5TCUW8CWLUZaoTr+HZVDCBOMbjull8L+7S0d+YmeMRJNtaZmX
%| uKRGQMMdL7nYne+jyF6DWYKBznLYNejC5wqkW+BOPBJOnuahxlJLZN/6EXaEyHJNyn2UuoPXMvnt
%| zx5cmohLu3En2EtTgGoxyVLuZe0lEO8tAcW5aSvj3rUdYL+FblzfH5XEjqBpIf9RNVx8JCID0ZT+
%| 5pOVy9vCud8fV+bmk+Cjn54Ah+L9ZHLz1T1Qy8UL8G22LzXbHgh5q+ClGqfT65qyxXdYxL17/iB1
%| PkqrsPVHGWMAjg0ktEWbXz3jficAlYUs1ZzzJmIdu70hcvbOwI79KEVmWq8d1DptwvlNq0UmlT8V
%| HAd5xuGJ/Z0LEC2LL6HcQsJBQN+ZC/O0DVCmpY5LIlZELj4kLKx3tYWv9ypclzFbKLCHFkb+Latr
%| Tl8FAdysx+aNUf0iwph7Bw8A/bv9Hh/umVrnWB1K+MWsjsL0O5iLVksNVF3mgyzeN9Jlvn1fcHGd
%| cKSzy1cc6Nr45QK0qQyR/3zAlN2reQfGZmWQwwq6sgYPaoHnftVxsdhFylRKqMPX6zhgs1slnwkw
%| QYkPXwsyUnsymS3xUUQWTF99iXKa+9ZrnRLmDmiDRuHxeFq58G4tkJ5f35EypBeh0+JJEvwuL1AS
%| Xs2a5fEtBuH3qRFRs+WN7ZXV5iqgKkd7oQjElb+NYCxhr44azl/JseZ26zsD0jKRr2rH0F/NyBmp
%| ROd1/DHkcp084zrC8/32y31aL65ROM7IBqCng4VuBwf4eK8FQHQzT8ZZdHj03FFqA1BRTw/lt65L
%| uaacAvHx1iZ0c692vbdOB+nHjSWTwwc4n3wu9Loc4uH0IgIpOxGxOQYZKBmHRXfteVOWb/TN4Ou5
%| tDgNP7LJ3ueM8Du/GFDsgDidtr3tIxGXJUiJAfmzXs9pjlrwIfoD3ZajsbLxmefB48JLeFBuxA1E
%| 12WBAZ/E2D1NzjpehqMAg6kScaZtZypMk7EpXYOKGUD0UaTMH5n4GsNaeVE4Yj7GumZPTofTlxAO
%| PxHf/Re5FxburJJENCHzzS5pBxtWR+GfHr17fvZpWL5p2GzDtOfnoeunJf4Sxn7Sb6jcs4ovGE47
%| AdHxicG9LKdnUty/gIjKB7qVnrFycw5+ddvTJ7ijc075CrsKDlGhlARRnL2qevbovoVlp93w4dN0
%| JvfYbWUIh2HFrxK8+/op6Ba8cjaPi7U1U3rr4RYrPLXGioU1NdR8ZjgvZJHUk449nlLXj4p5CTw8
%| 7oIitqZTZnLkGFaz9cKp6b189l6OLLATa8LZbqtjJNHei04j2JeRgq6X0zVdnlvGNU1dDkei/1kX
%| 4TIZsJVuOgrsz5QuWdLm4vf4vI4Lf+18uhDqA3VY9N+so7u6tVxr56cEKi3D2AUHzlysydSA8HqU
%| OLgeCO+07nQFDU8wxuAcMf4cPc421OLmiL8Z+6iZqULVrxd+Bgqibz/EK3OXloWiZsbIwKptcuxp
%| R4GQoU38vEsHUdwFHaE94/mG88v3YnL+NX+BuLVLpNh3z/wVMfXhRAmpTMy4s0DNDjXhJBgQJX4U
%| nUKkuW0zYRRSCin7PWGpz8tJAw0ICKexiXxi65EuoYS6GLl4O+f+Tlc34QZ4GboKebNJ1E2ncQ1k
%| DQoh+6PL634060m8ho2GvEf0SOnhRdRQmddE/5YcUTuTACtAZNbv/J3Pqrmy2uaV+E+qqfDx2REs
%| PnO7nb9bOpQZgK0ZxTzrAm23KX5XRCSsVi7Q4BhZL+QE2kXZ6x/+t7ft6Y8a3c6SZ3LykRKg/eV7
%| fK3jmujbknnBx1HOiEASSWh/Bkkk8q9bjBVKdeq1vC8GrL+EUbMUr/vMr0xoGSCh5miE2kVOGfb9
%| jWFv0AxKbcT1nHadKLi/Way9k+tjL5wfXkcJz8lCGsPtUq42PoQNhAuDinhLVu7TT3MvLCGAnovO
%| y6cTmSOcJwhvuwY5qnapFwH2I2xIxMXB+ZGLDLTkhIQj64leRpPWbLFbYxg+hF+/z8M5GBRuuAc8
%| fMmE3z2n5LJyuRUnUFV2hOyPCsE2uubb2JqHht0gfZl0Oo8eOLovDsWvp5ruo20M67bXk70slGk7
%| oZ6anp5gmdY7fF5v/sr4jqBBajJOyNF2Ws921lOFzKor+LtMssiYHHHfhu+9kN3tpJ7bzpAtDQ2h
%| RsXIVvs5xaUkAhJoPQndn8/bynK7rwomp3Kxj4XUn/YeWUSPs0ukiswpIoPUJIZRzCw4z7dlPBGN
%| VW0D6t00JjJO0/spPe95MdCmCzpb/LdneuoWQe/ZZsi+iOk6Xereg9mDDnE6LdpWyfUuYZj8RrJi
%| dGcOPitqHSGyukFCt3oyFYaVqAmwFJF1dlks/vI8k588Cg1CfnbuU8abOx0SOQ2wTtOVyJzo9JeD
%| Up8s8bqKYqaEEvcxXHj+g8os5nxWjgk1uAcgRfEUPNfF7AhT8h/RjSyilbgFcNxT0Md0iZMv9TCF
%| rZ97RcRmwXQLuq/vnTnfPbKUr7Tj4czBt56+0VECa5h2OH9m7sqep28jgPBtYtWlNHOev+YAzrfk
%| iU7H7eg3rSyRbFGw606xXQhQEafD59XB+XW/4DQSK3M6dhktDuI5QWegnRRRu6MRtKd8RueTe/bX
%| +SE4UD9Qv9qUXKBeIqe97QlO18rHxXEkUoQYrAU5a/hiHzHkEmKzq2BzFAkBoVlHoYc3YQ/34wnj
%| 9HoB4oBuxS9v7GclwkOfMOvSqTL5F1Q8sCxwkEgTh0iPpe/4LYKJ/eK7e0Ek385wbNwHn7ENnAGU
%| 6o9xEpPon70ehW3A+RNZ6H4r55SV3TSHSeTO6PR+j+ZsOxoLmE9ioiAyTz5DDZ4BE/Vxxfdxwv5U
%| UWwDw1qS8GhulCcyGX9pD6JauTYKDsm7HwqGianHqVhwgafOH46UyMKq11qMLmvfM49nnIPgsouw
%| NguJzzzeeiuyTXz47ZOhWPTxKqaxkH7oFY/phcSKNM+IQd212+Yya59tb98Byq9+RY4+vtJZKSaJ
%| +gLiWYb7lVDGtLZ+NQLKIpxQYHHYZ8xkGkGKORmpI/tdmbd5nKBmyltPnM/B59ZOmmAhLD66h6zS
%| c0lgq+Drll88JmXQM5tHye46XIdXSMiXUqWMOnus0N/bIzGgnaLw2dkX4OFTECYTGKnP7vZpDFfw
%| VlAhDl7NXmBygMfZJTZ7+yXcRO5ScoAs/THEfhJcU7qXgwx6+CQTL20R6ygh+YycxEPRU4c9k6tH
%| B+5V7o5vRXVJWdNwBGqNTr91Z8xwUuibfs7g/rF7EfifbUrH1TUH7+UrowtRjOJM53EHSiTOWD+/
%| h5Xmi0sElS91RV7EOv5ycahfj4/kjBAKVPaz0uGxHyD3PlZYAwZcZ9p5VQBt5X6exn/MadatSZD3
%| 9APd63YyiWMHLBQSYuPeW3313aZ6kGDBwL8/cSiIz5outnNREhi+KAFe1a/T/rPAaXI/yLm8sUmb
%| +leCw2sHccjtK5ENm08MDJ6msLduqdTO5+z+5cCz3PsoGJbDuj+raw7zQPOx8tmrJm10+mHvfk41
%| Dr/23WRQL7VgEMIdPmayX3OylQIwZ//05Rn8x1jPk04noLvsA5RnEPpTHCUGFNbiiI2CDsR1zx5U
%| eMzFPT6PWiMujVSq8CY3ri361086SSah6+Ryu7abUXQRoT8YbEcBeF9dm7bZUGSJMqGguuRXHC0c
%| k9I3N5DA00xN7DrmUVz9h0ZBCy5fnJ1zbWW3zRlGbmD8hgUO1jxQ6NRTePi58Tb2uT1nsnDyYsJI
%| wBXHQW3Vs+DYGYxFW0bOwyt6trySdXsrELZHeSvt69K5HonBZEGzIEd8GTU3pvsMFt+QxvHQ0wrN
%| X0JAKQM4oMsLCfV6zCsAWuRWhMEXD4VBLjtteZ3tCO42je8iMnpzdmDQPCQSmm/vlDuuj4469HeI
%| 0rdSiZN6dTwqPL9Ewjpds2cM5EaQaKcKFZ3f+a/Tfi437DrPs1G2/7gmm3KrCiP3KSGVO1c95zmV
%| BuYndyNx+Cab9I7uK1Fym4ToDE5b52WXJgAEeo66zChMbtuc+fgNNSi+hvW3YYisXaBK9DqGQ1m4
%| xv5kZFkszCx1xU5l7lMWOUcA2NAz0fkqE0rp+coId3MDcMxuVDvrueIdUKC5BiPOusEn2GiJBRU4
%| HnBWaLHIP9rUAm+hivBtoB2ROQRUJ8KmpFDOTJxP1ygki4gzftxYSQawcok4VeCC82V8Jc+jwo/u
%| bevh1hNhvne9nqnH67RPH88Q5Q4R6iKDEw/y5/sOJQfa6udq+vz2Z4/pSJwHFyrp4ouEVdKGxyK0
%| PiyfvkvHrQsV7NAhV8p0+gxXHs7P+xf5ivUxZ4eIBbgUco+ya92a6yYEbmYC1HOsY+JD7oSBF2oM
%| JYmOUPrsjwrrSswE2tszQRGGkUIHnWND9KV95Lop8KezQDfw0jgjyuxNk5EFRUcHCVqp80ShYMs1
%| dxPcA8zUS4MN9nwQWXVySdyliGYLqzuql5uzl6B6oo8orl7kLgnyNtCU/a+e7C4M8sqBcHLElA86
%| lEvZzeeEt1pCXi5GZNJPikiX86LChdlfUDF1Rc2pz6MEFRJAkFd4W2cSWflpsgq4Cgpux97snhRi
%| weqXOYrl5dhz0it9AaqXr8h50lrKAI2IT+V8e6EAI9dnlmAJYGy2D6w8i0s/bzsCadyA8MNc7Okx
%| HVbaWQ4NLL0gw97s3fx5tA48zG73qy3cs4OyPKy6hAcFhNhtm2adsbkYhJLxPPafW+iJffbDuISx
%| 4w5jXbyc14qfIwlKtGrj/APsleGchcQK7pMib+9GCrtbawkmzNbzP3vXCvcdDwfIgud2jPQD8TlL
%| inS5au/tT/8zn7ed9//JS/y3nzdu/L/grv7z581m/xc96P+12Nm6hpA5rJE507WSw/QQ7FCebJsz
%| PhEB2RTBSzEF2D3gi8L9vvLmpAn5Urqr5zSQeBg/gYoi0dkairtPGoi1Po/0I6xqTn/Xw39Zd4ul
%| IGWJnamDRaRecXowT/26zSCBRd+X2HDHSpyZSGRBMSkAS3w9iuszJxGPGLuL7TtnEr6svH4269uT
%| hTP2qdX0g5dG6NAHBqvS2/rXXY5SPyE5CsyasduphBmt3YiXHgk7wKt0AL5/C5DHt2z6s1lt1ME/
%| 2KQe0bPxlyj9/4pVPljrAZ6W1URWnjPKeuD9GJ58fUD3aHdfF3F9xMJYgxh7vyJ1R2H4sNWhHxop
%| QqKgmFyX1zQcT5qD0vhSrevjm2sgun4OKD/ExcrRYm4D1BFPVJA4rqzu5NDwVIFfrAi1B3ke8YYl
%| cAiPCkpPX72n13eg/uD97FPHV9h7szZQNeQC3U2QrkxXDgbY5fSECp2VfPo9gF+NwHArA3xnW+Ii
%| G29J4IOXM+TferWneaux4Z/N/lvb7B92f9j9YfeH3R92f9j9YfeH3X9Q7O6S9ERpqVLrcmGJRD7t
%| RArr+l4R6SXtNUAXywUpp8Oh566qroFnGbg4cRW/ZsMlGCC+6L8agUzvX8qU3ZYJ3naxie5NKYls
%| 9z0YcEfjAKuiYdVM73oaqAKwQxn1OIvLS+vsfxj+ogyNOePbt9u4MUV0CrbsWlfoSXmMMEFXEWtL
%| h7bjjb0BKrWHWK8Hcpd2+7Chh3YZuvwe9FJQAWCKZcRScyM/uekKn6LEbqeO6L79y/3WFjHo2SDD
%| +WTr6SSpqwNVq0xxaFDyykaalMAp41///H9xv1Yx9K7TjK6/VOqSzgdfoqDz5jh8CPhUXNVrVUJT
%| UQnJj7Eucu0Edfi40AW68oy3DopVx3DVzRklXgPMKR8lDVqls+VRsPd4g3RqH+8IOHQb4mBuXuL0
%| rEUB3LTSw274PdfMYU15EJyHCSVtf1lpelcv8H7uX1gaxLhmQDn/Zlneb+CMs8uLaLDs2rfgcYt4
%| vM0SFrlXsPAwrd0AWSP17Rfo1w6snWeL7ebm1Nwiyh4U3hzG6sKgnt6SRmGnQuGWTTh/fk8rvUx6
%| DH32Q6HsfJ1SAkWVwPcVSDh6FueeC9KHAdmjoSD/xT58DhkdBS7+s0fF53cexWTo3auE19AVUFRd
%| zyLbaK4Fi3O7olS3WH8pYrsDwzkecHa1Lz5XHtYFwsOdRTdpV9asvkgZFIx4Swfiu4lKn0vOwgQe
%| L8Bgl9bP/TbuN4CCAwDK6S7waZeuX7CSUwPbamymnJFxJYyerY8jivJ69mUzv/2KtVE1HJvdtWaX
%| cJHgheNLHM3ibdvyHStwzR8u9qNzkLJ8fmyga6h3XOwVV2TsXVnBZ2VLyD90d+XXs1J+0JASRQJv
%| 9E6U5e47DqTIksLZKbuY7KrhDmQxWyHn6h8VNj0R+BtNcnAOj2lKc+u7hAKeiDUdtoWy69dSS5yt
%| XLnFjqX6CqfukAH8bm6Rl8BGYbidlsGiuBBJrEqTuXiHswTLvd7gqC7vNS0JRwCZd7n1R8GOcDPW
%| wZe0A1z3a4EtbzR7Vr1eaGDSdIuT4Fyt7MzJ/30x+h/G3/3Fij/s/rD7w+4Puz/s/rD7w+4Puz/s
%| /rD7w+4Puz/s/rD7w+4Puz/s/rD7w+4Pu/8fYedFbI7/2T6KKCmB7dhckXzdGpocTVoSGR6eCp5C
%| N+MrmQzdmCVwwoBHSeo5PtOeGgnuZLrHBde4PgPlOYL7ZnjhmPMFZVZCOfkv5++Ekz+IkzodeRhn
%| JY8ci8Lpqt9V/b/Jsd8NLSj/+QzWTDK5a2wJkB1vFxT5mbGubo1/ddvutdmaPGbkV+R90MJDb69Y
%| V6t9OmdPxYIN5AHKKO4sMqK0aiCmnA++ny6yyRWAOgBxpGiMvldUc7/Jc1cKMIxiI6sX1Z6x1GQE
%| t0SvUTHXi7n0gRdBSeUv2Hu+jj0nZusAT/SwQ2GkoJW9L0H0r6fwrd9eD1c/IhoW2A+x1SdSz91u
%| 1QLbcz9jtW+9lD26BQ3M+bKgUEOa+c+pQXbQyV1uQOSRXb6g2ZVbZTSOD5TtM+ETs+BxAid8mZJK
%| XL8pogB1CULsKsx55T4O3UL9DG10nYs1nQ/OngVR9s1QmA9KzyJG+c0n++dGO/9gsnMW6BC3VoTk
%| XTIr8ysI4r/zd//eNvuH3R92/w7YCa074ONla5dsKYzdDzHomI+PwvjbpjhPHAum+0eFvNRR1ikQ
%| ZQDVwVOR9y6JM2srt4HXRTri4LsPiRcuRx6Et/hX11Ow0uqvrCc30DCOAfJJVKrpXroJgBfuN5Sf
%| DkeFvhwZHT47/YOyz0MjgcGueKgn+gnlTPc11zG4/eq2ZSFT7N2Xq9PZY5ENtsap6BDxxjpT37ME
%| 4/YkI8vk+HUN4qADhytsUHhPKxF//cABX6XVcIHY20pvNaBXtYTBK+lHAZ5X/y1wxNGHrwAiz3h2
%| 6eD7Kg0zNwxR5mYXn84PNg3UwklQQuNa6TuWzmAQXybk0FvdNicufdVXINeKKzosJdvPT/fxgnCQ
%| XyjuEFincldZEJ5udyzfcjOdDmMDgOBe3ih+JIrPlqELIELOFsmwf0nKdXJ7T4fO9/4ZQcV9/HU2
%| jAikp+aI/af+VKbybbyANbQiJnEoXLkVVQPMcy8Zadl79+swCtav9thfPLu5XzVzYe6sCrMMWsiz
%| tu5nOA4cGNlSjeJPv1+naudJ/6+x489m/4/b7B92f9j9YfeH3R92f9j9YfeH3R92f9j9YfeH3f+d
%| 2F1BKmAzpAyR9ru9tOU+aXloce6fTwqjVa0F1eEZImfw9uL6ALIA2/PaYuneayarjFMCH8fHG/mJ
%| W/jMfBdsIN+YOwqV5pCyW5J88Cx42ss0inJ4FOmxnSVYeXSLCv4orJOwpguw1onDzvV+WumjVBsQ
%| m3KJovP6UOh0j2IwjtaE3dP2Kh4re9SSCRwq0OF4gUbKHg1ah/r0PKGMfYY141PeAu3kJGBDiM8p
%| F+V8DOOicXASPu2ejr5KDtlB+TVKPJKn8+n86TUwZ/QXvvPGreb2xt0D1/p8xPdQcUQGsccWLop+
%| wb7qo5SZcnsBvn/k0HW4pDWrJvKv5r0N6gwfdL6tp48yZfDb30bsBUGWMjc8diC7Vyly7TtU5qdX
%| JnC80Bd8ldabyelHdoBH5JdICgZgLtugk/eHh+7VN7F2iS8r49k4AYN7rJGnf+uVdr6MCmn5XiDH
%| fsz9QuFPBvWT5OHgS6c1k/dPCYaDJOObss2cedX4VQQVRBqn4bN71UU2UIYA3OKgwHEc3BVGDB4J
%| JH9jkeMudLq0qZLBCD2OWCtfZopNag1g3uhb/zvkXx19peV5dICtXh10OAVjupi8HYm2wZfIhsV1
%| pYtGcSCjxBLKvOLoT+xMsIqC9DnSZeLW7M1Of/sVYgAwOhnL2s+XPWOJByW6YSP7hOaSfRcNLhz7
%| HFkHOuQN6/I2kaRRcSxK8spdi7gDp0cco7hhu3Te+vJIkSHWgFvt5eUe+knugQFWo01Rkt0vCjew
%| 9xzwEt9vMxaWdBb9gwrbALU281UOIvNqZx0ebvszitetJ/m8LuAaRSAR1BQ5J/tgMgktt1AWaIGs
%| UAzE6XzVKyAF4jSunrXrJ56rWvgRAYMiGGvmd0InDXCfdrNZ5DyCMJ0PUTBAnt/fkf2GSz+p/aTB
%| rlu4cWq4SdwGdUjANl5ve9ZPsF+lGi6AhoWCJZorlDV1HP5X10O7h619tLlycls3sHdoHaNvFNXs
%| uNwO4GxlOZLP8OJzEw4aqIa7NzKar7wy51iO4c13euT0g9kvm/t8uxYcZs/Clzi9+sxbrdj/oS2P
%| f19/9xcr/rD7w+5/I3YckBgUJt/QZ4U61KH1in/zegoGBv1zwG8aWofXBV3hySReWKMnKHofGrnt
%| 55DSouJKcD0qI1aTb1mzilZPMG4wg2VuH62cnjQ/f9fvzgUK24Je5/cFR2A43hXkSqnfL7TADDA+
%| Oh3KABRELI0+gKOsp+j+8st1+pqDBXYW9cHnazWv62/O+9cDut/79hpT8bp+8NWBRVG6SMs+sjhz
%| F4d4cP6uoUzbK2l31o45KI+Dhe19LysTiA86pOKnjuLTht3FfJ/0qYVPXzZItE9lhX6eKxqu49Aj
%| /0AZNcOxVQA9+HRQZAdSSu8on4fH+yKj2yM01kmpDx5o6GZbKCgzJa6fXpdcA0wBdsg5mNU6fQ4K
%| DZf8yW/Tb7/mnJyaCtRSuKCr2CKFtuO3CrPdlcEo0Pl6fi2BumFXi5KOlch/r0srLZ2wk+oGaUy8
%| +us+rAbCjJonuubnq8/SSkNeR7kWyAoz0Z+6b0RDm0RSFPMvv5625vX0s4Hk+SrkfB24TsAMJGi+
%| uxVpPletTBVBHvzZ7L+1zf4fwm7JHOx8VEsZ9eixgNs2202x2LvP5cKjhUzHKyj67llxPd7wAo4h
%| HEf80aSe26p7QS+AgzYa+GiztsKdlcwDTuDkKODW2fx6EZEuVPQIkJs4r3o2hLMDtJMOUMF+/Jqj
%| LTUG1Oc+oTO1zT02ahpNoS1QWMpRwluiOLe2G8HFdk74VPR9P6XKQ4OPajjh640t00kTzip0NPWO
%| 8vs3qRlX53Ogxx/vd1om3Gs9B7tXC939GhMiW2krY3ImDd6nmEiRcgkUWlHqANL71sRhHF4IVxYK
%| AD4yT9yA9ODrtWwqfbNZ4egZ4z5wpJq+c5Qn9vJ5RbleuArjnnc2OHuWjF1dLZVFBF4Cvyf4QXkX
%| 9sp8q7oRTGpzRrmF9XraTsvoSSXuAvmEVel+WZc0aAfxvdcz7Eeg64dcJ/6sN1QXBarYEakCigic
%| TdTh4zIQxv793FigU9YFue4m8a7pfBavA7zp+hdH3+vNZy7y1EG6GCIcOnd2XSc9fIG6zhLkaLxP
%| 3nB0HsEuMXZjbZ71mr1L5A3/2ey/vc3+YfeH3R92f9j9YfeH3R92f9j9B8RuN9A+dtnprrTSYzVE
%| 8VajcXpMdD9vusL8SmC0Gx/FT6MS1ySVXuDsx0RXjK9BXMoXXYIT6/BIT76gnvBAvcTd7RPhM7X3
%| 0/mQnzywj48acoftVUhEJ2yTC2N2ylAwbCIAj44Oo5Fd7WdSmfWaynsatNjUkT0vH3FZnZQF+bnb
%| I1Om6nTFGczBXpK6334FZex9nDp+A5k2M1DufIAy99OogQ8PGhTaPp/O5QBa8O5VA6dZ269Ls3MC
%| GHU+wChp0Mqxq/zLo4xw0nD0HGp/obV5gkhAD3RAyqGew3C2oDzzL6yV57KexjhzwLg3OSS3l2Fd
%| i8iJQPPMdazNiitOW08jY4zAnQ08VJzVE5EaAdEJ6oWbkTTHxTr6vEPDWbEHjMxK6NtucFRI746n
%| cR3TkzhwI6+CPaQlImi2uSlE7exO3xd47777kX/KusK9s3u1n/fNAZGfb/x2x0YZ2MXBGUuhIaZf
%| hXlFgNZYgK2xzvslad0WsuFw+uXci0Dql0k5ZuD99ixsHU9SzRrSNwDLe5N93Mj586IQzeUedxRW
%| WWnbxOqMEawyyyC5sKl0uTHxb26KeZpU7NnGRaF9SuFhM9MDyg/ffJ2FxYthF1guulIWSFdbdAUo
%| 5GmJTyEyapYCNis+rqD7V6uzrZ+73v+r29lav+t0kruRBb9WZ2ZxU322jd0DhHhHY7vo7J61XasC
%| y6KTW9hfDiZNj7IGk7vfbK3OfjZ7LwRrAFLjHbA6V2efk6yDBw58+6/WZfkpogZQhiD8V6uzTFYk
%| KF3bC3bch6TQ6VhGkL9lv/zdP93Rro8HD+0sGFBkDby5CtDpoPH0Oyw7kSPO3XGRoCE7b+TqO7pf
%| xR46kIvbL0qEi7p+34fqt+6+T21ADjJBP/nf3QLcq2Xg8NZCcRqfbA6YL/mcl/uPOSUN0a+VpG69
%| pBtzZRVDaMETOi3yzjuT6GFyOTl4Qe7OH3EeVkHNPfJZg30eHHDBH/WaZkvAg+/jIONiRyk9p768
%| ADoWEyO0GKO45tea3LXyjbE9b321bZ8WhWn5/7zl8e/l7/5ixR92f9j9b8QODANEAVc14jcMaBXW
%| 16eFYvgO/K5qlmnzd9cGnlFazDbxwlfiQo9emKGs9LGycHwzQTq/PrD9rSKFy+iqgeyNxN3o4D3q
%| 5UyiObyNdw355FdqetvI76IICDZUkXNI9ukiP38jzZba3lG3S7oY265wZqLFfsfqkE7DXPAgVZUU
%| qwNr1kzyFVjRcnMVybstkvn9TA3elrqnrwhJmrJOi0B14EoxCnIzjxCGZfJegNM+Bb48DMlkkGDq
%| YMrEC0J2Btf1ZJEH9x/PrbQPpXuopHS8OwqA/fIcSsWANyf18SAPNk4iCkVLTblwR2ewO3xVlF0f
%| R3FAttLC/bf5IC8/1cqSHotlm67RpROL7nYh9oSkBQ0cMqqxgTKx4izwow2+43xFvuthc0rZyRPt
%| 5EGCVffC5uKDbARFlGb4CAtHoTdSweod8LyziRLldlG46XzQocK8O2wnarQyqF1KKMKzi4LQlOup
%| 3DE6DA+ugrLm+jbXF1QG+O6SHVIahVxuJy5KTR7kG2kXbFqPvp4aVYkhzUg6dluP9dlyYFqQr/GI
%| 6wh/VlpbAw3IhX5A78ZWTfaSf1uYBfvfrPLCTAVlPgrTCGPyXMjvLpq/Zx9LBE/9OiBfn/DKHKRP
%| CWsPyjhLi6UnAU5vYHHr9/aEYa8wz3axf+uu7CoUuGfK5FIFSNAOnAB/69tpZddEiUByb8iDaq1p
%| MqUfThBk7EYuEduzNaNF1OvMH/DzMbsmvzWZhKVG7YFU44d/lFM6NNWOMrVsh1xPU1P+Uh1jqHrN
%| gK/KW+5F/x4a1NEn/5+Il7AW1MbrKLA6F3T7jdmrffZUmgSL4Fzhq+nL4r4+HRvw8S2AX8FeUvaz
%| 4XjQf3+f6D4pqOcoWtXF9ijIOI1OB4WXTnkLULv/zScrv+OjZ0S5aql9ISooaDu8EQanoWwQ1eh0
%| 8GefmJpZwtAfONwwGZuyn6ZoAXjdjujO6UJK98X66/d5tHQJl7Q1pdPlKtHwCIUTuqenV88G444F
%| I79S2BjstGcliUsguGQFfp7zo8I9tWMGEavtUabcQp/3t6NBjgHDb9uggvelnrHuhwCOySRjx19e
%| /ZoPNQ3DzCI2DunTyvlvwo2t8BEhs95P4lxUMwt2+Yu138Y2bDdYGaNziZnrVwWZEHT96J0UHthm
%| LmHdHXyFW/ujAaYZ80g6zIM5BxE/gstRMgmdDcN+aTnZg+0x23SFPcveWWGle2QDHWUn7Ex9bq5T
%| 4kRwPlkscoFRiFO/5yXA1mciEnIgmkttEgPMaaSTn6j0lWEj+zef7CVbBUrLoTRH+SEN8HPMrraw
%| iySR3t91APq2HJB7yxWFOWmcBvrXCpByxb24vkeiQxKabpFzEnfiuu0xMtIB0mwIsd1KHBFIX8+B
%| x0rWUMK/13TlnyrxNKX1QIV7H+rVlz0anj5IGyuJ2ZurnY8eCLsrxjKzOShKnIiJWLAxTHWklxH2
%| K8sNC4AjK+LjQ7grs/i1JgCboES+7Us+uwhzCz1UayPwM+Klv6fyBfVE3kaJYJU7qDVnFnULL6fl
%| hFU+2K8rW5QWFK9QQk5m8T1eoaLC09VHWCff9Dn56Pw/T9X8xdk/jvIWAx3jvM4sU7iGawRzob8j
%| N9FKk+44TYPn97SNZMXvMQ/M2bjsFlhXZYDqsnRr9q7ONNT6KsKJkNxSLmHBBJ6PttqmM7cmsYzJ
%| huy0Kshh35IvTOfkFyvyF1H++fd0EmmEpRY2X+uIuyrXfMFSFpt6C8MevdIgFFlOJeHFdxfJpiKj
%| 9OkliD14QVGC7h8O+sxW8LpUgNIW9EZ+cFLXfYGyCe6roUQfVmbr9WutOuW24IGdhzHXXG/jFgSx
%| DvDpIMm1MJVeTJVrGuCDsB2FNERegWNLIpAWolS+zCIXvyQJMpd8QtlQSzX/xtcWGLz1RU+Kr0S2
%| 5nEGLvii4PhxPSpMt6gGBEO6eWOU1LLZ761YWuDDfR+xc8NHRayKdaQO9i7C0atSzb1VzSNlphOH
%| g/sMeoajvZyCO0lAdVJItRBxzLJhxzOMg4vCmXzau6WqkH7NAktaeFYYJUleIBQdFjunW19zqbnk
%| cObKBPvznVeYV28OsFJYCuVhUfvcNnySkBuIHryKP00FRRrqjQ2H/Cah9FwEKz2MdQOXeRmRjXeC
%| uew1EkvW6pphRce+z9nsOkCKfd2RCrjtcj1tDnUMp/U6YRWJMF2oqeYhf8IcNqTVXtnefhLas/sg
%| 5HnPo8j1syzAeWdtAwMdo2eui1rCa1l+fnmU15fcBX84eHC8hSq6vYC1skxMXCJflRRynLfa03L8
%| MOB7+WooPHskKGY6YU45RX5SpqNdvyR6CTbs9s+rg44qi9P5u9GepgMNcgzuoLDg/JEAVp8mcsyc
%| XBK8pxfsLH6PEvdh+ez76fPQW8QQozVHKbeV47LSCE/oqKCoUI/pP00juCahEXoH5sq8eGwAx4c5
%| ypdU67nduGbwZHUcRvIgmySUqSpUDo2GA3Njn9d1uJ3zBkTQ6/7VBuQs0BbMYsKk4gmcCFNyDwnM
%| K71HMbUPlFmZmwHSV9/BCnlaZdI/DQn19/c2J8peD0+YTpZ3Nv7V29496go3t3QMtaagkCQqnsKI
%| 7IUCn5TmUXoBZ59lwX9i7016XWW6Pc/v8kzjlUxPREo5oLONARP0xqk7AIwx2BgDJmhS+d0rvF+p
%| Ku9VqWY1KKnO5Oh474MhYjW//4oVgUNTd6p8sb9zSnlOpGj95dnC5hE57tyzzRyLj4fcROhIkW7G
%| xufUfhCYWIqMw40Ma3KpNYRZ+vu6qR9sruuVAD3LL8E3Z1827F9ztQhg9lwyamf97zSM2KdGEX83
%| HBTe0WbJm+oKvTE7XLQrE66v/DvBkTcWkoPgtLFHXq/R1Hx6XD5/U1GE/Ki7KczWJ0dC36hDvgxf
%| DFT48UO8+3LMuWpqRhRCyOPCcOKGiynzo56/mMTRu6PMm8cLvQXHM3/xrhRF1+bva8ihJEoVEqZR
%| 1PDdpjnUNI2G+O/iEvLXEFmw7PcGCbvNG9jKiU1kz9AgRShT0DUXT/s7zz1d6PCOlzzk57cKqcNs
%| D6I85EezUUBI0as8fUkUFZHMb843gZ86u+D42Csbv0TU1NUpjcmdPLOB/xGUyVXok3kmTnuV/v+O
%| Sji0X+UX2QubtfGSOwF4qV53nDjPemOXhiLiJ/vecLEqk7ysuQkRiYyIePDXopFtbDxHNN5NzJ6E
%| x8+2jRYb9ah1sE+cqj3ljJ+XJuz1qCbhocxD5rGpLRqV6xEHH2McvseFeaL4DuO//rsif+nEjmOI
%| 9B1VkgcX+yETWlGBeHLLcWrGVIo807Mp34oipGHESxp+8ejPzwWAmGrFuGFqwHi/sZNjdsL+Ob1Q
%| h+IrgDZPPpH9/kkjR/ViC+QWrwfWNS3VOT7QStS/ThX2dt+w4UBojzCKJIa4m23p/OPXMAdXeLKV
%| AN83uZa/Z5rJUH8rFRferTzf5J3ioq19PnF4e7oh4yezhgYgCLhMeo2CLSYGzAlLfdr5pZ69zLjn
%| zYLp7nXCYXuM7LksXjNKrmXs8oVP4+FRIBFcdNHC9+H3xrntu3moK1OKlHJKqVRNFQ+pxvn8N3aP
%| tJWX1j4CyPvzjP02nO3Z3cc/u+NfxKAwPswj+wawLiqEc/t9arYlUEe0nNyKWFw1D+vbUpPf2CnW
%| sZ++lwc1ivQQpWgJ9gd8melzbnLKOqhPDjZxJHTduEcVQCSYZw+nBoqoEc10bNdzxeFwMa4h9+s0
%| kuiNks1XcRA+j9u6U5YUvfMPIHpdGCHnTzqHrMsc4sD/nnTeNiJ6h17OTHzlwHyWq2MrCWKrYf+v
%| ccm02Zdq1hJKoEuT4vchb2rgpWj/7TicMIdk4/kf0Zv5Qoh1OjTyMgn5BIHqjfiiJWd9lfU1Qo1Y
%| sX+1gItyDLnbs9Gg/L4P2L4GVP2IcuCg6dBQ1V09XuE3O5EVailNN/n5q+acXcEnvN4iKkbrVRmY
%| /lUrv3jHc7rvAl79Nguj+qt81i5nrLzGhz4u69eD8H1ksFJ5z3yJ+EeFqvIiEzN0/ZDzzHBGxvvO
%| kKO9K/S/98+WOwDVKrrjcDWpilcPwYwucv7CtjjvZXbPEvpzcVHwXdu/8sVoNwNpDJWBp06Zh00B
%| Vwt+VaHDN677MYrOXKVegEJf3XHAj69hvgwzzfa+5RAz68RwGR9JgZR9eiJZHPXhPDKtgQ5HfSba
%| bg/kVsnjCbpXY/3Ls/N81TlLwxzMiBLiJMdHnX1QrYXI3VKJ0uTUcN2vEiEQHT/E8G6qTL+WysLu
%| sFuo5i2u8lfKwr8zjVZISclancfGKWPjSf/fZOP/X1f8vzd2vTT+1DYJ7t9Ls6n+kMnJoZCw61u+
%| zjO1VyDwTmMceTdWnp9vkyI+GpqJNUwxXxljCCA4pQE56NxBZ5Rdn/18dvG6Bd92q5/PxpFj0P3E
%| IHzn0kO4SMAa4UdPvzi1najhCAwr6N78FKtKqIXMcH4wsM9LFitHyObL7wU7Ogbw2rX8RIl3lhej
%| pJFqABRO9pCI8tJ7hxT5LkmxwoNTwz+GIweFsJhwVJu6zEm816FIOBpkH/7YGIXLKexHaPDPM7m/
%| Oavh/U8JIUthgbifVxxyZjU+YbQRH9vgA7atvc8McutamZa1uDXbDD4HuT8w5Oez8ecV6AyIdxrk
%| xaEmTrSvtuU6LxlyYGzTPHyft/kmWT38uoaGI6UkzVBdRkU0P+hFzOXyCBd264q/M9y+yoH43lxs
%| XYA3Ex3hTKVA9XXC5dyBFn7D8EL0/kGHOzP6FgaHZsT76hgN2zS9TXTmCkqpeAg27nfyjT3XiPWM
%| gESfZmk2rfhMEC+4xcrlhHXmO11LqFnXtzv3J7vhR0axUHCkmJOc7geaun1QQ9zlyCV/hkLjV9ee
%| FNhVFsXtce6H5YuyCGaqseG0UDt52ktqAW9Z4EyDsNo6x7Bqhu5BNpFTMpX6dm3yGpr1X5EcxxFW
%| Q8KJi4lAoHxw6ix2yCc+He69cZQxjpiHvZLzg+K3MJb4bF+/+VoApUSbiBl8+OTQnjmhP/zo01Kd
%| LzGaE9eMvCBB1H33Lj4tFr+tt2ksZVxHH5oIa5Bvy272kKhFMbnwd1Zf29tcocChUsXMLLT9LQre
%| 6F11WL0Q92y+9MXVP6ncLDPBAbIODXtKihQayo0QHd/0fNIZPEPrscfY98K9vo63QYO5WY7kfPiV
%| ofcDk880sB/23oqvzuRSn3nbCcSvcHPFqYzt5UHcESalWmJPb3WdB9LgQc6iI2DfoRsuB3mdkcon
%| v9RDzqzGhNO7LTJYwulNjDdr2cub2WXQE7OPy2miHX451/PQcPliYo7+W55DdVfC4cyxROFbI+eD
%| K5WBPyEQXESsPw/jtkgfX0FVFG7YPnYOTZINBY6ToDxJxhU7fQsar4a7DzLxuede+fjRGAaxrbHD
%| Zcfy9l+l4nztoJdfJnxYlEbepg7STL0qCrGrwtOZ0/fEwftjdyTne6CHkyhoFmQnqhzDPFvlZWPz
%| GXqT2eL48f0ZSsiFmV8gpEQBvjJWES6tFo+o2tgQn9r7NGyeiiWZ9EqOo8lphuV2kV1o9WZB1CWR
%| 9G8x1AoCJP5JPGwdL0D+vOephc/QqHChcWbOmWsPZfep+CQv9H5bHhuY4bZjMLnvPwYV7p0I4XiA
%| MQm63G7YWJGNn8/mr+6DqaYwdD5LKDDslAZOsuhl9paiSYGlk5VY4RgYrn1z0ujPjieXBXvZXpXi
%| XEIPDBt2s1bU15/dKS+J4jJjEtXLjjnZ7irFmp40blRqQjODXVMgLno/ybmNum3bzU8Buco7JEbI
%| 0DBxV28S/Ox9RPH8V6yst7nNJAs+pvREZ+jK6+tluJjIGguDGGJshrxjURmI8T0hRns75nxpqwKq
%| lmaH9Xv+3Gaep8KdqbO/PnfzvQ911kjUDu3dMSL5U9vCDydTXpvi7TgJ4MHZS3EsCjjK8I0zND/z
%| 7W12LTSelY/T/YmhjGTNys9nX6sU4KP63m2r7M0tbA9FQg43SsRL18YSxM3pF0LXm7zpjzlCMvVx
%| nICHEnLXmIzQziPsvt1rm4+/Ijk0HRhmE80FocXZm52dqKI4v25YnZtXvnLHlwu7g9USS+Od5r1z
%| kg555xxiK9ikbSbD3KNho3yYKuIvV+SL/BZTeDXHmMRl2zVThOUO6ke4J0FjpyFjKwDCSZ0vxA8m
%| uZnF7Qah2mtP7E7hUd/SjhL9Qyn8n8+exuMj/F7Osgl3SqfiVLfYcFMMfYLJUnvkpK8xDdn7LINQ
%| eFJ1U+FmW921BdC7Yxub9UkfxnVO/vZtX5g9JtbrQMJvM38h7PeSPAmrydivWKZ3/Zk+X5rBWDnc
%| TvG0wuEZqxNrb1KzhuDFyQwuUpzCsW++v0PX5D6F3lBJxDCzj0zOuSjB50fHRLGrVZ7334eHQpUG
%| 5QPa0elx9dMMz09fJxoUjyFj4iVC//zH//rX//xnfGSf8p//9j+Q9C/4H//65/7qsi/P0Q/++T4m
%| Dw9nQZT5ResMoOtaT66nyzPk6/dJQ/cdq5BvW/wqcdLNQzF4PDG5BJE+p28DIkOpIMmWWJOln4xM
%| 8xZW9/JFsuvSbkzMYUd+n6CHa6gluSDmrx4RJYHk+EVI5ra6YNBqx9TO40ELyaPwM2D0Es1N6q8j
%| 57hJy6BJIGFIhW+T+Qgncq8OQM+eCR7xx9lYfUkBPN8UEbeTGm9ieptX5Iilj3MgTRt3y04JnFrl
%| 79i5xiwz+tFxAEhRWwGHmWbk4vq8Vki7TSnpDPHRsJDPAuQb1oqjEB9zCU8PBYBiHkktQHnjz3Qa
%| ftPtX0ZMhr595ayGaV7mzvEB1+R0a1hWeFBJLo8LScWS07nrLhvR3Ygs0rrLSafR4kaz2iq1JDiy
%| lf13xt70aSFPAYWktWMM8iyxEppmdcGxPVKV/4FLBNKqSidmrSxb2lqPRr6W3rUqXONtk9KqhExz
%| uBED/9YxHzIfJB6AIRYcMkFVDQUaVACS+G6Pa2PuQiErTQGVjlWT+9e56JNbxRk6TiQmt0J9hewN
%| xg4os4P0l97M7bPxjaZlSFushhwGQw7ZbFN6UDz5M0k8KnqZ7x14kJyegLzkzW4kZzBdMHyZC/Hw
%| xW5Ejy3+XoP48NUad2RJZc5xAgBPF/ZBklAqNn7joxKdtNYg2fgmIeO3a0clOscQz89Sm032vgHm
%| mMdTv+fVTf6FGaRGKADDHZcS1m2hWNgVibb/wMXFXxquHKnRWA8hIbUl6KHwKL8MVKNAI8dq1Wy2
%| M1oTVAfuRfzpx5C6LWnjOKJnXLjY597qxlv4m6Dc2CBJBmvL2dioLKB97RuOXNxvnKOJGvqahU+e
%| N2/X8BzRNODx7t/BvWbhaqF0Ak8GVN9bSp6SwNv85dVAubu1Abl7lrvxYyRxiDezMy7UszHw4ce3
%| ENqmLxkD4UwT8On6d8RB2DxcPLmzOkj3UpZQpv72RTo7Zfus3TlBB9k54afLXnNxU/UahP1RJ2WL
%| T/rSssSBfHFyyO1Lk/CfBO+8CX3rSCMfsDMaSbjMEaCOUJFXEHfbKhQOQFYZvbDnD9Um+eJSAV/g
%| U7K/5E2zMp8gACfZHnE8/Or6XM6cNbuA9+a8J/35eR1E+eIL8GUHB5JCmjf4sCvo2B7yC3F6/2az
%| 4JOZgGNBQwJ84Rre84IVmgCc/5bj8eDa3FV1EpScT1/8tt16YK97NQHMe4enXbBr7TnPHzXS2PGC
%| O+8l0Ny/0CQ8FAudvou7yPPwjSbwE2pVMJBI4y1ZGvqqBd1UWThxy29OPK1YYT6JHrkxNWWkw7Sb
%| kfQ9WfgC787v1aZ3A2rdNuKzYzgb91smUKUeUSxs8fF1iuT13SguOPhJjwP24OU85ein9LQvZ1Is
%| uR6yBcs4SLpzJzw4wz2ctGJfIaUNIfaYX42wHfgxXl04xyUiBbQOg+gJfouOa3QmzYcsNnMXZQve
%| amrn6b0ZZOZUtgC5L9/A/vv2tZnHM2GQFGc/ZYXduPdtVrxkHRoeJUuulmcNAl7qCJ2Sw4BDXQhD
%| ZjEFCKz0AKb5I+4bYTczJXADcSWhSXqdxz3+K9dS176Q9vp+buwJfRxYD6+IlBTH7PXaPxXgapNE
%| roMf2KI1ZRQO49Mdfy1/0Nk8ViQQ+4eBXF7Vs1lGermYt9A5eJ5wP92UnKnLsAKw4hR846/njcci
%| z0jxfj3iw3SkPqqLVF0NWGzJq/P2Gxuf9BJVOyqeQub4F+9YVqozELVoxA1NoQ13c38rXpOX48bl
%| q4bcV5ghGSsv8vWfnM4/HpmEjKtzwenD6uS5KQ4rYrnbLwSQwVATmWGUqAdm5rd4P+mOzRprZEHJ
%| gCV5IkEI2dX1IhQNfYe9eofC9cS9ITgfNZEkjWIMZIzuyQ+rIl9viU/2qs3wamrCp/idcaCet5yX
%| +H1Auea8IzeORhbSHp4pSEL7RIqrWNMoWvoFsAX5iK+fu2YLv+JKVWXAfM71NDa8EYq7kcpKzk0r
%| XG27XuaRY3Ho9GRepMcsZaBlOfWo7G2ThlOzyxldWHuAugdDmuPPZ7VcGpO0QGNwOpHp+XFskXq5
%| g14+w+AXaTp5jd/RAcRuvtDpmXRbFFKpRdbmleR9fT4bni0AgK/P8nMy3H13di6Esh+g8TxqLpOk
%| bc56fpQCMfdC8ttInUsQfhjIVNDAj4/JbH3Ln124qo1MLhrh5FW7iu3vcnywp/FMW+JNxvIQwULr
%| HuTFdNogzQJh4GscYxzPM2gYvZ01lL77mdwL47xJ5NKm4C6+XJwywiXn/nqasYTCbl/hum2WnL3K
%| uouWHnH4y8LR5jW1SeQ3V+6xbeSRLDaEMkp6XzwSNlTHS0pxPyBKCRn+sL8WGiWXspuWAPl+EnDi
%| tZXNlfL1ibx583Fxx0dZrr73J0pjPSQXLrAGvrgN1PQvdYVjryEDl7qdJb2Y/ofzFBgezkCym9pC
%| 5/x5YqxnQs4tvlcBi7IPqfW4seXGYgrYf+cPlT67TWeCSGXAc354NB6ydcOr/M79d5vvs8F3KDxs
%| sRaGFanfjar6rqQCTgCXGXVEj/DtIumNsI+TEX5Z08FK8lltJj2kAiIsOEzkap6pK/zy7OyC1r7u
%| 8fOaywPHnNTfmkq34m4X1zKfMfqK+jHb40zUrzIb9m2Byqzb8A3NVb7RgAwRWE90hrdft3onsxsS
%| FXRR0ifpmv6cSw/eStD3YR5d4dmn22TruYZu05dir7ZGG6udlk5O4GZjtaBTwh/xatLpcX/0SYdf
%| U3X5zPY0BLannkTKRx/EExkFhGosU6Bg24bFRemhr8JPJDjDYBh9XfSgWTEinhS3zjnoMevP7i6v
%| bsQv/dXKTJ0+asCtUknS8+e2zWxNH9xchQsZyEPeFs051LDJYYDft9wauPggQxqGMg1HTKXZ4k+V
%| WtsKUpW7Eg86fj6HjV2hqzBv5K11bbNZ/jdDtiy/SHFbKA0819uIpI9Gk6J143V+dFsBljZl6fb1
%| 2/LbDJwVrAoowfprxIZJyG9jApEZdzF5ebt3zrdRU6P6oL8m4Xk92OLtNXNgbieLBEuuNeI0vaiO
%| 5LKfFMKXO4N1qecHCe2z+EBK4EgDz+V6C/a7isXf1tjL0tkMW3DAR0ROZ/Ysi4ykSoC855Y0wCYN
%| X+DD+Bs7JZVHco8PecM8w2+A0CejpBRGoSwrz3kEg2amE3jucpkCBlxl0v9+31NGnd3v1xmcILSI
%| 33tBI79+IeDYwty3Btxwd5QzuVNkCO+mDEc6mUI6AKmF2uvBwd5DF3PGqucKoCbvyW3odjn3cYte
%| hq+cJ1n+w0VHnrYvO6JrQtNLUd/og/Al9eGPwUUk8F/+tn1PPgdV573HybA0OW+/ZhPdXbMmX3wa
%| NmZ3oMKjZrQ/NqaZftD5AxQcEC2Khj/xxw3F7QQZtJmjjLtTa+WiPngmat4UbEu2eYc8q5gOWiHH
%| k1xSid6+e/X5G7udAiKSXrOrzisPe6IM0txIQuaTLoqfqkbRZye6uzQmG698IwnlPkpI/BE4Kqic
%| NkVTgkMcnfaHRvodBc48JHB0WYtkpqHachIWI3R1oSGObtxyhkM7B6lCkBOVayV7HvTHgeqE4ks0
%| 30X52q2bhwaOmFg7/R62oogIvBYQJ9mRQA0eGzutlgK5ASrYy99aI3iyv6JWazXSkknOGXGdOdS+
%| TgMJN56ado31AiS7+q/dMrTvwGYPj6uHzk04E716wPzrfsYEpeXwwW4gmDpnHE4mqncjIB8B3AY5
%| eFkpUpojlcWG+wyZ56XVfmOnrWyEba+eZb7wrQIx8Szhcf2ouginp4WMkZVxWDAnWajQ54CcPMJ4
%| ZGhelo9r3CGfCZ44u9D49MfG/OKg7jM88aU/XhqJG6on6g6u4bJOoOe8oTcmuD/sitwPd2KvhOs4
%| 1L01FWeL2WwbSv0nfF1Aig/+7m9pT3C0Rw9UezbwZ40bXdSsuQYmVjB5RsPWMDaeJeC8jQQ3cJx1
%| ruaWBMbi2aEDIVq2OIMhBQLVED+fHSB0B3F/+6Zo1nYG9qYeDpzHeCXQ01IhNzVVbUmyKgMYJbOf
%| gJhSsYp2d00+ee8WX63Z2OSKJ8FfG8i6PfA9VENZIt4rkov754rzfA5CafueD+hcat9psWEbMpfP
%| pYeMrFJep0Ih7GN/pLZSwS+5D999sxm/jpzWRfxlsomTy6+QWzwEELNLHJwPXS2zUtlZCMi2Q7Rt
%| +eiCUjx7hF4gwDfrSJOqeabg+89//K//+Nc/eZ2N5fjPf/sf/3sl4z/XMeCdqtqs+u5Djt2/R+S2
%| zxBfru93ToJX56AhaR18PepKw6Fcg+gsJgZOz3vD5luzKODhyyvEvF6qfy/pPp4dTSr9iyiM9tjm
%| 6MlWyKivH3wDKWqWs3mz4Ms5X3Hkv3b6drbYDhWKc8a5le+21/yaR9S5Y47j7rfaJOTTczhmcH7q
%| EXGhew8/60x9wjv5ErGj9yB/P4EYIclRTvi+N4dtWyH1dHJga3wbD8SeO+sRQXjgfhPljpur6dzr
%| oCuouof19Mh3541NpkuHkMImOH53z40JHLmgrrQPcMS9jxvLqRuD2MjHOHiOtb28dirzu5zVZiea
%| QTo1ZATQCnLu3gd8vNjMMMci9WR7OFW4DC+yvhVpZKD5wWO3/1yjYR7LzILtXTEpyVj08n9A9OrQ
%| iSnOJJLBoVm3Yu8h+WLtiTNUUrN+X0cNvq7vFatyEoXstxNnaFFNRX0mihtO/0wGDKvyQPbbb7XJ
%| DvlovhiI84fn1LwaoL/7995AL2rPON0GZpvFwHDQFrRfl8uDd8hm+seD/7ny9V/KXq9Ib/Fhz4nN
%| WIo7hh925xRjcjUGRhSsGdpiobodpMg3//efDf4u1ZbZ+5//9n9dUvwv1/z0V2Y2k+U0qj65GYKa
%| Kg0mPDfq3GHJCjBIlYDNZd/o4HMKT8olBh0ejVsTSqLxVXbg8Rgw8062RvyFbVgWO92h1H95P6RN
%| WLQOAtaSDcyXUd2AHfaLndvOTzwr/+efei14/DSXIESaEz13//707/wSWUbgp+tuwUJ/pfPAgM5n
%| f1D4V/0mQd1ZDdj/7nJ3z2acPV8ONVUrNHfTMVhwepMIlbkXiwoT3v7VxHFz5h6jgrruomzEHGfL
%| qU+OMmfXEaZiBNxwFy+hMPCPWfwenBbXgmCGr2D4FvRvtcDd+C5C4e/+fjbz9+e//8b6X/+MRfYq
%| /59G+j5md/x+fvvm3xe4Ma/cO/FqzehVd1R2UedwXiZcxAbFATvvBPb4xNJQittufazz7rOWBywM
%| 6m5D3K9iYfiKNuwvnnKM90+1EoKvcjrfLLx1kRvC5gaZXT25+f8+0u87bL29cDgaaqk+ln9/qJ7s
%| X0bbZOkh+soGRdXD7Ac00vPdd4AaKPZO1dvZdn93+S4OtreP7YsOtmLsdh/72ni6O14iFUJfVZLB
%| /C0XeIoJ/RBdQAh3Z4Yg/LwFoi5LVOGqkwJOfmT0qqG9s+i6v0re13OKsxPFXErUPedFN+9Mf8Ao
%| /7cjPZd19fj+58gKuX/91+C64Z6GodNJ1QXtdBHg7R4cSY6OyGa8YirQ4jxvhIgjtRG2F0pkB3Sw
%| rnLVNdxhlRSkqJaOS3fXhvJvw0bP15B1TjzO7ZgJVz/pHMgzJSFFMEkbC8+zAZTwoZJW4KttUfUi
%| QIrxpnmZMa+DjLp2hFRkEXyzf9W1eeDUy5TC1RQCXC+b3cjP3VDCzbkLOO3nd8Ou+AlQ5XQ2eZVv
%| 0+b5Vhagkxg8jvsbTf1ua5josC9+aQtXDORk/mNFAnpXmYUT5ncg5j5ZE2j51Y7UaPAHmUzrjA6J
%| rJJYJuvAvGE8IVMjCs4lMbW55/k5/fzu0w0CyRVJk4Xe248o4oaEXBv8oYnnCQzE3ymOW3Gnb0Jc
%| n2a0i8w3te2B3+a9IzlAF5gePy9pa68/8Xq9AnjP7xkJtWKvr81jadH7UUFSRvA6cKVe1zBdHkcS
%| GyMl/scpcYDwed6xY6WJLO+EakZNgs742f963PJNuJOTgLb9G2DNEh2bf3mUrGozVvH+bk82EzZK
%| CY5MDnGgnmabDbWqQl1vZrh6lneZu8M5AOMr+iuwp4fhsTFL/ujAtSlf5BJ5zcBfDcMAzDAciSuA
%| xmZHJ5PQQXwqJD4eX/p2eYIWPUzVIYSfH1RCtp/+N3bBTkRkXASnEc1W9QCSXhvWzelt8/j4ksDQ
%| 6hMOknGSWajoKTgK8wf3nfgdWJgELahNmutMKzxv4q8/8OrNIC4eBFMbfQwixZBSXg6GT+3Iuecb
%| xckRdOTB4Phsmg03uB8PJfUQk+hsBjmPfs1+9+VzIn3xC9CVLTkXHyBrnXbkal8ke1sjxgBd09xx
%| fLh+bc4ZZw1twkHH8UKo0J/h4QD2xY0+VfaoB5n9Phh5ij8/RiBd29ubJD4pB1yU8YpvRSPL7O/Y
%| OUBHm8NUWrLDHMQ7EwkvWOHozJ829jyoFrBdyyXXI8frM7A+2R/MNc6IH3bzkCVP7iZwugQaLjvt
%| Ewp4nQ7w+ysCN/n5rW9ue0lAJRiEXEi/2GzBjCV8voMbOW6e0kjDTwtXT/CuKH5HCFxC7tn5HrC+
%| VFoXvfSlA5F3ESjy0wnnL8jbrPM1IHjL7oCTCxJkbqo7auqf4YvNx69vIdq2Z8nO6BIZV3Jyillm
%| ypsCkabpAblHt0fDp1t9AMloXrEX2yRka53PoF/UKr5wWk+hoPZH8FXvn79+GXX85hzHP0qa5Bwf
%| B+fBp25+DQPYageZKLUfhix8rSW00NnHEaWSfPNyg/rsgwq2CZc0TV+Ab/xExLKjNFLub6eNIZW1
%| In44rJSh6qFh1vHUooZflKmTgp3MJ1/BhMruUOFceX+bVX4vAgi+U4FzvXrqf+9iYnkBaTsaIh8G
%| N+Zs4RxcxO5njQz67pmv28ky0RS4PA3Yh6bhb2XSo8A2ALbKcj+wkng+QEdWzqSwf1vA5JDfLXUP
%| djDRyDViUc7upIeF1Om8w2nAAnurGLUHwvmSkUw8FuEqveiMyym17mAfarn0gE6Fvmj3E2A4U2Un
%| lPiANVAf7FmSEcLlS7xkCfrsui/O+9Ogs6Lum6A+CC255iPc1jAdDuijXwwSZyZjs0cYG79C568n
%| CN9ozhy44sgIKLneZeKpUm7PwePVopnUH+K3b31ge/IpEW+mPG5mW5EFF0kjUKtJx6Gcejr7O0N4
%| JSlKLDUjj+ww2ayevT0wbpmBT6zwHZh8d4XIfygu/mjXYpMs/lmBiYcKKdWzprM7vOeQtbddfE5/
%| DX19s7Jvs0Qs4PbkvqfRhMkXuYUP6B8xOTWqLPmbWKH1unj4hk9tw3jATdBtYkxSS9TbJLXLAXpQ
%| 0PhbnOD88yY9grFH9iESqDo67hr2s9CxKTMjxTeZuKGkatoB+dzWkeITPkLu9JR+ffp4IQk7tjl3
%| /S5/XG8/XwEeFVm1hftezaBeRCKuJqrLZiO5jcgok4H4N5/feLkVTfmqPyNSv8xeZqwnmuHj5va4
%| 2B6P/C/PbjaDPkfZxuURthtznu0EHcL7iou3cg0lU5o4BKcY4B6tY8Px+5UD92ICRB/OXMPPJ0aD
%| 4GhpxGd+IFLJ3Legpoon400eZUfyNYzojZv7Lqb62NxvlK80Otzvs0oq9W3p0i0/U5GYfntCYvOr
%| 8+6sj6BmpL9FseE+qrIgruOE8CsJiPeAF5mpdn2A9BFTH31Ggc69wXmF+os7keHLHBqxBMKEQlcu
%| yQ0e64bdqbfyV5ZoToAlxr2u9PXe4QCJxioTTfQYed6LXS97U3LFmQ8vOoOO5ICa1yZOzzQcQ1ZV
%| 1gh9T26ER9nLZVn4rcQ0Pbhu6ZVMUvCUOQM5I5JONXSZj6qHotoyCXRmx8Xj91rnGx+oFkLpy6BR
%| XB1ynrzWBEXXhkai7y8EaLrEX9wAZbarkltlprnMmo8ILaVn4jZMnvpy8swU7eudTzx7gMPylocV
%| fpmqoRgE543bsQvNNafjb2axJ6/VMKtzFYBvAw2SGWqrs1ddGJG5U46kUW6lzveTqcjPQHsSEkgX
%| W+xhH6EQrm98GW6TzRuD8lese30nTC7t+7QJtQ1LVM27HS4is5D51njTgWDeAc7uHWwYU3gGMAzf
%| As6nRM2FwQo08LlkPkl8btaZX2WyohlsiJwaG4z9oDIThT1SvdkgF6pGt2UgpEfSetvj9CHwIbu8
%| 7k/4KpMUX9MxkxnhuFpoTRoGm8yvBqMNTONIFQoraJGS45NQGno5gPONuZLmczQ2/t7MAgJLapCb
%| Vie6WEGqhN2s9rB7AR+bkz+TADtW+St0voPsvbEAXDRq/POefE+vWzjsvrenvD/wDf5+D5osAb9K
%| KJdbHh5Zf9nW6XwYYX85r1TWvg7hdKkC7jd23jY75Lu76Lp0mgsXVhN90Kzh7Zzpc42S0bteMX4s
%| 8SBNdTih9w4c8esrdhtL0OmJ9hfugB0WkZz/tbnmlDp3ZC/iAJRKKN5ecQuurUJJKtNPIeN0XxOh
%| pIhIH+i+zvTavUV27N9Ic37GGyPJ2hNobc6QcP2tsR1DLtWVET0KSSVu+51ldnDmChSqA/BYvsOc
%| NRqzQ6/XUybRJTZycTy/O3QVpILc1qAZWLtnLZA1yu+8eUJGscxZFbxXlLXuG/uJaehS6UculK3j
%| gxyms2zPV1CuSNLEG6mQHuvs+2Ca6H07azi5s1GzvK9c+csV/uF9IdnRODfSIRkCxMRqRN7fMrb5
%| E7orUKW3hG9RGA1scghdyGYGJC+wvjbiPIAC4WrrOEuMreF+D3udMhRsDiZT8ZUH5jbACU3CncfG
%| dsUyKwmXJwzujeJKGcK6yHUzpVQCd3iULsvAHCN/lK+g3eNk+j3sfpOqmX+iaNJ7HJXqJ2fE1y2A
%| L6E848NLMxupQHoCrtfpS7/Cpf8WrqKCjs+6xv5FYwZuOZIZ0of4Y5SCC5aNeyxjBBNkMdgFaJG3
%| 1y4A4PYlLo2CpZ/zWsl6wNDgQob9sc45+bRVYNlvj6k5//bkZ9D489nwaXvEL59Bw933roHqaaLZ
%| 38lpoKdhvwVdpujk6/xerSAGzxol2S7HxRTh7UtDNYeWXMMk3xMt5H87ez7X32ECNKh7V7aTWUPT
%| enDqnTOpFnkXclt2g5BldJVkrabngviqNKRthUhFm+Xks3kgE9L3PJ2O/ieiDrYgha6EbrtexvrR
%| +Npr2nYljJRnShpzi/O1Oy8a+jQKJPnrGDdsgSjg95vR43t2l+Rld1kmYIRq+ldgl6mBcmf75UDj
%| 1lISOhR5KJIsdNDxAglJv22rM+Yae8BJg4Kca2WRGRYfEmAG8QXn92qwmSermX8rMSf1iA+Ky1B9
%| GuJEFgETkjPzHvK5rT4BFJQ0xiHn1zIvoU0BdenZpL2E/vApzw+K2OZlIt7zTIbt15R2MntY74qJ
%| +Kq32Zw9XhLEf20LZ6MiNgv8RAnkrqZN0n39tDlP5AMEoaYT/7FeGy5ZPAEpe6DgT/fTZLO8zd+g
%| AK9XZeFr+WkHoT94BWikaHC/NPXLq9ZSzeWklxPJ5shomIt0esLDt72S4sSxG5frpYIYPfkViaev
%| nFPhLtpqCyw8X3BRs1zIkB0lev3AL8R1lSgX+G/RIrnbTVPp5Vq+Fh8VAvlTvIn3JQdZ+mAR/BjF
%| Q1GMPbMvc54KvBWVBkdIJjnjwJs1pEBRiBIZ75/PxmkGzOD7olK7JJ/9wHcKlTKGweXEgSEM//Zs
%| WV0lo7l/4Yt0XIeVVK5Gk2TV4vbpM83i3BcA0sadsLd/NBsfK2EGdqkj4ppvIpktp1AC7Gv74tL6
%| 5VkrFIg0dRA1noJH9D2Egi1qKeBgAEmWy4dBOqD0ALgWUuly3iJbyLSuQF1c3cjotc7ASO/KBe3x
%| +IsoRH2rpOHE5ZTAXDt4RGGApHNn3+rR4fny8Mf47HVOefAH9LieH6QK+aZZcEQjj3XzDvjdqn3I
%| 5gH82/+Rf/YOfrTqJq98GykgZz1quut6oGMlqhG8KB2D6+sa5PP5PT8BRHcVe+Hm2xwIvwXKXwql
%| wXEFze3nsxaboPpVW7gHUBnE93nqYbBZigvV93Ng1/rlyXjJWBzCU2MLu4NnItvvPbdaK6Zhl9xP
%| AKOvO2L0vz35fsOcVYE6kOafcIZqcxOhKUQwBfadmBOuNun8nAHQ+BNH4qXhm6UxZgdoUsFO3PC4
%| DPJyTirU2/qP3LHzOhoDV0ppABb/csZpy2eylKQmQPUTEZy08V7f9OgwIzFeITlK9tCw3GPlULC3
%| ORwzepezp3YEP58NEmKQ9KjOG5mvG0TM1++Ia6q+zQBdmhHeoQP+3O5WyMq9ryA7mUdc3w+jzPoZ
%| vUs86C9S6MK74X4w28SV3CLWx5cvR9OlUl4FWMAtIgqnYl3w0bjCmz0r+A1vVHCJ8Nsi3r1OBHOe
%| OzBznXFQB5lL9vKvHNrYUrnNAmAl9ojvX1DIzJxCatoClXVZxVIjCOK+R/uHqbncbqpy5mjEKbx/
%| dzYx8HiUOfb8qEGTcH+NO4GcU93gm0wG+2tI4UDj97Z4LVCJbqlxI/1+7gYGeqKGdnqkk8bLtpzr
%| 8iZA8q7dcHoxDtQU+ebvvS5a0DIkWz/vjWnJvke3q8GS7xFrDdOd5gN6bTr1aXDg8s4ilyfCh2uK
%| 82bqG+4rphaSm8sNJ8uF//feaH5ZQbTSZz+2t8fGHE5UKdb2Q8FnfbkMS+ANALkGAWSfCWPOi4gm
%| zXNpePjLDM3G8Ss7y/l7q3GEfntnqAMd0kUDTnfFv9fc4JC9+0hD5yENSHtsJDrD29yjrB8w9vu8
%| zBkM2wBcZqq693rZ/UozRYUa+Q95cKDp1iBb+cMF9XEfkQ9ZDjYrrlCCp7Ha44l7qY3wiV4HEFMD
%| xgme5I09NW2HTsHC4HEwaQYMzN/y07/+SVdJpwIq5prFfMg1zNdjSYIuEPRFtl8G+u2hmRZUr/b8
%| 7jwXvCO+JFdtoDOcn8oCEhfaBJfPVud/h5y3pYAe823G59MSNosuNxba58IO9+plthnInSZ06vUr
%| PpX2YE+pGJRgfpov0hcmdVD7TOMdIFpCcP1rGCtytl6UCvSxAEgXTe9hA5tco4pxVFwV92/Og73c
%| o8Tdi6Q0rUMjqTIHgfbunySL5GfDLydNAvEM/krXSeV1AzefpCdIK/otEWhf2xa7VoQ8eYnJtWlU
%| nV8uMhRBHGqk1NZg49op6tDYXjaSZ0NqM8ek/Yt30uvqUb5rG5lN0lAAts0zOLoX+4ZfbzyHjiH4
%| 0lwSGA1fnzkHBeMg48OjouqnPNgl2ibuQPxkjgf5p7a7OoVxef1gwyKjzjJv00C7fS65wiJQSQzn
%| 36bHRJlIUxzdkF+XZAKwne8kamKlER/FCaDAa0ISvn89VF+bh5XhgGmoLBIoyGnEPDIpfsthTu4v
%| YQ6Xzzk2wC5He9JGySec+3WukGlkEo5q9ztsVU4Du7pnl7/6nSRfcj5kqPVXbCkSrDwLm2N8Spua
%| CDpy//I0KVKXLpAIojfuYAQ3TqrHEg3n9IDj2EA2f0fS3/7e6fysyfOzQ9t40WUPXdxiJDe9fA5c
%| wHxKyE2qh2/dEFIdEQVP0EzwhB93ojdS8iRPFBhnFRfXWhjYHwX0uil3daaTaQVUjF4fjIGokDrj
%| c/h4yat95ACwXmVG8kv4oUbkPQtYvpIrSUqqCdnInjNwUGZKoe/1r1GRs653CVlVJ1LWPSq28LpQ
%| 6QE+1w/9ihI0i5zEE9jvjQLf+89T5vW90gPzZokue73TSJRhNkXKwfhVF0l2u15kWVm0A8jqbHbZ
%| rRkaht3va3B7zwXxZla2+QoIGkp36xUXhioNnMxWKxg1+OsOi5JNXhjlr1HRcwofP9/cEnILuw+Q
%| eAQRmUBEzUvXWQVw++qDq5MAmu2ilALkBel3Vg7BjbSyoQPcKxVY0948bMyvCx2rJTo03QlTjFRy
%| NuttC1nS54Tv0I0G8RKoAMWsZePg4Kq6uOX5CAN2Ncl9SLAtowOlyN4IXYJ3vxK+Z2/x8WiAwflE
%| OL1BOhb2koxy6sYZ7jiX2bhOkDikZKZErsG45hvQYwjc1azIJHP3hoN+PYJ91f+dqZntzkoolByN
%| st79ZODODetGOoomhEugn0jymrqQH5mnhpZDuuLLcXNtge22DqwcjMida7qNu+1ef7piX78oy1Ms
%| 3vixeWqAn5QRX9DMDnOmHle0ProjiczcscVXW0zI94cF74Optxn/lkRoKWCMawrHjfBrGPPvEYzZ
%| T0KCnvrgMlxeEQpfiUHKuVMGCUhaAuYVxFTQ0eTyfLiqKcOSGfH7+spybuwKC+lcneP48DOUr84T
%| i5qipqcCSX91YhYaYYcex/qDTyeeDZn7wzTlrLmoGF/Rx2bGklHQzd0cElhxpIvuKpdodri/81ui
%| sFRzDt1jBfAv6YsDommh/F1OFRJs7km8WFdtnuPMDt7utxGb6qgPYhs8RqAEgUXel53UcItDQ+4v
%| 3jG9gL3Djgwce1oPILnHH1w8R6jzYrnOIAkUi5BYqxr5Nckasit2IuXaYn1h4SlAtROCSXiH3sb8
%| 1iUf8QHZvTWT0JhPshTzuQR3r9DDIYU6mXVO3Cwr8/QkvrvyIXuY1RncW4BJcPt1v8LVneEapTPx
%| Y/3P7sbMUhQY3qevK4+FNcypdgOo0RmN3PZ4GdhRUTzAiOeZ5F/3ls8bT40EfOySRIVDI9HmUDGq
%| vYb4L1doe1OW+eXYoc8mENzGu1RmXy3NL43hmeRIPdJm3oAEUCYHCfunM5XEjvyMgLPTRhIhNdiY
%| oD39NbWr6tiTWr1fZC5RhQQ5o0mVvNBf9Gl5njzqo/s3KaPH2Zb8kinBqzM+RKnwRZ/j1qugmR04
%| nEUvKed/mUyxnijvrTdJP6eTLpzq8QnjC0RY3X5L2cMjM1DVPzfy1Kdum9iJrdFN0T3s+numWe2J
%| Cq5YWB9El/CvjqLLK9r3YDfSKFGoD5EO75kByNuyFN8L6zjIvpEz0OAzA+eX47UR5peSIiM1Rhrc
%| DFcWZU2WoOTiv/P5NJoHB67z0w5+QpXDxW7raLpxkQA95tXiWi2IzJLl80TCgca70DkeNpkz9y3w
%| XZiTdtuhkKcywvn5rHrnPHxyCkHm9+f3E95wWJB90842jxigoPq2wySeKVIK3exM0JlfFHoS2Qq5
%| sKoUMDWWT2hQNeW/sQteEN6+W4iP2+sw8Be7AoiXAkoxRhzLPMXiDox+pJFpXtxcvFMcAcOVF8lp
%| u1HvKUnRQm599LhVfofCGbk050wCSrzMuOnLq80M2dmAb+er4Xhe9znLxaoCgz4qyUNwwcAkQhZR
%| sD0jnO9FzZZu5zMHcx//NWZrieEM0ymsUzqb6xkXgOdlxvjOKajvQCPxYbvZckwlLAKHMSPJQ3Jk
%| EasBBHHydXF1tu8UIc3z3xnCwAEpDnSzl1l0rSzgdvUb+8xD2NZx3yUovSkn/IqYOhTyWz2BR/GN
%| cbOow7B+rrGAUsYOyO3sQ33+NQ69KbZoeQdxdBkfOQuoHEPXI4PI9Kkrmx3StUSX3NZIbh+WfO2t
%| ZAXpO11ILVNQo9gpSEJ8vHjYYn6H/sY5czv3E4Jk3pG3e55lLqu7DmF71PErl482n5yelO929wjf
%| DqVFhTz2NDBdrwru4k2x2ftXYNB6T/7Wti9n1gyl5jrUaHha9SRukSsz6wRqFGrTY+I/8axzWaA8
%| 0YehADLuc17mPxX3RNchfZLPkd/Z/KGX/3pKyCvc4xicKdWzmVfCjD0eJwrUxsZLH7tFTQRmyihZ
%| 0QjKY18gEuchierZ0DnsChBUpp7he203NvsTAvz3gHx+5vBoiFXDV08tRTu1Nslt4uecA3s3Qrq5
%| Hsj3KSib4I6rC1jxbFHvqbiGmblQQkcD8yQ5/HzWkxl0pTcq+nmMs/xBk2RxqDSg2JlPLlQB2xtg
%| Dy3SvK+Cy/g9Nszb6Tx0fn8Nd4eZ0Wa+rT+CV6X8rc+WGS/KvPAxMrSiK/3WbxPrfIxRj9YueNA8
%| DIZ8biTgwiaJ9/j6MXY5Z86WhCjaYmztvPPAVjTK/ny2+gY2ya7tQIV5OgRIWBSHjIJIBv7oLgzY
%| tbxMiqZdGjYx3RKZr0XGgV0ENnPdZyN6ceIZK0Csw+4XUaxsgn4+beT+GbdmLprAAX4WGcT7BqLO
%| HjVVQEeJnLEv1du2cIAaVVsWNxwE6JHzhUK9hb0pKun4n896v3OAeig/HpDH3Tm95Vxz0iN4uo8n
%| /DsaO2chjR9I050L7iteDolzZyLAd8yvzHUcc+4IHwdgu/NPbePuMycb3z0fAkiPjk/e7Fm3pV9Z
%| BWVK3+D0fc42biJtgO7ul+CXXFGEXEWjB0ny3mM3aVRZiGP9b/PYK71k5DwvYz73gjehEHv/B0nn
%| 1u6aDoXhH5SLOkcuFVVFxaEOvUNVUVVUlF+/0rku9/Os3YmM8Y33S0aSHfb0MmmEvarKADHGlWjv
%| 47GBCWM78mxLE46Y1RxpbkUWJXb/gvOcE3Lm72CzbpBNsu2x+dhTVSbcBoDgBRp50j8Ybp9rsCJF
%| aRPcSofnxpT8IwCwQBYpyf6W86lPPVztNhsuw78WVChVFCDk6G1auGfmXtvQk36rDxF8MvGiGH6Y
%| qtJBfK1Fok3bGLKJNpqyMgGdGHGfbbyKv7/ldPDXIPs6q+XG3/lLDOpZ4Wl50V6Qwtl3pjw3lyQs
%| TqdRsgJRQFjVE1Kbsat9R+ueyWx/ltziNlOhr7X4b21bUH/3Vt08Oee0qpoAgEk3v3am1Yh83y9y
%| fq948n6Fw/bhJsrCb/CAJHBsZRPZ8E7/BBAzHJlfxZZ+i9FP+4Iw1gC+Lm7UCIWjuyB4tAf8Ubkr
%| lHo1UtGzqRxyup75homTrwEEp+Bmzv08bEaMac7XS/IgV/QrPVRcSgqbCKLnmdyVGwXVPr65ssSz
%| Mh7YIsjhy5Y6ZNy7CzWjKWVl9NB08ISaS8qAAgUXGmKHvgnzd07a6xDQgu/HziRnV3Sm8HXxtQ9E
%| cQeOvOiTlHm2GleeRlWe29Yn/Us+5ZI/TDS0ffdAHjinRD92Svy3TqbRFxkn0du4rHHpt+jDxmV1
%| rEJY1G9JXuJHTz5P76nxryQ00culRt4/+EYjBCidQO+eDti7vAvI/Tob1dBBngQ6V2Julcakt5eD
%| BpmXiFsx7ba0GRX2VONEbNh3CMnl4haoz28D+UxSq/H+Y18AcZez+O799O45srZlxfJxkh84dovj
%| Ji1WUoI4uplE45qHLfG1HcuHOZrJ8Qm8jefiREeg3se4V7o+5/oK1+hU/V8nu69BR132sUlBNjEW
%| TfBgsZn0HXIgO30tcnLceyOhyWiRvLcNXKS03LGXMU3BnoQjPsbBs2GT+/HvjDkYs5QiiX6AvA+a
%| UpYNacTee1Bz5mx/C0DW6oAtXwWUBr52gfi5Vcgl7jvInzwyoNuxpbViSvNwOf5fr4DvqkWYTEMd
%| MoPxqIB3DydsR4IdckzcOeCpKQt5vRxdE8/25wJdxr9i775SJTLkbyWX8MUT5/bTO21jO+O6IF3F
%| Hj7YDzUXlVNYoXdykUg/D4XGte2XxlVlz5TclGrjkvRUIzsQU3KTDD1ctv1BAjWoTn/rFbvfhEeb
%| +CXi5C0jqfkVtOURHDPUvhYNt6FwD9ke0RGFl2OJvduDhHytnjoUHq8ttTKDMzLMVRV+cXffihmn
%| eXqBUpFQu3IrkpE4dk9HzNmVHSKHLCeHyU8bPi3uJZJOAiLdzZPgks+WgcL3csbzmHw29jd/V3sO
%| SvONviojuTmz5waPumrwwEmruhD6ke1C9lUNpN1nj3A633aMfHDPZ2JUvGhvzxfF893t5JC0/gsU
%| KLKQvjvaHwtyM8ZXyHseNeaHh34gw1tsIHf4vqjV+xTUL95rvuHipk3RrQw7UnqpM0rZPatRLcPk
%| z8/GewuK/DrJSIpnTFyH1xqYRV2MuvFckfL4OYRwz/opKgxHwW9RNDbhpQiGLM5eTT5lyYa8dPP/
%| 7jkwmQ+FqRtYNoZpLxxKxk+BB9J04aIlmSAfiuBJ7naCRsb5TKvsDRkh+Hs4QVYujym4HOoj3s/m
%| K+d/L3sxLuADrwwuGXMO12CnccDVXEgy35ogq7NfV6YUcCB1ctZtIRPNHi2a4BDiv7uRKyNR+m09
%| 50n5+XUtcNvW1B8g57cnTy7X+W0LEYkDoIgDIHrkaxAyWJmBJN+o4BTYz7lgPpkILrcQJwx8Qm50
%| KOdso/A3FJXPvjTGzUsFbYVh4PvXbjT+fEoZuWxkFRfLsQ8/PKM6oG3zGJfow49fbkRA1ishJFm5
%| hQ11/rTU/8w7aV1ChocUsvmLxhUQopzavENB9c0NdPBJ/D1Ob6eXPQvkUaJeyi/kdvOvkK1LHqCv
%| YnX4dmzi8e8+cPxtgfoiHbkHOReuRiemKOgGKlYdsEOWk2wH3VTqdmaHwblUqoKCGFabyHV5tjnD
%| 46UA6Xf3wuf+74rsfEnsvYe8rIM4V5aG8hovVPIu1U0SXJhk3ArOG+SZSDZxgWvay7yNKjrV5oTD
%| ezrkS/XI6Ie4fdy/tR5+s0OG/TwKxCw5IeXV3TXLLTrM4MwmkCSpJocsUI0aibtjgfO4qu21HF4p
%| Oha9Rt5pOTesgpX+r+8zyfxZSlg35KClT+hepToZw7MB4ThHKYJPZiFT0rxt3q80Dr0maOGgvJSQ
%| D/JThZwKvfARMM24/Mz7sqion9oA3+/zYZu1+Bmg7y3H2LeOz3Gr2hsVp+uBJYWCT8336ls9mkXX
%| d2vGMm0BbW9dHrxeoSNM/uaNuZR5yEDiDyMJLecz8rH8cNDVU1Vyy7+uDZ2QlvL6Yg24sB6czQ3p
%| 7YKmCy9g28JfSF3kywKgCIQ/Nu5jaszvQ9WjT3c4kv6Y9JRB2p2Ehv0CSYWH2ebirapQcgoOOL5d
%| 65Az2rmXliurk6u5nBvu6G9/m3juaHkQ/3V9w+UlvWZZgQDjIhFi6iQVrUUD2O9Jui/eGiflQoWa
%| 2QS4iv3fzrCPb4L5IGekG9fQ/pv7tPbUPG4RR8JKveRQ+egSYotriMu9mtrrvHNT5Bkzh72r7o6S
%| GpgLukPjSKJENXJR3SsMOH3XEy6Vn3z620ac44SkSDAICYo0ZDfBVpAYyQaxnvZ73NLHwwHaxA44
%| jBsGsuEjMkDpyxGx/JANuZvhqmhI3b+s8NvsqAlmFaiA95iGPLz8EK4dMQvwSGMOv0tQazSy1QHk
%| 5flFLmOuQRGOHx25uqrTCJgHGnfw9bdecRFOBX5iUOVMGjMTmO1twr6+HkP4LJUS7NrwgrWHcQyZ
%| iVtloDrziUQ7mdeYN5euCA/MHR+cFOXb72U90wFHtvyQfO638GMbZx2tYkNoNvhyM30japnFG0PJ
%| CaahJrUvapmREIduf2UGjVbMcaKyMLXYOvxydtVYC1OrcU9rd/7cShSyAbfLEL+5d5I3xRxybaGY
%| gFg0wa7Ca5dvDlvFyMBflYRdc9tYtzl3cBOe9p+f1dql2RxrnmUZBS72utMeLtz7qMLTQ7hhyxiF
%| kP+kVQxOeAnIYDzf23d7Pwvgq4pLnsL1OI4QZ5fftzNoKSCFPTQhd5AcV9YKJsJzd+5zxi+9CuTp
%| 1hLjNqb2N7NlAWWzScUs/dgjs9huC6PnkuGXKEo2+7dfPivQzn5x9PP+mi75nS7Lhcm45FMMtByZ
%| 08UB8fypyQO8VCha+4MFIjHbiN/GmiZ1F8NE9zyqcXL8rTEykKf1m/LauYjxGPS6JryEzJDZ8LmQ
%| yDyptqQqFxMF9x2tGcYBapxvjQV8PoyAxGMYaFLWOwt6A/evVoTG99ts7zBxUPP5AJxC9THy0UB9
%| xJN5UKV5RspGXfBzRffguuKQCG7OGvYWy+xKVOIgGY/i9torv5y9csUDe+k50lbHNWcI6k+Mg8+O
%| Mgnz2Q8IHaYnLSfsvHGDttdR4YQKuT7N48gx3EOGoWHFOK95puF+Gz6PK00Y+j4kCrQRMpG4ZYiA
%| oCbnafpdSnXtJ7C01Q3nh9tj4733O0UoTe7UfCrfnNFlM0AI2YC45HeKBMyZKow4xOY654I7ira1
%| 8OeM4nTvkCLBc7Oey3ygL1Sn2Ei/CLJ932eyOTxeboOcfci9gpBDdWD+3QdeoaHRmObkAng/1BFO
%| ub0xcs+hcsFY9z6OhnkI+UkoZXS+f58z6/buxq39cUFt+SwJkc6OJpXV8NerfZAGByvVNYBLto9c
%| wDA5g1XBr0aGC7wA3MSuIBHfHXKYuPEFRYVekJ7Lo4aH2W1AwvXq4MPndgiFHxu7noE6nZrNzjH2
%| Nr+CoZQngTnh5ynm7SVkPQYY5RuRNyPDjZFZvxLasLTJ/c1cGw5mNBsw8FwSKD9xnzS2zx0XCRkO
%| scmvlc1eMsoc4m6kfspbaFSOfa6gF29M5P609yGc+iRF6sN7k/AhO+P2bIqL7Ep/B4jiyPLCXGCz
%| eUDyq3DJ7bTE48qL24JUd2JJzad6yO8NI5W9WcpwcFFwyOxZWKOn/dBxpl+X8RMVS/qLO+tqpjhN
%| C33bDPsBqOeCd3ytV1fjpbp3AU04iTzVZNu4Q8QPcp88fXIFjT7C6JMGKN9NGXkc5jhkf4GSPwUo
%| cn2JhzbHmzANo4ReZ1fG93PbjBtuy1j22WdKxv0+gJKRGzESLz0NbdtfQl7BQofQl5qEU/lbslQ3
%| Xua7Hk1DoJHjziMaiRUPAEEweRwlTyOH8tlPQWzKLDb3xnNkvOOzRZbDdDj0OFcTF4MxZQ6lf3Pu
%| 9xvQNQrnzoAY0+NIojj0f2FIpQLnk5rk+a4DjQ+lUya/3conNcPpGvOlJUQ2eutLsHPtG2IctL9e
%| HkE9ieRI8MPmZt1ZZapsDOmtOzNu6ujXYLFzlmTq3m9YmGYxZRLtQYoTGCH91YkCistP5AJvFHx/
%| h8JFTQ0+11NP3taL31bj1/e+3jIJ99rN1oRdFKZoXKcT7r7sGPLaSRmkk2fqJDTBZ5RSjqr0eQ53
%| xL/9dirxcHnsTA70Wfcme7eh5pK/yivapvpD9GGCGi9vx1rmbKbBueddNT6K0YQWpY/x5+xHDWzd
%| BwOOxfO3ikcqNorGeTS5C7JTJibDke807umjTtaZ14SxczhrAq32AZhAbmJ1GPmG0cW1B89lC7Dv
%| b89QKM3sb+6Tao+IgywZmoX65xhct6zCz/v7NW6N5Vg0O+4jCb7xW2Mb9WygnVLyON6dLhSTpmUB
%| otHc8BXdbo30m+Wxi1mWvi+CC3c06PitTwtdnnyFC1nB21eVOwF9nykiVchWtujkoQfca//Ce3P/
%| GLmAPy7Ag8DECf93igRk77bQAj3rz6RyEgpn29ntULGjGHNtmzdknI0a9fDx7vAHrmYj3YQ5RYmQ
%| YtIcHzDkD8EjQNep/+1bJok+nkK4e4+WbHHxmdRW5zXilXsxYOUsBdtr5G0iFKMeZOfUx/U7t0PB
%| 7YUSIT6eiNE4qiY8wPvPV/TtfiZ6entunGAKHFDDyxtbJ/UOxZwcW+S4VKzu+webr5GjFeDmpEeS
%| adpJW7JHVwDPbzsyKtS8Cr+nE9oLwP31gzPk2COcJ3NFrsFdifbQgU3YB3DRkM8H0i/fiiYkyidZ
%| xOiMm5Ms2nzvHFIwDGmC2/FnQPe0wn2FGX0AGVy5GH/7N+E1Q4ffKstYFFXIpN97gG6x3JIrL6tQ
%| WIdqBjMuCO6HWslh+e0ckGTuX+/ip+4+zTZmg0qDc7JIKtVcyL9lM0Mc2lU4g9mjEUl4lxHevIGM
%| Qro0TCBdBurS+w+Zbvg8csO9H/4OMLrKBUlWadGYnFQmopw1kbmPvVz0x68KnoSNcUfhLVyRyXbg
%| nDt7PMlKTxGRpb4iOn0M7A2oyr+/TiMxa1E3+TX+hAYXbisCC6xMwyItdkwolLt3j7LS/eCo8785
%| dxdBh/LuEeF2/7I24VQLOshdPSGx+juBw4YwNNUKiFV8x758OUDJJFsAikn+zZzxG1yq6WWh53ew
%| cV96X5u/V9TY98lQk2K6Xset/Z4uiDzdX5vB/D6CbeSsjczy5yUn5MHutQ2i0LwgSNwB3066oon8
%| YTXgxrYqmfOjszHXcreiAUIfxwzWbfFwrf7m74Rl8ElKYyMUx8bPwFGycnzpWsOG5uVayHfh1M58
%| 3mmQS18FBdmTJZD9Uwwhm90+MTp6Nq1o3gS3z0/cQ8FDOXYVTP3MELKo+kzoc1zeeCrBLfycc1qq
%| zSGO8Y1fPttGNZ/aPNnEZDLdAH7dV52iEOYBTpSfxbNHSeMYIL2c8EnC9WFprMG+V1l8tAl+MU47
%| 8odbXqJkkL7Emx5D/nXU2kHfS0f/vTjJOYO6JUAHd/0xCvHMnLG540RUeQoxInpwpKU8tZGB+CgN
%| SC00PmRvepCCuVAM0mjfYBQ8NZPQUW50aplXoLFfa/1bn90tVUxSrPmQUcbJRcZjoISe4ixfRhEs
%| KCfoij1BwJrAJ7UADsJ0Ik8pYEc2MswazP6IcOYWVP9+E26HMAN3sCvJfuRVDeLuSl20YR9Ish3D
%| kP4MhbPT82iTixyt+crvexNd7npDeqouNnOKryZS2o/ookD+mzdmZhvpKJztDJ+WvAu/wWqVSDh6
%| EUmFxMj5Y6jMYIqSbm7A49Lw3k2XwTi3CbmU/T4X0mdbgeNX/zt/+c4+uIbaoTUD1q+H4tBFtM6e
%| T7+224kqSdEG1kaDhsiQWz8zCVrL0fgqXwRYaeKVeGdaQWHNbn9zAQEtq/jZn1was0pSoPmbOOSS
%| ZOvI2MeeQfZ9WfF+33Lj58CoBWqTLCaKGAONE25IQY6iBeRwVNDI/Ryj2yxoMaeYJMmnCHmcqBzQ
%| ji7C6RmqmsTm/a8fOQDEoWNu0yqaLUiP9QXXYqDkoiMAGV0ZkmP98+upmLb1u9Yz2F2TARu4t0fx
%| mBwF5HkaM2/3Adq02osLHKf8RIwIKzZkNW0BvAFYmmDDnAvFJHpyo8ncn95ZorAxaZYb8rdceDKz
%| qWkzGccp6PlM93iOrva4pGXFgPfVfOPauuq2tD9sBRrsMMKXKfuE28GkFe3nZ9W9gxNWpz+Jfdij
%| eB+I2KzmCm6mpbXA5eUPHp9trbH7vZ0iSegeOA5wnIvvdtOB9/Qxjpfd4f/9ad05Rc8022akgHbk
%| vm4VgOGIJPxYxZo+9e47AKxIFHMSKv3cvToU6MjZKonfN3UU4eXlyEYyTuT2NxSKzTpvH4C9UYk0
%| KC6HELpSPqE3X31JdFLbUdgMIwOa7ff4llXiuDZWBBA4phcScoIcstZz5yKN+Tsyg5SOASE3po9U
%| BnfBw4UXMtr3USs9EM5eRnpv2mk0etYBdGf9gQmSLiEsvVMgH6+XHHfjzqM0cBf++qB0KfXJzLCy
%| zUS3tgX35WmQ5zmkktr0CwPCkVtIznbffLtGlo7aC0PrMme9803c0QTbEqzggKp48/35ilt0AdDr
%| qde3+jbnNOXTIt2YEJlesR5yfOG0iO2o7esPb6HhhS+now1cQ/KexFP4HRSvkKXhSwuB8UPti8bF
%| WSog3jG++OajIIRxt3igE02L3LJnmPOYeAw6t9wLB1/M2sxZq3U0XJeZ2Lfm3Ijcel9Q9HB+yx9k
%| ViykrfKuLGR97KlV2b1eGjtNYgBq5kupck24hlFfXo1cahxJrjJ+CA+8aMi9mk0knwxO++bZsf8p
%| ytS7jxnoygo5NR5mGZheQcZ1sCCjBfoK9MOhJvUhrcOFtGcZrSQJMb4lR41Bg7XIu8plSRR+6pD5
%| 7XZbvQXJ6g3gS4M6OqI2WFF0OKh4wBd15PzHkUHgJOxJsMP6Ji531UXzeZXIldUODY0OmpCv8P0l
%| YbT8rxWva5ai95pdSNmKeOQkJ3aR2c+D+ypv9bhcJT9Dm3o8E73aCza77aQSBcl7I5fD4xCKnOn/
%| xG35TS2Q8NALkHVsagIAH2CSriqNu8s1UBGbog5nLHWIyzTrAQgYPqLf0l5sHiQHF1U2YOm3E/KN
%| KcfL3zzKMbYkUk6IuhsvlwSk8FefFA5smu3V0qDRDK0gp4aJIEvmSw3irpNnvkoUKLB4AWj3aEs8
%| V+ElX398l8MLypNccVn7Wm9cYnctsoWXR2wI6pA7jA0NInIGJJifH+qcna2Uk/dOI8XTnzUmxbse
%| WYH3Wxn9TWkBSN1Ossg2N9T4rvUUXHv9rcj9kc/x6d7INi8hv0LvtzaSq533NhtopYXAeT/groyG
%| cSuvrowYIP6tV4RpiZr1EqUxYlSbmk/raTfwnlFycq/rRBTA5xvUz7UrG/s3QygqGM1sL0FMrY0j
%| YdvMuZEf++nPk52j9Iu7vVHaELc3BnkVc/71asc5TMd9gS6qUuD0JQW2hD+NCzol3xPD/XgjI7l7
%| HZxxDHDpwRiKv7ij/AYf0vdNuvluaZJ2zWnCcHNPQsZO4KLs0gsKc/mMhyoac0ZpiCnzp7IgYa11
%| DePeRx3FTCwS62v83PYm9TO1HpqUpeSFXHOUPCQV8oO9IhzaVhEKUeO7QCqpgQoSyit8zw4Gcmth
%| j9MkmjVuPkH67Vvwd17Acf+ZbZ4EVwa1gufh0L05I89OOEC9fA9JJh3zjRu/x05+1dcQV+djb3/K
%| 9E2falwYXA+nXbNW2uev33gEg4tdlqtzWo+onr0C8Y1TTTpp7LUzPPkWX2T8eN2UUXweHRWpi/7F
%| z/mzbNMjMxd5cEsFx8VgjvCXZLt2BliINRy3bpQLcdT2yD/cNUKpa7cxflnqCNlagIvHQR3ZE/W6
%| MrxLR1Lk+ath2a/ngXy8WDTH/25kHNn8GSnorNkBMaty0JgnMlW0X+mgHaxbO0rS7W0gFrgAWykV
%| cjEKHy4wh/RKuktjUl/xsAz5fkZ/dx62GvlSZSC3RfL9KSFlcjzYUq0+Y9lYY8blOVEYufOHodZE
%| 8iAOr8yn+WaCV4Fyb3g49ZRKo8H1KH9P1xDLwmk/0lLPmqX0W3/diLe2nc2+cuiiO9UQXGapCLnn
%| /t2hJp3uJKttVtsWtZvBQWdYPH2WPvzrrAy4AYhKKpEIMr29UpNYyfPYfn6lWNMoebo63BVbRoLq
%| Totof1UN5LEnj5ylV2Zv2yz0KDzu/bk9/Shg27j60bZI8A8TraOP10ac3BoQYQqfjDX/os7lG1Is
%| ImAmcbK/j+JiUC3zwOU6M5pjhryIfQkU+f2v3/g6jlED0/5aIXnUIpzuhfMGV3FjkHGuv9h/CGoj
%| FDJy0cOlrExOyblZupx46HiEHPFvAZt/H4zi/fYx5trhjgNFNjdm21JaheLYo6q8FZDZoqCS0aE8
%| knhJo5GR95OJmM1qiLdRrGKn0bbksxxz+CqjeeN+jKLSp8riS4hHI/c1SVaqDobyZ4/bID3ZsF/f
%| 1NYalwIfotCltNB+f71RO5HcxH6kcTlQ6/c5Zgw5l78W3KLh2PltIm+3JSTtLkYuWF23IpavNOI5
%| JZWe612eUJE/WqLv0jjnurvKIXMZrsS0qXFn4zmoAT4Ff/0op6dEzWX50Wtw3MEDudyCjn43d7wg
%| 616eyUVwQw3u9jIF26ZziXuclJx54/OCeKRrRPdMadzCgPubRwkGNyPpR/FyNj56Kcpeo41DU25s
%| TnPkC5LOWUEsQRg2/h4vK3iX/Ujo4JtQWs7GAK/BTidHcWly/ncP/UfoAYA3Hb/ynH5ONxwXqGse
%| JLG/NJA1L5UFDuguEVpPPvZQbqyMkHREJHxYoGE+LqMiuFUbrnXuj40Xaf2UCN7PN5IeHmPDqZqv
%| gHvy5Uj82ns207FeCrKA/reFomP41eR7hxLPRDhnjDyUHtq9ROEu/O0UJL7Rls18Ph8phYpGTTwx
%| NDbxyyqFHM3OgdQFNUxM81oNQEuHjy3VGqmBAl9LFo6vE3HMlglZ+Lr89VT04e1KEs/fQ2h9qxqw
%| YE/I7fBJbK4M1VKS6knDedOUOXewLj366LNOHsxZCNesjmTwHMY9TsDHtf9uPi6TGqW7wsXeFZka
%| B99vyqdR1JC9Kz1D/ujlA3oj74UfSZ/9DOrXAJ5MEZE62h0kt+unk6emjMg9+1085eS8ABUOsM3m
%| 4JAD+xCSkuK3HO5TEu2336RuvK/BctUD3BwYfpsK/WuguYpaEvamkXNeXzmAqf9meVyxNDPIcXtd
%| QQCaNY4CSAvrKnsMkI0yJb50dRr+e2xjmvbel+ybTwbX/PIQgF/IotuNGW9zUUq/Pf25ZK1tMthv
%| O/84vjwjoQE1uVnGIWSWxqDQ/1VvJDxbVDnOEkrlfVlfSEqHyuYjr9FR9UgMHMejmC+/zcK7xpLX
%| 9anj8BL4o9ANWoC4A+nJdaZleu3D74pcDu9Jdp5yjbleZwFprHXGpDV7CgRXYUJTVnM4WX/zKMdN
%| at+3DLkZu+HguQUjp72FFZXaqyVXz7lv6/g76PnFRS9yr/wyZyQj8hDJqwf29vcTNZ+OqoAu0f/O
%| C0hcCrJfXtcsJMvlRMLuQ7RVGntdPtaDSvxLYdnMujKD3B4UEdutvIbsFEy6LL4eAbmB4RkyPoLy
%| X8/saTBwfnOPDc/D5wrcOuBm2W/XjcuqQQbNKy6xx4RmyIYMFJD9Uo74mgtHKD2PoYuKpBpwoQNH
%| g79ZHhWosmFcvqQ0fQnyzrW1UKj3Zxys0rnh+OTAyM3L+cHauxlhFT4C+dQpCq2ARkCfan8K0NP0
%| cjcWf4cZx/l2R1hGz4pDuKwcrDHd+WjK+32Tk6spSvniviePjvib4Lux0afiIp1BbHLZ41Gqufzz
%| NKoVHD9p+vftZqdoBFN1VXRYqUHKndsarodWlcHtIHfkE39UyGtqXFFxCo8kbw7exl73tYOwR6SZ
%| zbwIcnqMnb+40zof35MXDVX5IqnIPFEm8b2X1jDnl9yhPXZjkl8PX8iu0kTN1e9sBtzcgpGdH+aC
%| oHPakbjaJQ3zayCpwwyJcUTB1H+atvRZe08+G2VMoqnFuZDcPQkYvBLTbGjRNr/Xp4rGS+FhC/kL
%| XOxvXQM6rJgY8PftlpDNmZmjPGcZWEPvEop7UxjQTb99SGZddyN7FDwOvHbvgXgRYHP29lha0DzE
%| EPs36tFYdN164MD0+dcHNSn6zxBBD+H9nGCi3G0qode1Q7nqnUl/OG0bvz0bWYYvQcXpKtn2BEkg
%| ATVjZfJO5HVk/fXZ/ersVZ56HIs7duQtxTLQ3qLWpHsLOhRCwTRRWdYs9iaVqjSBTwksT0/FfQwB
%| zRbo94iJqj1pye8Cw19hXMUMbG5xIINUBlDYgUWRn6huSGyzQ8gM/hbIaZ9oOH277ibpIprhvb6k
%| 5BnqV1s4KX4NbnydYE/5yWcHeT70DBR7H5n4SzbaDDE5hVb145MSrl3kPIuoDopVn5DOeB00SL4K
%| A2rTKUivHuKNs0+9KjuH/M+TUS+m2fz32VTgNaQrPn52GHIPdgPybtV10j18FPaVHHsItMoFu/yu
%| p0+daJQ3vlDAca92G2t+rb+4G82Ww71WOpDX74EOLlsLiEZ2Tgg1E3SoXPkjDmKhshmjvjMohnlI
%| ymOkjlJv3gV5mpWIjEt0tMXfakp+d+Ddo6P6ji+DzXof1QL7ubLJnSyaLZAqV2B7j3RSd89h+4o+
%| r4D9dCrIrdiWjXv6ywBfa/Im3unnyeSQ35006l7ePaVIxL0hw3tXE6bVecDzK3vBtZA0CdzxC5MQ
%| feucP3euIXvkxpOwMbiNPU2vTMaz8H/OXaqthjW7vURz8EgTjBhSw3ZXIsGIDQeSXS3dhnaaGkj/
%| ojNRdfcZcj6nDUD1GQm/k70Zcnwz/d1DL/G8h0+Totgw/vRA3oTP79hOXoXcJTUHpIeigB3+ooSs
%| jW8lPDXhijPoiCFrkmRFzbx0cyXgxmZ+XQvjCSDPjyxSDtVIa9jeU5EOe51UMQhtIT5R6gzmQsXN
%| +xOGzK4TLXSAVO+uh1APt8eR1dGXagRVoj+9C7dQey4IvF4+vlymYyNEB5pg1WxRVi65A1ytD0rR
%| AyYn/HIP13EzxFYGeRITEozhzuZTRCMimuAvjGcgKJLGrs4AkG0sM06UazwK3CdgEKc65tyH1MJu
%| T9P0kGFuLXYE7h7y43vPgYehC/j5fHsNK7XV3yHab+0r4M6QPr9rYOVM9hSpwGY+0jjLvVOLnqnD
%| kfNcHikrn9EFeaYh4yy4V/Zm1pWF5kI64YTf9qPwgwrQBKAsQkLspbJGiLsHAOFXDGlQkHZkLsAz
%| APt2Cbm6Xq9tb6wGwNcJwjdWd8b3KTMMebw7T9z0Pz9rNoKfXwCaz1aK78dw27bX8GhRQss3vpnC
%| trHFifp7SR0P+P5qOO1737UFGIlgk5rt3rbIMnsGYJ61/uZRpKWCcGxzFx2KeCL3MqrzryGbMZAL
%| dUcSKfiGnP04p3JnxC6+HBiao27c6jI0Vp0kWRLkwkKr/P/zoFSLPKgz3LYqfnLgygUSznbxK+TJ
%| YVfKy/tZ4NjZubbgXQ0BLKvwxlqXGRt/s/wJ1GnywOUKf7szf/LZuejUFSa5YOsc8ha8FqjuYEHK
%| CVQ2bK5dhhi/K3GcnvKR3TuYQ7UaBNiF5lUT6Itz6HHQD7j1/jbihFx9WxngRlS459PuqAlcsUgy
%| u4w3nIuPxt66h0eBYr5RGXhBY4PHeAKyenrKOLxnUb5Op3cHl+D7x8b7pUsgGyzljNLG8/BseB+b
%| a5P9Anbf9obb3anaKBvTIDmUyUoSa8pGRnNpqD/WSSLzfCob6b5TrL8esmy9k9hcq5zL4tgAunqW
%| cCcZN8it8FwjIaXm/pI+r6NQ33gVBEdY4JRZ7FGyteoC5rtwxX45jNoS/7VVUXBl2gMhfhzZbK7Z
%| KyJe9iHUm+m26HevAXXLvCd+tjL5V2sfHij77ETi23rTGKExa1mb2jc2+t9SOdW3LHd7+SPKOXlQ
%| uhsp/o6/LepFgp9GFkIWnuoKhPNuwHH4tTRuirwYQO9ekVhIXhs/x4oJvmPz2yaET/Nv0UqvJYBY
%| XywxdecKhOg9WHC4ri4uSkkLpadm92jwXx9c3tRjLnSdoKDosnWkTLeGjrgxS7+4O7kXAedfWjk3
%| 41oNAIo7SlJf8G6Yx2ko0SRXOvlcOloEb29KTsHJv7pNn+w1XvtYDABP/CQOPu438de14OUlOK7x
%| Ruxcp+WDJlkBRSPYkYuaEptrinRCzHNq3W629Rz28ceT80H44KrfJTazeF8G2NtuxAfup3dVzlwe
%| Uo2Ulr5YsDuGEDaKJshsZKn49kif4yy8lwCJgOJ2ioPh1+Jy6MBzWWeS6I3fiM9i4uBcPv/uFs6M
%| NM8ZPtmr4PxJELmk2QLZ12FbpTIyLJKeh4stSWu2ImV52zgVwhpyyWam4LaeCfF65rpB03//5ezp
%| GzxI9gmMkKemJwAOS3G6PT6rTfSilKIQ8DCmQtTC7/XuKIhd5gCX8L7LmarWBfSp9BOuq7sFmd88
%| ygRMZCvaDafm3Qq5OJMFdHBwT59y8TV+lFgFnE8qNfLX6dQIRy0b5FGsR3yVKbF/bjNSUdILFR72
%| v6w4huxxFXv0jQr6FAIjbHyuRR1Y43pPEnNH4KoLXwpn0qMkfsEQjeN4g0OnNwNxKFgw576y1KMq
%| 3/31Ll4W7dawFecHKHOA7y7bk5LTO2tcwHVPBbuyGOewnnsXXa2+xm/rXY+89NpnQL3ONPQLT7U/
%| lv/6O4DcIx+D9As7abxFjhnCFzYhbaFtI6OzNMG2qwtIAD5avvVXIQDrHoXkdThGDfOq4YzexqAR
%| H1e5zf4Ogzm4sQx6vSHD8epB6W1m1DnWskNq/eQ3pH+xJbri+onTKD+NfLSncTjlwgu/HvYbspFa
%| ueDD7DRy936TlSb8vMNbBq+SfMDDhbwoK+t9jDzjpeI8dG0aRCdK2S9cxLhiLJRvzG6TwJxqZxyf
%| 2dMoabIOgPzZ/jxZ2sqsxpWPt4c+qnLH1+h3stynuivodzQ18Sgo2uvCWAvazl+T5A+gbZOyy1fU
%| uqcch6dQgXxzWv74Lnx0PaYgIUD+a1HnUz7NhTyHYAm/LPrSsXnMv005AcwXsgMMutV0xC8CO+S8
%| UV0ddDlEC/ZBRtn6N/ERiiuIkPsk4b1/QEZMdo7cTCePEPDZQ7b3hBgsKsVt/wlEyF0VuZc7paJB
%| VaOQ6tXqmWjbFRvp8W9xRs+55i5m0sx8eNzfr5ENr/4hkCVx9UkmGnYomoUgIzUpRZJFV1UT2oxX
%| EWLlgg5fY+SwmrMStp/qZwTIS05fOV/BHyOH3IvcDtsphMP+OMuTX0ok08Ig5/2iLoGr5S2OZIzC
%| hevdFimKcySJX5sjGwXhX//dmhUvkmz7WWOU705BjPy6YfPxWjXmWfaTfD7EBY7Kod4W49hfEGoG
%| SH+i+zTcq+Io9gwtcBl9GZr1dxLEynpoY8uJEnhOIPs4xTRHH2qFrbQXt43puBWU6hLhZliEkelu
%| YYGoWaAw85WolZmjd4DUnbWRLPttYjo0DFZ8mjAMHokWfpic+cTWitLv3JBg85RfBY10wB2p7xje
%| 3WQzc+QN6L1/CfhUfabf0WbIQ3eP/Tvjo/lqfsMs3UNHB+9i4pdOLhqsheWCXt/YI4H3CkZIucRE
%| J16TcZkx7giH7iNRl71SPcR5sIknp778Xc4Tqi9yt2jcMen8dcEhKxISnpV3wwvvRwzGTQXEtxdl
%| 42pXU9BpfNxJ2SQfmxmyK0CFYwzEHpan/bfc+35LkJpjQJybF0AW63MmW0vf4fOmTQ0bsg+Kh5Zj
%| kyyPYcOPsKN/+hl15PIMXMiP4qFHlxYd8Un8LahasGfzYJD1XviQ8RgLzXI/+5RZ7rlHipFpN+aG
%| Yx2pJg31a1fZjZSddxN6nWeXlJlDNr4S1gv4IPzXVlVq5qNhd/HbAkZpH911oOTL3AthRvxmaqS+
%| endbyIXZRfvZH8jYC7Si5bfjipj84pObFh5tYbMPf2d8cBsXEzUBvMZ4VdaB8rjL8P77MHMBb6BG
%| h0654vKS9iOf2vMFmXsJ45J75bZkjdsK+tI4k3wfRRv7W68orQBFj3ki2tuirjlrJUZulNMbX5jL
%| nDMaeijoq6VnHH7y2uZGIciAxsYqzvjhtomm1c0yj74tfq4/XKQVCQybLB+MX7/HII3hmiyGjnD1
%| fePeM9RGOlqhDh5Ec3GoaI7GquLCgR3W6Yfoh8jmP9xWomz3N6VFvEXZNfM1yVT01CWT4Nf8yJkb
%| eVZAl8WVBAqhcPZ4rzFQKCGT50tgcj4ubEdOD2JEjE4YtFm7SX997vRFfKpvQgXZM/tlkJW7X3JF
%| 87rxx/t+BrxvhuQdZpRZzst7Ru2JmUhf2lu+ldWpQjTWJ5x/dGwvv26ZlgyyY9Oi2HeaHvIeV5py
%| eNFH8uzFPvzKW1HLvD8qWLtbuJHS97cGr9v9MQNyc8OFjX/brvQmwdfgr410FLAZSeDcOQWuP/Mp
%| Z6dpU2TuSutTuEtPI5QflN9yQJ8g39kTZKf1a4LsaS3EPz72obDtJAF5wvQ3515rZZXDb6S4gN0x
%| Hn41vtzwUxa0wOCzAymVx36DnW4oYPi0MRkbcmtIK9CIUBTxgAu3fYXfOa/kX5IRddNwGRVzuCjD
%| tYDGgO8k3ZXtyOfgWCLOca8knU8njdLjzkTwBgZ8ebhw3PbcRQZCAwFJ74o2wl8nufNtwfLbRpXK
%| xzMUDsd4QMednpNu4dfxWzqCC5Qkz0hkP0+a0NH6hNbs4uP2jKjS0A+UgvvCCrjW/u7BhHz5/Fzg
%| Tn33+DobQs7X3qMEt9p5z2vpO/aWuH2LOArP2D/c5XxWb7RUFxFMSZF3LWQlWa+B/O5/P4dLb0Ma
%| V1keAEfOuxAipoy2uVTvQNR6CZlaxWu42dyXIGatnESmFI5C9g5XQFzrQ8LqnYUcHyd/ddZt3wrR
%| pdrbuIBHHErS7UuKftU3jt8aDgyvw4hfqRBAPlBOA7I/dxHfQ0bWVkGOqMFv7j3Zm0Kt/V2YmmUx
%| snSLgo0Nnhrnvk0TWYIJydlaDCjp494Ez+N8wdmxbG0+QycXTLv0gMlrSG1a8VQdOOWS4tH6bVL/
%| bRg7JBly/JKbpfm1jOs7qHuQDu8jDvg7dYZNPGbyDbMsfobXaqR15KPKrlOW5B7aFIMG36nRGtx+
%| FICL18lqRM8WV7lRKQvfi3Vu+DSyUzT+LhYhykPftgtKM5RWSUi/3bnTuHjlGBAb3pNMzem0cbDI
%| 47+ztHzmSoa5C3PhWAgZ4jVzJZ94PTdiVp9qFPVdSm4cZSz4bRYF3TvqOwr+UIz8OruB3HUnnVBX
%| 7eeM+UcBHTDOsUlO0qW2WcNwFSRC8LuK9G5pG29Tk/CQ71/iMxO1JsfOF1BwGF6/ewamkKmBbaBY
%| 2h4kGX4mKmjWi8kUwA3ihmKP99yoojcG8s9MT1K29UZRcygyLo9MwBd+YDWGffslYLebjaNq5Rou
%| Q8CVsyD5u0v9Vm2Uz7SzKciXEbzJPsm630nCYYrKHTXyCXhp2sov4kBJUfpdV9yfQyHgI4Ae3aLg
%| 6fw2NCg5xd+d1kwqesR7z7YNI7WvkNywF3z9XGil9o8XDoTx542jR/XIRd9YDXDa1zoOIpxrbFkq
%| Hdgn1RNPkUHN6m8FtBo8VJHdTK7M/ZXP45auSKKqQTy5x80XJ16KztBg6YsW2/Y9EULBOfMCcm1T
%| oxG5JADoOvQZmcyfn800vmoHBwmt32GL38ONnUXtAhrOq4jP0trL+WtXImZ1abnhRN+Whs8w0zjz
%| VpwCdrL551ftEYisv3uZ8yVQRuqpEA1FtnJxewtNe2sErQPYny7zC6luyBg1UGR9FEMq5OpmkyvQ
%| UypW3JN43k2GzCsy/9Yrhllv8Ms4vENezL4L4gboYDs87kcW9tGCZFZ1CCHjYMNA38egOr4QCdiP
%| QF34ox1QdJefJP6G1EL/+K6HMbIZ+UMGVHDNhDXbQRIXt/hugIXS+ZYzqIZZgHWx3UN+qyxDPnWS
%| ie3jd9mYNxut4NpSH5L4v6MbrvbkwIsBrGWusOZPBw1+JnlCIdZeOJ8Mij35+BgAD/ganw63owaD
%| 6eAgb7F5conicyiRMFXRQPy/Pe8fXm9tTv+d5D0HQUxu3ZvNP2EsANSU6pfcmJXA2f1K1CwwUCDZ
%| fX8fv6kaM2h90Hpc3Z5nCN+bWv5qRR0sFzy7xyz/5otWUW9/Y0gfMHPOh7xbynxT2/NK/d/Ii+++
%| QzVLhb+6Bw+N3/i9gUbIWeRRKp+N/8Wda7do+W32OhzCGIpKhSwEWRo0dzs/NxuzlI6sJlmGffa8
%| 18QoUzhQW8NAopv92ZijUEry2goRaZvfUjmfc/soVZAQbzVWmp1qkyWjTLLQvJx/a32asOlcBtLv
%| l5ISN0YjTJKjBB0hGEhhSYd8a5lFB6c7/s1UzOJ9HXP+NTYxiKm1wznwXyH/Zr8yel8PEbk9hTNk
%| D15IXY6mdjgk+73NfI57+nGjb0uC4PnV2Eb7v6/n7Tg3rHPQzxckDKtcK3cBx8r5shHGfplA680D
%| iZ9+Y7PsI73ADRYLIY2vbaJ811QQXOwT8RTd1PjfUPSMDILRKHBYCUrD12WvgrtxzfHbMfqQ+cYp
%| Zd9vdCSFImUNp6hIkcXcWcj4WB4jlSetRVX023YPf2ysQqnJMwZFqwPJfMKpxnO3OqaluYZund0g
%| NVD57qftnouPO8u3OWToHa0l+gtX+G1AnufnGR2V/G/OPTvcO425g2pAu1ve4FvUps1w+9C0X5Fo
%| 4L7UHtvE3MxOMublQMLIPtHsiNcVZGPjzku6g5BRt6/xdwfD9Hnhkm14yHD4cQFX4YtJRIvfxj+M
%| skZuSROsXLOWqlN4n5G8rTb2Zn60+bByeyRi4YKT0xdB/gezB1FAmdRFOG2O9Cf2uePJkLx1kqk0
%| r1m9vOnyEsE98Uw2CL+VZNGc/vxuBW5aJxe1PrnAKpsLcrr9vh0Dl+N7Z6HoHDa4iKqp4fzBmOVh
%| VKm5VH9LcXmxtOCu3mO3Fb09lI5xp4LZlXyicp9T8w1+hyRSqP47l+d2lmPIV5wO0KvgWnxZ2R7y
%| RsAZqOTeKRkNZmv4XZ4pcpu4Rxwyr0njX/G1R55EeZCoetAIF+Vp/r5dbDsmTuX4nE+X+9VCbLsj
%| JD4pHeTPzG1AifCZyb3bF80y28oFFJvoUxfE+6FwNBUPRNobuvAxOQ37Eyi4tiAQZQvXp31is98n
%| kdEhGI44YZWbzXEfgSYg1XPy8dQ35N/bjkEOKiGmgHjcYOa6JjoSTsVj+ZvCh/YasvsF5eXi4j0z
%| viBfz88SvV6TiJuwWsOpEFRa/T+TSGzRcOA3jNRZxqBcMTazqhFLfHWhgtLfCcLEnNemWQ7t0MsC
%| KB5kPwfdyFMyucgne3DIgY3ysYdeUMqSsP+Q5JbR4VucjEPnuxTh+zcYtQWZ7d9ls8I9f9IEYUc4
%| Z713AXBS3zi+WodQ1OYtAM/u/qZms1q2jcWFIzf3Y038Njs3TN6gDNVLfCTXyqXI9xvZm6YAQb+u
%| pHg/G40Jz9IFfaoXJam7yOff1yNYQcEFArGl65R/jVvhoANiPfJKhs/IP2waRIlgcrhzfmHca9wA
%| jp6Moj2D43P5GtkKiT2K/Tt2uTL+5OySJhzYp8NG7oQtGqYZnJiqsLcj7jeihaFAWooUKfpj41sK
%| NG3BS8chJq7UeWEncWT0jwnAw19GMlt3Arcd3CbkW2JI/O8500Tx43S/U0tH8gquFeS+gvfX5943
%| A4t9cPNGXoPZP/beZNdZIFoXe5cz5Uqmh8qMzhgDpuhME90BYMAGYwyYornKu6fYR5EySJREuYMz
%| +Ife28ZmUetrqlmrA2MCXZTdFDegPSyyQT+yM+rfsa6St8jTQKuQPvrY1tVinxvWd+AZ4celXM8q
%| c4iKPR9EEMkQBacoyanzWc6I+/j44EES6zklc88IYMpSoPu5PgXGRP0GgmeANYrz0Xaef+gb+KEb
%| DWPt2EAij8JHYXvQSY2CAtr/ChswBMyz/vMCU8sTAqr+YXzbVxuiZJz0Rli3kAWEYLuo3YxPw8pi
%| VIhAnf7qubc066vUOcQJdnPJC/qpzqaSpIRtXVFkx8mFCns0uzoXxGKKMSy8z73hW2UrCa4Uz6h5
%| 2lHDQBvLc3y5G0E+YRL4UsC/7ckG+ozVwNVFr4CRn4tLoDtlopA0RWvT+N0GsqTkMBJe/jhFULHF
%| jCsgCpF/avZjV+rjXoJ1RiKMeSwqBip4dSIbEzQK0lxvmPHyw4x9N77QN9E8ktduE4lxqzUYS/Es
%| kPYl5oFDpS6aHkeScSr9HS6GaMVngB6zq4+c8TVCIik2FlbZ8NzJOPIkIJhXDFZL3O80mytYCp0J
%| jNp7iMVaZ0kvgK3hX98UHyX5yNRalIApz01YgXeNod6ODEJI1DMKvVsR8E4UDES7fO9omqTHTjFT
%| EQJum1pUj6fXvuQ39q/GR2RtOK1ZYI3MYhidaNrfFaHWvKpzS9Qtzsnsi7yqwyitXN4JyNuRnDln
%| w5whTAsNshvisUcrjYY7ZmZvKw2Uy+cBY+/lNtytb03wnOgcVaHwHvdw83owtPkJRdF+HzcsNF0Q
%| H7VmzufxK5AmMRsgVoCKVelhUwxV6P3SB++xvsJIfL32zX1grcz3eYkez6kdlzy1eJE7MfhxCQAb
%| rif33cRP1XjIJ7JSpcUYu6VLtf3lbAyXKqDPbZIAp80VGHoXWWCTeU6A3uknlNxlQ+DyfCTFu8bk
%| KNXYpdnaY+9i76g3ZMX+ptLqh/jrOXOfviVsZUpVhWdaRODiIBK5VO6OZD1DTQTTQEKXdZl8vyPK
%| ET+WtqL57dY7PfcTD1qOTpHGRfHIHzn7Bq44eE0HvZvhW9RnNUuQE8YddWdRVllzu5bgUYQsnJda
%| HKn2giX6fLMrPAg1qqE15pkIQsh0yPur96ntrGySIojH+Isu2fVjkbZ/ex1niq8OqUpuTuJ3LIQZ
%| vkukm/6wb8qTqMUg8AH0ntvV2mi+tQmwkH+1ocOXoo5cuD55gqvvEGKGNwShfGGZcyp9Duu7U5cz
%| Jiva4g2nMvo93/nIK/Lcga3Brrz5oAn7Clfij5wd6e0B5SCyc6Zba5IPv58QZcb2buhelUgiCWIL
%| ZcTCBnto0SIgtKBxlvcKVfJNOgVIT+ML3qgZK+ljD5n+HIDCYfoprPplkZv3fQE9Ykc4vTjMo54+
%| TeBZIexvi23fmUCXFSJQO2zcb+9fs5JsRIDrDkI4JMcGEsXiZjJJxGUxQ1gYNFCXszSG4EvvHSzX
%| S7czysLNgljpOnroUBZow346QFNMDU2EZ1qLBZiaeMbnY84d3vnzaJHelVWA8JYzdOY7x+IqCCax
%| ZGoJfiE5Nzu6vzfieW5KqEqvJOeFn0SDQlQ4VGQPYFGveHAOTybVGovm2cBOcboqPsHNWYAMYsMM
%| dk6pAqzDO4D3cFSEmSkILN4MUUZ1q/o5o25v7DPI3kKzNjY5eXiy4ikSw6aPMGutp0pdXdsE8a4H
%| qFR0MqDXTH+B801pcLhZM5gEzJ3g68oFagwPJ18Wv1wiklAAH3+eTAt4cs8TcKGMAb7FJ7a8vPIx
%| gFpifVcMVhAw9y7WAb0SEHqaYuSCGFxdoHzvFnz+RFulLKIdiDH9/u0L+LHsMpJV1bhEf8o+8/Na
%| euPuPa4slpCCCCvy/rSYU4mBX8pZBw0hdRb4hx36RHgsGHbkqDd8xSh/+z6t3hhQUzXP40TgMwH3
%| bwbgBTKktYlbSoImyo4CHfw3p7IJ46LA+l+UChdjF5bbSyJSZ1lQ4iVvlTzOgH5rFpRkJ0PtSucW
%| Q17UDOw79retPP12+icWLwDC3kMf/V5bdPphdcLKiBCFTXINhBXcaWC4XoCmvwP+wk7zmEpAVZ9k
%| GCx7jdXAcw6BPT5EOHWyG5CKvhYEAC+s0H9Zj7n4/WUxtWoVCp+htPO/MCaJyrv88ayrkfbOMyfV
%| J85uUaCiKJScewZyDZ7oDuA3cLGx9wfaAKXi2bAR7vW+vR+WAh7nl+4IrjNaNMnlfzV6M2+OYZI3
%| N4v1HJkFKJJ6aJb7Y+f77SYCzyl1iPPVaOgpTX2Qn6MPUrWGE9ZpFUtgNGwCRzcu/7PnDLxmWNQ3
%| EGWat6r0VnkSUd7OT5R5nm4JyFZLAr6ICOqTvjQMifFftAH2jYGncdjK8JkrXhviDr/ZQYxwJNtH
%| WQLh+o5RelZtLPTJ+0wExNmE4/t0HzE+XBTwObs6wr/xndO5MZkgMU8qik+LIpDfJCRAcRf/1mfv
%| WItZ02z1CSDj4oO54IdRuEquA0C/GM1fKvZGtk+/IUihNcO0nx/YsG/9QnCs7KAnkwZCj13jXx0y
%| qRx8qEHmJWxK9DNFx6UF6K4ICoI17zQ4CWGDmpD+WjS6CC7YR/GG0FvUG/oUs3js6k2LefryG6lj
%| QbUBEvgeRfzbkE8CKinrRdQkEKB7SZgCP3MkC3qdHNGTOk8jrdBaSbypE/5KevIaASkvjUhv0we9
%| wyNn1WBNjibuH19Mkf/T45wfsiQE9zsVwrwny1zI4cUH7D4HUMZiGKtQ5+UKxHFWOU+km8pnvKSI
%| jHcL/+Y+EcVZJE26G6GtsEUZzZ2E5d42BTHs2JQm9mfcqTlJCVB/iQ6Vlu3kXOBIG9DEvoH3j/ze
%| mbh//Wnjx0t9o3NAmsFXQs4s2udggqFopVh1uo8X6G2pR1NEnRvKs+SQmGi2Q8+IcnGOvhaDkLUv
%| M6/Chonh0Hdv0QSSoVkQmyUZm83xGop335+hDyJJ5T8PRGKIDBCUlW7dqZHGQxtT2g7PMTZUu1j6
%| BnEiehrd8oNn38KWqFh8UYnpI08yHHVpcykiHlEuObT5uGJha39LALcIIOje8a84X9MIfNgIwch8
%| 8SMTRHIPcHiP0g2w+wbUTrnFKyLW+p7BULiTATmewwQwBuGg65a+cma9XLGCD6IN6TS4jLTuPTVh
%| NpIRzuFCBxPnP/723/1unQ0T1BU5v1KnBKyTx+Bx9yIayr19I4BF9QNdwGzlfEcuBvC61kOeWokC
%| /dgmH9DfY2NOHlwC9lhNYSYNYEC8ooQhm5GiL7MGoKVUCIZyopL9zS4BP+sSksC+Yj33KjuwQ+uD
%| zee1GQUNbDzwCBJLTuUgRhm7lZWaQDGoC8rXKsjpjp46wCCqh2ES5+MkoLdP3IUWwllWK2HJAKOJ
%| 3BnjRh6mlko9db0F2834w7tnlYcC86RvWHWeaQ1KomE0VMvaDigl84Yhr5NGhsGKD5RBJcEii6ed
%| VCgcKxPmEwzwG/Av4R5//Web6F7AZL2gkWTTxTn2OdHQd0Ms+s+7loD+upDw9h7CYH3cAhc8MMSh
%| lNo/FgXLWycyVR6gaB16iz5u9kO+RL0za/gYiU/Tt5ZZiCHTvKElKMJIEt2ogWBBb2ToJhWs2w5L
%| 0db6O3RNWd9plX8ooD09JDTsx/blYacfWImDuJpO6J3mKO+iz6MTneclRRL7IXdqnc4DSI2GQcXV
%| DZu1U1eWSMxZhv7nlWNf8rBaUULrXz13a8N2YlYeqwjqtP7AiDIydUPzXRHH1wDhvca8SztqGvKv
%| 6zjh9Cixv2UlPHRXjy1R+Zjzka6I61/flKU/u7A8k9VO8mdQCtIwnGF65y2BmY4ukf5HsdDNM+t8
%| zp6JBOrpTM98UpgCk09cAazG0eB999zmr9dRv3VCOho3h3fd677vnVYDrZl6mHa9FdDEQLegDrIH
%| 9MtlCzY/m23RrgkA7TxP9l1QsAv3nYiF2l9jJ7iThhWaAKoXD13N0WxIXVIW8PxsHXSHDqPuuxMN
%| cSylGlaG0zVrOwc9MJlXB+P5p1oMIAwSFPp6/lsng+Il6HevDcEeZw0MU4m05mfwqUFeFifkKfNk
%| rdu51cEY1BnKxlpraLIaJbG4JgGKG8/Mcbbof2fx9FReoBezoUBd5t3Fzo+toB8XVr4+xGTCKvUu
%| 4dfkOyDBpLI4/LcfvPt3ttmGm7uBUb9D9NjuVUAexDjLNiaGyIY+cmFO/cihAE17Bti4811wLGax
%| QLWu/XfZtsws7Kl7ff7vXh8q4P/hLf9fXh8K6v/nJf7Prw8m+5/wq/6P18cesv9JN/ovdv9i9y92
%| /2L3L3b/Yvcvdv9i9y92/2L3L3b/Yvcvdv9i9y92/29it73BBGNJlEdy4Y0a5IKewFDMnGDnL2kC
%| XsraQp+5+DtVFu/2r1zyp0xgUPlEPqzNvgH2Xm4w3d19XLVbL4EJGBQsMk1ulibwZnCLVw1GhhIF
%| 1MJ+JrH9ZA5M3TQf/84eC1YP6EkcUEhO8s48rL4HoX13oCcvj3GU6coWn274gsUc18L2bZ+RwEot
%| C91PteSUcP/6gnBZxlnUj708U7CdJaMUl2kWYchNRUPdBpiJZOk5yKZAJCyZ6NkgvCt3eM8h/lXZ
%| NyN4ouZLWPHftNniurIBauFfHwFNeS/B72THEVB+swW9UVACsvy2IvCCfoeRMl9UOkh4UjTmL77R
%| b/TZmWIbX2LaDW+YA6Jp5vb9Hv7WydwyR8V3zsad3l6E2BuVgKQTSJtdYrVZtINJQOVyvlmMuj5a
%| sItaCwv5XVpUN1shEDpVRSbXKc12zMxqtguei6ig+GymAR18mwH4p+kGI7VJBOoRZSR4R10Dq5yc
%| Guq6rCy47bcTdLx7MJLwskuAvlsu0q5/pQgbKvm9a/Zfzv6Xztl/sfsXu3+x+xe7f7H7F7t/sfsX
%| u3+x+xe7f7H7F7t/sfsXu3+x+xe7f7H7F7t/sfsXu3+x+7+M3UkTAmhN6WWngE1sIqUob2Q45C4s
%| IPyZIi2cTzCnXE5YnJPaAhX6ADlV9giY42xKJRPiua1l9IhzsyHFiJhEibFTFJdWPy4Kqbmidily
%| pMLLJaDSyZPA+Ogf8JyePtZSi/MsOonbwog79hs/he3nPAeQULkINVOMLWZrmV5kT2UJ5eQuCHux
%| ewP4cPYNhXdLs1bwHG0xMSGDpL+7uq2FKEY7+OvXc2ujtGE4BAhRprsXuukmN+7X3uMBmUkS8hYx
%| 2Jlb1PTilfYi6BcUa6GKmmhRHa3UObGe09AtLZP/2b+C9WF8CZ/7cv0KrSAXUEGatlYBycCMEANL
%| 4+G15247rWvvXmRo5utEjEyOizzLLUhOjOZUxIOyfkdxU9fshfGbbki7dYrAwLiKxIn2YuhEHyLY
%| lOTZC/LvHMPC7op8+Xtcb+HpwCrqvvn0UcZOvHqsjsroWJy5qNSZO9sgrrcfunHFT9g/Z6YU0jxc
%| YHRpv/l2m9EkVh+9monUu6rMnSpN4W9E7Kq8NWtmvkLwL2f/q+fsv9j9i91/hdj9x3//3/7b//iP
%| 6Zl9y//4X/5XwP83hv7vmBLeffZjaPyX/5gE44Qep1s1rpLMkwBujAmj5SwEqyX0HThd3y2s2CIS
%| KPl6pglx8F3ondZJpYSPrxGuoNAzIPKu+StOswiSaL/rk0O28XkXBsOcRSVrJ3QLvCEn1XBhQSuS
%| MiqvrZILDzrxgcUtHBrKpAtIueddoHVDjlzvqBms7xtdvA2xKfYTTOhV3Jc3f46A1D14aO97l1Mj
%| XFtitisSJcaz2JmOrkMgE18RVfPTFPicxP+/0OxRQxMWAvkT6AftOuAMJh52feOojP25hUD/eD0a
%| 689g0XkpDcTZO7HIE0gr4N35EgKyr3roz5SoksLv89c4eXmHBWzeabGT/lWbxAU+OJifUzGgzl9b
%| IX4busL4adE79eKaGvjebUVv0saxC0x+EjwvOsP7DKecOY7eXPFbvnd/QdUmQYG7vNeagN6ow0R/
%| E+rIhj8S/FqZxR/5tjv3fuo8KNTTjHJPzxsGhVda1IijK977eBTiyNyrUwuyB28g12a5fYsAOxDd
%| Iv1gSor8/jOUygGTRIQQcYUeMM2zp8GFZ7+ovkRdQyc/thNcPjhuFnqfoFbpx3ASxbNTTyi0xEXd
%| 58ztwe0u/ZC3mqFFvZoY3+iWejN6ayCg7tk6gcpqKOj0+teik9viH5dzdOuCkgixOV2qik2kjvOA
%| sD/J6h5P20v0HsMDlsIV7gLT4UF1Q94OXeA6gbBLfk00MJqgrjKSyv4dqjJ7ELygg9ITkey0m4MC
%| +I97guZHdsrnIH2HgIplgN7C2dmFNhRmcJbyaF4lW24Eg80LYLzAB13UvyYOORV4T5EovGcAS200
%| G66wb5P4rbw7fMKF3H/V2+eJ6Nw1MN6SW8BuIyuBN6sryE9bteHoXR7A+AqOWoYoPOXvndpXoQcT
%| CEiYnuabQHZUaAJ2m27IAlqQU6ToduJNul9QnMFvQ7+WXSE04RIg6ygVuL/25a9Vp3JZbOf0YW2B
%| HFYmBAg2EPk3wOMnGCokoEv0nXcV4tfZyOGhHrc+bH/rbpHL8xyJsB8hsoJFC7ijbHgUOgBVxASD
%| 70UeWS1pWlCzWYrk8PHdR5XoWCK7kj6K5fTSkD8kTeDs7giVUJBUTs+UkGA/fQy/07Epwx95IZwL
%| kHsXPDTPpmrxQh/ORFkPNYyF0hP4a7jZR3f7FOYMrwhUHHIvUGeijkLtYjfshegVwBd/ddHgoDTX
%| nbvo+SZ+8r5CNROaDevsuQEYzeShV9DBzn77JAEgeukOq62RwFBMV4KOzgr0MN+cuqz0+lfYh+jm
%| FYWS9x7X7qESIMqwmM6UXA3WUXiGYJXtGSbwMR7tdhoNtIu0w6i205x8andFnGPlAcPrJ7P4o2Co
%| 4RVExaf4xqpqUknZUTXi/AYm7J9XG6f96tnEKT1O4qHvV6XufGAS15bxcLLmQkB6l/OLWP6Oa/5V
%| NH4FQp8InVCF+QcWWrrupAyqHqQXqoYffWpHMqIYE1zs+I0C/s2OJAuIXny8tzv070mSM78d6/uF
%| 7Y4GZzAwX0zAuG9XInD2qKjYR87aPvLKEsSduaH0urQNXdjSS2wmN4aDNJUqffVpnjcY+ozypn40
%| LL5l/Rh3AW8rEEkXOifFOhTB6dMpsCDUTtit4luDNQgYZLIzPzLDM8UWoaRFWGwpGZDDt5WAmpsn
%| dM4lvRGOI/0PUgQDCmnYh+Gobun504PNpw04J9pFYIqs5ok9nWX4jMvR2lX/wDcuEOFNifydsVyL
%| BgF9veCHdfTWFFWq8B5HE0K2gV/juanM7VIsIFiNChXObdupa5G1QDJkBxaKJ+80qPNMFHmzRiHb
%| 1QEdsLkiiJT0dyw9QcQ54HWyI8UpskyYyms6TigfOnBeiRiepeeyT3OY6SDYKALGhqtZ5Mn/6WCR
%| XwgmrIQHUfsmtb+il1Oao3o0HhZzu/MdIDQDoZYKXZX8emYBfsNNga9ok3fMMFcFvEiHnRmUfQXa
%| nwhdLO/OBm97OVjor4c1dMSCeuXQ/ymY0ZaJdAmifLVQf6dVTkVOrxFyERpoemp9wzgphQPRGR30
%| 2PtZJe/llxTOtXdFmXRopm+zfpeFFtN+7GFYX98CJekvh9B46Yw+7mY2vKf4L4I6Ny9YyeFrXBD9
%| xWpBISTYMo020ol46YGt+keRX1iF724klfbFElPjI1Sx4ZD/LqWMc9bvJQQ/xiVYPiWHB9HoJqhk
%| Xx+BeqPOJER7G52lZsuRPWlscVhOJwY09JpSslj9FIngXZAzRL313hnY1i6hUsOI7k5djzTPhCRo
%| KldB9Td9q0IkxgqIYtNAmngWc+Y4vGxfDEAnNECyqt0EyvLsFzh/bjcYMfW5oRHDSAJ9q14w82gy
%| WPRIYQlPEDgYhS3ZkNbALYJRP+/IH44z+H1DKWlbglMXxphnW6cR1Kc6AQo0NSyvZzugmlAjeWLl
%| K5S/Raqh3P5aA3JV3lBSkj4giV/Kg6vXHRCAfq8wzHlvRwYAuvuC16QIG8FayKNEhB9Cv43tQEhO
%| HwX4OZ3AcGqjgBRfv0SUd5dC8USbzdrtUnEMlMwZeBQi+5ZTSnnuAIcFC76R9WVt90/bArWJSpwN
%| 2IpSKYMTio9bEbUJgxkvvaWTUPz2GAuK38v6aw4XJQZ4nc8Q3b/0K18j3xFF0VJkmNH2qlLUlPfg
%| NSxvmDTnc86Jdl8CMZ8gst0SCJTIOD1oYuii8nEIsk9DfuefA9pr0sF3Ej1HDNOtQ4TVk0ABF7jN
%| xpyNWfzafoBzYdQx8lhBBExJj5AXrflI6ewpBE9iO9oRIYkOZ3Xt0VyK0t34wF/xfuVs+WVKcT8X
%| PvQyjQ/QmXqS3FlnUzj0o6Ty79zUAJsnJnx921su7BG3gD8nUfRIDe+aRTlppxC9m4bwEYyfgGK7
%| K+bZWJCQU42ngLQffkQk8cyhsBaeIxX80gI0yd1GE1jp8a/QhWq1oH8oBow+4yVnP+rJAL9jDAez
%| Jo1L7j4ygMbHF+u7WyywxBzrgPxgyqHbeMWXfFguiJlVhz19aOPPyLbMJeLp7/xAlf3D3+LbVSdu
%| hW2g9qY0O5aRqk9gnTtC3/61mCVPLx1YwjY4lHwzG6S8rQQQvv7XsDvT+URlfHpIjm4UGaykAKk0
%| LHsduG91h0px3QKSLb0XAW5KgcLQIvYlSh8diFeDhqFonwQET+JfwYGvkrnIZ4CDIZSTdGL7VgVm
%| IPqxb4SBhVyvcTf4vgqlurJja4qxsHxRDBdhx/LB8IHd+R+YDAZn0QeTkZjt3bjO0bN2YmvpF00E
%| e/xy0ONCNo3w4QMX3NXFg/ZZd3JmtbaSEFAKIWLRmA9NiiE3bFjMs38dyWyBmRLBBsSv9VFI/CRV
%| sG9WBhbv/YOzVw8qwrJ1Esnn2MHc0OdxfaRwBgKIzigeBjugxeLaieCs/sUuUhQg0PVSbGBP3s5R
%| Y15oKPajROA16TaUvKFRuYcqikBeIx26C+PmjEqcExBcNw1lDUcEpPH5/jWd7rrCwXinDDvFnzsS
%| rKhZZ8HNQmEnKZCJjuISUNHe352UonompFZ9oejmYKuiNqAHlxNnwcaMZZU/SkmQn1L8kq83zFW+
%| Vtnt6etE6CwKbO4Xa+Tc7yUUv4qJwanQfhZDeKpCUFpygahsTYGxIcbL1qU6GJlHRWMK82QlE8St
%| LGVU5ZIt8HK/2ETtZGeY46GWY8EUDOI6zxm6yOwU0PPUmeJGpjcY0r3Y0DfouOLX/+v2MVMJkC22
%| eAxYdcJ1QO5ju6s0N2m92GepBX0NhAFjSW0ocnQfwPw1KCrl0tkLFFFZwvx+eTVcm65/BVaU8kTA
%| /MbGKm9jtCS4kbFgNp3Qjj1xqACqMD14ty/USNOkbBCn2JvQ23OhSpa+RBCzXp1RtUeTuh8zdkDd
%| QP+pplmIbAkLDNckxYqtOug4iRxwzNazYDXfFQq2LLHo1wd1gP29GajXIeal5zkxRYWGDArI41Gs
%| +wRGHH6djS5YXhNvlcwsfQIzwdSwUqMLBh85wQLjtOewal+uwN30wRctlkjhI1+VHTPPB5tVQzgu
%| h3J7I0fmoYmteJ6wNks1vxqZT7UTxLc2fIjExhsZVzRwDh9tdLNUL1VKUqiWeFnLjmzCGneq6Qzz
%| 0HeVUKQwqG/tzryfXQYSQyPhIyIca37aAy/OUhvBt2ylDSVLnEQYD/uEHtwm7DS6CQq4su8ncruK
%| 3dFR/mUnQ3Ec3yvUT9AMyDxtafF6s2X4GS1l5z+Rk4iwbnJ0v7PySG+/igbWWkTwu5Q4G6YJP4/2
%| ptXoNx9Su7d+UqQ74DGGP5hd3tTO8ONXF1sHJ9xZoqBKqWJVitdnXaCvbYcByW+JCH63aULYC19G
%| +kP0C4ZQcvhPvLPHZtNndyaoYJZRORj+Tn8oTSTq6hrPwQNY1l4uz0l8a3cVzRjkctLjygKcdcFA
%| 8Wm4YTWt/v6aYWrVGaBWeW4jTeijBtwXUSN3DgKVN9bNBizxNGGbBOeG2uWKBNWCSbKD1jVgo0Ew
%| xFIpeOj4bRnsR+wMRgJ8e3ujJx8GgXB3khLcnqGHbsTtKFWH4gioVdqirP7g19nqZ4K7qhx02R4F
%| O7lkrKhpp8sMpqNwYxCs1INSgCHTFvTeH0Xgv+D1EqXiq6GnG8055VJXCczaqZgJrEEDZhMFTew6
%| zLOJXloY764gBOL0Z/Ec6nQRRpq6exORoaaH5f7u1cU937BVOWF593CDV8PPm1wQ9Th8YZXDdGSM
%| xcgAd6dVOMM7FnM7MP4K6HmXNYD3SFQD4cmeHPDmfwBFZZzv9MTOOhAS/BXx2ekCBn6w0GV04wWn
%| 9x5be5QVGcA/AZMq578D8ijZ9A5fQNYZDcUBv1rUosg2eD333gFbUe3U010nYn+ko3OSmSFggXbV
%| CeHcjjD7UWFDa8Wh1a6SivK/atBSztmnxCao8qPNwonG2J8VWDIONnWHJW1pO5udtAV8DENFv/Ki
%| NtudmnvwODs8NM0QWTTlDTSIUJ4d2jgP3WRnblw1iAF58aGpi2uAuOvMi8Tkmig8pbdmVQus51yN
%| CJG+25ec431soAgNKKhqAwmrUp79Kwj/vbxqeGW9QhCAU7i8VtUQZXHK5NRGxB3AjyqDZVpJFs8x
%| OLbf315ib5KY2JXXcAGW0rtwxJA6/hUMDXuJoNnCRM3+YATmtTxfBLuMAAb3BykMOYEVff70zKOA
%| VNrwoqtvIHFHBbujlFEZsrrx4PdoT/D1+SsFixV35vvEd//8ZvZTXUcOSzUbMJc0ROfWuwXbY117
%| kJ/XFDuaTxeQurRuAPP5BVacrFm0GsgRwbT3o7g0dA1fEnjRShVg/7QH/IY9Huzh9RIRiB1c9CD2
%| zqL81nfAad0h9Kb7ZRf6/ZeJ1mJ/4ONKXALBan9/i0W5VHMo7p2vRWGCKgU3+AXoY7YgWHpytwnf
%| i+9QfUjhSDfQIUWKyBJU/WJL5Rj3lYBGHW4QvrQsX1+HeeddQGbsgCZ1eaqUv/EsCPxHDJN01jFX
%| 6IZNtFzwRYHsSYIQUV4PiosRYNh+OqPgTBjFy6edwPp99IfUcuH0uBRg6L86loQLY+3LuzSBOU0k
%| jGR+F8h63Xhg122MngJv77RB/UyQ0sQHRttLHoVoqRUwweG4HFQ4Fd/oKdFIMPlrBTN5sQN2VpWO
%| uPkxRLH9vTRkdpsIYLcDgFhzJsIybYpGODVzh0lQ1RbZdve/4jTVs7zjcSQu+/7mqgJwp4VARTv1
%| zQpqtyNCfh6Rr9+KnCkMjgAV5frIT8WxIcF9JwBsPp6DZVoi8MciJTIWwJlVgGxFqC0GsyuWPQnZ
%| Hm04iGaXBxgJ9udGoDt4eyPHmrYL5MfpCy9mb4+sI701Iv0KAKPyAQGnnTqPL55o058Ne3vhBfLZ
%| DotIx7WLftJjbCjAYMi4kbUE38wV5lOVli1o+5DElvL0FZiiDEow8PkxtYAqrVIFql/nVlw48one
%| ypW2qIC7t4CQnRPMu1JTmbvUYiuTjxH0KQ9Tt8z1JDgvW4wmd1AC/nsqiSN279akYV75j13IOG0j
%| sk2T4bdcJovcnqwrbDRYYeBYSU4Hp1wE/NnpMZBb0sj5wVcD8HGrEcaQLpgPXyEXR1MG2Yav+/eK
%| 8Qs8J+LUSAYMCKnGCt4WQnHqbg66079q574u9tCed7Stv8woYJzbuAjWU1BheVKOywmU5/DYGfpK
%| ilRj8Hc+jxNeRE75QOkP/HJaCRuSEFiyglEhiQK1PfyE0NywRJ+PFeUUp9kuYa2P/E+jqM3QMGK5
%| RFhtpyMqykVVacnnSLG9TQ/kka9lZ+yUI8SlNCMnQuQw7nNE+eALLQLbYAMbsLrEng5f7kcNP3T/
%| XKxAODuTI0okK6JfQlo7++uzECwzOBT7vAl00OYhAOhDQklkPsH+K9NQ9I0pQ5XkbTt9FIE7Oxh1
%| tISHTTezIylfbAfkoaOjyI4Wi3F1YQN5Tnuoho9MJVX/RwAhtMC8kzf8E7wDH5PTOYKIZv4sHvdy
%| JkOgBuGKkq85NfSslqx4ckYe49lbV+f13PMAQ40HU1Rcc5LdeazYgzV3lrSXLEqbapfgI/KPK5CX
%| WTsdZoYIomWfYGlhOzOL7siDeixi2Kw5PS6uxSfYYIU/5BFkPNLGrjggmr8P9PnezgEXBcZfI4LT
%| +0ugBAuGgF3eT59IP+WIcrIdsI17vUjwu/ywRqlTjNrXSVcEhhtf0A1Vf2exFOLBkC14aFsGa1GH
%| ibqIBahfDyw7czoSOKJpQuJURyx80LopUJQ1d2KMsRBVJfOw5uqNH4epGm94B6w4rp+ENUXgsA5C
%| xDEH1QSkVtiziNySh8GQ1QHrQGwKxC90YDa3vsqGIlYJil9ekN/4ucU8CvNoWTyeYfoQ3YCaVvYF
%| FPf216QrRLdfQyZPwIs1tbfwOghawHXbVQMlSUSwEHNW3RvebYmKjXiEHYXU8KfSjsBOBCb0llW2
%| aO/kDn8Nu1n6B7Xk3jXbgy23Y144hvOo5wE5iKcW8+yUwFe7rg11HzdTpMdMcH5ldrMw0vOGmNrK
%| BWbju2nWY3GmU0gQH6saXXx/7DTZIRcQ902Bw0b+gjnOZJJAZ/uCpiLQLLKL3J6wQFAiVdg0lYtO
%| 9URYW8ijaDwKmdUBdTvxL9BLPx8OtMfu9Br4BshkX4bFU5SCdbxuG6DKbHOaCj91anYMGwAmzGEt
%| p0TAtOkpA1XhHPoOa+FEaNY4HCWg8m6EPvHOCszSfApiDB8lDJc92qma+GzgAe4b0oNYUTlTVTPx
%| NmUjcrqnYQlnm/trHtIWmoSmkPFVQYuDkNDPmYMKDDoBP/Mjloy2GSMflDdVSNMoAg8/fEN/LMKd
%| ZGBP4OwgWeQONLszx5aRHX+EgWKJykpcGubhpC3I+alAxcMlBer+/Llg7y0LqXznCaTtfFnAUvkA
%| 0wTROUUPdU2IxuUBL78DPjuBYT3NJoptOCE/+sFG0GjXBO6QflFhZLedVL3V4M3Lg4Pv1wWqbGqG
%| BvgSs+Ewzqnf19o3BvGJ7GNK66gyfs3374ypl/4MDHowubYL+2TR4NfNFdIZ/d0sOJ1bcTBoFgZH
%| 9TvqwawhwMDZQd06pw1JXdy/pjW6/xwcrkpGYf3kaBJ2l5WRkv82leITgRDzoZVgZ0kORm3E4Bx+
%| CiG8BndZZZNPVAMuds/wCZpYFQ40XkxF1Jb7Gd0Z9qIyO0tr4jfCnuseqGFDaQfvqkUXwQc27w2T
%| lIwhBFOCFbu10jtTJO5CEF33QMXzOLxsj1RRuSLIjMpEhlyTwZ4qsw0wF7roWX6e4+LjuACivUww
%| q96Culd8aYMSlgPmXHZumN8kROD5uB6zi/A763V+TOL2oluGLxQIlIb1Wo0VOyURV1g2V7vhhdHc
%| gK0mL3R/TmeBLYjfAHxTe6Lh214tvmDPyoF3/uuCjblr5BYtnrlE9P863p91t2FjRtTBeMcMBsNS
%| FviTgyGTZ5jfIfqtgAS3swRqi7ijrAG6Sh7a2PYyguCGElbjbRMohugcAB6sBh99LAYDcEUT1Pcy
%| QMEtVXfWZJ0QXD5ygu7vo+CeHrmseGn3HwyzY6Dcd6GKSk304DuCo8li/FLeQy9ItXOGsfqMVbJ8
%| dz4w36aOMoknhLn8Fr5AIUOABZkaFpu2ekEwVXg8CtRd01TFdyd0YHc5/PTejr4LQ4jxznUaB1YV
%| cQ14xaB9kN7JK/QXYg74LGJcsMUsDe8XXs2nOrn+aZTfqgxIuo2s9Xt1cAB90JKoNQgmoC9PLwKF
%| zecw8aMhJ+u6scF50CEsa+WsCorIuaAzlgJhoWQE67HW428vwiZF7Av8wQuYu0gahGU7LXxWfZ+/
%| 7RHndCHODQoCJAsCZ5W26HCTiB7d/dJQ6H1dRFvQW/x4jl0UXsN405CAp5k78JzK8s6fvlUh3u+C
%| DiPz+x2nhmxDfIPFB35ZrVTJdlR7AFXhjYrf+typF51vgGufx7yxs2l0k5PNEYtLSqfwmrhdQFvl
%| IhHgfcqhUVnYSXLngCakIHSh/eTEYC1uskkUr/2NQkMjRor1lr85KOw1aiyXO33nVoNbQGkoAcp2
%| 8MjpVjBY8UFmCwpb8qTunimLhHiFH+gRjRAwvZglgHe4H4qEz2skj7Xt36yADT40+Lsuz4BLs14H
%| wUdZoCL00ch/2lAEamUaKDhd7/tkqp8CAHmvIeyR1/DE05kA+pE68v+aOIjW5B8VyJ2PWqNY/skq
%| 6eBkAnEktyjeNyNnHMjqYnVPGvhp32JD+VrF8wtHfZEzRkEjDCe3FAX38p8NzqIHax1LZxm4ZBjf
%| /GzeczLiMlOcwmFDlbzpOws3bF5dLtRQw41Pi/QdIxFZVpBh5FEnbKCW61/p62qOGQjbrsU8ufWt
%| aKCPB5MxGAIaS8uIGE9mgyLdUkcSTnVLRJsB4YWDdsBHZVYD4UK68GdB0qIPI0C0tHj/SgOKTstX
%| oNz5aohlEfYoLTBqLvrvpQHJHUtUsfFV5X45Nu5Jm5Yo4s6iupO6lYiE9dhRNhw5O48MXW0LaBRv
%| QEX6uwa0vWoiUX1bCaFmxQnHlstCgN8qwPi6WDk5sR0BotPdOxonU/s8PPETP+3q3+bHc2pVFjPo
%| 7wkEbqzAanC7nLZ8/Jn8K+noqwVG8/OvmwHgNZTRIKa8RcPU6zEaYIVfPr/8SE8Lzi58OYEdcvi0
%| Tpy1E9dkAdTQ96jXLAmTZOfzmFe1xQGJfG/4VKI6EN4JBZX9u7MEdLmxgHs1HPIF+Y655pgLaEzC
%| dMoehV6rBGx8MRcgZ9Zv7iPT2EnE/Gigmc4ME7vxhF3+WjNg7JxBeV1tFkr9gCfuH9WH6XZolPFo
%| QZeRgH5WN1h8qEfOZJlTg/nTY65Iq29DmYxiEkjpEKwSurFW4iMVRF2nAqro0w/HXjiRgG9+0d9c
%| AMk8rXVzbB9wWR7A+B5IO8nSmQ287CXDcP4uAa0WbQKOOQskJ79XQ9V+3wPv8hJgtZzXfFWLj/O3
%| lwfreZj93GHkmjGlwYz9BkpbASvytyq2gu3yEkpZJ1EZFY9cwLxmFqWf7jdS5z19if2bB7BE2tT8
%| aZQrJsHbRLXYOS6bRYfkMyM4Tv5A98FKR58vzSUW7BZQGtWWypbTRhMz3z/g3GrTSKpPTN1gzlRU
%| Vfvfngr2GUk0sUCzQg/fawTygzKR2H0jRJ3rfPBof34i8LqfCBhOE7mTe4jfsOtZjNyZu+9UcjRt
%| Fdrlr1lST53fKv1gNoUwIQHhIwgKrN8ejI5R+rvB+xxdBTZ75Zg4DWyRB/I7Nox9TjUwIcFAqnZH
%| O2knb+WvsZ7K1hBdz5IgwEG3CXjOsLkmbpeGbxfBBianRfDji4+Rsc1fAU5Z7cLwvgdHOzQvIR53
%| qMIU3DqLOjSKOCfgl5kudH7OR6B9J4lEe7yqc80S2Em2XZ2A9UPvKHFPl4ANslkUsw38YCrvJU5Z
%| lXKILhvvUA8PcOcs+tw7mKG2jIWmfv7tW/5pXkRBDwvUQa2NlHtmbMA8NQXNN/07kkHg8YQcX2pY
%| /XL8uECdZODnOn/rsxHtNg0rdCseBKwpofPTUXeq8wdaHH7OHT6WpM8pYDOb+CF7H7aXDJsC1nMl
%| IvK3N3qI655jmMam7nDbix+ju3qTcvZ2Hl7C65VhoOZZQUUSpbsgnUMBvu3kmdOUgWOnuTIJfYN0
%| c5Z3HAWw/olDjyZNc+6Yg+IDB5BXLHS/2BA3tOCkilgsEuZZgm12Ri9lgmguHQ8fU3a2qOAnFKI9
%| VB8UOLme80GH/bA5rxxMboc2xlT9++wK0eTPCc7y5SLQoyvwguIYNWoX7CQ5jceoq0RdilS1mQNK
%| OxU6WH6Chqr1hxV+oD47wLHG33pFKFpYTuvSpmC1rzMo2N6+SkmD3YOTI6/wbtLdvny3eiZC4ZnA
%| 51MKLP7ZLNg0vN8CiurfOWDizZf+GsWr1gC9/nEe2b00B0CylzuS5Akb9ii2WhFYnTWz/n1rpok+
%| h0DWYkztALwCikWPGqTlJqMnSPidPNSndHWB9KMdCF/NOaC+IZzABZ5daGRxvVPYNE/EVQh2VJ4l
%| QqUak8eMtrwUGIbCd6SMbp9BL7gcbM/XA+9UqjaRKJC/2EeFmaQNbU8tCU7u6wXD1lMFbvcADXxQ
%| ePA3PG8Co1cvTXwBOsffbC8WZbbIFI2Xe7ht2Dnw2wipKvVEooETDJl7gIcmeLqC+oAdwpD+GUl0
%| 8hyivOg4odTHzeLqq8QSUT9JqBbSzWJe2HEf4y6fBw8Gbxsbu5N3x5fosMj/fLhwZD5NYBAhwL4c
%| nl/CznzDT0fsu2nA9qMTDd2lLJbbjqo6jV6l4+/YMGeXg9gLXILc/Ha2GPhZMlGJUI28T/gJtmJt
%| O8LcXRX63PLKmU1Htbhn3A925uWzM/3FCoHEf54Q/tUJGppliWqXGBLujiK2qQVKLFyHeP1WGxXf
%| YVa3jyeRhJ/1E+p/Z26kK5BixV4JEIWfRAsoPmA1ojVf1d8a441ddkomsLnESKjBkUa0sDKn5wIu
%| VR5DP24eO0NMeQFGw8dqQDdDlfS0Dlvi23qHgXPlLAqdhr/GySL59lBSfIpxi6+ED36Sr2NDY59H
%| JuwsHTtD+Y78YJ4CatQGEghVzkHfB3eLLHFKAsF4rTBRMjFnDia7Tz14UM8X8mS1UZktazUOsMUd
%| YuHWNMICHAfsrBvCwbntFrPs+wAUWkzQ73xPdyEdsMSk+vYC28cx0cvkjPbjdMDdkgRVsYs/Es/Z
%| i1DjLUKufswhTcSZBUl+f6LXS3oFpCh5s5iNnQ6n54sLmA9gaZG+19zfHrLf27I4tXQLYr4ZOgoq
%| LNeZrhQGYJ31K+aOPsrJWVlZYPjkCL9BiRPSq+4R0Wv3FH0YZVZ3ITfLI3bP5iOiy9s0rOmXPUQw
%| +1GLbGyqm8VHuQ8+UW/CfrvgWF1/X5rA1CoffRXHYHbV90ucNHhD1ndLduoYKHdRE5q162CBlW9A
%| njfPBE8rQsjFdCtQcsZG4NciayaDeBDwZxxdMEmDgmgxwoZck8AUf76PhXBwTAdS1i5/KlZk+jiB
%| lW0lASvriSgiryNQ5AqtuqxpsYDlFKjQSzijoSKU1AJtdhW8MLAYeWr1JcJmX9Pf3CehDjndfLCr
%| Jj1JhmMMMSr/tF8CuHSr0WN99jkKJlRiwd55KCIoiOlI+fp40GxPfFdEpC6tkPzNuWsMuKGkI7tm
%| GJa1BN4DA3eU8ool3JYLAcqt02Dmr81IxgujA+rXdzOLDblKZUtY8MoQflFzyfuAOp7sPLvAVwjB
%| WW5xs5NmbrXge6JvqAjjWiVPqaEA6/mgYcIoOJYh85iA37zO6JrfQnXFttkAT2iJ0L8e404eGfkh
%| T4CTaQbnqGmOwl0STIDuU4har2ZyqnlkLtgrS5zXG/sLqKnkI8Dw3yeMMp3JN02wQ8BT019tfu/3
%| yUaKYKmBQPatQ7l1voxk3s8+KOkihuH4PAVUNBhYYET5DcKiDwVyzBMTAIrJYJq2V6yNo8/211jv
%| o2JG8vpIpU9Z1YoeJj74KvW2oVbPMMTR7iV4vnVKTp+OvjjdyCTQZ+zHTlrN1gL+HOn4//JN5Y5x
%| R11bgZ7eFCxhz2B6eiUt+HgsPZO5143kJJ8KMbG1EQbjTQp4a/n1QE5OAophnFo8xZks0PFDg5F6
%| 9LB+q+tyfWKbVp9PmN3bYORsCrRgTvC4Oz+w4Fh4u1TAfktn+DjNjbCxnfkS01PRIK/STvl0W18i
%| uCr1MYWP5ifVNkzpdBJIyNGF1yvP5rMbRwoxRsYdyvLytSgy5kOQVesOc/FL5LvVpJlIYcCGt/nG
%| N+RziO2DK5wpPSN53syRvxWPHsR5pMKiiTGFTRxrglW/vmH4uikW24QpD34XkYAvp1MErgulHti6
%| usCQ07yGOlbe5aEFz5aa4PhkJUuI5C9JROblDYvypO0cqawFIGtSg118F3Jy7WocCPdyh8ornXe6
%| uNu8SC5FiRL28LO6sPRvbIDep4eGLuXlktOyP7Gg+5FXWPffKqcwtZliWgsT8mUeO8frp5mItVJL
%| 5E0Pc2dZa5BAKBB/sVNu70hldAdrDtmQNJz2EkaW+7gNRBP0Lux+IqanTn+ZROoMHMoydxoxYJAa
%| +NlGhKJu7EZabXFgDhXAuzwc/PYSbOXRwDHWC3xjBDuoDGP4M6DcPYR+BjWVfXIt/orzNsO8fX/G
%| gU8IVzTSyEYxu1QBczAZ6k1Rn7wVZjeRUxnZbmsCC2MAmwu4NnS2dhOxQZaA8rguAWWJ+QbesX+D
%| sWrZOaUNXkHQCUnBpjq2QgKBPKuJTbQaWcNPyGojs9gnBXyOfiMtvLRH246XQ5iMJ8By03mBvu2S
%| SPQVwyK5ul5HisuljriIy9862YvBWpgnh69+4OD/3tW19SDLY+u/MpnbftlyktJJvgsURBSkyFEy
%| N4CAgKiAlEOy//suJpPsd+4MJkAP6zmsdtGzNQaNXMH9g6W3zOSadKKLuu8tPoxIc88ZVlzrUjEf
%| W2sRfrAF8RO0Sb5lGdnrvDPzOSL5jgMde39AG/WdMJK2xrAbd4lzQ3hqv/g+R3oiMJ2kojE5xjgJ
%| l7HiK0uppb6PbHwL3/IiBL95F6P3QTxje94/4Xf2pwx8oH0gafN8JCNVRDqaa6kgnalHyvzZbFt0
%| r803ydTPYswqQ5GGU4YdjutVzHoLX3C8jdrBtYhvMvVCWz5KYGekAGeB10N2nj5vVDLfA9aSkcqc
%| A6UF5I29hb+oLeBUXXdUFaS7dfmDuNfTAJlbHXPg8uk8fONuegLZ80aifZO+SXQSDEXktxcT9ZbJ
%| E+fxxQq/AJ9am4OQYwrxxwQ+l/j2y7nzHo/JsksXlje3OrCoiiOl83IWPjE2EjzejAjLAj64UBm0
%| FjZHIyUJhRN3eUVnHTnYoPK83PkLs+5HOWSN5D73JxoNfVNNrunJ0ns8d8TKS0PZzg1bruux1Hyy
%| XeVyzqbW0TMP9xjvXWZh4bQTQXFOqToA69vNLgvl6x5o9zegEnCXV+9lJ5TSrfAwjY4tU3FLYumI
%| w2FHUr/8KkzaLCJsjPRAnqe76oqxcrHQGRe/HJS6NIbLzeIwbGH5yYlDEEUWraTGnb1WDXGWaTC4
%| qShmYNRqSEL1G0Gml2hf7TZ6QuLJOXTsXjPkX0EE3+2Id5sUg8HfgUPT7cgNfP62Fy6XQ0o3eR+Q
%| cHOGHXd2hRT1nkKHCxUoWU6wCkBcG+6aJFYrbiXGh1KD44d8sAPg22A2N5GKr/MnoIo+eCoCP58a
%| RDuzxu1jwQZn72UbMO/nkaTfznOZYu/FqK9zAZ9+RoBZljxaJEm9fDQcZNBzt8antRFnFgYJ0zmo
%| mK7RZRTFs4eVk+BDGmBBCnbSmqhsF9dlZGqT0eHKrTxLUtm0FlG+fHspD+QMf+frUjFnZu+hJGlN
%| HNSZtggK19dUXls3chtaL2EenGsjRgU2MXwXVQt31371FYJcUQ0iPjcKN2eMBvjj441zu54UZm9Q
%| etkXqCd+MbYLk3eCiYz19DH7ui0XVj/t36jtSp9op/ANf1s0UOigqxXVpI4DGgzzh7rmFnAXnMSH
%| x8I17+cbFaG24GtZah1zjfoR7dlzQnbNMBkMlbw2cEvFIPJ1Xdi60gDLv7E0JtsRB2EVuNvzWRil
%| YX7w5BrFzDLJRI6RWWk2ueC26djDeSpgxqkHHB2zS8cz78cIdPOT/TTKlBcKbD1YS1ld6KRl2EGB
%| MhZlJPb5njgG0RWui4iNOmN/IQnrZq5g7VQdcJipcR1GczVDmHtrYzebxMTZ50L12ZzWDVI5scE6
%| /9WVhTWpMT9mJUPi4MEZ7F49qUjopAdJ6nbXbUGoq9II5hJHTvNyf34W06mo8ieHDNl+s3BbtgIS
%| r9h7Ej2AnlCnSOW3HNmQOCGhVJ36W4DUdIOxos53hS3NWUJZaeRkB1eeZajHOu5mGEl7j/iHfVNx
%| fFXUwI3hQFIGGhU/+NIg8XIpYf2hFC674esAXfpSJNFzqBQOg6IEQsGt1IPDbN/TaQivDMCvLYup
%| esIJf2ZmG81774rrJr8moo7LFsR+b+MevGWFbWCRgq8CeuJG+znhdL6U1nmXXwwd37QyXTj2dQFS
%| LqAv9npOrgTIjPQRYbkQ9ebv4Hxw2zNa0jonoWQ01SLDWJVExknJfePbLrfqOzyOoFHBgdwCc4bf
%| rzPrIHaSO8lYEFdTEDcaCuH2SbLhZLt8JX4oLPiXC34weuXyH00VgBvd62Fm13NJvW5drVi3IPsj
%| eXq8rTCOu4uBeMo47Bh3vxIwR3lUJRsb0wC+wzE4MB44OG2Dg+C0qVgjoYbr/G3X83CJbUDW4AoR
%| NCh6DB7Jdhu/E5uEDFLv3xLs+FHaCRbLxtL9tBdJ+IIPhXXHQUKf+FCRUJORwnDt95cLsJiIjmj4
%| Koylv+ep1IkiIM57rQ8Tkj1V9N1OJs2+kAxyl5QWMPehxxGrKgqTfV8CumRki+/Nqer4tWg+LRrA
%| ongkWbCNoXCSnj2quJQn4W4fKwz/soAU6UdKP6/RVrb7KwUrDasBJjyWDS5hUS+9EHWWtrim8F8G
%| b7DiiIIv1sielRxjrM4nWYoOwMD+kdsYnFKJsnSkQIUfk3qiPqO+lSh6nXb4YS5ptW0WFaD6s//V
%| gH7gAybceNZNsA+0ZC2FDCEHwlGTLOpECVFLORGeniIBqed0nIyXD+QWiU4HoXWvJDc2GmSP8PDb
%| M6uU/QUbgqwmzO4wjQgkh/cA7KcJx5tj2uhiBBTvPj2r9AOuGJCOlMopTH+Txf6KIjrPUYAfy/a2
%| COs62e4+SsHuPGA5mknCWCUDwGxyLk53ybXimFinTjIPpQFJxUvhpCLToJ+FDJFf3CMZAqM4S4NS
%| sAMhK0BZkFoxeQbc/YQt+3NgEl4LxUACMs+SnQkCg7l6uYisTvuSwCfXhbUFfUa5SVuVc8fC4IaW
%| ozZwk/3O1twLDmcs+vs9wDk4rzvb8tBlk+bAAXDmtsRr8hPkr7IlS4KhnnH5Xfxlq0PSI5dLY8r+
%| wtEQTmX408aBxwU4dVMm6RueHQDIwYnUmNwV/iNtZfQGtUkKfiu7UGvPAwoV84QrW9GWba9VDbDn
%| 8k3SsZwNZm3s8dKj93FuyH70V27I2bek4E2FtbYYK9aqJx2Epp3j1jAMCJ2OlKhtgxvJ2kewMBXo
%| OLRPGgXX3ZrolZblUYcmiGUP4ffDVl2eSpYzAN8jR9RzxrtsvKExOx/OB/KNrq7BokkA6Bpd8hVJ
%| PhX3UZg3lT3TL39XOsfF5Vyyk4F7qg3yfuIcMmY6DIiXDy12BCeC2/ySSBT/KHVXcLANUepRA9G1
%| Q+Tm7vfG9h3v6hXvjKRmcT6rRzi1ChNL8HZjSRPgZ8LtZ44G3H10yOdREcjFy04FpVUwuNIeF5cn
%| z/VYxls+kFx0IgWuh//eTFuKzNnE91TvDO7iVjY1VBcH90TdJaIxpDaSj3FPJ0U5JeyQnVJYXJMA
%| 29ZQuTO1wGewY/Y3bBmrxcsM/t16GfVUrYPtznvDybg9A3DfaBa+OY8SjhY+aajw1Tvty7Y2xnLv
%| 0uH5vnekfVfPhbtlgQ4y9P4d2E3ym7Nsj++4RP7uHZDotTTL9DVAgNBjxNiP+pchhrKYIm8IdWyb
%| z2KBFMr2KLooX5y0im/wIqv/1iu0ZqHArqEs4Z5YrKG9ZyA+HE87F76CvQ2KzAiowJBPyWxPnQMf
%| Hc5I0OYLZJPtvaVDkX/wXZH9alzNu6HryAvSA+4GhnU5kb6ltBdPCc7J1odzWhgWqg/hQqLEn12e
%| Cy6p1KTLER/HckiY5VjOaLtsFmL8agSAMn1spwWdCRhKN0/qqrt6V4AZVCei+V3rsmqq2zBj65Ts
%| jo1abUEm6tI4Lib2zc0j4fO12DW6PH75u4f/WgcZVWfqFMEb35S86pbkrKqoPt9k7DqM2rFfHGcI
%| tkJJLncNGJPt+ABRTrJJ2TdxxQ4GKH57FyvRx/4ZUk0S5GYtqX3kk1TbMwZXuw8VVDGTkVfH5y7L
%| MGEPZHYzkhvLUAHyhqcWHfw5ITbMHZd7rhZPbaCxVE8SOX5f8ZpTeqjzvxn5BrfSXYS35aGySV3y
%| 7c4XZeuPE4OSvV/h+uoeFa6Ib2cU7oaT1SrrOpmbMOXimGA5iG+StFpqkKXfjEgVNxmxFiupROty
%| KtG2p647d7NPwhlvU5Ie3uiTT5xOcNGhZCPQu2vJAYnN8OBuD8+5R5tb4pD8WBYKl7s7C7wcNsQt
%| AoPLRzv9Br616eOneBcXNl5iSXodrJl4TOMZ4tWMf2I2noqelJ/dy2VFyLQSQ0Eb25LzSnhkfEd0
%| Vb0XtcHiYnBVMOpISIsLTucqTdi5o0gzeSbAahE8IbMubIW5I6GJRTi0RsZgXsxZQE94Zokviks3
%| XvdBhs7eHOL7JRESvhY9HdxFyghZZKtQhAdqPhVWCsnzsOY+A7idPMmEW69xSZSqt4QTL+wNuZl8
%| w89h5CtOMBgOdQ72iH2exmR+hTRGHcuAOO4INaehN1iI+Mb3t4cM2GLFZnjMkBTuj8T6FoPLsCbU
%| 4LFMKkv43K/KljwfsfTnVyp47i/2z49UcLVGucUCD3fCDy8G2kR1YRs4T0OIC48Sh8EYpBH7q7sM
%| dHIi9X7VcIX5eNlqQVuD1lv2uNVHp4K/0t5JBJ93wOOWu8/LHOiiB4XlAEnDJi3kLreJAeZpuJAm
%| ce2K7U6Gts2tyMOlzvkdfJ5iCV2620hIvq65FR13LciI0tvRI1eiPxfhb9oi2oSkjPuspy34/5/g
%| +LNpJ+Zr0/50Ipe5tZqAUDIWODUoIT1Vj5FQ2u5YfPNPA2wtRe1RIjfUkqlXEzJg+waShtDBWoxN
%| D4e1193mjXZM6JPj97LpxoucZ1KYH+44/FyfC89ZSS0V4uzi67ZwDQ7kb2rBtutJE+Y4uO2u1wt0
%| weaM7WLFcbnjLSNK0fn8oWxjnItlMDbiWdIBZRMVRTeDGB9XRRaeNJxuRN3lqpzz0OcljjjtZV9h
%| A6XeQ/iw1vAcXm74rIY+dt/I8JgFyyy3FqsotUUd8WUcJtHQKwafVQYFWy7HrkBxkxGnQyHVeEel
%| suIu7gJOtb7G0+Ew5Dg4YQ72RR7pqDk9K2xD/7Nw+6c/IrtSTJzXFN2nmG0YlOXajjgHfUqmyVtE
%| JG2knnifXHG59SsNC+3O09ariB2/8DKJAryh2+ch4PCSxJCvvqcCiaFPJUsTk4QYV9oxnV8diBqj
%| euGRzRVIXQtsIrIC78Wdvmz7hsgnT4v7Va8oy5VBI8cd6VuOH/e7UWMZTc0V4fRRty6vNZ6E/jsY
%| /pwv0w6yGG/VFxzN+1FHxAU6TvWhdPn5PMZSdz+3OFLOe8jY+Hmj4Jl/iDy/jYpzPSrEN+5k4luu
%| LQq/KrroIaHgEwk4jR7VMuRdUSJvOx9x1nSkYmHxslEjIWEtoft00/dqOZKo3V84ml+OOy5vnkG+
%| cKAA8F7FdaPw2TXU0YyGC3ZVLVqYv/9sz39FdsbEw2X8+xcv//vXa3g+6f/951l+v1n3Cxzh399P
%| 9+/v//zj31/5n/9i//rjwj/+c+U/1/75L2Z92j17xuvt76supD/XV6AP+D8SOuZV

% End of the model.
