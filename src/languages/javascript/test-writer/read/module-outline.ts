import type { Node, Program } from '@babel/types';
import { dottedName, withoutTypes } from '../../syntax/nodes.js';
import { childrenOf, is, pathTo, type Path } from '../../syntax/walk.js';

/** A name that comes from another module. With no `name`, the module itself. */
export interface Link {
  specifier: string;
  name?: string;
}

/** What a module declares, imports and exports at its top level. */
export interface Outline {
  declarations: { name: string; path: Path }[];
  imports: Map<string, Link>;
  /** To a local name, or to another module. */
  exports: Map<string, string | Link>;
  /** The modules whose exports are all its own too. */
  stars: string[];
  /** The modules that it takes with `require`. */
  required: Set<string>;
}

export function keyText(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'StringLiteral' ? node.value : undefined;
}

export function outlineOf(root: Path<Program>): Outline {
  const outline: Outline = {
    declarations: [],
    imports: new Map(),
    exports: new Map(),
    stars: [],
    required: new Set(),
  };
  for (const statement of childrenOf(root)) {
    readImports(statement, outline);
    readExports(statement, outline);
    readCommonJsExports(statement, outline);
    outline.declarations.push(...declaredBy(statement));
  }
  return outline;
}

function declaredBy(statement: Path): Outline['declarations'] {
  if (is(statement, 'ExportNamedDeclaration')) return childrenOf(statement).flatMap(declaredBy);
  // `Cart.prototype.total = …` is a part of `Cart`.
  const [assignment] = is(statement, 'ExpressionStatement') ? childrenOf(statement) : [];
  if (is(assignment, 'AssignmentExpression')) {
    const [owner = 'module', ...members] = dottedName(assignment.node.left)?.split('.') ?? [];
    return members.length > 0 && !/^(module|exports)$/.test(owner) ? [{ name: owner, path: assignment }] : [];
  }
  const paths = is(statement, 'VariableDeclaration') ? childrenOf(statement) : [statement];
  return paths.flatMap((path) => {
    const { node } = path;
    const isOverload = node.type === 'TSDeclareFunction';
    return 'id' in node && node.id?.type === 'Identifier' && !isOverload
      ? [{ name: node.id.name, path }]
      : [];
  });
}

function readImports({ node }: Path, { imports, required }: Outline): void {
  if (node.type === 'ImportDeclaration') {
    for (const each of node.specifiers) {
      const name = each.type === 'ImportSpecifier' ? keyText(each.imported) : 'default';
      const specifier = node.source.value;
      imports.set(
        each.local.name,
        each.type === 'ImportNamespaceSpecifier' ? { specifier } : { specifier, name },
      );
    }
  }
  for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : []) {
    const imported = init?.type === 'AwaitExpression' ? loadedBy(init.argument, 'import') : undefined;
    const link = imported ?? requiredBy(init);
    if (!link) continue;
    const { specifier } = link;
    if (!imported) required.add(specifier);
    if (id.type === 'Identifier') imports.set(id.name, link);
    for (const property of id.type === 'ObjectPattern' && link.name === undefined ? id.properties : []) {
      if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier') continue;
      imports.set(property.value.name, { specifier, name: keyText(property.key) });
    }
  }
}

function loadedBy(call: Node | null | undefined, loader: 'import' | 'require'): Link | undefined {
  if (call?.type !== 'CallExpression' || call.arguments[0]?.type !== 'StringLiteral') return undefined;
  const name = call.callee.type === 'Import' ? 'import' : dottedName(call.callee);
  return name === loader ? { specifier: call.arguments[0].value } : undefined;
}

/** `require('./a')`, or one export of it: `require('./a').b`. */
function requiredBy(node: Node | null | undefined): Link | undefined {
  if (node?.type !== 'MemberExpression' || node.computed) return loadedBy(node, 'require');
  const whole = loadedBy(node.object, 'require');
  return whole && { ...whole, name: keyText(node.property) };
}

function readExports(statement: Path, outline: Outline): void {
  if (is(statement, 'ExportAllDeclaration')) outline.stars.push(statement.node.source.value);
  else if (is(statement, 'ExportDefaultDeclaration')) {
    exportValue('default', pathTo(statement, statement.node.declaration), outline);
  } else if (is(statement, 'ExportNamedDeclaration')) {
    for (const { name } of declaredBy(statement)) outline.exports.set(name, name);
    const specifier = statement.node.source?.value;
    for (const each of statement.node.specifiers) {
      if (each.type !== 'ExportSpecifier') continue;
      const { name } = each.local;
      outline.exports.set(
        keyText(each.exported) ?? name,
        specifier === undefined ? name : { specifier, name },
      );
    }
  }
}

function readCommonJsExports(statement: Path, outline: Outline): void {
  const [assignment] = is(statement, 'ExpressionStatement') ? childrenOf(statement) : [];
  if (!is(assignment, 'AssignmentExpression')) return;
  const target = dottedName(assignment.node.left) ?? '';
  const value = pathTo(assignment, assignment.node.right);
  const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
  if (name !== undefined) exportValue(name, value, outline);
  if (target !== 'module.exports') return;
  exportAllOf(value.node, outline);
  if (value.node.type !== 'ObjectExpression') return exportValue('default', value, outline);
  for (const member of childrenOf(value)) {
    if (is(member, 'SpreadElement')) exportAllOf(member.node.argument, outline);
    const key = 'key' in member.node ? keyText(member.node.key) : undefined;
    if (key === undefined) continue;
    exportValue(key, is(member, 'ObjectProperty') ? pathTo(member, member.node.value) : member, outline);
  }
}

function exportAllOf(node: Node, { imports, stars }: Outline): void {
  const link = node.type === 'Identifier' ? imports.get(node.name) : requiredBy(node);
  if (link && link.name === undefined) stars.push(link.specifier);
}

function exportValue(exported: string, path: Path, { exports, declarations }: Outline): void {
  const node = withoutTypes(path.node);
  const known = node.type === 'Identifier' ? node.name : requiredBy(node);
  if (known) return void exports.set(exported, known);
  const name = ('id' in node && node.id && dottedName(node.id)) || `exports.${exported}`;
  declarations.push({ name, path });
  exports.set(exported, name);
}
