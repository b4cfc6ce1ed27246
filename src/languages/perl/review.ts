import type { Candidate } from '../../model/mutant.js';
import { contains, overlaps, type Span } from '../../model/source.js';
import type { Node } from '../common/tree/node.js';
import { isDeclarative } from './off-limits.js';
import { argumentsOf, declarationsIn, isStatement, nameOfCall, tokenOf, valueTakerOf } from './shapes.js';

const OPPOSITES: Record<string, string> = { unless: 'if', until: 'while' };
/** Subs that the other of a pair is not imported with. */
const PROVIDERS: [names: RegExp, module: string][] = [
  [/^(?:min|max|minstr|maxstr|any|all)$/, 'List::Util'],
  [/^(?:floor|ceil)$/, 'POSIX'],
];

export function review(candidate: Candidate, node: Node): Candidate | undefined {
  if (isDeclarative(node) || losesDeclaration(candidate, node)) return undefined;
  const mended = mend(candidate, node);
  return mended && withHeredocs(setApart(mended, node.source), node);
}

function mend(candidate: Candidate, node: Node): Candidate | undefined {
  switch (candidate.operator) {
    case 'call-swap':
      return swappedCall(candidate, node);
    case 'number':
      // As in `1 while step();`.
      return isStatement(node) && !valueTakerOf(node.parent as Node) ? undefined : candidate;
    case 'comparison':
      if (tokenOf(node) === '=~' && isStatement(node) && !valueTakerOf(node.parent as Node)) return undefined;
      // `!~` is an error with the flag `r`, and no mutant where only the substitution matters.
      return node.field('right')?.is('substitution', 'transliteration') ? undefined : candidate;
    case 'return-value':
      return /^(?:[01]|''|"")$/.test(textAt(node, candidate.span))
        ? { ...candidate, level: 'deep' }
        : candidate;
    case 'negated-condition': {
      const keyword = node.child('unless', 'until');
      if (!keyword) return candidate;
      const replacement = OPPOSITES[keyword.type] as string;
      const description = `\`${keyword.type}\` becomes \`${replacement}\``;
      return { ...candidate, span: keyword.span, replacement, description };
    }
    default:
      return candidate;
  }
}

const textAt = ({ source }: Node, { start, end }: Span): string => source.slice(start, end);

function swappedCall(candidate: Candidate, call: Node): Candidate | undefined {
  const { replacement } = candidate;
  const takesParameter = /^(?:shift|pop)$/.test(replacement) && (argumentsOf(call)[0]?.text ?? '@_') === '@_';
  // The keys of a hash are as many as its values.
  const isCounted = /^(?:keys|values)$/.test(replacement) && !isReadAsList(call);
  if (takesParameter || isCounted) return undefined;
  const [, module] = PROVIDERS.find(([names]) => names.test(replacement)) ?? [];
  if (module === undefined || call.child('package')) return candidate;
  const imports = new RegExp(String.raw`^\s*use\s+${module}\b([^;]*)`, 'm').exec(call.source)?.[1];
  if (imports === undefined) return undefined;
  const isImported = imports.split(/\W+/).includes(replacement);
  return isImported ? candidate : { ...candidate, replacement: `${module}::${replacement}` };
}

function isReadAsList(call: Node): boolean {
  const { parent, role } = call;
  if (parent?.is('assignment'))
    return /[@%(]/.test(parent.field('left')?.text.replace(/^(?:my|our)\s*/, '')[0] ?? '');
  const isScalar = parent?.parent !== undefined && nameOfCall(parent.parent) === 'scalar';
  return !isScalar && role !== 'condition' && !parent?.is('binary', 'unary', 'expression_statement');
}

/** Under `use strict`, the code after it would not compile. */
function losesDeclaration({ span, replacement }: Candidate, node: Node): boolean {
  if (!/\b(?:my|our|state|field)\b/.test(textAt(node, span))) return false;
  return declarationsIn(node).some((each) => contains(span, each) && !replacement.includes(each.text));
}

/** `$a<=>$b` must not become `$acmp$b`, nor `$on.$x` a fraction. */
function setApart(candidate: Candidate, source: string): Candidate {
  const { span, replacement, operator } = candidate;
  if (operator === 'regex' || replacement === '') return candidate;
  const before = /\w\w/.test(source.charAt(span.start - 1) + replacement.charAt(0)) ? ' ' : '';
  const after = /\w\w|\d\./.test(replacement.slice(-1) + source.charAt(span.end)) ? ' ' : '';
  return { ...candidate, replacement: before + replacement + after };
}

/** A here-document's lines go with its `<<END`, and only with it. */
function withHeredocs(candidate: Candidate, node: Node): Candidate | undefined {
  const root = node.ancestors().at(-1) ?? node;
  const { source } = root;
  const markers = node.subtree().filter((each) => each.is('heredoc'));
  let { span, replacement } = candidate;
  for (const lines of root.children.filter((each) => each.is('heredoc_lines'))) {
    const isGone = (part: Span, text: string): boolean =>
      overlaps(candidate.span, part) && !candidate.replacement.includes(text);
    const losesMarker = markers.some((each) => each.start === Number(lines.role) && isGone(each, each.text));
    const losesLines = isGone(lines, lines.text);
    if (losesLines === losesMarker) continue;
    if (losesLines || lines.start < span.end) return undefined;
    replacement += source.slice(span.end, lines.start);
    span = { start: span.start, end: lines.end };
  }
  return { ...candidate, span, replacement };
}
