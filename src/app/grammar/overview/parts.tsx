import { Button, showCount } from '../../ui';
import { showLabel } from './store';

export const PAGE_SIZE = 100;

/** Counts over subcategories are fractions. */
export const showUses = (count: number) => showCount(Math.round(count));

export const showShare = (share: number) => (share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`);

export function LabelLink({ label }: { label: string }) {
  return (
    <button type="button" className="overview-label" title={`Show ${label}`} onClick={() => showLabel(label)}>
      {label}
    </button>
  );
}

export function More({ shown, count, onMore }: { shown: number; count: number; onMore(): void }) {
  if (shown >= count) return null;
  return (
    <div className="row note">
      <span className="grow muted small">
        {showCount(shown)} of {showCount(count)}
      </span>
      <Button onClick={onMore}>Show more</Button>
    </div>
  );
}
