/* global addEventListener, document, HTMLDetailsElement, location */

/** `#finding-<id>` opens that finding. */
export function enableFindingLinks() {
  addEventListener('hashchange', revealFinding);
  revealFinding();
}

function revealFinding() {
  const card = [...document.querySelectorAll('.finding')].find((each) => addressOf(each) === location.hash);
  if (!(card instanceof HTMLDetailsElement)) return;
  if (card.hidden) document.querySelector('form')?.reset();
  card.open = true;
  card.scrollIntoView();
  card.querySelector('summary')?.focus({ preventScroll: true });
}

/** @param {Element} card */
export const addressOf = (card) => `#${encodeURIComponent(card.id)}`;
