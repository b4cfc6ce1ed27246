import { syncBuiltinESMExports } from 'node:module';
import { serveOverlay } from '../loading/overlay-reads.js';
import { RequiredModules } from '../loading/required-modules.js';
import type { Assignment } from '../protocol.js';
import { Switchboard } from '../switchboard.js';
import { BuiltIns } from './built-ins.js';
import { GitWatch } from './git-watch.js';
import { InputLog } from './input-log.js';
import { watchOutsideWorld } from './outside-world.js';
import { WriteGuard } from './write-guard.js';

export type Conduct = 'escaped' | 'spawned' | 'shared';

/** All that Mutagate adds to a process that runs the user's tests, whatever the framework. */
export class ProcessWatch {
  readonly switchboard = new Switchboard();
  readonly builtIns = new BuiltIns();
  readonly inputs: InputLog;
  readonly guard: WriteGuard;
  readonly required: RequiredModules;
  private readonly git: GitWatch;
  /** What the tests have done since it was last cleared. */
  readonly conduct = new Set<Conduct>();
  onConduct?: (conduct: Conduct) => void;
  /** Whether a process or thread with these variables will have its switches set. */
  reaches: (env: string[] | undefined) => boolean = () => false;

  constructor(public assignment: Assignment) {
    const { root, scratch } = assignment;
    this.inputs = new InputLog(root);
    this.git = new GitWatch(scratch);
    this.guard = new WriteGuard(root, scratch, () => this.note('shared'));
    this.required = new RequiredModules(root, (path) => this.inputs.notePath(path));
    this.switchboard.install();
    this.guard.install();
    this.required.install();
    this.builtIns.install();
    serveOverlay(
      () => this.assignment.overlay,
      () => this.note('escaped'),
    );
    // After the overlay, so that it sees the path that was asked for.
    this.inputs.watchFiles();
    watchOutsideWorld({
      shared: () => this.note('shared'),
      started: (kind, env, args) => {
        if (kind === 'process') this.note('spawned');
        if (!this.reaches(env) && !(kind === 'process' && this.git.follow(args))) this.note('escaped');
      },
    });
    syncBuiltinESMExports();
  }

  /** Notes the conduct that shows only afterwards. */
  endRun(): void {
    if (this.git.isTripped) this.note('escaped');
  }

  note(conduct: Conduct): void {
    if (!this.conduct.has(conduct)) this.onConduct?.(conduct);
    this.conduct.add(conduct);
  }
}

let watch: ProcessWatch | undefined;

/** A process may serve one assignment after another, but is fitted out only once. */
export function watchProcess(assignment: Assignment): ProcessWatch {
  watch ??= new ProcessWatch(assignment);
  watch.assignment = assignment;
  return watch;
}
