import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type BrowserContext, expect, type Page } from '@playwright/test';

export const sentenceList = (page: Page) => page.getByRole('listbox', { name: 'Sentences' });

export const currentRow = (page: Page) => sentenceList(page).getByRole('option', { selected: true });

export async function start(page: Page) {
  await page.goto('./');
  await expect(sentenceList(page)).toContainText('espalier');
}

export const saved = (page: Page) => expect(page.getByTestId('save-state')).toHaveText('Saved ✓');

/** Each file is a path, or a name and a content. */
export async function drop(page: Page, ...files: (string | [string, string | Buffer])[]) {
  const contents = files.map((file) => {
    const [name, content] = typeof file === 'string' ? [basename(file), readFileSync(file)] : file;
    return { name, base64: Buffer.from(content).toString('base64') };
  });
  await page.evaluate(async (given) => {
    const dataTransfer = new DataTransfer();
    for (const { name, base64 } of given) {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      dataTransfer.items.add(new File([bytes], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, contents);
}

export async function paste(page: Page, text: string) {
  await page.evaluate((given) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', given);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

/** The path of the file that `action` downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return file.path();
}

export const exported = (page: Page, name: string) =>
  downloaded(page, () => page.getByRole('button', { name, exact: true }).click());

/** Opens the Export dialog for one file, once the grammar has had its say. */
export async function exportedText(page: Page, name: string) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('button', { name, exact: true })).toBeVisible();
  await expect(page.getByText('The grammar is still labelling')).toBeHidden({ timeout: 30_000 });
  const text = readFileSync(await exported(page, name), 'utf8');
  await page.keyboard.press('Escape');
  return text;
}

export async function command(page: Page, title: string) {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByPlaceholder('Type to find a command').fill(title);
  await page.keyboard.press('Enter');
}

/** Starts the editor on a line of the current TextTree, by keyboard. */
export async function editLine(page: Page, line: number) {
  await expect(page.locator('.monaco-editor').first()).toBeVisible();
  // The editor takes its keys a moment after it is drawn.
  await expect(async () => {
    await page.keyboard.press('e');
    await expect(page.locator('.monaco-editor.focused')).toBeVisible({ timeout: 2000 });
  }).toPass();
  await page.keyboard.press('ControlOrMeta+Home');
  for (let at = 1; at < line; at++) await page.keyboard.press('ArrowDown');
}

export async function openSample(page: Page, name: string) {
  await start(page);
  await command(page, `Open a sample: ${name}`);
  await expect(page.getByRole('button', { name: `Project: ${name}` })).toBeVisible();
  await expect(page.locator('.monaco-editor').first()).toBeVisible();
}

/** Finds a text in the project's files, and selects it in the editor. */
export async function select(page: Page, text: string) {
  await page.getByRole('tab', { name: 'Search' }).click();
  await page.getByRole('textbox', { name: 'Search in all files' }).fill(text);
  await page.getByRole('list', { name: 'Places' }).getByRole('button').filter({ hasText: text }).first().click();
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
}

export const reviewed = (page: Page) => page.getByTestId('reviewed');
export const banner = (page: Page, text: string) => page.getByRole('alert').filter({ hasText: text });

export async function accept(page: Page, count: number) {
  await expect(currentRow(page)).toBeVisible();
  for (let at = 0; at < count; at++) await sentenceList(page).press('a');
}

export async function reopened(context: BrowserContext) {
  const page = await context.newPage();
  await page.goto('./');
  return page;
}

/** Shows a view of the parse in one of the Grammar workspace's panes. */
export const showView = (page: Page, title: string, pane = 4) =>
  page.getByRole('combobox', { name: `View in pane ${pane}` }).selectOption({ label: title });
