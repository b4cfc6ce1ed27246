import { simpleGit } from 'simple-git';
import { UserError } from '../model/errors.js';

/** These would change which repository git reads, how it reads paths or prints a diff, or log a token. */
const DISTURBING_VARIABLES =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS|CONFIG_PARAMETERS|TRACE\w*|CURL_VERBOSE)$/i;

interface GitOptions {
  /** Passed in the environment, where other users of the machine can't see it. */
  config?: Record<string, string>;
  indexFile?: string;
  input?: string;
}

export interface GitResult {
  ok: boolean;
  stdout: string;
  /** `stdout`, before it was decoded. */
  bytes: Buffer;
  stderr: string;
}

export class Git {
  constructor(readonly folder: string) {}

  /** Resolves whatever git's exit code is. */
  async attempt(args: string[], options: GitOptions = {}): Promise<GitResult> {
    const environment = environmentFor(options);
    let result: GitResult | undefined;
    await simpleGit({
      baseDir: this.folder,
      // The environment is the user's own, with their proxies, keys and safe directories.
      allowEnvironment: Object.keys(environment),
      allowConfig: configKeysIn(environment),
      completion: { onClose: true, onExit: false },
      input: () => options.input,
      errors(_, { exitCode, stdOut, stdErr }) {
        const bytes = Buffer.concat(stdOut);
        result = {
          ok: exitCode === 0,
          stdout: bytes.toString(),
          bytes,
          stderr: Buffer.concat(stdErr).toString(),
        };
        return undefined;
      },
    })
      .env(environment)
      // simple-git waits 50 ms after a command that printed nothing, unless it has seen a data event.
      .outputHandler((_, stdout) => queueMicrotask(() => stdout.emit('data', Buffer.alloc(0))))
      .raw(args);
    if (result === undefined || /\bspawn git E[A-Z]+/.test(result.stderr)) {
      throw new UserError({ cause: 'Cannot start git.', remedy: 'Install git, and put it on the `PATH`.' });
    }
    return result;
  }

  async run(args: string[], options?: GitOptions): Promise<string> {
    const { ok, stdout, stderr } = await this.attempt(args, options);
    if (ok) return stdout;
    throw new UserError({
      cause: `\`git ${args[0]}\` failed in ${this.folder}.`,
      remedy: 'Repair the repository as git says, or clone it again.',
      output: stderr,
    });
  }

  /** The one line that a query prints, if it has an answer. */
  async ask(args: string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.attempt(args);
    return (ok && stdout.trim()) || undefined;
  }

  async commitOf(revision: string): Promise<string | undefined> {
    if (/^[-^]/.test(revision)) return undefined;
    return this.ask(['rev-parse', '--quiet', '--verify', `${revision}^{commit}`]);
  }
}

function environmentFor({ config = {}, indexFile }: GitOptions): NodeJS.ProcessEnv {
  const environment: NodeJS.ProcessEnv = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !DISTURBING_VARIABLES.test(name))),
    ...(indexFile && { GIT_INDEX_FILE: indexFile }),
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
    LC_ALL: 'C',
  };
  for (const [key, value] of Object.entries(config)) {
    const index = Number(environment.GIT_CONFIG_COUNT ?? 0);
    environment[`GIT_CONFIG_KEY_${index}`] = key;
    environment[`GIT_CONFIG_VALUE_${index}`] = value;
    environment.GIT_CONFIG_COUNT = String(index + 1);
  }
  return environment;
}

const configKeysIn = (environment: NodeJS.ProcessEnv): string[] =>
  Object.entries(environment).flatMap(([name, key]) =>
    name.startsWith('GIT_CONFIG_KEY_') && key ? [key] : [],
  );
