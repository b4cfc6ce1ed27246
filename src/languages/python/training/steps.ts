import { quote, replace, type Proposal } from '../../common/operators/operator.js';
import { withoutArgument } from '../../common/operators/simplify.js';
import type { Syntax } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { graded, numericSetting, tellApart } from './hyperparameters.js';
import { keywordOf, lastWord, settingOf } from './setting.js';

const STOPPER = /^(?:\w*EarlyStop\w*|\w*early_?stop\w*|es)$/;

export function* zeroGrad(node: Node, syntax: Syntax): Generator<Proposal> {
  const [call] = node.is('expression_statement') ? node.named : [];
  if (!call || syntax.call(call)?.name.text !== 'zero_grad') return;
  const description = `${quote(node)} is removed`;
  yield { span: node.span, replacement: 'pass', description, ...tellApart('piles up its gradients') };
}

export function* earlyStopping(node: Node, syntax: Syntax): Generator<Proposal> {
  const fault = tellApart('never stops early');
  const setting = node.is('true', 'list') ? settingOf(node) : undefined;
  if (setting?.name === 'early_stopping' && node.is('true'))
    yield {
      ...replace(node, 'False', setting.whole),
      subject: setting.whole.span,
      context: setting.whole.span,
      ...fault,
    };
  for (const each of setting?.name.endsWith('callbacks') ? node.named : []) {
    if (STOPPER.test(lastWord(each.field('function') ?? each)))
      yield {
        ...withoutArgument(node, node.named, each),
        description: `${quote(each)} is left out`,
        ...fault,
      };
  }
  const args = syntax.call(node)?.args ?? [];
  for (const each of args.filter((argument) => keywordOf(argument) === 'early_stopping_rounds'))
    yield { ...withoutArgument(node, args, each), ...fault };

  const patience = numericSetting(node, ({ name }) => /(?:^|_)patience$|^n_iter_no_change$/.test(name));
  if (!patience || patience.number < 2) return;
  const shorter = [0.5, 0.25, 0].map((part) => Math.max(1, Math.floor(patience.number * part)));
  yield* graded(patience, shorter, 'stops too soon');
}

export function* validation(node: Node, syntax: Syntax): Generator<Proposal> {
  const args = syntax.call(node)?.args ?? [];
  for (const each of args) {
    if (/^(?:validation_(?:data|split)|eval_set|val_dataloaders)$/.test(keywordOf(each) ?? ''))
      yield { ...withoutArgument(node, args, each), ...tellApart('is trained without validation') };
  }
}
