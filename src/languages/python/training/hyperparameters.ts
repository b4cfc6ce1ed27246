import { replace, type Proposal } from '../../common/operators/operator.js';
import type { Node } from '../../common/tree/node.js';
import { numberOf, settingOf, type Setting } from './setting.js';

const LEARNING_RATE = /(?:^|_)(?:lr|learning_rate(?:_init)?|eta0)$/;
const EPOCHS =
  /^(?:(?:n|nb|num|max|total|train|training|num_train)_)?epochs$|^(?:max_iter|n_estimators|num_boost_round)$/;
const BATCH_SIZE = /^(?:(?:per_device_)?train_|mini_?)?batch_size$/;
/** There the size of a batch changes no score. */
const ONLY_MEASURES = /\.(?:evaluate|predict)\(|^(?:test|val|valid|eval)_?\w*\s*=/;
const DROPOUT = /(?:^|_)dropout(?:_(?:rate|p|prob))?$|^drop_(?:rate|prob)$/;
const PENALTY = /^(?:weight_decay|l[12](?:_reg\w*)?|reg_(?:lambda|alpha)|lambda_l[12])$/;
const HAS_ALPHA = /^(?:Ridge|Lasso|ElasticNet|MLP|SGD|KernelRidge|Perceptron)/;
const HAS_C = /^(?:LogisticRegression|(?:Linear)?SV[CR])$/;
const STRONGER = [3, 10, 100, 1000, 10_000];

export const tellApart = (fault: string): Pick<Proposal, 'hint' | 'gap'> => ({
  hint: `Add test data on which a model that ${fault} scores clearly differently.`,
  gap: 'input',
});

/** The mutant with the last of the values, which has the others as its milder forms. */
export function* graded(setting: Setting, values: number[], fault: string): Generator<Proposal> {
  const { value, whole } = setting;
  const written = (each: number): string => {
    const text = String(Number(each.toPrecision(6)));
    return value.is('float') && /^\d+$/.test(text) ? `${text}.0` : text;
  };
  const texts = new Set(values.filter((each) => each !== numberOf(value)).map(written));
  const edits = [...texts].map((text) => replace(value, text, whole));
  const strongest = edits.pop();
  if (!strongest) return;
  const milder = edits.map(({ replacement, description }) => ({ replacement, description }));
  yield { ...strongest, subject: whole.span, context: whole.span, milder, ...tellApart(fault) };
}

/** A setting whose value is a plain number, 0 or more. */
export function numericSetting(
  node: Node,
  isWanted: (setting: Setting) => boolean,
): (Setting & { number: number }) | undefined {
  const number = numberOf(node);
  const setting = number >= 0 ? settingOf(node) : undefined;
  return setting && isWanted(setting) ? { ...setting, number } : undefined;
}

export function* learningRate(node: Node): Generator<Proposal> {
  const setting = numericSetting(node, ({ name }) => LEARNING_RATE.test(name));
  if (!setting) return;
  const factors = [2, 3, 10, 30, 100];
  yield* graded(
    setting,
    factors.map((each) => setting.number / each),
    'learns too slowly',
  );
  yield* graded(
    setting,
    factors.map((each) => setting.number * each),
    'takes too large steps',
  );
}

export function* epochs(node: Node): Generator<Proposal> {
  const setting = numericSetting(node, ({ name }) => EPOCHS.test(name));
  if (!setting || setting.number < 2 || !node.is('integer')) return;
  const fewer = [0.75, 0.5, 0.25, 0.1, 0.03, 0].map((part) => Math.max(1, Math.floor(setting.number * part)));
  yield* graded(setting, fewer, 'is trained too briefly');
}

/** Only upwards: smaller batches would multiply the time of a run. */
export function* batchSize(node: Node): Generator<Proposal> {
  const setting = numericSetting(node, ({ name }) => BATCH_SIZE.test(name));
  if (setting && !ONLY_MEASURES.test(node.closest('expression_statement')?.text ?? ''))
    yield* graded(
      setting,
      [2, 4, 8, 16, 32].map((each) => setting.number * each),
      'learns from too large batches',
    );
}

export function* dropout(node: Node): Generator<Proposal> {
  const setting = numericSetting(
    node,
    ({ name, owner }) => DROPOUT.test(name) || (/^(?:p|rate)$/.test(name) && /dropout/i.test(owner)),
  );
  if (!setting || setting.number >= 1) return;
  yield* graded(setting, [0], 'has no dropout');
  const higher = [0.25, 0.5, 0.7, 0.8, 0.9, 0.95].filter((each) => each > setting.number);
  yield* graded(setting, higher, 'drops too much');
}

export function* regularisation(node: Node): Generator<Proposal> {
  const [none, excess] = ['is not regularised', 'is regularised too much'];
  const layer = node.parent?.is('keyword_argument') && !node.is('none') ? settingOf(node) : undefined;
  if (layer?.name.endsWith('_regularizer'))
    yield {
      ...replace(node, 'None', layer.whole),
      subject: layer.whole.span,
      bypasses: [node.span],
      ...tellApart(none),
    };

  const penalty = numericSetting(
    node,
    ({ name, owner }) => PENALTY.test(name) || (name === 'alpha' && HAS_ALPHA.test(owner)),
  );
  if (penalty) {
    // For a layer, the mutant above has done that.
    if (!/^l[12]$/i.test(penalty.owner)) yield* graded(penalty, [0], none);
    yield* graded(
      penalty,
      STRONGER.map((each) => (penalty.number || 1e-4) * each),
      excess,
    );
  }
  // scikit-learn's `C` is the inverse of a penalty.
  const inverse = numericSetting(node, ({ name, owner }) => name === 'c' && HAS_C.test(owner));
  if (!inverse) return;
  yield* graded(
    inverse,
    STRONGER.map((each) => inverse.number * each),
    none,
  );
  yield* graded(
    inverse,
    STRONGER.map((each) => inverse.number / each),
    excess,
  );
}
