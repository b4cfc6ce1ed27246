import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { mutagate } from '../support/cli.js';
import { Repository, type Files } from '../support/repository.js';
import { workflowErrors } from '../workflows/parser.js';

export const WORKFLOW = '.github/workflows/mutagate.yml';

export const manifest = (fields: object = {}) =>
  JSON.stringify({ scripts: { test: 'vitest run' }, devDependencies: { vitest: '*' }, ...fields });

export const project = (files: Files = {}) => Repository.create({ 'package.json': manifest(), ...files });

/** Runs `init`, which must succeed, and has GitHub's parser read every workflow that is then there. */
export async function init(repository: Repository, args: string[] = [], folder = '.') {
  const { exitCode, stdout, stderr } = await mutagate(join(repository.root, folder), ['init', ...args]);
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' });
  const workflows: Record<string, any> = {};
  for (const name of globSync('*', { cwd: join(repository.root, '.github', 'workflows') })) {
    const text = repository.read(`.github/workflows/${name}`);
    expect(await workflowErrors(text)).toEqual([]);
    workflows[name] = parse(text);
  }
  const steps: any[] = Object.values(workflows)[0]?.jobs.mutate?.steps ?? [];
  return { stdout, workflows, setUp: steps.slice(1, -1), action: steps.at(-1) };
}

/** Runs `init`, which must fail with exit 2 and change nothing. Returns the error. */
export async function refusal(repository: Repository, args: string[] = []) {
  const before = repository.git('status', '--porcelain');
  const { exitCode, stdout, stderr } = await mutagate(repository.root, ['init', ...args]);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
  expect(repository.git('status', '--porcelain')).toBe(before);
  return stderr;
}

export const node = (inputs: object = {}) => ({
  uses: 'actions/setup-node@v7',
  with: { ...(!('node-version-file' in inputs) && { 'node-version': 'lts/*' }), ...inputs },
});
