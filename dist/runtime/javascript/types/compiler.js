"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.nearestConfig = void 0;
exports.loadCompiler = loadCompiler;
exports.configFor = configFor;
exports.createProgram = createProgram;
exports.complaintsIn = complaintsIn;
const node_module_1 = require("node:module");
const node_path_1 = require("node:path");
const parsedFiles = new Map();
function loadCompiler(path) {
    try {
        const compiler = (0, node_module_1.createRequire)(path)('typescript');
        return compiler.createProgram ? compiler : undefined;
    }
    catch {
        return undefined;
    }
}
const configs = new Map();
function readConfig(ts, path) {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    if (path !== undefined && !configs.has(path))
        configs.set(path, ts.getParsedCommandLineOfConfigFile(path, {}, host));
    return configs.get(path ?? '');
}
const configAbove = (ts, path) => readConfig(ts, ts.findConfigFile((0, node_path_1.dirname)(path), (name) => ts.sys.fileExists(name)));
function configFor(ts, path) {
    const candidates = new Set([configAbove(ts, path)]);
    for (const config of candidates) {
        if (config?.fileNames.some((name) => (0, node_path_1.resolve)(name) === path))
            return config;
        for (const reference of config?.projectReferences ?? [])
            candidates.add(readConfig(ts, ts.resolveProjectReferencePath(reference)));
    }
    return undefined;
}
const nearestConfig = (ts, path) => configFor(ts, path) ?? configAbove(ts, path);
exports.nearestConfig = nearestConfig;
function createProgram(ts, config, texts, { oldProgram, withoutGlobalTypes }) {
    const options = {
        ...config.options,
        noEmit: true,
        skipLibCheck: true,
        incremental: false,
        composite: false,
    };
    if (withoutGlobalTypes)
        options.types = [];
    const host = ts.createCompilerHost(options);
    host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
    const read = host.getSourceFile.bind(host);
    host.getSourceFile = (name, version) => {
        const text = texts.get((0, node_path_1.resolve)(name));
        if (text !== undefined)
            return ts.createSourceFile(name, text, version);
        const key = `${config.options.configFilePath}\n${name}`;
        if (!parsedFiles.has(key))
            parsedFiles.set(key, read(name, version));
        return parsedFiles.get(key);
    };
    const rootNames = [...texts.keys(), ...config.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name))];
    return ts.createProgram({ rootNames, options, host, oldProgram });
}
function complaintsIn(ts, program, path, offsets) {
    const file = program.getSourceFiles().find(({ fileName }) => (0, node_path_1.resolve)(fileName) === path);
    const part = offsets && file?.statements.filter(({ pos, end }) => offsets.some((at) => pos <= at && at <= end));
    const diagnose = program.getSemanticDiagnostics.bind(program);
    return diagnose(file, undefined, part)
        .filter(({ category }) => category === ts.DiagnosticCategory.Error)
        .map(({ start = 0, code, messageText }) => ({
        start,
        message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`,
    }));
}
