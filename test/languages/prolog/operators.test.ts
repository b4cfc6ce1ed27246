import { expect, it } from 'vitest';
import { prolog } from '../../../src/languages/prolog/index.js';
import { proposed } from '../../support/languages.js';

const proposals = (text: string, operator: string) => proposed(prolog, 'a.pl', text, operator);

/** Each mutant as `original → replacement`. */
const edits = async (text: string, operator: string) =>
  (await proposals(text, operator)).map(({ original, replacement }) => `${original} → ${replacement}`.trim());

it.each([
  [
    'clause-removal',
    'a --> b. c => d. e.',
    ['a --> b. → a --> {fail}.', 'c => d. → c => fail.', 'e. → e :- fail.'],
  ],
  ['clause-removal', 'a :- false. b --> { fail }.', []],
  ['clause-removal', 'a --> {fail}. b :- c, fail.', ['b :- c, fail. → b :- fail.']],
  ['clause-removal', ':-dynamic(a/1).\na(1).', ['a(1). →']],
  ['clause-removal', 'a :- fail. a.', ['a :- fail. →', 'a. →']],
  [
    'clause-removal',
    ':- dynamic c/0, a / 1.\n:- table b/1.\na(1). b(1).',
    ['a(1). →', 'b(1). → b(1) :- fail.'],
  ],
  [
    'goal-removal',
    'a :- true, not((b)), once(c), ignore(d).',
    ['not((b)) → true', 'once(c) → true', 'ignore(d) → true'],
  ],
  [
    'goal-removal',
    'a :- ((b) -> c ; d, e *-> f | g).',
    ['c', 'd', 'e', 'f', 'g'].map((goal) => `${goal} → true`),
  ],
  ['goal-removal', 'a, b => c. d, [e] --> [], {}, f. g, h :- true.', ['b → true', 'c → true', 'f → []']],
  ['goal-removal', 'a --> forall(b, c).', ['forall(b, c) → []']],
  ['goal-removal', 'a :- {b}, (c) is (d).', ['{b} → true', '(c) is (d) → true']],
  ['goal-removal', 'a :- setof(X, Y^b, Z).', ['setof(X, Y^b, Z) → true', 'b → true']],
  ['goal-removal', 'a :- maplist([X]>>b, c-d).', ['maplist([X]>>b, c-d) → true', 'b → true']],
  ['goal-removal', 'a --> [ ], { true }, is_true, true_value.', ['is_true → []', 'true_value → []']],
  ['goal-removal', 'a :- call_cleanup(b, c).', ['call_cleanup(b, c) → true', 'b → true', 'c → true']],
  [
    'goal-removal',
    'a :- b, true. c :- consult(d), consulted(e), is_dynamic(f).',
    ['b → true', 'consulted(e) → true', 'is_dynamic(f) → true'],
  ],
  ['goal-removal', 'm:a => b.', ['b → true']],
  ['logical', 'a :- b, (c ; d).', ['b, (c ; d) → (b ; (c ; d))', '; → ,']],
  ['negation', 'a :- note(b), cannot(c).', []],
  ['boolean', 'a(is_true, true_value).', []],
  ['number', 'a(12, 1r3, 1.0e3, 1.0Inf). 1.', ['12 → 13']],
  ['index', 'a :- arg(100, B, C), arg(1+D, B, C), arg(D1, B, C), args(1), setarg(1, B, C).', ['100 → 101']],
  ['cut-removal', 'a(!, once(b)) :- once(c, d), (!). e --> !.', ['! → true', '! → []']],
  ['logical', 'a :- b ; c ; d | e.', ['| → ,', '; → ,', '; → ,']],
  ['logical', 'a :- b, !, c, true. d :- e ; f -> g.', []],
  ['logical', 'a :- b ; c ; e -> f.', ['; → ,']],
  [
    'negation',
    'a(\\+ b) :- \\+(c ; d), not(e), not(f, g), - h, \\+ i = j.',
    ['\\+(c ; d) → (c ; d)', 'not(e) → e', '\\+ i = j → i = j'],
  ],
  [
    'unification',
    'a :- B \\= C, B \\== C, B =:= C, B =\\= C, B < C.',
    ['\\= → =', '\\== → \\=', '=:= → ==', '=\\= → \\=='],
  ],
  [
    'arithmetic',
    'a :- B + 1 is -(C - 1) * abs(- (D / 2)), [E + 1] < F + 2.',
    ['* → /', '- → +', '/ → *', '+ → -'],
  ],
  [
    'arithmetic',
    'a :- B is C // D div E rem F rdiv G ** H, B > C ^ D.',
    ['rdiv', 'rem', 'div', '//', '**', '^'].map((token) => `${token} → *`),
  ],
  ['bitwise', 'a :- B is C /\\ D, B is C xor D, B is C ^ D, B >> C, B + C.', ['/\\ → \\/', 'xor → /\\']],
  ['boundary', 'a(B < C) :- B #< C, B #> C, B @< C, B < C.', ['#< → #=<', '#> → #>=', '@< → @=<', '< → =<']],
  [
    'comparison',
    'a :- B == C, B =@= C, B @< C, B @> C.',
    ['== → \\==', '=@= → \\=@=', '@< → @>=', '@> → @=<'],
  ],
  ['comparison', 'a :- B #= C, B #< C, B #> C.', ['#= → #\\=', '#< → #>=', '#> → #=<']],
  ['unary', 'a(-1, -b) :- C is -D, C is \\E, C is D - 1.', ['-1 → 1', '-D → D']],
  [
    'condition',
    'a(b -> c) :- D > 1, (true -> e ; f). g --> (h -> i).',
    ['true → fail', 'h → []', 'h → {fail}'],
  ],
  ['function-body', 'a --> b, c. d :- (e). f. g :- \\+ h.', ['b, c → []']],
  [
    'boolean',
    'a(false, true:b, "true") :- C = D.true, C = true{e: f}, false. true. true :- g. h --> true.',
    ['false → true'],
  ],
  [
    'number',
    "a(1.5, 0'a, 0x1, b//2, m:3) :- C is 4/5, use_module(6), D = dynamic(7).",
    ['1.5 → 2.5', '3 → 4', '4 → 5', '5 → 6', '7 → 8'],
  ],
  [
    'string',
    "'A'. a('$b', c) :- 'D', format(\"~w\", 'E'), format(\"f~n\"), g(\"~w\"). h --> 'I', \"j\".",
    ['"f~n" → ""', '"~w" → ""', '"j" → ""'],
  ],
  ['array', 'a([ ], [b|c], [d, E]) :- format("~w", [f]), maplist([g]>>h, [i]). j --> [k].', ['[i] → []']],
  ['object', 'a(point{x: 1}, _{}, [b]).', ['point{x: 1} → point{}']],
  ['index', 'a(arg(1, B, C)) :- nth0(0, B, C), nth1(N, B, C), d(1).', ['0 → 1']],
])('%s of %j', async (operator, text, expected) => {
  expect(await edits(text, operator)).toEqual(expected);
});

