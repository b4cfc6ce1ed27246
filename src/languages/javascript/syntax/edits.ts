import type { BinaryExpression, LogicalExpression, Node } from '@babel/types';
import type { TextEdit } from '../../../model/source.js';
import { isStatement, sibling } from './nodes.js';
import { fits, fitsBeside, type Shape } from './precedence.js';
import { nextToken, outerSpan, tokenAfter } from './tokens.js';
import { closest, is, spanOf, textOf, upFrom, type Path } from './walk.js';

/** After a line with no semicolon, these carry that line on. */
const CONTINUES_A_LINE = /^[([`+\-/<*]/;
const STARTS_A_STATEMENT = /^(?:\{|(?:async\s+)?function\b|class\b|let\s*\[)/;

const ATOM: Shape = { type: 'Identifier' };

/** Puts the text in the place of the expression, with the parentheses and semicolons that keep it there. */
export function replaceExpression(path: Path, text: string, shape: Shape = ATOM): TextEdit {
  const span = spanOf(path.node);
  const enclose = !fits(shape, path) || isMisread(path, text);
  const replacement = enclose ? `(${text})` : text;
  return { span, replacement: semicolonBefore(path, replacement) + replacement + semicolonAfter(path) };
}

/** Leaves only that part of the expression. */
export function keepOnly(path: Path, part: Node): TextEdit {
  const { type, operator } = part as Shape;
  const whole = replaceExpression(path, textOf(path, part), { type, operator });
  const { start, end } = outerSpan(path.source, part);
  if (whole.replacement !== path.source.slice(start, end)) return whole;
  if (start === whole.span.start) return { span: { start: end, end: whole.span.end }, replacement: '' };
  return end === whole.span.end ? { span: { start: whole.span.start, end: start }, replacement: '' } : whole;
}

/** Changes the operator, and nothing about which operands it joins. */
export function swapOperator(path: Path<BinaryExpression | LogicalExpression>, operator: string): TextEdit {
  const { node, source } = path;
  const token = tokenAfter(source, node.left, node.operator);
  const shape = { type: node.type, operator };
  const leftFits = fitsBeside(node.left, operator, 'left');
  const rightFits = fitsBeside(node.right, operator, 'right');
  if (leftFits && rightFits && fits(shape, path)) return { span: token, replacement: operator };

  const [left, right] = [outerSpan(source, node.left), outerSpan(source, node.right)];
  const enclose = (text: string, fine: boolean): string => (fine ? text : `(${text})`);
  const text = [
    enclose(source.slice(left.start, left.end), leftFits),
    source.slice(left.end, token.start) + operator + source.slice(token.end, right.start),
    enclose(source.slice(right.start, right.end), rightFits),
  ];
  return replaceExpression(path, text.join(''), shape);
}

/** Removes the statement, and those after it up to `last`. */
export function removeStatements(path: Path, last: Path = path): TextEdit {
  const span = { start: spanOf(path.node).start, end: spanOf(last.node).end };
  if (path.index === undefined) return { span, replacement: '{}' };
  const next = path.source.charAt(nextToken(path.source, span.end));
  const joins =
    followsOpenLine(path) && (CONTINUES_A_LINE.test(next) || next === ';' || !startsItsLine(path));
  return { span, replacement: joins ? ';' : '' };
}

/** Removes an element or property, with one comma. */
export function removeListItem(path: Path): TextEdit {
  const { source } = path;
  const { start, end } = outerSpan(source, path.node);
  const after = nextToken(source, end);
  if (source[after] === ',') {
    return { span: { start, end: source[after + 1] === ' ' ? after + 2 : after + 1 }, replacement: '' };
  }
  const previous = path.index ? sibling(path, -1) : undefined;
  return {
    span: { start: previous ? tokenAfter(source, previous, ',').start : start, end },
    replacement: '',
  };
}

/** Adds a space where the edit would fuse two tokens, as in `a+-b` or `return!x`. */
export function keepTokensApart(source: string, { span, replacement }: TextEdit): TextEdit {
  const fuses = (a: string, b: string): boolean =>
    /^(?:[\p{ID_Continue}$]{2}|\+\+|--|\/[/*]|<\/)$/u.test(a + b);
  const [before, after] = [source.charAt(span.start - 1), source.charAt(span.end)];
  if (replacement === '') return { span, replacement: fuses(before, after) ? ' ' : '' };
  const lead = fuses(before, replacement.charAt(0)) ? ' ' : '';
  const trail = fuses(replacement.slice(-1), after) ? ' ' : '';
  return { span, replacement: lead + replacement + trail };
}

/** Whether the text would be taken for a block, a declaration, or the `in` of a loop. */
function isMisread(path: Path, text: string): boolean {
  if (
    /\bin\b/.test(text) &&
    closest(path, ({ key, parent }) => key === 'init' && is(parent, 'ForStatement'))
  ) {
    return true;
  }
  if (!STARTS_A_STATEMENT.test(text)) return false;
  for (const { node, parent, key } of upFrom(path)) {
    if (outerSpan(path.source, node).start !== path.node.start) return false;
    if (is(parent, 'ExpressionStatement', 'ExportDefaultDeclaration')) return true;
    if (key === 'body' && is(parent, 'ArrowFunctionExpression')) return text.startsWith('{');
  }
  return false;
}

function semicolonBefore(path: Path, text: string): string {
  if (!CONTINUES_A_LINE.test(text)) return '';
  const statement = closest(path, isStatement);
  return statement && statement.node.start === path.node.start && followsOpenLine(statement) ? ';' : '';
}

/** A line may end in `i++` or `() => {}` with no semicolon, where it may not end in what replaces them. */
function semicolonAfter(path: Path): string {
  const { end } = spanOf(path.node);
  if (!CONTINUES_A_LINE.test(path.source.charAt(nextToken(path.source, end)))) return '';
  return closest(path, isStatement)?.node.end === end ? ';' : '';
}

function followsOpenLine(statement: Path): boolean {
  const previous = sibling(statement, -1);
  return previous !== undefined && statement.source[spanOf(previous).end - 1] !== ';';
}

const startsItsLine = (statement: Path): boolean =>
  statement.source.slice(sibling(statement, -1)?.end ?? 0, spanOf(statement.node).start).includes('\n');
