import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
export const OTHER_WORLDS = [
    { year: 1991, chance: 0.0001, zone: 'Pacific/Kiritimati', locale: 'de-DE', platform: 'win32' },
    { year: 2093, chance: 0.9999, zone: 'Pacific/Pago_Pago', locale: 'ar-EG', platform: 'linux' },
];
export async function inWorld(world, act) {
    const { env } = process;
    const zone = env.TZ;
    const undo = [...replaceClock(world), ...replaceMachine(world), ...replaceLocale(world)];
    env.TZ = world.zone;
    undo.push(replace(process, 'env', { NODE_ENV: env.NODE_ENV }));
    syncBuiltinESMExports();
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
        syncBuiltinESMExports();
    }
}
function replace(owner, name, value) {
    const before = Object.getOwnPropertyDescriptor(owner, name);
    Reflect.defineProperty(owner, name, { value, configurable: true });
    return () => (before ? Reflect.defineProperty(owner, name, before) : Reflect.deleteProperty(owner, name));
}
function replaceClock({ year, chance }) {
    let time = Date.UTC(year, year % 12, year % 28, year % 24);
    const now = () => (time += year);
    const clock = new Proxy(Date, {
        construct: (target, args, subclass) => Reflect.construct(target, args.length === 0 ? [now()] : args, subclass),
    });
    return [
        replace(Date, 'now', now),
        replace(globalThis, 'Date', clock),
        replace(performance, 'now', now),
        replace(Math, 'random', () => chance),
    ];
}
function replaceMachine({ platform, year }) {
    const unknowable = () => {
        throw new Error('This depends on the machine.');
    };
    return [
        ...Object.entries(os).flatMap(([name, value]) => typeof value === 'function' ? replace(os, name, unknowable) : []),
        replace(process, 'cwd', () => `/elsewhere/${year}`),
        replace(process, 'platform', platform),
        replace(process, 'pid', year),
        replace(process, 'version', `v${year}.0.0`),
        replace(process, 'arch', `arch${year}`),
    ];
}
function replaceLocale({ locale }) {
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
