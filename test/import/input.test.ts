import { symlinkSync, truncateSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findResults } from '../../src/import/input/find-results.js';
import { readCompanion, readInput } from '../../src/import/input/input.js';
import { parseJson } from '../../src/import/input/json.js';
import { notAResult } from '../../src/import/input/near-misses.js';
import { parseXml } from '../../src/import/input/xml.js';
import { projectWith } from '../support/repository.js';
import { read, readIn } from './support.js';

const input = (text: string) => ({ path: 'result', name: 'It', text });
const PIT = '<mutations/>';

it.each([
  ['SQLite format 3\0 work_items', "Cosmic Ray's SQLite session", 'cosmic-ray dump'],
  ['SQLite format 3\0 Mutant', "mutmut 2's SQLite cache", 'mutmut junitxml'],
  ['SQLite format 3\0', 'a SQLite database', 'For mutmut 2: Run'],
  ['PK\x03\x04', 'an archive', 'Unpack'],
  ['{\0"\0a\0"\0', 'UTF-16 that is cut short or has no byte-order mark', 'UTF-8'],
  ['ÿþ<\0a\0>\0\n', 'UTF-16 that is cut short', 'UTF-8'],
  ['> mutmut junitxml\n\n<?xml version="1.0"?><testsuites>', 'other text before', 'banner'],
  ['[WARNING] Old config\r\n[{"job_id": "a"}, null]', 'other text before', 'banner'],
  ['{"mutagate": {}}', "Mutagate's own report", 'mutagate merge'],
  ['{"no_tests": 1}', "mutmut's totals", '`mutants` folder'],
  ['{"totalMutantsCount": 1}', 'only totals', '`json` log'],
  ['\nEscaped mutants:', 'no killed mutants', '`json` log'],
  ['\nThe mutation score is 1', 'console output', '`report.json`'],
  ['\ntotal jobs: 3', 'for people to read', 'cosmic-ray dump'],
  ['To apply a mutant on disk:', 'list of survivors', 'mutmut junitxml'],
  ['A.java,a.A,org.pitest.Math', 'CSV report', '-DoutputFormats=XML'],
  ['<h1>Pit Test Coverage Report', 'HTML report', '-DoutputFormats=XML'],
  ['[{"genre": "FnValue"}]', 'no outcomes', 'outcomes.json'],
  ['MISSED  src/a.rs:12:34: replace f', "cargo-mutants' lists", 'outcomes.json'],
  ['src/a.rs:12: delete !', "cargo-mutants' lists", 'outcomes.json'],
  ['{"ChildResults": []}', 'older than the report schema', 'Update Stryker.NET'],
  ['<testsuites>', 'JUnit report of tests', '`cr-xml`'],
  [' \n', 'It is empty.', '`--all true`'],
  [' {"a": 1}', 'It is JSON, but not a result of Stryker, PIT', 'docs/import.md'],
  [' <a/>', 'It is XML or HTML, but not a result', 'docs/import.md'],
  ['a < b[0]', 'It is not a result', 'docs/import.md'],
])('tells what %j is, and what to import in its place', (text, cause, remedy) => {
  expect(notAResult(input(text)).problem).toEqual({
    cause: expect.stringContaining(cause),
    remedy: expect.stringContaining(remedy),
  });
});

it('looks for such marks only at the ends of a large file', () => {
  const [filler, mark] = ['\n'.repeat(250_000), '"genre":'];
  const isKnown = (...parts: string[]) => notAResult(input(parts.join(''))).message.includes('no outcomes');
  expect(isKnown(mark, filler, filler)).toBe(true);
  expect(isKnown(filler, filler, mark)).toBe(true);
  expect(isKnown(filler, mark, filler)).toBe(false);
});

it.each([
  '{}',
  '[]',
  '[[1]]',
  '[INFO] {done}',
  '{"files": {"a": {}}, "schemaVersion": "1"}',
  '{"files": {"a": {"mutants": []}}, "mutagate": {}}',
  '{"stats": {}}',
  '{"escaped": []}',
  '{"outcomes": []}',
  '{"missed": 1}',
  '{"a": 1}\n{"a": 2}',
  'See <mutations/>',
  '<?xml version="1.0"?><project/>',
  '<testsuites><testsuite name="shop"/></testsuites>',
  '<testsuite tests="0"/>',
  '<testsuite name="shop" skips="0"/>',
])('takes %j for no result', (text) => {
  expect(read(text)).toBeUndefined();
});

