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
  const flags = node.is('string', 'words', 'command') ? undefined : (scanner.touching(FLAGS) ?? '');
  if (node.is('substitution') && flags?.includes('e')) addHeredocs(scanner, node, content.end);
  else if (opening === '"' || opening === 'qq')
    addHeredocs(scanner, node, content.start + content.text.search(/[@$]\{|$/));
  if (flags === undefined) return node;
  scanner.at += flags.length;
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

/** Code in a quote, as in `s/a/<<END/e`, may open here-documents whose lines come after the quote. */
function addHeredocs(scanner: Scanner, quote: Node, codeStart: number): void {
  const { source } = scanner;
  for (const { index } of source.slice(codeStart, quote.end).matchAll(/<<(?!.*\n)/g)) {
    const start = codeStart + index;
    HEREDOC.lastIndex = start;
    const end = start + (HEREDOC.exec(source)?.[0].length ?? 0);
    if (end > start && findLines(scanner, start)) quote.add(new Node(source, 'heredoc', start, end, false));
  }
}

/** The `<<END` alone. The scanner steps over its lines when it gets to them. */
export function heredoc(scanner: Scanner): Node | undefined {
  const node = scanner.take(HEREDOC, 'heredoc');
  return !node || findLines(scanner, node.start) ? node : scanner.fail();
}

/** Notes the lines of the here-document whose `<<` is at this offset. False if it has no closing word. */
function findLines(scanner: Scanner, marker: number): boolean {
  if (scanner.heredocs.has(marker)) return true;
  const { source } = scanner;
  HEREDOC.lastIndex = marker;
  const [, indented, bare, , inQuotes] = HEREDOC.exec(source) ?? [];
  const lineEnd = source.indexOf('\n', marker);
  const start = scanner.resumes.get(lineEnd) ?? lineEnd + 1;
  for (let at = start; lineEnd !== -1 && at < source.length;) {
    const end = source.indexOf('\n', at) + 1 || source.length;
    const line = source.slice(at, end).replace(/\r?\n$/, '');
    if ((indented ? line.trimStart() : line) === (bare ?? inQuotes)) {
      scanner.heredocs.set(marker, { start, end });
      scanner.resumes.set(lineEnd, end);
      return true;
    }
    at = end;
  }
  return false;
}
