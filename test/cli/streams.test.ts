import { afterEach, expect, it, vi } from 'vitest';
import { canRedraw, optionsFor } from '../../src/cli/streams.js';

afterEach(() => void vi.unstubAllEnvs());

it.each([
  [true, {}, { colour: true, redraws: true }],
  [false, {}, { colour: false, redraws: false }],
  [true, { TERM: 'dumb' }, { colour: false, redraws: false }],
  [true, { CI: 'true' }, { colour: true, redraws: false }],
  [true, { CI: 'false', FORCE_COLOR: '0' }, { colour: false, redraws: true }],
  [false, { FORCE_COLOR: '1' }, { colour: true, redraws: false }],
  [true, { FORCE_COLOR: '1', NO_COLOR: '1' }, { colour: false, redraws: true }],
])('a stream with isTTY %s under %j gets %j', (isTTY, own, expected) => {
  const variables = { TERM: 'xterm', CI: '', NO_COLOR: '', FORCE_COLOR: '', ...own };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const stream = { isTTY } as NodeJS.WriteStream;
  expect({ colour: optionsFor(stream).colour, redraws: canRedraw(stream) }).toEqual(expected);
});
