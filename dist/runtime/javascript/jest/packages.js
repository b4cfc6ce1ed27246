"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.jestPackage = jestPackage;
const node_module_1 = require("node:module");
const node_path_1 = require("node:path");
const DEPENDENTS = {
    'jest-cli': 'jest',
    '@jest/core': 'jest',
    'jest-config': '@jest/core',
    'jest-runner': '@jest/core',
    'jest-runtime': '@jest/core',
    '@jest/transform': '@jest/core',
};
function manifestOf(name) {
    const dependent = DEPENDENTS[name];
    const from = dependent === undefined ? (0, node_path_1.join)(process.cwd(), 'package.json') : manifestOf(dependent);
    return (0, node_module_1.createRequire)(from).resolve(`${name}/package.json`);
}
function jestPackage(name, file) {
    const manifest = manifestOf(name);
    return (0, node_module_1.createRequire)(manifest)(file ? (0, node_path_1.join)((0, node_path_1.dirname)(manifest), file) : name);
}
