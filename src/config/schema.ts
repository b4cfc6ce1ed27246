import * as z from 'zod/mini';
import { LEVELS, MODES, REPORTERS } from '../model/settings.js';
import { customOperators } from './custom-operators.js';
import { fuzzSetting } from './fuzz-setting.js';
import { ignoreEntries } from './ignore-entries.js';
import { formsOf, written } from './json-forms.js';
import {
  capturingPattern,
  decimal,
  duration,
  flag,
  listOf,
  nameOf,
  oneOf,
  percentage,
  probability,
  shard,
  text,
  wholeNumber,
} from './value-types.js';

export interface SettingInfo {
  description: string;
  /** What the help calls the flag's value. A setting without one is on or off. */
  value?: string;
  /** The default, as a user would write it. */
  default?: string;
  /** Says what happens when a setting with no default is not given. */
  otherwise?: string;
  /** The one entry point that takes it. The config file takes every setting. */
  only?: 'cli' | 'action';
  /** May be given several times; the values add up. */
  list?: true;
  /** It decides what passes, so the summary shows a pull request that changes it. */
  gates?: true;
}

const infos = z.registry<SettingInfo>();

function optional<T>(type: z.ZodMiniType<T>, info: SettingInfo): z.ZodMiniOptional<z.ZodMiniType<T>> {
  const schema = written(z.optional(type), (known) => formsOf(type, known));
  infos.add(schema, info);
  return schema;
}

function preset<T>(type: z.ZodMiniType<T>, info: SettingInfo & { default: string }): z.ZodMiniType<T> {
  const schema = written(z.prefault(type, info.default), (known) => formsOf(type, known));
  infos.add(schema, info);
  return schema;
}

const list = (value: string, description: string, item = text()): z.ZodMiniType<string[]> =>
  preset(listOf(item), { description, value, default: '', list: true, gates: true });

const off = (description: string): z.ZodMiniType<boolean> =>
  preset(flag(), { description, default: 'false', gates: true });

