import { constantDependency } from './proofs/constant-dependency.js';
import { equalAtBoundary } from './proofs/equal-at-boundary.js';
import { idleStatement } from './proofs/idle-statement.js';
import { impliedCheck } from './proofs/implied-check.js';
import { needlessAwait } from './proofs/needless-await.js';
import { needlessJump } from './proofs/needless-jump.js';
import { neutralOperand } from './proofs/neutral-operand.js';
import { overwrittenValue } from './proofs/overwritten-value.js';
import { sameBranches } from './proofs/same-branches.js';
import { sameDefault } from './proofs/same-default.js';
import type { NoiseRule } from './rule.js';
import { blankField } from './rules/blank-field.js';
import { capacityHint } from './rules/capacity-hint.js';
import { flagDefault } from './rules/flag-default.js';
import { impossibleSize } from './rules/impossible-size.js';
import { logging } from './rules/logging.js';
import { memoisation } from './rules/memoisation.js';
import { metrics } from './rules/metrics.js';
import { ownName } from './rules/own-name.js';
import { tracing } from './rules/tracing.js';
import { waiting } from './rules/waiting.js';

export const NOISE_RULES: readonly NoiseRule[] = [
  logging,
  tracing,
  metrics,
  waiting,
  flagDefault,
  capacityHint,
  memoisation,
  ownName,
  blankField,
  impossibleSize,
  neutralOperand,
  needlessJump,
  idleStatement,
  sameBranches,
  equalAtBoundary,
  overwrittenValue,
  impliedCheck,
  sameDefault,
  needlessAwait,
  constantDependency,
];
