import type { TextEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { spanOfAll, withoutParentheses, type Case, type Emptied } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { canDoWithout } from './flow.js';
import {
  CONSTRUCTORS,
  isSwitchStatement,
  isValueArm,
  mayFeedCatch,
  STATEMENT_LISTS,
  statementsOf,
} from './shapes.js';
import { emptyValuesOf } from './types.js';

/** Javac does not count this as unreachable, and still sees what it throws. */
const switchedOff = (statements: string): string => `{ if (false) { ${statements} } }`;

export function removed(node: Node): string | undefined {
  const isForEffect =
    node.is('expression_statement') &&
    node.named[0]?.is('method_invocation', 'assignment_expression', 'update_expression');
  if (!isForEffect && !node.is('throw_statement')) return undefined;
  if (isValueArm(node) || !canDoWithout(node, node)) return undefined;
  if (mayFeedCatch(node)) return switchedOff(node.text);
  return node.parent?.is(...STATEMENT_LISTS) ? '' : '{}';
}

export function emptyBodies(node: Node): Emptied[] {
  const body = node.is('method_declaration', ...CONSTRUCTORS) ? node.field('body') : undefined;
  const statements = body ? statementsOf(body) : [];
  const [first, second] = statements;
  const gone = spanOfAll(statements);
  if (!body || !gone) return [];
  const { span } = body;
  if (node.is(...CONSTRUCTORS) || node.field('type')?.is('void_type')) {
    const kept = body.child('explicit_constructor_invocation');
    return canDoWithout(body, gone) ? [{ span, replacement: kept ? `{ ${kept.text} }` : '{}' }] : [];
  }
  const only = !second && first?.is('return_statement') ? first.named[0] : undefined;
  return emptyValuesOf(node, only)
    .filter((value) => value !== only?.text)
    .map((value) => ({
      // For a lone `return`, this is the very program that `return-value` makes, so only one is run.
      span: only ? gone : span,
      replacement: only ? `return ${value};` : `{ return ${value}; }`,
      instead: `only returns ${code(value.replace('java.util.', ''))}`,
    }));
}

export function emptyBlock(node: Node): TextEdit | undefined {
  if (!node.is('block') || node.named.length === 0) return undefined;
  if (node.parent?.is('method_declaration', ...CONSTRUCTORS, 'switch_rule', 'switch_block_statement_group'))
    return undefined;
  if (!canDoWithout(node, spanOfAll(node.named) ?? node)) return undefined;
  return { span: node.span, replacement: mayFeedCatch(node) ? `{ if (false) ${node.text} }` : '{}' };
}

export function switchCase(node: Node): Case | undefined {
  if (!node.is('switch_rule', 'switch_block_statement_group')) return undefined;
  const owner = node.closest('switch_expression');
  const statements = statementsOf(node);
  const span = spanOfAll(statements);
  if (!owner || !span || !isSwitchStatement(owner)) return undefined;
  const text = node.source.slice(span.start, span.end);
  if (/^[{\s]*(?:break;)?[\s}]*$/.test(text) || declaresForLaterCases(node)) return undefined;
  if (!canDoWithout(node, span, 'break')) return undefined;
  const kept = statements.some(mayFeedCatch) ? switchedOff(text) : '';
  const subject = owner.field('condition');
  return {
    label: spanOfAll(node.child('switch_label')?.named ?? []),
    subject: subject && withoutParentheses(subject),
    emptied: { span, replacement: node.is('switch_rule') ? kept || '{}' : `${kept} break;`.trim() },
  };
}

function declaresForLaterCases(group: Node): boolean {
  const names = group.named.flatMap((each) =>
    each.fields('declarator').map((one) => one.field('name')?.text),
  );
  if (names.length === 0) return false;
  const later = group.parent?.subtree(({ end }) => end <= group.end) ?? [];
  return later.some((each) => each.is('identifier') && names.includes(each.text));
}
