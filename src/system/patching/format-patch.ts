export const NO_NEWLINE = '\\ No newline at end of file';

export interface Hunk {
  oldStart: number;
  newStart: number;
  /** Each with its sign, and without its `\n`. */
  lines: string[];
}

export function formatPatch(path: string, hunks: readonly Hunk[], creates: boolean): string {
  const [before, after] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  return [
    `diff --git ${before} ${after}`,
    ...(creates ? ['new file mode 100644', '--- /dev/null'] : [`--- ${before}`]),
    `+++ ${after}`,
    ...hunks.flatMap((hunk) => [heading(hunk), ...hunk.lines]),
    '',
  ].join('\n');
}

function heading({ oldStart, newStart, lines }: Hunk): string {
  const range = (start: number, sign: string): string => {
    const length = lines.filter((line) => line.startsWith(' ') || line.startsWith(sign)).length;
    return `${sign}${length === 0 ? start - 1 : start},${length}`;
  };
  return `@@ ${range(oldStart, '-')} ${range(newStart, '+')} @@`;
}

/** In git's way: as a C string, if the name holds anything that could end it early. */
export function quoted(name: string): string {
  const escaped = [...name].map((character) => {
    if (character === '"' || character === '\\') return `\\${character}`;
    return character < ' ' ? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}` : character;
  });
  return escaped.join('') === name && !name.includes(' ') ? name : `"${escaped.join('')}"`;
}
