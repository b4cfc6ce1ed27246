import { expect, it } from 'vitest';
import { contentsOf, run } from '../execute/support.js';
import { projectFor, type SetUp } from './set-ups.js';

const FIXTURE = {
  'rates.js': `let memo;
export const DAY = 24 * 60;
export const rate = () => (memo ??= 3 + 4);`,
  'fee.js': `import { rate } from './rates.js';
export const fee = (total) => (total >= 50 ? 0 : rate());
export const unused = (n) => n * 3;`,
  'fee.test.js': `import { fee } from './fee.js'; import { DAY } from './rates.js';
describe('outer', () => describe('same (a+b) [x]', () => {
  it('warms up at ' + Date.now(), () => void fee(1));
  it('is free', async () => { await new Promise((done) => setTimeout(done, 30)); assert.equal(fee(80), 0); });
  it('costs 7', () => assert.deepEqual([fee(10), DAY].join(), '7,1440'));
}));`,
};

/** A load-time mutant, one in cached code, one that has no effect, and one that nothing reaches. */
export function agreesWithCommand(setUp: SetUp, { withReference }: { withReference: boolean }) {
  it('gives true verdicts, needs no slower runner, and writes nothing', async () => {
    const project = projectFor(setUp, FIXTURE);
    const before = contentsOf(project);
    const only = ['--operators', 'arithmetic,boundary'];
    const fast = await run(project, only);

    expect({ runner: fast.runner, notices: fast.notices }).toEqual({ runner: setUp.runner, notices: [] });
    expect(['24 / 60', '3 - 4', 'total > 50', 'n / 3'].map(fast.status)).toEqual([
      'Killed',
      'Killed',
      'Survived',
      'NoCoverage',
    ]);
    expect(fast.stderr).not.toContain('Running the tests with no mutant');
    expect(contentsOf(project)).toEqual(before);
    if (!withReference) return;
    const reference = await run(project, [...only, '--runner', 'command']);
    expect(reference.statuses).toEqual(
      fast.statuses.map((status) => (status === 'NoCoverage' ? 'Survived' : status)),
    );
  });
}
