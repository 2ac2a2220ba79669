// A document of 50,000 sentences in the app: how soon it is ready, and how soon a Tab is answered.
import { drop, editLine, reviewed } from '../e2e/app';
import { readReference } from '../test/reference';
import { visit, withApp } from './browser';
import { median } from './row';

const SENTENCES = 50_000;
const TABS = 20;
const PATIENCE_MS = 600_000;

/** Notes, for each Tab, the time to the frame after the first change of the tree, and of the diff. */
const STOPWATCH = `{
  let pressed = 0;
  window.reached = [];
  addEventListener('keydown', (event) => {
    if (event.key !== 'Tab') return;
    pressed = event.timeStamp;
    reached.push({});
  }, true);
  for (const name of ['Tree', 'Leaf-ancestor diff']) {
    const selector = '[aria-label="' + name + '"]:not([role=tab])';
    new MutationObserver((changes) => {
      const [from, times] = [pressed, reached.at(-1) ?? {}];
      if (changes.some(({ target }) => (target.closest ? target : target.parentElement)?.closest(selector)))
        requestAnimationFrame(() => { times[name] ??= performance.now() - from; });
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  }
}`;

const FIRST_TREE =
  '(ROOT (S (NP (PRP She)) (VP (VBD bought) (NP (NP (DT a) (NN box)) (PP (IN of) (NP (NNS pears))))) (. .)))';

export const longDocument = () =>
  withApp(async (browser, address) => {
    const lines = readReference('treebank/train.ptb.gz').trimEnd().split('\n');
    const trees = Array.from({ length: SENTENCES }, (_, at) => (at === 0 ? FIRST_TREE : lines[at % lines.length]));
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await visit(page, address);
    await drop(page, ['long.ptb', trees.join('\n')]);
    const dropped = performance.now();
    await reviewed(page)
      .filter({ hasText: SENTENCES.toLocaleString('en') })
      .waitFor();
    const listed = performance.now() - dropped;
    await page.waitForTimeout(500);
    await page.locator('progress[aria-label="Parsing"]').waitFor({ state: 'detached' });
    const ready = performance.now() - dropped;
    await page.getByTestId('save-state').filter({ hasText: 'Saved' }).waitFor();
    const stored = performance.now() - dropped;

    await editLine(page, 4);
    await page.evaluate(STOPWATCH);
    for (let count = 0; count < TABS; count++) {
      await page.keyboard.press(count % 2 === 0 ? 'Shift+Tab' : 'Tab');
      await page.waitForFunction('Object.keys(reached.at(-1)).length === 2');
      await page.waitForTimeout(600);
    }
    const reached: Record<string, number>[] = await page.evaluate('reached');
    const times = reached.map((panes) => Math.max(...Object.values(panes)));
    const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;
    return [
      {
        work: '50,000 sentences, to their last TextTree',
        cold: ready,
        result: `listed after ${seconds(listed)}, and saved after ${seconds(stored)}`,
      },
      {
        work: 'A Tab among them, to the tree and the diff',
        cold: times[0],
        warm: median(times.slice(1)),
        result: `slowest of ${times.length}: ${Math.round(Math.max(...times))} ms`,
      },
    ];
  });
