import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { messageOf, UserError } from '../model/errors.js';
import type { KillingTest } from '../model/finding.js';
import { readAddition } from '../system/patching/addition.js';
import { GrowingFile, linesOf } from '../system/patching/growing-file.js';
import { realPathInside } from '../system/paths.js';
import { replaceFile } from '../system/replace-file.js';
import { decodeText, encodeText } from '../system/text-file.js';
import { locateEdit } from './locate-edit.js';

export interface Applied {
  file: string;
  added: number;
  alreadyThere: number;
}

interface Plan {
  applied: Applied;
  path: string;
  before?: Buffer;
  after: Buffer;
}

const RUN_AGAIN = 'Run `mutagate` again, then `mutagate apply`. No file was changed.';

/** Adds the tests to their files: all of them, or none if one no longer fits. */
export function applyTests(root: string, tests: readonly KillingTest[]): Applied[] {
  const files = [...new Set(tests.map(({ file }) => file))];
  const plans = files.map((name) => planFile(root, name, tests));
  writeAll(plans.filter(({ applied }) => applied.added > 0));
  return plans.map(({ applied }) => applied);
}

function planFile(root: string, name: string, tests: readonly KillingTest[]): Plan {
  const path = pathInside(root, name);
  const before = existsSync(path) ? readFileSync(path) : undefined;
  const input = tests.find((test) => test.file === name)?.input;
  if (input !== undefined) return planInput(name, { path, before, after: Buffer.from(input, 'base64') });
  const { text, encoding } = decodeText(before ?? Buffer.alloc(0));
  const lines = linesOf(text);
  const file = new GrowingFile(lines);
  const applied = { file: name, added: 0, alreadyThere: 0 };
  for (const addition of tests.filter((test) => test.file === name).map(readAddition)) {
    const result =
      before || addition.creates ? file.add(addition, (edit) => locateEdit(edit, lines)) : 'misfit';
    if (result === 'misfit') {
      throw new UserError({ cause: `${name} has changed, and a test no longer fits in.`, remedy: RUN_AGAIN });
    }
    applied[result === 'added' ? 'added' : 'alreadyThere']++;
  }
  // The checkout may have other line endings, and another mark, than the one that the patch was made on.
  const ending = /\r?\n/.exec(text)?.[0];
  const patched = file.finish().map(({ text: line = '', was }) => {
    return line === was || !ending ? line : line.replace(/^\uFEFF/, '').replace(/\r?\n$/, ending);
  });
  return { applied, path, before, after: encodeText(patched.join(''), encoding) };
}

/** An input of a corpus is a file of its own, and never replaces another. */
function planInput(file: string, plan: Omit<Plan, 'applied'>): Plan {
  const { before, after } = plan;
  if (before?.equals(after) === false)
    throw new UserError({ cause: `${file} exists, and holds another input.`, remedy: RUN_AGAIN });
  return { ...plan, applied: { file, added: before ? 0 : 1, alreadyThere: before ? 1 : 0 } };
}

/** A report may come from anywhere, so neither its paths nor links on the way to them are trusted. */
export function pathInside(root: string, name: string): string {
  const real = realPathInside(root, name);
  if (real === undefined) {
    throw new UserError({
      cause: `The report names ${name}, which is outside the work tree.`,
      remedy: RUN_AGAIN,
    });
  }
  return real;
}

function writeAll(plans: readonly Plan[]): void {
  for (const [index, { applied, path, after }] of plans.entries()) {
    try {
      replaceFile(path, after);
    } catch (error) {
      for (const done of plans.slice(0, index)) {
        // In place, since the disk may have no room for a second file.
        if (done.before) writeFileSync(done.path, done.before);
        else rmSync(done.path);
      }
      throw new UserError({
        cause: `Cannot write ${applied.file}: ${messageOf(error)}`,
        remedy: 'Make the file writable, or free some disk space. Then run `mutagate apply` again.',
      });
    }
  }
}
