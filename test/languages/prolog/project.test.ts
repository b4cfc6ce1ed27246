import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { prolog } from '../../../src/languages/prolog/index.js';
import { findSuites } from '../../../src/languages/prolog/suites.js';
import { projectWith, type Files } from '../../support/repository.js';

const CODE = 'a(1).\n';
const UNIT = ':- begin_tests(a).\n:- end_tests(a).\n';
const loading = (spec: string, rest = UNIT) => `:- use_module(${spec}).\n${rest}`;

it.each<[string, Files, string[]]>([
  ['a source with its own unit', { 'a.pl': UNIT, 'b.pl': CODE }, ['a.pl']],
  ['a `.plt` file', { 'a.pl': CODE, 'b.pl': CODE, 'a.plt': UNIT }, ['a.pl a.plt']],
  [
    'a `.plt` file that loads other code',
    { 'a.pl': CODE, 'b.pl': CODE, 'a.plt': loading('b') },
    ['a.pl a.plt'],
  ],
  ['a `.plt` file that loads its source', { 'a.pl': CODE, 'a.plt': loading('a') }, ['a.plt']],
  [
    'a test that loads code',
    { 'prolog/a.pl': CODE, 'load.pl': CODE, 'test/b.pl': loading('library(a)') },
    ['test/b.pl'],
  ],
  [
    'a test that loads a source with a unit',
    { 'a.pl': UNIT, 'test/b.pl': loading("'../a.pl'") },
    ['a.pl', 'test/b.pl'],
  ],
  [
    'a test that loads a helper',
    { 'a.pl': CODE, 'test/set_up.pl': CODE, 'test/b.pl': loading('set_up') },
    ['test/b.pl'],
  ],
  [
    'a test named after a source',
    { 'a.pl': CODE, 'b.pl': CODE, 'test_b.pl': loading('library(lists)') },
    ['b.pl test_b.pl'],
  ],
  [
    'a test named after none',
    {
      'b.pl': CODE,
      'a/c.pl': CODE,
      'a.pl': CODE,
      'pack.pl': CODE,
      'p.pl': 'print 1;',
      'd.txt': CODE,
      'test/x.pl': UNIT,
    },
    ['a.pl a/c.pl b.pl test/x.pl'],
  ],
  ['a load that is a comment', { 'a.pl': CODE, 'test/x.pl': `:- [ % a,\n].\n${UNIT}` }, ['a.pl test/x.pl']],
  [
    'a `load.pl`',
    { 'src/load.pl': CODE, 'a.pl': CODE, 'a.plt': UNIT, 'test/b.pl': UNIT },
    ['src/load.pl a.pl a.plt', 'src/load.pl test/b.pl'],
  ],
  ['a `load.pl` at the top', { 'load.pl': CODE, 'a.pl': CODE, 'test/b.pl': UNIT }, ['load.pl test/b.pl']],
  [
    'an indented unit, and none in a comment or a backup',
    { 'a.pl': `% A.\n  ${UNIT}`, 'b.pl': `% ${UNIT}`, 'a.pl.bak': UNIT },
    ['a.pl'],
  ],
  [
    'folders that are only named like vendored ones',
    { 'targets/a.pl': UNIT, 'my_vendor/a.pl': UNIT, '.cache/a.pl': UNIT },
    ['my_vendor/a.pl', 'targets/a.pl'],
  ],
  [
    'a `load.pl` that says where the code is',
    { 'prolog/load.pl': 'file_search_path(a, b).\n', 'a.pl': CODE, 'test/b.pl': loading('a') },
    ['prolog/load.pl test/b.pl'],
  ],
  ['a `load.pl` with a unit', { 'load.pl': `file_search_path(a, b).\n${UNIT}` }, ['load.pl']],
  [
    'tests that another file gathers',
    {
      'a.pl': CODE,
      'test/all.pl': ":- [b, 'test/c'].\n",
      'test/b.pl': loading('a'),
      'test/c.pl': loading('a'),
      'test/d.pl': loading('a'),
    },
    ['test/all.pl', 'test/d.pl'],
  ],
  [
    'gathered tests that load no code',
    { 'a.pl': CODE, 'test/all.pl': ':- [b].\n', 'test/b.pl': UNIT },
    ['a.pl test/all.pl'],
  ],
  [
    'a gathered `.plt` file',
    { 'test/all.pl': ":- ['b.plt', c].\n", 'test/b.plt': UNIT, 'test/c.plt': UNIT },
    ['test/all.pl', 'test/c.plt'],
  ],
  [
    'a test that a source or a test loads',
    { 'a.pl': loading('test/b', ''), 'test/b.pl': loading('a'), 'test/c.pl': loading('b') },
    ['test/b.pl', 'a.pl test/c.pl'],
  ],
  ['a source with a unit that a helper loads', { 'a.pl': UNIT, 'test/all.pl': loading('a', '') }, ['a.pl']],
  [
    'other packs and vendored code',
    { 'b/pack.pl': CODE, 'b/a.pl': UNIT, 'vendor/a.pl': UNIT, '.c/a.pl': UNIT },
    [],
  ],
])('what is loaded for %s', (_, files, expected) => {
  const suites = findSuites(projectWith(files).directory);
  expect(suites.map(({ loads }) => loads.join(' '))).toEqual(expected);
  expect(suites.map(({ file }) => file)).toEqual(expected.map((each) => each.split(' ').at(-1)));
});

