// Writes the results as Markdown.

/**
 * @typedef {import('./row.mjs').Row} Row
 * @typedef {import('./row.mjs').Step} Step
 * @typedef {{ cores: number, processor: string, system: string, node: string }} Machine
 * @typedef {[title: string, cell: (row: Row) => string]} Column
 */

/** @param {Row} row @param {Step} step */
const failed = ({ failures }, step) => step in failures || (step === 'plain' && 'set-up' in failures);

/** @param {Step} step @param {(figures: import('./row.mjs').Figures) => unknown} show @returns {Column[1]} */
const figure = (step, show) => (row) => {
  const figures = row.figures[step];
  if (figures) return String(show(figures));
  return failed(row, step) ? 'failed' : '–';
};

/** @param {Step} step */
const seconds = (step) => figure(step, (figures) => figures.seconds.toFixed(figures.seconds < 10 ? 2 : 1));

/** @param {Step} step */
const megabytes = (step) => figure(step, (figures) => Math.round(figures.treeMegabytes));

/** @param {Row} row @param {Step} over @param {Step} under */
function ratio({ figures }, over, under) {
  const [a, b] = [figures[over], figures[under]];
  return a && b && a.seconds / b.seconds;
}

/** @param {Row} row */
function withinBound({ figures: { plain, mutagate } }) {
  if (!plain || !mutagate) return '–';
  return mutagate.seconds <= 1.5 * plain.seconds + 1.5 ? 'yes' : 'no';
}

/** @param {string[]} titles @param {(string | number)[][]} body */
export const tableOf = (titles, body) =>
  [titles, titles.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** @param {Row[]} rows */
function table(rows) {
  const hasRerun = rows.some((row) => row.figures.rerun || row.failures.rerun);
  /** @type {Column[]} */
  const columns = [
    ['Subject', (row) => `${row.name} ${row.change}`],
    ['Runner', figure('mutagate', ({ runner }) => runner)],
    ['Mutagate mutants', figure('mutagate', ({ mutants }) => mutants)],
    ['StrykerJS mutants', figure('stryker', ({ mutants }) => mutants)],
    ['Plain s', seconds('plain')],
    ['StrykerJS s', seconds('stryker')],
    ['Mutagate s', seconds('mutagate')],
    ...(hasRerun ? [/** @type {Column} */ (['Rerun s', seconds('rerun')])] : []),
    ['Times faster', (row) => ratio(row, 'stryker', 'mutagate')?.toFixed(1) ?? '–'],
    ['Mutagate / plain', (row) => ratio(row, 'mutagate', 'plain')?.toFixed(2) ?? '–'],
    ['Within 1.5 × plain + 1.5 s', withinBound],
    ['Plain MB', megabytes('plain')],
    ['StrykerJS MB', megabytes('stryker')],
    ['Mutagate MB', megabytes('mutagate')],
    ['Main process MB', figure('mutagate', ({ mainMegabytes }) => Math.round(mainMegabytes))],
    ['Largest worker MB', figure('mutagate', ({ workerMegabytes }) => Math.round(workerMegabytes))],
  ];
  const body = rows.map((row) => columns.map(([, cell]) => cell(row)));
  const titles = columns.map(([title]) => title);
  return tableOf(titles, body);
}

/** @param {string} title @param {Row[]} rows @param {Step} over @param {Step} under */
function geometricMean(title, rows, over, under) {
  const counted = rows.filter((row) => !row.extra);
  const ratios = counted.flatMap((row) => ratio(row, over, under) ?? []);
  if (ratios.length === 0) return [];
  const mean = Math.exp(ratios.reduce((sum, value) => sum + Math.log(value), 0) / ratios.length);
  return [
    `- ${title}: ${mean.toFixed(2)}, the geometric mean of ${ratios.length} of ${counted.length} subjects.`,
  ];
}

/** @param {string} text */
function code(text) {
  const line = text.replace(/\s+/g, ' ').trim();
  const short = line.length > 70 ? `${line.slice(0, 69)}…` : line;
  if (short === '') return 'nothing';
  return short.includes('`') ? `\`\` ${short} \`\`` : `\`${short}\``;
}

/** @param {import('./referee.mjs').Dispute} dispute */
function disputeLine({ id, file, line, original, replacement, mutagate, stryker, plain, right }) {
  const claims = `Mutagate: ${mutagate}.${stryker ? ` StrykerJS: ${stryker}.` : ''} The plain run ${plain}.`;
  return `  - ${file}:${line} (${id}), ${code(original)} to ${code(replacement)}. ${claims} Right: **${right}**.`;
}

/** @param {Row[]} rows @param {'peer' | 'check'} kind @param {string} compared */
const comparisons = (rows, kind, compared) =>
  rows.flatMap(({ name, [kind]: comparison }) => {
    if (!comparison) return [];
    const { disputes, unjudged } = comparison;
    const rest = unjudged ? `; ${unjudged} more that both made lack a verdict from one` : '';
    return [
      `- ${name}: ${disputes.length} of ${comparison.compared} ${compared}${rest}`,
      ...disputes.map(disputeLine),
    ];
  });

/** @param {string} title @param {string[]} lines */
export const section = (title, lines) => (lines.length > 0 ? [`## ${title}`, lines.join('\n')] : []);

/** @param {Machine} machine */
export const machineLine = ({ cores, processor, system, node }) =>
  `- Machine: ${cores} cores (${processor}), ${system}, Node ${node}.`;

/** @param {Row[]} rows @param {Machine} machine */
export function markdown(rows, machine) {
  const peers = rows.filter((row) => row.figures.stryker);
  const versions = [...new Set(peers.map((row) => row.strykerVersion))].map((version) => {
    const names = peers.filter((row) => row.strykerVersion === version).map((row) => row.name);
    return `- StrykerJS ${version}: ${names.join(', ')}.`;
  });
  const summary = [
    ...geometricMean('Times faster than StrykerJS', rows, 'stryker', 'mutagate'),
    ...geometricMean('Mutagate / plain', rows, 'mutagate', 'plain'),
    machineLine(machine),
    ...versions,
  ];
  const failures = rows.flatMap(({ name, failures }) =>
    Object.entries(failures).map(([step, cause]) => `- ${name}, ${step}: ${cause.replace(/\s+/g, ' ')}`),
  );
  return [
    table(rows),
    summary.join('\n'),
    ...section('Disagreements with StrykerJS', comparisons(rows, 'peer', 'mutants that both tools judged')),
    ...section('Disagreements with plain runs', comparisons(rows, 'check', 'mutants checked')),
    ...section('Failures', failures),
  ].join('\n\n');
}
