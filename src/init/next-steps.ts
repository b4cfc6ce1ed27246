import { join, relative } from 'node:path';
import { code } from '../model/words.js';
import type { WrittenFile } from './files.js';
import type { FoundProject } from './find-project.js';
import type { WorkflowOptions, WorkflowPlan } from './plan-workflows.js';

/** Mutagate has no published home yet. */
export const PLACEHOLDER_ACTION = 'OWNER/mutagate@v1';

export interface InitResult extends WorkflowOptions, Omit<WorkflowPlan, 'files'> {
  project: FoundProject;
  files: WrittenFile[];
  hasTestCommand: boolean;
}

const VERBS: Record<WrittenFile['state'], string> = { new: 'Wrote', changed: 'Rewrote', same: 'Up to date:' };

export function whatWasDone({ project, files }: InitResult, cwd: string): string[] {
  const folder = relative(cwd, project.directory);
  const tools = project.plans.map(({ summary }) => summary).join('; ');
  return [
    `Set-up${folder && ` for ${code(folder)}`}: ${tools}.`,
    ...files.map(({ path, state }) => `${VERBS[state]} ${code(relative(cwd, path))}`),
  ];
}

export function whatIsNext(result: InitResult, cwd: string): string[] {
  const { project, files, action, forks, checkName, duplicates, hasTestCommand } = result;
  const listed = (paths: string[]): string =>
    new Intl.ListFormat('en-GB').format(paths.map((path) => code(relative(cwd, path))));
  const toCommit = [
    ...files.filter(({ state }) => state !== 'same').map(({ path }) => path),
    ...project.untracked.map((path) => join(project.root, path)),
  ];
  const hasTests = hasTestCommand || project.plans.some((plan) => plan.hasTests);
  return [
    action === PLACEHOLDER_ACTION &&
      `Replace \`OWNER\` in ${code(action)} with the account that holds your copy of Mutagate. \`--action\` does that too.`,
    !hasTests &&
      'No way to run the tests was found, and the check fails without one. Name it with `--test-command`.',
    ...project.plans.flatMap(({ advice }) => advice),
    duplicates.length > 0 &&
      `Mutagate also runs in ${listed(duplicates)}. Remove it there if this replaces it.`,
    toCommit.length > 0 && `Commit ${listed(toCommit)}, and open a pull request.`,
    `To block merging, require the check ${code(checkName)} in the branch's rules.`,
    forks
      ? "A fork's pull request gets that check and the comments once both workflows are on the default branch."
      : "A fork's pull request gets that check and the comments only with `--forks`.",
  ].filter((step) => step !== false);
}
