"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_fs_1 = require("node:fs");
const node_worker_threads_1 = require("node:worker_threads");
const journal_js_1 = require("./node/journal.js");
const protocol_js_1 = require("./protocol.js");
const process_watch_js_1 = require("./watch/process-watch.js");
const path = process.env[protocol_js_1.ASSIGNMENT];
if (path !== undefined) {
    const assignment = JSON.parse((0, node_fs_1.readFileSync)(path, 'utf8'));
    const watch = (0, process_watch_js_1.watchProcess)(assignment);
    if (assignment.errand)
        (0, journal_js_1.keepJournal)(watch, assignment.errand);
    else if (!node_worker_threads_1.isMainThread)
        watch.inputs.onNews = ([, name]) => (0, node_fs_1.appendFileSync)((0, protocol_js_1.readsByOtherThreads)(assignment), `${name}\n`);
}
