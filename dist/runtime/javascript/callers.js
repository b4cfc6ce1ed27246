"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isTool = exports.isLoader = void 0;
exports.callerFile = callerFile;
exports.isCalledByProject = isCalledByProject;
const project_paths_js_1 = require("./project-paths.js");
const DEPTH = 14;
const GO_BETWEEN = /^node:(fs|net|child_process|events|internal\/(fs|child_process|util|per_context))|[\\/]graceful-fs[\\/]/;
const { captureStackTrace } = Error;
function callerFile() {
    const { stackTraceLimit } = Error;
    const formatter = Reflect.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
    const holder = {};
    try {
        const value = (_, sites) => sites;
        Reflect.defineProperty(Error, 'prepareStackTrace', { value, configurable: true, writable: true });
        Error.stackTraceLimit = DEPTH;
        captureStackTrace(holder);
        const files = (Array.isArray(holder.stack) ? holder.stack : []).map((site) => site.getFileName() ?? '');
        return files.find((file) => file !== '' && !file.startsWith(__dirname) && !GO_BETWEEN.test(file)) ?? '';
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
        if (formatter)
            Reflect.defineProperty(Error, 'prepareStackTrace', formatter);
        else
            Reflect.deleteProperty(Error, 'prepareStackTrace');
    }
}
function isCalledByProject(root) {
    const caller = callerFile();
    return caller !== '' && !caller.startsWith('node:') && (0, project_paths_js_1.isProjectFile)(root, (0, project_paths_js_1.absolutePath)(caller) ?? '');
}
const inPackage = (...names) => new RegExp(`node_modules[\\\\/](${names.join('|').replaceAll('/', '[\\\\/]')})[\\\\/]`);
const LOADERS = [
    'tsx',
    'ts-node',
    '@swc-node',
    '@babel/register',
    'pirates',
    'esbuild-register',
    '@esbuild-kit',
];
const LOADER = inPackage(...LOADERS, 'sucrase', 'tsimp');
const TOOL = inPackage(...LOADERS, ...[
    '@?vitest',
    'vite',
    'vite-node',
    '@jest',
    'jest-[a-z-]+',
    'ts-jest',
    'babel-jest',
    'mocha',
    'ava',
    'tape',
], ...['@swc', 'esbuild', 'synckit', '@cspotcode', 'source-map-support', 'code-excerpt']);
const isLoader = (file) => file.startsWith('node:internal/modules') || LOADER.test(file);
exports.isLoader = isLoader;
const isTool = (file) => file === '' || file.startsWith('node:') || TOOL.test(file);
exports.isTool = isTool;
