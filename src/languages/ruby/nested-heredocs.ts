const OPENER = /<<(?:[~-]|(?=['"`]?[A-Z]))(['"`]?)(\w+)\1/g;
const SIGN = new RegExp(String.raw`${OPENER.source}|\\.|#?\{|\}`, 'g');

interface Body {
  /** The index of the line with its closing word. */
  end: number;
  hasInner: boolean;
}

function readBody(lines: readonly string[], start: number, [, quote, word]: string[]): Body | undefined {
  let [depth, hasInner] = [0, false];
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (depth === 0 && line.trim() === word) return { end: at, hasInner };
    for (const sign of quote === "'" ? [] : line.matchAll(SIGN)) {
      if (sign[0] === '#{' || (sign[0] === '{' && depth > 0)) depth++;
      else if (sign[0] === '}' && depth > 0) depth--;
      else if (sign[2] !== undefined && depth > 0) {
        const inner = readBody(lines, at + 1, sign);
        if (!inner) return undefined;
        [at, hasInner] = [inner.end, true];
      }
    }
  }
  return undefined;
}

/** The grammar can't read a heredoc inside another's interpolation, so the outer one's body is blanked out. */
export function withoutNestedHeredocs(text: string): string {
  const lines = text.split('\n');
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    for (const opener of /^\s*#/.test(line) ? [] : line.matchAll(OPENER)) {
      const body = readBody(lines, at + 1, opener);
      if (!body) continue;
      while (++at < body.end) if (body.hasInner) lines[at] = (lines[at] ?? '').replace(/[^\r]/g, ' ');
    }
  }
  return lines.join('\n');
}
