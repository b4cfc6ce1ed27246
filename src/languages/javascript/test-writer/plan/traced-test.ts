import type { CallExpression, NewExpression, Node } from '@babel/types';
import { insertion, type TextEdit } from '../../../../model/source.js';
import { CallMode, HOOKS } from '../../runtime/search/protocol.js';
import { isParenthesized, outerSpan } from '../../syntax/tokens.js';
import { is, spanOf, textOf, walk, type Path } from '../../syntax/walk.js';
import { namesIn, rootName } from '../read/names.js';
import { isHoisted, type TestFile } from '../read/test-file.js';
import type { Catalogue } from './catalogue.js';

const FRAMEWORK = /^(describe|suite|it|test|expect|assert|t|vi|jest|require|(before|after)(Each|All)?)$/;
const LONGEST_CALLBACK = 200;

/** The test file with these edits too, reporting its calls, its callbacks, and how to import what it imports. */
export function tracedTest(file: TestFile, catalogue: Catalogue, others: readonly TextEdit[] = []): string {
  const { root, links, outline, source } = file;
  const { declared, used } = namesIn(root);
  const isOurs = (name: string | undefined): boolean =>
    name !== undefined &&
    (links.has(name) || (declared.has(name) && !outline.imports.has(name) && !FRAMEWORK.test(name)));
  const isShared = (name: string): boolean =>
    links.has(name) || (!declared.has(name) && !FRAMEWORK.test(name) && name in globalThis);
  const edits = [
    insertion(spanOf(root.node.body[0] ?? root.node).start, announcement(file, used, catalogue)),
  ];
  walk(root, (path) => {
    if (isHoisted(path) || is(path, 'Decorator')) return false;
    if (is(path, 'CallExpression', 'NewExpression') && isOurs(rootName(path.node)))
      edits.push(...traceCall(path, file, catalogue));
    if (!is(path, 'ArrowFunctionExpression', 'FunctionExpression')) return true;
    const { start, end } = spanOf(path.node);
    const own = end - start <= LONGEST_CALLBACK && path.key !== 'callee' ? namesIn(path) : undefined;
    // One that uses the test's own variables means nothing in another test.
    if (own && [...own.used].every((name) => own.declared.has(name) || isShared(name)))
      edits.push(
        insertion(start, ` ${HOOKS.callback}(${catalogue.callback(dedented(path))}, `),
        insertion(end, ')'),
      );
    return true;
  });
  const sorted = [...edits, ...others].sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  const kept = sorted.map(
    ({ span, replacement }, at) => source.text.slice(sorted[at - 1]?.span.end ?? 0, span.start) + replacement,
  );
  return kept.join('') + source.text.slice(sorted.at(-1)?.span.end);
}

function dedented(path: Path): string {
  const { start } = spanOf(path.node);
  const indent = /^[ \t]*/.exec(path.source.slice(path.source.lastIndexOf('\n', start) + 1))?.[0] ?? '';
  return textOf(path).replaceAll('\r\n', '\n').replaceAll(`\n${indent}`, '\n');
}

/** Only names that are used as values: to mention a type would keep its import. */
function announcement(file: TestFile, used: ReadonlySet<string>, catalogue: Catalogue): string {
  const links = [...file.links].filter(([local]) => used.has(local));
  const importers = [...new Set(links.map(([, { specifier }]) => specifier))].map((specifier) => {
    const load = file.outline.required.has(specifier) ? 'require' : 'import';
    return `${catalogue.imported(file, specifier)}: async () => ${load}(${JSON.stringify(specifier)})`;
  });
  const bindings = links.map(([local, { specifier, name }]) => {
    return `[${catalogue.imported(file, specifier)}, ${JSON.stringify(name === undefined ? [] : [name])}, () => ${local}]`;
  });
  return `;${HOOKS.imports}({ ${importers.join(', ')} }, [${bindings.join(', ')}]);`;
}

/** Turns `a.b[c](d)` into `hook(site, mode, a, 'b', c)(d)`. */
function traceCall(
  path: Path<CallExpression | NewExpression>,
  file: TestFile,
  catalogue: Catalogue,
): TextEdit[] {
  const { node, source } = path;
  const callee = outerSpan(source, node.callee);
  if (callee.end === node.end) return [];
  const edits: TextEdit[] = [];
  let base: Node = node.callee;
  for (; base.type === 'MemberExpression' && !isParenthesized(base); base = base.object) {
    const { object, property, computed } = base;
    if (property.type === 'PrivateName') return [];
    const [start, { end }] = [outerSpan(source, object).end, spanOf(base)];
    const key = outerSpan(source, property);
    if (!computed) edits.push({ span: { start, end }, replacement: `, '${textOf(path, property)}'` });
    else
      edits.push(
        { span: { start, end: key.start }, replacement: ', ' },
        { span: { start: key.end, end }, replacement: '' },
      );
  }
  // A method that is reached through a cast or a chain would lose its object.
  if (!/^(Identifier|CallExpression|NewExpression)$/.test(base.type) && edits.length === 0) return [];
  if (base.type.startsWith('Optional')) return [];
  const user = is(path.parent, 'AwaitExpression') ? path.parent.parent : path.parent;
  const variable = is(user, 'VariableDeclarator')
    ? user.node.id
    : is(user, 'AssignmentExpression')
      ? user.node.left
      : undefined;
  const { start } = spanOf(node);
  const site =
    catalogue.sites.push({
      file,
      offset: start,
      variable: variable?.type === 'Identifier' ? variable.name : undefined,
    }) - 1;
  const mode =
    (node.type === 'NewExpression' ? CallMode.New : 0) |
    (is(user, 'ExpressionStatement') ? CallMode.Discarded : 0);
  const opening = { span: { start, end: callee.start }, replacement: ` ${HOOKS.call}(${site}, ${mode}, ` };
  return [opening, ...edits, insertion(callee.end, ')')];
}
