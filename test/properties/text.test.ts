import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { renderHtml } from '../../src/report/html.js';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { renderSarif } from '../../src/report/sarif.js';
import { renderTerminal, renderTerminalProblem } from '../../src/report/terminal/terminal.js';
import { hostileReport } from '../report/hostile-report.js';
import { tries } from './support.js';

const PIECES = [
  ...'` `` ``` ~~~ * ** _ # > - 1. | \\ [ ] ( ) ! { } {0} & &lt; " \' $ @me :x: http://a.example www.a.example'.split(
    ' ',
  ),
  ...'<b> </code> </details> </script> <!-- --> <img src=x> [a](b) [a]: ::error:: ##[error]'.split(' '),
  ...['\n', '\n\n', '\r', '\t', '    ', ' ', '\u2028', '\x1b[2J', '\x07', '\u202e', '\ud800', '\0'],
];
const texts = fc
  .array(
    fc.oneof(
      { weight: 5, arbitrary: fc.constantFrom(...PIECES) },
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    { maxLength: 8 },
  )
  .map((pieces) => `a${pieces.join('')}z`);

const holds = (runs: number, check: (text: string) => void) =>
  fc.assert(
    fc.property(texts, (text) => void check(text)),
    tries(runs),
  );

/** A sentence may have code spans of its own, and a diff has marks for each line. */
const elementsIn = (html: string) =>
  [...JSDOM.fragment(html).querySelectorAll('*:not(code, ins, del, mark)')].map((each) =>
    [each.tagName, ...each.getAttributeNames()].join(' '),
  );

it('keeps any text from adding markup to Markdown', () => {
  const elements = (text: string) =>
    elementsIn(marked.parse(renderSummary(hostileReport(text)), { async: false }));
  const plain = elements('plain');
  holds(150, (text) => expect(elements(text)).toEqual(plain));
});

it('keeps any text from adding markup to HTML', () => {
  const elements = (text: string) =>
    elementsIn(renderHtml(hostileReport(text)).replace(/<(script|style)>[^]*?<\/\1>/g, ''));
  const plain = elements('plain');
  holds(40, (text) => expect(elements(text)).toEqual(plain));
});

it('keeps any text from making a link or a placeholder in SARIF, or from leaving its path', () =>
  holds(150, (text) => {
    const [result] = JSON.parse(renderSarif(hostileReport(text))).runs[0].results;
    for (const { message } of [result, ...result.relatedLocations])
      expect(message.text.replace(/\\[\\[\]]|\{\{|\}\}/g, '')).not.toMatch(/[{}]|\](?!\(\d+\))/);
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toMatch(/^src\/fee[\w%.!~*'()/-]+$/);
  }));

it('keeps any text from steering a terminal', () =>
  holds(150, (text) => {
    const report = hostileReport(text);
    const log =
      renderTerminal(report, { colour: false }) +
      renderTerminalProblem(report.mutagate.problem!, { colour: false });
    expect(log).not.toMatch(/(?![\n\t])[\p{Cc}\u202a-\u202e]/u);
  }));
