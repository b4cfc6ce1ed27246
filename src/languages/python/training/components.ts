import { becomes, eachWay, lookUp, replace, type Proposal } from '../../common/operators/operator.js';
import type { Syntax } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { tellApart } from './hyperparameters.js';
import { imports, keywordOf, settingOf, siblingOf, stringLike, stringOf, type Setting } from './setting.js';

const ADAPTIVE = /^(?:Adam|AdamW|Adamax|Nadam|NAdam|RAdam|RMSprop|Adagrad|Adadelta)$/i;
const OF_EVERY_OPTIMISER = /^(?:params|lr|learning_rate|weight_decay|clipnorm|clipvalue)$/;

/** Each takes what the one that it replaces takes, so that the model trains badly and does not just crash. */
const LOSSES = {
  ...eachWay({ MSELoss: 'L1Loss', mse_loss: 'l1_loss', MeanSquaredError: 'MeanAbsoluteError' }),
  CrossEntropyLoss: 'NLLLoss',
  cross_entropy: 'nll_loss',
  NLLLoss: 'MultiMarginLoss',
  nll_loss: 'multi_margin_loss',
  BCELoss: 'L1Loss',
  BCEWithLogitsLoss: 'L1Loss',
  SmoothL1Loss: 'MSELoss',
  HuberLoss: 'MSELoss',
  binary_cross_entropy: 'l1_loss',
  binary_cross_entropy_with_logits: 'l1_loss',
  Huber: 'MeanSquaredError',
  BinaryCrossentropy: 'MeanAbsoluteError',
  CategoricalCrossentropy: 'MeanAbsoluteError',
};
const NAMED_LOSSES = {
  ...eachWay({ mse: 'mae', mean_squared_error: 'mean_absolute_error' }),
  binary_crossentropy: 'mean_absolute_error',
  categorical_crossentropy: 'mean_absolute_error',
};
const LOSSES_BY_ESTIMATOR: Record<string, Record<string, string>> = {
  SGDClassifier: eachWay({ hinge: 'perceptron', log_loss: 'modified_huber' }),
  SGDRegressor: eachWay({ squared_error: 'huber' }),
  GradientBoostingRegressor: eachWay({ squared_error: 'absolute_error' }),
  HistGradientBoostingRegressor: eachWay({ squared_error: 'absolute_error' }),
};

const ACTIVATION = /^(?:relu6?|leaky_?relu|prelu|[gs]?elu|silu|swish|mish|softplus|tanh|sigmoid|logistic)$/i;
const HAS_ACTIVATIONS = /^(?:F|torch|(?:\w+\.)*(?:functional|nn|activations))$/;
const INITIALISER = /\binit\.(?:(?:xavier|kaiming|trunc)_)?(?:uniform|normal|orthogonal)_$/;

type Swap = Omit<Proposal, 'hint' | 'gap'>;

const withFault = (swaps: Iterable<Swap>, fault: string): Proposal[] =>
  [...swaps].map((swap) => ({ ...swap, ...tellApart(fault) }));

/** A name that a setting has as a string becomes each that `others` gives. */
function* swapName(
  node: Node,
  others: (text: string, setting: Setting) => (string | undefined)[],
): Generator<Swap> {
  const text = stringOf(node);
  const setting = text === undefined ? undefined : settingOf(node);
  if (text === undefined || !setting) return;
  const { span } = setting.whole;
  for (const other of others(text, setting))
    if (other)
      yield { ...replace(node, stringLike(node, other), setting.whole), subject: span, context: span };
}

/** A call becomes one of its neighbour `other`, with those arguments that both take. */
function* swapCall(
  node: Node,
  syntax: Syntax,
  other: (name: string) => string | undefined,
  keeps: (argument: Node, at: number) => boolean,
): Generator<Swap> {
  const [call, callee] = [syntax.call(node), node.field('function')];
  const name = call && other(call.name.text);
  const sibling = name && callee && siblingOf(callee, name);
  if (!call || !name || !sibling) return;
  const args = call.args.filter(keeps).map(({ text }) => text);
  const description = becomes(call.name.text, name);
  yield {
    span: node.span,
    anchor: call.name.start,
    replacement: `${sibling}(${args.join(', ')})`,
    description,
  };
}

/** The first `count` arguments that have no keyword. */
const leading =
  (count: number) =>
  (argument: Node, at: number): boolean =>
    at < count && !argument.is('keyword_argument', 'dictionary_splat');

