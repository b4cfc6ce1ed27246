// Asks Node which files `node --test` would run with these arguments, since its rules differ between versions.
import { ChildProcess } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { run } from 'node:test';
import { intercept } from '../intercept.js';
import { LISTING } from '../protocol.js';

const files: string[] = [];
intercept(ChildProcess.prototype, 'spawn', ([options]) => {
  files.push(resolve((options as { args: string[] }).args.at(-1) ?? ''));
  throw new Error('The file is only being listed.');
});
process.on('exit', () => writeFileSync(process.env[LISTING] ?? '', JSON.stringify({ files, required: [] })));

const patterns = process.argv.slice(2);
// Node 20 takes the patterns from the command line, and later versions from the option.
process.argv.splice(1, 1);
run({ concurrency: true, globPatterns: patterns } as object).resume();
