import { expect, test } from 'vitest';
import type { Execution } from '../../src/model/execution.js';
import type { Finding } from '../../src/model/finding.js';
import type { Mutant } from '../../src/model/mutant.js';
import { markIgnoredFindings, withoutIgnoredFindings } from '../../src/mutate/ignore-setting.js';

const ENTRIES = [{ code: /a/ }, { id: 'fbb', reason: 'dead code' }, { id: 'fdd' }];
const NO_REASON = 'The `ignore` setting sets it aside, and gives no reason.';

test('a finding is set aside with all its mutants, whichever of them it was named after', () => {
  const survived = { status: 'Survived' };
  const execution = { mutants: ['aa1', 'bb1', 'cc1'].map((id) => ({ id, verdict: survived })) } as Execution;
  const findings = [{ mutants: ['aa1', 'bb1'] }, { mutants: ['cc1'] }] as Finding[];
  const verdict = { status: 'Ignored', reason: 'dead code' };

  expect(withoutIgnoredFindings({ execution, findings }, ENTRIES)).toEqual({
    execution: { mutants: [{ id: 'aa1', verdict }, { id: 'bb1', verdict }, execution.mutants[2]] },
    findings: [findings[1]],
  });
});

test('with no run, the mutant that it is named after is set aside', () => {
  const mutants = [{ id: 'aa1' }, { id: 'bb1' }, { id: 'bb2', ignored: 'noise' }, { id: 'dd1' }] as Mutant[];

  expect(markIgnoredFindings(mutants, ENTRIES).map(({ ignored }) => ignored)).toEqual([
    undefined,
    'dead code',
    'noise',
    NO_REASON,
  ]);
});
