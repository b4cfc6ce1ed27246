"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.FileChecker = void 0;
const node_module_1 = require("node:module");
const node_path_1 = require("node:path");
const LONGEST_WHOLE_CHECK = 30_000;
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
function configFor(ts, path, config, seen = new Set()) {
    if (config === undefined || seen.has(config))
        return undefined;
    seen.add(config);
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const parsed = ts.getParsedCommandLineOfConfigFile(config, {}, host);
    if (parsed?.fileNames.some((name) => (0, node_path_1.resolve)(name) === path))
        return parsed;
    for (const reference of parsed?.projectReferences ?? []) {
        const found = configFor(ts, path, ts.resolveProjectReferencePath(reference), seen);
        if (found)
            return found;
    }
    return undefined;
}
class FileChecker {
    ts;
    path;
    config;
    program;
    needsGlobalTypes = false;
    constructor(ts, path, config) {
        this.ts = ts;
        this.path = path;
        this.config = config;
    }
    static create(path) {
        const ts = loadCompiler(path);
        const config = ts &&
            configFor(ts, path, ts.findConfigFile((0, node_path_1.dirname)(path), (name) => ts.sys.fileExists(name)));
        return ts && config && new FileChecker(ts, path, config);
    }
    unitsOf(text) {
        const { ts } = this;
        const { statements } = ts.createSourceFile(this.path, text, ts.ScriptTarget.Latest);
        const nodes = statements.flatMap((node) => ts.isClassDeclaration(node) ? node.members : [node]);
        return nodes.map(({ pos, end }) => ({ start: pos, end }));
    }
    checkOriginal(text, edited) {
        if (this.check(text, edited).length === 0)
            return [];
        this.needsGlobalTypes = true;
        return this.check(text, edited);
    }
    check(text, edited) {
        const { ts, path, config } = this;
        const options = {
            ...config.options,
            noEmit: true,
            skipLibCheck: true,
            incremental: false,
            composite: false,
        };
        if (!this.needsGlobalTypes)
            options.types = [];
        const host = ts.createCompilerHost(options);
        host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
        const read = host.getSourceFile.bind(host);
        host.getSourceFile = (name, version) => {
            if ((0, node_path_1.resolve)(name) === path)
                return ts.createSourceFile(name, text, version);
            const key = `${config.options.configFilePath}\n${name}`;
            if (!parsedFiles.has(key))
                parsedFiles.set(key, read(name, version));
            return parsedFiles.get(key);
        };
        const rootNames = config.fileNames.filter((name) => (0, node_path_1.resolve)(name) === path || /\.d\.[cm]?ts$/.test(name));
        const program = (this.program = ts.createProgram({ rootNames, options, host, oldProgram: this.program }));
        const file = program.getSourceFiles().find(({ fileName }) => (0, node_path_1.resolve)(fileName) === path);
        const part = text.length > LONGEST_WHOLE_CHECK
            ? file?.statements.filter(({ pos, end }) => edited.some((at) => pos <= at && at <= end))
            : undefined;
        const diagnose = program.getSemanticDiagnostics.bind(program);
        return diagnose(file, undefined, part)
            .filter(({ category }) => category === ts.DiagnosticCategory.Error)
            .map(({ start = 0, code, messageText }) => ({
            start,
            message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`,
        }));
    }
}
exports.FileChecker = FileChecker;
