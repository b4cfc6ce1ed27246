import { contains, type Span, type TextEdit } from '../../../model/source.js';

/** In every edit that is meant to fail the build. */
export const BROKEN = '#error mutagate_breaks_this';

export interface Directive extends Span {
  name: string;
  argument: string;
}

/** The code between two directives of one `#if`. */
interface Arm extends Span {
  opener: Directive;
}

export interface Preprocessed {
  /** The text with its comments, directives and the insides of its literals blanked out. */
  code: string;
  directives: Directive[];
  /** The arms of each `#if` but the include guard, inner ones first. */
  conditionals: Arm[][];
}

const NOT_CODE =
  /\/\/(?:\\\r?\n|[^\n])*|\/\*[^]*?\*\/|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?\)\1"|"(?:\\\r\n|\\[^]|[^"\\\n])*"|\b\d[\w.']*|'(?:\\.|[^'\\\n])*'/g;
const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|[^\n])*)/gm;
const UNLIKELY = /^(?:0\b|(?:defined\s*\(?\s*)?(?:_WIN\d+|WIN32|_MSC_VER)\b)/;

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

export function withBlanks(text: string, spans: readonly Span[]): string {
  let [result, at] = ['', 0];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= at) continue;
    result += text.slice(at, start) + blank(text.slice(Math.max(at, start), end));
    at = end;
  }
  return result + text.slice(at);
}

let last: { text: string; result: Preprocessed } | undefined;

/** It is asked about one text many times in a row. */
export function preprocess(text: string): Preprocessed {
  if (last?.text === text) return last.result;
  const plain = text.replace(NOT_CODE, (found) => {
    if (/^\d/.test(found)) return found;
    return found.startsWith('/') ? ' '.repeat(found.length) : `"${' '.repeat(found.length - 2)}"`;
  });
  const directives = [...plain.matchAll(DIRECTIVE)].map(
    ({ 0: line, 1: name = '', 2: argument = '', index }) => ({
      start: index,
      end: index + line.length,
      name,
      argument: argument.trim(),
    }),
  );
  const code = withBlanks(plain, directives);
  last = { text, result: { code, directives, conditionals: conditionalsOf(directives, code) } };
  return last.result;
}

function conditionalsOf(directives: Directive[], code: string): Arm[][] {
  const [closed, open]: [Arm[][], Arm[][]] = [[], []];
  for (const directive of directives) {
    const { name, start, end } = directive;
    if (!/^(?:if|el|endif)/.test(name)) continue;
    if (name.startsWith('if')) open.push([]);
    const arms = open.at(-1) ?? [];
    Object.assign(arms.at(-1) ?? {}, { end: start });
    if (name !== 'endif') arms.push({ start: end, end: code.length, opener: directive });
    else if (open.pop()) closed.push(arms);
  }
  const isGuard = ([arm, other]: Arm[]): boolean =>
    !other &&
    arm?.opener.name === 'ifndef' &&
    directives[directives.indexOf(arm.opener) + 1]?.argument === arm.opener.argument &&
    code.slice(0, arm.start).trim() === '';
  return closed.filter((arms) => !isGuard(arms));
}

const countOf = (text: string, mark: string): number => text.split(mark).length;

/**
 * What to blank out so that the rest is plain code. The arms of an `#if` stay, one after another, if each is made of
 * whole statements. Else only the likeliest does.
 */
export function unreadableParts({ code: original, directives, conditionals }: Preprocessed): Span[] {
  const parts: Span[] = [...directives];
  let code = original;
  for (const arms of conditionals) {
    const texts = arms.map(({ start, end }) => code.slice(start, end).trim());
    const isWhole = (text: string): boolean =>
      /(?:^|[;{}:,])$/.test(text) &&
      countOf(text, '{') === countOf(text, '}') &&
      countOf(text, '(') === countOf(text, ')');
    const next = /\S\w*/y;
    next.lastIndex = (arms.at(-1)?.end ?? 0) + Math.max(0, code.slice(arms.at(-1)?.end).search(/\S/));
    const standsAlone =
      /(?:^|[;{}:,])$/.test(code.slice(0, arms[0]?.start).trimEnd().slice(-1)) &&
      next.exec(code)?.[0] !== 'else';
    if (standsAlone && texts.every(isWhole)) continue;
    const kept = arms.find(({ opener }) => opener.name === 'ifndef' || !UNLIKELY.test(opener.argument));
    const dropped = arms.filter((arm) => arm !== kept && (arms.length > 1 || arm.opener.argument === '0'));
    parts.push(...dropped);
    if (dropped.length > 0) code = withBlanks(code, dropped);
  }
  return parts;
}

/** An `#error` in the innermost arm around the span. */
export function probeAt(text: string, span: Span): TextEdit | undefined {
  for (const arms of preprocess(text).conditionals) {
    const arm = arms.find((each) => contains(each, span));
    if (arm) return { span: { start: arm.start, end: arm.start }, replacement: `\n${BROKEN}` };
  }
  return undefined;
}

/** Whether the span can go without taking a definition, or part of an `#if`, with it. */
export function isSelfContained(text: string, span: Span): boolean {
  if (!text.slice(span.start, span.end).includes('#')) return true;
  let depth = 0;
  for (const { name } of preprocess(text).directives.filter(
    ({ start }) => span.start <= start && start < span.end,
  )) {
    if (name.startsWith('if')) depth++;
    else if (/^(?:define|undef|include)$/.test(name) || (/^(?:el|endif)/.test(name) && depth === 0))
      return false;
    else if (name === 'endif') depth--;
  }
  return depth === 0;
}
