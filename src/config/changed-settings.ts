import { posix } from 'node:path';
import { isMap, isSeq, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { isWorkflow, type Revision } from '../model/change.js';
import { CONFIG_FILE } from '../model/settings.js';
import type { SourceFile } from '../model/source.js';
import type { Weakening } from '../model/weakening.js';
import { code, snippet } from '../model/words.js';
import { SETTINGS } from './schema.js';

const GATING = SETTINGS.filter(({ gates }) => gates);

/** These decide whether a workflow's step runs, on what, and whether it can fail. */
const STEP_KEYS = ['if', 'continue-on-error'];
const INPUTS = [...GATING.map(({ name }) => name), 'working-directory'];

const RUNS_MUTAGATE = /(?:^|[\s/])mutagate(?:@\S+)?(?:\s|$)/;
const FLAG = /--(no-)?([\w-]+)(?:[= ]+(?!--)('[^']*'|"[^"]*"|\$\{\{.*?\}\}|[^\s;&|]+))?/g;

/** What a config file or a step sets: for each name, its items as text. */
type Values = Map<string, { items: string[]; line: number }>;

interface Place {
  file: string;
  line: number;
  values: Values;
}

/** The gate and ignore settings that the change adds, edits or removes. */
export function changedSettings(revisions: readonly Revision[]): Weakening[] {
  return [...inConfigFile(revisions), ...inWorkflows(revisions.filter(({ path }) => isWorkflow(path)))];
}

/** Only the nearest file counts, so a new one can take the gate away from a file that stays as it is. */
function inConfigFile(revisions: readonly Revision[]): Weakening[] {
  const nearestFirst = revisions
    .filter(({ path }) => posix.basename(path) === CONFIG_FILE)
    .sort((a, b) => b.path.length - a.path.length);
  const read = (side: 'before' | 'after'): Place | undefined => {
    const file = nearestFirst.map((revision) => revision[side]).find(Boolean);
    if (!file) return undefined;
    const { root, lineAt } = readYaml(file);
    return { file: file.path, line: 1, values: valuesIn(root, INPUTS, lineAt) };
  };
  return differences(read('before'), read('after'));
}

function inWorkflows(revisions: readonly Revision[]): Weakening[] {
  const [old, current] = (['before', 'after'] as const).map((side) =>
    revisions.flatMap((revision) => (revision[side] ? stepsIn(revision[side]) : [])),
  ) as [Place[], Place[]];
  // Steps have no identity. Those that are alike are the same, wherever they moved; the rest pair up in order.
  const changed = current.filter((step) => !takeFrom(old, (other) => differences(other, step).length === 0));
  const found = changed.flatMap((step) =>
    differences(takeFrom(old, ({ file }) => file === step.file) ?? old.shift(), step),
  );
  const description = 'removes a step that runs Mutagate';
  return [
    ...found,
    ...old.map(({ file, line }) => ({ kind: 'setting', file, line, inBase: true, description })),
  ];
}

function takeFrom<T>(list: T[], matches: (item: T) => boolean): T | undefined {
  const index = list.findIndex(matches);
  return index === -1 ? undefined : list.splice(index, 1)[0];
}

function stepsIn(file: SourceFile): Place[] {
  if (!/mutagate/i.test(file.text)) return [];
  const { root, lineAt } = readYaml(file);
  const jobs = root?.get('jobs');
  const owners = isMap(jobs) ? jobs.items.map(({ value }) => value) : [root?.get('runs')];
  return owners.filter(isMap).flatMap((job) => {
    // A job that calls one of our reusable workflows takes the inputs that a step would.
    const steps = job.get('steps');
    return (isSeq(steps) ? steps.items : [job]).filter(isMap).flatMap((step) => {
      const line = lineAt(step);
      const [uses, run] = [step.get('uses'), step.get('run')].map((value) =>
        typeof value === 'string' ? value : '',
      );
      const commands = (run ?? '')
        .replace(/\\\n/g, ' ')
        .split('\n')
        .filter((each) => RUNS_MUTAGATE.test(each));
      if (!/\/mutagate(?:[@/-]|$)/i.test(uses ?? '') && commands.length === 0) return [];
      const values = new Map([
        ...[...valuesIn(step === job ? undefined : job, STEP_KEYS, lineAt)].map(
          ([name, value]) => [`job.${name}`, value] as const,
        ),
        ...valuesIn(step, STEP_KEYS, lineAt),
        ...(commands.length === 0 ? valuesIn(step.get('with'), INPUTS, lineAt) : flagsIn(commands, line)),
      ]);
      return [{ file: file.path, line, values }];
    });
  });
}

function flagsIn(commands: readonly string[], line: number): Values {
  const values: Values = new Map();
  const flags = commands.flatMap((command) => [
    ...command.slice(command.search(RUNS_MUTAGATE)).matchAll(FLAG),
  ]);
  for (const [, negated, name = '', value] of flags) {
    const setting = GATING.find((each) => each.name === name);
    if (!setting) continue;
    const item =
      setting.value === undefined ? String(!negated) : (value ?? '').replace(/^(['"])(.*)\1$/, '$2');
    values.set(name, { items: [...(values.get(name)?.items ?? []), item], line });
  }
  return values;
}

type LineAt = (node: unknown) => number;

/** As far as it can be read: what is wrong with a file is for others to say. */
function readYaml({ text }: SourceFile): { root: YAMLMap | undefined; lineAt: LineAt } {
  const lineCounter = new LineCounter();
  const options = { schema: 'failsafe', customTags: ['null' as const], lineCounter };
  const { contents } = parseDocument(text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' '), options);
  return {
    root: isMap(contents) ? contents : undefined,
    lineAt: (node) => lineCounter.linePos((node as { range?: number[] }).range?.[0] ?? 0).line,
  };
}

function valuesIn(map: unknown, names: readonly string[], lineAt: LineAt): Values {
  const values: Values = new Map();
  for (const { key, value } of isMap(map) ? map.items : []) {
    const name = String(key);
    const items = names.includes(name) ? itemsOf(name, JSON.parse(JSON.stringify(value ?? null))) : [];
    if (items.length > 0) values.set(name, { items, line: lineAt(key) });
  }
  return values;
}

const isList = (name: string): boolean => GATING.some((each) => each.name === name && each.list);

function itemsOf(name: string, value: unknown): string[] {
  const separator = name === 'ignore' || name === 'custom-operators' ? /\n(?=\S)/ : /\n|,(?![^{]*\})/;
  return [value]
    .flat()
    .flatMap((item) => (typeof item === 'string' && isList(name) ? item.split(separator) : [show(item)]))
    .map((item) => item.trim().replace(/^- /, ''))
    .filter((item) => item !== '');
}

function show(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return Object.entries(value ?? {})
    .map(([key, inner]) => `${key}: ${show(inner)}`)
    .join(', ');
}

function differences(before: Place | undefined, after: Place | undefined): Weakening[] {
  const names = new Set([...(after?.values.keys() ?? []), ...(before?.values.keys() ?? [])]);
  return [...names].flatMap((name) => {
    const [was, now] = [before?.values.get(name), after?.values.get(name)];
    const place = after
      ? { file: after.file, line: now?.line ?? after.line }
      : { file: before?.file ?? '', line: was?.line ?? 1, inBase: true };
    return describe(name, was?.items ?? [], now?.items ?? []).map((description) => ({
      kind: 'setting',
      ...place,
      description,
    }));
  });
}

function describe(name: string, was: string[], now: string[]): string[] {
  const [added, removed] = [
    now.filter((item) => !was.includes(item)),
    was.filter((item) => !now.includes(item)),
  ];
  if (isList(name)) {
    return [
      ...added.map((item) => `adds ${code(item.slice(0, 300))} to ${code(name)}`),
      ...removed.map((item) => `takes ${code(item.slice(0, 300))} out of ${code(name)}`),
    ];
  }
  const [from, to] = [removed[0], added[0]];
  if (from === undefined) return to === undefined ? [] : [`sets ${code(name)} to ${snippet(to)}`];
  if (to === undefined) return [`removes ${code(name)}, which was ${snippet(from)}`];
  return [`changes ${code(name)} from ${snippet(from)} to ${snippet(to)}`];
}
