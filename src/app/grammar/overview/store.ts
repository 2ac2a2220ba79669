import { create } from 'zustand';

export type OverviewTab = 'rules' | 'labels' | 'words';

interface OverviewState {
  tab: OverviewTab;
  ruleFilter: string;
  label?: string;
  word: string;
}

/** The overview stays as it was when it moves from the grammar's pane to under its additions. */
export const useOverview = create<OverviewState>(() => ({ tab: 'rules', ruleFilter: '', word: '' }));

export const showLabel = (label: string) => useOverview.setState({ tab: 'labels', label });
