// Node loads this before anything else, in each process and thread of a test command.
import { appendFileSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { keepJournal } from './node/journal.js';
import type { Errand } from './node/protocol.js';
import { ASSIGNMENT, type Assignment, readsByOtherThreads } from './protocol.js';
import { watchProcess } from './watch/process-watch.js';

const path = process.env[ASSIGNMENT];
if (path !== undefined) {
  const assignment = JSON.parse(readFileSync(path, 'utf8')) as Assignment & { errand?: Errand };
  const watch = watchProcess(assignment);
  if (assignment.errand) keepJournal(watch, assignment.errand);
  else if (!isMainThread)
    watch.inputs.onNews = ([, name]) => appendFileSync(readsByOtherThreads(assignment), `${name}\n`);
}
