import { insertion, type TextEdit } from '../../model/source.js';
import type { Marked } from '../common/mutator.js';
import { withoutParentheses } from '../common/syntax.js';
import type { Node, Tree } from '../common/tree/node.js';

/** In every edit that is meant to fail the build. */
export const BROKEN = 'mutagate_breaks_this';

const TEST =
  /^(?:\w+::)*(?:test|bench|rstest|fixture|test_case|test_matrix|quickcheck|proptest|\w+_test|proof)(?:\(|$)/;
const SKIP = /^(?:cfg_attr\(.*,)?mutants::skip\b/;
/** These hold their own outer attributes. Those of any other node stand before it. */
const HOLDERS = ['match_arm', 'field_initializer', 'shorthand_field_initializer'];

const outerAttributes = new WeakMap<Node, Map<Node, Node[]>>();

function attributesBefore(node: Node, parent: Node): Node[] {
  let found = outerAttributes.get(parent);
  if (!found) {
    outerAttributes.set(parent, (found = new Map<Node, Node[]>()));
    let pending: Node[] = [];
    for (const child of parent.is(...HOLDERS) ? [] : parent.named) {
      if (child.is('attribute_item')) pending.push(child);
      else if (pending.length > 0) {
        found.set(child, pending);
        pending = [];
      }
    }
  }
  return found.get(node) ?? [];
}

export const attributesOf = (node: Node): Node[] => [
  ...(node.parent ? attributesBefore(node, node.parent) : []),
  ...node.children.filter(
    ({ type }) => type === 'inner_attribute_item' || (type === 'attribute_item' && node.is(...HOLDERS)),
  ),
];

/** What stands between the brackets, without spaces. */
export const contentOf = (attribute: Node): string => attribute.text.replace(/^#!?\s*\[|\]$|\s/g, '');

/** Whether an attribute's content keeps its item out of every build but that of the tests. */
export const isForTestsOnly = (content: string): boolean =>
  /^cfg\((?:test|all\((?:.*,)?test(?:,.*)?\))\)$/.test(
    content.replace(/(?:any|not)\((?:[^()]|\([^()]*\))*\)/g, 'other'),
  );

export const isTestCode = (node: Node): boolean =>
  attributesOf(node)
    .map(contentOf)
    .some((content) => TEST.test(content) || isForTestsOnly(content));

export const isCfgMacro = (node: Node): boolean => /^!?\s*cfg!\s*\((?:[^()]|\(.*\))*\)$/s.test(node.text);

export function buildProbe(node: Node): TextEdit | undefined {
  const guard = attributesOf(node).findLast((each) => contentOf(each).startsWith('cfg('));
  // No such attribute exists, which the compiler notices only on code that it keeps.
  if (guard) return insertion(guard.end, ` #${guard.is('attribute_item') ? '' : '!'}[${BROKEN}]`);
  return node.is('block') ? cfgBranchProbe(node) : undefined;
}

/** Both arms of `if cfg!(…)` compile, but one can never run. */
function cfgBranchProbe(block: Node): TextEdit | undefined {
  const isElse = block.parent?.is('else_clause') === true;
  const owner = isElse ? block.parent?.parent : block.parent;
  const condition = owner?.is('if_expression') ? owner.field('condition') : undefined;
  const decisive = condition && operandsOf(condition, isElse ? '||' : '&&').find(isCfgMacro);
  if (!decisive) return undefined;
  const isSkipped = isElse ? decisive.text : `!(${decisive.text})`;
  return insertion(block.start + 1, ` const _: () = assert!(${isSkipped}, "${BROKEN}");`);
}

function operandsOf(condition: Node, connective: string): Node[] {
  const node = withoutParentheses(condition);
  return node.field('operator')?.text === connective
    ? node.named.flatMap((each) => operandsOf(each, connective))
    : [node];
}

export const skipMarkers = {
  pattern: /\bmutants::skip\b/,
  read: ({ root }: Tree): Marked[] =>
    (root.source.includes('mutants') ? root.subtree() : [])
      .filter((node) => attributesOf(node).some((each) => SKIP.test(contentOf(each))))
      .map(({ span }) => ({ span, reason: 'It is marked `#[mutants::skip]`.' })),
};
