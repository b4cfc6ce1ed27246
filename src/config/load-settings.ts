import { realpathSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import type * as z from 'zod/mini';
import { UserError } from '../model/errors.js';
import type { Gate, Settings } from '../model/settings.js';
import { code, snippet } from '../model/words.js';
import { closestName } from '../system/closest-name.js';
import { spelledFrom } from '../system/paths.js';
import { findRepositoryRoot } from '../system/repository-root.js';
import { readConfigFile, type ConfigEntry } from './config-file.js';
import { requireInside } from './confined-paths.js';
import { camelCase, withKebabKeys, type CamelCase } from './names.js';
import { SETTINGS, settingsSchema } from './schema.js';

type Values = z.output<typeof settingsSchema>;
type CamelValues = { [Name in keyof Values as CamelCase<Name>]: Values[Name] };
type Entry = Omit<ConfigEntry, 'place'> & { place?: string };

export interface Sources {
  /** False where the config file may be a stranger's. */
  readsFile?: boolean;
  /** Takes the place of the gate's defaults. */
  gate?: Gate;
}

/** `given` holds flags or inputs by their kebab-case names. They beat the config file; a blank one is not given. */
export function loadSettings(
  given: Record<string, unknown>,
  cwd: string,
  paths: string[] = [],
  { readsFile = true, gate }: Sources = {},
): Settings {
  const workingDirectory = realFolder(cwd);
  const fromFile = checked(readsFile ? readConfigFile(workingDirectory) : []);
  const fromCaller = checked(Object.entries(given).map(([name, value]) => ({ name, value })));
  // A command given without a runner selects `command`, whichever runner the file names.
  if ('test-command' in fromCaller) delete fromFile.runner;

  const values = Object.fromEntries(
    Object.entries(settingsSchema.parse({ ...withKebabKeys(gate ?? {}), ...fromFile, ...fromCaller })).map(
      ([name, value]) => [camelCase(name), value],
    ),
  ) as CamelValues;
  for (const name of ['out', 'coverage', 'reports'] as const)
    if (!(name in fromCaller)) requireInside(name, [values[name]].flat(), workingDirectory);
  return {
    ...values,
    workingDirectory,
    paths,
    workers: values.workers ?? availableParallelism(),
    out: spelledFrom(
      findRepositoryRoot(workingDirectory) ?? workingDirectory,
      resolve(workingDirectory, values.out),
    ),
  };
}

/** Where reports go, as far as can be told when other settings are wrong. */
export function guessReportFolder(given: Record<string, unknown>, cwd: string): string {
  let out = given.out;
  try {
    if (isBlank(out)) out = readConfigFile(realFolder(cwd)).find(({ name }) => name === 'out')?.value;
  } catch {
    // The caller reports the broken file.
  }
  const path = settingsSchema.shape.out.parse(typeof out === 'string' && !isBlank(out) ? out : undefined);
  if (isBlank(given.out)) requireInside('out', [path], realFolder(cwd));
  return resolve(cwd, path);
}

function realFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync.native(path);
  } catch {
    // Reported below, like a file.
  }
  throw new UserError({
    cause: `The working directory ${code(path)} is not a folder.`,
    remedy: "Name the project's folder, inside the repository.",
  });
}

const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');

/** Each source is checked alone, so that a fault in the file shows even while a flag hides it. */
function checked(entries: Entry[]): Record<string, unknown> {
  for (const entry of entries) {
    if (!Object.hasOwn(settingsSchema.shape, entry.name)) throw unknownSetting(entry);
    if (isBlank(entry.value)) continue;
    const [issue] =
      settingsSchema.shape[entry.name as keyof Values].safeParse(entry.value).error?.issues ?? [];
    // A type whose values are long can name the part that is wrong.
    const culprit: unknown = issue?.code === 'custom' ? issue.params?.culprit : undefined;
    if (issue) throw badValue({ ...entry, value: culprit ?? entry.value }, issue.message);
  }
  return Object.fromEntries(
    entries.filter(({ value }) => !isBlank(value)).map(({ name, value }) => [name, value]),
  );
}

const at = (place?: string): string => (place ? ` (${place})` : '');

function unknownSetting({ name, place }: Entry): UserError {
  const names = SETTINGS.map((setting) => setting.name);
  const negated = names.find((known) => name === `no-${known}`);
  const meant = negated ? `${negated}: false` : closestName(name, names);
  return new UserError({
    cause: `There is no setting called ${snippet(name)}${at(place)}.`,
    remedy: meant ? `Did you mean ${code(meant)}?` : `Remove it. The settings are: ${names.join(', ')}.`,
  });
}

function badValue({ name, value, place }: Entry, expected: string): UserError {
  return new UserError({
    cause: `${code(name)} cannot be ${snippet(show(value))}${at(place)}.`,
    remedy: `Give ${expected}.`,
  });
}

function show(value: unknown): string {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join(', ');
  return typeof value === 'string' ? value : inspect(value, { breakLength: Infinity });
}
