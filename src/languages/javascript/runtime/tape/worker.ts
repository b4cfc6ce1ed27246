// Stands in for tape's command line: it lists the test files, or runs them as often as Mutagate asks.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { serve } from '../agent.js';
import { LISTING, ROLE } from '../protocol.js';
import { TapeFramework } from './framework.js';
import { expand } from './internals.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { require: { type: 'string', short: 'r', multiple: true } },
});
const [files, required] = [expand(positionals), values.require ?? []];

const listing = process.env[LISTING];
if (listing !== undefined) writeFileSync(listing, JSON.stringify({ files, required }));
else
  void serve(process.env[ROLE] ?? '', (services) => new TapeFramework(services, files, required)).finally(
    () => process.exit(),
  );
