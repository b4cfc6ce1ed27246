export const id = 433;
export const ids = [433];
export const modules = {

/***/ 8433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readProlog: () => (/* binding */ readProlog)
});

// EXTERNAL MODULE: ./src/languages/common/tree/node.ts
var tree_node = __webpack_require__(3544);
;// CONCATENATED MODULE: ./src/languages/prolog/reader/operators.ts
/** SWI-Prolog's own, and those of the libraries that most programs with other operators load. */
const KNOWN = [
    [1200, 'xfx', ':- --> => ==> @'],
    [1200, 'fx', ':- ?-'],
    [1180, 'xfx', '<=>'],
    [
        1150,
        'fx',
        'dynamic discontiguous initialization meta_predicate module_transparent multifile public volatile thread_local thread_initialization table',
    ],
    [1105, 'xfy', '|'],
    [1100, 'xfy', ';'],
    [1050, 'xfy', '-> *->'],
    [1000, 'xfy', ','],
    [900, 'fy', '\\+'],
    [800, 'xfx', ':='],
    [760, 'yfx', '#<==> #==> #<== #\\/ #/\\'],
    [710, 'fy', '#\\'],
    [
        700,
        'xfx',
        '< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :< #= #\\= #< #> #=< #>= in ins',
    ],
    [600, 'xfy', ':'],
    [500, 'yfx', '+ - /\\ \\/'],
    [450, 'xfx', '..'],
    [400, 'yfx', '* / // mod rdiv << >> rem div xor'],
    [200, 'xfx', '**'],
    [200, 'xfy', '^'],
    [200, 'fy', '- + \\'],
    [1, 'fx', '$'],
];
const fixityOf = (priority, type) => ({
    priority,
    left: type.startsWith('y') ? priority : priority - 1,
    right: type.endsWith('y') ? priority : priority - 1,
});
const unquoted = (atom) => /^'([^]*)'$/.exec(atom)?.[1]?.replaceAll('\\\\', '\\') ?? atom;
class OperatorTable {
    prefix = new Map();
    infix = new Map();
    postfix = new Map();
    constructor() {
        for (const [priority, type, names] of KNOWN)
            for (const name of names.split(' '))
                this.define(priority, type, name);
    }
    /** Takes in each `op/3` of a directive, also among a module's exports. */
    learnFrom(directive) {
        for (const node of directive.subtree()) {
            const [priority, type, names] = node.field('name')?.text === 'op' ? node.fields('argument') : [];
            if (!priority?.is('number') || !type || !names)
                continue;
            const atoms = names.subtree().filter((each) => each.is('atom') && each.role !== 'left');
            for (const { text } of atoms)
                this.define(Number(priority.text), type.text, unquoted(text));
        }
    }
    define(priority, type, name) {
        const table = type.length === 3 ? this.infix : type.startsWith('f') ? this.prefix : this.postfix;
        if (priority === 0)
            table.delete(name);
        else
            table.set(name, fixityOf(priority, type));
    }
}

;// CONCATENATED MODULE: ./src/languages/prolog/reader/terms.ts


