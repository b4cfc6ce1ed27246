const SHOWN_FOR = 2000;

export function enableCopying(): void {
  for (const button of document.querySelectorAll('button')) {
    if (button.dataset.copy) button.addEventListener('click', () => void copy(button));
  }
}

async function copy(button: HTMLButtonElement): Promise<void> {
  let news = 'Copied';
  try {
    await navigator.clipboard.writeText(JSON.parse(button.dataset.copy ?? '') as string);
  } catch {
    // A page served over plain HTTP, or in a frame, has no clipboard of its own.
    getSelection()?.selectAllChildren(button.closest('figure')?.querySelector('pre') ?? button);
    if (!document.execCommand('copy')) news = 'Selected: copy it now';
  }
  const status = document.getElementById('copied') ?? button;
  button.textContent = status.textContent = news;
  setTimeout(() => {
    status.textContent = '';
    button.textContent = 'Copy';
  }, SHOWN_FOR);
}
