const EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(path);

export function dialectOf(path: string): string | undefined {
  if (!EXTENSION.test(path)) return undefined;
  return isTypeScript(path) ? 'typescript' : 'javascript';
}
