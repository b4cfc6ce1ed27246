import { cutShort, damaged, type Input } from '../input/input.js';
import { isRecord, parseJson } from '../input/json.js';
import { parseXml, rootName } from '../input/xml.js';
import type { Reading } from '../result.js';
import { readCargoMutants } from './cargo-mutants.js';
import { readCosmicRayDump } from './cosmic-ray-dump.js';
import { readCosmicRayXml } from './cosmic-ray-xml.js';
import { readMutmutJunit } from './mutmut-2.js';
import { readMutmutMeta, readMutmutText } from './mutmut-3.js';
import { readPit } from './pit.js';
import { readStatusLists } from './status-lists.js';
import { embeddedReport, readStryker } from './stryker.js';

/** Tells the format by the content. Each reader passes on what is not its own. */
export function readFormat(input: Input, workingDirectory: string): Reading | undefined {
  const { text } = input;
  if (/^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[[{\]]|$))/.test(text)) return readJson(input);
  const root = /^\s*</.test(text) ? rootName(text) : undefined;
  if (root === 'mutations') return readPit(parseXml(input, root), input);
  if (root === 'testsuites') return readMutmutJunit(parseXml(input, root), input);
  if (root === 'testsuite') return readCosmicRayXml(parseXml(input, root), input);
  const embedded = embeddedReport(input);
  if (embedded) return readJson(embedded);
  if (/^\s*<\?xml[^<]*(?:<[^>]*)?$/.test(text.slice(0, 1000)))
    throw cutShort(input, 'at the start of its XML');
  return readMutmutText(input, workingDirectory);
}

function readJson(input: Input): Reading | undefined {
  const values = parseJson(input);
  const [first] = values;
  if (!isRecord(first)) return readCosmicRayDump(values, input);
  const reading =
    readStryker(first, input) ??
    readStatusLists(first, input) ??
    readCargoMutants(first, input) ??
    readMutmutMeta(first, input);
  if (reading && values.length > 1) throw damaged(input, 'more JSON follows its result');
  return reading;
}
