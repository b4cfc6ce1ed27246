// The first module that Mocha requires. It holds Mocha back until the first run's switches are on, so that the
// project's set-up sees them, and takes over when Mocha is about to load the test files.
import { writeFileSync } from 'node:fs';
import { serve } from '../agent.js';
import { LISTING, ROLE } from '../protocol.js';
import { MochaFramework } from './framework.js';
import { type Mocha, preloadsOf, takeOver } from './internals.js';

const configured = takeOver();
let release!: () => void;
const released = new Promise<void>((resolve) => (release = resolve));
const start = (): Promise<Mocha> => (release(), configured);

/** From version 8.1, Mocha awaits what a required module exports. Before, its set-up runs with no switch on. */
export function then(carryOn: (plugin: object) => void): void {
  void released.then(() => carryOn({}));
}

const listing = process.env[LISTING];
if (listing !== undefined) {
  void start().then((mocha) => {
    const [required, hasGlobalTeardown] = [preloadsOf(mocha), mocha.hasGlobalTeardownFixtures?.()];
    writeFileSync(listing, JSON.stringify({ files: mocha.files, required, hasGlobalTeardown }));
    process.exit(0);
  });
} else {
  let framework: MochaFramework | undefined;
  void serve(process.env[ROLE] ?? '', (services) => (framework = new MochaFramework(services, start)))
    .then(() => framework?.tearDown())
    .finally(() => process.exit());
}
