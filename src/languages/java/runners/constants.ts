import type { SourceFile, Span } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import { readTree } from '../../common/tree/read-tree.js';
import { FIELDS, hasModifier } from '../syntax/shapes.js';

const CONSTANT_TYPE = /^(?:boolean|byte|short|int|long|float|double|char|(?:java\.lang\.)?String)$/;

/** The fields whose values javac may copy into other classes, or show to annotation processors. */
export async function sharedConstantsOf({ text }: SourceFile): Promise<Span[]> {
  const nodes = (await readTree('java', text)).root.subtree();
  const constants = nodes.filter(
    (node) =>
      node.is(...FIELDS) &&
      (node.is('constant_declaration') || hasModifier(node, 'final')) &&
      CONSTANT_TYPE.test(node.field('type')?.text ?? '') &&
      !node.subtree().some((each) => each.is('method_invocation', 'object_creation_expression')),
  );
  const passedOn = new Set(
    [...constants, ...nodes.filter((node) => node.is('annotation'))]
      .flatMap((node) => node.subtree())
      .filter((node) => node.is('identifier') && node.role !== 'name')
      .map((node) => node.text),
  );
  const isShared = (field: Node): boolean =>
    !hasModifier(field, 'private') ||
    field.fields('declarator').some((each) => passedOn.has(each.field('name')?.text ?? ''));
  return constants.filter(isShared).map(({ span }) => span);
}
