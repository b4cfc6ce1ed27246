import { posix } from 'node:path';
import type { Project } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { goEnv, tagsOf } from './toolchain.js';

const UNIX = 'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris'.split(' ');
const SYSTEMS = [...UNIX, ...'js nacl plan9 wasip1 windows zos'.split(' ')];
const PROCESSORS =
  /^(?:386|amd64(?:p32)?|arm(?:64)?(?:be)?|loong64|mips(?:64(?:p32)?)?(?:le)?|ppc(?:64(?:le)?)?|riscv(?:64)?|s390x?|sparc(?:64)?|wasm)$/;
const ALSO_COUNTS_AS: Record<string, string> = { android: 'linux', illumos: 'solaris', ios: 'darwin' };

/** The tags that a name such as `poll_linux_arm64.go` demands. */
function tagsInName(path: string): string[] {
  const [last = '', before = ''] = posix.basename(path).replace(/\..*/, '').split('_').slice(1).reverse();
  if (PROCESSORS.test(last)) return SYSTEMS.includes(before) ? [before, last] : [last];
  return SYSTEMS.includes(last) ? [last] : [];
}

/** Works out a `//go:build` expression. */
function holds(expression: string, has: (tag: string) => boolean): boolean {
  const tokens = expression.match(/[\w.]+|&&|\|\||[!()]/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const series = (token: string, part: () => boolean): boolean[] => {
    const values = [part()];
    while (take(token)) values.push(part());
    return values;
  };
  const any = (): boolean => series('||', () => series('&&', one).every(Boolean)).some(Boolean);
  const one = (): boolean => {
    if (take('!')) return !one();
    if (!take('(')) return has(tokens.shift() ?? '');
    const value = any();
    take(')');
    return value;
  };
  return any();
}

/** Whether its name, its build constraint or its need for cgo keeps the file out of this machine's build. */
export function isForOtherBuilds({ path, text }: SourceFile, project: Project): boolean {
  const { GOOS = '', GOARCH, CGO_ENABLED, GOVERSION = '', GOFLAGS = '' } = goEnv();
  const tags = new Set([GOOS, ALSO_COUNTS_AS[GOOS], GOARCH, 'gc', ...tagsOf(project)]);
  if (UNIX.includes(GOOS)) tags.add('unix');
  if (CGO_ENABLED === '1') tags.add('cgo');
  if (/-race\b/.test(`${GOFLAGS} ${project.command ?? ''}`)) tags.add('race');
  const minorOf = (version: string): number => Number(/go1\.(\d+)/.exec(version)?.[1]);
  const has = (tag: string): boolean => tags.has(tag) || minorOf(tag) <= minorOf(GOVERSION);

  const head = text.slice(0, text.search(/^package\s/m));
  const modern = /^\/\/go:build (.*)/m.exec(head)?.slice(1);
  const legacy = [...head.matchAll(/^\/\/ ?\+build (.*)/gm)].map(([, line = '']) =>
    line.trim().replace(/\s+/g, '||').replaceAll(',', '&&'),
  );
  const needs = [...tagsInName(path), ...(modern ?? legacy), ...(/^import "C"/m.test(text) ? ['cgo'] : [])];
  return !needs.every((expression) => holds(expression, has));
}
