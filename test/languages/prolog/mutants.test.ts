import { expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/languages/index.js';
import { prolog } from '../../../src/languages/prolog/index.js';
import { languageOf } from '../../../src/model/language-of.js';
import { mutated, setAside } from '../../support/languages.js';

const file = (text: string, path = 'a.pl') => ({ path, text, encoding: 'utf8' as const });

it.each([
  ['codes and numbers', "a(0'., 0''', 0'\\n, 0' , 16'ff, 1.0e3, 1 000, 1r3)."],
  ['quotes and comments', "a('it''s. %', \"a\\\". \", `c. `). /* b. */ % c\n"],
  ['dicts', 'a(D) :- D = point{x: 1}, E = _{}, f(D.x, E.put(y, 2).y).'],
  [
    'declared operators',
    ':- module(m, [op(700, xfx, ===>), op(200, xf, !!)]).\n:- op(900, fy, [maybe]).\na ===> b :- maybe c.',
  ],
  ['operators from elsewhere', 'a :- X likes Y, ~ Y, maplist(-, [+, *], _).'],
  ['grammar rules and guards', 'a, [x] --> "b", {c}, !.\nd(X), X > 0 => true.'],
])('reads %s', async (_, text) => {
  expect((await prolog.parse(file(text))).faults).toEqual([]);
});

it('goes on after a clause that it cannot read, and names predicates', async () => {
  const parsed = await prolog.parse(file('a :- (b.\nc(_, _).\nd --> [].\nm:e(_).\n'));
  expect(parsed.faults).toEqual([{ start: 0, end: 8 }]);
  const names = parsed.candidates(new Set(['clause-removal'])).map(({ definition }) => definition);
  expect(names).toEqual(['c/2', 'd//0', 'm:e/1']);
});

it.each<[string, string, string[]]>([
  ['clause-removal', 'a(1). a(2).', [' a(2).', 'a(1). ']],
  ['clause-removal', 'a(X) :- b(X).', ['a(X) :- fail.']],
  ['goal-removal', 'a :- b, !, \\+ c.', ['a :- true, !, \\+ c.', 'a :- b, !, true.']],
  ['goal-removal', 'a --> b, {c}.', ['a --> [], {c}.', 'a --> b, {true}.']],
  ['goal-removal', 'a :- findall(X, b(X), _).', ['a :- true.', 'a :- findall(X, true, _).']],
  ['cut-removal', 'a :- b, !, once(c).', ['a :- b, true, once(c).', 'a :- b, !, call(c).']],
  ['logical', 'a :- b, c, d.', ['a :- (b ; c), d.', 'a :- b, (c ; d).']],
  [
    'logical',
    'a :- (b ; c). d :- f((e, g)). h :- (i -> j ; k).',
    ['a :- (b , c). d :- f((e, g)). h :- (i -> j ; k).'],
  ],
  ['negation', 'a :- \\+ b, not((c, d)).', ['a :- b, not((c, d)).', 'a :- \\+ b, (c, d).']],
  [
    'unification',
    'a(X) :- X = f(Y=1), Y == 2.',
    ['a(X) :- X \\= f(Y=1), Y == 2.', 'a(X) :- X = f(Y=1), Y = 2.'],
  ],
  ['boundary', 'a(X) :- X =< 1, X @> b.', ['a(X) :- X < 1, X @> b.', 'a(X) :- X =< 1, X @>= b.']],
  ['comparison', 'a(X) :- X > 1, X =:= 2.', ['a(X) :- X =< 1, X =:= 2.', 'a(X) :- X > 1, X =\\= 2.']],
  ['arithmetic', 'a(K-V, f/1) :- V is K mod 2.', ['a(K-V, f/1) :- V is K * 2.']],
  ['condition', 'a :- (b -> c ; d).', ['a :- (true -> c ; d).', 'a :- (fail -> c ; d).']],
  ['negated-condition', 'a:-b->c.', ['a:- \\+ (b)->c.']],
  ['function-body', 'a :- b, c. d :- e.', ['a :- true. d :- e.']],
  ['number', 'a(1, f/2).', ['a(2, f/2).']],
  ['string', "a(\"b\") :- 'C'('D').", ["a(\"\") :- 'C'('D').", "a(\"b\") :- 'C'('')."]],
  ['array', 'a([b], [H|T], [H, T]).', ['a([], [H|T], [H, T]).']],
  ['boolean', 'a(true) :- true.', ['a(false) :- true.']],
  ['call-swap', 'a(X) :- X is max(1, 2), f(max(1, 2)).', ['a(X) :- X is min(1, 2), f(max(1, 2)).']],
])('%s of %j', async (operator, text, expected) => {
  expect(await mutated(prolog, 'a.pl', text, operator)).toEqual(expected);
});

it('leaves directives and tests alone', async () => {
  const text = ':- X is 1 + 1, f(X).\n:- begin_tests(a).\ntest(b) :- 1 < 2.\n:- end_tests(a).\n';
  expect(await setAside(prolog, 'a.pl', text)).toEqual([]);
});

it.each([
  ['a :- debug(b, "c", []), d.', 'debug(b, "c", [])', 'logging'],
  ['a :- format(user_error, "b", []), d.', '"b"', 'logging'],
  ['a(X) :- assertion(X > 1), d.', 'assertion(X > 1)', 'debugging'],
  ['a(X) :- X > 1, !.', '!', 'idle-cut'],
  ['a(X) :- X > 1, !.\na(_).', '!', undefined],
  ['a(X) :- b(X), !.', '!', undefined],
  ['a(X) :- X > 1, b(X), !.', '!', undefined],
  ['a(_).\na(X) :- var(X), !, b(X).', '!', 'idle-cut'],
  ['a(X) :- X == 1, !.', '!', 'idle-cut'],
  ['a(X) :- sub_atom(X, _, _, _, b), !.', '!', undefined],
  ['a(X) :- atom_concat(_, _, X), !.', '!', undefined],
  ['a :- nodebug(b), c.', 'nodebug(b)', undefined],
  ['a :- debugging(b), c.', 'debugging(b)', undefined],
  ['m:a(X) :- X > 1, !.', '!', undefined],
  ['a(X) :- (! ; b(X)).', '!', undefined],
  ['a(X) :- once(X > 1).', 'once', undefined],
  ['a(X) :- (var(X) -> (debug(b, c, X), debug(d, e, X))), f.', 'var(X)', 'logging'],
  ['a(X) :- (X > max(1, 2) -> debug(b, c, X)), f.', '>', 'logging'],
  ['a(X) :- (X = 1 -> debug(b, c, X)), f.', '1', 'logging'],
  ['a(X) :- (g -> debug(b, c, X)), f.', 'g', undefined],
  ['a(X) :- (X > 1 -> debug(b, c, X) ; d), f.', '>', undefined],
  ['a --> {debug(b, c, d)}, {debug(e, f, g)}.', '{debug(b, c, d)}, {debug(e, f, g)}', 'logging'],
  ['a :- format(user_output, "b", []), d.', '"b"', undefined],
])('in %j sets %j aside by %s', async (text, original, by) => {
  expect((await setAside(prolog, 'a.pl', text)).find((each) => each.original === original)).toMatchObject({
    by,
  });
});

it.each([
  ['a.pl', 'parent(tom, bob).\n', 'Prolog'],
  ['a.pl', '#!/usr/bin/env swipl\nmain.\n', 'Prolog'],
  ['a.pl', '% Sums.\nsum(A, B, C) :-\n    C is A + B.\n', 'Prolog'],
  ['a.pl', 'use strict;\nmy %h = (a => 1);\n%h = ();\n', 'Perl'],
  ['a.pl', 'print 1 + 1;\n', 'Perl'],
  ['a.pl', '#!/usr/bin/perl\n% a\n% b\n', 'Perl'],
  ['a.pl', '#!/usr/bin/env swipl\n', 'Prolog'],
  ['a.pl', '#!/bin/sh\nprint 1;\n', 'Perl'],
  ['a.pl', '', 'Perl'],
  ['latest_a.pl', 'a :- b.\n', 'Prolog'],
  ['cart/backpack.pl', 'a :- b.\n', 'Prolog'],
  ['a.pl', 'a :- b. % Not a #!/usr/bin/perl script.\n', 'Prolog'],
  ['a.pl', '=head1 NAME\n\n% a\n', 'Perl'],
  ['a.prolog', '', 'Prolog'],
  ['a.plt', 'a :- b.\n', undefined],
  ['a.pro', 'a :- b.\n', 'Prolog'],
  ['app.pro', 'QT += core\nSOURCES = main.cpp\n', undefined],
  ['proguard-rules.pro', '# Rules\n-keep class a.** { *; }\n', undefined],
  ['pack.pl', 'name(a).\n', undefined],
  ['test_a.pl', 'a :- b.\n', undefined],
])('takes %s with %j for a source of %s', (path, text, title) => {
  const language = languageOf(file(text, path), LANGUAGES);
  expect(language?.isSource(file(text, path)) ? language.title : undefined).toBe(title);
});
