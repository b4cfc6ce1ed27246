import type { Habits, Hits, RunRequest } from '../../../../model/runner.js';
import type { Input } from '../watch/input-log.js';
import type { Conduct } from '../watch/process-watch.js';

/** One run of a test command. Each of its processes and threads adds lines of `News` to the journal. */
export interface Errand {
  request: RunRequest;
  journal: string;
}

export interface News {
  /** A thread's first hit on a switch. */
  hit?: number;
  /** All of a thread's hits, as it ends. One that is terminated never says. */
  totals?: { hits: Hits; effects: Hits };
  loaded?: string;
  looped?: true;
  /** A changed file ended the process, which none does without a mutant. */
  quit?: true;
  refused?: string;
  habits?: Habits;
  input?: Input;
  conduct?: Conduct;
}
