"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isMatchedBy = void 0;
exports.withMatches = withMatches;
const LONGEST_SUBJECT = 40;
const MOST_PIECES = 6;
const WORD = /[\p{L}\p{N}]/u;
const compiled = new Map();
function match(source, flags, text) {
    const key = `${source}/${flags}`;
    if (!compiled.has(key))
        compiled.set(key, new RegExp(source, flags.replace(/[gy]/g, '')));
    return (text.length <= LONGEST_SUBJECT && compiled.get(key)?.exec(text)) || null;
}
function matchingPieces(text, { source, flags }) {
    const pieces = new Set([...text.split(/[\s,;()]+/), ...text.split(/[^\p{L}\p{N}]+/u), text]);
    return [...pieces].filter((piece) => piece !== '' && match(source, flags, piece)).slice(0, MOST_PIECES);
}
const isMatchedBy = (text, pattern) => matchingPieces(text, pattern).length > 0;
exports.isMatchedBy = isMatchedBy;
function tellsApart(text, { source, flags, mutants }) {
    const result = (each) => {
        const found = match(each, flags, text);
        return JSON.stringify([found?.index, found]);
    };
    return mutants.some((mutant) => result(mutant) !== result(source));
}
function* withMatches(text, { patterns }) {
    for (const pattern of patterns) {
        const { source, flags, samples } = pattern;
        const pieces = matchingPieces(text, pattern);
        const price = (piece, cost) => (tellsApart(piece, pattern) ? cost - 1.25 : cost);
        for (const piece of pieces) {
            const [found = ''] = match(source, flags, piece) ?? [];
            const others = [
                ...samples.map((sample) => [
                    found ? piece.replace(found, () => sample) : sample,
                    2.25 + sample.length / 16,
                ]),
                ...[`${piece}x`, `x${piece}`].map((other) => [other, 2.5]),
                ...[`${piece} x`, `x ${piece}`].map((other) => [other, 2.5]),
                ...[piece.toUpperCase(), piece.toLowerCase(), piece + piece].map((other) => [other, 2.625]),
            ];
            for (const [other, cost] of others)
                yield [text.replace(piece, () => other), price(other, cost)];
        }
        for (const sample of samples) {
            yield [sample, price(sample, WORD.test(sample) ? 2.5 : 3.25)];
            if (pieces.length > 0 || text === '')
                continue;
            yield [text + sample, 2.5];
            yield [sample + text, 2.5];
            if (!source.startsWith('^'))
                yield [`${text}${sample}abc`, 2.5];
        }
    }
}
