import { create } from 'zustand';
import { preferences } from '../preferences';

const KEY = 'search-heads';

/** Whether the head relations of a tree pattern go by Collins's rules, and not by the directives'. */
export const useUsesCollins = create(() => preferences.getItem(KEY) === 'collins');

export function setUsesCollins(usesCollins: boolean): void {
  preferences.setItem(KEY, usesCollins ? 'collins' : 'project');
  useUsesCollins.setState(usesCollins, true);
}
