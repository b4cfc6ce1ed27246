"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.takeOver = takeOver;
exports.preloadsOf = preloadsOf;
function mochaPrototype() {
    for (const [path, module] of Object.entries(require.cache)) {
        if (!/[\\/]lib[\\/]mocha\.c?js$/.test(path))
            continue;
        const { prototype } = module?.exports;
        if (prototype?.loadFiles)
            return prototype;
    }
    throw new Error('This version of Mocha is not laid out as Mutagate expects.');
}
function takeOver() {
    const prototype = mochaPrototype();
    const name = prototype.loadFilesAsync ? 'loadFilesAsync' : 'run';
    const method = Reflect.get(prototype, name);
    return new Promise((resolve) => {
        Reflect.set(prototype, name, function () {
            Reflect.set(prototype, name, method);
            resolve(this);
            return new Promise(() => undefined);
        });
    });
}
function preloadsOf({ options }) {
    const byNode = process.execArgv
        .map((word) => word.replace(/^--[\w-]+=/, ''))
        .filter((word) => word.startsWith('.'));
    const byMocha = [options.require ?? []].flat();
    return [...byNode, ...byMocha.filter((name) => !name.startsWith(__dirname))];
}
