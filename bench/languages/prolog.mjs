import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LIBRARIES = [
  'aggregate',
  'apply',
  'assoc',
  'csv',
  'date',
  'dicts',
  'heaps',
  'lists',
  'optparse',
  'ordsets',
  'pairs',
  'random',
  'rbtrees',
  'strings',
  'ugraphs',
  'url',
  'dcg/basics',
];

// Reads each file with the operators that it declares, translates its grammar rules, and prints the indexes of those that fail.
const CHECK = `
main :-
    current_prolog_flag(argv, Arguments),
    append(_, [Folder, Count], Arguments),
    atom_number(Count, N),
    Last is N - 1,
    forall(between(0, Last, At),
           (   atomic_list_concat([Folder, At], /, File),
               catch(setup_call_cleanup(open(File, read, In), read_all(In), close(In)), _, fail)
           ->  true
           ;   writeln(At)
           )).
read_all(In) :-
    read_term(In, Term, [module(subject)]),
    (   Term == end_of_file -> true ; take(Term), read_all(In) ).
take((:- Directive)) :- !, forall((sub_term(Op, Directive), nonvar(Op), Op = op(P, T, Name)), op(P, T, subject:Name)).
take((Head --> Body)) :- !, dcg_translate_rule((Head --> Body), _).
take(_).
`;

export const census = {
  name: `${LIBRARIES.length} of SWI-Prolog's libraries`,
  prepare(work) {
    const goal = 'current_prolog_flag(home, Home), write(Home)';
    const home = execFileSync('swipl', ['-g', goal, '-t', 'halt'], { encoding: 'utf8' });
    const folder = join(work, 'library');
    rmSync(folder, { recursive: true, force: true });
    for (const name of LIBRARIES)
      cpSync(join(home, 'library', `${name}.pl`), join(folder, 'prolog', `${name}.pl`));
    return folder;
  },
  rejects(files, work) {
    const folder = join(work, 'texts');
    mkdirSync(folder, { recursive: true });
    for (const [at, { text }] of files.entries()) writeFileSync(join(folder, String(at)), text);
    const check = join(work, 'check.pl');
    writeFileSync(check, CHECK);
    const args = ['-g', 'main', '-t', 'halt', check, '--', folder, String(files.length)];
    return execFileSync('swipl', args, { encoding: 'utf8' }).split('\n').filter(Boolean).map(Number);
  },
};
