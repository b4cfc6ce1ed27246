import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import type { Project } from '../../../model/runner.js';

const NAMES = ['GOFLAGS', 'GOOS', 'GOARCH', 'CGO_ENABLED', 'GOROOT', 'GOVERSION'] as const;

type GoEnv = Partial<Record<(typeof NAMES)[number], string>>;

let known: GoEnv | undefined;

/** The go command's settings, those from `go env -w` too. Empty if Go is missing. */
export function goEnv(): GoEnv {
  if (known) return known;
  const { status, stdout } = spawnSync('go', ['env', '-json', ...NAMES], { cwd: tmpdir(), encoding: 'utf8' });
  return (known = status === 0 ? (JSON.parse(stdout) as GoEnv) : {});
}

/** The build tags that the user's command, or else `GOFLAGS`, sets. */
export function tagsOf({ command = '' }: Project): string[] {
  const flags = [
    ...`${goEnv().GOFLAGS ?? ''} ${command}`.matchAll(/-tags[= ](?:"([^"]*)"|'([^']*)'|([\w.,]+))/g),
  ];
  return flags.at(-1)?.slice(1).join('').split(/[ ,]/).filter(Boolean) ?? [];
}
