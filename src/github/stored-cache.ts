import { createHash, randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { messageOf } from '../model/errors.js';
import { CACHE_FOLDER, type Settings } from '../model/settings.js';
import { within } from '../system/concurrency.js';
import { isInside, withLinksResolved } from '../system/paths.js';

/** The cache saves time, so it may not cost much. */
const LONGEST_WAIT_MS = 60_000;

/** Keeps the cache's folder between the runs of a workflow. Nothing that goes wrong here changes a verdict. */
export async function withStoredCache<Result>(
  { cache, out, checkName, shard }: Pick<Settings, 'cache' | 'out' | 'checkName' | 'shard'>,
  print: (text: string) => void,
  run: () => Promise<Result>,
): Promise<Result> {
  const {
    ACTIONS_CACHE_URL,
    ACTIONS_RESULTS_URL,
    GITHUB_WORKSPACE = '',
    GITHUB_JOB,
    GITHUB_WORKFLOW,
  } = process.env;
  if (!cache || !(ACTIONS_CACHE_URL || ACTIONS_RESULTS_URL)) return run();
  const toolkit = await import('@actions/cache');
  if (!toolkit.isFeatureAvailable()) return run();
  const attempt = (what: string, call: Promise<unknown>): Promise<unknown> =>
    within(
      LONGEST_WAIT_MS,
      call.catch((error) => print(`The cache could not be ${what}: ${messageOf(error)}\n`)),
    );

  const folder = join(out, CACHE_FOLDER);
  // The toolkit takes these for globs.
  const paths = [nameForToolkit(folder, GITHUB_WORKSPACE).replace(/[[*?]/g, '[$&]')];
  const scope = JSON.stringify([GITHUB_WORKFLOW, GITHUB_JOB, checkName, process.platform, shard, paths]);
  const prefix = `mutagate-${createHash('sha256').update(scope).digest('hex').slice(0, 16)}-`;
  // An entry can't be replaced, so each run adds one, and the next takes the newest.
  const key = prefix + randomUUID();
  const changedAt = (): number => (existsSync(folder) ? statSync(folder).mtimeMs : 0);

  await attempt('restored', toolkit.restoreCache(paths, key, [prefix]));
  const restoredAt = changedAt();
  const result = await run();
  if (changedAt() !== restoredAt) await attempt('saved', toolkit.saveCache(paths, key));
  return result;
}

/** It refuses `..`, and must find the workspace's own spelling. A relative name also fits a runner that works elsewhere. */
function nameForToolkit(folder: string, workspace: string): string {
  const real = withLinksResolved(workspace);
  if (!isInside(real, folder)) return folder;
  return join(real === workspace ? '' : workspace, relative(real, folder));
}
