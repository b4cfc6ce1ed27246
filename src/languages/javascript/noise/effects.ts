import { isFunction } from '../syntax/nodes.js';
import { childrenOf, is, type Path } from '../syntax/walk.js';
import { chainOf, field, holds, isCall, lastName, setOf, wordsOf } from './shapes.js';

const ACTS =
  /^(?:(?:Assignment|Update|Await|Yield|TaggedTemplate|Class|Import|Call|OptionalCall|New)Expression|ThrowStatement)$/;

const READING_OWNERS = setOf('JSON Math Number String Date Array path chalk colors pc');
const READING_CLASSES = /^(?:Date|Set|Map|URL|URLSearchParams|\w*Error)$/;
const READING_NAMES = setOf(`
  String Number Boolean BigInt parseInt parseFloat encodeURIComponent keys values entries now hrtime bigint uptime
  memoryUsage cwd valueOf at join concat slice substring substr split trim trimStart trimEnd padStart padEnd repeat
  replace replaceAll includes startsWith endsWith indexOf charAt test match byteLength
`);
const READING_VERBS = setOf(
  'get is has to format describe stringify serialize inspect redact sanitize mask truncate pretty elapsed',
);
const CHANGING_WORDS = setOf('and or next create set');
const TAKES_FUNCTION = setOf('map flatMap filter find findIndex some every reduce');

const acts = ({ node }: Path): boolean =>
  ACTS.test(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete');

/** For proofs: it calls nothing and changes nothing. */
export const isPure = (path: Path): boolean => !holds(path, acts);

const verdicts = new WeakMap<Path, boolean>();

/** Like `isPure`, but it may call what by its name only reads: `JSON.stringify`, `getName`, `formatDate`. */
export function onlyReads(path: Path): boolean {
  let verdict = verdicts.get(path);
  if (verdict === undefined) {
    verdict = (!acts(path) || isReadingCall(path)) && childrenOf(path).every(onlyReads);
    verdicts.set(path, verdict);
  }
  return verdict;
}

function isReadingCall(path: Path): boolean {
  if (is(path, 'NewExpression')) return READING_CLASSES.test(lastName(path.node));
  if (!isCall(path)) return false;
  const chain = chainOf(path.node);
  const name = chain.at(-1) ?? '';
  if (!TAKES_FUNCTION.has(name)) return READING_OWNERS.has(chain[0] ?? '') || isReadingName(name);
  const given = field(path, 'arguments', 0);
  return given !== undefined && (isReadingName(lastName(given.node)) || isFunction(given));
}

function isReadingName(name: string): boolean {
  const [verb = '', ...rest] = wordsOf(name);
  return (
    READING_NAMES.has(name) || (READING_VERBS.has(verb) && !rest.some((word) => CHANGING_WORDS.has(word)))
  );
}
