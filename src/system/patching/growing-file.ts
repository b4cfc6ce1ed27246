import { isBlank, type Addition, type Edit } from './addition.js';
import { goHeadLength, goImportFor, sortedPlace } from './go-imports.js';
import { gist, isSameList, namesIn, withNames } from './name-list.js';

export interface Line {
  /** With its ending. Absent for a line that is there, but not known. */
  text?: string;
  /** For the lines that the file began with: their index and text then. */
  origin?: number;
  was?: string;
}

/** Says before which of the file's first lines an edit goes, if it fits anywhere. */
export type Locator = (edit: Edit) => number | undefined;

export type Result = 'added' | 'already-there' | 'misfit';

export const linesOf = (text: string): string[] => (text === '' ? [] : text.split(/(?<=\n)/));

/** Such as a helper or another test. Its lines mean nothing one by one, as those of imports do. */
const isBlock = ({ added, removed }: Edit): boolean =>
  removed.length === 0 &&
  (added.some(isBlank) || new Set(added.map((line) => /^\s*/.exec(line)?.[0])).size > 1);

/** A test file that takes one test after another, and each import only once. */
export class GrowingFile {
  private readonly lines: Line[];

  constructor(texts: readonly (string | undefined)[]) {
    this.lines = texts.map((text, origin) => ({ text, was: text, origin }));
  }

  add({ creates, imports, test }: Addition, locate: Locator): Result {
    if (this.holds(test.added)) return 'already-there';
    for (const edit of imports) {
      const place = (): number | undefined => (creates ? this.endOfHead() : this.placeOf(locate(edit)));
      const at = !creates && isBlock(edit) ? place() : undefined;
      if (creates && goHeadLength(edit.added) > 0) this.addGoHead(edit.added);
      else if (at !== undefined) {
        if (!this.holds(edit.added)) this.lines.splice(at, 0, ...edit.added.map((text) => ({ text })));
      } else if (!edit.added.every((line) => this.require(line, edit, place))) return 'misfit';
    }
    const place = creates ? this.lines.length : this.placeOf(locate(test));
    if (place === undefined) return 'misfit';
    this.lines.splice(place, 0, ...test.added.map((text) => ({ text })));
    return 'added';
  }

  /** All lines. One that was the last, and no longer is, has gained its ending. */
  finish(): Line[] {
    const ending = this.lines.some(({ text }) => text?.endsWith('\r\n')) ? '\r\n' : '\n';
    return this.lines.map((line, index) =>
      line.text?.endsWith('\n') === false && index < this.lines.length - 1
        ? { ...line, text: line.text + ending }
        : line,
    );
  }

  private texts(): string[] {
    return this.lines.map(({ text = '' }) => text);
  }

  private addGoHead(head: readonly string[]): void {
    if (this.lines.length === 0) this.lines.push(...head.map((text) => ({ text })));
    for (const line of head) {
      const added = goImportFor(line, this.texts());
      if (added) this.lines.splice(added.index, 0, { text: added.text });
    }
  }

  private holds(block: readonly string[]): boolean {
    const essence = (lines: readonly string[]): string => `\n${lines.map(gist).filter(Boolean).join('\n')}\n`;
    return essence(this.lines.map(({ text }) => text ?? '?')).includes(essence(block));
  }

  /** Makes sure that the file has what the line imports. */
  private require(line: string, { added, removed }: Edit, place: () => number | undefined): boolean {
    const lists = this.lines.filter(({ text }) => text !== undefined && isSameList(text, line));
    const had = [...removed, ...lists.map(({ text }) => text ?? '')].flatMap(namesIn);
    const list = lists.find(({ was }) => was === removed[0]) ?? lists[0];
    if (list?.text !== undefined) {
      const missing = namesIn(line).filter((name) => !had.includes(name));
      list.text = withNames(list.text, missing);
      return true;
    }
    const index = place();
    // A new line may stand beside the list that the edit extends.
    const replaces = removed.some((old) => !added.some((each) => each !== line && isSameList(each, old)));
    if (index === undefined || replaces) return false;
    const isIndented = /^[ \t]/.test(line);
    const rivals = isIndented ? this.indentedAround(index) : this.lines;
    if (!rivals.some(({ text }) => text !== undefined && gist(text) === gist(line))) {
      this.lines.splice(sortedPlace(line, index, this.texts()), 0, { text: line });
    }
    return true;
  }

  private indentedAround(index: number): Line[] {
    const isOuter = ({ text = '' }: Line): boolean => !/^[ \t]/.test(text);
    const start = this.lines.findLastIndex((line, at) => at < index && isOuter(line)) + 1;
    const end = this.lines.findIndex((line, at) => at >= index && isOuter(line));
    return this.lines.slice(start, end === -1 ? undefined : end);
  }

  private endOfHead(): number {
    const blank = this.lines.findIndex(({ text = '' }) => isBlank(text));
    return blank === -1 ? this.lines.length : blank;
  }

  /** After whatever was added at the same place before. */
  private placeOf(origin: number | undefined): number | undefined {
    if (origin === undefined) return undefined;
    const index = this.lines.findIndex((line) => line.origin === origin);
    return index === -1 ? this.lines.length : index;
  }
}
