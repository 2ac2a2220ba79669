// A document of 50,000 sentences in the app: how soon it is ready, stored and opened again, and how soon a Tab is answered.
import type { Page } from '@playwright/test';
import { currentRow, drop, editLine, reviewed, sentenceList } from '../e2e/app';
import { readReference } from '../test/reference';
import { visit, waitForPanes, withApp } from './browser';
import { ESPALIER, RELEASE } from './processes';
import { median, type Row } from './row';

const SENTENCES = Number(process.env.ESPALIER_SENTENCES) || 50_000;
const SIZE = SENTENCES.toLocaleString('en');
const TABS = 20;
const SETTLE_MS = 5000;
const TIMEOUT_MS = 900_000;

/** Notes, for each Tab, the time to the frame after the first change of the tree, and of the diff. */
const STOPWATCH = `{
  let pressed = 0;
  window.reached = [];
  addEventListener('keydown', (event) => {
    if (event.key !== 'Tab') return;
    pressed = event.timeStamp;
    reached.push({});
  }, true);
  const panes = { tree: 'svg[role=application]', diff: '[aria-label="Leaf-ancestor diff"]:not([role=tab])' };
  for (const [name, selector] of Object.entries(panes)) {
    new MutationObserver((changes) => {
      const [from, times] = [pressed, reached.at(-1) ?? {}];
      if (changes.some(({ target }) => (target.closest ? target : target.parentElement)?.closest(selector)))
        requestAnimationFrame(() => { times[name] ??= performance.now() - from; });
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  }
}`;

/** Notes the longest task of the page, during which it answers no key. */
const FREEZE_WATCH = `{
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: 'longtask' });
}`;

const FIRST_TREE =
  '(ROOT (S (NP (PRP She)) (VP (VBD bought) (NP (NP (DT a) (NN box)) (PP (IN of) (NP (NNS pears))))) (. .)))';
/** No other sentence has this word. */
const LAST_WORD = 'medlars';

function treebank(): string {
  const lines = readReference('treebank/train.ptb.gz').trimEnd().split('\n');
  const between = Array.from({ length: SENTENCES - 2 }, (_, at) => lines[at % lines.length]);
  return [FIRST_TREE, ...between, FIRST_TREE.replace('pears', LAST_WORD)].join('\n');
}

const allListed = (page: Page) => reviewed(page).filter({ hasText: SIZE }).waitFor();
const saved = (page: Page) => page.getByTestId('save-state').filter({ hasText: 'Saved' }).waitFor();

/** It is ready when all sentences are listed, the last one shows its TextTree, and nothing waits for a worker. */
async function timeImport(page: Page) {
  await drop(page, ['long.ptb', treebank()]);
  const dropped = performance.now();
  await page.evaluate(FREEZE_WATCH);
  await allListed(page);
  await sentenceList(page).press('End');
  await currentRow(page).locator('pre').filter({ hasText: LAST_WORD }).waitFor({ state: 'attached' });
  await page.locator('progress[aria-label="Parsing"]').waitFor({ state: 'detached' });
  const ready = performance.now() - dropped;
  await saved(page);
  const stored = performance.now() - dropped;
  return { ready, stored, longestTask: Number(await page.evaluate('longestTask')) };
}

async function timeTabs(page: Page): Promise<number[]> {
  await sentenceList(page).press('Home');
  await editLine(page, 4);
  await page.evaluate(STOPWATCH);
  for (let count = 0; count < TABS; count++) {
    await page.keyboard.press(count % 2 === 0 ? 'Shift+Tab' : 'Tab');
    await waitForPanes(page, 2);
    await page.waitForTimeout(600);
  }
  const reached: Record<string, number>[] = await page.evaluate('reached');
  return reached.map((panes) => Math.max(...Object.values(panes)));
}

async function timeReopening(page: Page): Promise<number> {
  await saved(page);
  const started = performance.now();
  await page.reload();
  await allListed(page);
  return performance.now() - started;
}

async function timeSearch(page: Page): Promise<number> {
  const started = performance.now();
  await page.getByRole('textbox', { name: 'Search the sentences' }).fill(LAST_WORD);
  await page.getByText('1 listed', { exact: true }).waitFor();
  return performance.now() - started;
}

const measure = (espalier: string) =>
  withApp(async (openPage, address) => {
    const page = await openPage({ isOnDisk: true });
    page.setDefaultTimeout(TIMEOUT_MS);
    await visit(page, address);
    // A first visit goes on to load the editor and to store the app for offline use.
    await page.locator('.monaco-editor').first().waitFor();
    await page.waitForTimeout(SETTLE_MS);
    const imported = await timeImport(page);
    const tabs = await timeTabs(page);
    const search = await timeSearch(page);
    const reopening = await timeReopening(page);
    return { ...imported, tab: median(tabs), slowestTab: Math.max(...tabs), search, reopening };
  }, espalier);

export async function longDocument(): Promise<Row[]> {
  const own = await measure(ESPALIER);
  const release = RELEASE ? await measure(RELEASE) : undefined;
  const row = (work: string, figure: keyof typeof own, result: string): Row => ({
    work,
    cold: own[figure],
    peers: release && [{ name: 'the release', ms: release[figure] }],
    result,
  });
  return [
    row(`${SIZE} sentences, dropped, to the last TextTree`, 'ready', `longest task: ${Math.round(own.longestTask)} ms`),
    row('The same, until all are stored', 'stored', 'saved'),
    row('A Tab among them, to the tree and the diff', 'tab', `slowest of ${TABS}: ${Math.round(own.slowestTab)} ms`),
    row('A search for a word among them', 'search', '1 listed'),
    row('Opening them again, after a reload', 'reopening', `${SIZE} listed`),
  ];
}
