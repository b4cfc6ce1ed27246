import { describe } from 'vitest';
import { withstandsFaults } from './faults.js';
import { MAIN_SET_UPS } from './set-ups.js';

describe.each(MAIN_SET_UPS)('$title', withstandsFaults);
