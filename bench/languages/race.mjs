// Times Mutagate and a language's own tool on the same code, and holds our verdicts against `command`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure } from '../measure.mjs';
import { mutantsOf, verdicts } from '../mutants.mjs';
import { restore } from '../tools.mjs';
import { commitAll, mutagate, readReport, spread } from './repository.mjs';

const LIMIT_SECONDS = 1800;

/**
 * @param {import('./contract.mjs').Subject} subject @param {import('./contract.mjs').Peer | undefined} peer
 * @param {string} work @param {{ check: number, tests: boolean, suggestTime?: string }} options
 */
export async function race(subject, peer, work, { check, tests, suggestTime }) {
  const prepared = await subject.prepare(work);
  const { folder, paths } = prepared;
  commitAll(folder);
  const [log, out] = [join(work, 'last.log'), join(work, 'last-report')];
  const env = { ...process.env, NO_COLOR: '1', ...prepared.env };
  const time = async (command) =>
    (await measure(command, { cwd: folder, env, log, limitSeconds: LIMIT_SECONDS })).seconds;
  const ours = async (...flags) => {
    restore(folder);
    const seconds = await time([
      ...mutagate,
      'run',
      ...paths,
      '--all',
      '--base',
      'main',
      '--no-cache',
      '--out',
      out,
      ...flags,
    ]);
    const report = readReport(out);
    return { seconds, report, mutants: mutantsOf(report).filter(({ status }) => status !== 'Ignored') };
  };

  const { seconds, report, mutants } = await ours('--no-suggest');
  const unbuilt = mutants.filter(({ status }) => status === 'CompileError').length;
  const open = mutants.find(({ status }) => status === 'Pending' || status === 'RuntimeError');
  if (open) throw new Error(`${subject.name}: Mutagate left ${open.id} without a verdict. See ${log}.`);
  const row = {
    name: subject.name,
    runner: report.mutagate.runner,
    seconds,
    mutants: mutants.length,
    unbuilt,
  };

  if (check > 0) {
    // A shard is an even part of the same mutants.
    const parts = Math.ceil(mutants.length / Math.min(check, mutants.length));
    const reference = await ours('--no-suggest', '--runner', 'command', '--shard', `1/${parts}`);
    const kindOf = ({ status }) => verdicts[status] ?? status;
    const differing = reference.mutants.filter(
      (theirs) => kindOf(theirs) !== kindOf(mutants.find(({ id }) => id === theirs.id)),
    );
    for (const { id, file, line, status } of spread(differing, 20))
      console.error(`${id} ${file}:${line}: command says ${status}`);
    Object.assign(row, { checked: reference.mutants.length, differing: differing.length });
  }
  if (tests) {
    const { findings } = (await ours(...(suggestTime ? ['--suggest-time', suggestTime] : []))).report
      .mutagate;
    Object.assign(row, {
      findings: findings.length,
      withTest: findings.filter((each) => each.tests.length > 0).length,
    });
  }
  if (!peer) return row;
  restore(folder);
  const peerSeconds = await time(await peer.setUp(prepared, work));
  const peerMutants = peer.count(prepared, readFileSync(log, 'utf8'));
  restore(folder);
  return { ...row, peer: peer.name, peerSeconds, peerMutants };
}

const each = (seconds, mutants) =>
  `${mutants} in ${seconds.toFixed(1)} s: ${((1000 * seconds) / mutants).toFixed(0)} ms`;

export const raceMarkdown = (rows) =>
  [
    "| Subject | Runner | Mutagate | Peer | The peer's | Our share of its time | Not built | Equal to `command` | Findings with a test |",
    '| --- | --- | --- | --- | --- | --- | --- | --- | --- |',
    ...rows.map((row) => {
      const share = row.seconds / row.mutants / (row.peerSeconds / row.peerMutants);
      const cells = [
        row.name,
        row.runner,
        each(row.seconds, row.mutants),
        ...(row.peer ? [row.peer, each(row.peerSeconds, row.peerMutants), share.toFixed(2)] : ['', '', '']),
        `${((100 * row.unbuilt) / row.mutants).toFixed(0)}%`,
        row.checked === undefined ? '' : `${row.checked - row.differing} of ${row.checked}`,
        row.findings === undefined ? '' : `${row.withTest} of ${row.findings}`,
      ];
      return `| ${cells.join(' | ')} |`;
    }),
  ].join('\n');
