import { readFileSync, statSync } from 'node:fs';
import * as z from 'zod/mini';
import { messageOf, UserError } from '../model/errors.js';
import { LARGEST_REPORT, megabytes } from '../model/limits.js';
import type { Report } from '../model/report.js';
import { code } from '../model/words.js';
import { decodeText } from '../system/text-file.js';

const RUN_AGAIN = 'Run `mutagate run` to write a new one.';

function reportSchema(): z.ZodMiniType<Report> {
  const text = z.string();
  const texts = z.array(text);
  // Ids go into commands that people paste, and commits into links.
  const id = text.check(z.regex(/^[\w.:-]{1,100}$/));
  const commit = text.check(z.regex(/^\w{0,64}$/));
  const place = z.int().check(z.gte(1));
  const path = text.check(z.refine((file) => !/^([\\/]|[a-z]:[\\/])|(^|[\\/])\.\.([\\/]|$)/i.test(file)));
  const position = z.object({ line: place, column: place });
  const mutant = z.looseObject({
    id,
    mutatorName: text,
    location: z.object({ start: position, end: position }),
    replacement: z._default(text, ''),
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
    definition: z.optional(text),
    coveredBy: z.optional(texts),
    killedBy: z.optional(texts),
  });
  // Joining patches takes memory for each line above theirs.
  const patch = text.check(z.refine((diff) => !/^@@ -\d{7}/m.test(diff)));
  const shard = z
    .object({
      index: place,
      count: place.check(z.lte(1000)),
      plan: text,
      absorbs: z.optional(z.record(id, z.array(id))),
    })
    .check(z.refine(({ index, count }) => index <= count));
  const finding = z.looseObject({
    id,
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
    mutants: z.array(id),
    hint: text,
    ignoreComment: z.catch(z.optional(text.check(z.maxLength(1000))), undefined),
    importedFrom: z.catch(z.optional(text.check(z.regex(/^[\w .-]{1,40}$/))), undefined),
    tests: z.array(
      z.looseObject({ file: path, code: text, patch, kills: z.array(id), input: z.optional(z.base64()) }),
    ),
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
      base: commit,
      head: commit,
      tested: commit,
      runner: text,
      outcome: z.enum(['pass', 'fail', 'incomplete', 'nothing-to-mutate']),
      score: z.nullable(z.number()),
      reason: z._default(text, ''),
      threshold: z.number().check(z.gte(0), z.lte(100)),
      maxSurvivors: z.optional(z.int().check(z.gte(0))),
      coveredOnly: z._default(z.boolean(), false),
      failWhenEmpty: z._default(z.boolean(), false),
      findings: z.array(finding),
      skippedFiles: z._default(z.array(z.object({ file: text, reason: text })), []),
      notices: z._default(texts, []),
      shard: z.optional(shard),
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

/** Whether the file is meant as one of ours, and not as another tool's result. It may still be damaged. */
export function isOwnReport(path: string): boolean {
  const stats = statSync(path);
  if (!stats.isFile()) return false;
  if (stats.size > LARGEST_REPORT) return true;
  // In a source text that the file quotes, these quotation marks would be escaped.
  return /[{,]\s*("mutagate"\s*:\s*\{|"framework"\s*:\s*\{\s*"name"\s*:\s*"Mutagate")/.test(
    decodeText(readFileSync(path)).text,
  );
}

/** Reads a stored report.json, which anyone may have written. Its paths are sure to stay inside the repository. */
export function readReport(path: string): Report {
  const { data, error } = reportSchema().safeParse(readJson(path));
  if (data) return data;
  const field = error.issues[0]?.path.join('.') ?? '';
  if (field === 'mutagate.version') {
    throw new UserError({ cause: `${path} is from another version of Mutagate.`, remedy: RUN_AGAIN });
  }
  if (field === '' || field === 'mutagate') {
    throw new UserError({
      cause: `${path} was not written by Mutagate.`,
      remedy: `${RUN_AGAIN} Another tool's result goes through \`mutagate import\`.`,
    });
  }
  throw new UserError({
    cause: `${path} is damaged: ${code(field.slice(0, 200))} is missing or wrong.`,
    remedy: RUN_AGAIN,
  });
}

function readJson(path: string): unknown {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is no file, and holds no report.json');
    if (stats.size > LARGEST_REPORT) throw new Error(`it is larger than ${megabytes(LARGEST_REPORT)}`);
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
