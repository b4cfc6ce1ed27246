import { expect } from 'vitest';
import { allMutants } from '../../src/model/report.js';
import { mutagate } from '../support/cli.js';
import { projectOn, type Repository } from '../support/repository.js';

export const onVitest = (change: Record<string, string>, base: Record<string, string> = {}) =>
  projectOn('current', { type: 'module', scripts: { test: 'vitest run' } }, change, base);

/** Runs the built CLI, with time enough for a busy machine. The search itself is bounded by its tries. */
export async function review(project: Repository, ...args: string[]) {
  const run = await mutagate(project.root, ['--suggest-time', '100s', ...args]);
  const report = run.report();
  const { findings, notices } = report.mutagate;
  /** The findings on the lines that hold the text. */
  const findingsAt = (text: string) =>
    findings.filter(({ file, mutants }) =>
      allMutants(report).some(
        ({ id, location }) =>
          mutants.includes(id) &&
          report.files[file].source.split('\n')[location.start.line - 1].includes(text),
      ),
    );
  const testsAt = (text: string) =>
    findingsAt(text)
      .flatMap(({ tests }) => tests.map(({ code }) => code))
      .join('\n');
  return { ...run, report, findings, notices, findingsAt, testsAt };
}

/** Applies all tests, and sees that they pass and that no mutant which they claim is left. */
export async function expectClaimsToHold(
  project: Repository,
  { findings }: Awaited<ReturnType<typeof review>>,
  ...args: string[]
) {
  const claimed = findings.flatMap(({ tests }) => tests.flatMap(({ kills }) => kills));
  expect(claimed).not.toEqual([]);
  expect((await mutagate(project.root, ['apply'])).exitCode).toBe(0);
  const again = (await mutagate(project.root, ['--no-suggest', ...args])).report();
  const statuses = claimed.map((id) => allMutants(again).find((mutant) => mutant.id === id)?.status);
  expect(new Set(statuses)).toEqual(new Set(['Killed']));
}
