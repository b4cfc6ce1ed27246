import { openSync, writeSync } from 'node:fs';
import { callerFile } from '../callers.js';
import { intercept } from '../intercept.js';
import { watchVmScripts } from '../loading/vm-scripts.js';
import { absolutePath } from '../project-paths.js';
import { ASSIGNMENT } from '../protocol.js';
import type { ProcessWatch } from '../watch/process-watch.js';
import type { Errand, News } from './protocol.js';

// Taken before a test can replace them.
const [write, exit, stringify] = [writeSync, process.exit.bind(process), JSON.stringify];

/** Sets the switches of a process that runs its tests once, and writes down what happens as it happens. */
export function keepJournal(watch: ProcessWatch, { request, journal }: Errand): void {
  const descriptor = openSync(journal, 'a');
  const tell = (news: News): void => void write(descriptor, `${stringify(news)}\n`);
  const { switchboard, guard, inputs } = watch;
  const needed = [ASSIGNMENT, 'NODE_OPTIONS'].map((name) => `${name}=${process.env[name]}`);
  watch.reaches = (env) =>
    env === undefined || needed.every((start) => env.some((pair) => pair.startsWith(start)));
  watch.onConduct = (conduct) => tell({ conduct });
  inputs.onNews = (input) => tell({ input });
  inputs.watchVariables(process);
  watchVmScripts(watch);
  guard.onNews = tell;
  guard.begin(request.on.length > 0, request.habits);
  switchboard.arm(request.on, request.hitLimit, request.habits);
  switchboard.watching = request.record;
  switchboard.onNews = (news) => {
    tell(news);
    if (news.looped) exit(1);
  };

  intercept(process, 'exit', () => {
    const caller = absolutePath(callerFile()) ?? '';
    if (!(caller in watch.assignment.overlay)) return;
    if (request.on.length === 0) tell({ habits: { exits: [caller] } });
    else if (!request.habits?.exits?.includes(caller)) tell({ quit: true });
  });
  process.on('exit', () => {
    watch.endRun();
    const hits = switchboard.takeHits();
    const { habits } = switchboard.loops;
    tell({ totals: { hits, effects: switchboard.takeEffects(hits) }, habits });
  });
}
