"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_fs_1 = require("node:fs");
const node_path_1 = require("node:path");
const promises_1 = require("node:timers/promises");
const check_js_1 = require("./check.js");
const format_js_1 = require("./format.js");
const protocol_js_1 = require("./protocol.js");
const POLL_MS = 15;
async function polish([folder = '', ...likely]) {
    await Promise.all(likely.slice(0, 2).map(format_js_1.formatterOf));
    (0, check_js_1.checkTests)(likely.map((path) => ({ path, model: path, text: (0, node_fs_1.readFileSync)(path, 'utf8'), tests: [] })));
    const request = (0, node_path_1.join)(folder, protocol_js_1.POLISH_FILES.request);
    while (!(0, node_fs_1.existsSync)(request)) {
        if (!(0, node_fs_1.existsSync)(folder))
            return;
        await (0, promises_1.setTimeout)(POLL_MS);
    }
    const files = JSON.parse((0, node_fs_1.readFileSync)(request, 'utf8'));
    const complaints = (0, check_js_1.checkTests)(files);
    const results = [];
    for (const file of files) {
        const formatted = await (0, format_js_1.formatTests)(file).catch(() => []);
        for (const [at, { span }] of file.tests.entries()) {
            const complaint = complaints
                .get(file.path)
                ?.find(({ start }) => span.start <= start && start < span.end);
            results.push({ lines: formatted[at], complaint: complaint?.message });
        }
    }
    (0, node_fs_1.writeFileSync)((0, node_path_1.join)(folder, protocol_js_1.POLISH_FILES.answer), JSON.stringify(results));
}
void polish(process.argv.slice(2)).then(() => process.exit(0));
