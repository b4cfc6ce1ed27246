import type { NoiseRuleInfo } from '../../../model/language.js';
import type { Candidate } from '../../../model/mutant.js';
import type { ParsedProgram } from '../syntax/parse.js';
import { closest, pathAround, type Path } from '../syntax/walk.js';
import { isStatement } from '../syntax/nodes.js';

/** A mutant, with the node that it alters. */
export interface Site {
  candidate: Candidate;
  path: Path;
  program: ParsedProgram;
}

/** A rule says what is noise in one or more of three ways. The finder works out what follows from the first two. */
export interface NoiseRule extends NoiseRuleInfo {
  /** Whether doing this is noise. It is given a jump, or an expression whose value nothing uses. */
  isAction?(path: Path, program: ParsedProgram): boolean;
  /** Whether a condition that decides on nothing but such an action is noise too. Any is, by default. */
  allowsGuard?(test: Path): boolean;
  /** Whether the value of this expression is noise, and so all that only goes into it. */
  isValue?(path: Path): boolean;
  /** Whether this one mutant is. */
  isMutant?(site: Site): boolean;
  /** Operators whose mutants make such code do something else, and so matter. */
  spares?: string[];
  /** The rule sets aside exactly the mutants between `«` and `»`; in `«a→b→c»`, those that make `b` or `c` of `a`. */
  skips: string[];
  /** Near misses, in which it sets none aside. */
  keeps: string[];
}

export function siteOf(candidate: Candidate, program: ParsedProgram): Site {
  const inner = pathAround(program.root, candidate.subject ?? candidate.span);
  // A statement with no semicolon has the span of its expression.
  const path = candidate.operator === 'statement-removal' ? closest(inner, isStatement) : inner;
  return { candidate, path: path ?? inner, program };
}

/** The value to which the mutant forces its condition. */
export function forcedValue({ candidate: { operator, replacement } }: Site): boolean | undefined {
  return operator === 'condition' ? replacement.includes('true') : undefined;
}
