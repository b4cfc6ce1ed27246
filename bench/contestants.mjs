// One run of each contestant on a prepared subject. A run that reaches no verdict throws.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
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
function reportOf(result, path) {
  if (!existsSync(path)) throw failure(result, 'wrote no report');
  const report = JSON.parse(readFileSync(path, 'utf8'));
  if (!Object.values(report.files).some((file) => file.mutants.length > 0))
    throw failure(result, 'no mutants');
  return report;
}

/**
 * The test script, whatever its exit code. It runs without `npm`, whose start would pad the time to beat.
 * @param {Site} site @param {string} name Names the log. @param {number} [limitSeconds]
 */
export const runScript = (site, name, limitSeconds) =>
  run(site, name, ['sh', '-c', site.subject.test], limitSeconds);

/** @param {Site} site */
export async function runPlain(site) {
  const result = await runScript(site, 'plain');
  if (result.exitCode !== 0) throw failure(result);
  return result;
}

/** @param {Site} site @param {{ cache: boolean }} options */
export async function runMutagate(site, { cache }) {
  const name = cache ? 'rerun' : 'mutagate';
  const out = join(site.out, name);
  const path = join(out, 'report.json');
  rmSync(path, { force: true });
  const flags = ['--base', 'main', '--no-suggest', ...(cache ? [] : ['--no-cache']), '--out', out];
  const { paths, flags: own = [] } = site.subject;
  const result = await run(site, name, [site.node, cli, 'run', ...paths, ...flags, ...own]);
  // 1 is a score below the threshold.
  if (result.exitCode !== 0 && result.exitCode !== 1) throw failure(result);
  return { ...result, report: reportOf(result, path) };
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
