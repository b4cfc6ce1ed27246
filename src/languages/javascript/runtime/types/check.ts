// A process that asks the project's TypeScript compiler about survivors. Its argument names a file with the checks.
import { readFileSync, writeSync } from 'node:fs';
import type { Span } from '../../../../model/source.js';
import type { Complaint } from './compiler.js';
import { FileChecker } from './file-checker.js';
import type { Rejection, TypeCheck } from './protocol.js';

type Edit = TypeCheck['edits'][number];

function checkFile({ path, text, edits }: TypeCheck): void {
  const checker = FileChecker.create(path);
  if (!checker) return;
  const units = checker.unitsOf(text);
  const unitOf = ({ span }: Edit): Span | undefined =>
    units.find(({ start, end }) => start <= span.start && span.end <= end);
  const before = checker.checkOriginal(
    text,
    edits.map(({ span }) => span.start),
  );

  /** What the compiler says with these edits, and did not say without. Offsets are the original's. */
  const newComplaints = (batch: Edit[]): Complaint[] => {
    const growth = (edit: Edit): number => edit.replacement.length - (edit.span.end - edit.span.start);
    const sorted = batch.toSorted((a, b) => a.span.start - b.span.start);
    const edited = sorted.reduceRight(
      (whole, { span, replacement }) => whole.slice(0, span.start) + replacement + whole.slice(span.end),
      text,
    );
    const starts = sorted.map(
      ({ span }, at) => span.start + sorted.slice(0, at).reduce((sum, edit) => sum + growth(edit), 0),
    );
    const complaints = checker.check(edited, starts).map(({ start, message }) => ({
      start:
        start -
        sorted.filter((_, at) => (starts[at] ?? 0) < start).reduce((sum, edit) => sum + growth(edit), 0),
      message,
    }));
    const old = before.map(({ message }) => message);
    return complaints.filter(
      ({ message }) => !old.includes(message) || old.splice(old.indexOf(message), 1).length === 0,
    );
  };

  // A new program is most of the cost, so each holds one edit from every unit.
  for (let left = edits; left.length > 0;) {
    const isAlone = left.some((edit) => !unitOf(edit));
    const batch = isAlone
      ? left.filter((edit) => !unitOf(edit)).slice(0, 1)
      : [...new Map(left.map((edit) => [unitOf(edit), edit])).values()];
    left = left.filter((edit) => !batch.includes(edit));
    const complaints = newComplaints(batch);
    const isIn = ({ start }: Complaint, edit: Edit): boolean =>
      (unitOf(edit)?.start ?? 0) <= start && start <= (unitOf(edit)?.end ?? 0);
    const isAttributed = complaints.every((complaint) => batch.some((edit) => isIn(complaint, edit)));
    for (const edit of batch.filter(
      (each) => !isAttributed || complaints.some((complaint) => isIn(complaint, each)),
    )) {
      const [first] = batch.length === 1 ? complaints : newComplaints([edit]);
      if (first) writeSync(1, `${JSON.stringify([edit.id, first.message] satisfies Rejection)}\n`);
    }
  }
}

(JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8')) as TypeCheck[]).forEach(checkFile);
