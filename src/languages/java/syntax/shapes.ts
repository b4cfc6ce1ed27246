import { contains } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';

export const TYPE_DECLARATIONS = [
  'class_declaration',
  'interface_declaration',
  'enum_declaration',
  'record_declaration',
  'annotation_type_declaration',
];
export const CONSTRUCTORS = ['constructor_declaration', 'compact_constructor_declaration'];
export const FIELDS = ['field_declaration', 'constant_declaration'];
export const STATEMENT_LISTS = ['block', 'constructor_body', 'switch_block_statement_group'];

/** What any code may throw, so that a `catch` of it needs no call that declares it. */
const UNCHECKED =
  /^(?:Exception|Throwable|\w*Error|(?:\w*Runtime|Illegal(?:Argument|State)|NumberFormat|NullPointer|ClassCast|Arithmetic|\w*OutOfBounds|UnsupportedOperation|Security|NoSuchElement|DateTime\w*|Unchecked\w*)Exception)$/;

export const hasModifier = (declaration: Node, word: string): boolean =>
  declaration.child('modifiers')?.child(word) !== undefined;

/** Without their packages. */
export const annotationsOf = (declaration: Node): string[] =>
  (declaration.child('modifiers')?.named ?? []).flatMap(
    (annotation) => annotation.field('name')?.text.split('.').at(-1) ?? [],
  );

export const statementsOf = (list: Node): Node[] =>
  list.named.filter((each) => !each.is('switch_label', 'explicit_constructor_invocation'));

/** The grammar has one node for the statement and the expression. */
export function isSwitchStatement(node: Node): boolean {
  const { parent, role } = node;
  if (!parent || !node.is('switch_expression')) return false;
  if (parent.is('expression_statement')) return !parent.parent?.is('switch_rule');
  const isArm = parent.type.endsWith('_statement') && /^(?:body|consequence|alternative)$/.test(role ?? '');
  return isArm || parent.is(...STATEMENT_LISTS, 'labeled_statement');
}

/** Whether it is an arm of a `switch` that must give a value. */
export function isValueArm({ parent }: Node): boolean {
  const owner = parent?.is('switch_rule') ? parent.closest('switch_expression') : undefined;
  return owner !== undefined && !isSwitchStatement(owner);
}

/** The body of the method, constructor, lambda or initializer that the node is, or is in. */
export const bodyAround = (node: Node): Node | undefined =>
  [node, ...node.ancestors()].find(
    (each) =>
      each.is('block', 'constructor_body') &&
      each.parent?.is(
        'method_declaration',
        ...CONSTRUCTORS,
        'lambda_expression',
        'static_initializer',
        'class_body',
        'enum_body_declarations',
      ),
  );

export const bindsPattern = (node: Node): boolean =>
  node
    .subtree((each) => each.is('lambda_expression', 'class_body'))
    .some((each) => each.is('instanceof_expression') && (each.field('name') ?? each.field('pattern')));

/** Whether it may hold the only code that throws what a `catch` around it names, without which javac rejects that `catch`. */
export function mayFeedCatch(node: Node): boolean {
  const namesChecked = (clause: Node): boolean =>
    (clause.child('catch_formal_parameter')?.child('catch_type')?.named ?? []).some(
      ({ text }) => !UNCHECKED.test(text),
    );
  const isWatched = node.ancestors().some((outer) => {
    const body = outer.is('try_statement', 'try_with_resources_statement') && outer.field('body');
    return body && contains(body, node) && outer.named.some(namesChecked);
  });
  return (
    isWatched &&
    node
      .subtree()
      .some((each) => each.is('method_invocation', 'object_creation_expression', 'throw_statement'))
  );
}
