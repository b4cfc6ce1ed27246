"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.mochaPrototype = mochaPrototype;
function mochaPrototype() {
    for (const [path, module] of Object.entries(require.cache)) {
        if (!/[\\/]lib[\\/]mocha\.c?js$/.test(path))
            continue;
        const { prototype } = module?.exports;
        if (prototype?.loadFilesAsync)
            return prototype;
    }
    throw new Error('This version of Mocha is not laid out as Mutagate expects.');
}
