"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.localised = localised;
const scenario_js_1 = require("./scenario.js");
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
function localised({ scenario, home = -1 }, { imports, program }) {
    const own = imports.get(home) ?? [];
    const isForeign = (ref) => ref.isModule && !own.some(({ from }) => from === ref.from);
    if (!scenario.flatMap(scenario_js_1.refsOf).some(isForeign))
        return scenario;
    const localise = (leaf) => {
        if (!(leaf instanceof stand_ins_js_1.Ref) || !isForeign(leaf))
            return leaf;
        const namesakes = own
            .flatMap((name) => [name.to(...leaf.path), name.to(...leaf.path.slice(1))])
            .filter((ref) => ref.path.at(-1) === leaf.path.at(-1) && program.valueOf(ref) !== undefined);
        const same = namesakes.find((ref) => program.valueOf(ref) === program.valueOf(leaf));
        return same ?? (leaf.path.at(-1) === 'default' ? undefined : namesakes[0]) ?? leaf;
    };
    return scenario.map((step) => ({
        ...step,
        callee: localise(step.callee),
        args: (0, values_js_1.mapLeaves)(step.args, localise),
    }));
}
