"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.EDITION = void 0;
exports.initialize = initialize;
exports.resolve = resolve;
const project_paths_js_1 = require("../project-paths.js");
exports.EDITION = 'mutagate-run';
const EDITION_IN_URL = new RegExp(`[?&](${exports.EDITION}=\\d+)`);
let root = '';
const resolved = new Map();
function initialize(data) {
    root = data.root;
}
function inEdition(result, edition) {
    const { url } = result;
    const stays = !url.startsWith('file:') || EDITION_IN_URL.test(url);
    if (stays || !(0, project_paths_js_1.isProjectFile)(root, (0, project_paths_js_1.absolutePath)(url) ?? ''))
        return { ...result, shortCircuit: true };
    const edited = url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}${edition}`);
    return { ...result, url: edited, shortCircuit: true };
}
function resolve(specifier, context, next) {
    const { parentURL = '' } = context;
    const edition = EDITION_IN_URL.exec(parentURL)?.[1];
    if (edition === undefined)
        return next(specifier, context);
    const key = `${parentURL.replace(EDITION_IN_URL, '')}\n${specifier}`;
    const finish = (result) => {
        if (!EDITION_IN_URL.test(result.url))
            resolved.set(key, result);
        return inEdition(result, edition);
    };
    const result = resolved.get(key) ?? next(specifier, context);
    return 'then' in result ? result.then(finish) : finish(result);
}
