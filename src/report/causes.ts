import type { Cause } from '../model/finding.js';

interface CauseText {
  label: string;
  /** What the run saw. */
  meaning: string;
  advice: string;
}

export const CAUSES: Record<Cause, CauseText> = {
  'not-covered': {
    label: 'Not covered',
    meaning: 'No test runs this code.',
    advice: 'Add a test that calls it and checks the result.',
  },
  'missed-edge-case': {
    label: 'Missed edge case',
    meaning: 'Tests run this code, but never with an input for which the change matters.',
    advice: 'Add a test with an input that tells the original and the changed code apart.',
  },
  'weak-assertion': {
    label: 'Weak assertion',
    meaning: 'The change alters a value during the tests, and no assertion notices.',
    advice: 'Assert on the result or the effect of this code.',
  },
  'likely-equivalent': {
    label: 'Likely equivalent',
    meaning: 'A search over many inputs found none for which the change alters the result.',
    advice: 'Simplify the code. If it is there for speed or safety, ignore the change and give the reason.',
  },
  timing: {
    label: 'Timing',
    meaning: 'The change alters only the order or timing of asynchronous work.',
    advice: 'Hold that work up or make it fail, with a mock or a fake clock, and check what follows.',
  },
  'state-dependent': {
    label: 'Depends on state',
    meaning: 'The change shows only after other calls.',
    advice: 'Test the whole sequence of calls, and check the last result.',
  },
};
