const EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export type Framework = 'vue' | 'svelte';

export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(path);

/** Whether the file is markup, with its code in `<script>` blocks. */
export const isComponent = (path: string): boolean => /\.(?:vue|svelte)$/.test(path);

/** Whose compiler reads the file. Svelte's also reads modules such as `cart.svelte.ts`. */
export function frameworkOf(path: string): Framework | undefined {
  if (path.endsWith('.vue')) return 'vue';
  return /\.svelte(?:(?:\.[^./]+)*\.[jt]s)?$/.test(path) ? 'svelte' : undefined;
}

export function dialectOf(path: string): string | undefined {
  if (isComponent(path)) return frameworkOf(path);
  if (!EXTENSION.test(path)) return undefined;
  return isTypeScript(path) ? 'typescript' : 'javascript';
}

export function grammarOf(path: string): string | undefined {
  if (isComponent(path)) return undefined;
  return path.endsWith('.tsx') ? 'tsx' : dialectOf(path);
}
