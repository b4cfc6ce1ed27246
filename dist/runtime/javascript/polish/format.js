"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.formatterOf = formatterOf;
exports.formatTests = formatTests;
const node_child_process_1 = require("node:child_process");
const node_fs_1 = require("node:fs");
const node_module_1 = require("node:module");
const FORMATTERS = [
    async (filepath) => {
        const prettier = (0, node_module_1.createRequire)(filepath)('prettier');
        const options = await prettier.resolveConfig(filepath, { editorconfig: true });
        return (text) => prettier.format(text, { ...options, filepath, endOfLine: 'lf' });
    },
    (path) => {
        const args = [
            (0, node_module_1.createRequire)(path).resolve('@biomejs/biome/bin/biome'),
            'format',
            `--stdin-file-path=${path}`,
        ];
        return (input) => (0, node_child_process_1.execFileSync)(process.execPath, args, { input, encoding: 'utf8', stdio: 'pipe' });
    },
];
const BORDER = '// mutagate-border';
const unixLines = (text) => text.replaceAll('\r\n', '\n');
const formatters = new Map();
function formatterOf(path) {
    const find = async () => {
        const text = unixLines((0, node_fs_1.readFileSync)(path, 'utf8'));
        for (const load of FORMATTERS) {
            try {
                const format = await load(path);
                if (unixLines(await format(text)) === text)
                    return format;
            }
            catch {
            }
        }
        return undefined;
    };
    if (!formatters.has(path))
        formatters.set(path, find());
    return formatters.get(path);
}
async function formatTests({ model, tests }) {
    const format = await formatterOf(model);
    const nested = tests.map(({ lines, depth }) => '{\n'.repeat(depth) + lines.join('\n') + '\n}'.repeat(depth));
    const pieces = format && unixLines(await format(nested.join(`\n${BORDER}\n`))).split(BORDER);
    return tests.map(({ lines, depth }, at) => {
        const all = pieces?.[at]?.trim().split('\n');
        const own = all?.slice(depth, all.length - depth);
        const indent = /^\s*/.exec(own?.[0] ?? '')?.[0] ?? '';
        return own?.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)) ?? lines;
    });
}
