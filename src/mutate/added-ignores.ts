import type { Change, Revision } from '../model/change.js';
import { languageOf } from '../model/language-of.js';
import type { Comment, Mutator } from '../model/language.js';
import { LineIndex, type SourceFile } from '../model/source.js';
import type { Weakening } from '../model/weakening.js';
import { code } from '../model/words.js';
import { EXCLUDE_MUTATIONS, STRYKER } from './foreign-comments.js';
import { MARKER } from './ignore-comments.js';

const MENTION = /mutagate-ignore|Stryker (?:disable|restore)|@excludeMutations/;
const ENDS_REGION = /^(?:mutagate-ignore-end|Stryker restore)/;
const FOR_ONE_LINE = /^(?!mutagate-ignore-|Stryker (?!disable next-line)|@excludeMutations)/;
const LONGEST_COMMENT = 300;

interface Directive {
  file: string;
  line: number;
  text: string;
  /** The line of code that it stands beside or above, without layout. */
  place: string;
}

/** The ignore comments that the change adds, edits or moves to other code, and the ends of regions that it removes. */
export async function addedIgnores(change: Change, languages: readonly Mutator[]): Promise<Weakening[]> {
  const old: Directive[] = [];
  const current: Directive[] = [];
  for (const revision of change.revisions ?? []) {
    const [before, after] = await directivesOf(revision, change, languages);
    old.push(...before);
    current.push(...after);
  }

  // The code beside a comment may be edited, and both may move to another file.
  const moved = withoutLike(current, old, (a, b) => a.text === b.text && a.place === b.place);
  const isTouched = ({ file, line }: Directive): boolean =>
    change.files.find(({ path }) => path === file)?.lines.has(line) === true;
  // A comment for one line also moves when new code comes between it and that line.
  const stays = (now: Directive, was: Directive): boolean =>
    !(isTouched(now) || FOR_ONE_LINE.test(now.text)) || isEdited(now.place, was, change);
  const added = withoutLike(
    moved,
    old,
    (now, was) => now.text === was.text && now.file === was.file && stays(now, was),
  );

  const kind = 'ignore-comment';
  const isLeftOpen = ({ file, text }: Directive): boolean =>
    ENDS_REGION.test(text) &&
    text.startsWith('Stryker') &&
    !added.some((each) => each.file === file && each.text === text) &&
    current.some((each) => each.file === file && /^Stryker disable (?!next-line)/.test(each.text));
  return [
    ...added.flatMap(({ file, line, text }) => {
      const isMoved = old.some((each) => each.file === file && each.text === text);
      // A new region is told by its start.
      if (ENDS_REGION.test(text) && !isMoved) return [];
      return [{ kind, file, line, description: `${isMoved ? 'moves' : 'adds'} the comment ${code(text)}` }];
    }),
    ...old.filter(isLeftOpen).map(({ file, line, text }) => ({
      kind,
      file,
      line,
      inBase: true,
      description: `removes the comment ${code(text)}`,
    })),
  ];
}

/** Whether the code that the comment stood at is gone, so that the comment has not left it for other code. */
function isEdited(place: string, was: Directive, { revisions = [] }: Change): boolean {
  if (place === '' || was.place === '') return place === was.place;
  const { before, after } = revisions.find(({ path }) => path === was.file) ?? {};
  const timesIn = (file?: SourceFile): number => withoutLayout(file?.text ?? '').split(was.place).length;
  // A line may also grow, or be broken into several.
  return place.includes(was.place) || was.place.startsWith(place) || timesIn(after) < timesIn(before);
}

/** Those of `list` that have no like among `others`. Each like is taken out of `others`. */
function withoutLike(
  list: readonly Directive[],
  others: Directive[],
  isLike: (one: Directive, other: Directive) => boolean,
): Directive[] {
  return list.filter((one) => {
    const index = others.findIndex((other) => isLike(one, other));
    if (index !== -1) others.splice(index, 1);
    return index === -1;
  });
}

async function directivesOf(
  { path, before, after }: Revision,
  change: Change,
  languages: readonly Mutator[],
): Promise<[Directive[], Directive[]]> {
  const read = async (file: SourceFile | undefined): Promise<Directive[]> => {
    const language = file && languageOf(file, languages);
    const marker = language?.ignoreMarker;
    if (!language || !file || !(MENTION.test(file.text) || mentions(marker, file.text))) return [];
    // The file that is being mutated has been parsed already.
    const mutated = change.files.find((each) => each.path === path);
    if (!mutated && !language.isSource(file)) return [];
    const { comments } = await language.parse(mutated?.text === file.text ? mutated : file);
    const lines = new LineIndex(file.text);
    return comments.flatMap((comment, at) =>
      isDirective(comment) || marker?.test(comment.text)
        ? directiveOf(comment, endOfStack(comments, at, file.text), file, lines)
        : [],
    );
  };
  try {
    return [await read(before), await read(after)];
  } catch (error) {
    if (error instanceof SyntaxError) return [[], []];
    throw error;
  }
}

/** A marker's pattern is for a comment's own text, which starts after its delimiter. */
const mentions = (marker: RegExp | undefined, text: string): boolean =>
  marker !== undefined &&
  new RegExp(marker.source.replace(/(?<![[\\])\^/g, ''), `${marker.flags.replace('m', '')}m`).test(text);

const isDirective = ({ text }: Comment): boolean =>
  [MARKER, STRYKER, EXCLUDE_MUTATIONS].some((form) => form.test(text));

const withoutLayout = (text: string): string => text.replace(/[\s;,'"]+/g, '');

/** Where the comments end that follow this one with no code between. */
function endOfStack(comments: readonly Comment[], first: number, text: string): number {
  let end = comments[first]?.span.end ?? 0;
  for (let at = first + 1, next; (next = comments[at]) && !/\w/.test(text.slice(end, next.span.start)); at++)
    end = next.span.end;
  return end;
}

function directiveOf(
  { span, text }: Comment,
  stackEnd: number,
  file: SourceFile,
  lines: LineIndex,
): Directive {
  const { line } = lines.position(span.start);
  const beside = withoutLayout(file.text.slice(lines.lineStart(line), span.start)).replace(/^\{$/, '');
  const below = /\w.*/.exec(file.text.slice(stackEnd, stackEnd + LONGEST_COMMENT))?.[0] ?? '';
  const own = text.slice(Math.max(0, text.search(MENTION))).replace(/\s*\n[\s*]*|\s+/g, ' ');
  return {
    file: file.path,
    line,
    text: own.trim().slice(0, LONGEST_COMMENT),
    place: beside || withoutLayout(below),
  };
}
