import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { allMutants, type Report } from '../../src/model/report.js';
import { applyEdit, LineIndex } from '../../src/model/source.js';
import { mutagate } from '../support/cli.js';
import { type Files, Repository } from '../support/repository.js';

/** A Vitest test file with these lines after its imports. */
export const spec = (imports: string, ...lines: string[]) =>
  [`import { afterAll, beforeAll, describe, expect, it, test, vi } from 'vitest';`, imports, ...lines].join(
    '\n',
  );

/** A project whose `test` script needs nothing installed. */
export const scriptProject = (script: string, change: Files, base: Files = {}) =>
  Repository.create({ 'package.json': JSON.stringify({ scripts: { test: script } }), ...base }).write(change);

/** The one mutant that puts this text into a source. */
export function mutantWith(report: Report, text: string) {
  const found = Object.values(report.files).flatMap(({ source, mutants }) => {
    const lines = new LineIndex(source);
    const mutated = (mutant: (typeof mutants)[number]) =>
      applyEdit(source, { span: lines.span(mutant.location), replacement: mutant.replacement });
    return source.includes(text) ? [] : mutants.filter((mutant) => mutated(mutant).includes(text));
  });
  expect(found, `mutants that give ${text}`).toHaveLength(1);
  return found[0];
}

export async function run(repository: Repository, args: string[] = [], env: NodeJS.ProcessEnv = {}) {
  const result = await mutagate(
    repository.root,
    ['--no-suggest', '--workers', '2', ...(args.includes('--cache') ? [] : ['--no-cache']), ...args],
    env,
  );
  expect(result.exitCode, result.stderr).not.toBe(2);
  const report = result.report();
  return {
    ...result,
    ...report.mutagate,
    report,
    statuses: allMutants(report).map(({ status }) => status),
    mutant: (text: string) => mutantWith(report, text),
    status: (text: string) => mutantWith(report, text).status,
  };
}

/** Every file of the working tree with its content, to show that a run changed nothing. */
export function contentsOf({ root }: Repository) {
  const names = readdirSync(root).filter((name) => !['.git', '.mutagate', 'node_modules'].includes(name));
  const read = (path: string): unknown => {
    try {
      return readFileSync(path, 'latin1');
    } catch {
      return Object.fromEntries(readdirSync(path).map((name) => [name, read(join(path, name))]));
    }
  };
  return Object.fromEntries(names.map((name) => [name, read(join(root, name))]));
}

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may collect a process that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
