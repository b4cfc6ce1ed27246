import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { quoted } from './format-patch.js';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const BYTES_PER_LINE = 52;

/** Creates a file with exactly these bytes. Git's binary form is safe from a checkout's line endings. */
export function newFilePatch(path: string, bytes: Uint8Array): string {
  const blob = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  const packed = deflateSync(bytes);
  const lines: string[] = [];
  for (let at = 0; at < packed.length; at += BYTES_PER_LINE)
    lines.push(encodeLine(packed.subarray(at, at + BYTES_PER_LINE)));
  return [
    `diff --git ${quoted(`a/${path}`)} ${quoted(`b/${path}`)}`,
    'new file mode 100644',
    `index ${'0'.repeat(blob.length)}..${blob}`,
    'GIT binary patch',
    `literal ${bytes.length}`,
    ...lines,
    '\n',
  ].join('\n');
}

/** A letter for the length, then five digits for each four bytes. */
function encodeLine(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let line = DIGITS.charAt(9 + bytes.length);
  for (let at = 0; at < padded.length; at += 4) {
    for (let power = 4; power >= 0; power--)
      line += DIGITS.charAt(Math.floor(padded.readUInt32BE(at) / 85 ** power) % 85);
  }
  return line;
}
