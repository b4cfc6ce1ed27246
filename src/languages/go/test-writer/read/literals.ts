const LONGEST_WORD = 80;
const LITERALS =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`[^`]*`|\/\/.*|\/\*[^]*?\*\/|(?<![\w.])(?:0[xX](?:[pP][-+]|[\w.])*|\.?\d(?:[eE][-+]|[\w.])*)/g;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** As an `interface{}`, a constant must fit an `int`. */
export const MAY_OVERFLOW = /<<\s*(?:6[3-9]|[7-9]\d|\d{3})|\bMaxUint|\b0[xX][\da-fA-F_]{16}|\d{19}|\^uint/;

export interface Literals {
  words: string[];
  numbers: number[];
  /** The regular expressions. */
  patterns: string[];
}

function unquote(literal: string): string {
  const inside = literal.slice(1, -1);
  if (literal.startsWith('`')) return inside.replaceAll('\r', '');
  return inside.replace(/\\(x..|u.{4}|U.{8}|\d{3}|.)/g, (_, code: string) => {
    if (code.length === 1) return ESCAPES[code] ?? code;
    return String.fromCodePoint(
      Math.min(0x10ffff, /^\d/.test(code) ? parseInt(code, 8) : parseInt(code.slice(1), 16)) || 0,
    );
  });
}

/** A whole number that starts with 0 is octal. */
const numberOf = (literal: string): number => Number(literal.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o'));

/** What the code has that an input might be compared with; no messages, and no import paths. */
export function literalsIn(code: string): Literals {
  const found: Literals = { words: [], numbers: [], patterns: [] };
  for (const { 0: literal, index } of code.matchAll(LITERALS)) {
    const before = code.slice(Math.max(0, index - 24), index);
    if (/^[\d.]/.test(literal)) found.numbers.push(numberOf(literal));
    else if (
      literal.startsWith('/') ||
      /(?:Errorf?|Fatalf?|Logf?|Skipf?|Run|errors\.New|panic|Print\w*)\($/.test(before)
    )
      continue;
    else
      (/Compile\w*\(\s*$|regexp\.\w+\($/.test(before) ? found.patterns : found.words).push(unquote(literal));
  }
  return {
    words: [...new Set(found.words)].filter(
      (word) => word.length <= LONGEST_WORD && !/%[#+]?[vqw]/.test(word),
    ),
    numbers: [...new Set(found.numbers)].filter(Number.isFinite),
    patterns: [...new Set(found.patterns)],
  };
}

export const withoutImports = (text: string): string =>
  text.slice(/^(?:func|type|var|const)\b/m.exec(text)?.index);
