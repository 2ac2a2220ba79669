// A tab leaves a mark while it runs a long job. The mark of a tab that is gone tells of a crash.
import { presentTabs, TAB } from '../../storage/presence';
import { preferences } from '../preferences';

const KEY = 'busy-tabs';

const readMarks = () => preferences.getItem(KEY)?.split(' ').filter(Boolean) ?? [];

function replaceMarks(removed: string[], added: string[]): void {
  const kept = readMarks().filter((tab) => !removed.includes(tab));
  preferences.setItem(KEY, [...kept, ...added].join(' '));
}

let crashed: string[] = [];

export const markBusy = (isBusy: boolean) => replaceMarks([TAB], isBusy ? [TAB] : []);

export async function hasCrashed(): Promise<boolean> {
  const marked = readMarks();
  if (marked.length === 0) return false;
  const present = await presentTabs();
  // A tab that has closed properly meanwhile has taken its mark away.
  crashed = readMarks().filter((tab) => marked.includes(tab) && !present.includes(tab));
  return crashed.length > 0;
}

export function forgetCrashes(): void {
  replaceMarks(crashed, []);
  crashed = [];
}
