"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.withArguments = withArguments;
exports.argumentVariants = argumentVariants;
exports.withOtherArguments = withOtherArguments;
const scenario_js_1 = require("../scenario.js");
const arguments_js_1 = require("./arguments.js");
function withArguments(scenario, step, args, { corpus }) {
    const changed = { ...step, args };
    const swap = (each) => (each === step ? changed : each);
    return (0, scenario_js_1.assemble)((0, scenario_js_1.actsOf)(scenario).map(swap), scenario.map(swap), corpus.find);
}
function* argumentVariants(scenario, surroundings, { signatures }) {
    const pool = {
        ...surroundings,
        siblings: scenario.flatMap(({ args }) => (0, arguments_js_1.plainLeavesOf)(args)).slice(0, 12),
    };
    const setUpPool = { ...pool, isSetUp: true };
    for (const step of scenario.toReversed()) {
        for (const variant of step.args
            ? (0, arguments_js_1.varyArguments)(step.args, signatures.parametersOf(step), step === scenario.at(-1) ? pool : setUpPool)
            : [])
            yield [step, variant];
    }
}
function* withOtherArguments(input, surroundings, bench) {
    for (const [step, { value, cost, novelty }] of argumentVariants(input.scenario, surroundings, bench)) {
        yield {
            kind: `${step.name} ${novelty.name} ${Math.round(cost * 4)}`,
            cost,
            build: () => ({
                ...input,
                scenario: withArguments(input.scenario, step, value, bench),
                cost: input.cost + cost,
                isKnown: false,
                novelties: [...input.novelties, novelty],
            }),
        };
    }
}
