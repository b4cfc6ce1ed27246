"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.probe = probe;
const assertion_js_1 = require("./assertion.js");
const caller_js_1 = require("./caller.js");
const capture_js_1 = require("./capture.js");
const choose_js_1 = require("./choose.js");
const explore_js_1 = require("./explore.js");
const program_js_1 = require("./program.js");
const realm_js_1 = require("./realm.js");
const sandbox_js_1 = require("./sandbox.js");
const seeds_js_1 = require("./seeds.js");
const tracer_js_1 = require("./tracer.js");
const values_js_1 = require("./values.js");
const CAPTURE_LIMIT_MS = 60_000;
const now = performance.now.bind(performance);
let bench;
async function probe(request, context) {
    if ('entries' in request)
        bench = await prepare(request, context);
    return bench && 'targets' in request ? search(request, bench) : [];
}
async function search(task, { program, seeds }) {
    const end = now() + task.timeMs;
    const explorer = new explore_js_1.Explorer(program, seeds, task, () => now() < end);
    const chosen = await (0, choose_js_1.chooseTests)(await explorer.explore(), { program, seeds, explorer, task });
    const witnesses = [];
    for (const hit of chosen) {
        const kills = [...hit.kills, ...(await alsoKilled(hit, task.bystanders, program))];
        witnesses.push(toWitness({ ...hit, kills }, program));
    }
    return witnesses;
}
async function prepare({ entries }, context) {
    realm_js_1.tested.realm = context.realm;
    const tracer = new tracer_js_1.Tracer();
    tracer.install();
    const { calls, importers } = await (0, capture_js_1.captureCalls)(context, CAPTURE_LIMIT_MS);
    const sandbox = new sandbox_js_1.Sandbox();
    sandbox.seal();
    for (const event of ['uncaughtException', 'unhandledRejection']) {
        process.removeAllListeners(event).on(event, () => undefined);
    }
    const program = new program_js_1.Program(context, new caller_js_1.Caller(context.switchboard, tracer, sandbox), importers, entries);
    await program.loadOriginal();
    const seeds = new seeds_js_1.Seeds(program, calls);
    await seeds.replay();
    return { program, seeds };
}
async function alsoKilled({ input, check }, mutants, program) {
    const { hits } = await program.run(input);
    const killed = [];
    for (const mutant of mutants.filter((each) => each in hits || program.actsWhileLoading(input, each))) {
        if ((0, assertion_js_1.isBrokenBy)(check, (await program.run(input, mutant)).outcome))
            killed.push(mutant);
    }
    return killed;
}
function toWitness({ input, check, awaited, kills }, program) {
    const { entry, args, origin, novelties, cost } = input;
    const novelty = novelties.findLast(({ value }) => value === undefined || (0, values_js_1.keyOf)(args).includes((0, values_js_1.keyOf)(value)));
    return {
        entry,
        via: program.importOf(entry),
        args: args?.map(values_js_1.toLiteral),
        awaited,
        assertion: check.kind === 'equals' ? { ...check, expected: (0, values_js_1.toLiteral)(check.expected) } : check,
        kills,
        site: origin?.site,
        knownInput: cost === 0 || args === undefined,
        novelty: novelty && { name: novelty.name, value: (0, values_js_1.toLiteral)(novelty.value) },
    };
}
