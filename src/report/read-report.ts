import { readFileSync } from 'node:fs';
import * as z from 'zod/mini';
import { messageOf, UserError } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { decodeText } from '../system/text-file.js';

const RUN_AGAIN = 'Run `mutagate run` to write a new one.';

function reportSchema(): z.ZodMiniType<Report> {
  const text = z.string();
  const texts = z.array(text);
  const place = z.int().check(z.gte(1));
  const path = text.check(z.refine((file) => !/^([\\/]|[a-z]:[\\/])|(^|[\\/])\.\.([\\/]|$)/i.test(file)));
  const position = z.object({ line: place, column: place });
  const mutant = z.looseObject({
    id: text,
    mutatorName: text,
    location: z.object({ start: position, end: position }),
    replacement: text,
    status: z.enum([
      'Killed',
      'Survived',
      'NoCoverage',
      'Timeout',
      'CompileError',
      'RuntimeError',
      'Ignored',
      'Pending',
    ]),
    statusReason: z.optional(text),
    description: z.optional(text),
    coveredBy: z.optional(texts),
    killedBy: z.optional(texts),
  });
  const finding = z.looseObject({
    id: text,
    file: path,
    line: place,
    headLine: place,
    cause: z.enum([
      'not-covered',
      'missed-edge-case',
      'weak-assertion',
      'likely-equivalent',
      'timing',
      'state-dependent',
    ]),
    mutants: texts,
    hint: text,
    ignoreComment: z.optional(text),
    tests: z.array(z.looseObject({ file: path, code: text, patch: text, kills: texts })),
  });
  const weakening = z.looseObject({
    kind: text,
    file: path,
    line: place,
    inBase: z.optional(z.boolean()),
    description: text,
  });
  return z.looseObject({
    mutagate: z.looseObject({
      version: z.literal(1),
      base: text,
      head: text,
      tested: text,
      runner: text,
      outcome: z.enum(['pass', 'fail', 'incomplete', 'nothing-to-mutate']),
      score: z.nullable(z.number()),
      reason: text,
      threshold: z.number(),
      maxSurvivors: z.optional(z.number()),
      coveredOnly: z.boolean(),
      failWhenEmpty: z.boolean(),
      findings: z.array(finding),
      skippedFiles: z.array(z.object({ file: text, reason: text })),
      notices: texts,
      weakenings: z.optional(z.array(weakening)),
      problem: z.optional(z.object({ cause: text, remedy: text, output: z.optional(text) })),
    }),
    schemaVersion: z.literal('2'),
    thresholds: z.object({ high: z.number(), low: z.number() }),
    files: z.record(path, z.looseObject({ language: text, source: text, mutants: z.array(mutant) })),
    testFiles: z.optional(
      z.record(text, z.looseObject({ tests: z.array(z.object({ id: text, name: text })) })),
    ),
  });
}

/** Reads a stored report.json. Its paths are sure to stay inside the repository. */
export function readReport(path: string): Report {
  const { data, error } = reportSchema().safeParse(readJson(path));
  if (data) return data;
  const field = error.issues[0]?.path.join('.') ?? '';
  if (field === 'mutagate.version') {
    throw new UserError({ cause: `${path} is from another version of Mutagate.`, remedy: RUN_AGAIN });
  }
  const fault = ['', 'mutagate'].includes(field)
    ? 'was not written by Mutagate'
    : `is damaged: \`${field}\` is missing or wrong`;
  throw new UserError({ cause: `${path} ${fault}.`, remedy: RUN_AGAIN });
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(decodeText(readFileSync(path)).text);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') {
      throw new UserError({
        cause: `There is no report at ${path}.`,
        remedy: 'Run `mutagate run` first, in the same folder and with the same `--out`.',
      });
    }
    throw new UserError({ cause: `Cannot read ${path} as JSON: ${messageOf(error)}`, remedy: RUN_AGAIN });
  }
}
