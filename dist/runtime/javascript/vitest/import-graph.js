"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ImportGraph = void 0;
const node_fs_1 = require("node:fs");
const hidden_loads_js_1 = require("../hidden-loads.js");
const RUN_TIME_LOAD = /\b(?:require|importActual|importMock)\(\s*(["'])([^"'\n]+)\1/g;
const COMPUTED_LOAD = /\b(?:require|importActual|__vite_ssr_dynamic_import__)\((?!\s*(["'])[^"'\n]*\1\s*[,)])/;
const isDependency = (path) => path.includes('/node_modules/') || path.startsWith('\0');
class ImportGraph {
    environment;
    known = new Map();
    constructor(environment) {
        this.environment = environment;
    }
    async distance(entries, targets) {
        const seen = new Set(entries);
        let opaque = false;
        for (let level = entries, distance = 0; level.length > 0; distance++) {
            if (level.some((file) => targets.has(file)))
                return { direct: distance, possible: distance };
            const imports = await Promise.all(level.map((file) => this.importsOf(file)));
            opaque ||= imports.some((each) => each.opaque);
            level = [...new Set(imports.flatMap((each) => each.files))].filter((file) => !seen.has(file));
            for (const file of level)
                seen.add(file);
        }
        return opaque ? { possible: hidden_loads_js_1.OPAQUE_DISTANCE } : {};
    }
    async reachableFrom(entries) {
        const reached = new Set(entries);
        for (const file of reached)
            for (const next of (await this.importsOf(file)).files)
                reached.add(next);
        return [...reached];
    }
    importsOf(file) {
        const imports = this.known.get(file) ?? this.read(file).catch(() => ({ files: [], opaque: true }));
        this.known.set(file, imports);
        return imports;
    }
    async read(file) {
        const { moduleGraph, pluginContainer } = this.environment;
        const { code = '' } = (await this.environment.transformRequest(file)) ?? {};
        const imported = [...(moduleGraph.getModuleById(file)?.importedModules ?? [])].map((node) => node.id ?? '');
        const required = await Promise.all([...code.matchAll(RUN_TIME_LOAD)].map(async ([, , name = '']) => (await pluginContainer.resolveId(name, file))?.id));
        const mocks = [file.replace(/[^/]*$/, '__mocks__/$&')].filter((path) => (0, node_fs_1.existsSync)(path));
        const files = [...imported, ...required, ...mocks].filter((id) => id !== undefined && /^(\/|[A-Za-z]:)/.test(id) && !isDependency(id));
        return { files, opaque: COMPUTED_LOAD.test(code) || hidden_loads_js_1.STARTS_CODE.test(code) };
    }
}
exports.ImportGraph = ImportGraph;
