import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function withScreen(isTTY: boolean) {
  const screen: string[] = [];
  const clock = { ms: 0 };
  vi.resetModules();
  const progress = await import('./progress');
  const stderr = { isTTY, columns: 20, write: (text: string) => screen.push(text) };
  vi.stubGlobal('process', Object.create(process, { stderr: { value: stderr } }));
  vi.spyOn(performance, 'now').mockImplementation(() => clock.ms);
  vi.spyOn(console, 'error').mockImplementation((text: string) => screen.push(`${text}\n`));
  return { screen, clock, ...progress };
}

test('progress shows after a second, fits the line, and is erased before a message', async () => {
  const { screen, clock, noteProgress, printMessage: tell } = await withScreen(true);
  noteProgress('scoring', 0.1);
  clock.ms = 1500;
  noteProgress('scoring', 0.456);
  noteProgress('scoring', 0.5);
  clock.ms = 2000;
  noteProgress('reading a/long/path/to/gold.ptb', 1);
  tell('done');
  expect(screen).toEqual(['\x1b[Kscoring: 45%\r', '\x1b[Kh/to/gold.ptb: 100%\r', '\x1b[K', 'done\n']);
});

test('a log gets no progress', async () => {
  const { screen, clock, noteProgress, printMessage: tell } = await withScreen(false);
  clock.ms = 5000;
  noteProgress('scoring', 0.5);
  tell('done');
  expect(screen).toEqual(['done\n']);
});

test('a step that is known to be long is named at once', async () => {
  const { screen, announceLongStep } = await withScreen(true);
  announceLongStep('revising');
  expect(screen).toEqual(['\x1b[Krevising\r']);
});
