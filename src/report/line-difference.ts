/** A line's start, the part in which it differs from the other, and its end. Words and operators stay whole. */
export function splitAtDifference(line: string, other: string): [string, string, string] {
  const tokens = (text: string): string[] => text.match(/[\p{L}\p{N}_$]+|[-+*/%<>=!&|?^]+|./gsu) ?? [];
  const [mine, theirs] = [tokens(line), tokens(other)];
  const most = Math.min(mine.length, theirs.length);
  let start = 0;
  while (start < most && mine[start] === theirs[start]) start += 1;
  let end = 0;
  while (start + end < most && mine.at(-1 - end) === theirs.at(-1 - end)) end += 1;
  const part = (from: number, to: number): string => mine.slice(from, to).join('');
  return [part(0, start), part(start, mine.length - end), part(mine.length - end, mine.length)];
}
