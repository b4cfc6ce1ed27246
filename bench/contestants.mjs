// One run of each contestant on a prepared subject. A run that reaches no verdict throws.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { watchLog } from './log-watch.mjs';
import { measure } from './measure.mjs';
import { strykerConfig } from './stryker.mjs';
import { environment, restore } from './tools.mjs';

/**
 * @typedef {object} Site
 * @property {import('./subjects.mjs').Subject} subject
 * @property {string} folder Its repository.
 * @property {string} out The folder for its logs and reports, outside the repository.
 * @property {string} node The executable that everything runs on.
 */

const cli = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url));
const twoHours = 7200;

/** @param {Site} site @param {string} name @param {string[]} command */
async function run({ folder, out, node }, name, command, limitSeconds = twoHours) {
  const log = join(out, `${name}.log`);
  const cleanUp = () => restore(folder);
  // An interrupted benchmark exits in the middle of a run.
  process.once('exit', cleanUp);
  try {
    const env = environment(folder, node);
    return { ...(await measure(command, { cwd: folder, env, log, limitSeconds })), log };
  } finally {
    process.off('exit', cleanUp);
    cleanUp();
  }
}

/** @param {Awaited<ReturnType<typeof run>>} result */
const failure = ({ timedOut, exitCode, log }, cause = `exit code ${exitCode}`) =>
  new Error(`${timedOut ? 'overran its time limit' : cause}; see ${log}`);

/** @param {Awaited<ReturnType<typeof run>>} result @param {string} path @returns {import('./mutants.mjs').Report} */
function reportOf(result, path, mayBeEmpty = false) {
  if (!existsSync(path)) throw failure(result, 'wrote no report');
  const report = JSON.parse(readFileSync(path, 'utf8'));
  if (!mayBeEmpty && !Object.values(report.files).some((file) => file.mutants.length > 0))
    throw failure(result, 'no mutants');
  return report;
}

/**
 * The test script, whatever its exit code. It runs without `npm`, whose start would pad the time to beat.
 * @param {Site} site @param {string} name Names the log. @param {number} [limitSeconds]
 * @param {string} [only] A test file, to run no other.
 */
export function runScript(site, name, limitSeconds, only) {
  const { test, testOne } = site.subject;
  const script = only === undefined ? [test] : [`${testOne ?? test} "$1"`, 'sh', only];
  return run(site, name, ['sh', '-c', ...script], limitSeconds);
}

/** @param {Site} site */
export async function runPlain(site) {
  const result = await runScript(site, 'plain');
  if (result.exitCode !== 0) throw failure(result);
  return result;
}

/** @param {Site} site @param {{ cache: boolean, suggest?: boolean, name?: string, shard?: string }} options */
export async function runMutagate(
  site,
  { cache, suggest = false, name = cache ? 'rerun' : 'mutagate', shard },
) {
  const out = join(site.out, name);
  const path = join(out, 'report.json');
  rmSync(path, { force: true });
  const without = [...(suggest ? [] : ['--no-suggest']), ...(cache ? [] : ['--no-cache'])];
  const flags = ['--base', 'main', ...without, '--out', out, ...(shard ? ['--shard', shard] : [])];
  const { paths, flags: own = [] } = site.subject;
  const result = await run(site, name, [site.node, cli, 'run', ...paths, ...flags, ...own]);
  // 1 is a score below the threshold.
  if (result.exitCode !== 0 && result.exitCode !== 1) throw failure(result);
  return { ...result, out, report: reportOf(result, path, shard !== undefined) };
}

/** @param {Site} site @param {string[]} reports */
export async function runMerge(site, reports) {
  const out = join(site.out, 'merged');
  const result = await run(site, 'merge', [site.node, cli, 'merge', ...reports, '--out', out]);
  if (result.exitCode !== 0 && result.exitCode !== 1) throw failure(result);
  return { ...result, report: reportOf(result, join(out, 'report.json')) };
}

/**
 * Mutagate with its search for killing tests. The search's time runs from its progress line to the end of the run, so
 * it includes verifying, closing the workers and writing the reports. It is 0 if no search was started.
 * @param {Site} site
 */
export async function runSearch(site) {
  const stopWatching = watchLog(join(site.out, 'search.log'), /^Searching for killing tests/m);
  const result = await runMutagate(site, { cache: false, suggest: true, name: 'search' });
  const searchSeconds = stopWatching();
  if (searchSeconds === undefined && result.report.mutagate?.findings.some(({ tests }) => tests.length > 0))
    throw failure(
      result,
      'found tests, but printed no line that `runSearch` knows as the start of the search',
    );
  return { ...result, searchSeconds: searchSeconds ?? 0 };
}

/** @param {Site} site @param {string[]} ranges */
export async function runStryker(site, ranges) {
  const path = join(site.out, 'stryker-report.json');
  const config = join(site.out, 'stryker.config.json');
  rmSync(path, { force: true });
  writeFileSync(config, JSON.stringify(strykerConfig(site.subject, ranges, path), null, 2));
  const stryker = join(site.folder, 'node_modules', '.bin', 'stryker');
  const result = await run(site, 'stryker', [site.node, stryker, 'run', config]);
  if (result.exitCode !== 0) throw failure(result);
  return { ...result, report: reportOf(result, path) };
}
