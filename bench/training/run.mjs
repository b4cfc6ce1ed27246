// Runs the training operators on a small PyTorch model, and prints each verdict.
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commitAll, mutagate, readReport } from '../languages/repository.mjs';
import { measure } from '../measure.mjs';
import { exec } from '../tools.mjs';

const PACKAGES = ['torch==2.16.0', 'scikit-learn==1.9.1'];

const work = join(tmpdir(), 'mutagate-bench', 'training');
const [environment, folder] = [join(work, 'environment'), join(work, 'model')];
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
if (!existsSync(environment)) exec('python3', ['-m', 'venv', environment], work);
const python = join(environment, 'bin', 'python');
exec(python, ['-m', 'pip', 'install', '--quiet', ...PACKAGES], work);
cpSync(new URL('pytorch.py', import.meta.url), join(folder, 'train.py'));
commitAll(folder);

// A run is mostly PyTorch's start, so the whole set, `--operators training`, takes five times as long.
const flags = [
  '--operators',
  'loss,zero-grad,regularisation',
  '--metric',
  'accuracy: (\\S+)',
  '--test-command',
  `${python} train.py`,
];
const { seconds } = await measure(
  [...mutagate, 'run', '--all', '--base', 'main', ...flags, ...process.argv.slice(2)],
  {
    cwd: folder,
    env: process.env,
    log: join(work, 'last.log'),
    limitSeconds: 3600,
  },
);
const { mutants } = readReport(join(folder, '.mutagate')).files['train.py'];
for (const { description, status, statusReason } of mutants)
  console.log(`${status}: ${description}. ${statusReason}`);
console.log(`${mutants.length} mutants in ${seconds.toFixed(0)} s`);
