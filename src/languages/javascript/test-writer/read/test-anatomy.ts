import type { CallExpression, Function as FunctionNode } from '@babel/types';
import type { Span } from '../../../../model/source.js';
import { calleeName, dottedName, isFunction, isMember, methodOf } from '../../syntax/nodes.js';
import { childrenOf, is, pathTo, spanOf, textOf, upFrom, walk, type Path } from '../../syntax/walk.js';
import { namesIn, rootName } from './names.js';
import type { TestFile } from './test-file.js';

/** What is left of one of a test's statements without its assertion. */
export interface Part {
  /** `subject` is what an assertion looks at; `request` is a supertest request, up to its first `expect`. */
  kind: 'statement' | 'subject' | 'request';
  code: Path;
  isAwaited?: boolean;
  /** Whether it may change anything. */
  acts: boolean;
}

/** A test, taken apart so that a copy can do the same and assert something else. */
export interface Anatomy {
  title: string;
  statement: Span;
  /** Such as `it`. */
  callee: string;
  parameters: string[];
  /** The parameter that ends the test, which only its last request is given. */
  done?: string;
  isAsync: boolean;
  parts: Part[];
  /** The variables of the suites around it. */
  outerNames: string[];
}

const READS =
  /^((get|query)(All)?By\w+|get\w*|text|html|find\w*|emitted|classes|attributes|exists|is[A-Z]\w*|has\w*|to[A-Z]\w*|keys|querySelector\w*|callCount)$/;
const BOOKKEEPING = /^(\w+\.(plan|end|pass)|expect\.(assertions|hasAssertions))$/;
const HTTP_METHOD = /^(get|post|put|patch|delete|del|head|options)$/;

/** The tests with a plain title that run once, in suites that do. */
export function anatomiesOf(file: TestFile): Anatomy[] {
  const found: Anatomy[] = [];
  walk(file.root, (path) => {
    if (!is(path, 'CallExpression'))
      return /^(Program|BlockStatement|ExpressionStatement|\w*FunctionExpression)$/.test(path.node.type);
    const callee = dottedName(path.node.callee) ?? '';
    const anatomy =
      /^(it|test)$/.test(callee) && is(path.parent, 'ExpressionStatement') && dissect(path, callee);
    if (anatomy) found.push(anatomy);
    return /^(describe|suite|context)$/.test(callee);
  });
  return found;
}

function dissect(call: Path<CallExpression>, callee: string): Anatomy | undefined {
  const [title] = call.node.arguments;
  const body = childrenOf(call).find(isFunction);
  if (title?.type !== 'StringLiteral' || !body || !call.parent) return undefined;
  const parameters = body.node.params.map((parameter) => textOf(call, parameter));
  const done = parameters.find((name) => /^(done|cb|callback)$/.test(name));
  const block = pathTo(body, body.node.body);
  const parts = (is(block, 'BlockStatement') ? childrenOf(block) : [block]).flatMap(
    (each) => partOf(each, body) ?? [],
  );
  const stillNeedsDone = parts.some(({ code }) => done !== undefined && namesIn(code).used.has(done));
  if (stillNeedsDone || !parts.some(({ acts }) => acts) || /\bthis\.(timeout|skip|slow)\(/.test(textOf(body)))
    return undefined;
  const scopes = [...upFrom(call)].filter((each) => is(each, 'BlockStatement', 'Program'));
  const variables = scopes
    .flatMap(childrenOf)
    .filter((each) => is(each, 'VariableDeclaration') && !/\brequire\(/.test(textOf(each)));
  const names = variables
    .flatMap(childrenOf)
    .flatMap(({ node }) => ('id' in node && node.id && dottedName(node.id)) || []);
  return {
    title: title.value,
    statement: spanOf(call.parent.node),
    callee,
    parameters: parameters.filter((name) => name !== done),
    done,
    isAsync: body.node.async === true,
    parts,
    outerNames: names,
  };
}

function partOf(statement: Path, test: Path<FunctionNode>): Part | undefined {
  let [code, isAwaited] = [statement, false];
  while (is(code, 'ExpressionStatement', 'ReturnStatement', 'AwaitExpression')) {
    isAwaited ||= !is(code, 'ExpressionStatement');
    const [inner] = childrenOf(code);
    if (!inner) return undefined;
    code = inner;
  }
  const links = chainOf(code);
  const methods = links.map((link) => (is(link, 'CallExpression') && methodOf(link.node)?.name) || '');
  const cut = methods.findIndex((name) => name === 'expect' || name === 'end');
  const request = links.findLast((link, at) => at < cut && is(link, 'CallExpression'));
  if (request && methods.slice(0, cut).some((name) => HTTP_METHOD.test(name)))
    return { kind: 'request', code: request, acts: true };

  const root = rootName(code.node) ?? '';
  const isContext =
    test.node.params.some((each) => dottedName(each) === root) &&
    !/\.(mock|after|test)\b/.test(calleeName(code.node) ?? '');
  const text = textOf(code);
  if (
    BOOKKEEPING.test(calleeName(code.node) ?? '') ||
    links.some(({ node }) => isMember(node) && dottedName(node.property) === 'should')
  )
    return undefined;
  if (!/^(expect|assert)$/.test(root) && !isContext) {
    const isExpression = statement === code || is(statement, 'ReturnStatement');
    return isExpression && !/(Statement|Declaration)$/.test(code.node.type)
      ? { kind: 'subject', code, isAwaited: true, acts: true }
      : { kind: 'statement', code: statement, acts: acts(statement) };
  }
  const first = links.find((link) => is(link, 'CallExpression'));
  const subject = first && childrenOf(first).find(({ key }) => key === 'arguments');
  if (!subject || isFunction(subject) || /\.(rejects|throws)\b/.test(text)) return undefined;
  return { kind: 'subject', code: subject, isAwaited: /\)\s*\.resolves\b/.test(text), acts: acts(subject) };
}

/** The calls and members of a chain, from its start. */
function chainOf(end: Path): Path[] {
  const before = childrenOf(end).find(({ key }) => key === 'callee' || key === 'object');
  return before ? [...chainOf(before), end] : [end];
}

function acts(code: Path): boolean {
  let found = false;
  walk(code, (path) => {
    const name = is(path, 'CallExpression')
      ? (methodOf(path.node)?.name ?? dottedName(path.node.callee))
      : undefined;
    found ||=
      is(path, 'NewExpression', 'AssignmentExpression', 'UpdateExpression') ||
      (is(path, 'CallExpression') && !READS.test(name ?? ''));
    return !found && !isFunction(path);
  });
  return found;
}