/** Every setting, once. A flag, an action input and a key of the config file share its name. */
export const settingsSchema = z.strictObject({
  base: optional(text(), {
    description: 'Compare the working tree with its merge base with this branch, tag or commit.',
    value: 'ref',
    gates: true,
    otherwise: "the pull request's base, else the default branch",
  }),
  include: list('globs', 'Mutate only the files that match.'),
  exclude: list('globs', 'Never mutate the files that match.'),
  all: off('Mutate whole files, not only the changed lines.'),
  threshold: preset(percentage(), {
    description: 'The lowest passing score, from 0 to 100.',
    value: 'n',
    default: '80',
    gates: true,
  }),
  'max-survivors': optional(wholeNumber(0), {
    description: 'Also fail when more mutants than this go undetected.',
    value: 'n',
    gates: true,
  }),
  'covered-only': off('Leave mutants that no test reaches out of the score.'),
  'fail-when-empty': off('Fail when there is nothing to mutate.'),
  runner: optional(nameOf('runners'), {
    description: 'How the tests are run.',
    value: 'name',
    otherwise: 'detected',
  }),
  'test-command': optional(text(), {
    description: 'A shell command that runs the tests; exit 0 is a pass.',
    value: 'command',
    gates: true,
    otherwise: 'detected',
  }),
  coverage: list(
    'files',
    'Line coverage of these tests, as LCOV, Cobertura, JaCoCo or a Go profile. A mutant on a line that never ran is not run.',
  ),
  metric: optional(capturingPattern(), {
    description:
      'Judge by a number that the test command prints: the first group of this regular expression.',
    value: 'regex',
    gates: true,
  }),
  runs: preset(wholeNumber(1), {
    description: 'With a metric, how often the original and each mutant run.',
    value: 'n',
    default: '10',
    gates: true,
  }),
  significance: preset(probability(), {
    description: 'With a metric, the chance of any false kill in a whole run.',
    value: 'p',
    default: '0.05',
    gates: true,
  }),
  'effect-size': preset(decimal(), {
    description: "With a metric, the smallest difference that kills, as Cohen's d.",
    value: 'd',
    default: '0.5',
    gates: true,
  }),
  'train-command': optional(text(), {
    description:
      'A shell command that prints the metric on the training data. A survivor that it cannot tell apart either is ignored.',
    value: 'command',
    gates: true,
  }),
  fuzz: optional(fuzzSetting(), {
    description: 'Judge by a libFuzzer or Go fuzz target: its build, target, corpus, seconds and sanitizers.',
    value: 'yaml',
    gates: true,
  }),
  level: preset(oneOf(LEVELS), {
    description: `How many operators are used: ${LEVELS.join(', ')}.`,
    value: 'level',
    default: 'standard',
    gates: true,
  }),
  operators: list('names', 'Use only these operators, whatever the level.', nameOf('operators')),
  'exclude-operators': list('names', 'Leave these operators out.', nameOf('operators')),
  'custom-operators': preset(customOperators(), {
    description: 'Your own operators: a tree-sitter query with a replacement, or a pair of call names.',
    value: 'yaml',
    default: '',
    list: true,
    gates: true,
  }),
  ignore: preset(ignoreEntries(), {
    description: 'Set mutants aside by a pattern or an id, as in "callee: analytics.track".',
    value: 'entry',
    default: '',
    list: true,
    gates: true,
  }),
  'keep-noise': list(
    'rules',
    'Test the mutants that these noise rules would set aside; all names every rule.',
    nameOf('noiseRules'),
  ),
  only: optional(text(), { description: 'Run one mutant or finding again.', value: 'id', only: 'cli' }),
  workers: optional(wholeNumber(1), {
    description: 'How many workers run tests at once.',
    value: 'n',
    otherwise: 'the number of cores',
  }),
  'time-limit': optional(duration(), {
    description: 'Stop after this long, such as 10m; what is left is pending.',
    value: 'time',
    gates: true,
  }),
  shard: optional(shard(), {
    description: 'Test the Kth of N parts, and leave the gate to `merge`.',
    value: 'k/n',
    gates: true,
  }),
  suggest: preset(flag(), { description: 'Search for tests that kill the survivors.', default: 'true' }),
  'suggest-time': optional(duration(), {
    description: 'How long the search for killing tests may take, such as 1m.',
    value: 'time',
    otherwise: '10 s, or one run of the tests if that is longer',
  }),
  'suggest-command': optional(text(), {
    description:
      'A shell command that writes the tests that the search did not find: a finding on stdin, a patch on stdout.',
    value: 'command',
  }),
  cache: preset(flag(), {
    description: 'Reuse verdicts while nothing that decided them has changed.',
    default: 'true',
  }),
  reporters: preset(listOf(oneOf(REPORTERS)), {
    description: `The reports to write beside report.json: ${REPORTERS.join(', ')}.`,
    value: 'names',
    default: 'html,markdown',
    list: true,
  }),
  out: preset(text(), { description: 'The folder for reports.', value: 'dir', default: '.mutagate' }),
  'max-comments': preset(wholeNumber(0), {
    description: 'The most inline comments open at once; the rest go to the summary.',
    value: 'n',
    default: '10',
    only: 'action',
  }),
  'check-name': preset(text(), {
    description: 'Names the check. Runs with different names keep separate comments.',
    value: 'name',
    default: 'Mutagate',
    only: 'action',
  }),
  'fail-step': preset(flag(), {
    description: 'Whether a failed gate also fails the step.',
    gates: true,
    default: 'true',
    only: 'action',
  }),
  mode: preset(oneOf(MODES), {
    description:
      'full; test, to write reports and post nothing; or publish, to post reports and run nothing.',
    value: 'mode',
    default: 'full',
    gates: true,
    only: 'action',
  }),
  reports: preset(listOf(text()), {
    description: "What publish posts: globs of report.json files, or of another tool's results.",
    value: 'globs',
    default: '',
    list: true,
    gates: true,
    only: 'action',
  }),
});

export const SETTINGS: readonly (SettingInfo & { name: string })[] = Object.entries(settingsSchema.shape).map(
  ([name, schema]) => ({ name, ...(infos.get(schema) as SettingInfo) }),
);

export const ACTION_INPUTS: readonly string[] = SETTINGS.filter(({ only }) => only !== 'cli').map(
  ({ name }) => name,
);
