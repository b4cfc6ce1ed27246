import { Node } from '../../common/tree/node.js';
import type { Scanner } from './scanner.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const TYPES: Record<string, string> = {
  "'": 'string',
  '"': 'string',
  q: 'string',
  qq: 'string',
  qw: 'words',
  '`': 'command',
  qx: 'command',
  '/': 'match',
  m: 'match',
  qr: 'regex',
  s: 'substitution',
  tr: 'transliteration',
  y: 'transliteration',
};
const OPENING = /['"`/]|(?:q[qwxr]?|m|s|tr|y)(?!\w|::|\s*=>)/y;
const FLAGS = /[a-z]*/y;
const HEREDOC = /<<(~?)(?:\\?([A-Za-z_]\w*)|[ \t]*(["'`])(.*?)\3)/y;

/** A string, a pattern or any other quote-like operator. Its first part is the field `content`. */
export function quoted(scanner: Scanner): Node | undefined {
  const opening = scanner.sees(OPENING);
  if (opening === undefined) return undefined;
  const start = scanner.at;
  const type = TYPES[opening] as string;
  if (/\w/.test(opening)) {
    scanner.at += opening.length;
    skipToDelimiter(scanner);
  }
  const isBracketed = scanner.source.charAt(scanner.at) in CLOSERS;
  const content = delimited(scanner);
  if (type === 'substitution' || type === 'transliteration') {
    if (isBracketed) skipToDelimiter(scanner);
    else scanner.at--;
    delimited(scanner);
  }
  const node = new Node(scanner.source, type, start, scanner.at).add(content, 'content');
  if (node.is('string', 'words', 'command')) return node;
  scanner.at += scanner.touching(FLAGS)?.length ?? 0;
  node.add(new Node(scanner.source, 'flags', node.end, scanner.at, false), 'flags').end = scanner.at;
  return node;
}

/** A `#` is a delimiter only with no space before it. */
function skipToDelimiter(scanner: Scanner): void {
  if (/\s/.test(scanner.source.charAt(scanner.at))) scanner.skip();
}

function delimited(scanner: Scanner): Node {
  const { source } = scanner;
  const open = source.charAt(scanner.at);
  const close = CLOSERS[open] ?? open;
  const start = scanner.at + 1;
  for (let at = start, depth = 1; at < source.length; at++) {
    if (source[at] === close && --depth === 0) {
      scanner.at = at + 1;
      return new Node(source, 'content', start, at, false);
    }
    if (source[at] === '\\') at++;
    else if (source[at] === open) depth++;
  }
  return scanner.fail();
}

/** The `<<END` alone. The scanner steps over its lines when it gets to them. */
export function heredoc(scanner: Scanner): Node | undefined {
  const node = scanner.take(HEREDOC, 'heredoc');
  if (!node || scanner.heredocs.has(node.start)) return node;
  const { source } = scanner;
  HEREDOC.lastIndex = node.start;
  const [, indented, bare, , inQuotes] = HEREDOC.exec(source) ?? [];
  const lineEnd = source.indexOf('\n', node.end);
  const start = scanner.resumes.get(lineEnd) ?? lineEnd + 1;
  for (let at = start; lineEnd !== -1 && at < source.length;) {
    const end = source.indexOf('\n', at) + 1 || source.length;
    const line = source.slice(at, end).replace(/\r?\n$/, '');
    if ((indented ? line.trimStart() : line) === (bare ?? inQuotes)) {
      scanner.heredocs.set(node.start, { start, end });
      scanner.resumes.set(lineEnd, end);
      return node;
    }
    at = end;
  }
  return scanner.fail();
}
