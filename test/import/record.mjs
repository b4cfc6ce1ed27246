// Runs other mutation testers on the projects in ./projects, and keeps their results and what they print in ./recorded.
// Usage: node test/import/record.mjs [TOOL…]. It needs npm, Python, Maven and Cargo, and installs the tools itself.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

const here = dirname(fileURLToPath(import.meta.url));
const pip = (/** @type {string} */ tool) =>
  `python3 -m venv ../venv && . ../venv/bin/activate && pip install -q pytest ${tool}`;

/** Each writes its totals, in its own words, to printed.txt. */
const TOOLS = {
  stryker: {
    project: 'stryker',
    steps: [
      'npm install -D @stryker-mutator/core@9 @stryker-mutator/vitest-runner@9 vitest@4',
      'NO_COLOR=1 npx stryker run --testRunner vitest --reporters json,clear-text | grep -F "|" > printed.txt',
    ],
    keep: ['reports/mutation/mutation.json'],
  },
  pit: {
    project: 'java',
    steps: [
      'mvn -B test-compile pitest:mutationCoverage -DoutputFormats=XML | grep "^>> .*[Mm]utations" > printed.txt',
    ],
    keep: ['target/pit-reports/mutations.xml'],
  },
  'mutmut-3': {
    project: 'python',
    steps: [
      pip('mutmut==3.10.0'),
      'mutmut run | tr "\\r" "\\n" | grep 🎉 | grep 🙁 | tail -1 > printed.txt',
      'mutmut results --all true > results.txt',
    ],
    keep: ['mutants/shop/fee.py*', 'results.txt'],
  },
  'mutmut-2': {
    project: 'python',
    steps: [
      pip('mutmut==2.5.1'),
      'mutmut run | tr "\\r" "\\n" | grep 🎉 | grep 🙁 | tail -1 > printed.txt',
      'mutmut junitxml --untested-policy error --suspicious-policy error > mutmut.xml',
    ],
    keep: ['mutmut.xml'],
  },
  'cosmic-ray': {
    project: 'python',
    steps: [
      pip('cosmic-ray==8.9.0'),
      'cosmic-ray init cosmic-ray.toml session.sqlite',
      'cosmic-ray exec cosmic-ray.toml session.sqlite',
      'cr-report session.sqlite | tail -3 > printed.txt',
      'cosmic-ray dump session.sqlite > results.jsonl',
      'cr-xml session.sqlite > results.xml',
    ],
    keep: ['results.*'],
  },
  'cargo-mutants': {
    project: 'rust',
    steps: [
      '(cargo mutants --version || cargo install cargo-mutants --locked)',
      'CARGO=cargo cargo-mutants mutants | tail -1 > printed.txt',
    ],
    keep: ['mutants.out/outcomes.json', 'mutants.out/diff/*'],
  },
};

const chosen = process.argv.slice(2);
for (const [name, { project, steps, keep }] of Object.entries(TOOLS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'record-')));
  const cwd = join(scratch, 'shop');
  cpSync(join(here, 'projects', project), cwd, { recursive: true });
  execSync(steps.join(' && '), { cwd, stdio: 'inherit', shell: 'bash' });
  const target = join(here, 'recorded', name);
  rmSync(target, { recursive: true, force: true });
  for (const path of globSync([...keep, 'printed.txt'], { cwd })) {
    mkdirSync(dirname(join(target, path)), { recursive: true });
    // A result that names another machine's folder is the usual case.
    writeFileSync(join(target, path), readFileSync(join(cwd, path), 'utf8').replaceAll(scratch, '/ci'));
  }
  rmSync(scratch, { recursive: true, force: true });
}
