const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/[\\\n])+\//y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y;
const WORD = /[\w$]+/y;

/** After these a slash starts a regular expression; after a value it divides. */
const BEFORE_A_VALUE = /^(?:[-+*%=<>&|^~!?:;,([{]|if|return|typeof|case)$/;

/** What a sticky pattern matches at the offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The offset after the `}` that closes the `{` of some code. The code need not parse, as `{#each a as b}` does not. */
export function endOfBraces(text: string, start: number): number {
  let depth = 0;
  let previous = '';
  for (let at = start; at < text.length;) {
    const char = text.charAt(at);
    const trivia = /\s/.test(char) ? char : matchAt(COMMENT, text, at);
    if (trivia !== undefined) {
      at += trivia.length;
      continue;
    }
    if (char === '{') depth++;
    if (char === '}' && --depth === 0) return at + 1;
    const token =
      char === '`'
        ? text.slice(at, endOfTemplate(text, at))
        : (matchAt(STRING, text, at) ??
          (BEFORE_A_VALUE.test(previous) ? matchAt(REGEX, text, at) : undefined) ??
          matchAt(WORD, text, at) ??
          char);
    // A `!` after a value is TypeScript's, and leaves a value.
    if (token !== '!') previous = token;
    at += token.length;
  }
  return text.length;
}

function endOfTemplate(text: string, start: number): number {
  for (let at = start + 1; ; at = endOfBraces(text, at + 1)) {
    at += matchAt(TEMPLATE_TEXT, text, at)?.length ?? 0;
    if (text[at] !== '$') return Math.min(at + 1, text.length);
  }
}
