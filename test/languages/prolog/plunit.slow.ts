import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';

const unit = (name: string, tests: string) => `:- begin_tests(${name}).\n${tests}\n:- end_tests(${name}).\n`;

describeWith('SWI-Prolog', 'swipl -g "use_module(library(plunit))" -t halt', () => {
  it.each([
    ['plunit', 'NoCoverage'],
    ['command', 'Survived'],
  ])('runs .plt files, embedded units and self-starting tests under %s', async (runner, unreached) => {
    const { report } = await testChange(
      {
        'src/double.plt': unit('double', 'test(a, X == 8) :- double(4, X).'),
        'tests/size_tests.pl': `${unit('size', 'test(a) :- size(3, S), S == 2.')}:- initialization((run_tests, halt)).\n`,
      },
      {
        'src/double.pl':
          'double(X, Y) :- Y is X * 2.\nidle(X, Y) :- Y is X // 2.\n:- initialization(main).\nmain :- read(_), halt.\n',
        'src/size.pl': 'size(X, Y) :- Y is X - 1, ( Y > 3 -> halt ; true ).\n',
        'src/next.pl': `next(X, Y) :- Y is X + 1.\n:- if(fail).\nold(Y) :- Y is 4 mod 3.\n:- endif.\n${unit('next', 'test(a) :- next(1, 2).')}`,
        'src/table.pl': `half(X, Y) :- Y is X / 2.\n:- half(4, Y), must_be(between(2, 2), Y).\n${unit('table', 'test(a) :- true.')}`,
        'src/unused.pl': 'cube(X, Y) :- Y is X ** 3.\n',
      },
      ['--operators', 'arithmetic', '--runner', runner],
    );
    expect(verdictsOf(report())).toEqual({
      'arithmetic: * → /': 'Killed',
      'arithmetic: // → *': unreached,
      'arithmetic: - → +': 'Killed',
      'arithmetic: + → -': 'Killed',
      'arithmetic: mod → *': 'Ignored',
      'arithmetic: / → *': 'CompileError',
      'arithmetic: ** → *': 'NoCoverage',
    });
  });

  it("counts no warning as a kill under the user's command", async () => {
    const { report } = await testChange(
      { 'tests.pl': `:- [age].\n${unit('age', 'test(a) :- adult(20).\ntest(b, fail) :- adult(a).')}` },
      { 'age.pl': 'adult(X) :- integer(X), X >= 18, Y = 1, nonvar(Y).\n' },
      [
        '--operators',
        'goal-removal',
        '--test-command',
        'swipl --on-warning=status -g run_tests -t halt tests.pl',
      ],
    );
    expect(verdictsOf(report())).toMatchObject({
      'goal-removal: integer(X) → true': 'Killed',
      'goal-removal: X >= 18 → true': 'Survived',
      'goal-removal: nonvar(Y) → true': 'CompileError',
    });
  });

  it('runs test files through the file that gathers them', async () => {
    const { report } = await testChange(
      {
        'tests/all.pl': ':- use_module(src/sum).\nexpected(5).\n:- load_files([tests/sum], []).\n',
        'tests/sum.pl': unit('sum', 'test(a) :- sum(2, 3, S), expected(S).'),
      },
      { 'src/sum.pl': ':- module(sum, [sum/3]).\nsum(A, B, S) :- S is A + B.\n' },
      ['--operators', 'arithmetic'],
    );
    expect(verdictsOf(report())).toEqual({ 'arithmetic: + → -': 'Killed' });
  });

  it('stops at code that does not load', async () => {
    const { stderr } = await testChange(
      { 'a.plt': unit('a', 'test(a) :- a(1).') },
      { 'a.pl': 'a(X) :- X > 0.\nb :- (.\n' },
    );
    expect(stderr).toContain('Syntax error');
  });
});
