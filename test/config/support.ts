import { loadSettings } from '../../src/config/load-settings.js';
import { PROJECT_ROOT } from '../support/repository.js';

/** The settings from flags or inputs alone. */
export const given = (values: Record<string, unknown>) =>
  loadSettings(values, PROJECT_ROOT, [], { readsFile: false });
