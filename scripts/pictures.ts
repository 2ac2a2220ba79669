// Makes the manual's pictures from the built app: all of them, or those that are named.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, expect as expectSoon, type Page } from '@playwright/test';
import { command, drop } from '../e2e/app';
import { findBrowser } from '../e2e/browser';

const expect = expectSoon.configure({ timeout: 60_000 });

const VIEWPORT = { width: 1366, height: 800 };
/** A picture is taken once the screen has stayed the same for this long. */
const SETTLING_MS = 1500;

/** The prepositional phrase hangs from the noun, where it should hang from the verb. */
const CONLLU = `# text = She removed the dead wood with a saw.
1 She she PRON PRP _ 2 nsubj _ _
2 removed remove VERB VBD Tense=Past 0 root _ _
3 the the DET DT _ 5 det _ _
4 dead dead ADJ JJ _ 5 amod _ _
5 wood wood NOUN NN Number=Sing 2 obj _ _
6 with with ADP IN _ 8 case _ _
7 a a DET DT _ 8 det _ _
8 saw saw NOUN NN Number=Sing 5 nmod _ SpaceAfter=No
9 . . PUNCT . _ 2 punct _ _

`.replace(/^\d.*/gm, (row) => row.replaceAll(' ', '\t'));

const drawing = (page: Page, name: string) => page.getByRole('application', { name, exact: true });
const hideWelcome = (page: Page) => page.getByRole('button', { name: 'Hide the welcome' }).click();

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function openGrammar(page: Page, sample: string) {
  await hideWelcome(page);
  await command(page, `Open a sample: ${sample}`);
  await expect(page.getByRole('button', { name: `Project: ${sample}` })).toBeVisible();
  await expect(page.locator('.monaco-editor .view-line').first()).toBeVisible();
  await expect(page.locator('.late')).toHaveCount(0);
}

async function openScores(page: Page) {
  await page.getByRole('button', { name: 'Find a parser’s errors' }).click();
  await hideWelcome(page);
  await expect(page.getByRole('table').first()).toBeVisible();
}

/** Each leads from a first visit to the screen that its picture shows. */
const SCENES: Record<string, (page: Page) => Promise<unknown>> = {
  'first-visit': async () => {},
  async review(page) {
    await press(page, 'h');
    await hideWelcome(page);
    await expect(page.getByText('What you changed')).toBeVisible();
  },
  async 'tree-editor'(page) {
    await hideWelcome(page);
    await drawing(page, 'Tree').getByText('PP', { exact: true }).click();
  },
  async arcs(page) {
    await drop(page, ['pruning.conllu', CONLLU]);
    await expect(page.getByRole('grid', { name: 'Words' })).toBeVisible();
    await press(page, 'Shift+J', 'Shift+J', 'Shift+J', 'h');
    await expect(page.getByRole('list', { name: 'Changes' })).toBeVisible();
  },
  score: openScores,
  async causes(page) {
    await openScores(page);
    await page.getByRole('tab', { name: 'Causes' }).click();
  },
  grammar: (page) => openGrammar(page, 'English TAG'),
  frames: (page) => openGrammar(page, 'Frames (TAG)'),
  lambda: (page) => openGrammar(page, 'Quantifiers (lambda terms)'),
  async test(page) {
    await openGrammar(page, 'English TAG');
    await expect(page.getByTestId('regression')).toContainText('0 broken');
    await command(page, 'Go to Test');
    await expect(page.getByRole('list', { name: 'Phenomena' })).toBeVisible();
  },
};

async function settledScreenshot(page: Page, path: string) {
  const take = () => page.screenshot({ path, animations: 'disabled', style: '.notice, .cursor { display: none }' });
  await expect(page.getByRole('button', { name: 'Stop parsing' })).toBeHidden();
  let previous = await take();
  await expect(async () => {
    await page.waitForTimeout(SETTLING_MS);
    const before = previous;
    previous = await take();
    expect(previous.equals(before)).toBe(true);
  }).toPass({ timeout: 60_000 });
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const unknown = names.find((name) => !Object.hasOwn(SCENES, name));
if (unknown) throw new Error(`No picture is named ${unknown}. There are: ${Object.keys(SCENES).join(' ')}`);

const browser = await chromium.launch(await findBrowser());
const server = spawn(process.execPath, ['bin/espalier.js', '--port', '0', '--no-open']);
try {
  const greeting = String(await once(server.stdout, 'data'));
  const address = /http:\S+/.exec(greeting)?.[0] ?? '';
  for (const name of names) {
    const page = await browser.newPage({ viewport: VIEWPORT, colorScheme: 'light', serviceWorkers: 'block' });
    await page.goto(address);
    await expect(page.getByRole('status', { name: 'What to try' })).toContainText('Press h');
    await SCENES[name](page);
    await settledScreenshot(page, `docs/images/${name}.png`);
    await page.close();
    console.log(`docs/images/${name}.png`);
  }
} finally {
  server.kill();
  await browser.close();
}
