import { Node } from '../../common/tree/node.js';
import { POWER, type Part, type Scanner } from './scanner.js';
import { attributes, restOfSub } from './subs.js';
import { variable } from './variables.js';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const WITHOUT_ARGUMENTS = setOf('time times wantarray wait fork getppid getlogin break continue true false');
const NAMED_UNARY =
  setOf(`defined ref scalar lc uc lcfirst ucfirst fc length chr ord int abs sqrt log exp sin cos
  hex oct rand srand exists delete each keys values shift pop caller undef exit chdir rmdir readline readlink close
  closedir readdir stat lstat localtime gmtime alarm sleep quotemeta umask lock fileno eof tell getc pos study
  require eval do untie tied prototype chroot local await`);
const TAKES_PATTERN = setOf('split grep map join push unshift return print say scalar defined not');
const TAKES_HANDLE = setOf('print printf say exec system sort');
const TAKES_BLOCK = setOf('map grep sort print printf say exec system');

const WORD = /(?:::)?[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:::\w+)*(?:::)?/y;
const INFIX_WORD = String.raw`(?:if|unless|while|until|for|foreach|and|or|xor|x\d*|eq|ne|[lg][te]|cmp|isa)\b(?!\s*=>)`;
/** Nothing that starts like this can be an operator. */
const PLAIN_TERM = new RegExp(String.raw`(?!${INFIX_WORD})(?:[$@"'\x60\\\w([{]|![^=~]|~[^~]|::\w)`, 'y');
/** These are operators too, but then hardly written with a space before and none after. */
const LIKELY_TERM =
  /[%&*][$\w{:^+!]|[-+](?![\s=>])|<<~?["'A-Za-z_\\]|<< +["']|<[$*\w>]|\/(?![\s=]|\/[\s=])|\.\d/y;
const HANDLE = new RegExp(
  String.raw`[A-Z][A-Z\d_]*\b(?![(:]|\s*(?:[,.?*+]|->|=>|${INFIX_WORD}))|\$[\w:]*\w(?=\s+(?:(?![[{])${PLAIN_TERM.source}|(?!->)(?:${LIKELY_TERM.source})))`,
  'y',
);
const HASH = /\{\s*(?:\}|%(?:\$?\w+\s*[,}]|\{)|(?:[-$]?\w+|'[^'\n]*'|"[^"\n]*")\s*(?:,|=>))/y;
const DECLARED_CLASS = /[A-Za-z_][\w:]*(?=\s*[$@%(])/y;
const VARIABLE_ATTRIBUTE = /:\s*(?:shared|unique|param|reader|writer|accessor|mutator|[A-Z]\w*)\b[^:;]*[;=]/y;
const SIGNATURE_AND_BODY = /\s*(?:\([^;{}]*\)\s*)?\{/y;
const LABEL = new RegExp(String.raw`(?!${INFIX_WORD})[A-Za-z_]\w*`, 'y');

/** Whether a `{` that could open either a block or a hash is the latter. Perl guesses as well. */
export const seesHash = (scanner: Scanner): boolean => scanner.sees(HASH) !== undefined;

export function seesTerm(scanner: Scanner): boolean {
  return scanner.sees(PLAIN_TERM) !== undefined || scanner.sees(LIKELY_TERM) !== undefined;
}

/** A term that starts with a word: a keyword, a call, a constant or a class. */
export function wordTerm(scanner: Scanner): Node | undefined {
  const word = scanner.take(WORD);
  if (!word) return undefined;
  if (scanner.sees('=>')) return scanner.node('key', word);
  const name = word.text.replace(/^CORE::/, '');
  const keyword = keywordTerm(scanner, word, name);
  if (keyword) return keyword;
  if (scanner.sees('->') && !NAMED_UNARY.has(name)) return scanner.node('bareword', word);
  const args = argumentsAfter(scanner, word, name);
  if (!args && !NAMED_UNARY.has(name) && /[A-Z]/.test(name)) return scanner.node('bareword', word);
  const split = word.start + word.text.lastIndexOf(':') + 1;
  const prefix = split > word.start ? new Node(word.source, 'package', word.start, split, false) : undefined;
  return scanner.node('call', prefix, ['name', new Node(word.source, 'name', split, word.end)], args);
}

function keywordTerm(scanner: Scanner, word: Node, name: string): Node | undefined {
  if (/^(?:my|our|state)$/.test(name) || (name === 'field' && scanner.sees(/[$@%]\w+\s*[:;=]/y)))
    return declaration(scanner, word);
  if (name === 'sub' || (/^(?:method|func?)$/.test(name) && scanner.sees(SIGNATURE_AND_BODY)))
    return scanner.node('anonymous_sub', word, ...restOfSub(scanner));
  if ((name === 'do' || name === 'eval') && scanner.sees('{'))
    return scanner.node(name, word, scanner.block());
  if (name === 'return') {
    const hasValue = seesTerm(scanner) || scanner.sees(/[-+/<]/y);
    return scanner.node('return', word, hasValue ? scanner.expression(POWER.comma) : undefined);
  }
  if (/^(?:next|last|redo)$/.test(name))
    return scanner.node(
      'jump',
      word,
      scanner.take(LABEL) ?? (scanner.sees(/[$(]/y) ? scanner.expression(POWER.prefix) : undefined),
    );
  return undefined;
}

function declaration(scanner: Scanner, word: Node): Node {
  const type = scanner.take(DECLARED_CLASS) ?? scanner.take('\\');
  const names = scanner.sees('(') ? scanner.enclosed('(', ')') : [variable(scanner) ?? scanner.fail()];
  const traits = scanner.sees(VARIABLE_ATTRIBUTE) ? attributes(scanner) : undefined;
  return scanner.node('declaration', word, type, ...names, traits);
}

function argumentsAfter(scanner: Scanner, word: Node, name: string): Node | undefined {
  const open = scanner.take('(');
  if (open) {
    const first = leadingArgument(scanner, name, true);
    const rest = scanner.sees(')') ? undefined : scanner.expression();
    return scanner.node('arguments', open, ...first, rest, scanner.expect(')'));
  }
  if (WITHOUT_ARGUMENTS.has(name) || !seesArguments(scanner, word, name)) return undefined;
  if (NAMED_UNARY.has(name)) return scanner.node('arguments', scanner.expression(POWER.namedUnary));
  const first = leadingArgument(scanner, name, false);
  const hasRest = first.length === 0 || seesTerm(scanner) || scanner.sees(/[/<]/y);
  return scanner.node('arguments', ...first, hasRest ? scanner.expression(POWER.comma) : undefined);
}

/** Only the sub's prototype could settle it, and that may be in any module. */
function seesArguments(scanner: Scanner, word: Node, name: string): boolean {
  if (scanner.sees(PLAIN_TERM)) return true;
  if (TAKES_PATTERN.has(name) && scanner.sees('/')) return true;
  if (/^(?:shift|pop)$/.test(name)) return false;
  const isConstant = !/[a-z]/.test(name.slice(name.lastIndexOf(':') + 1));
  if (isConstant) return scanner.sees(/<<~?["']/y) !== undefined;
  const isApart = scanner.at > word.end || NAMED_UNARY.has(name) || TAKES_HANDLE.has(name);
  return isApart && scanner.sees(LIKELY_TERM) !== undefined;
}

/** What stands before the list with no comma: a block, a file handle, or the class of `new $class(…)`. */
function leadingArgument(scanner: Scanner, name: string, isInParentheses: boolean): Part[] {
  if (scanner.sees('{')) {
    const isList = /^(?:any|all|none|notall|first|reduce|pair(?:map|grep))$/.test(name);
    const isBlock =
      TAKES_BLOCK.has(name) || isList || (!isInParentheses && name !== 'bless' && !seesHash(scanner));
    return isBlock ? [['leading', scanner.block()], scanner.take(/,|=>/y)] : [];
  }
  if (name === 'sort') {
    const order = scanner.take(
      /(?!(?:keys|values|map|grep|split|uniq|reverse|glob|readdir|qw)\b)\$?[\w:]+(?=\s+[@(a-z])/y,
      'handle',
    );
    if (order) return [['leading', order]];
  }
  const mayLead = TAKES_HANDLE.has(name) || (!isInParentheses && scanner.sees('$'));
  const handle = mayLead ? scanner.take(name === 'new' ? /\$\w+(?=\s*\()/y : HANDLE, 'handle') : undefined;
  return handle ? [['leading', handle]] : [];
}
