import type { Overview, PairingOverview, ReportName } from '../../core/scoring';

const TREE_TABS = [
  { id: 'summary', title: 'Summary' },
  { id: 'causes', title: 'Causes' },
  { id: 'changes', title: 'Changes' },
  { id: 'tags', title: 'Tags' },
  { id: 'rules', title: 'By rule' },
  { id: 'labels', title: 'By label' },
  { id: 'sizes', title: 'By length' },
  { id: 'sentences', title: 'Worst first' },
  { id: 'significance', title: 'Significance' },
  { id: 'trust', title: 'Ensembles' },
  { id: 'corpus', title: 'Corpora' },
] as const;

const ARC_TABS = [
  { id: 'summary', title: 'Summary' },
  { id: 'causes', title: 'Causes' },
  { id: 'changes', title: 'Changes' },
  { id: 'tags', title: 'Tags' },
  { id: 'labels', title: 'By relation' },
  { id: 'rules', title: 'Confusions' },
  { id: 'sizes', title: 'By length' },
  { id: 'sentences', title: 'Worst first' },
  { id: 'significance', title: 'Significance' },
] as const;

/** For dependency files, these are about the phrases that are derived from the arcs. */
const DERIVED_TABS = [
  { id: 'brackets', title: 'Derived brackets' },
  { id: 'trust', title: 'Ensembles' },
  { id: 'corpus', title: 'Corpora' },
] as const;

export type Tab = (typeof TREE_TABS | typeof DERIVED_TABS)[number]['id'];

export const tabsOf = (overview?: Overview): readonly { id: Tab; title: string }[] =>
  overview?.dependencies ? [...ARC_TABS, ...DERIVED_TABS] : TREE_TABS;

export const isDependencyTab = ({ dependencies }: Overview, tab: Tab) =>
  dependencies !== undefined && ARC_TABS.some(({ id }) => id === tab);

export const overviewIn = (overview: Overview, tab: Tab): PairingOverview =>
  (isDependencyTab(overview, tab) && overview.dependencies) || overview;

export function manualPageOfTab(tab: Tab, overview?: Overview): string {
  if (overview && isDependencyTab(overview, tab)) return 'dependency-scores';
  return tab === 'causes' || tab === 'changes' ? 'causes' : 'scoring';
}

export function reportsIn(tab: Tab, hasArcs: boolean): ReportName[] {
  if (tab === 'sentences') return [];
  if (tab === 'rules' || tab === 'labels') return ['errors'];
  if (tab === 'tags' && !hasArcs) return ['tags', 'functions'];
  return [tab === 'brackets' ? 'summary' : tab];
}

/** Two tabs share the report on errors, whose confused tags have a tab of their own. */
export function showsTable(tab: Tab, id: string): boolean {
  const isByLabel = id === 'labels' || id === 'relations';
  if (tab === 'rules') return !isByLabel && id !== 'confused-tags';
  return tab !== 'labels' || isByLabel;
}
