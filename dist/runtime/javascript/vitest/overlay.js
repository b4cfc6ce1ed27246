"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Overlay = void 0;
const node_fs_1 = require("node:fs");
const node_path_1 = require("node:path");
class Overlay {
    fixed = new Map();
    texts = new Map();
    environments = [];
    addVirtualModule(path, text) {
        this.fixed.set(path, text);
    }
    attachTo(project) {
        for (const [name, environment] of Object.entries(project.vite.environments)) {
            if (name === '__vitest__' || this.environments.includes(environment))
                continue;
            this.environments.push(environment);
            const container = environment.pluginContainer;
            const load = container.load.bind(container);
            const resolveId = container.resolveId.bind(container);
            container.load = ((id, options) => {
                const code = this.textOf(id);
                return code === undefined ? load(id, options) : Promise.resolve({ code });
            });
            container.resolveId = async (id, ...rest) => {
                const path = id.replace(/^\/@fs(\/(?=[A-Za-z]:))?/, '');
                const virtual = [path, node_path_1.posix.join(project.config.root, path)].find((candidate) => this.isVirtual(candidate));
                return virtual === undefined ? resolveId(id, ...rest) : { id: virtual };
            };
        }
    }
    replace(files) {
        const before = this.texts;
        this.texts = new Map(Object.entries(files).map(([path, holder]) => [path, (0, node_fs_1.readFileSync)(holder, 'utf8')]));
        for (const path of new Set([...before.keys(), ...this.texts.keys()])) {
            if (before.get(path) === this.texts.get(path))
                continue;
            for (const environment of this.environments)
                environment.moduleGraph.onFileChange(path);
        }
    }
    textOf(id) {
        const [path = id, query = ''] = id.split('?');
        if (/(^|&)(raw|url|inline|worker|sharedworker|vue|svelte)\b/.test(query))
            return undefined;
        return this.fixed.get(path) ?? this.texts.get(path);
    }
    isVirtual(path) {
        return this.fixed.has(path) || (this.texts.has(path) && !(0, node_fs_1.existsSync)(path));
    }
}
exports.Overlay = Overlay;
