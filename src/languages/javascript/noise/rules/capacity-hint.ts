import { contains } from '../../../../model/source.js';
import { variableOf } from '../../syntax/variables.js';
import { is, spanOf, type Path } from '../../syntax/walk.js';
import { isPure } from '../effects.js';
import type { NoiseRule } from '../rule.js';
import {
  field,
  holds,
  lastName,
  numberIn,
  propertyNameOf,
  sameCode,
  statementsIn,
  wordsOf,
} from '../shapes.js';

const HINT =
  /^(?:default )?(?:(?:readable |writable )?high water mark|initial capacity|(?:size|capacity) hint)$/;

const isNumbers = (path: Path): boolean => !holds(path, (each) => is(each, 'Identifier', 'StringLiteral'));

function isHint(path: Path): boolean {
  const holder = path.key === 'init' ? field(path.parent, 'id') : undefined;
  const name = holder ? lastName(holder.node) : propertyNameOf(path);
  // A high-water mark that is computed is as likely a price or an offset.
  return name !== undefined && HINT.test(wordsOf(name).join(' ')) && isNumbers(path);
}

/** `new Array(n)`, whose first use is a loop that sets each of the `n` elements. */
function isFilledAtOnce(made: Path): boolean {
  const size = field(made, 'arguments', 0);
  const name = is(made.parent, 'VariableDeclarator') ? field(made.parent, 'id') : undefined;
  const [first, second] = (name && variableOf(name)?.uses) ?? [];
  const element = first?.key === 'object' ? first.parent : undefined;
  const store = element?.key === 'left' ? element.parent?.parent : undefined;
  const loop = is(store?.parent, 'BlockStatement') ? store.parent.parent : store?.parent;
  const body = field(loop, 'body');
  if (!size || !isPure(size) || !store || !body || !is(loop, 'ForStatement')) return false;
  if (loop.parent !== made.parent?.parent?.parent || !statementsIn(body).includes(store)) return false;
  if (second && contains(spanOf(loop.node), spanOf(second.node))) return false;

  const [start, test, update] = [
    field(field(loop, 'init'), 'declarations', 0),
    field(loop, 'test'),
    field(loop, 'update'),
  ];
  return (
    numberIn(field(start, 'init')?.node) === 0 &&
    is(test, 'BinaryExpression') &&
    test.node.operator === '<' &&
    sameCode(field(test, 'right'), size) &&
    is(update, 'UpdateExpression') &&
    sameCode(field(element, 'property'), field(start, 'id')) &&
    !holds(body, (each) => is(each, 'BreakStatement', 'ContinueStatement'))
  );
}

export const capacityHint: NoiseRule = {
  name: 'capacity-hint',
  reason: 'Only the room that is reserved in advance changes.',
  isValue: isHint,
  isMutant: ({ candidate, path }) => candidate.operator === 'array' && isFilledAtOnce(path),
  skips: [
    'createReadStream(file, «{ highWaterMark: 64 * 1024 }»);',
    'const INITIAL_CAPACITY = «4 * 4»;',
    'const out = «new Array(n)»; for (let i = 0; i < n; i++) { out[i] = f(i); } use(out);',
  ],
  keeps: [
    'const zeros = new Array(n).fill(0);',
    'const out = new Array(n); for (let i = 0; i < out.length; i++) out[i] = i;',
    'const out = new Array(n); for (let i = 0; i < n; i++) { if (ok(i)) out[i] = i; }',
    'book({ capacity: rows * seats });',
    'fund = { highWaterMark: price * shares };',
    'x = Buffer.alloc(4 * 4);',
  ],
};
