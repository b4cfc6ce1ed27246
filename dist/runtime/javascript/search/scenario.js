"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isCommand = exports.needsOf = exports.refTo = exports.repeatOf = void 0;
exports.newStep = newStep;
exports.refsOf = refsOf;
exports.actsOf = actsOf;
exports.assemble = assemble;
exports.rewired = rewired;
exports.keyOfScenario = keyOfScenario;
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
let lastId = 0;
function newStep(callee, args, isNew = false, maker) {
    const last = callee.path.at(-1) ?? 'default';
    const name = last !== 'default' ? last : callee.isModule ? `module${callee.from}` : `${maker?.name}()`;
    return { id: ++lastId, callee, isNew, args, name };
}
const repeatOf = (step) => ({ ...step, id: ++lastId });
exports.repeatOf = repeatOf;
const refTo = ({ id }) => new stand_ins_js_1.Ref(id, false, []);
exports.refTo = refTo;
const refs = new WeakMap();
function refsOf(step) {
    let found = refs.get(step);
    if (!found)
        refs.set(step, (found = [step.callee, ...(0, values_js_1.leavesOf)(step.args).filter((leaf) => leaf instanceof stand_ins_js_1.Ref)]));
    return found;
}
const needsOf = (step) => refsOf(step).flatMap((ref) => (ref.isModule ? [] : ref.from));
exports.needsOf = needsOf;
function actsOf(scenario) {
    const used = new Set(scenario.flatMap(exports.needsOf));
    return scenario.filter(({ id }) => !used.has(id));
}
function assemble(acts, known, find) {
    const steps = new Map();
    const open = new Set();
    const add = (step) => {
        if (!step || steps.has(step.id) || open.has(step.id))
            return;
        open.add(step.id);
        for (const id of (0, exports.needsOf)(step))
            add(known.find((each) => each.id === id) ?? find(id));
        open.delete(step.id);
        steps.set(step.id, step);
    };
    acts.forEach(add);
    const needed = new Set(steps.keys());
    steps.clear();
    for (const step of [...known.filter(({ id }) => needed.has(id) && id !== acts.at(-1)?.id), ...acts])
        add(step);
    return [...steps.values()];
}
function rewired(step, from, to) {
    if (!(0, exports.needsOf)(step).includes(from))
        return step;
    const swap = (leaf) => leaf instanceof stand_ins_js_1.Ref && !leaf.isModule && leaf.from === from ? to.to(...leaf.path) : leaf;
    return { ...step, callee: swap(step.callee), args: (0, values_js_1.mapLeaves)(step.args, swap) };
}
function keyOfScenario(scenario) {
    const text = scenario.map(({ callee, args }) => callee.key + (args ? (0, values_js_1.keyOf)(args) : '')).join(';');
    return text.replace(/step(\d+)/g, (_, id) => `${scenario.findIndex((step) => step.id === +id)}`);
}
const COMMAND = /^(config|set|use$|register|init|extend|locale$|install|enable|disable|reset|clear|add)/;
const isCommand = ({ callee, name, isNew }) => callee.isModule && !isNew && COMMAND.test(name);
exports.isCommand = isCommand;
