"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.OTHER_WORLDS = void 0;
exports.inWorld = inWorld;
const node_module_1 = require("node:module");
const node_os_1 = __importDefault(require("node:os"));
const realm_js_1 = require("./realm.js");
exports.OTHER_WORLDS = [
    { year: 1991, chance: 0.0001, zone: 'Pacific/Kiritimati', locale: 'de-DE', platform: 'win32' },
    { year: 2093, chance: 0.9999, zone: 'Pacific/Pago_Pago', locale: 'ar-EG', platform: 'linux' },
];
async function inWorld(world, act) {
    const { env } = process;
    const zone = env.TZ;
    const undo = [...replaceClock(world), ...replaceMachine(world), ...replaceLocale(world)];
    env.TZ = world.zone;
    undo.push(replace(realm_js_1.tested.realm.process, 'env', { NODE_ENV: realm_js_1.tested.realm.process.env.NODE_ENV }));
    (0, node_module_1.syncBuiltinESMExports)();
    try {
        return await act();
    }
    finally {
        for (const restore of undo)
            restore();
        if (zone === undefined)
            delete env.TZ;
        else
            env.TZ = zone;
        (0, node_module_1.syncBuiltinESMExports)();
    }
}
function replace(owner, name, value) {
    const before = Object.getOwnPropertyDescriptor(owner, name);
    Reflect.defineProperty(owner, name, { value, configurable: true });
    return () => (before ? Reflect.defineProperty(owner, name, before) : Reflect.deleteProperty(owner, name));
}
function replaceClock({ year, chance }) {
    const { Date, Math, performance } = realm_js_1.tested.realm;
    let time = Date.UTC(year, year % 12, year % 28, year % 24);
    const now = () => (time += year);
    const clock = new Proxy(Date, {
        construct: (target, args, subclass) => Reflect.construct(target, args.length === 0 ? [now()] : args, subclass),
    });
    return [
        replace(Date, 'now', now),
        replace(realm_js_1.tested.realm, 'Date', clock),
        replace(performance, 'now', now),
        replace(Math, 'random', () => chance),
    ];
}
function replaceMachine({ platform, year }) {
    const { process } = realm_js_1.tested.realm;
    const unknowable = () => {
        throw new Error('This depends on the machine.');
    };
    return [
        ...Object.entries(node_os_1.default).flatMap(([name, value]) => typeof value === 'function' ? replace(node_os_1.default, name, unknowable) : []),
        replace(process, 'cwd', () => `/elsewhere/${year}`),
        replace(process, 'platform', platform),
        replace(process, 'pid', year),
        replace(process, 'version', `v${year}.0.0`),
        replace(process, 'arch', `arch${year}`),
    ];
}
function replaceLocale({ locale }) {
    const { Date, Intl, Number } = realm_js_1.tested.realm;
    const localised = (owner, name) => {
        const inLocale = ([given, ...rest]) => [given ?? locale, ...rest];
        const proxy = new Proxy(Reflect.get(owner, name), {
            apply: (target, self, args) => Reflect.apply(target, self, inLocale(args)),
            construct: (target, args) => Reflect.construct(target, inLocale(args)),
        });
        return replace(owner, name, proxy);
    };
    return [
        localised(Number.prototype, 'toLocaleString'),
        ...['', 'Date', 'Time'].map((part) => localised(Date.prototype, `toLocale${part}String`)),
        ...['NumberFormat', 'DateTimeFormat'].map((name) => localised(Intl, name)),
    ];
}
