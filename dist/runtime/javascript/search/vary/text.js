"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isTypeName = void 0;
exports.varyText = varyText;
const matches_js_1 = require("./matches.js");
const WORD = /[\p{L}\p{N}]/u;
const MOST_TOKENS = 16;
const LONGEST_TEXT = 120;
const tokensOf = (text) => text.match(/[\p{L}\p{N}]+|[^\p{L}\p{N}]+/gu) ?? [];
const isTypeName = (text) => /^(string|number|boolean|bigint|object|function|symbol|undefined)$/.test(String(text));
exports.isTypeName = isTypeName;
const isWord = (text) => /^[\p{L}\p{N}*]+$/u.test(text);
function* varyText(text, clues, comparisons) {
    yield ['', 1.5];
    yield* steered(text, comparisons);
    for (const literal of clues.strings)
        yield [literal, WORD.test(literal) ? 1.5 : 2.75];
    yield* withAffixes(text, clues);
    yield* withRepeats(text);
    yield* (0, matches_js_1.withMatches)(text, clues);
    yield* withOtherTokens(text, clues);
    yield [text.toUpperCase(), 2];
    yield [text.toLowerCase(), 1.5];
    yield [text.charAt(0).toUpperCase() + text.slice(1), 1.5];
    yield [` ${text} `, 2];
    yield [' ', 2.5];
    if (text !== '')
        for (const other of [`${text}\n`, `${text} ${text}`, `${text}é`])
            yield [other, 2.75];
}
function* steered(text, comparisons) {
    for (const [left, right] of comparisons) {
        if (typeof left === 'string' && typeof right === 'string') {
            if ((0, exports.isTypeName)(left) && (0, exports.isTypeName)(right))
                continue;
            if (left !== '' && text.includes(left))
                yield [text.replace(left, () => right), 1.5];
            if (right !== '' && text.includes(right))
                yield [text.replace(right, () => left), 1.5];
        }
        else if (left === text.length || right === text.length) {
            const limit = Number(left === text.length ? right : left);
            for (const length of [limit, limit + 1, limit - 1].filter((each) => each > 0 && each <= LONGEST_TEXT)) {
                yield [text.slice(0, length).padEnd(length, 'abcdefghijklmnopqrstuvwxyz'), 1.5];
            }
        }
        else
            yield* steeredByNumbers(text, Number(left), Number(right));
    }
}
function* steeredByNumbers(text, left, right) {
    const pairs = [
        [left, right],
        [right, left],
    ];
    for (const [seen, limit] of pairs) {
        if (!Number.isInteger(seen) || !Number.isInteger(limit) || limit < 0)
            continue;
        const digits = new RegExp(`(?<!\\d)${seen}(?!\\d)`);
        const character = seen >= 32 && seen <= 0x10ffff ? String.fromCodePoint(seen) : undefined;
        for (const near of [limit, limit + 1, limit - 1].filter((each) => each >= 0)) {
            if (digits.test(text))
                yield [text.replace(digits, String(near)), 1.5];
            if (character && text.includes(character) && near >= 32 && near <= 0x10ffff)
                yield [text.replace(character, String.fromCodePoint(near)), 2];
            for (const separator of [',', '&', ' ', '/', '.']) {
                const items = text.split(separator);
                if (items.length !== seen || seen < 2 || near < 1 || near > MOST_TOKENS)
                    continue;
                yield [Array.from({ length: near }, (_, index) => items[index % seen]).join(separator), 1.5];
            }
        }
    }
}
function* withAffixes(text, { prefixes, suffixes, infixes }) {
    for (const prefix of prefixes)
        yield [text.startsWith(prefix) ? text.slice(prefix.length) : prefix + text, 1.5];
    for (const suffix of suffixes)
        yield [text.endsWith(suffix) ? text.slice(0, -suffix.length) : text + suffix, 1.5];
    for (const prefix of prefixes)
        yield [text + prefix, 3];
    for (const suffix of suffixes)
        yield [suffix + text, 3];
    for (const infix of infixes) {
        const parts = text.split(infix);
        yield [`${text}${infix}${isWord(infix) ? '' : 'abc'}`, 2];
        yield [text + infix, 2.5];
        yield [infix + text, 2.5];
        if (parts.length < 2)
            continue;
        yield [parts.toReversed().join(infix), 2];
        yield [parts.join(`${infix} `), 2];
        yield [[...parts, parts.at(-1)].join(infix), 2];
        for (const index of parts.keys())
            yield [parts.toSpliced(index, 1).join(infix), 1.5];
    }
}
function* withRepeats(text) {
    for (const separator of new Set(text.match(/[ &,;/\n]/g) ?? [' '])) {
        const items = text.split(separator);
        if (items.length > MOST_TOKENS || text === '')
            continue;
        yield [[...items, items.at(-1)].join(separator), items.length > 1 ? 1.75 : 2.5];
        if (items.length < 2)
            continue;
        yield [[items[0], ...items].join(separator), 2];
        for (const index of items.slice(1).keys())
            yield [items.with(index + 1, items[index] ?? '').join(separator), 2.25];
        for (const index of items.keys())
            yield [items.toSpliced(index, 1).join(separator), 1.75];
    }
}
function* withOtherTokens(text, { strings, numbers, infixes }) {
    const tokens = tokensOf(text);
    if (tokens.length < 2 && !/^\d+$/.test(text))
        return;
    const words = strings.filter(isWord);
    const firstNumber = tokens.findIndex((token) => /^\d/.test(token));
    if (firstNumber !== -1 && !tokens[firstNumber - 1]?.endsWith('-'))
        yield [tokens.toSpliced(firstNumber, 0, '-').join(''), 2.75];
    for (const [index, token] of tokens.slice(0, MOST_TOKENS).entries()) {
        const replaced = (other) => tokens.with(index, other).join('');
        if (!WORD.test(token)) {
            if (index > 0)
                yield [tokens.slice(0, index).join(''), 2];
            if (index === 0 || index === tokens.length - 1)
                yield [replaced(''), 2];
            for (const infix of index > 0 ? infixes.filter((each) => !WORD.test(each)) : [])
                yield [replaced(infix), 1.75];
            if (token.length === 1)
                yield [replaced(token + token), 3];
        }
        else if (/^\d+$/.test(token)) {
            const near = [
                0,
                1,
                Number(token) + 1,
                ...numbers.flatMap((number) => [number, number + 1, number - 1]),
            ];
            for (const number of near.filter((each) => each >= 0))
                yield [replaced(String(number)), 2];
        }
        else {
            for (const word of words)
                yield [replaced(word), 2.5];
            yield [replaced(token.toUpperCase()), 2.5];
            yield [tokens.toSpliced(index, 2).join(''), 2.5];
            yield [replaced(''), 3.5];
        }
    }
}
