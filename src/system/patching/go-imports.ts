const pathIn = (line: string): string | undefined =>
  /^(?:import |\t)(?:[\w.]+ )?"([^"]+)"\s*(?:\/\/.*\s*)?$/.exec(line)?.[1];

/** The length of a new Go file's package clause and imports; 0 for any other file. */
export const goHeadLength = (lines: readonly string[]): number =>
  lines[0]?.startsWith('package ') && lines[2] === 'import (\n' ? lines.indexOf(')\n') + 1 : 0;

/** Moves a new import up past those that gofmt would put after it. */
export function sortedPlace(line: string, index: number, lines: readonly string[]): number {
  const path = line.startsWith('\t') ? pathIn(line) : undefined;
  let place = index;
  while (path && (pathIn(lines[place - 1] ?? '') ?? '') > path) place--;
  return place;
}

/** For a line of a new Go file's head: what it adds to that file once it exists, and where. */
export function goImportFor(
  line: string,
  lines: readonly string[],
): { text: string; index: number } | undefined {
  const path = pathIn(line);
  if (path === undefined || lines.some((each) => pathIn(each) === path)) return undefined;
  const start = lines.findIndex((each) => each.startsWith('import ('));
  if (start === -1)
    return {
      text: `import "${path}"\n`,
      index: lines.findLastIndex((each) => /^(?:package|import) /.test(each)) + 1,
    };
  // The standard library's group is the first, and the others' the last.
  const ends = /^[^/]*\./.test(path) ? /^\)/ : /^\)|^\s*$/;
  const end = lines.findIndex((each, at) => at > start && ends.test(each));
  return { text: line, index: sortedPlace(line, end, lines) };
}
