import type { KeyboardEvent } from 'react';

/** A key's name, such as `a`, `Space` or `Shift+Tab`. A character says by itself whether Shift was held. */
export function keyOf({ key, shiftKey }: KeyboardEvent): string {
  const name = key === ' ' ? 'Space' : key;
  return shiftKey && [...name].length > 1 ? `Shift+${name}` : name;
}

/** AltGr, and Alt on a Mac, type characters such as `@` and `#`. */
export const isShortcut = (event: KeyboardEvent) =>
  !event.getModifierState('AltGraph') && (event.ctrlKey || event.metaKey || (event.altKey && /^\w/.test(event.key)));

export const isCharacter = (key: string) => [...key].length === 1;

/** The completion that ↓ or ↑ leads to. */
export function nextCompletionIndex(key: 'ArrowDown' | 'ArrowUp', chosen: number, completions: number): number {
  const count = Math.max(1, completions);
  return (chosen + (key === 'ArrowDown' ? 1 : count - 1)) % count;
}
