import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** Where there is no graphics card, emulating one takes much of the processor. */
const ARGS = ['--disable-gpu', '--disable-software-rasterizer'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The browser named by ESPALIER_BROWSER, or an installed one, or else (and for `packaged`) the one from npm. */
export async function findBrowser() {
  const named = process.env.ESPALIER_BROWSER;
  if (named === 'packaged') return packaged();
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = named ?? [...onPath, ...INSTALLED, chromium.executablePath()].find(existsSync);
  return executablePath ? { executablePath, args: ARGS } : packaged();
}

/** The package also carries the libraries and fonts that a bare Linux lacks. */
async function packaged() {
  const { default: bundle } = await import('@sparticuz/chromium');
  const { inflate } = await import('../node_modules/@sparticuz/chromium/build/esm/lambdafs.js');
  const executablePath = await bundle.executablePath();
  const libraries = await inflate(join(import.meta.dirname, '../node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  const env = { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, env, args: ARGS };
}
