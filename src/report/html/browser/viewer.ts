/** A folder or a file, as the viewer has it. */
export interface Tree {
  name: string;
  childResults: Tree[];
  file?: { mutants: { id: string }[] };
}

export interface Viewer extends HTMLElement {
  report: unknown;
  theme?: string;
  rootModel?: { systemUnderTestMetrics: Tree };
  updateComplete: Promise<unknown>;
}

/** The viewer is made to fill a page. Here it is a section, below a verdict that has the totals. */
const RESTYLING = [
  '.container { max-width: min(70rem, 100vw - 2rem) }',
  'h1.text-5xl { font-size: 1.125rem; line-height: 2rem; overflow-wrap: anywhere }',
  'h1.text-5xl small, mte-result-status-bar { display: none }',
  // Its scores are hard to read in the dark.
  'td.text-red-700 { color: light-dark(#b91c1c, #ff9494) }',
  'td.text-yellow-600 { color: light-dark(#8f4a06, #f7c24b) }',
  'td.text-green-700 { color: light-dark(#166d36, #62dc8e) }',
];

export function startViewer(): Viewer {
  const viewer = document.querySelector('mutation-test-report-app') as Viewer;
  viewer.report = JSON.parse(document.getElementById('report')?.textContent ?? '');
  // All the viewer's elements share this sheet.
  const sheet = viewer.shadowRoot?.adoptedStyleSheets.at(-1);
  for (const rule of RESTYLING) sheet?.insertRule(rule, sheet.cssRules.length);
  return viewer;
}

/** Follows selectors through nested shadow roots. */
export const within = (host: Element, ...selectors: string[]): Element | null | undefined =>
  selectors.reduce<Element | null | undefined>(
    (element, selector) => element?.shadowRoot?.querySelector(selector),
    host,
  );
