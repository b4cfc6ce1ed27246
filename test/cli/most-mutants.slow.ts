import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { Repository } from '../support/repository.js';

it('past 200,000 mutants, the run is refused', async () => {
  const sums = `export const f = (a, b) => [${Array(100).fill('a + b')}];`;
  const files = Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`src/${at}.js`, sums]));
  const { root } = Repository.create({}).write(files);
  expect(await mutagate(root, ['--operators', 'arithmetic'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('more than 200,000 mutants'),
  });
});
