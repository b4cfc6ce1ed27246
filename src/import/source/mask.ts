import { posix } from 'node:path';

const LANGUAGES: Readonly<Record<string, string>> = {
  '.cjs': 'javascript',
  '.cs': 'cs',
  '.cts': 'typescript',
  '.go': 'go',
  '.groovy': 'groovy',
  '.html': 'html',
  '.java': 'java',
  '.js': 'javascript',
  '.jsx': 'javascript',
  '.kt': 'kotlin',
  '.mjs': 'javascript',
  '.mts': 'typescript',
  '.php': 'php',
  '.py': 'python',
  '.rs': 'rust',
  '.scala': 'scala',
  '.svelte': 'svelte',
  '.ts': 'typescript',
  '.tsx': 'typescript',
  '.vue': 'vue',
};

export const languageOf = (path: string): string => LANGUAGES[posix.extname(path)] ?? 'text';

const SLASHES = /\/\/.*|\/\*[^]*?\*\//;
const TRIPLE = /"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''/;
const DOUBLE = /"(?:\\\r?[^]|[^"\\\n])*"/;
const SINGLE = /'(?:\\\r?[^]|[^'\\\n])*'/;
const LONG_DOUBLE = /"(?:\\[^]|[^"\\])*"/;
const CHARACTER = /'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,2})'/;
const REGEX = /(?<=[(,=:!&|?]\s{0,4}|\breturn )\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;

const syntax = (comment: RegExp, ...strings: RegExp[]): RegExp =>
  new RegExp(`(${comment.source})|${strings.map(({ source }) => source).join('|')}`, 'g');

const SCRIPT = syntax(SLASHES, DOUBLE, SINGLE, /`(?:\\[^]|[^`\\])*`/, REGEX);
const JVM = syntax(SLASHES, /"""[^]*?"""/, DOUBLE, CHARACTER);
const SYNTAXES: Readonly<Record<string, RegExp>> = {
  cs: syntax(SLASHES, /"""[^]*?"""/, /@\$?"(?:""|[^"])*"/, DOUBLE, CHARACTER),
  go: syntax(SLASHES, DOUBLE, CHARACTER, /`[^`]*`/),
  groovy: syntax(SLASHES, TRIPLE, DOUBLE, SINGLE),
  java: JVM,
  kotlin: JVM,
  php: syntax(
    /\/\/.*|\/\*[^]*?\*\/|#(?!\[).*/,
    /<<<\s*['"]?(?<tag>\w+)[^]*?\n\s*\k<tag>\b/,
    LONG_DOUBLE,
    /'(?:\\[^]|[^'\\])*'/,
  ),
  python: syntax(/#.*/, TRIPLE, DOUBLE, SINGLE),
  rust: syntax(SLASHES, /\bb?r(?<hashes>#*)"[^]*?"\k<hashes>/, LONG_DOUBLE, CHARACTER),
  scala: JVM,
};

/**
 * The text at the same length, with comments blanked and each string, its line breaks too, turned into a run of `"`.
 * What is left is code, in which a bracket is a bracket.
 */
export const mask = (text: string, language: string): string =>
  text.replace(SYNTAXES[language] ?? SCRIPT, (match, comment: string | undefined) =>
    comment === undefined ? '"'.repeat(match.length) : match.replace(/[^\r\n]/g, ' '),
  );
