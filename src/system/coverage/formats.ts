import { XMLParser } from 'fast-xml-parser';

/** A file as the report names it, with each line that could run and whether it did. */
export interface CoveredFile {
  /** The first that fits a file of the repository is meant. */
  names: string[];
  lines: [line: number, hasRun: boolean][];
}

type Element = Record<string, unknown>;

const childrenOf = (parent: Element, name: string): Element[] => [parent[name] ?? []].flat() as Element[];
const attribute = (element: Element, name: string): string =>
  (element[`@${name}`] as string | undefined) ?? '';

/** The elements with the name, through any of the containers. */
const findAll = (parent: Element, name: string, containers: readonly string[]): Element[] => [
  ...childrenOf(parent, name),
  ...containers
    .flatMap((each) => childrenOf(parent, each))
    .flatMap((each) => findAll(each, name, containers)),
];

function readLcov(text: string): CoveredFile[] | undefined {
  if (!text.endsWith('end_of_record')) return undefined;
  const files: CoveredFile[] = [];
  for (const [, name, line, hits] of text.matchAll(/^\s*(?:SF:(.*)|DA:(\d+),([^,\s]+))/gm)) {
    if (name !== undefined) files.push({ names: [name.trim()], lines: [] });
    else files.at(-1)?.lines.push([Number(line), Number(hits) !== 0]);
  }
  return files;
}

function readGoProfile(text: string): CoveredFile[] | undefined {
  // A block that is cut off may be the only one that shows a line to have run.
  if (!/(?:mode: \w+|\d \d+ \d+)$/.test(text.slice(-100))) return undefined;
  const files = new Map<string, CoveredFile>();
  for (const [, name = '', first, last, hits] of text.matchAll(
    /^(.+):(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)\s*$/gm,
  )) {
    const file = files.get(name) ?? { names: [name], lines: [] };
    files.set(name, file);
    const end = Math.min(Number(last), Number(first) + LONGEST_BLOCK);
    for (let line = Number(first); line <= end; line++) file.lines.push([line, hits !== '0']);
  }
  return [...files.values()];
}

const LONGEST_BLOCK = 100_000;

function readCobertura(root: Element): CoveredFile[] {
  const sources = findAll(root, 'source', ['sources']) as unknown as string[];
  return findAll(root, 'class', ['packages', 'package', 'classes']).map((each) => {
    const name = attribute(each, 'filename');
    return {
      names: [...sources.map((source) => `${source}/${name}`), name],
      lines: findAll(each, 'line', ['lines']).map((line) => [
        Number(attribute(line, 'number')),
        attribute(line, 'hits') !== '0',
      ]),
    };
  });
}

const readJacoco = (root: Element): CoveredFile[] =>
  findAll(root, 'package', ['group']).flatMap((group) =>
    childrenOf(group, 'sourcefile').map((file) => {
      const lines = childrenOf(file, 'line').map((line): [number, boolean] => [
        Number(attribute(line, 'nr')),
        attribute(line, 'ci') !== '0',
      ]);
      return {
        names: [[attribute(group, 'name'), attribute(file, 'name')].filter(Boolean).join('/')],
        lines,
      };
    }),
  );

/** Reads LCOV, Cobertura, JaCoCo or a Go profile. Undefined if it is none of them, or is cut short. */
export function readFormat(saved: string): CoveredFile[] | undefined {
  const text = saved.trim();
  if (/^mode: \w+/.test(text)) return readGoProfile(text);
  if (!text.startsWith('<')) return /^\s*SF:/m.test(text) ? readLcov(text) : undefined;
  if (/<!ENTITY/i.test(text) || !/<\/(?:coverage|report)>$/.test(text)) return undefined;
  const { coverage, report } = parseXml(text);
  if (coverage?.packages !== undefined) return readCobertura(coverage);
  return report && (report.package ?? report.group) !== undefined ? readJacoco(report) : undefined;
}

function parseXml(text: string): Record<string, Element | undefined> {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '@', parseTagValue: false });
  try {
    return parser.parse(text, true) as Record<string, Element | undefined>;
  } catch {
    return {};
  }
}
