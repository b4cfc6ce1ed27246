"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.relevanceFor = relevanceFor;
exports.distanceOf = distanceOf;
exports.seedsFor = seedsFor;
const node_path_1 = require("node:path");
const provenance_js_1 = require("./capture/provenance.js");
const scenario_js_1 = require("./scenario.js");
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
const invent_js_1 = require("./vary/invent.js");
const matches_js_1 = require("./vary/matches.js");
const shapes_js_1 = require("./vary/shapes.js");
const MOST_CALLS = 120;
const MOST_SEEDS = 200;
const MOST_BORROWED = 60;
const MOST_STEPS = 12;
const CONSTANT_COST = 6;
const INVENTED_COST = 1;
const HIDDEN_COST = 3;
const BORROWED_COST = 1;
const AWAY_RANK = 0.3;
const simplified = (name) => name.toLowerCase().replace(/[^a-z\d]/g, '');
function relevanceFor({ clues }) {
    const words = new Set([...clues.names, ...clues.strings].map(simplified));
    words.delete('');
    return (name) => words.has(simplified(name));
}
function distanceOf(line, task) {
    const at = task.surroundings.findIndex(([first, last]) => first <= line && line <= last);
    if (at === -1)
        return Infinity;
    return at === 0 ? Math.min(0.99, Math.abs(line - task.line) / 30) : 1 + Math.min(at, 4) / 4;
}
function seedsFor(task, bench) {
    const { corpus, setup } = bench;
    const leads = task.leads.flatMap((lead) => setup.entries[lead] ?? []);
    const real = nearestCalls(task, bench)
        .flatMap((call) => corpus.endingsOf(call).map((ending, index) => ({ ending, index })))
        .sort((a, b) => Math.min(a.index, 2) - Math.min(b.index, 2))
        .slice(0, MOST_SEEDS)
        .flatMap(({ ending }) => [false, true].map((isFull) => start(corpus.scenarioOf(ending, isFull), 0, ending.home)))
        .filter(({ scenario }) => scenario.length <= MOST_STEPS && isWellTyped(scenario, bench));
    const isCalled = (lead) => {
        const value = bench.program.valueOf(refOf(lead));
        const steps = real.flatMap(({ scenario }) => scenario);
        return steps.some(({ callee }) => callee.isModule && bench.program.valueOf(callee) === value);
    };
    const isInternal = real.length > 0 && task.isRun;
    const invented = leads.flatMap((lead) => seedsOfLead(lead, { isInternal, isCalled: isCalled(lead), home: task.home }, bench));
    const seeds = [...real.slice(0, 20), ...invented, ...real.slice(20)];
    const keys = new Set();
    return [...seeds, ...underSameCommands(seeds, task, bench)].filter(({ scenario }) => keys.size < keys.add((0, scenario_js_1.keyOfScenario)(scenario)).size);
}
const start = (scenario, cost, home) => ({
    scenario,
    cost,
    home,
    isKnown: cost === 0,
    novelties: [],
    inserted: [],
});
const refOf = ({ module, path }) => new stand_ins_js_1.Ref(module, true, path);
function nearestCalls(task, { corpus }) {
    const distances = new Map();
    const offer = (calls, distance) => {
        for (const call of calls ?? [])
            distances.set(call, Math.min(distance, distances.get(call) ?? Infinity));
    };
    for (const target of task.targets)
        offer(corpus.bySwitch.get(target), -1);
    for (const [line, calls] of corpus.byLine) {
        const distance = distanceOf(line, task);
        if (distance < Infinity)
            offer(calls, distance);
    }
    const patterns = task.clues.patterns.filter(({ mutants }) => mutants.length > 0);
    const isRelevant = relevanceFor(task);
    const isNamed = (leaf) => typeof leaf === 'string' && (isRelevant(leaf) || patterns.some((pattern) => (0, matches_js_1.isMatchedBy)(leaf, pattern)));
    const isUnreached = ![...distances.values()].some((distance) => distance < 1);
    for (const call of isUnreached || patterns.length > 0 ? corpus.calls.values() : []) {
        if (isRelevant(call.step.name))
            offer([call], 1.1);
        if ((0, values_js_1.leavesOf)(call.step.args).some(isNamed))
            offer([call], (distances.get(call) ?? 2.5) - 1);
    }
    const turns = new Map();
    return [...distances]
        .map(([call, distance]) => ({ call, distance, size: (0, values_js_1.keyOf)(call.step.args).length }))
        .sort((a, b) => a.distance - b.distance || a.size - b.size)
        .map(({ call, distance, size }) => {
        const way = `${call.step.name} ${[...call.branches].reduce((sum, each) => sum + each, 0)} ${call.hits.join()}`;
        const turn = turns.get(way) ?? 0;
        turns.set(way, turn + 1);
        const away = call.home === task.home ? 0 : AWAY_RANK;
        return { call, rank: distance + away + Math.min(turn, 30) / 15 + size / 500 };
    })
        .sort((a, b) => a.rank - b.rank)
        .slice(0, MOST_CALLS)
        .map(({ call }) => call);
}
const isWellTyped = (scenario, { signatures }) => scenario.every((step) => !step.callee.isModule ||
    signatures
        .parametersOf(step)
        .every((field, index) => field.guessed || (0, shapes_js_1.fitsField)(step.args?.[index], field)));
