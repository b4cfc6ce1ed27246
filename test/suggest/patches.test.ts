import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/model/errors.js';
import type { KillingTest } from '../../src/model/finding.js';
import { applyTests } from '../../src/suggest/apply-tests.js';
import { joinPatches, makePatch } from '../../src/system/patches.js';
import { decodeText } from '../../src/system/text-file.js';
import { Repository, temporaryFolder } from '../support/repository.js';

const block = (name: string) => `\n  it('${name}', () => {\n    expect(${name}()).toBe(1);\n  });\n`;
const suite = (names: string[], tests = names, pad = '') =>
  `import { ${names.join(', ')} } from './m.js';\n\ndescribe('m', () => {\n${pad}  const n = 1;\n${tests.map(block).join('')}});\n`;
const created = (...names: string[]) =>
  `import { it } from 'vitest';\nimport { ${names.join(', ')} } from './m.js';\n${names.map((name) => `\nit('${name}', ${name});\n`).join('')}`;

function testFor(file: string, before: string, after: string): KillingTest {
  const source = { path: file, ...decodeText(Buffer.from(before)) };
  return { file, code: '', kills: [], patch: makePatch(source, after.replace(/^\uFEFF/, ''))! };
}

function gitApply(repository: Repository, patch: string) {
  const path = join(temporaryFolder(), 'tests.patch');
  writeFileSync(path, patch);
  repository.git('apply', path);
}

const FORMS: Record<string, (text: string) => string> = {
  plain: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'no final newline': (text) => text.trimEnd(),
};

describe.each(Object.entries(FORMS))('a test file with %s', (_, form) => {
  const before = form(suite(['a']));
  const tests = ['b', 'c'].map((name) => testFor('m.test.js', before, form(suite(['a', name]))));

  it('takes one patch, and all of them joined', () => {
    const repository = Repository.create({ 'm.test.js': before });
    gitApply(repository, tests[0].patch);
    expect(repository.read('m.test.js')).toBe(form(suite(['a', 'b'])));
    gitApply(repository.write({ 'm.test.js': before }), joinPatches(tests));
    expect(repository.read('m.test.js')).toBe(form(suite(['a', 'b', 'c'])));
  });

  it('takes the tests one by one in any order, and each only once', () => {
    const folder = new Repository(temporaryFolder()).write({ 'm.test.js': before });
    applyTests(folder.root, [tests[1]]);
    expect(applyTests(folder.root, tests)).toEqual([{ file: 'm.test.js', added: 1, alreadyThere: 1 }]);
    expect(applyTests(folder.root, tests)).toEqual([{ file: 'm.test.js', added: 0, alreadyThere: 2 }]);
    expect(folder.read('m.test.js')).toBe(form(suite(['a', 'b', 'c'])));
  });
});

describe('tests that create a file', () => {
  it.each(['test/new.test.js', 'a b/größe [id].test.js', 'q"t.test.js'])('combine into one %s', (file) => {
    const tests = ['a', 'b'].map((name) => testFor(file, '', created(name)));
    const repository = Repository.create();
    gitApply(repository, joinPatches(tests));
    expect(repository.read(file)).toBe(created('a', 'b'));

    repository.write({ [file]: null });
    for (const test of tests) applyTests(repository.root, [test]);
    expect(repository.read(file)).toBe(created('a', 'b'));
  });
});

describe('joinPatches', () => {
  it('adds an import that two tests need once', () => {
    const before = `import {\n  a,\n} from './m.js';\n\n${'// note\n'.repeat(9)}it('a', a);`;
    const withB = before.replace('  a,\n', '  a,\n  b,\n');
    const tests = ['one', 'two'].map((title) =>
      testFor('m.test.js', before, `${withB}\n\nit('${title}', b);\n`),
    );
    const repository = Repository.create({ 'm.test.js': before });
    gitApply(repository, joinPatches(tests));
    expect(repository.read('m.test.js')).toBe(`${withB}\n\nit('one', b);\n\nit('two', b);\n`);
  });
});

describe('applyTests', () => {
  const test = testFor('m.test.js', suite(['a']), suite(['a', 'b']));

  it('finds its place in a file that has moved on', () => {
    const pad = '  // A note.\n'.repeat(20);
    const folder = new Repository(temporaryFolder()).write({
      'm.test.js': suite(['a', 'z'], ['z', 'a'], pad),
    });
    applyTests(folder.root, [test]);
    expect(folder.read('m.test.js')).toBe(suite(['a', 'b', 'z'], ['z', 'a', 'b'], pad));
  });

  it('changes nothing when one test no longer fits', () => {
    const folder = new Repository(temporaryFolder()).write({
      'm.test.js': "it('is rewritten', () => {});\n",
    });
    const tests = [testFor('new.test.js', '', created('a')), test];
    expect(() => applyTests(folder.root, tests)).toThrow(/m\.test\.js has changed/);
    expect(existsSync(join(folder.root, 'new.test.js'))).toBe(false);
  });

  it.each(['../out.test.js', 'link/out.test.js', '.git/hooks/out'])('refuses to write %s', (file) => {
    const outside = temporaryFolder();
    const folder = new Repository(join(outside, 'project')).write({ 'a.js': '' });
    folder.link('link', outside);
    expect(() => applyTests(folder.root, [testFor(file, '', created('a'))])).toThrow(UserError);
    expect(readdirSync(outside)).toEqual(['project']);
  });

  it('says so when a patch is damaged', () => {
    expect(() => applyTests(temporaryFolder(), [{ ...test, patch: 'text' }])).toThrow(/damaged/);
  });
});
