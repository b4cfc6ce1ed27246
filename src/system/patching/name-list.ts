/** A line with one list in braces, such as `import { a, b } from './c';`. */
interface NameList {
  opening: string;
  names: string[];
  closing: string;
}

function readList(line: string): NameList | undefined {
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

function extendList(names: readonly string[], added: readonly string[]): string[] {
  const byName = (a: string, b: string): number => a.localeCompare(b, 'en');
  const wasSorted = names.toSorted(byName).every((name, index) => name === names[index]);
  return wasSorted ? [...names, ...added].sort(byName) : [...names, ...added];
}
