import { ChevronLeft, ChevronRight } from 'lucide-react';
import { IconButton } from './Button';
import { showCount } from './figures';

interface StepperProps {
  /** The name of what is stepped through, such as "parse". */
  what: string;
  /** The index of the one in view, counted from 0. */
  at: number | bigint;
  count: number | bigint | 'infinite';
  step(by: 1 | -1): void;
}

export function Stepper({ what, at, count, step }: StepperProps) {
  const number = BigInt(at) + 1n;
  return (
    <span className="stepper">
      <IconButton icon={ChevronLeft} label={`Previous ${what}`} disabled={number <= 1} onClick={() => step(-1)} />
      <strong title={String(count)}>
        {showCount(number)} of {showCount(count)}
      </strong>
      <IconButton
        icon={ChevronRight}
        label={`Next ${what}`}
        disabled={count !== 'infinite' && number >= count}
        onClick={() => step(1)}
      />
    </span>
  );
}
