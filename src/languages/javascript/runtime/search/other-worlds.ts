import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { tested } from './realm.js';

/** Another day on another machine. A test worth keeping passes there too. */
export interface World {
  year: number;
  chance: number;
  zone: string;
  locale: string;
  platform: string;
}

export const OTHER_WORLDS: readonly [World, World] = [
  { year: 1991, chance: 0.0001, zone: 'Pacific/Kiritimati', locale: 'de-DE', platform: 'win32' },
  { year: 2093, chance: 0.9999, zone: 'Pacific/Pago_Pago', locale: 'ar-EG', platform: 'linux' },
];

export async function inWorld<T>(world: World, act: () => Promise<T>): Promise<T> {
  const { env } = process;
  const zone = env.TZ;
  const undo = [...replaceClock(world), ...replaceMachine(world), ...replaceLocale(world)];
  env.TZ = world.zone;
  undo.push(replace(tested.realm.process, 'env', { NODE_ENV: tested.realm.process.env.NODE_ENV }));
  syncBuiltinESMExports();
  try {
    return await act();
  } finally {
    for (const restore of undo) restore();
    if (zone === undefined) delete env.TZ;
    else env.TZ = zone;
    syncBuiltinESMExports();
  }
}

type Restore = () => void;

function replace(owner: object, name: string, value: unknown): Restore {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  Reflect.defineProperty(owner, name, { value, configurable: true });
  return () => (before ? Reflect.defineProperty(owner, name, before) : Reflect.deleteProperty(owner, name));
}

function replaceClock({ year, chance }: World): Restore[] {
  const { Date, Math, performance } = tested.realm;
  let time = Date.UTC(year, year % 12, year % 28, year % 24);
  const now = (): number => (time += year);
  const clock = new Proxy(Date, {
    construct: (target, args, subclass): object =>
      Reflect.construct(target, args.length === 0 ? [now()] : args, subclass) as object,
  });
  return [
    replace(Date, 'now', now),
    replace(tested.realm, 'Date', clock),
    replace(performance, 'now', now),
    replace(Math, 'random', () => chance),
  ];
}

function replaceMachine({ platform, year }: World): Restore[] {
  const { process } = tested.realm;
  const unknowable = (): never => {
    throw new Error('This depends on the machine.');
  };
  return [
    ...Object.entries(os).flatMap(([name, value]) =>
      typeof value === 'function' ? replace(os, name, unknowable) : [],
    ),
    replace(process, 'cwd', () => `/elsewhere/${year}`),
    replace(process, 'platform', platform),
    replace(process, 'pid', year),
    replace(process, 'version', `v${year}.0.0`),
    replace(process, 'arch', `arch${year}`),
  ];
}

function replaceLocale({ locale }: World): Restore[] {
  const { Date, Intl, Number } = tested.realm;
  const localised = (owner: object, name: string): Restore => {
    const inLocale = ([given, ...rest]: unknown[]): unknown[] => [given ?? locale, ...rest];
    const proxy = new Proxy(Reflect.get(owner, name) as () => unknown, {
      apply: (target, self, args): unknown => Reflect.apply(target, self, inLocale(args)),
      construct: (target, args): object => Reflect.construct(target, inLocale(args)) as object,
    });
    return replace(owner, name, proxy);
  };
  return [
    localised(Number.prototype, 'toLocaleString'),
    ...['', 'Date', 'Time'].map((part) => localised(Date.prototype, `toLocale${part}String`)),
    ...['NumberFormat', 'DateTimeFormat'].map((name) => localised(Intl, name)),
  ];
}
