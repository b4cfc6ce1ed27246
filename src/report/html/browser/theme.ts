import { within, type Viewer } from './viewer.js';

/** The viewer owns the theme: it follows the system's, and remembers the reader's choice. */
export function followTheme(viewer: Viewer): void {
  const button = document.getElementById('theme');
  viewer.addEventListener('theme-changed', () => {
    document.documentElement.dataset.theme = viewer.theme;
    button?.setAttribute('aria-pressed', String(viewer.theme === 'dark'));
  });
  button?.addEventListener('click', () => {
    // Its own switch stores the choice, but is not drawn at an address that names no file.
    const toggle = within(viewer, 'mte-theme-switch', 'input');
    if (toggle instanceof HTMLElement) toggle.click();
    else viewer.theme = viewer.theme === 'dark' ? 'light' : 'dark';
  });
}
