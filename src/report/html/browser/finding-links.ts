/** `#finding-<id>` opens that finding. */
export function enableFindingLinks(): void {
  addEventListener('hashchange', revealFinding);
  revealFinding();
}

function revealFinding(): void {
  const card = [...document.querySelectorAll('.finding')].find((each) => addressOf(each) === location.hash);
  if (!(card instanceof HTMLDetailsElement)) return;
  if (card.hidden) document.querySelector('form')?.reset();
  card.open = true;
  card.scrollIntoView();
  card.querySelector('summary')?.focus({ preventScroll: true });
}

export const addressOf = (card: Element): string => `#${encodeURIComponent(card.id)}`;
