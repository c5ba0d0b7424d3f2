% ilpmorph model, format 3
:- encoding(utf8).
% Learned by the default learner from 33 examples of 4 concepts.
%
% A lemma has one class, which leaves its stem and gives it affixes. Then the stem may change.
% Words are lists of letters, and Features are those that a tag must have. Of the facts of one kind,
% the first that applies decides. Analysis runs them backwards. Edits take effect on loading.
%
%   inflection_class(Class, WordClass, Parent, LemmaBeginning, LemmaEnding)
%   class_cell(Class, Features, Prefix, Suffix)          a cell that is not stated is the parent's
%   class_variant(Class, Features, Old, New)             a further form, with another ending
%   class_rule(Class, Conditions)                        who is in the class
%   slot_affix(Slot, Features, Conditions, Letters)      affixes in a row, in place of a table
%   stem_change(Change, Features, What, Where)
%   change_rule(Change, Features, Conditions, YesOrNo)   who undergoes the change
%   cell_set(Name, Included, Excepted)
%   harmony(Symbol, Letter, Triggers)
%   lemma_particle(Features, Kind)
%   particle_cell(Kind, Features, Front, Middle, Back)
%   lexicon_entry(Lemma, Features, ClassAndChanges)      ending(Letters) is all lemmas that end so
%   own_stem(Lemma, Features, Where, Stem)
%   irregular_form(Lemma, Tag, Forms)
%
%   swipl model.pl
%   ?- synthesize(Lemma, Tag, Form).     % Lemma given; without Tag, the whole table
%   ?- analyze(Form, Tag, Lemma).        % Form given; without Tag, every reading
%
%   swipl -g analyze -t halt model.pl < words.tsv
%
% A whole model has a last line that says so.
:- module(ilpmorph_23b9070e23f2, [synthesize/0, synthesize/3, analyze/0, analyze/3, analyze/5]).
:- dynamic(ilp_ending_odds/2).
:- dynamic(inflection_class/5).  :- discontiguous(inflection_class/5).
:- dynamic(class_cell/4).  :- discontiguous(class_cell/4).
:- dynamic(class_variant/4).  :- discontiguous(class_variant/4).
:- dynamic(class_rule/2).  :- discontiguous(class_rule/2).
:- dynamic(slot_affix/4).  :- discontiguous(slot_affix/4).
:- dynamic(stem_change/4).  :- discontiguous(stem_change/4).
:- dynamic(change_rule/4).  :- discontiguous(change_rule/4).
:- dynamic(cell_set/3).  :- discontiguous(cell_set/3).
:- dynamic(harmony/3).  :- discontiguous(harmony/3).
:- dynamic(lemma_particle/2).  :- discontiguous(lemma_particle/2).
:- dynamic(particle_cell/5).  :- discontiguous(particle_cell/5).
:- dynamic(lexicon_entry/3).  :- discontiguous(lexicon_entry/3).
:- dynamic(own_stem/4).  :- discontiguous(own_stem/4).
:- dynamic(irregular_form/3).  :- discontiguous(irregular_form/3).
:- dynamic(grammar_rule/4).  :- discontiguous(grammar_rule/4).
:- dynamic(irregular_change/3).  :- discontiguous(irregular_change/3).


%%% Classes of V

% Like I
inflection_class('I', ['V'], none, [], [a,r]).
class_cell('I', ['V','PRS','1','SG'], [], [o]).
class_cell('I', ['V','PRS','2','SG'], [], [a,s]).
class_cell('I', ['V','PRS','3','PL'], [], [a,n]).
class_cell('I', ['V','SBJV','PST'], [], [a,r,a]).
class_variant('I', ['PST','SBJV','V'], [r,a], [s,e]).

% Like II
inflection_class('II', ['V'], none, [], [e,r]).
class_cell('II', ['V','PRS','1','SG'], [], [o]).
class_cell('II', ['V','PRS','2','SG'], [], [e,s]).
class_cell('II', ['V','PRS','3','PL'], [], [e,n]).
class_cell('II', ['V','SBJV','PST'], [], [i,e,r,a]).
class_variant('II', ['PST','SBJV','V'], [r,a], [s,e]).

% Who is in which class: the first rule that fits the lemma decides.
class_rule('I', []).
class_rule('II', []).
lexicon_entry([c,e,r,r,a,r], ['V'], [class('I')]).  % taught by analogy: cerrar is like I


%%% Lexicon: forms that the rules do not give

irregular_form([n,e,v,a,r], 'V;PRS;1;SG', []).
irregular_form([n,e,v,a,r], 'V;PRS;2;SG', []).
irregular_form([p,e,n,s,a,r], 'V;PRS;1;SG', [[p,i,e,n,s,o]]).  % taught: pensar → pienso
irregular_form([c,e,r,r,a,r], 'V;PRS;1;SG', [[c,i,e,r,r,o]]).  % taught by analogy: cerrar → cierro


irregular_form([d,a,r], 'V;PRS;1;SG', [[d,o,y]]).

%%% One entry point for each concept. A clause above it overrules the grammar

syn_v_prs_1_sg(A,B) :- ilp_inflect(v_prs_1_sg,A,B).
ana_v_prs_1_sg(A,B) :- ilp_lemmatise(v_prs_1_sg,A,B).
syn_v_prs_2_sg(A,B) :- ilp_inflect(v_prs_2_sg,A,B).
ana_v_prs_2_sg(A,B) :- ilp_lemmatise(v_prs_2_sg,A,B).
syn_v_prs_3_pl(A,B) :- ilp_inflect(v_prs_3_pl,A,B).
ana_v_prs_3_pl(A,B) :- ilp_lemmatise(v_prs_3_pl,A,B).
syn_v_sbjv_pst(A,B) :- ilp_inflect(v_sbjv_pst,A,B).
ana_v_sbjv_pst(A,B) :- ilp_lemmatise(v_sbjv_pst,A,B).


%%% Background

% Induced from the training words.
letter_class(a,vowel).
letter_class(e,vowel).
letter_class(i,vowel).
letter_class(o,vowel).
letter_class(b,consonant).
letter_class(c,consonant).
letter_class(h,consonant).
letter_class(l,consonant).
letter_class(m,consonant).
letter_class(n,consonant).
letter_class(r,consonant).
letter_class(s,consonant).
letter_class(t,consonant).
letter_class(v,consonant).
letter_class('<particle>',consonant).
letter_class('<lemma>',consonant).


%%% Tags and lemmas seen in training

:- dynamic([ilp_entity/2, ilp_word_tags/2, ilp_ending_tags/2, ilp_variant/2, ilp_usual_case/3]).

% How words are spelled, and which attributes and tags count.
ilp_spelling([]).
ilp_ignored([type]).
ilp_ignored_positions([['N',1],['A',1]]).
ilp_msd_tables([common]).
ilp_only([]).

% How a question's letters and capitals are read.
ilp_alphabet(aerbmnsciothlvdfgjkpquwxyz).
ilp_capitals('ABCDEFGHIJKLMNOPQRSTUVWXYZ',abcdefghijklmnopqrstuvwxyz).
ilp_usual_case('V',small,[]).

