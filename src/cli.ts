#!/usr/bin/env node
import { reportFailure } from './cli/failure.js';
import { runProgram } from './cli/program.js';

// Node's own exit code for a crash is 1, which would read as a failed gate.
process.on('uncaughtException', (error) => void reportFailure(error).then((code) => process.exit(code)));
// Node would end a wait that nothing can finish with a code of its own, and no word.
process.once('beforeExit', () => {
  throw new Error('The run stopped before it had a result.');
});
// `print` sees a failed write; a reader that has gone away, such as `head`, is no fault.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

// All output is flushed by now, and a handle that a test framework left open must not hold the process.
process.exit(await runProgram(process.argv.slice(2)).catch(reportFailure));
