import { describe } from 'vitest';
import { agreesWithCommand } from './agreement.js';
import { MAIN_SET_UPS, OTHER_SET_UPS } from './set-ups.js';

describe.each([...MAIN_SET_UPS, ...OTHER_SET_UPS])('$title', (setUp) =>
  agreesWithCommand(setUp, { withReference: true }),
);
