import { expect, it } from 'vitest';
import { decodeText, encodeText, readSourceFile, readStart } from '../../src/system/text-file.js';
import { projectWith } from '../support/repository.js';

it.each([
  ['61c3a9', 'aé', 'utf8'],
  ['efbbbf61c3a9', 'aé', 'utf8-bom'],
  ['fffe6100e900', 'aé', 'utf16le'],
  ['feff006100e9', 'aé', 'utf16be'],
  ['61e9', 'aé', 'latin1'],
  ['fffe61', 'ÿþa', 'latin1'],
  ['feff61', 'þÿa', 'latin1'],
  ['ff61', 'ÿa', 'latin1'],
  ['61fe', 'aþ', 'latin1'],
  ['fe61', 'þa', 'latin1'],
  ['61ff', 'aÿ', 'latin1'],
  ['', '', 'utf8'],
] as const)('reads the bytes %s as %j in %s, and writes them back as they were', (hex, text, encoding) => {
  expect(decodeText(Buffer.from(hex, 'hex'))).toEqual({ text, encoding });
  expect(encodeText(text, encoding).toString('hex')).toBe(hex);
});

it('reads a whole file, or only its first 64 KiB', () => {
  const { root } = projectWith({ 'a/long.js': 'x'.repeat(70_000), 'short.js': 'é' });
  expect(readSourceFile(root, 'a/long.js').text).toHaveLength(70_000);
  expect(readStart(root, 'a/long.js').text).toHaveLength(65_536);
  expect(readStart(root, 'short.js')).toEqual({ path: 'short.js', text: 'é', encoding: 'utf8' });
});
