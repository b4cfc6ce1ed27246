"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.GlobalState = void 0;
const descriptors_js_1 = require("./descriptors.js");
const BUILT_INS = [
    ...['Array', 'Date', 'Error', 'Function', 'Map', 'Number'],
    ...['Object', 'Promise', 'RegExp', 'Set', 'String', 'Symbol'],
];
class GlobalState {
    realm;
    leaked = false;
    process;
    globals;
    env;
    first;
    directory = process.cwd();
    markup;
    shared;
    listeners;
    constructor(realm, frameworkState) {
        this.realm = realm;
        const types = BUILT_INS.map((name) => realm[name]);
        const prototypes = types.map((type) => type.prototype);
        const owners = [...types, ...prototypes, realm.JSON, realm.Math, ...frameworkState];
        this.shared = new Map(owners.map((owner) => [owner, (0, descriptors_js_1.describe)(owner)]));
        this.process = realm.process;
        this.markup = realm.document?.body?.innerHTML;
        this.globals = (0, descriptors_js_1.describe)(realm);
        this.env = { ...this.process.env };
        this.first = { globals: new Map(this.globals), env: this.env };
        this.listeners = new Map(this.process.eventNames().map((name) => [name, this.process.listenerCount(name)]));
    }
    expectLastingEffects() {
        const globalsBefore = (0, descriptors_js_1.describe)(this.realm);
        const envBefore = { ...this.process.env };
        return () => {
            const after = (0, descriptors_js_1.describe)(this.realm);
            for (const key of (0, descriptors_js_1.changedKeys)(globalsBefore, after))
                this.globals.set(key, after.get(key));
            const changed = Object.entries(this.process.env).filter(([name, value]) => envBefore[name] !== value);
            this.env = { ...this.env, ...Object.fromEntries(changed) };
        };
    }
    isLeaky() {
        const { process, listeners } = this;
        return (this.leaked ||=
            [...this.shared].some(([owner, before]) => (0, descriptors_js_1.changedKeys)(before, (0, descriptors_js_1.describe)(owner)).length > 0) ||
                process
                    .eventNames()
                    .some((name) => name !== 'beforeExit' && process.listenerCount(name) > (listeners.get(name) ?? 0)));
    }
    restore(entirely) {
        const { realm } = this;
        if (entirely)
            [this.globals, this.env] = [new Map(this.first.globals), this.first.env];
        for (const key of (0, descriptors_js_1.changedKeys)(this.globals, (0, descriptors_js_1.describe)(realm))) {
            const original = this.globals.get(key);
            if (original === undefined && (Reflect.deleteProperty(realm, key) || String(key).includes('undici')))
                continue;
            if (original === undefined || !Reflect.defineProperty(realm, key, original))
                this.leaked = true;
        }
        const { env } = this.process;
        const current = { ...env };
        for (const name of Object.keys(current))
            if (!(name in this.env))
                delete env[name];
        for (const [name, value] of Object.entries(this.env))
            if (current[name] !== value)
                env[name] = value;
        if (this.markup !== undefined && realm.document?.body)
            realm.document.body.innerHTML = this.markup;
        if (process.cwd() !== this.directory)
            process.chdir(this.directory);
        process.exitCode = undefined;
    }
}
exports.GlobalState = GlobalState;
