// What GitHub refuses. Where its behaviour is uncertain, these take the stricter reading.
import { Buffer } from 'node:buffer';

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function demand(condition, message, status = 422) {
  if (!condition) throw new Refusal(status, message);
}

export function checkFields(object, required, optional = []) {
  for (const name of required) demand(object[name] !== undefined, `"${name}" wasn't supplied`);
  for (const name of Object.keys(object)) {
    demand(required.includes(name) || optional.includes(name), `"${name}" is not a permitted key`);
  }
}

export function checkText(text, limit = 65_535) {
  demand(typeof text === 'string' && text.trim() !== '', 'Body cannot be blank');
  demand(Buffer.byteLength(text) <= limit, `Body is too long (maximum is ${limit} characters)`);
}

export function checkInlineComment(comment, files) {
  checkFields(comment, ['path', 'body', 'line'], ['side', 'start_line', 'start_side']);
  checkText(comment.body);
  demand(comment.side === 'RIGHT', 'Line could not be resolved');
  const file = files.find(({ filename }) => filename === comment.path);
  demand(file, 'Path could not be resolved');
  const hunkOf = (line) =>
    [...(file.patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].findIndex(
      ([, start, length = 1]) => line >= Number(start) && line < Number(start) + Number(length),
    );
  demand(Number.isInteger(comment.line) && hunkOf(comment.line) !== -1, 'Line could not be resolved');
  if (comment.start_line === undefined) return;
  demand(comment.start_side === 'RIGHT', 'Line could not be resolved');
  demand(comment.start_line < comment.line, 'start line must precede the end line');
  demand(
    hunkOf(comment.start_line) === hunkOf(comment.line),
    'start line must be part of the same hunk as the line',
  );
}

export function checkOutput(output) {
  checkFields(output, ['title', 'summary'], ['text', 'annotations']);
  checkText(output.summary);
  demand((output.annotations ?? []).length <= 50, 'No more than 50 annotations are allowed');
  for (const annotation of output.annotations ?? []) {
    checkFields(annotation, ['path', 'start_line', 'end_line', 'annotation_level', 'message'], ['title']);
    checkText(annotation.message, 64_000);
    demand((annotation.title ?? '').length <= 255, 'Title is too long');
    demand(annotation.start_line >= 1 && annotation.start_line <= annotation.end_line, 'Invalid lines');
    demand(['notice', 'warning', 'failure'].includes(annotation.annotation_level), 'Invalid level');
  }
}
