import type { BlockStatement, CallExpression, NewExpression, Program } from '@babel/types';
import type { SourceFile } from '../../../../model/source.js';
import { calleeName, dottedName, isFunction } from '../../syntax/nodes.js';
import { parseProgram } from '../../syntax/parse.js';
import { childrenOf, is, walk, type Path } from '../../syntax/walk.js';
import { outlineOf, type Link, type Outline } from './module-outline.js';

/** A call to something that the file imports. */
export interface CallSite {
  call: Path<CallExpression | NewExpression>;
  /** As the file writes it. */
  callee: string;
  specifier: string;
  /** From the module's exports. */
  path: string[];
}

export interface Suite {
  title: string;
  body: BlockStatement;
  inner: Suite[];
}

export interface TestFile {
  source: SourceFile;
  root: Path<Program>;
  outline: Outline;
  /** The modules that it imports, other than Node's and the test framework's. */
  specifiers: string[];
  /** What it takes from those, by the local name. */
  links: Map<string, Link>;
  calls: CallSite[];
  suites: Suite[];
}

const TOOLING =
  /^(node:|@?vitest|@jest\/|@testing-library\/|(assert|chai|mocha|tape|sinon|should|supertest|fs|path|os|url|util|child_process|https?|net)(\/|$))/;

export function readTestFile(source: SourceFile): TestFile {
  const { root } = parseProgram(source);
  const outline = outlineOf(root);
  const links = new Map([...outline.imports].filter(([, { specifier }]) => !TOOLING.test(specifier)));
  const specifiers = [...new Set([...links.values()].map(({ specifier }) => specifier))];
  return { source, root, outline, specifiers, links, calls: callsIn(root, links), suites: suitesIn(root) };
}

/** A call that the framework moves above the imports. */
export const isHoisted = (path: Path): boolean =>
  /^(vi|jest)\.(mock|doMock|hoisted|unstable_mockModule)$/.test(calleeName(path.node) ?? '');

function callsIn(root: Path, links: ReadonlyMap<string, Link>): CallSite[] {
  const calls: CallSite[] = [];
  walk(root, (call) => {
    if (!is(call, 'CallExpression', 'NewExpression')) return true;
    const callee = dottedName(call.node.callee) ?? '';
    const [first = '', ...members] = callee.split('.');
    const link = links.get(first);
    if (link)
      calls.push({ call, callee, specifier: link.specifier, path: [link.name ?? [], members].flat() });
    return !isHoisted(call);
  });
  return calls;
}

/** Only the suites that run once, whatever happens: none that is skipped, or made in a loop. */
function suitesIn(block: Path): Suite[] {
  return childrenOf(block).flatMap((statement) => {
    const [call] = is(statement, 'ExpressionStatement') ? childrenOf(statement) : [];
    if (!is(call, 'CallExpression') || !/^(describe|suite)$/.test(dottedName(call.node.callee) ?? ''))
      return [];
    const callback = childrenOf(call).find(isFunction);
    const body = callback && childrenOf(callback).at(-1);
    const [name] = call.node.arguments;
    const title = name?.type === 'StringLiteral' ? name.value : ((name && dottedName(name)) ?? '');
    return is(body, 'BlockStatement') ? [{ title, body: body.node, inner: suitesIn(body) }] : [];
  });
}
