import { parsePatch, type StructuredPatchHunk } from 'diff';
import { messageOf, UserError } from '../../model/errors.js';
import type { KillingTest } from '../../model/finding.js';
import { goHeadLength } from './go-imports.js';

/** One run of a patch's changed lines. Every line keeps its ending. */
export interface Edit {
  /** How many of the file's lines came before it, when the patch was made. */
  index: number;
  removed: string[];
  added: string[];
  /** The lines that the patch quotes around it. Where one is empty, the file begins or ends. */
  before: string[];
  after: string[];
}

/** What a killing test's patch does: it adds the test, and above it what the test needs. */
export interface Addition {
  creates: boolean;
  imports: Edit[];
  test: Edit;
  /** The file's lines that the patch shows, by their index. */
  quoted: Map<number, string>;
}

export const isBlank = (line: string): boolean => line.trim() === '';

export function readAddition({ file, patch }: Pick<KillingTest, 'file' | 'patch'>): Addition {
  try {
    const hunks = parsePatch(patch).flatMap((part) => part.hunks);
    const quoted = new Map<number, string>();
    const imports = hunks.flatMap((hunk) => editsOf(hunk, quoted));
    const test = imports.pop();
    if (!test || test.removed.length > 0) throw new Error('it adds no test');
    if (quoted.size > 0) return { creates: false, imports, test, quoted };
    // A new file's first paragraph is its imports.
    const head = goHeadLength(test.added) || Math.max(0, test.added.findIndex(isBlank));
    imports.push({ ...test, added: test.added.slice(0, head) });
    return { creates: true, imports, test: { ...test, added: test.added.slice(head) }, quoted };
  } catch (error) {
    throw new UserError({
      cause: `The report's patch for ${file} is damaged: ${messageOf(error)}.`,
      remedy: 'Run `mutagate` again, to write a new report.',
    });
  }
}

function editsOf(hunk: StructuredPatchHunk, quoted: Map<number, string>): Edit[] {
  const edits: Edit[] = [];
  let index = hunk.oldStart - 1;
  let context: string[] = [];
  for (const [at, line] of hunk.lines.entries()) {
    if (line.startsWith('\\')) continue;
    const text = line.slice(1) + (hunk.lines[at + 1]?.startsWith('\\') ? '' : '\n');
    let edit = edits.at(-1);
    if (line.startsWith('+') || line.startsWith('-')) {
      if (!edit || context.length > 0) {
        edits.push((edit = { index, removed: [], added: [], before: context, after: [] }));
        context = [];
      }
      (line.startsWith('+') ? edit.added : edit.removed).push(text);
    } else {
      context.push(text);
      edit?.after.push(text);
    }
    if (!line.startsWith('+')) quoted.set(index++, text);
  }
  return edits.map(withoutEndingChange);
}

/** A last line that only gains its line ending is no change. */
function withoutEndingChange(edit: Edit): Edit {
  const [[removed, ...others], [added, ...rest]] = [edit.removed, edit.added];
  if (removed === undefined || removed.trimEnd() !== added?.trimEnd()) return edit;
  return { ...edit, index: edit.index + 1, removed: others, added: rest, before: [...edit.before, removed] };
}
