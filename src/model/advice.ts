import type { Cause } from './finding.js';
import type { TestedMutant } from './mutant.js';
import type { Sample } from './samples.js';

/** What the run's own evidence says is missing. Where the mutant's effect could not be watched, its kind decides. */
export function causeOf({ gap, isOperand, verdict: { status, sighting } }: TestedMutant): Cause {
  if (status === 'NoCoverage') return 'not-covered';
  if (gap === 'timing') return 'timing';
  if (isOperand) return 'missed-edge-case';
  return (sighting?.changesValue ?? gap === 'assertion') ? 'weak-assertion' : 'missed-edge-case';
}

const REMARKS: Partial<Record<Cause, string>> = {
  timing: 'Only the order of the work changes: hold it up or make it fail, with a mock or a fake clock.',
  'state-dependent': 'It shows only after other calls.',
};

const NEEDLESS =
  'A search over many inputs found none for which this change alters the result. The code may be needless: simplify it. If it is there for speed or safety, ignore the change.';

/** The missing test, in the code's own names and with the values that the tests gave them. */
export function hintFor(mutant: TestedMutant, cause: Cause): string {
  if (cause === 'likely-equivalent') return NEEDLESS;
  const seen = valuesSeen(mutant);
  if (cause === 'weak-assertion' && mutant.gap === 'input' && !seen) return hintForKnownCase(mutant.hint);
  return [mutant.hint, seen ?? REMARKS[cause]].filter(Boolean).join(' ');
}

/** Asking for a case that the tests have would send the author looking for the wrong thing. */
function hintForKnownCase(hint: string): string {
  if (!hint.startsWith('Test ') && !hint.startsWith('For ')) return hint;
  const [, circumstance, what = 'a result that it changes'] =
    /^Test (?:a|the) case where (.*?)(?:, and check ([^`]*|[^`]*`[^`]*`))?\.$/.exec(hint) ?? [];
  return circumstance
    ? `A test already has a case where ${circumstance}, but nothing shows the difference. Check ${what}.`
    : `${hint} A test has such a case already, but checks nothing that shows the difference.`;
}

function valuesSeen({ operands: names, verdict: { sighting } }: TestedMutant): string | undefined {
  const [left, right] = sighting?.changesValue === false ? (sighting.operands ?? []) : [];
  // A time or a measurement would read differently in each run.
  const isSteady = ({ values }: Sample): boolean => values.every((value) => String(value).length <= 9);
  if (!names || !left || !right || !isSteady(left) || !isSteady(right)) return undefined;
  const isFixed = ({ values }: Sample): boolean => values.length === 1;
  if (!isFixed(left) && !isFixed(right))
    return `In the tests, ${names[0]} ${wasOnly(left)}, and ${names[1]} ${wasOnly(right)}, but they never met.`;
  const isRightLimit = isFixed(right) && !(isFixed(left) && /^`(-?\d|[A-Z_]+`)/.test(names[0]));
  const [name, seen, limit] = isRightLimit ? [names[0], left, right] : [names[1], right, left];
  return `In the tests, ${name} ${wasOnly(seen)}; test ${limit.values[0]}.`;
}

const wasOnly = ({ values, isRange }: Sample): string =>
  isRange
    ? `ranged from ${values.join(' to ')}`
    : `was only ever ${values.join(', ').replace(/, (?=[^,]*$)/, ' and ')}`;
