import { writeFileSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { foldersUpFrom, isInside } from '../../../system/paths.js';
import { hasAny, textOf } from '../../common/projects.js';
import { withoutLinters, writeStandIns } from './linters.js';
import { workspaceModules } from './modules.js';
import { goEnv } from './toolchain.js';

type Place = Pick<Copy, 'project' | 'home' | 'scratch'>;

const LOCAL_PATH =
  /(=>\s*|^\s*(?:use\s+)?)("(?:\.\.?|[A-Za-z]:)?[/\\][^"\n]*"|(?:\.\.|[A-Za-z]:)?[/\\][^\s/]\S*|\.\.(?=\s))/gm;

const inCopy = ({ home, project }: Place, path: string): string =>
  isInside(home.root, path) ? join(project.root, relative(home.root, path)) : path;

/** Cached results would say nothing about time, and what `go vet` thinks of a mutant is no failed test. */
export function environment(copy: Place): Record<string, string> {
  const { directory, root, command } = copy.home;
  const around = [...foldersUpFrom(directory, root)];
  const variables: Record<string, string> = { GOFLAGS: `${goEnv().GOFLAGS ?? ''} -count=1 -vet=off`.trim() };
  const { GOWORK } = process.env;
  if (GOWORK && isAbsolute(GOWORK)) variables.GOWORK = inCopy(copy, GOWORK);
  if (command !== undefined) return { ...variables, ...withoutLinters(copy.scratch) };
  const module = around.find((folder) => hasAny(folder, 'go.mod', 'go.work'));
  const workspace = around.find((folder) => hasAny(folder, 'go.work'));
  if (module === undefined) return { ...variables, GO111MODULE: 'off' };
  // The go command refuses a module that the workspace above it does not use.
  const isApart = workspace && workspace !== module && !workspaceModules(workspace).includes(module);
  if (isApart && !GOWORK) variables.GOWORK = 'off';
  return variables;
}

/** A relative path that leaves the repository leads nowhere from a copy, and an absolute one into it leads back to the original. */
export function prepareCopy(copy: Place): void {
  const { directory, root, command } = copy.home;
  if (command !== undefined) writeStandIns(copy.scratch);
  // `vendor/modules.txt` must repeat the paths as they are.
  if (hasAny(directory, 'vendor/modules.txt')) return;
  for (const folder of new Set([directory, ...workspaceModules(directory)])) {
    for (const name of isInside(root, folder) ? ['go.mod', 'go.work'] : []) {
      const text = textOf(folder, name);
      const mended = text.replace(LOCAL_PATH, (all, before: string, word: string) => {
        const path = word.replace(/^"|"$/g, '');
        const target = resolve(folder, path);
        return isAbsolute(path) === isInside(root, target)
          ? before + JSON.stringify(inCopy(copy, target))
          : all;
      });
      if (mended !== text) writeFileSync(inCopy(copy, join(folder, name)), mended);
    }
  }
}
