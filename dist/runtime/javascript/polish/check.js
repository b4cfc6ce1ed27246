"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.checkTests = checkTests;
const node_path_1 = require("node:path");
const compiler_js_1 = require("../types/compiler.js");
const UNKNOWN_FRAMEWORK = /^TS(2580|2582|2591|2593|2708|2304): .*'(it|test|expect|jest|vi|require|Buffer|assert)'/;
let lastProgram;
function checkTests(files) {
    const complaints = new Map();
    const typed = files.filter(({ path }) => /\.[cm]?tsx?$/.test(path));
    const ts = typed[0] && (0, compiler_js_1.loadCompiler)(typed[0].model);
    if (!ts)
        return complaints;
    const configs = typed.map(({ model }) => (0, compiler_js_1.nearestConfig)(ts, model));
    for (const config of new Map(configs.map((each) => [each?.options.configFilePath, each])).values()) {
        if (!config)
            continue;
        const own = typed.filter((_, at) => configs[at]?.options.configFilePath === config.options.configFilePath);
        const texts = new Map(own.map(({ path, text }) => [(0, node_path_1.resolve)(path), text]));
        const program = (lastProgram = (0, compiler_js_1.createProgram)(ts, config, texts, { oldProgram: lastProgram }));
        program.getTypeChecker();
        for (const { path, tests } of own.filter((file) => file.tests.length > 0)) {
            const found = (0, compiler_js_1.complaintsIn)(ts, program, (0, node_path_1.resolve)(path), tests.map(({ span }) => span.start + 2));
            complaints.set(path, found.filter(({ message }) => !UNKNOWN_FRAMEWORK.test(message)));
        }
    }
    return complaints;
}
