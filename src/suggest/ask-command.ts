import { briefOn, REMINDER } from '../model/agent-brief.js';
import type { Finding } from '../model/finding.js';
import type { TestedMutant } from '../model/mutant.js';
import { pathsOfTestFile } from '../model/runner.js';
import { snippet } from '../model/words.js';
import { readPatch, Refusal } from './read-patch.js';
import type { VerifiedTest } from './verify/trial.js';
import { verifyDrafts, type Bench } from './verify/verify-drafts.js';

/** For the command, and again for proving its patch. */
const LIMIT_MS = 10 * 60_000;

/** Asks the team's own program for a test that kills the finding. Returns the proven ones, or why there is none. */
export async function askCommand(
  command: string,
  finding: Finding,
  bench: Bench & { mutants: readonly TestedMutant[] },
): Promise<VerifiedTest[] | string> {
  const { home, files, deadline } = bench;
  const source = files.find(({ path }) => path === finding.file)?.text ?? '';
  const mutants = finding.mutants
    .flatMap((id) => bench.mutants.find((each): each is TestedMutant => each.id === id) ?? [])
    .map((mutant) => briefOn({ ...mutant, reachedBy: mutant.verdict.coveredBy ?? [] }, finding, source));
  const { id, file, line, cause, hint } = finding;
  const input = `${JSON.stringify({ id, file, line, cause, hint, reminder: REMINDER, mutants })}\n`;
  const timeLeft = (): number => Math.min(LIMIT_MS, deadline - Date.now());
  const { exitCode, stdout, lastWords } = await home.copy.ask(command, input, timeLeft());
  if (exitCode === null) return 'it did not finish in time';
  if (exitCode !== 0) return `it exited with ${exitCode}${lastWords ? `: ${snippet(lastWords)}` : ''}`;
  if (stdout.trim() === '') return 'it printed no patch';

  const known = (await home.session?.testFiles())?.flatMap(pathsOfTestFile) ?? [];
  const isTest = (path: string): boolean =>
    !files.some((each) => each.path === path) && (known.includes(path) || home.language.isTest(path));
  try {
    const drafts = readPatch(stdout, home.project.root, isTest).map((draft) => ({
      ...draft,
      finding: id,
      kills: finding.mutants,
    }));
    const tests = await verifyDrafts(drafts, { ...bench, deadline: Date.now() + timeLeft() });
    return tests.length > 0 ? tests : 'its test fails on your code, or passes on every mutant';
  } catch (error) {
    if (error instanceof Refusal) return `its patch ${error.message}`;
    throw error;
  }
}
