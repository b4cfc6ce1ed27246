"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.then = then;
const node_fs_1 = require("node:fs");
const agent_js_1 = require("../agent.js");
const protocol_js_1 = require("../protocol.js");
const framework_js_1 = require("./framework.js");
const internals_js_1 = require("./internals.js");
const configured = (0, internals_js_1.takeOver)();
let release;
const released = new Promise((resolve) => (release = resolve));
const start = () => (release(), configured);
function then(carryOn) {
    void released.then(() => carryOn({}));
}
const listing = process.env[protocol_js_1.LISTING];
if (listing !== undefined) {
    void start().then((mocha) => {
        const [required, hasGlobalTeardown] = [(0, internals_js_1.preloadsOf)(mocha), mocha.hasGlobalTeardownFixtures?.()];
        (0, node_fs_1.writeFileSync)(listing, JSON.stringify({ files: mocha.files, required, hasGlobalTeardown }));
        process.exit(0);
    });
}
else {
    let framework;
    void (0, agent_js_1.serve)(process.env[protocol_js_1.ROLE] ?? '', (services) => (framework = new framework_js_1.MochaFramework(services, start)))
        .then(() => framework?.tearDown())
        .finally(() => process.exit());
}