it.each([
  ['floor', 'ceiling'],
  ['nth0', 'nth1'],
  ['min_list', 'max_list'],
  ['min_member', 'max_member'],
  ['include', 'exclude'],
  ['var', 'nonvar'],
  ['sort', 'msort'],
  ['asserta', 'assertz'],
  ['upcase_atom', 'downcase_atom'],
  ['string_upper', 'string_lower'],
  ['pairs_keys', 'pairs_values'],
])('`%s` and `%s` change places', async (one, other) => {
  expect(await edits(`a :- ${one}(B), ${other}(B).`, 'call-swap')).toEqual([
    `${one} → ${other}`,
    `${other} → ${one}`,
  ]);
});

it.each([
  '\\+(Goal)',
  'not(Goal)',
  'once(Goal)',
  'ignore(Goal)',
  'call(Goal)',
  'findall(Data, Goal, Data, Data)',
  'bagof(Data, Goal, Data)',
  'aggregate_all(Data, Goal, Data)',
  'aggregate(Data, Goal, Data)',
  'limit(Data, Goal)',
  'order_by(Data, Goal)',
  'distinct(Data, Goal)',
  'freeze(Data, Goal)',
  'when(Data, Goal)',
  'with_mutex(Data, Goal)',
  'with_output_to(Data, Goal)',
  'call_with_time_limit(Data, Goal)',
  'forall(Goal, Goal)',
  'foreach(Goal, Goal)',
  'call_cleanup(Goal, Goal)',
  'catch(Goal, Data, Goal)',
  'catch_with_backtrace(Goal, Data, Goal)',
  'setup_call_cleanup(Goal, Goal, Goal)',
  'call(Data, Data)',
  'own(Data)',
])('finds the goals of `%s`', async (call) => {
  const found = await proposals(`a :- ${call.replace(/Goal|Data/g, '$& = b')}.`, 'unification');
  expect(found.map(({ subject }) => subject)).toEqual((call.match(/Goal/g) ?? []).map(() => 'Goal = b'));
});

