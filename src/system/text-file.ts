import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Encoding, SourceFile } from '../model/source.js';

const BYTE_ORDER_MARK = '\uFEFF';

/** Decodes by the byte-order mark; else as UTF-8 if that is valid; else as Latin-1, which keeps every byte. */
export function decodeText(bytes: Buffer): { text: string; encoding: Encoding } {
  const evenLength = bytes.length % 2 === 0;
  if (evenLength && bytes[0] === 0xff && bytes[1] === 0xfe) {
    return { text: bytes.toString('utf16le', 2), encoding: 'utf16le' };
  }
  if (evenLength && bytes[0] === 0xfe && bytes[1] === 0xff) {
    return { text: Buffer.from(bytes).swap16().toString('utf16le', 2), encoding: 'utf16be' };
  }
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return text.startsWith(BYTE_ORDER_MARK)
      ? { text: text.slice(1), encoding: 'utf8-bom' }
      : { text, encoding: 'utf8' };
  } catch {
    return { text: bytes.toString('latin1'), encoding: 'latin1' };
  }
}

export function encodeText(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf8':
    case 'latin1':
      return Buffer.from(text, encoding);
    case 'utf8-bom':
      return Buffer.from(BYTE_ORDER_MARK + text, 'utf8');
    case 'utf16le':
      return Buffer.from(BYTE_ORDER_MARK + text, 'utf16le');
    case 'utf16be':
      return Buffer.from(BYTE_ORDER_MARK + text, 'utf16le').swap16();
  }
}

/** Enough of a large file to tell what kind it is. */
export function readStart(root: string, path: string): SourceFile {
  const descriptor = openSync(join(root, path), 'r');
  try {
    const bytes = Buffer.alloc(2 ** 16);
    return { path, ...decodeText(bytes.subarray(0, readSync(descriptor, bytes))) };
  } finally {
    closeSync(descriptor);
  }
}

export const readSourceFile = (root: string, path: string): SourceFile => ({
  path,
  ...decodeText(readFileSync(join(root, path))),
});