class Unreadable extends Error {
}
const LOOSEST = 1200;
/** For operators from other files. Below `,` and `\+`, they can't change which goals a clause has. */
const GUESSED_INFIX = fixityOf(699, 'yfy');
const GUESSED_PREFIX = fixityOf(699, 'fy');
/** Reads the tokens of one clause, without its full stop. */
class TermReader {
    source;
    tokens;
    operators;
    at = 0;
    constructor(source, tokens, operators) {
        this.source = source;
        this.tokens = tokens;
        this.operators = operators;
    }
    whole() {
        const term = this.term(LOOSEST, '');
        if (this.at < this.tokens.length)
            throw new Unreadable();
        return term;
    }
    /** `stops` are the separators of the list that it is in. As in SWI-Prolog, an argument may have any priority. */
    term(highest, stops) {
        let left = this.operand(highest, stops);
        for (let token = this.peek(); token; token = this.peek()) {
            if (token.kind === 'punctuation' && stops.includes(token.text))
                break;
            const name = operatorName(token);
            const hasRight = startsTerm(this.peek(1));
            const postfix = this.operators.postfix.get(name);
            const guessed = token.kind === 'atom' && hasRight && !postfix ? GUESSED_INFIX : undefined;
            const infix = hasRight ? (this.operators.infix.get(name) ?? guessed) : undefined;
            const fixity = infix ?? postfix;
            if (!fixity || fixity.priority > highest)
                break;
            const node = this.open(infix ? 'infix' : 'postfix', left).add(left, 'left');
            this.append(node, this.token(), 'operator');
            left = infix ? this.append(node, this.term(infix.right, stops), 'right') : node;
        }
        return left;
    }
    operand(highest, stops) {
        const token = this.peek();
        const prefix = token?.kind === 'atom' ? this.asPrefix(token) : undefined;
        if (!token || !prefix)
            return this.withSuffixes(this.primary());
        const node = this.open('prefix', token).add(this.token(), 'operator');
        return this.append(node, this.term(Math.min(prefix.right, highest), stops), 'right');
    }
    asPrefix(token) {
        const next = this.peek(1);
        if (!next || !startsTerm(next) || (next.start === token.end && next.text === '('))
            return undefined;
        const { prefix, infix, postfix } = this.operators;
        const known = prefix.get(token.text);
        const isCalled = this.peek(2)?.text === '(' && this.peek(2)?.start === next.end;
        const name = operatorName(next);
        if (infix.has(name) || postfix.has(name)) {
            const isOperand = isCalled || prefix.has(name) || !startsTerm(this.peek(2));
            return isOperand ? known : undefined;
        }
        if (known)
            return known;
        const isDict = next.start === token.end && next.text === '{' && /^\w/.test(token.text);
        const isLeftOperand = /^\w/.test(token.text) && next.kind === 'atom' && !isCalled && startsTerm(this.peek(2));
        return isDict || isLeftOperand ? undefined : GUESSED_PREFIX;
    }
    primary() {
        const token = this.peek();
        if (!token || !startsTerm(token))
            throw new Unreadable();
        if (token.text === '(')
            return this.enclosed('parentheses', ')', '');
        if (token.text === '[')
            return this.enclosed('list', ']', ',|');
        if (token.text === '{')
            return this.enclosed('braces', '}', '');
        const isCalled = this.peek(1)?.text === '(' && this.peek(1)?.start === token.end;
        if (!isCalled)
            return this.token(token.kind === 'quoted' ? 'atom' : token.kind);
        return this.fill(this.open('compound', token).add(this.token(), 'name'), ')', ',');
    }
    /** `Tag{key: Value}` and `Dict.key`. */
    withSuffixes(first) {
        let term = first;
        for (let next = this.peek(); next?.start === term.end; next = this.peek()) {
            if (next.text === '{' && term.is('variable', 'atom'))
                term = this.fill(this.open('dict', term).add(term, 'tag'), '}', ',');
            else if (next.text === '.') {
                const access = this.open('access', term).add(term).add(this.token());
                term = this.append(access, this.primary(), 'key');
            }
            else
                break;
        }
        return term;
    }
    enclosed(type, close, separators) {
        return this.fill(this.open(type, this.peek()), close, separators);
    }
    fill(node, close, separators) {
        node.add(this.token());
        let role = 'argument';
        while (this.peek()?.text !== close) {
            node.add(this.term(LOOSEST, separators), role);
            const next = this.peek()?.text ?? 'the end';
            if (next === close)
                break;
            if (!separators.includes(next))
                throw new Unreadable();
            if (next === '|')
                role = 'tail';
            node.add(this.token());
        }
        return this.append(node, this.token());
    }
    peek(ahead = 0) {
        return this.tokens[this.at + ahead];
    }
    token(type) {
        const { text, start, end } = this.tokens[this.at++];
        return new tree_node/* Node */.b(this.source, type ?? text, start, end, type !== undefined);
    }
    open(type, { start, end }) {
        return new tree_node/* Node */.b(this.source, type, start, end);
    }
    append(node, child, role) {
        node.add(child, role).end = child.end;
        return node;
    }
}
const startsTerm = (token) => token !== undefined &&
    token.kind !== 'unknown' &&
    (token.kind !== 'punctuation' || '([{'.includes(token.text));
const operatorName = ({ kind, text }) => kind === 'quoted' ? unquoted(text) : kind === 'atom' || kind === 'punctuation' ? text : '';

