import { lookUp } from '../../common/operators/operator.js';
import type { Node } from '../../common/tree/node.js';

/** A value that the code gives a name, in whichever way. */
export interface Setting {
  /** In lower case, with underscores. */
  name: string;
  value: Node;
  /** The last word of the call that takes it. */
  owner: string;
  /** What to show of it. */
  whole: Node;
}

/** The names of the first arguments of well-known calls. */
const POSITIONS: Record<string, string[]> = {
  ...Object.fromEntries(
    ['Adam', 'AdamW', 'SGD', 'RMSprop', 'Adagrad', 'Adadelta', 'Adamax', 'Nadam', 'NAdam'].map((name) => [
      name,
      // Keras takes the rate first, and PyTorch after the parameters.
      ['lr', 'lr'],
    ]),
  ),
  ...Object.fromEntries(['l1', 'l2', 'L1', 'L2'].map((name) => [name, ['l2']])),
  DataLoader: ['', 'batch_size'],
  batch: ['batch_size'],
  Dense: ['', 'activation'],
  Activation: ['activation'],
  compile: ['optimizer', 'loss'],
  Ridge: ['alpha'],
  Lasso: ['alpha'],
};

export const lastWord = (node?: Node): string => /\w*$/.exec(node?.text ?? '')?.[0] ?? '';

export const numberOf = ({ type, text }: Node): number =>
  type === 'integer' || type === 'float' ? Number(text.replaceAll('_', '')) : NaN;

export const stringOf = (node?: Node): string | undefined =>
  node?.is('string') ? /^(['"])([\w-]+)\1$/.exec(node.text)?.[2] : undefined;

/** In the quotes of the string that it replaces. */
export const stringLike = (old: Node, text: string): string => {
  const mark = old.text.startsWith("'") ? "'" : '"';
  return mark + text + mark;
};

export const keywordOf = (argument: Node): string | undefined =>
  argument.is('keyword_argument') ? argument.field('name')?.text : undefined;

export function settingOf(value: Node): Setting | undefined {
  const { parent } = value;
  const list = parent?.is('keyword_argument') ? parent.parent : parent;
  const call = list?.is('argument_list') ? list.parent : undefined;
  const owner = lastWord(call?.field('function'));
  const name = parent && nameOf(value, parent, owner);
  if (!name || !parent) return undefined;
  const plain = name.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').replace(/^_+/, '');
  return { name: plain.toLowerCase(), value, owner, whole: parent === list && call ? call : parent };
}

function nameOf(value: Node, parent: Node, owner: string): string | undefined {
  if (parent.is('argument_list')) return positionalName(value, parent, owner);
  if (parent.is('assignment')) return value.role === 'right' ? lastWord(parent.field('left')) : undefined;
  if (value.role !== 'value') return undefined;
  if (parent.is('pair')) return stringOf(parent.field('key'));
  if (owner === 'add_argument' && keywordOf(parent) === 'default')
    return parent.parent?.named.map(stringOf).findLast((flag) => flag?.startsWith('--'));
  const isNamed = parent.is('keyword_argument', 'default_parameter', 'typed_default_parameter');
  return isNamed ? parent.field('name')?.text : undefined;
}

function positionalName(value: Node, list: Node, owner: string): string | undefined {
  const at = list.named.indexOf(value);
  if (/Dropout(?:\d[dD])?$/.test(owner)) return at === 0 ? 'dropout' : undefined;
  if (owner === 'dropout') return at === 1 ? 'dropout' : undefined;
  if (owner !== 'range') return lookUp(POSITIONS, owner)?.[at];
  const loop = list.parent?.role === 'right' ? list.parent.parent : undefined;
  return list.named.length === 1 && /epoch/i.test(loop?.field('left')?.text ?? '') ? 'epochs' : undefined;
}

export const imports = (node: Node, library: RegExp): boolean =>
  [...node.source.matchAll(/^\s*(?:from|import)\s.*/gm)].some(([line]) => library.test(line));

/** Another member of the module that `callee` comes from, in a form that needs no new import. */
export function siblingOf(callee: Node, name: string): string | undefined {
  if (callee.is('attribute')) return `${callee.field('object')?.text}.${name}`;
  const statement = callee
    .ancestors()
    .at(-1)
    ?.subtree((each) => each.is('expression_statement'))
    .find((each) => each.is('import_from_statement') && importedBy(each).includes(callee.text));
  const module = statement?.field('module_name');
  if (!statement || !module?.is('dotted_name')) return undefined;
  return importedBy(statement).includes(name) ? name : `__import__("${module.text}", fromlist=["_"]).${name}`;
}

const importedBy = (statement: Node): string[] => statement.fields('name').map(({ text }) => text);
