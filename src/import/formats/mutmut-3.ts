import { basename, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as z from 'zod/mini';
import { UserError } from '../../model/errors.js';
import type { Verdict } from '../../model/mutant.js';
import { snippet } from '../../model/words.js';
import { foldersUpFrom, fromRoot } from '../../system/paths.js';
import { groupBy } from '../../system/group-by.js';
import { findResults, isFolder } from '../input/find-results.js';
import { cutShort, damaged, readCompanion, readInput, refuseRepeats, type Input } from '../input/input.js';
import { parseJson, shaped } from '../input/json.js';
import { verdictFor, type Reading, type ResultFile } from '../result.js';
import { parseName, placeMutants, type Entry } from './mutmut-3-code.js';

const FOLDER = 'mutants';

const STATUSES: Record<string, Verdict> = {
  killed: { status: 'Killed' },
  // A test ran its function, if not its line.
  survived: { status: 'Survived', reachedFrom: [] },
  'no tests': { status: 'NoCoverage' },
  timeout: { status: 'Timeout' },
  'caught by type check': { status: 'CompileError', reason: 'The type checker rejects it.' },
  skipped: { status: 'Ignored', reason: 'mutmut skipped it.' },
  suspicious: {
    status: 'RuntimeError',
    reason: 'mutmut calls it suspicious: the tests ended in an unusual way.',
  },
  segfault: { status: 'RuntimeError', reason: 'The test process crashed, or the system ended it.' },
  'not checked': { status: 'Pending' },
  'check was interrupted by user': { status: 'Pending' },
};

/** A `.meta` file keeps the exit code of each mutant's tests. To mutmut, any other is suspicious. */
const EXIT_CODES: Record<string, (number | null)[]> = {
  killed: [1, 3],
  survived: [0],
  'no tests': [5, 33],
  timeout: [36, 24, -24, 152, 255],
  'caught by type check': [37],
  skipped: [34],
  segfault: [-11, -9],
  'not checked': [null],
  'check was interrupted by user': [2],
};

const META = z.object({
  exit_code_by_key: z.record(z.string(), z.nullable(z.int())),
  source_span_by_key: z.nullish(z.record(z.string(), z.tuple([z.int(), z.int(), z.int(), z.int()]))),
});

function entryFor(key: string, status: string, input: Input): Entry {
  const name = parseName(key);
  if (!name) throw damaged(input, `${snippet(key)} is not the name of a mutant`);
  return { ...name, key, status, verdict: verdictFor(status, STATUSES) };
}

const modulePaths = (module: string): ResultFile['paths'] => [
  `${module.replaceAll('.', '/')}.py`,
  `${module.replaceAll('.', '/')}/__init__.py`,
];

function readMeta(json: unknown, input: Input): { entries: Entry[]; reading: Reading } {
  const meta = shaped(META, json, input);
  const entries = Object.entries(meta.exit_code_by_key).map(([key, exitCode]) => {
    const status =
      Object.entries(EXIT_CODES).find(([, codes]) => codes.includes(exitCode))?.[0] ?? 'suspicious';
    return { ...entryFor(key, status, input), range: meta.source_span_by_key?.[key] };
  });
  const [first] = entries;
  if (!first) return { entries, reading: { tool: 'mutmut', files: [] } };

  const folder = dirname(input.path);
  const codePath = input.path.replace(/\.meta$/, '');
  const code = codePath.endsWith('.py') ? readCompanion(folder, codePath)?.text : undefined;
  const generated = code?.includes('__mutmut_orig') ? code : undefined;
  const top = [...foldersUpFrom(folder)].find((each) => basename(each) === FOLDER);
  const inFolder = top !== undefined && codePath.endsWith('.py') ? fromRoot(top, codePath) : '';
  // The name of the module drops a leading `src`, which the place of the file still shows.
  const paths = modulePaths(first.module);
  const isWhereMutmutPutIt = paths.some((path) => `/${inFolder}`.endsWith(`/${path}`));
  const file: ResultFile = {
    paths: isWhereMutmutPutIt ? [inFolder] : paths,
    size: entries.length,
    showsAllCode: generated !== undefined,
    place: (source) => placeMutants(entries, source, generated),
  };
  return { entries, reading: { tool: 'mutmut', files: [file], project: top && dirname(top) } };
}

/** One of the `.meta` files in `mutants/`, with the generated code beside it, if that is there. */
export const readMutmutMeta = (json: Record<string, unknown>, input: Input): Reading | undefined =>
  'exit_code_by_key' in json ? readMeta(json, input).reading : undefined;

/** What `mutmut results` prints. It has no lines, and by default no kills, so `mutants/` fills it in. */
export function readMutmutText(input: Input, workingDirectory: string): Reading | undefined {
  const text = stripVTControlCharacters(input.text);
  const rows = [...text.matchAll(/^[^\S\r\n]*(\S+__mutmut_\d+): *(\S.*)/gm)];
  if (rows.length === 0) return undefined;
  const entries = rows.map(([, key = '', status = '']) => entryFor(key, status.trim(), input));
  const lastLine = text.slice(text.lastIndexOf('\n') + 1);
  const isWhole =
    lastLine === '' || Object.keys(STATUSES).some((status) => lastLine.trimEnd().endsWith(`: ${status}`));
  if (!isWhole) throw cutShort(input, 'in the middle of a line');
  refuseRepeats(entries, input);

  const folder = [dirname(input.path), workingDirectory].map((each) => join(each, FOLDER)).find(isFolder);
  const filledIn = folder === undefined ? undefined : fillIn(entries, folder, input);
  if (filledIn) return filledIn;
  if (!entries.some(({ status }) => status === 'killed')) {
    throw new UserError({
      cause: `${input.name} lists no killed mutant, since \`mutmut results\` leaves them out, and no \`mutants\` folder is beside it.`,
      remedy: 'Import the `mutants` folder, or the output of `mutmut results --all true`.',
    });
  }
  return {
    tool: 'mutmut',
    notices: [
      `${input.name} gives no lines, so all mutants of a changed function count. The \`mutants\` folder has their lines and diffs.`,
    ],
    files: [...groupBy(entries, ({ module }) => module)].map(([module, own]) => ({
      paths: modulePaths(module),
      size: own.length,
      place: (source) => placeMutants(own, source),
    })),
  };
}

function fillIn(listed: readonly Entry[], folder: string, input: Input): Reading | undefined {
  const metas = findResults(folder)
    .filter(({ path }) => path.endsWith('.py.meta'))
    .map(({ path }) => readInput(path, path))
    .map((meta) => readMeta(parseJson(meta)[0], meta));
  if (metas.length === 0) return undefined;
  const stored = new Map(metas.flatMap(({ entries }) => entries.map(({ key, status }) => [key, status])));
  const odd = listed.find(({ key, status }) => stored.get(key) !== status);
  if (odd) {
    throw new UserError({
      cause: `${input.name} and the \`mutants\` folder are from different runs: they disagree on ${snippet(odd.key)}.`,
      remedy: 'Import the folder itself, or run `mutmut results` again.',
    });
  }
  return { tool: 'mutmut', files: metas.flatMap(({ reading }) => reading.files), project: dirname(folder) };
}
