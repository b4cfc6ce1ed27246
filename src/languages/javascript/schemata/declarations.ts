import { contains, type Span } from '../../../model/source.js';
import { isFunction, isStatement } from '../syntax/nodes.js';
import { closest, is, spanOf, walk, type Path } from '../syntax/walk.js';

/** Whether code outside the statements uses a name that only they declare. No switch can take a declaration away. */
export function declaresForOthers(statements: Path[], span: Span): boolean {
  const lexical = new Set<string>();
  const hoisted = new Set<string>();
  for (const statement of statements) {
    if (statement.node.type.endsWith('Declaration'))
      addDeclaredNames(statement, isVar(statement) ? hoisted : lexical);
    walkScope(statement, (path) => {
      if (isVar(path) || is(path, 'FunctionDeclaration')) addDeclaredNames(path, hoisted);
    });
  }
  const list = statements[0]?.parent;
  const block = is(list, 'SwitchCase') ? list.parent : list;
  if (block && usesAny(block, lexical, span)) return true;

  const scope = hoisted.size > 0 ? closest(list, (path) => isFunction(path) || !path.parent) : undefined;
  if (!scope) return false;
  const declaredElsewhere = new Set<string>();
  walk(scope, (path) => {
    if (contains(span, spanOf(path.node))) return false;
    if (isVar(path)) addDeclaredNames(path, declaredElsewhere);
    return path === scope || !isFunction(path);
  });
  return usesAny(scope, new Set([...hoisted].filter((name) => !declaredElsewhere.has(name))), span);
}

const isVar = (path: Path): boolean => is(path, 'VariableDeclaration') && path.node.kind === 'var';

/** Visits the statements that share the function of this one. */
function walkScope(statement: Path, visit: (path: Path) => void): void {
  walk(statement, (path) => {
    visit(path);
    return !isFunction(path) && (isStatement(path) || is(path, 'SwitchCase', 'CatchClause'));
  });
}

export const isVariable = ({ key, parent }: Path): boolean =>
  (key !== 'property' && key !== 'key') ||
  (parent !== undefined && 'computed' in parent.node && parent.node.computed === true);

function addDeclaredNames(declaration: Path, names: Set<string>): void {
  walk(declaration, (path) => {
    if (
      path !== declaration &&
      ['init', 'right', 'body', 'params', 'superClass', 'typeAnnotation'].includes(path.key)
    )
      return false;
    if (is(path, 'Identifier') && isVariable(path)) names.add(path.node.name);
    return true;
  });
}

function usesAny(scope: Path, names: Set<string>, except: Span): boolean {
  let found = false;
  if (names.size === 0) return found;
  walk(scope, (path) => {
    if (found || contains(except, spanOf(path.node))) return false;
    found = is(path, 'Identifier', 'JSXIdentifier') && names.has(path.node.name) && isVariable(path);
    return true;
  });
  return found;
}
