import { homedir, tmpdir } from 'node:os';
import type { Outcome } from './outcome.js';
import type { Assertion } from './protocol.js';
import { looksPrivate, surface } from './values/snapshot.js';
import { Opaque } from './values/stand-ins.js';
import { isList, isPlain, isView, keyOf, leavesOf, partsOf, toKey, toLiteral } from './values/values.js';

type Claim = Assertion<unknown, string[]>;

/** `weakness` is how much less it is worth than a plain look at the result. */
export type Check = Claim & { subject: string; weakness: number };

/** In characters of source. Up to the first, a whole value reads better than a part of it. */
const SHORT_VALUE = 70;
const LONGEST_VALUE = 160;
/** What `toBeCloseTo` allows by default. */
const TOLERANCE = 0.005;
const MISSING = Symbol('missing');

/** The smallest assertion that the original passes and the mutant fails, if there is one worth making. */
export function tellApart(original: Outcome, mutant: Outcome): Check | undefined {
  if (original.kind === 'unusable' || mutant.kind === 'unusable') return undefined;
  const checks =
    original.kind === 'threw' ? checkError(original, mutant) : checkSubjects(original.subjects, mutant);
  let best: Check | undefined;
  for (const check of checks) {
    if (check.weakness < (best?.weakness ?? Infinity) && isBrokenBy(check, mutant)) best = check;
    if (best?.weakness === 0) break;
  }
  return best;
}

