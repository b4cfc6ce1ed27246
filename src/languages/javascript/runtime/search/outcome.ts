/** All that a test could assert on after a scenario. */
export type Outcome =
  /** `subjects` are snapshots, the most telling first. */
  | { kind: 'returned'; subjects: Record<string, unknown> }
  | { kind: 'threw'; message?: string; accidental: boolean }
  /** It ran too long, or used the world outside. Nothing can be asserted on it. */
  | { kind: 'unusable'; slow: boolean };

/** What the engine says when code is given something that it was not written for. */
const ACCIDENT =
  /^Cannot (read|set|destructure|convert|use|mix|create|assign|add|define|access)|is not (a function|iterable|defined|a constructor|valid JSON|an integer)|^Invalid (array|string|count|time|regular|code)|^Maximum (call stack|BigInt)|^Reduce of empty|^Unexpected (token|end|identifier)|in JSON at|^URI malformed|argument must be|called on (non-object|null|incompatible)|^Class constructor|^Do not know how|^Converting circular|^Division by zero$/;

export function outcomeOfError(error: unknown): Outcome {
  const { message, name, code } = Object(error) as Record<string, unknown>;
  if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'unusable', slow: true };
  if (typeof message !== 'string') return { kind: 'threw', accidental: false };
  return { kind: 'threw', message, accidental: name !== 'Error' && ACCIDENT.test(message) };
}
