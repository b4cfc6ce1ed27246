// The benchmark of the languages other than JavaScript. contract.mjs says what each one's module exports.
import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { censusMarkdown, takeCensus } from './census.mjs';
import { race, raceMarkdown } from './race.mjs';

const LANGUAGES = ['python', 'go', 'java', 'rust', 'ruby', 'php', 'c', 'cpp', 'swift', 'r', 'perl', 'prolog'];

const usage = `Usage: node bench/languages/run.mjs [languages…] [flags]

  --census          List all mutants of a real package, and hand them to the language's own parser.
  --sample N        With --census, hand over only N.
  --subject NAME    Time only this subject.
  --no-peer         Leave the other tool out.
  --check N         Hold about N verdicts on each subject against the command runner.
  --tests           Also count the findings that bring a test.
  --suggest-time T  The search's time for that, if not the default.
  --work DIR        Where subjects and logs go. Default: mutagate-bench in the temporary folder.

Languages: ${LANGUAGES.join(', ')}`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    census: { type: 'boolean', default: false },
    sample: { type: 'string', default: 'Infinity' },
    subject: { type: 'string' },
    'no-peer': { type: 'boolean', default: false },
    check: { type: 'string', default: '0' },
    tests: { type: 'boolean', default: false },
    'suggest-time': { type: 'string' },
    work: { type: 'string', default: join(tmpdir(), 'mutagate-bench') },
    help: { type: 'boolean', default: false },
  },
});
if (values.help || positionals.some((name) => !existsSync(new URL(`./${name}.mjs`, import.meta.url)))) {
  console.error(usage);
  process.exit(values.help ? 0 : 2);
}

const rows = [];
for (const language of positionals.length > 0 ? positionals : LANGUAGES) {
  const { census, subjects = [], peer } = await import(`./${language}.mjs`);
  mkdirSync(join(values.work, language), { recursive: true });
  const work = realpathSync(join(values.work, language));
  if (values.census) {
    rows.push({ language, ...(await takeCensus(census, work, Number(values.sample))) });
    continue;
  }
  const options = { check: Number(values.check), tests: values.tests, suggestTime: values['suggest-time'] };
  for (const subject of subjects.filter(({ name }) => name === (values.subject ?? name)))
    rows.push(await race(subject, values['no-peer'] ? undefined : peer, work, options));
}
console.log(values.census ? censusMarkdown(rows) : raceMarkdown(rows));
