import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../execute/support.js';
import { type Files, temporaryFolder } from '../support/repository.js';
import { projectFor, type SetUp, setUpOf } from './set-ups.js';

const logged = (name: string, test: string) =>
  `import fs from 'node:fs';\n${test.replace('{ LOG;', `{ fs.appendFileSync(process.env.LOG, '${name} ');`)}`;

/** Each push gives the statuses, and the test files that ran. */
function pullRequest(setUp: SetUp) {
  const project = projectFor(setUp, {
    'max.js': `export const max = () => 2 + 3;`,
    'twice.js': `export const twice = (n) => n * 2;`,
    'test/check.js': `export const isRight = (n) => typeof n === 'number';`,
    'expected.json': '0',
    'max.test.js': logged(
      'max',
      `import { max } from './max.js'; import { isRight } from './test/check.js';
it('is right', () => { LOG; assert.ok(isRight(max()) && max() > JSON.parse(fs.readFileSync('expected.json', 'utf8')) - 2 + Number(process.env.MORE ?? 0)); });`,
    ),
    'twice.test.js': logged(
      'twice',
      `import { twice } from './twice.js';\nit('doubles', () => { LOG; assert.equal(twice(3), 6); });`,
    ),
  });
  const log = join(temporaryFolder(), 'log');
  const edit = (name: string, from: string, to: string): Files => ({
    [name]: project.read(name).replace(from, to),
  });
  async function push(files: Files = {}, env: NodeJS.ProcessEnv = {}, args: string[] = []) {
    rmSync(log, { force: true });
    const { statuses, notices } = await run(
      project.write(files),
      ['--operators', 'arithmetic', '--cache', ...args],
      { LOG: log, ...env },
    );
    const ran = existsSync(log) ? [...new Set(readFileSync(log, 'utf8').trim().split(' '))].sort() : [];
    return { statuses: statuses.join(' '), ran: ran.join(' '), notices };
  }
  return { project, edit, push };
}

const SURVIVES = { statuses: 'Survived Killed' };
const DIES = { statuses: 'Killed Killed' };

describe('the cache', () => {
  it.each(['Vitest 4', 'Jest 30', 'Mocha 12', 'node:test', 'a script'])(
    'under %s follows the tests, their imports, their data and their variables',
    async (title) => {
      const { edit, push } = pullRequest(setUpOf(title));
      const alone = /Mocha|script/.test(title) ? {} : { ran: 'max' };
      expect(await push()).toMatchObject({ ...SURVIVES, ran: 'max twice' });
      expect(await push({}, { UNRELATED: '1' })).toMatchObject({ ...SURVIVES, ran: '' });
      expect(await push({}, { MORE: '4' })).toMatchObject({ ...DIES, ...alone });
      expect(await push(edit('test/check.js', `typeof n === 'number'`, 'n === 5'))).toMatchObject({
        ...DIES,
        ...alone,
      });
      expect(await push(edit('test/check.js', 'n === 5', 'n !== 0'))).toMatchObject({
        ...SURVIVES,
        ...alone,
      });
      expect(await push({ 'expected.json': '4' })).toMatchObject({ ...DIES, ...alone });
    },
  );

  it('is not used after a change of config or lockfile, or with --no-cache, and is dropped when damaged', async () => {
    const { project, edit, push } = pullRequest(setUpOf('node:test on CommonJS'));
    const everything = { ...SURVIVES, ran: 'max twice' };
    await push();
    expect(await push({ 'README.md': 'Words' })).toMatchObject({ ...SURVIVES, ran: '' });
    expect(await push(edit('twice.test.js', 'doubles', 'is twice'))).toMatchObject({
      ...SURVIVES,
      ran: 'twice',
    });
    expect(await push({ 'package-lock.json': '{}' })).toMatchObject(everything);
    expect(await push({}, {}, ['--no-cache'])).toMatchObject(everything);
    const stored = '.mutagate/cache/verdicts';
    expect(project.read(stored)).toContain('"done"');
    expect(await push(edit(stored, '"done"', '"dome"'))).toEqual({
      ...everything,
      notices: [expect.stringContaining('damaged')],
    });
    expect(await push()).toEqual({ ...SURVIVES, ran: '', notices: [] });
  });

  it('reuses a test that starts a program only while no file, ignored or not, and no variable has changed', async () => {
    const { push } = pullRequest(setUpOf('node:test on CommonJS'));
    const starting = {
      '.gitignore': 'node_modules\nlocal.txt\n',
      'local.txt': '1',
      'test/check.js': `exports.isRight = (n) => n >= Number(require('child_process').execSync('cat local.txt')) - 2;`,
    };
    expect(await push(starting)).toMatchObject(SURVIVES);
    expect(await push()).toMatchObject({ ...SURVIVES, ran: '' });
    expect(await push({}, { UNRELATED: '1' })).toMatchObject({ ...SURVIVES, ran: 'max' });
    expect(await push({ 'local.txt': '7' }, { UNRELATED: '1' })).toMatchObject({ ...DIES, ran: 'max' });
  });

  it('tests a mutant that an earlier run did not have', async () => {
    const { push } = pullRequest(setUpOf('node:test on CommonJS'));
    await push({}, {}, ['twice.js']);
    expect(await push()).toMatchObject({ ...SURVIVES, ran: 'max' });
  });
});
