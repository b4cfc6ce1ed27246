export function enableFilters(): void {
  const form = document.querySelector('form');
  const output = form?.querySelector('output');
  if (!form || !output) return;
  const cards = [...document.querySelectorAll('details')]
    .filter((card) => card.matches('.finding'))
    .map((card) => ({ card, text: searchable(card) }));

  const show = (wanted: FormData): void => {
    const words = ((wanted.get('text') ?? '') as string).toLowerCase().split(/\s+/);
    const cause = wanted.get('cause');
    for (const { card, text } of cards) {
      card.hidden = !(
        words.every((word) => text.includes(word)) &&
        (!cause || card.dataset.cause === cause) &&
        (!wanted.has('tested') || 'tested' in card.dataset)
      );
    }
    const shown = cards.filter(({ card }) => !card.hidden).length;
    output.textContent = shown === cards.length ? '' : `${shown} of ${cards.length} findings match.`;
  };

  form.addEventListener('input', () => show(new FormData(form)));
  form.addEventListener('reset', () => show(new FormData()));
  form.addEventListener('submit', (event) => event.preventDefault());
  // The viewer takes a `/` anywhere in the window as its shortcut, and paths are full of them.
  form.addEventListener('keydown', (event) => event.stopPropagation());
  for (const button of form.querySelectorAll('button')) {
    button.addEventListener('click', () => {
      for (const { card } of cards) if (!card.hidden) card.open = button.dataset.open === 'true';
    });
  }
}

/** Leaves out the words that every card has. */
function searchable(card: HTMLElement): string {
  const parts = [...card.querySelectorAll(':scope > summary, .diff, .body > p:not(.aside)')];
  return [card.id.replace('finding-', ''), ...parts.map((part) => part.textContent)].join('\n').toLowerCase();
}
