import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../model/settings.js';
import { asGlob, asPath } from '../model/workflow.js';
import { fromRoot } from '../system/paths.js';
import type { PlannedFile } from './files.js';
import type { FoundProject } from './find-project.js';
import { forksWorkflow, mainWorkflow, type Blueprint } from './workflows.js';

const NAME = 'Mutagate';

export type WorkflowOptions = Pick<Blueprint, 'action' | 'shards' | 'forks'>;

export interface WorkflowPlan {
  files: PlannedFile[];
  checkName: string;
  /** Workflows that are already there, and may run Mutagate on the same project. Absolute. */
  duplicates: string[];
}

export function planWorkflows(
  { root, directory, plans, hasNeighbours }: FoundProject,
  settings: Pick<Settings, 'checkName' | 'out'>,
  options: WorkflowOptions,
): WorkflowPlan {
  const folder = fromRoot(root, directory);
  // `workflow_run` takes a workflow's name for a pattern, so the name keeps to letters and digits.
  const suffix = hasNeighbours ? (folder.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'project') : undefined;
  const name = suffix ? `${NAME} ${suffix}` : NAME;
  const checkName = settings.checkName === NAME ? name : settings.checkName;
  const blueprint: Blueprint = {
    ...options,
    name,
    inputs: {
      'working-directory': folder ? asPath(folder) : undefined,
      'check-name': checkName === settings.checkName ? undefined : checkName,
    },
    setUp: plans.flatMap(({ steps }) => steps),
    out: /[[*?\\]/.test(folder) ? asGlob(fromRoot(root, settings.out)) : undefined,
  };

  const home = join(root, '.github', 'workflows');
  const stem = join(home, name.toLowerCase().replace(' ', '-'));
  const files = [
    { path: `${stem}.yml`, text: mainWorkflow(blueprint) },
    ...(options.forks ? [{ path: `${stem}-forks.yml`, text: forksWorkflow(blueprint) }] : []),
  ];
  const duplicates = otherWorkflows(home, files).filter((path) => {
    const text = readFileSync(path, 'utf8');
    return /^[^#\n]*uses:.*\/mutagate[@/]/im.test(text) && (!hasNeighbours || text.includes(folder));
  });
  return { files, checkName, duplicates };
}

function otherWorkflows(home: string, own: PlannedFile[]): string[] {
  // With the slash, a file of that name does not count.
  if (!existsSync(`${home}/`)) return [];
  return readdirSync(home, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name))
    .map(({ name }) => join(home, name))
    .filter((path) => !own.some((file) => file.path === path));
}