;// CONCATENATED MODULE: ./src/languages/prolog/reader/tokens.ts
const ESCAPE = String.raw `\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])`;
const inQuotes = (mark) => String.raw `${mark}(?:[^${mark}\\]|${mark}${mark}|${ESCAPE})*${mark}`;
const DIGITS = String.raw `\d+(?:_\d+| \d{3}\b)*`;
const NUMBER = [
    String.raw `0'(?:''|${ESCAPE}|[^])`,
    String.raw `0x[\da-fA-F]+|0o[0-7]+|0b[01]+|(?:[2-9]|[12]\d|3[0-6])'[\da-zA-Z]+|\d+r\d+`,
    String.raw `${DIGITS}(?:\.\d+(?:Inf|NaN)?)?(?:[eE][-+]?\d+)?`,
].join('|');
const WORD_REST = String.raw `[\p{L}\p{N}\p{M}_]*`;
/** Tried in order. */
const KINDS = [
    ['layout', String.raw `\s+`],
    ['comment', String.raw `%.*|/\*[^]*?\*/`],
    ['end', String.raw `\.(?=\s|%|$)`],
    ['number', NUMBER],
    ['variable', String.raw `[\p{Lu}_]${WORD_REST}`],
    [
        'atom',
        String.raw `\p{L}${WORD_REST}|[!;]|(?:\[\]|\{\})(?=\()|(?:[-+*/\\^<>=~:.?@#&$]|(?![\x00-\x7f])[\p{S}\p{P}])+`,
    ],
    ['quoted', inQuotes("'")],
    ['string', inQuotes('"')],
    // Lists of codes, and quasi quotations.
    ['opaque', String.raw `${inQuotes('`')}|\{\|[^]*?\|\|[^]*?\|\}`],
    ['punctuation', String.raw `[()[\]{},|]`],
    ['unknown', '[^]'],
];
const TOKEN = new RegExp(KINDS.map(([, pattern]) => `(${pattern})`).join('|'), 'gu');
function tokenize(source) {
    const tokens = [];
    const comments = [];
    TOKEN.lastIndex = /^#!.*/.exec(source)?.[0].length ?? 0;
    for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
        const [text, ...groups] = match;
        const [kind = 'unknown'] = KINDS[groups.indexOf(text)] ?? [];
        const span = { start: match.index, end: match.index + text.length };
        if (kind === 'comment')
            comments.push(span);
        else if (kind !== 'layout')
            tokens.push({ kind, text, ...span });
    }
    return { tokens, comments };
}

;// CONCATENATED MODULE: ./src/languages/prolog/reader/index.ts




/** The root's children are of the types `clause`, `directive`, `test` (all in a unit of plunit's) and `ERROR`. */
function readProlog(source) {
    const { tokens, comments } = tokenize(source);
    const operators = new OperatorTable();
    const tree = { root: new tree_node/* Node */.b(source, 'source_file', 0, source.length), comments, faults: [] };
    let isInUnit = false;
    for (let from = 0, to = 0; to < tokens.length; to++) {
        const last = tokens[to];
        if (last.kind !== 'end' && to < tokens.length - 1)
            continue;
        const own = tokens.slice(from, to);
        from = to + 1;
        const span = { start: (own[0] ?? last).start, end: last.end };
        const term = last.kind === 'end' ? termOf(source, own, operators) : undefined;
        if (term?.text === 'end_of_file')
            break;
        const isDirective = /^[:?]-$/.test(own[0]?.text ?? '');
        if (isDirective && /^(?:begin|end)_tests$/.test(own[1]?.text ?? ''))
            isInUnit = own[1]?.text === 'begin_tests';
        const type = isInUnit ? 'test' : isDirective ? 'directive' : term ? 'clause' : 'ERROR';
        const node = new tree_node/* Node */.b(source, type, span.start, span.end);
        tree.root.add(term ? node.add(term) : node);
        if (type === 'ERROR')
            tree.faults.push(span);
        if (isDirective)
            operators.learnFrom(node);
    }
    return tree;
}
function termOf(source, tokens, operators) {
    try {
        return new TermReader(source, tokens, operators).whole();
    }
    catch (error) {
        // A RangeError is the stack running out, in a clause of thousands of goals.
        if (error instanceof Unreadable || error instanceof RangeError)
            return undefined;
        throw error;
    }
}


/***/ })

};
