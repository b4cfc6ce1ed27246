import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run, scriptProject } from '../execute/support.js';
import { temporaryFolder } from '../support/repository.js';

it('works in a temporary folder that is deep, and behind a link', async () => {
  const folder = temporaryFolder();
  const [deep, link] = [join(folder, 'd'.repeat(110)), join(folder, 'link')];
  mkdirSync(deep);
  symlinkSync(deep, link);
  const project = scriptProject('node --test', {
    'big.js': 'exports.big = (n) => n > 10;',
    'big.test.js': `require('node:test')('is big', () => require('node:assert').ok(require('./big.js').big(11)));`,
  });
  const { runner, notices, statuses } = await run(project, ['--operators', 'boundary'], { TMPDIR: link });
  expect({ runner, notices, statuses }).toEqual({ runner: 'node-test', notices: [], statuses: ['Survived'] });
  expect(readdirSync(folder)).toHaveLength(2);
});
