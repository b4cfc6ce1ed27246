"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isProjectFile = void 0;
exports.absolutePath = absolutePath;
exports.isWithin = isWithin;
const node_path_1 = require("node:path");
const node_url_1 = require("node:url");
function absolutePath(target) {
    if (Buffer.isBuffer(target))
        return (0, node_path_1.resolve)(target.toString());
    const href = typeof target === 'string' ? target : target?.href;
    if (typeof href !== 'string')
        return undefined;
    return href.startsWith('file://') ? (0, node_url_1.fileURLToPath)(href) : (0, node_path_1.resolve)(href);
}
function isWithin(folder, path) {
    const route = (0, node_path_1.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path_1.sep}`) && !(0, node_path_1.isAbsolute)(route);
}
const isProjectFile = (root, path) => isWithin(root, path) && !(0, node_path_1.relative)(root, path).split(node_path_1.sep).includes('node_modules');
exports.isProjectFile = isProjectFile;
