import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readChange } from '../../src/change/read-change.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { explainSurvivors } from '../../src/explain/explain-survivors.js';
import { LANGUAGES } from '../../src/languages/index.js';
import { javascriptTestWriter } from '../../src/languages/javascript/test-writer/index.js';
import { TestBench } from '../../src/execute/test-bench.js';
import { SILENT } from '../../src/model/progress.js';
import type { DraftTest } from '../../src/model/test-writer.js';
import { mutateChange } from '../../src/mutate/mutate-change.js';
import { planClaims } from '../../src/suggest/plan-claims.js';
import { verifyDrafts } from '../../src/suggest/verify-drafts.js';
import { vitestProject, type Repository } from '../support/repository.js';

/** Runs the stages before the search, then the search with time enough for a busy machine. */
async function search(repository: Repository) {
  const settings = loadSettings({ base: 'main' }, repository.root);
  const change = await readChange(settings, LANGUAGES);
  const bench = new TestBench(settings, LANGUAGES, SILENT);
  onTestFinished(() => bench.close());
  const { mutants, sessions } = await bench.test(
    (await mutateChange(change, settings, LANGUAGES)).mutants,
    change,
  );
  const findings = explainSurvivors(mutants, change, LANGUAGES);
  const request = { ...sessions[0], files: change.files, mutants, findings, deadline: Date.now() + 60_000 };
  const drafts = planClaims(await javascriptTestWriter.draft(request), findings);
  const definitionOf = ({ kills }: DraftTest) => mutants.find(({ id }) => id === kills[0])?.definition;
  const draftsFor = (definition: string) => drafts.filter((draft) => definitionOf(draft) === definition);
  const codeFor = (definition: string) =>
    draftsFor(definition)
      .map(({ code }) => code)
      .join('\n');
  return { request, drafts, draftsFor, codeFor };
}

describe('the search for killing tests', () => {
  it('finds sensible inputs, and writes them in the style of their file', async () => {
    const repository = vitestProject({
      'src/index.ts': "export * from './cart';\n",
      'src/cart.ts': `
interface Item { price: number; quantity: number }
const CODE = /^[A-Z]+$/;
function subtotal(items: Item[]) {
  return items.reduce((sum, item) => sum + item.price * item.quantity, 0);
}
export function isFree(items: Item[]) {
  return subtotal(items) >= 50;
}
export function isCode(text: string) {
  return CODE.test(text);
}
export async function quote(total: number) {
  if (total < 0) throw new RangeError('negative total');
  return { doubled: total * 2, at: Date.now() };
}
export function isExpired(year: number) {
  return new Date().getFullYear() > 2000 + year * 0;
}
let last = 0;
export function roll() {
  return Math.random() + ++last;
}
`,
      'src/text.js':
        'export default function shorten(text, max = 8) {\n  return text.length > max ? text.slice(0, max) : text;\n}\n',
      'test/cart.spec.ts': [
        'import { describe, expect, test } from "vitest"',
        'import { isCode, isFree } from "../src/index"',
        '',
        'describe("isFree", () => {',
        '\ttest("works", () => {',
        '\t\texpect(isFree([{ price: 4, quantity: 2 }])).toBe(false)',
        '\t\texpect(isFree([{ price: 30, quantity: 4 }])).toBe(true)',
        '\t})',
        '})',
        '',
        'test("codes", () => expect([isCode("SAVE"), isCode("42")]).toEqual([true, false]))',
        '',
      ].join('\r\n'),
    });
    const { draftsFor, codeFor, request } = await search(repository);

    const [boundary] = draftsFor('isFree');
    expect(boundary.patchedText).toMatch(
      /\t\}\)\r\n\r\n\ttest\("returns true [^"]+", \(\) => \{\r\n\t\texpect\(isFree\(\[\{ price: 25, quantity: 2 \}\]\)\)\.toBe\(true\)\r\n\t\}\)\r\n\}\)\r\n/,
    );
    expect(boundary.knownInput).toBe(false);
    expect(codeFor('')).toMatch(/expect\(isCode\("\w+"\)\)\.toBe\(false\)/);
    expect(codeFor('quote')).toContain('.rejects.toThrow("negative total")');
    expect(codeFor('quote')).toContain('.resolves.toHaveProperty("doubled", ');
    expect(draftsFor('quote')[0].patchedText).toContain(
      'import { isCode, isFree, quote } from "../src/index"\r\n',
    );
    expect(draftsFor('shorten')[0].file.path).toBe('test/text.spec.ts');
    expect(codeFor('shorten')).toContain('import shorten from "../src/text"');
    expect(codeFor('isExpired') + codeFor('roll')).toBe('');

    const unrelated = draftsFor('quote')[0].kills[0];
    const wrong = {
      ...boundary,
      title: 'is wrong',
      patchedText: boundary.patchedText
        .replace(boundary.title, 'is wrong')
        .replace(/(quantity: 2 .*)true/, '$1false'),
    };
    const verified = [];
    const drafts = [wrong, { ...boundary, kills: [unrelated, boundary.kills[0]] }];
    for await (const test of verifyDrafts(drafts, {
      ...request,
      progress: SILENT,
      deadline: Date.now() + 60_000,
    })) {
      verified.push(test);
    }
    expect(verified).toMatchObject([{ kills: [boundary.kills[0]] }]);
  });

  it('does no harm, and outlives calls that never return', async () => {
    let connections = 0;
    const server = createServer((socket) => (connections++, socket.destroy()));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const repository = vitestProject({
      'keep.txt': 'kept',
      'src/risky.js': `
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { connect } from 'node:net';
const { rmSync } = fs;
export const known = () => true;
export const wipe = () => [rmSync('keep.txt'), 1];
export const save = async () => [await fs.promises.writeFile('made.txt', 'x'), 1];
export const later = () => void setTimeout(() => rmSync('keep.txt'), 1);
export const run = () => [execFileSync(process.execPath, ['-e', 'fs.rmSync("keep.txt")']), 1];
export const dial = () => [connect(${(server.address() as AddressInfo).port}, '127.0.0.1'), 1];
export function spin(n) {
  for (;;) n++;
}
export async function stall(n) {
  await null;
  for (;;) n++;
}
export const double = (n) => n * 2;
`,
      'src/risky.test.js':
        "import { expect, it } from 'vitest';\nimport { known } from './risky.js';\n\nit('is known', () => expect(known()).toBe(true));\n",
    });
    const { drafts, codeFor } = await search(repository);

    expect(codeFor('double')).toContain('expect(double(10)).toBe(20);');
    expect(drafts).toHaveLength(1);
    expect(repository.read('keep.txt')).toBe('kept');
    expect(existsSync(join(repository.root, 'made.txt'))).toBe(false);
    expect(connections).toBe(0);
  });
});
