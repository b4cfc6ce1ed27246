import type { Candidate } from '../../model/mutant.js';
import { contains, overlaps, type TextEdit } from '../../model/source.js';
import type { Operator } from './operators/operator.js';
import type { Syntax } from './syntax.js';
import type { Node, Tree } from './tree/node.js';

/** The names of the definitions around the node and of itself, outermost first. */
export const definitionOf = (node: Node, syntax: Syntax): string =>
  [node, ...node.ancestors()].reduceRight((outer, each) => definitionIn(outer, each, syntax), '');

function definitionIn(outer: string, node: Node, syntax: Syntax): string {
  const name = syntax.nameOf(node);
  if (name === undefined) return outer;
  return syntax.definitionOf?.(node) ?? (outer === '' ? name : `${outer}.${name}`);
}

export function findCandidates(tree: Tree, syntax: Syntax, operators: readonly Operator[]): Candidate[] {
  const { root, faults } = tree;
  const found: Candidate[] = [];
  const places = new Map<Node | undefined, { definition: string; buildProbe?: TextEdit }>();
  const ofScripts = operators.filter(({ set }) => set);
  const inScript = new Set<Node | undefined>();
  const opensScript = (node: Node): boolean => ofScripts.length > 0 && syntax.isScript?.(node) === true;
  const skips = (node: Node): boolean =>
    faults.some((fault) => contains(fault, node)) || (syntax.isOffLimits(node) && !opensScript(node));
  for (const node of root.subtree(skips)) {
    if (!node.isNamed) continue;
    const outer = places.get(node.parent) ?? { definition: '' };
    const place = {
      definition: definitionIn(outer.definition, node, syntax),
      buildProbe: syntax.buildProbe?.(node) ?? outer.buildProbe,
    };
    places.set(node, place);
    if (inScript.has(node.parent) || opensScript(node)) inScript.add(node);
    for (const operator of inScript.has(node) ? ofScripts : operators) {
      for (const proposal of operator.mutate(node, syntax)) {
        const { span } = node;
        const draft = { subject: span, context: span, ...place, ...proposal, operator: operator.name };
        const proposed = { ...draft, anchor: proposal.anchor ?? proposal.span.start };
        const candidate = syntax.review ? syntax.review(proposed, node) : proposed;
        if (!candidate || faults.some((fault) => overlaps(fault, candidate.subject ?? span))) continue;
        const { start, end } = candidate.span;
        // Plain data: a node would keep its whole tree alive.
        if (root.source.slice(start, end) !== candidate.replacement)
          found.push({ ...candidate, span: { start, end } });
      }
    }
  }
  return found;
}
