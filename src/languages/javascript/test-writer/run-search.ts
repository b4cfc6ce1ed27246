import { debuglog } from 'node:util';
import type { TestWorker } from '../../../model/runner.js';
import type { SearchRequest } from '../../../model/test-writer.js';
import { assetPath } from '../../../system/assets.js';
import { shareOut } from '../../../system/concurrency.js';
import type { Setup, Task, Witness } from '../runtime/search/protocol.js';
import type { Plan, Quarry } from './plan-search.js';

export interface Catch {
  quarry: Quarry;
  plan: Plan;
  witnesses: Witness[];
}

/** With less, the findings that matter most would get as little as the rest. */
const SHORTEST_TASK_MS = 400;
/** For choosing and checking what a task has found, after its time is up. */
const GRACE_MS = 1_500;

/** Runs each plan in its test file's worker. The overlay must be in place. */
export async function runSearch(
  plans: readonly Plan[],
  { session, workers, deadline }: SearchRequest,
): Promise<Catch[]> {
  const debug = debuglog('mutagate');
  const script = assetPath('runtime', 'javascript', 'search', 'probe.js');
  const queues = new Map(plans.map((plan) => [plan.home.file.source.path, { plan, tasks: [...plan.tasks] }]));
  const parallel = Math.min(workers, session.maxParallel, plans.length);
  const timeLeft = (): number => deadline - Date.now();
  const catches: Catch[] = [];

  const serve = async (worker: TestWorker): Promise<void> => {
    const queue = queues.get(worker.file);
    if (!queue || timeLeft() <= 0) return;
    const { plan, tasks } = queue;
    // If the set-up fails, no task is put back: it would only fail again.
    queue.tasks = [];
    await worker.probe(script, { entries: plan.entries } satisfies Setup, timeLeft() + GRACE_MS);
    queue.tasks = tasks;
    debug('%s is ready for the search', worker.file);
    for (let next = tasks.shift(); next && timeLeft() > 0; next = tasks.shift()) {
      const waiting = [...queues.values()].reduce((sum, each) => sum + each.tasks.length, 1);
      const timeMs = Math.min(timeLeft(), Math.max(SHORTEST_TASK_MS, (timeLeft() * parallel) / waiting));
      const task: Task = { ...next.task, timeMs };
      const witnesses = (await worker.probe(script, task, timeMs + GRACE_MS)) as Witness[];
      debug('%d tests for %s:%d', witnesses.length, next.quarry.source.path, next.quarry.finding.line);
      if (witnesses.length > 0) catches.push({ quarry: next.quarry, plan, witnesses });
    }
  };

  // A task that brings its worker down leaves the others in the queue, for a new one.
  for (let files = [...queues.keys()]; files.length > 0 && timeLeft() > 0;) {
    await shareOut(files, Array.from({ length: parallel }), async (file) => {
      if (timeLeft() <= 0) return;
      const worker = await session.start(file);
      await serve(worker).catch((error) => debug('the search in %s stopped: %O', file, error));
      await worker.close();
    });
    files = [...queues].filter(([, { tasks }]) => tasks.length > 0).map(([file]) => file);
  }
  return catches;
}
