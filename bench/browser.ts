// The rows that run in Chromium, against the production build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { command, select } from '../e2e/app';
import { findBrowser } from '../e2e/browser';
import { SAMPLES } from '../src/app/project/samples';
import { ESPALIER } from './processes';
import { median, type Row } from './row';

const VIEWPORT = { width: 1440, height: 900 };

interface Visitor {
  /** Is shown the welcome. Anyone else starts in the English sample. */
  isNewcomer?: boolean;
  /** Has a profile on the disk, as a person has. By default the browser's store is in memory. */
  isOnDisk?: boolean;
}

/** Opens a page that has nothing stored. */
type OpenPage = (visitor?: Visitor) => Promise<Page>;

/** Serves the app of a build for as long as `measure` takes. */
export async function withApp<T>(measure: (openPage: OpenPage, address: string) => Promise<T>, espalier = ESPALIER) {
  const launchOptions = await findBrowser();
  const browser = await chromium.launch(launchOptions);
  const server = spawn(process.execPath, [espalier, '--port', '0', '--no-open']);
  const contexts: BrowserContext[] = [];
  const openPage: OpenPage = async ({ isNewcomer, isOnDisk } = {}) => {
    // Without a path, the profile is a temporary one.
    const context = isOnDisk
      ? await chromium.launchPersistentContext('', { ...launchOptions, viewport: VIEWPORT })
      : await browser.newContext({ viewport: VIEWPORT });
    contexts.push(context);
    if (!isNewcomer) await context.addInitScript(`localStorage.setItem('espalier.welcome', '{}')`);
    return context.newPage();
  };
  try {
    const [line] = await once(server.stdout, 'data');
    return await measure(openPage, /http\S+/.exec(String(line))?.[0] ?? '');
  } finally {
    server.kill();
    for (const context of contexts) await context.close();
    await browser.close();
  }
}

/** Waits until a stopwatch has seen the last key reach so many panes. */
export async function waitForPanes(page: Page, count: number): Promise<void> {
  const hasReached = (wanted: number) => Object.keys(Reflect.get(window, 'reached').at(-1)).length === wanted;
  await page.waitForFunction(hasReached, count, { polling: 100 });
}

/** From the start of navigation to the frame that has the first TextTree. */
export async function visit(page: Page, address: string): Promise<number> {
  await page.goto(address, { waitUntil: 'commit' });
  const shown = await page.waitForFunction(() => document.querySelector('.review-row') && performance.now());
  return Number(await shown.jsonValue());
}

const firstVisit = () =>
  withApp(async (openPage, address) => {
    const [colds, warms]: number[][] = [[], []];
    const scripts = new Set<string>();
    for (let run = 0; run < 5; run++) {
      const page = await openPage({ isNewcomer: true });
      page.on('request', (request) => scripts.add(new URL(request.url()).pathname));
      colds.push(await visit(page, address));
      await page.waitForTimeout(2000);
      await page.goto('about:blank');
      warms.push(await visit(page, address));
      await page.context().close();
    }
    const sizeOf = (pattern: RegExp) =>
      Math.round(
        [...scripts]
          .filter((path) => path.endsWith('.js') && pattern.test(path))
          .reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0) / 1000,
      );
    const result = `${sizeOf(/^\/assets\/(?!Monaco|editor|worker|workbox)/)} KB of gzipped script before Monaco, and ${sizeOf(/\/worker/)} KB in the workers`;
    return [{ work: 'First visit, to the parsed sample', cold: median(colds), warm: median(warms), result }];
  });

/** Notes the time from each key to the frame after the tree has changed. */
const STOPWATCH = `{
  let pressed = 0;
  window.times = [];
  addEventListener('keydown', (event) => { pressed = event.timeStamp; }, true);
  new MutationObserver(() => {
    const from = pressed;
    pressed = 0;
    if (from) requestAnimationFrame(() => times.push(performance.now() - from));
  }).observe(document.querySelector('.grammar-panes'), { subtree: true, childList: true, characterData: true });
}`;

const keystroke = () =>
  withApp(async (openPage, address) => {
    const rows: Row[] = [];
    const page = await openPage();
    await visit(page, address);
    for (const { name } of SAMPLES) {
      if (name !== SAMPLES[0].name) await command(page, `Open a sample: ${name}`);
      await page.getByRole('button', { name: `Project: ${name}`, exact: true }).waitFor();
      await page.keyboard.press('Alt+1');
      const box = page.getByRole('textbox', { name: 'Sentence', exact: true });
      const sentence = (await box.inputValue()) || 'The gardener who planted these pears never saw them ripen.';
      await page.waitForTimeout(4000);
      await page.evaluate(STOPWATCH);
      const passes: number[][] = [];
      for (let pass = 0; pass < 2; pass++) {
        await box.fill('');
        await page.evaluate('times.length = 0');
        await box.pressSequentially(sentence, { delay: 150 });
        passes.push(await page.evaluate('times'));
      }
      rows.push({
        work: `A keystroke: ${name}`,
        cold: median(passes[0]),
        warm: median(passes[1]),
        result: `slowest of ${passes.flat().length}: ${Math.round(Math.max(...passes.flat()))} ms`,
      });
    }
    return rows;
  });

/** Notes, for each key, the time to the frame after each pane's last change. */
const PANE_STOPWATCH = `{
  let pressed = 0;
  window.reached = [];
  addEventListener('keydown', (event) => {
    if (event.key.length > 1) return;
    pressed = event.timeStamp;
    reached.push({});
  }, true);
  for (const pane of document.querySelectorAll('.grammar-pane')) {
    new MutationObserver(() => {
      const [from, times] = [pressed, reached.at(-1) ?? {}];
      requestAnimationFrame(() => { times[pane.dataset.view] = performance.now() - from; });
    }).observe(pane, { subtree: true, childList: true, characterData: true });
  }
}`;

const EDITS = 12;
/** The category of every verb's arguments, which one key turns into `pp`. */
const EDITED = 'np, top=[det= +, idx=?X, scope';

/** An edit of a class that every verb draws on loses the parse, and the next brings it back. Each changes every pane. */
const edit = () =>
  withApp(async (openPage, address) => {
    const page = await openPage();
    await visit(page, address);
    await command(page, 'Open a sample: English TAG');
    await page.getByRole('application', { name: 'Scope reading' }).waitFor();
    await select(page, EDITED);
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowRight');
    await page.waitForTimeout(4000);
    await page.evaluate(PANE_STOPWATCH);
    for (let count = 0; count < EDITS; count++) {
      await page.keyboard.press('Shift+ArrowLeft');
      await page.keyboard.press(count % 2 === 0 ? 'p' : 'n');
      await waitForPanes(page, 4);
      await page.waitForTimeout(2000);
    }
    const reached: Record<string, number>[] = await page.evaluate('reached');
    const times = reached.map((panes) => Math.max(...Object.values(panes)));
    const result = `slowest of ${times.length}: ${Math.round(Math.max(...times))} ms`;
    return [{ work: 'An edit: English TAG, to all panes', cold: times[0], warm: median(times.slice(1)), result }];
  });

export const BROWSER = { 'first-visit': firstVisit, keystroke, edit };
