import MagicString from 'magic-string';
import type { Instrumenter } from '../../../model/runner.js';
import { SWITCH } from '../runtime/switchboard.js';
import { isStatement } from '../syntax/nodes.js';
import { parseProgram, type ParsedProgram } from '../syntax/parse.js';
import { pathAround, upFrom } from '../syntax/walk.js';
import { placeInExpression } from './expression-switch.js';
import { suitsFramework } from './framework-limits.js';
import { placeAtListItem } from './list-switch.js';
import { loopGuards } from './loop-guards.js';
import { LAYERS, type Placement, type Request } from './placement.js';
import { openEndsNear } from './semicolons.js';
import { placeAtStatements, placeInStatement } from './statement-switch.js';
import { watchersFor } from './watchers.js';

/** Puts every mutant into the file behind its switch. Only text is added, and all of it on the lines that are there. */
export const instrument: Instrumenter = (file, switches) => {
  const parsed = parseProgram(file);
  const placements: Placement[] = [];
  const unplaced: number[] = [];
  const unsure: number[] = [];
  for (const { number, mutant } of switches) {
    const { span, replacement } = mutant;
    const request = { span, replacement, isOn: `${SWITCH}(${number})` };
    const placement = place(request, parsed);
    if (!placement || !suitsFramework(placement, request, parsed)) {
      unplaced.push(number);
      continue;
    }
    const watchers = watchersFor(number, request, placement);
    placements.push(placement, ...(watchers?.placements ?? []));
    if (watchers?.isSure === false) unsure.push(number);
  }
  placements.push(...loopGuards(parsed.root, file.path));
  return { text: write(file.text, placements), unplaced, unsure };
};

/** Finds the smallest piece of syntax that holds the edit and can be chosen at run time. */
function place(request: Request, parsed: ParsedProgram): Placement | undefined {
  const innermost = pathAround(parsed.root, request.span);
  const withoutCopy = placeAtListItem(request, innermost) ?? placeAtStatements(request, innermost, parsed);
  if (withoutCopy) return withoutCopy;
  for (const host of upFrom(innermost)) {
    if (isStatement(host)) return placeInStatement(request, host, parsed);
    const placement = placeInExpression(request, host, parsed);
    if (placement) return placement;
  }
  return undefined;
}

function write(source: string, placements: Placement[]): string {
  const text = new MagicString(source);
  const size = ({ span }: Placement): number => span.end - span.start;
  const insideOut = placements.toSorted(
    (a, b) => size(a) - size(b) || LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer),
  );
  for (const { layer, span, before, after } of insideOut) {
    if (layer !== 'insertion') text.prependRight(span.start, before).appendLeft(span.end, after);
  }
  for (const end of openEndsNear(placements.map(({ host }) => host))) text.appendLeft(end, ';');
  for (const { layer, span, before } of insideOut)
    if (layer === 'insertion') text.appendLeft(span.start, before);
  return text.toString();
}