% Concept, word class, tags, features.
ilp_concept(v_sbjv_pst,'V',['V;SBJV;PST'],['PST','SBJV','V']).
ilp_concept(v_prs_3_pl,'V',['V;PRS;3;PL'],['3','PL','PRS','V']).
ilp_concept(v_prs_1_sg,'V',['V;PRS;1;SG'],['1','PRS','SG','V']).
ilp_concept(v_prs_2_sg,'V',['V;PRS;2;SG'],['2','PRS','SG','V']).

% The order in which the corpus lists a table's cells.
ilp_table_order([v_prs_1_sg,v_prs_2_sg,v_prs_3_pl,v_sbjv_pst]).

% Tags of names.
ilp_capitalised([]).
ilp_taught_like([c,e,r,r,a,r],[p,e,n,s,a,r]).

% Lemmas by word class.
ilp_lemmas('V',[beber,cantar,comer,hablar,mirar,nevar,temer]).
ilp_lemmas('V',[pensar]).
ilp_lemmas('V',[cerrar]).

% What was taught: direction, tag, word, answer. Later teaching keeps it right.
ilp_taught(syn,'V;PRS;1;SG',[p,e,n,s,a,r],[p,i,e,n,s,o]).
ilp_taught(ana,'V;PRS;1;SG',[p,i,e,n,s,o],[p,e,n,s,a,r]).

% The cells that the corpus had, which `teach` keeps: a bit for each lemma and concept.
ilp_attested(1,'V',4,'1297e18e',['eJzj5wcCZn4AAZMAXg==']).

% The likeliest tags of a form, which rank its readings.
ilp_ending_tags('',['V;SBJV;PST','V;PRS;3;PL','V;PRS;1;SG','V;PRS;2;SG']).
ilp_ending_tags(n,['V;PRS;3;PL']).
ilp_ending_tags(o,['V;PRS;1;SG']).
ilp_ending_tags(s,['V;PRS;2;SG']).

% Lemma, part of speech, and its meaning for `analyze --gloss`.
ilp_gloss([b,e,b,e,r],'V',drink).
ilp_gloss([c,a,n,t,a,r],'V',sing).
ilp_gloss([c,o,m,e,r],'V',eat).
ilp_gloss([h,a,b,l,a,r],'V',speak).
ilp_gloss([m,i,r,a,r],'V',look).
ilp_gloss([n,e,v,a,r],'V',snow).
ilp_gloss([t,e,m,e,r],'V',fear).

% What the corpus says of lemmas, such as their gender.
ilp_lemma_fact([b,e,b,e,r],class,'II').
ilp_lemma_fact([c,a,n,t,a,r],class,'I').
ilp_lemma_fact([c,o,m,e,r],class,'II').
ilp_lemma_fact([h,a,b,l,a,r],class,'I').
ilp_lemma_fact([m,i,r,a,r],class,'I').
ilp_lemma_fact([n,e,v,a,r],class,'I').
ilp_lemma_fact([t,e,m,e,r],class,'II').

% How often a concept's lemmas end so, in percent of what is usual for its word class.

% Checksums of the learner's clauses, by which `induce --keep` knows yours.
ilp_learned(1,['I','II'],[
    'BeI3DIaXEakkFA/RFTwDGmN4ItBWLjZpNU5OQOJ0Qmc9RhNER48pTOMAUpirXGh1XUmzX0iOY5vvZRfoZi4ZcfWR',
    'dZuPeUz1j03ylwfTmkJwmwTqnqw0n/HkqMSZr6t0uIExxGFXzB9bz1fv0RBO9OUV/FeL/61R']).

ilp_uses_lexicon.


%%% Runtime

% The version of its meaning, its lines of code, and their digest, which shows an edit.
ilp_runtime(1, 2018, '8d87cdf7846a').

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

%!  ilp_stated_rule(?Block, -Features, -Rule)
%   The rules that the facts of format 3 stand for, whatever the cell. Where a grammar_rule has its
%   number, such a rule has that of its fact, as in stem_change(3), and so it comes later in its block.
ilp_stated_rule(particle, Features, rule(lemma_particle(N), [], Kind)) :-
    ilp_nth(N, lemma_particle(Features, Kind)).
ilp_stated_rule(Slot, Features, rule(slot_affix(N), Conditions, add(Letters))) :-
    ilp_nth(N, slot_affix(Slot, Features, Conditions, Letters)).
ilp_stated_rule(stem(Place), Features, rule(stem_change(N), Conditions, What)) :-
    ilp_nth(N, stem_change(Name, Features, What, Where)),
    functor(What, Kind, _),
    memberchk(Kind-Place, [last-inside, first-early, end-end, start-start]),
    append(Where, [class(Name)], Conditions).
ilp_stated_rule(class(Name), Features, rule(change_rule(N), Conditions, Verdict)) :-
    ilp_nth(N, change_rule(Name, Features, Conditions, Verdict)).
ilp_stated_rule(cells(Name), Features, rule(cell_set(N), [], Verdict)) :-
    ilp_nth(N, cell_set(Name, Included, Excepted)),
    ( member(Features, Excepted), Verdict = no ; member(Features, Included), Verdict = yes ).

ilp_nth(N, Fact) :- findall(Fact, Fact, Facts), nth1(N, Facts, Fact).

%!  ilp_index_tables
%   ilp_table_cell(WordClass, Cell, Rows) has what each class states for a cell. Word classes and
%   cells are sorted lists of features, in the order of the file.
:- dynamic(ilp_word_class/1).
:- dynamic(ilp_class/5).
:- dynamic(ilp_table_cell/3).

ilp_index_tables :-
    retractall(ilp_word_class(_)), retractall(ilp_class(_, _, _, _, _)),
    retractall(ilp_table_cell(_, _, _)),
    forall(( inflection_class(Name, Features, Parent, Beginning, Ending), sort(Features, WordClass) ),
           ( assertz(ilp_class(Name, WordClass, Parent, Beginning, Ending)),
             ( ilp_word_class(WordClass) -> true ; assertz(ilp_word_class(WordClass)) ) )),
    findall((WordClass-Features)-row(N, Class, Prefix, Suffix),
            ( ilp_nth(N, class_cell(Class, Features, Prefix, Suffix)),
              ilp_class(Class, WordClass, _, _, _) ),
            AsWritten),
    ilp_gathered(AsWritten, Groups),
    findall((WordClass-Cell)-Row,
            ( member((WordClass-Features)-Rows, Groups), ilp_plain_features(Features, Cell),
              member(Row, Rows) ),
            Plain),
    ilp_gathered(Plain, Cells),
    findall(Rows-Key, ( member(Key-Found, Cells), msort(Found, Rows) ), Unordered),
    keysort(Unordered, Ordered),
    forall(member(Rows-(WordClass-Cell), Ordered), assertz(ilp_table_cell(WordClass, Cell, Rows))).

