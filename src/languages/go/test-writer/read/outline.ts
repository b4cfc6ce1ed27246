import type { SourceFile } from '../../../../model/source.js';
import type { Node } from '../../../common/tree/node.js';
import { readTree } from '../../../common/tree/read-tree.js';
import { importsOf, type Import } from './imports.js';

export interface GoFile {
  source: SourceFile;
  root: Node;
  imports: Import[];
  hasFaults: boolean;
}

export interface Parameter {
  /** Empty if it has none. */
  name: string;
  type: string;
}

export interface GoFunction {
  /** `Total`, or `Cart.Total`. */
  key: string;
  name: string;
  /** The receiver's type. */
  owner?: string;
  /** The receiver comes first. */
  parameters: Parameter[];
  results: Parameter[];
  /** The names in its body. */
  mentions: Set<string>;
  node: Node;
  file: GoFile;
}

/** A type, constant or variable at the top level. */
export interface Declaration {
  name: string;
  spec: Node;
  file: GoFile;
}

export interface Outline {
  files: GoFile[];
  functions: GoFunction[];
  types: Declaration[];
  constants: Declaration[];
  variables: Declaration[];
}

export const namesOf = (node: Node): string[] =>
  node.fields('name').flatMap(({ isNamed, text }) => (isNamed ? text : []));

export async function readOutline(sources: readonly SourceFile[]): Promise<Outline> {
  const outline: Outline = { files: [], functions: [], types: [], constants: [], variables: [] };
  for (const source of sources) {
    const { root, faults } = await readTree('go', source.text);
    const file = { source, root, imports: importsOf(source.text), hasFaults: faults.length > 0 };
    const declared = (node: Node): Declaration[] =>
      (node.child('var_spec_list') ?? node).named.flatMap((spec) =>
        namesOf(spec).flatMap((name) => (name === '_' ? [] : { name, spec, file })),
      );
    outline.files.push(file);
    for (const node of root.named) {
      if (node.is('function_declaration', 'method_declaration'))
        outline.functions.push(readFunction(node, file));
      else if (node.is('type_declaration')) outline.types.push(...declared(node));
      else if (node.is('const_declaration')) outline.constants.push(...declared(node));
      else if (node.is('var_declaration')) outline.variables.push(...declared(node));
    }
  }
  return outline;
}

export function parametersOf(list: Node | undefined): Parameter[] {
  if (list && !list.is('parameter_list', 'type_parameter_list')) return [{ name: '', type: list.text }];
  return (list?.named ?? []).flatMap((each) => {
    const names = namesOf(each);
    return (names.length > 0 ? names : ['']).map((name) => ({ name, type: each.field('type')?.text ?? '' }));
  });
}

const mentionsIn = (node: Node | undefined): Set<string> =>
  new Set(node?.subtree().flatMap((each) => (each.type.endsWith('identifier') ? each.text : [])));

function readFunction(node: Node, file: GoFile): GoFunction {
  const name = node.field('name')?.text ?? '';
  const receiver = parametersOf(node.field('receiver'));
  const owner = receiver[0] && /[\p{L}\d_]+/u.exec(receiver[0].type)?.[0];
  return {
    key: owner ? `${owner}.${name}` : name,
    name,
    owner,
    parameters: [...receiver, ...parametersOf(node.field('parameters'))],
    results: parametersOf(node.field('result')),
    mentions: mentionsIn(node.field('body')),
    node,
    file,
  };
}

/** The variable that an assignment's target is part of: the `a` of `a.b[0]`. */
export function baseOf(target: Node): Node {
  const inner = target.is('parenthesized_expression') ? target.named[0] : target.field('operand');
  return inner ? baseOf(inner) : target;
}

export function targetsOf(statement: Node): Node[] {
  if (statement.is('inc_statement', 'dec_statement')) return statement.named;
  return statement.is('assignment_statement') ? (statement.field('left')?.named ?? []) : [];
}
