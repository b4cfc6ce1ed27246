import { mkdtempSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { debuglog } from 'node:util';
import type { Copy } from '../../../model/harness.js';
import type { Mutant } from '../../../model/mutant.js';
import { type SourceFile, withEdit } from '../../../model/source.js';
import type { CopyTestWriter, Proof, ProofResult } from '../../../model/test-writer.js';
import { buildSwitched, listPackages, SWITCH_VARIABLE, type SwitchedBuild } from '../schemata/index.js';
import { readTestFile } from './read/test-files.js';
import { onlyTests, runBinary } from './run-binary.js';

type Claims = Parameters<CopyTestWriter['openProof']>[2];

/** One build with the patched file and the mutants behind switches. Only a mutant that can have none gets its own. */
export async function openProof(
  copy: Copy,
  testFile: SourceFile,
  { mutants, sources, timeMs }: Claims,
): Promise<Proof> {
  const deadline = Date.now() + timeMs;
  const folder = mkdtempSync(join(copy.scratch, 'proof-'));
  const packages = await listPackages(copy, timeMs);
  const tested = packages.filter((each) => posix.join(each.folder, '.') === posix.dirname(testFile.path));
  const build = (name: string, switched: readonly Mutant[], edited: SourceFile[]): Promise<SwitchedBuild> =>
    buildSwitched({
      copy,
      packages,
      tested,
      sources,
      mutants: switched,
      extraFiles: [testFile, ...edited],
      folder: join(folder, name),
      timeMs: deadline - Date.now(),
    });
  const shared = await build('switched', mutants, []);
  if (shared.failure !== undefined)
    debuglog('mutagate')('%s does not build: %s', testFile.path, shared.failure);

  const buildFor = async (mutant: Mutant | undefined): Promise<SwitchedBuild | undefined> => {
    if (!mutant || shared.switches.has(mutant)) return shared;
    const source = sources.find(({ path }) => path === mutant.file);
    if (!source || shared.rejected.has(mutant)) return undefined;
    return build('edited', [], [withEdit(source, mutant)]);
  };
  return {
    async run(title, mutant, limitMs): Promise<ProofResult> {
      const [[owner, path] = []] = (await buildFor(mutant))?.binaries ?? [];
      if (!owner || !path) return 'broken';
      const names = title === undefined ? readTestFile(testFile).tests.map(({ name }) => name) : [title];
      const number = String((mutant && shared.switches.get(mutant)?.number) ?? 0);
      const args = [onlyTests(names), title === undefined ? '-test.short' : '-test.v'];
      const { exitCode, output } = await runBinary(
        { path, copy, tested: owner },
        args,
        { [SWITCH_VARIABLE]: number },
        limitMs,
      );
      const result = resultOf(title, exitCode, output);
      if (result !== (mutant ? 'failed' : 'passed'))
        debuglog('mutagate')('%s is %s on %s: %s', title, result, mutant?.id, output.slice(-600));
      return result;
    },
    async close() {
      rmSync(folder, { recursive: true, force: true });
      await copy.restore([]);
    },
  };
}

function resultOf(title: string | undefined, exitCode: number | null, output: string): ProofResult {
  if (exitCode === null) return 'broken';
  if (title === undefined) return exitCode === 0 ? 'passed' : 'failed';
  if (exitCode === 0) return output.includes(`--- PASS: ${title} `) ? 'passed' : 'broken';
  return output.includes(`--- FAIL: ${title} `) ? 'failed' : 'broken';
}
