/** A line with one list in braces, such as `import { a, b } from './c';`, or Python's `from c import a, b`. */
interface NameList {
  opening: string;
  names: string[];
  closing: string;
}

function readList(line: string): NameList | undefined {
  const [, from, listed, ending = ''] = /^(from [\w.]+ import )(\w+(?:, \w+)*)(\r?\n)?$/.exec(line) ?? [];
  if (from && listed) return { opening: from, names: listed.split(', '), closing: ending };
  const [open, close] = [line.indexOf('{'), line.indexOf('}')];
  if (open === -1 || close < open) return undefined;
  const inside = line.slice(open + 1, close);
  const names = inside.split(',').flatMap((name) => name.trim() || []);
  const padding = inside.startsWith(' ') ? ' ' : '';
  return { opening: line.slice(0, open + 1) + padding, names, closing: padding + line.slice(close) };
}

/** What stays of a line when a formatter has been over it. */
export const gist = (line: string): string => line.trim().replaceAll('"', "'").replace(/[;,]$/, '');

export const namesIn = (line: string): string[] => readList(line)?.names ?? [];

/** Whether two lines differ at most in the names that they list. */
export function isSameList(a: string, b: string): boolean {
  const frame = (list?: NameList): string | undefined => list && gist(list.opening) + gist(list.closing);
  const first = frame(readList(a));
  return first !== undefined && first === frame(readList(b));
}

/** Keeps a sorted list sorted. */
export function withNames(line: string, added: readonly string[]): string {
  const list = readList(line);
  if (!list || added.length === 0) return line;
  return list.opening + extendList(list.names, added).join(', ') + list.closing;
}

/** By the alphabet, or with capitals first as isort has it. */
const ORDERS: ((a: string, b: string) => number)[] = [
  (a, b) => a.localeCompare(b, 'en'),
  (a, b) => (a < b ? -1 : 1),
];

function extendList(names: readonly string[], added: readonly string[]): string[] {
  const order = ORDERS.find((each) => names.toSorted(each).every((name, index) => name === names[index]));
  return order ? [...names, ...added].sort(order) : [...names, ...added];
}
