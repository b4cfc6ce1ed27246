// Runs the built action on the pull request in shipping/, and prints what it sends to a local stand-in for GitHub.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Origin } from '../test/support/github/origin.mjs';
import { StandIn } from '../test/support/github/stand-in.mjs';
import { runJob } from '../test/support/github/workflow.mjs';

const example = fileURLToPath(new URL('shipping', import.meta.url));
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mutagate-demo-')));
process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
process.on('SIGINT', () => process.exit(130));

/** @param {string} title @param {string} text */
const show = (title, text) =>
  console.log(`── ${title} ${'─'.repeat(Math.max(3, 76 - title.length))}\n\n${text}\n`);

/** GitHub hides the marker on a comment's first line. @param {{ body: string }} comment */
const visible = ({ body }) => body.replace(/^<!--.*-->\n/, '');

const root = join(folder, 'origin');
cpSync(join(example, 'base'), root, { recursive: true });
const origin = new Origin(root);
cpSync(join(example, 'pull-request'), root, { recursive: true });
origin.push();
const { filename, patch } = origin.files()[0];
show(`The pull request changes ${filename}, and adds tests that pass`, patch);

const github = await StandIn.start(origin);
const job = await runJob(github, folder);
github.close();

if (job.outputs.outcome === 'pass' || job.outputs.outcome === 'fail') {
  for (const comment of github.inlineComments)
    show(`Comment on ${comment.path}:${comment.line}`, visible(comment));
  for (const comment of github.comments) show('Summary comment', visible(comment));
  for (const check of github.checks) show(`Check "${check.name}"`, `${check.conclusion}: ${check.title}`);
} else {
  console.error(`The example could not be judged.\n${job.stdout}${job.stderr}`);
  process.exitCode = 1;
}
