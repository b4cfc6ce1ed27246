"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.varyText = varyText;
const WORD = /[\p{L}\p{N}]/u;
const MOST_TOKENS = 16;
const LONGEST_TEXT = 120;
const tokensOf = (text) => text.match(/[\p{L}\p{N}]+|[^\p{L}\p{N}]+/gu) ?? [];
const isWord = (text) => /^[\p{L}\p{N}*]+$/u.test(text);
function* varyText(text, clues, comparisons) {
    yield ['', 1.5];
    yield* steered(text, comparisons);
    for (const literal of clues.strings)
        yield [literal, WORD.test(literal) ? 1.5 : 2.75];
    yield* withAffixes(text, clues);
    yield* withSamples(text, clues);
    yield* withOtherTokens(text, clues);
    yield [text.toUpperCase(), 2];
    yield [text.toLowerCase(), 1.5];
    yield [text.charAt(0).toUpperCase() + text.slice(1), 1.5];
    yield [` ${text} `, 2];
    yield [' ', 2.5];
}
function* steered(text, comparisons) {
    for (const [left, right] of comparisons) {
        if (typeof left === 'string' && typeof right === 'string') {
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
function* withSamples(text, { patterns }) {
    for (const { source, flags, samples } of patterns) {
        const match = text.length <= 60 ? new RegExp(source, flags.replace(/[gy]/g, '')).exec(text) : null;
        if (match) {
            yield [`${text} x`, 2.5];
            yield [`x ${text}`, 2.5];
            yield [`${text}x`, 3];
            yield [`x${text}`, 3];
        }
        for (const sample of samples) {
            yield [sample, WORD.test(sample) ? 2 : 3];
            if (match?.[0])
                yield [text.replace(match[0], () => sample), 2];
            else if (text !== '') {
                yield [text + sample, 2.5];
                yield [sample + text, 2.5];
                if (!source.startsWith('^'))
                    yield [`${text}${sample}abc`, 2.5];
            }
        }
    }
}
function* withOtherTokens(text, { strings, numbers }) {
    const tokens = tokensOf(text);
    if (tokens.length < 2 && !/^\d+$/.test(text))
        return;
    const words = strings.filter(isWord);
    for (const [index, token] of tokens.slice(0, MOST_TOKENS).entries()) {
        const replaced = (other) => tokens.with(index, other).join('');
        if (!WORD.test(token)) {
            if (index > 0)
                yield [tokens.slice(0, index).join(''), 2];
            if (index === 0 || index === tokens.length - 1)
                yield [replaced(''), 2];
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
