import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../../model/errors.js';
import type { FuzzInput } from '../../model/fuzzer.js';
import type { Mutant } from '../../model/mutant.js';
import type { Project } from '../../model/runner.js';
import { applyEdits, insertion, type SourceFile, type TextEdit } from '../../model/source.js';
import { code } from '../../model/words.js';
import { fromRoot, isInside, realPathInside } from '../../system/paths.js';
import type { Node } from './tree/node.js';

/** A folder that the user has named from the project's directory, as a path from the repository's root. */
export function corpusIn({ root, directory }: Project, folder: string): string {
  const path = resolve(directory, folder);
  if (isInside(root, path) && path !== root && realPathInside(root, path)) return fromRoot(root, path);
  throw new UserError({
    cause: `The corpus ${code(folder)} is no folder inside the repository.`,
    remedy: 'Name a folder of the repository, to which new inputs can be added.',
  });
}

export function emptyFolder(folder: string): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Makes the folder hold only these inputs, each named by its place in the list. */
export function stage(folder: string, inputs: readonly FuzzInput[]): void {
  emptyFolder(folder);
  inputs.forEach(({ bytes }, at) => bytes && writeFileSync(join(folder, String(at)), bytes));
}

export const inputsIn = (folder: string): FuzzInput[] =>
  (existsSync(folder) ? readdirSync(folder).sort() : []).map((name) => ({
    name,
    bytes: readFileSync(join(folder, name)),
  }));

/** Where a probe goes: before `node`, with braces around both if it `wraps`; or just `inside` its brace. */
export interface Site {
  node: Node;
  how: 'before' | 'wraps' | 'inside';
}

/** Puts a probe at each mutant's site, and gives the sites numbers from `sites.size` on. No line moves. */
export function withProbesAt(
  file: SourceFile,
  mutants: readonly Mutant[],
  siteOf: (mutant: Mutant) => Site | undefined,
  sites: Map<Mutant, string>,
): string {
  const names = new Map<Node, string>();
  const [openings, closings]: [TextEdit[], TextEdit[]] = [[], []];
  for (const mutant of mutants.filter((each) => each.file === file.path)) {
    const { node, how } = siteOf(mutant) ?? {};
    if (!node) continue;
    const name = names.get(node) ?? String(sites.size);
    sites.set(mutant, name);
    if (names.has(node)) continue;
    names.set(node, name);
    const probe = `mutagateReach(${name}); `;
    openings.push(insertion(node.start + Number(how === 'inside'), how === 'wraps' ? `{${probe}` : probe));
    if (how === 'wraps') closings.push(insertion(node.end, '}'));
  }
  // At one offset, a brace that closes must end up before the next probe.
  return applyEdits(file.text, [...closings, ...openings]);
}
