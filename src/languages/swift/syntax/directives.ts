import { insertion, type Span, type TextEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';

const DIRECTIVE = /^[ \t]*#(if|elseif|else|endif)\b(?:(?!\/\*)[^\r\n])*/gm;

export const COMPILE_ERROR = '\n#error("Broken on purpose.")\n';

/** The grammar allows `#if` in fewer places than Swift does, so it gets all branches one after another. */
export const withoutDirectives = (text: string): string =>
  text.replace(DIRECTIVE, (line) => ' '.repeat(line.length));

/** Whether the text holds a part of an `#if` and not all of it. */
export function cutsDirective(text: string): boolean {
  let depth = 0;
  for (const [, word] of text.matchAll(DIRECTIVE)) {
    if (word !== 'if' && depth === 0) return true;
    depth += Number(word === 'if') - Number(word === 'endif');
  }
  return depth !== 0;
}

/** Inner ones first. */
function branchesOf(text: string): Span[] {
  const [open, branches]: [number[], Span[]] = [[], []];
  for (const { 0: line, 1: word, index } of text.matchAll(DIRECTIVE)) {
    const start = word === 'if' ? undefined : open.pop();
    if (start !== undefined) branches.push({ start, end: index });
    if (word !== 'endif') open.push(index + line.length);
  }
  return branches;
}

let last = { text: '', branches: [] as Span[] };

export function buildProbe({ source, start, end }: Node): TextEdit | undefined {
  if (last.text !== source) last = { text: source, branches: branchesOf(source) };
  const at = last.branches.find((branch) => branch.start <= start && end <= branch.end)?.start;
  return at === undefined ? undefined : insertion(at, COMPILE_ERROR);
}
