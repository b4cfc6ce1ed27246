export const id = 233;
export const ids = [233];
export const modules = {

/***/ 3233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RepositoryFiles: () => (/* reexport */ RepositoryFiles),
  languageOf: () => (/* reexport */ languageOf),
  matchFiles: () => (/* reexport */ matchFiles),
  plainSource: () => (/* reexport */ plainSource),
  readResults: () => (/* reexport */ readResults),
  reviewAgainst: () => (/* reexport */ reviewAgainst),
  toCandidates: () => (/* reexport */ toCandidates)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(9145);
;// CONCATENATED MODULE: ./src/import/source/misfit.ts
/** Its message says where the source is not what the tool saw. */
class Misfit extends Error {
}
const differsAt = (line) => new Misfit(`line ${line} differs`);

;// CONCATENATED MODULE: ./src/import/source/mask.ts

const LANGUAGES = {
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
const languageOf = (path) => LANGUAGES[external_node_path_.posix.extname(path)] ?? 'text';
const SLASHES = /\/\/.*|\/\*[^]*?\*\//;
const TRIPLE = /"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''/;
const DOUBLE = /"(?:\\\r?[^]|[^"\\\n])*"/;
const SINGLE = /'(?:\\\r?[^]|[^'\\\n])*'/;
const LONG_DOUBLE = /"(?:\\[^]|[^"\\])*"/;
const CHARACTER = /'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,2})'/;
const REGEX = /(?<=[(,=:!&|?]\s{0,4}|\breturn )\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
const syntax = (comment, ...strings) => new RegExp(`(${comment.source})|${strings.map(({ source }) => source).join('|')}`, 'g');
const SCRIPT = syntax(SLASHES, DOUBLE, SINGLE, /`(?:\\[^]|[^`\\])*`/, REGEX);
const JVM = syntax(SLASHES, /"""[^]*?"""/, DOUBLE, CHARACTER);
const SYNTAXES = {
    cs: syntax(SLASHES, /"""[^]*?"""/, /@\$?"(?:""|[^"])*"/, DOUBLE, CHARACTER),
    go: syntax(SLASHES, DOUBLE, CHARACTER, /`[^`]*`/),
    groovy: syntax(SLASHES, TRIPLE, DOUBLE, SINGLE),
    java: JVM,
    kotlin: JVM,
    php: syntax(/\/\/.*|\/\*[^]*?\*\/|#(?!\[).*/, /<<<\s*['"]?(?<tag>\w+)[^]*?\n\s*\k<tag>\b/, LONG_DOUBLE, /'(?:\\[^]|[^'\\])*'/),
    python: syntax(/#.*/, TRIPLE, DOUBLE, SINGLE),
    rust: syntax(SLASHES, /\bb?r(?<hashes>#*)"[^]*?"\k<hashes>/, LONG_DOUBLE, CHARACTER),
    scala: JVM,
};
/**
 * The text at the same length, with comments blanked and each string, its line breaks too, turned into a run of `"`.
 * What is left is code, in which a bracket is a bracket.
 */
const mask = (text, language) => text.replace(SYNTAXES[language] ?? SCRIPT, (match, comment) => comment === undefined ? '"'.repeat(match.length) : match.replace(/[^\r\n]/g, ' '));

;// CONCATENATED MODULE: ./src/import/source/edits.ts

const TOKEN = /"+|\d[\w.]*|[\p{L}\p{N}_$]+|[=!]==?|<=>|(?:<<|>>>?|\*\*|\/\/|&&|\|\||\?\?|[-+*/%&|^<>:])=|<<|>>>?|\*\*|\/\/|&&|\|\||\?\?|\+\+|--|[-=]>|\?\.|::|\S/gu;
/** `code` is the text, masked. Comments and layout make no tokens. */
const tokensOf = (text, code, offset = 0) => [...code.matchAll(TOKEN)].map(({ 0: { length }, index }) => ({
    start: offset + index,
    end: offset + index + length,
    text: text.slice(index, index + length),
}));
/** How many items two lists share at their start, and how many more at their end. */
function sharedEnds(a, b, same = Object.is) {
    const most = Math.min(a.length, b.length);
    let head = 0;
    while (head < most && same(a[head], b[head]))
        head += 1;
    let tail = 0;
    while (head + tail < most && same(a[a.length - 1 - tail], b[b.length - 1 - tail]))
        tail += 1;
    return [head, tail];
}
const sameToken = (a, b) => a?.text === b?.text;
/**
 * Cuts an edit down to the tokens that differ. Tools give whole lines, statements or files.
 * What differs only in layout or comments stays as it is.
 */
function narrow(source, edit) {
    const { span, replacement } = edit;
    const before = tokensOf(source.slice(span), source.codeIn(span), span.start);
    const after = tokensOf(replacement, maskInPlace(source, edit));
    const [head, tail] = sharedEnds(before, after, sameToken);
    if (head === before.length && head === after.length)
        return edit;
    // The blanks around the tokens go with them, except those that both sides share.
    const between = (tokens, whole) => ({
        start: tokens[head - 1]?.end ?? whole.start,
        end: tokens[tokens.length - tail]?.start ?? whole.end,
    });
    const old = between(before, span);
    const fresh = between(after, { start: 0, end: replacement.length });
    const [gone, put] = [source.slice(old), replacement.slice(fresh.start, fresh.end)];
    const lead = Math.min(sharedEnds(gone, put)[0], source.codeIn(old).search(/\S|$/));
    const rest = sharedEnds([...gone.slice(lead)].reverse(), [...put.slice(lead)].reverse())[0];
    const trail = Math.min(rest, old.end - source.trim(old).end, gone.length - lead);
    return {
        span: { start: old.start + lead, end: old.end - trail },
        replacement: put.slice(lead, put.length - trail),
    };
}
/** A replacement may start or end inside a string or a comment that the lines around it open. */
function maskInPlace(source, { span, replacement }) {
    const { code, text, language } = source;
    let { start, end } = span;
    const isMasked = (at) => code[at] === '"' || code[at] !== text[at];
    while (start > 0 && isMasked(start - 1))
        start -= 1;
    while (end < text.length && isMasked(end))
        end += 1;
    const head = text.slice(start, span.start);
    return mask(head + replacement + text.slice(span.end, end), language).slice(head.length, head.length + replacement.length);
}
/** The smallest edit that turns the span, which starts a line, into the other text. */
function editTo(source, span, mutated) {
    const [before, after] = [source.slice(span), source.withLineEndings(mutated)];
    // Whole files are given for each mutant, so most of the text is skipped before any of it is tokenised.
    const [head, tail] = sharedEnds(before, after);
    const from = head === 0 ? 0 : before.lastIndexOf('\n', head - 1) + 1;
    const lineEnd = before.indexOf('\n', before.length - tail);
    const kept = lineEnd === -1 ? 0 : before.length - lineEnd;
    return narrow(source, {
        span: { start: span.start + from, end: span.end - kept },
        replacement: after.slice(from, after.length - kept),
    });
}

// EXTERNAL MODULE: ./src/model/source.ts
var model_source = __webpack_require__(5180);
;// CONCATENATED MODULE: ./src/import/source/outline.ts
const NAME = String.raw `([\p{L}_$#][\p{L}\p{N}_$]*)`;
const HEADINGS = [
    String.raw `^func \([^)]*\) ${NAME}`,
    String.raw `^impl\b.*?${NAME}(?:<[^{]*>)?\s*\{`,
    String.raw `^(?:[a-z]+(?:\(\w+\))? )*?(?:def|fn|func|fun|function\*?|class|struct|record|interface|enum|object|trait) +&?${NAME}`,
    String.raw `${NAME}\s*[=:]\s*(?:async )?(?:function\b|(?:\([^()]*\)(?::[^=]*)?|\w+) =>|\($)`,
    // A method with no keyword: after its type or modifiers, or else before its brace.
    String.raw `^(?:[\w<>[\],.?]+ )+${NAME}(?:<[^(]*>)?\([^;]*$`,
    String.raw `^${NAME}\([^()]*\)(?::[^{]*)? \{$`,
].map((source) => new RegExp(source, 'u'));
const STATEMENT = /^(?:if|else|for|foreach|while|switch|catch|return|new|throw|await|yield|case|using|go|defer)\b/;
const LONGEST_HEADING = 300;
function nameIn(line, language) {
    if (language === 'python')
        return /^(?:async +)?(?:def|class) +([^\s(:[]+)/.exec(line)?.[1];
    if (STATEMENT.test(line) || line.length > LONGEST_HEADING)
        return undefined;
    for (const heading of HEADINGS) {
        const name = heading.exec(line)?.[1];
        if (name !== undefined)
            return name;
    }
    return undefined;
}
/** The definitions in masked code, outer before inner. It goes by indentation, which all languages share. */
function outline(code, language) {
    const all = [];
    const open = [];
    let depth = 0;
    let continued = false;
    for (const { 0: whole, index } of code.matchAll(/^.+/gm)) {
        const line = whole.trim();
        if (line === '')
            continue;
        const indent = whole.search(/\S/);
        // In Python, a line inside brackets or after a backslash may stand anywhere.
        const isInside = language === 'python' && (depth > 0 || continued);
        const level = /^(?:[){}]|where\b)/.test(line) ? indent + 1 : indent;
        while (!isInside && level <= (open.at(-1)?.indent ?? -1))
            open.pop();
        const own = isInside ? undefined : nameIn(line, language);
        if (own !== undefined) {
            const name = [open.at(-1)?.definition.name, own].filter(Boolean).join('.');
            const definition = { name, start: index + indent, end: 0 };
            all.push(definition);
            open.push({ definition, indent });
        }
        for (const { definition } of open)
            definition.end = index + indent + line.length;
        if (language === 'python')
            depth += line.split(/[([{]/).length - line.split(/[)\]}]/).length;
        continued = line.endsWith('\\');
    }
    return all;
}

;// CONCATENATED MODULE: ./src/import/source/source.ts




/** A text in any language, with as much of its structure as can be told without a parser. */
class Source {
    path;
    text;
    lines;
    language;
    masked;
    outlined;
    constructor(path, text) {
        this.path = path;
        this.text = text;
        this.lines = new model_source/* LineIndex */.rr(text);
        this.language = languageOf(path);
    }
    /** The text with its strings and comments masked. */
    get code() {
        return (this.masked ??= mask(this.text, this.language));
    }
    get definitions() {
        return (this.outlined ??= outline(this.code, this.language));
    }
    slice({ start, end }) {
        return this.text.slice(start, end);
    }
    codeIn({ start, end }) {
        return this.code.slice(start, end);
    }
    lineAt(offset) {
        return this.lines.position(offset).line;
    }
    definitionAt(offset) {
        return this.definitions.findLast(({ start, end }) => start <= offset && offset < end);
    }
    /** Without the blanks and comments at its ends. */
    trim(span) {
        const code = this.codeIn(span);
        const start = span.end - code.trimStart().length;
        return { start, end: start + code.trim().length };
    }
    /** The code on a line; empty if there is none. */
    codeOn(line) {
        return this.trim({ start: this.lines.lineStart(line), end: this.lines.lineStart(line + 1) });
    }
    /** The code on a line on which a tool has a mutant. */
    mutatedLine(line) {
        const span = this.codeOn(line);
        if (line < 1 || span.start === span.end)
            throw new Misfit(`there is no code on line ${line}`);
        return span;
    }
    /** For tools whose columns count code points, from 1. */
    offsetOf({ line, column }) {
        const characters = [...this.lines.lineText(line)];
        if (line < 1 || line > this.lines.lineCount || column > characters.length + 1)
            throw differsAt(line);
        return this.lines.lineStart(line) + characters.slice(0, Math.max(0, column - 1)).join('').length;
    }
    /** Another machine's text, with this one's line endings. */
    withLineEndings(text) {
        const isCrlf = this.text.charAt(this.lines.lineStart(2) - 2) === '\r';
        return text.replace(/\r?\n/g, isCrlf ? '\r\n' : '\n');
    }
    /** Whether a tool saw this on the line. Git may change its ending, and a wrong encoding its letters. */
    hasLine(line, seen) {
        const [mine, theirs] = [this.lines.lineText(line), seen];
        const plain = (text) => text.replace(/[^\t -~]/g, '').trimEnd();
        if (mine.trimEnd() === theirs.replace(/^\uFEFF/, '').trimEnd())
            return true;
        return theirs.includes('\uFFFD') && plain(mine) === plain(theirs);
    }
    /** Throws unless the tool saw this text. */
    expect(seen) {
        if (seen === this.text)
            return;
        const lines = seen.split('\n');
        for (let line = 1; line <= Math.max(lines.length, this.lines.lineCount); line++) {
            if (!this.hasLine(line, lines[line - 1] ?? ''))
                throw differsAt(line);
        }
    }
}

;// CONCATENATED MODULE: ./src/import/match-files.ts







/** Finds each file of the results in the repository, and puts its mutants in its text. */
function matchFiles(results, checkout) {
    const matches = results.flatMap((result) => result.files.map((file) => matchFile(result, file, checkout)));
    for (const result of results) {
        // mutmut writes one result for each file, so the others of its run speak for it.
        const isOwn = ({ result: other }) => other === result || (result.project !== undefined && other.project === result.project);
        refuseStranger(result, matches.filter(isOwn), checkout);
    }
    return matches;
}
function matchFile(result, file, checkout) {
    const { root, workingDirectory, files } = checkout;
    const home = result.project ?? (0,external_node_path_.dirname)(result.path);
    const depthIn = (folder, path) => (0,system_paths/* isInside */.FK)(root, folder)
        ? sharedEnds((0,system_paths/* fromRoot */.tc)(root, folder).split('/'), external_node_path_.posix.dirname(path).split('/'))[0]
        : 0;
    // In a monorepo, the package in which the result lies is the one that it is about.
    const nearness = ({ path, shared }) => [
        shared,
        Math.min(depthIn(home, path), path.split('/').length - shared),
        depthIn(workingDirectory, path),
        Number(files.isTracked(path)),
    ];
    const attempt = ({ path }) => {
        const text = checkout.read(path)?.text;
        return text === undefined ? [] : [tryOn(new Source(path, text), result, file)];
    };
    const lookalikes = file.paths.flatMap((path) => files.like(path, file.root));
    const sure = bestOf(lookalikes.filter(({ isSure }) => isSure), nearness).flatMap(attempt);
    const tried = sure.length > 0
        ? sure
        : bestOf(lookalikes, nearness)
            .flatMap(attempt)
            .filter(({ misfit }) => !misfit);
    const fitting = tried.filter(({ misfit }) => !misfit);
    const finalists = fitting.length > 0 ? fitting : tried;
    const isExact = ({ source }) => [home, workingDirectory].some((folder) => file.paths.some((path) => external_node_path_.posix.join((0,system_paths/* fromRoot */.tc)(root, folder), path) === source?.path));
    const [chosen, rival] = finalists.some(isExact) ? finalists.filter(isExact) : finalists;
    if (chosen && rival) {
        throw new errors/* UserError */.yo({
            cause: `${result.name} names ${(0,words/* snippet */.UA)(file.paths[0])}, which could be ${(0,words/* code */.aY)(chosen.source?.path ?? '')} or ${(0,words/* code */.aY)(rival.source?.path ?? '')}.`,
            remedy: "Leave the result in its project's folder, or run Mutagate in that folder.",
        });
    }
    return chosen ?? { result, file, mutants: [] };
}
function tryOn(source, result, file) {
    try {
        return { result, file, source, mutants: file.place(source) };
    }
    catch (error) {
        if (!(error instanceof Misfit))
            throw error;
        return { result, file, source, mutants: [], misfit: error.message };
    }
}
/** All that share the highest rank. Earlier numbers outweigh later ones. */
function bestOf(items, rankOf) {
    const ranked = items.map((item) => ({ item, rank: rankOf(item) }));
    const compare = (a, b) => a.map((value, at) => value - (b[at] ?? 0)).find(Boolean) ?? 0;
    const [top] = ranked.sort((a, b) => compare(b.rank, a.rank));
    return ranked.filter(({ rank }) => top && compare(rank, top.rank) === 0).map(({ item }) => item);
}
const staleResult = ({ result, source, misfit }) => new errors/* UserError */.yo({
    cause: `${result.name} is stale: ${(0,words/* code */.aY)(source?.path ?? '')} has changed since ${result.tool} ran (${misfit}).`,
    remedy: `Run ${result.tool} again on the checked-out source. In a workflow, check out the same commit in both jobs.`,
});
/** A result of which nothing can be used would pass any change, as one with nothing to mutate. */
function refuseStranger(result, matches, { root, workingDirectory }) {
    const [first] = matches;
    const fitting = matches.flatMap(({ source, misfit }) => (source && !misfit ? [source.path] : []));
    const folder = (0,system_paths/* fromRoot */.tc)(root, workingDirectory);
    if (!first || fitting.some((path) => folder === '' || path.startsWith(`${folder}/`)))
        return;
    const stale = matches.find(({ misfit }) => misfit);
    if (stale && fitting.length === 0)
        throw staleResult(stale);
    const place = fitting.length > 0 ? `under the working directory, ${(0,words/* code */.aY)(folder)}` : 'of this repository';
    const others = matches.length > 1 ? ` and ${(0,words/* count */.U9)(matches.length - 1, 'other file')}` : '';
    throw new errors/* UserError */.yo({
        cause: `${result.name} matches no file ${place}. It is about ${(0,words/* code */.aY)(first.file.paths[0].slice(-200))}${others}.`,
        remedy: `Import it in a checkout of the project that ${result.tool} ran on, from the repository's root.`,
    });
}

;// CONCATENATED MODULE: ./src/import/source/expressions.ts

/** In characters. An operand that reaches further is of no use in a sentence. */
const REACH = 400;
const expressions_words = (list) => list.split(' ');
const OUTSIDE_EXPRESSION = expressions_words(', ; ? : = := += -= *= /= %= |= &= ^= => if elif else while for return yield assert lambda case when throw');
const OUTSIDE_CONDITION = [...OUTSIDE_EXPRESSION, ...expressions_words('&& || and or ??')];
const OUTSIDE_COMPARISON = [...OUTSIDE_CONDITION, ...expressions_words('< <= > >= == != === !== not is in')];
/** The tokens at which an operand of each kind of operator ends. */
const STOPS = {
    expression: new Set(OUTSIDE_EXPRESSION),
    logic: new Set(OUTSIDE_CONDITION),
    comparison: new Set(OUTSIDE_COMPARISON),
    product: new Set([...OUTSIDE_COMPARISON, '+', '-']),
};
const tokensIn = (source, span) => tokensOf(source.slice(span), source.codeIn(span), span.start);
/** The operand that ends at the offset. It may be empty. */
function operandBefore(source, end, level) {
    const tokens = tokensIn(source, { start: Math.max(0, end - REACH), end }).reverse();
    const taken = take(source, tokens, level, ')]}', '([{');
    return { start: taken.at(-1)?.start ?? end, end: taken[0]?.end ?? end };
}
/** The operand that starts at the offset. It may be empty. */
function operandAfter(source, start, level) {
    const tokens = tokensIn(source, { start, end: Math.min(source.text.length, start + REACH) });
    const taken = take(source, tokens, level, '([{', ')]}');
    return { start: taken[0]?.start ?? start, end: taken.at(-1)?.end ?? start };
}
function take(source, tokens, level, opening, closing) {
    const taken = [];
    let depth = 0;
    for (const token of tokens) {
        const { text } = token;
        const last = taken.at(-1);
        if (depth === 0) {
            const isBlock = '{}'.includes(text) && source.language !== 'python';
            const isArrow = text === '->' && source.language !== 'php';
            const isMember = source.text[token.start - 1] === '.';
            const isSign = !last && '+-'.includes(text);
            if (isBlock || isArrow || closing.includes(text) || (STOPS[level].has(text) && !isSign && !isMember))
                break;
            if (last && startsAnew(source, last, token))
                break;
        }
        if (opening.includes(text))
            depth += 1;
        else if (closing.includes(text))
            depth -= 1;
        taken.push(token);
    }
    return depth === 0 ? taken : [];
}
/** Whether a new statement starts between two neighbours: on a new line, or after the `)` of an `if`. */
function startsAnew(source, a, b) {
    const [left, right] = a.start < b.start ? [a, b] : [b, a];
    const gap = source.codeIn({ start: left.end, end: right.start });
    const isJoined = /^[-+*/%&|.<>=]/.test(right.text) || /^[-+*/%&|.<>=]+$/.test(left.text);
    if (gap.includes('\n'))
        return !isJoined;
    return (left.text === ')' &&
        /^[\p{L}_$]/u.test(right.text) &&
        !/^(?:and|or|is|in|not|as|instanceof)$/.test(right.text));
}
/** The span with the operands on both its sides. */
function widen(source, span, level) {
    const own = tokensIn(source, span);
    const joins = (operand, edge, at) => {
        const near = tokensIn(source, operand).at(at);
        return near !== undefined && (edge === undefined || !startsAnew(source, edge, near));
    };
    const [left, right] = [operandBefore(source, span.start, level), operandAfter(source, span.end, level)];
    return {
        start: joins(left, own[0], -1) ? left.start : span.start,
        end: joins(right, own.at(-1), 0) ? right.end : span.end,
    };
}
/** Where the bracket that opens at the offset is closed, just past that. */
function endOfBrackets({ code }, open) {
    let depth = 0;
    for (let at = open; at < code.length; at++) {
        const character = code.charAt(at);
        if ('([{'.includes(character))
            depth += 1;
        else if (')]}'.includes(character) && (depth -= 1) === 0)
            return at + 1;
    }
    return code.length;
}
/** The block that runs if the condition holds, when that is all of an `if` or a `while`. */
function blockGuardedBy(source, { start, end }) {
    if (!/\b(?:if|while)\s*\(?\s*$/.test(source.code.slice(Math.max(0, start - 40), start)))
        return undefined;
    const opening = /^\s*\)?\s*\{/.exec(source.code.slice(end, end + 80))?.[0];
    if (opening === undefined)
        return undefined;
    const open = end + opening.length - 1;
    return { start: open, end: endOfBrackets(source, open) };
}
/** The outermost brackets that hold only an expression, such as a long condition or the arguments of a call. */
function bracketedExpressions({ code, language }) {
    const found = [];
    const open = [];
    let lastStatement = -1;
    for (const { 0: sign, index } of code.matchAll(language === 'python' ? /[()[\]{}]/g : /[()[\]{;]/g)) {
        if (language !== 'python' && '{;'.includes(sign))
            lastStatement = index;
        else if ('([{'.includes(sign))
            open.push(index);
        else {
            const start = open.pop() ?? -1;
            if (start <= lastStatement)
                continue;
            while ((found.at(-1)?.start ?? -1) > start)
                found.pop();
            found.push({ start, end: index + 1 });
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/import/plain-source.ts


const CALL = /(?<![\p{L}\p{N}_$])[\p{L}_$][\p{L}\p{N}_$]*(?:(?:\??\.|::|->)[\p{L}_$][\p{L}\p{N}_$]*)*(?=!?\()/gu;
/** As much of a parsed file as the `ignore` setting asks for: where a callee is called. */
const plainSource = (source) => ({
    comments: [],
    candidates: () => [],
    noiseFinder: () => () => undefined,
    codeAfter: () => undefined,
    calls: () => [],
    placeOf: () => undefined,
    callFinder(isCallee) {
        const calls = [...source.code.matchAll(CALL)]
            .filter(({ 0: name }) => isCallee(name) || isCallee(name.replace(/^(?:this\.|self\.|\$this->)/, '')))
            .filter(({ index }) => !/\b(?:def|fn|func|fun|function) +$/.test(source.code.slice(Math.max(0, index - 12), index)))
            .map(({ index }) => {
            const end = endOfBrackets(source, index);
            return { start: index, end: source.code[end] === ';' ? end + 1 : end };
        });
        return ({ span }) => calls.some((call) => (0,model_source/* contains */.gR)(call, source.trim(span)));
    },
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(7797);
;// CONCATENATED MODULE: ./src/import/input/input.ts




const MEGABYTE = 2 ** 20;
/** Node can hold no text much longer. */
const LARGEST_FILE = 400 * MEGABYTE;
function readInput(path, name) {
    try {
        return { path, name, text: (0,text_file/* decodeText */.g7)(readBytes(path, name)).text };
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            throw error;
        const isMissing = error.code === 'ENOENT';
        throw new errors/* UserError */.yo({
            cause: isMissing ? `There is no file at ${name}.` : `Cannot read ${name}: ${(0,errors/* messageOf */.bD)(error)}`,
            remedy: isMissing
                ? 'Check its spelling, and that the tool has run and written it.'
                : 'Make it readable.',
        });
    }
}
/** In pieces, since a pipe has no size. */
function readBytes(path, name) {
    const descriptor = (0,external_node_fs_.openSync)(path, 'r');
    try {
        const { size } = (0,external_node_fs_.fstatSync)(descriptor);
        const pieces = [];
        for (let total = 0; Math.max(total, size) <= LARGEST_FILE;) {
            const piece = Buffer.allocUnsafe(Math.max(size - total, 2 ** 16));
            const length = (0,external_node_fs_.readSync)(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new errors/* UserError */.yo({
            cause: `${name} is larger than ${LARGEST_FILE / MEGABYTE} MB.`,
            remedy: 'Run the tool on the changed files only, or on one module at a time.',
        });
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** A file that belongs with a result, if it is there. A path or a link that leaves the folder is not followed. */
function readCompanion(folder, path) {
    try {
        if (!(0,system_paths/* isInside */.FK)((0,external_node_fs_.realpathSync)(folder), (0,external_node_fs_.realpathSync)(path)) || !(0,external_node_fs_.statSync)(path).isFile())
            return undefined;
    }
    catch {
        return undefined;
    }
    return readInput(path, path);
}
const cutShort = ({ name }, where) => new errors/* UserError */.yo({
    cause: `${name} is truncated: it ends ${where}.`,
    remedy: 'Let the tool finish, and copy or export the whole file again.',
});
const damaged = ({ name }, fault) => new errors/* UserError */.yo({
    cause: `${name} is damaged: ${fault}.`,
    remedy: 'Export it again, and hand it over as the tool wrote it.',
});

;// CONCATENATED MODULE: ./src/import/input/json.ts



const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** Just past the end of the object or array that starts at the offset, if it has one. */
function endOfValue(text, start) {
    let depth = 0;
    let inString = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (inString && character === '\\')
            at += 1;
        else if (character === '"')
            inString = !inString;
        else if (inString)
            continue;
        else if (character === '{' || character === '[')
            depth += 1;
        else if ((character === '}' || character === ']') && (depth -= 1) === 0)
            return at + 1;
    }
    return undefined;
}
/** The one value of a JSON file, or the many of a file with one on each line. */
function parseJson(input) {
    const { text } = input;
    try {
        return [JSON.parse(text)];
    }
    catch {
        // Either several values, or a fault that is named below.
    }
    const values = [];
    const next = /\S/g;
    for (let match = next.exec(text); match; match = next.exec(text)) {
        const { 0: sign, index } = match;
        const line = () => text.slice(0, index).split('\n').length;
        if (sign !== '{' && sign !== '[') {
            throw damaged(input, `line ${line()} is not JSON: ${(0,words/* snippet */.UA)(text.slice(index, index + 80).split('\n')[0] ?? '')}`);
        }
        const end = endOfValue(text, index);
        if (end === undefined)
            throw cutShort(input, 'in the middle of its JSON');
        try {
            values.push(JSON.parse(text.slice(index, end)));
        }
        catch (error) {
            throw damaged(input, `what starts on line ${line()} is not valid JSON (${(0,words/* snippet */.UA)((0,errors/* messageOf */.bD)(error))})`);
        }
        next.lastIndex = end;
    }
    return values;
}
/** Checks the fields that a reader needs. */
function shaped(schema, value, input) {
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    throw damaged(input, `${(0,words/* snippet */.UA)(result.error.issues[0]?.path.slice(-5).join('.') ?? '')} is missing or wrong`);
}

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/fxp.js
var fxp = __webpack_require__(5824);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(1143);
;// CONCATENATED MODULE: ./src/import/input/xml.ts





const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
/** Only XML's own entities are known, so none can grow or name a file. */
const decode = (text) => text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]+);/gi, (whole, name) => {
    const point = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Infinity;
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? whole);
});
class Element {
    node;
    constructor(node) {
        this.node = isRecord(node) ? node : { '#text': node };
    }
    get text() {
        return this.string('#text') ?? '';
    }
    attribute(name) {
        return this.string(`@${name}`);
    }
    children(name) {
        return [this.node[name] ?? []].flat().map((node) => new Element(node));
    }
    child(name) {
        return this.children(name)[0];
    }
    string(key) {
        const value = this.node[key];
        return typeof value === 'string' ? decode(value) : undefined;
    }
}
/** The name of the first element. */
const rootName = (text) => /<([a-z][\w:.-]*)/i.exec(text.slice(0, 10_000).replace(/<!--[^]*?-->/g, ''))?.[1];
/** The root element, whose name the caller has seen. */
function parseXml(input, root) {
    // Tools write a test's output as it came, with the control characters that XML forbids.
    const text = input.text.trim().replace(/[^\P{Cc}\t\n\r\x7f-\x9f]/gu, '');
    if (/<!(?:DOCTYPE|ENTITY)/i.test(text)) {
        throw new errors/* UserError */.yo({
            cause: `${input.name} declares a DOCTYPE or entities, which no mutation tester writes and Mutagate does not expand.`,
            remedy: 'Export it again, and hand it over as the tool wrote it.',
        });
    }
    const isClosed = text.includes(`</${root}>`) || new RegExp(`<${root}\\b[^<>]*/>`).test(text.slice(0, 10_000));
    if (!isClosed)
        throw cutShort(input, `before \`</${root}>\``);
    const verdict = fxp/* XMLValidator */.iI.validate(text);
    if (verdict !== true)
        throw damaged(input, `line ${verdict.err.line} is not valid XML (${(0,words/* snippet */.UA)(verdict.err.msg)})`);
    const parser = new XMLParser/* default */.A({
        ignoreAttributes: false,
        attributeNamePrefix: '@',
        parseTagValue: false,
        processEntities: false,
        trimValues: false,
    });
    try {
        return new Element(parser.parse(text)).child(root) ?? new Element({});
    }
    catch (error) {
        throw damaged(input, `it is not valid XML (${(0,words/* snippet */.UA)((0,errors/* messageOf */.bD)(error))})`);
    }
}

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
;// CONCATENATED MODULE: ./src/import/advice/hints.ts


const quote = (source, span) => (0,words/* snippet */.UA)(source.slice(span));
/** The two sides of the operator at the span, quoted, if both can be found. */
function sidesOf(source, operator, level) {
    const left = operandBefore(source, operator.start, level);
    const right = operandAfter(source, operator.end, level);
    if (left.start === left.end || right.start === right.end)
        return undefined;
    return [quote(source, left), quote(source, right)];
}
const boundaryHint = ([left, right]) => ({
    hint: `Test the case where ${left} equals ${right}.`,
    gap: 'input',
});
/** Every input tells a condition from its opposite, so what is missing is a check. */
const negationHint = (source, span) => ({
    hint: `Check a result that depends on whether ${quote(source, span)} holds.`,
    gap: 'assertion',
    condition: { span, becomes: 'opposite' },
});
const valueHint = (expression) => ({
    hint: `Check the exact value that ${expression} leads to.`,
    gap: 'assertion',
});
const resultHint = (what) => ({
    hint: `Check a result that depends on ${what}.`,
    gap: 'assertion',
});
/** The name by which a test would call a definition. */
const shortName = (definition) => (0,words/* snippet */.UA)(definition.split(/\.|::/).at(-1) ?? '');

// EXTERNAL MODULE: ./src/system/group-by.ts
var group_by = __webpack_require__(6822);
;// CONCATENATED MODULE: ./src/import/result.ts


const UNKNOWN_STATUS = 'is unknown to Mutagate.';
/** A status that we don't know is never taken for a kill. */
function verdictFor(status, known) {
    const verdict = Object.hasOwn(known, status) ? known[status] : undefined;
    return verdict ?? { status: 'RuntimeError', reason: `Its status, ${(0,words/* snippet */.UA)(status)}, ${UNKNOWN_STATUS}` };
}
/** For a format that lists its mutants with a path each, and in which each can be placed alone. */
const filesOf = (entries, pathOf, place) => [...(0,group_by/* groupBy */.$)(entries, pathOf)].map(([path, own]) => ({
    paths: [path],
    size: own.length,
    place: (source) => own.map((entry) => place(entry, source)),
}));

;// CONCATENATED MODULE: ./src/import/source/unified-diff.ts


const withoutLayout = (lines) => lines.join('').replace(/\s+/g, '');
/** The edit that a unified diff of one file makes, if it has any. Throws if the source lacks one of its lines. */
function editFromDiff(source, diff) {
    const blocks = readBlocks(source, diff);
    // go-mutesting formats the whole file as it writes a mutant.
    const real = blocks.filter(({ removed, added }) => withoutLayout(removed) !== withoutLayout(added));
    const used = real.length > 0 ? real : blocks;
    const { lines } = source;
    const [first] = used;
    if (!first)
        return undefined;
    const start = lines.lineStart(first.line);
    let [mutated, end] = ['', start];
    for (const { line, removed, added } of used) {
        mutated += source.text.slice(end, lines.lineStart(line)) + added.map((text) => `${text}\n`).join('');
        end = lines.lineStart(line + removed.length);
    }
    const lacksLastBreak = end > start && source.text[end - 1] !== '\n';
    return editTo(source, { start, end }, lacksLastBreak ? mutated.replace(/\n$/, '') : mutated);
}
function readBlocks(source, diff) {
    const blocks = [];
    let block;
    let [line, oldLeft, newLeft] = [0, 0, 0];
    for (const row of diff.replace(/\r?\n$/, '').split(/\r*\n/)) {
        const [header, start, oldCount = '1', newCount = '1'] = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(row) ?? [];
        if (header !== undefined) {
            [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
            line = Number(start) + (oldLeft === 0 ? 1 : 0);
            block = undefined;
        }
        if (header !== undefined || row.startsWith('\\') || (oldLeft <= 0 && newLeft <= 0))
            continue;
        const [sign, text] = [row.charAt(0), row.slice(1)];
        if (sign !== '+' && sign !== '-')
            block = undefined;
        else if (!block)
            blocks.push((block = { line, removed: [], added: [] }));
        (sign === '+' ? block?.added : block?.removed)?.push(text);
        if (sign !== '-')
            newLeft -= 1;
        if (sign === '+')
            continue;
        if (line > source.lines.lineCount || !source.hasLine(line, text))
            throw differsAt(line);
        line += 1;
        oldLeft -= 1;
    }
    return blocks;
}

;// CONCATENATED MODULE: ./src/import/formats/cargo-mutants.ts










const STATUSES = {
    CaughtMutant: { status: 'Killed' },
    MissedMutant: { status: 'Survived' },
    Timeout: { status: 'Timeout' },
    Unviable: { status: 'CompileError', reason: 'The compiler rejects it.' },
    // With `--check`, a mutant is built and not tested.
    Success: { status: 'Pending' },
    Failure: { status: 'RuntimeError', reason: 'cargo-mutants could not tell how it ended.' },
};
const position = schemas/* object */.Ikc({ line: schemas/* int */.Whr(), column: schemas/* int */.Whr() });
const span = schemas/* object */.Ikc({ start: position, end: position });
const MUTANT = schemas/* object */.Ikc({
    name: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    file: schemas/* string */.YjP(),
    function: schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ function_name: schemas/* string */.YjP(), span: schemas/* nullish */.cl6(span) })])),
    // Early versions give only the function's line.
    span: schemas/* nullish */.cl6(span),
    line: schemas/* nullish */.cl6(schemas/* int */.Whr()),
    replacement: schemas/* string */.YjP(),
    genre: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    diff: schemas/* nullish */.cl6(schemas/* string */.YjP()),
});
const OUTCOMES = schemas/* object */.Ikc({
    outcomes: schemas/* array */.YOg(schemas/* object */.Ikc({
        scenario: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ Mutant: MUTANT })]),
        summary: schemas/* string */.YjP(),
        diff_path: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    })),
});
const keyOf = ({ file, span, line, replacement }) => JSON.stringify([file, span ?? line, replacement]);
/** `mutants.out/outcomes.json`, with the diffs and the list of mutants beside it, if they are there. */
function readCargoMutants(json, input) {
    if (!Array.isArray(json.outcomes) || !('total_mutants' in json || 'missed' in json))
        return undefined;
    const { outcomes } = shaped(OUTCOMES, json, input);
    if (outcomes.some(({ scenario, summary }) => typeof scenario === 'string' && summary !== 'Success')) {
        throw new errors/* BaselineError */.s$({
            cause: `${input.name} says that the build or the tests fail before any mutation.`,
            remedy: 'Make `cargo test` pass, and run cargo-mutants again.',
        });
    }
    const folder = (0,external_node_path_.dirname)(input.path);
    const tested = outcomes.flatMap(({ scenario, summary, diff_path: diffPath }) => {
        if (typeof scenario === 'string')
            return [];
        const diff = diffPath ? readCompanion(folder, (0,external_node_path_.join)(folder, diffPath))?.text : undefined;
        return { ...scenario.Mutant, diff, verdict: verdictFor(summary, STATUSES) };
    });
    const done = new Set(tested.map(keyOf));
    const left = plannedIn(json, input).filter((mutant) => !done.has(keyOf(mutant)));
    const all = [...tested, ...left.map((mutant) => ({ ...mutant, verdict: { status: 'Pending' } }))];
    return {
        tool: 'cargo-mutants',
        files: filesOf(all, ({ file }) => file, (mutant, source) => ({ ...place(mutant, source), verdict: mutant.verdict })),
    };
}
/** The file is written anew after each mutant, so that of a run that was stopped looks whole. */
function plannedIn(json, input) {
    if (typeof json.end_time === 'string')
        return [];
    const folder = (0,external_node_path_.dirname)(input.path);
    const list = readCompanion(folder, (0,external_node_path_.join)(folder, 'mutants.json'));
    if (list)
        return shaped(schemas/* array */.YOg(MUTANT), parseJson(list)[0], list);
    if (json.end_time !== null)
        return [];
    throw new errors/* BaselineError */.s$({
        cause: `${input.name} is from a run that did not finish.`,
        remedy: 'Let cargo-mutants finish, or import the whole `mutants.out` folder, which lists the untested mutants.',
    });
}
function place(mutant, source) {
    const { replacement, function: owner } = mutant;
    const operator = mutant.genre ?? 'FnValue';
    const name = typeof owner === 'string' ? owner : owner?.function_name;
    const definition = name?.replace(/<impl .* for (.*)>/, '$1').replaceAll('::', '.');
    const body = definition !== undefined &&
        operator === 'FnValue' && {
        description: `the body of ${shortName(definition)} becomes ${(0,words/* snippet */.UA)(replacement)}`,
        hint: `Check what ${shortName(definition)} returns or changes.`,
        gap: 'assertion',
    };
    if (!mutant.span)
        return { span: source.mutatedLine(mutant.line ?? 0), operator, definition, advice: body || undefined };
    const span = { start: source.offsetOf(mutant.span.start), end: source.offsetOf(mutant.span.end) };
    // Only for its check of the lines around: the diff also holds a comment that cargo-mutants adds.
    editFromDiff(source, mutant.diff ?? '');
    if (!fits(mutant, source, source.slice(span)))
        throw differsAt(mutant.span.start.line);
    return {
        span,
        replacement,
        operator,
        definition,
        advice: body ? { ...body, bypasses: [span] } : undefined,
    };
}
function fits({ name, genre, function: owner }, source, old) {
    if (old === '' || old !== old.trim())
        return false;
    if (genre?.endsWith('Operator') && (/[\w\s]/.test(old) || name?.includes(` ${old} `) === false))
        return false;
    if (typeof owner === 'string' || !owner?.span)
        return true;
    const whole = source.text.slice(source.offsetOf(owner.span.start), source.offsetOf(owner.span.end));
    return whole.endsWith('}') && whole.includes(owner.function_name.split('::').at(-1) ?? '');
}

;// CONCATENATED MODULE: ./src/import/formats/cosmic-ray-dump.ts





const COSMIC_RAY = 'Cosmic Ray';
/** By the test's outcome, or else by the worker's. Cosmic Ray's own reports count all but the first as killed. */
const cosmic_ray_dump_OUTCOMES = {
    survived: { status: 'Survived' },
    killed: { status: 'Killed' },
    timeout: { status: 'Timeout' },
    incompetent: { status: 'RuntimeError', reason: 'Cosmic Ray could not run the tests on it.' },
    exception: { status: 'RuntimeError', reason: "Cosmic Ray's worker raised an exception." },
    abnormal: { status: 'RuntimeError', reason: "Cosmic Ray's worker crashed." },
    'no-test': { status: 'RuntimeError', reason: 'Cosmic Ray could not make it.' },
    skipped: { status: 'Ignored', reason: "One of Cosmic Ray's filters skips it." },
    pending: { status: 'Pending' },
};
const cosmic_ray_dump_text = schemas/* nullish */.cl6(schemas/* string */.YjP());
const cosmic_ray_dump_position = schemas/* tuple */.PVZ([schemas/* int */.Whr(), schemas/* int */.Whr()]);
const MUTATION = schemas/* object */.Ikc({
    module_path: schemas/* string */.YjP(),
    operator_name: schemas/* string */.YjP(),
    start_pos: cosmic_ray_dump_position,
    end_pos: cosmic_ray_dump_position,
});
const JOB = schemas/* object */.Ikc({ job_id: schemas/* string */.YjP(), mutations: schemas/* tuple */.PVZ([MUTATION], MUTATION) });
const OUTCOME = schemas/* nullable */.mee(schemas/* object */.Ikc({ worker_outcome: schemas/* string */.YjP(), test_outcome: cosmic_ray_dump_text, output: cosmic_ray_dump_text, diff: cosmic_ray_dump_text }));
const isPair = (value) => Array.isArray(value) && isRecord(value[0]) && 'job_id' in value[0];
/** What `cosmic-ray dump` prints: a job and its result on each line. `jq -s` makes one list of them. */
function readCosmicRayDump(values, input) {
    const pairs = isPair(values[0]) ? values : values.flat();
    if (!isPair(pairs[0]))
        return undefined;
    const jobs = pairs.map((pair, at) => {
        if (!isPair(pair))
            throw damaged(input, `its entry number ${at + 1} is not a job with its result`);
        // In older versions, a job is its one mutation.
        const job = shaped(JOB, { mutations: [pair[0]], ...pair[0] }, input);
        return { key: job.job_id, mutation: job.mutations[0], outcome: shaped(OUTCOME, pair[1], input) };
    });
    return {
        tool: COSMIC_RAY,
        files: filesOf(jobs, ({ mutation }) => mutation.module_path, ({ key, mutation, outcome }, source) => {
            const offset = ([line, column]) => source.offsetOf({ line, column: column + 1 });
            const place = editFromDiff(source, outcome?.diff ?? '') ?? {
                span: { start: offset(mutation.start_pos), end: offset(mutation.end_pos) },
            };
            return {
                ...place,
                key,
                operator: mutation.operator_name,
                verdict: verdictFor(statusOf(outcome), cosmic_ray_dump_OUTCOMES),
            };
        }),
    };
}
function statusOf(outcome) {
    if (!outcome)
        return 'pending';
    const plain = (name) => name
        .replace(/^\w+\./, '')
        .toLowerCase()
        .replace('_', '-');
    const [worker, test] = [plain(outcome.worker_outcome), plain(outcome.test_outcome ?? 'none')];
    if (worker !== 'normal')
        return worker;
    return test === 'killed' && outcome.output === 'timeout' ? 'timeout' : test;
}

;// CONCATENATED MODULE: ./src/import/formats/cosmic-ray-xml.ts






const DIFF_MARK = '--- mutation diff ---';
/** What `cr-xml` prints. It marks survivors and errors only, so the rest is worked out from its totals. */
function readCosmicRayXml(suite, input) {
    const cases = suite.children('testcase');
    if (suite.attribute('skips') === undefined || suite.attribute('name') !== undefined)
        return undefined;
    const total = (name) => Number(suite.attribute(name) ?? 0);
    const marked = cases.map(markOf);
    const countOf = (status) => marked.filter((mark) => mark === status).length;
    const hidden = total('skips') + total('errors') - countOf('exception');
    if (hidden > 0) {
        throw new errors/* UserError */.yo({
            cause: `${input.name} has ${(0,words/* count */.U9)(hidden, 'skipped or crashed mutant')}, which \`cr-xml\` writes just as it writes killed ones.`,
            remedy: 'Run `cosmic-ray dump session.sqlite > results.jsonl`, and import that file.',
        });
    }
    // `failures` counts the finished jobs that did not survive, and the unfinished ones come last.
    const finished = total('failures') + countOf('survived');
    if (total('tests') !== cases.length || !(finished <= cases.length))
        throw damaged(input, 'its totals are not those of its test cases');
    const jobs = cases.map((element, at) => {
        // In older versions, the test case itself has these attributes.
        const mutation = element.child('mutation') ?? element;
        const [path, line] = [mutation.attribute('file'), Number(mutation.attribute('line'))];
        if (path === undefined || !Number.isInteger(line))
            throw damaged(input, `its test case number ${at + 1} has no file or line`);
        const output = element.child('failure')?.text ?? '';
        const diff = output.slice(Math.max(0, output.lastIndexOf(DIFF_MARK)));
        const status = marked[at] ?? (at < finished ? 'killed' : 'pending');
        return { path, line, diff, key: mutation.attribute('classname'), verdict: verdictFor(status, cosmic_ray_dump_OUTCOMES) };
    });
    return {
        tool: COSMIC_RAY,
        files: filesOf(jobs, ({ path }) => path, ({ line, diff, key, verdict }, source) => ({
            ...(editFromDiff(source, diff) ?? { span: source.mutatedLine(line) }),
            key,
            verdict,
        })),
    };
}
function markOf(element) {
    if (element.child('error'))
        return 'exception';
    const output = element.child('failure')?.text;
    if (output === undefined)
        return undefined;
    // A test command that could not start is called a survivor too.
    return /^Traceback .*\n.*cosmic_ray[\\/]testing\.py/.test(output) ? 'incompetent' : 'survived';
}

;// CONCATENATED MODULE: ./src/import/formats/mutmut-2.ts




const mutmut_2_STATUSES = {
    ok_killed: { status: 'Killed' },
    bad_survived: { status: 'Survived' },
    bad_timeout: { status: 'Timeout' },
    ok_suspicious: {
        status: 'RuntimeError',
        reason: 'mutmut calls it suspicious: the tests took much longer.',
    },
    untested: { status: 'Pending' },
    skipped: { status: 'Ignored', reason: 'mutmut skipped it.' },
};
const BLIND_SPOT = "mutmut 2's JUnit file shows skipped mutants as killed. So it does untested and suspicious ones, unless it is written with `--untested-policy error --suspicious-policy error`.";
/** What `mutmut junitxml` prints. */
function readMutmutJunit(root, input) {
    const suites = root.children('testsuite').filter((suite) => suite.attribute('name') === 'mutmut');
    if (suites.length === 0)
        return undefined;
    const cases = suites
        .flatMap((suite) => suite.children('testcase'))
        .map((element, at) => {
        const [path, line] = [element.attribute('file'), Number(element.attribute('line'))];
        if (path === undefined || !Number.isInteger(line))
            throw damaged(input, `its test case number ${at + 1} has no file or line`);
        const mark = element.child('failure') ?? element.child('error') ?? element.child('skipped');
        const verdict = verdictFor(mark ? (mark.attribute('message') ?? '') : 'ok_killed', mutmut_2_STATUSES);
        return { path, line, verdict, diff: mark?.text ?? '', seen: element.child('system-out')?.text };
    });
    return {
        tool: 'mutmut',
        notices: [BLIND_SPOT],
        files: filesOf(cases, ({ path }) => path, ({ line, verdict, diff, seen }, source) => {
            if (seen !== undefined && !source.hasLine(line, seen))
                throw differsAt(line);
            return { ...(editFromDiff(source, diff) ?? { span: source.mutatedLine(line) }), verdict };
        }),
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/import/input/find-results.ts



const RESULT_NAME = /^(?:mutations\.xml|mutation(?:-report)?\.json|outcomes\.json|infection(?:-log)?\.json|.+\.py\.meta)$/;
/** Names that anything may have. Such a file is taken if its content is a result. */
const POSSIBLE_NAME = /\.(?:jsonl?|ndjson|xml)$/;
const NO_RESULTS = /^(?:\..*|node_modules|vendor|venv|__pycache__|mutants\.out\.old)$/;
/** PIT, Stryker.NET and Stryker4s may keep each run in a folder named after its time. */
const TIMESTAMP = /^(?:\d{12,14}|\d{4}-\d\d-\d\d\.\d\d-\d\d-\d\d)$/;
function isFolder(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
/** The files in and below a folder that may be results. Links are not followed. */
function findResults(folder) {
    const entries = entriesOf(folder);
    const files = entries.filter((entry) => entry.isFile()).map(({ name }) => name);
    const folders = entries
        .filter((entry) => entry.isDirectory() && !NO_RESULTS.test(entry.name))
        .map(({ name }) => name);
    const latest = folders.findLast((name) => TIMESTAMP.test(name));
    const found = [
        ...files
            .filter((name) => RESULT_NAME.test(name) || POSSIBLE_NAME.test(name))
            // The second is also the name of Infection's config file.
            .map((name) => ({
            path: (0,external_node_path_.join)(folder, name),
            isSure: RESULT_NAME.test(name) && name !== 'infection.json',
        })),
        ...folders
            .filter((name) => !TIMESTAMP.test(name) || name === latest)
            .flatMap((name) => findResults((0,external_node_path_.join)(folder, name))),
    ];
    // Stryker writes only its page unless it is asked for more.
    const page = files.find((name) => /^(?:mutation(?:-report)?\.html|report\.js)$/.test(name));
    return page && found.length === 0 ? [{ path: (0,external_node_path_.join)(folder, page), isSure: false }] : found;
}
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    catch (error) {
        throw new errors/* UserError */.yo({
            cause: `Cannot read the folder ${folder}: ${(0,errors/* messageOf */.bD)(error)}`,
            remedy: 'Make it readable.',
        });
    }
}

;// CONCATENATED MODULE: ./src/import/formats/mutmut-3-code.ts






/** Reads `shop.fee.x_refund__mutmut_3` and `shop.fee.xǁCartǁtotal__mutmut_3`. */
function parseName(key) {
    const [, module, mangled = '', number = ''] = /^(.+?)\.(x_[^.]+|xǁ.+)__mutmut_(\d+)$/.exec(key) ?? [];
    return module === undefined
        ? undefined
        : { module, mangled, number, definition: mangled.slice(2).replaceAll('ǁ', '.') };
}
/** `generated` is mutmut's copy of the file, in which each function is followed by one copy for each mutant. */
function placeMutants(entries, source, generated) {
    const copy = generated === undefined ? undefined : new Source(source.path, source.withLineEndings(generated));
    if (copy)
        checkNothingIsNew(source, copy);
    const copies = (0,group_by/* groupBy */.$)(copy?.definitions ?? [], ({ name }) => name.split('.').at(-1) ?? '');
    return entries.map((entry) => {
        const { key, verdict, definition, mangled, number } = entry;
        const own = definition.split('.').at(-1) ?? '';
        const textOf = (suffix) => {
            const name = `${mangled}__mutmut_${suffix}`;
            const span = copies.get(name)?.at(-1);
            return span && copy?.slice(span).replace(name, () => own);
        };
        const [original, mutated] = [textOf('orig'), textOf(number)];
        const homes = source.definitions.filter(({ name }) => name === definition || name.endsWith(`.${definition}`));
        const home = homes
            .sort((a, b) => b.name.length - a.name.length)
            .findLast((span) => original === undefined || source.slice(span) === original);
        if (!home)
            throw new Misfit(`${(0,words/* snippet */.UA)(definition)} ${homes.length > 0 ? 'differs' : 'is not in it'}`);
        const place = original && mutated ? editTo(source, home, mutated) : withoutEdit(entry, source, home);
        return { ...place, key, verdict, definition };
    });
}
/** A function that was added after the run would otherwise pass for one with no mutants. */
function checkNothingIsNew(source, copy) {
    const linesOf = ({ code }) => code.split('\n').map((line) => line.replace(/\s+/g, ''));
    const seen = new Set(linesOf(copy));
    const at = linesOf(source).findIndex((line) => line !== '' && !/^(?:async)?def/.test(line) && !seen.has(line));
    if (at !== -1)
        throw differsAt(source.lineAt(source.code.split('\n', at).join('\n').length + (at > 0 ? 1 : 0)));
}
function withoutEdit({ key, definition, range }, source, home) {
    const hint = `Run ${(0,words/* code */.aY)(`mutmut show ${key}`)} to see the change, and add a test that fails with it.`;
    if (!range) {
        const advice = {
            description: `mutmut changes ${shortName(definition)}`,
            hint,
            gap: 'assertion',
        };
        return { span: source.codeOn(source.lineAt(home.start)), somewhereIn: home, advice };
    }
    const [line, column, endLine, endColumn] = range;
    const start = source.offsetOf({ line, column: column + 1 });
    const span = { start, end: source.offsetOf({ line: endLine, column: endColumn + 1 }) };
    if (span.start < home.start || span.start >= home.end)
        throw differsAt(line);
    return {
        span,
        advice: { description: `mutmut changes ${(0,words/* snippet */.UA)(source.slice(span))}`, hint, gap: 'assertion' },
    };
}

;// CONCATENATED MODULE: ./src/import/formats/mutmut-3.ts












const FOLDER = 'mutants';
const mutmut_3_STATUSES = {
    killed: { status: 'Killed' },
    // A test ran its function, if not its line.
    survived: { status: 'Survived', reachedFrom: [] },
    'no tests': { status: 'NoCoverage' },
    timeout: { status: 'Timeout' },
    'caught by type check': { status: 'CompileError', reason: 'The type checker rejects it.' },
    skipped: { status: 'Ignored', reason: 'mutmut skipped it.' },
    suspicious: {
        status: 'RuntimeError',
        reason: 'mutmut calls it suspicious: the tests ended in an unusual way.',
    },
    segfault: { status: 'RuntimeError', reason: 'The test process crashed, or the system ended it.' },
    'not checked': { status: 'Pending' },
    'check was interrupted by user': { status: 'Pending' },
};
/** A `.meta` file keeps the exit code of each mutant's tests. To mutmut, any other is suspicious. */
const EXIT_CODES = {
    killed: [1, 3],
    survived: [0],
    'no tests': [5, 33],
    timeout: [36, 24, -24, 152, 255],
    'caught by type check': [37],
    skipped: [34],
    segfault: [-11, -9],
    'not checked': [null],
    'check was interrupted by user': [2],
};
const META = schemas/* object */.Ikc({
    exit_code_by_key: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* nullable */.mee(schemas/* int */.Whr())),
    source_span_by_key: schemas/* nullish */.cl6(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* tuple */.PVZ([schemas/* int */.Whr(), schemas/* int */.Whr(), schemas/* int */.Whr(), schemas/* int */.Whr()]))),
});
function entryFor(key, status, input) {
    const name = parseName(key);
    if (!name)
        throw damaged(input, `${(0,words/* snippet */.UA)(key)} is not the name of a mutant`);
    return { ...name, key, status, verdict: verdictFor(status, mutmut_3_STATUSES) };
}
const modulePaths = (module) => [
    `${module.replaceAll('.', '/')}.py`,
    `${module.replaceAll('.', '/')}/__init__.py`,
];
function readMeta(json, input) {
    const meta = shaped(META, json, input);
    const entries = Object.entries(meta.exit_code_by_key).map(([key, exitCode]) => {
        const status = Object.entries(EXIT_CODES).find(([, codes]) => codes.includes(exitCode))?.[0] ?? 'suspicious';
        return { ...entryFor(key, status, input), range: meta.source_span_by_key?.[key] };
    });
    const [first] = entries;
    if (!first)
        return { entries, reading: { tool: 'mutmut', files: [] } };
    const folder = (0,external_node_path_.dirname)(input.path);
    const codePath = input.path.replace(/\.meta$/, '');
    const code = codePath.endsWith('.py') ? readCompanion(folder, codePath)?.text : undefined;
    const generated = code?.includes('__mutmut_orig') ? code : undefined;
    const top = [...(0,system_paths/* foldersUpFrom */.tD)(folder)].find((each) => (0,external_node_path_.basename)(each) === FOLDER);
    const inFolder = top !== undefined && codePath.endsWith('.py') ? (0,system_paths/* fromRoot */.tc)(top, codePath) : '';
    // The name of the module drops a leading `src`, which the place of the file still shows.
    const paths = modulePaths(first.module);
    const isWhereMutmutPutIt = paths.some((path) => `/${inFolder}`.endsWith(`/${path}`));
    const file = {
        paths: isWhereMutmutPutIt ? [inFolder] : paths,
        size: entries.length,
        showsAllCode: generated !== undefined,
        place: (source) => placeMutants(entries, source, generated),
    };
    return { entries, reading: { tool: 'mutmut', files: [file], project: top && (0,external_node_path_.dirname)(top) } };
}
/** One of the `.meta` files in `mutants/`, with the generated code beside it, if that is there. */
const readMutmutMeta = (json, input) => 'exit_code_by_key' in json ? readMeta(json, input).reading : undefined;
/** What `mutmut results` prints. It has no lines, and by default no kills, so `mutants/` fills it in. */
function readMutmutText(input, workingDirectory) {
    const text = (0,external_node_util_.stripVTControlCharacters)(input.text);
    const rows = [...text.matchAll(/^[ \t]*(\S+__mutmut_\d+): *(\S.*)/gm)];
    if (rows.length === 0)
        return undefined;
    const entries = rows.map(([, key = '', status = '']) => entryFor(key, status.trim(), input));
    const lastLine = text.slice(text.lastIndexOf('\n') + 1);
    const isWhole = lastLine === '' || Object.keys(mutmut_3_STATUSES).some((status) => lastLine.trimEnd().endsWith(`: ${status}`));
    if (!isWhole)
        throw cutShort(input, 'in the middle of a line');
    const folder = [(0,external_node_path_.dirname)(input.path), workingDirectory].map((each) => (0,external_node_path_.join)(each, FOLDER)).find(isFolder);
    const filledIn = folder === undefined ? undefined : fillIn(entries, folder, input);
    if (filledIn)
        return filledIn;
    if (!entries.some(({ status }) => status === 'killed')) {
        throw new errors/* UserError */.yo({
            cause: `${input.name} lists no killed mutant, since \`mutmut results\` leaves them out, and no \`mutants\` folder is beside it.`,
            remedy: 'Import the `mutants` folder, or the output of `mutmut results --all true`.',
        });
    }
    return {
        tool: 'mutmut',
        notices: [
            `${input.name} gives no lines, so all mutants of a changed function count. The \`mutants\` folder has their lines and diffs.`,
        ],
        files: [...(0,group_by/* groupBy */.$)(entries, ({ module }) => module)].map(([module, own]) => ({
            paths: modulePaths(module),
            size: own.length,
            place: (source) => placeMutants(own, source),
        })),
    };
}
function fillIn(listed, folder, input) {
    const metas = findResults(folder)
        .filter(({ path }) => path.endsWith('.py.meta'))
        .map(({ path }) => readInput(path, path))
        .map((meta) => readMeta(parseJson(meta)[0], meta));
    if (metas.length === 0)
        return undefined;
    const stored = new Map(metas.flatMap(({ entries }) => entries.map(({ key, status }) => [key, status])));
    const odd = listed.find(({ key, status }) => stored.get(key) !== status);
    if (odd) {
        throw new errors/* UserError */.yo({
            cause: `${input.name} and the \`mutants\` folder are from different runs: they disagree on ${(0,words/* snippet */.UA)(odd.key)}.`,
            remedy: 'Import the folder itself, or run `mutmut results` again.',
        });
    }
    return { tool: 'mutmut', files: metas.flatMap(({ reading }) => reading.files), project: (0,external_node_path_.dirname)(folder) };
}

;// CONCATENATED MODULE: ./src/import/formats/pit-advice.ts



const ORDERING = /(?<![-<>=])(?:[<>]=|(?<= )[<>](?= )|<(?=[a-z\d(])|(?<=[a-z\d)\]])>(?=[a-z\d]))(?![<>=])/g;
const SHIFTED = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
const SIGNS = {
    addition: '+',
    subtraction: '-',
    multiplication: '*',
    division: '/',
    modulus: '%',
};
function matchesIn({ source, span }, pattern) {
    return [...source.codeIn(span).matchAll(pattern)].map(({ 0: { length }, index }) => ({
        start: span.start + index,
        end: span.start + index + length,
    }));
}
/** PIT gives only the line. Where that has one place for each of its mutants, their order tells which is whose. */
function placeOf(mutation, alike, places) {
    const isOneMethod = alike.every(({ method }) => method === mutation.method);
    return isOneMethod && places.length === alike.length ? places[alike.indexOf(mutation)] : undefined;
}
/** The single checks that the line's conditions are made of. */
function checksOn(site) {
    const { source } = site;
    const checks = [
        ...matchesIn(site, /\b(?:if|while) *\(|&&|\|\|/g).map(({ end }) => operandAfter(source, end, 'logic')),
        ...matchesIn(site, /&&|\|\|| \? /g).map(({ start }) => operandBefore(source, start, 'logic')),
        ...matchesIn(site, new RegExp(`${ORDERING.source}|[=!]=`, 'g')).map((span) => widen(source, span, 'logic')),
    ].filter(({ start, end }) => site.span.start <= start && start < end);
    const single = checks.filter((check) => !/&&|\|\|/.test(source.codeIn(check)));
    return [...new Map(single.map((check) => [check.start, check])).values()].sort((a, b) => a.start - b.start);
}
const boundary = (_, mutation, site) => {
    const { source } = site;
    const operator = placeOf(mutation, site.alike, matchesIn(site, ORDERING));
    const sides = operator && sidesOf(source, operator, 'comparison');
    if (!sides) {
        const hint = 'Test the case where the two sides of each comparison on this line are equal.';
        return { description: 'a comparison on this line has its boundary moved', hint, gap: 'input' };
    }
    const old = source.slice(operator);
    return { description: `${(0,words/* code */.aY)(old)} becomes ${(0,words/* code */.aY)(SHIFTED[old] ?? old)}`, ...boundaryHint(sides) };
};
const condition = ([, verb], mutation, site) => {
    const check = placeOf(mutation, site.alike, checksOn(site));
    const subject = check ? quote(site.source, check) : 'a condition on this line';
    const each = check ? subject : 'each condition on this line';
    if (verb === 'negated') {
        const hint = check ? negationHint(site.source, check) : resultHint(each);
        return { description: `${subject} is negated`, ...hint };
    }
    // PIT's "true" and "false" are the jump's, which may be the opposite of the source's.
    const hint = `Test both outcomes of ${each}, and check the result.`;
    return { description: `${subject} always has the same outcome`, hint, gap: 'input' };
};
const arithmetic = ([, from = '', to = ''], mutation, site) => {
    const { source } = site;
    const [old = '', fresh = ''] = [SIGNS[from], SIGNS[to]];
    const alike = site.alike.filter(({ description }) => description === mutation.description);
    // Precedence may run several in another order than they are written.
    const operator = alike.length === 1 && placeOf(mutation, alike, matchesIn(site, new RegExp(`\\${old}(?!>)=?`, 'g')));
    const expression = operator && widen(source, operator, '+-'.includes(old) ? 'comparison' : 'product');
    return {
        description: `${operator ? '' : 'a '}${(0,words/* code */.aY)(old)} becomes ${(0,words/* code */.aY)(fresh)}`,
        ...valueHint(expression ? quote(source, expression) : 'this line'),
    };
};
const removedCall = ([, owner = '', method = ''], _, site) => {
    const name = (0,words/* snippet */.UA)(method === '<init>' ? `new ${owner.split(/[/$]/).at(-1)}` : method);
    const [call] = matchesIn(site, new RegExp(`\\b${method.replace(/\W/g, '\\$&')}\\(`, 'g'));
    return {
        description: `the call to ${name} is removed`,
        hint: `Check the effect of this call to ${name}.`,
        gap: 'assertion',
        // A lambda among its arguments goes with it.
        bypasses: call && [{ start: call.end, end: endOfBrackets(site.source, call.end - 1) }],
    };
};
const returnValue = ([, value = ''], { method }, { definition }) => {
    const who = /lambda|anonfun/.test(method)
        ? `the lambda in ${shortName(definition)}`
        : shortName(definition);
    const constant = (0,words/* snippet */.UA)(value.replace(/^&quot;&quot;$/, '""').replace(/^0\.0[df]$/, '0.0'));
    return {
        description: `${who} returns ${constant} here`,
        hint: `Check what ${who} returns here, in a case where that is not ${constant}.`,
        gap: 'assertion',
    };
};
const constant = ([, from = '', to = '']) => ({
    description: `the constant ${(0,words/* snippet */.UA)(from)} becomes ${(0,words/* snippet */.UA)(to)}`,
    ...resultHint('the constants on this line'),
});
const RULES = [
    [/^changed conditional boundary/, boundary],
    [/^(negated|removed) conditional/, condition],
    [
        /^Replaced \w+ (addition|subtraction|multiplication|division|modulus) with (addition|subtraction|multiplication|division|modulus)/,
        arithmetic,
    ],
    [/^removed call to (\S+)::(\S+)/, removedCall],
    [/^replaced (?:\w+ )?return (?:value )?with (.+?) for /, returnValue],
    [/^Substituted (\S+) with (\S+)/, constant],
];
/** PIT alters bytecode, and says only what kind of change it made on which line. */
function adviceOn(mutation, site) {
    for (const [pattern, rule] of RULES) {
        const match = pattern.exec(mutation.description);
        if (match)
            return rule(match, mutation, site);
    }
    const change = (0,words/* snippet */.UA)((mutation.description || mutation.mutator).replace(/(?:\w+\/)+/g, ''));
    return { description: `PIT makes this change: ${change}`, ...resultHint('this line') };
}

;// CONCATENATED MODULE: ./src/import/formats/pit-fit.ts


/** What a statement must hold for PIT to have made such a mutant of it. */
const pit_fit_SIGNS = [
    [/^changed conditional boundary/, /[<>]|\bfor\b/],
    [
        /^(?:negated|removed) conditional/,
        /[<>?!]|==|&&|\|\||\b(?:if|for|while|switch|case|assert|try|instanceof)\b|\}/,
    ],
    [/^replaced .*return/, /\breturn\b|->|::/],
    [/^Replaced \w+ (?:addition|subtraction|multiplication|division|modulus) /, /[-+*/%]/],
];
/** The compiler makes code that no line shows, so a few misfits prove nothing. */
const TOLERATED_SHARE = 0.25;
const isJava = (source) => source.language === 'java';
/** Kotlin numbers inlined code past the end of the file, and a generated method may have no line at all. */
function lineOf({ line, method }, source) {
    if (line > 0 && isJava(source))
        return source.mutatedLine(line);
    const span = source.codeOn(line);
    if (line > 0 && span.start < span.end)
        return span;
    if (line > 0 && line < source.lines.lineCount)
        return source.mutatedLine(line);
    const home = source.definitions.find(({ name }) => name.split('.').at(-1) === method.replace(/\$.*/, ''));
    return source.mutatedLine(source.lineAt(home?.start ?? Math.max(0, source.code.search(/\S/))));
}
/** PIT's report holds no source, so this checks that its mutants could have come from their lines. */
function checkFit(mutations, source) {
    const declared = /^\s*package\s+([\w.`]+)/m.exec(source.code)?.[1]?.replaceAll('`', '') ?? '';
    const seen = mutations[0]?.owner.split('.').slice(0, -1).join('.') ?? '';
    // Scala may declare a package in several steps.
    if (source.language !== 'scala' && declared !== seen)
        throw new Misfit(`its package is not ${(0,words/* snippet */.UA)(seen)}`);
    if (!isJava(source))
        return;
    const judged = mutations.flatMap((mutation) => {
        const fits = fitsItsLine(mutation, source);
        return fits === undefined ? [] : [{ line: mutation.line, fits }];
    });
    const misfits = judged.filter(({ fits }) => !fits);
    if (misfits.length > TOLERATED_SHARE * judged.length) {
        throw new Misfit(`line ${misfits[0]?.line} does not hold the code that PIT describes`);
    }
}
function fitsItsLine(mutation, source) {
    const { code } = source;
    const { start, end } = lineOf(mutation, source);
    const name = mutation.method.replace(/^lambda\$/, '').replace(/\$.*/, '');
    // Lombok and records add methods at the line of an annotation, a field or the class.
    const isWritten = name !== '' && (code.includes(`${name}(`) || code.includes(`${name} (`));
    if (mutation.line === 0 || !isWritten || code[start] === '@')
        return undefined;
    const from = Math.max(...[';', '{', '}'].map((sign) => code.lastIndexOf(sign, start - 1))) + 1;
    const statement = code.slice(from, end + code.slice(end - 1, end + 2000).search(/[;{}]|$/));
    const callee = /^removed call to \S+::([\w$]+)/.exec(mutation.description)?.[1];
    // Boxing, loops and resources make calls of their own, so a call's absence says nothing.
    if (callee !== undefined)
        return statement.includes(callee) || undefined;
    return pit_fit_SIGNS.find(([description]) => description.test(mutation.description))?.[1].test(statement);
}

;// CONCATENATED MODULE: ./src/import/formats/pit.ts






const pit_STATUSES = {
    KILLED: { status: 'Killed' },
    // A test reached it, though the plain report does not say which.
    SURVIVED: { status: 'Survived', reachedFrom: [] },
    NO_COVERAGE: { status: 'NoCoverage' },
    TIMED_OUT: { status: 'Timeout' },
    MEMORY_ERROR: { status: 'Killed', reason: 'The tests ran out of memory.' },
    NON_VIABLE: { status: 'CompileError', reason: 'The JVM could not load it.' },
    RUN_ERROR: { status: 'RuntimeError', reason: 'PIT failed to run it.' },
    EQUIVALENT: { status: 'Ignored', reason: 'PIT takes it for equivalent.' },
    STARTED: { status: 'Pending' },
    NOT_STARTED: { status: 'Pending' },
};
/** `mutations.xml`, with or without `fullMutationMatrix`. */
function readPit(root, input) {
    const mutations = root.children('mutation').map((element, at) => readMutation(element, at, input));
    return {
        tool: 'PIT',
        files: [...(0,group_by/* groupBy */.$)(mutations, ({ path }) => path)].map(([path, own]) => ({
            paths: [path],
            size: own.length,
            place: (source) => pit_place(own, source),
        })),
    };
}
function readMutation(element, at, input) {
    const optional = (name) => element.child(name)?.text.trim();
    const field = (name, value = optional(name)) => {
        if (!value)
            throw damaged(input, `its mutation number ${at + 1} has no \`${name}\``);
        return value;
    };
    const owner = field('mutatedClass');
    const verdict = verdictFor(field('status', element.attribute('status')), pit_STATUSES);
    const passing = verdict.status === 'Survived' ? testsIn(optional('succeedingTests')) : [];
    return {
        path: external_node_path_.posix.join(...owner.split('.').slice(0, -1), external_node_path_.posix.basename(field('sourceFile'))),
        owner,
        method: field('mutatedMethod'),
        signature: optional('methodDescription') ?? '',
        line: Number(field('lineNumber', /^\d+$/.exec(optional('lineNumber') ?? '')?.[0])),
        // Some mutators are nested classes, or have a variant after their name.
        mutator: field('mutator').split('.').at(-1) ?? '',
        index: Number((element.child('indexes') ?? element).child('index')?.text) || 0,
        description: optional('description') ?? '',
        verdict: {
            ...verdict,
            killedBy: testsIn(optional('killingTest') ?? optional('killingTests'))[0],
            coveredBy: passing.length > 0 ? passing : undefined,
        },
    };
}
/** JUnit 5 gives `a.BTest.[engine:…]/[class:a.BTest]/[method:c()]`, and JUnit 4 `a.BTest.c(a.BTest)`. */
function testsIn(list = '') {
    return (list === '' ? [] : list.split('|')).map((test) => {
        const owner = /^([\w.$]+?)\.(?:\[|[^.(]*\(|[^.]*$)/.exec(test)?.[1] ?? test;
        const method = /\[(?:method|test-template|test-factory|test):([^(\]]+)/.exec(test)?.[1];
        const round = /-invocation:(#\d+)/.exec(test)?.[1];
        const name = method ?? (test.slice(owner.length + 1).replace(/\([\w.$]+\)$/, '') || test);
        return {
            file: `${owner.replace(/\$.*/, '').replaceAll('.', '/')}.java`,
            name: round ? `${name} ${round}` : name,
        };
    });
}
function pit_place(mutations, source) {
    checkFit(mutations, source);
    const alike = (0,group_by/* groupBy */.$)(mutations.toSorted((a, b) => a.method.localeCompare(b.method, 'en', { numeric: true }) || a.index - b.index), ({ line, mutator }) => `${line} ${mutator}`);
    return [...alike.values()].flatMap((group) => group.map((mutation) => {
        const { owner, method, signature, index, mutator, description, verdict } = mutation;
        const span = lineOf(mutation, source);
        const definition = definitionOf(mutation);
        return {
            span,
            operator: mutator.replace(/Mutator(?=_|$)/, ''),
            definition,
            verdict,
            key: [owner, method, signature, index, mutator, description].join(' '),
            advice: adviceOn(mutation, { source, span, definition, alike: group }),
        };
    }));
}
/** Without the numbers that the compiler gives to lambdas and anonymous classes, which move. */
function definitionOf({ owner, method }) {
    const classes = (owner.split('.').at(-1) ?? '').split('$').filter((name) => /^\D/.test(name));
    const name = method.replace(/^lambda\$|^\$anonfun\$/, '').replace(/\$.*/, '');
    return [...classes, ...(/^(?:<.*>|new|static|)$/.test(name) ? [] : [name])].join('.');
}

;// CONCATENATED MODULE: ./src/import/formats/infection-edit.ts



/** Tokens that the printer neither adds, drops nor spells another way. */
const LANDMARK = /^(?:\$\w+|[<>]=?|[=!]==|&&|\|\||[+*/%])$/;
/** How many tokens on each side tell one place from another. */
const CONTEXT = 12;
/** A file's mutants all come with the same text. */
const reprints = new WeakMap();
function reprintOf(source, original) {
    const known = reprints.get(source);
    if (known?.original === original)
        return known;
    const printed = new Source(source.path, original);
    const [tokens, printedTokens] = [tokensOf(source.text, source.code), tokensOf(printed.text, printed.code)];
    const landmarks = (all) => all.filter(({ text }) => LANDMARK.test(text));
    const [mine, theirs] = [landmarks(tokens), landmarks(printedTokens)];
    const [shared] = sharedEnds(mine, theirs, sameToken);
    if (shared < Math.max(mine.length, theirs.length)) {
        throw differsAt(source.lineAt(mine[shared]?.start ?? source.text.trimEnd().length));
    }
    const reprint = { original, printed, printedTokens, tokens };
    reprints.set(source, reprint);
    return reprint;
}
/**
 * Older versions of Infection print both texts anew, in their own layout. This finds the tokens that differ, and looks
 * for them in the source from the mutant's line on. It gives nothing where the layout hides them.
 */
function editFromReprint(source, original, mutated, line) {
    const { printed, printedTokens, tokens } = reprintOf(source, original);
    if (line > source.lines.lineCount)
        throw new Misfit(`there is no line ${line}`);
    const { span, replacement } = editTo(printed, { start: 0, end: original.length }, mutated);
    const first = printedTokens.findIndex(({ end }) => end > span.start);
    const gone = printedTokens.filter(({ start, end }) => span.start <= start && end <= span.end);
    const agreement = (at) => {
        let [before, after] = [0, 0];
        while (before < CONTEXT && sameToken(tokens[at - 1 - before], printedTokens[first - 1 - before]))
            before += 1;
        while (after < CONTEXT &&
            sameToken(tokens[at + gone.length + after], printedTokens[first + gone.length + after]))
            after += 1;
        return before + after;
    };
    let best;
    const from = tokens.findIndex(({ start }) => start >= source.lines.lineStart(line));
    for (let at = from; from !== -1 && at < tokens.length && best?.score !== 2 * CONTEXT; at++) {
        if (!gone.every((token, offset) => sameToken(token, tokens[at + offset])))
            continue;
        const score = agreement(at);
        if (score > (best?.score ?? CONTEXT / 2))
            best = { at, score };
    }
    const start = best && tokens[best.at]?.start;
    if (!best || start === undefined)
        return undefined;
    const end = gone.length === 0 ? start : (tokens[best.at + gone.length - 1]?.end ?? start);
    return {
        span: { start, end },
        replacement: source.withLineEndings(gone.length === 0 ? replacement : replacement.trim()),
    };
}

;// CONCATENATED MODULE: ./src/import/formats/status-lists.ts








const SHARED = {
    killed: { status: 'Killed' },
    escaped: { status: 'Survived' },
    timeouted: { status: 'Timeout' },
    uncovered: { status: 'NoCoverage' },
    notCovered: { status: 'NoCoverage' },
};
const INFECTION = {
    ...SHARED,
    escaped: { status: 'Survived', reachedFrom: [] },
    killedByStaticAnalysis: { status: 'Killed', reason: 'Static analysis rejects it.' },
    errored: { status: 'Killed', reason: 'It ends the tests with a fatal error.' },
    syntaxErrors: { status: 'CompileError', reason: 'It is not valid PHP.' },
    ignored: { status: 'Ignored', reason: "Infection's settings leave it out." },
};
const GO_MUTESTING = {
    ...SHARED,
    skipped: { status: 'CompileError', reason: 'The compiler rejects it.' },
    errored: {
        status: 'RuntimeError',
        reason: 'The test command ended with a code that go-mutesting does not know.',
    },
};
const status_lists_text = schemas/* nullish */.cl6(schemas/* string */.YjP());
const ENTRY = schemas/* object */.Ikc({
    mutator: schemas/* object */.Ikc({
        mutatorName: schemas/* string */.YjP(),
        originalFilePath: schemas/* string */.YjP(),
        originalStartLine: schemas/* int */.Whr(),
        originalSourceCode: status_lists_text,
        mutatedSourceCode: status_lists_text,
        // Where a `//line` directive names another place, this is the real one.
        location: schemas/* nullish */.cl6(schemas/* object */.Ikc({ physical: schemas/* object */.Ikc({ filename: schemas/* string */.YjP(), line: schemas/* int */.Whr() }) })),
    }),
    diff: status_lists_text,
});
/** Infection's JSON log, and go-mutesting's copy of its layout: totals, and a list for each status. */
function readStatusLists(json, input) {
    const { stats, sources } = json;
    if (!isRecord(stats) || !('escaped' in json))
        return undefined;
    const lists = Object.entries(json).filter(([name, list]) => Array.isArray(list) && (name in SHARED || list.some((entry) => isRecord(entry) && 'mutator' in entry)));
    const entries = Object.entries(shaped(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* array */.YOg(ENTRY)), Object.fromEntries(lists), input)).flatMap(([list, own]) => own.map((entry) => ({ ...entry, list })));
    const isGo = entries[0] ? pathOf(entries[0]).endsWith('.go') : !('uncovered' in json);
    const tool = isGo ? 'go-mutesting' : 'Infection';
    for (const list of ['killed', 'escaped']) {
        const [total, listed] = [stats[`${list}Count`], entries.filter((entry) => entry.list === list).length];
        if (typeof total === 'number' && total > listed) {
            throw damaged(input, `it counts ${(0,words/* count */.U9)(total, `${list} mutant`)}, but lists ${listed}`);
        }
    }
    const unlisted = Number(stats.totalMutantsCount) - entries.length;
    return {
        tool,
        notices: unlisted > 0
            ? [
                `${tool} counts ${(0,words/* count */.U9)(unlisted, 'mutant')} that ${input.name} does not list, such as skipped ones. The score leaves them out.`,
            ]
            : [],
        files: filesOf(entries, pathOf, (entry, source) => {
            const { mutatorName: operator, originalStartLine, location } = entry.mutator;
            const seen = isRecord(sources) ? sources[entry.mutator.originalFilePath] : undefined;
            const edit = isGo ? goEdit(entry, source, seen) : phpEdit(entry, source);
            const place = edit ?? { span: source.mutatedLine(location?.physical.line ?? originalStartLine) };
            return { ...place, operator, verdict: verdictFor(entry.list, isGo ? GO_MUTESTING : INFECTION) };
        }),
    };
}
const pathOf = ({ mutator }) => mutator.location?.physical.filename ?? mutator.originalFilePath;
function goEdit({ mutator, diff }, source, seen) {
    const original = mutator.originalSourceCode || seen;
    if (typeof original === 'string')
        source.expect(original);
    const { mutatedSourceCode: mutated } = mutator;
    const whole = { start: 0, end: source.text.length };
    return editFromDiff(source, diff ?? '') ?? (mutated ? editTo(source, whole, mutated) : undefined);
}
function phpEdit({ mutator }, source) {
    const { originalSourceCode: original, mutatedSourceCode: mutated, originalStartLine: line } = mutator;
    if (!original || !mutated)
        return undefined;
    const isVerbatim = source.withLineEndings(original).trimEnd() === source.text.trimEnd();
    if (!isVerbatim)
        return editFromReprint(source, original, mutated, line);
    return editTo(source, { start: 0, end: source.text.trimEnd().length }, mutated.trimEnd());
}

;// CONCATENATED MODULE: ./src/import/formats/stryker.ts






const stryker_STATUSES = {
    Killed: { status: 'Killed' },
    Survived: { status: 'Survived' },
    NoCoverage: { status: 'NoCoverage' },
    Timeout: { status: 'Timeout' },
    TimedOut: { status: 'Timeout' },
    CompileError: { status: 'CompileError', reason: 'The compiler rejects it.' },
    BuildError: { status: 'CompileError', reason: 'The compiler rejects it.' },
    RuntimeError: { status: 'RuntimeError', reason: 'The test runner failed on it.' },
    Ignored: { status: 'Ignored', reason: "The tool's settings leave it out." },
    Skipped: { status: 'Ignored', reason: "The tool's settings leave it out." },
    Pending: { status: 'Pending' },
    NotRun: { status: 'Pending' },
};
const stryker_text = schemas/* nullish */.cl6(schemas/* string */.YjP());
const id = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]);
const stryker_position = schemas/* object */.Ikc({ line: schemas/* int */.Whr(), column: schemas/* int */.Whr() });
const stryker_MUTANT = schemas/* object */.Ikc({
    mutatorName: schemas/* string */.YjP(),
    replacement: stryker_text,
    description: stryker_text,
    location: schemas/* object */.Ikc({ start: stryker_position, end: stryker_position }),
    status: schemas/* string */.YjP(),
    statusReason: stryker_text,
    coveredBy: schemas/* nullish */.cl6(schemas/* array */.YOg(id)),
    killedBy: schemas/* nullish */.cl6(schemas/* array */.YOg(id)),
});
const FILE = schemas/* object */.Ikc({ source: schemas/* string */.YjP(), language: stryker_text, mutants: schemas/* array */.YOg(stryker_MUTANT) });
const REPORT = schemas/* object */.Ikc({
    projectRoot: stryker_text,
    framework: schemas/* nullish */.cl6(schemas/* object */.Ikc({ name: stryker_text })),
    files: schemas/* record */.g1P(schemas/* string */.YjP(), FILE),
    testFiles: schemas/* nullish */.cl6(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ tests: schemas/* array */.YOg(schemas/* object */.Ikc({ id, name: schemas/* string */.YjP() })) }))),
});
/** Older reports don't name their tool. */
const TOOL_BY_EXTENSION = [
    [/\.cs$/, 'Stryker.NET'],
    [/\.scala$/, 'Stryker4s'],
    [/\.php$/, 'Infection'],
    [/\.(?:java|kt)$/, 'PIT'],
    [/\.(?:[cm]?[jt]sx?|vue|svelte)$/, 'StrykerJS'],
];
/** The mutation-testing-report-schema, in any version and from any tool. */
function readStryker(json, input) {
    if (!isRecord(json.files) || 'mutagate' in json)
        return undefined;
    const hasMutants = Object.values(json.files).some((file) => isRecord(file) && 'mutants' in file);
    if (!hasMutants && !('schemaVersion' in json && 'thresholds' in json))
        return undefined;
    const { files, testFiles, framework, projectRoot } = shaped(REPORT, json, input);
    const [somePath = ''] = Object.keys(files);
    const named = framework?.name?.replace(/[^\w .-]/g, '').slice(0, 40);
    const tool = named || (TOOL_BY_EXTENSION.find(([pattern]) => pattern.test(somePath))?.[1] ?? 'Stryker');
    const tests = new Map(Object.entries(testFiles ?? {}).flatMap(([file, { tests }]) => tests.map(({ id, name }) => [String(id), { file, name }])));
    return {
        tool,
        files: Object.entries(files).map(([path, file]) => ({
            paths: [path],
            root: projectRoot ?? undefined,
            size: file.mutants.length,
            showsAllCode: true,
            place(source) {
                source.expect(file.source);
                return file.mutants.map((mutant) => {
                    const span = spanOf(mutant, source, tool === 'StrykerJS' && file.source.startsWith('\uFEFF'));
                    if (!span)
                        throw damaged(input, `a mutant lies outside ${(0,words/* snippet */.UA)(path)}, on line ${mutant.location.start.line}`);
                    const operator = mutant.mutatorName;
                    return { ...editOf(mutant, span, source, tool), operator, verdict: verdictOf(mutant, tests) };
                });
            },
        })),
    };
}
function spanOf({ location }, { lines }, countsByteOrderMark) {
    const offset = ({ line, column }) => {
        const before = column - 1 - (line === 1 && countsByteOrderMark ? 1 : 0);
        return lines.lineStart(line) + Math.max(0, Math.min(before, lines.lineText(line).length));
    };
    if (location.start.line < 1 || location.start.line > lines.lineCount)
        return undefined;
    const start = offset(location.start);
    return { start, end: Math.max(start, offset(location.end)) };
}
function editOf(mutant, span, source, tool) {
    const { replacement: given, location } = mutant;
    // Infection gives the first line's new text for a mutant of many lines, and PIT's plugin gives no text.
    const isUnsure = /^infection/i.test(tool) && (location.start.line !== location.end.line || given?.includes('\n'));
    if (typeof given !== 'string' || isUnsure || /^pit/i.test(tool))
        return { span };
    const replacement = source.withLineEndings(given);
    return {
        span,
        replacement: needsParentheses(source, span, replacement) ? `(${replacement})` : replacement,
    };
}
/** Stryker swaps a node, so `a && b && c` becomes `(a || b) && c`, but it prints only `a || b`. */
function needsParentheses(source, span, replacement) {
    const before = source.text
        .slice(Math.max(0, span.start - 80), span.start)
        .trimEnd()
        .slice(-2);
    const after = source.text
        .slice(span.end, span.end + 80)
        .trimStart()
        .slice(0, 2);
    const neighbours = [before, after].filter((text) => text === '&&' || text === '??');
    if (neighbours.length === 0)
        return false;
    let outermost = mask(replacement, source.language);
    for (let last = ''; last !== outermost;)
        [last, outermost] = [outermost, outermost.replace(/\([^()]*\)/g, '')];
    return outermost.includes('||') || (outermost.includes('&&') && neighbours.includes('??'));
}
function verdictOf(mutant, tests) {
    const { status, reason } = verdictFor(mutant.status, stryker_STATUSES);
    const coveredBy = mutant.coveredBy?.flatMap((id) => tests.get(String(id)) ?? []);
    const own = Object.hasOwn(stryker_STATUSES, mutant.status) ? mutant.statusReason?.trim().slice(0, 500) : undefined;
    return {
        status,
        reason: reason && (own || reason),
        coveredBy: coveredBy?.length === mutant.coveredBy?.length ? coveredBy : undefined,
        killedBy: tests.get(String(mutant.killedBy?.[0])),
    };
}
/** The report in a page or a script for the standard viewer. */
function embeddedReport(input) {
    const { text } = input;
    const opening = /(?:\bapp|-app['"]\))\.report = (?=\{\s*")/.exec(text);
    if (!opening)
        return undefined;
    const start = opening.index + opening[0].length;
    const end = endOfValue(text, start);
    if (end === undefined)
        throw cutShort(input, 'in the middle of its JSON');
    // Each `<` ends a string there, so that none can end the script.
    return { ...input, text: text.slice(start, end).replaceAll('<"+"', '<') };
}

;// CONCATENATED MODULE: ./src/import/formats/index.ts











/** Tells the format by the content. Each reader passes on what is not its own. */
function readFormat(input, workingDirectory) {
    const { text } = input;
    if (/^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[[{\]]|$))/.test(text))
        return readJson(input);
    const root = /^\s*</.test(text) ? rootName(text) : undefined;
    if (root === 'mutations')
        return readPit(parseXml(input, root), input);
    if (root === 'testsuites')
        return readMutmutJunit(parseXml(input, root), input);
    if (root === 'testsuite')
        return readCosmicRayXml(parseXml(input, root), input);
    const embedded = embeddedReport(input);
    if (embedded)
        return readJson(embedded);
    if (/^\s*<\?xml[^<]*(?:<[^>]*)?$/.test(text.slice(0, 1000)))
        throw cutShort(input, 'at the start of its XML');
    return readMutmutText(input, workingDirectory);
}
function readJson(input) {
    const values = parseJson(input);
    const [first] = values;
    if (!isRecord(first))
        return readCosmicRayDump(values, input);
    const reading = readStryker(first, input) ??
        readStatusLists(first, input) ??
        readCargoMutants(first, input) ??
        readMutmutMeta(first, input);
    if (reading && values.length > 1)
        throw damaged(input, 'more JSON follows its result');
    return reading;
}

;// CONCATENATED MODULE: ./src/import/input/near-misses.ts

const DUMP = 'Run `cosmic-ray dump session.sqlite > results.jsonl`, and import that file.';
const JUNIT = 'Run `mutmut junitxml --untested-policy error --suspicious-policy error > mutmut.xml`, and import that file.';
const PIT_XML = 'Run PIT with `-DoutputFormats=XML`, and import `mutations.xml`.';
const near_misses_OUTCOMES = 'Import the `mutants.out` folder, or its `outcomes.json`.';
const JSON_LOG = "Import Infection's `json` log (`logs.json` in `infection.json5`), or go-mutesting's `report.json`.";
/** What a user may take for a result: a mark in its text, what it is, and how to get the real one. */
const NEAR_MISSES = [
    [/^SQLite format 3\0[^]*\bwork_items\b/, "is Cosmic Ray's SQLite session", DUMP],
    [/^SQLite format 3\0[^]*\bMutant\b/, "is mutmut 2's SQLite cache", JUNIT],
    [/^SQLite format 3\0/, 'is a SQLite database', `${DUMP} For mutmut 2: ${JUNIT}`],
    // eslint-disable-next-line no-control-regex
    [/^(?:PK\x03\x04|\x1f\x8b)/, 'is an archive', 'Unpack it, and import the folder.'],
    [/"mutagate":\s*\{|content="Mutagate"/, "is Mutagate's own report", 'Give it to `mutagate merge`.'],
    [
        /"no_tests":|"tests_by_mangled_function_name":/,
        "holds only mutmut's totals and timings",
        'Import the whole `mutants` folder.',
    ],
    [/"totalMutantsCount":/, 'holds only totals', JSON_LOG],
    [/"escaped_count":|^Escaped mutants:/m, 'lists no killed mutants, so gives no score', JSON_LOG],
    [
        /^The mutation score is /m,
        "is go-mutesting's console output",
        'Import the `report.json` that the forks of avito-tech and jonbaldie write.',
    ],
    [/^\[job-id\] |^total jobs: \d|<title>Cosmic Ray/m, 'is a report of Cosmic Ray for people to read', DUMP],
    [/^To apply a mutant on disk:/m, "is mutmut 2's list of survivors, which has no killed mutants", JUNIT],
    [/,org\.pitest\./, "is PIT's CSV report, which does not describe its mutants", PIT_XML],
    [/Pit Test Coverage Report|pitest\.org/, "is PIT's HTML report", PIT_XML],
    [/"genre":/, "is cargo-mutants' list of mutants, which has no outcomes", near_misses_OUTCOMES],
    [/^(?:\w+ +)?\S+\.rs:\d+:(?:\d+:)? (?:replace|delete) /m, "is one of cargo-mutants' lists", near_misses_OUTCOMES],
    [
        /"childResults":/i,
        'is from a Stryker.NET older than the report schema',
        'Update Stryker.NET, and run it again.',
    ],
    [
        /<testsuites?\b/,
        'is a JUnit report of tests, not of mutants',
        'Import the output of `mutmut junitxml` or `cr-xml`.',
    ],
];
const TOOLS = 'Stryker, PIT, Infection, mutmut, Cosmic Ray, go-mutesting or cargo-mutants';
/** Says what a file is that no reader takes. */
function notAResult({ name, text }) {
    if (text.trim() === '') {
        return new errors/* UserError */.yo({
            cause: `${name} is empty.`,
            remedy: 'Check that the tool ran to its end, and export its result again. `mutmut results` needs `--all true`.',
        });
    }
    const ends = text.length > 400_000 ? text.slice(0, 200_000) + text.slice(-200_000) : text;
    const [, what, remedy] = NEAR_MISSES.find(([mark]) => mark.test(ends)) ?? [];
    const kind = /^\s*[[{]/.test(text)
        ? 'is JSON, but not'
        : /^\s*</.test(text)
            ? 'is XML or HTML, but not'
            : 'is not';
    return new errors/* UserError */.yo({
        cause: `${name} ${what ?? `${kind} a result of ${TOOLS}`}.`,
        remedy: remedy ?? "Import the tool's own result file. Mutagate's docs/import.md says how to get each.",
    });
}

;// CONCATENATED MODULE: ./src/import/input/overwriting.ts




const OUTPUTS = [
    'report.json',
    'report.html',
    'report.md',
    'report.sarif',
    'agent.json',
    'summary.json',
    'badge.json',
];
/** The same for every path and link that leads to one file. */
function identityOf(path) {
    try {
        const { dev, ino } = (0,external_node_fs_.statSync)(path, { bigint: true });
        return `${dev}:${ino}`;
    }
    catch {
        return undefined;
    }
}
/** go-mutesting and Stryker4s call their result `report.json` too. */
function refuseOverwriting({ path, name }, out) {
    const identity = identityOf(path);
    const output = identity && OUTPUTS.find((file) => identityOf((0,external_node_path_.join)(out, file)) === identity);
    if (!output)
        return;
    throw new errors/* UserError */.yo({
        cause: `Mutagate's own ${(0,words/* code */.aY)(output)} would overwrite ${name}.`,
        remedy: 'Set `out` to another folder, or rename the file.',
    });
}

;// CONCATENATED MODULE: ./src/import/read-results.ts









/** Reads files, and the results in folders. Their formats are told by their content. */
function readResults(paths, settings) {
    const { workingDirectory, out } = settings;
    const nameOf = (path) => (0,words/* code */.aY)((0,system_paths/* isInside */.FK)(workingDirectory, path) ? (0,external_node_path_.relative)(workingDirectory, path) || '.' : path);
    const read = (path, isSure) => {
        const input = readInput(path, nameOf(path));
        // Of the other files in a folder, one that looks like no result may be broken as it likes.
        if (!isSure && !SIGN_OF_A_RESULT.test(input.text))
            return [];
        const reading = readFormat(input, workingDirectory);
        if (!reading && isSure)
            throw notAResult(input);
        if (reading)
            refuseOverwriting(input, out);
        return reading ? [{ ...reading, path, name: input.name }] : [];
    };
    return [...new Set(paths)].flatMap((path) => {
        if (!isFolder(path))
            return read(path, true);
        const results = findResults(path).flatMap((found) => read(found.path, found.isSure));
        if (results.length > 0)
            return results;
        throw new errors/* UserError */.yo({
            cause: `The folder ${nameOf(path)} holds no result of ${TOOLS}.`,
            remedy: "Name the result file itself. PIT writes one with `-DoutputFormats=XML`; Mutagate's docs/import.md has the others.",
        });
    });
}
const SIGN_OF_A_RESULT = /"(?:mutatorName|job_id|scenario)"|<mutations?\b|name="mutmut"|Mutant has survived/;

;// CONCATENATED MODULE: ./src/import/repository-files.ts


const isAbsolute = (path) => /^(?:\/|[a-z]:\/)/i.test(path);
/** Case is dropped, since the result may come from Windows. */
const namesIn = (path) => external_node_path_.posix
    .normalize(path.toLowerCase())
    .split('/')
    .filter((name) => !['', '.', '..'].includes(name));
function slashed(path) {
    const plain = path.replaceAll('\\', '/');
    if (!plain.startsWith('file://'))
        return plain;
    try {
        return decodeURIComponent(plain.slice('file://'.length));
    }
    catch {
        return plain;
    }
}
/** The files that git lists. A result can point at no other, so no path in it leads out of the repository. */
class RepositoryFiles {
    byName;
    untracked;
    testFiles = new Map();
    constructor({ tracked, untracked }) {
        this.untracked = new Set(untracked);
        const all = new Set([...tracked, ...untracked]);
        // Beside each of mutmut's own copies lies its result.
        const sources = [...all].filter((path) => !(path.endsWith('.py') && path.includes('mutants/') && all.has(`${path}.meta`)));
        this.byName = (0,group_by/* groupBy */.$)(sources, (path) => external_node_path_.posix.basename(path).toLowerCase());
    }
    isTracked(path) {
        return !this.untracked.has(path);
    }
    /** The files whose paths end as the tool's does, which may be absolute, or start in a sub-project or a package. */
    like(toolPath, toolRoot = '') {
        const [path, root] = [slashed(toolPath), slashed(toolRoot)];
        const own = namesIn(path);
        const names = isAbsolute(path) ? own : namesIn(external_node_path_.posix.join(root, path));
        return (this.byName.get(names.at(-1) ?? '') ?? []).map((file) => {
            const theirs = namesIn(file);
            let shared = 1;
            while (shared < theirs.length && theirs.at(-1 - shared) === names.at(-1 - shared))
                shared += 1;
            const isSure = isAbsolute(path) ? shared > 1 : shared >= own.length && !path.startsWith('../');
            return { path: file, shared, isSure: isSure || (shared > 1 && shared === theirs.length) };
        });
    }
    /** A test's file, where the path leaves no doubt. Else only what is free of the other machine's folders. */
    testFile(toolPath) {
        const path = this.testFiles.get(toolPath) ?? this.findTestFile(toolPath);
        this.testFiles.set(toolPath, path);
        return path;
    }
    findTestFile(toolPath) {
        // PIT names a class, which may be in any language of the JVM.
        const paths = toolPath.endsWith('.java')
            ? ['.java', '.kt', '.groovy', '.scala'].map((end) => toolPath.replace(/\.java$/, end))
            : [toolPath];
        const [best, next] = paths
            .flatMap((path) => this.like(path))
            .filter(({ isSure }) => isSure)
            .sort((a, b) => b.shared - a.shared);
        if (best && best.shared !== next?.shared)
            return best.path;
        const path = slashed(toolPath);
        return isAbsolute(path) || path.includes('../') ? external_node_path_.posix.basename(path) : path;
    }
}

;// CONCATENATED MODULE: ./src/import/predates.ts


/** Every one of the tools mutates these. */
const COMPARISON = / (?:[<>]=?|[=!]=) /;
const LEFT_ALONE = /assert|no mutate/i;
/**
 * Some results show only the lines of their mutants, and so fit a file that has grown since. Such a one gives itself
 * away if it fits the base as well, and has no mutant in a change that adds a comparison. Returns that line.
 */
function lineUnseenBy(matches, file, change) {
    const source = matches[0]?.source;
    const before = change.revisions?.find(({ path }) => path === file.path)?.before;
    if (!source || !before || matches.some((match) => match.file.showsAllCode))
        return undefined;
    const changed = [...file.lines.keys()];
    const hasMutants = matches.some(({ mutants }) => mutants.some(({ span, somewhereIn: { start, end } = span }) => {
        const [first, last] = [source.lineAt(start), source.lineAt(end)];
        return changed.some((line) => first <= line && line <= last);
    }));
    if (hasMutants)
        return undefined;
    // Rust keeps its tests at the end of the file that they test.
    const testsStart = source.code.search(/#\[cfg\(test\)\]|$/);
    const unseen = changed.find((line) => {
        const span = source.codeOn(line);
        return (span.start < testsStart &&
            COMPARISON.test(source.codeIn(span)) &&
            !LEFT_ALONE.test(source.lines.lineText(line)));
    });
    if (unseen === undefined)
        return undefined;
    const base = new Source(file.path, before.text);
    return matches.some((match) => tryOn(base, match.result, match.file).misfit) ? undefined : unseen;
}

;// CONCATENATED MODULE: ./src/import/review.ts







const MOST_NAMED = 3;
const TEST_PATH = /(?:^|[/._-])(?:tests?|specs?|testdata|conftest|benches|examples|config)[/._-]|(?:Tests?|Spec|IT)[./]/;
const toolPath = ({ file }) => file.paths[0].replaceAll('\\', '/');
function list(paths) {
    const named = paths.slice(0, MOST_NAMED).map((path) => (0,words/* code */.aY)(path.slice(-200)));
    return paths.length > MOST_NAMED
        ? `${named.join(', ')} and ${paths.length - MOST_NAMED} more`
        : named.join(', ');
}
/** Throws if the results are about another version of a changed file. Returns what they leave out, as notices. */
function reviewAgainst(change, results, matches, all) {
    const changed = new Set(change.files.map(({ path }) => path));
    const stale = matches.filter(({ misfit }) => misfit);
    const fatal = stale.find(({ source }) => source && changed.has(source.path));
    if (fatal)
        throw staleResult(fatal);
    const byPath = (0,group_by/* groupBy */.$)(matches, ({ source }) => source?.path ?? '');
    for (const file of change.files) {
        const own = byPath.get(file.path) ?? [];
        const line = lineUnseenBy(own, file, change);
        if (line === undefined || !own[0])
            continue;
        const { name, tool } = own[0].result;
        throw new errors/* UserError */.yo({
            cause: `${name} looks stale: it fits ${(0,words/* code */.aY)(file.path)} as it was before the change, and has no mutant for the comparison on line ${line}.`,
            remedy: `Run ${tool} again on the checked-out source. If it is set to skip that code, add the file to \`exclude\`.`,
        });
    }
    const mentioned = new Set(matches.flatMap(({ source }) => source?.path ?? []));
    const tops = new Set([...mentioned].map((path) => /^[^/]*\//.exec(path)?.[0]));
    const unmentioned = [...changed].filter((path) => !mentioned.has(path) && !TEST_PATH.test(path));
    const lost = matches.filter(({ source, file }) => !source && file.size > 0);
    for (const match of lost) {
        const namesake = unmentioned.find((path) => external_node_path_.posix.basename(path) === external_node_path_.posix.basename(toolPath(match)));
        if (namesake === undefined)
            continue;
        throw new errors/* UserError */.yo({
            cause: `${match.result.name} is stale: it is about ${list([toolPath(match)])}, and the changed ${(0,words/* code */.aY)(namesake)} is not that file as ${match.result.tool} saw it.`,
            remedy: `Run ${match.result.tool} again on the checked-out source.`,
        });
    }
    const missed = all ? [] : unmentioned.filter((path) => tops.has(/^[^/]*\//.exec(path)?.[0]));
    const lostMutants = lost.reduce((sum, { file }) => sum + file.size, 0);
    const unknown = matches.flatMap(({ mutants }) => mutants.filter(({ verdict }) => verdict.reason?.endsWith(UNKNOWN_STATUS)));
    return [
        ...new Set(results.flatMap(({ notices = [] }) => notices)),
        lost.length > 0 &&
            `Left out: ${(0,words/* count */.U9)(lostMutants, 'mutant')} in files that the repository does not have: ${list(lost.map(toolPath))}.`,
        stale.length > 0 &&
            `The result is stale for files outside this change: ${list(stale.map(({ source }) => source?.path ?? ''))}.`,
        missed.length > 0 &&
            `The result has no mutants for the changed ${list(missed)}. If there should be some, run the tool again.`,
        unknown.length > 0 &&
            `Not counted as killed: ${(0,words/* count */.U9)(unknown.length, 'mutant')} with a status that Mutagate does not know.`,
    ].filter((notice) => notice !== false);
}

// EXTERNAL MODULE: ./src/model/mutant.ts
var model_mutant = __webpack_require__(4441);
;// CONCATENATED MODULE: ./src/import/advice/evidence.ts





/** Fewer survivors than this are no sign that a function is untested. */
const MANY_SURVIVORS = 4;
const isMeasured = ({ verdict }) => verdict.status === 'NoCoverage' || (verdict.coveredBy ?? verdict.reachedFrom) !== undefined;
/** Corrects the advice on one file's survivors by what became of their neighbours. */
function weighEvidence(mutants, source) {
    for (const [definition, own] of (0,group_by/* groupBy */.$)(mutants, ({ definition }) => definition)) {
        const survivors = own.filter(({ verdict }) => verdict.status === 'Survived');
        askForChecks(survivors.filter(isMeasured), source);
        const isUntested = !own.some((mutant) => (0,model_mutant/* isDetected */.vM)(mutant.verdict.status) || isMeasured(mutant));
        if (definition !== '' && isUntested && survivors.length >= MANY_SURVIVORS)
            joinUntested(survivors, source);
    }
}
/** If tests reach a condition and pass whatever its outcome, another input won't help: they lack a check. */
function askForChecks(survivors, source) {
    const conditions = survivors.flatMap(({ condition }) => condition ?? []);
    for (const alike of (0,group_by/* groupBy */.$)(conditions, ({ span }) => `${span.start}-${span.end}`).values()) {
        const outcomes = new Set(alike.map(({ becomes }) => becomes));
        const span = alike[0]?.span;
        if (!span || !(outcomes.has('opposite') || outcomes.size > 1))
            continue;
        const { hint: check, gap } = negationHint(source, span);
        for (const mutant of survivors) {
            if (mutant.gap !== 'input' || !(0,model_source/* contains */.gR)(span, mutant.span))
                continue;
            Object.assign(mutant, { gap, hint: mutant.condition ? check : `${check} ${mutant.hint}` });
        }
    }
}
/** For a tool that measures no coverage, a function in which nothing is caught lacks one test, not one for each line. */
function joinUntested(survivors, source) {
    const cluster = source.definitionAt(survivors[0]?.anchor ?? 0);
    for (const mutant of survivors) {
        const remark = `No mutant in ${shortName(mutant.definition)} is caught, so perhaps no test calls it.`;
        Object.assign(mutant, { cluster, hint: `${mutant.hint} ${remark}` });
    }
}

;// CONCATENATED MODULE: ./src/import/advice/rules.ts



/** For each comparison, whether it holds when its left side is less than, equal to, or greater than its right. */
const TRUTH = new Map(Object.entries({
    '<': '100',
    '<=': '110',
    '>': '001',
    '>=': '011',
    '==': '010',
    '===': '010',
    is: '010',
    '!=': '101',
    '!==': '101',
    'is not': '101',
}));
const LOGICAL = /^(?:&&|\|\||and|or)$/;
const ARITHMETIC = /^(?:[-+*/%&|^]|\*\*|\/\/|<<|>>>?)$/;
const ASSIGNMENT = /^(?:(?:[-+*/%&|^]|\*\*|\/\/|<<|>>>?)=|\+\+|--)$/;
const EMPTY_BLOCK = /^\{\s*\}$/;
const BOOLEAN = /^(?:true|false)$/i;
const NUMBER = /^[-+]?\s*\d[\w.]*$/;
const textBefore = ({ source, span }) => source.code.slice(source.lines.lineStart(source.lineAt(span.start)), span.start).slice(-200);
/** The orders of its two sides in which the comparisons disagree. */
function disagreements({ old, fresh }) {
    const [before, after] = [TRUTH.get(old), TRUTH.get(fresh)];
    if (before === undefined || after === undefined)
        return undefined;
    return ['is less than', 'equals', 'is greater than'].filter((_, at) => before[at] !== after[at]);
}
const rules_boundary = (difference) => {
    const { source, span } = difference;
    const sides = disagreements(difference)?.join() === 'equals' && sidesOf(source, span, 'comparison');
    return sides ? boundaryHint(sides) : undefined;
};
const comparison = (difference) => {
    const { source, span } = difference;
    const cases = disagreements(difference);
    const sides = cases && sidesOf(source, span, 'comparison');
    if (!sides)
        return undefined;
    const [left, right] = sides;
    if (cases.length === 3)
        return negationHint(source, widen(source, span, 'comparison'));
    const relation = cases.includes('equals') ? 'equals' : cases[0];
    const hint = relation
        ? `Test a case where ${left} ${relation} ${right}, and check the result.`
        : `Test a case where ${left} and ${right} are equal, but not identical.`;
    return { hint, gap: 'input' };
};
const logical = ({ source, span, old, fresh }) => {
    const sides = LOGICAL.test(old) && LOGICAL.test(fresh) && sidesOf(source, span, 'logic');
    if (!sides)
        return undefined;
    return { hint: `Test a case where only one of ${sides.join(' and ')} holds.`, gap: 'input' };
};
const defaultValue = (difference) => {
    const { source, span } = difference;
    const [, parameter] = /\b(?:def|function)\b[^(]*\((?:[^()]*,)?\s*[^,()=:]*?([\w$]+)\s*(?::[^,=]*)?=\s*$/.exec(textBefore(difference)) ?? [];
    const definition = parameter && source.definitionAt(span.start);
    if (!definition)
        return undefined;
    const hint = `Call ${shortName(definition.name)} without ${(0,words/* snippet */.UA)(parameter)}, and check a result that depends on it.`;
    return { hint, gap: 'input', isDefault: true };
};
/** The condition is replaced by a constant, or joined to one that decides it. */
const rules_condition = ({ source, edit, span, old, fresh }) => {
    const constant = BOOLEAN.test(fresh)
        ? fresh
        : /(?:^|\s)(?:or (True)|and (False))$/.exec(fresh)?.slice(1).join('');
    if (constant === undefined || BOOLEAN.test(old))
        return undefined;
    const subject = old === '' ? edit.span : span;
    const definition = source.definitionAt(span.start);
    if (definition && isBodyOf(source, definition, subject))
        return undefined;
    const isForcedTrue = /true/i.test(constant);
    const block = isForcedTrue ? undefined : blockGuardedBy(source, subject);
    return {
        hint: `Test a case where ${quote(source, subject)} is ${!isForcedTrue}, and check the result.`,
        gap: 'input',
        token: subject,
        condition: { span: subject, becomes: isForcedTrue ? 'true' : 'false' },
        bypasses: block && [block],
    };
};
function isBodyOf(source, definition, span) {
    const inner = (source.codeIn(span).startsWith('{') ? '' : '}') === source.code.slice(span.end, definition.end).trim();
    return inner && /^[^{;]*\{?\s*$/.test(source.code.slice(definition.start, span.start));
}
const functionBody = ({ source, edit, span }) => {
    const definition = source.language === 'python' ? undefined : source.definitionAt(span.start);
    const body = definition && [edit.span, span].find((each) => isBodyOf(source, definition, each));
    // With no brace before or in it, the span is part of the heading.
    if (!body || !source.code.slice(definition.start, body.start + 1).includes('{'))
        return undefined;
    const fate = EMPTY_BLOCK.test(edit.replacement) ? 'is emptied' : `becomes ${(0,words/* snippet */.UA)(edit.replacement)}`;
    return {
        hint: `Check what ${shortName(definition.name)} returns or changes.`,
        gap: 'assertion',
        token: { start: body.start, end: body.start },
        bypasses: [body],
        description: `the body of ${shortName(definition.name)} ${fate}`,
    };
};
const block = ({ source, edit: { span, replacement } }) => {
    if (!EMPTY_BLOCK.test(replacement) || source.code[span.start] !== '{')
        return undefined;
    const inside = source.trim({ start: span.start + 1, end: span.end - 1 });
    const token = { start: span.start, end: span.start };
    const isObject = /(?:[=(,:?[]|\breturn)\s*$/.test(source.code.slice(Math.max(0, span.start - 40), span.start));
    const hint = isObject
        ? 'Check the properties of this object.'
        : `Check the effect of ${quote(source, inside)}.`;
    const description = `this ${isObject ? 'object' : 'block'} is emptied`;
    return { description, hint, gap: 'assertion', token, bypasses: [span] };
};
const negation = ({ source, span, old, fresh }) => {
    if (!/^(?:!|not)$/.test(old + fresh))
        return undefined;
    // In `is not` and `not in`, it stands between the operands.
    const isInfix = /\bis\s+$/.test(source.code.slice(span.start - 4, span.start)) ||
        /^\s*in\b/.test(source.code.slice(span.end, span.end + 4));
    const subject = isInfix ? widen(source, span, 'logic') : operandAfter(source, span.end, 'logic');
    if (subject.start === subject.end)
        return undefined;
    return {
        ...negationHint(source, subject),
        ...(isInfix && { description: `${quote(source, subject)} is negated` }),
    };
};
const statementRemoval = (difference) => {
    const { source, span, old, fresh } = difference;
    // go-mutesting keeps the variables in use, with an assignment to `_`.
    const isGone = old !== '' && /^(?:;|pass|_(?:, _)* = .*)?$/s.test(fresh);
    const endsLine = /^;?[ \t]*(?:\r?\n|$)/.test(source.code.slice(span.end, span.end + 200));
    if (!isGone || !endsLine || textBefore(difference).trim() !== '' || old.endsWith(','))
        return undefined;
    return { hint: `Check the effect of ${quote(source, span)}.`, gap: 'assertion', bypasses: [span] };
};
const rules_arithmetic = ({ source, span, old, fresh }) => {
    if (!ARITHMETIC.test(old) || !ARITHMETIC.test(fresh))
        return undefined;
    return valueHint(quote(source, widen(source, span, /^[*/%]/.test(old) ? 'product' : 'comparison')));
};
const assignment = ({ source, span, old }) => ASSIGNMENT.test(old) ? valueHint(quote(source, widen(source, span, 'comparison'))) : undefined;
/** What the value is assigned or passed to, if it is all of the right side. */
function targetOf(difference) {
    const { source, span } = difference;
    if (widen(source, span, 'expression').end !== span.end)
        return undefined;
    return /([\p{L}_$][\p{L}\p{N}_$.]*)(?:: [^=,]+)?\s*:?=\s*$/u.exec(textBefore(difference))?.[1];
}
const assignedValue = (difference) => {
    const target = targetOf(difference);
    return target ? resultHint(`${(0,words/* snippet */.UA)(target)} being ${(0,words/* snippet */.UA)(difference.old)}`) : undefined;
};
function literalHint(difference) {
    const { source, span, old } = difference;
    const whole = widen(source, span, 'logic');
    if (source.slice(whole) !== old)
        return valueHint(quote(source, whole));
    return assignedValue(difference) ?? resultHint(`this ${(0,words/* snippet */.UA)(old)}`);
}
const argumentRemoval = ({ old, fresh }) => fresh === '' && /^,|,$/.test(old) ? resultHint((0,words/* snippet */.UA)(old.replace(/^,|,$/g, ''))) : undefined;
/** The left side of the comparison whose right side is the literal, quoted. */
function comparedWith(difference) {
    const { source, span } = difference;
    const operator = /(?<![-=<>])(?:[<>]=?|[=!]==?)\s*$/.exec(textBefore(difference))?.[0];
    if (operator === undefined || operandAfter(source, span.start, 'comparison').end !== span.end)
        return undefined;
    const other = operandBefore(source, span.start - operator.length, 'comparison');
    return other.start < other.end ? quote(source, other) : undefined;
}
const number = (difference) => {
    const { old, fresh } = difference;
    if (!NUMBER.test(old) || !NUMBER.test(fresh))
        return undefined;
    const other = comparedWith(difference);
    if (!other)
        return literalHint(difference);
    return { hint: `Test the cases where ${other} is ${(0,words/* snippet */.UA)(old)} and ${(0,words/* snippet */.UA)(fresh)}.`, gap: 'input' };
};
const string = (difference) => {
    const { source, span } = difference;
    if (!/^\w{0,2}"+$/.test(source.codeIn(span)))
        return undefined;
    const text = quote(source, span);
    const other = comparedWith(difference);
    const hint = (source.text[span.start] === '/' && `Test more inputs against ${text}.`) ||
        (other && `Test a case where ${other} is ${text}, and check the result.`) ||
        (/\bcase\s+$/.test(textBefore(difference)) && `Test the case ${text}, and check the result.`);
    return { ...(hint ? { hint, gap: 'input' } : resultHint(`the text ${text}`)), token: span };
};
const loop = (difference) => {
    const { source, span, fresh } = difference;
    if (fresh !== '[]' || !/\bfor\b.*\bin\s+$/.test(textBefore(difference)))
        return undefined;
    return {
        hint: `Test a case where ${quote(source, span)} is not empty, and check the result.`,
        gap: 'input',
    };
};
const rules_boolean = (difference) => (BOOLEAN.test(difference.old) ? literalHint(difference) : undefined);
/** By our name for the kind of edit. The first that answers is taken. */
const rules_RULES = {
    boundary: rules_boundary,
    comparison,
    logical,
    'default-value': defaultValue,
    condition: rules_condition,
    'function-body': functionBody,
    block,
    negation,
    'statement-removal': statementRemoval,
    arithmetic: rules_arithmetic,
    assignment,
    number,
    string,
    loop,
    boolean: rules_boolean,
    'argument-removal': argumentRemoval,
    'assigned-value': (difference) => (difference.old === '' ? undefined : assignedValue(difference)),
};

;// CONCATENATED MODULE: ./src/import/advice/read-edit.ts





/** Says what an edit does and which test would notice, from its tokens alone, so in any language. */
function readEdit(source, edit) {
    const core = narrow(source, edit);
    const span = source.trim(core.span);
    const difference = {
        source,
        edit,
        span: span.start < span.end ? span : core.span,
        old: source.slice(span),
        fresh: core.replacement.trim(),
    };
    const defaults = { description: describe(difference, core), token: { start: span.start, end: span.start } };
    for (const [kind, rule] of Object.entries(rules_RULES)) {
        const advice = rule(difference);
        if (advice)
            return { kind, ...defaults, ...advice };
    }
    const wide = widen(source, span, 'logic');
    const subject = [wide, edit.span].find((each) => isQuotable(source.slice(each))) ?? edit.span;
    return { kind: 'expression', ...defaults, ...resultHint(quote(source, subject)) };
}
const isBalanced = (text) => text.split(/[([{]/).length === text.split(/[)\]}]/).length;
const isQuotable = (text) => /[\p{L}\p{N}[{]/u.test(text) && (0,words/* fitsSentence */.kx)(text) && isBalanced(text);
/** The expression at which something is inserted. */
function neighbourOf(source, { start }) {
    const after = operandAfter(source, start, 'expression');
    const isAfter = after.start < after.end && source.lineAt(after.start) === source.lineAt(start);
    return isAfter ? after : operandBefore(source, start, 'expression');
}
/** An insertion alters no text, and a viewer could mark nothing. This one takes in the code beside it. */
function withExtent(source, edit) {
    const { span, replacement } = edit;
    if (span.start < span.end)
        return edit;
    const neighbour = neighbourOf(source, span);
    const [start, end] = [Math.min(span.start, neighbour.start), Math.max(span.end, neighbour.end)];
    const { text } = source;
    return {
        span: { start, end },
        replacement: text.slice(start, span.start) + replacement + text.slice(span.end, end),
    };
}
function describe({ source, edit, old, fresh }, core) {
    const isOperator = /^[^\w\s()[\]{}"'`]+$/.test(old) && fresh !== '';
    const isShort = (0,words/* fitsSentence */.kx)(source.slice(edit.span)) && (0,words/* fitsSentence */.kx)(edit.replacement);
    // The tool's own span is a whole expression, which reads better than a few of its tokens.
    const isWholeBetter = !isOperator && (isShort || !isBalanced(old) || !isBalanced(fresh));
    const { span, replacement } = isWholeBetter ? edit : withExtent(source, core);
    const from = source.slice(span);
    if (from.trim() === '')
        return `${(0,words/* snippet */.UA)(replacement)} is inserted`;
    return replacement.trim() === ''
        ? `${(0,words/* snippet */.UA)(from)} is removed`
        : `${(0,words/* snippet */.UA)(from)} becomes ${(0,words/* snippet */.UA)(replacement)}`;
}

;// CONCATENATED MODULE: ./src/import/to-candidates.ts







/** Where results disagree on a mutant, as those of two test suites may, the earliest of these stands. */
const PRECEDENCE = [
    'Killed',
    'Timeout',
    'Survived',
    'NoCoverage',
    'CompileError',
    'RuntimeError',
    'Ignored',
    'Pending',
];
/** One file's mutants from all results, in an order that does not depend on the tools' own. */
function toCandidates(source, matches, testFile) {
    const brackets = bracketedExpressions(source);
    const locate = (test) => ({ ...test, file: testFile(test.file) });
    const all = distinct(matches).map(({ mutant, tool }) => {
        const { verdict } = mutant;
        const candidate = toCandidate(mutant, source);
        const { anchor } = candidate;
        return {
            ...candidate,
            cluster: brackets.find((span) => (0,model_source/* contains */.gR)(span, { start: anchor, end: anchor })),
            tool,
            verdict: {
                ...verdict,
                coveredBy: verdict.coveredBy?.map(locate),
                killedBy: verdict.killedBy && locate(verdict.killedBy),
            },
        };
    });
    weighEvidence(all, source);
    // Of several survivors on one token, the first is shown, and a boundary asks for the clearest test.
    const order = ({ hint, operator, replacement }) => `${Number(!hint.startsWith('Test the case'))} ${operator} ${replacement}`;
    return all.sort((a, b) => a.anchor - b.anchor || (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
}
/** A mutant that several results hold counts once. */
function distinct(matches) {
    const kept = new Map();
    const rank = ({ verdict, replacement }) => 2 * PRECEDENCE.indexOf(verdict.status) + Number(replacement === undefined);
    for (const { mutants, result: { tool }, } of matches) {
        const alike = (0,group_by/* groupBy */.$)(mutants, ({ key, span, operator, replacement }) => JSON.stringify([tool, key ?? [span, operator, replacement]]));
        for (const [name, group] of alike) {
            for (const [occurrence, mutant] of group.entries()) {
                const earlier = kept.get(name + occurrence)?.mutant;
                if (!earlier || rank(mutant) < rank(earlier))
                    kept.set(name + occurrence, { mutant, tool });
            }
        }
    }
    return [...kept.values()];
}
function toCandidate(mutant, source) {
    const { somewhereIn } = mutant;
    const isKnown = mutant.replacement !== undefined && mutant.replacement !== source.slice(mutant.span);
    const given = { span: mutant.span, replacement: mutant.replacement ?? source.slice(mutant.span) };
    const { span, replacement } = isKnown ? withExtent(source, given) : given;
    const { kind, token, ...advice } = isKnown
        ? readEdit(source, { span, replacement })
        : unknownEdit(span, source);
    const reach = somewhereIn ?? token;
    const line = source.codeOn(source.lineAt(span.start));
    return {
        span,
        replacement,
        operator: mutant.operator ?? kind,
        anchor: reach.start,
        anchorEnd: reach.end,
        // One token says too little for an id.
        context: (0,model_source/* contains */.gR)(line, span) ? line : span,
        definition: mutant.definition ?? source.definitionAt(span.start)?.name ?? '',
        ...advice,
        ...mutant.advice,
    };
}
const unknownEdit = (span, source) => ({
    kind: 'unknown',
    token: { start: span.start, end: span.start },
    description: `${quote(source, span)} is changed`,
    ...resultHint(quote(source, span)),
});

;// CONCATENATED MODULE: ./src/import/index.ts









/***/ }),

/***/ 5824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iI: () => (/* binding */ XMLValidator)
/* harmony export */ });
/* harmony import */ var _validator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1176);






const XMLValidator = {
  validate: _validator_js__WEBPACK_IMPORTED_MODULE_0__/* .validate */ .t
}


/***/ })

};