it.each<[string, Files, string]>([
  ['a/b/c.pl', { 'a/pack.pl': CODE, 'a/b/c.plt': UNIT }, 'a'],
  ['a/b/c.pl', { 'a/test/d.pl': UNIT, 'a/b/c.plt': UNIT }, 'a/b'],
  ['a/b/c.pl', { 'a/d.plt': UNIT }, 'a'],
  ['a/src/c.pl', { 'a/src/c.plt': UNIT }, 'a/src'],
  ['a/src/b/c.pl', { 'a/src/b/c.plt': UNIT, 'a/test/d.pl': UNIT }, 'a'],
  ['a/lib/c.pl', { 'a/lib/c.plt': UNIT, 'a/tests/d.pl': UNIT }, 'a'],
  ['a/prolog/c.pl', { 'a/prolog/c.plt': UNIT, 'a/t/d.pl': UNIT }, 'a'],
  ['a/c.pl', {}, ''],
])('%s with %j belongs to %j', async (path, files, folder) => {
  const start = projectWith(files);
  expect(await prolog.findProjects([path], start)).toEqual([
    [{ root: start.root, directory: join(start.root, folder) }],
  ]);
});

it('runs each suite in a process of its own, and has no command without one', () => {
  const [tested, untested] = [
    projectWith({ 'a.pl': CODE, 'a.plt': UNIT, 'b.pl': UNIT }),
    projectWith({ 'a.pl': CODE }),
  ];
  const start = "swipl -q -g mutagate_plunit:main -t 'halt(1)' RUNTIME -- load";
  const command = prolog.findTestCommand(tested)?.command;
  expect(command?.replace(/(?<=\)' ).*?runtime.prolog.plunit\.pl'?/g, 'RUNTIME')).toBe(
    `${start} a.pl a.plt && ${start} b.pl`,
  );
  expect(prolog.findTestCommand(untested)).toBeUndefined();
  expect(
    [tested, untested].map((project) => prolog.copyRunners?.find((each) => each.detect(project))?.name),
  ).toEqual(['plunit', undefined]);
});

it.each([
  ['Mutagate: the code does not load.', 'build-error'],
  ['ERROR: /a.pl:3:7: Syntax error: Operator expected', 'build-error'],
  [
    'Warning: Singleton variables: [X]\nWarning: Halting with status 1 due to 0 errors and 1 warnings',
    'build-error',
  ],
  ['ERROR: /a.pl:3:7: Syntax error: a\nMutagate: the test a > b failed in /a.plt', undefined],
  ['% No tests to run', 'no-tests'],
  ['% All 2 tests passed', undefined],
])('the output %j is %s', (output, meaning) => {
  expect(prolog.readOutput(output)).toBe(meaning);
});

it('writes comments, and a module that fails to load', () => {
  const file = { path: 'a.pl', text: CODE, encoding: 'utf8' as const };
  expect(prolog.comment('a', file, 0)).toBe('% a');
  expect(prolog.breakFile(file)).toMatch(/^:- module\(\w+, \[\]\)\.\n:- .*halt\(1\)\.\n$/);
  expect(['a.pl', 'a.pro', 'a.prolog', 'a.plt'].map((path) => prolog.dialectOf(path))).toEqual(
    Array(4).fill('prolog'),
  );
});

describe('the workflow', () => {
  const planFor = (files: Files) => {
    const { root } = projectWith(files);
    return prolog.ci.plan({ root, directory: join(root, 'shop') }, new Set());
  };

  it('is for a pack with a `prolog` folder', () => {
    const files = new Set(['a/pack.pl', 'a/prolog/a.pl', 'b/pack.pl']);
    expect(prolog.ci.manifests).toEqual(['pack.pl']);
    expect(['a', 'b'].map((folder) => prolog.ci.isProject?.(folder, files))).toEqual([true, false]);
  });

  it('installs SWI-Prolog', async () => {
    expect(await planFor({ 'shop/pack.pl': "requires(prolog >= '9').", 'shop/a.plt': UNIT })).toEqual({
      summary: expect.stringContaining('SWI-Prolog'),
      steps: [{ run: expect.stringMatching(/apt-get install -y .*swi-prolog-nox$/) }],
      reads: [],
      hasTests: true,
      advice: [],
    });
  });

  it('asks for a step that installs other packs', async () => {
    expect(await planFor({ 'shop/pack.pl': 'requires(list_util).' })).toMatchObject({
      hasTests: false,
      advice: ['Add a step that installs the packs that `shop/pack.pl` requires.'],
    });
  });
});