function* checkError(
  { message = '', accidental }: Outcome & { kind: 'threw' },
  mutant: Outcome,
): Generator<Check> {
  if (accidental || isOdd(message)) return;
  const about = { kind: 'throws', subject: 'result' } as const;
  if (message.length <= LONGEST_VALUE && !message.includes('\n')) yield { ...about, message, weakness: 0 };
  else if (mutant.kind !== 'threw') yield { ...about, message: '', weakness: 1 };
  else {
    const part = tellingPart(message, mutant.message ?? '');
    // A piece of a serialised report reads badly, and there is mostly a way to get the report itself.
    if (part) yield { ...about, message: part, isPart: true, weakness: /^[[{]/.test(message) ? 3 : 1.5 };
  }
}

function* checkSubjects(subjects: Record<string, unknown>, mutant: Outcome): Generator<Check> {
  const others = mutant.kind === 'returned' ? mutant.subjects : {};
  for (const [subject, value] of Object.entries(subjects)) {
    // That the mutant throws is no reason to look at an argument.
    if (mutant.kind === 'threw' && (subject !== 'result' || value === undefined)) continue;
    if (leavesOf(value).some(isOdd)) continue;
    const found = checkPart(value, subject in others ? others[subject] : MISSING, []);
    // Any field of an instance would do, and none would say why it is checked.
    const isArbitrary = mutant.kind === 'threw' && value instanceof Opaque;
    const aside = isArbitrary ? 1.25 : /^(step|console)/.test(subject) ? 0.5 : 0;
    if (found) yield { ...found, subject, weakness: found.weakness + aside };
  }
  if (mutant.kind === 'threw') yield { kind: 'does-not-throw', subject: 'result', weakness: 1 };
}

function checkPart(
  value: unknown,
  other: unknown,
  path: string[],
): (Claim & { weakness: number }) | undefined {
  const key = keyOf(value);
  if (key === keyOf(other) || isOdd(value)) return undefined;
  if (typeof value === 'number' && isInexact(value))
    return { kind: 'close-to', path, expected: Number(value.toFixed(3)), weakness: 0.25 };
  const canSpell =
    key.length <= LONGEST_VALUE &&
    isPlain(value) &&
    !leavesOf(value).some((leaf) => isInexact(leaf) || isOdd(leaf)) &&
    !/[{,] [_$~]\w*: /.test(key);
  const weakness = Math.max(0, key.length - SHORT_VALUE) / 100 + Math.max(0, path.length - 4) / 2;
  const whole = canSpell ? ({ kind: 'equals', path, expected: value, weakness } as const) : undefined;
  if (typeof value === 'string' && !whole) {
    const text = tellingPart(value, typeof other === 'string' ? other : '');
    return text === undefined ? undefined : { kind: 'contains', path, text, weakness: 1.5 };
  }
  const [parts, otherParts = {}] = [partsOf(value), partsOf(other)];
  // Of a mock's calls, their number or one of them says more than the list; unless there is just one.
  const isCalls =
    /"calls"/.test(path.at(-1) ?? '') &&
    !(whole && parts?.length === 1 && Number(otherParts.length ?? 0) <= 1);
  if (!parts || (whole && key.length <= SHORT_VALUE && !isCalls)) return whole;
  // Where the mutant has nothing at all, any part would do, and none is about the difference.
  const absent =
    partsOf(other) && !isList(value) ? Object.keys(otherParts).filter((name) => !(name in parts)) : [];
  let best: ReturnType<typeof checkPart> = isCalls
    ? undefined
    : whole && { ...whole, weakness: weakness + 0.25 };
  for (const name of inOrder([...Object.keys(parts), ...absent], isList(value))) {
    const found = checkPart(parts[name], name in otherParts || partsOf(other) ? otherParts[name] : MISSING, [
      ...path,
      name,
    ]);
    if (!found) continue;
    const isAbsent = !(name in parts);
    found.weakness += (value instanceof Opaque && value.doubtful.has(name) ? 2 : 0) + (isAbsent ? 0.25 : 0);
    if (found.weakness < (best?.weakness ?? Infinity))
      best = isAbsent && found.kind === 'equals' ? { ...found, isAbsent } : found;
    if (best?.weakness === 0) break;
  }
  return best;
}

/** What the tests already look at comes first. */
function inOrder(names: readonly string[], isList: boolean): string[] {
  const rank = (name: string): number =>
    isList ? Number(name !== 'length') : Number(!isView(name) && !surface.publicNames.has(name));
  return names.filter((name) => !looksPrivate(name)).sort((a, b) => rank(a) - rank(b));
}

/** The line or the few words at which a long text first differs from another. */
function tellingPart(text: string, other: string): string | undefined {
  let at = 0;
  while (at < text.length && text[at] === other[at]) at++;
  const start = text.lastIndexOf('\n', at - 1) + 1;
  const [line = ''] = text.slice(start).split('\n', 1);
  const before = /(\S*\s?){0,3}$/.exec(text.slice(Math.max(start, at - 30), at))?.[0] ?? '';
  const after = /^(\S*\s?){0,5}/.exec(line.slice(at - start, at - start + 50))?.[0] ?? '';
  const part = (line.trim().length <= SHORT_VALUE ? line : before + after).trim();
  return /[\p{L}\p{N}]/u.test(part) && !other.includes(part) ? part : undefined;
}

const isInexact = (value: unknown): boolean =>
  typeof value === 'number' &&
  Number.isFinite(value) &&
  !Number.isInteger(value) &&
  String(value).length > 10;

const FOLDERS = [process.cwd(), homedir(), tmpdir()].filter((folder) => folder.length > 4);

/** Signs that the input made no sense to the code, or that the value belongs to this machine or to the search. */
function isOdd(value: unknown): boolean {
  if (typeof value === 'number') return Number.isNaN(value) || Object.is(value, -0);
  if (typeof value !== 'string') return false;
  return (
    /undefined|NaN|\[object |Invalid Date|__mutagate|\bfunction\b.*\{|=> /.test(value) ||
    FOLDERS.some((folder) => value.includes(folder))
  );
}

export const isBrokenBy = (check: Check, outcome: Outcome): boolean =>
  outcome.kind !== 'unusable' && !holds(check, outcome);

export function holds(check: Check, outcome: Outcome): boolean {
  if (check.kind === 'throws')
    return outcome.kind === 'threw' && (outcome.message ?? '').includes(check.message);
  if (outcome.kind !== 'returned' || !(check.subject in outcome.subjects)) return false;
  if (check.kind === 'does-not-throw') return true;
  const value = check.path.reduce((whole, key) => partsOf(whole)?.[key], outcome.subjects[check.subject]);
  if (check.kind === 'close-to')
    return typeof value === 'number' && Math.abs(value - check.expected) < TOLERANCE;
  if (check.kind === 'contains') return typeof value === 'string' && value.includes(check.text);
  return keyOf(value) === keyOf(check.expected);
}

export const keyOfOutcome = (outcome: Outcome): string =>
  outcome.kind === 'returned' ? keyOf(outcome.subjects) : JSON.stringify(outcome);

/** The check as the test writer takes it. */
export function toAssertion(check: Check): Assertion {
  if (check.kind === 'throws' || check.kind === 'does-not-throw') return check;
  const path = check.path.map(toKey);
  return check.kind === 'equals'
    ? { ...check, path, expected: toLiteral(check.expected) }
    : { ...check, path };
}
