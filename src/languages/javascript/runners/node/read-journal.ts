import { emptyResult, type Hits, type RunResult } from '../../../../model/runner.js';
import type { News } from '../../runtime/node/protocol.js';
import { addHits } from '../../runtime/recorder.js';

/** For a switch that a thread passed and never counted: so many that no loop is suspected. */
const UNCOUNTED = 1e9;

/** What the processes and threads of one run have written down, as the result of a run that passed. */
export function readJournal(text: string, durationMs: number): RunResult {
  // A process that was killed may have left half a line.
  const lines = text.split('\n').slice(0, -1);
  const all = lines.map((line) => JSON.parse(line) as News);
  const [hits, effects, uncounted]: [Hits, Hits, Hits] = [{}, {}, {}];
  const inputs: RunResult['inputs'] = { files: [], folders: [], variables: [] };
  const habits: Record<string, string[]> = {};
  for (const { hit, totals, input, habits: learned = {} } of all) {
    if (hit !== undefined) uncounted[hit] = (uncounted[hit] ?? 0) + 1;
    for (const number of Object.keys(totals?.hits ?? {})) uncounted[+number] = (uncounted[+number] ?? 0) - 1;
    addHits(hits, totals?.hits ?? {});
    addHits(effects, totals?.effects ?? {});
    if (input) inputs[input[0]].push(input[1]);
    for (const [name, paths] of Object.entries(learned))
      habits[name] = [...new Set([...(habits[name] ?? []), ...paths])];
  }
  for (const [number, threads] of Object.entries(uncounted))
    if (threads > 0) hits[+number] = effects[+number] = UNCOUNTED;
  if (Object.values(uncounted).some((threads) => threads > 0)) delete habits.turns;
  const conduct = new Set(all.flatMap((news) => news.conduct ?? []));
  const status = all.some((news) => news.looped)
    ? 'looped'
    : all.some((news) => news.quit)
      ? 'crashed'
      : 'passed';
  return {
    ...emptyResult(status, durationMs),
    hits,
    effectsOutsideTests: effects,
    loaded: [...new Set(all.flatMap((news) => news.loaded ?? []))],
    habits,
    inputs,
    escaped: conduct.has('escaped'),
    spawned: conduct.has('spawned'),
    selfContained: !conduct.has('shared') && !conduct.has('escaped'),
    wasFresh: true,
    leaky: false,
    refused: all.find((news) => news.refused)?.refused,
  };
}
