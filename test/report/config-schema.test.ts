import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { configJsonSchema } from '../../src/config/json-schema.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { SETTINGS } from '../../src/config/schema.js';
import { COMMAND_RUNNER, requireKnownRunner } from '../../src/execute/choose-runner.js';
import { LANGUAGES } from '../../src/languages/index.js';
import { UserError } from '../../src/model/errors.js';
import { runnerNamesOf, TRAINING_SET } from '../../src/model/language.js';
import { selectNoiseRules } from '../../src/mutate/noise.js';
import { selectOperators } from '../../src/mutate/selection.js';
import { PROJECT_ROOT, Repository, temporaryFolder } from '../support/repository.js';

const PATH = join(PROJECT_ROOT, 'mutagate.schema.json');

const namesOf = (kind: 'operators' | 'noiseRules') => [
  ...new Set(LANGUAGES.flatMap((language) => language[kind].map(({ name }) => name))),
];
const schema: any = configJsonSchema({
  runners: [...LANGUAGES.flatMap(runnerNamesOf), COMMAND_RUNNER],
  operators: [...namesOf('operators'), TRAINING_SET].sort(),
  noiseRules: ['all', ...namesOf('noiseRules').sort()],
});
const validate = addFormats(new Ajv({ strictTypes: true })).compile(schema);

const editorTakes = (text: string) => validate(parse(text));

