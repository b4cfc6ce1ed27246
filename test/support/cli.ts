import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Report } from '../../src/model/report.js';
import { PROJECT_ROOT } from './repository.js';

export const CLI = join(PROJECT_ROOT, 'dist', 'cli', 'index.js');

/** This process's environment, without what Vitest, npm and GitHub Actions add to it. */
export const userEnvironment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(VITEST|GITHUB_|RUNNER_|npm_|(NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL|CI)$)/.test(name),
    ),
  );

/** Starts a built bundle as a child process. */
export function startNode(script: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [script, ...args], { cwd, env: { ...userEnvironment(), ...env } });
  // A test that times out must not leave its run behind.
  onTestFinished(() => void child.kill());
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  const finished = new Promise<{ exitCode: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (exitCode) => resolve({ exitCode, stdout, stderr })),
  );
  return { child, finished };
}

export async function mutagate(cwd: string, args: string[] = [], env: NodeJS.ProcessEnv = {}) {
  const result = await startNode(CLI, args, cwd, env).finished;
  return {
    ...result,
    report: (): Report => JSON.parse(readFileSync(join(cwd, '.mutagate', 'report.json'), 'utf8')),
  };
}
