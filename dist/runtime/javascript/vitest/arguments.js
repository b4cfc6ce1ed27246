"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.optionsAmong = optionsAmong;
const node_util_1 = require("node:util");
function optionsAmong(args, parse) {
    const read = (words) => {
        try {
            return parse(['vitest', 'run', ...words]).options;
        }
        catch {
            return undefined;
        }
    };
    const wanted = read(args);
    return args.reduceRight((kept, word, at) => {
        const isSpare = !word.startsWith('-') && (0, node_util_1.isDeepStrictEqual)(read([...args.slice(0, at), ...kept]), wanted);
        return isSpare ? kept : [word, ...kept];
    }, []);
}
