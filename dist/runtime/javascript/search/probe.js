"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.probe = probe;
const assertion_js_1 = require("./assertion.js");
const caller_js_1 = require("./caller.js");
const corpus_js_1 = require("./capture/corpus.js");
const examples_js_1 = require("./capture/examples.js");
const recording_js_1 = require("./capture/recording.js");
const choose_js_1 = require("./choose.js");
const explore_js_1 = require("./explore.js");
const program_js_1 = require("./program.js");
const realm_js_1 = require("./realm.js");
const sandbox_js_1 = require("./sandbox.js");
const strengthen_js_1 = require("./strengthen.js");
const tracer_js_1 = require("./tracer.js");
const snapshot_js_1 = require("./values/snapshot.js");
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
const CHOOSING_MS = 300;
class Search {
    setup;
    context;
    tracer = new tracer_js_1.Tracer();
    sandbox = new sandbox_js_1.Sandbox();
    corpus = new corpus_js_1.Corpus();
    recording;
    strengthener;
    explorers = new Map();
    bench;
    constructor(setup, context) {
        this.setup = setup;
        this.context = context;
        realm_js_1.tested.realm = context.realm;
        snapshot_js_1.surface.publicNames = new Set(setup.publicNames);
        snapshot_js_1.surface.privateNames = new Set(setup.privateNames);
        this.tracer.install();
        this.recording = new recording_js_1.Recording(context, this.tracer);
        this.strengthener = new strengthen_js_1.Strengthener(context, this.tracer, this.sandbox);
    }
    async capture({ home, timeMs }) {
        const { calls, tests } = await this.recording.capture(home, timeMs);
        this.corpus.add(calls);
        for (const [title, index] of tests)
            this.strengthener.tests.set(title, index);
    }
    async explore({ task, tries, timeMs }) {
        const bench = this.bench ?? (await this.prepare());
        const end = (0, realm_js_1.now)() + timeMs;
        const explorer = this.explorers.get(task.number) ?? new explore_js_1.Explorer(bench, task);
        this.explorers.set(task.number, explorer);
        await explorer.explore(tries, () => (0, realm_js_1.now)() < end);
        const witnesses = [];
        for (const hit of await (0, choose_js_1.chooseTests)(explorer, bench, () => (0, realm_js_1.now)() < end + CHOOSING_MS)) {
            const others = (0, realm_js_1.now)() < end + CHOOSING_MS ? await alsoKilled(hit, explorer, bench.program) : [];
            const kills = [...hit.kills, ...others];
            witnesses.push(toWitness({ ...hit, kills }, bench));
        }
        const { reached, isExhausted, isHarmless } = explorer;
        return { witnesses, reached, isExhausted, isHarmless };
    }
    async strengthen(request) {
        const witnesses = await this.strengthener.search(request);
        return { witnesses, reached: true, isExhausted: true, isHarmless: false };
    }
    async prepare() {
        this.sandbox.seal();
        for (const event of ['uncaughtException', 'unhandledRejection']) {
            process.removeAllListeners(event).on(event, () => undefined);
        }
        const { setup, corpus, context } = this;
        const { importers, imports } = this.recording;
        const caller = new caller_js_1.Caller(context.switchboard, this.tracer, this.sandbox, context.realm, setup);
        const program = new program_js_1.Program(context, caller, importers, setup.modules);
        await program.loadOriginal(new Set([...importers.keys(), ...setup.entries.map(({ module }) => module)]));
        const signatures = new examples_js_1.Signatures(setup, program, corpus);
        const steps = [...corpus.byName.values()].flat().map(({ step }) => step);
        return (this.bench = {
            setup,
            program,
            corpus,
            signatures,
            examples: new examples_js_1.Examples(steps, signatures),
            imports,
            observed: new Map(),
            findsOfOthers: new Map(),
        });
    }
}
let search;
async function probe(request, context) {
    if (request.kind === 'set-up')
        search = new Search(request, context);
    else if (request.kind === 'capture')
        await search?.capture(request);
    else if (request.kind === 'prepare')
        await search?.prepare();
    else
        return request.kind === 'explore' ? search?.explore(request) : search?.strengthen(request);
}
const AFFORDABLE_LOAD_MS = 10;
async function alsoKilled({ input, check }, { judge, task }, program) {
    const mutants = task.bystanders.filter((each) => program.loadMs < AFFORDABLE_LOAD_MS || !program.actsWhileLoading(each));
    const others = await judge.differences(input.scenario, await judge.observe(input.scenario), mutants);
    return [...others].flatMap(([mutant, outcome]) => ((0, assertion_js_1.isBrokenBy)(check, outcome) ? mutant : []));
}
const named = (arg, parameter) => arg instanceof stand_ins_js_1.Spy && parameter && !/^[a-z]/.test(arg.name)
    ? new stand_ins_js_1.Spy(parameter.name, arg.behaviour, arg.value, arg.id)
    : arg;
function toWitness({ input, check, awaited, kills }, { signatures }) {
    const { scenario, home, novelties, isKnown, inserted } = input;
    const written = (0, values_js_1.keyOf)(scenario.map(({ args }) => args));
    const novelty = novelties.findLast(({ value }) => value === undefined || written.includes((0, values_js_1.keyOf)(value)));
    return {
        steps: scenario.map((step) => ({
            id: step.id,
            callee: (0, values_js_1.refLiteral)(step.callee),
            isNew: step.isNew,
            args: step.args?.map((arg, index) => (0, values_js_1.toLiteral)(named(arg, signatures.parametersOf(step)[index]))),
            parameters: signatures.parametersOf(step).map(({ name }) => name),
            awaited: awaited.has(step.id),
            site: step.site,
        })),
        subject: check.subject,
        assertion: (0, assertion_js_1.toAssertion)(check),
        kills,
        home,
        knownInput: isKnown || scenario.at(-1)?.args === undefined,
        needsSequence: scenario.slice(0, -1).some(({ id }) => inserted.includes(id)),
        novelty: novelty && { name: novelty.name, value: (0, values_js_1.toLiteral)(novelty.value) },
    };
}
