import { clip } from './markdown/text.js';

const LONGEST_TEXT = 1000;

/** One line in which brackets make no link, and braces no placeholder. */
export const messageText = (text: string): string =>
  clip(text, LONGEST_TEXT)
    .replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ')
    .replace(/(?!\t)[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');

/** Half a surrogate pair can't be encoded. */
export const relativeUri = (path: string): string =>
  path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
