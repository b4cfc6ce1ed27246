% Loads the files after the argument `load`, and runs their tests. The exit code is 0 only if all of that went well.
:- module(mutagate_plunit, []).
:- use_module(library(plunit)).

:- dynamic phase/1, went_wrong/1, has_run/2.
:- multifile user:message_hook/3, user:term_expansion/2.
:- dynamic user:message_hook/3, user:term_expansion/2.

main :-
    current_prolog_flag(argv, Arguments),
    once(append(Own, [load|Files], Arguments)),
    set_prolog_flag(argv, Own),
    set_prolog_flag(debug_on_error, false),
    at_halt(mutagate_plunit:refuse_halt),
    prefer_own_library,
    enter(loading),
    forall(member(File, Files), attempt(load_files(user:File, [if(not_loaded)]))),
    (   went_wrong(loading)
    ->  say('Mutagate: the code does not load.', []),
        finish(1)
    ;   true
    ),
    enter(testing),
    findall(Unit, current_test(Unit, _, _, _, _), Units),
    list_to_set(Units, Distinct),
    forall(( member(Unit, Distinct), \+ went_wrong(_) ), attempt(run_tests(Unit))),
    write_log,
    (   went_wrong(_) -> finish(1) ; finish(0) ).

enter(Phase) :-
    retractall(phase(_)),
    assertz(phase(Phase)).

attempt(Goal) :-
    (   catch(Goal, Error, (print_message(error, Error), fail))
    ->  true
    ;   note_failure
    ).

note_failure :-
    phase(Phase),
    assertz(went_wrong(Phase)).

finish(Code) :-
    retractall(phase(_)),
    halt(Code).

say(Format, Arguments) :-
    format(user_error, '~N', []),
    format(user_error, Format, Arguments),
    nl(user_error).

% Code that halts would end the run before the tests have spoken.
refuse_halt :-
    (   phase(_) -> cancel_halt('The tests have not ended') ; true ).

% A pack's own folder comes before any installed copy of the pack.
prefer_own_library :-
    (   exists_directory(prolog)
    ->  absolute_file_name(prolog, Folder),
        asserta(user:file_search_path(library, Folder))
    ;   true
    ).

% A file that runs its own tests, or a program, as it loads.
user:term_expansion((:- Directive), []) :-
    phase(loading),
    starts_run(Directive).

starts_run(Goal) :- var(Goal), !, fail.
starts_run(run_tests).
starts_run(run_tests(_)).
starts_run(initialization(main)).
starts_run(initialization(Goal)) :- starts_run(Goal).
starts_run((Goal, _)) :- starts_run(Goal).
starts_run((Goal -> _)) :- starts_run(Goal).
starts_run((Goal ; _)) :- starts_run(Goal).

% Some versions of plunit only print that a set-up went wrong, or that a test was cut short.
user:message_hook(Message, error, Lines) :-
    phase(Phase),
    (   Phase == loading ; Message = plunit(_) ),
    Lines \== [],
    !,
    note_failure,
    Message = plunit(Failure),
    failed_test(Failure, Unit, Name),
    report_failure(Unit, Name),
    fail.

failed_test(failed(Unit, Name, _, _), Unit, Name).
failed_test(failed(Unit:Name, _, _, _, _, _), Unit, Name).
failed_test(failed_assertion(Unit, Name, _, _, _, _, _), Unit, Name).

report_failure(Unit, Name) :-
    atom_concat(plunit_, Unit, Module),
    module_property(Module, file(File)),
    say('Mutagate: the test ~w > ~w failed in ~w', [Unit, Name, File]).

% Called by the probes that measure coverage.
hit(File, Clause) :-
    (   has_run(File, Clause) -> true ; assertz(has_run(File, Clause)) ).

write_log :-
    (   getenv('MUTAGATE_CLAUSES', Log)
    ->  setup_call_cleanup(open(Log, write, Out, [encoding(utf8)]), write_log(Out), close(Out))
    ;   true
    ).

write_log(Out) :-
    forall(has_run(File, Clause), format(Out, '~w ~w~n', [File, Clause])),
    forall(loaded(Path), format(Out, '~w~n', [Path])).

loaded(Path) :- source_file(Path).
loaded(Path) :- source_file(Parent), source_file_property(Parent, includes(Path, _)).