export function optimiser(node: Node, syntax: Syntax): Proposal[] {
  const otherThan = (name: string): string | undefined =>
    ADAPTIVE.test(name) ? 'SGD' : /^sgd$/i.test(name) ? 'Adam' : undefined;
  const isChosen = ({ name, owner }: Setting): boolean =>
    /^optimi[sz]er$/.test(name) || (name === 'solver' && owner.startsWith('MLP'));
  const keeps = (argument: Node, at: number): boolean =>
    OF_EVERY_OPTIMISER.test(keywordOf(argument) ?? '') ||
    leading(imports(node, /\btorch\b/) ? 2 : 1)(argument, at);
  return withFault(
    [
      ...swapName(node, (text, setting) =>
        isChosen(setting) ? [text === 'lbfgs' ? 'sgd' : otherThan(text)?.toLowerCase()] : [],
      ),
      ...swapCall(node, syntax, (name) => (/^[A-Z]/.test(name) ? otherThan(name) : undefined), keeps),
    ],
    'has the wrong optimiser',
  );
}

export function loss(node: Node, syntax: Syntax): Proposal[] {
  // A metric has the same classes as a loss.
  if (
    /\bmetrics\b/.test(node.field('function')?.text ?? '') ||
    (node.is('call') && keywordAround(node) === 'metrics')
  )
    return [];
  const isFunction = /^[a-z]/.test(syntax.call(node)?.name.text ?? '');
  const keeps = (argument: Node, at: number): boolean =>
    /^(?:reduction|input|target)$/.test(keywordOf(argument) ?? '') ||
    (isFunction && leading(2)(argument, at));
  return withFault(
    [
      ...swapName(node, (text, { name, owner }) =>
        name === 'loss' ? [lookUp(lookUp(LOSSES_BY_ESTIMATOR, owner) ?? NAMED_LOSSES, text)] : [],
      ),
      ...swapCall(node, syntax, (name) => lookUp(LOSSES, name), keeps),
    ],
    'has the wrong loss',
  );
}

const keywordAround = (node: Node): string | undefined =>
  node.closest('keyword_argument')?.field('name')?.text;

export function activation(node: Node, syntax: Syntax): Proposal[] {
  const isSigmoid = (name: string): boolean => /^(?:sigmoid|logistic)$/i.test(name);
  const named = swapName(node, (text, { name, owner }) => {
    if (name !== 'activation') return [];
    if (text === 'softmax') return ['relu'];
    const [none, sigmoid] = owner.startsWith('MLP') ? ['identity', 'logistic'] : ['linear', 'sigmoid'];
    return ACTIVATION.test(text) ? [none, isSigmoid(text) ? 'tanh' : sigmoid] : [];
  });
  const swaps = [...named];
  const { name, args = [] } = syntax.call(node) ?? {};
  if (name && ACTIVATION.test(name.text)) {
    const [input] = args;
    if (/^[A-Z]/.test(name.text)) {
      const others =
        imports(node, /\btorch\b/) && !isSigmoid(name.text) ? ['Identity', 'Sigmoid'] : ['Identity'];
      for (const other of others)
        swaps.push(
          ...swapCall(
            node,
            syntax,
            () => other,
            () => false,
          ),
        );
    } else if (
      input &&
      leading(1)(input, 0) &&
      HAS_ACTIVATIONS.test(node.field('function')?.field('object')?.text ?? '')
    ) {
      const replacement = input.is('identifier', 'call', 'attribute', 'subscript')
        ? input.text
        : `(${input.text})`;
      swaps.push({
        span: node.span,
        anchor: name.start,
        replacement,
        description: becomes(node.text, input.text),
      });
      if (!isSigmoid(name.text)) swaps.push(...swapCall(node, syntax, () => 'sigmoid', leading(1)));
    }
  }
  return withFault(swaps, 'has the wrong activation');
}

export function initialiser(node: Node, syntax: Syntax): Proposal[] {
  const setting = node.parent?.is('keyword_argument') ? settingOf(node) : undefined;
  const isWeights =
    setting && /^(?:kernel|embeddings)_initializer$/.test(setting.name) && !/zeros/i.test(node.text);
  return withFault(
    isWeights
      ? [
          {
            ...replace(node, stringLike(node, 'zeros'), setting.whole),
            subject: setting.whole.span,
            context: setting.whole.span,
          },
        ]
      : swapCall(
          node,
          syntax,
          () => (INITIALISER.test(syntax.call(node)?.callee ?? '') ? 'zeros_' : undefined),
          leading(1),
        ),
    'starts from weights of zero',
  );
}
