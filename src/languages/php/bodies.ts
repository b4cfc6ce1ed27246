import type { TextEdit } from '../../model/source.js';
import { code } from '../../model/words.js';
import { spanOfAll, type Case, type Emptied } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { CALLS, FUNCTIONS, ownNodesOf, statementsOf } from './nodes.js';
import { blanksFor, returnTypeOf } from './types.js';

const isGenerator = (definition: Node): boolean =>
  ownNodesOf(definition).some((each) => each.is('yield_expression'));

export function emptyBodies(node: Node): Emptied[] {
  const body = node.is(...FUNCTIONS) ? node.field('body') : undefined;
  if (!body?.is('compound_statement') || body.named.length === 0) return [];
  const only = (statement: string, instead: string): Emptied[] =>
    body.named.length === 1 && body.named[0]?.text === statement
      ? []
      : [{ span: body.span, replacement: `{ ${statement} }`, instead }];
  const type = returnTypeOf(node);
  if (isGenerator(node)) return only('yield from [];', 'yields nothing');
  if (type === '' || type === 'void') return [{ span: body.span, replacement: '{}' }];
  if (type === 'never') return [];
  const isFluent =
    /^(?:self|static)$/.test(type) && node.is('method_declaration') && !node.child('static_modifier');
  const values = isFluent ? ['$this'] : blanksFor(node);
  if (values.length > 0)
    return values.flatMap((value) => only(`return ${value};`, `only returns ${code(value)}`));
  return only('throw new \\LogicException();', 'only throws');
}

export function emptyBlock(node: Node): TextEdit | undefined {
  const isOwn = !node.parent?.is(...FUNCTIONS, 'namespace_definition', 'declare_statement', 'property_hook');
  const span = isOwn && node.is('compound_statement', 'colon_block') ? spanOfAll(node.named) : undefined;
  if (!span || node.child('text_interpolation')) return undefined;
  return node.is('colon_block') ? { span, replacement: ';' } : { span: node.span, replacement: '{}' };
}

export function caseOf(node: Node): Case | undefined {
  const subject = node.parent?.parent?.field('condition')?.named[0];
  if (node.is('match_conditional_expression', 'match_default_expression')) {
    const value = node.field('return_expression');
    const label = node.field('conditional_expressions');
    return value && { label, subject, emptied: { span: value.span, replacement: 'null' } };
  }
  const statements = node.is('case_statement', 'default_statement') ? (statementsOf(node) ?? []) : [];
  const span = spanOfAll(statements);
  if (!span || statements[0]?.is('break_statement') || node.child('text_interpolation')) return undefined;
  return { label: node.field('value'), subject, emptied: { span, replacement: 'break;' } };
}

export function removed(node: Node): string | undefined {
  if (!node.closest(...FUNCTIONS) || !node.text.endsWith(';')) return undefined;
  const inner = node.is('expression_statement') ? node.named[0] : undefined;
  // Without a variable, whatever reads it fails.
  const changesState =
    inner?.is('assignment_expression') && !inner.field('left')?.is('variable_name', 'list_literal');
  const isForEffect =
    node.is('unset_statement', 'echo_statement') ||
    changesState ||
    inner?.is(
      ...CALLS,
      'augmented_assignment_expression',
      'update_expression',
      'throw_expression',
      'yield_expression',
    );
  return isForEffect ? (node.parent && statementsOf(node.parent) ? '' : ';') : undefined;
}

export function returned(node: Node): { value: Node; others: string[] } | undefined {
  const home = node.is('return_statement') ? node.closest(...FUNCTIONS) : node;
  const value = node.is('arrow_function') ? node.field('body') : node.is('return_statement') && node.named[0];
  return home && value && returnTypeOf(home) !== 'never' ? { value, others: blanksFor(home) } : undefined;
}
