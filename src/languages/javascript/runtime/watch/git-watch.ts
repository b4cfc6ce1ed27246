import { existsSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';

interface Options {
  file?: string;
  shell?: unknown;
  env?: NodeJS.ProcessEnv;
  envPairs?: string[];
}

/** The program, or a line for the shell that runs nothing else. */
const GIT = /^(\S*[\\/])?git(\.exe)?( [^;&|`$()<>\n]*)?$/;
const TRIPWIRE = "require('node:fs').writeFileSync(`${__filename}.tripped`, '');\n";

const isOptions = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** git runs none of the project's code, except through a hook or a filter. A tripwire tells when Node starts below it. */
export class GitWatch {
  private readonly tripwire: string;
  private isSet = false;

  constructor(scratch: string) {
    this.tripwire = `${scratch}/below-git-${process.pid}-${threadId}.cjs`;
  }

  get isTripped(): boolean {
    return this.isSet && existsSync(`${this.tripwire}.tripped`);
  }

  /** Takes the arguments of a call that starts a process. If that is git, adds the tripwire to them and says so. */
  follow(args: unknown[]): boolean {
    const at = args.findIndex(isOptions);
    const options = (args[at] ?? {}) as Options;
    if (!GIT.test(options.file ?? String(args[0])) || (at > 0 && options.shell)) return false;
    if (!this.isSet) writeFileSync(this.tripwire, TRIPWIRE);
    this.isSet = true;
    const added = `--require ${JSON.stringify(this.tripwire)}`;
    if (options.envPairs) {
      const own = options.envPairs.find((pair) => pair.startsWith('NODE_OPTIONS='));
      const others = options.envPairs.filter((pair) => pair !== own);
      options.envPairs = [...others, `${own ?? 'NODE_OPTIONS='} ${added}`];
    } else {
      const env = options.env ?? process.env;
      const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${added}`;
      args[at === -1 ? 1 + Number(Array.isArray(args[1])) : at] = {
        ...options,
        env: { ...env, NODE_OPTIONS },
      };
    }
    return true;
  }
}
