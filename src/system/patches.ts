import { structuredPatch } from 'diff';
import type { KillingTest } from '../model/finding.js';
import type { SourceFile } from '../model/source.js';
import { readAddition, type Addition } from './patching/addition.js';
import { formatPatch, NO_NEWLINE, type Hunk } from './patching/format-patch.js';
import { GrowingFile, type Line } from './patching/growing-file.js';
import { newFilePatch } from './patching/new-file.js';

const CONTEXT_LINES = 3;

/**
 * A patch that `git apply` takes at the repository's root. A file with no text is created.
 * There is none for a file that is not UTF-8: its bytes would not survive in a report.
 */
export function makePatch(file: SourceFile, patchedText: string): string | undefined {
  if (file.encoding !== 'utf8' && file.encoding !== 'utf8-bom') return undefined;
  const mark = file.encoding === 'utf8-bom' ? '\uFEFF' : '';
  const options = { context: CONTEXT_LINES };
  const { hunks } = structuredPatch('', '', mark + file.text, mark + patchedText, '', '', options);
  return formatPatch(file.path, hunks, mark + file.text === '');
}

/** One patch that adds all the tests. Their own patches must have been made on the same tree. */
export function joinPatches(tests: readonly KillingTest[]): string {
  const byFile = new Map<string, Addition[]>();
  const inputs = new Map<string, string>();
  for (const test of tests) {
    const { file, input } = test;
    if (input === undefined) byFile.set(file, [...(byFile.get(file) ?? []), readAddition(test)]);
    else inputs.set(file, newFilePatch(file, Buffer.from(input, 'base64')));
  }
  return [...[...byFile].map(([path, additions]) => joinAdditions(path, additions)), ...inputs.values()].join(
    '',
  );
}

function joinAdditions(path: string, additions: readonly Addition[]): string {
  // All that is known of the file is what the patches quote.
  const quoted = new Map(additions.flatMap((addition) => [...addition.quoted]));
  const length = Math.max(-1, ...quoted.keys()) + 1;
  const file = new GrowingFile(Array.from({ length }, (_, index) => quoted.get(index)));
  for (const addition of additions) file.add(addition, ({ index }) => index);
  return formatPatch(path, hunksOf(file.finish()), length === 0);
}

/** One hunk for each stretch of known lines. */
function hunksOf(lines: readonly Line[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldStart, newStart] = [1, 1];
  let hunk: Hunk | undefined;
  for (const { text, was, origin } of lines) {
    if (text === undefined) hunk = undefined;
    else {
      if (!hunk) hunks.push((hunk = { oldStart, newStart, lines: [] }));
      if (was === text) hunk.lines.push(...marked(' ', text));
      else hunk.lines.push(...(was === undefined ? [] : marked('-', was)), ...marked('+', text));
    }
    if (origin !== undefined) oldStart++;
    newStart++;
  }
  return hunks.filter((each) => each.lines.some((line) => line.startsWith('+')));
}

const marked = (sign: string, line: string): string[] =>
  line.endsWith('\n') ? [sign + line.slice(0, -1)] : [sign + line, NO_NEWLINE];
