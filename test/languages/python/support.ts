import { readTree } from '../../../src/languages/common/tree/read-tree.js';
import { FileProbes } from '../../../src/languages/python/runners/probes.js';
import type { Mutant } from '../../../src/model/mutant.js';

/** The probes for mutants that turn each of these parts of the text into `X`. */
export async function probesFor(text: string, ...parts: string[]) {
  const source = { path: 'fee.py', text, encoding: 'utf8' as const };
  const mutants = parts.map((part) => {
    const span = { start: text.indexOf(part), end: text.indexOf(part) + part.length };
    return { file: source.path, span, replacement: 'X', definition: 'fee' } as Mutant;
  });
  const { root } = await readTree('python', text);
  return { source, root, mutants, probes: new FileProbes(source, root, mutants, 0) };
}
