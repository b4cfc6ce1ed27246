import type { NoiseRuleInfo } from '../../model/language.js';
import type { Candidate } from '../../model/mutant.js';
import { contains, type Span } from '../../model/source.js';
import type { Syntax } from './syntax.js';
import type { Node } from './tree/node.js';

export interface NoiseRule extends NoiseRuleInfo {
  /** Whether all in the node is noise. That spreads to a block or an `if` that holds nothing else. */
  covers?(node: Node, syntax: Syntax): boolean;
  /** Whether this one candidate is. `node` is the smallest around its subject. */
  excuses?(candidate: Candidate, node: Node, syntax: Syntax): boolean;
}

/** The callees that a language adds to the shared rules. Each must match all of a `callee`. */
export type NoisyCalls = Partial<Record<'logging' | 'metrics' | 'waiting' | 'capacity-hint', RegExp>>;

const STEP = String.raw`(?:\.|->|::|\$)`;
const RECEIVER = String.raw`^(?:.*${STEP})?[$@_]*`;
const LOGGER = new RegExp(
  String.raw`${RECEIVER}(?:log|logger|logging|slog)(?:\(\))?${STEP}(?:trace|debug|info|notice|warn|warning|error|exception|critical|fine|finer|finest|severe|log|print)(?:f|ln|w|context)?$`,
  'i',
);
const METRICS = new RegExp(
  String.raw`${RECEIVER}(?:metrics|statsd|meter|telemetry)${STEP}(?:inc|incr|increment|decrement|observe|timing|gauge|histogram|record|count)$`,
  'i',
);
const SLEEP = new RegExp(String.raw`${RECEIVER}u?sleep$`, 'i');
/** A call in a noisy call's arguments is harmless only if its name says that it reads. */
const READS =
  /^(?:get|is|has|to|as|format|sprintf|paste|str|repr|len|size|count|name|join|inspect|dump|type|class|error|message|since|elapsed|now|duration|from|millis|seconds|display|c_str|what|int|float|round)/i;

const callRule = (
  name: keyof NoisyCalls,
  reason: string,
  shared: RegExp | undefined,
  own: NoisyCalls,
): NoiseRule => ({
  name,
  reason,
  covers(node, syntax) {
    const callee = syntax.call(node)?.callee;
    return callee !== undefined && [shared, own[name]].some((pattern) => pattern?.test(callee));
  },
});

const neutralOperand: NoiseRule = {
  name: 'neutral-operand',
  reason: 'With this operand, both operators give the same result.',
  excuses({ operator }, node, syntax) {
    const operation =
      operator === 'arithmetic' || operator === 'assignment' ? syntax.operation(node) : undefined;
    return operation !== undefined && /^[-+]=? 0$/.test(`${operation.operator.text} ${operation.right.text}`);
  },
};

export const sharedNoiseRules = (own: NoisyCalls = {}): NoiseRule[] => [
  callRule('logging', 'It changes only what is logged.', LOGGER, own),
  callRule('metrics', 'It changes only a metric.', METRICS, own),
  callRule('waiting', 'It changes only how long the code waits.', SLEEP, own),
  callRule('capacity-hint', 'It changes only how much room is set aside.', undefined, own),
  neutralOperand,
];

/** Tells which rule, if any, takes a candidate for noise. */
export function noiseFinder(
  root: Node,
  syntax: Syntax,
  rules: readonly NoiseRule[],
): (candidate: Candidate) => NoiseRule | undefined {
  const ownRule = (node: Node): NoiseRule | undefined => rules.find((rule) => rule.covers?.(node, syntax));
  const hasEffect = (node: Node): boolean => {
    if (syntax.isRead?.(node)) return false;
    const name = syntax.call(node)?.name.text;
    if (name !== undefined) return !READS.test(name) && !ownRule(node);
    return /^(?:\+\+|--|[-+*/|&:]?=)$/.test(
      (syntax.unary(node) ?? syntax.operation(node))?.operator.text ?? '',
    );
  };
  const isPure = (node: Node): boolean => !node.subtree().some(hasEffect);

  /** The rule for which leaving all of the node out makes no difference. */
  const ruleForWhole = (node: Node): NoiseRule | undefined => {
    const own = ownRule(node);
    if (own) return !syntax.call(node) || isPure(node) ? own : undefined;
    const branch = syntax.branch(node);
    if (branch) {
      const arms = [branch.then, branch.otherwise].flatMap((arm) => arm ?? []);
      return branch.kind === 'if' && isPure(branch.condition) ? ruleForAll(arms.map(ruleForSpan)) : undefined;
    }
    const isWrapper =
      node.named.length === 1 &&
      /^(?:expression_statement|else|else_clause|await|await_expression)$/.test(node.type);
    const parts = syntax.statements(node) ?? (isWrapper ? node.named : []);
    return ruleForAll(parts.map(ruleForWhole));
  };
  const ruleForSpan = (span: Span): NoiseRule | undefined => {
    const node = root.around(span);
    if (contains(span, node)) return ruleForWhole(outermostLike(node, syntax));
    return ruleForAll(node.named.filter((each) => contains(span, each)).map(ruleForWhole));
  };

  return (candidate) => {
    const subject = candidate.subject ?? candidate.span;
    const node = root.around(subject);
    const excuse = rules.find((rule) => rule.excuses?.(candidate, node, syntax)) ?? ruleForSpan(subject);
    if (excuse) return excuse;
    let isForEffect = !isPure(node);
    // Not the file itself, which is no noise and has many children to look through.
    for (const outer of node.ancestors().slice(0, -1)) {
      const own = ownRule(outer);
      if (own && (!isForEffect || !syntax.call(outer))) return own;
      const branch = syntax.branch(outer);
      if (branch && contains(branch.condition, subject)) return ruleForWhole(outer);
      isForEffect ||= hasEffect(outer);
    }
    return undefined;
  };
}

const ruleForAll = (found: (NoiseRule | undefined)[]): NoiseRule | undefined =>
  found.every(Boolean) ? found[0] : undefined;

/** Of the nodes with one span, the one that says most: a bare name may also be a call, or a block. */
function outermostLike(node: Node, syntax: Syntax): Node {
  const { parent } = node;
  const isSame = parent?.start === node.start && parent.end === node.end;
  return parent && isSame && !syntax.call(node) && !syntax.branch(node)
    ? outermostLike(parent, syntax)
    : node;
}
