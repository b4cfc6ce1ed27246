import type { Span } from '../../../model/source.js';

interface Token extends Span {
  text: string;
}

/** A name, with its arguments if it has any, among its neighbours. */
interface Use {
  /** Nearest first, without the macros that were blanked out. */
  before: [string, string];
  following: string[];
  /** What comes after it and any more macros. */
  afterMacros: string;
  hasArguments: boolean;
  endsLine: boolean;
  /** Whether it follows the `)` of what may be a function's parameters. */
  followsParameters: boolean;
}

const MACRO =
  /^(?:_*[A-Z][A-Z\d_]{2,}|__(?!attribute|asm|int\d|typeof)[a-z_]+|_[A-Z]\w+_|local|[a-z]+_(?:const|inline|api|export))$/;
const LOOP =
  /^(?=\w{5})(?:[A-Z_\d]*(?:FOR_?EACH|_ITER|_FOR\b)[A-Z_\d]*|[a-z_\d]*for_?each[a-z_\d]*|\w+ForEach)$/;
const MOST_TRAILING = 6;
const WORD = /^[A-Za-z_]/;
const QUALIFIER =
  /^(?:static|extern|inline|const|volatile|virtual|explicit|constexpr|friend|typedef|register|struct|class|union|enum)$/;
const BUILT_IN = /^(?:void|char|short|int|long|float|double|signed|unsigned|bool|auto)$/;
const LEADS_TO_VALUE =
  /^(?:if|for|while|switch|return|else|case|goto|new|delete|throw|sizeof|do|using|namespace|operator|typename|co_\w+|and|or|not|constexpr)$/;
const STARTS_STATEMENT =
  /^(?:if|for|while|do|switch|return|break|continue|goto|try|namespace|template|using|typedef|public|protected|private)$/;

const isName = (text: string): boolean =>
  WORD.test(text) && !LEADS_TO_VALUE.test(text) && !QUALIFIER.test(text);

/** For each parenthesis, the index of its partner. */
function partnersIn(tokens: Token[]): Map<number, number> {
  const [partners, open]: [Map<number, number>, number[]] = [new Map<number, number>(), []];
  for (const [at, { text }] of tokens.entries()) {
    if (text === '(') open.push(at);
    const start = text === ')' ? open.pop() : undefined;
    if (start !== undefined) partners.set(start, at).set(at, start);
  }
  return partners;
}

/**
 * The macros that stand where the grammar allows no name, told by their capitals and their neighbours: `API int f()`,
 * `class EXPORT Cart`, `BEGIN_NAMESPACE`. And those that head a loop.
 */
export function findMacros(code: string): { decorations: Span[]; loops: Span[] } {
  const tokens = [...code.matchAll(/\w+|::|->|\S/g)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));
  const partners = partnersIn(tokens);
  const [decorations, loops]: [Span[], Span[]] = [[], []];
  const kept: number[] = [];
  const textAt = (at = -1): string => tokens[at]?.text ?? '';
  const lastOf = (at: number): number => (textAt(at + 1) === '(' ? partners.get(at + 1) : undefined) ?? at;
  const afterMacros = (at: number, most: number): string =>
    most > 0 && (MACRO.test(textAt(at)) || textAt(at) === '__attribute__')
      ? afterMacros(lastOf(at) + 1, most - 1)
      : textAt(at);
  for (let at = 0; at < tokens.length; at++) {
    const { text, start } = tokens[at] as Token;
    if (!LOOP.test(text) && !MACRO.test(text)) {
      kept.push(at);
      continue;
    }
    const last = lastOf(at);
    const { end } = tokens[last] as Token;
    const before: Use['before'] = [textAt(kept.at(-1)), textAt(kept.at(-2))];
    const use: Use = {
      before,
      following: [1, 2, 3, 4].map((step) => textAt(last + step)),
      afterMacros: afterMacros(last + 1, MOST_TRAILING),
      hasArguments: last > at,
      endsLine: code.slice(end, tokens[last + 1]?.start).includes('\n'),
      followsParameters: before[0] === ')' && isCallee(textAt((partners.get(kept.at(-1) ?? 0) ?? 0) - 1)),
    };
    if (
      LOOP.test(text) &&
      use.hasArguments &&
      /^(?:[;{})]|else)$/.test(before[0]) &&
      /^[{\w]/.test(textAt(last + 1))
    ) {
      loops.push({ start, end });
      kept.push((at = last));
    } else if (
      MACRO.test(text) &&
      (endsDeclaration(use) || startsDeclaration(use) || splitsDeclaration(use))
    ) {
      decorations.push({ start, end });
      at = last;
    } else kept.push(at);
  }
  return { decorations, loops };
}

const isCallee = (text: string): boolean => isName(text) && !LOOP.test(text) && !MACRO.test(text);

/** `void f() NOEXCEPT {`, `int count GUARDED_BY(lock);` */
function endsDeclaration({ before: [last, earlier], afterMacros: next, followsParameters }: Use): boolean {
  if (!/^(?:[;{:=]|override|noexcept)$/.test(next)) return false;
  if (followsParameters || (/^(?:const|noexcept|override)$/.test(last) && /^(?:\)|const)$/.test(earlier)))
    return true;
  const isDeclared = isName(last) && !BUILT_IN.test(last) && (isName(earlier) || earlier === '>');
  return isDeclared && (next === ';' || next === '=');
}

/** `API int f()`, `Q_OBJECT`, `class EXPORT Cart {` */
function startsDeclaration({ before: [last, earlier], following, endsLine }: Use): boolean {
  const [next = '', second = '', third = '', fourth = ''] = following;
  if (/^(?:class|struct)$/.test(last))
    return isName(next) && next !== 'final' && /^(?:[{:<]|final)$/.test(second);
  if (last === '(') return BUILT_IN.test(next) || (isName(next) && second === '*' && third === ')');
  // The `"` is that of `extern "C"`.
  if (!/^(?:|[;{}:>"])$/.test(last) && !QUALIFIER.test(last)) return false;
  if (last === 'const' && next === '*') return isName(earlier);
  if (next === '' || next === '~' || STARTS_STATEMENT.test(next) || BUILT_IN.test(next)) return true;
  if (next === '}' || next === '[')
    return endsLine && last !== ':' && last !== '"' && (next === '[' || last !== '{');
  if (next === 'const') return WORD.test(second) && (WORD.test(third) || /^(?:[*&<]|::)$/.test(third));
  // Before a lone name it is that one's type, as in `BOOL done;` and `RESULT Cart::add(`.
  const isQualifiedType = second === '::' && third !== '~' && fourth !== '(';
  return (
    WORD.test(next) && next !== 'operator' && (WORD.test(second) || /^[*&<]$/.test(second) || isQualifiedType)
  );
}

/** `int WINAPI main(`, `char FAR *next` */
function splitsDeclaration({ before: [last], following: [next = ''], hasArguments }: Use): boolean {
  if (hasArguments || LEADS_TO_VALUE.test(next)) return false;
  return isName(last) ? WORD.test(next) || next === '*' : last === '*' && WORD.test(next);
}
