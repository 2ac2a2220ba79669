export interface Limits {
  /** Time for one sentence. */
  timeoutMs?: number;
  /** Memory for one sentence's chart and forest. */
  maxBytes?: number;
  /** Is called often while the work goes on, so that a long sentence can show that it is alive. */
  onWork?: () => void;
}

export const DEFAULT_LIMITS = { timeoutMs: 60_000, maxBytes: 1 << 30 };

/** Ends the work on one sentence. */
export class LimitError extends Error {
  constructor(readonly limit: 'time' | 'memory' | 'frame size') {
    super(`the ${limit} limit was reached`);
  }
}

const STEPS_BETWEEN_CHECKS = 4096;

/** What one sentence may still use. Loops call `step`, and whatever grows calls `allocate`. */
export class Budget {
  private readonly deadline: number;
  private readonly onWork: Limits['onWork'];
  private bytesLeft: number;
  private stepsLeft = STEPS_BETWEEN_CHECKS;

  constructor({ timeoutMs = DEFAULT_LIMITS.timeoutMs, maxBytes = DEFAULT_LIMITS.maxBytes, onWork }: Limits = {}) {
    this.onWork = onWork;
    this.deadline = performance.now() + timeoutMs;
    this.bytesLeft = maxBytes;
  }

  step(steps = 1): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft > 0) return;
    this.stepsLeft = STEPS_BETWEEN_CHECKS;
    this.onWork?.();
    if (performance.now() > this.deadline) throw new LimitError('time');
  }

  allocate(bytes: number): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) throw new LimitError('memory');
  }
}

/** For work that is bounded by the size of a grammar, or of one tree. */
export const UNLIMITED = new Budget({ timeoutMs: Infinity, maxBytes: Infinity });

/** The result, or nothing if a limit is reached first. */
export function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
