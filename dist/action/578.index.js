export const id = 578;
export const ids = [578,716];
export const modules = {

/***/ 6716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parsePerl: () => (/* binding */ parsePerl)
});

// EXTERNAL MODULE: ./src/languages/common/tree/node.ts
var tree_node = __webpack_require__(3544);
;// CONCATENATED MODULE: ./src/languages/perl/parser/quotes.ts

const CLOSERS = { '(': ')', '[': ']', '{': '}', '<': '>' };
const TYPES = {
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
function quoted(scanner) {
    const opening = scanner.sees(OPENING);
    if (opening === undefined)
        return undefined;
    const start = scanner.at;
    const type = TYPES[opening];
    if (/\w/.test(opening)) {
        scanner.at += opening.length;
        skipToDelimiter(scanner);
    }
    const isBracketed = scanner.source.charAt(scanner.at) in CLOSERS;
    const content = delimited(scanner);
    if (type === 'substitution' || type === 'transliteration') {
        if (isBracketed)
            skipToDelimiter(scanner);
        else
            scanner.at--;
        delimited(scanner);
    }
    const node = new tree_node/* Node */.b(scanner.source, type, start, scanner.at).add(content, 'content');
    if (node.is('string', 'words', 'command'))
        return node;
    scanner.at += scanner.touching(FLAGS)?.length ?? 0;
    node.add(new tree_node/* Node */.b(scanner.source, 'flags', node.end, scanner.at, false), 'flags').end = scanner.at;
    return node;
}
/** A `#` is a delimiter only with no space before it. */
function skipToDelimiter(scanner) {
    if (/\s/.test(scanner.source.charAt(scanner.at)))
        scanner.skip();
}
function delimited(scanner) {
    const { source } = scanner;
    const open = source.charAt(scanner.at);
    const close = CLOSERS[open] ?? open;
    const start = scanner.at + 1;
    for (let at = start, depth = 1; at < source.length; at++) {
        if (source[at] === close && --depth === 0) {
            scanner.at = at + 1;
            return new tree_node/* Node */.b(source, 'content', start, at, false);
        }
        if (source[at] === '\\')
            at++;
        else if (source[at] === open)
            depth++;
    }
    return scanner.fail();
}
/** The `<<END` alone. The scanner steps over its lines when it gets to them. */
function heredoc(scanner) {
    const node = scanner.take(HEREDOC, 'heredoc');
    if (!node || scanner.heredocs.has(node.start))
        return node;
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

;// CONCATENATED MODULE: ./src/languages/perl/parser/scanner.ts

/** Thrown where the text is not understood. The statement around it becomes a fault. */
class Unreadable extends Error {
}
/** How tightly operators bind, loosest first. */
const POWER = {
    or: 1,
    and: 2,
    not: 3,
    comma: 4,
    assignment: 5,
    choice: 6,
    namedUnary: 15,
    prefix: 20,
    step: 22,
};
const POD_END = /^=cut\b.*$/gm;
const LINE_REST = /.*/y;
/**
 * A place in the text. Perl can't be cut into tokens beforehand: what `/` or `{` is depends on what the parser expects.
 */
class Scanner {
    source;
    at = 0;
    /** By their start, since the parser may pass one twice. */
    comments = new Map();
    /** The lines of each here-document with its closing word, by the start of its `<<`. */
    heredocs = new Map();
    /** Where the code goes on after a line that opens here-documents, by the offset of that line's `\n`. */
    resumes = new Map();
    constructor(source) {
        this.source = source;
    }
    /** Moves past spaces, comments, POD and the lines of here-documents. */
    skip() {
        const { source } = this;
        for (;;) {
            const character = source.charAt(this.at);
            if (character === '\n')
                this.at = this.resumes.get(this.at) ?? this.at + 1;
            else if (character !== '' && ' \t\r\f\v'.includes(character))
                this.at++;
            else if (character === '#') {
                const start = this.at;
                const end = source.indexOf('\n', start);
                this.at = end === -1 ? source.length : end;
                this.comments.set(start, { start, end: this.at });
            }
            else if (character === '=' && this.isAtPod()) {
                POD_END.lastIndex = this.at;
                this.at = POD_END.test(source) ? POD_END.lastIndex : source.length;
            }
            else
                return;
        }
    }
    /** What a sticky pattern matches right here. */
    touching(pattern) {
        pattern.lastIndex = this.at;
        return pattern.exec(this.source)?.[0];
    }
    /** The next token, if it is this text or matches this sticky pattern. */
    sees(wanted) {
        this.skip();
        if (typeof wanted !== 'string')
            return this.touching(wanted);
        return this.source.startsWith(wanted, this.at) ? wanted : undefined;
    }
    /** With a type the node is named; without, it is a mere token. */
    take(wanted, type) {
        const text = this.sees(wanted);
        if (text === undefined)
            return undefined;
        this.at += text.length;
        return new tree_node/* Node */.b(this.source, type ?? text, this.at - text.length, this.at, type !== undefined);
    }
    expect(wanted, type) {
        return this.take(wanted, type) ?? this.fail();
    }
    fail() {
        throw new Unreadable();
    }
    /** From the first of the parts to the last. */
    node(type, ...parts) {
        return this.nodeOf(type, parts);
    }
    nodeOf(type, parts) {
        let node;
        for (const part of parts) {
            const [role, child] = Array.isArray(part) ? part : [undefined, part];
            if (!child)
                continue;
            node ??= new tree_node/* Node */.b(this.source, type, child.start, child.end);
            node.add(child, role).end = child.end;
        }
        return node ?? this.fail();
    }
    /** An expression, which may be missing, between two brackets. */
    enclosed(open, close) {
        return [this.expect(open), this.sees(close) ? undefined : this.expression(), this.expect(close)];
    }
    isAtPod() {
        const startsLine = this.at === 0 || this.source[this.at - 1] === '\n';
        return startsLine && /^=[a-z]/i.test(this.touching(LINE_REST) ?? '');
    }
}

;// CONCATENATED MODULE: ./src/languages/perl/parser/variables.ts
const LETTER = String.raw `[\w\x80-\uffff]`;
const NAME = String.raw `(?:::|'(?=[A-Za-z_]))?${LETTER}+(?:(?:::|'(?=[A-Za-z_]))${LETTER}+)*(?:::)*|::`;
const VARIABLE = new RegExp(String.raw `(?:\$#|[$@%&*] *)\$*(?:${NAME}|\{\s*(?:\^?\w+(?:::\w+)*|[^\s\w{}])\s*\})|[$@%*]\^[A-Z[\]^_?\\]`, 'y');
const SIGIL_OF_BLOCK = /(?:\$#|[$@%&*])\$*(?=\s*\{)/y;
const PUNCTUATION_VARIABLE = /\$#[-+]|[$*][^\s\w{]|[@%][-+!$@:]/y;
const KEY = /-?[A-Za-z_]\w*(?:::\w+)*(?=\s*\})/y;
const ARROW = '->';
const POSTFIX_SIGIL = /(?:\$#|[$@%&*])\*/y;
const SLICE_SIGIL = /[@%*](?=[[{])/y;
const METHOD = /[$&]*(?:::)?\w+(?:::\w+)*/y;
const STEP = /\+\+|--/y;
function variable(scanner) {
    const plain = scanner.take(VARIABLE, 'variable');
    if (plain)
        return plain;
    const sigil = scanner.take(SIGIL_OF_BLOCK);
    if (sigil)
        return scanner.node('dereference', sigil, scanner.block());
    return scanner.take(PUNCTUATION_VARIABLE, 'variable');
}
/** The term with all subscripts and calls that follow it. */
function withPostfixes(scanner, first) {
    for (let term = first;;) {
        const arrow = scanner.take(ARROW);
        const next = arrow ? afterArrow(scanner, term, arrow) : subscripted(scanner, term);
        if (next)
            term = next;
        else
            return scanner.sees(STEP) ? scanner.node('unary', term, scanner.take(STEP)) : term;
    }
}
function subscripted(scanner, term) {
    const isChained = term.is('element', 'lookup', 'code_call');
    const isNamed = term.is('variable', 'dereference');
    const isCode = isNamed && term.source[term.start] === '&';
    if (scanner.sees('('))
        return isChained || isCode ? codeCall(scanner, [term]) : undefined;
    if (isChained || (isNamed && !isCode))
        return subscript(scanner, [term]);
    return term.is('parentheses', 'words') && scanner.sees('[') ? subscript(scanner, [term]) : undefined;
}
function subscript(scanner, before) {
    if (scanner.sees('['))
        return scanner.node('element', ...before, ...scanner.enclosed('[', ']'));
    const open = scanner.take('{');
    if (!open)
        return undefined;
    const key = scanner.take(KEY, 'key') ?? scanner.expression();
    return scanner.node('lookup', ...before, open, ['key', key], scanner.expect('}'));
}
const codeCall = (scanner, before) => scanner.node('code_call', ...before, argumentsOf(scanner));
const argumentsOf = (scanner) => scanner.nodeOf('arguments', scanner.enclosed('(', ')'));
function afterArrow(scanner, term, arrow) {
    if (scanner.sees('('))
        return codeCall(scanner, [term, arrow]);
    const sigil = scanner.take(POSTFIX_SIGIL);
    if (sigil)
        return scanner.node('postfix_dereference', term, arrow, sigil);
    const element = subscript(scanner, [term, arrow, scanner.take(SLICE_SIGIL)]);
    if (element)
        return element;
    const name = scanner.take(METHOD, 'name') ?? variable(scanner) ?? scanner.fail();
    const args = scanner.sees('(') ? argumentsOf(scanner) : undefined;
    return scanner.node('method_call', term, arrow, ['name', name], args);
}

;// CONCATENATED MODULE: ./src/languages/perl/parser/subs.ts

const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const ATTRIBUTES = /(?::\s*[A-Za-z_]\w*(?:\((?:[^()]|\([^()]*\))*\))?(?:\s+(?=:))?)+(?: +[a-z]\w*(?=\s*[{;]))*/y;
const DEFAULT = /(?:\/\/|\|\|)?=/y;
const PARAMETER_PART = /[$@%]?\w+|[^)]/y;
const attributes = (scanner) => scanner.take(ATTRIBUTES, 'attributes');
/** All that follows `sub` and the name. A mere declaration has no body. */
function restOfSub(scanner) {
    const head = [
        attributes(scanner),
        scanner.take(PROTOTYPE, 'prototype') ?? signature(scanner),
        attributes(scanner),
    ];
    return [...head, ['body', scanner.sees('{') ? scanner.block() : undefined]];
}
/** Only the default values are code. The rest may hold the types of any signature module. */
function signature(scanner) {
    if (!scanner.sees('('))
        return undefined;
    const parts = [scanner.expect('(')];
    while (!scanner.sees(')')) {
        const sign = scanner.take(DEFAULT);
        parts.push(sign ?? scanner.expect(PARAMETER_PART));
        if (sign && !scanner.sees(',') && !scanner.sees(')'))
            parts.push(scanner.expression(POWER.assignment));
    }
    return scanner.node('signature', ...parts, scanner.expect(')'));
}

;// CONCATENATED MODULE: ./src/languages/perl/parser/words.ts




const setOf = (words) => new Set(words.split(/\s+/));
const WITHOUT_ARGUMENTS = setOf('time times wantarray wait fork getppid getlogin break continue true false');
const NAMED_UNARY = setOf(`defined ref scalar lc uc lcfirst ucfirst fc length chr ord int abs sqrt log exp sin cos
  hex oct rand srand exists delete each keys values shift pop caller undef exit chdir rmdir readline readlink close
  closedir readdir stat lstat localtime gmtime alarm sleep quotemeta umask lock fileno eof tell getc pos study
  require eval do untie tied prototype chroot local await`);
const TAKES_PATTERN = setOf('split grep map join push unshift return print say scalar defined not');
const TAKES_HANDLE = setOf('print printf say exec system sort');
const TAKES_BLOCK = setOf('map grep sort print printf say exec system');
const WORD = /(?:::)?[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:::\w+)*(?:::)?/y;
const INFIX_WORD = String.raw `(?:if|unless|while|until|for|foreach|and|or|xor|x\d*|eq|ne|[lg][te]|cmp|isa)\b(?!\s*=>)`;
/** Nothing that starts like this can be an operator. */
const PLAIN_TERM = new RegExp(String.raw `(?!${INFIX_WORD})(?:[$@"'\x60\\\w([{]|![^=~]|~[^~]|::\w)`, 'y');
/** These are operators too, but then hardly written with a space before and none after. */
const LIKELY_TERM = /[%&*][$\w{:^+!]|[-+](?![\s=>])|<<~?["'A-Za-z_\\]|<< +["']|<[$*\w>]|\/(?![\s=]|\/[\s=])|\.\d/y;
const HANDLE = new RegExp(String.raw `[A-Z][A-Z\d_]*\b(?![(:]|\s*(?:[,.?*+]|->|=>|${INFIX_WORD}))|\$[\w:]*\w(?=\s+(?:(?![[{])${PLAIN_TERM.source}|(?!->)(?:${LIKELY_TERM.source})))`, 'y');
const HASH = /\{\s*(?:\}|%(?:\$?\w+\s*[,}]|\{)|(?:[-$]?\w+|'[^'\n]*'|"[^"\n]*")\s*(?:,|=>))/y;
const DECLARED_CLASS = /[A-Za-z_][\w:]*(?=\s*[$@%(])/y;
const VARIABLE_ATTRIBUTE = /:\s*(?:shared|unique|param|reader|writer|accessor|mutator|[A-Z]\w*)\b[^:;]*[;=]/y;
const SIGNATURE_AND_BODY = /\s*(?:\([^;{}]*\)\s*)?\{/y;
const LABEL = new RegExp(String.raw `(?!${INFIX_WORD})[A-Za-z_]\w*`, 'y');
/** Whether a `{` that could open either a block or a hash is the latter. Perl guesses as well. */
const seesHash = (scanner) => scanner.sees(HASH) !== undefined;
function seesTerm(scanner) {
    return scanner.sees(PLAIN_TERM) !== undefined || scanner.sees(LIKELY_TERM) !== undefined;
}
/** A term that starts with a word: a keyword, a call, a constant or a class. */
function wordTerm(scanner) {
    const word = scanner.take(WORD);
    if (!word)
        return undefined;
    if (scanner.sees('=>'))
        return scanner.node('key', word);
    const name = word.text.replace(/^CORE::/, '');
    const keyword = keywordTerm(scanner, word, name);
    if (keyword)
        return keyword;
    if (scanner.sees('->') && !NAMED_UNARY.has(name))
        return scanner.node('bareword', word);
    const args = argumentsAfter(scanner, word, name);
    if (!args && !NAMED_UNARY.has(name) && /[A-Z]/.test(name))
        return scanner.node('bareword', word);
    const split = word.start + word.text.lastIndexOf(':') + 1;
    const prefix = split > word.start ? new tree_node/* Node */.b(word.source, 'package', word.start, split, false) : undefined;
    return scanner.node('call', prefix, ['name', new tree_node/* Node */.b(word.source, 'name', split, word.end)], args);
}
function keywordTerm(scanner, word, name) {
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
        return scanner.node('jump', word, scanner.take(LABEL) ?? (scanner.sees(/[$(]/y) ? scanner.expression(POWER.prefix) : undefined));
    return undefined;
}
function declaration(scanner, word) {
    const type = scanner.take(DECLARED_CLASS) ?? scanner.take('\\');
    const names = scanner.sees('(') ? scanner.enclosed('(', ')') : [variable(scanner) ?? scanner.fail()];
    const traits = scanner.sees(VARIABLE_ATTRIBUTE) ? attributes(scanner) : undefined;
    return scanner.node('declaration', word, type, ...names, traits);
}
function argumentsAfter(scanner, word, name) {
    const open = scanner.take('(');
    if (open) {
        const first = leadingArgument(scanner, name, true);
        const rest = scanner.sees(')') ? undefined : scanner.expression();
        return scanner.node('arguments', open, ...first, rest, scanner.expect(')'));
    }
    if (WITHOUT_ARGUMENTS.has(name) || !seesArguments(scanner, word, name))
        return undefined;
    if (NAMED_UNARY.has(name))
        return scanner.node('arguments', scanner.expression(POWER.namedUnary));
    const first = leadingArgument(scanner, name, false);
    const hasRest = first.length === 0 || seesTerm(scanner) || scanner.sees(/[/<]/y);
    return scanner.node('arguments', ...first, hasRest ? scanner.expression(POWER.comma) : undefined);
}
/** Only the sub's prototype could settle it, and that may be in any module. */
function seesArguments(scanner, word, name) {
    if (scanner.sees(PLAIN_TERM))
        return true;
    if (TAKES_PATTERN.has(name) && scanner.sees('/'))
        return true;
    if (/^(?:shift|pop)$/.test(name))
        return false;
    const isConstant = !/[a-z]/.test(name.slice(name.lastIndexOf(':') + 1));
    if (isConstant)
        return scanner.sees(/<<~?["']/y) !== undefined;
    const isApart = scanner.at > word.end || NAMED_UNARY.has(name) || TAKES_HANDLE.has(name);
    return isApart && scanner.sees(LIKELY_TERM) !== undefined;
}
/** What stands before the list with no comma: a block, a file handle, or the class of `new $class(…)`. */
function leadingArgument(scanner, name, isInParentheses) {
    if (scanner.sees('{')) {
        const isList = /^(?:any|all|none|notall|first|reduce|pair(?:map|grep))$/.test(name);
        const isBlock = TAKES_BLOCK.has(name) || isList || (!isInParentheses && name !== 'bless' && !seesHash(scanner));
        return isBlock ? [['leading', scanner.block()], scanner.take(/,|=>/y)] : [];
    }
    if (name === 'sort') {
        const order = scanner.take(/(?!(?:keys|values|map|grep|split|uniq|reverse|glob|readdir|qw)\b)\$?[\w:]+(?=\s+[@(a-z])/y, 'handle');
        if (order)
            return [['leading', order]];
    }
    const mayLead = TAKES_HANDLE.has(name) || (!isInParentheses && scanner.sees('$'));
    const handle = mayLead ? scanner.take(name === 'new' ? /\$\w+(?=\s*\()/y : HANDLE, 'handle') : undefined;
    return handle ? [['leading', handle]] : [];
}

;// CONCATENATED MODULE: ./src/languages/perl/parser/expressions.ts




const LEVELS = [
    [POWER.or, 'or xor'],
    [POWER.and, 'and'],
    [POWER.comma, ', =>'],
    [POWER.choice, '?'],
    [7, '.. ...'],
    [8, '|| // ^^'],
    [9, '&&'],
    [10, '| ^ |. ^.'],
    [11, '& &.'],
    [12, '== != <=> eq ne cmp ~~'],
    [13, '< > <= >= lt gt le ge'],
    [14, 'isa'],
    [16, '<< >>'],
    [17, '+ - .'],
    [18, '* / % x'],
    [19, '=~ !~'],
    [21, '**'],
];
const POWERS = new Map(LEVELS.flatMap(([power, all]) => all.split(' ').map((each) => [each, power])));
const INFIX = /<=>|[=!]~|[=!]=|=>|~~|\^\^|\.\.\.?|(?:\*\*|\|\||&&|\/\/|<<|>>|[|&^]\.(?!\d)|[-+*/%.&|^<>])=?|[=?,]|x=(?![=~>])|x(?![A-Za-z_])|(?:x?or|and|eq|ne|cmp|[lg][te]|isa)\b/y;
const SEPARATOR = /,|=>/y;
const PREFIX = /\+\+|--|~\.(?!\d)|[-+!~\\]/y;
const NOT = /not\b(?!\s*=>)/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC]\b(?!\s*=>)/y;
const OPTION = /-[A-Za-z_]\w*(?=\s*=>)/y;
const VERSION = /v\d+(?:\.\d+)+|\d+(?:\.\d+){2,}/y;
const NUMBER = /0[xX][\da-fA-F_]+|0[bBo][\d_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?/y;
const READLINE = /<<>>|<[^<>\n]*>/y;
function readExpression(scanner, least) {
    let left = operand(scanner);
    for (let text = scanner.sees(INFIX); text !== undefined; text = scanner.sees(INFIX)) {
        const power = POWERS.get(text) ?? POWER.assignment;
        if (power < least)
            break;
        left = power === POWER.comma ? list(scanner, left) : infix(scanner, left, scanner.expect(text), power);
    }
    return left;
}
function infix(scanner, left, operator, power) {
    if (power === POWER.choice) {
        const then = scanner.expression(POWER.assignment);
        const colon = scanner.expect(':');
        const otherwise = scanner.expression(POWER.choice);
        return scanner.node('choice', ['condition', left], operator, ['then', then], colon, ['else', otherwise]);
    }
    const isAssignment = power === POWER.assignment;
    const right = scanner.expression(isAssignment || operator.is('**') ? power : power + 1);
    const type = isAssignment ? 'assignment' : 'binary';
    return scanner.node(type, ['left', left], ['operator', operator], ['right', right]);
}
function list(scanner, first) {
    const parts = [first];
    for (let comma = scanner.take(SEPARATOR); comma; comma = scanner.take(SEPARATOR)) {
        parts.push(comma);
        if (seesTerm(scanner) || scanner.sees(/[-+/<%&*~.]/y))
            parts.push(scanner.expression(POWER.assignment));
    }
    return scanner.nodeOf('list', parts);
}
function operand(scanner) {
    const option = scanner.take(OPTION, 'key');
    if (option)
        return option;
    const test = scanner.take(FILE_TEST);
    if (test) {
        const hasFile = scanner.sees(/[-+/<]/y) === undefined && seesTerm(scanner);
        return scanner.node('file_test', test, hasFile ? scanner.expression(POWER.namedUnary) : undefined);
    }
    const prefix = scanner.take(NOT) ?? scanner.take(PREFIX);
    if (!prefix)
        return withPostfixes(scanner, term(scanner));
    const power = prefix.is('not') ? POWER.not : prefix.is('++', '--') ? POWER.step : POWER.prefix;
    return scanner.node('unary', prefix, scanner.expression(power));
}
function term(scanner) {
    if (scanner.sees('('))
        return scanner.nodeOf('parentheses', scanner.enclosed('(', ')'));
    if (scanner.sees('['))
        return scanner.nodeOf('array', scanner.enclosed('[', ']'));
    if (scanner.sees('{'))
        return scanner.nodeOf('hash', scanner.enclosed('{', '}'));
    return (variable(scanner) ??
        quoted(scanner) ??
        scanner.take(VERSION, 'version') ??
        scanner.take(NUMBER, 'number') ??
        wordTerm(scanner) ??
        heredoc(scanner) ??
        scanner.take(READLINE, 'readline') ??
        scanner.expect('...', 'ellipsis'));
}

;// CONCATENATED MODULE: ./src/languages/perl/parser/statements.ts



const statements_NAME = /(?:::)?[\w\x80-\uffff]+(?:(?:::|')\w+)*/y;
const statements_VERSION = /v?\d[\d._]*(?![\w.]|\s*(?:,|=>))/y;
const statements_LABEL = /(?!(?:q[qwxr]?|[msy]|tr|sub)\b)[A-Za-z_]\w*\s*:(?!:)/y;
const MODIFIER = /(?:if|unless|while|until|foreach|for|when)\b/y;
const DECLARED = /(?:my|our|state)\b(?:\s+[A-Z][\w:]*)?/y;
const FORMAT = /format\b[ \t]*[\w:]*\s*=[ \t]*\r?\n[^]*?^\.[ \t]*\r?$/my;
const READERS = [
    [/(?:if|unless)\b(?!\s*=>)/y, ifStatement],
    [/(?:while|until)\b(?!\s*=>)/y, whileStatement],
    [/for(?:each)?\b(?!\s*=>)/y, forStatement],
    [/(?:(?:my|our|state|async)\s+)?sub(?=\s+[\w:\x80-\uffff]{2}|\s+\w)/y, subStatement],
    [/(?:method|func?)(?=\s+\w+\s*(?:\{|:\w|\([^;{}]*\)\s*[{:]))/y, subStatement],
    [/(?:DESTROY|AUTOLOAD|ADJUST)(?=\s*\{)/y, (s, name) => s.node('sub', ['name', name], ...restOfSub(s))],
    [/(?:BEGIN|END|INIT|CHECK|UNITCHECK)(?=\s*\{)/y, (s, word) => s.node('phase', word, s.block())],
    [/package\b(?!\s*=>)|(?:class|role)(?=\s+[A-Z][\w:]*\s*(?:[;{\d]|:\w|v\d))/y, packageStatement],
    [/(?:use|no)(?=\s+\w)/y, useStatement],
    [/try(?=\s*\{)/y, tryStatement],
    [/(?:given|when)(?=\s*\()|(?:default|defer)(?=\s*\{)/y, clause],
];
function readStatement(scanner) {
    const label = scanner.take(statements_LABEL);
    if (label)
        return scanner.node('labeled', label, scanner.sees('}') ? undefined : readStatement(scanner));
    for (const [pattern, read] of READERS) {
        const keyword = scanner.take(pattern);
        if (keyword)
            return read(scanner, keyword);
    }
    if (scanner.sees('{') && !seesHash(scanner))
        return scanner.node('bare_block', scanner.block(), continuation(scanner));
    return scanner.take(';') ?? scanner.take(FORMAT, 'format') ?? expressionStatement(scanner);
}
function expressionStatement(scanner) {
    const body = scanner.expression();
    const keyword = scanner.take(MODIFIER);
    const role = keyword?.is('for', 'foreach', 'when') ? 'subject' : 'condition';
    const whole = keyword
        ? scanner.node('modified', ['then', body], keyword, [role, scanner.expression()])
        : body;
    return scanner.node('expression_statement', whole, ending(scanner));
}
function ending(scanner) {
    const isLast = scanner.sees(/\}|__(?:END|DATA)__\b/y) !== undefined || scanner.at === scanner.source.length;
    return isLast ? undefined : scanner.expect(';');
}
function conditionAndBody(scanner) {
    const open = scanner.expect('(');
    const condition = scanner.sees(')') ? undefined : scanner.expression();
    return [open, ['condition', condition], scanner.expect(')'), ['then', scanner.block()]];
}
function ifStatement(scanner, keyword) {
    const own = conditionAndBody(scanner);
    const next = scanner.take(/(?:elsif|else)\b/y);
    const rest = next &&
        (next.is('else') ? scanner.node('else_clause', next, scanner.block()) : ifStatement(scanner, next));
    return scanner.node('if_statement', keyword, ...own, ['else', rest]);
}
function whileStatement(scanner, keyword) {
    return scanner.node('loop', keyword, ...conditionAndBody(scanner), continuation(scanner));
}
function continuation(scanner) {
    const keyword = scanner.take(/continue(?=\s*\{)/y);
    return keyword && clause(scanner, keyword);
}
function forStatement(scanner, keyword) {
    const declared = scanner.take(DECLARED);
    const names = declared && scanner.sees('(') ? scanner.expect(/\([^)]*\)/y) : variable(scanner);
    const before = (end) => (scanner.sees(end) ? undefined : scanner.expression());
    const parts = [keyword, declared, names, scanner.expect('(')];
    if (!scanner.sees(')'))
        parts.push(['subject', before(';')]);
    if (scanner.sees(';'))
        parts.push(scanner.expect(';'), ['condition', before(';')], scanner.expect(';'), before(')'));
    parts.push(scanner.expect(')'), ['then', scanner.block()], continuation(scanner));
    return scanner.nodeOf('loop', parts);
}
function subStatement(scanner, keyword) {
    return scanner.node('sub', keyword, ['name', scanner.expect(statements_NAME)], ...restOfSub(scanner));
}
function packageStatement(scanner, keyword) {
    const head = [keyword, ['name', scanner.expect(statements_NAME)], scanner.take(statements_VERSION), attributes(scanner)];
    return scanner.node('package', ...head, scanner.sees('{') ? scanner.block() : ending(scanner));
}
function useStatement(scanner, keyword) {
    const name = scanner.take(statements_VERSION) ?? scanner.expect(statements_NAME);
    const version = scanner.take(statements_VERSION);
    const imports = seesTerm(scanner) ? scanner.expression() : undefined;
    return scanner.node('use', keyword, ['name', name], version, imports, ending(scanner));
}
/** Perl's own, and Try::Tiny's. The latter is an expression, and the rest of it is read as one. */
function tryStatement(scanner, keyword) {
    const parts = [clause(scanner, keyword)];
    const pattern = /(?:catch|finally)(?=\s*[({])/y;
    for (let next = scanner.take(pattern); next; next = scanner.take(pattern))
        parts.push(clause(scanner, next));
    const isNative = parts.some((part) => part.child('parentheses'));
    if (isNative || !scanner.sees(/catch\b|otherwise\b|except\b|or\b|and\b|(?:if|unless|for)\s+[^\s(]/y))
        return scanner.nodeOf('try_statement', parts);
    scanner.at = keyword.start;
    return expressionStatement(scanner);
}
function clause(scanner, keyword) {
    const head = scanner.sees('(') ? scanner.nodeOf('parentheses', scanner.enclosed('(', ')')) : undefined;
    return scanner.node('clause', keyword, head, scanner.block());
}

;// CONCATENATED MODULE: ./src/languages/perl/parser/index.ts




const END_OF_CODE = /__(?:END|DATA)__\b(?!\s*=>)/y;
class Parser extends Scanner {
    faults = [];
    expression(power = POWER.or) {
        return readExpression(this, power);
    }
    block() {
        const parts = [this.expect('{')];
        while (!this.sees('}'))
            parts.push(this.isAtEnd() ? this.fail() : this.statement());
        return this.nodeOf('block', [...parts, this.expect('}')]);
    }
    isAtEnd() {
        return this.sees(END_OF_CODE) !== undefined || this.at >= this.source.length;
    }
    statement() {
        const start = this.at;
        try {
            return readStatement(this);
        }
        catch (error) {
            if (!(error instanceof Unreadable))
                throw error;
            this.at = this.endByIndentation(start);
            this.faults = [...this.faults.filter((fault) => fault.start < start), { start, end: this.at }];
            return new tree_node/* Node */.b(this.source, 'ERROR', start, this.at);
        }
    }
    /** Where a statement ends that could not be read: before the next line that is not part of it by its looks. */
    endByIndentation(start) {
        const { source } = this;
        const own = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', start) + 1, start))?.[0].length ?? 0;
        const lines = /\n([ \t]*)([^\s#])/g;
        lines.lastIndex = start;
        for (let line = lines.exec(source); line; line = lines.exec(source)) {
            const [, indentation = '', first = ''] = line;
            const resume = this.resumes.get(line.index);
            if (resume !== undefined)
                lines.lastIndex = resume - 1;
            else if (indentation.length < own || (indentation.length === own && !'{})]'.includes(first)))
                return line.index;
        }
        return source.length;
    }
}
/** The lines of here-documents lie outside their statements, so they are the root's last children. */
function parsePerl(source) {
    const parser = new Parser(source);
    const root = new tree_node/* Node */.b(source, 'source_file', 0, source.length);
    while (!parser.isAtEnd())
        root.add(parser.statement());
    const markers = root.subtree().filter((node) => node.is('heredoc'));
    for (const marker of markers) {
        const { start, end } = parser.heredocs.get(marker.start);
        root.add(new tree_node/* Node */.b(source, 'heredoc_lines', start, end, false), String(marker.start));
    }
    const comments = [...parser.comments.values()].sort((a, b) => a.start - b.start);
    return { root, comments, faults: parser.faults };
}


/***/ }),

/***/ 9578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withProbes: () => (/* binding */ withProbes)
/* harmony export */ });
/* harmony import */ var _model_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5180);
/* harmony import */ var _parser_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6716);


/** The probe that fires when the file is compiled. */
const LOADED = 0;
const OWNERS = ['sub', 'anonymous_sub', 'if_statement', 'else_clause', 'loop', 'clause', 'do', 'eval'];
/** These take effect while the file is compiled, whether or not the code around them runs. */
const COMPILED = ['use', 'sub', 'phase', 'package', 'format'];
/** Perl inlines a sub with an empty prototype, so it may never be entered. */
function isProbed(node) {
    const owner = node.parent?.is('block') ? node.parent.parent : undefined;
    if (!owner?.is(...OWNERS) || owner.child('prototype')?.text.replace(/\s/g, '') === '()')
        return false;
    return node.isNamed && !node.is(...COMPILED, 'labeled', 'ERROR');
}
/** A string that means the same in a file of any encoding. */
const literal = (text) => `"${[...Buffer.from(text)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')}"`;
/**
 * Puts a probe before each statement. Unlike a debugger's hook this costs little, tells the statements of one line apart,
 * and also works under `-T` and in child processes with another environment.
 */
function withProbes(source, file, log) {
    const { root } = (0,_parser_index_js__WEBPACK_IMPORTED_MODULE_0__.parsePerl)(source);
    const name = `Mutagate::Probe::file${file}`;
    const probes = new Map(root
        .subtree()
        .filter(isProbed)
        .map((node, at) => [node, at + 1]));
    const prelude = `BEGIN { @${name} = @${name} = (); *${name} = sub { local ($!, $^E); ` +
        `CORE::open(my $log, '>>:raw', ${literal(log)}) or return 0; CORE::syswrite($log, "${file} $_[0]\\n") } ` +
        `unless defined &${name}; &${name}(${LOADED}) } `;
    const insertions = [
        { at: root.children[0]?.start ?? 0, code: prelude },
        ...[...probes].map(([{ start }, probe]) => ({
            at: start,
            code: `$${name}[${probe}] ||= &${name}(${probe}); `,
        })),
    ];
    return {
        text: insertions.reduceRight((text, { at, code }) => (0,_model_source_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdit */ .HU)(text, { span: { start: at, end: at }, replacement: code }), source),
        probeOf({ subject, span }) {
            const node = root.around(subject ?? span);
            // An emptied block matters only if it is entered.
            const first = node.is('block') ? node.named[0] : undefined;
            const path = [...(first && probes.has(first) ? [first] : []), node, ...node.ancestors()];
            const nearest = path.find((each) => probes.has(each) || each.is(...COMPILED));
            return (nearest && probes.get(nearest)) ?? LOADED;
        },
    };
}


/***/ })

};
