"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_fs_1 = require("node:fs");
const node_util_1 = require("node:util");
const agent_js_1 = require("../agent.js");
const protocol_js_1 = require("../protocol.js");
const framework_js_1 = require("./framework.js");
const internals_js_1 = require("./internals.js");
const { values, positionals } = (0, node_util_1.parseArgs)({
    allowPositionals: true,
    options: { require: { type: 'string', short: 'r', multiple: true } },
});
const [files, required] = [(0, internals_js_1.expand)(positionals), values.require ?? []];
const listing = process.env[protocol_js_1.LISTING];
if (listing !== undefined)
    (0, node_fs_1.writeFileSync)(listing, JSON.stringify({ files, required }));
else
    void (0, agent_js_1.serve)(process.env[protocol_js_1.ROLE] ?? '', (services) => new framework_js_1.TapeFramework(services, files, required)).finally(() => process.exit());
