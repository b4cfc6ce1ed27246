import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { guessReportFolder, loadSettings } from '../../src/config/load-settings.js';
import { projectWith, type Files } from '../support/repository.js';
import { given } from './support.js';

it.each([
  [
    { all: 'on', suggest: 'off', cache: 'no', 'covered-only': '1', 'fail-step': '0' },
    { all: true, suggest: false, cache: false, coveredOnly: true, failStep: false },
  ],
  [
    { threshold: '+99.25%', significance: '0.01', 'effect-size': '0' },
    { threshold: 99.25, significance: 0.01, effectSize: 0 },
  ],
  [
    { 'time-limit': ' 2 Hours 1 min  1.25 secs', 'suggest-time': '1hr1minute1second' },
    { timeLimit: 7_261_250, suggestTime: 3_661_000 },
  ],
  [
    { 'time-limit': '2 seconds', 'suggest-time': '0.1ms' },
    { timeLimit: 2000, suggestTime: 1 },
  ],
  [{ shard: ' 1000 / 1000 ' }, { shard: { index: 1000, count: 1000 } }],
  [
    { shard: '1/4', base: ' ', level: null },
    { shard: { index: 1, count: 4 }, level: 'standard' },
  ],
  [{ metric: 'loss=(?P<value>.+)' }, { metric: /loss=(?<value>.+)/gm }],
  [{ metric: /(\d+)/ }, { metric: /(\d+)/gm }],
  [
    { include: ' [a,\n b] ', exclude: '[]' },
    { include: ['a', 'b'], exclude: [] },
  ],
  [
    { include: '[id]/a, b/[id]', exclude: '[a, b]/c' },
    { include: ['[id]/a', 'b/[id]'], exclude: ['[a', 'b]/c'] },
  ],
  [{ include: 'a}, {b,{c,d},e}, f' }, { include: ['a}', '{b,{c,d},e}', 'f'] }],
  [{ include: "-   a\n-b\nc - d\n#e\n'f'g\nh'i'" }, { include: ['a', '-b', 'c - d', '#e', "'f'g", "h'i'"] }],
])('reads %j', (values, expected) => {
  expect(given(values)).toEqual(expect.objectContaining(expected));
});

it.each([
  ['threshold', '8%0', /from 0 to 100/],
  ['significance', '0', /between 0 and 1/],
  ['significance', '1', /between 0 and 1/],
  ['effect-size', -1, /0 or more/],
  ['metric', 'accuracy', /first group/],
  ['metric', '(a', /first group/],
  ['metric', ['(a)'], /first group/],
  ['shard', '1/1001', /1000 parts at most/],
  ['shard', 'a1/2', /counted from 1/],
  ['shard', '1/2a', /counted from 1/],
  ['time-limit', '0s', /with its unit/],
  ['base', ['a', 'b'], /^`base` cannot be `a, b`\.\nTo fix: Give some text\.$/],
  ['base', ['a', 1], /cannot be `\[ 'a', 1 \]`/],
])('refuses %s = %j', (name, value, message) => {
  expect(() => given({ [name]: value })).toThrow(message);
});

const project = (files: Files = {}) => projectWith({ '.git/HEAD': '', ...files }).root;

it("a gate takes the place of the defaults, but not of the file's settings", () => {
  const gate = { threshold: 10, maxSurvivors: 2, coveredOnly: true, failWhenEmpty: true };
  const root = project({ '.mutagate.yml': 'threshold: 20' });
  expect(loadSettings({}, root, [], { gate })).toMatchObject({ ...gate, threshold: 20 });
  expect(loadSettings({}, root, [], { gate, readsFile: false })).toMatchObject(gate);
});

it.each(['out', 'coverage', 'reports'])(
  'only a flag or an input may lead `%s` out of the work tree',
  (name) => {
    const root = project({ '.mutagate.yml': `${name}: ../elsewhere`, 'app/x': '' });
    expect(() => loadSettings({}, root)).toThrow(
      `\`${name}\` is \`../elsewhere\`, which leads outside the work tree.\nTo fix: Name a place inside it`,
    );
    expect(() => loadSettings({}, join(root, 'app'))).not.toThrow();
    expect(() => loadSettings({ [name]: '../elsewhere' }, root)).not.toThrow();
  },
);

describe('when other settings are wrong, the folder for reports', () => {
  it.each([
    ['threshold: high\nout: mine', undefined, 'mine'],
    ['out: mine', '../given', '../given'],
    ['out: [a]', '', '.mutagate'],
    ["out: ''", undefined, '.mutagate'],
    ["out: ' '", undefined, '.mutagate'],
    ['out: [', undefined, '.mutagate'],
  ])('by the file %j and the flag %j is %s', (text, out, folder) => {
    const root = project({ '.mutagate.yml': text });
    expect(guessReportFolder({ out }, root)).toBe(join(root, folder));
  });

  it('still stays in the work tree', () => {
    expect(() => guessReportFolder({}, project({ '.mutagate.yml': 'out: ..' }))).toThrow('`out` is `..`');
  });
});

it.each<[Files, RegExp]>([
  [{ '.mutagate.yml/x': '' }, /^Cannot read .*: it is no file\.\nTo fix: Make it a readable file/],
  [{ '.mutagate.yml': '#'.repeat(2 ** 20 + 1) }, /larger than 1 MB/],
  [
    { '.mutagate.yml': 'all: true\rall: false' },
    /line 2 is not valid YAML: [^\n]*\nTo fix: Correct that line\.$/,
  ],
  [{ '.mutagate.yml': '\nbase: *main' }, /line 2 is not valid YAML: `\*` starts an alias/],
  [{ '.mutagate.yml': '- all' }, /is not a setting\.\nTo fix: Write one `name: value`/],
  [{ 'mutagate.yml': '' }, /mutagate\.yml looks like a config file/],
  [{ 'mutagate.yaml': '' }, /mutagate\.yaml looks like a config file/],
])('a config file that cannot be used is an error: %#', (files, message) => {
  expect(() => loadSettings({}, project(files))).toThrow(message);
});

it('a config file may use aliases, and a workflow may be called mutagate.yml', () => {
  const root = project({
    '.mutagate.yml': 'include: &own [a]\nexclude: *own\n? base\n',
    '.github/mutagate.yml': '',
    '.github/workflows/mutagate.yml': '',
  });
  expect(loadSettings({}, join(root, '.github/workflows')).exclude).toEqual(['a']);
});
