import type { ChangedFile } from '../model/change.js';
import type { Comment, ParsedSource } from '../model/language.js';
import type { Mutant } from '../model/mutant.js';
import type { LineIndex } from '../model/source.js';
import { code, snippet } from '../model/words.js';
import { closestName } from '../system/closest-name.js';
import { readForeignComments } from './foreign-comments.js';

export const MARKER = /^[\s*/!#]*mutagate-ignore(-[\w-]*)?(?!\w)([^:]*)(?::(.*))?$/s;
const NO_REASON = 'An ignore comment sets it aside, and gives no reason.';

interface Rule {
  first: number;
  last: number;
  /** All, if empty. */
  operators: string[];
  reason: string;
}

export interface Ignores {
  reasonFor(mutant: Mutant): string | undefined;
  notices: string[];
}

export function readIgnoreComments(
  parsed: ParsedSource,
  file: ChangedFile,
  lines: LineIndex,
  known: ReadonlyMap<string, unknown>,
): Ignores {
  const { comments } = parsed;
  const rules: Rule[] = [];
  const open: Rule[] = [];
  const notices: string[] = [];
  const notice = (line: number, text: string): void =>
    void notices.push(`${code(`${file.path}:${line}`)}: ${text}`);
  const standalone = standaloneComments(comments, file.text, lines);

  for (const comment of comments) {
    const [marker, suffix, list = '', reason = ''] = MARKER.exec(comment.text) ?? [];
    if (marker === undefined) continue;
    const { start, end } = lines.location(comment.span);
    const rule = { first: start.line, last: end.line, operators: namesIn(list), reason: tidy(reason) };
    const unknown = suffix === '-end' ? undefined : rule.operators.find((name) => !known.has(name));
    if (unknown !== undefined) notice(start.line, unknownOperator(unknown, known));

    if (suffix === undefined) {
      let { last } = rule;
      // Other tools want the line above too, so a stack of comments all speak of the code below them.
      while (standalone.has(last)) last = standalone.get(last) ?? last;
      rules.push({ ...rule, last });
    } else if (suffix === '-start') {
      open.push(rule);
    } else if (suffix === '-end') {
      const region = open.pop();
      if (region) rules.push({ ...region, last: end.line });
      else notice(start.line, '`mutagate-ignore-end` has no `mutagate-ignore-start` before it.');
    } else {
      notice(
        start.line,
        `${snippet(`mutagate-ignore${suffix}`)} ignores nothing. Write \`mutagate-ignore\`, \`mutagate-ignore-start\` or \`mutagate-ignore-end\`.`,
      );
    }
  }
  for (const { first } of open) {
    notice(first, '`mutagate-ignore-start` ignores nothing until a `mutagate-ignore-end` closes it.');
  }
  const foreignReasonFor = readForeignComments(parsed, lines, notice);
  return {
    notices,
    reasonFor: (mutant) =>
      rules.find((rule) => applies(rule, mutant, lines))?.reason ?? foreignReasonFor(mutant),
  };
}

function applies({ first, last, operators }: Rule, mutant: Mutant, lines: LineIndex): boolean {
  if (operators.length > 0 && !operators.includes(mutant.operator)) return false;
  // No comment fits inside a token of several lines, so one at its first line counts too.
  return [mutant.line, lines.position(mutant.anchor).line].some((line) => first <= line && line <= last);
}

/** Maps each line of a comment that has no code beside it to the line after that comment. */
function standaloneComments(
  comments: readonly Comment[],
  text: string,
  lines: LineIndex,
): Map<number, number> {
  const following = new Map<number, number>();
  for (const { span } of comments) {
    const { start, end } = lines.location(span);
    const before = text.slice(lines.lineStart(start.line), span.start);
    const after = text.slice(span.end, lines.lineStart(end.line + 1));
    // In markup, a comment stands between braces.
    if (!/^(\{\s*\})?$/.test((before + after).trim())) continue;
    for (let line = start.line; line <= end.line; line++) following.set(line, end.line + 1);
  }
  return following;
}

const namesIn = (list: string): string[] => list.split(/[\s,[\]*]+/).filter((name) => name !== '');

const tidy = (reason: string): string =>
  reason
    .split('\n')
    .map((line, index) => (index === 0 ? line : line.replace(/^\s*\*+/, '')).trim())
    .join(' ')
    .trim() || NO_REASON;

function unknownOperator(name: string, known: ReadonlyMap<string, unknown>): string {
  const near = closestName(name, known.keys());
  const advice = near ? `Did you mean ${code(near)}?` : 'A reason goes after a colon.';
  return `the ignore comment names ${snippet(name)}, which is not an operator. ${advice}`;
}
