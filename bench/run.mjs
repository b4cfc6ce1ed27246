// The benchmark: times Mutagate, StrykerJS and a plain test run on real changes. `npm run bench -- --help` has the flags.
import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { markdown } from './markdown.mjs';
import { prepare } from './prepare.mjs';
import { measureRow } from './row.mjs';
import { measureShardsRow, shardsMarkdown } from './shards-row.mjs';
import { subjects } from './subjects.mjs';
import { testsMarkdown } from './tests-markdown.mjs';
import { measureTestsRow } from './tests-row.mjs';
import { installNode, nodeVersion } from './tools.mjs';

const usage = `Usage: npm run bench -- [subjects…] [flags]

  --no-peer      Leave StrykerJS out.
  --rerun        Also time Mutagate with a warm cache.
  --tests        Measure the search for killing tests instead: how many findings get one, and in what time.
  --shards N     Measure N shards instead, and hold their merge against one run.
  --check N|all  Hold N of Mutagate's verdicts on each subject against plain runs; with --tests, N of its tests.
  --prepare      Only set the subjects up, and print their folders and test commands.
  --work DIR     Where subjects, logs and results go. Default: mutagate-bench in the temporary folder.

Subjects: ${subjects.map(({ name }) => name).join(', ')}`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'no-peer': { type: 'boolean', default: false },
      rerun: { type: 'boolean', default: false },
      tests: { type: 'boolean', default: false },
      shards: { type: 'string' },
      check: { type: 'string', default: '0' },
      prepare: { type: 'boolean', default: false },
      work: { type: 'string', default: join(tmpdir(), 'mutagate-bench') },
      help: { type: 'boolean', default: false },
    },
  });
  const unknown = positionals.find((name) => !subjects.some((subject) => subject.name === name));
  if (unknown) throw new Error(`There is no subject '${unknown}'.`);
  if (!/^(\d+|all)$/.test(values.check))
    throw new Error(`--check takes a number or 'all', not '${values.check}'.`);
  if (values.tests && values.rerun) throw new Error('--tests runs without a cache, so leave out --rerun.');
  if (!/^[1-9]\d*$/.test(values.shards ?? '1'))
    throw new Error(`--shards takes a number, not '${values.shards}'.`);
  const chosen = subjects.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
  return { ...values, chosen, sample: values.check === 'all' ? Infinity : Number(values.check) };
}

/** @type {ReturnType<typeof readArguments>} */
let options;
try {
  options = readArguments();
} catch (error) {
  console.error(`${/** @type {Error} */ (error).message}\n\n${usage}`);
  process.exit(2);
}
if (options.help) {
  console.log(usage);
  process.exit(0);
}

mkdirSync(options.work, { recursive: true });
const work = realpathSync(options.work);
const node = installNode(work);
const { chosen, rerun, sample } = options;

/**
 * @template {{ failures: object }} Row
 * @param {(subject: import('./subjects.mjs').Subject) => Promise<Row>} measure
 * @param {(rows: Row[], machine: import('./markdown.mjs').Machine) => string} render
 */
async function benchmark(measure, render) {
  const machine = {
    cores: availableParallelism(),
    processor: cpus()[0]?.model ?? 'unknown',
    system: `${process.platform} ${process.arch}`,
    node: nodeVersion,
  };
  const results = join(work, `results-${new Date().toISOString().replace(/[:.]/g, '-')}.json`);
  const rows = [];
  for (const subject of chosen) {
    rows.push(await measure(subject));
    writeFileSync(results, `${JSON.stringify({ machine, rows }, null, 2)}\n`);
  }
  console.log(render(rows, machine));
  console.error(`Saved to ${results}`);
  if (rows.some(({ failures }) => Object.keys(failures).length > 0)) process.exitCode = 1;
}

if (options.prepare) {
  for (const subject of chosen) console.log([subject.name, prepare(subject, work), subject.test].join('\t'));
} else if (options.shards) {
  const count = Number(options.shards);
  await benchmark((subject) => measureShardsRow(subject, { work, node, count }), shardsMarkdown);
} else if (options.tests) {
  await benchmark((subject) => measureTestsRow(subject, { work, node, sample }), testsMarkdown);
} else {
  const peer = !options['no-peer'];
  await benchmark((subject) => measureRow(subject, { work, node, peer, rerun, sample }), markdown);
}
