"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.loadCircus = loadCircus;
exports.recordEvents = recordEvents;
const node_path_1 = require("node:path");
const node_fs_1 = require("node:fs");
const recorder_js_1 = require("../recorder.js");
const testsIn = (block) => block.children?.flatMap(testsIn) ?? [block];
const blocksIn = (block) => block.children ? [block, ...block.children.flatMap(blocksIn)] : [];
const nameOf = (test) => test.parent?.parent ? `${nameOf(test.parent)} > ${test.name}` : test.name;
const errorOf = ({ errors = [] }) => errors.length > 0 ? (0, recorder_js_1.describeError)([errors[0]].flat()[0]) : undefined;
function mayBeRetried(block, state, realm) {
    if (!block)
        return Number(realm[Symbol.for('RETRY_TIMES')]) > 0;
    return state.describeRetryOptions?.has(block) === true || mayBeRetried(block.parent, state, realm);
}
function blankCopy(value) {
    const entries = Object.entries(value).map(([key, field]) => {
        const isContainer = /Array|Map|Set/.test(Object.prototype.toString.call(field));
        return [key, isContainer ? new field.constructor() : field];
    });
    return Object.fromEntries(entries);
}
function loadCircus(testRunner, realm, load) {
    const folder = (0, node_path_1.dirname)(testRunner);
    const bundled = (0, node_path_1.join)(folder, 'jestAdapterInit.js');
    let handlers = [];
    if ((0, node_fs_1.existsSync)(bundled)) {
        load(bundled);
        handlers = realm[Symbol.for('EVENT_HANDLERS')];
    }
    else {
        load((0, node_path_1.join)(folder, 'build', 'legacy-code-todo-rewrite', 'jestAdapterInit.js'));
        const state = load((0, node_path_1.join)(folder, 'build', 'state.js'));
        state.addEventHandler((event, current) => callInTurn(handlers, event, current));
        state.addEventHandler = (handler) => handlers.push(handler);
    }
    const key = Object.getOwnPropertySymbols(realm).findLast(({ description }) => description === 'JEST_STATE_SYMBOL');
    if (!key || !handlers)
        throw new Error('This version of Jest is not laid out as Mutagate expects.');
    const blank = blankCopy(realm[key]);
    const root = blankCopy(blank.rootDescribeBlock);
    const builtIn = handlers.length;
    return () => {
        const block = blankCopy(root);
        realm[key] = { ...blankCopy(blank), rootDescribeBlock: block, currentDescribeBlock: block };
        handlers.length = builtIn;
    };
}
function callInTurn(handlers, ...args) {
    if (/_definition$|^add_|^error$/.test(args[0].name))
        return handlers.forEach((handler) => handler(...args));
    return handlers.reduce((last, handler) => last.then(() => handler(...args)), Promise.resolve());
}
function recordEvents(recorder, realm) {
    const indexes = new Map();
    const done = new Map();
    const isWanted = (test) => recorder.shouldRun(indexes.get(test) ?? -1);
    return ({ name, test, describeBlock }, state) => {
        if (name === 'run_start') {
            for (const each of testsIn(state.rootDescribeBlock))
                indexes.set(each, indexes.size);
            for (const each of indexes.keys())
                if (!isWanted(each))
                    each.mode = 'skip';
        }
        if (name === 'run_describe_start' && describeBlock?.parent && !testsIn(describeBlock).some(isWanted))
            for (const block of blocksIn(describeBlock))
                block.mode = 'skip';
        for (const [each, index] of name === 'run_finish' ? done : []) {
            const error = errorOf(each);
            if (error !== undefined)
                recorder.fail(error, { index, name: nameOf(each) });
        }
        const index = test && indexes.get(test);
        if (!test || index === undefined)
            return;
        if (name === 'test_start' && !isWanted(test))
            test.mode = 'skip';
        if (done.has(test))
            return;
        if (name === 'test_started')
            recorder.testStarted(index, nameOf(test));
        if (name !== 'test_done')
            return;
        done.set(test, index);
        recorder.testEnded(index, mayBeRetried(test, state, realm) ? undefined : errorOf(test));
    };
}
