// Mutagate on all of its own source, a part at a time with that part's tests. Arguments choose parts by name.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const LANGUAGES = ['c', 'go', 'java', 'perl', 'php', 'prolog', 'python', 'r', 'ruby', 'rust', 'swift'];

/**
 * Folders of src/, and the tests of each. Other tests may kill more, so the scores are lower bounds.
 * @type {Record<string, string[]>}
 */
const PARTS = {
  ...Object.fromEntries(LANGUAGES.map((name) => [`languages/${name}`, [`languages/${name}/`]])),
  'languages/python': ['languages/python/', 'metric/training-operators'],
  'languages/common': ['languages/'],
  'languages/javascript': ['languages/javascript/', 'mutate/', 'execute/test-script', 'suggest/'],
  change: ['change/'],
  config: ['config/', 'report/config-schema'],
  execute: ['execute/', 'fuzz/', 'metric/'],
  explain: ['explain/'],
  github: ['github/'],
  import: ['import/'],
  init: ['init/'],
  model: ['model/', 'explain/', 'report/'],
  mutate: ['mutate/', 'shards/'],
  report: ['report/', 'shards/', 'github/markdown', 'github/finding-view'],
  suggest: ['suggest/'],
  system: ['system/', 'suggest/', 'execute/given-coverage'],
};

/** @param {string} part @returns {string[]} */
function statusesOf(part) {
  const out = join(root, '.mutagate', 'self', part);
  const tests = PARTS[part].map((path) => `test/${path}`).join(' ');
  const { status } = spawnSync(
    process.execPath,
    [
      ...['dist/cli/index.js', 'run', '--all', `src/${part}`, '--no-suggest', '--out', out],
      ...['--runner', 'vitest', '--test-command', `vitest run --config test/in-process.config.ts ${tests}`],
    ],
    { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] },
  );
  if (status !== 0 && status !== 1) throw new Error(`The run on src/${part} gave no verdict. See above.`);
  const { files } = JSON.parse(readFileSync(join(out, 'report.json'), 'utf8'));
  return Object.values(files).flatMap(({ mutants }) => mutants.map((mutant) => mutant.status));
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
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const all = chosen.flatMap((part) => {
  const statuses = statusesOf(part);
  printRow(part, statuses);
  return statuses;
});
printRow('All', all);
