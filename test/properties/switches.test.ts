import fc from 'fast-check';
import { it } from 'vitest';
import { expectSwitchesToMatchEdits, runnable } from '../mutate/switches.js';
import { programs } from './programs.js';
import { tries } from './support.js';

it('runs any program as the original with no mutant on, and as the text edit with one on', () =>
  fc.assert(
    fc.asyncProperty(programs, (source) => expectSwitchesToMatchEdits(source, runnable, 'code.js')),
    // Each step of shrinking would run every mutant again.
    { ...tries(25), endOnFailure: true },
  ));
