import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { camelCase } from '../../src/config/names.js';
import { ACTION_INPUTS, SETTINGS } from '../../src/config/schema.js';
import { PROJECT_ROOT } from '../support/repository.js';

const read = (path: string) => readFileSync(join(PROJECT_ROOT, path), 'utf8');

it('documents every setting with its default, and no other', () => {
  const section = /## Settings(.*?)\n#/s.exec(read('docs/settings.md'))![1];
  const rows = [...section.matchAll(/^\| `([\w-]+)` +\|.*\|(.*)\|\r?$/gm)];
  expect(rows.map(([, name, fallback]) => [name, fallback.trim()])).toEqual(
    SETTINGS.map((setting) => [
      setting.name,
      setting.default ? `\`${setting.default}\`` : (setting.otherwise ?? ''),
    ]),
  );
});

it('has a sentence of help for every setting, and a word for the value of each that is not on or off', () => {
  expect(SETTINGS.filter(({ description }) => !/^\w.*\.$/.test(description))).toEqual([]);
  expect(SETTINGS.filter(({ value }) => !value)).toEqual(
    SETTINGS.filter((setting) => setting.default === 'true' || setting.default === 'false'),
  );
});

it('offers the settings as inputs, with no default that would beat the config file', () => {
  const { inputs } = parse(read('action.yml'));
  expect(Object.keys(inputs).sort()).toEqual([...ACTION_INPUTS, 'github-token', 'working-directory'].sort());
  expect(ACTION_INPUTS.filter((name) => 'default' in inputs[name])).toEqual([]);
});

it("offers every flag in the library's options", () => {
  const options = /interface Options \{(.*?)\n\}/s.exec(read('src/index.ts'))![1].match(/\w+(?=\?:)/g);
  const flags = SETTINGS.filter(({ only }) => only !== 'action').map(({ name }) => camelCase(name));
  expect(options).toEqual(['cwd', 'paths', ...flags]);
});