it.each([
  ['boundary', 'a :- B@< -1, B>C.', ['@=<', '>=']],
  ['unary', 'a :- B is-C.', [' C']],
  ['cut-removal', 'a:-!,b.', ['true']],
  ['negation', 'a:-not(-b).', [' -b']],
  ['arithmetic', 'a :- B is C mod-1.', ['* ']],
  ['bitwise', 'a :- B is C xor\\D.', ['/\\ ']],
])('%s keeps the tokens of %j apart', async (operator, text, replacements) => {
  expect((await proposals(text, operator)).map(({ replacement }) => replacement)).toEqual(replacements);
});

it.each([
  ['a.', 'a/0'],
  ['(a(_) :- b).', 'a/1'],
  ['a(_), [b] --> c.', 'a//1'],
  ['m:a :- b.', 'm:a/0'],
  ['A < B :- c.', '</2'],
  ['a = b.', '=/2'],
  [':- op(9, fy, no).\nno a.', 'no/1'],
])('%j defines %s', async (text, definition) => {
  expect(await proposals(text, 'clause-removal')).toMatchObject([{ definition }]);
});

it('removes facts after the tenth clause only at `deep`', async () => {
  const found = await proposals(`${'a(_). '.repeat(11)}a(_) :- b.`, 'clause-removal');
  expect(found.map(({ level }) => level).slice(9)).toEqual([undefined, 'deep', undefined]);
});

it.each([
  ['basic', ['clause-removal']],
  ['standard', ['goal-removal', 'cut-removal', 'logical', 'comparison', 'unification']],
])('at the level %s are %j', (level, names) => {
  const found = prolog.operators.filter((each) => each.level === level).map(({ name }) => name);
  expect(found).toEqual(expect.arrayContaining(names));
});

it('probes the section of `:- if` that a clause is in', async () => {
  const text =
    'a(1).\n:- if(b).\n:- if(c).\n:- d.\na(2).\n:-elif(e).\na(3).\n:- endif.\na(4).\n:- else.\na(5).\n:- endif.\na(6).';
  const probes = (await proposals(text, 'number')).map(({ buildProbe }) => buildProbe);
  const openings = probes.map((probe) => probe && text.slice(0, probe.span.end).split('\n').at(-1));
  expect(openings).toEqual([undefined, ':- if(c).', ':-elif(e).', ':- if(b).', ':- else.', undefined]);
  expect(probes[1]?.replacement).toMatch(/^ :- print_message\(error, .*halt\(1\)\.$/);
});
