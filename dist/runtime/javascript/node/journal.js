"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.keepJournal = keepJournal;
const node_fs_1 = require("node:fs");
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const vm_scripts_js_1 = require("../loading/vm-scripts.js");
const project_paths_js_1 = require("../project-paths.js");
const protocol_js_1 = require("../protocol.js");
const [write, exit, stringify] = [node_fs_1.writeSync, process.exit.bind(process), JSON.stringify];
function keepJournal(watch, { request, journal }) {
    const descriptor = (0, node_fs_1.openSync)(journal, 'a');
    const tell = (news) => void write(descriptor, `${stringify(news)}\n`);
    const { switchboard, guard, inputs } = watch;
    const needed = [protocol_js_1.ASSIGNMENT, 'NODE_OPTIONS'].map((name) => `${name}=${process.env[name]}`);
    watch.reaches = (env) => env === undefined || needed.every((start) => env.some((pair) => pair.startsWith(start)));
    watch.onConduct = (conduct) => tell({ conduct });
    inputs.onNews = (input) => tell({ input });
    inputs.watchVariables(process);
    (0, vm_scripts_js_1.watchVmScripts)(watch);
    guard.onNews = tell;
    guard.begin(request.on.length > 0, request.habits);
    switchboard.arm(request.on, request.hitLimit, request.habits);
    switchboard.watching = request.record;
    switchboard.onNews = (news) => {
        tell(news);
        if (news.looped)
            exit(1);
    };
    (0, intercept_js_1.intercept)(process, 'exit', () => {
        const caller = (0, project_paths_js_1.absolutePath)((0, callers_js_1.callerFile)()) ?? '';
        if (!(caller in watch.assignment.overlay))
            return;
        if (request.on.length === 0)
            tell({ habits: { exits: [caller] } });
        else if (!request.habits?.exits?.includes(caller))
            tell({ quit: true });
    });
    process.on('exit', () => {
        watch.endRun();
        const hits = switchboard.takeHits();
        const { habits } = switchboard.loops;
        tell({ totals: { hits, effects: switchboard.takeEffects(hits) }, habits });
    });
}
