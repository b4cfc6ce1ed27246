import { definitionOf } from '../../syntax/definition.js';
import { enclosingFunction, isMember, isUndefined } from '../../syntax/nodes.js';
import { constantValueOf, initialValueOf, variableOf } from '../../syntax/variables.js';
import { is, textOf, walk, type Path } from '../../syntax/walk.js';
import { forcedValue, type NoiseRule, type Site } from '../rule.js';
import { chainOf, field, headOf, holds, isCall, lastName, soleStatement, wordsOf } from '../shapes.js';

/** A cache and a key, as text. */
type Entry = string;

const isCache = ({ node }: Path): boolean =>
  wordsOf(lastName(node)).some((word) => /^(?:cache|cached|memo|memoi[sz]ed)$/.test(word));

const entry = (cache: Path | undefined, key: Path | undefined): Entry | undefined =>
  cache && key && isCache(cache) ? `${textOf(cache)}\0${textOf(key)}` : undefined;

/** `cache.get(key)` for the method `get`, or `cache[key]`. */
function entryAt(path: Path | undefined, method: string): Entry | undefined {
  if (!path) return undefined;
  if (isMember(path.node))
    return path.node.computed ? entry(field(path, 'object'), field(path, 'property')) : undefined;
  if (!isCall(path) || lastName(path.node) !== method) return undefined;
  return entry(field(field(path, 'callee'), 'object'), field(path, 'arguments', 0));
}

function entryRead(path: Path | undefined): Entry | undefined {
  const variable = path && variableOf(path);
  return entryAt(variable ? initialValueOf(variable) : path, 'get');
}

function entryStored(path: Path | undefined): Entry | undefined {
  if (is(path, 'AssignmentExpression')) return entryAt(field(path, 'left'), '');
  return isCall(path) ? entryAt(path, 'set') : undefined;
}

/** The entry that a condition looks for, and the value that the condition has when the entry is there. */
function lookUp(test: Path | undefined): { entry?: Entry; onHit: boolean } {
  if (is(test, 'UnaryExpression') && test.node.operator === '!') {
    const inner = lookUp(field(test, 'argument'));
    return { ...inner, onHit: !inner.onHit };
  }
  if (!is(test, 'BinaryExpression')) return { entry: entryAt(test, 'has') ?? entryRead(test), onHit: true };
  const { operator, right } = test.node;
  if (operator === 'in') return { entry: entry(field(test, 'right'), field(test, 'left')), onHit: true };
  const isPresence = /^[!=]==?$/.test(operator) && (isUndefined(right) || right.type === 'NullLiteral');
  return { entry: isPresence ? entryRead(field(test, 'left')) : undefined, onHit: operator.startsWith('!') };
}

/** Whether a test could rightly tell one computation from two: by a request, an identity, or a count of calls. */
function isCachingThePoint(owner: Path): boolean {
  if (/memoi[sz]e|once|cache/i.test(definitionOf(owner))) return true;
  return holds(owner, (path) => {
    if (is(path, 'NewExpression'))
      return !/^(?:RegExp|Intl\..*|\w*Error)$/.test(chainOf(path.node).join('.'));
    if (!isCall(path)) return is(path, 'AwaitExpression');
    const isGiven = /^(?:call|apply)$/.test(lastName(path.node)) || is(field(path, 'callee'), 'Identifier');
    const callee = constantValueOf(headOf(path)) ?? headOf(path);
    return (
      /^(?:fetch|then)$/.test(lastName(path.node)) ||
      (isGiven && variableOf(callee)?.declaration.key === 'params')
    );
  });
}

/** The entries that the function both looks for and stores. */
function memoisedIn(owner: Path | undefined): Set<Entry | undefined> {
  if (!owner || ('async' in owner.node && owner.node.async) || isCachingThePoint(owner)) return new Set();
  const sought: (Entry | undefined)[] = [];
  const stored = new Set<Entry | undefined>();
  walk(owner, (path) => {
    if (is(path, 'IfStatement')) sought.push(lookUp(field(path, 'test')).entry);
    stored.add(entryStored(path));
  });
  return new Set(sought.filter((each) => each !== undefined && stored.has(each)));
}

/** The entry that the `if` returns, if that is all that it does. */
function entryReturnedBy(path: Path | undefined): Entry | undefined {
  if (!is(path, 'IfStatement') || path.node.alternate) return undefined;
  const { entry: sought, onHit } = lookUp(field(path, 'test'));
  const exit = soleStatement(field(path, 'consequent'));
  return onHit && is(exit, 'ReturnStatement') && entryRead(field(exit, 'argument')) === sought
    ? sought
    : undefined;
}

/** The entry that the mutant makes the function compute every time. */
function entryMissed(site: Site): Entry | undefined {
  const { path, candidate } = site;
  if (candidate.operator === 'block') return entryReturnedBy(path.parent);
  if (candidate.operator === 'statement-removal') {
    const stored = entryStored(field(path, 'expression'));
    const isReadBack = (each: Path): boolean =>
      (each.node.start ?? 0) >= (path.node.end ?? 0) && entryAt(each, 'get') === stored;
    const owner = stored === undefined ? undefined : enclosingFunction(path);
    return owner && !holds(owner, isReadBack) ? stored : undefined;
  }
  if (path.key !== 'test' || !is(path.parent, 'IfStatement')) return undefined;
  const { entry: sought, onHit } = lookUp(path);
  if (forcedValue(site) !== !onHit) return undefined;
  return onHit ? entryReturnedBy(path.parent) : sought;
}

export const memoisation: NoiseRule = {
  name: 'memoisation',
  reason: 'The value is only computed again, where it came from a cache.',
  isMutant(site) {
    const missed = entryMissed(site);
    return missed !== undefined && memoisedIn(enclosingFunction(site.path)).has(missed);
  },
  skips: [
    'function f(n) { if («cache.has(n)→false») return cache.get(n); const v = g(n); «cache.set(n, v);» return v; }',
    'function f(n) { const hit = memo[n]; if («hit !== undefined→false») return hit; return (memo[n] = g(n)); }',
    'function f(n) { if («!this.cache.has(n)→true») this.cache.set(n, g(n)); return this.cache.get(n); }',
  ],
  keeps: [
    'function f(id) { if (users.has(id)) return users.get(id); const v = g(id); users.set(id, v); return v; }',
    'function f(n) { if (cache.has(n)) return cache.get(n); return fallback; }',
    'async function f(n) { if (cache.has(n)) return cache.get(n); const v = await g(n); cache.set(n, v); return v; }',
    'const wrap = (g) => (n) => { if (cache.has(n)) return cache.get(n); const v = g(n); cache.set(n, v); return v; };',
    'function f(n) { if (cache.has(n)) return cache.get(n); const v = new Pool(n); cache.set(n, v); return v; }',
  ],
};