function readerTakes(text: string) {
  const { root } = new Repository(temporaryFolder()).write({ '.mutagate.yml': text });
  try {
    const settings = loadSettings({}, root);
    requireKnownRunner(settings, LANGUAGES);
    selectOperators(settings, LANGUAGES);
    selectNoiseRules(settings, LANGUAGES);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

const files = (values: Record<string, string[]>) =>
  Object.entries(values).flatMap(([name, texts]) => texts.map((text) => `${name}: ${text}`));

const GOOD = files({
  base: ['origin/main', '1.10', '1234e56', 'true', '~', "''"],
  threshold: ['0', '100', '92.5', '80%', '80 %', "'80'", '100.0%', '+80'],
  'max-survivors': ['0', "'3'", '3.0'],
  workers: ['1', "'10'"],
  all: ['true', 'False', 'yes', 'OFF', '1', "'0'"],
  level: ['deep', 'Deep'],
  runner: ['vitest', 'command'],
  'time-limit': ['90s', '1h30m', '1.5 Hours', '2 min 30 sec', '500ms'],
  shard: ['1/4', '4 / 4', '1/1000'],
  exclude: ['src/legacy', "['**/*.{js,ts}', 2024]", 'a, b', '[]', '|\n  a\n  b'],
  reporters: ['html', 'html, SARIF', '[badge, summary]', '[]', "['html,badge']", '|\n  html\n  agent'],
  operators: ['[boundary]', 'boundary,boundary', 'training', '[dropout]'],
  metric: ["'accuracy: (\\S+)'", "'loss=(?P<value>[\\d.]+)'"],
  significance: ['0.01', "'0.1'"],
  'effect-size': ['0', '0.8'],
  fuzz: [
    '{ target: FuzzParse }',
    '{ build: make, target: fuzzer, corpus: c, seconds: 5, sanitizers: [address] }',
    "'target: FuzzParse'",
  ],
  'keep-noise': ['all', '[blank-field]'],
  'custom-operators': [
    '[{ calls: [floor, ceil], hint: Round it. }]',
    "{ name: no-call, language: [go, c], query: '(call) @c', replacement: }",
    "'calls: floor, ceil'",
  ],
  ignore: [
    '[]',
    '[{ callee: analytics.track, reason: Not behaviour }]',
    "[{ code: 'a\\|\\|b', replacement: true }]",
    '[{ id: 123456 }, { id: 12e045 }, { id: ABCDEF12 }, abcdef, 123456]',
    '{ code: debug, reason: }',
    "'callee: log'",
    'abcdef, 0123ab',
  ],
});

const BAD = files({
  treshold: ['80', ''],
  maxSurvivors: ['1'],
  'no-cache': ['true'],
  base: ['[main]', '{ a: b }'],
  threshold: ['101', '-1', '100.5%', 'high', 'true', '[80]', '80%%'],
  'max-survivors': ['-1', '1.5', 'none', "'1.5'"],
  workers: ['0', "'0'", '50%'],
  all: ['maybe', '2', '[true]'],
  level: ['deeper', '1', '[deep]'],
  runner: ['vitets', 'Vitest'],
  'time-limit': ['10', '0s', '10 days', 'm', '10m later'],
  shard: ['1', '0/4', '1/0', '1/1001', '1 of 4'],
  exclude: ['{ a: b }', '[[a]]', '[~]'],
  reporters: ['htm', '[html, xml]', 'html xml', 'html sarif', 'htmlsarif', 'true'],
  operators: ['[bondary]', 'Boundary'],
  metric: ['accuracy', "'(a'"],
  significance: ['0', '1', '5%'],
  'effect-size': ['-1', 'medium'],
  fuzz: [
    '{ build: make }',
    '{ target: a, second: 5 }',
    '{ target: a, seconds: 0 }',
    '{ target: a, sanitizers: [leak] }',
    'true',
  ],
  'keep-noise': ['everything'],
  'custom-operators': [
    '[{ calls: [floor] }]',
    '[{ calls: [a, b], name: Swap }]',
    '[{ calls: [a, b], hnit: c }]',
    "[{ name: a, language: go, query: '(call) @c' }]",
    'floor',
  ],
  ignore: [
    '[{ calee: log }]',
    '[{ reason: Only a reason }]',
    '[{}]',
    '[{ id: abc }]',
    "[{ code: '(' }]",
    "[{ code: '' }]",
    '[{ code: [a] }]',
    '[{ code: }]',
    '[console.log]',
    'true',
  ],
});

describe('mutagate.schema.json', () => {
  it('is current (`npm run schema` writes it)', async () => {
    const text = await format(JSON.stringify(schema), { ...(await resolveConfig(PATH)), filepath: PATH });
    await expect(text).toMatchFileSnapshot(PATH);
  });

  it('is part of the package', () => {
    expect(createRequire(PATH).resolve('mutagate/mutagate.schema.json')).toBe(PATH);
    const manifest = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
    expect(manifest.files).toContain('mutagate.schema.json');
  });

  it('describes every setting, with defaults that can be written back', () => {
    const entries = Object.entries<any>(schema.properties);
    expect(entries.map(([name]) => name)).toEqual(SETTINGS.map(({ name }) => name));
    expect(entries.filter(([, { description }]) => !description)).toEqual([]);
    expect(schema.properties.threshold.default).toBe(80);
    const defaults = JSON.stringify(Object.fromEntries(entries.map(([name, each]) => [name, each.default])));
    expect([readerTakes(defaults), editorTakes(defaults)]).toEqual([true, true]);
  });

  it.each([...GOOD, '', '# Nothing yet', SETTINGS.map(({ name }) => `${name}:`).join('\n')])(
    'takes %j, as the reader does',
    (text) =>
      expect({ reader: readerTakes(text), editor: editorTakes(text) }).toEqual({
        reader: true,
        editor: true,
      }),
  );

  it.each([...BAD, '- threshold: 80', 'threshold 80'])('refuses %j, as the reader does', (text) =>
    expect({ reader: readerTakes(text), editor: editorTakes(text) }).toEqual({
      reader: false,
      editor: false,
    }),
  );

  it.each(['shard: 5/4', 'time-limit: 999h', "ignore: [{ code: 'a||b' }]"])(
    'leaves %j to the reader, since no schema can say what is wrong',
    (text) =>
      expect({ reader: readerTakes(text), editor: editorTakes(text) }).toEqual({
        reader: false,
        editor: true,
      }),
  );
});
