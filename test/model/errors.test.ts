import { expect, it } from 'vitest';
import { explainFailure, NoTestsError, UserError } from '../../src/model/errors.js';
import { requireShallow } from '../../src/model/limits.js';

it('bad usage exits with 2, and tests that can judge nothing with 3', () => {
  const problem = { cause: 'Broken.', remedy: 'Mend it.' };
  expect(explainFailure(new UserError(problem))).toEqual({ problem, exitCode: 2 });
  expect(explainFailure(new NoTestsError(problem))).toEqual({ problem, exitCode: 3 });
});

it.each(['ENOSPC: no space left', 'EDQUOT: quota exceeded', 'EFBIG: too large'])(
  '%s is no bug',
  (message) => {
    expect(explainFailure(new Error(message))).toEqual({
      problem: { cause: `The disk is full: ${message}`, remedy: expect.stringContaining('`TMPDIR`') },
      exitCode: 3,
    });
  },
);

it('any other failure is a bug, with its stack if it has one', () => {
  const error = new Error('no ENOSPC');
  expect(explainFailure(error).problem).toEqual({
    cause: 'Mutagate ran into a bug of its own: no ENOSPC',
    remedy: expect.stringContaining('report it'),
    output: error.stack,
  });
  expect(explainFailure(7).problem).toMatchObject({
    cause: expect.stringMatching(/: 7$/),
    output: undefined,
  });
});

it('a syntax tree may be 2,000 levels deep', () => {
  const check = (depth: number) => () => requireShallow(depth, (left) => (left > 0 ? [left - 1] : []));
  expect(check(2000)).not.toThrow();
  expect(check(2001)).toThrow(new SyntaxError('It is nested too deeply to parse.'));
});
