/** What goes to and from the engine in runtime/search, where plan.go and write.go explain the fields. */

export interface Task {
  finding: string;
  mutants: { id: string; number: number; blocks: number[]; isStandIn: boolean }[];
  entries: string[];
  lastResort: string;
  region: number[];
  words: string[];
  numbers: number[];
  patterns: string[];
}

export interface Plan {
  tasks: Task[];
  words: string[];
  getters: string[];
  harmless: string[];
  private: string[];
  reserved: readonly string[];
  timeMs: number;
  seed: number;
}

export interface Check {
  root: string;
  path: string;
  how: 'equals' | 'length' | 'nil' | 'not-nil' | 'no-error' | 'error' | 'error-is' | 'yields' | 'panics';
  want: string;
  kind: '' | 'plain' | 'string' | 'bool' | 'inexact' | 'time' | 'bytes' | 'text-bytes' | 'deep';
  isGuard: boolean;
  isTelling: boolean;
}

export interface FoundTest {
  finding: string;
  mutant: string;
  kills: string[] | null;
  setUp: string[];
  call: string;
  results: string[];
  checks: Check[];
  hasErr: boolean;
  isInternal: boolean;
  isKnownCall: boolean;
  isCrash: boolean;
  owner: string;
  function: string;
  earlier: string[];
  inputs: { name: string; text: string }[];
}

export interface SearchEvent {
  working?: string;
  harmless?: string;
  test?: FoundTest;
}

/** A package's path and name, before one of its members. */
export const QUALIFIER = /«(\S+) ([^»]+)»/g;
export const EMPTY_INTERFACE = '«any»';
/** Alone, the check of `err` after the line before. Before an assignment, the check of that. */
export const MUST_SUCCEED = '«ok»';

export const qualified = (path: string, member: string): string =>
  `«${path} ${path.slice(path.lastIndexOf('/') + 1)}»${member}`;

/** As a message or a name shows the code. */
export const unqualified = (code: string, ownPath = ''): string =>
  code
    .replaceAll(EMPTY_INTERFACE, 'any')
    .replace(QUALIFIER, (_, path, name: string) => (path === ownPath ? '' : `${name}.`));
