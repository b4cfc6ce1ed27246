import { addressOf } from './finding-links.js';
import { within, type Tree, type Viewer } from './viewer.js';

/** How long the viewer gets to draw a file. */
const MOST_FRAMES = 120;

export async function enableSourceLinks(viewer: Viewer): Promise<void> {
  await viewer.updateComplete;
  const root = viewer.rootModel?.systemUnderTestMetrics;
  const addresses = new Map(root && addressesIn(root, '#mutant'));
  for (const link of document.querySelectorAll('a')) {
    const id = link.dataset.mutant;
    const address = id === undefined ? undefined : addresses.get(id);
    if (id === undefined || address === undefined) continue;
    link.href = address;
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      // So that Back returns to the finding.
      history.replaceState(null, '', addressOf(link.closest('.finding') ?? link));
      void showMutant(viewer, id);
    });
  }
  // In a new tab, such a link must not leave the reader at the top.
  if (/^#(mutant\/|test)/.test(location.hash)) showSource();
}

/** The viewer drops the folders that all files share, so only its own tree tells a file's address. */
function addressesIn({ file, childResults }: Tree, address: string): [id: string, address: string][] {
  if (file) return file.mutants.map(({ id }) => [id, address]);
  return childResults.flatMap((child) => addressesIn(child, `${address}/${encodeURIComponent(child.name)}`));
}

function showSource(): void {
  const section = document.getElementById('source');
  section?.focus({ preventScroll: true });
  section?.scrollIntoView();
}

/** The viewer has no address for a mutant, so this clicks its dot. Failing that, the reader still has the file. */
async function showMutant(viewer: Viewer, id: string): Promise<void> {
  const selector = `svg[data-mutant-id="${CSS.escape(id)}"]`;
  let dot: Element | null | undefined;
  for (let frame = 0; frame < MOST_FRAMES && !dot; frame += 1) {
    await new Promise(requestAnimationFrame);
    if (frame === 0) showSource();
    // The file that was open before is still there in the first frame.
    else dot = within(viewer, 'mte-mutant-view', 'mte-file', selector);
  }
  dot?.closest('tr')?.firstElementChild?.scrollIntoView({ block: 'center' });
  if (!dot?.classList.contains('selected')) dot?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
}
