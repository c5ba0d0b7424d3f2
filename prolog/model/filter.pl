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
