"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.withoutTypeCheck = withoutTypeCheck;
exports.createTransformer = createTransformer;
const node_fs_1 = require("node:fs");
const packages_js_1 = require("./packages.js");
function withoutTypeCheck(config) {
    const transform = config.transform.map(([pattern, path, options]) => [
        pattern,
        path,
        /[\\/]ts-jest[\\/]/.test(path) ? { ...options, diagnostics: false, isolatedModules: true } : options,
    ]);
    return { ...config, transform };
}
const transformed = new Map();
async function createTransformer(config, overlay, onUse) {
    const { createScriptTransformer } = (0, packages_js_1.jestPackage)('@jest/transform');
    const lenient = await createScriptTransformer(withoutTypeCheck(config));
    const needsProgram = config.transform.some(([, , options]) => 'useESM' in (options ?? {}));
    const usual = needsProgram ? await createScriptTransformer(config) : lenient;
    const keyOf = (path, options) => JSON.stringify([config.id, path, overlay[path], options]);
    const textOf = (path) => (0, node_fs_1.readFileSync)(overlay[path] ?? '', 'utf8').replace(/^#!.*/, '');
    const asItIs = (path) => ({
        code: textOf(path),
        originalCode: '',
        sourceMapPath: null,
    });
    return Object.assign(Object.create(usual), {
        transform(path, options, source) {
            onUse(path);
            if (!(path in overlay))
                return usual.transform(path, options, source);
            const key = keyOf(path, options);
            const result = transformed.get(key) ??
                (lenient.shouldTransform(path) ? lenient.transformSource(path, textOf(path), options) : asItIs(path));
            return (transformed.set(key, result), result);
        },
        async transformAsync(path, options, source) {
            onUse(path);
            if (!(path in overlay))
                return usual.transformAsync(path, options, source);
            const key = keyOf(path, options);
            const result = transformed.get(key) ??
                (lenient.shouldTransform(path)
                    ? await lenient.transformSourceAsync(path, textOf(path), options)
                    : asItIs(path));
            return (transformed.set(key, result), result);
        },
    });
}