it.each([
  [' { ', 'It is truncated: it ends in the middle of its JSON.\nTo fix: Let the tool finish'],
  ['[ ', 'is truncated'],
  ['{"a": "}\\"}', 'is truncated'],
  ['{}\n\nDone.\nBye.', 'It is damaged: line 3 is not JSON: `Done.`.\nTo fix: Export it again'],
  ['{}\n{"a": }', 'what starts on line 2 is not valid JSON'],
  ['{"exit_code_by_key": {}} {}', 'more JSON follows its result'],
  ['{"exit_code_by_key": {"a": "b"}}', '`exit_code_by_key.a` is missing or wrong'],
  ['<?xml version="1.0"?>\n<', 'it ends at the start of its XML'],
  ['<mutations><mutation/>', 'it ends before `</mutations>`'],
  ['<mutations>\n<a></mutations>', 'line 2 is not valid XML'],
  ['<!DOCTYPE a>\n<mutations/>', /declares a DOCTYPE.*\nTo fix: Export it again/],
  ['app.report = {"files": {', 'in the middle of its JSON'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it('reads one JSON value after another, whatever their strings hold', () => {
  expect(parseJson(input('{"a": "}\\"["}\n [[1], {}]\n'))).toEqual([{ a: '}"[' }, [[1], {}]]);
});

it("reads XML with its own entities only, and drops a test's control characters", () => {
  const text =
    '\n<?xml version="1.0"?><a b="&quot;&apos;"><c> &lt;&gt;&amp;lt;&#65;&#x1F600;&#x110000;&x;\x1b\t</c><c>01</c><d e=""/></a>';
  const root = parseXml(input(text), 'a');
  expect(root.attribute('b')).toBe(`"'`);
  expect(root.children('c').map((child) => child.text)).toEqual([' <>&lt;A😀&#x110000;&x;\t', '01']);
  expect([root.child('d')?.text, root.child('e')]).toEqual(['', undefined]);
  expect(read(`<!-- <a> -->\n${PIT}`)?.tool).toBe('PIT');
});

describe('a folder', () => {
  it.each([
    [
      'mutations.xml a/mutation.json b/mutation-report.json',
      'mutations.xml! a/mutation.json! b/mutation-report.json!',
    ],
    ['outcomes.json infection-log.json a.py.meta', 'a.py.meta! infection-log.json! outcomes.json!'],
    [
      'infection.json a.jsonl b.ndjson old-mutations.xml a.xml.txt',
      'a.jsonl b.ndjson infection.json old-mutations.xml',
    ],
    ['.git/a.xml node_modules/a.xml mutants.out.old/a.xml vendors/a.xml', 'vendors/a.xml'],
    ['202401010000/a.xml 202402010000/a.xml a/a.xml', '202402010000/a.xml a/a.xml'],
    ['2024-01-01.10-00-00/a.xml 2024-01-01.11-00-00/a.xml', '2024-01-01.11-00-00/a.xml'],
    ['index.html mutation.html a/a.txt', 'mutation.html'],
    ['mutation.html mutation.json', 'mutation.json!'],
  ])('with %s may have results in %s', (names, expected) => {
    const { root } = projectWith(Object.fromEntries(names.split(' ').map((name) => [name, ''])));
    const found = findResults(root).map(({ path, isSure }) => relative(root, path) + (isSure ? '!' : ''));
    expect(found.join(' ').replaceAll('\\', '/')).toBe(expected);
  });

  it('gives each result once, and passes over other files, even broken ones', () => {
    const files = { 'a/pit.xml': PIT, 'a/broken.json': '{"a', 'a/other.json': '{"scenario": 1}' };
    expect(readIn(files, 'a', 'a')).toMatchObject([{ tool: 'PIT', name: `\`${join('a', 'pit.xml')}\`` }]);
  });

  it.each([
    [{ 'a.json': '{}' }, '.', /The folder `\.` holds no result of Stryker.*\nTo fix: Name the result file/],
    [{ 'mutation.json': '{}' }, '.', '`mutation.json` is JSON, but not'],
    [{ 'a.txt': 'Hello' }, 'a.txt', '`a.txt` is not a result'],
    [{}, 'a.xml', 'There is no file at `a.xml`.\nTo fix: Check its spelling'],
  ])('with %j has nothing to import at %s', (files, path, message) => {
    expect(() => readIn(files, path)).toThrow(message);
  });

  it.each([
    'report.json',
    'report.html',
    'report.md',
    'report.sarif',
    'agent.json',
    'summary.json',
    'badge.json',
  ])('for the output may not hold the result as %s', (name) => {
    expect(() => readIn({ [`out/${name}`]: PIT }, `out/${name}`)).toThrow(
      /would overwrite.*\nTo fix: Set `out`/,
    );
    expect(readIn({ [name]: PIT, [`out/${name}`]: PIT }, name)).toHaveLength(1);
  });
});

describe('a file', () => {
  it('is refused if it is too large or unreadable', () => {
    const { root } = projectWith({ large: '' });
    truncateSync(join(root, 'large'), 2 ** 29);
    expect(() => readInput(join(root, 'large'), 'It')).toThrow(
      /^It is larger than 400 MB.\nTo fix: Run the tool/,
    );
    expect(() => readInput(root, 'It')).toThrow(/^Cannot read It: .*\nTo fix: Make it readable/);
    expect(() => findResults(join(root, 'large'))).toThrow(/^Cannot read the folder .*\nTo fix: Make it/);
  });

  it('that belongs with a result is read only inside its folder', () => {
    const { root } = projectWith({ 'a/b/in': 'in', out: 'out' });
    const folder = join(root, 'a');
    symlinkSync(join(root, 'out'), join(folder, 'link'));
    const texts = ['b/in', '../out', 'link', 'b', 'none'].map(
      (path) => readCompanion(folder, join(folder, path))?.text,
    );
    expect(texts).toEqual(['in', undefined, undefined, undefined, undefined]);
  });
});
