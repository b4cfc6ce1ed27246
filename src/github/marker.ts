import * as z from 'zod/mini';

export const OPEN = 'open';
export const KILLED = 'killed';

const MOST_MUTANTS = 200;

const markerSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('summary'), check: z.string() }),
  z.object({
    kind: z.literal('finding'),
    check: z.string(),
    /** `open`, or how it was settled. Any text is read, so that later versions can add to those. */
    state: z.string(),
    mutants: z.array(z.string()),
  }),
  z.object({
    kind: z.literal('suggestion'),
    check: z.string(),
    state: z.string(),
    /** Those that its tests kill. */
    mutants: z.array(z.string()),
    /** A digest of each test's code. */
    tests: z.array(z.string()),
    /** A digest of the lines that it stands on. */
    replaces: z.string(),
  }),
]);

/** What a comment remembers for later runs. Comments outlive releases: only ever add to it. */
export type Marker = z.infer<typeof markerSchema>;
export type SuggestionMarker = Extract<Marker, { kind: 'suggestion' }>;

export function withMarker(marker: Marker, text: string): string {
  const kept =
    marker.kind === 'summary' ? marker : { ...marker, mutants: marker.mutants.slice(0, MOST_MUTANTS) };
  const json = JSON.stringify(kept).replace(
    /[<>\u2028\u2029]|-(?=-)/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<!-- mutagate:v1 ${json} -->\n${text.trim()}`;
}

/** Only a marker that opens the comment counts: any other is quoted, by a person or from the user's code. */
export function readMarker(body: string): { marker: Marker; text: string } | undefined {
  const [, json, text = ''] = /^<!-- mutagate:v1 (\{[^\n]*\}) -->\r?\n(.*)$/s.exec(body) ?? [];
  try {
    return json === undefined ? undefined : { marker: markerSchema.parse(JSON.parse(json)), text };
  } catch {
    return undefined;
  }
}

/** Whether a comment needs no edit. Links name a commit, and one to an earlier commit stays true. */
export const saysTheSame = (a: string, b: string): boolean => essence(a) === essence(b);

const essence = (body: string): string =>
  body
    .replace(/\r\n/g, '\n')
    .replace(/\/blob\/[0-9a-f]{40,}\/([^\s)]*)#L\d+\)/g, '/$1)')
    .trim();
