import { contains } from '../../../../model/source.js';
import { enclosingFunction, isFunction, isStatement } from '../../syntax/nodes.js';
import { variableOf, type Variable } from '../../syntax/variables.js';
import { closest, is, spanOf, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { field, fields, holds } from '../shapes.js';

/** What code does to the first value: it is `lost` on every path, may be `read`, or is still `open`. */
type Fate = 'lost' | 'read' | 'open';

/** No mutant of these can throw. */
const isLiteral = (path: Path): boolean =>
  is(path, 'StringLiteral', 'NumericLiteral', 'BooleanLiteral') ||
  (is(path, 'UnaryExpression') && is(field(path, 'argument'), 'NumericLiteral')) ||
  (is(path, 'ArrayExpression') && fields(path, 'elements').every(isLiteral));

const mentions = (path: Path | undefined, { uses }: Variable): boolean =>
  path !== undefined && uses.some(({ node }) => contains(spanOf(path.node), spanOf(node)));

function fateInList(statements: Path[], variable: Variable): Fate {
  for (const statement of statements) {
    const fate = fateIn(statement, variable);
    if (fate !== 'open') return fate;
  }
  return 'open';
}

function fateInBranches(fates: Fate[]): Fate {
  if (fates.includes('read')) return 'read';
  return fates.includes('open') ? 'open' : 'lost';
}

function fateIn(path: Path | undefined, variable: Variable): Fate {
  if (!path) return 'open';
  const inPart = (key: string): Fate => fateIn(field(path, key), variable);
  const reads = (key: string): boolean => mentions(field(path, key), variable);
  switch (path.node.type) {
    case 'BlockStatement':
      return fateInList(fields(path, 'body'), variable);
    case 'IfStatement':
      return reads('test') ? 'read' : fateInBranches([inPart('consequent'), inPart('alternate')]);
    case 'SwitchStatement':
      return reads('discriminant') ? 'read' : fateInCases(fields(path, 'cases'), variable);
    case 'CatchClause':
      return reads('param') ? 'read' : inPart('body');
    case 'TryStatement':
      if (reads('finalizer') || holdsJump(field(path, 'finalizer'))) return 'read';
      return fateInBranches([inPart('block'), path.node.handler ? inPart('handler') : 'lost']);
    case 'ReturnStatement':
    case 'ThrowStatement':
      return reads('argument') ? 'read' : 'lost';
    default:
      if (overwrites(field(path, 'expression'), variable)) return 'lost';
      // Where a jump lands is not followed.
      return mentions(path, variable) || holdsJump(path) ? 'read' : 'open';
  }
}

const holdsJump = (path: Path | undefined): boolean =>
  path !== undefined && holds(path, (each) => is(each, 'BreakStatement', 'ContinueStatement'));

function fateInCases(cases: Path[], variable: Variable): Fate {
  if (cases.some((each) => mentions(field(each, 'test'), variable))) return 'read';
  const fates = cases.map((_, from) =>
    fateInList(
      cases.slice(from).flatMap((each) => fields(each, 'consequent')),
      variable,
    ),
  );
  return fateInBranches(cases.some((each) => !field(each, 'test')) ? fates : [...fates, 'open']);
}

function overwrites(path: Path | undefined, variable: Variable): boolean {
  if (!is(path, 'AssignmentExpression') || path.node.operator !== '=') return false;
  const target = field(path, 'left');
  return target !== undefined && variableOf(target) === variable && !mentions(field(path, 'right'), variable);
}

export const overwrittenValue: NoiseRule = {
  name: 'overwritten-value',
  reason: 'Equivalent: this first value is always replaced before it is read.',
  isMutant({ path }) {
    const value = closest(path, (each) => each.key === 'init' || isStatement(each) || isFunction(each));
    const name = value && isLiteral(value) ? field(value.parent, 'id') : undefined;
    const variable = name && variableOf(name);
    const declaration = value?.parent?.parent;
    const block = declaration?.parent;
    if (!variable || !is(declaration, 'VariableDeclaration') || !is(block, 'BlockStatement')) return false;
    // A `var` outlives its block, and a function may read the variable at any time.
    if (variable.scope !== block && variable.scope !== block.parent) return false;
    const owner = enclosingFunction(declaration);
    if (mentions(declaration, variable) || variable.uses.some((use) => enclosingFunction(use) !== owner))
      return false;
    return fateInList(fields(block, 'body').slice((declaration.index ?? 0) + 1), variable) === 'lost';
  },
  skips: [
    "function f() { let label = «''»; if (a) label = b; else label = c; return label; }",
    'function f() { let ok = «false»; try { ok = check(); } catch { return; } use(ok); }',
    'function f() { let rows = «[]»; switch (a) { case b: case c: rows = d; break; default: throw e; } use(rows); }',
  ],
  keeps: [
    "function f() { let label = ''; if (a) label = b; return label; }",
    "function f() { let label = ''; label = label + a; return label; }",
    'function f() { let ok = false; try { ok = check(); } catch {} use(ok); }',
    'function f() { let ok = false; try { ok = check(); } finally { use(ok); } }',
    'function f() { let ok = false; on(() => ok); ok = check(); }',
    'function f() { let ok = false; for (const a of b) ok = a; return ok; }',
    'function f() { let ok = false; switch (a) { case b: if (c) break; default: ok = d; } return ok; }',
  ],
};
