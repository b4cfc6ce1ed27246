import picocolors from 'picocolors';
import type { Progress } from '../../model/progress.js';
import { printable } from './style.js';

const LINE_INTERVAL_MS = 10_000;
const FRAME_INTERVAL_MS = 100;
const BAR_WIDTH = 24;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const ERASE_LINE = '\r\x1b[K';

function formatDuration(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
  return minutes > 0 ? `${minutes}m ${seconds % 60}s` : `${seconds}s`;
}

class Step {
  done = 0;
  total = 0;
  readonly title: string;
  readonly startedAt = Date.now();
  /** The pace is measured from the first units done, which also paid for starting up. */
  private first?: { at: number; done: number };

  constructor(title: string) {
    this.title = printable(title);
  }

  advance(done: number, total: number): void {
    [this.done, this.total] = [Math.min(done, total), total];
    if (done > 0) this.first ??= { at: Date.now(), done };
  }

  /** Such as "12/40, about 9s left". */
  get status(): string {
    const { first, done, total } = this;
    const measured = first ? Date.now() - first.at : 0;
    if (!first || done <= first.done || done === total || measured < 1000) return `${done}/${total}`;
    return `${done}/${total}, about ${formatDuration((measured / (done - first.done)) * (total - done))} left`;
  }
}

/** For logs: a line for each step, and one every few seconds while it lasts. `write` gets no line ending. */
export function lineProgress(write: (line: string) => void): Progress {
  let step: Step | undefined;
  let lastLineAt = 0;
  const say = (line: string): void => {
    lastLineAt = Date.now();
    write(line);
  };
  return {
    step(title) {
      step = new Step(title);
      say(`${step.title}…`);
    },
    advance(done, total) {
      step?.advance(done, total);
      if (step && Date.now() - lastLineAt >= LINE_INTERVAL_MS) say(`${step.title}: ${step.status}`);
    },
  };
}

interface Screen {
  columns?: number;
  write(text: string): unknown;
}

/** For terminals: one line that is drawn over, and is gone after `stop`. */
export function barProgress(screen: Screen, colour: boolean): Progress & { stop(): void } {
  const { cyan, dim } = picocolors.createColors(colour);
  let step: Step | undefined;
  let timer: NodeJS.Timeout | undefined;

  const draw = (): void => {
    if (!step) return;
    const elapsed = Date.now() - step.startedAt;
    const spinner = SPINNER.charAt(Math.floor(elapsed / FRAME_INTERVAL_MS) % SPINNER.length);
    const status = step.total > 0 ? step.status : elapsed >= 1000 ? formatDuration(elapsed) : '';
    // A line that wraps can't be drawn over.
    const room = Math.max(0, (screen.columns || 80) - status.length - 5);
    const title = step.title.slice(0, room);
    const width = step.total > 0 ? Math.min(BAR_WIDTH, room - title.length) : 0;
    const filled = width > 0 ? Math.round((width * step.done) / step.total) : 0;
    const bar = width > 0 ? `${cyan('█'.repeat(filled))}${dim('░'.repeat(width - filled))} ` : '';
    screen.write(`${ERASE_LINE}${cyan(spinner)} ${title} ${bar}${dim(status)}`);
  };
  return {
    step(title) {
      step = new Step(title);
      timer ??= setInterval(draw, FRAME_INTERVAL_MS).unref();
      draw();
    },
    advance: (done, total) => step?.advance(done, total),
    stop() {
      clearInterval(timer);
      if (step) screen.write(ERASE_LINE);
    },
  };
}
