"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Partly = exports.asMock = void 0;
exports.readBody = readBody;
exports.viewsOf = viewsOf;
const values_js_1 = require("./values.js");
const MOST_ITEMS = 20;
const DULL_HEADER = /^(date|etag|content-length|connection|keep-alive|transfer-encoding|last-modified|expires)$/;
const method = (name, ...args) => (0, values_js_1.nameOfView)({ view: 'method', name, args });
const bodies = new WeakMap();
async function readBody(value) {
    if ((0, values_js_1.tagOf)(value) !== 'Response')
        return;
    const response = value;
    if (!response.bodyUsed)
        bodies.set(response, await response.clone().text());
}
function viewsOf(value) {
    if (typeof value === 'function')
        return callsOf(value);
    const tag = (0, values_js_1.tagOf)(value);
    if (tag === 'Response') {
        const body = (0, values_js_1.nameOfView)({ view: 'method', name: 'text', args: [], awaited: true });
        return { status: value.status, [body]: bodies.get(value), headers: value.headers };
    }
    if (tag === 'Headers' || tag === 'URLSearchParams') {
        const entries = [...value].filter(([name]) => !DULL_HEADER.test(name));
        return Object.fromEntries(entries.map(([name, text]) => [method('get', name), text]));
    }
    if (tag === 'URL')
        return { href: value.href };
    if (tag === 'RegExp')
        return {};
    if (Buffer.isBuffer(value))
        return { [method('toString')]: value.toString('utf8', 0, 2_000) };
    if (/^Generator$| Iterator$/.test(tag) || ArrayBuffer.isView(value))
        return Symbol.iterator in value ? { [(0, values_js_1.nameOfView)({ view: 'spread' })]: itemsOf(value) } : {};
    if (value.nodeType === 1 && 'querySelectorAll' in value)
        return elementParts(value);
    return isAgentResponse(value) ? responseParts(value) : undefined;
}
function itemsOf(iterable) {
    const items = [];
    for (const item of iterable)
        if (items.push(item) > MOST_ITEMS)
            return undefined;
    return items;
}
const asMock = (calls) => Object.assign(() => undefined, { mock: { calls } });
exports.asMock = asMock;
function callsOf(mock) {
    const view = (of, calls) => ({ [(0, values_js_1.nameOfView)({ view: 'calls', of })]: calls });
    if (mock.isSinonProxy === true && (0, values_js_1.isList)(mock.args))
        return view('sinon', mock.args);
    const calls = (0, values_js_1.follow)(mock, ['mock', 'calls']);
    if (!(0, values_js_1.isList)(calls))
        return {};
    if (!(0, values_js_1.follow)(mock, ['mock', 'callCount']))
        return view('jest', calls);
    return view('node', calls.map((call) => (0, values_js_1.follow)(call, ['arguments'])));
}
const isAgentResponse = (value) => typeof value.statusType === 'number' && (0, values_js_1.isObject)(value.headers);
function responseParts({ status, text, body, headers, type }) {
    const telling = Object.entries(headers).filter(([name]) => !DULL_HEADER.test(name));
    const content = /json/.test(String(type)) ? { body } : /<pre>/.test(String(text)) ? {} : { text };
    return { status, ...content, headers: new Partly(Object.fromEntries(telling)) };
}
function elementParts(element) {
    const byTag = new Map();
    for (const each of [...element.querySelectorAll('*')].slice(0, 3 * MOST_ITEMS))
        byTag.set(each.localName, [...(byTag.get(each.localName) ?? []), each]);
    const ownParts = ({ textContent, value, disabled, checked, attributes }) => [
        ...Object.entries({ textContent, value, disabled, checked }),
        ...[...attributes].map(({ name, value }) => [method('getAttribute', name), value]),
    ];
    const inside = [...byTag].sort(([a], [b]) => Number(a === 'div') - Number(b === 'div'));
    return Object.fromEntries([
        ...ownParts(element),
        ...inside.flatMap(([tag, all]) => [
            [method('querySelectorAll', tag), new Partly({ length: all.length })],
            [method('querySelector', tag), new Partly(Object.fromEntries(all.slice(0, 1).flatMap(ownParts)))],
        ]),
    ]);
}
class Partly {
    parts;
    constructor(parts) {
        this.parts = parts;
    }
}
exports.Partly = Partly;
