import { describe } from 'vitest';
import { agreesWithCommand } from './agreement.js';
import { MAIN_SET_UPS, OTHER_SET_UPS } from './set-ups.js';

// A loader makes each plain run slow, and changes none of the verdicts that the fixture expects.
describe.each([...MAIN_SET_UPS, ...OTHER_SET_UPS])('$title', (setUp) =>
  agreesWithCommand(setUp, { withReference: !setUp.title.includes(' with ') }),
);
