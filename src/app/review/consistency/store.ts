import { create } from 'zustand';
import type { Variation } from '../../../core/review/consistency/variation';

/**
 * The state of the consistency view. It outlives the pane, so that a person who has left to correct a sentence comes
 * back to the same finding.
 */
interface ConsistencyView {
  isOpen: boolean;
  tab: 'variations' | 'rules';
  kind?: Variation['kind'];
  withFringe: boolean;
  limit: number;
  /** The finding in view, and its rank, where the next one stands once it has been mended. */
  chosen: { key?: string; rank: number };
}

export const PAGE_SIZE = 200;

export const INITIAL_LISTING = { limit: PAGE_SIZE, chosen: { rank: 0 } };

export const useConsistency = create<ConsistencyView>(() => ({
  isOpen: false,
  tab: 'variations',
  withFringe: false,
  ...INITIAL_LISTING,
}));

export const toggleConsistency = () => useConsistency.setState(({ isOpen }) => ({ isOpen: !isOpen }));

export const closeConsistency = () => useConsistency.setState({ isOpen: false });