function seedsOfLead(lead, { isInternal, isCalled, home }, bench) {
    const { program } = bench;
    const value = program.valueOf(refOf(lead));
    const imported = (0, values_js_1.isObject)(value) ? (0, provenance_js_1.findIn)(program.imported, value, 2) : undefined;
    const callee = imported ?? refOf(lead);
    if (typeof value !== 'function')
        return [start([(0, scenario_js_1.newStep)(callee, undefined)], CONSTANT_COST)];
    const borrowed = inPlaceOfSiblings([callee, refOf(lead)], value.length, home, bench);
    if (isCalled)
        return borrowed;
    const step = (0, scenario_js_1.newStep)(callee, [], lead.isClass);
    const isHidden = isInternal && !imported;
    if (isHidden &&
        !lead.parameters?.every(({ guessed, shape }) => !guessed || /^(string|number|boolean)$/.test(shape.kind)))
        return [];
    return [
        ...borrowed,
        ...(0, invent_js_1.inventArguments)(step, bench).map((args) => start([{ ...step, args }], isHidden ? HIDDEN_COST : INVENTED_COST)),
    ];
}
function inPlaceOfSiblings([callee, own], arity, home, { corpus, program }) {
    const folderOf = ({ from }) => (0, node_path_1.dirname)(program.modules[from]?.path ?? `${from}/module`);
    const isSibling = (ref) => ref.isModule &&
        ((folderOf(ref) === folderOf(own) && ref.from !== own.from && ref.path.join() === own.path.join()) ||
            (ref.path.length > 1 && ref.owner.key === callee.owner.key));
    const siblings = [...corpus.calls.values()].filter(({ step }) => isSibling(step.callee) &&
        step.callee.key !== callee.key &&
        corpus.isUsed(step) &&
        (step.args?.length ?? 0) === arity);
    const { name } = (0, scenario_js_1.newStep)(callee, []);
    const firsts = new Map(siblings.toReversed().map((call) => [call.step.callee.key, call]));
    return [...new Set([...firsts.values(), ...siblings])].slice(0, 12).flatMap((call) => corpus.endingsOf(call).map((ending) => {
        const steps = corpus.scenarioOf(ending);
        const swapped = steps.map((step) => step === call.step ? { ...step, callee, name, site: undefined } : step);
        return start(swapped, BORROWED_COST, home);
    }));
}
function underSameCommands(seeds, task, { corpus }) {
    const [first] = seeds;
    const commands = first?.scenario.filter(scenario_js_1.isCommand) ?? [];
    if (!first || commands.length === 0)
        return [];
    const isRelevant = relevanceFor(task);
    const namesakes = [...corpus.byName].sort(([a], [b]) => Number(isRelevant(b)) - Number(isRelevant(a)));
    const scenarios = namesakes.slice(0, MOST_BORROWED).flatMap(([, calls]) => calls
        .slice(0, 2)
        .flatMap((call) => corpus.endingsOf(call).slice(0, 2))
        .map((ending) => corpus.scenarioOf(ending)));
    return scenarios.map((steps) => {
        const acts = [...commands, ...(0, scenario_js_1.actsOf)(steps).filter((step) => !(0, scenario_js_1.isCommand)(step))];
        return start((0, scenario_js_1.assemble)(acts, [...first.scenario, ...steps], corpus.find), first.cost + BORROWED_COST, first.home);
    });
}
