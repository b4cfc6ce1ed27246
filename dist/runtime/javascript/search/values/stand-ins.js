"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Opaque = exports.Verbatim = exports.Spy = exports.Ref = exports.StandIn = void 0;
class StandIn {
}
exports.StandIn = StandIn;
class Ref extends StandIn {
    from;
    isModule;
    path;
    constructor(from, isModule, path) {
        super();
        this.from = from;
        this.isModule = isModule;
        this.path = path;
    }
    get key() {
        return [`${this.isModule ? 'module' : 'step'}${this.from}`, ...this.path].join('.');
    }
    get owner() {
        return new Ref(this.from, this.isModule, this.path.slice(0, -1));
    }
    to(...path) {
        return new Ref(this.from, this.isModule, [...this.path, ...path]);
    }
}
exports.Ref = Ref;
class Spy extends StandIn {
    name;
    behaviour;
    value;
    id;
    static made = 0;
    constructor(name, behaviour = 'returns', value = undefined, id = ++Spy.made) {
        super();
        this.name = name;
        this.behaviour = behaviour;
        this.value = value;
        this.id = id;
    }
    get key() {
        return `spy(${this.behaviour} ${JSON.stringify(this.value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part))})`;
    }
}
exports.Spy = Spy;
class Verbatim extends StandIn {
    literal;
    make;
    constructor(literal, make) {
        super();
        this.literal = literal;
        this.make = make;
    }
    get key() {
        return JSON.stringify(this.literal);
    }
}
exports.Verbatim = Verbatim;
class Opaque {
    properties;
    doubtful;
    constructor(properties = {}, doubtful = new Set()) {
        this.properties = properties;
        this.doubtful = doubtful;
    }
}
exports.Opaque = Opaque;
