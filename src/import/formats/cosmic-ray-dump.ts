import * as z from 'zod/mini';
import type { Verdict } from '../../model/mutant.js';
import { damaged, refuseRepeats, type Input } from '../input/input.js';
import { isRecord, shaped } from '../input/json.js';
import { filesOf, verdictFor, type Reading } from '../result.js';
import { editFromDiff } from '../source/unified-diff.js';

export const COSMIC_RAY = 'Cosmic Ray';

/** By the test's outcome, or else by the worker's. Cosmic Ray's own reports count all but the first as killed. */
export const OUTCOMES: Record<string, Verdict> = {
  survived: { status: 'Survived' },
  killed: { status: 'Killed' },
  timeout: { status: 'Timeout' },
  incompetent: { status: 'RuntimeError', reason: 'Cosmic Ray could not run the tests on it.' },
  exception: { status: 'RuntimeError', reason: "Cosmic Ray's worker raised an exception." },
  abnormal: { status: 'RuntimeError', reason: "Cosmic Ray's worker crashed." },
  'no-test': { status: 'RuntimeError', reason: 'Cosmic Ray could not make it.' },
  skipped: { status: 'Ignored', reason: "One of Cosmic Ray's filters skips it." },
  pending: { status: 'Pending' },
};

const text = z.nullish(z.string());
const position = z.tuple([z.int(), z.int()]);
const MUTATION = z.object({
  module_path: z.string(),
  operator_name: z.string(),
  start_pos: position,
  end_pos: position,
});
const JOB = z.object({ job_id: z.string(), mutations: z.tuple([MUTATION], MUTATION) });
const OUTCOME = z.nullable(
  z.object({ worker_outcome: z.string(), test_outcome: text, output: text, diff: text }),
);

const isPair = (value: unknown): value is [Record<string, unknown>, unknown] =>
  Array.isArray(value) && isRecord(value[0]) && 'job_id' in value[0];

/** What `cosmic-ray dump` prints: a job and its result on each line. `jq -s` makes one list of them. */
export function readCosmicRayDump(values: unknown[], input: Input): Reading | undefined {
  const pairs = isPair(values[0]) ? values : values.flat();
  if (!isPair(pairs[0])) return undefined;
  const jobs = pairs.map((pair, at) => {
    if (!isPair(pair)) throw damaged(input, `its entry number ${at + 1} is not a job with its result`);
    // In older versions, a job is its one mutation.
    const job = shaped(JOB, { mutations: [pair[0]], ...pair[0] }, input);
    return { key: job.job_id, mutation: job.mutations[0], outcome: shaped(OUTCOME, pair[1], input) };
  });
  refuseRepeats(jobs, input);
  return {
    tool: COSMIC_RAY,
    files: filesOf(
      jobs,
      ({ mutation }) => mutation.module_path,
      ({ key, mutation, outcome }, source) => {
        const offset = ([line, column]: [number, number]): number =>
          source.offsetOf({ line, column: column + 1 });
        const place = editFromDiff(source, outcome?.diff ?? '') ?? {
          span: { start: offset(mutation.start_pos), end: offset(mutation.end_pos) },
        };
        return {
          ...place,
          key,
          operator: mutation.operator_name,
          verdict: verdictFor(statusOf(outcome), OUTCOMES),
        };
      },
    ),
  };
}

function statusOf(outcome: z.infer<typeof OUTCOME>): string {
  if (!outcome) return 'pending';
  const plain = (name: string): string =>
    name
      .replace(/^\w+\./, '')
      .toLowerCase()
      .replace('_', '-');
  const [worker, test] = [plain(outcome.worker_outcome), plain(outcome.test_outcome ?? 'none')];
  if (worker !== 'normal') return worker;
  return test === 'killed' && outcome.output === 'timeout' ? 'timeout' : test;
}
