import { quote, type Proposal } from '../../common/operators/operator.js';
import type { Syntax } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { tellApart } from './hyperparameters.js';
import { keywordOf } from './setting.js';

const TAKES_DATA = /(?:\.(?:partial_)?fit|\bTensorDataset)$/;
const NO_MODEL = /(?:scaler|encoder|imputer|vectori[sz]er|transformer|trainer)\w*(?:\(.*\))?\.\w+$/is;
const NOT_FOR_TRAINING = /test|(?<![a-z])(?:val|valid|validation|dev|eval)(?![a-z])|loader/i;
const CLASSIFIES = /Classifier|LogisticRegression|SVC|NB\b|cross_?entropy|nll_?loss|BCE|accuracy|softmax/i;
const NOT_NUMERIC =
  /Vectorizer|Embedding|Tokenizer|OneHotEncoder|ColumnTransformer|sparse\b|get_dummies|MultinomialNB/;

/** Primes, so that rows whose labels take turns keep every label. */
const STRIDES = [3, 7, 13, 29];
const NUMPY = '__import__("numpy")';

/** Of an array, a tensor, a data frame or a list. */
const rowsOf = (data: string, rows: string): string =>
  `getattr(${data}, "iloc", ${data} if hasattr(${data}, "shape") else ${NUMPY}.asarray(${data}))[${rows}]`;

interface Data {
  x: Node;
  y: Node;
  /** Both arguments, with their keywords. */
  span: Proposal['span'];
  hasWeights: boolean;
}

function dataOf(node: Node, syntax: Syntax): Data | undefined {
  const { callee = '', args = [] } = syntax.call(node) ?? {};
  const [first, second, third] = args;
  if (!first || !second || !TAKES_DATA.test(callee) || NO_MODEL.test(callee)) return undefined;
  const valueOf = (argument: Node, name: string): Node | undefined => {
    if (argument.is('list_splat', 'dictionary_splat')) return undefined;
    const keyword = keywordOf(argument)?.toLowerCase();
    return keyword === undefined ? argument : keyword === name ? argument.field('value') : undefined;
  };
  const [x, y] = [valueOf(first, 'x'), valueOf(second, 'y')];
  // A literal holds several inputs, and not the rows of one.
  const isRows = (each: Node): boolean =>
    !NOT_FOR_TRAINING.test(each.text) && !each.is('list', 'tuple', 'dictionary', 'none');
  if (!x || !y || !isRows(x) || !isRows(y)) return undefined;
  const hasWeights =
    (third && !keywordOf(third)) ||
    args.some((each) => /^(?:sample_weight|groups)$/.test(keywordOf(each) ?? ''));
  return { x, y, span: { start: first.start, end: second.end }, hasWeights };
}

function inSteps<Step>(
  span: Proposal['span'],
  steps: readonly Step[],
  fault: string,
  form: (step: Step) => { replacement: string; description: string },
): Proposal[] {
  const milder = steps.map(form);
  const strongest = milder.pop();
  return strongest ? [{ span, ...strongest, milder, ...tellApart(fault) }] : [];
}

export function cutData(node: Node, syntax: Syntax): Proposal[] {
  const data = dataOf(node, syntax);
  if (!data || data.hasWeights) return [];
  const atom = (each: Node): string =>
    each.is('identifier', 'attribute', 'subscript', 'call') ? each.text : `(${each.text})`;
  return inSteps(data.span, STRIDES, 'has too little data', (stride) => ({
    replacement: [data.x, data.y].map((each) => `${atom(each)}[::${stride}]`).join(', '),
    description: `only one in ${stride} rows of ${quote(data.x)} is trained on`,
  }));
}

export function unbalanceData(node: Node, syntax: Syntax): Proposal[] {
  const data = dataOf(node, syntax);
  if (!data || data.hasWeights || !CLASSIFIES.test(node.source)) return [];
  return inSteps(data.span, STRIDES, 'has seen too little of one class', (stride) => {
    const kept = `[i for i, label in enumerate(labels) if label != labels[0] or i % ${stride} == 0]`;
    const pick = `lambda both: [${rowsOf('a', 'rows')} for labels in [${NUMPY}.asarray(both[1]).tolist()] for rows in [${kept}] for a in both]`;
    return {
      replacement: `*(${pick})((${data.x.text}, ${data.y.text}))`,
      description: `one class of ${quote(data.y)} keeps only one in ${stride} of its rows`,
    };
  });
}

export function mislabelData(node: Node, syntax: Syntax): Proposal[] {
  const { y } = dataOf(node, syntax) ?? {};
  if (!y) return [];
  return inSteps(y.span, [5, 10, 20, 40, 60, 80], 'has learnt from wrong labels', (percent) => {
    // Two primes scatter the rows with no random numbers, which would shift the training's own.
    const rows = `[i * 7919 % len(y) if i * 37 % 100 < ${percent} else i for i in range(len(y))]`;
    return {
      replacement: `(lambda y: ${rowsOf('y', rows)})(${y.text})`,
      description: `${percent}% of ${quote(y)} get another row's label`,
    };
  });
}

export function noisyData(node: Node, syntax: Syntax): Proposal[] {
  const { x } = dataOf(node, syntax) ?? {};
  if (!x || NOT_NUMERIC.test(node.source)) return [];
  return inSteps(x.span, [0.25, 0.5, 1, 2, 4], 'has learnt from noisy data', (times) => {
    const noise = `np.random.default_rng(0).normal(0, ${times} * np.asarray(x).std(0), np.shape(x))`;
    return {
      replacement: `(lambda x, np: x + getattr(x, "new_tensor", np.float32)(${noise}))(${x.text}, ${NUMPY})`,
      description: `${quote(x)} gets noise of ${times} times its own spread`,
    };
  });
}
