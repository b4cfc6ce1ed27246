import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import type { Settings } from '../../src/model/settings.js';
import { applyEdit, type SourceFile } from '../../src/model/source.js';
import { mutateChange } from '../../src/mutate/mutate-change.js';

export const sourceFile = (text: string, path = 'src/code.ts'): SourceFile => ({
  path,
  text,
  encoding: 'utf8',
});

/** Every line counts as changed, unless some are given. */
export function changedFile(
  text: string,
  path?: string,
  lines = text.split('\n').map((_, index) => index + 1),
) {
  return { ...sourceFile(text, path), lines: new Map(lines.map((line) => [line, line])) };
}

export function mutateFiles(files: ReturnType<typeof changedFile>[], settings: Partial<Settings> = {}) {
  const change = { root: '', base: '', head: '', tested: '', files };
  const defaults = {
    level: 'standard',
    operators: [],
    excludeOperators: [],
    customOperators: [],
    ignore: [],
    keepNoise: [],
    out: 'no-such-folder',
  };
  return mutateChange(change, { ...defaults, ...settings } as Settings, [javascriptMutator]);
}

export type Options = Partial<Settings> & { path?: string; lines?: number[] };

export const mutate = (text: string, { path, lines, ...settings }: Options = {}) =>
  mutateFiles([changedFile(text, path, lines)], settings);

/** The whole text of each mutant. */
export async function programs(text: string, options?: Options) {
  return (await mutate(text, options)).mutants.map((mutant) => applyEdit(text, mutant));
}
