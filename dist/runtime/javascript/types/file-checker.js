"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.FileChecker = void 0;
const compiler_js_1 = require("./compiler.js");
const LONGEST_WHOLE_CHECK = 30_000;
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
        const ts = (0, compiler_js_1.loadCompiler)(path);
        const config = ts && (0, compiler_js_1.configFor)(ts, path);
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
        const terms = { oldProgram: this.program, withoutGlobalTypes: !this.needsGlobalTypes };
        this.program = (0, compiler_js_1.createProgram)(ts, config, new Map([[path, text]]), terms);
        return (0, compiler_js_1.complaintsIn)(ts, this.program, path, text.length > LONGEST_WHOLE_CHECK ? edited : undefined);
    }
}
exports.FileChecker = FileChecker;
