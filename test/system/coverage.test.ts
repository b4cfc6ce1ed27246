import { describe, expect, it } from 'vitest';
import { addCoverage } from '../../src/system/coverage/read-coverage.js';
import { unreached } from '../../src/system/coverage/unreached.js';

async function read(paths: string[], ...texts: string[]) {
  const known = new Map();
  for (const text of texts) if (!(await addCoverage(known, text, paths))) return undefined;
  return Object.fromEntries([...known].map(([path, lines]) => [path, Object.fromEntries(lines)]));
}

const lcov = (name: string, ...lines: string[]) =>
  [`SF:${name}`, ...lines.map((line) => `DA:${line}`), 'end_of_record', ''].join('\n');

describe('a coverage report', () => {
  it.each([
    ['indented LCOV with checksums', '  SF: a.x \n  DA:12,10,abc\n  DA:13,0,def\n  end_of_record'],
    ['LCOV with branches', 'SF:a.x\nFNDA:0,f\nDA:12,1\nBRDA:12,0,0,0\nDA:13,0\nend_of_record\n\n'],
    ['a Go profile', 'mode: count\r\nm/a.x:12.10,12.20 10 10\r\nm/a.x:13.1,13.2 1 0\r\n'],
    [
      'Go profiles, joined after a blank line',
      '\nmode: set\nm/a.x:12.1,12.2 1 1\nmode: set\nm/a.x:13.1,13.2 1 0\nmode: set',
    ],
    [
      'JaCoCo in groups, with no package name',
      '\n <?xml version="1.0"?><report><group><group><package name=""><sourcefile name="a.x"><line nr="12" ci="1"/><line nr="13" ci="0"/></sourcefile></package></group></group></report>\n',
    ],
    [
      'Cobertura with no sources, whose methods repeat their lines',
      '<coverage><packages><package><classes><class filename="a.x"><methods><method><lines><line number="9" hits="0"/></lines></method></methods><lines><line number="12" hits="1"/><line number="13" hits="0"/></lines></class></classes></package></packages></coverage>',
    ],
  ])('is read as %s', async (_, text) => {
    expect(await read(['a.x'], text)).toEqual({ 'a.x': { 12: true, 13: false } });
  });

  it.each([
    ['LCOV that is cut short', 'SF:a.x\nDA:1,0\nend_of_record\nSF:b.x\n'],
    ['a Go profile that is cut short', 'mode: set\nm/a.x:1.1,1.9 1 0\nm/a.x:1.1,1.9 1'],
    ['other text', 'the mode: set\nend_of_record'],
    ['XML that is cut short', '<coverage><packages></packages>'],
    ['XML that is not well-formed', '<coverage><packages></coverage>'],
    ['XML with an entity', '<!DOCTYPE c [<!entity a "b">]><coverage><packages/></coverage>'],
    ["Clover's XML", '<coverage><project/></coverage>'],
    ["another tool's report", '<report><summary/></report>'],
  ])('is refused as %s', async (_, text) => {
    expect(await read(['a.x'], text)).toBeUndefined();
  });

  it.each([
    ['/ci/web/src/a.x', ['src/a.x', 'web/src/a.x', 'api/src/a.x'], 'web/src/a.x'],
    ['src/a.x', ['web/src/a.x', 'src/a.x'], 'src/a.x'],
    ['./lib/../src/a.x', ['lib/a.x', 'web/src/a.x'], 'web/src/a.x'],
    ['src/b.x', ['src/a.x'], undefined],
  ])('that names %s among %j is about %s', async (name, paths, meant) => {
    expect(Object.keys((await read(paths, lcov(name, '1,1'))) ?? {})).toEqual(meant ? [meant] : []);
  });

  it('adds to another: a line has run if it has in either', async () => {
    expect(await read(['a.x'], lcov('a.x', '1,1', '2,0', '3,0'), lcov('a.x', '1,0', '2,1', '3,0'))).toEqual({
      'a.x': { 1: true, 2: true, 3: false },
    });
  });
});

it.each([
  ['b()', { 2: false }, true],
  ['b()', { 2: true }, false],
  ['b()', { 1: false, 3: false }, false],
  ['b();\n  c();\n', { 2: false, 4: true }, true],
  ['b();\n  c()', { 2: false, 3: true }, false],
  ['{\n  b();\n  c();\n}', { 1: true, 2: false, 3: false, 4: true }, true],
  ['if (a) {\n  b();\n  c();\n}', { 1: true, 2: false }, false],
])('%j with the lines %j is unreached: %s', (code, lines, expected) => {
  const text = 'if (a) {\n  b();\n  c();\n}\n';
  const start = text.indexOf(code);
  const mutant: any = { file: 'a.x', span: { start, end: start + code.length } };
  const sources = new Map([['a.x', { path: 'a.x', text, encoding: 'utf8' as const }]]);
  const coverage = new Map([['a.x', new Map(Object.entries(lines).map(([line, ran]) => [+line, ran]))]]);
  expect(unreached([mutant], sources, coverage)).toEqual(expected ? [mutant] : []);
  expect(unreached([mutant], sources, new Map())).toEqual([]);
});