ilp_gathered(Pairs, Groups) :- keysort(Pairs, Sorted), ilp_runs(Sorted, Groups).

ilp_runs([], []).
ilp_runs([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    ilp_same_key(Pairs, Key, Values, Others),
    ilp_runs(Others, Groups).

ilp_same_key([Key-Value|Pairs], Key, [Value|Values], Others) :- !,
    ilp_same_key(Pairs, Key, Values, Others).
ilp_same_key(Others, _, [], Others).

%!  ilp_cell(+Features, -Cell, -WordClass)
%   The plain features by which a tag is answered: those of the nearest cell, if its word class has
%   tables. In a grammar without classes, WordClass is `none`.
ilp_cell(Features, Cell, WordClass) :-
    ilp_plain_features(Features, Plain),
    findall(Rank-Class, ( ilp_word_class(Class), ilp_word_class_rank(Class, Plain, Rank) ), Classes),
    ilp_least(Classes, none, WordClass),
    (   ilp_table_cell(WordClass, Plain, _)
    ->  Cell = Plain
    ;   findall(Rank-Other, ( ilp_table_cell(WordClass, Other, _), ilp_cell_rank(Other, Plain, Rank) ), Cells),
        ilp_least(Cells, Plain, Cell)
    ).

ilp_word_class_rank(WordClass, Plain, Lacks-Unshared) :-
    ilp_common(WordClass, Plain, Shared), length(Shared, Count), Unshared is -Count,
    ( Shared == WordClass -> Lacks = 0 ; Lacks = 1 ).

ilp_cell_rank(Cell, Plain, Distance-Unshared) :-
    ilp_common(Cell, Plain, Shared), length(Shared, Count), Unshared is -Count,
    length(Cell, Own), length(Plain, Asked), Distance is Own + Asked - 2 * Count.

ilp_least(Ranked, Otherwise, Least) :-
    keysort(Ranked, Sorted), ( Sorted = [_-First|_] -> Least = First ; Least = Otherwise ).

ilp_common([], _, []).
ilp_common([X|Xs], Others, Common) :-
    ( memberchk(X, Others) -> Common = [X|Rest] ; Common = Rest ),
    ilp_common(Xs, Others, Rest).

%!  ilp_class_rule(+WordClass, +Cell, ?Block, -Rule)
%   The rules that choose a lemma's class, and those that give each class its affixes in the cell.
ilp_class_rule(WordClass, _, inflection, Rule) :-
    once(ilp_class(First, WordClass, _, _, _)),
    (   Rule = rule(entry, [], listed(WordClass))
    ;   ilp_nth(N, class_rule(Class, Conditions)), ilp_class(Class, WordClass, _, Beginning, Ending),
        Rule = rule(class_rule(N), Conditions, class(Class, Beginning, Ending))
    ;   Rule = rule(default(First), [], class(First, [], []))
    ).
ilp_class_rule(WordClass, Cell, Block, Rule) :-
    ilp_table_cell(WordClass, Cell, Rows),
    findall(Affix-Class,
            ( ilp_class(Class, WordClass, _, _, _),
              ( ilp_row(Class, Rows, [], row(_, _, Prefix, Suffix)) -> true ; Prefix = [], Suffix = [] ),
              member(Affix, [prefix(Prefix), suffix(Suffix)]) ),
            Affixes),
    ilp_gathered(Affixes, Shared),
    ilp_table_rule(Shared, Cell, Block, Rule),
    Rule \= rule(_, _, add([])).

% A class has its parent's row if it has none. Seen ends a circle of parents.
ilp_row(Class, Rows, _, Row) :- Row = row(_, Class, _, _), memberchk(Row, Rows), !.
ilp_row(Class, Rows, Seen, Row) :-
    \+ memberchk(Class, Seen), ilp_class(Class, _, Parent, _, _), !,
    ilp_row(Parent, Rows, [Class|Seen], Row).

ilp_table_rule(Shared, _, Block, rule(table(own), [in_class(Classes)], add(Letters))) :-
    member(Affix-Classes, Shared), Affix =.. [Side, Letters], Block =.. [Side, 1].
ilp_table_rule(Shared, Cell, Block, rule(table(N), [particle(Kind)|Conditions], add(Letters))) :-
    findall(Kind-parts(N, Front, Middle, Back),
            ( ilp_nth(N, particle_cell(Kind, Features, Front, Middle, Back)), ilp_all_in(Features, Cell) ),
            Fitting),
    ilp_gathered(Fitting, Kinds),
    member(Kind-[parts(N, Front, Middle, Back)|_], Kinds),
    (   Block = postposed(1), Conditions = [], Letters = Back
    ;   Block = prefix(1), member(prefix(Prefix)-Classes, Shared), Conditions = [in_class(Classes)],
        ilp_after_last_space(Prefix, Middle, Inner), append(Front, Inner, Letters)
    ).

ilp_after_last_space(Prefix, Middle, Joined) :-
    (   replace_last(Prefix, [' '], [' '|Middle], Replaced)
    ->  Joined = Replaced
    ;   append(Middle, Prefix, Joined)
    ).

%!  ilp_inflect(+Concept, +Lemma, ?Form)
%   Each of the lemma's forms by the grammar, or else each that the lexicon lists for it.
ilp_inflect(Concept, Lemma, Form) :-
    ilp_concept_plan(Concept, Plan),
    ilp_form(Plan, Lemma, Answer),
    Form = Answer.

ilp_form(Plan, Lemma, Form) :-
    term_hash(Lemma, Hash),
    (   ilp_irregular(Hash, Plan, Lemma, Forms)
    ->  member(Form, Forms)
    ;   ilp_derive(Plan, Lemma, Hash, First, Steps),
        First \== [],
        ilp_varied(Plan, Steps, First, Form)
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
        ilp_cell(Features, Cell, WordClass),
        ilp_blocks(Cell, WordClass, Blocks),
        ilp_compile_plan(Plan, Cell, Blocks),
        assertz(ilp_plan_rules(Plan, Blocks)),
        ilp_index_variants(Plan, Cell),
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
    forall(( ilp_any_rule(Block, Asked, Rule), last([''|Asked], Feature) ),
           assertz(ilp_rule_under(Feature, Asked, Block-Rule))),
    ilp_index_tables,
    ilp_index_lexicon,
    findall(Tag, irregular_form(_, Tag, _), Found),
    sort(Found, Tags),
    forall(( member(Tag, Tags), ilp_features_of(Tag, Features), term_hash(Features, Hash),
             irregular_form(Lemma, Tag, Forms) ),
           assertz(ilp_irregular_under(Hash, Features, Lemma, Forms))),
    (   ilp_rule_under(_, _, _-rule(_, Conditions, _)), memberchk(lemma(_, _), Conditions)
    ->  assertz(ilp_asks_the_user)
    ;   true
    ),
    assertz(ilp_last_number(0)).

ilp_features_of(Tag, Features) :- ilp_concept(_, _, Tags, Features), memberchk(Tag, Tags), !.
ilp_features_of(Tag, Features) :- ilp_features(Tag, Features).

ilp_any_rule(Block, Features, rule(Number, Conditions, Action)) :-
    ilp_nth(Number, grammar_rule(Block, Features, Conditions, Action)).
ilp_any_rule(Block, Features, Rule) :- ilp_stated_rule(Block, Features, Rule).

% Each block with its rules for these features, up to the first that always applies.
ilp_blocks(Features, WordClass, Blocks) :-
    findall(Block-rule(Number, Others, Action),
            ( member(Feature, [''|Features]),
              ilp_rule_under(Feature, Asked, Block-rule(Number, Conditions, Action)),
              ilp_all_in(Asked, Features),
              (   select(no_other_features, Conditions, Others)
              ->  ilp_plain_features(Asked, Implied), ilp_all_in(Features, Implied)
              ;   Others = Conditions
              ) ),
            Found),
    findall(Block-Rule, ilp_class_rule(WordClass, Features, Block, Rule), OfClasses),
    append(Found, OfClasses, All),
    msort(All, Sorted),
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
    memberchk(Action, [add(_), class(_, [], []), keep, yes, no]).

ilp_rules_of(Block, Blocks, Rules) :- ( memberchk(Block-Its, Blocks) -> Rules = Its ; Rules = [] ).

% The blocks of a kind, such as suffix(1) and suffix(2), in order.
ilp_slots(Kind, Blocks, Slots) :-
    findall(Rules, ( member(Block-Rules, Blocks), functor(Block, Kind, 1) ), Slots).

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

%!  ilp_index_lexicon
%   Entries, own stems and irregular changes are filed under their lemma, and those for an ending in a trie.
:- dynamic(ilp_entry/4).
:- dynamic(ilp_branch/3).
:- dynamic(ilp_ending_entry/3).
:- dynamic(ilp_own_stem/3).
:- dynamic(ilp_ending_stem/3).
:- dynamic(ilp_own_changes/3).
:- dynamic(ilp_superscript/1).

ilp_index_lexicon :-
    retractall(ilp_entry(_, _, _, _)), retractall(ilp_own_changes(_, _, _)),
    retractall(ilp_branch(_, _, _)), retractall(ilp_ending_entry(_, _, _)),
    retractall(ilp_own_stem(_, _, _)), retractall(ilp_ending_stem(_, _, _)),
    ilp_index_superscripts,
    findall(Key-entry(Features, Classes), lexicon_entry(Key, Features, Classes), Entries),
    findall(Key-Stem, ilp_stated_stem(Key, Stem), Stems),
    append(Entries, Stems, Facts),
    ilp_file_entries(Facts, 1),
    forall(bagof(Features-Change, irregular_change(Lemma, Features, Change), Changes),
           ( term_hash(Lemma, Hash), assertz(ilp_own_changes(Hash, Lemma, Changes)) )).

%!  ilp_without_number(+Lemma, -Bare, -Backwards)
%   A superscript number tells homographs apart in the lexicon, and is no part of their forms.
ilp_without_number(Lemma, Bare, Backwards) :-
    ilp_onto(Lemma, [], Whole),
    (   Whole = [Last|_], ilp_superscript(Last), ilp_after_superscripts(Whole, Backwards)
    ->  ilp_onto(Backwards, [], Bare)
    ;   Bare = Lemma, Backwards = Whole
    ).

ilp_after_superscripts([X|Xs], Rest) :-
    ( ilp_superscript(X) -> ilp_after_superscripts(Xs, Rest) ; Rest = [X|Xs] ).

% A grammar may have no entities, and GNU Prolog has no characters beyond 255.
% Where a superscript has a letter class, they are all tones.
ilp_index_superscripts :-
    retractall(ilp_superscript(_)),
    forall(( member(Code, [0xB9, 0xB2, 0xB3, 0x2070, 0x2074, 0x2075, 0x2076, 0x2077, 0x2078, 0x2079]),
             member(Goal, [ilp_entity(Letter, Code), char_code(Letter, Code)]),
             catch(Goal, error(_, _), fail) ),
           assertz(ilp_superscript(Letter))),
    (   ilp_superscript(Tone), catch(letter_class(Tone, _), error(_, _), fail)
    ->  retractall(ilp_superscript(_))
    ;   true
    ).

% The sets of cells are asked for like features, and Before lists what the suffix must begin with.
ilp_stated_stem(Key, stem(N, Asked, Before, Backwards)) :-
    ilp_nth(N, own_stem(Key, Features, Where, Letters)),
    findall(cells(Name), member(cells(Name), Where), Sets), append(Features, Sets, Asked),
    findall(Set, member(before(Set), Where), Before),
    reverse(Letters, Backwards).

% Free numbers the next node of the trie, whose root is 0.
ilp_file_entries([], _).
ilp_file_entries([Key-Fact|Entries], Free) :-
    (   Key = ending(Letters)
    ->  reverse(Letters, Backwards), ilp_node(Backwards, 0, Node, Free, Next),
        (   Fact = entry(Features, Classes)
        ->  assertz(ilp_ending_entry(Node, Features, Classes))
        ;   assertz(ilp_ending_stem(Node, Backwards, Fact))
        )
    ;   term_hash(Key, Hash), Next = Free,
        (   Fact = entry(Features, Classes)
        ->  assertz(ilp_entry(Hash, Key, Features, Classes))
        ;   assertz(ilp_own_stem(Hash, Key, Fact))
        )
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

% What the lexicon may ask of a cell: its features, and the sets of cells that it is in.
ilp_marks(Features, Blocks, Marks) :-
    findall(cells(Name), member(cells(Name)-[rule(_, _, yes)|_], Blocks), Sets),
    append(Features, Sets, Marks).

%!  ilp_replacing(+Question, +ByRule, +Change, -Result, -Goal)
%   Goal finds a stem in the lexicon, or else calls Change. Each result is Stem-Steps.
ilp_replacing(_, Result, Change, Result, Change) :- \+ own_stem(_, _, _, _), !.
ilp_replacing(stem_of(Lemma, Hash, Base, Beginning, Marks, Suffix), ByRule-RuleSteps, Change,
              Stem-Steps, Goal) :-
    Goal = (   (   ilp_own_stem(Hash, Lemma, Own), ilp_stem_applies(Own, Marks, Suffix, N, Stem)
               ;   ilp_stem_by_ending(Base, 0, Beginning, Marks, Suffix, N, Stem)
               )
           ->  Steps = [own_stem(N)-Stem]
           ;   Change, Stem = ByRule, Steps = RuleSteps
           ).

% The longest ending comes first. The letters before it stay, but for the class's beginning.
ilp_stem_by_ending([X|Xs], From, Beginning, Marks, Suffix, N, Stem) :-
    ilp_branch(From, X, Node),
    (   ilp_stem_by_ending(Xs, Node, Beginning, Marks, Suffix, N, Stem)
    ;   ilp_ending_stem(Node, _, Own), ilp_stem_applies(Own, Marks, Suffix, N, Part),
        reverse(Xs, Front),
        ( append(Beginning, Kept, Front) -> reverse(Kept, Rest) ; Rest = [] ),
        append(Part, Rest, Stem)
    ).

ilp_stem_applies(stem(N, Asked, Before, Stem), Marks, Suffix, N, Stem) :-
    ilp_all_in(Asked, Marks), ilp_begins_with(Before, Suffix).

ilp_begins_with([], _).
ilp_begins_with([Set|Sets], Suffix) :-
    (   Set = [_|_]
    ->  Suffix = [X|_], memberchk(X, Set)
    ;   ilp_next_is(Set, Suffix, Test), call(Test)
    ),
    ilp_begins_with(Sets, Suffix).

%!  ilp_mending(+Marks, +Lemma-Hash, +Regular, -Form, -Steps, -Goal)
%   Goal makes a lemma's own changes in turn.
ilp_mending(_, _, Form, Form, [], true) :- \+ irregular_change(_, _, _), !.
ilp_mending(Marks, Lemma-Hash, Regular, Form, Steps, Goal) :-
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

%!  ilp_varied(+Plan, +Steps, +Form, -Varied)
%   The form that the rules give, and then each other one that the lemma's class has in this cell.
:- dynamic(ilp_class_variant/4).

ilp_varied(Plan, Steps, Form, Varied) :-
    (   ilp_class_variant(Plan, _, _, _), Steps = steps(_, (Class-_)-_, _, _, _, _)
    ->  findall(Old-New, ilp_class_variant(Plan, Class, Old, New), Endings),
        ilp_with_other_endings(Form, Endings, Varied)
    ;   Varied = Form
    ).

%!  ilp_unvaried(+Plan, +Form, -Plain)
%   The form, and each one of which it may be a variant.
ilp_unvaried(Plan, Form, Plain) :-
    (   ilp_class_variant(Plan, _, _, _)
    ->  findall(New-Old, ilp_class_variant(Plan, _, Old, New), Endings),
        ilp_with_other_endings(Form, Endings, Plain)
    ;   Plain = Form
    ).

ilp_with_other_endings(Form, Endings, Other) :-
    findall(Changed,
            ( member(Old-New, Endings), once(append([X|Xs], Old, Form)), append([X|Xs], New, Changed) ),
            Others),
    append(Earlier, [Other|_], [Form|Others]),
    \+ memberchk(Other, Earlier).

ilp_index_variants(Plan, Cell) :-
    forall(( class_variant(Class, Features, Old, New), ilp_plain_features(Features, Cell) ),
           assertz(ilp_class_variant(Plan, Class, Old, New))).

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

%!  ilp_tail(+Index, +Class, +Following, +Edges, +Changed, -Number, -Clues)
%   The index of endings. Nearly all changes are at the end of a stem, so they are undone once for
%   its last two letters and not for each word: ilp_respelling/6 then gives each Base, with
%   the Front that it keeps of the stem and the cost of its End.
%   A stem with one of the Clues in it may also have been changed further from its
%   end. Words are held backwards, and the index grows as it is asked.
:- dynamic(ilp_known_tail/4).
:- dynamic(ilp_respelling/6).
:- dynamic(ilp_known_index/3).
:- dynamic(ilp_tail_change/4).
:- dynamic(ilp_tail_who/3).
:- dynamic(ilp_tail_stem/3).

ilp_tail(Index, Class, Following, Edges, Changed, Number, Clues) :-
    ( Changed = [X,Y|_] -> Tail = [X,Y] ; Tail = Changed ),
    Key = tail(Tail, Index, Class, Following, Edges),
    term_hash(Key, Hash),
    (   ilp_known_tail(Hash, Key, Number, Clues)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_add_tail(Hash, Key, Number, Clues))
    ).

ilp_has_clue(Clues, Stem) :-
    member(Clue, Clues),
    ( Clue = has(Letter) -> memberchk(Letter, Stem) ; Clue = ends(Letters), append(Letters, _, Stem) ), !.

% Cells with the same changes share an index.
ilp_tail_index(Plan, Blocks, Index) :-
    findall(Fact, ilp_tail_fact(Plan, Blocks, _, Fact), Facts),
    numbervars(Facts, 0, _), term_hash(Facts, Hash),
    (   ilp_known_index(Hash, Facts, Index)
    ->  true
    ;   ilp_new_number(Index),
        forall(ilp_tail_fact(Plan, Blocks, Index, Fact), assertz(Fact)),
        assertz(ilp_known_index(Hash, Facts, Index))
    ).

ilp_tail_fact(_, Blocks, Index, ilp_tail_change(Index, Place, Change, Conditions)) :-
    member(stem(Place)-Rules, Blocks), member(Rule, Rules), ilp_is_productive(Rule, Blocks),
    Rule = rule(_, Conditions, Change).
ilp_tail_fact(_, Blocks, Index, ilp_tail_who(Name, Index, Conditions)) :-
    member(class(Name)-Rules, Blocks), member(rule(_, Conditions, yes), Rules).
ilp_tail_fact(Plan, _, Index, ilp_tail_stem(Index, Stem, Following)) :-
    clause(ilp_undo_stem(Plan, Stem, _, [], _), ilp_begins_with(Following, _)).

ilp_add_tail(Hash, Key, Number, Clues) :- ilp_known_tail(Hash, Key, Number, Clues), !.
ilp_add_tail(Hash, Key, Number, Clues) :-
    findall(Option, ilp_tail_option(Key, Option), Found),
    ilp_new_number(Number),
    ilp_distinct(Found, Options),
    forall(member(respelling(Changed, Base, Kind, Front, End, Goal), Options),
           assertz((ilp_respelling(Number, Changed, Base, Kind, Front, End) :- Goal))),
    findall(Clue, member(clue(Clue), Found), All), sort(All, Clues),
    assertz(ilp_known_tail(Hash, Key, Number, Clues)).

% Several rules may have the same change.
ilp_distinct(Options, Distinct) :-
    findall(Key-Option, ( member(Option, Options), copy_term(Option, Key), numbervars(Key, 0, _) ), Keyed),
    ilp_gathered(Keyed, Groups),
    findall(Option, member(_-[Option|_], Groups), Distinct).

ilp_tail_option(tail(Tail, Index, _, Following, _), clue(ends(Stem))) :-
    ilp_tail_stem(Index, Stem, Before),
    once(( append(Tail, _, Stem) ; append(Stem, _, Tail) )), ilp_begins_with(Before, Following).
ilp_tail_option(tail(Tail, Index, Class, Following, Edges), Option) :-
    ilp_odds_root(Class, Root),
    append(Tail, _, Changed),
    ilp_tail_undone([start, end, early, inside], Index-Following, undone(Changed, [], none),
                    undone(Was, Tests, Clue)),
    member(edges(Beginning, Ending), Edges),
    append(Ending, Was, Whole),
    (   Clue == none, ilp_may_miss(Tests, Changed, Was, Ending, Root)
    ->  Kind = near
    ;   \+ ( member(Conditions, Tests), \+ ilp_may_hold(Conditions, Index, Was, Whole) ), Kind = sure
    ),
    (   Clue \== none
    ->  Option = clue(Clue)
    ;   ilp_known_part(Whole, Letters), ilp_end(Letters, Root, End), append(Letters, Kept, Whole),
        (   Beginning == []
        ->  Option = respelling(Changed, Whole, Kind, Kept, End, true)
        ;   append(Letters, Front, Base),
            Option = respelling(Changed, Base, Kind, Front, End, append(Kept, Beginning, Front))
        )
    ).

% In a grammar with classes one change is undone whoever undergoes it, since the rules for that may
% have missed a new lemma: `vuela` suggests `volar`, unless that end is far less likely.
ilp_may_miss([], _, Was, _, _) :- nonvar(Was).
ilp_may_miss([_], Changed, Was, Ending, Root) :-
    ilp_word_class(_), !,
    ilp_end_cost(Ending, Changed, Root, Unchanged), ilp_end_cost(Ending, Was, Root, Undone),
    ilp_cost(1 / 30, Limit), Undone - Unchanged =< Limit.

ilp_end_cost(Ending, Open, Root, Cost) :-
    ilp_known_part(Open, Known), append(Ending, Known, Letters), ilp_end(Letters, Root, end(Cost, _, _)).

ilp_known_part(Open, Letters) :-
    ( var(Open) -> Letters = [] ; Open = [X|Xs], Letters = [X|Rest], ilp_known_part(Xs, Rest) ).

% The stem is a list with an open end. Each step is undone(Was, Tests, Clue), where Tests are the
% conditions of the changes. Nothing more is said of a stem once a change has left its end in doubt.
ilp_tail_undone([], _, Undone, Undone).
ilp_tail_undone([_|Places], Context, Before, Undone) :- ilp_tail_undone(Places, Context, Before, Undone).
ilp_tail_undone([Place|Places], Index-Following, undone(Changed, Tests, Clue0), Undone) :-
    ilp_known_part(Changed, Letters),
    ilp_tail_change(Index, Place, Change, Conditions),
    ilp_tail_step(Change, Changed, Letters, Was, Outcome),
    \+ ( member(before(Set), Conditions), \+ ilp_begins_with([Set], Following) ),
    (   Outcome = doubt(Clue)
    ->  ( Clue0 == none -> Undone = undone(_, [], Clue) ; Undone = undone(_, [], Clue0) )
    ;   ( Clue0 == none -> Clue = Outcome ; Clue = Clue0 ),
        ilp_tail_undone(Places, Index-Following, undone(Was, [Conditions|Tests], Clue), Undone)
    ).

ilp_tail_step(end(Old, New), Changed, _, Was, Outcome) :-
    ilp_onto(New, Rest, Changed), ilp_onto(Old, Rest, Was),
    ( ground(Old-New) -> Outcome = none ; Outcome = doubt(ends([])) ).
ilp_tail_step(last(Old, New), Changed, Letters, Was, Outcome) :-
    (   ilp_within_tail(Letters, Old, Changed, From, Was, To),
        ilp_onto(New, Rest, From), ilp_onto(Old, Rest, To), Outcome = none
    ;   \+ ( Old = [X], memberchk(X, Letters) ), Was = Changed, ilp_clue(New, Letters, Outcome)
    ).
ilp_tail_step(first(_, New), _, Letters, _, doubt(Clue)) :- ilp_clue(New, Letters, Clue).
ilp_tail_step(start(_, New), _, Letters, _, doubt(Clue)) :- ilp_clue(New, Letters, Clue).

ilp_within_tail(_, _, From, From, To, To).
ilp_within_tail([X|Xs], Old, [X|Changed], From, [X|Was], To) :-
    Old \== [X], ilp_within_tail(Xs, Old, Changed, From, Was, To).

ilp_clue(New, Letters, Clue) :-
    ( New = [X|_], nonvar(X), \+ memberchk(X, Letters) -> Clue = has(X) ; Clue = ends([]) ).

% False only if the conditions hold of no stem and base that end so.
ilp_may_hold([], _, _, _).
ilp_may_hold([Condition|Conditions], Index, Stem, Base) :-
    \+ \+ ilp_may_be(Condition, Index, Stem, Base),
    ilp_may_hold(Conditions, Index, Stem, Base).

ilp_may_be(class(Name), Index, Stem, Base) :- !,
    (   ilp_tail_who(Name, Index, Conditions), ilp_may_hold(Conditions, none, Stem, Base)
    ;   ilp_ending_says(Base, 0, Name)
    ).
ilp_may_be(stem_ends(Letters), _, Stem, _) :- !, ilp_onto(Letters, _, Stem).
ilp_may_be(lemma_ends(Letters), _, _, Base) :- !, ilp_onto(Letters, _, Base).
ilp_may_be(last_letter(Set), _, Stem, _) :- !, ilp_may_end_like([Set], Stem).
ilp_may_be(Shape, _, Stem, _) :-
    ( Shape = ends_like(Kinds) ; Shape = stem_like(Kinds) ), !,
    reverse(Kinds, LastFirst), ilp_may_end_like(LastFirst, Stem).
ilp_may_be(_, _, _, _).

ilp_may_end_like(Kinds, Stem) :-
    (   nonvar(Stem), Kinds = [Kind|Others]
    ->  ilp_begins_with([Kind], Stem), Stem = [_|Rest], ilp_may_end_like(Others, Rest)
    ;   true
    ).

ilp_ending_says([X|Xs], From, Name) :-
    ilp_branch(From, X, Node),
    ( ilp_ending_entry(Node, _, Classes), memberchk(Name, Classes) ; ilp_ending_says(Xs, Node, Name) ).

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

%!  ilp_lemma_odds(+Lemma, +Class, -Odds)
%   How likely these letters are as a new lemma of a word class. The known lemmas predict each letter
%   from those after it, with Witten-Bell smoothing toward the one letter after it. The counts are
%   made on first use, so they follow edits to the lemmas. The odds of a very long word stop short of 0.
:- dynamic(ilp_ending_root/2).
:- dynamic(ilp_ending_node/4).
:- dynamic(ilp_bigram/4).

ilp_lemma_odds(Lemma, Class, Odds) :-
    ilp_odds_root(Class, Root), ilp_onto(Lemma, [], Backwards),
    ilp_end(Backwards, Root, End), ilp_whole_cost([], End, Cost, _),
    Odds is exp(-min(Cost, 700000000) / 1.0e6) + 1.0e-300.

% Odds are held as costs: minus the logarithm, in millionths. Whole numbers add up to the same in any
% order, so a lemma's end can be priced beforehand, and what rival lemmas share can be left out.
ilp_cost(Odds, Cost) :- Cost is truncate(-log(Odds) * 1000000).

ilp_odds_root(Class, Root) :-
    (   ilp_ending_root(Class, Root)
    ->  true
    ;   with_mutex(ilp_grammar, ilp_count_endings(Class)), ilp_ending_root(Class, Root)
    ).

%!  ilp_end(+Backwards, +Root, -End)
%   End is end(Cost, Letter, Node) for a lemma's last letters, where Letter is the first of them.
%   Node is theirs in the trie of known lemmas, or `none` if they have left it.
ilp_end(Backwards, Root, End) :-
    (   ilp_spelling([])
    ->  Characters = Backwards
    ;   ilp_onto(Backwards, [], Forwards), atomic_list_concat(Forwards, Word),
        atom_chars(Word, Written), ilp_onto(Written, [], Characters)
    ),
    ilp_end(Characters, '', Root, 0, End).

ilp_end([], After, Node, Cost, end(Cost, After, Node)).
ilp_end([X|Xs], After, Node, Cost0, End) :-
    ilp_bigram_cost(After, X, Plain),
    (   Node = node(Number, Escape)
    ->  ( ilp_ending_node(Number, X, Extra, Next) -> true ; Extra = Escape, Next = none )
    ;   Extra = 0, Next = Node
    ),
    Cost is Cost0 + Plain + Extra,
    ilp_end(Xs, X, Next, Cost, End).

%!  ilp_whole_cost(+Front, +End, -Cost, -Novelty)
%   The cost of a lemma, but for the bigrams inside its Front, which is backwards too. Novelty is
%   `new` if it ends like no known lemma, and else `familiar`. '' stands before a word.
ilp_whole_cost(Front, end(Cost0, After, Node), Cost, Novelty) :-
    ( Front = [X|_] -> true ; X = '' ),
    ilp_bigram_cost(After, X, Plain), Cost1 is Cost0 + Plain,
    ilp_extra_cost(Node, Front, Cost1, Cost, Novelty).

ilp_extra_cost(none, _, Cost, Cost, new).
ilp_extra_cost(deep, _, Cost, Cost, familiar).
ilp_extra_cost(node(Number, Escape), Letters, Cost0, Cost, Novelty) :-
    ( Letters = [X|Xs] -> true ; X = '' ),
    (   ilp_ending_node(Number, X, Extra, Node)
    ->  Cost1 is Cost0 + Extra, ilp_extra_cost(Node, Xs, Cost1, Cost, Novelty)
    ;   Cost is Cost0 + Escape, Novelty = new
    ).

%!  ilp_front_cost(+Front, +Form, -Cost)
%   What the bigrams inside Front cost beyond those of a Form, which mostly begins with it.
ilp_front_cost(Front, Form, Cost) :- ilp_bigrams_until(Form, Front, 0, Saved), Cost is -Saved.

ilp_bigrams_until(Letters, Front, Cost0, Cost) :-
    (   Letters == Front
    ->  Cost = Cost0
    ;   Letters = [After|Xs]
    ->  ( Xs = [X|_] -> true ; X = '' ),
        ilp_bigram_cost(After, X, Plain), Cost1 is Cost0 + Plain,
        ilp_bigrams_until(Xs, Front, Cost1, Cost)
    ;   ilp_bigrams_until(Front, [], 0, Own), Cost is Cost0 - Own
    ).

ilp_bigram_cost(After, X, Cost) :-
    ( ilp_bigram(After, X, _, Cost) -> true ; ilp_unseen_bigram(After, _, Cost) ).

ilp_bigram_odds(After, X, Odds) :-
    ( ilp_bigram(After, X, Odds, _) -> true ; ilp_unseen_bigram(After, Odds, _) ).

ilp_unseen_bigram(After, Odds, Cost) :-
    ( ilp_bigram(After, unseen, Odds, Cost) -> true ; Odds = 0.01, ilp_cost(Odds, Cost) ).

ilp_count_endings(Class) :- ilp_ending_root(Class, _), !.
ilp_count_endings(Class) :-
    ( ilp_ending_root(_, _) -> true ; retractall(ilp_bigram(_, _, _, _)), ilp_count_letters ),
    findall(Backwards, ilp_lemma_backwards(Class, Backwards), Lemmas),
    ilp_count_node(Lemmas, '', 7, Root),
    assertz(ilp_ending_root(Class, Root)).

ilp_lemma_backwards(Class, Backwards) :-
    ilp_lemmas(Class, Lemmas), member(Lemma, Lemmas),
    atom_chars(Lemma, Letters),
    ilp_onto(Letters, [''], Backwards).

% A letter that the trie has costs Extra beyond its bigram, and any other Escape. Where counting
% stops, the node is `deep`.
ilp_count_node(Words, After, Depth, node(Number, Escape)) :-
    Depth > 0,
    findall(X-Rest, member([X|Rest], Words), Pairs),
    Pairs \== [], !,
    ilp_tallied(Pairs, Groups, Total, Reserve), ilp_cost(Reserve, Escape),
    ilp_new_number(Number),
    Deeper is Depth - 1,
    forall(member(X-Rests, Groups),
           ( length(Rests, Count), ilp_bigram_odds(After, X, Odds), ilp_bigram_cost(After, X, Plain),
             Smoothed is Count / Total + Reserve * Odds, ilp_cost(Smoothed, Cost), Extra is Cost - Plain,
             ilp_count_node(Rests, X, Deeper, Node),
             assertz(ilp_ending_node(Number, X, Extra, Node)) )).
ilp_count_node(_, _, _, deep).

% The reserve is shared among some thirty letters. Last letters are not counted: how the other
% word classes end says nothing of this one.
ilp_count_letters :-
    findall(After-X, ( ilp_lemma_backwards(_, Word), append(_, [After,X|_], Word) ), Pairs),
    ilp_tallied(Pairs, Groups, _, _),
    forall(( member(After-Letters, Groups),
             findall(X-X, member(X, Letters), Its), ilp_tallied(Its, Kinds, Total, Reserve),
             member(X-Same, [unseen-[]|Kinds]), length(Same, Count),
             Odds is Count / Total + 0.03 * Reserve, ilp_cost(Odds, Cost) ),
           assertz(ilp_bigram(After, X, Odds, Cost))).

% Each kind of key adds to the Total as if it were seen twice more; that much is in Reserve.
ilp_tallied(Pairs, Groups, Total, Reserve) :-
    keysort(Pairs, Sorted),
    ilp_runs(Sorted, Groups),
    length(Pairs, Size), length(Groups, Kinds),
    Total is Size + 2.0 * Kinds,
    Reserve is 2.0 * Kinds / Total.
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
    (   ( split_string(Word, "", Letters, [""]) ; ilp_is_plain_phrase(Word, Letters) )
    ->  ilp_answer_as_written(Direction, Word, Tag, Answer)
    ;   ilp_read_word(Direction, Word, Tag, Clean),
        ilp_answer_as_written(Direction, Clean, Tag, Answer)
    ).

% Words of plain letters with spaces between them need no cleaning either, if no variant is so written.
ilp_is_plain_phrase(Phrase, Letters) :-
    split_string(Phrase, "", " ", [Trimmed]), atom_string(Phrase, Trimmed),
    ( ilp_phrase_letters(Plain) -> true ; ilp_find_phrase_letters(Letters), ilp_phrase_letters(Plain) ),
    split_string(Trimmed, "", Plain, [""]).

ilp_find_phrase_letters(Letters) :-
    ilp_codes(Letters, Codes), string_codes(Plain, [32|Codes]),
    (   ilp_variant(Variant, _), split_string(Variant, "", Plain, [""])
    ->  assertz(ilp_phrase_letters(""))
    ;   assertz(ilp_phrase_letters(Plain))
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

% A form loses a first capital that its tag does not explain, but iPadu and DVD-plaat keep theirs.
% A lemma is taken to be meant as it is written, unless all of it is in capitals. Those are acronyms
% if they are short, or have a digit.
ilp_likeliest(Direction, Case, Written, Small, Word) :-
    atom_length(Written, Length),
    (   \+ ilp_is_shouted(Written)
    ->  ( Direction-Case == ana-small, ilp_is_title(Written) -> Word = Small ; Word = Written )
    ;   atom_codes(Written, Codes), member(Code, Codes), Code >= 0'0, Code =< 0'9
    ->  Word = Written
    ;   Case \== name, ( Direction == ana -> Length > 4 ; Length > 3 )
    ->  Word = Small
    ;   Direction == ana, Length > 4
    ->  ilp_title(Written, Word)
    ;   Word = Written
    ).

ilp_is_title(Word) :-
    atom_codes(Word, [_,Second|Rest]), ilp_case_pair(_, Second), !,
    \+ ( member(Code, Rest), ilp_case_pair(Code, _) ).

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

:- dynamic([ilp_case_pair/2, ilp_tag_case/3, ilp_phrase_letters/1]).
:- retractall(ilp_case_pair(_,_)), retractall(ilp_tag_case(_,_,_)), retractall(ilp_phrase_letters(_)).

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
                   ilp_last_number/1, ilp_way_back/2, ilp_listed_form/4, ilp_strip/8,
                   ilp_undo/5, ilp_allows/5, ilp_undo_stem/5, ilp_asks_the_user/0,
                   ilp_unquestioned/1, ilp_ending_costs/4, ilp_homographs/1,
                   ilp_known_tail/4, ilp_respelling/6, ilp_affix/3, ilp_known_ending/3,
                   ilp_listed_ending/2, ilp_class_variant/4,
                   ilp_known_index/3, ilp_tail_change/4, ilp_tail_who/3, ilp_tail_stem/3,
                   ilp_ending_root/2, ilp_ending_node/4, ilp_bigram/4 ]),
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
    ;   ilp_tags_by_ending(Form, Letters, Usual, Others),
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
    ( Source == known, ilp_uses_lexicon -> Odds = 1 ; ilp_lemma_odds(Lemma, Class, Odds) ).

% A form that was taught for analysis alone is a variant, though synthesis gives another.
ilp_may_inflect_to(Lemma, Tag, Form) :-
    ilp_route(Tag, syn, Route),
    (   Route == none
    ;   ilp_follow(Route, Lemma, Back), Back == Form
    ;   ilp_word(Form, Word), ilp_is_exception(ana, Word, Tag)
    ;   current_predicate(ilp_taught/4), ilp_taught(ana, Its, Form, Lemma),
        ilp_concept_of(Its, Concept), ilp_concept_of(Tag, Concept)
    ), !.

%!  ilp_tags_by_ending(+Word, +Letters, +Usual, -Others)
%   The tags, but for the Usual ones, under which a form may have a reading. One index serves all
%   tags: from a form's last three letters to the concepts whose suffixes can end so. It grows as it
%   is asked, from the rules as they stand.
:- dynamic(ilp_known_ending/3).

ilp_tags_by_ending(Word, Letters, Usual, Others) :-
    ilp_last_three(Letters, Ending), ilp_concepts_ending(Ending, Concepts),
    findall(Other,
            ( member(Tags, Concepts), ilp_tags_for(Word, Tags, Fitting), member(Other, Fitting),
              \+ memberchk(Other, Usual) ),
            Others).

ilp_concepts_ending(Ending, Concepts) :-
    term_hash(Ending, Hash),
    (   ilp_known_ending(Hash, Ending, Concepts)
    ->  true
    ;   findall(Tags, ( ilp_concept(_, _, Tags, _), Tags = [Tag|_], once(ilp_may_end(Tag, Ending)) ),
                Concepts),
        assertz(ilp_known_ending(Hash, Ending, Concepts))
    ).

% A list, as after an edit of an entry point, may answer any form.
ilp_may_end(Tag, Ending) :-
    ilp_route(Tag, ana, Route),
    (   Route = lemma(Plan, _)
    ->  ilp_way(Plan, way(_, Suffixes, _, _, Edges, _)),
        (   ilp_suffixes_end(Suffixes, Ending, Edges)
        ;   term_hash(Ending, Hash), ilp_listed_ending(Hash, Plan)
        ;   ilp_class_variant(Plan, _, _, _)
        )
    ;   Route \== none
    ).

ilp_suffixes_end([], _, _).
ilp_suffixes_end([Slot|Slots], Letters, Edges) :-
    ilp_affix(Slot, Affix, Own), ilp_affix_ends(Affix, Letters, Rest),
    ilp_common(Own, Edges, Left), Left = [_|_],
    ( Rest == [] -> true ; ilp_suffixes_end(Slots, Rest, Left) ).

% A particle or a copy of the lemma may be any letters.
ilp_affix_ends([], Rest, Rest) :- !.
ilp_affix_ends([X|Xs], Letters, Rest) :-
    (   Letters = [Y|Ys], X \== '<particle>', X \== '<lemma>'
    ->  ( X == Y -> true ; harmony(X, Y, _) -> true ), ilp_affix_ends(Xs, Ys, Rest)
    ;   Rest = []
    ).

% What `teach --undo` needs to take back the latest lessons. These lines may be deleted.
% undo 1: eJxtzEsKwjAQBuCrDLMSjJB3GnsAt2LBTSgSbMVCH6HFhRfwAB7RkzihCzfu/n/mmwmY2nGJM2zhXB5PVSnK6gCf1xtSR4sJGYSAy3OkgD+R23qINQmMY/wD1g91FsE5BoICFWG4NlIaoRkY56XURY48O6EVDVcnrS289V5Rt1a6QnDPs6Md7ncwTM2jbzddn4ZpTvcLV+bmuY2yaa8M6y/SHDoP
% undo 1: eJxFzT0LwjAQBuC/EjI5RMgl99HYzdFJUFxKkaoBi9WWFAf/valKhRve9+6Bq/Q5ptQk1bW3qIb4GJukjaoqPb4eOehDuVtvDuV2t5/aF+u6noiAUXmqXBBAyJMjMoqYPQsFa5SdnISZASBZRzb4nMkiOUeAPwfoZuhROKAl4byS4AEYuJih/CEDofOY//pAQoUD+bh806uluveXZxcXbTfc+zRcj4W/uAh44oaD0fUbvfo91g==
% End of the model.
