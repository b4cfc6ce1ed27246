// The first module that Mocha requires. It holds Mocha back until the first run's switches are on, so that the
// project's set-up sees them, and takes over when Mocha is about to load the test files.
import { writeFileSync } from 'node:fs';
import { serve } from '../agent.js';
import { LISTING, ROLE } from '../protocol.js';
import { MochaFramework } from './framework.js';
import { type Mocha, mochaPrototype } from './internals.js';

const configured = new Promise<Mocha>((resolve) => {
  mochaPrototype().loadFilesAsync = function (): Promise<void> {
    resolve(this);
    return new Promise(() => undefined);
  };
});

/** Mocha awaits what a required module exports. */
export function then(carryOn: (plugin: object) => void): void {
  const listing = process.env[LISTING];
  if (listing !== undefined) {
    void configured.then((mocha) => {
      const required = [mocha.options.require ?? []].flat().filter((name) => name !== __filename);
      const hasGlobalTeardown = mocha.hasGlobalTeardownFixtures();
      writeFileSync(listing, JSON.stringify({ files: mocha.files, required, hasGlobalTeardown }));
      process.exit(0);
    });
    return carryOn({});
  }
  let framework: MochaFramework | undefined;
  const start = (): Promise<Mocha> => (carryOn({}), configured);
  void serve(process.env[ROLE] ?? '', (services) => (framework = new MochaFramework(services, start)))
    .then(() => framework?.tearDown())
    .finally(() => process.exit());
}
