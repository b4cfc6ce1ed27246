import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ACTION_INPUTS, SETTINGS } from '../../src/config/schema.js';
import { PROJECT_ROOT } from '../support/repository.js';

const { inputs } = parse(readFileSync(join(PROJECT_ROOT, 'action.yml'), 'utf8'));

it('declares the settings as inputs', () => {
  expect(Object.keys(inputs).sort()).toEqual([...ACTION_INPUTS, 'github-token', 'working-directory'].sort());
});

it("holds no default but the token's, so that the config file is not overridden", () => {
  expect(Object.keys(inputs).filter((name) => 'default' in inputs[name])).toEqual(['github-token']);
});

it("tells the schema's defaults", () => {
  for (const setting of SETTINGS.filter(({ name, default: preset }) => preset && name in inputs)) {
    expect(inputs[setting.name].description).toContain(`By default, ${setting.default}.`);
  }
});
