// A line on the terminal that says how far a long job has come.

/** A job that ends, or prints something, within this time needs no such line. */
const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_LINE = '\x1b[K';

let dueAt = QUIET_MS;
let isShown = false;

/** `share` runs from 0 to 1. It is cheap to call often. */
export function noteProgress(work: string, share?: number): void {
  if (!process.stderr.isTTY || performance.now() < dueAt) return;
  dueAt = performance.now() + REDRAW_MS;
  isShown = true;
  const text = share === undefined ? work : `${work}: ${Math.floor(100 * share)}%`;
  // A line that wraps could not be erased.
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(`${ERASE_LINE}${text.slice(-width)}\r`);
}

/** For work that cannot tell how far it has come. */
export function noteLongStep(work: string): void {
  if (isShown) dueAt = 0;
  noteProgress(work);
}

/** For work that is known to be long, and cannot stop to say how far it has come. */
export function announceLongStep(work: string): void {
  dueAt = 0;
  noteProgress(work);
}

/** Comes before anything else is written to the terminal. */
function eraseProgress(): void {
  if (!isShown) return;
  isShown = false;
  process.stderr.write(ERASE_LINE);
}

/** Results that scroll past show progress by themselves. */
export function pauseProgress(): void {
  if (!process.stdout.isTTY) return;
  eraseProgress();
  dueAt = performance.now() + QUIET_MS;
}

/** A line for the user, on standard error. */
export function printMessage(message: string): void {
  eraseProgress();
  console.error(message);
}

process.on('exit', eraseProgress);
