// Mutagate on its own source, a part at a time with that part's tests. Arguments choose parts by name,
// `--level` the operators, and `--sample N` tests only the mutants whose id N divides.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { parse } from 'yaml';

const root = fileURLToPath(new URL('..', import.meta.url));

const LANGUAGES = ['c', 'go', 'java', 'perl', 'php', 'prolog', 'python', 'r', 'ruby', 'rust', 'swift'];

/** @param {string} folder @param {string[]} names */
const filesIn = (folder, ...names) => names.map((name) => `${folder}/${name}`);
const inJavascript = filesIn.bind(null, 'languages/javascript');

/** Whatever of src/ no other part holds: the command line and the entry points. */
const REST = 'rest';

/**
 * Folders of src/, and the tests of each. Slower tests, which may kill more, are left out.
 * @type {Record<string, string[]>}
 */
const PARTS = {
  ...Object.fromEntries(LANGUAGES.map((name) => [`languages/${name}`, [`languages/${name}/`]])),
  'languages/python': ['languages/python/', 'metric/training-operators'],
  'languages/common': ['languages/common/'],
  'languages/javascript/noise': [
    'mutate/noise',
    ...inJavascript('noise', 'logging', 'proofs', 'parsed-source'),
  ],
  'languages/javascript/operators': [
    'mutate/operators',
    ...inJavascript('operators', 'off-limits', 'candidates', 'input-hints', 'assertion-hints'),
  ],
  'languages/javascript/project': ['execute/test-script', ...inJavascript('project', 'ci')],
  'languages/javascript/runners': ['execute/test-script', 'runners/'],
  'languages/javascript/schemata': inJavascript('switches'),
  'languages/javascript/syntax': ['languages/javascript/', 'mutate/source-files', 'mutate/components'],
  'languages/javascript/test-writer': inJavascript('test-reader', 'writer-', 'title-'),
  change: filesIn('change', 'hunks', 'lost-tests', 'patterns'),
  config: ['config/'],
  execute: ['execute/', 'fuzz/', 'metric/wording'],
  explain: ['explain/'],
  github: filesIn('github', 'client', 'event-kinds', 'faults', 'job', 'marker', 'plans', 'posting'),
  import: ['import/'],
  init: ['init/'],
  model: ['model/', 'explain/', 'mutate/mutate-change'],
  mutate: [
    ...filesIn('mutate', 'added-', 'custom-c', 'foreign-', 'ids', 'ignore', 'mutate-change', 'selection'),
    'shards/',
  ],
  report: ['report/', 'shards/', 'github/markdown', 'github/finding-view'],
  suggest: ['suggest/'],
  system: ['system/', 'suggest/patches', 'execute/given-coverage'],
  [REST]: ['cli/', 'languages/javascript/operators', 'mutate/source-files'],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { level: { type: 'string', default: 'standard' }, sample: { type: 'string' } },
});

/** @param {string[]} args */
function mutagate(...args) {
  const command = ['dist/cli/index.js', ...args, '--all', '--level', values.level];
  const { status, stdout } = spawnSync(process.execPath, command, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0 && status !== 1) throw new Error(`\`mutagate ${args[0]} ${args[1]}\` failed. See above.`);
  return stdout;
}

/** @param {string} report @returns {{ id: string, status: string }[]} */
const mutantsIn = (report) => Object.values(JSON.parse(report).files).flatMap(({ mutants }) => mutants);

/** @param {string} part */
function sourcesOf(part) {
  if (part !== REST) return [`src/${part}`];
  const { exclude } = parse(readFileSync(join(root, '.mutagate.yml'), 'utf8'));
  return [...exclude, ...Object.keys(PARTS).map((name) => `src/${name}`)].map((path) => `--exclude=${path}`);
}

/** @param {string} part */
function statusesOf(part) {
  const out = join(root, '.mutagate', 'self', part);
  const tests = PARTS[part].map((path) => `test/${path}`).join(' ');
  const listed = values.sample ? mutantsIn(mutagate('list', ...sourcesOf(part), '--json')) : [];
  const others = listed.filter(({ id }) => parseInt(id, 16) % Number(values.sample) !== 0);
  mutagate(
    ...['run', ...sourcesOf(part), '--no-suggest', '--out', out, ...others.map(({ id }) => `--ignore=${id}`)],
    ...['--runner', 'vitest', '--test-command', `vitest run --config test/in-process.config.ts ${tests}`],
  );
  const tested = mutantsIn(readFileSync(join(out, 'report.json'), 'utf8'));
  // Ignoring a mutant brings back the easier ones that it made redundant, which are no part of the sample.
  const ids = new Set(listed.map(({ id }) => id));
  return tested.filter(({ id }) => !values.sample || ids.has(id)).map(({ status }) => status);
}

/** @param {string} name @param {string[]} statuses */
function printRow(name, statuses) {
  const count = (/** @type {string[]} */ ...wanted) =>
    statuses.filter((each) => wanted.includes(each)).length;
  const [detected, survived] = [count('Killed', 'Timeout'), count('Survived')];
  const score = ((100 * detected) / (detected + survived)).toFixed(1);
  console.log(`| ${[name, detected, survived, count('NoCoverage'), score].join(' | ')} |`);
}

console.log('| Part | Detected | Survived | Not reached in process | Score |\n|---|--:|--:|--:|--:|');
const chosen = positionals.length > 0 ? positionals : Object.keys(PARTS);
const all = chosen.flatMap((part) => {
  const statuses = statusesOf(part);
  printRow(part, statuses);
  return statuses;
});
printRow('All', all);
