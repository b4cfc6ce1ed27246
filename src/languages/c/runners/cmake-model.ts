import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { textOf } from '../../common/projects.js';
import { entriesOf } from '../project/build-folders.js';

/** With absolute paths. */
export interface Target {
  id: string;
  name: string;
  type: string;
  sources: string[];
  artifacts: string[];
  dependencies: string[];
}

interface Reply {
  paths: { source: string; build: string };
  configurations: { targets: { jsonFile: string }[] }[];
  objects: { kind: string; jsonFile: string }[];
  id: string;
  name: string;
  type: string;
  sources?: { path: string }[];
  artifacts?: { path: string }[];
  dependencies?: { id: string }[];
}

const apiIn = (folder: string): string => join(folder, '.cmake', 'api', 'v1');

/** CMake's file API answers at the next configure step. */
export function askForTargets(folder: string): void {
  mkdirSync(join(apiIn(folder), 'query'), { recursive: true });
  writeFileSync(join(apiIn(folder), 'query', 'codemodel-v2'), '');
}

/** None if CMake gave no answer. */
export function readTargets(folder: string): Target[] {
  const replies = join(apiIn(folder), 'reply');
  const read = (name: string): Reply => JSON.parse(textOf(replies, name)) as Reply;
  const index = entriesOf(replies)
    .map(({ name }) => name)
    .filter((name) => name.startsWith('index-'))
    .sort()
    .at(-1);
  const listed =
    index === undefined ? undefined : read(index).objects.find(({ kind }) => kind === 'codemodel');
  if (!listed) return [];
  const { paths, configurations } = read(listed.jsonFile);
  return configurations
    .flatMap(({ targets }) => targets.map(({ jsonFile }) => read(jsonFile)))
    .map(({ id, name, type, sources = [], artifacts = [], dependencies = [] }) => ({
      id,
      name,
      type,
      sources: sources.map(({ path }) => resolve(paths.source, path)),
      artifacts: artifacts.map(({ path }) => resolve(paths.build, path)),
      dependencies: dependencies.map((each) => each.id),
    }));
}

/** The targets that compile one of the files, and all that depend on those. */
export function affectedTargets(targets: readonly Target[], files: readonly string[]): Target[] {
  const found = new Set(targets.filter(({ sources }) => sources.some((path) => files.includes(path))));
  for (const { id } of found) for (const user of targets) if (user.dependencies.includes(id)) found.add(user);
  return [...found];
}
