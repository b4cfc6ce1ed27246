import { enableCopying } from './copy.js';
import { enableFilters } from './filters.js';
import { enableFindingLinks } from './finding-links.js';
import { enableSourceLinks } from './source-links.js';
import { followTheme } from './theme.js';
import { startViewer } from './viewer.js';

document.documentElement.classList.add('has-script');
enableCopying();
enableFilters();
enableFindingLinks();
// The viewer's script comes after this one, since it at once replaces an address that is not its own.
void customElements.whenDefined('mutation-test-report-app').then(() => {
  const viewer = startViewer();
  followTheme(viewer);
  return enableSourceLinks(viewer);
});
