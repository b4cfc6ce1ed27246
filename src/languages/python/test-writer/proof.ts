import { join } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { type SourceFile, withEdit } from '../../../model/source.js';
import type { CopyTestWriter, Proof, ProofResult } from '../../../model/test-writer.js';
import { startSearchProcess, type SearchProcess } from './search-process.js';

/** The process ends a run that takes too long by itself. This is for when it can't. */
const ANSWER_MS = 300;

export function openProof(
  copy: Copy,
  testFile: SourceFile,
  { mutants, sources }: Parameters<CopyTestWriter['openProof']>[2],
): Proof {
  const mutated = sources.filter(({ path }) => mutants.some(({ file }) => file === path));
  const inCopy = ({ path }: SourceFile): string => join(copy.project.root, path);
  const setting = { testFile: inCopy(testFile), sources: mutated.map(inCopy) };
  let prover: SearchProcess<ProofResult> | undefined;
  const stop = async (): Promise<void> => {
    await prover?.close();
    prover = undefined;
  };
  copy.write(testFile);
  return {
    async run(title, mutant, timeMs) {
      const source = mutated.find(({ path }) => path === mutant?.file);
      if (mutant && !source) return 'broken';
      if (mutant && source) copy.write(withEdit(source, mutant));
      prover ??= startSearchProcess('proof', copy, setting);
      prover.send({ title, seconds: timeMs / 1000 });
      const result = await prover.receive(timeMs + ANSWER_MS);
      if (result === undefined) await stop();
      if (source) copy.write(source);
      return result ?? 'broken';
    },
    async close() {
      await stop();
      await copy.restore([testFile, ...mutated]);
    },
  };
}
