import { UserError } from '../../model/errors.js';
import type { KillingTest } from '../../model/finding.js';
import type { Report } from '../../model/report.js';
import { count } from '../../model/words.js';
import { joinPatches } from '../../system/patches.js';
import { byteLength, fenced, folded, paragraphs } from './text.js';

// Git passes over the parts of a patch that lie outside the current folder, and says nothing.
const APPLY = 'git -C "$(git rev-parse --show-toplevel)" apply --whitespace=nowarn';

/** What a page, a clipboard or a terminal would change: a carriage return, a byte-order mark, a no-break space. */
const FRAGILE = /(?![\t\n ])[\p{C}\p{Z}]/u;

/** All killing tests, as a command to paste. When that takes more than `bytes`, it says where they are. */
export function patchSection({ mutagate: { findings } }: Report, bytes: number): string {
  const tests = findings.flatMap((finding) => finding.tests);
  const patch = patchOf(tests);
  if (patch === '') return '';
  const title = tests.length === 1 ? 'Add the killing test' : `Add all ${tests.length} killing tests`;
  const section = folded(
    title,
    paragraphs(
      `Paste this into bash, zsh or Git Bash, anywhere in your clone.${tests.some(({ input }) => input === undefined) ? ' Then check the expected values.' : ''}`,
      fenced(commandFor(patch), 'sh'),
    ),
  );
  if (byteLength(section) <= bytes) return section;
  return `The patch with ${count(tests.length, 'killing test')} is too large to show. It is \`killing-tests.patch\` in the reports' folder, which the action's \`out\` output names.`;
}

function patchOf(tests: readonly KillingTest[]): string {
  try {
    return joinPatches(tests);
  } catch (error) {
    // A damaged patch in a stored report must not cost the whole summary.
    if (error instanceof UserError) return '';
    throw error;
  }
}

function commandFor(patch: string): string {
  const isEncoded = FRAGILE.test(patch);
  const body = isEncoded
    ? Buffer.from(patch)
        .toString('base64')
        .replace(/.{1,76}/g, '$&\n')
    : patch;
  let end = 'MUTAGATE_PATCH';
  while (body.includes(end)) end += '_';
  return `${isEncoded ? `base64 --decode <<'${end}' | ${APPLY}` : `${APPLY} <<'${end}'`}\n${body}${end}`;
}
