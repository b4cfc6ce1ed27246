"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ProcessWatch = void 0;
exports.watchProcess = watchProcess;
const node_module_1 = require("node:module");
const overlay_reads_js_1 = require("../loading/overlay-reads.js");
const required_modules_js_1 = require("../loading/required-modules.js");
const switchboard_js_1 = require("../switchboard.js");
const built_ins_js_1 = require("./built-ins.js");
const git_watch_js_1 = require("./git-watch.js");
const input_log_js_1 = require("./input-log.js");
const outside_world_js_1 = require("./outside-world.js");
const write_guard_js_1 = require("./write-guard.js");
class ProcessWatch {
    assignment;
    switchboard = new switchboard_js_1.Switchboard();
    builtIns = new built_ins_js_1.BuiltIns();
    inputs;
    guard;
    required;
    git;
    conduct = new Set();
    onConduct;
    reaches = () => false;
    constructor(assignment) {
        this.assignment = assignment;
        const { root, scratch } = assignment;
        this.inputs = new input_log_js_1.InputLog(root);
        this.git = new git_watch_js_1.GitWatch(scratch);
        this.guard = new write_guard_js_1.WriteGuard(root, scratch, () => this.note('shared'));
        this.required = new required_modules_js_1.RequiredModules(root, (path) => this.inputs.notePath(path));
        this.switchboard.install();
        this.guard.install();
        this.required.install();
        this.builtIns.install();
        (0, overlay_reads_js_1.serveOverlay)(() => this.assignment.overlay, () => this.note('escaped'));
        this.inputs.watchFiles();
        (0, outside_world_js_1.watchOutsideWorld)({
            shared: () => this.note('shared'),
            started: (kind, env, args) => {
                if (kind === 'process')
                    this.note('spawned');
                if (!this.reaches(env) && !(kind === 'process' && this.git.follow(args)))
                    this.note('escaped');
            },
        });
        (0, node_module_1.syncBuiltinESMExports)();
    }
    endRun() {
        if (this.git.isTripped)
            this.note('escaped');
    }
    note(conduct) {
        if (!this.conduct.has(conduct))
            this.onConduct?.(conduct);
        this.conduct.add(conduct);
    }
}
exports.ProcessWatch = ProcessWatch;
let watch;
function watchProcess(assignment) {
    watch ??= new ProcessWatch(assignment);
    watch.assignment = assignment;
    return watch;
}
