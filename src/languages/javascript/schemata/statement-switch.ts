import type { BlockStatement } from '@babel/types';
import type { Span } from '../../../model/source.js';
import { isFunction, isStatement, isSuperCall } from '../syntax/nodes.js';
import { parseStatementsFragment, type ParsedProgram } from '../syntax/parse.js';
import { childrenOf, childrenUpTo, is, spanOf, type Path } from '../syntax/walk.js';
import { declaresForOthers } from './declarations.js';
import { oneLine } from './one-line.js';
import { editedText, type Placement, type Request } from './placement.js';

/** For an edit that puts statements before one, or replaces several in a row. */
export function placeAtStatements(
  request: Request,
  innermost: Path,
  parsed: ParsedProgram,
): Placement | undefined {
  const { span, replacement, isOn } = request;
  const original = innermost.source.slice(span.start, span.end);
  if (isStatement(innermost) && innermost.index !== undefined && innermost.node.start === span.start) {
    const added = replacement.endsWith(original)
      ? replacement.slice(0, replacement.length - original.length)
      : '';
    const copy = added.trimEnd().endsWith(';') ? copyOfStatements(added, parsed, true) : undefined;
    return copy === undefined ? undefined : insertion(innermost, span.start, `;if (${isOn}) { ${copy} } `);
  }

  const run = childrenOf(innermost).slice(
    Math.max(0, childrenUpTo(innermost, span.start) - 1),
    childrenUpTo(innermost, span.end - 1),
  );
  const [first, last] = [run[0], run.at(-1)];
  if (!first || first.node.start !== span.start || last?.node.end !== span.end) return undefined;
  if (!run.every((each) => isStatement(each) && each.index !== undefined) || !canBeSkipped(run, span))
    return undefined;
  const copy = copyOfStatements(replacement, parsed, true);
  if (copy === undefined) return undefined;
  return { layer: 'statements', span, host: first, before: `if (${isOn}) { ${copy} } else { `, after: ' }' };
}

/** `if (on) { mutated } else original` */
export function placeInStatement(
  request: Request,
  statement: Path,
  parsed: ParsedProgram,
): Placement | undefined {
  const { parent } = statement;
  if (is(statement, 'BlockStatement') && parent && isFunction(parent))
    return placeInBody(request, statement, parsed);
  // `continue label` needs the label to stay directly on its loop.
  if (is(parent, 'LabeledStatement')) return placeInStatement(request, parent, parsed);
  const span = spanOf(statement.node);
  if (statement.key === 'init' || statement.key === 'left' || !canBeSkipped([statement], span))
    return undefined;
  const copy = copyOfStatements(
    editedText(statement.source, span, request),
    parsed,
    statement.index !== undefined,
  );
  if (copy === undefined) return undefined;
  // The space keeps it apart from an `else` or `do` just before.
  const choice = ` if (${request.isOn}) { ${copy} } else `;
  // Braces let a declaration be a branch, and keep the block that `try` and `catch` demand.
  if (is(parent, 'TryStatement', 'CatchClause') || statement.node.type.endsWith('Declaration')) {
    return { layer: 'statement', span, host: statement, before: `{ ${choice}{ `, after: ' } }' };
  }
  return { layer: 'statement', span, host: statement, before: choice, after: '' };
}

/** The body's own statements stay where they are, so its hoisting, directives and `super()` are untouched. */
function placeInBody(
  request: Request,
  body: Path<BlockStatement>,
  parsed: ParsedProgram,
): Placement | undefined {
  const span = spanOf(body.node);
  if (request.span.start !== span.start || request.span.end !== span.end) return undefined;
  const copy = copyOfStatements(request.replacement, parsed, false);
  if (copy === undefined) return undefined;
  const directive = body.node.directives.at(-1);
  const guard = `if (${request.isOn}) ${copy === '{}' ? 'return;' : `{ ${copy} return; }`}`;
  return directive
    ? insertion(body, spanOf(directive).end, `; ${guard}`)
    : insertion(body, span.start + 1, ` ${guard}`);
}

const insertion = (host: Path, at: number, before: string): Placement => ({
  layer: 'insertion',
  span: { start: at, end: at },
  host,
  before,
  after: '',
});

function canBeSkipped(statements: Path[], span: Span): boolean {
  const mustStay = ({ node }: Path): boolean =>
    isSuperCall(node) || /^(?:Import|Export|TSExport|TSModule)/.test(node.type);
  return !statements.some(mustStay) && !declaresForOthers(statements, span);
}

function copyOfStatements(text: string, parsed: ParsedProgram, mayBeSeveral: boolean): string | undefined {
  if (['', ';', '{}'].includes(text.trim())) return text.trim();
  const fragment = parseStatementsFragment(text, parsed);
  const statements = fragment?.root.node.body ?? [];
  if (!fragment || (statements.length > 1 && !mayBeSeveral)) return undefined;
  return statements.some(({ type }) => type.endsWith('Declaration')) ? undefined : oneLine(fragment);
}
