import { type RefObject, useLayoutEffect, useRef } from 'react';
import { type MenuItem, notifyFailure } from '../ui';

export interface Command {
  title: string;
  /** A key such as `j`, `Shift+A`, `Alt+N` or `Mod+K`. Without Alt or Mod, it does not work while typing. */
  shortcut?: string;
  /** The shortcut works only in one view, which listens for it itself. */
  isLocal?: boolean;
  run(): unknown;
}

const providers = new Set<RefObject<readonly Command[]>>();

export const allCommands = () => [...providers].flatMap(({ current }) => current);

/** Puts commands in the palette, and binds their shortcuts, for as long as the component is shown. */
export function useCommands(commands: readonly Command[]): void {
  const latest = useRef(commands);
  useLayoutEffect(() => {
    latest.current = commands;
  });
  // Before the paint, so that no key is lost on a screen that is already there.
  useLayoutEffect(() => {
    providers.add(latest);
    return () => void providers.delete(latest);
  }, []);
}

export async function runCommand({ run }: Pick<Command, 'run'>): Promise<void> {
  try {
    await run();
  } catch (error) {
    notifyFailure(error);
  }
}

const commandFor = (pressed: string) =>
  allCommands().find(({ shortcut, isLocal }) => !isLocal && shortcut?.toLowerCase().split(' or ').includes(pressed));

/** For an editor that keeps the keyboard to itself, and passes some keys on. */
export function runShortcutCommand(shortcut: string): void {
  const command = commandFor(shortcut.toLowerCase());
  if (command) runCommand(command);
}

const isMac = /Mac|iPhone|iPad/.test(navigator.platform);

export const showShortcut = (shortcut: string) =>
  shortcut
    .replace('Mod+', isMac ? '⌘' : 'Ctrl+')
    .replace('Alt+', isMac ? '⌥' : 'Alt+')
    .replace('ArrowDown', '↓')
    .replace('ArrowUp', '↑');

export const menuItemOf = (command: Command): MenuItem => ({
  label: command.title,
  hint: command.shortcut && showShortcut(command.shortcut),
  run: () => runCommand(command),
});

/** The commands as a menu, with a line between the groups. */
export const menuOf = (...groups: Command[][]): MenuItem[] =>
  groups
    .filter((group) => group.length > 0)
    .flatMap((group): MenuItem[] => ['separator', ...group.map(menuItemOf)])
    .slice(1);

function shortcutOf({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  // With Alt, a Mac types another character.
  const name = altKey && /^(Key|Digit)/.test(code) ? code.slice(-1) : key.replace(' ', 'Space');
  const isSymbol = /^[^\p{L}]$/u.test(name);
  const modifiers = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && !isSymbol && 'Shift'];
  return [...modifiers.filter(Boolean), name].join('+').toLowerCase();
}

export const isTypingIn = (target: EventTarget | null) =>
  target instanceof Element &&
  target.closest('input:not([type=checkbox], [type=radio]), textarea, select, .monaco-editor') !== null;

/** Keys that a text field or a control has its own use for. */
const FOR_TYPING = /^(?:mod\+(?:shift\+)?[zya]|(?!mod\+|alt\+|(?:shift\+)?f\d).*)$/;
const PLAIN = /^(?!mod\+|alt\+|(?:shift\+)?f\d)/;
const FOR_CONTROLS = /^(?:arrow|enter|home|end|space)/;

export function listenForShortcuts(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  // Monaco has uses of its own for these.
  const runPalette = (event: KeyboardEvent) => /^(?:mod\+k|f1|alt\+.*)$/.test(shortcutOf(event)) && runShortcut(event);
  addEventListener('keydown', runPalette, { signal, capture: true });
  addEventListener('keydown', runShortcut, { signal });
  return () => listening.abort();
}

function runShortcut(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || event.isComposing || !(target instanceof Element)) return;
  if (target.closest('[role=dialog], [role=menu]')) return;
  const pressed = shortcutOf(event);
  if (isTypingIn(target) && FOR_TYPING.test(pressed)) return;
  if (target.closest('[data-own-keys]') && PLAIN.test(pressed)) return;
  if (target.closest('button, a, summary, input, [role=separator]') && FOR_CONTROLS.test(pressed)) return;
  const command = commandFor(pressed);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(command);
}
