"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.GitWatch = void 0;
const node_fs_1 = require("node:fs");
const node_worker_threads_1 = require("node:worker_threads");
const GIT = /^(\S*[\\/])?git(\.exe)?( [^;&|`$()<>\n]*)?$/;
const TRIPWIRE = "require('node:fs').writeFileSync(`${__filename}.tripped`, '');\n";
const isOptions = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
class GitWatch {
    tripwire;
    isSet = false;
    constructor(scratch) {
        this.tripwire = `${scratch}/below-git-${process.pid}-${node_worker_threads_1.threadId}.cjs`;
    }
    get isTripped() {
        return this.isSet && (0, node_fs_1.existsSync)(`${this.tripwire}.tripped`);
    }
    follow(args) {
        const at = args.findIndex(isOptions);
        const options = (args[at] ?? {});
        if (!GIT.test(options.file ?? String(args[0])) || (at > 0 && options.shell))
            return false;
        if (!this.isSet)
            (0, node_fs_1.writeFileSync)(this.tripwire, TRIPWIRE);
        this.isSet = true;
        const added = `--require ${JSON.stringify(this.tripwire)}`;
        if (options.envPairs) {
            const own = options.envPairs.find((pair) => pair.startsWith('NODE_OPTIONS='));
            const others = options.envPairs.filter((pair) => pair !== own);
            options.envPairs = [...others, `${own ?? 'NODE_OPTIONS='} ${added}`];
        }
        else {
            const env = options.env ?? process.env;
            const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${added}`;
            args[at === -1 ? 1 + Number(Array.isArray(args[1])) : at] = {
                ...options,
                env: { ...env, NODE_OPTIONS },
            };
        }
        return true;
    }
}
exports.GitWatch = GitWatch;
