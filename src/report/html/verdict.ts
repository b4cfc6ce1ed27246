import type { Status } from '../../model/mutant.js';
import { allMutants, type Outcome, type Report, type RunDetails } from '../../model/report.js';
import { formatScore, tally } from '../../model/score.js';
import { markup, prose, type Markup, type Part } from './markup.js';

const TITLES: Record<Outcome, string> = {
  pass: 'Passed',
  fail: 'Failed',
  incomplete: 'Could not judge this change',
  'nothing-to-mutate': 'Nothing to mutate',
};

const STATUSES: Record<Status, string> = {
  Killed: 'killed',
  Timeout: 'timed out',
  Survived: 'survived',
  NoCoverage: 'not covered',
  Pending: 'not tested',
  RuntimeError: 'could not be run',
  CompileError: 'did not compile',
  Ignored: 'ignored',
};

interface Verdict {
  title: string;
  why: string;
  /** A class of the style sheet. */
  tone: 'good' | 'bad' | 'unsure' | 'neutral';
}

export function verdictSection(report: Report): Markup {
  const details = report.mutagate;
  const { title, why, tone } = verdictOf(details);
  const counts = tally(allMutants(report));
  const items = Object.entries(STATUSES)
    .map(([status, label]) => ({ label, n: counts[status as Status] }))
    .filter(({ n }) => n > 0)
    .map(({ label, n }) => markup`<li><b>${n}</b> ${label}</li>`);
  return markup`<header id="verdict" class="${tone}" tabindex="-1">
<div>
<h1>${title}</h1>
<p>${prose(why)}</p>
${items.length > 0 && markup`<ul class="counts" aria-label="Mutants">${items}</ul>`}
${provenance(details)}
</div>
${scorePanel(details)}
</header>`;
}

function verdictOf(details: RunDetails): Verdict {
  const { outcome, reason, problem, score, shard } = details;
  const part = shard && `Shard ${shard.index} of ${shard.count}`;
  const title = TITLES[outcome];
  // With a problem, the reason speaks only of the mutants that could run.
  if (problem)
    return {
      title: part ?? title,
      why: 'A problem kept the tests from judging the mutants.',
      tone: 'unsure',
    };
  if (part && outcome === 'incomplete' && score === null) return { title: part, why: reason, tone: 'unsure' };
  if (part) return { title: part, why: 'The gate is judged when the shards are merged.', tone: 'neutral' };
  if (outcome === 'incomplete') return { title, why: reason, tone: 'unsure' };
  if (outcome !== 'nothing-to-mutate')
    return { title, why: reason, tone: outcome === 'pass' ? 'good' : 'bad' };
  const why = reason.replace(/^Nothing to mutate: (.)/, (_, letter: string) => letter.toUpperCase());
  return details.failWhenEmpty
    ? { title, why: `${why} That fails, since \`fail-when-empty\` is on.`, tone: 'bad' }
    : { title, why, tone: 'neutral' };
}

function scorePanel({ outcome, score, threshold, coveredOnly }: RunDetails): Part {
  if (score === null) return undefined;
  const label = `${coveredOnly ? 'score of covered code' : 'mutation score'}${outcome === 'incomplete' ? ' so far' : ''}`;
  return markup`<div class="score">
<p><b>${formatScore(score)}</b> ${label}</p>
<div class="meter" aria-hidden="true"><span style="width: ${score}%"></span><i style="left: ${threshold}%"></i></div>
<p class="aside">Threshold: ${threshold}%</p>
</div>`;
}

function provenance({ base, head, runner }: RunDetails): Markup {
  const commit = (id: string): Markup => markup`<code>${id.slice(0, 7)}</code>`;
  return markup`<p class="aside">${[
    base !== '' &&
      markup`Compared with ${commit(base)}${head !== '' && head !== base && markup`, at ${commit(head)}`}. `,
    runner !== '' && `Runner: ${runner.replaceAll(',', ', ')}.`,
  ]}</p>`;
}
